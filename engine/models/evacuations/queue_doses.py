"""The doses of people in a queue of vehicles. Each of them is anywhere in it with equal chance."""

from functools import cached_property, partial

import numpy as np

from ...evaluation.scope import Scope
from ...knowledge.messages import say
from ...knowledge.problems import refusal
from ...methods.evacuation import Time
from ...methods.fire import traffic, walking
from ...methods.fire.flow import Flow
from ...methods.fire.traffic import Side, Stretches
from ...methods.fire.walking import Parties
from ...methods.tolls import Exposed
from ...values.arrays import Array, Flags, as_array
from ...values.frozen import frozen
from .batch import Batch
from .exposure import FARTHEST, Effort, Exposure, Scene
from .leaving import capacity_of, speed_of, times_at
from .plan import Planner
from .reuse import read_once
from .schema import Layout, Queue

MOST_STRETCHES = 1_000
"""Between exits, along one queue."""
_SCORES = as_array([-3, -1.7, -0.8, -0.1, 0.6, 1.3, 2.1, 3.1, 4.2])
_STEPS, _STEPS_IN_A_TABLE = 12, 64
_EVERY = 6
_SAMPLED_CASES, _SWEPT_CASES = 12, 200


@frozen(eq=False)
class QueueDoses:
    people: Array
    deaths: Array

    @cached_property
    def exposed(self) -> list[Exposed]:
        return [Exposed(self.people, as_array(np.minimum(self.deaths / np.maximum(self.people, 1e-300), 1)))]


def queue_doses(scope: Scope, model: Layout, queue: Queue) -> QueueDoses:
    reader = _Reader(scope, model, queue)
    batch, stretches = reader.batch, reader.stretches
    deaths = np.zeros(batch.size)
    if (at_risk := np.flatnonzero(reader.is_at_risk())).size:
        parties = reader.parties(stretches.take(at_risk))
        if reader.exposure.table:  # it need not cover where nobody is
            parties = parties.take(np.flatnonzero(parties.people))
        chances = reader.exposure.chances(parties, batch, reader.effort)
        deaths = as_array(np.bincount(parties.case, parties.people * chances, batch.size))
    people = as_array(reader.density * (reader.behind + reader.ahead))
    return QueueDoses(people, as_array(np.minimum(batch.spread(deaths), people)))


def queue_scene(scope: Scope, model: Layout, queue: Queue) -> Scene:
    """Of a plain run: some of its people, with the first of each stretch, setting off at the mean time."""
    reader = _Reader(scope, model, queue)
    parties = reader.parties(reader.stretches)
    number = np.arange(parties.door.size) - np.searchsorted(parties.door, parties.door)
    first = parties.take(np.flatnonzero((number % _EVERY == 0) & (parties.people > 0)))
    usual = first._replace(setting_off=np.full((first.case.size, 1), reader.time.mean))
    return reader.exposure.scene(reader.exposure.with_the_slow(usual, reader.batch), reader.batch, reader.effort)


def _layout(queue: Queue, planner: Planner) -> tuple[Array, Array, Array, Array, Array, Array]:
    density = planner.number(queue.people_per_metre, 0, 100)
    lengths = (queue.behind, queue.entrance, queue.ahead, queue.far_portal)
    behind, entrance, ahead, far = (planner.number(one, 0, FARTHEST) for one in lengths)
    spacing = planner.number(queue.exit_spacing, 1, FARTHEST)
    for written, length, room in ((queue.behind, behind, entrance), (queue.ahead, ahead, far)):
        if (length > room + 1e-6).any():
            raise refusal(written.place, f"{written.name} reaches past the portal. Count only the queue inside.")
    if ((behind + ahead) / spacing > MOST_STRETCHES).any():
        message = f"a queue may pass {MOST_STRETCHES:,} exits."
        raise refusal(queue.exit_spacing.place, f"{message} Give {queue.exit_spacing.name} in metres.")
    return density, behind, entrance, ahead, far, spacing


def _leaving(model: Layout, planner: Planner) -> tuple[Time, list[Array], Array, Array]:
    assert model.walking_speed is not None
    time = planner.setting_off("the queue", model)
    times = times_at(model, planner, time, _SCORES)
    return time, times, speed_of(planner, model.walking_speed), capacity_of(planner, model.door_capacity)


class _Reader:
    def __init__(self, scope: Scope, model: Layout, queue: Queue) -> None:
        self.exposure = exposure = Exposure(scope, model)
        sizes = (
            queue.people_per_metre,
            queue.behind,
            queue.entrance,
            queue.ahead,
            queue.far_portal,
            queue.exit_spacing,
        )
        found = read_once(scope, model, say("the queue and its exits"), sizes, partial(_layout, queue))
        self.density, self.behind, entrance, self.ahead, far, spacing = found
        written = (model.delay, model.perception, model.preparation, model.cv, model.walking_speed, model.door_capacity)
        leaving = read_once(scope, model, say("how people leave"), written, partial(_leaving, model))
        self.time, times, speed, capacity = leaving
        inputs = [self.density, self.behind, self.ahead, spacing, speed, capacity, *times[1::3]]
        inputs += [np.minimum(entrance, self.behind + spacing), np.minimum(far, self.ahead + spacing)]
        self.batch: Batch = exposure.start(inputs, _SAMPLED_CASES if scope.sampler else _SWEPT_CASES)
        pick = self.batch.pick
        sides = (Side(-1, pick(self.behind), pick(entrance)), Side(1, pick(self.ahead), pick(far)))
        self.stretches = traffic.cut(sides, pick(spacing))
        self.effort = Effort(_SCORES, _STEPS_IN_A_TABLE if exposure.table else _STEPS)
        self._density, self._speed, self._capacity = pick(self.density), pick(speed), pick(capacity)
        self._times = np.stack([pick(one) for one in times], axis=1)

    def is_at_risk(self) -> Flags:
        """Which stretches need following. In the others, nobody can reach the least dose that counts."""
        stretches, batch, exposure = self.stretches, self.batch, self.exposure
        flow, case = exposure.conditions(batch), stretches.case
        people = self._density[case] * np.abs(stretches.tail - stretches.near)
        if not isinstance(flow, Flow) or not case.size:
            return people > 0
        speed = self._speed if exposure.slow_speed is None else np.minimum(self._speed, batch.pick(exposure.slow_speed))
        waiting = self._times[case, -1] + people / self._capacity[case]
        columns = (stretches.near, np.abs(stretches.exit - stretches.near), speed[case], waiting)
        worst = walking.worst_dose(flow.take(case), *(one[:, None] for one in columns))[:, 0]
        return worst >= batch.pick(exposure.thresholds[0][0])[case]

    def parties(self, stretches: Stretches) -> Parties:
        stretch, middle, length = traffic.cells(stretches)
        case = stretches.case[stretch]
        capacity = np.where(stretches.is_portal[stretch], np.inf, self._capacity[case])
        people, exit = self._density[case] * length, stretches.exit[stretch]
        return Parties(case, middle, exit, self._speed[case], people, stretch, capacity, self._times[case])
