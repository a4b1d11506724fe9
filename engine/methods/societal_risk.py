"""How many die together.

The smoke's arrival is shared: one standard normal score z fixes it at every exit. Given z, people die independently,

    p_i(z) = sum over exits j of share_ij P(escape_ij >= smoke_j(z)),

so the deaths N are a sum of binomials, and P(N >= n) is the integral of P(N >= n | z) phi(z) dz.
"""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy import special

from ..values.arrays import Array, Indices, as_array
from ..values.frozen import frozen
from .convolution import Variable, bracket, normal_nodes, normal_score, on_new_axis, shape_of
from .stand_ins import stand_ins

Spectrum: TypeAlias = NDArray[np.complex128]

RESOLUTION = 1e-12
"""A smaller chance is lost in the transform's rounding, and is given as 0."""
EXACT_CASES = 32
"""With more cases than this, `at_least` approximates."""
_EDGES = as_array([-7.5, -6, -4.5, -3.25, -2, -1, 0, 1, 2, 3.25, 4.5, 6, 7.5])
_PANEL_SDS = 5
_REFINEMENTS = 12
_ROUGH_CASES = 24
_BLOCK = 20_000


class Route(NamedTuple):
    share: Array
    escape: Variable
    smoke: Variable


class Group(NamedTuple):
    """People with the same routes. 2.4 people are two, and a third who is there with probability 0.4."""

    people: Array
    routes: Sequence[Route]

    def dying(self, z: Array) -> Array:
        """A group without routes is certain to die."""
        if not self.routes:
            return np.ones_like(z)
        chance = sum(route.share * route.escape.sf(route.smoke.from_normal(z)) for route in self.routes)
        return as_array(np.minimum(chance, 1))


