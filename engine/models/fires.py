"""Fires in longitudinal flow: the built-in smoke model, which an evacuation names for its conditions."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from pydantic import Field

from ..evaluation.contract.model import Model
from ..evaluation.graph import Graph
from ..evaluation.scope import Scope
from ..knowledge.messages import Title, say
from ..knowledge.problems import refusal
from ..knowledge.reading import Value
from ..methods.fire.flow import Flow
from ..methods.fire.walking import Walks
from ..values.arrays import Array, as_array
from ..values.frozen import frozen
from ..values.kinds import Kind

WALL_LOSS = "10"
"""Fitted to the Memorial Tunnel tests."""
SLOWEST_TESTED = 1.0
"""In slower air the smoke forms a layer, and the model has not been compared with measurements."""
_RANGES = {"peak": (0, 100, "MW"), "area": (30, 150, "m²"), "air_speed": (-6, 6, "m/s")}
"""Where it is meant to hold: up to the largest fire of the Memorial Tunnel tests, in a tunnel for road traffic."""
_LEAST_OXYGEN = 10
_UNITS = {"critical_velocity": Title("m/s"), "backlayering": Title("m")}
_DISTANCES, _LONG_AFTER = (25, 100, 250, 500, 1000), as_array(1e9)


def _assumed(number: str, description: str) -> Any:
    value = Value.default(number)
    return Field(default_factory=lambda: value, description=f"{description} {number} by default.")


class Station(NamedTuple):
    """Downstream, once the fire is at its peak."""

    distance: float
    temperature: float
    co: float
    o2: float
    visibility: float


@frozen
class FireView:
    peak: float
    time_to_peak: float
    air_speed: float
    critical_velocity: float
    backlayering: float | None
    """None in still air."""
    is_slow: bool
    stations: Sequence[Station]


class Fire(Model):
    block = "fires"
    noun = "fire"

    peak: Value = Field(description="The greatest heat release rate, in MW.")
    growth: Value = Field(description="In kW/s²: the fire gives growth x time² until it reaches its peak.")
    air_speed: Value = Field(description="In m/s, positive towards positive positions.")
    area: Value = Field(description="The tunnel's cross-section, in m².")
    perimeter: Value = Field(description="Of the cross-section, with the road, in m.")
    ambient: Value = _assumed("15", "The temperature of the air and the walls, in °C.")
    heat_of_combustion: Value = _assumed("25", "In MJ per kg of fuel.")
    co2_yield: Value = _assumed("2", "In kg per kg of fuel.")
    co_yield: Value = _assumed("0.1", "In kg per kg of fuel.")
    hcn_yield: Value = _assumed("0", "In kg per kg of fuel.")
    soot_yield: Value = _assumed("0.1", "In kg per kg of fuel.")
    wall_loss: Value = _assumed(WALL_LOSS, "Heat transfer to the walls, in W/m²K.")

    def outputs(self, graph: Graph) -> Mapping[str, Kind]:
        return dict.fromkeys(_UNITS, Kind.PLAIN)

    def unit_of(self, output: str) -> Title | None:
        return _UNITS[output]

    def compute(self, scope: Scope, output: str) -> Array:
        flow = self.flow(scope)
        return flow.critical if output == "critical_velocity" else flow.backlayer

    def flow(self, scope: Scope) -> Flow:
        return scope.once(self._flow)

    def walks(self, scope: Scope) -> Walks:
        """Those through this flow so far."""
        return scope.once(_no_walks)

    def view(self, scope: Scope) -> FireView:
        flow = self.flow(scope)
        places = as_array(_DISTANCES) * (-1 if flow.air_speed < 0 else 1)
        air, sight = flow.air(_LONG_AFTER, places), flow.visibility(_LONG_AFTER, places)
        columns = (np.asarray(one).tolist() for one in (air.temperature, air.co, air.o2, sight))
        return FireView(
            float(flow.peak) / 1000,
            float(np.sqrt(flow.peak / flow.growth)),
            float(flow.air_speed),
            float(flow.critical),
            float(flow.backlayer) if flow.air_speed else None,
            bool(abs(flow.air_speed) < SLOWEST_TESTED),
            [Station(*row) for row in zip(_DISTANCES, *columns, strict=True)],
        )

    def _flow(self, scope: Scope) -> Flow:
        return scope.step(
            say("the smoke of {fire}, by the screening model", fire=self.id), lambda: self._values(scope), self
        )[0]

    def _values(self, scope: Scope) -> Flow:
        def read(key: str, low: float, high: float) -> Array:
            value = scope.value(getattr(self, key), low=low, high=high)
            if key in _RANGES and ((value < _RANGES[key][0]) | (value > _RANGES[key][1])).any():
                least, most, unit = _RANGES[key]
                warning = say(
                    "{name} lies outside {least} to {most} {unit}, the range of the built-in smoke model. "
                    "Use the conditions of a simulation.",
                    name=getattr(self, key).name,
                    least=least,
                    most=most,
                    unit=unit,
                )
                scope.warn(getattr(self, key).place, warning)
            return value

        flow = Flow(
            read("peak", 0, 2000) * 1000,
            read("growth", 1e-6, 1e6),
            read("air_speed", -50, 50),
            read("area", 0.01, 1e4),
            read("perimeter", 0.1, 1e4),
            read("ambient", -60, 60),
            read("heat_of_combustion", 1, 150) * 1000,
            read("co2_yield", 0, 4),
            read("co_yield", 0, 4),
            read("hcn_yield", 0, 4),
            read("soot_yield", 0, 4),
            read("wall_loss", 0, 1000) / 1000,
        )
        if (flow.perimeter**2 < 0.99 * 4 * np.pi * flow.area).any():
            message = f"fire {self.id}: the perimeter is shorter than that of a circle of this area."
            raise refusal(self.perimeter.place, f"{message} Give the whole of it, with the road, in metres.")
        oxygen = flow.air(_LONG_AFTER, as_array(0)).o2
        if oxygen is not None and (oxygen < _LEAST_OXYGEN).any():
            warning = say(
                "The fire {id} would use over half of the oxygen that reaches it, which is outside the range of the "
                "built-in smoke model: it would give far more CO. Use the conditions of a simulation.",
                id=self.id,
            )
            scope.warn(self.peak.place, warning)
        return flow


def _no_walks(scope: Scope) -> Walks:
    return Walks()
