"""How one row's numbers are worked out, in any scope: plain, sampled, or for a batch of trials."""

import math
from functools import cache

import numpy as np

from ...evaluation.contract.listing import OWN_PERIOD
from ...evaluation.dependence import warn_of_factors
from ...evaluation.scope import Scope
from ...knowledge.messages import Message, say
from ...knowledge.problems import Place, refusal
from ...knowledge.reading import Value
from ...values.arrays import Array, as_array
from ...values.frozen import frozen
from ...values.kinds import Kind
from .chances import Chance, Shape
from .shaking import Profile, profile_of, shaken_in
from .statements import Statement

PERIOD = "exposure_years"
_ONE = as_array(1)


@frozen(eq=False, slots=True)
class Recipe:
    id: str
    place: Place
    stated: Statement
    period: Value | None
    """The risk's own, or its phase's."""
    count: str | None
    """The parameter that says for how many things the chance is."""
    units: float | None
    units_are: tuple[Message, Place]
    is_per_length: bool
    is_gain: bool
    period_reaches: bool = True
    """False where what the risk reads is refused over its own period, which then only counts its frequency."""

    @property
    def written(self) -> Value:
        """Its probability or frequency, which it must have."""
        assert self.stated.chance is not None
        return self.stated.chance.value

    def within(self, scope: Scope) -> Scope:
        return within_period(scope, self.period if self.period_reaches else None)

    def chance(self, scope: Scope, clustering: float = 1.0) -> Chance:
        assert self.stated.chance is not None
        (written, factors, is_restated), is_frequency = self.stated.chance, self.stated.is_frequency
        outer, scope = scope, self.within(scope)
        # A file that was sound before its period reached its formulas, or its stated ratings stood, must still open.
        may_exceed = bool(self.period and scope.graph.mask_of(written) & scope.graph.bits[PERIOD])
        kind = Kind.FREQUENCY if is_frequency else Kind.PROBABILITY
        number = scope.value(written, kind, high=math.inf if may_exceed else None)
        for factor in factors:
            number = number * scope.value(factor, Kind.FACTOR, low=0)
        if not is_frequency and (factors or may_exceed) and number.max() > 1:
            if not (may_exceed or is_restated):
                greatest = max(factors, key=lambda factor: scope.value(factor).max())
                raise refusal(greatest.place, f"this factor takes the probability of risk {self.id} above 1. Lower it.")
            warning = say(
                'The probability of risk {id} comes to more than 1, and is taken as 1. Give it a "frequency" instead.',
                id=self.id,
            )
            scope.warn(written.place, warning)
            number = np.minimum(number, 1)
        if factors:
            warn_of_factors(scope, [written, *factors])
        units = self._units(scope)
        if is_frequency:
            years = outer.value(self.period, above=0) if self.period and not self.period_reaches else scope.get(PERIOD)
            return Chance(Shape.YEARLY, as_array(number), units, years, clustering)
        spread = Shape.ALONG if self.is_per_length else Shape.PART
        shape = Shape.EACH if self.count else Shape.ONCE if self.units is None else spread
        return Chance(shape, as_array(number), units, _ONE, clustering)

    def profile(self, scope: Scope) -> Profile | None:
        """If one trigger strikes this row together with those of other sections."""
        inner = self.within(scope)
        if (shaken := shaken_in(inner, self.written)) is None:
            return None
        chance = self.chance(scope)
        return profile_of(inner, shaken, chance.number, chance.units)

    def amount(self, scope: Scope, scale: str) -> Array:
        scope = self.within(scope)
        return as_array(scope.value(self.stated.amounts[scale].value, low=0) * self.scaling(scope, scale))

    def scaling(self, scope: Scope, scale: str) -> Array:
        product = _ONE
        for factor in self.stated.amounts[scale].factors:
            product = product * scope.value(factor, Kind.FACTOR, low=0)
        return product

    def _units(self, scope: Scope) -> Array:
        label, place = self.units_are
        units = _ONE if self.units is None else as_array(self.units)
        if self.count:
            units = as_array(units * scope.get(self.count))
            if not (np.isfinite(units).all() and units.min() >= 0):
                message = f"risk {self.id} is for each of {self.count}, which is {units.min():g} here."
                raise refusal(place, f"{message} Give it a count of 0 or more.")
        if self.count or self.units is not None:
            scope.note(label, units, place=place)
        return units


def within_period(scope: Scope, period: Value | None) -> Scope:
    """A risk's own period holds for all that it reads. It is set as a number, so that it may name the project's."""
    return scope.under({PERIOD: scope.value(period, above=0)}, OWN_PERIOD, period.place) if period else scope


@cache
def units_label(per: str | None) -> Message:
    match per:
        case "km":
            return say("the likelihood is per km; kilometres in this section")
        case "stretch":
            return say("the likelihood is for the whole stretch; this section's share of it")
        case "section" | None:
            return say("the share of the section that this row stands for")
    return say("the likelihood is for each of {name}; how many there are", name=per)
