"""An event tree from left to right: a column per step, and a row per sequence with its figures at the end."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from tunrisk.engine.knowledge.messages import Title, say
from tunrisk.engine.models.event_trees.view import EventTreeView, Limb, Part

from ..wording import Wording, number
from .text import fit, text_width, wrap

_SIZE, _ROW, _STEM, _WIDEST, _OUTCOMES = 12, 23, 16, 150, 3


class Label(NamedTuple):
    x: float
    y: float
    words: str
    anchor: str = "start"
    soft: bool = False


@dataclass
class Drawing:
    title: str
    width: float = 0
    height: float = 0
    headings: list[Label] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    bands: list[tuple[float, float]] = field(default_factory=list)
    """The left edge and width of each shaded column."""
    lines: list[tuple[float, float, float, float]] = field(default_factory=list)
    folds: list[tuple[float, float, float, float]] = field(default_factory=list)


@dataclass(eq=False)
class _Column:
    step: Title
    width: float = 0
    x: float = 0


def layout(part: Part, view: EventTreeView, *, text: Wording) -> Drawing:
    drawing = Drawing(text(say("Event tree")))
    columns: list[_Column] = []
    column_of: dict[int, _Column] = {}
    _assign(part.limbs, None, columns, column_of, text)
    x: float = _STEM
    for column in columns:
        column.x, x = x, x + column.width
    drawing.bands = [(column.x, column.width) for column in columns[::2]]
    ends = list(_ends(part.limbs))
    table = _table(ends, view, text)
    widths = [max(min(text_width(cells[0], _SIZE * 1.1), 105), *map(_width, cells[1:])) + 16 for cells in table]
    heads = [wrap(text(column.step), column.width - 12, _SIZE * 1.1, most=3) for column in columns]
    heads += [wrap(cells[0], width - 15, _SIZE * 1.1, most=3) for cells, width in zip(table, widths, strict=True)]
    top = 14 * max(map(len, heads)) + 30
    rows = {id(limb): top + _ROW * at for at, limb in enumerate(ends)}
    places = [(column.x + 7, "start") for column in columns]
    right = x
    for cells, width in zip(table, widths, strict=True):
        x += width
        places.append((x, "end"))
        drawing.labels += [Label(x, y + 4, words, "end") for y, words in zip(rows.values(), cells[1:], strict=True)]
    for lines, (at, anchor) in zip(heads, places, strict=True):
        drawing.headings += [Label(at, top - 27 - 14 * up, line, anchor) for up, line in enumerate(reversed(lines))]

    def fork(limbs: Sequence[Limb], start: float) -> float:
        """Draws the limbs and the stem that leads to them, and gives the stem's height."""
        column, heights = column_of[id(limbs[0])], []
        for limb in limbs:
            y = fork(limb.limbs, column.x) if limb.limbs else rows[id(limb)]
            if not limb.limbs:
                (drawing.folds if limb.folded else drawing.lines).append((column.x, y, right, y))
            chance = number(limb.given)
            words = fit(text(limb.title), column.width - _width(chance) - 19, _SIZE)
            drawing.labels.append(Label(column.x + 7, y - 5, words))
            drawing.labels.append(Label(column.x + column.width - 6, y - 5, chance, "end", soft=True))
            heights.append(y)
        middle = (heights[0] + heights[-1]) / 2
        drawing.lines += [(column.x, heights[0], column.x, heights[-1]), (start, middle, column.x, middle)]
        return middle

    fork(part.limbs, 0)
    drawing.width, drawing.height = x + 4, top + _ROW * (len(ends) - 1) + 12
    return drawing


def _width(words: str) -> float:
    return text_width(words, _SIZE)


def _assign(
    limbs: Sequence[Limb], after: _Column | None, columns: list[_Column], column_of: dict[int, _Column], text: Wording
) -> None:
    """A step takes the first column of its name after the step before it, or a new one."""
    start = columns.index(after) + 1 if after else 0
    column = next((one for one in columns[start:] if one.step == limbs[0].step), None)
    if column is None:
        column = _Column(limbs[0].step, min(text_width(text(limbs[0].step), _SIZE * 1.1), 110) + 13)
        columns.insert(start, column)
    for limb in limbs:
        column_of[id(limb)] = column
        column.width = max(column.width, min(_width(text(limb.title)), _WIDEST) + _width(number(limb.given)) + 20)
        if limb.limbs:
            _assign(limb.limbs, column, columns, column_of, text)


def _ends(limbs: Sequence[Limb]) -> Iterator[Limb]:
    for limb in limbs:
        yield from _ends(limb.limbs) if limb.limbs else [limb]


def _table(ends: Sequence[Limb], view: EventTreeView, text: Wording) -> list[list[str]]:
    """The columns to the right of the tree, each with its heading first."""
    numbers = [f"{end.number}–{end.number + end.folded - 1}" if end.folded else str(end.number) for end in ends]
    table = [[text(say("No.")), *numbers], [text(say("Probability")), *(number(end.reached) for end in ends)]]
    for at, outcome in enumerate(view.outcomes[:_OUTCOMES]):
        table.append([text(outcome.title), *(number(end.amounts[at]) for end in ends)])
    if any(end.state for end in ends):
        table.append([text(say("End state")), *(fit(text(end.state), _WIDEST, _SIZE) for end in ends)])
    return table
