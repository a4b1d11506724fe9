"""The controls, weighed: each alone, and together within the budget."""

import math
from collections.abc import Collection, Iterable, Sequence

from ...knowledge.problems import Problems
from ...values.frozen import frozen
from ...values.nearest import suggestion
from ..rows import Row
from ..situations import Situations
from .choice import Plan, make_plan
from .losses import Worth, loss_of, total_loss, worth_of
from .merits import Merit, credit, list_merits


@frozen
class Appraisal:
    merits: Sequence[Merit]
    """The planned controls by loss avoided per cost, then the others."""
    plan: Plan | None
    worth: Worth
    losses: tuple[float, float, float]
    """Expected: before controls, with those in place, and after all."""
    counted: int
    uncounted: int
    """Open rows with and without a probability and an amount of loss."""

    @property
    def spending(self) -> float:
        """What the planned controls cost that the ratings after controls count."""
        counted = (one for one in self.merits if one.control.status == "planned" and one.is_counted and one.serves)
        return math.fsum(one.cost or 0 for one in counted)


def appraise(
    situations: Situations,
    risks: Sequence[Sequence[Row]],
    left_out: Collection[str],
    budget: float | None,
    problems: Problems,
    *,
    is_weighed: bool,
) -> Appraisal:
    """Unless it `is_weighed`, the controls are only listed and checked."""
    knowledge = situations.graph.knowledge
    worth, scales = worth_of(knowledge), knowledge.matrix.scales
    for scale in knowledge.preamble.worth.keys() - scales.keys():
        problems.error(scale.place, f'"{scale}" is not a consequence scale.{suggestion(scale, scales)}')
    if budget is not None and budget < 0:
        problems.error(knowledge.preamble.place_of("budget"), "the budget cannot be negative.")
    risks = [rows for rows in risks if not rows[0].item.is_closed]
    rows = [row for own in risks for row in own]
    merits, plan = list_merits(situations, rows, problems), None
    for id in merits.keys() & left_out:
        merits[id].is_counted = False
    if is_weighed and not problems.errors:
        credit(situations, rows, merits, worth)
        if budget is not None:
            plan = make_plan(situations, risks, merits, worth, budget)
    return appraisal_of(rows, merits.values(), plan, worth)


def appraisal_of(rows: Sequence[Row], merits: Iterable[Merit], plan: Plan | None, worth: Worth) -> Appraisal:
    before, now, after = (
        total_loss(rows, (getattr(row, stage) for row in rows), worth) for stage in ("initial", "current", "final")
    )
    counted = sum(loss_of(row, row.current.rating, worth) is not None for row in rows)
    ranked = sorted(merits, key=lambda one: (one.control.status != "planned", one.ratio is None, -(one.ratio or 0)))
    return Appraisal(ranked, plan, worth, (before, now, after), counted, len(rows) - counted)
