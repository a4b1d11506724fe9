"""A fragility's own curves, as they are written: lognormal, tabulated, a limit on a damage index, or cases to fit."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from ...evaluation.scope import Scope
from ...knowledge.fields import AnyCase, Label, Number, Whole
from ...knowledge.located import Fields, Items, Text
from ...knowledge.messages import say
from ...knowledge.problems import Place, Problems, refusal
from ...knowledge.reading import Reading, Value, names_table
from ...knowledge.records import Record
from ...knowledge.scalars import fold
from ...knowledge.tables import column_key
from ...methods.fragility import Curve, Estimate, Lognormal, Tabulated, Threshold, Truncated, maximum_likelihood
from ...values.arrays import as_array
from ...values.nearest import suggestion
from ..intensity import LevelKey, in_order, read_points

UNDAMAGED = "none"
_CASE_COLUMNS = ("intensity", "state", "count")


class State(Record):
    shorthand = "curve"

    median: Value | None = None
    beta: Value | None = Field(None, description="The standard deviation of the logarithm.")
    low: Value | None = Field(None, description="With a median: the state is never reached below this intensity.")
    high: Value | None = Field(None, description="With a median: the state is certain from this intensity on.")
    exceedance: dict[LevelKey, Number] | None = Field(None, description="intensity: chance pairs, or a table.")
    above: Value | None = Field(None, description="The state is reached once a damage index is above this.")
    at_least: Value | None = Field(None, description="Or once it is this or more.")
    curve: Annotated[Literal["unknown", "fitted"], AnyCase] | None = None

    @classmethod
    def prepare(cls, fields: Fields, reading: Reading) -> None:
        read_points(fields, "exceedance", reading)

    @model_validator(mode="after")
    def _has_one_curve(self) -> Self:
        ways = (self.median or self.beta, self.exceedance, self.above, self.at_least, self.curve)
        if sum(way is not None for way in ways) != 1 or bool(self.median) != bool(self.beta):
            raise ValueError('give "median" and "beta", or "exceedance", or "above", or "at_least"; or write unknown.')
        if (self.low or self.high) and not self.median:
            raise ValueError('"low" and "high" only go with "median" and "beta". Remove them.')
        if self.exceedance is not None:
            points = in_order(self.exceedance)
            for level, chance in points:
                if level.value < 0 or not 0 <= chance <= 1:
                    message = "an intensity is 0 or more, and a chance is from 0 to 1 (or write it as 2%)."
                    raise refusal(level.text.place, f"{level.text}: {chance:g} cannot be a point: {message}")
            for (_, before), (level, chance) in pairwise(points):
                if chance < before:
                    raise refusal(
                        level.text.place,
                        f"the chance falls from {before:g} to {chance:g} at {level.text}. Give the chance of this "
                        "state or a worse one, which never falls.",
                    )
        return self

    def written_curve(self, scope: Scope) -> Curve:
        if self.median and self.beta:
            curve = Lognormal(scope.value(self.median, above=0), scope.value(self.beta, above=0))
            low = scope.value(self.low, low=0) if self.low else as_array(0)
            high = scope.value(self.high, above=0) if self.high else as_array(np.inf)
            if (low >= high).any():
                raise refusal(self.place_of("high"), '"high" must be above "low". Correct them.')
            return Truncated(*curve, low, high) if self.low or self.high else curve
        if limit := self.above or self.at_least:
            return Threshold(scope.value(limit, above=0), inclusive=self.above is None)
        assert self.exceedance
        scope.note(say("a curve tabulated at {count} intensities", count=len(self.exceedance)), cite=self)
        return Tabulated(*as_array([(level.value, chance) for level, chance in in_order(self.exceedance)]).T)


class Case(Record):
    """Tunnels that were seen in one state after one intensity."""

    intensity: Number
    state: Label
    count: Whole = 1

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        if self.intensity <= 0 or self.count < 0:
            raise ValueError("a case needs an intensity above 0, and a count that is not negative.")
        return self


def read_cases(fields: Fields, reading: Reading) -> None:
    """Put a table's rows in place of its name under "observed", and take a list of states as states to fit."""
    name, states = fields.get("observed"), fields.get("states")
    if isinstance(name, Text) and names_table(name):
        table = reading.table(name, _CASE_COLUMNS)
        columns = {Text(column_key(column), table.place): column for column in table.header}
        if not {"intensity", "state"} <= set(map(str, columns)):
            raise refusal(table.place, 'the table needs the columns "intensity" and "state", and may have "count".')
        others = [str(column) for key, column in columns.items() if key not in _CASE_COLUMNS]
        if others and "count" not in columns:
            warning = say(
                "These columns are not read, and without a count a row is one case: {names}.", names=", ".join(others)
            )
            reading.problems.warn(table.place, warning)
        counts = [column for key, column in columns.items() if key == "count"]
        for row in (row for row in table.rows if counts and counts[0] not in row):
            warning = say("This row has no count, and is taken as one case. Write how many there were, or 0.")
            reading.problems.warn(row.place, warning)
        wanted = {key: column for key, column in columns.items() if key in _CASE_COLUMNS}
        rows = (
            Fields(row.place, [(key, row[column]) for key, column in wanted.items() if column in row])
            for row in table.rows
        )
        fields["observed"] = Items(name.place, rows)
    if name is not None and isinstance(states, Items) and all(isinstance(state, Text) for state in states):
        fields["states"] = Fields(
            states.place, [(state, Text("fitted", state.place)) for state in states if isinstance(state, Text)]
        )


def positions(cases: Sequence[Case], states: Sequence[str]) -> list[int]:
    """Each case's state as a number, from 0 for no damage."""
    known, problems = [fold(state) for state in (UNDAMAGED, *states)], Problems()
    for case in cases:
        if fold(case.state) not in known:
            problems.error(case.state.place, f'"{case.state}" is none of the states.{suggestion(case.state, known)}')
    problems.raise_errors()
    return [known.index(fold(case.state)) for case in cases]


def fit_cases(cases: Sequence[Case], states: Sequence[str], place: Place) -> Estimate:
    cases = [case for case in cases if case.count]
    seen = positions(cases, states)
    for position, state in enumerate((UNDAMAGED, *states)):
        if position not in seen:
            remedy = f'write "{state}: unknown"' if position else "state the curves"
            raise refusal(
                place, f'no case is in the state "{state}", so the curves cannot be fitted. Add some, or {remedy}.'
            )
    intensities, counts = as_array([(case.intensity, case.count) for case in cases]).T
    try:
        return maximum_likelihood(intensities, np.asarray(seen), counts)
    except ValueError as error:
        raise refusal(place, str(error)) from None


def check_order(states: Mapping[str, State], curves: Mapping[str, Curve]) -> None:
    """States written from worst to mildest would pass for curves that cross everywhere."""
    for (milder, one), (worse, other) in pairwise(curves.items()):
        if isinstance(one, Tabulated) or isinstance(other, Tabulated):
            levels = np.concatenate([curve.intensities for curve in (one, other) if isinstance(curve, Tabulated)])
            is_reversed = (
                all(np.ndim(end) == 0 for end in (*one.span, *other.span)) and (other(levels) - one(levels)).sum() > 0
            )
        else:
            is_reversed = one[0].ndim == other[0].ndim == 0 and other[0] < one[0]
        if is_reversed:
            raise refusal(
                states[worse].place,
                f'the state "{worse}" is reached sooner than "{milder}", which comes before it. List the states from '
                "the mildest to the worst.",
            )
