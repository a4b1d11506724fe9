"""Fragility curves: the chance of reaching a damage state, or a worse one, at an intensity x."""

import math
from collections.abc import Callable, Iterator, Mapping
from functools import reduce
from typing import NamedTuple, TypeAlias

import numpy as np
from scipy.special import ndtr

from ..values.arrays import Array, Indices, as_array
from ..values.frozen import frozen
from .convolution import normal_density

_GRID = np.linspace(0, 1, 121)
_BLOCK = 500_000


def _log(x: Array) -> Array:
    with np.errstate(divide="ignore"):
        return np.log(np.maximum(x, 0))


class Lognormal(NamedTuple):
    """P = Phi(ln(x / median) / beta)."""

    median: Array
    beta: Array

    def __call__(self, x: Array) -> Array:
        return as_array(ndtr((_log(x) - np.log(self.median)) / self.beta))

    @property
    def span(self) -> tuple[Array, Array]:
        """The intensities between which it does nearly all its rising."""
        return self.median * np.exp(-3.5 * self.beta), self.median * np.exp(3.5 * self.beta)

    @classmethod
    def from_moments(cls, mean: float, sd: float) -> "Lognormal":
        """median = mean / sqrt(1 + v^2) and beta^2 = ln(1 + v^2), with v = sd / mean."""
        variance = math.log1p((sd / mean) ** 2)
        return cls(as_array(mean * math.exp(-variance / 2)), as_array(math.sqrt(variance)))


class Truncated(NamedTuple):
    """A lognormal capacity that lies between `low` and `high`: P = (F(x) - F(low)) / (F(high) - F(low))."""

    median: Array
    beta: Array
    low: Array
    high: Array

    def __call__(self, x: Array) -> Array:
        low, at, high = ((_log(one) - np.log(self.median)) / self.beta for one in (self.low, x, self.high))
        side = np.where(low > 0, -1, 1)  # the nearer tail keeps the digits
        below, reached, above = (ndtr(side * score) for score in (low, np.clip(at, low, high), high))
        with np.errstate(invalid="ignore"):
            share = np.abs((reached - below) / (above - below))
        return as_array(np.where(above == below, x >= np.clip(self.median, self.low, self.high), share))

    @property
    def span(self) -> tuple[Array, Array]:
        reach = np.exp(3.5 * self.beta)
        middle = np.clip(self.median, self.low, self.high)
        return np.maximum(middle / reach, self.low), np.minimum(middle * reach, self.high)


class Tabulated(NamedTuple):
    """Straight lines between the points, and from the origin to the first. Level beyond the last."""

    intensities: Array
    chances: Array

    def __call__(self, x: Array) -> Array:
        origin = [0.0] if self.intensities[0] > 0 else []
        return as_array(np.interp(x, [*origin, *self.intensities], [*origin, *self.chances], left=0))

    @property
    def span(self) -> tuple[Array, Array]:
        return as_array(self.intensities[self.intensities > 0][0] / 4), as_array(self.intensities[-1])


class Threshold(NamedTuple):
    """A state that is certain once a damage index passes a limit, or, if `inclusive`, reaches it."""

    limit: Array
    inclusive: bool

    def __call__(self, x: Array) -> Array:
        return as_array(x >= self.limit if self.inclusive else x > self.limit)

    @property
    def span(self) -> tuple[Array, Array]:
        return self.limit / 1.25, self.limit * 1.25


Curve: TypeAlias = Lognormal | Truncated | Tabulated | Threshold


@frozen
class Family:
    """One model's curves, from the mildest state to the worst. `scale` takes an intensity to the curves' unit."""

    curves: Mapping[str, Curve]
    scale: float = 1.0
    harmless: Threshold | None = None
    """There is no damage until the intensity passes this, whatever `clip` makes of it."""
    clip: tuple[float, float] | None = None

    def exceedance(self, x: Array, mildest: str | None = None) -> tuple[dict[str, Array], float]:
        """P(state or worse) for the states from `mildest` on, and the most that any curve had to be raised.

        To reach a state is to pass the milder ones, so where curves cross, P_i = max(P_i, P_i+1).
        """
        x = x * self.scale
        harms = None if self.harmless is None else self.harmless(x)
        x = x if self.clip is None else np.clip(x, *self.clip)
        found: dict[str, Array] = {}
        worse, raised = as_array(0), 0.0
        for state in reversed(list(self.curves)):
            own = self.curves[state](x) if harms is None else self.curves[state](x) * harms
            if found:
                raised = max(raised, float((worse - own).max()))
            found[state] = worse = np.maximum(own, worse)
            if state == mildest:
                break
        return dict(reversed(found.items())), raised

    def span(self, state: str) -> tuple[Array, Array]:
        low, high = self.curves[state].span
        return low / self.scale, high / self.scale


def state_chances(exceedance: Mapping[str, Array]) -> dict[str, Array]:
    """P(state) = P_i - P_i+1. The worst state stands for itself and all that is worse."""
    chances = list(exceedance.values())
    return {
        state: own - worse for state, own, worse in zip(exceedance, chances, [*chances[1:], as_array(0)], strict=True)
    }


