"""Limit states as functions g(u) of independent standard normals, for one case or a column of cases."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import field, fields, replace
from functools import cached_property
from typing import Any, Self

import numpy as np

from ...values.arrays import Array, Indices, as_array
from ...values.distributions import Distribution
from ...values.families import Beta, Gamma
from ...values.fisher import Fisher
from ...values.frozen import frozen
from ...values.truncation import Truncated
from . import nataf
from .program import Program

_COSTLY = (Beta, Fisher, Gamma, Truncated)
_TABLE_REACH, _TABLE_STEPS = 8, 128


def _mapped(distribution: Any, change: Callable[[Array], Array]) -> Any:
    """A distribution with each of its parameters changed."""
    if not isinstance(distribution, Distribution):
        return change(distribution)
    family: Any = type(distribution)
    return family(*(_mapped(getattr(distribution, part.name), change) for part in fields(family)))


def _described(distribution: Any) -> Hashable:
    if not isinstance(distribution, Distribution):
        return float(distribution)
    family: Any = type(distribution)
    return family, *(_described(getattr(distribution, part.name)) for part in fields(family))


@frozen(eq=False)
class Space:
    """Each number in it is a scalar or a column, (cases, 1). Points are (variables, cases, any).

    A space of one case holds only scalars, and takes points of any shape after the first axis.
    """

    program: Program
    variables: Mapping[str, Distribution]
    constants: Mapping[str, Array]
    correlations: Mapping[tuple[str, str], Array]
    is_parallel: bool = False
    cases: int = 1
    _tables: dict[str, Array] = field(default_factory=dict)

    @property
    def size(self) -> int:
        return len(self.variables)

    @property
    def modes(self) -> int:
        return len(self.program.outputs)

    @cached_property
    def factor(self) -> Array | None:
        """L, with z = L u. None if the variables are independent."""
        stated = {pair: rho for pair, rho in self.correlations.items() if rho.any()}
        return nataf.factor(self.variables, stated) if stated else None

    def numbers(self) -> list[Array]:
        found: list[Array] = []

        def keep(number: Array) -> Array:
            found.append(number)
            return number

        self._changed(keep, self.cases)
        return found

    @property
    def key(self) -> Hashable:
        """Of a single case: equal for the same distributions and numbers."""
        return tuple(
            (name, _described(one))
            for part in (self.variables, self.constants, self.correlations)
            for name, one in part.items()
        )

    def in_columns(self, shape: tuple[int, ...]) -> Self:
        """From numbers of any shapes that broadcast to `shape`."""

        def column(number: Array) -> Array:
            if number.size == 1 or (number == number.flat[0]).all():
                return as_array(number.flat[0])
            return np.broadcast_to(number, shape).reshape(-1, 1)

        return self._changed(column, int(np.prod(shape)))

    def take(self, cases: Indices) -> Self:
        if self.cases == 1:
            return self
        index = (cases[0], 0) if len(cases) == 1 else cases
        taken = self._changed(lambda number: as_array(number[index]) if number.ndim else number, len(cases))
        if "factor" in vars(self):
            whole = self.factor
            rows = cases[0] if len(cases) == 1 else cases
            vars(taken)["factor"] = whole if whole is None or whole.ndim == 2 else whole[rows]
        return taken

    def blocks(self, most: int) -> Iterator[tuple[Indices, Self]]:
        """The cases, so many at a time."""
        for start in range(0, self.cases, max(1, most)):
            cases = np.arange(start, min(start + max(1, most), self.cases))
            yield cases, self.take(cases)

    def running(self, program: Program) -> Self:
        other = replace(self, program=program)
        if "factor" in vars(self):
            vars(other)["factor"] = self.factor
        return other

    def _changed(self, change: Callable[[Array], Array], cases: int) -> Self:
        return replace(
            self,
            variables={name: _mapped(one, change) for name, one in self.variables.items()},
            constants={name: change(one) for name, one in self.constants.items()},
            correlations={pair: change(one) for pair, one in self.correlations.items()},
            cases=cases,
            _tables={},
        )

    def values(self, u: Array, *, roughly: bool = False) -> dict[str, Array]:
        """x = F^-1(Phi(L u)). `roughly` lets a table stand in for a costly inverse, which spoils only gradients."""
        if self.factor is None:
            z = u
        elif self.factor.ndim == 2:
            z = (self.factor @ u.reshape(len(u), -1)).reshape(u.shape)
        else:
            z = (self.factor @ u.swapaxes(0, 1)).swapaxes(0, 1)
        return {
            name: self._from_table(name, score) if roughly and name in self._tabled else one.from_normal(score)
            for (name, one), score in zip(self.variables.items(), z, strict=True)
        }

    @cached_property
    def _tabled(self) -> set[str]:
        """The costly variables that are the same in every case."""
        costly = {name: one for name, one in self.variables.items() if isinstance(one, _COSTLY)}
        return {name for name, one in costly.items() if self.cases == 1 or np.ndim(one.from_normal(as_array(0))) == 0}

    def _from_table(self, name: str, z: Array) -> Array:
        distribution = self.variables[name]
        if name not in self._tables:
            self._tables[name] = distribution.from_normal(
                np.linspace(-_TABLE_REACH, _TABLE_REACH, 2 * _TABLE_REACH * _TABLE_STEPS + 1)
            )
        table = self._tables[name]
        at = (z + _TABLE_REACH) * _TABLE_STEPS
        below = np.clip(at.astype(np.intp), 0, len(table) - 2)
        x = table[below] + (at - below) * (table[below + 1] - table[below])
        if (far := np.abs(z) > _TABLE_REACH).any():
            x[far] = distribution.from_normal(z[far])
        return as_array(x)

    def margins(self, u: Array, *, roughly: bool = False) -> Array:
        """g of each mode, along a new first axis."""
        with np.errstate(all="ignore"):
            found = self.program({**self.constants, **self.values(u, roughly=roughly)})
        shape = u.shape[1:] if self.cases == 1 else (self.cases, u.shape[2])
        margins = np.empty((len(found), *shape))
        for mode, margin in enumerate(found):
            margins[mode] = margin
        return margins

    def joined(self, margins: Array) -> Array:
        """The margin of the system. NaN if that of any mode is."""
        return as_array(margins.max(0) if self.is_parallel else margins.min(0))

    def system(self, u: Array) -> Array:
        return self.joined(self.margins(u, roughly=True))
