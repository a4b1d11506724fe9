"""A race between people and smoke. Someone dies if the smoke reaches their exit no later than they do."""

from collections.abc import Sequence
from dataclasses import field, replace
from functools import cached_property
from typing import Self

import numpy as np

from ..values.arrays import Array, as_array
from ..values.distributions import Distribution, Normal
from ..values.frozen import frozen
from .convolution import Gaussian, Negated, Shifted, Sum, Variable, combine, exceedance

_NEVER = 1e100


def bounded(number: Array) -> Array:
    """Nobody can tell a longer time or distance from this one, and its square is still a number."""
    return number if number.ndim == 0 and abs(float(number)) < _NEVER else as_array(np.clip(number, -_NEVER, _NEVER))


def _zero() -> Array:
    return as_array(0)


@frozen(eq=False)
class Time:
    """A sum of independent durations: plain numbers, a normal part, and a part of any other distribution."""

    plain: Array = field(default_factory=_zero)
    normal_mean: Array = field(default_factory=_zero)
    normal_variance: Array = field(default_factory=_zero)
    other: Variable | None = None
    other_mean: Array = field(default_factory=_zero)

    @classmethod
    def of(cls, duration: Distribution | Array) -> Self:
        if isinstance(duration, Normal):
            return cls(
                normal_mean=bounded(as_array(duration.mean)), normal_variance=bounded(as_array(duration.sd)) ** 2
            )
        if isinstance(duration, Distribution):
            return cls(other=duration, other_mean=as_array(duration.mean))
        return cls(duration)

    @classmethod
    def to_cover(cls, distance: Array, speed: Array) -> Self:
        return cls(bounded(as_array(np.abs(distance) / np.maximum(speed, 1 / _NEVER))))

    def __add__(self, later: "Time") -> "Time":
        return Time(
            self.plain + later.plain,
            self.normal_mean + later.normal_mean,
            self.normal_variance + later.normal_variance,
            combine(self.other, later.other) if self.other and later.other else self.other or later.other,
            self.other_mean + later.other_mean,
        )

    def __sub__(self, rival: "Time") -> "Time":
        other = self.other
        if rival.other:
            other = combine(other, rival.other, subtract=True) if other else Negated(rival.other)
        return Time(
            self.plain - rival.plain,
            self.normal_mean - rival.normal_mean,
            self.normal_variance + rival.normal_variance,
            other,
            self.other_mean - rival.other_mean,
        )

    def scattered(self, cv: Array) -> Self:
        """The total of the plain numbers becomes normal, with sd = cv x that total."""
        return replace(self, normal_variance=self.normal_variance + (cv * self.plain) ** 2)

    @property
    def mean(self) -> Array:
        return as_array(self.plain + self.normal_mean + self.other_mean)

    @property
    def normal(self) -> Gaussian:
        """All but the other part."""
        return Gaussian(as_array(self.plain + self.normal_mean), as_array(np.sqrt(self.normal_variance)))

    @cached_property
    def variable(self) -> Variable:
        normal = self.normal
        if self.other is None:
            return normal
        return Sum(normal, self.other) if normal.sd.any() else Shifted(self.other, normal.mean)


def death_probability(lateness: Time) -> Array:
    """P(escape - smoke >= 0). For normals, Phi((mu_e - mu_s) / sqrt(sd_e^2 + sd_s^2)); otherwise by quadrature."""
    normal, other = lateness.normal, lateness.other
    if other is None:
        return normal.sf(_zero())
    if normal.sd.any():
        return exceedance(normal, other, _zero())
    if isinstance(other, Sum):
        return exceedance(other.a, other.b, as_array(-normal.mean))
    return as_array(other.sf(-normal.mean))


def is_ahead(zone: Array, exit: Array) -> Array:
    """1 if the exit is on the zone's side of the fire (at 0), and no nearer to it."""
    return as_array((zone * exit >= 0) & (np.abs(exit) >= np.abs(zone)))


def shares_by_weight(weights: Sequence[Array]) -> list[Array]:
    total = sum(weights)
    return [as_array(weight / total) for weight in weights]


def shares_of_nearest(distances: Sequence[Array], usable: Sequence[Array]) -> list[Array]:
    """All take the nearest usable exit. Two that are as near share them."""
    away = [np.where(open > 0, distance, np.inf) for distance, open in zip(distances, usable, strict=True)]
    least = np.minimum.reduce(np.broadcast_arrays(*away))
    return shares_by_weight([as_array(distance == least) for distance in away])
