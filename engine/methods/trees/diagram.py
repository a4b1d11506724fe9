"""A binary decision diagram as arrays, and its exact probability.

By Shannon's expansion, P(f) = p P(f | x) + (1 - p) P(f | not x). A function and its negation each have their own sum of
positive terms, so nothing is ever taken from 1 and a probability of 1e-20 keeps all its digits.
"""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...values.arrays import Array, Indices, as_array
from ...values.frozen import frozen

_CELLS = 4_000_000
"""How many numbers a pass holds at once. More cases than fit are done in turns."""


class Level(NamedTuple):
    """A variable, and the edges to the nodes that test it."""

    event: int | None
    module: int
    """If it is no event, the edge to the function that it stands for, whose levels all lie below."""
    edges: slice


@frozen(eq=False)
class Diagram:
    """An edge is twice a node's number, plus one for its negation. Edge 0 is false and edge 1 is true."""

    levels: Sequence[Level]
    """From the top down."""
    high: Indices
    """For each edge, where it leads if its variable holds."""
    low: Indices
    roots: Sequence[int]

    @property
    def size(self) -> int:
        return len(self.high) // 2

    def probabilities(self, chances: Sequence[Array]) -> list[Array]:
        """For each root. `chances` has each event's probability, by its number; they broadcast."""
        shape = _shape(chances)
        found = np.empty((len(self.roots), math.prod(shape)))
        for cases, count, part in self._turns(chances, shape):
            found[:, cases] = self._upward(part, count)[list(self.roots)].reshape(len(self.roots), count)
        return [row.reshape(shape) for row in np.minimum(found, 1, out=found)]

    def derivatives(self, chances: Sequence[Array], events: Sequence[int]) -> list[Array]:
        """Of the first root's probability, by each of these events' probability: all in one pass back down."""
        shape, rows = _shape(chances), {event: row for row, event in enumerate(events)}
        found = np.zeros((len(events), math.prod(shape)))
        for cases, count, part in self._turns(chances, shape):
            values = self._upward(part, count)
            reach = np.zeros_like(values)
            reach[self.roots[0]] = 1
            for event, module, edges in self.levels:
                high, low, here = self.high[edges], self.low[edges], reach[edges].copy()
                # Near 1, the negations hold the digits that the difference needs.
                on, off = values[high], values[low]
                slope = (here * np.where(on + off > 1, values[low ^ 1] - values[high ^ 1], on - off)).sum(axis=0)
                if event is None:
                    holds, fails = values[module], values[module ^ 1]
                    reach[module] += slope
                else:
                    holds, fails = part[event], 1 - part[event]
                    if event in rows:
                        found[rows[event], cases] = slope
                np.add.at(reach, high, here * holds)
                np.add.at(reach, low, here * fails)
        return [row.reshape(shape) for row in found]

    def reached(self) -> list[list[int]]:
        """For each level, the edges that lie on a path from a root or from a module's root."""
        marked = np.zeros(len(self.high), bool)
        marked[[*self.roots, *(level.module for level in self.levels)]] = True
        found = []
        for level in self.levels:
            edges = np.flatnonzero(marked[level.edges]) + level.edges.start
            marked[self.high[edges]] = marked[self.low[edges]] = True
            found.append(edges.tolist())
        return found

    def _upward(self, chances: Sequence[Array], count: int) -> Array:
        values = np.empty((len(self.high), count) if count > 1 else len(self.high))
        values[0], values[1] = 0, 1
        for event, module, edges in reversed(self.levels):
            holds, fails = (
                (values[module], values[module ^ 1]) if event is None else (chances[event], 1 - chances[event])
            )
            values[edges] = holds * values[self.high[edges]] + fails * values[self.low[edges]]
        return values

    def _turns(self, chances: Sequence[Array], shape: tuple[int, ...]) -> Iterator[tuple[slice, int, list[Array]]]:
        total, step = math.prod(shape), max(1, _CELLS // len(self.high))
        step = 1 if step < 8 else step  # so few columns are slower than a pass for each
        flat: list[Any] = [
            chance.reshape(-1) if chance.size in (1, total) else np.broadcast_to(chance, shape).flat
            for chance in chances
        ]
        for start in range(0, total, step):
            cases = slice(start, min(start + step, total))
            count = cases.stop - start
            yield cases, count, [one[0] if len(one) == 1 else one[cases if count > 1 else start] for one in flat]


def _shape(chances: Sequence[Array]) -> tuple[int, ...]:
    return np.broadcast_shapes(*{as_array(chance).shape for chance in chances})
