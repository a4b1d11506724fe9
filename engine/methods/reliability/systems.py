"""First-order results for several modes, whose margins correlate as rho_ij = alpha_i . alpha_j.

`beta` is (cases, modes) and `alpha` is (cases, modes, variables).
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import special

from ...values.arrays import Array, as_array

_LATTICE = 2048


class Bounds(NamedTuple):
    lower: Array
    upper: Array


def _sorted(beta: Array, alpha: Array) -> tuple[Array, Array]:
    """The likeliest mode first: beta, and the matrix of correlations."""
    order = beta.argsort(1, "stable")
    alpha = np.take_along_axis(alpha, order[..., None], 1)
    return np.take_along_axis(beta, order, 1), np.clip(alpha @ alpha.swapaxes(1, 2), -1, 1)


def representatives(beta: Array, alpha: Array, threshold: Array | float) -> NDArray[np.bool_]:
    """PNET: from the likeliest on, a mode is kept unless it correlates by `threshold` or more with one that is."""
    _, rho = _sorted(beta, alpha)
    kept = np.ones(beta.shape, bool)
    for mode in range(1, beta.shape[1]):
        kept[:, mode] = ~(kept[:, :mode] & (rho[:, mode, :mode] >= threshold - 1e-6)).any(1)
    return np.take_along_axis(kept, beta.argsort(1, "stable").argsort(1), 1)


def any_of(beta: Array, kept: NDArray[np.bool_] | bool = True) -> Array:
    """1 - prod (1 - Phi(-beta)) over the modes that are kept."""
    return as_array(0 - np.expm1(np.where(kept | np.isnan(beta), special.log_ndtr(beta), 0).sum(1)))


def all_of(beta: Array, alpha: Array) -> Array:
    """The multinormal Phi(-beta; rho), by conditioning on one mode after another (Genz) over a fixed set of points."""
    most = max(1, 500 // beta.shape[1])
    if len(beta) > most:
        return np.concatenate([all_of(beta[at : at + most], alpha[at : at + most]) for at in range(0, len(beta), most)])
    limit, rho = _sorted(-beta, alpha)
    modes = beta.shape[1]
    lower = np.linalg.cholesky(np.where(np.eye(modes, dtype=bool), 1 + 1e-9, rho))
    primes = [n for n in range(2, 20 + 7 * modes) if all(n % d for d in range(2, int(n**0.5) + 1))][: modes - 1]
    shares = np.outer([1 / _LATTICE, *np.sqrt(primes)], np.arange(_LATTICE) + 0.5) % 1
    scores, chance = np.zeros((len(beta), modes, _LATTICE)), np.ones((len(beta), _LATTICE))
    for mode in range(modes):
        shift = (lower[:, mode, None, :mode] @ scores[:, :mode])[:, 0]
        within = special.ndtr((limit[:, mode, None] - shift) / lower[:, mode, mode, None])
        chance *= within
        scores[:, mode] = special.ndtri(np.clip(shares[mode] * within, 1e-300, 1 - 1e-16))
    return as_array(chance.mean(1))


def both(first: Array, second: Array, rho: Array) -> Array:
    """Phi(-a) Phi(-b) + (1 / 2 pi) * integral to asin(rho) of exp(-(a^2 + b^2 - 2 a b sin t) / (2 cos^2 t)) dt."""
    a, b, end = np.clip(first, -40, 40), np.clip(second, -40, 40), np.arcsin(rho)
    total = special.ndtr(-a) * special.ndtr(-b)
    for node, weight in zip(*np.polynomial.legendre.leggauss(48), strict=True):
        angle = end * (1 + node) / 2
        exponent = (a * a + b * b - 2 * a * b * np.sin(angle)) / (2 * np.cos(angle) ** 2)
        total = total + weight * end / (4 * np.pi) * np.exp(-exponent)
    return as_array(np.clip(total, 0, special.ndtr(-np.maximum(a, b))))


def first_order_bounds(beta: Array, alpha: Array, is_parallel: bool) -> Bounds:
    """From full dependence to independence; or, if any two modes correlate negatively, to exclusion."""
    chances, is_positive = special.ndtr(-beta), (_sorted(beta, alpha)[1] > -1e-6).all((1, 2))
    if is_parallel:
        return Bounds(np.where(is_positive, chances.prod(1), np.maximum(0, 1 - (1 - chances).sum(1))), chances.min(1))
    return Bounds(chances.max(1), np.where(is_positive, any_of(beta), np.minimum(1, chances.sum(1))))


def ditlevsen_bounds(beta: Array, alpha: Array, is_parallel: bool) -> Bounds:
    """sum max(0, P_i - sum_j<i P_ij) <= P <= sum (P_i - max_j<i P_ij). A parallel system is the series of survivals."""
    ordered, rho = _sorted(-beta if is_parallel else beta, alpha)
    chances, pairs = special.ndtr(-ordered), np.tril(both(ordered[:, :, None], ordered[:, None, :], rho), -1)
    lower, upper = np.maximum(0, chances - pairs.sum(2)).sum(1), np.minimum(1, (chances - pairs.max(2)).sum(1))
    if not is_parallel:
        return Bounds(lower, upper)
    rarest_pair = both(-ordered[:, :, None], -ordered[:, None, :], rho).min((1, 2))
    most = np.minimum(1 - lower + 1e-15, rarest_pair)
    return Bounds(np.minimum(most, np.maximum(1 - upper, first_order_bounds(beta, alpha, True).lower)), most)
