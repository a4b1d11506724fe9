"""The plan: what to buy within the budget, what then stays at the worst level, and what budget would clear that."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence

import numpy as np

from ...methods.portfolio import Answers, choose
from ...methods.portfolio_program import Group
from ...values.arrays import as_array
from ...values.frozen import frozen
from ..blocks.controls import Control
from ..items import Item
from ..rows import Row, Stage
from ..situations import Situations
from .losses import Worth, total_loss
from .merits import Merit
from .options import Options, Outcome, outcome_of

_CORRECTIONS = 5


@frozen(eq=False)
class Purchase:
    controls: Sequence[str]
    cost: float
    avoided: float
    """Expected loss, against that with the controls in place."""
    left: Sequence[str]
    """The risks that stay at the worst level."""
    outcomes: Mapping[Item, Outcome]


@frozen(eq=False)
class Plan:
    budget: float
    chosen: Purchase
    clearing: Purchase
    """The cheapest that leaves as few at the worst level as any can."""
    best_set: Purchase
    """The greatest loss avoided within the budget, whatever the levels and the cost."""
    unpriced: Sequence[str]
    """Planned controls that give no cost, and so cannot be bought."""
    is_proven: bool
    stages: Mapping[Row, Stage]


def make_plan(
    situations: Situations, risks: Sequence[Sequence[Row]], merits: Mapping[str, Merit], worth: Worth, budget: float
) -> Plan:
    """`risks` has the rows of each open risk."""
    planned = [merit for merit in merits.values() if merit.control.status == "planned"]
    priced = {merit.control.id: merit for merit in planned if merit.cost is not None}
    costs, numbers = [merit.cost or 0.0 for merit in priced.values()], {id: at for at, id in enumerate(priced)}
    tables = []
    for rows in risks:
        own = {one.id: one for row in rows for one in row.controls if one.id in priced}.values()
        if own:
            ranked = sorted(own, key=lambda control: -(priced[control.id].avoided or 0))
            tables.append(Options(situations, rows, ranked, worth))
    ties = list(_ties(situations.graph.knowledge.of(Control), numbers))

    def named(bits: int) -> list[str]:
        return [id for id, at in numbers.items() if bits >> at & 1]

    answers = Answers(0, 0, 0, True)
    for _ in range(_CORRECTIONS):
        answers = choose(costs, [*(_group(table, numbers) for table in tables), *ties], budget)
        if not sum(table.correct(named(bits)) for bits in set(answers[:3]) for table in tables):
            break
    now = math.fsum(total_loss(rows, (row.current for row in rows), worth) for rows in risks)

    def purchase(bits: int) -> Purchase:
        ids = named(bits)
        outcomes = {rows[0].item: outcome_of(situations, rows, set(ids), worth) for rows in risks}
        left = [item.id for item, outcome in outcomes.items() if outcome.is_worst]
        cost, loss = math.fsum(costs[numbers[id]] for id in ids), math.fsum(one.loss for one in outcomes.values())
        return Purchase(ids, cost, now - loss, left, outcomes)

    purchases = {bits: purchase(bits) for bits in answers[:3]}
    chosen = purchases[answers.plan]
    return Plan(
        budget,
        chosen,
        purchases[answers.clearing],
        purchases[answers.thriftiest],
        [merit.control.id for merit in planned if merit.cost is None and merit.serves],
        answers.is_proven and all(table.is_exact for table in tables),
        {row: stage for rows in risks for row, stage in zip(rows, chosen.outcomes[rows[0].item].stages, strict=True)},
    )


def _group(table: Options, numbers: Mapping[str, int]) -> Group:
    """The table with its bits in the order of the measures' numbers."""
    members = [numbers[id] for id in table.ids]
    axes = [len(members) - 1 - int(at) for at in np.argsort(members)[::-1]]
    loss, worst = (one.reshape((2,) * len(members)).transpose(axes).ravel() for one in (table.loss, table.worst))
    return Group(tuple(sorted(members)), loss, worst)


def _ties(controls: Mapping[str, Control], numbers: Mapping[str, int]) -> Iterator[Group]:
    """`needs` and `excludes`, as groups in which a subset is forbidden."""

    def forbidding(bought: Collection[str], lacking: Collection[str] = ()) -> Group:
        members = tuple(sorted(numbers[id] for id in (*bought, *lacking)))
        at = sum(1 << members.index(numbers[id]) for id in bought)
        subsets = np.arange(1 << len(members))
        return Group(members, as_array(np.where(subsets == at, np.inf, 0)), as_array(0 * subsets))

    for id, control in controls.items():
        for other in control.needs if id in numbers else ():
            if other != id and controls[other].status != "in_place":
                yield forbidding([id], [other] if other in numbers else [])
        for other in control.excludes:
            if all(one in numbers or controls[one].status == "in_place" for one in (id, other)) and (
                open_ := [one for one in (id, other) if one in numbers]
            ):
                yield forbidding(open_)
