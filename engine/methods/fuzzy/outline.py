"""The outline of the aggregated output set, and the defuzzifiers that read it."""

from collections.abc import Callable, Mapping, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np

from ...values.arrays import Array, Indices, as_array
from .centroid import ratio
from .operators import AGGREGATIONS, CONJUNCTIONS
from .polylines import FINE, OutputSet, Segment, crossings, overlaps

_LEVEL = 1e-9
"""Heights and areas that differ by less than this share are equal."""


class Pieces(NamedTuple):
    """Straight pieces from the left: a row of them for each case."""

    x0: Array
    x1: Array
    y0: Array
    y1: Array

    @property
    def areas(self) -> Array:
        return (self.x1 - self.x0) * (self.y0 + self.y1) / 2


def centroid(pieces: Pieces) -> Array:
    x0, x1, y0, y1 = pieces
    moments = (x1 - x0) * (y0 * (2 * x0 + x1) + y1 * (x0 + 2 * x1)) / 6
    return ratio(moments.sum(axis=1), pieces.areas.sum(axis=1))


def bisector(pieces: Pieces) -> Array:
    """The point that halves the area. Where a whole gap does so, its middle."""
    x0, x1, y0, y1 = (part[:, ::-1] for part in pieces)
    return (_half_way(pieces) - _half_way(Pieces(-x1, -x0, y1, y0))) / 2


def _half_way(pieces: Pieces) -> Array:
    areas = pieces.areas
    so_far = areas.cumsum(axis=1)
    half = so_far[:, -1] / 2
    at = np.arange(len(half)), (so_far >= half[:, None] * (1 - _LEVEL)).argmax(axis=1)
    x0, x1, y0, y1 = (part[at] for part in pieces)
    share = ratio(half - so_far[at] + areas[at], areas[at]).clip(0, 1)
    start = ratio(y0, y0 + y1)  # the share of the area up to t along the piece is 2 s t + (1 - 2 s) t²
    root = np.sqrt(np.maximum(start**2 + (1 - 2 * start) * share, 0))
    return as_array(x0 + (x1 - x0) * ratio(share, start + root))


def _tops(pieces: Pieces) -> tuple[Array, Array]:
    """The ends of the pieces, with NaN in place of those that are not at the greatest height."""
    top = np.maximum(pieces.y0, pieces.y1).max(axis=1, keepdims=True)
    least = np.where(top > 0, top * (1 - _LEVEL), np.inf)
    return np.where(pieces.y0 >= least, pieces.x0, np.nan), np.where(pieces.y1 >= least, pieces.x1, np.nan)


def smallest_of_maxima(pieces: Pieces) -> Array:
    return as_array(np.fmin.reduce(np.fmin(*_tops(pieces)), axis=1))


def largest_of_maxima(pieces: Pieces) -> Array:
    return as_array(np.fmax.reduce(np.fmax(*_tops(pieces)), axis=1))


def mean_of_maxima(pieces: Pieces) -> Array:
    """The centre of the flat tops or, where there are only peaks, their mean."""
    starts, ends = _tops(pieces)
    lengths = np.nan_to_num(ends - starts)
    of_flats = ratio((lengths * (pieces.x0 + pieces.x1) / 2).sum(axis=1), lengths.sum(axis=1))
    span = pieces.x1[:, -1:] - pieces.x0[:, :1]
    points = np.sort(np.hstack([starts, ends]), axis=1)
    is_new = np.diff(points, axis=1, prepend=-np.inf) > _LEVEL * span
    of_peaks = ratio(np.where(is_new, points, 0).sum(axis=1), is_new.sum(axis=1))
    return np.where(lengths.sum(axis=1) > 100 * _LEVEL * span[:, 0], of_flats, of_peaks)


READINGS: Mapping[str, Callable[[Pieces], Array]] = {
    read.__name__: read for read in (centroid, bisector, mean_of_maxima, smallest_of_maxima, largest_of_maxima)
}


def stays_straight(sets: Sequence[OutputSet], implication: str, aggregation: str) -> bool:
    straight = all(one.shape.is_straight for one in sets)
    return straight and implication in ("min", "product") and aggregation in ("max", "sum")


