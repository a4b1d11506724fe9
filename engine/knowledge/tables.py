"""A table, from any kind of file, as rows of located text."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from dataclasses import field
from pathlib import Path

from ..values.frozen import frozen
from .decoding import decode, read_bytes
from .grids import Grid, column_letters, delimited_grid, markdown_grids
from .headers import TOTAL, Header, body_rows, find_header
from .located import Cell, Fields, Text
from .messages import say
from .problems import Place, Problems, refusal
from .spellings import Column

DASHES = frozenset({"", "-", "–", "—"})
"""What stands in a cell that is empty."""
MARKDOWN = (".md", ".markdown")
_ZIPPED = (".xlsx", ".xlsm", ".ods", ".docx")
SHEET_ENDINGS = (".csv", ".tsv", ".txt", ".xls", *_ZIPPED, *MARKDOWN)


@frozen
class Table:
    place: Place
    header: list[Text]
    rows: list[Fields]
    """Each under the header's texts, without its empty cells."""

    def column(self, name: str) -> list[Cell]:
        """The cells that say something."""
        return [cell for row in self.rows if isinstance(cell := row.get(name), Cell) and cell not in DASHES]


@frozen
class Cells:
    """A table as plain text, which is several times quicker to make. Each row is as long as the header."""

    place: Place
    header: list[Text]
    rows: list[list[str]]
    lines: list[int]
    decimal: str
    shown: Mapping[tuple[int, int], str] = field(default_factory=dict)
    """By line and column, what a number's format shows, such as R-001 or £1200. The rows hold the bare number."""


def column_key(text: str) -> str:
    """A column's name as the schemas spell it: `Due Date` is `due_date`."""
    return re.sub(r"[\s-]+", "_", text.strip().lower())


def read_table(
    path: Path, shown: str, problems: Problems, *, expect: Collection[str] = (), sheet: str | None = None
) -> Table:
    """`expect` holds the likely names of its columns, which help to find the sheet and the header."""
    cells = read_cells(path, shown, problems, expect=expect, sheet=sheet)
    columns = [Column([row[at] for row in cells.rows]) for at in range(len(cells.header))]
    rows = []
    for line, row in zip(cells.lines, cells.rows, strict=True):
        rows.append(fields := Fields(place := Place(cells.place.file, line)))
        for at, text in enumerate(row):
            if text:
                fields[cells.header[at]] = cell = Cell(text, place, cells.decimal)
                cell.column, cell.shown = columns[at], cells.shown.get((line, at), "")
    return Table(cells.place, cells.header, rows)


def read_cells(
    path: Path, shown: str, problems: Problems, *, expect: Collection[str] = (), sheet: str | None = None
) -> Cells:
    """As `read_table`. A row that cannot be read is an error in `problems`, and is left out."""
    keys = set(map(column_key, expect))
    grid, header = _best(read_grids(path, shown, problems, sheet), keys, problems)
    place = grid.place(header.first)
    names = _names(header, keys, place)
    kept = [at for at, name in enumerate(names) if name]
    faulty = set()
    for (line, _), fault in grid.faults.items():
        if line >= place.line:
            problems.error(Place(grid.file, line), fault)
            faulty.add(line)
    rows, lines = [], []
    for line, row, fault in body_rows(grid, header):
        if fault:
            problems.error(Place(grid.file, line), fault)
        elif line not in faulty:
            rows.append(row)
            lines.append(line)
    if len(rows) > 1 and TOTAL.fullmatch(first := next(filter(None, rows[-1]), "")):
        problems.warn(Place(grid.file, lines.pop()), say('The last row, "{name}", is left out as a total.', name=first))
        rows.pop()
    for at, line in _nameless(names, rows, lines):
        message = (
            f"column {column_letters(at)} has a value here, but no name at line {place.line}. Name it, or empty it."
        )
        problems.error(Place(grid.file, line), message)
    formatted = _put_stored(grid, dict(zip(lines, rows, strict=True)), kept, problems)
    if any(len(row) != len(kept) for row in rows):
        rows = [[row[at] for at in kept] for row in rows]
    return Cells(place, [Text(names[at], place) for at in kept], rows, lines, grid.decimal, formatted)


