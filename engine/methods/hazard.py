"""A hazard curve, and the integral of an outcome f over it:

    annual = integral from x_1 to x_n of f(x) |d rate(x)|  +  f(x_n) rate(x_n)

The rate of exceedance runs straight, in log-log, between its points. On each panel of ln x, f is replaced by the
polynomial through nine Chebyshev points, ends included, and that is integrated against the curve itself. So the number
of levels at which f is needed does not grow with the curve's points. The polynomial's last coefficients tell a panel's
error; those with a jump or a steep rise are halved until the errors are small beside the total.
"""

import math
from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev, legendre

from ..values.arrays import Array, as_array
from ..values.frozen import frozen

_NODES = -np.cos(np.linspace(0, np.pi, 9))
_TO_COEFFICIENTS = np.linalg.inv(chebyshev.chebvander(_NODES, len(_NODES) - 1))
_INSIDE = (1 + _NODES * (1 - 1e-10)) / 2
"""A jump at a panel's very edge is no reason to halve it."""
_GAUSS, _GAUSS_WEIGHTS = legendre.leggauss(16)
_BLOCK = 400_000


class Effort(NamedTuple):
    rungs: tuple[float, ...]
    """The first panels end at these multiples of the powers of ten."""
    tolerance: float
    levels: int
    floor: float
    """No case's error is judged against less than this share of the cases' mean."""


FINE = Effort((1, 1.5, 2, 3, 5, 7), 1e-4, 2500, 0)
QUICK = Effort((1, 3), 2e-3, 500, 0.1)
"""For samples, whose own scatter is far greater."""


def rate_of_chance(chance: Array, years: Array) -> Array:
    """Events arrive as a Poisson process: rate = -ln(1 - chance) / years."""
    return as_array(-np.log1p(-chance) / years)


@frozen
class HazardCurve:
    intensities: Array
    """Rising."""
    rates: Array
    """Per year and falling, along the first axis. Any other axes are cases."""

    def rate_at(self, intensity: float) -> float:
        """For one case. NaN outside the curve."""
        found = np.interp(math.log(intensity), np.log(self.intensities), np.log(self.rates), left=np.nan, right=np.nan)
        return math.exp(found)

    def intensity_at(self, rarity: Array) -> Array:
        """That which this share of the events at the first point exceeds. Beyond the last point, the last."""
        logs, depth = np.log(self.intensities), -np.log(np.maximum(rarity, 1e-300))
        depths, found = np.log(self.rates[0] / self.rates), as_array(logs[0])
        for at in range(len(logs) - 1):
            passed = (depth - depths[at]) / np.maximum(depths[at + 1] - depths[at], 1e-12)
            found = found + np.clip(passed, 0, 1) * (logs[at + 1] - logs[at])
        return as_array(np.exp(found))

    def weights(self, start: float, end: float) -> Array:
        """For each node of a panel of ln x, the integral of its Lagrange polynomial against |d rate|."""
        if self.rates.size > len(self.rates):
            return _weights(np.log(self.intensities), self.rates, start, end)
        shared = _shared_weights(self.intensities.tobytes(), self.rates.tobytes(), start, end)
        return shared.reshape(-1, *self.rates.shape[1:])


@lru_cache(maxsize=2000)
def _shared_weights(intensities: bytes, rates: bytes, start: float, end: float) -> Array:
    """Every outcome, section and control of a project meets the same curve on much the same panels."""
    return _weights(np.log(np.frombuffer(intensities)), np.frombuffer(rates), start, end)


def _weights(knots: Array, rates: Array, start: float, end: float) -> Array:
    spare = (1,) * (rates.ndim - 1)
    total = np.zeros((len(_NODES), *rates.shape[1:]))
    for at in np.flatnonzero((knots[:-1] < end) & (knots[1:] > start)):
        low, high = max(start, knots[at]), min(end, knots[at + 1])
        slope = np.log(rates[at] / rates[at + 1]) / (knots[at + 1] - knots[at])
        mass = rates[at] * np.exp(-slope * (low - knots[at])) * -np.expm1(-slope * (high - low))
        offsets = (high - low) * (1 + _GAUSS) / 2
        shares = _GAUSS_WEIGHTS.reshape(-1, *spare) * np.exp(-slope * offsets.reshape(-1, *spare))
        basis = (
            chebyshev.chebvander(2 * (low + offsets - start) / (end - start) - 1, len(_NODES) - 1) @ _TO_COEFFICIENTS
        )
        total += np.tensordot(basis.T, shares * (mass / shares.sum(0)), 1)
    return total