class Outline:
    """Finds every point at which the aggregated set can bend, so that it is straight between them.

    Those are the terms' corners and crossings, the points where a side meets a clipping height, and those where two
    scaled sides meet. It is exact however the terms overlap. Curves are followed by short chords.
    """

    def __init__(self, sets: Sequence[OutputSet], implication: str, aggregation: str, reading: str, slots: int) -> None:
        low, high = sets[0].low, sets[0].high
        chains = [one.segments() for one in sets]
        straight = [chain if one.shape.is_straight else [] for one, chain in zip(sets, chains, strict=True)]
        self._read, self._imply, self._unite = READINGS[reading], CONJUNCTIONS[implication], AGGREGATIONS[aggregation]
        self._clips, self._is_envelope = implication == "min", aggregation == "max"
        self._graphs = [_graph(chain, low, high) for chain in chains]
        self._sides = [_sides(x, y) for x, y in self._graphs]
        extents = as_array([(chain[0].x0, chain[-1].x1) if chain else (high, low) for chain in chains])
        self._meets = (extents[:, None, 0] < extents[:, 1]) & (extents[:, 0] < extents[:, None, 1])
        knots = [x for x, _ in self._graphs]
        if not stays_straight(sets, implication, aggregation):
            knots.append(np.linspace(low, high, FINE + 1))
        if self._is_envelope and self._clips:
            knots.append(crossings(straight))
        self._knots = np.unique(np.concatenate(knots))
        pairs = combinations(enumerate(straight), 2) if self._is_envelope and implication == "product" else ()
        met = [(i, j, *a, *b[2:]) for (i, one), (j, other) in pairs for a, b in overlaps(one, other)]
        self._pairs = as_array(met).reshape(-1, 8).T
        moving = 2 * int(self._meets.sum() if self._is_envelope else slots) if self._clips else len(met)
        self.width = 4 * (len(self._knots) + moving)
        self.cost = 4 * self.width * slots

    def __call__(self, strengths: Array, sets: Indices) -> Array:
        fired = np.asarray(strengths.any(axis=1))
        x = np.sort(self._bends(strengths, sets, fired), axis=1)
        x0, x1 = x[:, :-1], x[:, 1:]
        # Each piece is read inside and extended to its ends, where a vertical side would give two heights.
        inside = x0 + (x1 - x0) * as_array([0.25, 0.75])[:, None, None]
        united = np.zeros_like(inside)
        for strength, at in zip(strengths[fired], sets[fired], strict=True):
            united = self._unite(united, self._imply(strength[:, None], np.interp(inside, *self._graphs[at])))
        united *= x1 - x0 > 1e-12 * np.abs(self._knots).max()
        near, far = united
        step = (far - near) / 2
        return self._read(Pieces(x0, x1, np.maximum(near - step, 0), np.maximum(far + step, 0)))

    def _bends(self, strengths: Array, sets: Indices, fired: np.ndarray) -> Array:
        found = [np.broadcast_to(self._knots, (strengths.shape[1], len(self._knots)))]
        if self._clips:
            for at in np.unique(sets[fired]):
                heights = strengths[fired & (self._meets[at, sets] if self._is_envelope else sets == at)].T
                found += [np.interp(heights, y, x) for x, y in self._sides[at]]
        elif self._pairs.size:
            i, j, x0, x1, a0, a1, b0, b1 = self._pairs
            one, other = strengths[i.astype(np.intp)].T, strengths[j.astype(np.intp)].T
            before, after = np.abs(one * a0 - other * b0), np.abs(one * a1 - other * b1)
            found.append(x0 + (x1 - x0) * np.nan_to_num(ratio(before, before + after)))
        return np.hstack(found)


def _graph(chain: Sequence[Segment], low: float, high: float) -> tuple[Array, Array]:
    """The points of a chain over the whole range. A vertical side is two points with one x."""
    points = [(low, 0.0)]
    for x0, x1, y0, y1 in [*chain, Segment(high, high, 0, 0)]:
        gap = [(points[-1][0], 0.0), (x0, 0.0)] if points[-1][0] < x0 else []
        for point in (*gap, (x0, y0), (x1, y1)):
            if point != points[-1]:
                points.append(point)
    x, y = as_array(points).T.copy()
    return x, y


def _sides(x: Array, y: Array) -> list[tuple[Array, Array]]:
    """The stretches that only rise or only fall, each ordered by height."""
    slopes = np.sign(np.diff(y))
    turns = [0, *(np.flatnonzero(np.diff(slopes)) + 1).tolist(), len(slopes)]
    runs = ((slice(start, end + 1), int(slopes[start])) for start, end in pairwise(turns))
    return [(x[run][::way], y[run][::way]) for run, way in runs if way]