@frozen(eq=False)
class Crowd:
    groups: Sequence[Group]

    @cached_property
    def shape(self) -> tuple[int, ...]:
        routes = [route for group in self.groups for route in group.routes]
        arrays = [*(group.people for group in self.groups), *(route.share for route in routes)]
        times = shape_of(*(time for route in routes for time in route[1:]))
        return np.broadcast_shapes(times, *(array.shape for array in arrays))

    @cached_property
    def most(self) -> int:
        """The most people who can be there."""
        return int(np.max(sum(np.ceil(group.people) for group in self.groups)))

    @property
    def is_approximated(self) -> bool:
        return math.prod(self.shape) > EXACT_CASES and any(group.routes for group in self.groups)

    @cached_property
    def tail(self) -> Array:
        """P(N >= n) for n from 0 to `most`, along a new first axis."""
        return self._tails(np.arange(math.prod(self.shape))).reshape(-1, *self.shape)

    @property
    def rough_tail(self) -> Array:
        """The same, worked out for a few of many cases and interpolated for the rest."""
        dying = self._dying(on_new_axis(as_array([-1.5, 0, 1.5]), self.shape))
        inputs = [part.reshape(-1, math.prod(self.shape)) for part in (self._people(), np.sqrt(dying).round(3))]
        few = stand_ins(np.concatenate(inputs), _ROUGH_CASES)
        return few.spread(self._tails(few.chosen)).reshape(-1, *self.shape)

    def _tails(self, cases: Indices) -> Array:
        z, weights = normal_nodes(self._panels(), 6)
        dying, people = self._dying(z), self._people()
        tail = np.zeros((self.most + 1, cases.size))
        for column, case in enumerate(cases):
            at = (..., *np.unravel_index(case, self.shape))
            masses = _masses(people[at], dying[at], weights[at] / weights[at].sum())
            tail[: masses.size, column] = np.cumsum(masses[::-1])[::-1]
        return as_array(np.minimum.accumulate(np.where(tail < RESOLUTION, 0, np.minimum(tail, 1)), axis=0))

    def at_least(self, count: int) -> Array:
        """P(N >= count)."""
        if count > self.most:
            return as_array(0)
        if not any(group.routes for group in self.groups):
            return as_array(np.clip(sum(group.people for group in self.groups) - count + 1, 0, 1))
        return self._approximately(count) if self.is_approximated else as_array(self.tail[count])

    def _people(self) -> Array:
        return np.stack([np.broadcast_to(group.people, self.shape) for group in self.groups])

    def _dying(self, z: Array) -> Array:
        return np.stack([np.broadcast_to(group.dying(z), (len(z), *self.shape)) for group in self.groups])

    def _panels(self) -> Array:
        """Edges in z, so close that no panel hides a sharp escape time or moves N by more than a few of its sd."""
        parts = [on_new_axis(_EDGES, self.shape)]
        scores = on_new_axis(as_array([-6, -3, 0, 3, 6]), self.shape)
        for route in (route for group in self.groups for route in group.routes):
            met = normal_score(route.smoke, route.escape.from_normal(scores))
            if ((met[3] - met[1] < 3) & (np.abs(met[2]) < _EDGES[-1])).any():
                parts.append(np.clip(met, _EDGES[0], _EDGES[-1]))
        edges = np.sort(np.concatenate([np.broadcast_to(part, (len(part), *self.shape)) for part in parts]), axis=0)
        edges = edges[np.diff(edges, axis=0, prepend=-np.inf).reshape(len(edges), -1).any(axis=1)]
        for _ in range(2):
            angles = 2 * np.arcsin(np.sqrt(self._dying(edges)))  # a binomial's sd is 1 / sqrt(n) on this scale
            moves = np.sqrt((self._people()[:, None] * np.diff(angles, axis=1) ** 2).sum(axis=0))
            counts = np.ceil(moves.reshape(len(moves), -1).max(axis=1) / _PANEL_SDS).clip(1).astype(np.intp)
            if counts.max() == 1:
                break
            panel = np.repeat(np.arange(counts.size), counts)
            within = (np.arange(panel.size) - (np.cumsum(counts) - counts)[panel]) / counts[panel]
            steps = np.diff(edges, axis=0)[panel] * on_new_axis(within, self.shape)
            edges = np.concatenate([edges[panel] + steps, edges[-1:]])
        return as_array(edges)

    def _approximately(self, count: int) -> Array:
        """With g(z) the normal score of P(N >= count | z), the chance is that of U < g(Z), U and Z standard normal.

        g falls, however steeply. In axes turned by 45 degrees it is a line of slope at most 1, which few points fix.
        """
        z, g = self._scores(count)
        z, g = np.concatenate([z[:1] - 100, z, z[-1:] + 100]), np.concatenate([g[:1], g, g[-1:]])
        g = np.minimum.accumulate(g, axis=0)
        along, across = (z - g) / math.sqrt(2), ((z + g) / math.sqrt(2)).reshape(len(z), -1)
        flat, total, grid = along.reshape(len(z), -1), np.zeros(self.shape), np.arange(-7, 7.1, 0.5)
        for s, weight in zip(grid, np.exp(-(grid**2) / 2) / np.exp(-(grid**2) / 2).sum(), strict=True):
            row, column = bracket(along, as_array(s))
            t = (s - flat[row, column]) / (flat[row + 1, column] - flat[row, column])
            total += weight * special.ndtr(across[row, column] * (1 - t) + across[row + 1, column] * t)
        return as_array(np.where(total < RESOLUTION, 0, np.minimum(total, 1)))

    def _scores(self, count: int) -> tuple[Array, Array]:
        """Points of g. Each new one halves, in each case, the interval that leaves the most probability in doubt."""
        people = self._people()

        def score(z: Array) -> Array:
            return _saddlepoint_score(people, self._dying(z)[:, 0], count)[None]

        z = on_new_axis(as_array([-7, -4, -2, -0.5, 1.5, 5]), self.shape) + np.zeros(self.shape)
        g = np.concatenate([score(one[None]) for one in z])
        below, chance = special.ndtr(z), special.ndtr(g)
        for _ in range(_REFINEMENTS):
            doubt = -np.diff(below, axis=0) * np.diff(chance, axis=0)
            at = doubt.argmax(axis=0)[None]
            new = (np.take_along_axis(z, at, axis=0) + np.take_along_axis(z, at + 1, axis=0)) / 2
            found = score(new)
            rows = on_new_axis(as_array(np.arange(len(z) + 1)), self.shape)
            before, here = rows <= at, rows == at + 1
            z, g, below, chance = (
                np.where(before, np.concatenate([old, one]), np.where(here, one, np.concatenate([one, old])))
                for old, one in ((z, new), (g, found), (below, special.ndtr(new)), (chance, special.ndtr(found)))
            )
        return z, g


