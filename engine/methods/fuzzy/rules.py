"""Rules, and how strongly each fires."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, groupby
from typing import NamedTuple, TypeAlias

import numpy as np

from ...values.arrays import Array, Indices
from ...values.frozen import frozen
from .operators import CONJUNCTIONS, DISJUNCTIONS, MODIFIERS
from .shapes import Partition, Shape


class Is(NamedTuple):
    """An input is one of its terms, both by position."""

    variable: int
    term: int


class Compound(NamedTuple):
    """`word` is "and" or "or" over several parts, or a modifier such as "not" over one."""

    word: str
    parts: tuple["Is | Compound", ...]


Condition: TypeAlias = Is | Compound


class Conclusion(NamedTuple):
    variable: int
    term: int
    is_negated: bool = False


@frozen
class Rule:
    condition: Condition
    conclusions: tuple[Conclusion, ...]
    weight: float = 1.0


def joined(word: str, parts: Sequence[Condition]) -> Condition:
    flat = [
        one for part in parts for one in (part.parts if isinstance(part, Compound) and part.word == word else [part])
    ]
    return flat[0] if len(flat) == 1 else Compound(word, tuple(flat))


def propositions(condition: Condition) -> Iterator[Is]:
    if isinstance(condition, Is):
        yield condition
    else:
        for part in condition.parts:
            yield from propositions(part)


def canonical(condition: Condition) -> object:
    """Equal for conditions that differ only in the order of their parts."""
    if isinstance(condition, Is):
        return condition
    return condition.word, frozenset(map(canonical, condition.parts))


class Firing:
    """All the conditions as one network, in which a part that several rules share is worked out once.

    The nodes are the rows of one table: first every term's degree, then the operations in order of depth. All those
    of one depth and word take a single array operation, so the cost in Python does not grow with the rules.
    """

    def __init__(
        self, inputs: Sequence[Sequence[Shape]], conditions: Sequence[Condition], conjunction: str, disjunction: str
    ) -> None:
        self._partitions = [Partition(shapes) for shapes in inputs]
        self._starts = [0, *accumulate(map(len, inputs))]
        self._binary = {"and": CONJUNCTIONS[conjunction], "or": DISJUNCTIONS[disjunction]}
        first = self._starts[-1]
        depths = [0] * first
        nodes: dict[tuple[str, int, int], int] = {}

        def operation(word: str, left: int, right: int) -> int:
            if (word, left, right) not in nodes:
                nodes[word, left, right] = len(depths)
                depths.append(1 + max(depths[left], depths[right]))
            return nodes[word, left, right]

        def node(condition: Condition) -> int:
            if isinstance(condition, Is):
                return self._starts[condition.variable] + condition.term
            found, *others = map(node, condition.parts)
            for other in others or [found]:
                found = operation(condition.word, found, other)
            return found

        roots = list(map(node, conditions))
        ordered = sorted(nodes, key=lambda key: (depths[nodes[key]], key[0]))
        self.size = len(depths)
        rows = np.arange(self.size)
        rows[[nodes[key] for key in ordered]] = np.arange(first, self.size)
        self.roots: Indices = rows[roots]
        """The row of each condition."""
        self._steps = []
        for (_, word), keys in groupby(ordered, lambda key: (depths[nodes[key]], key[0])):
            left, right = rows[np.array([key[1:] for key in keys]).T]
            self._steps.append((word, slice(first, first + len(left)), left, right))
            first += len(left)

    def table(self, values: Array) -> Array:
        """`values` has a row for each input. The result has a row for each node."""
        table = np.empty((self.size, values.shape[1]))
        for at, partition in enumerate(self._partitions):
            partition.degrees(values[at], table[self._starts[at] : self._starts[at + 1]])
        for word, rows, left, right in self._steps:
            if word in MODIFIERS:
                table[rows] = MODIFIERS[word](table[left])
            elif isinstance(operation := self._binary[word], np.ufunc):
                operation(table.take(left, axis=0), table.take(right, axis=0), out=table[rows])
            else:
                table[rows] = operation(table[left], table[right])
        return table
