"""SORM: Phi(-beta) corrected for the main curvatures k of the surface at the design point.

Breitung      Phi(-beta) prod (1 + beta k)^(-1/2)
Hohenbichler  Phi(-beta) prod (1 + k phi(beta) / Phi(-beta))^(-1/2)
Tvedt         Breitung's, and two more terms

For a negative beta they are applied to the safe region.
"""

from typing import NamedTuple

import numpy as np
from scipy import special

from ...values.arrays import Array, as_array
from ..convolution import normal_density
from .form import Design
from .hlrf import Starts, around
from .space import Space

_DIFFERENCE = 1e-3


class SecondOrder(NamedTuple):
    """By case. NaN where the surface has a corner, or curves toward the origin too sharply for the formula."""

    breitung: Array
    hohenbichler: Array
    tvedt: Array


def curvatures(space: Space, design: Design, mode: int) -> Array:
    """(cases, variables): positive where the surface bends into the failure region. One is the normal's own 0."""
    size, unit = space.size, np.eye(space.size)
    first, second = np.triu_indices(size, 1)
    steps = np.concatenate([np.zeros((1, size)), unit, unit[first] + unit[second]])
    offsets = _DIFFERENCE * np.concatenate([steps, -steps]).T[:, None, :]
    found, points = [], design.point[:, mode]
    for cases, block in space.blocks(500_000 // size**2):
        rows = np.arange(len(cases))
        margins = around(block, Starts(rows, np.full(len(rows), mode), np.ones(len(rows)), points[cases]), offsets)
        with np.errstate(all="ignore"):
            bends = (margins.reshape(len(rows), 2, -1).sum(1) - 2 * margins[:, :1])[:, 1:] / _DIFFERENCE**2
            hessian = bends[:, :size, None] * unit
            mixed = (bends[:, size:] - bends[:, first] - bends[:, second]) / 2
            hessian[:, first, second] = hessian[:, second, first] = mixed
            alpha = design.alpha[cases, mode]
            tangent = unit - alpha[:, :, None] * alpha[:, None, :]
            shape = tangent @ hessian @ tangent / design.slope[cases, mode, None, None]
        usable = design.converged[cases, mode] & np.isfinite(shape).all((1, 2))
        found.append(np.where(usable[:, None], np.linalg.eigvalsh(np.where(usable[:, None, None], shape, 0)), np.nan))
    return np.concatenate(found)


def second_order(space: Space, design: Design, mode: int) -> SecondOrder:
    signed = design.beta[:, mode]
    bends = curvatures(space, design, mode) * np.where(signed < 0, -1, 1)[:, None]
    beta = np.abs(signed)
    tail = special.ndtr(-beta)

    def correction(factor: Array) -> Array:
        return as_array(np.real(np.prod((1 + factor[:, None] * bends) ** -0.5, axis=1)))

    def unturned(chance: Array) -> Array:
        chance = np.where(np.isinf(beta), 0, np.where((chance >= 0) & (chance <= 1), chance, np.nan))
        return np.where(signed < 0, 1 - chance, chance)

    with np.errstate(all="ignore"):
        main, excess = correction(beta), beta * tail - normal_density(beta)
        further = excess * (main - correction(beta + 1) + (beta + 1) * (main - correction(beta + np.array(1j))))
        hazard = np.sqrt(2 / np.pi) / special.erfcx(beta / np.sqrt(2))
        return SecondOrder(unturned(tail * main), unturned(tail * correction(hazard)), unturned(tail * main + further))
