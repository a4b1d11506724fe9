"""A profile's table, read row by row into facts."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ...knowledge.grids import Grid, column_letters
from ...knowledge.headers import TOTAL, Header, body_rows, find_header
from ...knowledge.located import Text
from ...knowledge.problems import Place, Problems, refusal
from ...knowledge.tables import read_grids, warn_of_unread
from ...values.frozen import frozen
from .cells import chainage_in, facts_in, numbers_in
from .columns import BLANKS, Column, find_columns, keys_for, split_unit
from .vocabulary import Fact

_DITTO = frozenset(('"', "''", "〃", "”", "ditto", "same", "as above", "상동", "동일"))
_STATION = r"(?:sta|ch)?[. ]*\d+k?\+\d+(?:[.,]\d+)?"
_STRETCH = re.compile(rf"({_STATION}) ?(?:[-–~∼～]|to) ?({_STATION})", re.I)
_NAMED_FAULTS = 5
"""How many faulty cells of one column are each named. A wrong unit spoils every row."""


@dataclass
class Row:
    line: int
    facts: dict[str, Fact] = field(default_factory=dict)
    """With the chainage and the levels."""
    texts: dict[str, str] = field(default_factory=dict)
    """As written, for the columns of words."""
    start: float = 0
    end: float = 0
    is_faulty: bool = False


@frozen
class Sheet:
    place: Place
    """Of the header."""
    columns: Sequence[Column]
    rows: list[Row]
    meanings: Mapping[tuple[str, str], Mapping[str, Fact]]
    """What each column's words were taken to say."""

    def has(self, key: str) -> bool:
        return any(column.key.name == key for column in self.columns)


def read_sheet(path: Path, mapped: Mapping[str, str], problems: Problems) -> Sheet:
    name, _, sheet = (path.name, "", "") if path.exists() else path.name.partition("#")
    path = path.parent / name
    grid, header = _best(read_grids(path, str(path), problems, sheet or None), mapped, problems)
    place = grid.place(header.first)
    headings, body = _body(grid, header, problems)
    _part_stretches(headings, [cells for _, cells in body])
    columns = find_columns(headings, [cells for _, cells in body], mapped, place, problems)
    if not body:
        raise refusal(place, "there are no rows under this header. Add a row for each point or stretch of the line.")
    if not any(column.key.name == "chainage" for column in columns):
        problems.error(place, 'no column gives the chainage. Name it "Chainage", or add --map COLUMN=chainage.')
        problems.raise_errors()
    rows, meanings = [Row(line) for line, _ in body], dict[tuple[str, str], Mapping[str, Fact]]()
    for column in columns:
        cells = _cells(grid, body, column)
        if column.key.is_text:
            for row, cell in zip(rows, cells, strict=True):
                if cell:
                    row.texts[column.key.name] = ", ".join(filter(None, (row.texts.get(column.key.name), cell)))
        else:
            _read_numbers(grid, column, rows, cells, problems)
    for key in {column.key.name: column.key for column in columns if column.key.is_text}.values():
        for row in rows:
            if (text := row.texts.get(key.name, "")) or (key.sorting and key.sorting.counts):
                if (key.name, text) not in meanings:
                    meanings[key.name, text] = facts_in(text, key)
                row.facts = {**meanings[key.name, text], **row.facts}
    _forget_unmentioned(rows, columns)
    return Sheet(place, columns, rows, meanings)


def _forget_unmentioned(rows: Sequence[Row], columns: Sequence[Column]) -> None:
    """A column of structures that never mentions cross passages does not say that there are none."""
    for fact in (fact for column in columns if column.key.sorting for fact in column.key.sorting.counts):
        if not any(row.facts.get(fact) for row in rows):
            for row in rows:
                row.facts.pop(fact, None)


def _best(grids: list[Grid], mapped: Mapping[str, str], problems: Problems) -> tuple[Grid, Header]:
    def is_known(heading: str) -> bool:
        return len(heading) < 80 and not heading[:1].isdigit() and (heading in mapped or bool(keys_for(heading)))

    found = [(grid, find_header(grid, is_known)) for grid in grids]
    grid, header = max(found, key=lambda pair: (pair[1].known, len(pair[0].rows)))
    warn_of_unread(found, grid, header, problems)
    return grid, header


