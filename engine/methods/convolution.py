"""Sums of independent random variables of any distribution, by quadrature."""

import math
from functools import cache, cached_property
from typing import Protocol
from weakref import WeakValueDictionary

import numpy as np
from scipy import special

from ..values.arrays import Array, Indices, as_array
from ..values.frozen import frozen

_REACH = 8.0
"""Standard normal scores beyond this hold under 1e-15."""
_EDGES = np.linspace(-_REACH, _REACH, 9)
_MANY_CASES = 64
"""With more, a table is coarser: its error is then still far under that of sampling."""
_BLOCK = 250_000
_legendre = cache(np.polynomial.legendre.leggauss)  # SciPy's would import its linear algebra


class Variable(Protocol):
    """Its parameters are arrays that broadcast, with each other and with the arguments."""

    def from_normal(self, z: Array, /) -> Array:
        """The quantile at Phi(z)."""

    def cdf(self, x: Array, /) -> Array: ...

    def sf(self, x: Array, /) -> Array: ...


def shape_of(*variables: Variable) -> tuple[int, ...]:
    return np.broadcast_shapes(*(np.shape(variable.from_normal(as_array(0))) for variable in variables))


def on_new_axis(values: Array, shape: tuple[int, ...]) -> Array:
    return values.reshape(-1, *(1,) * len(shape))


def normal_density(z: Array) -> Array:
    return as_array(np.exp(-z * z / 2) / math.sqrt(2 * math.pi))


def normal_score(variable: Variable, x: Array) -> Array:
    """The z for which Phi(z) = P(variable <= x), from whichever tail is the smaller."""
    below = variable.cdf(x)
    score = np.where(below < 0.5, special.ndtri(below), -special.ndtri(variable.sf(x)))
    return as_array(np.clip(score, -_REACH, _REACH))


def normal_nodes(edges: Array, order: int) -> tuple[Array, Array]:
    """Gauss-Legendre nodes in each panel between the edges (first axis), with their standard normal weights."""
    points, weights = (on_new_axis(part, edges.shape) for part in _legendre(order))
    half = np.diff(edges, axis=0) / 2
    z = edges[:-1] + half * (1 + points)
    mass = half * weights * normal_density(z)
    return z.reshape(-1, *edges.shape[1:]), mass.reshape(-1, *edges.shape[1:])


@frozen(eq=False)
class Gaussian:
    """Its sd may be 0. It then counts as above its own mean."""

    mean: Array
    sd: Array

    def from_normal(self, z: Array) -> Array:
        return self.mean + self.sd * z

    def cdf(self, x: Array) -> Array:
        return as_array(special.ndtr(self._score(x)))

    def sf(self, x: Array) -> Array:
        return as_array(special.ndtr(-self._score(x)))

    def _score(self, x: Array) -> Array:
        if self.sd.all():
            return (x - self.mean) / self.sd
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.where((self.sd == 0) & (x == self.mean), -np.inf, (x - self.mean) / self.sd)


@frozen(eq=False)
class Shifted:
    variable: Variable
    shift: Array

    def from_normal(self, z: Array) -> Array:
        return self.variable.from_normal(z) + self.shift

    def cdf(self, x: Array) -> Array:
        return self.variable.cdf(x - self.shift)

    def sf(self, x: Array) -> Array:
        return self.variable.sf(x - self.shift)


@frozen(eq=False)
class Negated:
    variable: Variable

    def from_normal(self, z: Array) -> Array:
        return -self.variable.from_normal(-z)

    def cdf(self, x: Array) -> Array:
        return self.variable.sf(-x)

    def sf(self, x: Array) -> Array:
        return self.variable.cdf(-x)


