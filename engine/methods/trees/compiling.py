"""From a circuit to its binary decision diagram, a module at a time."""

from collections.abc import Hashable, Iterator, Sequence
from functools import partial, reduce
from operator import and_
from typing import Any

from .circuit import Circuit, Node, Operator
from .diagram import Diagram
from .managers import Store, TooLarge, attempt
from .modules import find_modules, simplify
from .orders import Orders

_TINY_TURN, _SHORT_TURN = 5_000, 1_000_000
_FEW_VARIABLES, _FEW_NODES = 30, 60
_SMALL_KEPT = 500
_small: dict[Hashable, Diagram] = {}
"""The chances in a graph of causes come in a few shapes, over and over."""


def compile_circuit(circuit: Circuit, roots: Sequence[int], limit: int) -> Diagram:
    """Raises TooLarge if no order gives it within `limit` nodes, those of the steps on the way included."""
    if len(circuit.nodes) > _FEW_NODES:
        return _compile(circuit, roots, limit)
    if (diagram := _small.get(key := (tuple(circuit.nodes), tuple(roots), limit))) is None:
        if len(_small) > _SMALL_KEPT:
            _small.clear()
        diagram = _small[key] = _compile(circuit, roots, limit)
    return diagram


def _compile(circuit: Circuit, roots: Sequence[int], limit: int) -> Diagram:
    circuit, roots = simplify(circuit, roots)
    modules = find_modules(circuit, roots)
    for order, budget in _trials(Orders(circuit, roots, modules), limit):
        if diagram := attempt(partial(_build, circuit, roots, order, budget)):
            return diagram
    raise TooLarge


def _trials(orders: Orders, limit: int) -> Iterator[tuple[list[int], int]]:
    """Each order has a short turn first, so that a bad one costs little more than the best."""
    for order in orders.candidates():
        if len(order) <= _FEW_VARIABLES and limit > _TINY_TURN:  # opening a large store would take longer than the work
            yield order, _TINY_TURN
        yield order, min(_SHORT_TURN, limit)
    if limit > _SHORT_TURN:
        yield orders.largest_first(), limit
        yield orders.nearest_first(), limit // 4


def _build(circuit: Circuit, roots: Sequence[int], order: Sequence[int], budget: int) -> Diagram:
    store = Store(len(order), budget)
    manager, level_of, at_rest = store.manager, {at: level for level, at in enumerate(order)}, circuit.at_rest()
    functions, modules = {0: manager.false()}, {}

    def function(literal: int) -> Any:
        return ~functions[literal >> 1] if literal & 1 else functions[literal >> 1]

    for at in circuit.below(roots):
        if (node := circuit.nodes[at]).inputs:
            functions[at] = _gate(manager, node, [function(literal) for literal in node.inputs])
            store.check()
        if at in level_of:
            # A module's variable is false while none of its events holds, so that it can stand in a cut set.
            if node.inputs:
                modules[level_of[at]] = function(2 * at + at_rest[at])
            functions[at] = (manager.not_var if at_rest[at] else manager.var)(level_of[at])
    events = [None if circuit.nodes[at].inputs else circuit.nodes[at].number for at in order]
    return store.diagram(events, modules, [function(root) for root in roots])


def _gate(manager: Any, node: Node, inputs: list[Any]) -> Any:
    inputs.sort(key=lambda function: -(function.node_level() or 0))  # adding on top rebuilds nothing below
    if node.operator is Operator.AND:
        return reduce(and_, inputs)
    if node.operator is Operator.XOR:
        return inputs[0] ^ inputs[1]
    at_least = [manager.true(), *[manager.false()] * node.number]
    for done, one in enumerate(inputs, 1):
        for count in range(min(done, node.number), max(0, node.number - len(inputs) + done - 1), -1):
            at_least[count] = one.ite(at_least[count - 1], at_least[count])
    return at_least[-1]