def _body(grid: Grid, header: Header, problems: Problems) -> tuple[list[str], list[tuple[int, list[str]]]]:
    """The headings, each with its group's name and its unit where those stand in other rows; and the rows."""
    headings = [_heading(name, group) for name, group in zip(header.names, header.groups, strict=True)]
    body = []
    for line, cells, fault in body_rows(grid, header):
        if fault:
            problems.error(Place(grid.file, line), fault)
        elif not TOTAL.fullmatch(next(filter(None, cells), "")):
            body.append((line, cells + [""] * (len(headings) - len(cells))))
    units = [cell.strip("()[] ") for cell in body[0][1]] if body else []
    if any(split_unit(f"({unit})")[1] for unit in units) and not any(unit[:1].isdigit() for unit in units):
        pairs = zip(headings, units, strict=False)
        headings = [heading if unit in BLANKS else f"{heading} ({unit})" for heading, unit in pairs]
        del body[0]
    return headings, body


def _part_stretches(headings: list[str], rows: Sequence[list[str]]) -> None:
    """A column such as "0+000 ~ 0+120" becomes two, unless another gives the chainage."""
    named = {at for at, heading in enumerate(headings) if any(key.name == "chainage" for key in keys_for(heading))}
    for at in range(len(headings)):
        if rows and named <= {at} and all(_STRETCH.fullmatch(row[at]) for row in rows):
            for row in rows:
                row[at], end = _STRETCH.findall(row[at])[0]
                row.insert(len(headings), end)
            headings[at] = "From"
            headings.append("To")
            return


def _heading(name: str, group: str) -> str:
    if not group:
        return name
    if split_unit(f"({name.strip('()[] ')})")[1]:
        return f"{group} ({name.strip('()[] ')})"
    if not keys_for(name) or keys_for(f"{group} {name}")[:1] == keys_for(name)[:1]:
        return f"{group} {name}"
    unit = split_unit(group)[1]
    return f"{name} ({unit})" if unit and not split_unit(name)[1] else name


def _cells(grid: Grid, body: Sequence[tuple[int, list[str]]], column: Column) -> list[str]:
    """A merged cell and a ditto mark repeat the cell above."""
    cells: list[str] = []
    for line, row in body:
        cell = " ".join(row[column.at].split())
        if cells and ((not cell and (line, column.at) in grid.merged) or cell.lower() in _DITTO):
            cell = cells[-1]
        cells.append("" if cell.lower() in BLANKS else cell)
    return cells


def _read_numbers(grid: Grid, column: Column, rows: Sequence[Row], cells: Sequence[str], problems: Problems) -> None:
    key, faults = column.key, []
    for row, cell in zip(rows, cells, strict=True):
        try:
            if fault := grid.faults.get((row.line, column.at)):
                raise ValueError(fault)
            if not cell:
                continue
            text = Text(cell, Place(grid.file, row.line), grid.decimal)
            if key.name in ("chainage", "to"):
                row.facts[key.name] = chainage_in(text, column)
            elif not cell[-1].isdigit() and (said := facts_in(cell, key)):
                row.facts |= said
            elif key.is_yes_no and cell in "01":
                row.facts[key.name] = float(cell)
            else:
                ends = numbers_in(text, column)
                ends += [other] if isinstance(other := row.facts.get(key.name), float) else []
                row.facts[key.name] = key.worse(min(ends), max(ends))
        except ValueError as error:
            row.is_faulty = True
            shown = f', "{cell[:40]}"' if cell else ""
            faults.append(
                (row.line, f'cell {column_letters(column.at)}{row.line}{shown} under "{column.heading}": {error}')
            )
    report_faults(grid.file, faults, problems)


def report_faults(file: str, faults: Sequence[tuple[int, str]], problems: Problems) -> None:
    for line, fault in faults[:_NAMED_FAULTS]:
        problems.error(Place(file, line), fault)
    if rest := faults[_NAMED_FAULTS:]:
        message = f"{len(rest):,} more from here to row {rest[-1][0]} are faulty as well. The first: {rest[0][1]}"
        problems.error(Place(file, rest[0][0]), message)
