"""Minimal cut sets, held as a zero-suppressed diagram so that they are counted and ranked without being listed.

Rauzy's decomposition, for a monotone f = x f1 + f0: MCS(f) = x (MCS(f1) - MCS(f0)) + MCS(f0). With negations, cut sets
hold failures only: each is a least set of events that causes the top event while no other event holds.
"""

import heapq
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial
from itertools import count
from typing import Any, TypeAlias

import numpy as np

from ...values.arrays import Array, as_array
from ...values.frozen import frozen
from .diagram import Diagram
from .managers import Store, TooLarge, attempt, budgets
from .minimal_solutions import minimal_solutions

_Chain: TypeAlias = "tuple[int, _Chain] | None"


def minimal_cut_sets(diagram: Diagram, is_coherent: bool, limit: int) -> "CutSets":
    """Those of the first root. Raises TooLarge if a step needs more than `limit` nodes."""
    return CutSets(_within(limit, diagram, _minimal) if is_coherent else minimal_solutions(diagram, limit // 5))


@frozen(eq=False)
class CutSets:
    family: Diagram
    """Edge 0 is no set, and edge 1 the empty set alone. A module in a set stands for any of its own cut sets."""

    @cached_property
    def count(self) -> int:
        family = self.family
        counts = np.zeros(len(family.high), object)  # Python's integers, which do not overflow
        counts[1] = 1
        for event, module, edges in reversed(family.levels):
            ways = counts[module] if event is None else 1
            counts[edges] = counts[family.high[edges]] * ways + counts[family.low[edges]]
        return int(counts[family.roots[0]])

    def most_probable(self, chances: Sequence[float]) -> Iterator[list[int]]:
        """The cut sets from the most probable down. Each costs one walk along the diagram."""
        family = self.family
        with np.errstate(divide="ignore"):
            weights = np.maximum(np.log(as_array(chances)), -1e6).tolist()  # an impossible set is still a set
        best, level_of = np.full(len(family.high), -np.inf), np.zeros(len(family.high), np.intp)
        best[1] = 0
        for at, (event, module, edges) in reversed(list(enumerate(family.levels))):
            weight = best[module] if event is None else weights[event]
            best[edges] = np.maximum(weight + best[family.high[edges]], best[family.low[edges]])
            level_of[edges] = at
        root, ticket = family.roots[0], count()
        # A choice not taken: the best that it can reach, the edges still to follow, and the events so far.
        waiting: list[tuple[float, int, _Chain, _Chain]] = [(-best[root], 0, (root, None), None)]
        while waiting and waiting[0][0] < np.inf:
            cost, _, ahead, chosen = heapq.heappop(waiting)
            while ahead:
                edge, ahead = ahead
                if edge == 1:
                    continue
                (event, module, _), high, low = family.levels[level_of[edge]], family.high[edge], family.low[edge]
                gain = (best[module] if event is None else weights[event]) + best[high] - best[low]
                taken: tuple[_Chain, _Chain] = (
                    ((module, (high, ahead)), chosen) if event is None else ((high, ahead), (event, chosen))
                )
                passed: tuple[_Chain, _Chain] = ((low, ahead), chosen)
                (ahead, chosen), other = (taken, passed) if gain >= 0 else (passed, taken)
                heapq.heappush(waiting, (cost + abs(gain), next(ticket), other[0], other[1]))
            events = []
            while chosen:
                events.append(chosen[0])
                chosen = chosen[1]
            yield sorted(events)

    def unions_with(self, events: Sequence[int], limit: int) -> Callable[[Sequence[Array]], list[Array]]:
        """A function of the events' chances: the chance of any cut set, then of any that contains each of these."""
        family = self.family
        level_of = {level.event: at for at, level in enumerate(family.levels)}
        homes = self._homes()
        paths = []  # an event's level, then those of the modules around it
        for event in events:
            paths.append(path := [level_of[event]] if level_of.get(event) in homes else [])
            while path and (home := homes[path[-1]]) >= 0:
                path.append(home)
        marks = {at: homes[at] for path in paths for at in path}
        diagram = _within(limit, family, partial(_partners, marks))

        def probabilities(chances: Sequence[Array]) -> list[Array]:
            whole, *others = diagram.probabilities(chances)
            partners = dict(zip(marks, others, strict=True))
            found = [chances[event] if path else as_array(0) for event, path in zip(events, paths, strict=True)]
            for row, path in enumerate(paths):
                for at in path:
                    found[row] = found[row] * partners[at]
            return [whole, *found]

        return probabilities

    def _homes(self) -> dict[int, int]:
        """For each level that is in some cut set, the level of the module that it lies in, or -1."""
        family, homes = self.family, {}
        owners = np.full(len(family.high), -2)
        owners[family.roots[0]] = -1
        for at, (event, module, edges) in enumerate(family.levels):
            if (live := np.flatnonzero(owners[edges] > -2) + edges.start).size:
                homes[at] = owners[family.high[live]] = owners[family.low[live]] = int(owners[live[0]])
                if event is None:
                    owners[module] = at
        return homes


def _within(limit: int, source: Diagram, build: Callable[[Diagram, int], Diagram]) -> Diagram:
    for budget in budgets(10_000 + 20 * source.size, limit):
        if built := attempt(partial(build, source, budget)):
            return built
    raise TooLarge


def _fold(source: Diagram, store: Store, ends: Sequence[Any], node: Callable[[int, Any, Any], Any]) -> dict[int, Any]:
    """`node(level, high's result, low's result)` for each edge in use, from the bottom up."""
    results = dict(enumerate(ends))
    for at, edges in reversed(list(enumerate(source.reached()))):
        for edge, high, low in zip(edges, source.high[edges].tolist(), source.low[edges].tolist(), strict=True):
            results[edge] = node(at, results[high], results[low])
        store.check()
    return results


def _read_out(source: Diagram, store: Store, results: dict[int, Any], roots: Sequence[Any]) -> Diagram:
    modules = {at: results[level.module] for at, level in enumerate(source.levels) if level.event is None}
    return store.diagram([level.event for level in source.levels], modules, roots)


def _minimal(source: Diagram, budget: int) -> Diagram:
    store = Store(len(source.levels), budget, of_sets=True)
    singletons = [store.manager.singleton(at) for at in range(len(source.levels))]
    ends = store.manager.empty(), store.manager.base()
    results = _fold(source, store, ends, lambda at, high, low: singletons[at].make_node(high - low, low))
    return _read_out(source, store, results, [results[source.roots[0]]])


def _partners(marks: dict[int, int], family: Diagram, budget: int) -> Diagram:
    """Any cut set; then, for each marked level, any of the sets that complete it to a cut set of its module."""
    store = Store(len(family.levels), budget)
    variables, nothing = [store.manager.var(at) for at in range(len(family.levels))], store.manager.false()

    def any_set(at: int, high: Any, low: Any) -> Any:
        return variables[at].ite(high | low, low)

    whole, reached = _fold(family, store, (nothing, ~nothing), any_set), family.reached()
    high, low, roots = family.high.tolist(), family.low.tolist(), [whole[family.roots[0]]]
    for mark, home in marks.items():
        results = {edge: whole[high[edge]] for edge in reached[mark]}
        for at in range(mark - 1, home, -1):
            for edge in reached[at]:
                if high[edge] in results or low[edge] in results:
                    results[edge] = any_set(at, results.get(high[edge], nothing), results.get(low[edge], nothing))
            store.check()
        roots.append(results[family.roots[0] if home < 0 else family.levels[home].module])
    return _read_out(family, store, whole, roots)
