"""How uncertain inputs get their values when a run takes more than their means."""

import hashlib
from dataclasses import field
from typing import NamedTuple, Protocol

import numpy as np

from .arrays import Array, Indices, as_array
from .distributions import Distribution
from .frozen import frozen


class Sampler(Protocol):
    """Gives each uncertain input one value per sample. Hashable, and equal when its draws are."""

    @property
    def size(self) -> int: ...

    def __hash__(self) -> int: ...

    def draw(self, key: str, distribution: Distribution) -> Array: ...


@frozen
class LatinHypercube:
    """One draw from each of `size` equally likely strata, in an order of the input's own.

    The stream depends on the seed and the input's name alone, so editing one input leaves the others' draws alone,
    and the runs before and after controls share theirs.
    """

    size: int
    seed: int = 0

    def generator(self, key: str) -> np.random.Generator:
        digest = hashlib.blake2b(f"{self.seed}:{key}".encode(), digest_size=16).digest()
        return np.random.default_rng(int.from_bytes(digest))

    def uniform(self, key: str) -> Array:
        random = self.generator(key)
        return np.clip((random.permutation(self.size) + random.random(self.size)) / self.size, 1e-15, 1 - 1e-15)

    def draw(self, key: str, distribution: Distribution) -> Array:
        return as_array(distribution.ppf(self.uniform(key)))


@frozen(eq=False)
class Picked:
    """Some of another sampler's samples, each as often as it is named."""

    source: LatinHypercube
    samples: Indices

    @property
    def size(self) -> int:
        return len(self.samples)

    def draw(self, key: str, distribution: Distribution) -> Array:
        return as_array(distribution.ppf(self.source.uniform(key)[self.samples]))


@frozen
class OneAtATime:
    """Sample 0 has every input at its mean; samples 2k+1 and 2k+2 move input k alone to its 5% and 95% points."""

    keys: tuple[str, ...]
    _positions: dict[str, int] = field(default_factory=dict, compare=False)

    def __post_init__(self) -> None:
        self._positions.update((key, 2 * number + 1) for number, key in enumerate(self.keys))

    @property
    def size(self) -> int:
        return 2 * len(self.keys) + 1

    def draw(self, key: str, distribution: Distribution) -> Array:
        values = as_array(distribution.mean)
        if key not in self._positions:
            return values
        offset = np.arange(self.size) - self._positions[key]
        low, high = (distribution.ppf(as_array(share)) for share in (0.05, 0.95))
        return np.where(offset == 0, low, np.where(offset == 1, high, values))


class Spread(NamedTuple):
    mean: float
    p05: float
    p50: float
    p95: float


def spread_of(samples: Array) -> Spread:
    """NaN throughout if any sample is missing."""
    if samples.size == 1:
        return Spread(*[float(samples.item())] * 4)
    ordered = np.sort(samples, axis=None)
    if np.isnan(ordered[-1]):
        return Spread(*[np.nan] * 4)
    points = np.interp(np.array([0.05, 0.5, 0.95]) * (ordered.size - 1), np.arange(ordered.size), ordered)
    return Spread(float(ordered.mean()), *map(float, points))