@frozen
class Integral:
    annual: Array
    edges: Array
    parts: Array
    """What comes from between each two edges, and then from beyond the last, as a mean over the cases."""
    at_ends: tuple[Array, Array]
    """The outcome at the curve's first and last points."""
    bounds: tuple[float, float]
    """The least and the greatest outcome met."""
    error: float
    """A cautious estimate, relative, for the worst case."""
    levels: int


class _Panel(NamedTuple):
    band: int
    start: float
    end: float


def integrate(curve: HazardCurve, outcome: Callable[[Array], Array], effort: Effort = FINE) -> Integral:
    """`outcome` takes a list of intensities, and gives an array with them along its first axis."""
    edges = _edges(curve.intensities[0], curve.intensities[-1], effort)
    first, last = outcome(edges[[0, -1]])
    settled, settled_error = last * curve.rates[-1], as_array(0)
    parts = np.append(np.zeros(len(edges) - 1), settled.mean())
    pending = [_Panel(band, *ends) for band, ends in enumerate(pairwise(np.log(edges)))]
    least, most, levels = min(first.min(), last.min()), max(first.max(), last.max()), 2
    together = max(1, _BLOCK // (len(_NODES) * settled.size))
    live: dict[_Panel, tuple[Array, Array]] = {}
    while pending:
        for group in (pending[at : at + together] for at in range(0, len(pending), together)):
            found = outcome(np.exp([start + (end - start) * _INSIDE for _, start, end in group]).ravel())
            least, most, levels = min(least, found.min()), max(most, found.max()), levels + len(found)
            for panel, values in zip(group, np.split(found, len(group)), strict=True):
                live[panel] = _panel(values, curve.weights(panel.start, panel.end))
        size = np.abs(settled) + sum(np.abs(value) for value, _ in live.values())
        size = np.maximum(size, max(effort.floor * size.mean(), 1e-200))
        badness = {panel: float((error / size).max()) for panel, (_, error) in live.items()}
        error = float(((settled_error + sum(error for _, error in live.values())) / size).max())
        worst = sorted(badness, key=badness.__getitem__, reverse=True)
        room = (effort.levels - levels) // (2 * len(_NODES)) if error > effort.tolerance else 0
        bar = max(badness[worst[0]] / 4, effort.tolerance / (4 * len(live)))
        halved = [panel for panel in worst[: max(room, 0)] if badness[panel] >= bar]
        for panel in worst:
            if panel in halved:
                del live[panel]
            elif not halved or badness[panel] < effort.tolerance / 200:
                value, its_error = live.pop(panel)
                settled, settled_error = settled + value, settled_error + its_error
                parts[panel.band] += value.mean()
        pending = [
            _Panel(band, *ends) for band, start, end in halved for ends in pairwise((start, (start + end) / 2, end))
        ]
    return Integral(as_array(settled), edges, parts, (first, last), (float(least), float(most)), error, levels)


def _panel(values: Array, weights: Array) -> tuple[Array, Array]:
    """Its integral and its error. A polynomial may dip where the outcome does not, so the sign is the outcome's."""
    value = np.einsum("i...,i...->...", values, weights)
    error = np.abs(np.tensordot(_TO_COEFFICIENTS[-2:], values, 1)).sum(0) * weights.sum(0)
    return np.where((value < 0) & (values.min(0) >= 0), 0, value), as_array(error)


def _edges(low: float, high: float, effort: Effort) -> Array:
    """Round numbers where the curve is wide enough to have them."""
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)))
    rungs = [float(f"{digit}e{power}") for power in powers for digit in effort.rungs]
    inner = [rung for rung in rungs if low * 1.05 < rung < high / 1.05]
    if len(inner) < len(effort.rungs) / 2:
        return np.linspace(low, high, len(effort.rungs) + 1)
    return as_array([low, *inner, high])
