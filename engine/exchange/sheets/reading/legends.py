"""The scales that a file's legends state: how far each rating goes, and which end is the worst."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import pairwise

from ....knowledge.grids import Grid
from ....knowledge.problems import Place
from ....values.frozen import frozen
from ..headings import read_heading
from ..marks import leading_rank, read_mark
from ..meanings import FACTORS, MATRIX_FACTORS, RATINGS, RESULTS
from ..sheet import Column, Legend, Sheet

Spot = tuple[int, int]
"""A row's position in its grid, and a column's."""
_STEP = re.compile(r"(\d\d?)(?:\.0|점|등급)?(?: ?[-–=:.(] ?| |$)(\D.*)?", re.S)
_LAST_STEP = re.compile(r"(\D{1,30}?) ?[(=] ?(\d\d?)\)?")
_SHORTEST, _LONGEST = 3, 10
_ROWS_SEARCHED = 400
"""Of each grid, not counting its risks."""


@frozen
class FoundLegend:
    key: str
    """The factor that it is about. Empty if it does not say."""
    legend: Legend
    lines: frozenset[int] = frozenset()
    """Those that it fills."""


def find_legends(grids: Sequence[Grid], sheets: Sequence[Sheet]) -> list[FoundLegend]:
    """Among the rows that are no rated risks of the sheets, and no header of theirs."""
    found: list[FoundLegend] = []
    for grid in grids:
        taken = {line for sheet in sheets if sheet.grid.file == grid.file for line in _register_lines(sheet)}
        free = [at for at, line in enumerate(grid.lines) if line not in taken][:_ROWS_SEARCHED]
        cells = {(at, column): cell for at in free for column, cell in enumerate(grid.rows[at]) if cell}
        found += (*_listed(grid, cells, (1, 0)), *_listed(grid, cells, (0, 1)), *_told(grid, cells))
    return found


def _register_lines(sheet: Sheet) -> Iterator[int]:
    if not sheet.refused:
        yield from (sheet.grid.lines[at] for at in sheet.header)
        rated = [column for column in sheet.columns if column.meaning.key in RATINGS]
        for line in sheet.lines:
            if any(column.mark(line.cells.get(column.name, ""), column.meaning.role) for column in rated):
                yield line.place.line


def _step(cell: str) -> tuple[int, str] | None:
    """The number and the words of `3`, `3 - Possible` or `상(3)`."""
    if match := _STEP.fullmatch(cell):
        return int(match[1]), match[2] or ""
    return (int(match[2]), match[1]) if (match := _LAST_STEP.fullmatch(cell)) else None


def _runs(numbers: Mapping[Spot, int], way: Spot) -> Iterator[list[Spot]]:
    """Neighbouring cells that count up from 1, or down to it. Each run is given from its 1."""
    for start in (spot for spot, number in numbers.items() if number == 1):
        for sign in (1, -1):
            run = [start]
            while numbers.get(spot := (run[-1][0] + sign * way[0], run[-1][1] + sign * way[1])) == len(run) + 1:
                run.append(spot)
            if _SHORTEST <= len(run) <= _LONGEST:
                yield run


def _listed(grid: Grid, cells: Mapping[Spot, str], way: Spot) -> Iterator[FoundLegend]:
    """Legends with a cell for each step, down a column or along a row."""
    steps = {spot: step for spot, cell in cells.items() if (step := _step(cell))}
    for run in _runs({spot: number for spot, (number, _) in steps.items()}, way):
        sides = {0: [steps[spot][1] for spot in run]}
        sides |= {by: [cells.get(_moved(spot, way, 0, by), "") for spot in run] for by in (1, -1, 2, -2)}
        labels = _labels(grid, cells, min(run), way)
        key = next(filter(None, map(_named, (*labels, grid.name))), "")
        if key in RESULTS:
            continue
        keys = [key] if key else MATRIX_FACTORS
        slopes = [(one, slope) for words in sides.values() for one in keys if (slope := _slope(words, one))]
        if not slopes and not key:
            continue
        if not key and len({one for one, _ in slopes}) == 1:  # "Rare" to "Likely" needs no heading
            key = slopes[0][0]
        runs_down = bool(slopes) and slopes[0][1] < 0 and key != "detection"  # whose words run the other way
        legend = Legend((len(run), 1) if runs_down else (1, len(run)), grid.place(min(run)[0]))
        heading = [min(run)[0] - 1] if way[0] and any(map(_named, labels[:2])) else []
        rows = (*heading, *(row for row, _ in run))
        yield FoundLegend(key, legend, frozenset(grid.lines[row] for row in rows if row >= 0))


def _moved(spot: Spot, way: Spot, back: int, aside: int) -> Spot:
    return spot[0] - back * way[0] + aside * way[1], spot[1] - back * way[1] + aside * way[0]


def _labels(grid: Grid, cells: Mapping[Spot, str], first: Spot, way: Spot) -> list[str]:
    """The texts that may head a run, the nearest first: before it, then before the cells beside it."""
    offsets = ((1, 0), (1, 1), (1, -1), (0, -1), (2, 0), (2, 1), (2, -1), (1, -2))
    spots = [spot for back, aside in offsets if (spot := _moved(first, way, back, aside)) in cells]
    near = [cells[spot] for spot in spots if grid.lines[first[0]] - grid.lines[spot[0]] <= 3]
    return [cell for cell in near if len(cell) < 60 and not cell[0].isdigit()]


def _named(text: str) -> str:
    """The factor that a text names; or else a risk's score or level, whose numbers are no scale."""
    heading = read_heading(text)
    named = [key for key in FACTORS if heading.naming(key) and len(text) > 1]
    if "detection" in named or len(named) == 1:
        return named[-1]
    is_other = re.search(r"(?i)risk|priorit|rpn|위험|우선", text)
    return next((key for key in RESULTS if is_other and heading.naming(key)), "")


