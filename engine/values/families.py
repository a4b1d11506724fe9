"""The families of distributions. Parameters are arrays that broadcast, and are taken as valid."""

from abc import ABC, abstractmethod

import numpy as np
from scipy import special

from .arrays import Array, as_array
from .frozen import frozen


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


@frozen(eq=False)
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


@frozen(eq=False)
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


@frozen(eq=False)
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


@frozen(eq=False)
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


@frozen(eq=False)
class Exponential(Weibull):
    """Shape 1, so that its sd is its mean."""


@frozen(eq=False)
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


@frozen(eq=False)
class _Bounded(Distribution):
    least: Array
    most: Array

    @property
    def width(self) -> Array:
        return self.most - self.least

    def _share(self, distance: Array) -> Array:
        return as_array(np.clip(distance / self.width, 0, 1))


@frozen(eq=False)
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


@frozen(eq=False)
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


@frozen(eq=False)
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
