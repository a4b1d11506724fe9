"""A fault tree as a Boolean circuit, in which equal gates are one node.

A literal is twice a node's number, plus one if it is negated. Node 0 is the constant false. An "or" is the negation of
an "and" of negations, and every node comes after its inputs.
"""

from collections.abc import Iterable, Sequence
from enum import Enum
from typing import NamedTuple

FALSE, TRUE = 0, 1


class Operator(Enum):
    CONSTANT = "constant"
    EVENT = "event"
    AND = "and"
    AT_LEAST = "at least"
    XOR = "xor"


class Node(NamedTuple):
    operator: Operator
    inputs: tuple[int, ...] = ()
    number: int = 0
    """Which event, or how many inputs must hold."""


class Circuit:
    def __init__(self) -> None:
        self.nodes = [Node(Operator.CONSTANT)]
        self._known: dict[tuple[int, frozenset[int]] | Node, int] = {}

    def event(self, number: int) -> int:
        return self._add(Node(Operator.EVENT, (), number))

    def all_of(self, inputs: Iterable[int]) -> int:
        distinct = dict.fromkeys(inputs)
        distinct.pop(TRUE, None)
        if FALSE in distinct or any(literal ^ 1 in distinct for literal in distinct):
            return FALSE
        if len(distinct) < 2:
            return next(iter(distinct), TRUE)
        return self._add(Node(Operator.AND, tuple(distinct)), (0, frozenset(distinct)))

    def any_of(self, inputs: Iterable[int]) -> int:
        return self.all_of(literal ^ 1 for literal in inputs) ^ 1

    def at_least(self, count: int, inputs: Sequence[int]) -> int:
        count -= inputs.count(TRUE)
        open_ = tuple(literal for literal in inputs if literal > TRUE)
        if not 0 < count <= len(open_):
            return TRUE if count <= 0 else FALSE
        if count in (1, len(open_)):
            return self.any_of(open_) if count == 1 else self.all_of(open_)
        return self._add(Node(Operator.AT_LEAST, open_, count))

    def xor(self, one: int, other: int) -> int:
        if min(one, other) <= TRUE or one >> 1 == other >> 1:
            return one ^ other
        return self._add(Node(Operator.XOR, (one, other)))

    def like(self, node: Node, inputs: Sequence[int]) -> int:
        """A node of another circuit, with these inputs."""
        match node.operator:
            case Operator.EVENT:
                return self.event(node.number)
            case Operator.AND:
                return self.all_of(inputs)
            case Operator.AT_LEAST:
                return self.at_least(node.number, inputs)
            case Operator.XOR:
                return self.xor(*inputs)
        return FALSE

    def below(self, roots: Iterable[int]) -> list[int]:
        """The nodes that these literals depend on, each after its inputs."""
        found = {root >> 1 for root in roots}
        pending = list(found)
        while pending:
            for literal in self.nodes[pending.pop()].inputs:
                if literal >> 1 not in found:
                    found.add(literal >> 1)
                    pending.append(literal >> 1)
        return sorted(found)

    def at_rest(self) -> list[int]:
        """For each node, 1 if it holds when no event does."""
        holds: list[int] = []
        for operator, inputs, number in self.nodes:
            count = sum(holds[literal >> 1] ^ (literal & 1) for literal in inputs)
            needed = number if operator is Operator.AT_LEAST else len(inputs)
            holds.append(int(count == 1 if operator is Operator.XOR else bool(inputs) and count >= needed))
        return holds

    def is_coherent(self, root: int) -> bool:
        """Whether no event lies under a negation or an xor, so that a failure never mends the system."""
        found, pending = {root}, [root]
        while pending:
            literal = pending.pop()
            node = self.nodes[literal >> 1]
            if node.operator is Operator.XOR or (node.operator is Operator.EVENT and literal & 1):
                return False
            fresh = {other ^ (literal & 1) for other in node.inputs} - found
            found |= fresh
            pending += fresh
        return True

    def _add(self, node: Node, key: tuple[int, frozenset[int]] | None = None) -> int:
        literal = self._known.setdefault(key or node, 2 * len(self.nodes))
        if literal == 2 * len(self.nodes):
            self.nodes.append(node)
        return literal
