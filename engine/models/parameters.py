"""Named values: the things that sections, controls and --set can change. One with no value is a fact to find out."""

from collections.abc import Collection, Mapping
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import BeforeValidator, Field, model_validator

from ..evaluation.contract.model import Model
from ..evaluation.graph import Graph
from ..evaluation.scope import Scope
from ..evaluation.unknowns import Unknown
from ..evaluation.vocabularies import Worded, quote_if_words
from ..knowledge.entries import Entry
from ..knowledge.fields import AnyCase, Label, Many, Number, Words, split_names
from ..knowledge.located import Fields, Items, Text
from ..knowledge.messages import Title, say
from ..knowledge.problems import Place, Problems, refusal
from ..knowledge.reading import Origin, Reading, Value
from ..knowledge.records import Record, Written
from ..values.arrays import Array
from ..values.formula import Undecided
from ..values.kinds import Kind
from ..values.units import conversion, is_per_year
from ..values.words import Vocabulary, plain_word, yes_or_no

_INHERITED = ("title", "unit", "kind", "require", "otherwise", "range", "words", "investigate")
_UNKNOWN = Value.default("unknown()")


class Word(Record):
    shorthand = "title"

    also: Many[Label] = Field((), description="Other spellings.")


def _as_mapping(node: Any) -> Any:
    node = split_names(node)
    if isinstance(node, Items) and all(isinstance(one, Text) for one in node):
        return Fields(node.place, [(one, Text("", one.place)) for one in node if isinstance(one, Text)])
    return node