def _put_stored(
    grid: Grid, rows: dict[int, list[str]], kept: list[int], problems: Problems
) -> dict[tuple[int, int], str]:
    """Put each formatted number back as it is stored, and give what it shows. A percent sign counts, however made."""
    shown, positions = {}, {at: position for position, at in enumerate(kept)}
    for (line, at), stored in grid.stored.items():
        if line in rows and at in positions:
            text = shown[line, positions[at]] = rows[line][at]
            if text.replace(" ", "") != f"{stored}%" or stored == "0" or "%" in rows[line]:  # the row's unit is %
                rows[line][at] = stored
            else:
                warning = say(
                    "Cell {cell} holds {stored}, and its format adds a percent sign. It is read as it shows: {shown}.",
                    cell=f"{column_letters(at)}{line}",
                    stored=stored,
                    shown=text,
                )
                problems.warn(Place(grid.file, line), warning)
    return shown


def read_grids(path: Path, shown: str, problems: Problems, sheet: str | None = None) -> list[Grid]:
    """Every sheet or table of a file that holds something. There is at least one."""
    if path.name.startswith(("~$", ".~lock.")):
        raise refusal(Place(shown), "this is the lock file of an open spreadsheet. Name the spreadsheet itself.")
    content = read_bytes(path, shown)
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")) or path.suffix.lower() in _ZIPPED:
        from .office.opening import office_grids

        grids = office_grids(content, shown, sheet)
    elif content[:200].lstrip(b"\xef\xbb\xbf \r\n\t").startswith(b"<") and path.suffix.lower() == ".xls":
        raise refusal(Place(shown), "this is a web page or XML, named as a workbook. Open it, and save it as .xlsx.")
    elif sheet:
        raise refusal(Place(shown), f'only a workbook has sheets. Leave out "#{sheet}".')
    elif path.suffix.lower() in MARKDOWN:
        grids = markdown_grids(decode(content, shown, problems), shown)
    else:
        grids = [delimited_grid(decode(content, shown, problems), shown)]
    if grids := [grid for grid in grids if grid.rows]:
        return grids
    raise refusal(Place(shown), "there is no table here. Write a row of column names, and the rows under it.")


def _best(grids: list[Grid], keys: set[str], problems: Problems) -> tuple[Grid, Header]:
    found = [(grid, find_header(grid, lambda name: column_key(name.partition(".")[0]) in keys)) for grid in grids]
    grid, header = max(found, key=lambda pair: (pair[1].known, len(pair[0].rows) > pair[1].body))
    warn_of_unread(found, grid, header, problems)
    return grid, header


def warn_of_unread(found: list[tuple[Grid, Header]], grid: Grid, header: Header, problems: Problems) -> None:
    """Of the other tables in a file that might as well have been meant."""
    for other, its_header in found:
        if other is not grid and 2 * its_header.known >= header.known and len(other.rows) > its_header.body:
            warning = say('The table "{read}" was read, and "{other}" was not.', read=grid.name, other=other.name)
            problems.warn(grid.place(header.first), warning)


def _names(header: Header, keys: set[str], place: Place) -> list[str]:
    """Under a merged heading a column is `heading.name`, where the heading is a key or the name alone is not enough."""
    pairs = list(zip(header.names, header.groups, strict=True))
    counts = Counter(column_key(name) for name, group in pairs if column_key(group) not in keys)
    names = []
    for name, group in pairs:
        is_nested = group and (column_key(group) in keys or counts[column_key(name)] > 1)
        names.append(" ".join((f"{group}.{name}" if is_nested else name).split()))
    seen = set()
    for name in filter(None, names):
        if column_key(name) in seen:
            raise refusal(place, f'the column "{name}" is here twice. Rename or delete one.')
        seen.add(column_key(name))
    return names


def _nameless(names: list[str], rows: list[list[str]], lines: list[int]) -> Iterator[tuple[int, int]]:
    """Each column with values but no name, with the line of its first value. A count of the rows needs no name."""
    for at in (at for at, name in enumerate(names) if not name):
        cells = [row[at] if at < len(row) else "" for row in rows]
        is_count = at == 0 and any(cells == [str(start + n) for n in range(len(cells))] for start in (0, 1))
        if any(cells) and not is_count:
            yield at, next(line for line, cell in zip(lines, cells, strict=True) if cell)
