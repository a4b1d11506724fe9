"""The base of every schema, and its validation, with each fault put on its line."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any, ClassVar, Self, TypeVar

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    ModelWrapValidatorHandler,
    ValidationError,
    ValidationInfo,
    model_validator,
)
from pydantic.json_schema import SkipJsonSchema
from pydantic_core import CoreSchema, ErrorDetails, core_schema

from ..values.frozen import frozen
from ..values.nearest import closest, suggestion
from .fields import Words
from .located import Fields, Items, Node, Text, place_of
from .messages import Title
from .problems import KnowledgeError, Place
from .reading import TABLE_ENDINGS, Origin, Reading, reading_of
from .scalars import UnitError, UnitFault, fold, words
from .slips import warn_of_buried_keys

_WRITTEN = "\0written"
_PREPARED = {
    "type": ["string", "array"],
    "items": {"type": "string"},
    "pattern": rf"({'|'.join(map(re.escape, TABLE_ENDINGS))})(#.*)?$",
}


@frozen(slots=True)
class Written:
    fields: Fields
    basis: Title | None
    origin: Origin

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        """`InstanceOf` would build the schema of all that is inside, again for every kind of record."""
        return core_schema.is_instance_schema(cls)


class Record(BaseModel):
    """A frozen mapping with fixed keys. Keys match in any letter case, and an empty value counts as absent."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)
    shorthand: ClassVar[str | None] = None
    """The key that a bare value or list stands for: with "value", `depth: 10` is `depth: {value: 10}`."""

    written: SkipJsonSchema[Written] = Field(alias=_WRITTEN, repr=False)
    title: Words | None = None
    note: Words | None = None
    stated_basis: Words | None = Field(None, alias="basis", description='A citation, or "assumed".')

    @property
    def place(self) -> Place:
        return self.written.fields.place

    @property
    def basis(self) -> Title | None:
        """Its own, or else that of the nearest mapping or file around it."""
        return self.written.basis

    def place_of(self, key: str) -> Place:
        return next((place_of(given, self.place) for given in self.written.fields if given == key), self.place)

    @classmethod
    def prepare(cls, fields: Fields, reading: Reading) -> None:
        """Change the mapping in place before it is validated, such as to put a table's rows in place of its name."""

    @model_validator(mode="wrap")
    @classmethod
    def _read(cls, node: Any, validate: ModelWrapValidatorHandler[Self], info: ValidationInfo) -> Self:
        reading = reading_of(info)
        if isinstance(node, Text | Items) and (cls.shorthand or node == ""):
            node = Fields(node.place, [(Text(cls.shorthand, node.place), node)] if cls.shorthand else [])
        if not isinstance(node, Fields):
            if isinstance(node, Text) and "：" in node:
                raise ValueError('"：" is a full-width colon. After a key, type a plain colon and a space.')
            keys = [key for key in keys_of(cls) if key not in ("title", "note", "basis")]
            raise ValueError(f"write keys and values here, such as {', '.join(keys[:4]) or 'title'}.")
        _tidy_keys(cls, node, reading)
        if "fields" in node or "note" in node:
            warn_of_buried_keys(node, _key_set(cls), reading.problems)
        outer = reading.basis
        if "basis" in node:
            reading.basis = words(node["basis"])
        try:
            cls.prepare(node, reading)
            return validate({**node, _WRITTEN: Written(node, reading.basis, reading.origin)})
        finally:
            reading.basis = outer

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        whole = handler(schema)
        own = handler.resolve_ref_schema(whole)
        if cls.prepare.__code__ is not Record.prepare.__code__:  # it may take a table, or names, for a mapping
            properties = own.get("properties", {})
            properties |= {key: {"anyOf": [given, _PREPARED]} for key, given in properties.items()}
        if cls.shorthand and own.get("type") == "object":
            own["type"] = ["object", "string", "number", "boolean", "array"]
        return whole


R = TypeVar("R", bound=Record)


