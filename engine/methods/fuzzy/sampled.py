"""The defuzzifiers as MATLAB has them: the output set is looked at only on an even grid of points."""

from collections.abc import Sequence

import numpy as np

from ...values.arrays import Array, Indices, as_array
from .centroid import Aggregated, ratio
from .polylines import OutputSet

MATLAB_POINTS = 101
_LEVEL = 1e-12
"""Heights and sums that differ by less than this share are equal."""


class Sampled:
    """The centroid is Σ y μ(y) / Σ μ(y), with the ends at full weight. The bisector and the maxima are grid points."""

    def __init__(
        self, sets: Sequence[OutputSet], implication: str, aggregation: str, reading: str, slots: int, points: int
    ) -> None:
        self._points = as_array(np.linspace(sets[0].low, sets[0].high, points))
        self._united, self._reading = Aggregated(sets, implication, aggregation, self._points), reading
        self.width, self.cost = points, points * slots

    def __call__(self, strengths: Array, sets: Indices) -> Array:
        united = self._united(strengths, sets)
        total = united.sum(axis=1)
        if self._reading == "centroid":
            return ratio(united @ self._points, total)
        return np.where(total > 0, self._point(united, total), np.nan)

    def _point(self, united: Array, total: Array) -> Array:
        if self._reading == "bisector":
            return as_array(self._points[(united.cumsum(axis=1) >= total[:, None] / 2 * (1 - _LEVEL)).argmax(axis=1)])
        tops = united >= united.max(axis=1, keepdims=True) * (1 - _LEVEL)
        if self._reading == "smallest_of_maxima":
            return as_array(self._points[tops.argmax(axis=1)])
        if self._reading == "largest_of_maxima":
            return as_array(self._points[-1 - tops[:, ::-1].argmax(axis=1)])
        return ratio(tops @ self._points, as_array(tops.sum(axis=1)))
