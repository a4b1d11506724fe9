"""A sweep's table and its charts."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ... import limits
from ...evaluation.scope import Scope
from ...knowledge.messages import Title, say
from ...knowledge.problems import Place, Problems, refusal
from ...knowledge.reading import Value
from ...values.arrays import Array
from ...values.frozen import frozen
from ...values.kinds import Kind
from ..outcomes import Outcome, Probe, caption

_MOST_CURVES = 7


class Varied(NamedTuple):
    name: str
    values: Sequence[float]
    log: bool
    title: Title | None = None
    unit: Title | None = None


class Column(NamedTuple):
    name: str
    title: Title
    unit: Title | None
    kind: Kind
    values: Array
    """An axis for each varied parameter."""


class Series(NamedTuple):
    column: Column
    at: float | None
    """The value of the second parameter."""
    values: Array


class Chart(NamedTuple):
    title: Title | None
    """None when it holds several outcomes."""
    unit: Title | None
    is_chance: bool
    log: bool
    series: Sequence[Series]


@frozen
class SweepView:
    varied: Sequence[Varied]
    columns: Sequence[Column]
    rows: Sequence[Sequence[float]]
    """The parameters' values, then the outcomes'."""
    charts: Sequence[Chart]
    held: Sequence[tuple[Title, Title | None, float]] = ()
    """The title, unit and value of each parameter that is set to one value throughout."""


def tabulate(scope: Scope, varied: Sequence[Varied], value: Value, place: Place) -> tuple[Array, Probe]:
    """The value at each combination of the parameters' values, which run along one new axis."""
    count = math.prod(len(one.values) for one in varied)
    if count > limits.SWEEP_POINTS:
        raise refusal(place, f"this sweep has {count:,} points, and the limit is {limits.SWEEP_POINTS:,}. Use fewer.")
    grid = np.meshgrid(*(one.values for one in varied), indexing="ij")
    probe = Probe(scope, value, say("set by a sweep"), place, is_traced=scope.ndim == 0, gaps=True)
    settings = {one.name: scope.along(values) for one, values in zip(varied, grid, strict=True)}
    found, step = scope.step(say("{name}, at {count} points", name=value.text, count=count), lambda: probe(settings))
    step.children = step.children[0].children
    step.warnings += probe.warnings.values()
    table = found.reshape(*grid[0].shape, -1)
    for axis, one in enumerate(varied):
        is_flat = bool((table == table.take([0], axis)).all())
        if is_flat and not scope.graph.mask_of(value) & scope.graph.bits[one.name]:
            scope.warn(place, say("{result} does not depend on {name}.", result=value.text, name=one.name))
    return found, probe


def survey(
    scope: Scope, varied: Sequence[Varied], outcomes: Mapping[str, Outcome | Value], log: bool | None, place: Place
) -> SweepView:
    """The table and its charts, in a plain run. With `log` None, results that span three decades get a log scale."""
    varied = [Varied(one.name, one.values, one.log, *caption(scope, one.name)) for one in varied]
    problems, columns = Problems(), []
    for name, outcome in outcomes.items():
        value, title, unit = (
            (outcome, None, None) if isinstance(outcome, Value) else (outcome.value, outcome.title, outcome.unit)
        )
        with problems.collect():
            found, probe = tabulate(scope, varied, value, place)
            shape = [len(one.values) for one in varied]
            columns.append(Column(name, title or Title(name), unit or probe.unit, probe.kind, found.reshape(shape)))
    problems.raise_errors()
    grid = np.meshgrid(*(one.values for one in varied), indexing="ij")
    rows = np.stack([*grid, *(column.values for column in columns)], -1).reshape(grid[0].size, -1).tolist()
    return SweepView(varied, columns, rows, _charts(varied, columns, log))


def _charts(varied: Sequence[Varied], columns: Sequence[Column], log: bool | None) -> list[Chart]:
    """Outcomes of one kind and unit share a chart. With two parameters each has its own, and a curve per value."""
    groups: dict[object, list[Series]] = {}
    for column in columns:
        if len(varied) == 1:
            groups.setdefault((column.kind, column.unit), []).append(Series(column, None, column.values))
        else:
            second = varied[1].values
            drawn = np.linspace(0, len(second) - 1, min(len(second), _MOST_CURVES)).round().astype(int)
            groups[column.name] = [Series(column, second[at], column.values[:, at]) for at in drawn]
    charts = []
    for series in groups.values():
        first, values = series[0].column, np.concatenate([one.values for one in series])
        values = values[np.isfinite(values)]
        is_wide = bool(values.size and 0 < 1000 * values.min() < values.max())
        title = first.title if all(one.column is first for one in series) else None
        charts.append(Chart(title, first.unit, first.kind is Kind.PROBABILITY, is_wide if log is None else log, series))
    return charts
