"""How many die together, where each person has a known chance and dies independently: a sum of binomials."""

import math
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from scipy import special

from ..values.arrays import Array, as_array
from ..values.frozen import frozen
from .convolution import Gaussian, on_new_axis
from .societal_risk import RESOLUTION, Group, Route

_BLOCK = 500_000
_TOLLS_KEPT = 500


class Exposed(NamedTuple):
    """2.4 people are two, and a third who is there with probability 0.4."""

    people: Array
    chance: Array

    def as_group(self) -> Group:
        """For adding to people in a race, whose chance depends on the smoke's timing."""
        late, early = (Gaussian(as_array(time), as_array(0)) for time in (1, 0))
        return Group(self.people, [Route(self.chance, late, early)])

    @property
    def most(self) -> int:
        """More deaths than this have a chance under the resolution."""
        mean = self.people * self.chance
        return int((np.minimum(np.ceil(self.people), mean + 8 * mean**0.5 + 14) * (mean > 0)).max())


@frozen(eq=False)
class Toll:
    groups: Sequence[Exposed]

    @cached_property
    def shape(self) -> tuple[int, ...]:
        return np.broadcast_shapes(*(part.shape for group in self.groups for part in group))

    @cached_property
    def most(self) -> int:
        return sum(group.most for group in self.groups)

    @property
    def tail(self) -> Array:
        """P(N >= n) for n from 0 to `most`, along a new first axis. That of one case is kept."""
        return self._tail(slice(None)).reshape(-1, *self.shape) if self.shape else self._only_tail

    def at_least(self, count: int) -> Array:
        if count > self.most:
            return as_array(0)
        if not self.shape:
            return as_array(self.tail[count])
        if len(self._live) == 1:
            people, chance = self._live[0]
            whole = np.floor(people)
            fewer, more = (_binomial_tail(count, size, chance) for size in (whole, whole + 1))
            found = fewer + (people - whole) * (more - fewer)
        else:
            size, cases = max(1, _BLOCK // self.most), math.prod(self.shape)
            found = np.concatenate([self._tail(slice(at, at + size))[count] for at in range(0, cases, size)])
        return as_array(np.where(found < RESOLUTION, 0, found).reshape(self.shape))

    @cached_property
    def _live(self) -> list[Exposed]:
        """The groups in which anyone can die, with one axis of cases."""
        live = (group for group in self.groups if group.most)
        return [Exposed._make(np.broadcast_to(part, self.shape).ravel() for part in group) for group in live]

    @cached_property
    def _only_tail(self) -> Array:
        return self._tail(slice(None))[:, 0]

    def _tail(self, cases: slice) -> Array:
        parts = [_masses(group.people[cases], group.chance[cases], group.most) for group in self._live]
        if not parts:
            return np.ones((1, math.prod(self.shape)))
        masses, size = parts[0], self.most + 1
        if len(parts) > 1:
            masses = np.fft.irfft(math.prod(np.fft.rfft(part, size, axis=0) for part in parts), size, axis=0)
        tail = np.minimum(np.cumsum(masses[::-1], axis=0)[::-1], 1)
        return as_array(np.minimum.accumulate(np.where(tail < RESOLUTION, 0, tail), axis=0))


def toll_of(groups: Sequence[Exposed]) -> Toll:
    """Controls and samples mostly change how often a sequence happens, not who is caught in it: those share a toll."""
    if any(people.ndim or chance.ndim for people, chance in groups):
        return Toll(groups)
    return _single_toll(*[(float(people), float(chance)) for people, chance in groups])


@lru_cache(_TOLLS_KEPT)
def _single_toll(*groups: tuple[float, float]) -> Toll:
    return Toll([Exposed(as_array(people), as_array(chance)) for people, chance in groups])


def _binomial_tail(count: int, size: Array, chance: Array) -> Array:
    return np.where(size >= count, special.betainc(count, np.maximum(size - count + 1, 1), chance), 0)


def _masses(people: Array, chance: Array, most: int) -> Array:
    """P(N = n) for n from 0 to `most`, with a column for each case."""
    whole, counts = np.floor(people), on_new_axis(as_array(np.arange(most + 1)), people.shape)
    odds = np.clip(chance, 1e-300, 1 - 1e-16)
    ratios = np.maximum(whole - counts[:-1], 1e-300) / counts[1:]
    logs = np.cumsum(np.log(ratios) + (np.log(odds) - np.log1p(-odds)), axis=0)
    logs = np.concatenate([np.zeros((1, people.size)), logs])
    masses = np.where(counts <= whole, np.exp(np.maximum(logs - logs.max(axis=0), -700)), 0)
    masses /= masses.sum(axis=0)
    extra = masses * ((people - whole) * chance)
    masses -= extra
    masses[1:] += extra[:-1]
    return as_array(masses)
