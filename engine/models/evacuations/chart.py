"""What the chart of time against distance shows: where the smoke is, and some people's paths through it."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...methods.fire import walking
from ...methods.fire.dose import CLEAR
from ...methods.fire.grid import Grid
from ...values.arrays import Array, Indices
from ...values.frozen import frozen
from .exposure import Scene

_COLUMNS, _ROWS, _STEPS, _MOST_EXITS = 160, 64, 48, 9
_HAZY, _DANGEROUS, _DEADLY = 10, 600, 120
"""Metres of visibility, and the seconds in which someone standing there takes in a fatal dose."""


class Path(NamedTuple):
    positions: Array
    times: Array
    fatal_from: int | None
    """The first point at which the dose is fatal."""
    is_slow: bool


@frozen(eq=False)
class Chart:
    first: float
    last: float
    end: float
    """In seconds."""
    shades: Indices
    """By time and position: 0 is clear, 1 smoke, 2 smoke that slows, 3 dangerous and 4 deadly."""
    exits: Sequence[float]
    paths: Sequence[Path]
    is_cut: bool
    """Whether it leaves out people far from the fire."""


def chart_of(scene: Scene) -> Chart | None:
    """None where there is nobody."""
    conditions, everyone = scene.conditions, scene.parties
    if not everyone.case.size:
        return None
    exits = np.unique(everyone.exit)
    exits = exits[np.argsort(np.abs(exits), kind="stable")[:_MOST_EXITS]]
    parties = everyone.take(np.flatnonzero(np.isin(everyone.exit, exits)))
    walk = walking.follow(conditions, parties, _STEPS)
    paths = []
    for at, (start, speed) in enumerate(zip(parties.start, parties.speed, strict=True)):
        fatal = np.flatnonzero(walk.doses[:, at, 0] >= scene.fatal_dose[0])
        positions, times = np.r_[start, walk.positions[:, at, 0]], np.r_[0, walk.times[:, at, 0]]
        is_slow = bool(speed < parties.speed[parties.start == start].max())
        paths.append(Path(positions, times, int(fatal[0]) + 1 if fatal.size else None, is_slow))
    first, last = min(0, walk.positions.min()), max(0, walk.positions.max())
    margin, end = max(0.06 * (last - first), 5), max(1.08 * walk.times.max(), 10)
    first, last = first - margin, last + margin
    if isinstance(conditions, Grid):
        first, last = max(first, conditions.positions[0]), min(last, conditions.positions[-1])
        end = min(end, conditions.times[-1])
    position = first + (last - first) * (np.arange(_COLUMNS) + 0.5) / _COLUMNS
    time = end * (np.arange(_ROWS)[:, None] + 0.5) / _ROWS
    rate = conditions.dose_rate(time, position) / scene.fatal_dose[0]
    sight = conditions.visibility(time, position) if conditions.slows else np.full(rate.shape, np.inf)
    shades = np.select([rate > 1 / _DEADLY, rate > 1 / _DANGEROUS, sight < CLEAR, sight < _HAZY], [4, 3, 2, 1], 0)
    is_cut = parties.case.size < everyone.case.size
    return Chart(float(first), float(last), float(end), shades, sorted(exits.tolist()), paths, is_cut)
