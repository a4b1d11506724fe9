"""Rating a whole table with a rule base."""

import csv
import io
import math
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..evaluation.graph import Graph
from ..evaluation.overrides import read_value
from ..evaluation.scope import Scope
from ..knowledge.located import Text
from ..knowledge.messages import say
from ..knowledge.problems import Place, Problems, refusal
from ..knowledge.spellings import PLAIN_NUMBER, plain_number
from ..knowledge.tables import DASHES, Cells, read_cells
from ..models.fmeas.model import Fmea
from ..models.rule_bases.books import RuleBook, checked_points
from ..models.rule_bases.model import RuleBase
from ..models.rule_bases.terms import spelling
from ..values.arrays import Array, as_array
from ..values.frozen import frozen
from ..values.nearest import closest, suggestion
from .sheets.layout import guarded

_ROUNDING = 1e-9
"""A rating may lie this share of the range outside it, as an end of the range does when it is printed."""
_MOST_ERRORS = 50
_CODE = re.compile(r"[^\W\d][\w.#/-]*\d|0\d+")


@frozen
class Scored:
    """A table as it was read, and the columns that are added to it."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    is_from_workbook: bool
    rated: Sequence[int]
    """The column of each input."""
    ratings: Array
    """A row for each input."""
    names: Sequence[str]
    scores: Array
    """A row for each of `names`."""

    def written_scores(self) -> list[list[str]]:
        """For each row of the table."""
        return [["" if math.isnan(one) else f"{one:.12g}" for one in found] for found in self.scores.T.tolist()]

    def text(self) -> str:
        """As CSV for another program: the cells of a CSV table come back as they were."""
        rows: Sequence[Sequence[str]] = [[*self.header, *self.names], *self.rows]
        if self.is_from_workbook:  # what is text in a workbook must not become a formula in CSV
            rows = [[one if PLAIN_NUMBER.fullmatch(one) else guarded(one) for one in row] for row in rows]
        writer = csv.writer(text := io.StringIO(), lineterminator="\n")
        writer.writerows([*row, *added] for row, added in zip(rows, [[], *self.written_scores()], strict=True))
        return text.getvalue()


def chosen_book(graph: Graph, wanted: Sequence[str], option: str) -> RuleBook:
    """The one named; or else the only one that the project defines, that it uses, or that is based on no other."""
    known = graph.knowledge.of(RuleBase)
    for id in (id for id in wanted if id not in known):
        raise refusal(Place(option, 0), f'there is no rule base "{id}".{suggestion(id, known)}')
    own = [id for id, one in known.items() if not one.pack]
    used = [one.rule_base for one in graph.knowledge.of(Fmea).values() if one.rule_base and not one.pack]
    original = [id for id, one in known.items() if not one.based_on]
    found = list(dict.fromkeys(wanted or own or used or original))
    if len(found) == 1:
        return known[found[0]].book(graph)
    fault = f"choose one rule base with {option}: {', '.join(found)}." if found else "this project has no rule base."
    raise refusal(graph.knowledge.preamble.place, fault)


def on_grid(book: RuleBook, points: int | None, problems: Problems) -> RuleBook:
    if points is None:
        return book
    place = Place("--points", 0)
    if not book.has_output_sets:
        problems.warn(place, say("Rule base {id} needs no grid, so the points change nothing.", id=book.id))
    return replace(book, points=checked_points(points, place))


def score_with_project(
    scope: Scope, wanted: str | None, table: Path | Cells, problems: Problems, points: int | None = None
) -> Scored:
    def value_of(cell: Text) -> float:
        return float(scope.value(read_value(scope.graph, cell, cell.place)))

    book = chosen_book(scope.graph, [wanted] if wanted else [], "--rule-base")
    return score_table(on_grid(book, points, problems), book.outputs.names, table, value_of, problems)


def score_table(
    book: RuleBook, names: Sequence[str], table: Path | Cells, value_of: Callable[[Text], float], problems: Problems
) -> Scored:
    """A column is added under each of `names`. `value_of` reads a cell that is a formula."""
    cells, is_from_workbook = _read(book, table, problems) if isinstance(table, Path) else (table, False)
    rated, columns = [], []
    for at in range(len(book.inputs)):
        with problems.collect():
            rated.append(_column(book, at, cells))
            columns.append(_ratings(book, at, rated[-1], cells, value_of, problems))
    problems.raise_errors()
    ratings = as_array(columns)
    scores = book.system.infer(ratings)
    unrated = np.asarray(np.isnan(ratings).any(axis=0))
    if unrated.any():
        warning = say("Rows with an empty rating, which get no score: {count}. This is the first.", count=unrated.sum())
        problems.warn(_first(cells, unrated), warning)
    header: list[str] = list(cells.header)
    for name, found in zip(names, scores, strict=True):
        if (gaps := np.isnan(found) & ~unrated).any():
            warning = say(
                "Rows for which no rule gives {output}: {count}. This is the first.", output=name, count=gaps.sum()
            )
            problems.warn(_first(cells, gaps), warning)
        added = name
        while added.lower() in map(str.lower, header):
            added += "_new"
        if added != name:
            warning = say(
                'The table has a column "{name}" already. The scores are under "{added}".', name=name, added=added
            )
            problems.warn(cells.place, warning)
        header.append(added)
    new = header[len(cells.header) :]
    return Scored(
        cells.header, _with_shown_ids(cells, rated), is_from_workbook, rated, ratings, new, _tidied(book, scores)
    )


def _with_shown_ids(cells: Cells, rated: Sequence[int]) -> Sequence[Sequence[str]]:
    """A number that its format shows as R-001 is written so. Any other number stays one, to be computed with."""
    rows = dict(zip(cells.lines, cells.rows, strict=True)) if cells.shown else {}
    for (line, column), shown in cells.shown.items():
        if line in rows and column < len(cells.header) and column not in rated and _CODE.fullmatch(shown):
            rows[line][column] = shown
    return cells.rows


def _read(book: RuleBook, path: Path, problems: Problems) -> tuple[Cells, bool]:
    """The table, and whether it is in a workbook."""
    file, _, sheet = str(path).rpartition("#") if not path.exists() and "#" in path.name else (str(path), "", "")
    titles = [text for title in book.inputs.titles for text in (title.en, title.ko) if text]
    cells = read_cells(Path(file), file, problems, expect=[*book.inputs.names, *titles], sheet=sheet or None)
    return cells, file.lower().endswith((".xlsx", ".xlsm", ".xls", ".ods", ".docx"))


def _tidied(book: RuleBook, scores: Array) -> Array:
    """A centroid that should be 0 is not written as 1e-17."""
    spans = as_array([one.high - one.low for one in book.system.outputs])[:, None]
    return np.where(np.abs(scores) < 1e-14 * spans, 0, scores)


def _first(cells: Cells, rows: np.ndarray) -> Place:
    return Place(cells.place.file, cells.lines[int(rows.argmax())])


def _column(book: RuleBook, at: int, cells: Cells) -> int:
    name = book.inputs.names[at]
    found = [column for column, text in enumerate(cells.header) if book.inputs.spellings.get(spelling(text)) == at]
    exact = [{str(id), str(title)} for id, title in zip(book.inputs.names, book.inputs.titles, strict=True)]
    if own := [column for column, text in enumerate(cells.header) if text in exact[at]]:  # x and x' are spelt alike
        found = own + [column for column in found if not any(cells.header[column] in names for names in exact)]
    if len(found) > 1:
        raise refusal(cells.place, f"two columns give {name}. Keep one.")
    if not found:
        near = closest(name, cells.header)
        remedy = f'Rename "{near}", if that is it.' if near else "Add it."
        raise refusal(cells.place, f'the table has no column "{name}". {remedy}')
    return found[0]


def _ratings(
    book: RuleBook, at: int, column: int, cells: Cells, value_of: Callable[[Text], float], problems: Problems
) -> Array:
    """One input's column. Its numbers are respelt in the table as CSV has them."""
    name, (low, high) = book.inputs.names[at], book.inputs.records[at].range
    slack, errors = _ROUNDING * (high - low), 0
    texts = [row[column] for row in cells.rows]
    if cells.decimal == "." and all(map(PLAIN_NUMBER.fullmatch, texts)):
        plain = as_array(list(map(float, texts)))
        if ((low <= plain) & (plain <= high)).all():
            return plain
    read = dict.fromkeys(DASHES, math.nan)
    respelt: dict[str, str] = {}
    values = []
    for row, line in zip(cells.rows, cells.lines, strict=True):
        if (cell := row[column]) not in read:
            value, found = math.nan, None
            if cells.decimal == "." and PLAIN_NUMBER.fullmatch(cell):
                value = float(cell)
            else:
                found, text = Problems(), Text(cell, Place(cells.place.file, line), cells.decimal)
                with found.collect():
                    value = value_of(text)
                    respelt[cell] = str(plain_number(text))
            if not low - slack <= value <= high + slack:
                faults = [f"{name}: {one.message}" for one in (found.errors if found else ())]
                fault = faults[0] if faults else f"{name} is {value:g}, but it must be from {low:g} to {high:g}."
                problems.error(Place(cells.place.file, line), fault)
                if (errors := errors + 1) == _MOST_ERRORS:
                    raise refusal(Place(cells.place.file, line), f"{name} was not read past these {errors} errors.")
                continue
            read[cell] = value
        values.append(read[cell])
        row[column] = respelt.get(cell, cell)
    return as_array(values).clip(low, high)