def exceedance(a: Variable, b: Variable, threshold: Array, order: int = 8) -> Array:
    """P(A + B > t), the integral of P(A > t - b(z)) phi(z) dz.

    Panels end at quantiles of both variables, so a narrow one, a long tail or the end of a range is never stepped over.
    """
    shape = np.broadcast_shapes(shape_of(a, b), threshold.shape)
    own = np.broadcast_to(on_new_axis(_EDGES, shape), (_EDGES.size, *shape))
    met = normal_score(b, threshold - a.from_normal(on_new_axis(_EDGES, shape)))
    edges = np.sort(np.concatenate([own, np.broadcast_to(met, own.shape)]), axis=0)
    total, panels = np.zeros(shape), max(1, _BLOCK // (order * math.prod(shape)))
    for start in range(0, len(edges) - 1, panels):
        z, weights = normal_nodes(edges[start : start + panels + 1], order)
        total += (a.sf(threshold - b.from_normal(z)) * weights).sum(axis=0)
    return as_array(np.minimum(total, 1))


@frozen(eq=False)
class Sum:
    """A + B. Its normal score is tabulated when first needed, and interpolated by monotone cubics."""

    a: Variable
    b: Variable

    def from_normal(self, z: Array) -> Array:
        values, scores = self._table
        return _interpolate(scores, values, z)

    def cdf(self, x: Array) -> Array:
        return as_array(special.ndtr(self._score(x)))

    def sf(self, x: Array) -> Array:
        return as_array(special.ndtr(-self._score(x)))

    def _score(self, x: Array) -> Array:
        values, scores = self._table
        return np.where(x < values[0], -np.inf, np.where(x > values[-1], np.inf, _interpolate(values, scores, x)))

    @cached_property
    def _table(self) -> tuple[Array, Array]:
        shape = shape_of(self.a, self.b)
        points, order = (49, 4) if math.prod(shape) > _MANY_CASES else (129, 8)
        z = on_new_axis(np.linspace(-_REACH, _REACH, points), shape)
        values = as_array(np.broadcast_to(self.a.from_normal(z) + self.b.from_normal(z), (points, *shape)))
        middle, blocks = points // 2, min(points // 2, 1 + math.prod(shape) // 16)
        lower, upper = (np.array_split(half, blocks) for half in (values[:middle], values[middle:]))
        scores = [special.ndtri(exceedance(Negated(self.a), Negated(self.b), -x, order)) for x in lower]
        scores += [-special.ndtri(exceedance(self.a, self.b, x, order)) for x in upper]
        return values, np.maximum.accumulate(np.clip(np.concatenate(scores), -_REACH - 1, _REACH + 1), axis=0)


_sums: WeakValueDictionary[tuple[int, int, bool], Sum] = WeakValueDictionary()


def combine(a: Variable, b: Variable, subtract: bool = False) -> Sum:
    """A + B or A - B. While it is in use the same one is given again, so that it is tabulated once."""
    key = (id(a), id(b), subtract)  # the sum keeps both alive, so their ids are not used again
    return _sums.setdefault(key, Sum(a, Negated(b) if subtract else b))


def bracket(xs: Array, x: Array) -> tuple[Indices, Indices]:
    """In each case's rising column of `xs`, the row just below x. Use as `xs.reshape(len(xs), -1)[row, column]`."""
    flat = xs.reshape(len(xs), -1)
    column = np.arange(flat.shape[1]).reshape(xs.shape[1:])
    if flat.shape[1] == 1:
        return np.clip(np.searchsorted(flat[:, 0], x) - 1, 0, len(xs) - 2), column
    row = np.zeros(np.broadcast_shapes(x.shape, column.shape), dtype=np.intp)
    for power in reversed(range((len(xs) - 2).bit_length())):
        further = np.minimum(row + (1 << power), len(xs) - 2)
        row = np.where(flat[further, column] < x, further, row)
    return row, column


def _interpolate(xs: Array, ys: Array, x: Array) -> Array:
    """Cubic Hermite, with three-point slopes that are limited to keep it monotone. Level beyond the ends."""
    row, column = bracket(xs, as_array(x))
    xs, ys = xs.reshape(len(xs), -1), ys.reshape(len(ys), -1)
    widths = np.maximum(np.diff(xs, axis=0), 1e-100)
    secants = np.diff(ys, axis=0) / widths
    inner = (secants[:-1] * widths[1:] + secants[1:] * widths[:-1]) / (widths[:-1] + widths[1:])
    slopes = np.concatenate([secants[:1], np.minimum(inner, 3 * np.minimum(secants[:-1], secants[1:])), secants[-1:]])
    width, secant = widths[row, column], secants[row, column]
    t = np.clip((x - xs[row, column]) / width, 0, 1)
    bend = (1 - t) * (slopes[row, column] - secant) - t * (slopes[row + 1, column] - secant)
    return as_array(ys[row, column] + width * t * (secant + (1 - t) * bend))
