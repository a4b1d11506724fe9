"""From a written probability or frequency to the chance, and the number of times, that a row happens."""

import math
from enum import Enum
from functools import cached_property

import numpy as np

from ...values.arrays import Array, as_array
from ...values.frozen import frozen

_NEARLY = 1 - 1e-15


class Shape(Enum):
    """How often a row can happen."""

    ONCE = "once"
    PART = "once, in a share of the section that the chance is for"
    EACH = "once for each of so many things"
    ALONG = "anywhere along a length"
    YEARLY = "at any time"


@frozen(eq=False)
class Chance:
    shape: Shape
    number: Array
    """As written, times the controls' factors."""
    units: Array
    """The kilometres, things or share of a stretch that the row has."""
    years: Array
    clustering: float = 1.0
    """Below 1 where the units fail together, as in an earthquake, so that the row is struck less often."""

    @property
    def is_once(self) -> bool:
        return self.shape is Shape.ONCE or self.shape is Shape.PART

    @property
    def frequency(self) -> Array | None:
        return self.number * self.units if self.shape is Shape.YEARLY else None

    @cached_property
    def per_unit(self) -> Array:
        """Expected occurrences, and per year for a frequency. A certainty per km counts as once per km."""
        if self.shape is not Shape.ALONG:
            return self.number
        return self._each if self.number.max() < 1 else np.where(self.number < 1, self._each, 1)

    @cached_property
    def occurrences(self) -> Array:
        return self.probability if self.is_once else as_array(self.per_unit * (self.units * self.years))

    @cached_property
    def probability(self) -> Array:
        if self.shape is Shape.ONCE:
            return self.number
        if self.shape is Shape.YEARLY:
            return chance_of(self.occurrences * self.clustering)
        return chance_of(np.minimum(self._each, 1e100) * (self.units * self.clustering))

    @cached_property
    def _each(self) -> Array:
        return exponent_of(self.number)


def exponent_of(probability: Array) -> Array:
    """-ln(1 - p), which adds up over independent rows."""
    if not probability.ndim and (single := float(probability)) < 1:
        return as_array(-math.log1p(-single))
    with np.errstate(divide="ignore"):
        return as_array(-np.log1p(-probability))


def finite_exponent_of(probability: Array | float) -> Array:
    """For what is multiplied or divided: a certainty is taken as all but certain."""
    return exponent_of(np.minimum(probability, _NEARLY))


def chance_of(exponent: Array) -> Array:
    return as_array(-np.expm1(-exponent) if exponent.ndim else -math.expm1(-float(exponent)))
