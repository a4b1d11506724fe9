"""The families of distributions. Parameters are arrays that broadcast, and are taken as valid."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np
from scipy import special

from .arrays import Array, as_array


@cache
def _legendre() -> Array:
    return as_array(np.polynomial.legendre.leggauss(32))


class Distribution(ABC):
    """A continuous distribution. `sf` is 1 - cdf and `isf` its inverse, both accurate in the upper tail."""

    @property
    @abstractmethod
    def mean(self) -> Array: ...

    @property
    @abstractmethod
    def sd(self) -> Array: ...

    @abstractmethod
    def cdf(self, x: Array, /) -> Array: ...

    @abstractmethod
    def sf(self, x: Array, /) -> Array: ...

    @abstractmethod
    def ppf(self, u: Array, /) -> Array: ...

    @abstractmethod
    def isf(self, u: Array, /) -> Array: ...

    def from_normal(self, z: Array, /) -> Array:
        """x = F^-1(Phi(z)), taken from the nearer tail."""
        tail = special.ndtr(-np.minimum(np.abs(z), 37.0))
        return np.where(np.asarray(z) <= 0, self.ppf(tail), self.isf(tail))


class _FromNormal(Distribution):
    """A family whose map to the standard normal has a closed form."""

    @abstractmethod
    def to_normal(self, x: Array, /) -> Array: ...

    def cdf(self, x: Array, /) -> Array:
        return as_array(special.ndtr(self.to_normal(x)))

    def sf(self, x: Array, /) -> Array:
        return as_array(special.ndtr(-self.to_normal(x)))

    def ppf(self, u: Array, /) -> Array:
        return self.from_normal(special.ndtri(u))

    def isf(self, u: Array, /) -> Array:
        return self.from_normal(-special.ndtri(u))


@dataclass(frozen=True, eq=False)
class Normal(_FromNormal):
    location: Array
    scale: Array

    @property
    def mean(self) -> Array:
        return as_array(self.location + 0 * self.scale)

    @property
    def sd(self) -> Array:
        return as_array(self.scale + 0 * self.location)

    def to_normal(self, x: Array, /) -> Array:
        return (x - self.location) / self.scale

    def from_normal(self, z: Array, /) -> Array:
        return self.location + self.scale * z


@dataclass(frozen=True, eq=False)
class LogNormal(_FromNormal):
    """ln(X / median) is normal about 0 with sd `sigma`."""

    median: Array
    sigma: Array

    @property
    def mean(self) -> Array:
        return as_array(self.median * np.exp(self.sigma**2 / 2))

    @property
    def sd(self) -> Array:
        return as_array(self.mean * np.sqrt(np.expm1(self.sigma**2)))

    def to_normal(self, x: Array, /) -> Array:
        with np.errstate(divide="ignore"):
            return as_array(np.log(np.maximum(x, 0) / self.median) / self.sigma)

    def from_normal(self, z: Array, /) -> Array:
        return as_array(self.median * np.exp(self.sigma * z))


@dataclass(frozen=True, eq=False)
class Gumbel(Distribution):
    """Largest values: F = exp(-exp(-(x - location) / scale))."""

    location: Array
    scale: Array

    @property
    def mean(self) -> Array:
        return as_array(self.location + np.euler_gamma * self.scale)

    @property
    def sd(self) -> Array:
        return as_array(self.scale * np.pi / np.sqrt(6) + 0 * self.location)

    def _exceedances(self, x: Array) -> Array:
        return as_array(np.exp(np.minimum((self.location - x) / self.scale, 700)))

    def _at(self, exceedances: Array) -> Array:
        with np.errstate(divide="ignore"):
            return as_array(self.location - self.scale * np.log(exceedances))

    def cdf(self, x: Array, /) -> Array:
        return as_array(np.exp(-self._exceedances(x)))

    def sf(self, x: Array, /) -> Array:
        return as_array(-np.expm1(-self._exceedances(x)))

    def ppf(self, u: Array, /) -> Array:
        return self._at(-special.xlogy(1, u))

    def isf(self, u: Array, /) -> Array:
        return self._at(-special.log1p(-u))

    def from_normal(self, z: Array, /) -> Array:
        return self._at(-special.log_ndtr(np.minimum(z, 37.0)))


@dataclass(frozen=True, eq=False)
class Weibull(Distribution):
    """1 - F = exp(-(x / scale)^shape)."""

    shape: Array
    scale: Array

    @property
    def mean(self) -> Array:
        return as_array(self.scale * special.gamma(1 + 1 / self.shape))

    @property
    def sd(self) -> Array:
        return as_array(self.mean * self.variation(self.shape))

    @staticmethod
    def variation(shape: Array) -> Array:
        """sd / mean."""
        return as_array(np.sqrt(np.expm1(special.gammaln(1 + 2 / shape) - 2 * special.gammaln(1 + 1 / shape))))

    def _hazard(self, x: Array) -> Array:
        with np.errstate(over="ignore"):
            return as_array((np.maximum(x, 0) / self.scale) ** self.shape)

    def _at(self, hazard: Array) -> Array:
        return as_array(self.scale * hazard ** (1 / self.shape))

    def cdf(self, x: Array, /) -> Array:
        return as_array(-np.expm1(-self._hazard(x)))

    def sf(self, x: Array, /) -> Array:
        return as_array(np.exp(-self._hazard(x)))

    def ppf(self, u: Array, /) -> Array:
        return self._at(-special.log1p(-u))

    def isf(self, u: Array, /) -> Array:
        return self._at(-special.xlogy(1, u))

    def from_normal(self, z: Array, /) -> Array:
        return self._at(-special.log_ndtr(-z))


@dataclass(frozen=True, eq=False)
class Exponential(Weibull):
    """Shape 1, so that its sd is its mean."""


@dataclass(frozen=True, eq=False)
class Gamma(Distribution):
    shape: Array
    scale: Array

    @property
    def mean(self) -> Array:
        return as_array(self.shape * self.scale)

    @property
    def sd(self) -> Array:
        return as_array(np.sqrt(self.shape) * self.scale)

    def cdf(self, x: Array, /) -> Array:
        return as_array(special.gammainc(self.shape, np.maximum(x, 0) / self.scale))

    def sf(self, x: Array, /) -> Array:
        return as_array(special.gammaincc(self.shape, np.maximum(x, 0) / self.scale))

    def ppf(self, u: Array, /) -> Array:
        return as_array(self.scale * special.gammaincinv(self.shape, u))

    def isf(self, u: Array, /) -> Array:
        return as_array(self.scale * special.gammainccinv(self.shape, u))


@dataclass(frozen=True, eq=False)
class _Bounded(Distribution):
    least: Array
    most: Array

    @property
    def width(self) -> Array:
        return self.most - self.least

    def _share(self, distance: Array) -> Array:
        return as_array(np.clip(distance / self.width, 0, 1))


@dataclass(frozen=True, eq=False)
class Uniform(_Bounded):
    @property
    def mean(self) -> Array:
        return as_array((self.least + self.most) / 2)

    @property
    def sd(self) -> Array:
        return as_array(self.width / np.sqrt(12))

    def cdf(self, x: Array, /) -> Array:
        return self._share(x - self.least)

    def sf(self, x: Array, /) -> Array:
        return self._share(self.most - x)

    def ppf(self, u: Array, /) -> Array:
        return self.least + self.width * u

    def isf(self, u: Array, /) -> Array:
        return self.most - self.width * u

    def from_normal(self, z: Array, /) -> Array:
        tail = self.width * special.ndtr(-np.abs(z))
        return np.where(np.asarray(z) <= 0, self.least + tail, self.most - tail)


@dataclass(frozen=True, eq=False)
class Triangular(_Bounded):
    likeliest: Array

    @property
    def mean(self) -> Array:
        return as_array((self.least + self.likeliest + self.most) / 3)

    @property
    def sd(self) -> Array:
        peak = self._share(self.likeliest - self.least)
        return as_array(self.width * np.sqrt((1 - peak + peak**2) / 18))

    def _mass(self, distance: Array, to_peak: Array) -> Array:
        at, peak = self._share(distance), self._share(to_peak)
        with np.errstate(all="ignore"):
            beyond = np.where(at < 1, (at * (2 - at) - peak) / (1 - peak), at)
            return np.where(at < peak, at**2 / peak, beyond)

    def _distance(self, u: Array, to_peak: Array) -> Array:
        peak = self._share(to_peak)
        beyond = (u + peak - u * peak) / (1 + np.sqrt((1 - u) * (1 - peak)))
        return self.width * np.where(u < peak, np.sqrt(u * peak), beyond)

    def cdf(self, x: Array, /) -> Array:
        return self._mass(x - self.least, self.likeliest - self.least)

    def sf(self, x: Array, /) -> Array:
        return self._mass(self.most - x, self.most - self.likeliest)

    def ppf(self, u: Array, /) -> Array:
        return self.least + self._distance(u, self.likeliest - self.least)

    def isf(self, u: Array, /) -> Array:
        return self.most - self._distance(u, self.most - self.likeliest)


@dataclass(frozen=True, eq=False)
class Beta(_Bounded):
    a: Array
    b: Array

    @property
    def mean(self) -> Array:
        return as_array(self.least + self.width * self.a / (self.a + self.b))

    @property
    def sd(self) -> Array:
        total = self.a + self.b
        return as_array(self.width * np.sqrt(self.a * self.b / (total + 1)) / total)

    def cdf(self, x: Array, /) -> Array:
        return as_array(special.betainc(self.a, self.b, self._share(x - self.least)))

    def sf(self, x: Array, /) -> Array:
        return as_array(special.betainc(self.b, self.a, self._share(self.most - x)))

    def ppf(self, u: Array, /) -> Array:
        return as_array(self.least + self.width * special.betaincinv(self.a, self.b, u))

    def isf(self, u: Array, /) -> Array:
        return as_array(self.least + self.width * special.betainccinv(self.a, self.b, u))


@dataclass(frozen=True, eq=False)
class Fisher(Distribution):
    """An orientation in a plane, in degrees: the density is proportional to exp(kappa cos(x - centre))."""

    centre: Array
    kappa: Array

    @property
    def mean(self) -> Array:
        return as_array(self.centre + 0 * self.kappa)

    @property
    def sd(self) -> Array:
        return as_array(np.degrees(np.sqrt(2 * self._beyond(as_array(0), power=2))) + 0 * self.centre)

    def _density(self, angle: Array) -> Array:
        return as_array(np.exp(-2 * self.kappa * np.sin(angle / 2) ** 2) / (2 * np.pi * special.i0e(self.kappa)))

    def _beyond(self, angle: Array, power: int = 0) -> Array:
        """The integral of t^power f(t) from `angle` up, by Gauss-Legendre as far as f falls by a factor of e^36."""
        end = 2 * np.arcsin(np.sqrt(np.minimum(np.sin(angle / 2) ** 2 + 18 / self.kappa, 1)))
        half = (end - angle) / 2
        total = as_array(0)
        for part in np.array_split(_legendre(), min(32, 1 + half.size // 1000), axis=1):
            nodes, weights = part.reshape(2, -1, *[1] * half.ndim)
            at = angle + half * (1 + nodes)
            total = total + (weights * at**power * self._density(at)).sum(axis=0)
        return as_array(total * half)

    def _turn(self, u: Array) -> Array:
        """The angle from the centre that is exceeded with probability u, by Newton's method on ln(1 - F)."""
        tail = np.maximum(np.minimum(u, 1 - u), 1e-300)
        reach = 2 * np.sqrt(self.kappa)
        sine = -special.ndtri(special.ndtr(-reach) + tail * special.erf(reach / np.sqrt(2))) / reach
        angle = 2 * np.arcsin(np.clip(sine, 0, 1))
        with np.errstate(all="ignore"):
            for _ in range(40):
                beyond = self._beyond(angle)
                step = np.nan_to_num(np.log(beyond / tail) * beyond / self._density(angle), posinf=0, neginf=0)
                step = np.clip(step, -angle, 0.9 * (np.pi - angle))
                angle = angle + step
                if np.all(np.abs(step) < 1e-11):
                    break
        return as_array(np.degrees(angle) * np.sign(0.5 - u))

    def _exceeding(self, turn: Array) -> Array:
        tail = self._beyond(np.radians(np.minimum(np.abs(turn), 180)))
        return np.where(turn > 0, tail, 1 - tail)

    def cdf(self, x: Array, /) -> Array:
        return self._exceeding(self.centre - x)

    def sf(self, x: Array, /) -> Array:
        return self._exceeding(x - self.centre)

    def ppf(self, u: Array, /) -> Array:
        return self.centre - self._turn(u)

    def isf(self, u: Array, /) -> Array:
        return self.centre + self._turn(u)

    def from_normal(self, z: Array, /) -> Array:
        return as_array(self.centre + np.sign(z) * self._turn(special.ndtr(-np.abs(z))))


@dataclass(frozen=True, eq=False)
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
