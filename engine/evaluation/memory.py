"""Remembered results, and the work in hand: chains of any length, and cycles that only an override makes."""

from collections import Counter
from collections.abc import Callable, Hashable
from functools import partial
from typing import Any, TypeAlias, cast

from ..knowledge.problems import Place, refusal
from ..values.sampling import Sampler
from .graph import Graph
from .overrides import Binding
from .trace import Trace
from .unknowns import Unknown

Memory: TypeAlias = dict[Hashable, tuple[Any, Trace]]

_DEPTH = 40
_SAMPLERS, _SAMPLED_NUMBERS = 400, 10_000_000
"""Sampled results are large, so only the latest are kept."""


class _Deferred(BaseException):
    """Unwinds a long chain of dependencies, so that its far end is worked out first and Python's stack stays short."""

    def __init__(self, key: Hashable, work: Callable[[], tuple[Any, Trace]], path: list[Trace]) -> None:
        self.key, self.work, self.path = key, work, path


class Results:
    """The remembered results for one graph. `earlier` lends those of the graph before an edit."""

    def __init__(self, graph: Graph, earlier: "Results | None" = None) -> None:
        self.graph = graph
        stamps = set(graph.stamps.values())
        kept = earlier.memory.items() if earlier else ()
        self.memory: Memory = {key: found for key, found in kept if cast("tuple[int]", key)[0] in stamps}
        self.computed: Counter[str] = Counter()
        """How often each entry has been worked on."""
        self.constants: dict[Hashable, Trace] = {}
        """The step of each plain number that has passed its checks, which all who read it share."""
        self.bound: dict[Hashable, Binding] = {}
        """The latest binding of each written value to a name."""
        self.open: list[Trace] = []
        self._active: dict[Hashable, Trace] = {}
        self._deferred: Memory = {}
        self._sampled: dict[Sampler, Memory] = {}

    def memory_for(self, sampler: Sampler) -> Memory:
        memory = self._sampled.get(sampler)
        if memory is None or len(memory) * sampler.size > _SAMPLED_NUMBERS:
            self._sampled.pop(sampler, None)
            held = 0
            for age, (other, its) in enumerate(list(self._sampled.items())[::-1]):
                held += len(its) * other.size
                if age >= _SAMPLERS or (age > 1 and held > _SAMPLED_NUMBERS):
                    del self._sampled[other]
            memory = self._sampled[sampler] = {}
        return memory

    def remember(self, key: Hashable, memory: Memory, trace: Trace, work: Callable[[], Any]) -> tuple[Any, Trace]:
        if not self._active:
            try:
                return self._attempt(key, memory, trace, work)
            except _Deferred as deferred:
                pending = [_Deferred(key, partial(self._attempt, key, memory, trace, work), []), deferred]
            return self._from_the_far_end(pending)
        if key in self._active:
            path = list(self._active.values())
            raise _cycle(path[path.index(self._active[key]) :])
        if self._deferred and key in self._deferred:  # the scope that asked is gone, and its scratch memory with it
            return self._deferred[key]
        if len(self._active) >= _DEPTH:
            raise _Deferred(key, partial(self._attempt, key, memory, trace, work), list(self._active.values()))
        return self._attempt(key, memory, trace, work)

    def _from_the_far_end(self, pending: list[_Deferred]) -> tuple[Any, Trace]:
        first = pending[0].key
        try:
            while pending:
                try:
                    self._deferred[pending[-1].key] = pending[-1].work()
                    pending.pop()
                except _Deferred as deferred:
                    if any(deferred.key == other.key for other in pending):
                        raise _cycle([step for other in (*pending, deferred) for step in other.path]) from None
                    pending.append(deferred)
            return self._deferred[first]
        finally:
            self._deferred.clear()

    def _attempt(self, key: Hashable, memory: Memory, trace: Trace, work: Callable[[], Any]) -> tuple[Any, Trace]:
        trace.children, trace.warnings = [], []
        self._active[key] = trace
        self.open.append(trace)
        try:
            found = work(), trace
        except Unknown as unknown:  # an outcome like any other, or a chain of them would be walked again and again
            found = unknown.at(trace), trace
        finally:
            self.open.pop()
            self._active.popitem()
        memory[key] = found
        self.computed[trace.entry or ""] += 1
        return found


def _cycle(path: list[Trace]) -> Exception:
    ids = list(dict.fromkeys(str(step.entry) for step in path))
    place = next((step.place for step in path if step.override and step.place), path[0].place) or Place("--set", 0)
    chain = " -> ".join([*ids, ids[0]])
    return refusal(place, f"with this setting, a value depends on itself: {chain}. Set it from something else.")
