"""What the works have seen in each section, and what it does to the chances there, with the controls in place."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from ...evaluation.contract.logic import Logic
from ...evaluation.scope import Scope
from ...knowledge.entries import Entry
from ...knowledge.messages import say
from ...knowledge.problems import Problems
from ...models.causes.chances import evidence_in, require_possible
from ...models.causes.schema import Cause, observation_of
from ...models.causes.standing import before_evidence
from ...models.causes.wiring import wiring_of
from ...values.frozen import frozen
from ..blocks.controls import Control
from ..blocks.sections import Section
from ..situations import Situations
from ..survey.presence import survey_of
from .numbers import blame, causes_at_work, mean_chance

_CAUSES = 3


class Shift(NamedTuple):
    entry: Entry
    before: float | None
    after: float
    likeliest: Sequence[tuple[Entry, float]]
    """For an accident: its causes, each with its chance if the accident happens."""


@frozen(eq=False)
class Evidence:
    section: Section
    observed: Sequence[tuple[Entry, bool]]
    shifts: Sequence[Shift]


def weigh_evidence(situations: Situations, problems: Problems) -> list[Evidence]:
    survey, found = survey_of(situations), []
    in_place = [one for one in situations.graph.knowledge.of(Control).values() if one.status == "in_place"]
    for section in filter(None, survey.places) if wiring_of(situations.graph).network.observed else ():
        scope = situations.scope(section, [one for one in in_place if one.applies_in(section.id)])
        if not (observed := evidence_in(scope)):
            continue
        with problems.collect():
            scope.aside(partial(require_possible, scope))
            entries = situations.graph.entries
            seen = [(entries[id], holds) for id, holds in observed]
            found.append(Evidence(section, seen, _shifts(scope, dict(observed))))
            _warn_of_models_left_out(scope, [id for id, _ in observed], problems)
    return found


def _shifts(scope: Scope, observed: dict[str, bool]) -> list[Shift]:
    """The accidents, and the sources that the evidence moves."""
    graph, found = scope.graph, []
    live = wiring_of(graph).network.live
    for id, node in graph.knowledge.of(Cause).items():
        if id not in live or (after := mean_chance(scope, id)) is None:
            continue
        before = mean_chance(before_evidence(scope), id)
        if node.block == "accidents" and (after or before):
            causes = blame(scope, id, causes_at_work(scope, id)) or {}
            ranked = sorted(causes.items(), key=lambda pair: -pair[1])[:_CAUSES]
            found.append(Shift(node, before, after, [(graph.entries[one], share) for one, share in ranked if share]))
        elif id in observed or before is None or abs(after - before) > 0.005 * before:
            found.append(Shift(node, before, after, ()))
    return sorted(found, key=lambda shift: shift.entry.block == "accidents")


def _warn_of_models_left_out(scope: Scope, observed: Sequence[str], problems: Problems) -> None:
    """Evidence reaches whatever reads a node. A fault tree or a limit state that is read directly keeps its number."""
    graph = scope.graph
    under = {id for id, entry in Logic(graph, observed).entries.items() if not isinstance(entry, Cause)}
    for id, risk in graph.entries.items() if under else ():
        if risk.block != "risks":
            continue
        for name in {name.partition(".")[0] for value in risk.values for name in value.formula.names}:
            behind = graph.upstream([name])
            if (shared := sorted(behind & under)) and not any(isinstance(graph.entries[one], Cause) for one in behind):
                warning = say(
                    "What is observed bears on {model}, but risk {risk} reads that directly, and so takes no account "
                    "of it. Give a source that chance, and let the risk read the source.",
                    model=shared[0],
                    risk=id,
                )
                problems.warn(scope.place_of_setting(observation_of(observed[0])) or risk.place, warning)