@cache
def keys_of(schema: type[Record]) -> tuple[str, ...]:
    return tuple(field.alias or name for name, field in schema.model_fields.items() if name != "written")


@cache
def _key_set(schema: type[Record]) -> frozenset[str]:
    return frozenset(keys_of(schema))


def _tidy_keys(schema: type[Record], fields: Fields, reading: Reading) -> None:
    if _key_set(schema).issuperset(fields) and "" not in fields.values():
        return
    known = keys_of(schema)
    given = list(fields.items())
    fields.clear()
    origin = reading.origin
    for key, value in given:
        place, name = place_of(key, fields.place), fold(key)
        if name not in known:
            where = f"{origin.noun} {origin.id}".strip()
            remedy = " Put a space after the colon." if ":" in key else suggestion(name, known)
            reading.problems.error(place, f'unknown key "{key}" in {where}.{remedy}')
            name = closest(name, known)  # read on as what was meant, so that no false "missing key" follows
            if name is None or any(name == other for other, _ in given):
                continue
        if name in fields:
            reading.problems.error(place, f'"{name}" is given twice in {origin.noun} {origin.id}. Merge the two.')
        elif value != "":
            fields[Text(name, place)] = value


def read_record(schema: type[R], node: Node, reading: Reading) -> R | None:
    """The validated record, or None with its faults in `reading.problems`."""
    try:
        return schema.model_validate(node, context=reading)
    except KnowledgeError as error:
        reading.problems.extend(error.problems)
    except ValidationError as error:
        origin = reading.origin
        for fault in error.errors(include_url=False):
            place, path = _locate(node, fault["loc"])
            where = ", ".join(filter(None, (f"{origin.noun} {origin.id}".strip(), path)))
            message = f"{where}: {_explain(fault)}"
            if isinstance(cause := fault.get("ctx", {}).get("error"), UnitError):
                message = UnitFault(message)
                message.opening, message.text = f"{where}: {cause.opening}", cause.text
                message.path = (origin.id, *path.split(".")) if path not in ("", "value") else (origin.id,)
                unit = node.get("unit") if isinstance(node, Fields) and path == "value" else None
                message.unit = Title(str(unit)) if isinstance(unit, Text) else None
            reading.problems.error(place, message)
    return None


def _locate(node: Node, steps: Sequence[int | str]) -> tuple[Place, str]:
    place, path = node.place, []
    for step in steps:
        if isinstance(node, Fields) and isinstance(step, str) and step in node:
            key = next(key for key in node if key == step)
            node = node[step]
            place = node.place if isinstance(node, Text) and node else place_of(key, node.place)
            path.append(step)
        elif isinstance(node, Items) and isinstance(step, int) and step < len(node):
            node = node[step]
            place = node.place
    return place, ".".join(path)


_EXPECTATIONS: Mapping[str, str] = {
    "dict_type": 'write "name: value" pairs here.',
    "tuple_type": "write a list here, as in [a, b].",
    "list_type": "write a list here, as in [a, b].",
    "string_type": "write one text here.",
    "bool_type": "write true or false.",
    "bool_parsing": "write true or false.",
    "union_tag_invalid": "this cannot be written in that form. See the format reference.",
}


def _explain(fault: ErrorDetails) -> str:
    context = fault.get("ctx", {})
    match fault["type"]:
        case "value_error":
            return str(context["error"])
        case "missing" if isinstance(fault["loc"][-1], str):
            return f'the key "{fault["loc"][-1]}" is missing. Add it.'
        case "missing":
            return "this list is too short. Add the missing items."
        case "literal_error":
            choices = [choice.strip("' ") for choice in context["expected"].replace(" or ", ",").split(",")]
            return f'"{fault["input"]}" is not known here.{suggestion(str(fault["input"]), choices)}'
        case other:
            return _EXPECTATIONS.get(other) or fault["msg"].replace("Input", "this").replace("Tuple", "The list") + "."
