"""What the schemas can reach while an entry is validated, and what is noted about the entry meanwhile."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Self

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler, ValidationInfo
from pydantic_core import CoreSchema, core_schema

from ..values.formula import Formula, formula
from ..values.frozen import frozen
from .located import Fields, Node, Text, leaves, outline
from .messages import Title
from .problems import Place, Problems, refusal
from .scalars import ASSUMED, SCALAR, formula_of, scalar, words
from .slips import in_formula
from .spellings import PLAIN_NUMBER
from .tables import Table

YAML_ENDINGS, TABLE_ENDINGS = (".yaml", ".yml"), (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".docx")


@dataclass(eq=False)
class Origin:
    """One entry as it was written, with every value and link in it."""

    id: str
    noun: str
    pack: str | None
    node: Node
    values: list["Value"] = field(default_factory=list)
    links: list["Link"] = field(default_factory=list)
    amounts: list[tuple[str, "Value"]] = field(default_factory=list)
    """Those of its values that are on a scale of the matrix, each with the scale's name."""
    stored_id: str | None = None
    """The bare number in a cell whose format shows the id, such as 1 for R-001."""

    @property
    def leaves(self) -> list[tuple[str, Text]]:
        return leaves(self.node)

    @cached_property
    def stamp(self) -> int:
        """Changes with any text in the entry, and with any line number, which traces quote."""
        return hash((self.id, self.pack, self.node.place, outline(self.node)))

    @cached_property
    def paths(self) -> dict[int, str]:
        """Of each value's text, by its identity."""
        wanted = {id(value.written) for value in self.values}
        return {id(text): path for path, text in leaves(self.node) if id(text) in wanted}


@frozen(eq=False)
class Value:
    """A number, formula or distribution, written alone or as `{value: ..., basis: ...}`."""

    formula: Formula
    written: Text
    basis: Title | None = None
    origin: Origin | None = None
    position: int = 0

    @property
    def place(self) -> Place:
        return self.written.place

    @property
    def text(self) -> str:
        return self.formula.text

    @cached_property
    def name(self) -> str:
        """Such as `tube.zones.z1.people`: unique, and unchanged by edits elsewhere."""
        if self.origin is None:
            return self.place.file
        path = self.origin.paths.get(id(self.written), f"#{self.position + 1}")
        return f"{self.origin.id}.{path}".removesuffix(".value").removesuffix(".")

    def draw_key(self, number: int) -> str:
        """The name under which the formula's n-th distribution is drawn."""
        return f"{self.name} ({number + 1})" if number else self.name

    @classmethod
    def default(cls, text: str) -> Self:
        """What a schema uses where the user writes nothing. The register lists it as assumed."""
        return cls(formula(text), Text(text, Place("default", 0)), ASSUMED)

    @classmethod
    def read(cls, node: Node, info: ValidationInfo) -> Self:
        reading = reading_of(info)
        basis = reading.basis
        if isinstance(node, Fields):
            if "value" not in node or set(node) - {"value", "basis", "note"}:
                raise ValueError("write a number or a formula here, or {value: ..., basis: ...}.")
            basis = words(node["basis"]) if node.get("basis") else basis
            node = node["value"]
        text = scalar(node, "a number or a formula")
        values = reading.origin.values
        values.append(value := cls(formula_of(text), text, basis, reading.origin, len(values)))
        reading.doubt(value.text, text.place)
        return value

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(cls.read)

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"anyOf": [SCALAR, {"type": "object", "required": ["value"]}]}


class Link(Text):
    """The id of another entry, which must be in one of `blocks`. See `link_to`."""

    __slots__ = ("blocks", "relation")
    blocks: tuple[str, ...]
    relation: str

    def __new__(cls, text: str, place: Place, decimal: str = ".") -> Self:
        return cls.to(text, place)

    @classmethod
    def to(cls, text: str, place: Place, *blocks: str, relation: str = "uses") -> Self:
        link = str.__new__(cls, text)
        link.place, link.decimal, link.blocks, link.relation = place, ".", blocks, relation
        return link


def _no_table(name: Text, expect: Collection[str]) -> Table:
    raise refusal(name.place, "a table cannot be named here. Give a value.")


@dataclass
class Reading:
    origin: Origin
    problems: Problems
    table: Callable[[Text, Collection[str]], Table] = _no_table
    """Reads the table that a value names (`file.csv`, `file.xlsx` or `file.xlsx#Sheet`), given its likely columns."""
    basis: Title | None = None

    def doubt(self, text: str, place: Place) -> None:
        """Warn if a formula looks like a slip in typing."""
        if not PLAIN_NUMBER.fullmatch(text) and (slip := in_formula(text)):
            self.problems.warn(place, slip)


def reading_of(info: ValidationInfo) -> Reading:
    assert isinstance(info.context, Reading)
    return info.context


def names_table(node: Node | None) -> bool:
    return isinstance(node, Text) and node.partition("#")[0].strip().lower().endswith(TABLE_ENDINGS)
