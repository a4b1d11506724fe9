"""What the schemas can reach while an entry is validated, and what is noted about the entry meanwhile."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from pydantic import ValidationInfo

from .located import Fields, Node, Text, leaves
from .messages import Title
from .problems import Problems, refusal
from .tables import Table

if TYPE_CHECKING:
    from .fields import Link, Value

YAML_ENDINGS, TABLE_ENDINGS = (".yaml", ".yml"), (".csv", ".tsv", ".xlsx")


@dataclass(eq=False)
class Origin:
    """One entry as it was written, with every value and link in it."""

    id: str
    noun: str
    pack: str | None
    node: Node
    values: list["Value"] = field(default_factory=list)
    links: list["Link"] = field(default_factory=list)

    @cached_property
    def leaves(self) -> list[tuple[str, Text]]:
        return list(leaves(self.node))

    @cached_property
    def stamp(self) -> int:
        """Changes with any text in the entry, and with any line number, which traces quote."""
        return hash((self.id, self.pack, self.node.place, *((path, text, text.place) for path, text in self.leaves)))

    @cached_property
    def paths(self) -> dict[int, str]:
        return {id(text): path for path, text in self.leaves}


def _no_table(name: Text, expect: Collection[str]) -> Table:
    raise refusal(name.place, "a table cannot be named here. Give a value.")


@dataclass
class Reading:
    origin: Origin
    problems: Problems
    table: Callable[[Text, Collection[str]], Table] = _no_table
    """Reads the table that a value names (`file.csv`, `file.xlsx` or `file.xlsx#Sheet`), given its likely columns."""
    basis: Title | None = None


def reading_of(info: ValidationInfo) -> Reading:
    assert isinstance(info.context, Reading)
    return info.context


def names_table(node: Node | None) -> bool:
    return isinstance(node, Text) and node.partition("#")[0].strip().lower().endswith(TABLE_ENDINGS)


def nested(row: Fields) -> Fields:
    """A table's row as a mapping in which the column `a.b` is the key `b` under `a`."""
    result = Fields(row.place)
    for column, cell in row.items():
        *outer, last = (Text(part.strip(), cell.place) for part in column.split("."))
        level = result
        for part in outer:
            inner = level.setdefault(part, Fields(cell.place))
            if not isinstance(inner, Fields):  # a column `title` beside `title.ko`
                inner = level[part] = Fields(cell.place, [(Text("en", cell.place), inner)])
            level = inner
        if isinstance(other := level.get(last), Fields):
            other[Text("en", cell.place)] = cell
        else:
            level[last] = cell
    return result
