"""Mamdani and Sugeno inference over any number of cases at once."""

from collections.abc import Sequence
from functools import cached_property, reduce
from typing import Protocol

import numpy as np
from numpy.typing import ArrayLike

from ...values.arrays import Array, Indices, as_array
from ...values.frozen import frozen
from .centroid import ClippedCentroid, QuadratureCentroid, ratio
from .operators import AGGREGATIONS
from .outline import Outline, stays_straight
from .polylines import OutputSet
from .rules import Firing, Rule
from .sampled import Sampled
from .shapes import Partition, Shape

SUGENO = ("weighted_average", "weighted_sum")
BY_WEIGHTS = (*SUGENO, "weighted_peaks")
"""The defuzzifiers that weigh one number for each term, and need no output set."""
_CELLS = 160_000
"""Cases are taken in batches whose largest table has about this many numbers, and so stays in the cache."""


@frozen
class Variable:
    low: float
    high: float
    peaks: tuple[float, ...]
    """The value that each term stands for. NaN for a Sugeno term that varies with the inputs."""
    shapes: tuple[Shape, ...] = ()
    lines: tuple[tuple[float, ...], ...] = ()
    """In place of shapes, for a Sugeno output: each term's coefficient of each input, and then its constant."""

    def term_of(self, value: Array) -> Indices:
        """The term that a value belongs to most, or else the one with the nearest peak. A tie goes to the higher."""
        x, peaks = value.ravel(), as_array(self.peaks)
        merit = -np.abs(x - peaks[:, None]) / (self.high - self.low)
        if self.shapes:
            degrees = self.partition.degrees(x)
            np.divide(degrees, degrees.max(axis=0), out=merit, where=degrees.max(axis=0) > 0)
        order = np.argsort(peaks, kind="stable")[::-1]
        return np.asarray(order[(merit[order] >= merit.max(axis=0) - 1e-9).argmax(axis=0)]).reshape(value.shape)

    @cached_property
    def partition(self) -> Partition:
        return Partition(self.shapes)


@frozen
class Methods:
    conjunction: str = "min"
    disjunction: str = "max"
    implication: str = "min"
    aggregation: str = "max"
    defuzzifier: str = "centroid"


class _Defuzzifier(Protocol):
    width: int
    """Numbers held at once for each case."""
    cost: int
    """Operations for each case, roughly."""

    def __call__(self, strengths: Array, sets: Indices, /) -> Array: ...


class _Output:
    """The rules that conclude about one output, grouped by their conclusion."""

    def __init__(
        self,
        position: int,
        variable: Variable,
        rules: Sequence[Rule],
        roots: Indices,
        methods: Methods,
        points: int | None,
    ):
        groups: dict[tuple[int, bool], list[int]] = {}
        for at, rule in enumerate(rules):
            for conclusion in rule.conclusions:
                if conclusion.variable == position:
                    groups.setdefault((conclusion.term, conclusion.is_negated), []).append(at)
        order = [at for group in groups.values() for at in group]
        weights = as_array([rules[at].weight for at in order])[:, None]
        self._rows, self._weights = roots[order], weights if (weights != 1).any() else None
        ends = np.cumsum([len(group) for group in groups.values()]).tolist()
        self._groups = [slice(end - len(group), end) for end, group in zip(ends, groups.values(), strict=True)]
        self._methods, self._terms = methods, [term for term, _ in groups]
        self._defuzzify: _Defuzzifier | None = None
        self._lines = as_array([variable.lines[term] for term in self._terms if variable.lines])
        self._peaks = as_array([variable.peaks[term] for term in self._terms])
        # The strengths of rules with one conclusion can be merged first only where implication distributes over that.
        is_linear = (methods.implication, methods.aggregation) == ("product", "sum")
        self._merges = is_linear or methods.aggregation == "max" or methods.defuzzifier == "weighted_peaks"
        if groups and variable.shapes and methods.defuzzifier != "weighted_peaks":
            sets = [OutputSet(variable.shapes[term], negated, variable.low, variable.high) for term, negated in groups]
            self._defuzzify = _defuzzifier(sets, methods, len(groups if self._merges else order), points)
        self.width = max(len(order), self._defuzzify.width if self._defuzzify else 0)
        self.cost = 2 * len(order) + (self._defuzzify.cost if self._defuzzify else 0)

    def __call__(self, table: Array, values: Array) -> Array:
        if not self._groups:
            return np.full(values.shape[1], np.nan)
        strengths = table.take(self._rows, axis=0)
        if self._weights is not None:
            strengths *= self._weights
        if self._lines.size:
            totals = np.add.reduceat(strengths, [group.start for group in self._groups], axis=0)
            weighted = (totals * (self._lines[:, :-1] @ values + self._lines[:, -1:])).sum(axis=0)
            total = totals.sum(axis=0)
            return ratio(weighted, total if self._methods.defuzzifier == "weighted_average" else np.sign(total))
        strengths, sets = self._merged(strengths) if self._merges else self._packed(strengths)
        if self._defuzzify is None:
            return ratio(self._peaks @ strengths, strengths.sum(axis=0))
        return self._defuzzify(strengths, sets)

    def _merged(self, strengths: Array) -> tuple[Array, Indices]:
        unite = AGGREGATIONS[self._methods.aggregation]
        merged = np.empty((len(self._groups), strengths.shape[1]))
        for row, group in zip(merged, self._groups, strict=True):
            if isinstance(unite, np.ufunc):
                unite.reduce(strengths[group], axis=0, out=row)
            else:
                row[:] = reduce(unite, strengths[group])
        return merged, np.arange(len(merged))

    def _packed(self, strengths: Array) -> tuple[Array, Indices]:
        """Few rules fire in any one case. Sorting each group leaves most rows at zero throughout, and those go."""
        for group in self._groups:
            strengths[group].sort(axis=0)
        sets = np.repeat(np.arange(len(self._groups)), [group.stop - group.start for group in self._groups])
        fired = strengths.any(axis=1)
        return strengths[fired], sets[fired]


