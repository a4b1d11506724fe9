"""An evacuation's values, read into who heads for which exit, and when they and the smoke get there."""

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...evaluation.scope import Scope
from ...knowledge.located import Text
from ...knowledge.messages import say
from ...knowledge.problems import refusal
from ...knowledge.reading import Value
from ...methods import evacuation as race
from ...methods.evacuation import Time
from ...values.arrays import Array, as_array
from ...values.frozen import frozen
from ...values.kinds import Kind
from ...values.ranges import fault_of
from .schema import Layout, Zone


@frozen(eq=False)
class Way:
    """From one zone to one exit."""

    usable: Array
    share: Array
    escape: Time
    smoke: Time

    @cached_property
    def lateness(self) -> Time:
        """Kept, so that ways with the same scattered parts share their table."""
        return self.escape - self.smoke

    @cached_property
    def death(self) -> Array:
        return race.death_probability(self.lateness)


class ZonePlan(NamedTuple):
    position: Array
    people: Array
    ways: Mapping[str, Way]
    """To each exit that the zone can use."""


class Plan(NamedTuple):
    exits: Mapping[str, Array]
    smoke: Mapping[str, Time]
    zones: Mapping[str, ZonePlan]


class Planner:
    """Reads each value once, so that one which all zones share is in the trace once."""

    def __init__(self, scope: Scope, evacuation: Layout) -> None:
        self._scope, self._model = scope, evacuation
        self._numbers: dict[Value, Array] = {}
        self._times: dict[Value | None, Time] = {None: Time()}

    def plan(self) -> Plan:
        exits = {str(name): self.number(exit.position) for name, exit in self._model.exits.items()}
        smoke = self._smoke(exits)
        zones = {str(name): self._zone(name, zone, exits, smoke) for name, zone in self._model.zones.items()}
        return Plan(exits, smoke, zones)

    def _smoke(self, exits: Mapping[str, Array]) -> dict[str, Time]:
        smoke = self._model.smoke
        times = {str(exit): self.time(given.arrival) for exit, given in smoke.arrival.items()}
        for exit, position in exits.items():
            if smoke.speed and exit not in times:
                times[exit] = self.time(smoke.start) + Time.to_cover(position, self.speed(smoke.speed))
        cv = self.share(smoke.cv or self._model.cv)
        return {exit: time.scattered(cv) for exit, time in times.items()}

    def usable(self, name: str, zone: Zone, exits: Mapping[str, Array]) -> dict[Text, Array]:
        """The exits that a zone can use in any case, with 1 in each case where it can."""
        model, position = self._model, self.number(zone.position)
        speed, usable = zone.walking_speed or model.walking_speed, {}
        for exit in model.exits:
            if exit in zone.escape or exit in zone.walking:
                usable[exit] = as_array(1)
            elif speed and not zone.lists_its_exits and (ahead := race.is_ahead(position, exits[exit])).any():
                usable[exit] = ahead
        if not np.all(sum(usable.values())):
            message = f"evacuation {model.id}: zone {name} has no exit ahead of it, away from the fire."
            raise refusal(zone.place, f"{message} Add one: a portal is an exit too.")
        return usable

    def setting_off(self, who: str, zone: Zone | Layout) -> Time:
        model = self._model
        time = self.time(model.delay, least=None) + self.time(zone.perception or model.perception)
        time += self.time(zone.preparation or model.preparation)
        if model.delay and (time.mean < 0).any():
            raise refusal(model.delay.place, f"with {model.delay.name}, {who} sets off before the fire. Raise it.")
        return time

    def _zone(self, name: str, zone: Zone, exits: Mapping[str, Array], smoke: Mapping[str, Time]) -> ZonePlan:
        model = self._model
        position, people = self.number(zone.position), self.number(zone.people, low=0)
        speed, usable = zone.walking_speed or model.walking_speed, self.usable(name, zone, exits)
        distances = {exit: as_array(np.abs(exits[exit] - position)) for exit in usable}
        setting_off = delay = self.time(model.delay, least=None)
        if usable.keys() - zone.escape.keys():
            setting_off = self.setting_off(f"zone {name}", zone)
        ways = {}
        for exit, share in zip(usable, self.shares(name, zone, usable, distances), strict=True):
            if exit in zone.escape:
                escape = delay + self.time(zone.escape[exit])
            elif exit in zone.walking or speed is None:
                escape = setting_off + self.time(zone.walking[exit])
            else:
                escape = setting_off + Time.to_cover(distances[exit], self.speed(speed))
            ways[str(exit)] = Way(usable[exit], share, escape.scattered(self.share(model.cv)), smoke[exit])
        return ZonePlan(position, people, ways)

    def shares(
        self, name: str, zone: Zone, usable: Mapping[Text, Array], distances: Mapping[Text, Array]
    ) -> list[Array]:
        model, open = self._model, list(usable.values())
        part = as_array(1) if model.exit_choice == "nearest" else self.share(model.nearest_share)
        shares = race.shares_by_weight(self._weights(name, zone, usable) if model.exit_choice == "weighted" else open)
        if not part.any():
            return shares
        nearest = race.shares_of_nearest(list(distances.values()), open)
        return [as_array(part * near + (1 - part) * own) for near, own in zip(nearest, shares, strict=True)]

    def _weights(self, name: str, zone: Zone, usable: Mapping[Text, Array]) -> list[Array]:
        model = self._model
        for exit, weight in zone.weights.items():
            if exit not in usable and self.number(weight, low=0).any():
                message = f"evacuation {model.id}: zone {name} has a weight for exit {exit}, which it does not use."
                raise refusal(weight.place, f'{message} Remove the weight, or give the "walking" time to that exit.')
        written = {exit: zone.weights.get(exit) if zone.weights else model.exits[exit].weight for exit in usable}
        weights = [usable[exit] * (self.number(one, low=0) if one else 0) for exit, one in written.items()]
        if not np.all(sum(weights)):
            raise refusal(zone.place, f"evacuation {model.id}: every exit of zone {name} has weight 0. Raise one.")
        return weights

    def number(
        self, written: Value, low: float | None = None, high: float | None = None, above: float | None = None
    ) -> Array:
        if written not in self._numbers:
            self._numbers[written] = race.bounded(self._read(written, low, high, above))
        return self._numbers[written]

    def _read(self, written: Value, low: float | None, high: float | None, above: float | None) -> Array:
        """A reference needs no step of its own, which counts where a tree runs this in hundreds of sequences."""
        if written.formula.is_reference:
            found = self._scope.trace(written.formula.names[0])
            if found.value is not None and not fault_of(found.value, found.kind, Kind.PLAIN, low, high, above):
                return found.value
        return self._scope.value(written, low=low, high=high, above=above)

    def share(self, written: Value | None) -> Array:
        return self.number(written, low=0, high=1) if written else as_array(0)

    def time(self, written: Value | None, least: float | None = 0) -> Time:
        if written and written not in self._times:
            self._times[written] = self._read_time(written, least)
        return self._times[written]

    def _read_time(self, written: Value, least: float | None) -> Time:
        if written.formula.is_distribution:
            time = Time.of(self._scope.scatter(written))
            if least is not None and not (time.mean >= least).all():
                raise refusal(written.place, f"{written.name} is a time, so its mean cannot be negative.")
            return time
        if written.formula.distribution_count:
            warning = say(
                "{name} has a distribution inside a formula, so it counts as uncertainty, not as scatter between "
                "people. For scatter, make the whole value one distribution.",
                name=written.name,
            )
            self._scope.warn(written.place, warning)
        else:
            self.warn_of_a_mean(written)
        return Time(self.number(written, low=least))

    def speed(self, written: Value) -> Array:
        self.warn_of_a_mean(written)
        return self.number(written, above=0)

    def warn_of_a_mean(self, written: Value) -> None:
        """Death lies in the tails, so the chance at the mean can be far below the mean chance."""
        scope = self._scope
        is_drawn = written.formula.distribution_count and scope.sampler is None
        if is_drawn or any(map(scope.takes_mean_in, written.formula.names)):
            warning = say(
                "{name} is uncertain, and is taken at its mean, which can understate the deaths. Sample it.",
                name=written.name,
            )
            scope.warn_of_means(written.place, warning)
