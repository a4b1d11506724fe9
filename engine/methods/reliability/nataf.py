"""Nataf's model: the correlation r of the normal scores that gives the variables themselves a correlation rho.

With each variable expanded in normalised Hermite polynomials, x = sum a_k H_k(z), rho = sum a_k b_k r^k / (sd_a sd_b).
"""

from collections.abc import Mapping
from functools import cache

import numpy as np

from ...values.arrays import Array, as_array
from ...values.distributions import Distribution, Normal

_TERMS = 24


class CorrelationError(ValueError):
    """No joint distribution has these correlations. The message is for the user."""


@cache
def _hermite() -> tuple[Array, Array]:
    """Nodes, and the weights that give a_1 ... a_k from values at the nodes."""
    nodes, weights = np.polynomial.hermite_e.hermegauss(64)
    norms = np.sqrt(np.cumprod(np.arange(1.0, _TERMS + 1)))
    return nodes, np.polynomial.hermite_e.hermevander(nodes, _TERMS)[:, 1:] / norms * (weights / weights.sum())[:, None]


def _expansion(distribution: Distribution) -> Array:
    if isinstance(distribution, Normal):
        return as_array(np.eye(_TERMS)[0])
    nodes, weights = _hermite()
    terms = distribution.from_normal(nodes) @ weights
    return as_array(terms / np.linalg.norm(terms, axis=-1, keepdims=True))


def _adjusted(first: Array, second: Array, rho: Array, names: tuple[str, str]) -> Array:
    terms, powers = first * second, np.arange(1, _TERMS + 1)
    if not terms[..., 1:].any():
        least, most = -terms[..., 0], terms[..., 0]
    else:
        least, most = terms @ (-1.0) ** powers, terms.sum(-1)
    rho, least, most = np.broadcast_arrays(rho, least, most)
    if (outside := (rho <= least) | (rho >= most)).any():
        raise CorrelationError(
            f"{names[0]} and {names[1]} cannot have a correlation of {rho[outside][0]:g}. With their distributions it "
            f"must lie strictly between {least[outside][0]:.3g} and {most[outside][0]:.3g}. "
            'If one fixes the other, write it as a formula under "let".'
        )
    r = np.clip(rho / terms[..., 0], -1, 1)
    for _ in range(50):
        lower = r[..., None] ** (powers - 1) * terms
        step = (r * lower.sum(-1) - rho) / (lower @ powers)
        r = np.clip(r - step, -1, 1)
        if np.abs(step).max() < 1e-12:
            break
    return as_array(r)


def factor(variables: Mapping[str, Distribution], correlations: Mapping[tuple[str, str], Array]) -> Array:
    """L, with z = L u: a matrix, or one per case if parameters or correlations are columns of cases."""
    position = {name: at for at, name in enumerate(variables)}
    expansions = {name: _expansion(variables[name]) for name in {name for pair in correlations for name in pair}}
    stated = {pair: rho[:, 0] if rho.ndim else rho for pair, rho in correlations.items()}
    adjusted = {
        (a, b): rho
        if isinstance(variables[a], Normal) and isinstance(variables[b], Normal)
        else _adjusted(expansions[a], expansions[b], rho, (a, b))
        for (a, b), rho in stated.items()
    }
    for entries, which in ((stated, ""), (adjusted, " once it is adjusted for these distributions (Nataf)")):
        shape = np.broadcast_shapes(*{value.shape for value in entries.values()})
        matrix = np.tile(np.eye(len(variables)), (*shape, 1, 1))
        for (a, b), value in entries.items():
            matrix[..., position[a], position[b]] = matrix[..., position[b], position[a]] = value
        if (least := np.linalg.eigvalsh(matrix).min()) < 1e-10:
            raise CorrelationError(
                f"the correlation matrix is not positive definite{which}: its least eigenvalue is {least:.3g}. "
                "These correlations cannot all hold at once. Weaken them, or state the pairs that are left at 0."
            )
    return as_array(np.linalg.cholesky(matrix))
