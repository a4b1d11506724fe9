"""What every reader returns: text, lists and mappings that remember where they were written."""

from collections.abc import Iterable
from typing import Self, TypeAlias

from .problems import Place
from .spellings import Column


class Text(str):
    """A scalar, exactly as written. `decimal` is the decimal mark of the table that it came from."""

    __slots__ = ("decimal", "place")
    place: Place
    decimal: str

    def __new__(cls, text: str, place: Place, decimal: str = ".") -> Self:
        self = str.__new__(cls, text)
        self.place = place
        self.decimal = decimal
        return self


class Cell(Text):
    """A table's cell. Its column may settle what it alone leaves open, as with 1,200 or 02/04/2027."""

    __slots__ = ("column", "shown")
    column: Column
    shown: str
    """What a number's format shows, such as R-001 or 6 weeks, where that is more than the number."""


class Items(list["Node"]):
    __slots__ = ("place",)

    def __init__(self, place: Place, items: Iterable["Node"] = ()) -> None:
        super().__init__(items)
        self.place = place


class Fields(dict[str, "Node"]):
    """A mapping. The readers' keys are `Text`, so that a key knows its line too."""

    __slots__ = ("place",)

    def __init__(self, place: Place, pairs: Iterable[tuple[str, "Node"]] = ()) -> None:
        super().__init__(pairs)
        self.place = place


Node: TypeAlias = Text | Items | Fields


def place_of(text: str, otherwise: Place) -> Place:
    return text.place if isinstance(text, Text) else otherwise


def as_shown(text: Text) -> str:
    return (isinstance(text, Cell) and text.shown) or str(text)


def outline(node: Node) -> object:
    """All that is written under a node, with its lines, in a form that can be hashed."""
    if isinstance(node, Text):
        return node, node.place, isinstance(node, Cell) and (node.shown, node.decimal, node.column.settled)
    if isinstance(node, Fields):
        return tuple(node), tuple(map(outline, node.values())) or node.place
    return None, tuple(map(outline, node)) or node.place


def leaves(node: Node) -> list[tuple[str, Text]]:
    """Every scalar under a node, with its dotted path."""
    found: list[tuple[str, Text]] = []
    _gather(node, "", found)
    return found


def _gather(node: Node, path: str, found: list[tuple[str, Text]]) -> None:
    if isinstance(node, Text):
        found.append((path, node))
    elif not node:
        found.append((path, Text("", node.place)))
    else:
        for key, child in node.items() if isinstance(node, Fields) else enumerate(node, 1):
            _gather(child, f"{path}.{key}" if path else str(key), found)
