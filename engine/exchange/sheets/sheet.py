"""A table on its way in: its columns with their meanings, its rows, and all that is said of them."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, field

from ...knowledge.grids import Grid
from ...knowledge.messages import Message
from ...knowledge.problems import Place, Problem
from ...values.frozen import frozen
from .evidence import Clue, Evidence
from .headings import Heading
from .marks import Mark, read_mark
from .meanings import Meaning
from .vocabulary import is_blank


def remark(place: Place, template: str, /, **blanks: object) -> Problem:
    """A warning of the import. No register shows it, so it needs no translation. Those of one template fold."""
    fixed = {name: tuple(value) if isinstance(value, list) else value for name, value in blanks.items()}
    return Problem(place, Message(template, tuple(fixed.items())), is_error=False)


def doubt(place: Place, template: str, /, **blanks: object) -> Problem:
    """A warning about a whole table. It never folds, since each says something of its own."""
    return Problem(place, str(remark(place, template, **blanks).message), is_error=False)


@frozen
class Legend:
    span: tuple[int, int]
    """The mildest rating and the worst."""
    place: Place


@dataclass(eq=False)
class Column:
    position: int
    name: str
    """Unique in its sheet: the name of the custom field that keeps it."""
    heading: Heading
    decimal: str
    width: int = 1
    """More for ticks under L, M and H, which are read as one column."""
    repetition: int = 0
    """How many columns to its left have the same heading."""
    cells: Sequence[str] = ()
    """Those that say something, in the rows that count."""
    stated: Meaning | None = None
    legend: Legend | None = None
    meaning: Meaning = field(default_factory=Meaning)
    evidence: Sequence[Evidence] = ()

    def mark(self, cell: str, key: str) -> Mark | None:
        """A cell as a rating. Words in a stated order are numbered from 1."""
        if self.stated and self.stated.order and key != "level":
            order = [word.casefold() for word in self.stated.order]
            at = order.index(cell.casefold()) if cell.casefold() in order else None
            return None if at is None else Mark(at + 1, word=self.stated.order[at])
        return read_mark(cell, key, self.decimal)

    @property
    def span(self) -> tuple[int, int] | None:
        """The mildest rating and the worst, if the user, the heading or a legend states them."""
        meaning = self.stated or Meaning()
        if meaning.order:
            return 1, len(meaning.order)
        return meaning.span or self.heading.span or (self.legend.span if self.legend else None)

    def rests_on(self, *clues: Clue) -> bool:
        return any(one.clue in clues for one in self.evidence)


@dataclass(eq=False)
class Line:
    place: Place
    cells: dict[str, str]
    """By column name, without the empty ones."""
    faults: list[str] = field(default_factory=list)
    """Why it cannot be rated."""
    written: str = ""
    """The whole row, where its cells do not line up with the columns."""
    under: str = ""
    """The last heading among the rows above it."""
    id: str = ""
    """That of the risk which it became."""


@dataclass(eq=False)
class Sheet:
    grid: Grid
    """From its first row, which may be a title, to its last."""
    header: range
    """The positions of the header's rows in the grid."""
    columns: list[Column]
    lines: list[Line]
    errors: Mapping[tuple[int, str], str]
    """By line and column, why a workbook's cell has no value."""
    label: str = ""
    """Its name in the reading file."""
    is_sequel: bool = False
    """It starts at a second header, further down in another table."""
    weight: float = 0.0
    """Of all the evidence for its reading."""
    left_out: dict[int, str] = field(default_factory=dict)
    """By line, what each row is that is no risk."""
    legend_lines: frozenset[int] = frozenset()
    refused: str = ""
    """Why the whole table is not imported."""
    remarks: list[Problem] = field(default_factory=list)

    @property
    def place(self) -> Place:
        return self.grid.place(self.header.start)

    @property
    def file(self) -> str:
        return self.grid.file.removesuffix(f"#{self.grid.name}")

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns]

    def keyed(self, key: str, stage: str = "") -> list[Column]:
        return [column for column in self.columns if column.meaning.key == key and column.meaning.stage == stage]

    def text(self, line: Line, key: str, stage: str = "") -> str:
        return "\n".join(line.cells[one.name] for one in self.keyed(key, stage) if one.name in line.cells)

    def has(self, *roles: str) -> bool:
        return set(roles) <= {column.meaning.role for column in self.columns if not column.meaning.stage}

    def warn(self, template: str, /, at: Line | None = None, **blanks: object) -> None:
        self.remarks.append(remark(at.place, template, **blanks) if at else doubt(self.place, template, **blanks))

    def gather_cells(self) -> None:
        """Fill each column's cells from the rows as they now stand."""
        whole = [line.cells for line in self.lines if not line.written]
        for column in self.columns:
            column.cells = [row[column.name] for row in whole if not is_blank(row.get(column.name, ""))]


def unused(name: str, *taken: Container[str]) -> str:
    """The name, or else the first of `name (2)`, `name (3)` that is free."""
    found, number = name, 1
    while any(found in names for names in taken):
        number += 1
        found = f"{name} ({number})"
    return found