def nearest_lognormal(curve: Callable[[Array], Array], low: Array, high: Array) -> tuple[Lognormal, Array]:
    """The least-squares fit to a curve, on a grid even in ln x, and the greatest gap between the two.

    Gauss-Newton on (ln median, ln beta), from the curve's own moments. `low` and `high` have the result's shape.
    A curve that does not pass one half between them has no median, and gives NaN.
    """
    start, width = np.log(low), np.log(high / low)
    parts = np.array_split(_GRID, min(len(_GRID), math.ceil(len(_GRID) * low.size / _BLOCK)))

    def grid() -> Iterator[tuple[Array, Array]]:
        for part in parts:
            u = start + width * part.reshape(-1, *(1,) * low.ndim)
            yield u, curve(np.exp(u))

    kept = list(grid()) if len(parts) <= 8 else []

    def total(terms: Callable[..., Array], *arguments: Array) -> Array:
        return as_array(reduce(np.add, (terms(u, p, *arguments).sum(1) for u, p in kept or grid())))

    short, lever = total(_moments, start) / len(_GRID)
    centre = start + width * short
    spread = np.sqrt(np.maximum(2 * lever * width - (width * short) ** 2, (width / 50) ** 2))
    for _ in range(60):
        aa, ab, bb, ar, br = total(_normal_equations, centre, spread)
        determinant = aa * bb - ab * ab + 1e-12
        shift = np.clip((bb * ar - ab * br) / determinant, -0.5, 0.5)
        stretch = np.clip((aa * br - ab * ar) / determinant, -0.5, 0.5)
        centre, spread = centre + shift * spread, spread * np.exp(stretch)
        if max(np.abs(shift).max(), np.abs(stretch).max()) < 1e-7:
            break
    gaps = (np.abs(p - ndtr((u - centre) / spread)).max(0) for u, p in kept or grid())
    missing = np.where((curve(low) < 0.5) & (curve(high) >= 0.5), 0, np.nan)
    return Lognormal(np.exp(centre) + missing, spread + missing), reduce(np.maximum, gaps) + missing


def _moments(u: Array, chances: Array, start: Array) -> Array:
    return as_array(np.stack([1 - chances, (1 - chances) * (u - start)]))


def _normal_equations(u: Array, wanted: Array, centre: Array, spread: Array) -> Array:
    z = (u - centre) / spread
    a = -normal_density(z)
    b, residual = a * z, wanted - ndtr(z)
    return as_array(np.stack([a * a, a * b, b * b, a * residual, b * residual]))


class Estimate(NamedTuple):
    """With standard errors, from the inverse of Fisher's information."""

    medians: Array
    beta: float
    median_errors: Array
    beta_error: float


def maximum_likelihood(intensities: Array, states: Indices, counts: Array) -> Estimate:
    """Lognormal curves with one beta, so that they cannot cross, from cases seen in states 0 (none), 1, 2 and so on.

    It maximises sum(count ln(P_state - P_state+1)) with P_j = Phi(b ln x - a_j). This is an ordered probit: concave
    in (a, b), so Fisher's scoring finds the one maximum. Each state must have been seen, and each count be above 0.
    """
    worst, u = int(states.max()), np.log(intensities)
    if np.ptp(u) == 0:
        raise ValueError("all the cases are at one intensity, which says nothing of the curves' slope. Add others.")
    if all(u[states < state].max() <= u[states >= state].min() for state in range(1, worst + 1)):
        raise ValueError(
            "the states do not overlap in intensity, so the best curves are steps and beta cannot be estimated. "
            "Add cases, or state the curves."
        )
    middle = float(np.average(u, weights=counts))
    u, cases = u - middle, np.arange(len(u))

    def likelihood(at: Array) -> float:
        with np.errstate(divide="ignore", invalid="ignore"):
            return float(counts @ np.log(_ordered_probit(u, at)[0][cases, states]))

    at = np.append(np.linspace(-1, 1, worst + 2)[1:-1], 0)
    for _ in range(200):
        chances, slopes = _ordered_probit(u, at)
        ratios = slopes / np.maximum(chances, 1e-300)[..., None]
        information = np.einsum("c,csi,csj->ij", counts, ratios, slopes)
        step, reached = np.linalg.lstsq(information, counts @ ratios[cases, states])[0], likelihood(at)
        while np.abs(step).max() > 1e-10 and not likelihood(at + step) >= reached:
            step = step / 2
        at = at + step
        if np.abs(step).max() <= 1e-10:
            break
    a, b = at[:-1], float(at[-1])
    if b < 0.05:
        raise ValueError("in these cases damage does not rise with intensity, so no fragility curve fits. Check them.")
    gradient = np.column_stack([np.eye(worst) / b, -a / b**2])
    covariance, medians = np.linalg.pinv(information), np.exp(middle + a / b)
    errors = medians * np.sqrt(np.diag(gradient @ covariance @ gradient.T))
    return Estimate(medians, 1 / b, errors, math.sqrt(covariance[-1, -1]) / b**2)


def _ordered_probit(u: Array, at: Array) -> tuple[Array, Array]:
    """For each case, the chance of each state, and its derivatives by (a, b)."""
    z = at[-1] * u[:, None] - at[:-1]
    edges = np.pad(z, ((0, 0), (1, 1)), constant_values=(np.inf, -np.inf))
    upper, lower = edges[:, :-1], edges[:, 1:]
    chances = np.where(lower > 0, ndtr(-lower) - ndtr(-upper), ndtr(upper) - ndtr(lower))
    density = normal_density(z)[..., None]
    slopes = np.concatenate([-density * np.eye(len(at) - 1), density * u[:, None, None]], -1)
    return chances, -np.diff(np.pad(slopes, ((0, 0), (1, 1), (0, 0))), axis=1)
