"""The block `hazard_curves`: its outputs, and its earthquakes in trials."""

from collections.abc import Mapping

import numpy as np

from ...evaluation.contract.occurrences import Occurring, Product, Trials, Trigger
from ...evaluation.graph import Graph
from ...evaluation.scope import Scope
from ...knowledge.messages import Title
from ...knowledge.problems import refusal
from ...values.arrays import Array, Flags, as_array
from ...values.kinds import Kind
from .integration import integrated
from .schema import Definition
from .view import HazardView, view_of

_OUTPUTS = {
    "annual": Kind.FREQUENCY,
    "expected": Kind.PLAIN,
    "probability": Kind.PROBABILITY,
    "return_period": Kind.PLAIN,
}
_YEARS = Title("years", "년")


class SiteHazard(Definition, Occurring):
    block = "hazard_curves"
    noun = "hazard curve"
    reads = ("exposure_years",)
    is_dear = strikes_everywhere = True

    def outputs(self, graph: Graph) -> Mapping[str, Kind]:
        return {f"{what}.{name}": kind for what, kind in _OUTPUTS.items() for name in self.outcomes}

    def unit_of(self, output: str) -> Title | None:
        return _YEARS if output.startswith("return_period.") else None

    def compute(self, scope: Scope, output: str) -> Array:
        what, _, name = output.partition(".")
        result = scope.once(integrated, self.id, name)
        if what in ("probability", "return_period") and not result.is_chance:
            raise refusal(
                self.outcome(name).place,
                f"{self.id}.{output} is for an outcome that is a chance, and {name} is an amount. Ask for "
                f"{self.id}.annual.{name} or {self.id}.expected.{name}.",
            )
        if what == "annual":
            return result.annual
        if what == "return_period":
            with np.errstate(divide="ignore"):
                return 1 / result.annual
        expected = result.annual * self.years(scope)
        return expected if what == "expected" else as_array(-np.expm1(-expected))

    def triggers(self, scope: Scope, output: str) -> Mapping[str, Trigger]:
        """The earthquakes that reach the curve's first point. A probability is that of one in the exposure period."""
        what, _, name = output.partition(".")
        if not scope.once(integrated, self.id, name).is_chance:
            return {}
        rate = scope.once(self.curve).rates[0] * self.rate_scale(scope)
        if what == "probability":
            rate = rate * self.years(scope) / scope.get("exposure_years")
        return {self.id: Trigger(as_array(rate), is_everywhere=True)}

    def chance_given(self, scope: Scope, output: str, rarity: Array) -> Array:
        return self.shaken(scope, rarity).value(self.outcome(output.partition(".")[2]).value)

    def holds(self, scope: Scope, output: str, trials: Trials) -> Flags:
        what, _, name = output.partition(".")
        if trials.trigger != self.id:
            chance = scope.get(f"{self.id}.{output}") if what == "probability" else 0
            return trials.uniform(self.id) < chance
        shaken, value = self.shaken(scope, trials.rarity), self.outcome(name).value
        return Product(shaken, value).holds(shaken, shaken.value(value), trials, f"{self.id}.{name}")

    def verify(self, scope: Scope) -> None:
        scope.once(self.view)

    def view(self, scope: Scope) -> HazardView:
        return view_of(self, scope)
