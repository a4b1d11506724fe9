"""Fisher's distribution of orientations, in its plane form (von Mises')."""

from functools import cache

import numpy as np
from scipy import special

from .arrays import Array, as_array
from .families import Distribution
from .frozen import frozen


@cache
def _legendre() -> Array:
    return as_array(np.polynomial.legendre.leggauss(32))


@frozen(eq=False)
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
