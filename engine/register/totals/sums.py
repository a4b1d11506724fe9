"""The expected totals, for the project, each phase and each owner. They are the sums of the rows' own numbers."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ...evaluation.scope import Scope
from ...knowledge.messages import Title
from ...values.frozen import frozen
from ..blocks.phases import Phase
from ..plan.appraisal import Appraisal
from ..plan.choice import Plan
from ..plan.losses import sign_of
from ..plan.merits import Merit
from ..rows import Row, Stage

INITIAL, CURRENT, PLAN, RESIDUAL = "initial", "current", "plan", "residual"
PROJECT, PHASE, OWNER = "project", "phase", "owner"


class Part(NamedTuple):
    """Some of the risks. An empty name stands for those that have no phase, or no owner."""

    kind: str
    name: str = ""


@frozen
class Account:
    part: Part
    title: Title | None
    years: float | None
    """Of a phase."""
    means: Mapping[str, Mapping[str, float]]
    """By scale, then by stage."""
    controls: Mapping[str, float]
    """What the controls themselves cost, by stage. A phase has an equal share of those that serve several."""


def stages_of(row: Row, plan: Plan | None) -> dict[str, Stage]:
    planned = {PLAN: plan.stages.get(row, row.current)} if plan else {}
    return {INITIAL: row.initial, CURRENT: row.current, **planned, RESIDUAL: row.final}


def parts_of(row: Row) -> tuple[Part, ...]:
    return Part(PROJECT), Part(PHASE, row.item.phase or ""), Part(OWNER, str(row.item.tracking.owner or ""))


def add_up(scope: Scope, rows: Sequence[Row], appraisal: Appraisal) -> list[Account]:
    """The project's account, then its phases' if it has any, then its owners', the greatest loss first."""
    knowledge = scope.graph.knowledge
    rows = [row for row in rows if not row.item.is_closed]
    stages = [stage for stage in (INITIAL, CURRENT, PLAN, RESIDUAL) if stage != PLAN or appraisal.plan]
    terms: dict[Part, dict[tuple[str, str], list[float]]] = {}
    for row in rows:
        sign, parts = sign_of(row), parts_of(row)
        for name, stage in stages_of(row, appraisal.plan).items():
            if (rating := stage.counted) and rating.count is not None:
                for scale, amount in rating.losses.items():
                    loss = sign * float(rating.count) * float(amount)
                    for part in parts:
                        terms.setdefault(part, {}).setdefault((scale, name), []).append(loss)
    if not terms:
        return []
    spent: dict[Part, dict[str, list[float]]] = {}
    phase_of = {row.item.id: row.item.phase or "" for row in rows}
    for merit in appraisal.merits:
        for part, cost in _shares(merit, phase_of):
            for name in _stages_with(merit, appraisal.plan):
                spent.setdefault(part, {}).setdefault(name, []).append(cost)
    phases = {Part(PHASE, id): phase.label for id, phase in knowledge.of(Phase).items()}
    years = {Part(PHASE, id): float(scope.value(phase.years)) for id, phase in knowledge.of(Phase).items()}
    owners = (*(merit.control.owner for merit in appraisal.merits), *(row.item.tracking.owner for row in rows))
    titles = phases | {Part(OWNER, str(owner)): owner for owner in owners if owner}

    def account(part: Part) -> Account:
        own = terms.get(part, {})
        scales = (str(scale) for scale in knowledge.matrix.scales if any((scale, name) in own for name in stages))
        means = {scale: {name: math.fsum(own.get((scale, name), ())) for name in stages} for scale in scales}
        return Account(
            part,
            titles.get(part),
            years.get(part),
            means,
            {name: math.fsum(spent.get(part, {}).get(name, ())) for name in stages},
        )

    known = terms.keys() | spent.keys()
    by_owner = [account(part) for part in sorted(known) if part.kind == OWNER]
    by_owner.sort(key=lambda one: (not one.part.name, -next(iter(one.means.values()), {CURRENT: 0})[CURRENT]))
    return [
        account(Part(PROJECT)),
        *(account(part) for part in (*phases, Part(PHASE)) if phases and part in known),
        *(by_owner if any(one.part.name for one in by_owner) else ()),
    ]


def _shares(merit: Merit, phase_of: Mapping[str, str]) -> Iterator[tuple[Part, float]]:
    if merit.cost:
        yield Part(PROJECT), merit.cost
        yield Part(OWNER, str(merit.control.owner or "")), merit.cost
        phases = {phase_of[id] for id in merit.serves} or {""}
        yield from ((Part(PHASE, phase), merit.cost / len(phases)) for phase in phases)


def _stages_with(merit: Merit, plan: Plan | None) -> Sequence[str]:
    if merit.control.status == "in_place":
        return CURRENT, PLAN, RESIDUAL
    is_bought = plan is not None and merit.control.id in plan.chosen.controls
    is_counted = merit.control.status == "planned" and merit.is_counted and bool(merit.serves)
    return [PLAN] * is_bought + [RESIDUAL] * is_counted
