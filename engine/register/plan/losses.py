"""Expected losses in money."""

import math
from collections.abc import Iterable, Mapping

from ...evaluation.contract.rating import Rating
from ...knowledge.base import Knowledge
from ...values.arrays import Array, as_array
from ..rating.cells import MatrixRating
from ..rows import Row, Stage

COST = "cost"
Worth = Mapping[str, float]


def worth_of(knowledge: Knowledge) -> Worth:
    return {COST: 1.0} | {str(scale): worth for scale, worth in knowledge.preamble.worth.items()}


def sign_of(row: Row) -> int:
    return -1 if row.item.is_opportunity else 1


def loss_of(row: Row, rating: Rating, worth: Worth) -> Array | None:
    """A gain is a negative loss. None if the rating has no number of occurrences, or no amount that has a price."""
    if not isinstance(rating, MatrixRating) or rating.count is None:
        return None
    # [()] takes a single number out of its array, in which numpy multiplies it far more slowly.
    priced = [worth[scale] * amount[()] for scale, amount in rating.losses.items() if scale in worth]
    return as_array(sign_of(row) * rating.count[()] * sum(priced)) if priced else None


def total_loss(rows: Iterable[Row], stages: Iterable[Stage], worth: Worth) -> float:
    losses = (loss_of(row, stage.rating, worth) for row, stage in zip(rows, stages, strict=True))
    return math.fsum(float(loss) for loss in losses if loss is not None)


def saving(without: float, left: float) -> float:
    """What rounding alone leaves is none."""
    return 0.0 if math.isclose(without, left) else without - left
