"""The top event's probability or frequency, and the importance of each event.

Initiating events are instants, which never coincide. So a top event that needs one has the frequency
F = Σ f_i P(top | initiator i alone), and every importance measure is taken of F in place of P.
"""

from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

import numpy as np

from ...values.arrays import Array, as_array
from .diagram import Diagram


class Worth(NamedTuple):
    achievement: Array
    """P(top | event) / P(top)."""
    reduction: Array
    """P(top) / P(top | not event): infinite for an event that is in every cut set."""


class Quantification:
    """`values` has each event's probability, or its frequency if it is among the `initiators`."""

    def __init__(self, values: Sequence[Array], initiators: Collection[int]) -> None:
        self.values, self._chances = values, list(values)
        self._ndim = max((value.ndim for value in values), default=0)
        self._rows = {event: row for row, event in enumerate(initiators)}
        if initiators:  # a new axis on the left, along which one at a time happens
            self._ndim += 1
            for event, row in self._rows.items():
                self._chances[event] = _along(np.arange(len(initiators)) == row, self._ndim)

    def of_roots(self, diagram: Diagram, are_frequencies: Sequence[bool]) -> list[Array]:
        found = diagram.probabilities(self._chances)
        return [
            self._total(one) if is_frequency or not self._rows else as_array(one[0])
            for one, is_frequency in zip(found, are_frequencies, strict=True)
        ]

    def top(self, diagram: Diagram) -> Array:
        return self._total(diagram.probabilities(self._chances)[0])

    def birnbaum(self, diagram: Diagram, events: Sequence[int]) -> list[Array]:
        """P(top | event) - P(top | not event): the derivative of the top event by the event's own number."""
        slopes = diagram.derivatives(self._chances, events)
        given = diagram.probabilities(self._chances)[0] if self._rows else as_array(0)
        return [
            as_array(given[self._rows[event]]) if event in self._rows else self._total(slope)
            for event, slope in zip(events, slopes, strict=True)
        ]

    def criticality(self, top: Array, event: int, birnbaum: Array) -> Array:
        """Birnbaum × P(event) / P(top): the share of the top event that goes if the event cannot happen."""
        return _ratio(birnbaum * self.values[event], top)

    def fussell_vesely(self, unions: Callable[[Sequence[Array]], list[Array]]) -> list[Array]:
        """P(any minimal cut set with the event) / P(any minimal cut set). See `CutSets.unions_with`."""
        whole, *parts = map(self._total, unions(self._chances))
        return [as_array(np.minimum(_ratio(part, whole), 1)) for part in parts]

    def worths(self, diagram: Diagram, top: Array, events: Sequence[int]) -> list[Worth]:
        """Each condition is evaluated afresh: P(top) less a term would lose the digits of a small remainder."""
        chances, turn = list(self._chances), _along(np.arange(2 * len(events)), self._ndim + 1)
        for row, event in enumerate(events):
            chances[event] = np.where(turn // 2 == row, turn % 2, chances[event])
        given = diagram.probabilities(chances)[0]
        return [
            Worth(_ratio(self._total(given[2 * row + 1]), top), _ratio(top, self._total(given[2 * row])))
            for row in range(len(events))
        ]

    def _total(self, chance: Array) -> Array:
        if not self._rows:
            return as_array(chance)
        chance = np.broadcast_to(chance, np.broadcast_shapes(chance.shape, self._chances[next(iter(self._rows))].shape))
        return as_array(sum(self.values[event] * chance[row] for event, row in self._rows.items()))


def _along(values: np.ndarray, ndim: int) -> Array:
    return as_array(values).reshape(-1, *(1,) * (ndim - 1))


def _ratio(part: Array, whole: Array) -> Array:
    with np.errstate(divide="ignore", invalid="ignore"):
        return as_array(np.divide(part, whole))
