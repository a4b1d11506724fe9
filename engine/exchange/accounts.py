"""An importer's account of how it read a table: the table as it was, and what became of each column and row."""

from collections.abc import Mapping, Sequence

from ..knowledge.messages import Message
from ..knowledge.problems import Place
from ..values.frozen import frozen

READING_FILE = "reading.txt"
"""YAML, but under another ending, or a project would take it for one of its own files."""


@frozen
class ColumnAccount:
    position: int
    width: int
    name: str
    meaning: str
    """As --map spells it."""
    scale: str
    evidence: Sequence[Message]


@frozen
class RowAccount:
    line: int
    cells: Sequence[str]
    is_header: bool
    id: str
    """Of the risk that it became."""
    left_out: str
    """What it is, if it is no risk."""
    remarks: Sequence[str]


@frozen
class TableAccount:
    label: str
    place: Place
    refused: str
    """Why it is not imported."""
    columns: Sequence[ColumnAccount]
    rows: Sequence[RowAccount]
    remarks: Sequence[str]
    """Those on the whole table."""
    row_rules: Mapping[str, Sequence[str]]
    """The reading file's `leave_out` and `keep`."""