def _slope(words: Sequence[str], key: str) -> int:
    """1 if the words beside the steps grow worse with them, -1 if milder, and 0 if they are no such words."""
    chances = (read_mark(word, key, ".") if key == "likelihood" else None for word in words)
    sizes = [leading_rank(word, key) for word in words]
    if not any(sizes):
        sizes = [mark.number if mark and mark.form in ("percent", "ratio", "yearly") else None for mark in chances]
    known = [size for size in sizes if size is not None]
    if len(known) < 2 or not (2 * len(known) > len(words) or (sizes[0] and sizes[-1])):
        return 0
    ups, downs = (sum(sign * (second - first) > 0 for first, second in pairwise(known)) for sign in (1, -1))
    return 1 if ups > 2 * downs else -1 if downs > 2 * ups else 0


def _told(grid: Grid, cells: Mapping[Spot, str]) -> Iterator[FoundLegend]:
    """Legends in a sentence: "Severity: 1 = minor, 4 = fatal"."""
    for (row, _), cell in cells.items():
        for text in cell.splitlines() if "1" in cell and len(cell) < 1000 else ():
            key = _named(re.split(r"\d", text)[0])
            if key in FACTORS and (span := read_heading(text).span):
                yield FoundLegend(key, Legend(span, Place(grid.file, grid.lines[row])))


def legend_for(column: Column, sheet: Sheet, found: Collection[FoundLegend]) -> Legend | None:
    """One on the column's own worksheet comes first. One that names no factor serves all, if it is the only one."""
    key = column.meaning.key
    if key not in FACTORS or column.span:
        return None
    numbers = [mark.number for cell in column.cells if (mark := column.mark(cell, key)) and mark.is_step]
    if 2 * len(numbers) <= len(column.cells):
        return None
    own = [one.legend for one in found if one.key == key] or [
        one.legend for one in found if len(found) == 1 and not one.key
    ]
    own = [one for one in own if one.place.file == sheet.grid.file] or own
    if len({max(one.span) for one in own}) != 1:
        return None
    legend = min(own, key=lambda one: one.span[1])  # a drawn matrix gives no direction, so words win over it
    beyond = sum((number or 0) > max(legend.span) for number in numbers)
    return legend if 10 * beyond <= len(numbers) else None
