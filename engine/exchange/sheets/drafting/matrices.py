"""A matrix that fits a sheet's scales, and the levels that it states."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any

from ....knowledge.messages import Title
from ....knowledge.scalars import fold
from ....values.frozen import frozen
from ...drafts import title_data
from ..marks import Mark
from ..sheet import unused
from .classes import word_title
from .scales import Scale

Cell = tuple[int, int]
ASSUMED = {
    "en": "assumed: made at import to fit the sheet's scales; check it against the project's own criteria",
    "ko": "가정: 시트의 척도에 맞추어 가져오기 때 만든 것이므로 사업의 기준과 대조해야 함",
}


@frozen
class Levels:
    titles: Mapping[float, Title]
    """By rank, from the mildest."""
    cells: Mapping[Cell, float]
    basis: Mapping[str, str]
    how: str
    """What its cells follow, for the user."""

    @cached_property
    def ids(self) -> dict[float, str]:
        return dict(zip(self.titles, ids_of(list(self.titles.values())), strict=True))

    def of_score(self, score: float) -> float | None:
        """The level of every cell with this product, if they have the same."""
        found = {rank for cell, rank in self.cells.items() if _product(cell) == score}
        return found.pop() if len(found) == 1 else None


def fit_levels(likelihood: Scale, consequence: Scale, stated: Sequence[tuple[Cell | None, Mark]]) -> Levels:
    """Bands of likelihood × consequence, moved as little as makes them agree with the levels stated.

    As shares of the greatest product, the bands start at 0.2, 0.4 and 0.6 (5, 10 and 15 of 25); on a matrix of up to
    twelve cells, at 0.25 and 0.5 (3 and 6 of 9).
    """
    rows, columns = len(likelihood.steps), len(consequence.steps)
    counts = Counter((cell, mark.rank) for cell, mark in stated if cell and mark.rank is not None)
    by_product = _consistent(counts, _has_smaller_product)
    by_cell = _consistent(counts, _is_dominated)
    is_below, known = (
        (_has_smaller_product, by_product) if len(by_product) >= len(by_cell) else (_is_dominated, by_cell)
    )
    titles = level_titles([mark for _, mark in stated])
    is_whole = len(titles) > 2 or any(mark.form == "coded" for _, mark in stated)  # then no other level is made up
    starts = (0.25, 0.5) if rows * columns <= 12 else (0.2, 0.4, 0.6)
    cells = {}
    for cell in ((row, column) for row in range(rows) for column in range(columns)):
        band = 2.0 + sum(_product(cell) / (rows * columns) >= start for start in starts)
        near = [rank for rank in titles if is_whole or abs(rank - band) < 1 or (band == 5 and rank > 3.5)]
        band = min((abs(rank - band), rank) for rank in near)[1] if near else band  # the sheet's own word for it
        least = max((rank for other, rank in known if is_below(other, cell)), default=0)
        most = min((rank for other, rank in known if is_below(cell, other)), default=9)
        cells[cell] = min(max(band, least), most)
    for row, column in sorted(cells):  # no cell is milder than one below it or to its left
        cells[row, column] = max(cells.get(other, 0) for other in ((row, column), (row - 1, column), (row, column - 1)))
    titles = {rank: word_title("", rank) for rank in set(cells.values()) - titles.keys()} | titles
    how = "the levels that the sheet states, and elsewhere " * bool(known) + "bands of likelihood × consequence"
    return Levels(dict(sorted(titles.items())), cells, ASSUMED, how)


def level_titles(marks: Sequence[Mark]) -> dict[float, Title]:
    """By rank, from the mildest, each as the sheet most often spells it."""
    titles = {}
    for mark, _ in reversed(Counter(marks).most_common()):
        if mark.rank is not None:
            titles[mark.rank] = Title(mark.word) if mark.form == "coded" else word_title(mark.word, mark.rank)
    return dict(sorted(titles.items()))


def _product(cell: Cell) -> int:
    return (cell[0] + 1) * (cell[1] + 1)


def _has_smaller_product(cell: Cell, other: Cell) -> bool:
    return _product(cell) <= _product(other)


def _is_dominated(cell: Cell, other: Cell) -> bool:
    return cell[0] <= other[0] and cell[1] <= other[1]


def _consistent(
    counts: Counter[tuple[Cell, float]], is_below: Callable[[Cell, Cell], bool]
) -> list[tuple[Cell, float]]:
    """The stated levels, less those that contradict the most others. Of two that tie, the milder goes."""
    against = {
        one: {
            other
            for other in counts
            if (is_below(one[0], other[0]) and one[1] > other[1]) or (is_below(other[0], one[0]) and other[1] > one[1])
        }
        for one in counts
    }
    while any(against.values()):
        worst = max(against, key=lambda one: (sum(counts[other] for other in against[one]) / counts[one], -one[1]))
        for other in against.pop(worst):
            against[other].discard(worst)
    return list(against)


def ids_of(titles: Sequence[Title]) -> list[str]:
    ids: dict[str, None] = {}
    for title in titles:
        ids[unused(fold(str(title)).replace(",", ""), ids)] = None
    return list(ids)


def class_ids(scale: Scale) -> list[str] | list[int]:
    if scale.kind == "steps":
        return list(scale.steps)
    return ids_of([scale.titles[at] for at in range(len(scale.steps))])


def matrix_block(likelihood: Scale, consequence: Scale, levels: Levels, scales: Mapping[str, object]) -> dict[str, Any]:
    block: dict[str, Any] = {
        "basis": dict(levels.basis),
        "likelihoods": _classes(likelihood),
        "consequences": _classes(consequence),
        "levels": {levels.ids[rank]: {"title": title_data(title)} for rank, title in levels.titles.items()},
    }
    if scales:
        block["scales"] = dict(scales)
    block["cells"] = {
        id: [levels.ids[levels.cells[row, column]] for column in range(len(consequence.steps))]
        for row, id in reversed(list(enumerate(class_ids(likelihood))))
    }
    return block


def _classes(scale: Scale) -> dict[object, dict[str, object]] | list[str] | list[int]:
    if not scale.titles:
        return class_ids(scale)
    classes: dict[object, dict[str, object]] = {id: {} for id in class_ids(scale)}
    for at, entry in enumerate(classes.values()):
        if scale.kind in ("probability", "frequency"):
            entry["start"] = scale.starts[at]
        entry["title"] = title_data(scale.titles.get(at) or Title(str(scale.steps[at])))
    return classes
