"""Any distribution, cut off at a low and a high."""

from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from .arrays import Array, as_array
from .families import Distribution, LogNormal, Normal
from .frozen import frozen

_LEAST_MASS = 1e-200


@frozen(eq=False)
class Truncated(Distribution):
    """`whole`, given that it lies between `low` and `high`."""

    whole: Distribution
    low: Array
    high: Array

    @cached_property
    def _outside(self) -> tuple[Array, Array]:
        return self.whole.cdf(self.low), self.whole.sf(self.high)

    def _between(self, low: Array, high: Array) -> Array:
        below = self.whole.cdf(low)
        return np.where(below < 0.5, self.whole.cdf(high) - below, self.whole.sf(low) - self.whole.sf(high))

    @cached_property
    def mass(self) -> Array:
        """The share of the whole that is kept."""
        return self._between(self.low, self.high)

    @property
    def is_held(self) -> ArrayLike:
        """Whether enough is kept to compute with."""
        return self.mass > _LEAST_MASS

    @cached_property
    def _moments(self) -> tuple[Array, Array]:
        """Mean and sd, by the trapezoid rule over the standard normal, a bounded number of values at a time."""
        median = self.from_normal(as_array(0))
        nodes = np.linspace(-9, 9, 145).reshape(-1, *[1] * median.ndim)
        first = second = as_array(0)
        for z in np.array_split(nodes, min(len(nodes), 1 + median.size // 2000)):
            offset, weight = self.from_normal(z) - median, np.exp(-(z**2) / 2) / (8 * np.sqrt(2 * np.pi))
            first, second = first + (weight * offset).sum(axis=0), second + (weight * offset**2).sum(axis=0)
        return as_array(median + first), as_array(np.sqrt(second - first**2))

    @property
    def mean(self) -> Array:
        return self._moments[0]

    @property
    def sd(self) -> Array:
        return self._moments[1]

    def cdf(self, x: Array, /) -> Array:
        return self._between(self.low, np.clip(x, self.low, self.high)) / self.mass

    def sf(self, x: Array, /) -> Array:
        return self._between(np.clip(x, self.low, self.high), self.high) / self.mass

    def _quantile(self, below: Array, above: Array) -> Array:
        below, above = self._outside[0] + below * self.mass, self._outside[1] + above * self.mass
        x = np.where(below < above, self.whole.ppf(np.minimum(below, 1)), self.whole.isf(np.minimum(above, 1)))
        return as_array(np.clip(x, self.low, self.high))

    def ppf(self, u: Array, /) -> Array:
        return self._quantile(u, 1 - u)

    def isf(self, u: Array, /) -> Array:
        return self._quantile(1 - u, u)

    def from_normal(self, z: Array, /) -> Array:
        z = np.clip(z, -37, 37)
        return self._quantile(special.ndtr(z), special.ndtr(-z))


@frozen(eq=False)
class _FarTail(Truncated):
    """A normal or a lognormal of which too little is kept for a float to hold, so that shares are kept as logs.

    It is mirrored where need be, so that the kept part always lies in the lower tail.
    """

    whole: Normal | LogNormal

    @cached_property
    def _side(self) -> Array:
        return np.where(self.whole.to_normal(self.low) > 0, -1.0, 1.0)

    def _log_tail(self, x: Array) -> Array:
        return as_array(special.log_ndtr(self._side * self.whole.to_normal(x)))

    @cached_property
    def _ends(self) -> tuple[Array, Array]:
        """The log of the tail beyond the nearer end, and the share of that tail which is beyond the farther end."""
        logs = self._log_tail(self.low), self._log_tail(self.high)
        with np.errstate(invalid="ignore"):
            return np.maximum(*logs), np.exp(np.minimum(*logs) - np.maximum(*logs))

    @property
    def is_held(self) -> ArrayLike:
        return (self._ends[0] > -1e8) & (self._ends[1] < 1)

    def _beyond(self, x: Array) -> Array:
        near, far = self._ends
        return as_array((np.exp(self._log_tail(np.clip(x, self.low, self.high)) - near) - far) / (1 - far))

    def cdf(self, x: Array, /) -> Array:
        return np.where(self._side > 0, self._beyond(x), 1 - self._beyond(x))

    def sf(self, x: Array, /) -> Array:
        return np.where(self._side > 0, 1 - self._beyond(x), self._beyond(x))

    def _quantile(self, below: Array, above: Array) -> Array:
        near, far = self._ends
        with np.errstate(divide="ignore"):
            log = near + np.log(far + np.where(self._side > 0, below, above) * (1 - far))
        z = self._side * special.ndtri_exp(np.minimum(log, -1e-300))
        return as_array(np.clip(self.whole.from_normal(z), self.low, self.high))


def truncated(whole: Distribution, low: Array, high: Array) -> Truncated:
    kept = Truncated(whole, low, high)
    return _FarTail(whole, low, high) if isinstance(whole, Normal | LogNormal) and not np.all(kept.is_held) else kept
