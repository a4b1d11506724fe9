"""What each planned control avoids when it alone is added to those in place."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...evaluation.means import mean_of
from ...evaluation.scope import Scope
from ...knowledge.messages import say
from ...knowledge.problems import Problems
from ...knowledge.reading import Value
from ...values.arrays import as_array
from ..blocks.controls import Control
from ..rating.cells import MatrixRating
from ..rows import Row
from ..situations import Situations
from .effects import alone, can_be_multiplied, scaled, written_effect
from .losses import Worth, saving, sign_of


@dataclass
class Merit:
    control: Control
    cost: float | None
    risks: dict[str, None] = field(default_factory=dict)
    serves: dict[str, None] = field(default_factory=dict)
    """Its risks, and those of the controls that need it."""
    avoided: float | None = None
    """Expected loss. None if no risk of its has a loss."""
    by_scale: dict[str, float] = field(default_factory=dict)
    is_counted: bool = True
    """Whether the ratings after controls count it. They cannot count two that exclude each other."""

    @property
    def ratio(self) -> float | None:
        if self.avoided is None or self.cost is None:
            return None
        return self.avoided / self.cost if self.cost else float("inf") if self.avoided > 0 else 0.0


def list_merits(situations: Situations, rows: Sequence[Row], problems: Problems) -> dict[str, Merit]:
    """With their costs and their open risks. `credit` adds what they avoid."""
    graph, merits, scope = situations.graph, {}, situations.scope()
    controls = graph.knowledge.of(Control)
    named = {str(id) for row in rows for id in row.item.tracking.controls}
    named |= {other for id in named if id in controls for other in needed_by(controls, id)}
    for id, control in controls.items():
        if graph.is_sound(id) and (id in named or not control.pack):
            with problems.collect():
                merits[id] = Merit(control, _mean_cost(scope, control.cost) if control.cost else None)
    for row in rows:
        for control in row.controls:
            if control.id in merits:
                merits[control.id].risks[row.item.id] = None
    for id, merit in merits.items():
        for other in {id, *needed_by(controls, id)} & merits.keys():
            merits[other].serves |= merit.risks
    is_whole = not problems.errors  # or else its risks may be among the broken ones
    for id, merit in merits.items():
        if is_whole and not merit.serves and merit.control.status != "rejected":
            problems.warn(merit.control.place, say("Control {id} acts on no open risk.", id=id))
    return merits


def _mean_cost(scope: Scope, cost: Value) -> float:
    mean, _ = scope.aside(lambda: mean_of(scope, lambda one: one.value(cost, low=0), cost.place))
    return mean.value


def needed_by(controls: Mapping[str, Control], id: str) -> set[str]:
    found, pending = set[str](), [id]
    while pending:
        fresh = {str(other) for other in controls[pending.pop()].needs if other in controls} - found
        found |= fresh
        pending += fresh
    return found


def credit(situations: Situations, rows: Sequence[Row], merits: Mapping[str, Merit], worth: Worth) -> None:
    written = {id: written_effect(merit.control) for id, merit in merits.items() if merit.control.status == "planned"}
    for row in rows:
        ids = [control.id for control in row.controls if control.id in written]
        if not ids or (now := row.current.counted) is None:
            continue
        plain = {id: effect for id in ids if (effect := written[id])} if can_be_multiplied(now) else {}
        counts = scaled(now, as_array([effect.chance for effect in plain.values()]))[1].tolist() if plain else []
        left = {
            id: {scale: count * float(amount) * effect.amounts.get(scale, 1) for scale, amount in now.losses.items()}
            for (id, effect), count in zip(plain.items(), counts, strict=True)
        }
        for id in (id for id in ids if id not in plain):
            if (stage := alone(situations, row, id)) and (rating := stage.counted) and rating.probability is not None:
                left[id] = {scale: loss for scale, loss in _by_scale(rating).items() if scale in rating.amounts}
        before = _by_scale(now)
        for id, losses in left.items():
            merit = merits[id]
            for scale, loss in losses.items():
                avoided = sign_of(row) * saving(before.get(scale, 0.0), loss)
                merit.by_scale[scale] = merit.by_scale.get(scale, 0.0) + avoided
                if scale in worth:
                    merit.avoided = (merit.avoided or 0.0) + worth[scale] * avoided


def _by_scale(rating: MatrixRating) -> dict[str, float]:
    return {scale: float((rating.count or 0) * amount) for scale, amount in rating.losses.items()}