def _defuzzifier(sets: Sequence[OutputSet], methods: Methods, slots: int, points: int | None) -> _Defuzzifier:
    operators = methods.implication, methods.aggregation
    if points:
        return Sampled(sets, *operators, methods.defuzzifier, slots, points)
    if methods.defuzzifier == "centroid":
        if not stays_straight(sets, *operators):
            return QuadratureCentroid(sets, *operators, slots)
        if operators == ("min", "max") and (closed_form := ClippedCentroid.of(sets)):
            return closed_form
    return Outline(sets, *operators, methods.defuzzifier, slots)


class System:
    """A rule's strength is its weight times the degree of its condition. An output is NaN where no rule fires.

    Mamdani         μ(y) = aggregate over the rules of imply(strength, the conclusion's μ(y)), then defuzzified
    weighted peaks  Σ w_k p_k / Σ w_k over the terms, with w_k aggregated over the rules that conclude term k
    Sugeno          Σ w_r z_r / Σ w_r over the rules, or Σ w_r z_r
    """

    def __init__(
        self,
        inputs: Sequence[Variable],
        outputs: Sequence[Variable],
        rules: Sequence[Rule],
        methods: Methods,
        points: int | None = None,
    ) -> None:
        """With `points`, an output set is defuzzified on an even grid of so many, and not exactly."""
        self.inputs, self.outputs, self.rules, self.methods = inputs, outputs, rules, methods
        conditions = [rule.condition for rule in rules]
        self._firing = Firing([one.shapes for one in inputs], conditions, methods.conjunction, methods.disjunction)
        self._outputs = [_Output(at, one, rules, self._firing.roots, methods, points) for at, one in enumerate(outputs)]
        self._weights = as_array([rule.weight for rule in rules])
        self._batch = max(4, _CELLS // max(self._firing.size, *(output.width for output in self._outputs)))
        self.cost = 3 * self._firing.size + sum(output.cost for output in self._outputs)
        """Operations for each case, roughly."""

    def infer(self, values: Sequence[ArrayLike] | Array) -> Array:
        """From one array for each input, broadcast together, to one for each output."""
        given = np.broadcast_arrays(*map(as_array, values))
        flat = np.stack([one.ravel() for one in given])
        found = np.empty((len(self.outputs), flat.shape[1]))
        for start in range(0, flat.shape[1], self._batch):
            batch = flat[:, start : start + self._batch]
            table = self._firing.table(batch)
            for row, output in zip(found, self._outputs, strict=True):
                row[start : start + self._batch] = output(table, batch)
        found[:, np.isnan(flat).any(axis=0)] = np.nan
        return found.reshape(len(self.outputs), *given[0].shape)

    def strengths(self, case: ArrayLike) -> Array:
        """Of each rule, in one case."""
        return as_array(self._firing.table(as_array(case)[:, None])[self._firing.roots, 0] * self._weights)

    def degrees(self, case: Sequence[float]) -> list[Array]:
        """Of each input's terms, in one case."""
        return [one.partition.degrees(as_array([x]))[:, 0] for one, x in zip(self.inputs, case, strict=True)]
