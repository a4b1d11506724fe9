"""Groups of like components that one cause can fail together."""

from collections.abc import Iterator, Mapping
from functools import partial, reduce
from itertools import combinations
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from .. import limits
from ..evaluation.contract.logic import Logic
from ..evaluation.contract.occurrences import Occurring, Trials
from ..evaluation.graph import Graph
from ..evaluation.scope import Scope
from ..knowledge.base import Knowledge
from ..knowledge.fields import AnyCase, Many, Name, Several
from ..knowledge.messages import LANGUAGES, Message, Title, say
from ..knowledge.problems import Problems, refusal
from ..knowledge.reading import Value
from ..methods.trees import common_cause
from ..values.arrays import Array, Flags, as_array
from ..values.kinds import Kind
from ..values.nearest import suggestion

_SLACK = 1e-3
"""How far from 1 the factors may sum, since published ones are rounded."""


class CommonCause(Occurring):
    """Its members depend on it, not it on them: so whatever uses a member follows the group's factors."""

    block = "common_causes"
    noun = "common-cause group"

    members: Several[Name] = Field(
        description="Events that all have the same probability: their total, from any cause."
    )
    beta: Value | None = Field(None, description="The fraction of a member's failures in which all members fail.")
    mgl: Many[Value] = Field((), description="Multiple Greek letters: beta, gamma, delta and so on.")
    alpha: Many[Value] = Field((), description="Of all failure events, the fraction with 1, 2, ... members.")
    phi: Many[Value] = Field((), description="Q_k / Q for 1, 2, ... members, as Open-PSA defines it.")
    testing: Annotated[Literal["non_staggered", "staggered"], AnyCase] | None = Field(
        None, description="For alpha factors; non_staggered by default."
    )

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        size = len(self.members)
        if sum(map(bool, (self.beta, self.mgl, self.alpha, self.phi))) != 1:
            raise ValueError('give one of "beta", "mgl", "alpha" and "phi".')
        if size < 2 or len(set(self.members)) < size:
            raise ValueError('list two or more "members", each once.')
        if not self.beta and size > limits.COMMON_CAUSE_MEMBERS:
            raise ValueError(f'this model takes at most {limits.COMMON_CAUSE_MEMBERS} members. Use "beta" for more.')
        if len(self.mgl) >= size:
            raise ValueError(f'{size} members take at most {size - 1} of the "mgl" factors. Remove the last ones.')
        if len(self.alpha or self.phi) not in (0, size):
            raise ValueError(f"{size} members take {size} factors: for one member failing, for two, and so on.")
        if self.testing and not self.alpha:
            raise ValueError('"testing" only goes with "alpha". Remove it.')
        return self

    def check(self, graph: Graph, problems: Problems) -> None:
        knowledge = graph.knowledge
        for member in self.members:
            entry = graph.entries.get(member)
            if (first := knowledge.derived(groups_by_member)[member]) is not self:
                problems.error(member.place, f"{member} is in group {first.id} too, at {first.place}. Keep it in one.")
            elif entry and entry.block != "events":
                problems.error(
                    member.place, f'"{member}" is not among the events: it is the {entry.noun} at {entry.place}.'
                )
            elif not entry and knowledge.is_whole and member not in knowledge.broken:
                remedy = suggestion(member, [id for id, one in graph.entries.items() if one.block == "events"])
                problems.error(member.place, f'"{member}" is not defined among the events.{remedy or " Define it."}')

    def occurs(self, output: str, graph: Graph) -> bool:
        """It is played out through its members, which it ties together. Its own outputs are mere shares."""
        return False

    def verify(self, scope: Scope) -> None:
        scope.once(self.shares)

    def outputs(self, graph: Graph) -> Mapping[str, Kind]:
        sizes = {len(members) for members in self.sets_with(self.members[0])}
        return {f"share.of_{size}": Kind.PLAIN for size in sorted(sizes)}

    def compute(self, scope: Scope, output: str) -> Array:
        return scope.once(self.shares)[int(output.removeprefix("share.of_"))]

    def express(self, logic: Logic, member: str) -> int:
        """A member fails if any cause does that fails a set with it. Each such cause is a variable."""
        return logic.circuit.any_of(
            logic.variable(
                members,
                self._title_of(logic.graph, members),
                partial(self._chance, [one for one in members if one in logic.entries], len(members)),
            )
            for members in self.sets_with(member)
        )

    def fails(self, scope: Scope, member: str, total: Array, trials: Trials) -> Flags:
        """Whether a member, whose chance from any cause is `total`, fails in each trial. The scope is the group's."""
        shares = scope.once(self.shares)
        causes = (trials.uniform(" & ".join(some)) < total * shares[len(some)] for some in self.sets_with(member))
        return reduce(np.logical_or, causes)

    def sets_with(self, member: str) -> Iterator[tuple[str, ...]]:
        """Each set of members that one cause fails, if this one is in it."""
        size, members = len(self.members), tuple(map(str, self.members))
        if self.beta:
            yield from ((member,), members)
            return
        for count in range(1, (len(self.mgl) + 1 if self.mgl else size) + 1):
            yield from (some for some in combinations(members, count) if member in some)

    def shares(self, scope: Scope) -> Mapping[int, Array]:
        """Q_k / Q, by the number k of members that the cause fails."""
        size = len(self.members)
        if self.beta:
            beta = scope.value(self.beta, Kind.PROBABILITY)
            return {1: 1 - beta, size: beta}
        factors = [scope.value(factor, Kind.PROBABILITY) for factor in self.mgl or self.alpha or self.phi]
        if self.mgl:
            return dict(enumerate(common_cause.multiple_greek_letters(factors, size), 1))
        total, key = as_array(sum(factors)), "alpha" if self.alpha else "phi"
        if (wrong := np.abs(total - 1) > _SLACK).any():
            raise refusal(
                self.place_of(key),
                f"{self.noun} {self.id}: the {key} factors sum to {total[wrong].flat[0]:.6g}, not to 1. "
                "Correct them, or write the first as 1 less the others.",
            )
        if self.alpha:
            model = common_cause.by_fraction if self.testing == "staggered" else common_cause.alpha_factors
            factors = model(factors, size)
        return dict(enumerate(factors, 1))

    def _chance(self, asked: list[str], size: int, scope: Scope) -> Array:
        """Of a cause that fails `size` members, among which are those `asked` for."""
        total = scope.get(f"{asked[0]}.probability")
        for other in asked[1:]:
            if not np.allclose(total, scope.get(f"{other}.probability"), rtol=1e-9, atol=0):
                raise refusal(
                    next(member.place for member in self.members if member == other),
                    f"{self.noun} {self.id}: {asked[0]} and {other} differ in probability, but the model is for like "
                    "components. Give both the same number; if it is uncertain, define one parameter and name it in "
                    "both.",
                )
        return total * scope.get(f"{self.id}.share.of_{size}")

    def _title_of(self, graph: Graph, members: tuple[str, ...]) -> Message:
        if len(members) == len(self.members):
            return say("Common cause of all: {group}", group=self.label)
        labels = [graph.entries[id].label for id in members]
        if len(labels) == 1:
            return say("{event} (alone)", event=labels[0])
        joined = Title(*(", ".join(label.in_language(language) for label in labels) for language in LANGUAGES))
        return say("Common cause of: {events}", events=joined)


def groups_by_member(knowledge: Knowledge) -> Mapping[str, CommonCause]:
    groups = list(knowledge.of(CommonCause).values())
    return {member: group for group in reversed(groups) for member in group.members}
