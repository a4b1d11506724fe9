"""Plain Monte Carlo: P = failures / N, with standard error sqrt(P (1 - P) / N)."""

import math
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...values.arrays import Array
from .space import Space

BLOCK = 4096
_KEPT_NUMBERS = 2_500_000


class Method(Enum):
    MONTE_CARLO = "monte_carlo"
    IMPORTANCE_SAMPLING = "importance_sampling"
    SUBSET_SIMULATION = "subset_simulation"


class Effort(NamedTuple):
    precision: float
    """The coefficient of variation to reach."""
    seed: int

    def budget(self, space: Space, operations: float) -> int:
        """How many points to try at most: about so many operations at 2%, and up to 25 times that for finer aims."""
        each = 30 + 8 * space.size + len(space.program)
        return int(operations / each * min(25, max(1, (0.02 / self.precision) ** 2)))


class Estimate(NamedTuple):
    probability: float
    error: float
    """The standard error."""
    method: Method
    evaluations: int
    undefined: float = 0
    """The part of the probability in which g has no value. It counts as failure."""
    witness: Array | None = None
    """A point at which g has no value."""
    rival: float | None = None
    """What another method gave, if the two cannot both be right."""

    @property
    def variation(self) -> float:
        return self.error / self.probability if self.probability else math.inf


def witness_of(points: Array, margins: Array) -> Array | None:
    undefined = np.isnan(margins)
    return points[:, undefined.argmax()].copy() if undefined.any() else None


def _drawn(size: int, seed: int, number: int) -> Array:
    return np.random.Generator(np.random.SFC64([seed, number])).standard_normal((size, BLOCK))


_kept = lru_cache(maxsize=96)(_drawn)


def normals(size: int, seed: int, number: int) -> Array:
    """One block of points. Every case gets the same ones, so that differences between cases are not noise."""
    return (_kept if number < 64 and (number + 1) * size * BLOCK <= _KEPT_NUMBERS else _drawn)(size, seed, number)


def monte_carlo(space: Space, effort: Effort, rarest: float = 0) -> Estimate:
    """Stops short of the precision when the budget is spent, or once the probability is seen to be under `rarest`."""
    count = failures = undefined = 0
    witness, most = None, effort.budget(space, 3e9)
    while True:
        points = normals(space.size, effort.seed, count // BLOCK)
        margins = space.system(points)
        count += BLOCK
        failures += BLOCK - int(np.count_nonzero(margins > 0))
        if missing := int(np.count_nonzero(np.isnan(margins))):
            undefined, witness = undefined + missing, witness_of(points, margins)
        share = failures / count
        error = math.sqrt(share * (1 - share) / count)
        is_precise = failures > 100 and error <= effort.precision * share and count >= 4 * BLOCK
        if is_precise or count >= most or (count == BLOCK and share < rarest):
            return Estimate(share, error, Method.MONTE_CARLO, count, undefined / count, witness)
