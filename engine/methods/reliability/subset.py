"""Subset simulation: P = prod P(g <= b_k | g <= b_k-1), with each level b_k the tenth percentile of the last sample.

Each level is filled by Markov chains, u' = sqrt(1 - s^2) u + s xi, with s tuned so that about 44% of moves stay inside.
"""

import math
from typing import NamedTuple

import numpy as np

from ...values.arrays import Array
from .monte_carlo import Effort, Estimate, Method, witness_of
from .space import Space

_CHAIN = 10
_LEVELS = 30
_RUNS = 0.04
"""The most runs, times the precision squared: 100 at 2%."""


class Descent(NamedTuple):
    probability: float
    failing: Array
    """Points of the last level that fail."""
    levels: int
    evaluations: int


def descend_levels(space: Space, random: np.random.Generator, chains: int) -> Descent:
    """One run. The probability is 0 if the levels stop falling, or are still safe at 1e-30."""
    count = chains * _CHAIN
    points = random.standard_normal((space.size, count))
    first = space.margins(points, roughly=True)
    with np.errstate(invalid="ignore"):
        spread = np.subtract(*np.percentile(np.nan_to_num(first, posinf=0, neginf=0), [84, 16], axis=1))
    scales = np.where(spread > 0, spread, 1)[:, None]  # so that the modes' units do not steer the chains

    def joined(margins: Array) -> Array:
        system = space.joined(margins / scales)
        return np.where(np.isnan(system), -np.inf, system)

    margins, chance, stride, level = joined(first), 1.0, 0.6, 1
    for level in range(1, _LEVELS + 1):
        bound = np.partition(margins, chains - 1)[chains - 1]
        if bound <= 0 or level == _LEVELS:
            break
        if bound == margins.max():  # a plateau
            if not (margins < bound).any():
                break
            bound = max(0, margins[margins < bound].max())
            if bound == 0:
                break
        inside = np.flatnonzero(margins <= bound)
        chance *= len(inside) / count
        seeds = np.resize(random.permutation(inside), chains)
        here, margin, visited, values = points[:, seeds], margins[seeds], [], []
        for _ in range(_CHAIN):
            trial = math.sqrt(1 - stride**2) * here + stride * random.standard_normal(here.shape)
            found = joined(space.margins(trial, roughly=True))
            stays = found <= bound
            here, margin = np.where(stays, trial, here), np.where(stays, found, margin)
            stride = min(1.0, stride * math.exp((np.count_nonzero(stays) / chains - 0.44) / 2))
            visited.append(here)
            values.append(margin)
        points, margins = np.concatenate(visited, 1), np.concatenate(values)
    failing = points[:, margins <= 0]
    return Descent(chance * failing.shape[1] / count, failing, level, level * count)


def subset_simulation(space: Space, effort: Effort) -> Estimate:
    """The mean of independent runs, whose scatter gives a standard error that allows for the chains' correlation."""
    random, most = np.random.default_rng([effort.seed, 1]), effort.budget(space, 2e9)
    chances, undefined, evaluations, witness = [], [], 0, None
    while True:
        run = descend_levels(space, random, 1000)
        margins = space.system(run.failing)
        chances.append(run.probability)
        undefined.append(run.probability * np.isnan(margins).sum() / max(1, len(margins)))
        witness = witness_of(run.failing, margins) if witness is None else witness
        evaluations += run.evaluations
        if len(chances) >= 10:
            mean, error = float(np.mean(chances)), float(np.std(chances, ddof=1)) / math.sqrt(len(chances))
            if error <= effort.precision * mean or evaluations >= most or len(chances) >= _RUNS / effort.precision**2:
                return Estimate(mean, error, Method.SUBSET_SIMULATION, evaluations, float(np.mean(undefined)), witness)