def _masses(people: Array, dying: Array, weights: Array) -> Array:
    """P(N = n), from the mean over the nodes of the generating function, the product of (1 - p + p w)^people."""
    size = int(np.ceil(people).sum()) + 1
    turns = np.exp(-2j * np.pi * np.arange(size // 2 + 1) / size) - 1
    mean = np.zeros(turns.size, dtype=np.complex128)
    rows = max(1, _BLOCK // turns.size)
    for start in range(0, weights.size, rows):
        block = slice(start, start + rows)
        product = np.ones((weights[block].size, turns.size), dtype=np.complex128)
        for count, chances in zip(people, dying[:, block], strict=True):
            if (live := np.flatnonzero(count * chances * weights[block] > 1e-19)).size:
                one = chances[live, None] * turns
                factor = _power(1 + one, int(count))
                product[live] *= factor * (1 + count % 1 * one) if count % 1 else factor
        mean += (weights[block, None] * product).sum(axis=0)
    return as_array(np.fft.irfft(mean, size))


def _power(base: Spectrum, exponent: int) -> Spectrum:
    """By repeated squaring, which is several times as fast as numpy's complex power."""
    result = base.copy() if exponent else np.ones_like(base)
    for bit in bin(exponent)[3:]:
        result *= result
        if bit == "1":
            result *= base
    return result


def _saddlepoint_score(people: Array, dying: Array, count: int) -> Array:
    """The normal score of P(N >= count) for a sum of binomials: Barndorff-Nielsen's r*, corrected for continuity."""
    whole, dying = np.floor(people), np.clip(dying, 1e-30, 1 - 1e-15)
    if (whole != people).any():
        people, dying = (
            np.concatenate([whole, as_array(people > whole)]),
            np.concatenate([dying, dying * (people - whole)]),
        )
        dying = np.maximum(dying, 1e-30)
    if count == 1:
        return as_array(np.clip(special.ndtri(-np.expm1((people * np.log1p(-dying)).sum(axis=0))), -40, 40))
    everyone = people.sum(axis=0)
    people = np.where(everyone < count, count, people)  # any solvable stand-in: the answer there is known
    target, odds = count - 0.5, dying / (1 - dying)
    middle = np.log(target / (people.sum(axis=0) - target))
    low, high = middle - np.log(odds.max(axis=0)), middle - np.log(odds.min(axis=0))
    tilt = np.clip(np.log(target / (people * dying).sum(axis=0)), low, high)
    flat = [array.reshape(len(array), -1) for array in (people, odds)]
    tilt = _solve_tilt(flat[0], flat[1], target, tilt.ravel(), low.ravel(), high.ravel()).reshape(tilt.shape)
    tilt = np.where(np.abs(tilt) < 1e-4, 1e-4, tilt)  # r* is 0 / 0 at the mean
    raised = odds * np.exp(tilt)
    variance = (people * raised / (1 + raised) ** 2).sum(axis=0)
    mean = (people * raised / (1 + raised)).sum(axis=0)
    cumulant = (people * (np.log1p(raised) - np.log1p(odds))).sum(axis=0)
    root = np.sign(tilt) * np.sqrt(np.maximum(2 * (tilt * mean - cumulant), 1e-300))
    score = -root - np.log(2 * np.sinh(tilt / 2) * np.sqrt(variance) / root) / root
    return as_array(np.where(everyone < count, -40, np.clip(score, -40, 40)))


def _solve_tilt(people: Array, odds: Array, target: float, tilt: Array, low: Array, high: Array) -> Array:
    """The t at which the tilted mean of N is the target: Newton's method, with bisection where it would overshoot."""
    found, open = tilt.copy(), np.arange(tilt.size)
    for _ in range(100):
        living = 1 / (1 + odds * np.exp(tilt))
        dead = people * (1 - living)
        excess = dead.sum(axis=0) - target
        found[open] = tilt
        if not (keep := np.abs(excess) > 1e-3).any():
            break
        low, high = np.where(excess < 0, tilt, low), np.where(excess > 0, tilt, high)
        with np.errstate(all="ignore"):
            tilt = tilt - np.log1p(excess / target) * (excess + target) / (dead * living).sum(axis=0)
        tilt = np.where((tilt > low) & (tilt < high), tilt, (low + high) / 2)
        if not keep.all():
            people, odds, tilt, low, high = (part[..., keep] for part in (people, odds, tilt, low, high))
            open = open[keep]
    return found


def criterion_line(constant: Array, slope: Array, counts: Array) -> Array:
    """F = C / N^k."""
    return as_array(constant / counts**slope)
