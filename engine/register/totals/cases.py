"""The means over cases, such as an event tree's sequences, that a consequence reads, itself or through parameters."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from typing import NamedTuple

from ...evaluation.contract.occurrences import Case, Occurring, written_for
from ...evaluation.linearity import is_linear_in
from ...evaluation.scope import Scope
from ...knowledge.reading import Value
from ...values.arrays import Array, as_array
from ...values.distributions import Distribution
from ...values.formula import Lookup

Draw = Callable[[Value, int, Distribution], Array]
_DEEPEST = 50


class _Node(NamedTuple):
    value: Value
    parts: Mapping[str, "_Node | None"]
    """The names in which it is a straight line: each a mean (None), or a parameter that is one in some mean."""
    means: tuple[str, ...]


class Consequence:
    """Only where it is a straight line in a mean does each case's own amount average to the row's."""

    def __init__(self, scope: Scope, value: Value) -> None:
        self._scope, self._followed = scope, dict[tuple[str, int], _Node | None]()
        self.bent: dict[tuple[Value, str], None] = {}
        """Each value that bends a mean, as `max` does, with that mean."""
        root = self._node(value, "", 0, 0) if scope.graph.knowledge.of(Occurring) else None
        self._root = root or _Node(value, {}, ())
        self.means = self._root.means

    def model_of(self, mean: str) -> tuple[Occurring, str]:
        id, _, output = mean.partition(".")
        return self._scope.graph.entry(id, Occurring), output

    def cases_of(self, mean: str) -> Sequence[Case]:
        model, output = self.model_of(mean)
        own = self._scope.of(model.id)
        return model.cases(own, output) if own.sampler else own.once(model.cases, output)

    def given(self, mean: Lookup, other: Lookup, draw: Draw | None = None) -> Array:
        """Its amount with `mean` for each of the means, and `other` for any other name."""
        return _work_out(self._root, cache(mean), other, draw or _at_mean, {})

    def _node(self, value: Value, own: str, layer: int, depth: int) -> _Node | None:
        """A setting may name its own parameter, and so means the next weaker `layer`."""
        parts, means = dict[str, _Node | None](), list[str]()
        for name in value.formula.names:
            id, _, output = name.partition(".")
            entry, part = self._scope.graph.entries[id], None
            if isinstance(entry, Occurring):
                behind: Sequence[str] = [name] if entry.has_cases(output) else []
            else:
                part = None if output else self._parameter(id, layer + 1 if id == own else 0, depth + 1)
                behind = part.means if part else []
            if behind and not is_linear_in(value.text, name):
                self.bent |= dict.fromkeys((value, one) for one in behind)
                behind, part = [], None
            if behind or (id == own and part):
                parts[name] = part
                means += behind
            elif id == own:  # no scope gives the weaker value, so the setting cannot be worked out again
                return None
        return _Node(value, parts, tuple(dict.fromkeys(means)))

    def _parameter(self, id: str, layer: int, depth: int) -> _Node | None:
        if (id, layer) not in self._followed:
            self._followed[id, layer] = None
            if depth < _DEEPEST and (value := written_for(self._scope, id, layer)):
                self._followed[id, layer] = self._node(value, id, layer, depth)
        return self._followed[id, layer]


def family_of(mean: str, cases: Sequence[Case]) -> tuple[object, ...]:
    """Means of one family are over the same cases, so one occurrence is the same case for all of them."""
    return (mean.partition(".")[0], *(case.name for case in cases))


def _work_out(node: _Node, mean: Lookup, other: Lookup, draw: Draw, found: dict[Value, Array]) -> Array:
    def lookup(name: str) -> Array:
        if name not in node.parts:
            return other(name)
        return mean(name) if (part := node.parts[name]) is None else _work_out(part, mean, other, draw, found)

    if node.value not in found:
        found[node.value] = node.value.formula.evaluate(lookup, partial(draw, node.value))
    return found[node.value]


def _at_mean(value: Value, number: int, distribution: Distribution) -> Array:
    return as_array(distribution.mean)
