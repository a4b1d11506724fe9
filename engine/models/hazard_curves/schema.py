"""A hazard curve as it is written, and the rates that it comes to in one scope."""

from functools import partial
from typing import Self

import numpy as np
from pydantic import Field, model_validator

from ...evaluation.contract.listing import OWN_PERIOD
from ...evaluation.graph import Graph
from ...evaluation.scope import Scope
from ...knowledge.fields import Name, ParameterLink
from ...knowledge.located import Fields, Text
from ...knowledge.messages import Message, say
from ...knowledge.problems import Problems, refusal
from ...knowledge.reading import Reading, Value
from ...methods.hazard import HazardCurve, rate_of_chance
from ...values.arrays import Array, as_array
from ...values.kinds import Kind
from ..intensity import Level, LevelKey, OnIntensity, in_order, read_points
from ..outcomes import Outcome, name_outcomes

_FORMS = ("annual_exceedance", "return_period", "chance_of_exceedance")
_WIDEST = 1e9


class Definition(OnIntensity):
    """The keys of a hazard curve."""

    intensity: ParameterLink = Field(description="The parameter that is set to each level in turn.")
    annual_exceedance: dict[LevelKey, Value] | None = Field(None, description="intensity: rate pairs, or a table.")
    return_period: dict[LevelKey, Value] | None = Field(None, description="intensity: years pairs, or a table.")
    chance_of_exceedance: dict[LevelKey, Value] | None = Field(None, description="intensity: chance pairs, or a table.")
    in_years: Value | None = Field(None, description="The period that chance_of_exceedance is for.")
    rate_factor: Value | None = Field(None, description="Multiplies every rate, such as for its uncertainty.")
    amplification: Value | None = Field(None, description="Multiplies every intensity, such as from rock to surface.")
    exposure_years: Value | None = Field(None, description="If not the project's.")
    outcomes: dict[Name, Outcome] = Field({}, description="The chance or the amount of something, given the intensity.")

    @classmethod
    def prepare(cls, fields: Fields, reading: Reading) -> None:
        name_outcomes(fields)
        for form in _FORMS:
            read_points(fields, form, reading)

    @model_validator(mode="after")
    def _has_one_curve(self) -> Self:
        if sum(getattr(self, form) is not None for form in _FORMS) != 1:
            raise ValueError(f"give the curve under exactly one of {', '.join(_FORMS)}.")
        if (self.chance_of_exceedance is None) != (self.in_years is None):
            raise ValueError('"chance_of_exceedance" and "in_years", the period that it is for, go together.')
        first, last = self._points[0][0], self._points[-1][0]
        if not 0 < last.value / _WIDEST <= first.value:
            raise refusal(
                first.text.place, f"the curve is drawn in log-log, so it cannot start at {first.text}. Start higher."
            )
        return self

    def check(self, graph: Graph, problems: Problems) -> None:
        self.check_intensity(graph, problems)

    @property
    def _points(self) -> list[tuple[Level, Value]]:
        return in_order(self.annual_exceedance or self.return_period or self.chance_of_exceedance or {})

    @property
    def why(self) -> Message:
        """What a trace says of the intensity that it sets."""
        return say("set by hazard curve {id}", id=self.id)

    def outcome(self, name: str) -> Outcome:
        return self.outcomes[Text(name, self.place)]

    def years(self, scope: Scope) -> Array:
        if self.exposure_years and OWN_PERIOD not in scope.overrides:
            return scope.value(self.exposure_years, above=0)
        return scope.get("exposure_years")

    def shaken(self, scope: Scope, rarity: Array) -> Scope:
        level = scope.once(self.curve).intensity_at(rarity) * scope.once(self.intensity_scale)
        return scope.under({self.intensity: level}, self.why, self.place)

    def rate_scale(self, scope: Scope) -> Array:
        """Kept out of the curve, so that samples of it share one integral's weights."""
        return scope.value(self.rate_factor, above=0) if self.rate_factor else as_array(1)

    def intensity_scale(self, scope: Scope) -> Array:
        """What takes an intensity as written here to the parameter's value."""
        amplification = scope.value(self.amplification, above=0) if self.amplification else as_array(1)
        return amplification / self.to_own_unit(scope, self.intensity)

    def curve(self, scope: Scope) -> HazardCurve:
        points = self._points
        rates, _ = scope.step(
            say("the hazard curve, of {count} points", count=len(points)), partial(self._rates, scope), self
        )
        for (level, value), before, rate in zip(points[1:], rates, rates[1:], strict=False):
            if (rate > before).any():
                remedy = (
                    'Put its uncertainty in "rate_factor".' if rate.size > 1 else "Write the pairs as intensity: value."
                )
                raise refusal(
                    value.place,
                    f"hazard curve {self.id} has {level.text} exceeded more often than the point before. {remedy}",
                )
        return HazardCurve(as_array([level.value for level, _ in points]), rates)

    def _rates(self, scope: Scope) -> Array:
        rates = []
        years = scope.value(self.in_years, above=0) if self.in_years else None
        for level, value in self._points:
            if value.formula.constant == 0 or (years is not None and value.formula.constant == 1):
                raise refusal(
                    value.place, f"the point {level.text}: {value.text} has no place on a log scale. Leave it out."
                )
            if years is not None:
                rates.append(rate_of_chance(scope.value(value, Kind.PROBABILITY, above=0, high=1 - 1e-15), years))
            elif self.annual_exceedance:
                rates.append(scope.value(value, Kind.FREQUENCY, above=0))
            elif ((period := scope.value(value, above=0)) < 1).any():
                raise refusal(
                    value.place,
                    f"{level.text}: {value.text} is a return period of under a year. Write the pairs as intensity: "
                    'years; if it is meant, give the curve as "annual_exceedance".',
                )
            else:
                rates.append(1 / period)
        stacked = np.stack(np.broadcast_arrays(*rates))
        return stacked.reshape(len(rates), *(1,) * (scope.ndim + 1 - stacked.ndim), *stacked.shape[1:])
