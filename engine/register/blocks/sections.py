"""Stretches of the alignment, each with its facts, its sources and what has been seen in it."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from ...evaluation.contract.model import Model
from ...evaluation.graph import Graph
from ...knowledge.base import Knowledge
from ...knowledge.chainages import metres as metres
from ...knowledge.entries import Entry
from ...knowledge.fields import Label, Number, Parsed, Words, link_to
from ...knowledge.located import Fields, Node, Text
from ...knowledge.matrix import Matrix
from ...knowledge.messages import LANGUAGES, Title
from ...knowledge.problems import Problems
from ...knowledge.reading import Link
from ...knowledge.records import Record
from ...knowledge.scalars import scalar
from ...models.causes.network import network_of
from ...models.causes.schema import NODES, OBSERVES
from ...models.taxonomy import SourceLink
from ...values.words import yes_or_no
from .ground_types import Facts, GroundType

_ROUNDING = 0.0051
"""Shares as reports round them, such as three of 33.3%, still make a whole."""


def _metres(node: Node, _: object) -> float:
    return metres(scalar(node, "a chainage"))


def _yes_or_no(node: Node, _: object) -> bool:
    text = scalar(node, "yes or no")
    if (number := yes_or_no("").number_of(text)) is None:
        raise ValueError(f'write yes or no, not "{text}". Leave out what has not been looked at.')
    return bool(number)


YesOrNo = Annotated[bool, Parsed(_yes_or_no)]


def _without_blanks(node: Any) -> Any:
    return Fields(node.place, [pair for pair in node.items() if pair[1] != ""]) if isinstance(node, Fields) else node


def _shares(node: Any) -> Any:
    """One ground may stand alone."""
    return Fields(node.place, [(node, Text("1", node.place))]) if isinstance(node, Text) else _without_blanks(node)


Chainage = Annotated[float, Parsed(_metres)]
_Observed = Annotated[
    dict[Annotated[Link, link_to(*NODES, relation=OBSERVES)], YesOrNo],
    BeforeValidator(_without_blanks),
]


def chainage(metres: float) -> str:
    kilometres, rest = divmod(round(abs(metres), 2), 1000)
    return f"{'-' if metres < 0 else ''}{kilometres:.0f}+{rest:06.2f}".rstrip("0").rstrip(".")


class Overruling(Record):
    present: YesOrNo
    reason: Words


class Site(Facts):
    observed: _Observed = Field({}, description="Sources and accidents that have been seen (yes), or seen not (no).")
    overrule: dict[SourceLink, Overruling] = Field({}, description="Sources that are present or not, whatever else.")


class Ground(Site):
    """One ground of a mix."""

    shorthand = "share"

    share: Annotated[Number, Field(ge=0)] = Field(description="Of the section's length.")

    @property
    def is_described(self) -> bool:
        return bool(self.set or self.sources or self.title)


class Section(Site, Model):
    block = "sections"
    noun = "section"
    any_id = True
    spare_columns = "set"

    start: Chainage = Field(alias="from", description="1+250, 1K+250 or 1250.")
    end: Chainage = Field(alias="to")
    ground: Words | None = Field(None, description="Shown on the alignment strip.")
    mix: Annotated[dict[Label, Ground], BeforeValidator(_shares)] = Field({}, description="Ground types, by share.")

    @model_validator(mode="after")
    def _adds_up(self) -> Self:
        if self.end <= self.start:
            raise ValueError(f'it ends at {chainage(self.end)}, not after its start. Check "from" and "to".')
        if self.mix and abs((total := sum(one.share for one in self.mix.values())) - 1) > _ROUNDING:
            raise ValueError(
                f'the shares of its "mix" come to {total * 100:g}%. Make them 100%, and write each with its sign: 30%.'
            )
        return self

    @classmethod
    def spare_names(cls, entries: Mapping[str, Entry], matrix: Matrix) -> Collection[str]:
        return [id for id, entry in entries.items() if entry.block == "parameters"]

    @property
    def key(self) -> str:
        """Its id, and for one ground of a mix that ground's name too."""
        return self.id

    @property
    def share(self) -> float:
        return 1.0

    @cached_property
    def parts(self) -> "Sequence[Section]":
        """One for each ground of its mix. Without one, itself."""
        whole = vars(self)
        return [Part.model_construct(**whole, name=name) for name, one in self.mix.items() if one.share] or [self]

    @property
    def length(self) -> float:
        return (self.end - self.start) * self.share

    def layers(self, graph: Graph) -> Sequence[Facts]:
        """What describes it, from the weakest."""
        return [self]

    def links(self, knowledge: Knowledge) -> Iterable[Link]:
        types = knowledge.of(GroundType)
        named = (name for name, ground in self.mix.items() if name in types or not ground.is_described)
        return [*super().links(knowledge), *(Link.to(name, name.place, "ground_types") for name in named)]

    def check(self, graph: Graph, problems: Problems) -> None:
        if self.pack:
            problems.error(self.place, "a pack cannot have sections. Move them to the project.")
        for site in (self, *self.mix.values()):
            site.check_ranges(graph, problems)
        for part in self.parts if self.mix or self.overrule else ():
            self._check_layers(part.layers(graph), graph, problems)
        for id in (id for id, holds in self.observed.items() if holds and len(self.parts) > 1):
            message = f"section {self.id} is a mix of grounds, and {id} may have been seen in any of them."
            problems.error(id.place, f'{message} Put "observed" under the one where it was.')

    def _check_layers(self, layers: Sequence[Facts], graph: Graph, problems: Problems) -> None:
        listed = network_of(graph.knowledge).with_groups(id for layer in layers for id in layer.sources)
        for site in (layer for layer in layers if isinstance(layer, Site)):
            for id in (id for id, ruling in site.overrule.items() if not ruling.present and id in listed):
                problems.error(id.place, f"section {self.id} lists {id}, and also overrules it as absent. Keep one.")
        for kind in (layer for layer in layers if isinstance(layer, GroundType)):
            for name in sorted(kind.set.keys() & self.set.keys() - layers[-1].set.keys()):
                problems.error(
                    self.set[name].place,
                    f"section {self.id} sets {name}, and so does its ground {kind.id} ({kind.set[name].place}). "
                    f'To give that ground another value here, put "set" under {kind.id} in the "mix".',
                )


class Part(Section):
    """One ground of a mixed section. It lies anywhere in the section, and takes its share of the length."""

    name: Label

    @property
    def key(self) -> str:
        return f"{self.id}/{self.name}" if self.share < 1 else self.id

    @property
    def label(self) -> Title:
        whole, ground = super().label, self.mix[self.name].title or Title(self.name)
        return Title(*(f"{whole.in_language(code)}, {ground.in_language(code)}" for code in LANGUAGES))

    @property
    def share(self) -> float:
        return self.mix[self.name].share / sum(one.share for one in self.mix.values())

    @cached_property
    def parts(self) -> Sequence[Section]:
        return [self]

    def layers(self, graph: Graph) -> Sequence[Facts]:
        kind = graph.knowledge.of(GroundType).get(self.name)
        return [self, *([kind] if kind else []), self.mix[self.name]]
