"""A table on its way in: its columns with their keys, and its rows, with each that is no risk named."""

import re
from collections.abc import Container, Mapping
from dataclasses import dataclass, field

from ...knowledge.grids import Grid, column_letters
from ...knowledge.headers import TOTAL, Header, body_rows
from ...knowledge.problems import Place, Problem, Problems
from .columns import RATINGS, RESULTS, Choice, Column, chosen
from .vocabulary import is_blank

_PLACEHOLDER = re.compile(r"\[[^\[\]]*\]|<[^<>]*>|\.\.\.|…")


def remark(problems: Problems, place: Place, message: str) -> None:
    """A warning of the import. No register shows it, so it needs no translation."""
    problems.extend([Problem(place, message, is_error=False)])


@dataclass
class Line:
    place: Place
    cells: dict[str, str]
    """By column name, without the empty ones."""
    faults: list[str] = field(default_factory=list)
    """Why it cannot be rated."""
    written: str = ""
    """The whole row, where its cells do not line up with the columns."""


@dataclass
class Sheet:
    grid: Grid
    place: Place
    columns: list[Column]
    lines: list[Line]
    errors: Mapping[tuple[int, str], str]
    """By line and column, why a workbook's cell has no value."""
    is_sequel: bool = False
    """It starts at a second header, further down in another table."""

    @property
    def file(self) -> str:
        return self.place.file.removesuffix(f"#{self.grid.name}")

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns]

    def keyed(self, key: str) -> list[Column]:
        return [column for column in self.columns if column.key == key]

    def text(self, line: Line, key: str) -> str:
        return "\n".join(line.cells[column.name] for column in self.keyed(key) if column.name in line.cells)

    def has(self, *keys: str) -> bool:
        return all(map(self.keyed, keys))


def read_sheet(grid: Grid, header: Header) -> Sheet:
    """Its columns have no keys yet."""
    names = _unique(header)
    lines = []
    for number, row, fault in body_rows(grid, header):
        line = Line(Place(grid.file, number), {name: cell for name, cell in zip(names, row, strict=False) if cell})
        if fault:
            line.faults, line.written = [fault], f"{grid.delimiter} ".join(row)
        lines.append(line)
    whole = [line.cells for line in lines if not line.written and not _is_placeholder(line)]
    columns = [
        Column(at, name, heading, group, [row[name] for row in whole if not is_blank(row.get(name, ""))], grid.decimal)
        for at, (name, heading, group) in enumerate(zip(names, header.names, header.groups, strict=True))
        if heading or any(name in line.cells for line in lines)
    ]
    errors = {(line, names[at]): fault for (line, at), fault in grid.faults.items() if at < len(names)}
    return Sheet(grid, grid.place(header.first), columns, lines, errors)


def _unique(header: Header) -> list[str]:
    names: dict[str, None] = {}
    for at, (heading, group) in enumerate(zip(header.names, header.groups, strict=True)):
        name = f"{group} {heading}" if header.names.count(heading) > 1 else heading
        name = " ".join(name.split()) or f"Column {column_letters(at)}"
        names[unused(name, names)] = None
    return list(names)


def unused(name: str, *taken: Container[str]) -> str:
    """The name, or else the first of `name (2)`, `name (3)` that is free."""
    found, number = name, 1
    while any(found in names for names in taken):
        number += 1
        found = f"{name} ({number})"
    return found


def _is_placeholder(line: Line) -> bool:
    return 2 * sum(bool(_PLACEHOLDER.fullmatch(cell)) for cell in line.cells.values()) > len(line.cells)


def number_letters(sheet: Sheet, choices: Mapping[str, Choice]) -> None:
    """Where --map gives the order of a column's letters, B becomes "4 - B"."""
    for column in sheet.columns:
        if (name := chosen(column, choices)) and choices[name].letters:
            numbered = {letter: f"{at} - {letter}" for at, letter in enumerate(choices[name].letters, 1)}
            column.cells = [numbered.get(cell.upper(), cell) for cell in column.cells]
            for cells in (line.cells for line in sheet.lines if column.name in line.cells):
                cells[column.name] = numbered.get(cells[column.name].upper(), cells[column.name])


def keep_risks(sheet: Sheet, problems: Problems) -> None:
    """Leave only the rows that are risks. One that continues the row above joins it; any other is named."""
    kept: list[Line] = []
    for line in sheet.lines:
        if reason := _no_risk(sheet, line):
            shown = " | ".join(line.cells.values())
            remark(problems, line.place, f'this row is {reason}, and is not imported: "{shown[:200]}".')
        elif kept and _continues(sheet, line, kept[-1]):
            remark(problems, line.place, f"this row continues the risk at line {kept[-1].place.line}, and joins it.")
            for name, cell in line.cells.items():
                held = kept[-1].cells.get(name)
                kept[-1].cells[name] = cell if held in (None, cell) else f"{held}\n{cell}"
        else:
            if kept and sheet.has("title", *RATINGS):
                _share_failure_mode(sheet, line, kept[-1], problems)
            kept.append(line)
    sheet.lines = kept


def _no_risk(sheet: Sheet, line: Line) -> str:
    keys = {column.name: column.key for column in sheet.columns}
    said = {name: cell for name, cell in line.cells.items() if not is_blank(cell)}
    title, id = sheet.text(line, "title"), sheet.text(line, "id")
    if line.cells and _is_placeholder(line):
        return "a template's placeholder"
    if not title and all(keys[name] in ("id", *RESULTS) or cell == "0" for name, cell in said.items()):
        return "a heading, a remark or an unused row"
    if len(line.cells) == 1 and (line.written or (not title and sheet.columns[0].name in said)):
        return "a heading or a remark"
    if TOTAL.fullmatch(title if is_blank(id) else id):
        return "a total"
    return ""


def _share_failure_mode(sheet: Sheet, line: Line, above: Line, problems: Problems) -> None:
    """An FMEA form gives a failure mode and its severity once, and each further cause a row."""
    if not line.written and not above.written and not any(sheet.text(line, key) for key in ("title", "consequence")):
        names = [column.name for key in ("title", "consequence") for column in sheet.keyed(key)]
        if sheet.text(line, "likelihood") and all(name in above.cells for name in names):
            line.cells |= {name: above.cells[name] for name in names}
            remark(problems, line.place, "this row has no failure mode or severity, and takes those of the row above.")


def _continues(sheet: Sheet, line: Line, above: Line) -> bool:
    """It has no id, title or rating of its own: they are empty, or merged with those above."""
    own, others = ([sheet.text(one, key) for key in ("id", "title", *RATINGS)] for one in (line, above))
    if line.written or above.written:
        return False
    if not any(own):
        return not sheet.text(line, "note")
    is_merged = any((line.place.line, column.position) in sheet.grid.merged for column in sheet.keyed("likelihood"))
    return is_merged and own == others
