"""Like rows, joined into sections."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import groupby

import numpy as np

from ...values.frozen import frozen
from .rows import Row
from .vocabulary import Fact, Key, vocabulary

SECTIONS = 40
"""How many sections a draft aims to stay within. A change of ground, method or what stands above always starts one."""
_WIDER, _ROUNDS = 1.25, 60
_LOG_ROWS, _LOG_STEP = 20, 25
"""So many rows, no more than so many metres apart, are a log whose scatter can be told from a change."""
_NOISE_SPAN = 4.5
"""In standard deviations."""
_LABELS = ("ground", "name")


@frozen
class Reach:
    start: float
    end: float
    rows: Sequence[Row]

    @property
    def facts(self) -> dict[str, Fact]:
        """The worst value of each fact in any of the rows."""
        keys, facts = vocabulary().keys, dict[str, Fact]()
        for name, first in self.rows[0].facts.items():
            if name in vocabulary().counted:
                runs = groupby(self.rows, lambda row: (row.facts[name], row.texts.get("structure")))  # noqa: B023
                facts[name] = float(sum(float(count) for (count, _), _ in runs))
            elif keys[name].parameter:
                values = [float(row.facts[name]) for row in self.rows] if keys[name].worst else []
                facts[name] = keys[name].worse(min(values), max(values)) if values else first
        return facts

    def label(self, key: str) -> str:
        """The commonest words of a column."""
        return next(iter(Counter(row.texts.get(key, "") for row in self.rows).most_common(1)))[0]


def join(rows: Sequence[Row]) -> tuple[list[Reach], list[str]]:
    """The sections, and the facts whose scatter was allowed more room so that the sections stay few."""
    keys = vocabulary().keys
    runs = _runs(rows, _LABELS)
    if len(runs) > SECTIONS:
        runs = _runs(rows, ())
    names = dict.fromkeys(name for row in rows for name in row.facts)
    room = {name: 1.0 for name in names if keys[name].parameter and keys[name].worst}
    for _ in range(_ROUNDS):
        cuts = Counter[str]()
        groups = [group for run in runs for group in _alike(run, room, cuts)]
        if len(groups) <= max(SECTIONS, 2 * len(runs)):
            break
        room[cuts.most_common(1)[0][0]] *= _WIDER
    return _reaches(groups), [name for name, factor in room.items() if factor > 1]


def _runs(rows: Sequence[Row], labels: Sequence[str]) -> list[list[Row]]:
    """Adjoining rows with the same words, and the same facts known."""
    keys, gaps, end = vocabulary().keys, 0, rows[0].start
    parting = {name for name, key in keys.items() if key.parameter} - vocabulary().counted

    def words(row: Row) -> object:
        nonlocal gaps, end
        gaps, end = gaps + (row.start > end), row.end
        facts = {name: None if keys[name].worst else value for name, value in row.facts.items() if name in parting}
        return gaps, facts, [row.texts.get(label, "").casefold() for label in labels]

    return [list(run) for _, run in groupby(rows, words)]


def _alike(run: Sequence[Row], room: Mapping[str, float], cuts: Counter[str]) -> list[list[Row]]:
    keys = [vocabulary().keys[name] for name in room if name in run[0].facts]
    table = [[float(row.facts[key.name]) for key in keys] for row in run]
    is_log = len(run) >= _LOG_ROWS and run[-1].end - run[0].start <= _LOG_STEP * len(run)
    columns = zip(keys, zip(*table, strict=True), strict=True)
    bands = [_band(key, room[key.name], column if is_log else ()) for key, column in columns]
    groups, lows, highs = list[list[Row]](), table[0], table[0]
    for row, values in zip(run, table, strict=True):
        lows, highs = list(map(min, lows, values)), list(map(max, highs, values))
        apart = [
            name
            for (name, within, ratio), low, high in zip(bands, lows, highs, strict=True)
            if high > 0 and high - low > within and high > low * ratio
        ]
        if apart or not groups:
            cuts.update(apart)
            groups.append([])
            lows = highs = values
        groups[-1].append(row)
    return groups


def _band(key: Key, room: float, log: Sequence[float]) -> tuple[str, float, float]:
    """By what difference, or what factor, like rows may differ. A log's scatter from row to row comes on top.

    That scatter is judged by the median second difference, which neither a trend nor a few steps can move.
    """
    noise = 0.0
    if log and min(log) > 0:
        noise = float(np.median(np.abs(np.diff(np.log(log), 2)))) / (0.6745 * math.sqrt(6))
    return key.name, key.within * room, key.ratio**room * math.exp(_NOISE_SPAN * noise) * (1 + 1e-9)


def _reaches(groups: Sequence[Sequence[Row]]) -> list[Reach]:
    """Points that differ from those on both sides have no length of their own: they take half of the step before."""
    reaches: list[Reach] = []
    for rows in groups:
        start, end = rows[0].start, rows[-1].end
        if start == end and reaches:
            before = reaches[-1]
            last = max((row.start for row in before.rows if before.start <= row.start < start), default=before.start)
            start = (last + start) / 2
            reaches[-1] = Reach(before.start, start, before.rows)
        if start < end:
            reaches.append(Reach(start, end, rows))
    return reaches
