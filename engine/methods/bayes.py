"""Bayes' theorem over counts of records: how much a source shifts the chance of an accident."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from ..values.arrays import Array, as_array
from ..values.frozen import frozen

_JEFFREYS = 0.5
_TAIL = 1e-7
_BINS_PER_SD = 25


class Counts(NamedTuple):
    """Records with and without the accident, and how many of each had the source."""

    seen_with: float
    seen_without: float
    cases_with: ArrayLike
    cases_without: ArrayLike


def likelihoods(counts: Counts) -> tuple[Array, Array]:
    """P(source | accident) and P(source | no accident), as k / n.

    If either k is 0, both are (k + 1/2) / (n + 1): a few records make no accident impossible, or certain.
    """
    extra = 0.0 if counts.seen_with and counts.seen_without else _JEFFREYS
    return (
        as_array((counts.seen_with + extra) / (as_array(counts.cases_with) + 2 * extra)),
        as_array((counts.seen_without + extra) / (as_array(counts.cases_without) + 2 * extra)),
    )


def likelihood_ratio(counts: Counts) -> Array:
    """L = P(source | accident) / P(source | no accident). A source that no record had is no evidence: L = 1."""
    with_accident, without = likelihoods(counts)
    return as_array(with_accident / without if counts.seen_with or counts.seen_without else np.ones_like(without))


def posterior(prior: ArrayLike, ratio: ArrayLike) -> Array:
    """P(accident | source) = p L / (p L + 1 - p)."""
    weighted = as_array(prior) * as_array(ratio)
    return as_array(weighted / (weighted + (1 - as_array(prior))))


@frozen
class RatioBelief:
    """The distribution of log L, when each likelihood is Beta(k + 1/2, n - k + 1/2), on an even grid."""

    points: Array
    masses: Array

    def quantile(self, share: float) -> float:
        """Of L itself."""
        return float(np.exp(np.interp(share, self._cumulated, self.points)))

    def cdf(self, log_ratios: Array) -> Array:
        return as_array(np.interp(log_ratios, self.points, self._cumulated, left=0, right=1))

    @property
    def _cumulated(self) -> Array:
        return as_array(np.cumsum(self.masses) - self.masses / 2)


def ratio_belief(counts: Counts) -> RatioBelief:
    """log L is the difference of two independent log-beta variables, so their masses are convolved."""
    shapes = [
        (seen + _JEFFREYS, float(as_array(cases)) - seen + _JEFFREYS)
        for seen, cases in ((counts.seen_with, counts.cases_with), (counts.seen_without, counts.cases_without))
    ]
    variance = sum(special.polygamma(1, a) - special.polygamma(1, a + b) for a, b in shapes)
    step = float(np.sqrt(variance)) / _BINS_PER_SD
    (first, upper), (second, lower) = (_log_beta_masses(a, b, step) for a, b in shapes)
    masses = np.convolve(upper, lower[::-1])
    points = first - second + step * (np.arange(masses.size) - (lower.size - 1))
    return RatioBelief(as_array(points), as_array(masses))


def _log_beta_masses(a: float, b: float, step: float) -> tuple[float, Array]:
    """Where the first bin lies, and the masses. The bins are shifted so that the mean is exact."""
    start, end = np.log(special.betaincinv(a, b, [_TAIL, 1 - _TAIL]))
    edges = end - step * np.arange(int((end - start) / step) + 1, -1, -1)
    masses = np.diff(special.betainc(a, b, np.exp(edges)))
    masses /= masses.sum()
    return float(special.digamma(a) - special.digamma(a + b) - step * masses @ np.arange(masses.size)), masses


def chance_above(one: RatioBelief, other: RatioBelief) -> float:
    """P(L_one > L_other), taking the two as independent."""
    return float(one.masses @ other.cdf(one.points))


def rank_chances(beliefs: Sequence[RatioBelief]) -> Array:
    """Row i, column r: the chance that exactly r sources have a greater ratio than source i."""
    table = np.zeros((len(beliefs), len(beliefs)))
    for at, belief in enumerate(beliefs):
        beaten_by = np.zeros((len(beliefs), belief.points.size))
        beaten_by[0] = 1
        for other in (*beliefs[:at], *beliefs[at + 1 :]):
            below = other.cdf(belief.points)
            beaten_by[1:] = beaten_by[1:] * below + beaten_by[:-1] * (1 - below)
            beaten_by[0] *= below
        table[at] = beaten_by @ belief.masses
    return table
