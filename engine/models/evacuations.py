"""Evacuations: the chance that smoke overtakes someone, for each zone of people and each exit."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Annotated, Literal, NamedTuple

import numpy as np
from pydantic import Field

from .. import limits
from ..evaluation import Scope
from ..graph import Graph
from ..knowledge.fields import AnyCase, Name, Value
from ..knowledge.keyed import put_table
from ..knowledge.located import Fields, Text
from ..knowledge.messages import Title, say
from ..knowledge.problems import Place, Problems, refusal, suggestion
from ..knowledge.reading import Reading
from ..knowledge.records import keys_of
from ..methods import evacuation as race
from ..methods.evacuation import Time
from ..methods.societal_risk import Crowd, Group, Route
from ..values.arrays import Array, as_array
from ..values.kinds import Kind
from .base import Model
from .escape_routes import Exit, Smoke, Zone

_AT_LEAST = re.compile(r"at_least\.([1-9][0-9]{0,8})")
_SECONDS = Title("s", "초")


class Way(NamedTuple):
    """From one zone to one exit."""

    usable: Array
    share: Array
    escape: Time
    smoke: Time


class Cell(NamedTuple):
    share: float
    escape: float
    death: float


@dataclass(frozen=True)
class ZoneRow:
    title: Title
    position: float
    people: float
    cells: Sequence[Cell | None]
    risk: float
    deaths: float


class ExitColumn(NamedTuple):
    title: Title
    position: float
    smoke: float


@dataclass(frozen=True)
class EvacuationView:
    exits: Sequence[ExitColumn]
    zones: Sequence[ZoneRow]
    people: float
    deaths: float
    nearest_share: float
    in_trees: Sequence[Title]


def count_asked(output: str) -> int | None:
    """The N of an output `at_least.N`."""
    return int(found[1]) if (found := _AT_LEAST.fullmatch(output)) else None


def checked_crowd(scope: Scope, groups: Sequence[Group], place: Place) -> Crowd:
    crowd = Crowd(groups)
    if crowd.most > limits.FN_PEOPLE:
        message = f"the distribution of deaths is worked out for up to {limits.FN_PEOPLE:,} people, not {crowd.most:,}."
        raise refusal(place, f"{message} Leave out the zones that the smoke cannot reach.")
    if crowd.is_approximated:
        scope.warn(place, say("With so many different cases, the chance of N or more deaths is an approximation."))
    return crowd


class Evacuation(Model):
    block = "evacuations"
    noun = "evacuation"

    exits: dict[Name, Exit] = Field(min_length=1)
    zones: dict[Name, Zone] = Field(min_length=1)
    smoke: Smoke
    walking_speed: Value | None = Field(None, description="Metres per second, unless a zone has its own.")
    perception: Value | None = Field(None, description="Unless a zone has its own.")
    preparation: Value | None = Field(None, description="Unless a zone has its own.")
    delay: Value | None = Field(None, description="Seconds added to every escape time, as for a late alarm.")
    cv: Value | None = Field(None, description="A total of plain numbers is normal, with sd = cv x the total.")
    exit_choice: Annotated[Literal["equal", "nearest", "weighted"], AnyCase] = "equal"
    nearest_share: Value | None = Field(None, description="Who take the nearest exit, whatever the others choose.")

    @classmethod
    def prepare(cls, fields: Fields, reading: Reading) -> None:
        put_table(fields, "exits", "exit", keys_of(Exit), reading)
        exits = fields.get("exits")
        put_table(fields, "zones", "zone", keys_of(Zone), reading, exits if isinstance(exits, Fields) else ())

    def check(self, graph: Graph, problems: Problems) -> None:
        named = [name for zone in self.zones.values() for name in (*zone.walking, *zone.escape, *zone.weights)]
        for name in (*named, *self.smoke.arrival):
            if name not in self.exits:
                problems.error(name.place, f'"{name}" is not an exit of {self.id}.{suggestion(name, self.exits)}')
        for name in self.exits:
            if not self.smoke.speed and name not in self.smoke.arrival:
                message = f'evacuation {self.id}: the smoke has no "arrival" at exit {name}.'
                problems.error(self.smoke.place_of("arrival"), f'{message} Add it, or give "start" and "speed".')
        for name, zone in self.zones.items():
            needed = ("perception", "preparation", *(() if zone.walking else ("walking_speed",)))
            for key in () if zone.lists_its_exits else needed:
                if not (getattr(zone, key) or getattr(self, key)):
                    message = f'evacuation {self.id}: zone {name} has no "{key}".'
                    problems.error(zone.place, f'{message} Add it, or give the whole times under "escape".')
        weighed = [one for one in self.exits.values() if one.weight] + [
            one for one in self.zones.values() if one.weights
        ]
        if weighed and self.exit_choice != "weighted":
            problems.error(weighed[0].place, 'weights count only with "exit_choice: weighted". Add it, or remove them.')
        if self.exit_choice == "weighted" and not all(zone.weights for zone in self.zones.values()):
            for name in (name for name, exit in self.exits.items() if not exit.weight):
                problems.error(name.place, f'exit {name} has no "weight". Add it, or give every zone its "weights".')

    def outputs(self, graph: Graph) -> Mapping[str, Kind]:
        ways = [f"{zone}.{exit}" for zone in self.zones for exit in self.exits]
        chances = [
            *(f"risk.{zone}" for zone in self.zones),
            *(f"{of}.{way}" for of in ("death", "share") for way in ways),
        ]
        times = [*(f"escape.{way}" for way in ways), *(f"smoke.{exit}" for exit in self.exits)]
        return {
            "deaths": Kind.PLAIN,
            **dict.fromkeys([*chances, "at_least.1"], Kind.PROBABILITY),
            **dict.fromkeys([*times, "people"], Kind.PLAIN),
        }

    def kind_of(self, output: str, graph: Graph) -> Kind | None:
        return Kind.PROBABILITY if count_asked(output) else super().kind_of(output, graph)

    def unit_of(self, output: str) -> Title | None:
        return _SECONDS if output.startswith(("escape.", "smoke.")) else None

    def compute(self, scope: Scope, output: str) -> Array:
        if count := count_asked(output):
            return checked_crowd(scope, self.groups(scope), self.place).at_least(count)
        match output.split("."):
            case ["people"]:
                return as_array(sum(self._people(scope, zone) for zone in self.zones))
            case ["deaths"]:
                return as_array(
                    sum(self._people(scope, one) * scope.get(f"{self.id}.risk.{one}") for one in self.zones)
                )
            case ["smoke", exit]:
                return scope.once(self._smoke)[exit].mean
            case ["risk", zone]:
                ways = self._ways(scope, zone).items()
                risk = sum(way.share * self._death(scope, exit, way) for exit, way in ways if way.share.any())
                return as_array(np.minimum(risk, 1))
            case [what, zone, exit]:
                return self._of_way(scope, what, zone, exit)
        raise AssertionError(output)

    def view(self, scope: Scope) -> EvacuationView:
        smoke, rows = scope.once(self._smoke), []
        for name, zone in self.zones.items():
            cells = {
                exit: Cell(
                    float(way.share), float(way.escape.mean), float(race.death_probability(way.escape, way.smoke))
                )
                for exit, way in self._ways(scope, name).items()
            }
            people, risk = float(self._people(scope, name)), float(scope.get(f"{self.id}.risk.{name}"))
            title, position = zone.title or Title(str(name)), float(scope.value(zone.position))
            rows.append(ZoneRow(title, position, people, [cells.get(exit) for exit in self.exits], risk, people * risk))
        columns = [
            ExitColumn(exit.title or Title(str(name)), float(scope.value(exit.position)), float(smoke[name].mean))
            for name, exit in self.exits.items()
        ]
        users = (scope.graph.entries[id] for id in scope.graph.users(self.id))
        return EvacuationView(
            columns,
            rows,
            float(scope.get(f"{self.id}.people")),
            float(scope.get(f"{self.id}.deaths")),
            float(scope.value(self.nearest_share)) if self.nearest_share else 0,
            [user.label for user in users if user.block == "event_trees"],
        )

    def groups(self, scope: Scope) -> list[Group]:
        """Its people and their routes, for the distribution of deaths."""
        groups = []
        for zone in self.zones:
            ways = [way for way in self._ways(scope, zone).values() if way.share.any()]
            routes = [Route(way.share, way.escape.variable, way.smoke.variable) for way in ways]
            groups.append(Group(self._people(scope, zone), routes))
        return groups

    def _zone(self, name: str) -> Zone:
        return self.zones[Text(name, self.place)]

    def _people(self, scope: Scope, zone: str) -> Array:
        return scope.value(self._zone(zone).people, low=0)

    def _of_way(self, scope: Scope, what: str, zone: str, exit: str) -> Array:
        way = self._ways(scope, zone).get(exit)
        if what == "share":
            return way.share if way else as_array(0)
        if way is None:
            message = (
                f"evacuation {self.id}: zone {zone} does not use exit {exit}, so there is no {what}.{zone}.{exit}."
            )
            raise refusal(self._zone(zone).place, f"{message} People use the exits ahead, or those that have a time.")
        return np.where(way.usable > 0, way.escape.mean if what == "escape" else self._death(scope, exit, way), np.nan)

    def _death(self, scope: Scope, exit: str, way: Way) -> Array:
        death = race.death_probability(way.escape, way.smoke)
        if scope.ndim == 0:
            label = say(
                "death on the way to {exit} (share {share}, escape {escape} s, smoke {smoke} s)",
                exit=str(exit),
                share=float(f"{way.share:.3g}"),
                escape=round(float(way.escape.mean)),
                smoke=round(float(way.smoke.mean)),
            )
            scope.note(label, death, Kind.PROBABILITY)
        return death

    def _ways(self, scope: Scope, name: str) -> dict[str, Way]:
        """To each exit that the zone can use."""
        zone, (exits, smoke) = self._zone(name), (scope.once(self._positions), scope.once(self._smoke))
        position, speed = scope.value(zone.position), zone.walking_speed or self.walking_speed
        usable = {}
        for exit in self.exits:
            if exit in zone.escape or exit in zone.walking:
                usable[exit] = as_array(1)
            elif speed and not zone.lists_its_exits and (ahead := race.is_ahead(position, exits[exit])).any():
                usable[exit] = ahead
        if not np.all(sum(usable.values())):
            message = f"evacuation {self.id}: zone {name} has no exit ahead of it, away from the fire."
            raise refusal(zone.place, f"{message} Add one: a portal is an exit too.")
        distances = {exit: as_array(np.abs(exits[exit] - position)) for exit in usable}
        delay = self._time(scope, self.delay)
        setting_off, pace = delay, as_array(1)
        if usable.keys() - zone.escape.keys():
            setting_off += self._time(scope, zone.perception or self.perception)
            setting_off += self._time(scope, zone.preparation or self.preparation)
        if speed and usable.keys() - zone.escape.keys() - zone.walking.keys():
            pace = scope.value(speed, above=0)
        cv, ways = self._cv(scope, self.cv), {}
        for exit, share in zip(usable, self._shares(scope, name, usable, distances), strict=True):
            if exit in zone.escape:
                escape = delay + self._time(scope, zone.escape[exit])
            elif exit in zone.walking:
                escape = setting_off + self._time(scope, zone.walking[exit])
            else:
                escape = setting_off + Time(distances[exit] / pace)
            ways[str(exit)] = Way(usable[exit], share, escape.scattered(cv), smoke[exit])
        return ways

    def _shares(
        self, scope: Scope, name: str, usable: Mapping[Text, Array], distances: Mapping[Text, Array]
    ) -> list[Array]:
        zone, weights = self._zone(name), list(usable.values())
        nearest = partial(race.shares_of_nearest, list(distances.values()), list(weights))
        if self.exit_choice == "nearest":
            return nearest()
        if self.exit_choice == "weighted":
            for exit in (exit for exit in zone.weights if exit not in usable):
                if scope.value(zone.weights[exit]).any():
                    message = f"evacuation {self.id}: zone {name} has a weight for exit {exit}, which it does not use."
                    raise refusal(exit.place, f'{message} Remove the weight, or give the "walking" time to that exit.')
            written = [zone.weights.get(exit) if zone.weights else self.exits[exit].weight for exit in usable]
            weights = [
                open * (scope.value(one, low=0) if one else 0) for open, one in zip(weights, written, strict=True)
            ]
            if not np.all(sum(weights)):
                raise refusal(zone.place, f"evacuation {self.id}: every exit of zone {name} has weight 0. Raise one.")
        shares = race.shares_by_weight(weights)
        if self.nearest_share and (part := scope.value(self.nearest_share, Kind.PROBABILITY)).any():
            shares = [as_array(part * near + (1 - part) * own) for near, own in zip(nearest(), shares, strict=True)]
        return shares

    def _positions(self, scope: Scope) -> dict[str, Array]:
        def read() -> dict[str, Array]:
            return {str(name): scope.value(exit.position) for name, exit in self.exits.items()}

        return scope.step(say("the positions of the exits"), read)[0]

    def _smoke(self, scope: Scope) -> dict[str, Time]:
        def read() -> dict[str, Time]:
            times = {str(exit): self._time(scope, given.arrival) for exit, given in self.smoke.arrival.items()}
            if self.smoke.speed and len(times) < len(self.exits):
                start, speed = self._time(scope, self.smoke.start), scope.value(self.smoke.speed, above=0)
                times = {
                    exit: start + Time(np.abs(at) / speed) for exit, at in scope.once(self._positions).items()
                } | times
            cv = self._cv(scope, self.smoke.cv or self.cv)
            return {exit: time.scattered(cv) for exit, time in times.items()}

        return scope.step(say("the smoke's arrival"), read, self.smoke)[0]

    def _cv(self, scope: Scope, written: Value | None) -> Array:
        return scope.value(written, low=0, high=1) if written else as_array(0)

    def _time(self, scope: Scope, written: Value | None) -> Time:
        if written is None:
            return Time()
        if written.formula.is_distribution:
            time = Time.of(scope.scatter(written))
            if not (time.mean >= 0).all():
                raise refusal(written.place, f"{written.name} is a time, so its mean cannot be negative.")
            return time
        if written.formula.distribution_count:
            warning = say(
                "{name} has a distribution inside a formula, so it counts as uncertainty, not as scatter between "
                "people. For scatter, make the whole value one distribution.",
                name=written.name,
            )
            scope.warn(written.place, warning)
        return Time(scope.value(written, low=0))
