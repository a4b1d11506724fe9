"""What one planned control multiplies a row's numbers by, and the row's numbers once they are multiplied."""

from collections.abc import Mapping
from typing import NamedTuple

from ...knowledge.problems import KnowledgeError
from ...values.arrays import Array, as_array
from ..blocks.controls import Control
from ..rating.cells import MatrixRating
from ..rating.chances import Shape, chance_of, finite_exponent_of
from ..rows import Row, Stage, with_planned
from ..situations import Situations

_SMALL_CHANCE = 0.05
"""Below this, an uncertain chance per km scales as its mean does, to well within the error of that mean."""


class Effect(NamedTuple):
    chance: float
    amounts: Mapping[str, float]


def alone(situations: Situations, row: Row, id: str) -> Stage | None:
    """The row with just this planned control. None if it cannot act without another, as a factor cannot on a class."""
    try:
        return with_planned(situations, row, (id,))
    except KnowledgeError:
        return None


def only_multiplies(control: Control) -> bool:
    return not (control.settings or control.ratings or control.states_likelihood or control.states_consequence)


def written_effect(control: Control) -> Effect | None:
    """That of a control which has nothing but plain numbers as factors, none above 1."""
    factors = {str(scale): factor.formula.constant for scale, factor in control.factors.items()}
    chance = control.factor.formula.constant if control.factor else 1.0
    amounts = {scale: factor for scale, factor in factors.items() if factor is not None and 0 <= factor <= 1}
    if only_multiplies(control) and chance is not None and 0 <= chance <= 1 and len(amounts) == len(factors):
        return Effect(chance, amounts)
    return None


def can_be_multiplied(rating: MatrixRating) -> bool:
    """Whether `scaled` gives its count as rating it afresh would."""
    if rating.odds is None or rating.probability is None or rating.recipe.stated.hidden:
        return False
    odds = rating.odds
    if odds.at_means.shape not in (Shape.ALONG, Shape.PART):
        return True
    if not odds.doubt.draws:
        return bool(odds.at_means.number < 1 and odds.at_means.clustering == 1)
    return bool(odds.square is not None and odds.square <= _SMALL_CHANCE * odds.probability.value * odds.at_means.units)


def effect_on(situations: Situations, row: Row, control: Control) -> Effect:
    """As written, or else as rating the row with it shows."""
    if all(one is not control for one in row.controls):
        return Effect(1, {})
    if effect := written_effect(control):
        return effect
    before, after = row.current.counted, (alone(situations, row, control.id) or row.current).counted
    assert before and before.chance and after and after.chance
    amounts = {scale: _ratio(after.losses[scale], amount) for scale, amount in before.losses.items()}
    return Effect(_ratio(after.chance.number, before.chance.number), amounts)


def _ratio(after: Array, before: Array) -> float:
    return float(after / before) if before else 1.0


def scaled(rating: MatrixRating, factors: Array) -> tuple[Array, Array]:
    """The exponent and the expected occurrences of a row whose written chance is multiplied by each factor."""
    assert rating.odds is not None
    shape, units, count = rating.odds.at_means.shape, rating.odds.at_means.units, rating.odds.occurrences
    whole = finite_exponent_of(rating.odds.probability.value)
    if shape is Shape.YEARLY or not whole:
        return whole * factors, count * factors
    each = chance_of(as_array((count if shape is Shape.ALONG else whole) / units))
    exponent = units * finite_exponent_of(each * factors)
    if shape is Shape.PART:
        return exponent, chance_of(exponent)
    return (exponent * whole / count, exponent) if shape is Shape.ALONG else (exponent, count * factors)
