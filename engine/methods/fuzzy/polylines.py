"""Output terms as chains of straight segments over the output's range."""

from collections.abc import Iterable, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np

from ...values.arrays import Array, as_array
from .shapes import Shape

FINE = 1024
"""Cells of the even grid that is added wherever something curves."""


class Segment(NamedTuple):
    x0: float
    x1: float
    y0: float
    y1: float

    def at(self, x: float) -> float:
        if x == self.x1:
            return self.y1
        return self.y0 + (self.y1 - self.y0) * (x - self.x0) / (self.x1 - self.x0)

    def between(self, x0: float, x1: float) -> "Segment":
        return Segment(x0, x1, self.at(x0), self.at(x1))


class OutputSet(NamedTuple):
    """A term, or its complement, within the output's range."""

    shape: Shape
    is_negated: bool
    low: float
    high: float

    def degree(self, x: Array) -> Array:
        return 1 - self.shape.degree(x) if self.is_negated else self.shape.degree(x)

    def segments(self) -> list[Segment]:
        """From the left, without those at zero. Exact for a straight shape."""
        if self.shape.is_straight and (corners := self.shape.corners):
            ends = pairwise([min(corners[0], self.low), *corners, max(corners[3], self.high)])
            heights = pairwise([1.0, 1, 0, 0, 1, 1] if self.is_negated else [0.0, 0, 1, 1, 0, 0])
            found = []
            for (x0, x1), (y0, y1) in zip(ends, heights, strict=True):
                start, end = max(x0, self.low), min(x1, self.high)
                if start < end:
                    flat = Segment(start, end, y0, y1)
                    found.append(flat if y0 == y1 else Segment(x0, x1, y0, y1).between(start, end))
        else:
            x = np.union1d(self.shape.knots(self.low, self.high), np.linspace(self.low, self.high, FINE + 1))
            y = self.degree(x)
            found = list(map(Segment._make, np.column_stack([x[:-1], x[1:], y[:-1], y[1:]]).tolist()))
        return [segment for segment in found if segment.y0 > 0 or segment.y1 > 0]


def overlaps(first: Iterable[Segment], second: Sequence[Segment]) -> list[tuple[Segment, Segment]]:
    """The pairs of segments that share a stretch, each cut to it."""
    spans = ((one, other, max(one.x0, other.x0), min(one.x1, other.x1)) for one in first for other in second)
    return [(one.between(x0, x1), other.between(x0, x1)) for one, other, x0, x1 in spans if x0 < x1]


def lower_envelope(first: Sequence[Segment], second: Sequence[Segment]) -> list[Segment]:
    """The intersection of two sets: min(first, second)."""
    found = []
    for one, other in overlaps(first, second):
        before, after = one.y0 - other.y0, one.y1 - other.y1
        y0, y1 = min(one.y0, other.y0), min(one.y1, other.y1)
        x = one.x0 + (one.x1 - one.x0) * before / (before - after) if before * after < 0 else one.x0
        if one.x0 < x < one.x1:
            found += [Segment(one.x0, x, y0, one.at(x)), Segment(x, one.x1, one.at(x), y1)]
        else:
            found.append(Segment(one.x0, one.x1, y0, y1))
    return [segment for segment in found if segment.y0 > 0 or segment.y1 > 0]


def crossings(chains: Sequence[Sequence[Segment]]) -> Array:
    """Where two of the chains cross, among other points."""
    return as_array([part.x0 for one, other in combinations(chains, 2) for part in lower_envelope(one, other)])
