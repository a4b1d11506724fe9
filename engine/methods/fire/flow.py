"""A fire in longitudinal flow, in one dimension: the smoke is mixed over the whole cross-section.

The fire grows as Q = growth x t^2, up to its peak. The air at x left the fire some time ago, and holds what the fire
then gave off, diluted by the flow past the fire. It has since lost heat to the walls:

    rise in temperature = 0.7 Q / (m cp) x exp(-h P |x| / (m cp)),    m = density x area x max(V, Vc - V)

In slow air the fire drives a flow of its own, which is what Vc - V stands for. Below the critical velocity Vc the smoke
goes downstream at (Vc + V) / 2, and upstream at (Vc - V) / 2, where it thins to nothing over the backlayer's length.
"""

from dataclasses import fields
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np

from ...values.arrays import Array, Indices, as_array
from ...values.frozen import frozen
from .dose import Air, dose_rate

_GRAVITY, _HEAT_CAPACITY, _ZERO_CELSIUS = 9.81, 1.005, 273.15
_DENSITY_TIMES_KELVIN = 353.0
_CONVECTED = 0.7
_KJ_PER_KG_OF_OXYGEN = 13_100
_MOLAR = {"air": 28.97, "o2": 32.0, "co2": 44.01, "co": 28.01, "hcn": 27.03}
_EXTINCTION, _REFLECTING_SIGN = 8700, 3
"""Square metres per kilogram of soot, and visibility times the extinction coefficient."""
_FARTHEST_SIGHT = 1000


def critical_velocity(heat: Array, diameter: Array) -> Array:
    """Wu and Bakar: V / sqrt(g H) = 0.40 min(Q* / 0.2, 1)^(1/3), with Q* = Q / (density cp T sqrt(g) H^2.5).

    H is the hydraulic diameter. The density times T is the same at any ambient temperature.
    """
    scaled = heat / (_DENSITY_TIMES_KELVIN * _HEAT_CAPACITY * np.sqrt(_GRAVITY) * diameter**2.5)
    return as_array(0.4 * np.sqrt(_GRAVITY * diameter) * np.cbrt(np.minimum(scaled / 0.2, 1)))


def backlayering(critical: Array, speed: Array, diameter: Array) -> Array:
    """Li, Lei and Ingason: 18.5 H ln(Vc / V). In still air it has no end."""
    ratio = np.maximum(critical, speed) / np.maximum(speed, 1e-9)
    return np.where(speed > 0, 18.5 * diameter * np.log(np.maximum(ratio, 1)), np.inf)


class _Smoke(NamedTuple):
    heat: Array
    """Kilojoules released for each kilogram of the air here."""
    flow: Array
    """Kilograms of air per second."""


@frozen(eq=False)
class Flow:
    """Its values broadcast with the times and positions that it is asked about."""

    peak: Array
    growth: Array
    air_speed: Array
    """Positive towards positive positions."""
    area: Array
    perimeter: Array
    ambient: Array
    heat_of_combustion: Array
    """Kilojoules per kilogram of fuel. The yields are kilograms per kilogram of fuel."""
    co2_yield: Array
    co_yield: Array
    hcn_yield: Array
    soot_yield: Array
    wall_loss: Array
    """Kilowatts per square metre and kelvin."""

    @cached_property
    def values(self) -> list[Array]:
        return [getattr(self, field.name) for field in fields(self)]

    def take(self, rows: Indices) -> Self:
        """Of a flow with one axis of cases, those of some walkers, as a column."""
        if not any(value.ndim for value in self.values):
            return self
        return type(self)(*(value[rows, None] if value.ndim else value for value in self.values))

    @cached_property
    def diameter(self) -> Array:
        return 4 * self.area / self.perimeter

    @cached_property
    def density(self) -> Array:
        return as_array(_DENSITY_TIMES_KELVIN / (self.ambient + _ZERO_CELSIUS))

    @cached_property
    def critical(self) -> Array:
        """At the fire's peak."""
        return critical_velocity(self.peak, self.diameter)

    @cached_property
    def backlayer(self) -> Array:
        return backlayering(self.critical, self._speed, self.diameter)

    @cached_property
    def slows(self) -> bool:
        return bool(self.soot_yield.any())

    def visibility(self, time: Array, position: Array) -> Array:
        return self._sight(self._smoke(time, position))

    def air(self, time: Array, position: Array) -> Air:
        heat, flow = self._smoke(time, position)
        moles = heat * (_MOLAR["air"] / self.heat_of_combustion)
        cooling = np.exp(-(self.wall_loss * self.perimeter / _HEAT_CAPACITY) * np.abs(position) / flow)
        return Air(
            o2=np.maximum(20.9 - heat * (100 * _MOLAR["air"] / _MOLAR["o2"] / _KJ_PER_KG_OF_OXYGEN), 0),
            co2=np.minimum(moles * (100 * self.co2_yield / _MOLAR["co2"]), 100),
            co=moles * (1e6 * self.co_yield / _MOLAR["co"]),
            hcn=moles * (1e6 * self.hcn_yield / _MOLAR["hcn"]) if self.hcn_yield.any() else None,
            temperature=self.ambient + heat * (_CONVECTED / _HEAT_CAPACITY) * cooling,
        )

    def dose_rate(self, time: Array, position: Array) -> Array:
        return dose_rate(self.air(time, position))

    @cached_property
    def _speed(self) -> Array:
        return as_array(np.abs(self.air_speed))

    @cached_property
    def _paces(self) -> tuple[Array, Array]:
        """Seconds per metre of the smoke's front, downstream and upstream."""
        driven = np.maximum(self.critical, self._speed)
        return 2 / (driven + self._speed), 2 / np.maximum(driven - self._speed, 1e-9)

    @cached_property
    def _critical_law(self) -> tuple[Array, Array]:
        """The critical velocity of one kilowatt, and that of any large fire."""
        return critical_velocity(as_array(1e-9), self.diameter) * 1e3, critical_velocity(as_array(1e30), self.diameter)

    def _smoke(self, time: Array, position: Array) -> _Smoke:
        distance, is_upstream = np.abs(position), position * self.air_speed < 0
        age = np.maximum(time - distance * np.where(is_upstream, self._paces[1], self._paces[0]), 0)
        heat = np.minimum(self.growth * age * age, self.peak)
        unit, most = self._critical_law
        critical = np.minimum(unit * np.cbrt(heat), most)
        flow = np.maximum(critical - self._speed, np.maximum(self._speed, 1e-6)) * (self.density * self.area)
        if is_upstream.any():
            reach = np.maximum(backlayering(critical, self._speed, self.diameter), 1e-9)
            heat = heat * np.where(is_upstream, np.maximum(1 - distance / reach, 0), 1)
        return _Smoke(heat / flow, flow)

    def _sight(self, smoke: _Smoke) -> Array:
        extinction = smoke.heat * (_EXTINCTION * self.density * self.soot_yield / self.heat_of_combustion)
        return as_array(_REFLECTING_SIGN / np.maximum(extinction, _REFLECTING_SIGN / _FARTHEST_SIGHT))
