"""How the first-order probability answers to the variables and to other inputs."""

from dataclasses import replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ...values.arrays import Array, as_array
from ...values.distributions import moved
from ...values.frozen import frozen
from ..convolution import normal_density
from . import systems
from .form import Design
from .hlrf import Starts, around, descend
from .space import Space

_NUDGE = 1e-4


@frozen(eq=False)
class FirstOrder:
    """A system of modes, each linearised at its design point. Results are by case."""

    space: Space
    design: Design
    threshold: Array

    @cached_property
    def kept(self) -> NDArray[np.bool_]:
        return systems.representatives(self.design.beta, self.design.alpha, self.threshold)

    @cached_property
    def probability(self) -> Array:
        return self._combined(self.design.beta, self.design.alpha)

    def _combined(self, beta: Array, alpha: Array) -> Array:
        return systems.all_of(beta, alpha) if self.space.is_parallel else systems.any_of(beta, self.kept)

    @cached_property
    def weights(self) -> Array:
        """-dP/dbeta of each mode."""
        beta, alpha = self.design.beta, self.design.alpha
        steps = _NUDGE * np.eye(self.space.modes)
        if self.space.is_parallel:
            falls = [self._combined(beta - step, alpha) - self._combined(beta + step, alpha) for step in steps]
            return as_array(np.maximum(np.stack(falls, 1), 0) / (2 * _NUDGE))
        others = np.stack([1 - systems.any_of(beta, self.kept & (step == 0)) for step in steps], 1)
        return as_array(self.kept * normal_density(beta) * others)

    @cached_property
    def importance_by_mode(self) -> Array:
        """gamma^2, with gamma the unit vector along L^-T alpha: under correlation, alpha^2 depends on the order."""
        gamma = self.design.alpha.copy()
        for cases, block in self.space.blocks(1_000_000 // self.space.size**2):
            if block.factor is not None:
                gamma[cases] = gamma[cases] @ np.linalg.inv(block.factor)
        with np.errstate(invalid="ignore"):
            return as_array(gamma**2 / (gamma**2).sum(2, keepdims=True))

    @property
    def importance(self) -> Array:
        """Those of the modes, weighted by how much each mode moves the system."""
        shares = (np.nan_to_num(self.importance_by_mode) * self.weights[..., None]).sum(1)
        with np.errstate(invalid="ignore"):
            return as_array(shares / shares.sum(1, keepdims=True))

    def change(self, lower: Space, upper: Space) -> Array:
        """P in one space less P in another, both close to this one, with the same modes kept.

        To first order the design point may be held: d beta = d g(u*) / |grad g|. NaN if a corner matters.
        """
        design, shape = self.design, self.design.beta.shape
        cases, modes = np.indices(shape).reshape(2, -1)
        starts = Starts(
            cases, modes, np.where(design.beta < 0, -1.0, 1.0).ravel(), design.point.reshape(len(cases), -1)
        )
        with np.errstate(all="ignore"):
            if self.space.is_parallel:  # the correlations of the modes move too
                change = self._searched_again(upper, starts) - self._searched_again(lower, starts)
            else:
                here = np.zeros((self.space.size, 1, 1))
                rise = (around(upper, starts, here) - around(lower, starts, here))[:, 0] * starts.signs
                change = -np.where(design.converged, self.weights * rise.reshape(shape) / design.slope, 0).sum(1)
        doubtful = (self.weights * ~design.converged).sum(1) > 1e-3 * self.weights.sum(1)
        return np.where(doubtful, np.nan, change)

    def _searched_again(self, space: Space, starts: Starts) -> Array:
        design, ends = self.design, descend(space, starts, tolerance=1e-7)
        beta = (starts.signs * (ends.gaps - (ends.points * ends.normals).sum(1))).reshape(design.beta.shape)
        alpha = (-starts.signs[:, None] * ends.normals).reshape(design.alpha.shape)
        usable = design.converged
        return self._combined(np.where(usable, beta, design.beta), np.where(usable[..., None], alpha, design.alpha))

    def by_moment(self, name: str, *, of_sd: bool) -> Array:
        """dP / d mean or dP / d sd of a variable, with the other held."""
        space = self.space
        if name in space.constants:
            value = space.constants[name]
            step = _NUDGE * np.where(value == 0, 1, np.abs(value))
            ends = [
                replace(space, constants={**space.constants, name: value + way * step * (not of_sd)}) for way in (-1, 1)
            ]
        else:
            variable = space.variables[name]
            step = (10 if space.is_parallel else 1) * _NUDGE * variable.sd
            nudged = [moved(variable, way * step * (not of_sd), way * step * of_sd) for way in (-1, 1)]
            ends = [replace(space, variables={**space.variables, name: one}, _tables={}) for one in nudged]
        return as_array(self.change(*ends) / (2 * step.ravel()) + 0.0)
