"""The field types that schemas are written in. Each keeps the place where it was written."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Annotated, Any, Self, TypeAlias, TypeVar

from pydantic import BeforeValidator, GetCoreSchemaHandler, GetJsonSchemaHandler, ValidationInfo
from pydantic_core import CoreSchema, core_schema

from ..values.formula import Formula, formula
from ..values.syntax import RESERVED, excerpt
from .located import Fields, Items, Node, Text
from .messages import Title
from .problems import Place
from .reading import Origin, reading_of
from .spellings import parse_date, plain_number
from .tables import column_key

T = TypeVar("T")

ASSUMED = Title("assumed", "가정")
_SCALAR = {"type": ["string", "number", "boolean"]}
_WORDS = {
    "anyOf": [_SCALAR, {"type": "object", "properties": {"en": _SCALAR, "ko": _SCALAR}, "additionalProperties": False}]
}
_IDENTIFIER = re.compile(r"[^\W\d]\w*")


class Parsed:
    """Annotation for a field that one function reads from its node. `schema` is what an editor should allow."""

    def __init__(self, read: Callable[[Any, ValidationInfo], Any], schema: dict[str, Any] = _SCALAR) -> None:
        self.read, self.schema = read, schema

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(self.read)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return dict(self.schema)


def scalar(node: Node, wanted: str = "one value") -> Text:
    if not isinstance(node, Text):
        raise ValueError(f"write {wanted} here, not a {'list' if isinstance(node, list) else 'set of keys'}.")
    return node


def identifier(node: Node) -> Text:
    text = scalar(node, "a name")
    if not _IDENTIFIER.fullmatch(text) or text.lower() in RESERVED:
        raise ValueError(
            f'"{text}" cannot be a name. Use letters, digits and _, starting with a letter, as in fault_zone; '
            f"{', '.join(sorted(RESERVED))} are taken."
        )
    return text


def words(node: Node) -> Title:
    if not isinstance(node, Fields):
        return Title(str(scalar(node, "a text")))
    by_language = {key.lower(): str(scalar(value, "a text")) for key, value in node.items()}
    if set(by_language) - {"en", "ko"}:
        raise ValueError("write a text, or {en: ..., ko: ...}. Put a text that contains a colon in quotes.")
    return Title(**by_language)


def number(node: Node) -> float:
    text = scalar(node, "a number")
    value = formula(plain_number(text)).constant
    if value is None or not math.isfinite(value):
        raise ValueError(f"{excerpt(text)} must be a plain number here, without names or distributions.")
    return value


def _whole(node: Node, _: ValidationInfo) -> int:
    value = number(node)
    if value != int(value) or abs(value) > 1e15:
        raise ValueError(f"{node} must be a whole number, of at most 15 digits.")
    return int(value)


def fold(node: Any) -> Any:
    """A fixed word as the schemas spell it: `Very likely` is `very_likely`."""
    return column_key(node) if isinstance(node, str) else node


def is_assumed(basis: Title | None) -> bool:
    return basis is not None and (basis.en or basis.ko).lower().startswith(("assumed", "가정"))


@dataclass(frozen=True, eq=False)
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
        values.append(value := cls(formula(plain_number(text).strip()), text, basis, reading.origin, len(values)))
        return value

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(cls.read)

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"anyOf": [_SCALAR, {"type": "object", "required": ["value"]}]}


class Link(Text):
    """The id of another entry, which must be in one of `blocks`. See `link_to`."""

    blocks: tuple[str, ...] = ()
    relation: str = "uses"

    @classmethod
    def to(cls, text: str, place: Place, *blocks: str, relation: str = "uses") -> Self:
        link = cls(text, place)
        link.blocks, link.relation = blocks, relation
        return link


def link_to(*blocks: str, relation: str = "uses") -> Parsed:
    """Use as `Annotated[Link, link_to("events", "gates")]`. The graph checks the link and makes it a dependency."""

    def read(node: Node, info: ValidationInfo) -> Link:
        text = scalar(node, "an id")
        link = Link.to(text, text.place, *blocks, relation=relation)
        reading_of(info).origin.links.append(link)
        return link

    return Parsed(read)


def _as_list(node: Any) -> Any:
    return node if isinstance(node, list) else [node]


def split_names(node: Any) -> Any:
    if isinstance(node, Text):
        return Items(node.place, [Text(part.strip(), node.place) for part in re.split("[;,\n]", node) if part.strip()])
    return node


class _OneOrList:
    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        several = handler(schema)
        return {"anyOf": [several, several["items"]]}


Label: TypeAlias = Annotated[Text, Parsed(lambda node, _: scalar(node, "a text"))]
Name: TypeAlias = Annotated[Text, Parsed(lambda node, _: identifier(node))]
Words: TypeAlias = Annotated[Title, Parsed(lambda node, _: words(node), _WORDS)]
Number: TypeAlias = Annotated[float, Parsed(lambda node, _: number(node))]
Whole: TypeAlias = Annotated[int, Parsed(_whole)]
Day: TypeAlias = Annotated[date, Parsed(lambda node, _: parse_date(scalar(node, "a date")))]
ParameterLink: TypeAlias = Annotated[Link, link_to("parameters")]
Settings: TypeAlias = dict[ParameterLink, Value]
"""The `set:` of a section, a control or a branch."""

Many: TypeAlias = Annotated[tuple[T, ...], BeforeValidator(_as_list), _OneOrList()]
"""A list, or one item standing alone."""
Several: TypeAlias = Annotated[tuple[T, ...], BeforeValidator(split_names), _OneOrList()]
"""A list of names, or the names in one text with commas or semicolons between them, as in a table's cell."""
AnyCase = BeforeValidator(fold)
"""Use as `Annotated[Literal["equal", "nearest"], AnyCase]`."""
