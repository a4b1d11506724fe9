"""Event trees: what can follow an initiating event, how likely each sequence is, and what it leads to."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import NamedTuple

import numpy as np

from ...evaluation.contract.occurrences import Case, Trials, Trigger
from ...evaluation.graph import Graph
from ...evaluation.scope import Scope
from ...knowledge.messages import Message, Title, say
from ...knowledge.problems import Problems
from ...values.arrays import Array, Flags, as_array
from ...values.kinds import Kind
from ..initiators import Initiator
from .branches import Twig
from .branching import Chances, chances_along, scopes_along
from .overruled import warn_of_overruled
from .schema import Definition
from .sharing import warn_of_sharing
from .trials import paths_taken
from .view import EventTreeView, Figures, Total, build_view


class Sequence(NamedTuple):
    twig: Twig
    scope: Scope
    """With the `set` of all its branches."""
    probability: Array


class EventTree(Definition):
    block = "event_trees"
    noun = "event tree"

    def outputs(self, graph: Graph) -> Mapping[str, Kind]:
        outcomes, states = self.outcome_names(graph), self.state_names(graph)
        outputs = {f"expected.{name}": Kind.PLAIN for name in outcomes}
        outputs |= {f"sequence.{twig.path}": Kind.PROBABILITY for twig in self.root(graph).walk() if twig.parent}
        outputs |= {f"state.{state}": Kind.PROBABILITY for state in states}
        outputs |= {f"expected.{name}.{state}": Kind.PLAIN for name in outcomes for state in states}
        if self.frequency:
            yearly = ("frequency", *(f"frequency.{one}" for one in states), *(f"annual.{one}" for one in outcomes))
            outputs |= dict.fromkeys(yearly, Kind.FREQUENCY)
        return outputs

    def unit_of(self, output: str) -> Title | None:
        kind, *keys = output.split(".")
        return next((one.unit for name, one in self.outcomes.items() if kind == "expected" and name == keys[0]), None)

    def compute(self, scope: Scope, output: str) -> Array:
        kind, _, key = output.partition(".")
        if output == "frequency":
            assert self.frequency is not None
            return scope.value(self.frequency, Kind.FREQUENCY)
        if kind in ("annual", "frequency"):
            each = scope.get(f"{self.id}.{'expected' if kind == 'annual' else 'state'}.{key}")
            return scope.get(f"{self.id}.frequency") * each
        if kind == "sequence":
            return self._along(scope, key)
        if kind == "state":
            ending = [one for one in self.sequences(scope) if one.twig.state == key]
            for one in ending:
                scope.note(say("sequence {path}", path=one.twig.path), one.probability, Kind.PROBABILITY)
            return as_array(np.minimum(sum(one.probability for one in ending), 1))
        return self._expected(scope, *key.split("."))

    def verify(self, scope: Scope) -> None:
        problems = Problems()
        with problems.collect():
            scope.once(self._chances)
        for output in ("frequency", *(f"expected.{name}" for name in self.outcome_names(scope.graph))):
            if self.kind_of(output, scope.graph):
                with problems.collect():
                    scope.get(f"{self.id}.{output}")
        problems.raise_errors()

    def view(self, scope: Scope) -> EventTreeView:
        def number(output: str) -> float | None:
            return float(scope.get(f"{self.id}.{output}")) if self.kind_of(output, scope.graph) else None

        names, chances = self.outcome_names(scope.graph), scope.once(self._chances)
        amounts = {
            one.twig: [float(one.scope.value(self.outcome(one.twig, name))) for name in names]
            for one in self.sequences(scope)
        }
        titles: dict[str, Title | Message] = {name: Title(name) for name in names}
        for name, outcome in self.outcomes.items():
            title = outcome.title or titles[name]
            titles[name] = say("{title} ({unit})", title=title, unit=outcome.unit) if outcome.unit else title
        states = {str(name): title for name, title in self.states.items()}
        states = {state: states.get(state) or Title(state) for state in self.state_names(scope.graph)}
        return build_view(
            self.root(scope.graph),
            Figures(chances, amounts, states),
            number("frequency"),
            [Total(titles[one], number(f"expected.{one}"), number(f"annual.{one}")) for one in names],
            [Total(title, number(f"state.{one}"), number(f"frequency.{one}")) for one, title in states.items()],
        )

    def occurs(self, output: str, graph: Graph) -> bool:
        return output.partition(".")[0] in ("sequence", "state", "frequency")

    def holds(self, scope: Scope, output: str, trials: Trials) -> Flags:
        kind, _, key = output.partition(".")
        held = np.full(trials.uniform(self.id).shape, not key)
        for twig, _, here in self._paths_taken(scope, trials) if key else ():
            if twig.path == key if kind == "sequence" else not twig.step and twig.state == key:
                held |= here
        return held & self._initiator(scope).holds(trials) if kind == "frequency" else held

    def triggers(self, scope: Scope, output: str) -> Mapping[str, Trigger]:
        return self._initiator(scope).triggers() if output.startswith("frequency") else {}

    def chance_given(self, scope: Scope, output: str, rarity: Array) -> Array | None:
        kind, _, state = output.partition(".")
        chance = self._initiator(scope).chance_given(rarity) if kind == "frequency" else None
        return chance * scope.get(f"{self.id}.state.{state}") if state and chance is not None else chance

    def has_cases(self, output: str) -> bool:
        return output.startswith("expected.")

    def cases(self, scope: Scope, output: str) -> list[Case]:
        name, _, state = output.removeprefix("expected.").partition(".")
        whole = scope.get(f"{self.id}.state.{state}") if state else as_array(1)
        return [
            Case(
                one.twig.caption,
                one.twig.branches[-1].place,
                one.probability / np.where(whole > 0, whole, 1),
                one.scope.value(self.outcome(one.twig, name)),
            )
            for one in self.sequences(scope)
            if state in ("", one.twig.state)
        ]

    def mean_when(self, output: str, occurrence: str) -> str:
        kind, _, state = occurrence.partition(".")
        return ".".join([*output.split(".")[:2], state]) if state and kind in ("frequency", "state") else output

    def case_in(self, scope: Scope, output: str, trials: Trials) -> Array:
        name, _, state = output.removeprefix("expected.").partition(".")
        amounts = np.full(trials.uniform(self.id).shape, np.nan)
        for twig, inner, here in self._paths_taken(scope, trials):
            if not twig.step and state in ("", twig.state):
                amounts = np.where(here, inner.value(self.outcome(twig, name)), amounts)
        return amounts

    def sequences(self, scope: Scope) -> Iterator[Sequence]:
        chances = scope.once(self._chances)
        for twig, inner in scopes_along(scope, self.id, self.root(scope.graph)).items():
            if not twig.step:
                yield Sequence(twig, inner, chances[twig.path].reached)

    def _initiator(self, scope: Scope) -> Initiator:
        assert self.frequency is not None
        return Initiator(scope, self.id, self.frequency)

    def _paths_taken(self, scope: Scope, trials: Trials) -> Iterator[tuple[Twig, Scope, Flags]]:
        return paths_taken(scope, self.id, self.root(scope.graph), scope.once(self._chances), trials)

    def _chances(self, scope: Scope) -> dict[str, Chances]:
        work = partial(chances_along, scope, self.id, self.root(scope.graph))
        chances = scope.step(say("the branches of {tree}", tree=self.id), work, self)[0]
        warn_of_sharing(scope, self)
        warn_of_overruled(scope, self)
        return chances

    def _along(self, scope: Scope, path: str) -> Array:
        chances, names = scope.once(self._chances), path.split(".")
        for at, name in enumerate(names, 1):
            scope.note(say("branch {name}", name=name), chances[".".join(names[:at])].given, Kind.PROBABILITY)
        return chances[path].reached

    def _expected(self, scope: Scope, name: str, state: str | None = None) -> Array:
        """The sum of probability times outcome; with a state, the mean over the sequences that end in it."""
        total = as_array(0)
        for one in self.sequences(scope):
            if state in (None, one.twig.state):
                total = total + self._contribution(scope, one, name)
        with np.errstate(invalid="ignore"):
            return total / scope.get(f"{self.id}.state.{state}") if state else total

    def _contribution(self, scope: Scope, sequence: Sequence, name: str) -> Array:
        def work() -> Array:
            scope.note(say("probability"), sequence.probability, Kind.PROBABILITY)
            return as_array(sequence.probability * sequence.scope.value(self.outcome(sequence.twig, name)))

        part, step = scope.step(say("sequence {path}", path=sequence.twig.path), work)
        step.value = (
            part if scope.ndim == 0 else None
        )  # an array for each of thousands of sequences is too much to keep
        step.kind = Kind.SCORE if step.children[-1].kind is Kind.SCORE else Kind.PLAIN
        return part
