"""An event tree as it is written: its checks, and what follows from its shape alone."""

from collections.abc import Hashable
from typing import cast

from pydantic import Field

from ...evaluation.contract.logic import Logic
from ...evaluation.contract.occurrences import Occurring
from ...evaluation.dependence import Composite, Ground
from ...evaluation.graph import Graph
from ...knowledge.fields import Name, Words
from ...knowledge.located import Text
from ...knowledge.problems import Problems
from ...knowledge.reading import Value
from ...values.nearest import suggestion
from ..outcomes import Outcome
from .branches import Steps, Twig, deciding, every_step, unfold


class Definition(Occurring, Composite):
    frequency: Value | None = Field(None, description="Initiating events per year.")
    steps: Steps = Field(min_length=1)
    outcomes: dict[Name, Outcome] = Field({}, description="Worked out in each sequence, with its branches' settings.")
    states: dict[Name, Words] = Field({}, description="The titles of the end states.")

    def check(self, graph: Graph, problems: Problems) -> None:
        ends = [twig for twig in self.root(graph).walk() if not twig.step]
        for name in self.outcome_names(graph):
            if lacking := next((twig for twig in ends if not self._outcome_given(twig, name)), None):
                problems.error(
                    lacking.branches[-1].place,
                    f"event tree {self.id}: sequence {lacking.path} has no outcome {name}. "
                    f'Give it one, or write the usual value under the tree\'s own "outcomes", as in "{name}: 0".',
                )
        for _, step in every_step(self.steps):
            for branch in step.branches.values():
                if self.states and branch.state and branch.state not in self.states:
                    remedy = suggestion(branch.state, self.states) or " Add it there."
                    problems.error(branch.state.place, f'"{branch.state}" is not among the tree\'s "states".{remedy}')

    def is_linear(self, output: str, graph: Graph) -> bool:
        is_ratio = output.startswith("expected.") and output.count(".") == 2
        is_yearly = output.partition(".")[0] in ("frequency", "annual")  # its frequency times another output
        return is_yearly or (not is_ratio and graph.structure(self, self._multiplies_out))

    def rests_on(self, output: str, graph: Graph) -> Ground:
        yearly = [self.frequency] if self.frequency and output.startswith(("frequency", "annual")) else []
        if output == "frequency":
            return Ground(values=yearly)
        kind, _, key = output.partition(".")
        steps = {id(fork.step): fork.step for fork in deciding(self.root(graph), lambda end: _counts(end, kind, key))}
        branches = [branch for step in steps.values() if step for branch in step.branches.values()]
        chances = [one.probability for one in branches if isinstance(one.probability, Value)]
        written = [*chances, *(value for one in branches for value in one.set.values())]
        tied = [f"{id}.probability" for branch in branches for id, _ in branch.when or ()]
        return Ground([self.id], [*yearly, *written], tied)

    def root(self, graph: Graph) -> Twig:
        return graph.structure(self, self._unfold)

    def outcome_names(self, graph: Graph) -> list[str]:
        branches = (branch for _, step in every_step(self.steps) for branch in step.branches.values())
        return list(dict.fromkeys(map(str, (*self.outcomes, *(name for one in branches for name in one.outcomes)))))

    def outcome(self, twig: Twig, name: str) -> Value:
        """As the sequence's last branch that has it gives it, or else as the tree does."""
        value = self._outcome_given(twig, name)
        assert value is not None
        return value

    def _outcome_given(self, twig: Twig, name: str) -> Value | None:
        key = cast("Text", name)
        for branch in reversed(twig.branches):
            if key in branch.outcomes:
                return branch.outcomes[key]
        return self.outcomes[key].value if key in self.outcomes else None

    def _multiplies_out(self, graph: Graph) -> bool:
        """A setting changes what is read. Written chances beside tied branches are divided by what those leave."""
        steps = [list(step.branches.values()) for _, step in every_step(self.steps)]
        for branches in steps:
            is_mixed = any(one.when for one in branches) and any(isinstance(one.probability, Value) for one in branches)
            if is_mixed or any(one.set for one in branches):
                return False
        logic = Logic(graph, [id for branches in steps for branch in branches for id, _ in branch.when or ()])
        return all(entry.is_plain(graph) for entry in logic.entries.values())

    def _unfold(self, graph: Graph) -> Twig:
        return unfold(self.steps, self.place)

    def state_names(self, graph: Graph) -> list[str]:
        reached = (twig.state for twig in self.root(graph).walk() if not twig.step)
        return list(dict.fromkeys(map(str, filter(None, (*self.states, *reached)))))


def _counts(end: Twig, kind: str, key: str) -> Hashable:
    """What a sequence means for an output. For an amount, each means something else."""
    if kind == "sequence":
        return f"{end.path}.".startswith(f"{key}.")
    return end.state == key if kind in ("state", "frequency") else end
