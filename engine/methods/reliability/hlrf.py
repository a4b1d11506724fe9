"""Local searches for the point of a limit state's surface that is nearest to the origin, from many starts at once.

The HL-RF step is d = -(g / |grad g|) n - t r, where n is the unit gradient and r the part of u across it. Plain
HL-RF has t = 1; here t is a secant estimate, and the step is cut back until the augmented Lagrangian falls.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...values.arrays import Array, Indices, as_array
from .space import Space

_DIFFERENCE = 1e-6
_BLOCK = 1_000_000
_PENALTY = 4.0
_ITERATIONS = 80


class Starts(NamedTuple):
    """A row per search. `signs` turn each margin so that it is positive at the origin."""

    cases: Indices
    modes: Indices
    signs: Array
    points: Array

    def at(self, rows: Indices | NDArray[np.bool_] | slice) -> "Starts":
        return Starts(self.cases[rows], self.modes[rows], self.signs[rows], self.points[rows])


class Ends(NamedTuple):
    points: Array
    normals: Array
    """The unit gradient of the turned margin."""
    slopes: Array
    gaps: Array
    """How far the surface still is: the turned margin over its slope."""
    converged: NDArray[np.bool_]


def around(space: Space, starts: Starts, offsets: Array) -> Array:
    """Each row's turned margin at its point plus the offsets, which are (variables, 1 or rows, any)."""
    count, most = len(starts.cases), max(1, _BLOCK // (offsets.shape[2] * max(space.size, space.modes, 30)))
    if count > most:
        parts = [slice(at, at + most) for at in range(0, count, most)]
        shared = offsets.shape[1] == 1
        return np.concatenate([around(space, starts.at(p), offsets if shared else offsets[:, p]) for p in parts])
    margins = space.take(starts.cases).margins(starts.points.T[:, :, None] + offsets)
    own = margins[0] if len(margins) == 1 else margins[starts.modes, np.arange(count)]
    return as_array(own * starts.signs[:, None])


def _dot(a: Array, b: Array) -> Array:
    return as_array(np.add.reduce(a * b, 1))


def descend(space: Space, starts: Starts, tolerance: float = 1e-4, groups: Indices | None = None) -> Ends:
    """Converged means on the surface, along its normal to within `tolerance`, and with the origin on the safe side.

    A search that lingers on the surface well beyond the best of its group is given up.
    """
    offsets = _DIFFERENCE * np.eye(space.size, space.size + 1, 1)[:, None, :]

    def linearise(rows: Starts) -> tuple[Array, Array, Array]:
        found = around(space, rows, offsets)
        rises = found[:, 1:] - found[:, :1]
        lengths = np.sqrt(_dot(rises, rises))
        return found[:, 0], rises / lengths[:, None], lengths / _DIFFERENCE

    count = len(starts.cases)
    ends = Ends(
        starts.points.copy(), np.zeros_like(starts.points), np.zeros(count), np.zeros(count), np.zeros(count) > 0
    )
    rows, u, share, stretch = np.arange(count), starts.points, np.ones(count), np.ones(count)
    best = np.full(0 if groups is None else groups.max() + 1, np.inf)
    with np.errstate(all="ignore"):
        margin, normal, slope = linearise(starts)
        for iteration in range(_ITERATIONS + 1):
            gap, along = margin / slope, _dot(u, normal)
            across = u - along[:, None] * normal
            stray, distance = _dot(across, across), np.abs(along)
            settled = np.maximum(stray, 100 * gap * gap) < (tolerance * np.maximum(distance, 1)) ** 2
            going = ~settled & (share > 1e-3) & (np.abs(gap) + distance < 1e4) & (iteration < _ITERATIONS)
            if groups is not None and iteration > 5:
                going &= (np.abs(gap) > 0.3) & (iteration < 20) | (distance < best[groups[rows]] + 1.5)
            if not going.all():
                over, good = ~going, settled & (along < tolerance)
                for stored, value in zip(ends, (u, normal, slope, gap, good), strict=True):
                    stored[rows[over]] = value[over]
                if not going.any():
                    break
                if groups is not None:
                    np.minimum.at(best, groups[rows[good]], distance[good])
                starts, rows = starts.at(going), rows[going]
                u, margin, normal, slope, share, stretch, gap, along, across, stray = (
                    part[going] for part in (u, margin, normal, slope, share, stretch, gap, along, across, stray)
                )
            length = np.sqrt(gap * gap + stretch * stretch * stray)
            cut = share * np.minimum(1, (4 + np.abs(along)) / length)
            step = (cut * gap)[:, None] * normal + (cut * stretch)[:, None] * across
            trial = u - step
            new_margin, new_normal, new_slope = linearise(Starts(starts.cases, starts.modes, starts.signs, trial))
            new_gap = new_margin / slope
            rise = _dot(step, step / 2 - u) + (new_gap - gap) * (_PENALTY / 2 * (new_gap + gap) - along)
            taken = (rise < 1e-13) & (new_slope > 0)
            new_across = trial - _dot(trial, new_normal)[:, None] * new_normal
            secant = cut * stretch * stray / (stray - _dot(across, new_across))
            secant = np.where((secant > 0) & (gap * gap < stray), np.minimum(secant, 3 * stretch), 1)
            if taken.all():
                u, margin, normal, slope, stretch = trial, new_margin, new_normal, new_slope, secant
                share = np.minimum(1, 3 * share)
            else:
                u, normal = np.where(taken[:, None], trial, u), np.where(taken[:, None], new_normal, normal)
                margin, slope = np.where(taken, new_margin, margin), np.where(taken, new_slope, slope)
                stretch, share = np.where(taken, secant, stretch), np.where(taken, np.minimum(1, 3 * share), share / 4)
    return ends


def creep(space: Space, starts: Starts) -> Array:
    """The nearest point beyond the surface, sought without gradients: for corners and jumps. NaN if none."""
    random, count, tries = np.random.default_rng(0), len(starts.cases), 64
    u, spread, found = starts.points.copy(), np.full(count, 0.1), np.zeros(count, bool)
    for iteration in range(150):
        live = np.flatnonzero((spread > 1e-4) & (found | (iteration < 8)))
        if not live.size:
            break
        here, reach = u[live].T[:, :, None], spread[live, None]
        radius = np.linalg.norm(here, axis=0)
        turned = here + reach * radius * random.standard_normal((space.size, 1, tries)) / np.sqrt(space.size)
        inward = reach * 10 ** random.uniform(-2.5, 0, tries)
        radii = radius * np.where(found[live, None], 1 - inward, 1 + (1 + iteration) * inward)
        with np.errstate(all="ignore"):
            trials = turned * (radii / np.linalg.norm(turned, axis=0))
            beyond = around(space, starts._replace(points=u).at(live), trials - here) <= 0
        nearest, moved = np.where(beyond, radii, np.inf).argmin(1), beyond.any(1)
        u[live[moved]] = trials[:, moved, nearest[moved]].T
        found[live] |= moved
        spread[live] = np.minimum(0.5, spread[live] * np.where(moved | ~found[live], 1.2, 0.6))
    return np.where(found[:, None], u, np.nan)