class Parameter(Model, Worded):
    block = "parameters"
    noun = "parameter"
    shorthand = "value"

    value: Value | None = Field(None, description="Without one, it is unknown until a section gives one.")
    unit: Words | None = None
    kind: Annotated[Literal["quantity", "probability", "frequency", "score", "yes_no"], AnyCase] | None = None
    words: Annotated[dict[Label, Word], BeforeValidator(_as_mapping)] | None = Field(
        None, description="The words that it takes in place of numbers, as a list or each with a title."
    )
    range: tuple[Number, Number] | None = Field(None, description="The least and the most that it can be.")
    require: Value | None = Field(None, description="A condition that must hold, whatever sets the parameter.")
    otherwise: Words | None = Field(None, description="What to tell the user when it does not.")
    valid: Value | None = Field(None, description="Where its formula holds. Elsewhere it gives a warning.")
    beyond: Words | None = Field(None, description="What that warning adds.")
    caution: Words | None = Field(None, description="A warning for when this value is used with nothing set over it.")
    investigate: Words | None = Field(None, description="How to find it out, where it is unknown.")

    @classmethod
    def prepare(cls, fields: Fields, reading: Reading) -> None:
        if isinstance(value := fields.get("value"), Text):
            fields["value"] = quote_if_words(value)

    @model_validator(mode="after")
    def _is_of_one_sort(self) -> Self:
        if self.range and self.range[0] > self.range[1]:
            raise ValueError('write its "range" as [least, most].')
        if self.words is not None and (self.kind or self.range or not self.words):
            raise ValueError('"words" needs at least one word, and goes with no "kind" or "range".')
        owners: dict[str, str] = {}
        for id, spelling in self._spellings():
            if owners.setdefault(spelling, id) != id:
                raise ValueError(f"the words {owners[spelling]} and {id} share a spelling or a title. Change one.")
        return self

    @property
    def is_yes_no(self) -> bool:
        return self.kind == "yes_no"

    @property
    def gives_way(self) -> bool:
        return self.caution is not None

    @property
    def vocabulary(self) -> Vocabulary | None:
        if not self.words:
            return yes_or_no(self.id) if self.is_yes_no else None
        positions = {str(id): float(position) for position, id in enumerate(self.words, 1)}
        return Vocabulary(self.id, tuple(positions), {spelling: positions[id] for id, spelling in self._spellings()})

    def number_of(self, text: str) -> float | None:
        """A word's position in the list, from 1; or 1 for yes and 0 for no."""
        return words.number_of(text) if (words := self.vocabulary) else None

    def word_at(self, number: float) -> Title:
        if not self.words:
            return Title("yes", "예") if number else Title("no", "아니오")
        id, word = list(self.words.items())[int(number) - 1]
        return word.title or Title(id)

    def replacing(self, other: Entry) -> Self | None:
        """The pack's title, unit, kind, words and conditions stay with the project's value."""
        if not isinstance(other, Parameter):
            return None
        if self.unit and other.unit and not _same_unit(self.unit, other.unit):
            message = f"the pack takes {self.id} in {other.unit} ({other.place}), and no unit is converted."
            raise refusal(self.place_of("unit"), f'{message} Give it in {other.unit}, and leave "unit" out.')
        if self.require and other.require:
            message = f"the pack has a condition on {self.id} already ({other.require.place}), which must stay."
            raise refusal(self.place_of("require"), f"{message} Put yours on a parameter of your own.")
        kept = [key for key in _INHERITED if getattr(self, key) is None and getattr(other, key) is not None]
        own, theirs = self.written, other.written
        node = Fields(self.place, [*own.fields.items(), *((key, theirs.fields[key]) for key in kept)])
        values = [one for one in (self.value, self.require or other.require, self.valid) if one]
        origin = Origin(self.id, self.noun, self.pack, node, values)
        changes = {key: getattr(other, key) for key in kept}
        return self.model_copy(update={**changes, "written": Written(node, own.basis, origin)})

    @property
    def definition(self) -> Value | None:
        return self.value or _UNKNOWN

    def local_names(self) -> Collection[str]:
        return () if self.value and self.id in self.value.formula.names else (self.id,)

    def check(self, graph: Graph, problems: Problems) -> None:
        if self.otherwise and not (self.require or self.range):
            problems.error(self.place_of("otherwise"), '"otherwise" explains a condition. Add "require", or remove it.')
        if self.beyond and not self.valid:
            problems.error(self.place_of("beyond"), '"beyond" explains a condition. Add "valid", or remove it.')
        if self.value:
            self.check_given(self.value, problems)

    def check_given(self, value: Value, problems: Problems) -> None:
        """A plain number outside the range is an error whether or not anything reads it."""
        if value.formula.constant is not None and (fault := self._out_of_range(value.formula.constant)):
            problems.error(value.place, fault)

    def outputs(self, graph: Graph) -> Mapping[str, Kind]:
        return {"": self._kind}

    def unit_of(self, output: str) -> Title | None:
        return self.unit

    def verify(self, scope: Scope) -> None:
        try:
            scope.get(self.id)
        except Unknown:
            return

    def compute(self, scope: Scope, output: str) -> Array:
        value = scope.setting(self._kind)
        if value is None:
            value = self._own(scope)
        if self.range and scope.sampler is None:  # a distribution's far tail is no slip of the pen
            for number in (value.min(), value.max()) if value.ndim else [float(value)]:
                if fault := self._out_of_range(number):
                    raise refusal(self._place_of_value(scope), fault)
        if self.words or self.is_yes_no:
            self._name_the_word(scope, value)
        if self.require:
            self._enforce(scope, self.require, value)
        return value

    @property
    def _kind(self) -> Kind:
        if self.kind and not self.is_yes_no:
            return Kind(self.kind)
        return Kind.FREQUENCY if self.unit and is_per_year(str(self.unit)) else Kind.PLAIN

    def _spellings(self) -> list[tuple[str, str]]:
        found = []
        for id, word in (self.words or {}).items():
            texts = (id, *word.also, *((word.title.en, word.title.ko) if word.title else ()))
            found += [(str(id), plain_word(text)) for text in texts if text]
        return found

    def _own(self, scope: Scope) -> Array:
        if self.value is None:
            raise Unknown([self.id], self.place)
        value = scope.value(self.value, self._kind)
        if self.caution:
            scope.warn(self.place, say("{id}: {caution}", id=self.id, caution=self.caution))
        if self.valid and scope.sampler is None and not self._holds(scope, self.valid, value).all():
            warning = say(
                "{id} is worked out beyond where its formula holds ({condition}). {more}",
                id=self.id,
                condition=self.valid.text,
                more=self.beyond or "",
            )
            scope.warn(self.valid.place, warning)
        return value

    def _place_of_value(self, scope: Scope) -> Place:
        return scope.place_of_setting(self.id) or (self.value or self).place

    def _out_of_range(self, number: float) -> str | None:
        if self.range is None or self.range[0] <= number <= self.range[1]:
            return None
        unit = f" {self.unit}" if self.unit else ""
        remedy = self.otherwise or (f"Check that it is in{unit}." if unit else "Check the value.")
        return f"{self.id} is {number:g}, but can only be from {self.range[0]:g} to {self.range[1]:g}{unit}. {remedy}"

    def _name_the_word(self, scope: Scope, value: Array) -> None:
        numbers = range(1, len(self.words) + 1) if self.words else (0, 1)
        if not (np.isin(value, numbers).all() if value.ndim else float(value) in numbers):
            words = ", ".join(self.words or ("yes", "no"))
            raise refusal(self._place_of_value(scope), f"{self.id} takes a word, not a number. Write one of {words}.")
        if self.words and not value.ndim:
            scope.note(say("that is: {word}", word=self.word_at(float(value))))

    def _holds(self, scope: Scope, condition: Value, value: Array) -> Any:
        """A condition that cannot tell yet is not broken."""
        try:
            return condition.formula.evaluate(lambda name: value if name == self.id else scope.get(name)) > 0
        except Undecided:
            return np.True_

    def _enforce(self, scope: Scope, condition: Value, value: Array) -> None:
        holds = self._holds(scope, condition, value)
        if not holds.all():
            first = np.broadcast_to(value, holds.shape)[~holds].flat[0]
            cases = f" in {np.count_nonzero(~holds):,} of {holds.size:,} cases" if holds.ndim else ""
            raise refusal(
                self._place_of_value(scope),
                f"{self.id} is {first:g}{cases}, which breaks the condition {condition.text} ({condition.place}). "
                f"{self.otherwise or 'Give a value that meets it.'}",
            )


def _same_unit(one: Title, other: Title) -> bool:
    spellings = (text for text in (other.en, other.ko) if text)
    return any(conversion(str(one), text) == 1 for text in spellings)
