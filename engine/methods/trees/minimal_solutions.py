"""The minimal solutions of a function with negations: the least sets of events that make it hold while no other does.

Rauzy's decomposition, for f = x f1 + (not x) f0: MCS(f) = x (MCS(f1) without any superset of MCS(f0)) + MCS(f0).
oxidd has no such "without", so the zero-suppressed nodes are kept here.
"""

import numpy as np

from .diagram import Diagram, Level
from .managers import TooLarge

_NO_SET, _EMPTY_SET = 0, 1
_ENTER, _AGAIN, _JOIN = range(3)


def minimal_solutions(source: Diagram, most_steps: int) -> Diagram:
    families = _Families(len(source.levels), most_steps)
    results = {0: _NO_SET, 1: _EMPTY_SET}
    for at, edges in reversed(list(enumerate(source.reached()))):
        for edge, high, low in zip(edges, source.high[edges].tolist(), source.low[edges].tolist(), strict=True):
            results[edge] = families.node(at, families.without(results[high], results[low]), results[low])
    level, high_of, low_of = np.array(families.nodes).T
    order = np.argsort(-level, kind="stable")  # the two ends stay first
    edge_of = np.empty_like(order)
    edge_of[order] = np.maximum(2 * np.arange(len(order)) - 2, np.arange(len(order)).clip(0, 1))
    starts = (2 * np.searchsorted(-level[order], -np.arange(-1, len(source.levels))) - 2).tolist()
    levels = [
        Level(event, int(edge_of[results[module]]), slice(starts[at + 1], starts[at]))
        for at, (event, module, _) in enumerate(source.levels)
    ]
    highs, lows = (np.repeat(edge_of[ends[order[1:]]], 2) for ends in (high_of, low_of))
    return Diagram(levels, highs, lows, [int(edge_of[results[source.roots[0]]])])


class _Families:
    """Families of sets, each the number of a node (level, the sets with its variable, the sets without it)."""

    def __init__(self, levels: int, most_steps: int) -> None:
        self.nodes = [(levels, 0, 0), (levels, 0, 0)]
        self._numbers: dict[tuple[int, int, int], int] = {}
        self._done: dict[int, int] = {}
        self._most_steps = most_steps

    def node(self, level: int, high: int, low: int) -> int:
        if high == _NO_SET:
            return low
        number = self._numbers.setdefault(node := (level, high, low), len(self.nodes))
        if number == len(self.nodes):
            self.nodes.append(node)
        return number

    def without(self, family: int, others: int) -> int:
        """The sets of `family` that contain no set of `others`. It keeps its own stack, for trees of any depth."""
        nodes, done = self.nodes, self._done
        tasks, results = [(_ENTER, family, others)], [_NO_SET]
        while tasks:
            task, one, other = tasks.pop()
            if task == _JOIN:
                results[-1] = done[one << 32 | other] = self.node(nodes[one][0], results.pop(), results[-1])
                if len(done) > self._most_steps:
                    raise TooLarge
                continue
            if task == _AGAIN:
                one = results.pop()
            level, high, low = nodes[one]
            while (top := nodes[other])[0] < level:
                other = top[2]
            if one in (_NO_SET, other) or other == _EMPTY_SET:
                results.append(_NO_SET)
            elif other == _NO_SET:
                results.append(one)
            elif (known := done.get(one << 32 | other)) is not None:
                results.append(known)
            elif top[0] == level:
                tasks += (_JOIN, one, other), (_AGAIN, 0, top[2]), (_ENTER, high, top[1]), (_ENTER, low, top[2])
            else:
                tasks += (_JOIN, one, other), (_ENTER, high, other), (_ENTER, low, other)
        return results[-1]
