"""The project, played out once for each sample.

Within a section, or among the risks that have none, an event is the same event for every risk that reads it. One hazard
curve is one earthquake for all sections. Rows that share nothing are drawn each by itself, which is much quicker.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import partial, reduce

import numpy as np

from ...evaluation.contract.occurrences import Occurring, occurring_behind
from ...knowledge.messages import say
from ...knowledge.problems import Problems
from ...values.arrays import Array
from ...values.sampling import LatinHypercube, Picked
from ..plan.losses import sign_of
from ..rating.chances import Shape
from .amounts import amounts_in_trials, losses_of
from .luck import Luck, arrivals
from .strikes import Player, Stream, Strikes
from .sums import Part, parts_of

_TRIALS = 20_000_000
"""Of one stream, over all the samples."""

Members = list[tuple[Player, Array]]


class Simulation:
    def __init__(self, sampler: LatinHypercube, problems: Problems) -> None:
        self.totals: dict[tuple[Part, str, str], Array] = {}
        """For each sample, by part, scale and stage."""
        self._sampler, self._problems = sampler, problems
        self._everywhere: dict[Stream, Members] = {}

    def play(self, place: str, players: Sequence[Player]) -> None:
        """All the rows of one section."""
        rows = Counter(id for _, id in {(player.row, id) for player in players for id in player.rests_on})
        luck, streams = Luck(self._sampler, "the project", self._sampler.size, place=place), dict[Stream, Members]()
        for player in players:
            is_shared = any(rows[id] > 1 for id in player.rests_on)
            if is_shared and player.chance.is_once and not player.shaken:
                self._add(player, player.once(luck))
            elif (is_shared or player.shaken) and (found := list(player.streams())) and self._can_play(player, found):
                for stream, expected in found:
                    gathered = self._everywhere if stream.is_everywhere else streams
                    gathered.setdefault(stream, []).append((player, expected))
            else:
                self._add(player, player.alone(self._sampler))
        for stream, members in streams.items():
            self._play_stream(stream._replace(name=f"{stream.name} at {place}"), members)
        self._warn_of_unplayed_sharing(players)

    def finish(self) -> None:
        for stream, members in self._everywhere.items():
            self._play_stream(stream, members)

    def _can_play(self, player: Player, streams: Sequence[tuple[Stream, Array]]) -> bool:
        if all(expected.mean() * self._sampler.size <= _TRIALS for _, expected in streams):
            return True
        warning = say(
            "The totals take risk {id} as independent of the others: what it shares with them happens too often to "
            "play out. Use fewer samples.",
            id=player.row.item.id,
        )
        self._problems.warn(player.row.item.tracking.place, warning)
        return False

    def _play_stream(self, stream: Stream, members: Members) -> None:
        most = reduce(np.maximum, (expected for _, expected in members))
        ever: dict[Player, Array] = {}
        for batch in arrivals(self._sampler, stream.name, stream.trigger, most):
            picked, luck = Picked(self._sampler, batch.samples), batch.luck
            for player, expected in members:
                if (place := player.row.section.key if player.row.section else "") != luck.place:
                    luck = luck.within(place)
                counts = player.in_trials(batch, luck, picked, expected)
                strikes = Strikes(batch.samples[counts > 0], counts[counts > 0])
                if player.chance.is_once:  # however many earthquakes strike it, a probability counts it once
                    ever.setdefault(player, np.zeros(self._sampler.size))[strikes.samples] = 1
                else:
                    known = amounts_in_trials(player, player.scope.sampled(picked), luck, counts > 0)
                    self._add(player, strikes, known, luck.name)
        for player, struck in ever.items():
            self._add(player, Strikes(np.flatnonzero(struck), struck[struck > 0]))

    def _add(self, player: Player, strikes: Strikes, known: Mapping[str, Array] = {}, batch: str = "") -> None:
        row, size = player.row, self._sampler.size
        for scale in player.rating.losses if len(strikes.samples) else ():
            losses = losses_of(
                player, scale, strikes, known, partial(self._sampler.generator, f"{scale} of {row.key} {batch}")
            )
            total = np.bincount(strikes.samples, sign_of(row) * losses, size)
            for part in parts_of(row):
                for stage in player.stages:
                    if (key := (part, scale, stage)) in self.totals:
                        self.totals[key] += total
                    else:
                        self.totals[key] = total.astype(float)

    def _warn_of_unplayed_sharing(self, players: Sequence[Player]) -> None:
        """Two chances on one event that their formulas, or their `per`, keep from being played together."""
        first: dict[str, Player] = {}
        for player in players:
            for id in _read_by(player):
                other = first.setdefault(id, player)
                are_alike = _counted_as(player) == _counted_as(other)
                if other.row is not player.row and not (are_alike and id in player.rests_on & other.rests_on):
                    warning = say(
                        "The totals take risks {one} and {other} as independent, though both rest on {id}. To tie "
                        'them, write each chance as one output times any factors, with the same "per".',
                        one=other.row.item.id,
                        other=player.row.item.id,
                        id=id,
                    )
                    self._problems.warn(player.row.item.tracking.place, warning)
                    break


def _counted_as(player: Player) -> tuple[object, object]:
    """Rows can share their trials only where this is equal."""
    return player.chance.is_once or player.chance.shape, player.rating.recipe.count


def _read_by(player: Player) -> list[str]:
    """The things that happen behind a probability. A frequency's demands each meet them afresh."""
    value, graph = player.rating.recipe.written, player.scope.graph
    if player.chance.shape is Shape.YEARLY or not value.formula.names or player.shaken or "independent" in value.text:
        return []
    named = (name.partition(".") for name in value.formula.names)
    ids = (
        id for id, _, output in named if isinstance(one := graph.entries[id], Occurring) and one.occurs(output, graph)
    )
    return sorted({*player.rests_on, *(one for id in ids for one in occurring_behind(graph, id))})
