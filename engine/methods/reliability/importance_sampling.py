"""Importance sampling: P = mean of 1[g <= 0] phi(u) / q(u), with u drawn from a mixture q of round normals.

The mixture starts at every place where failure is known, and is fitted to weighted trial samples. The estimate comes
from fresh samples alone, and the starting mixture keeps a share of them, so the fit cannot lose a region.
"""

import math
from typing import NamedTuple

import numpy as np

from ...values.arrays import Array, as_array
from .monte_carlo import BLOCK, Effort, Estimate, Method, witness_of
from .space import Space

_MOST_CENTRES = 200
_ROUNDS = 6
_NIL = -300
"""A logarithm that stands for nothing. Far lower ones underflow, which is slow."""


class Mixture(NamedTuple):
    centres: Array
    """(components, variables)."""
    scales: Array
    shares: Array

    def draw(self, random: np.random.Generator) -> Array:
        parts = np.arange(len(self.shares)).repeat(random.multinomial(BLOCK, self.shares / self.shares.sum()))
        return as_array(
            self.centres.T[:, parts] + self.scales[parts] * random.standard_normal((self.centres.shape[1], BLOCK))
        )

    def weigh(self, points: Array) -> Array:
        """ln(phi / q) at each point."""
        parts, top = self._densities(points)
        return as_array(-(points * points).sum(0) / 2 - top - np.log(parts.sum(0)))

    def _densities(self, points: Array) -> tuple[Array, Array]:
        """Each component's part of q at each point, over the greatest there; and the logarithm of that greatest.

        A part's logarithm is linear in u, u.u and 1, so that one product of matrices gives them all.
        """
        precision = self.scales[:, None] ** -2
        offsets = np.log(self.shares / self.shares.sum()) - len(points) * np.log(self.scales)
        constants = offsets[:, None] - precision * (self.centres**2).sum(1, keepdims=True) / 2
        terms = np.vstack([points, (points * points).sum(0), np.ones(points.shape[1])])
        parts = np.hstack([precision * self.centres, -precision / 2, constants]) @ terms
        parts -= (top := parts.max(0))
        np.maximum(parts, _NIL, out=parts)
        return np.exp(parts, out=parts), top

    def fitted(self, points: Array, weights: Array) -> "Mixture":
        """One step of expectation-maximisation. A component that few points support moves little."""
        size = len(points)
        owned = self._densities(points)[0]
        owned *= weights / owned.sum(0)
        mass = owned.sum(1)
        kept = mass > 1e-4 * mass.sum()
        owned, centres, scales = owned[kept] / mass[kept, None], self.centres[kept], self.scales[kept]
        support = 1 / (owned**2).sum(1)
        means = owned @ points.T
        centres = centres + (means - centres) * (support / (support + size))[:, None]
        spread = (owned @ (points * points).sum(0) - 2 * (means * centres).sum(1) + (centres**2).sum(1)) / size
        variance = (support * spread + 5 * scales**2) / (support + 5)
        return Mixture(centres, np.sqrt(np.maximum(variance, 1e-4)), mass[kept] / mass[kept].sum())


def _blend(*parts: tuple[float, Mixture]) -> Mixture:
    scaled = [one._replace(shares=share * one.shares / one.shares.sum()) for share, one in parts if len(one.shares)]
    return Mixture._make(np.concatenate(column) for column in zip(*scaled, strict=True))


def _unit(centres: Array, shares: Array | None = None) -> Mixture:
    return Mixture(centres, np.ones(len(centres)), np.ones(len(centres)) if shares is None else shares)


def _clusters(points: Array) -> Mixture:
    """Round normals fitted to failing points: fewer in many dimensions, where their centres would be noise."""
    size, count = points.shape
    picked, apart = [0], np.full(count, np.inf)
    for _ in range(min(12, count // (10 * size)) - 1):
        apart = np.minimum(apart, ((points - points[:, picked[-1:]]) ** 2).sum(0))
        picked.append(int(apart.argmax()))
    owner = (points[:, picked].T @ points - (points[:, picked] ** 2).sum(0)[:, None] / 2).argmax(0)
    mixture = _unit(np.array([points[:, owner == part].mean(1) for part in np.unique(owner)]))
    return mixture.fitted(points, np.ones(count))


def _starting(design_points: Array, failing: Array) -> Mixture:
    size = len(failing)
    squares = (design_points**2).sum(1)
    order = squares.argsort(kind="stable")[:_MOST_CENTRES]
    likelihood = np.exp((squares.min(initial=np.inf) - squares[order]) / 4)
    parts = [(0.45, _unit(design_points[order][likelihood > 1e-4], likelihood[likelihood > 1e-4]))]
    if failing.size:
        clusters = _clusters(failing)
        parts += [(0.25, _unit(clusters.centres, np.sqrt(clusters.shares))), (0.2, clusters)]
    reach = min(squares.min(initial=np.inf), (failing**2).sum(0).min(initial=np.inf))
    wide = Mixture(np.zeros((1, size)), np.sqrt([1 + min(reach, 64) / size]), np.ones(1))
    return _blend(*parts, (0.15, wide))


def importance_sampling(space: Space, effort: Effort, design_points: Array, failing: Array) -> Estimate:
    """`design_points` is (any, variables) and `failing` is (variables, any). One of them holds a point."""
    random = np.random.default_rng([effort.seed, 2])
    mixture = start = _starting(design_points, failing)
    evaluations, pool, logs = 0, np.empty((space.size, 0)), np.empty(0)
    for _ in range(_ROUNDS):
        points = mixture.draw(random)
        evaluations += BLOCK
        points = points[:, ~(space.system(points) > 0)]
        if not points.size:
            continue
        fresh = mixture.weigh(points)
        pool, logs = np.concatenate([pool, points], 1), np.concatenate([logs, fresh])
        weights = np.exp(logs - logs.max())
        weights /= weights.sum()
        heaviest = np.argsort(-weights)[:4]
        strays = _unit(pool[:, heaviest[weights[heaviest] > 0.02]].T)
        capped = np.minimum(weights, weights.mean() * math.sqrt(len(weights)))
        fit = _blend((1, mixture), (0.05, strays)).fitted(pool, capped)
        fit = Mixture._make(part[np.argsort(-fit.shares, kind="stable")[:40]] for part in fit)
        mixture = _blend((0.4, fit), (0.35, _unit(fit.centres, fit.shares)), (0.25, start))
        latest = np.exp(fresh - fresh.max())
        if latest.sum() ** 2 / (latest**2).sum() > BLOCK / 15:
            break

    unit = float(logs.max()) if logs.size else 0.0  # weights are summed in this unit, lest their squares underflow
    count, total, squares, undefined = 0, 0.0, 0.0, 0.0
    witness, most = None, effort.budget(space, 2e8)
    while True:
        points = mixture.draw(random)
        margins = space.system(points)
        witness = witness_of(points, margins) if witness is None else witness
        fails = ~(margins > 0)
        weights = np.exp(np.minimum(mixture.weigh(points[:, fails]) - unit, 300))
        count, total, squares = count + BLOCK, total + weights.sum(), squares + weights @ weights
        undefined += weights[np.isnan(margins[fails])].sum()
        error = math.sqrt(max(0, squares - total**2 / count))
        if count >= most or (count >= 3 * BLOCK and total > 0 and error <= effort.precision * total):
            scale = math.exp(unit) / count
            chance, method = min(1.0, float(total * scale)), Method.IMPORTANCE_SAMPLING
            return Estimate(chance, error * scale, method, evaluations + count, float(undefined * scale), witness)
