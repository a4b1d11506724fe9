"""Results of any model, tabulated against one or two parameters."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Annotated, NamedTuple, Self

import numpy as np
from pydantic import Field, model_validator

from .. import limits
from ..evaluation.contract.model import Model
from ..evaluation.graph import Graph
from ..evaluation.scope import Scope
from ..knowledge.fields import Many, Name, Number, ParameterLink, Settings, Whole
from ..knowledge.located import Fields, Text
from ..knowledge.messages import Title, say
from ..knowledge.problems import Place, Problems, refusal
from ..knowledge.reading import Reading, Value
from ..knowledge.records import Record
from ..values.arrays import Array, as_array
from ..values.frozen import frozen
from ..values.kinds import Kind
from .outcomes import Outcome, Probe, caption, name_outcomes

POINTS = 11
_MOST_CURVES = 7


def spaced(start: float, end: float, count: int, log: bool) -> list[float]:
    """Evenly spaced values, rounded so that 0.3 is 0.3 to a condition that tests for it."""
    if not 2 <= count <= limits.SWEEP_POINTS:
        raise ValueError(f"give from 2 to {limits.SWEEP_POINTS:,} points, not {count:,}.")
    if start == end:
        raise ValueError("it starts where it ends. Give two different ends.")
    if log and min(start, end) <= 0:
        raise ValueError("a log scale needs both ends above 0.")
    if log:
        return [float(f"{value:.13g}") for value in np.geomspace(start, end, count)]
    digits = 13 - math.ceil(math.log10(max(abs(start), abs(end))))
    return [round(value, digits) + 0.0 for value in np.linspace(start, end, count).tolist()]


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


class Range(Record):
    """A list of values, or evenly spaced ones."""

    shorthand = "values"

    values: Many[Number] = ()
    start: Number | None = Field(None, alias="from")
    end: Number | None = Field(None, alias="to")
    points: Whole | None = Field(None, description=f"How many, with both ends. {POINTS} by default.")
    log: bool = Field(False, description="Space them, and draw them, on a log scale.")

    @model_validator(mode="after")
    def _is_one_or_the_other(self) -> Self:
        if self.values and (self.start, self.end, self.points) != (None, None, None):
            raise ValueError('give a list of values, or "from" and "to", but not both.')
        self.spread()
        return self

    def spread(self) -> list[float]:
        if self.values:
            if self.log and min(self.values) <= 0:
                raise ValueError("a log scale needs values above 0.")
            return sorted(set(self.values))
        if self.start is None or self.end is None:
            raise ValueError("give a list of values, or {from: ..., to: ...}.")
        return spaced(self.start, self.end, POINTS if self.points is None else self.points, self.log)


class Sweep(Model):
    block = "sweeps"
    noun = "sweep"

    vary: Annotated[dict[ParameterLink, Range], Field(description="One or two parameters; the first runs along x.")]
    outcomes: dict[Name, Outcome] = Field(min_length=1, description="References or formulas, by name or as a list.")
    set: Settings = {}
    log: bool | None = Field(None, description="Whether to draw the outcomes on a log scale.")

    @classmethod
    def prepare(cls, fields: Fields, reading: Reading) -> None:
        name_outcomes(fields)

    @model_validator(mode="after")
    def _varies_one_or_two(self) -> Self:
        if not 1 <= len(self.vary) <= 2:
            raise ValueError('put one or two parameters under "vary", and hold any others with "set".')
        if both := sorted(self.vary.keys() & self.set.keys()):
            raise ValueError(f'{both[0]} is under both "vary" and "set". Keep one.')
        return self

    def outputs(self, graph: Graph) -> Mapping[str, Kind]:
        found: dict[str, Kind] = {}
        for name, outcome in self.outcomes.items():
            formula = outcome.value.formula
            kind = formula.kind({other: graph.resolve(other, self.place) for other in formula.names})
            found |= {f"highest.{name}": kind, f"lowest.{name}": kind}
            found |= {f"peak.{name}.{parameter}": Kind.PLAIN for parameter in self.vary}
        return found

    def compute(self, scope: Scope, output: str) -> Array:
        what, name, *parameter = output.split(".")
        found, _ = tabulate(
            self._held(scope), self._varied, self.outcomes[Text(name, self.place)].value, self.place_of("vary")
        )
        if what != "peak":
            return as_array(found.max(0) if what == "highest" else found.min(0))
        grid = np.meshgrid(*(one.values for one in self._varied), indexing="ij")
        at = grid[list(map(str, self.vary)).index(parameter[0])].ravel()[found.argmax(0)]
        return np.where(np.isnan(found).any(0), np.nan, at)

    def verify(self, scope: Scope) -> None:
        scope.once(self.view)

    def view(self, scope: Scope) -> SweepView:
        outcomes = {str(name): outcome for name, outcome in self.outcomes.items()}
        held = self._held(scope)
        varying = sum(scope.graph.bits[name] for name in self.vary)
        fixed = [name for name, value in self.set.items() if not scope.graph.mask_of(value) & varying]
        table = survey(held, self._varied, outcomes, self.log, self.place_of("vary"))
        return replace(table, held=[(*caption(scope, name), float(held.get(name))) for name in fixed])

    @property
    def _varied(self) -> list[Varied]:
        return [Varied(str(name), span.spread(), span.log) for name, span in self.vary.items()]

    def _held(self, scope: Scope) -> Scope:
        return scope.under(self.set, say("set by sweep {id}", id=self.id))
