"""Conditions that are given at points in time and along the tunnel, and are linear between them."""

from collections.abc import Mapping
from typing import Self

import numpy as np

from ...values.arrays import Array, Indices, as_array
from ...values.frozen import frozen
from .dose import Air, dose_rate


@frozen(eq=False)
class Grid:
    """Beyond its edges it holds its last values. Whoever uses it must see that people stay within them."""

    times: Array
    positions: Array
    columns: Mapping[str, Array]
    """By the names of `Air`, and `visibility`. Each has a row for each time."""

    def take(self, rows: Indices) -> Self:
        return self

    @property
    def slows(self) -> bool:
        return "visibility" in self.columns

    def visibility(self, time: Array, position: Array) -> Array:
        return self._at(time, position, ["visibility"])["visibility"]

    def dose_rate(self, time: Array, position: Array) -> Array:
        rate = dose_rate(Air(**self._at(time, position, [name for name in self.columns if name in Air._fields])))
        return rate + np.zeros(np.broadcast_shapes(time.shape, position.shape))

    def _at(self, time: Array, position: Array, names: list[str]) -> dict[str, Array]:
        (row, later), (column, further) = _between(self.times, time), _between(self.positions, position)
        first = row * self.positions.size + column
        second, found = first + self.positions.size, {}
        for name in names:
            flat = self.columns[name].ravel()
            before = flat[first] * (1 - further) + flat[first + 1] * further
            after = flat[second] * (1 - further) + flat[second + 1] * further
            found[name] = before * (1 - later) + after * later
        return found


def _between(points: Array, at: Array) -> tuple[Indices, Array]:
    index = np.clip(np.searchsorted(points, at) - 1, 0, points.size - 2)
    return index, as_array(np.clip((at - points[index]) / (points[index + 1] - points[index]), 0, 1))


def filled(times: Array, positions: Array, values: Array) -> Array:
    """The gaps (NaN) that lie between two values, filled linearly: first in time, then along the tunnel."""
    values = values.copy()
    for points, lines in ((times, values.T), (positions, values)):
        for at in np.flatnonzero(np.isnan(lines).any(axis=1)):
            if (known := ~np.isnan(lines[at])).any():
                lines[at] = np.interp(points, points[known], lines[at][known], left=np.nan, right=np.nan)
    return values
