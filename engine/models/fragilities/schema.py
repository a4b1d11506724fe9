"""A fragility as it is written: curves of its own, a weighted combination of others, or a choice among others."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Annotated, NamedTuple, Self

from pydantic import Field, model_validator

from ...evaluation.graph import Graph
from ...evaluation.scope import Scope
from ...knowledge.base import Knowledge
from ...knowledge.fields import Many, Name, Number, link_to, split_names
from ...knowledge.located import Fields, Items, Text
from ...knowledge.messages import Title, say
from ...knowledge.problems import Problems, refusal
from ...knowledge.reading import Link, Reading, Value
from ...knowledge.records import Record
from ...methods.fragility import Estimate, Family, Lognormal, Threshold
from ...values.arrays import as_array
from ...values.nearest import suggestion
from ..fragility_studies import DerivedFrom, Provenance
from ..intensity import OnIntensity
from .states import UNDAMAGED, Case, State, check_order, fit_cases, read_cases

FragilityLink = Annotated[Link, link_to("fragilities")]

AMOUNTS = {"downtime": "recovery_days", "cost": "loss"}
"""Each expected amount, and the key that gives it by state."""
DEPTH = "depth"
_OWN_KEYS = ("measure", "unit", "observed", "no_damage_up_to", "no_damage_below", "clip")


class Outline(NamedTuple):
    """What holds for a fragility whatever the parameters."""

    intensity: str
    states: Mapping[str, Title]
    """Those of any of its models, from the mildest."""
    leaves: tuple[str, ...]
    """The models with curves of their own that it may come down to."""
    amounts: tuple[str, ...]


class Option(Record):
    shorthand = "use"

    when: Value | None = Field(None, description="A condition on parameters. The last option may do without.")
    use: FragilityLink


class Definition(Provenance, OnIntensity):
    """The keys of a fragility."""

    states: dict[Name, State] = Field({}, description="From the mildest to the worst.")
    observed: tuple[Case, ...] = Field((), description="Cases of damage to fit the states' curves to, or a table.")
    no_damage_up_to: Number | None = Field(None, description="There is no damage at this intensity or below it.")
    no_damage_below: Number | None = Field(None, description="Or there is none below it, but may be at it.")
    clip: tuple[Number, Number] | None = Field(None, description="An intensity outside [low, high] counts as that end.")
    combine: dict[FragilityLink, Value] = Field({}, description="Models with weights, or a list to weigh equally.")
    choose: tuple[Option, ...] = Field((), description="The first option whose condition holds is used.")
    valid: Many[Value] = Field((), description="Conditions outside which its use draws a warning.")
    recovery_days: dict[Name, Value] = Field({}, description="For each state.")
    loss: dict[Name, Value] = Field({}, description="For each state.")
    derived_from: DerivedFrom = Field({}, description="The studies that were combined into these curves.")

    @classmethod
    def prepare(cls, fields: Fields, reading: Reading) -> None:
        read_cases(fields, reading)
        if isinstance(members := split_names(fields.get("combine")), Items):
            names = [name for name in members if isinstance(name, Text)]
            if len(set(names)) != len(members):
                raise ValueError('under "combine", list each model once, or write "model: weight" pairs.')
            fields["combine"] = Fields(members.place, [(name, Text(f"1 / {len(names)}", name.place)) for name in names])

    @model_validator(mode="after")
    def _is_of_one_form(self) -> Self:
        if sum(map(bool, (self.states, self.combine, self.choose))) != 1:
            raise ValueError('give exactly one of "states", "combine" and "choose".')
        if any(option.when is None for option in self.choose[:-1]):
            raise ValueError('only the last option can do without "when": those after it would never be used.')
        if self.derived_from and abs((total := sum(share.weight for share in self.derived_from.values())) - 1) > 1e-6:
            raise ValueError(f'the weights under "derived_from" sum to {total:.8g}, not 1. Correct them.')
        if not self.states:
            if stray := [key for key in _OWN_KEYS if key in self.written.fields]:
                raise ValueError(f'"{stray[0]}" belongs to a model with "states" of its own. Move it there.')
            return self
        if self.intensity is None:
            raise ValueError('the key "intensity" is missing. Name the parameter that the curves are a function of.')
        if UNDAMAGED in self.states or not self.known:
            raise ValueError(
                f'give at least one state a curve, and name none "{UNDAMAGED}", which stands for no damage.'
            )
        if "observed" in self.written.fields and not self.observed:
            raise ValueError('there is no case under "observed". Add them, or give each state its curve.')
        if {state.curve == "fitted" for state in self.known.values()} != {bool(self.observed)}:
            raise ValueError('with "observed", list the states, as in [minor, major]; without it, give each its curve.')
        if None not in (self.no_damage_up_to, self.no_damage_below):
            raise ValueError('give "no_damage_up_to" or "no_damage_below", not both.')
        if self.clip and not 0 <= self.clip[0] < self.clip[1]:
            raise ValueError('"clip" is [low, high], with low from 0 and high above it.')
        return self

    def links(self, knowledge: Knowledge) -> Iterable[Link]:
        depth = knowledge.entries.get(DEPTH) if self.depth_range else None
        ranged = [Link.to(DEPTH, self.place_of("depth_range"))] if depth and depth.block == "parameters" else []
        return [*super().links(knowledge), *ranged]

    def check(self, graph: Graph, problems: Problems) -> None:
        self.check_intensity(graph, problems)
        outline = self.outline(graph)
        for key in AMOUNTS.values():
            amounts: Mapping[Text, Value] = getattr(self, key)
            for state in (state for state in amounts if state not in outline.states):
                problems.error(
                    state.place, f'fragility {self.id} has no state "{state}".{suggestion(state, outline.states)}'
                )
            known = dict.fromkeys(state for id in outline.leaves for state in graph.entry(id, Definition).known)
            if amounts and (missing := [state for state in known if state not in amounts]):
                problems.error(
                    self.place_of(key), f'"{key}" has nothing for {", ".join(missing)}. Give it, even if it is 0.'
                )

    def outline(self, graph: Graph) -> Outline:
        return graph.structure(self, self._outline)

    def family(self, scope: Scope) -> Family:
        """Its own curves. The scope is its own too."""
        assert self.intensity
        if self.observed:
            estimate = self.estimate(scope.graph)
            count = sum(case.count for case in self.observed)
            scope.note(
                say("beta, fitted to {count} cases by maximum likelihood", count=count), estimate.beta, cite=self
            )
            fitted = [Lognormal(as_array(median), as_array(estimate.beta)) for median in estimate.medians]
            curves = dict(zip(self.known, fitted, strict=True))
            for state, curve in curves.items():
                scope.note(say("median of {state}, fitted", state=state), curve.median)
            return Family(curves, self.to_own_unit(scope, self.intensity), self._harmless, self.clip)
        written = {name: state.written_curve(scope) for name, state in self.known.items()}
        check_order(self.known, written)
        return Family(written, self.to_own_unit(scope, self.intensity), self._harmless, self.clip)

    def estimate(self, graph: Graph) -> Estimate:
        return graph.structure(self, self._estimate)

    @property
    def known(self) -> dict[str, State]:
        return {str(name): state for name, state in self.states.items() if state.curve != "unknown"}

    @property
    def _harmless(self) -> Threshold | None:
        limit = self.no_damage_up_to if self.no_damage_below is None else self.no_damage_below
        return None if limit is None else Threshold(as_array(limit), inclusive=self.no_damage_below is not None)

    def _estimate(self, graph: Graph) -> Estimate:
        return fit_cases(self.observed, list(self.known), self.place_of("observed"))

    def _outline(self, graph: Graph) -> Outline:
        own = [name for name, key in AMOUNTS.items() if getattr(self, key)]
        if self.states:
            assert self.intensity
            titles = {str(name): state.title or Title(str(name)) for name, state in self.states.items()}
            return Outline(str(self.intensity), titles, (self.id,), tuple(own))
        links = list(self.combine) or [option.use for option in self.choose]
        members = [graph.entry(link, Definition).outline(graph) for link in links]
        intensity, titles = self.intensity or members[0].intensity, dict(members[0].states)
        for link, member in zip(links, members, strict=True):
            if member.intensity != intensity:
                message = f"{link} is a function of {member.intensity}, but fragility {self.id} of {intensity}."
                raise refusal(link.place, f"{message} Keep them apart, and join their results in a fault tree.")
            if (order := _merged(list(titles), list(member.states))) is None:
                raise refusal(
                    link.place,
                    f"the states of {link} ({', '.join(member.states)}) do not match those of the other models of "
                    f"{self.id} ({', '.join(titles)}). Give like states one name, and one order.",
                )
            titles = {state: titles.get(state) or member.states[state] for state in order}
        leaves = dict.fromkeys(leaf for member in members for leaf in member.leaves)
        amounts = [name for name in AMOUNTS if name in own or all(name in member.amounts for member in members)]
        return Outline(str(intensity), titles, tuple(leaves), tuple(amounts))


def _merged(one: Sequence[str], other: Sequence[str]) -> list[str] | None:
    """Both lists of states in one order. None if they share none, or disagree."""
    shared = [state for state in one if state in other]
    if not shared or shared != [state for state in other if state in one]:
        return None
    merged = list(one)
    for at, state in enumerate(other):
        if state not in merged:
            merged.insert(next((merged.index(later) for later in other[at:] if later in one), len(merged)), state)
    return merged
