"""Quick ways to the centroid, ∫ y μ(y) dy / ∫ μ(y) dy, of the aggregated output set."""

from collections.abc import Sequence
from functools import reduce
from itertools import pairwise
from typing import Self

import numpy as np

from ...values.arrays import Array, Indices, as_array
from .operators import AGGREGATIONS, CONJUNCTIONS
from .polylines import FINE, OutputSet, Segment, lower_envelope

_MOST_OVERLAPS = 400


def ratio(above: Array, below: Array) -> Array:
    """Missing where nothing fired."""
    return as_array(np.divide(above, below, out=np.full(np.shape(below), np.nan), where=below > 0))


class ClippedCentroid:
    """The exact centroid of straight terms that are clipped (min) and united (max), in closed form.

    By inclusion and exclusion, max_k min(w_k, μ_k) = Σ_S (-1)^(|S|+1) min(w_S, μ_S), over the sets S of terms that
    overlap, where w_S and μ_S are the least over S. Each μ_S is fixed. So its area and moment under a height w are
    polynomials in w, one for each band of heights between its corners, and a row costs a few products.
    """

    def __init__(self, overlapping: Sequence[tuple[tuple[int, ...], list[Segment]]], middle: float) -> None:
        bands = [(members, *band) for members, chain in overlapping for band in _bands(chain, middle)]
        longest = max((len(band[0]) for band in bands), default=1)
        bands.sort(key=lambda band: -len(band[0]))
        self._members = [
            np.array([members[at] for members, *_ in bands if len(members) > at], np.intp) for at in range(longest)
        ]
        self._floors, self._depths = as_array([band[1:3] for band in bands]).reshape(-1, 2).T[:, :, None]
        signed = as_array([band[3] * (-1) ** (len(band[0]) + 1) for band in bands]).reshape(-1, 3, 2)
        self._coefficients = np.ascontiguousarray(signed.transpose(1, 2, 0))
        self._middle = middle
        self.width = self.cost = 3 * len(bands)

    @classmethod
    def of(cls, sets: Sequence[OutputSet]) -> Self | None:
        """None if so many terms overlap that following the outline is quicker."""
        chains = [one.segments() for one in sets]
        found: list[tuple[tuple[int, ...], list[Segment]]] = [((at,), one) for at, one in enumerate(chains) if one]
        for members, chain in found:  # which grows meanwhile
            for other in range(members[-1] + 1, len(chains)):
                if shared := lower_envelope(chain, chains[other]):
                    found.append(((*members, other), shared))
            if len(found) > _MOST_OVERLAPS:
                return None
        return cls(found, (sets[0].low + sets[0].high) / 2)

    def __call__(self, strengths: Array, _: Indices) -> Array:
        height = strengths.take(self._members[0], axis=0)
        for members in self._members[1:]:
            part = height[: len(members)]
            np.minimum(part, strengths.take(members, axis=0), out=part)
        height -= self._floors
        np.minimum(height, self._depths, out=height)
        height.clip(0, 1, out=height)
        power = height * height
        sums = self._coefficients[0] @ height + self._coefficients[1] @ power
        power *= height
        area, moment = sums + self._coefficients[2] @ power
        return ratio(moment, area) + self._middle


def _bands(chain: Sequence[Segment], middle: float) -> list[tuple[float, float, Array]]:
    """Each band's floor and depth, and the coefficients of t, t² and t³ in the area and moment up to t above its floor.

    At that height a segment covers [l + l't, r + r't], which has length r - l + ... and moment (r² - l²) / 2 + ...
    """
    heights = sorted({0.0, *(y for segment in chain for y in segment[2:])})
    bands = []
    for floor, ceiling in pairwise(heights):
        area1 = area2 = moment1 = moment2 = moment3 = 0.0
        for x0, x1, y0, y1 in chain:
            if max(y0, y1) < ceiling:
                continue
            left, right, dleft, dright = x0 - middle, x1 - middle, 0.0, 0.0
            if y0 < ceiling:
                dleft = (x1 - x0) / (y1 - y0)
                left += dleft * (floor - y0)
            elif y1 < ceiling:
                dright = (x1 - x0) / (y1 - y0)
                right += dright * (floor - y1)
            area1, area2 = area1 + right - left, area2 + (dright - dleft) / 2
            moment1 += (right - left) * (right + left) / 2
            moment2 += (right * dright - left * dleft) / 2
            moment3 += (dright**2 - dleft**2) / 6
        bands.append((floor, ceiling - floor, as_array([area1, moment1, area2, moment2, 0, moment3])))
    return bands


class Aggregated:
    """The aggregated output set at fixed points, with a row for each case."""

    def __init__(self, sets: Sequence[OutputSet], implication: str, aggregation: str, points: Array) -> None:
        self._degrees, self._width = [one.degree(points) for one in sets], len(points)
        self._imply, self._unite = CONJUNCTIONS[implication], AGGREGATIONS[aggregation]

    def __call__(self, strengths: Array, sets: Indices) -> Array:
        united = np.zeros((strengths.shape[1], self._width))
        for strength, at in zip(strengths, sets, strict=True):
            if strength.any():
                united = self._unite(united, self._imply(strength[:, None], self._degrees[at]))
        return united


class QuadratureCentroid:
    """The centroid where terms or operators curve: two Gauss points in each cell of a grid that follows the terms."""

    def __init__(self, sets: Sequence[OutputSet], implication: str, aggregation: str, slots: int) -> None:
        low, high = sets[0].low, sets[0].high
        knots = reduce(np.union1d, (one.shape.knots(low, high) for one in sets), np.linspace(low, high, FINE + 1))
        middles, halves = (knots[1:] + knots[:-1]) / 2, np.diff(knots) / 2
        points = (middles[:, None] + halves[:, None] * as_array([-1, 1]) / np.sqrt(3)).ravel()
        self._weights = np.repeat(halves, 2)[:, None] * np.column_stack([np.ones_like(points), points])
        self._united = Aggregated(sets, implication, aggregation, points)
        self.width, self.cost = len(points), len(points) * slots

    def __call__(self, strengths: Array, sets: Indices) -> Array:
        area, moment = (self._united(strengths, sets) @ self._weights).T
        return ratio(moment, area)
