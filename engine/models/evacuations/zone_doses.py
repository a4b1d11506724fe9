"""The doses of people in named zones, on their ways to named exits."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ...evaluation.scope import Scope
from ...methods.fire import walking
from ...methods.fire.walking import Parties
from ...methods.tolls import Exposed
from ...values.arrays import Array, as_array
from ...values.frozen import frozen
from .exposure import FARTHEST, MOST_PEOPLE, Effort, Exposure, Scene
from .leaving import capacity_of, speed_of, times_at
from .plan import Planner
from .schema import Layout

_SCORES = np.linspace(-6, 6, 97)
_FEWEST_STEPS, _MOST_STEPS = 64, 512
_EVALUATIONS, _FEWEST_CASES = 6_000_000, 24
"""The points along the ways that one run may look at before some of its cases stand in for the rest."""


class WayDose(NamedTuple):
    share: Array
    death: Array
    escape: Array
    dose: Array
    """Both on reaching the exit, for someone of the usual speed who sets off at the mean time."""


class ZoneDose(NamedTuple):
    position: Array
    people: Array
    ways: Mapping[str, WayDose]

    @property
    def risk(self) -> Array:
        return as_array(np.minimum(sum(way.share * way.death for way in self.ways.values()), 1))


@frozen(eq=False)
class ZoneDoses:
    exits: Mapping[str, Array]
    zones: Mapping[str, ZoneDose]
    scene: Scene | None
    """Of a plain run."""

    @property
    def exposed(self) -> list[Exposed]:
        return [Exposed(zone.people, zone.risk) for zone in self.zones.values()]


class _Way(NamedTuple):
    zone: str
    exit: str
    share: Array
    start: Array
    end: Array
    speed: Array
    people: Array
    capacity: Array
    mean_time: Array
    times: list[Array]


def zone_doses(scope: Scope, model: Layout) -> ZoneDoses:
    planner = Planner(scope, model)
    exposure = Exposure(scope, model)
    exits = {str(name): planner.number(one.position, -FARTHEST, FARTHEST) for name, one in model.exits.items()}
    ways = _ways(model, planner, exits)
    effort = Effort(_SCORES, _steps(exposure))
    inputs = [one for way in ways for one in (*way[2:-1], *way.times[24::24]) if np.isfinite(one).all()]
    batch = exposure.start(inputs, max(_FEWEST_CASES, _EVALUATIONS // (len(ways) * _SCORES.size * effort.steps)))

    def column(name: str) -> Array:
        return np.concatenate([batch.pick(getattr(way, name)) for way in ways])

    case = np.tile(np.arange(batch.size), len(ways))
    door = np.repeat([list(exits).index(way.exit) for way in ways], batch.size) * batch.size + case
    times = np.concatenate([np.stack([batch.pick(one) for one in way.times], axis=1) for way in ways])
    people = column("people") * column("share")
    parties = Parties(case, column("start"), column("end"), column("speed"), people, door, column("capacity"), times)
    taken = np.flatnonzero(column("share") > 0)
    deaths = np.zeros(case.size)
    deaths[taken] = exposure.chances(parties.take(taken), batch, effort)
    conditions, usual = exposure.conditions(batch), parties._replace(setting_off=column("mean_time")[:, None])
    escapes, doses = (part[:, 0] for part in walking.reach_exits(conditions, usual, effort.steps))
    results = batch.spread(np.stack([deaths, escapes, doses]).reshape(3, len(ways), batch.size))
    zones: dict[str, dict[str, WayDose]] = {str(name): {} for name in model.zones}
    for at, way in enumerate(ways):
        zones[way.zone][way.exit] = WayDose(way.share, *(as_array(one) for one in results[:, at]))
    first = {way.zone: way for way in ways}
    return ZoneDoses(
        exits,
        {name: ZoneDose(first[name].start, first[name].people, own) for name, own in zones.items()},
        None if batch.shape else exposure.scene(exposure.with_the_slow(usual.take(taken), batch), batch, effort),
    )


def _ways(model: Layout, planner: Planner, exits: Mapping[str, Array]) -> list[_Way]:
    ways = []
    for name, zone in model.zones.items():
        position, people = (
            planner.number(zone.position, -FARTHEST, FARTHEST),
            planner.number(zone.people, 0, MOST_PEOPLE),
        )
        usable, time = planner.usable(name, zone, exits), planner.setting_off(f"zone {name}", zone)
        written = zone.walking_speed or model.walking_speed
        assert written is not None
        speed, times = speed_of(planner, written), times_at(model, planner, time, _SCORES)
        shares = planner.shares(name, zone, usable, {exit: as_array(np.abs(exits[exit] - position)) for exit in usable})
        for exit, share in zip(usable, shares, strict=True):
            capacity = capacity_of(planner, model.exits[exit].capacity or model.door_capacity)
            if share.any():  # a way that nobody takes need not lie within a table
                route = (position, exits[exit], speed, people, capacity, time.mean, times)
                ways.append(_Way(str(name), str(exit), share, *route))
    return ways


def _steps(exposure: Exposure) -> int:
    """Enough that no row of a table of the usual kind is stepped over."""
    if exposure.table is None:
        return _FEWEST_STEPS
    grid = exposure.table.grid
    return int(np.clip(2 * max(grid.times.size, grid.positions.size), _FEWEST_STEPS, _MOST_STEPS))
