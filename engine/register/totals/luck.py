"""The random numbers that decide what happens. The same key gives the same numbers, before and after controls."""

from collections.abc import Iterator
from dataclasses import field
from typing import NamedTuple

import numpy as np

from ...values.arrays import Array, Indices
from ...values.frozen import frozen
from ...values.sampling import LatinHypercube

_BATCH = 400_000


@frozen
class Luck:
    """A batch of trials, as `occurrences.Trials` asks."""

    sampler: LatinHypercube
    name: str
    size: int
    trigger: str | None = None
    place: str = ""
    """The section."""
    _drawn: dict[str, Array] = field(default_factory=dict)

    @property
    def rarity(self) -> Array:
        return self.everywhere("rarity")

    def everywhere(self, key: str) -> Array:
        """The same in every section."""
        return self._uniform(f"{key} for {self.name}")

    def generator(self, key: str) -> np.random.Generator:
        return self.sampler.generator(f"counts of {key} for {self.name}")

    def uniform(self, key: str) -> Array:
        return self._uniform(f"{key} in {self.place} for {self.name}")

    def within(self, place: str) -> "Luck":
        return Luck(self.sampler, self.name, self.size, self.trigger, place)

    def _uniform(self, key: str) -> Array:
        if key not in self._drawn:
            self._drawn[key] = self.sampler.generator(key).random(self.size)
        return self._drawn[key]


class Batch(NamedTuple):
    samples: Indices
    """Which sample each trial belongs to."""
    order: Array
    """A row that expects n arrivals in a sample has those whose order is below n."""
    luck: Luck


def arrivals(sampler: LatinHypercube, name: str, trigger: str | None, most: Array) -> Iterator[Batch]:
    """A Poisson number in each sample, of mean `most`. With no trigger, one for each of so many things."""
    random, most = sampler.generator(f"arrivals of {name}"), np.broadcast_to(most, sampler.size)
    counts = np.ceil(most).astype(np.intp) if trigger is None else random.poisson(most)
    ends = np.cumsum(counts)
    for start in range(0, int(ends[-1]), _BATCH):
        trials = np.arange(start, min(start + _BATCH, ends[-1]))
        samples = np.searchsorted(ends, trials, side="right")
        order = trials - (ends - counts)[samples] if trigger is None else random.random(len(trials)) * most[samples]
        yield Batch(samples, order.astype(float), Luck(sampler, f"{name} from {start}", len(trials), trigger))
