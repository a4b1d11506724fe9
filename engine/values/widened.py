"""Samples that reach far into the tails, with the weights that undo it: for the mean of a result.

In standard normal space, a quarter of the samples comes from each of four normal distributions, of which one is the
inputs' own. A sample's weight is its true density over that of the mixture, so no weight exceeds 4. Each quarter is a
Latin hypercube, and so is each of its slices, whose scatter gives the error.
"""

import zlib
from collections.abc import Iterable
from functools import cached_property, lru_cache

import numpy as np
from scipy.special import chdtri, ndtr, ndtri

from .arrays import Array, Flags, as_array
from .distributions import Distribution
from .frozen import frozen

SLICES, FARTHEST = 16, 5.0
_PARTS = 4
_SPREADS, _AIMED_SPREADS = as_array([1, 1, 1.8, 2.8])[:, None], as_array([1, 1, 1, 2])[:, None]
_AIMED_SHIFTS = as_array([0, 1, 1, 0.5])[:, None]


@frozen
class Widened:
    """An input's draws follow from its position in `keys`, so that renaming or reordering entries moves no result."""

    keys: tuple[str, ...]
    size: int
    """A multiple of 64."""
    reach: float
    """No draw lies further out than this many standard deviations, alone or as the like chance with the others."""
    aim: tuple[float, ...] = ()
    """For each key, where in standard normal space the result mostly comes from, if that is known."""
    free: frozenset[str] = frozenset()
    """Keys that go out to FARTHEST whatever the reach."""

    def __hash__(self) -> int:
        return self._hash

    def draw(self, key: str, distribution: Distribution) -> Array:
        normal, reach = self.normal(key).ravel(), FARTHEST if key in self.free else self.reach
        if key in self._positions and key not in self.free:
            normal = normal * self._pulled_in
        return as_array(distribution.ppf(ndtr(np.clip(normal, -reach, reach))))

    def normal(self, key: str) -> Array:
        """By part, then by sample. An input that only some samples' branches read has no position, but has a name."""
        position = self._positions.get(key)
        column = _column(2**32 + zlib.crc32(key.encode()) if position is None else position, self.size)
        return column * self.spreads + self.shifts(key)

    def weights(self, keys: Iterable[str]) -> Array:
        """For a result that depends on just these inputs. They sum to 1."""
        return _weights(self, tuple(keys))

    def shifts(self, key: str) -> Array:
        position = self._positions.get(key)
        return _AIMED_SHIFTS * (self.aim[position] if self.aim and position is not None else 0)

    @property
    def spreads(self) -> Array:
        return _AIMED_SPREADS if self.aim else _SPREADS

    @cached_property
    def _hash(self) -> int:
        return hash((self.keys, self.size, self.reach, self.aim))

    @cached_property
    def _positions(self) -> dict[str, int]:
        return {key: position for position, key in enumerate(self.keys)}

    @cached_property
    def _pulled_in(self) -> Array:
        """Several inputs far out at once are rarer than any one of them, and as apt to leave a model's range."""
        held = [key for key in self.keys if key not in self.free]
        radius = np.sqrt(sum(self.normal(key).ravel() ** 2 for key in held))
        return as_array(np.minimum(np.sqrt(chdtri(len(held), 2 * ndtr(-self.reach))) / radius, 1))


@lru_cache(32)
def _weights(sampler: Widened, keys: tuple[str, ...]) -> Array:
    logs, spreads = np.zeros((_PARTS, sampler.size)), sampler.spreads
    for key in keys:
        normal = sampler.normal(key).ravel()
        logs += (normal**2 - ((normal - sampler.shifts(key)) / spreads) ** 2) / 2 - np.log(spreads)
    weights = 1 / np.exp(np.minimum(logs, 600)).mean(axis=0)
    return as_array(weights / weights.sum())


def unwidened(values: Flags) -> Flags:
    """Those of the samples that come from the inputs' own distributions."""
    return values[..., : -(-values.shape[-1] // _PARTS)]


def by_slice(values: Array) -> Array:
    """The sum within each slice."""
    return as_array(values.reshape(_PARTS, SLICES, -1).sum(axis=(0, 2)))


def _column(dimension: int, size: int) -> Array:
    return (_small_column if size <= 8192 else _large_column)(dimension, size)


def _stratified(dimension: int, size: int) -> Array:
    random, count = np.random.default_rng([dimension, size]), size // (_PARTS * SLICES)
    shape = (_PARTS, SLICES, count)
    within = random.permuted(np.broadcast_to(np.arange(SLICES)[:, None], shape), axis=1)
    strata = random.permuted(np.arange(count) * SLICES + within, axis=2)
    shares = (strata + np.clip(random.random(shape), 1e-9, 1 - 1e-9)) / (count * SLICES)
    return as_array(ndtri(shares).reshape(_PARTS, -1))


_small_column, _large_column = lru_cache(500)(_stratified), lru_cache(16)(_stratified)
