"""A series of points as the strokes that draw it. Coordinates here run from 0 to 1 across the plot."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from .axes import Floats

Point = tuple[float, float]
_SLACK = 1e-6


def stepped(x: Floats, y: Floats, before: bool) -> tuple[Floats, Floats]:
    """A staircase, on which each value holds until the next x, or since the one before."""
    x, y = np.repeat(x, 2), np.repeat(y, 2)
    return (x[:-1], y[1:]) if before else (x[1:], y[:-1])


def inside(x: Floats, y: Floats) -> list[Point]:
    kept = (np.abs(x - 0.5) <= 0.5 + _SLACK) & (np.abs(y - 0.5) <= 0.5 + _SLACK)
    return list(zip(x[kept].tolist(), y[kept].tolist(), strict=True))


def strokes(x: Floats, y: Floats) -> list[list[Point]]:
    """The unbroken stretches within the plot. A point between two gaps is a stretch by itself."""
    edges = np.flatnonzero(np.diff(np.isfinite(x + y), prepend=False, append=False)).tolist()
    found = []
    for start, end in zip(edges[::2], edges[1::2], strict=True):
        points = inside(x[start:end], y[start:end])
        if len(points) == end - start:
            found.append(points)
        else:
            found.extend(_clipped(list(zip(x[start:end].tolist(), y[start:end].tolist(), strict=True))))
    return found


def _clipped(points: list[Point]) -> Iterator[list[Point]]:
    """Liang and Barsky's clipping: each segment keeps the shares of its length that lie within both ranges."""
    stretch: list[Point] = []
    for (x0, y0), (x1, y1) in pairwise(points):
        enters, leaves = 0.0, 1.0
        for start, change in ((x0, x1 - x0), (y0, y1 - y0)):
            if change:
                one, other = (-_SLACK - start) / change, (1 + _SLACK - start) / change
                enters, leaves = max(enters, min(one, other)), min(leaves, max(one, other))
            elif abs(start - 0.5) > 0.5 + _SLACK:
                leaves = -1.0
        if enters < leaves:
            stretch = stretch or [(x0 + enters * (x1 - x0), y0 + enters * (y1 - y0))]
            stretch.append((x0 + leaves * (x1 - x0), y0 + leaves * (y1 - y0)))
        if leaves < 1 and stretch:
            yield stretch
            stretch = []
    if stretch:
        yield stretch


def thinned(points: list[Point], tolerance: float = 4e-4) -> list[Point]:
    """Without the points that lie, to the eye, on the straight line through their neighbours."""
    kept = points[:1]
    if len(points) < 3:
        return points
    (x0, y0), (x1, y1) = points[:2]
    dx, dy = x1 - x0, y1 - y0
    for x, y in points[2:]:
        strays = abs((x - x0) * dy - (y - y0) * dx) > tolerance * (dx * dx + dy * dy) ** 0.5
        if strays or (x - x1) * dx + (y - y1) * dy < 0:
            kept.append((x1, y1))
            x0, y0, dx, dy = x1, y1, x - x1, y - y1
        elif not (dx or dy):
            dx, dy = x - x0, y - y0
        x1, y1 = x, y
    return [*kept, (x1, y1)]


def along(points: list[Point], shares: list[float]) -> list[Point]:
    """The points at these shares of a stretch's length."""
    x, y = np.array(points).T
    travelled = np.concatenate([[0], np.cumsum(np.hypot(np.diff(x) * 2, np.diff(y)))])
    at = np.array(shares) * travelled[-1]
    return list(zip(np.interp(at, travelled, x).tolist(), np.interp(at, travelled, y).tolist(), strict=True))


def peak(points: list[Point]) -> Point:
    """The highest point, or the middle of a flat top."""
    highest = max(y for _, y in points)
    top = [x for x, y in points if y >= highest - _SLACK]
    return (min(top) + max(top)) / 2, highest
