"""The probability of one case, by the simulation that suits it."""

import math

import numpy as np

from ...values.arrays import Array
from .form import design_points
from .importance_sampling import importance_sampling
from .monte_carlo import BLOCK, Effort, Estimate, Method, monte_carlo
from .space import Space
from .subset import Descent, descend_levels, subset_simulation

_COMMON = 0.01
"""Down to this probability, plain Monte Carlo is cheap, and it can miss nothing."""


def simulate(space: Space, effort: Effort, method: Method | None = None) -> Estimate:
    """A rare failure is sought in independent ways, sampled around all that they find, and checked against one."""
    if method is Method.MONTE_CARLO:
        return monte_carlo(space, effort)
    if method is Method.SUBSET_SIMULATION:
        return subset_simulation(space, effort)
    if method is None:
        plain = monte_carlo(space, effort, _COMMON)
        if plain.evaluations > BLOCK:
            return plain
    random = np.random.default_rng([effort.seed, 3])
    run = descend_levels(space, random, 200)
    centres = _centres(space, random)
    if not (centres.size or run.failing.size):
        return Estimate(0, 0, method or Method.SUBSET_SIMULATION, run.evaluations)
    sampled = importance_sampling(space, effort, centres, run.failing)
    if method or (sampled.variation <= effort.precision and not _exceeds(run, sampled)):
        return sampled
    return _better(sampled, subset_simulation(space, effort))


def _centres(space: Space, random: np.random.Generator) -> Array:
    """The design points of every branch, the nearest points of conditions that switch failure on, and other regions."""
    program = space.program.largest() if space.is_parallel else space.program.branches()
    design = design_points(space.running(program), starts=10, leading=True)
    points = design.points[0, design.beta[0] > 0].reshape(-1, space.size)
    if (switches := space.program.switches()).outputs:
        edges = 1.01 * design_points(space.running(switches)).points.reshape(-1, space.size)
        edges = edges[~np.isnan(edges[:, 0])]
        points = np.concatenate([points, edges[~(space.system(edges.T) > 0)]])
    return _with_other_regions(space, random, points[~np.isnan(points[:, 0])])


def _with_other_regions(space: Space, random: np.random.Generator, points: Array) -> Array:
    """Add a point for each group of failures, among samples of wide scatter, that lies behind no known point."""
    wide = random.standard_normal((space.size, 2 * BLOCK)) * np.geomspace(1.5, 5, 2 * BLOCK)
    wide, fresh = wide[:, ~(space.system(wide) > 0)].T, points
    for _ in range(12):
        wide = wide[~(wide @ fresh.T > (fresh**2).sum(1) - 1).any(1)]
        if not wide.size:
            break
        # In many dimensions one sample points mostly sideways; the mean of those on its side points at the region.
        nearest = mean = wide[(wide**2).sum(1).argmin()]
        for _ in range(3):
            mean = wide[wide @ mean >= 0].mean(0)
        rays = np.stack([nearest, mean * np.linalg.norm(nearest) / np.linalg.norm(mean)])
        along = (np.linspace(0.02, 1, 99)[:, None, None] * rays).reshape(-1, space.size)
        fresh = along[None, (~(space.system(along.T) > 0)).argmax()]
        points, wide = np.concatenate([points, fresh]), wide[(wide != nearest).any(1)]
    return points


def _exceeds(run: Descent, sampled: Estimate) -> bool:
    """Whether one run of subset simulation is too high to agree. Each level adds an sd near 0.13 to its log."""
    return run.probability > sampled.probability * math.exp(3.5 * 0.13 * math.sqrt(run.levels))


def _better(first: Estimate, second: Estimate) -> Estimate:
    """The more precise of two that agree. Of two that do not, the larger: both methods err by missing a region."""
    lower, higher = sorted((first, second), key=lambda one: one.probability)
    if higher.probability - lower.probability > 4 * math.hypot(lower.error, higher.error):
        return higher._replace(rival=lower.probability)
    return higher if higher.variation <= lower.variation else lower
