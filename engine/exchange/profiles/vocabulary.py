"""What `kb/profile/` and the pack say of a profile's columns and words."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import field
from functools import cache, cached_property
from typing import Any, NamedTuple

import yaml

from ...knowledge.library import LIBRARY
from ...knowledge.loading import Loader
from ...knowledge.problems import Problems
from ...models.parameters import Parameter
from ...register.catalogue import BLOCKS
from ...values.formula import Formula, formula
from ...values.frozen import frozen

PACK = "tunnel_ground"
Fact = float | str
Pattern = re.Pattern[str]


def plain(text: str) -> str:
    """In lower case, with one space for each run of punctuation."""
    return " ".join(re.sub(r"[\W_]+", " ", unicodedata.normalize("NFKC", text).lower()).split())


@frozen
class Sorting:
    """How the words of one column are sorted into facts."""

    facts: Mapping[str, Mapping[Fact, Pattern]] = field(default_factory=dict)
    also: Mapping[str, Pattern] = field(default_factory=dict)
    counts: Mapping[str, Pattern] = field(default_factory=dict)
    carried: bool = False


@frozen
class Key:
    """What a column can hold: a fact of the pack, something that gives one, or words."""

    name: str
    heading: Pattern | None = None
    unit: str = ""
    parameter: Parameter | None = None
    sorting: Sorting | None = None
    worst: str = ""
    high_from: float | None = None
    """From this value up, the high end is the worse one."""
    within: float = 0
    ratio: float = 1

    @cached_property
    def own_names(self) -> set[str]:
        title = self.parameter.title if self.parameter else None
        return {plain(name) for name in (self.name, *((title.en, title.ko) if title else ())) if name}

    @property
    def is_text(self) -> bool:
        return bool(self.parameter.words) if self.parameter else not self.unit

    @property
    def is_yes_no(self) -> bool:
        return self.parameter is not None and self.parameter.is_yes_no

    def worse(self, low: float, high: float) -> float:
        return high if self.worst == "high" or (self.high_from is not None and low >= self.high_from) else low


class Derivation(NamedTuple):
    key: str
    value: Formula | str
    """A formula, or a word of the fact."""
    when: Formula | None
    where: Mapping[str, Sequence[str]]
    """The words that other facts must have."""
    zero: float
    """What a result of 0 is written as, for a fact whose 0 has a meaning of its own."""
    unless: str = ""
    """A fact that makes the rule needless."""


@frozen
class Vocabulary:
    keys: Mapping[str, Key]
    qualifiers: Pattern
    ignored: Pattern
    asides: Pattern
    derived: tuple[Derivation, ...]
    refused: tuple[Derivation, ...]
    """The value of each is what to tell the user."""
    stand_ins: Mapping[str, Mapping[str, str]]

    def reader_of(self, key: Key) -> Key:
        """The column of words that gives a fact, if it is one in words."""
        sorters = (one for one in self.keys.values() if one.sorting and key.name in one.sorting.facts)
        return next(sorters, key) if key.is_text else key

    @cached_property
    def counted(self) -> set[str]:
        """The facts that count things, such as shafts. They add up over a section's rows, and start no section."""
        return {fact for key in self.keys.values() if key.sorting for fact in key.sorting.counts}


@cache
def vocabulary() -> Vocabulary:
    columns, words = (_read(name) for name in ("columns", "words"))
    problems = Problems()
    parameters = Loader(BLOCKS).load(LIBRARY / PACK, problems).of(Parameter)
    problems.raise_errors()
    keys = {}
    for name in dict.fromkeys((*columns["columns"], *parameters)):
        given, parameter = dict(columns["columns"].get(name, {})), parameters.get(name)
        if "heading" in given:
            given["heading"] = re.compile(given["heading"])
        if "unit" in given:  # it only serves to work out a fact, though the pack may have a result of its name
            parameter = None
        elif parameter and parameter.unit:
            given["unit"] = str(parameter.unit)
        sorting = _sorting(words[name], words["terms"]) if name in words else None
        keys[str(name)] = Key(str(name), parameter=parameter, sorting=sorting, **given)
    derived = tuple(_derivation(dict(one), keys) for one in columns["derived"])
    qualifiers, ignored, asides = (
        text.replace("| ", "|") for text in (columns["qualifiers"], columns["ignored"], words["asides"])
    )
    refused = tuple(
        Derivation("", one["message"], formula(one["when"]), one["where"], 0, one.get("unless", ""))
        for one in columns["refused"]
    )
    patterns = re.compile(rf"\b({qualifiers})\b"), re.compile(ignored), re.compile(asides)
    return Vocabulary(keys, *patterns, derived, refused, columns["stand_ins"])


def _read(name: str) -> Any:
    text = (LIBRARY / "profile" / f"{name}.yaml").read_text("utf-8")
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def _sorting(given: Mapping[str, Any], terms: Mapping[str, str]) -> Sorting:
    def compiled(patterns: Mapping[Any, str]) -> dict[Any, Pattern]:
        return {
            key: re.compile(re.sub(r"<(\w+)>", lambda term: terms[term[1]], pattern))
            for key, pattern in patterns.items()
        }

    facts = {fact: compiled(values) for fact, values in given.get("facts", {}).items()}
    return Sorting(facts, compiled(given.get("also", {})), compiled(given.get("counts", {})), "carried" in given)


def _derivation(given: dict[str, Any], keys: Mapping[str, Key]) -> Derivation:
    when, where, zero = given.pop("when", None), given.pop("where", {}), given.pop("zero", 0.0)
    ((key, value),) = given.items()
    return Derivation(
        key, value if keys[key].is_text else formula(str(value)), formula(when) if when else None, where, zero
    )
