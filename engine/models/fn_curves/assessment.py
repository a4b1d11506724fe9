"""What an F-N curve by dose shows besides its verdict: its inputs, its scenarios, and the worst of them as charts."""

from collections.abc import Sequence
from typing import NamedTuple

from ...evaluation.scope import Scope
from ...evaluation.trace import Trace, walk
from ...knowledge.messages import Title
from ...values.frozen import frozen
from ...values.kinds import Kind
from ..evacuations.model import Evacuation
from ..evacuations.view import DoseView
from ..event_trees.branches import Twig, every_step
from ..event_trees.model import EventTree
from ..fires import SLOWEST_TESTED, Fire
from ..parameters import Parameter
from .accidents import Accident, evacuations_in
from .schema import Curve

_LISTED, _CHARTS = 12, 2


class Input(NamedTuple):
    id: str
    title: Title
    value: float
    is_chance: bool
    word: Title | None
    unit: Title | None
    distribution: str | None
    basis: Title | None
    is_own: bool
    """Whether the project gives it, rather than a pack."""


class Scenario(NamedTuple):
    """A sequence, or all the sequences through one branch."""

    titles: Sequence[Title]
    frequency: float
    deaths: float
    """Expected, in each such fire."""
    share: float | None
    """Of the expected deaths per year."""


class Pictured(NamedTuple):
    scenario: Scenario
    dose: DoseView


@frozen
class Assessment:
    inputs: Sequence[Input]
    fires: float
    """Per year."""
    count: int
    branches: Sequence[Scenario]
    """Each under the titles of its step and of itself."""
    leading: Sequence[Scenario]
    pictured: Sequence[Pictured]
    is_screening: bool
    in_slow_air: float
    """The share of the deaths that comes from the built-in smoke model in air too slow for it to have been tested."""
    tables: Sequence[str]


class _Run(NamedTuple):
    twig: Twig
    scope: Scope
    evacuation: Evacuation | None
    frequency: float
    deaths: float

    @property
    def annual(self) -> float:
        return self.frequency * self.deaths


def assess(scope: Scope, curve: Curve, accidents: Sequence[Accident], read: Trace) -> Assessment | None:
    """None unless some evacuation is by dose. `read` is the derivation of the accidents."""
    graph = scope.graph
    upstream = (graph.entries[id] for id in sorted(graph.upstream(curve.event_trees)))
    by_dose = [one for one in upstream if isinstance(one, Evacuation) and one.is_by_dose]
    if not by_dose:
        return None
    trees, runs = [graph.entry(id, EventTree) for id in curve.event_trees], []
    sequences = ((tree, one) for tree in trees for one in tree.sequences(scope.of(tree.id)))
    for (tree, (twig, inner, _)), accident in zip(sequences, accidents, strict=True):
        named = evacuations_in(graph, tree.outcome(twig, curve.outcome))
        evacuation = next((one for one in named if one.is_by_dose), None)
        runs.append(_Run(twig, inner, evacuation, float(accident.frequency), float(accident.crowd.tail[1:].sum())))
    total = sum(run.annual for run in runs)
    ranked = sorted(runs, key=lambda run: (run.annual, run.frequency), reverse=True)
    pictured = [run for run in ranked if run.evacuation and run.frequency]
    pictured = [*pictured[:1], *sorted(pictured[1:], key=lambda run: -run.deaths)[: _CHARTS - 1]]
    tables = [table.conditions for one in by_dose for table in one.smoke.tables]
    tables += [one.smoke.conditions for one in by_dose if one.smoke.conditions]
    return Assessment(
        _inputs(scope, trees, read),
        sum(run.frequency for run in runs),
        len(runs),
        _by_branch(runs, total),
        [_scenario([one.label for one in run.twig.trail], [run], total) for run in ranked[:_LISTED] if run.annual],
        [_pictured(run, total) for at, run in enumerate(pictured) if not at or run.deaths > pictured[0].deaths],
        any(one.smoke.fire for one in by_dose),
        sum(run.annual for run in runs if run.annual and _is_in_slow_air(run)) / total if total else 0,
        [table.name for table in tables],
    )


def _scenario(titles: Sequence[Title], runs: Sequence[_Run], total: float) -> Scenario:
    frequency, annual = sum(run.frequency for run in runs), sum(run.annual for run in runs)
    return Scenario(titles, frequency, annual / frequency if frequency else 0, annual / total if total else None)


def _by_branch(runs: Sequence[_Run], total: float) -> list[Scenario]:
    """Branches with the same titles count as one, wherever they are in the tree."""
    steps: dict[Title, dict[Title, list[_Run]]] = {}
    depths: dict[Title, int] = {}
    for run in runs:
        for depth, twig in enumerate(run.twig.trail):
            assert twig.parent and twig.parent.step
            title = twig.parent.step.title or Title(str(twig.parent.step_name))
            steps.setdefault(title, {}).setdefault(twig.label, []).append(run)
            depths[title] = max(depth, depths.get(title, 0))
    ordered = sorted(steps, key=depths.__getitem__)
    return [_scenario([step, title], own, total) for step in ordered for title, own in steps[step].items()]


def _pictured(run: _Run, total: float) -> Pictured:
    assert run.evacuation is not None
    scenario = _scenario([one.label for one in run.twig.trail], [run], total)
    return Pictured(scenario, run.evacuation.dose_view(run.scope.of(run.evacuation.id)))


def _is_in_slow_air(run: _Run) -> bool:
    if not (run.evacuation and (fire := run.evacuation.smoke.fire)):
        return False
    return bool(abs(run.scope.graph.entry(fire, Fire).flow(run.scope.of(fire)).air_speed) < SLOWEST_TESTED)


def _inputs(scope: Scope, trees: Sequence[EventTree], read: Trace) -> list[Input]:
    """The parameters that were read, without those that the trees' branches set or that merely follow from others.

    An assumed formula is an input too, as is the cross-section from the lanes, if it is the same in every scenario.
    """
    branches = (one for tree in trees for _, step in every_step(tree.steps) for one in step.branches.values())
    varied = {name for branch in branches for name in branch.set}
    steps = {step.entry: step for step in walk([read]) if step.output == "" and step.entry not in varied}
    by_scenario = {id for id in steps if id and varied & scope.graph.upstream([id])}
    found = []
    for entry in sorted(scope.graph.knowledge.of(Parameter).values(), key=lambda entry: entry.place):
        step = steps.get(entry.id)
        if step is None or step.value is None:
            continue
        is_own, value = not entry.pack or step.override is not None, float(step.value)
        follows = any(child.output is not None and child.entry != entry.id for child in step.children)
        if is_own or not follows or (step.is_assumed and entry.id not in by_scenario):
            word, spread = entry.word_at(value) if entry.vocabulary else None, step.formula if step.draws else None
            is_chance = step.kind is Kind.PROBABILITY
            found.append(Input(entry.id, entry.label, value, is_chance, word, step.unit, spread, step.basis, is_own))
    return found
