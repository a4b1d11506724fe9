"""Rewriting a circuit so that it falls apart into modules: gates that share no event with the rest of the tree."""

from collections import Counter
from collections.abc import Sequence

from .circuit import Circuit, Operator

_ROUNDS = 6


def simplify(circuit: Circuit, roots: Sequence[int]) -> tuple[Circuit, list[int]]:
    """The same functions, with nested gates of one kind merged, and inputs that always go together under one gate."""
    roots = list(roots)
    for _ in range(_ROUNDS):
        before = len(circuit.nodes)
        circuit, roots = _merged(circuit, roots)
        circuit, roots = _grouped(circuit, roots)
        if len(circuit.nodes) == before:
            break
    return circuit, roots


def _merged(circuit: Circuit, roots: list[int]) -> tuple[Circuit, list[int]]:
    """a and (b and c) is a and b and c, if nothing else uses the inner gate."""
    nodes, used = circuit.nodes, circuit.below(roots)
    uses = Counter(literal >> 1 for at in used for literal in nodes[at].inputs)
    uses.update(root >> 1 for root in roots)
    inner = {
        literal
        for at in used
        if nodes[at].operator is Operator.AND
        for literal in nodes[at].inputs
        if not literal & 1 and uses[literal >> 1] == 1 and nodes[literal >> 1].operator is Operator.AND
    }
    new = Circuit()
    moved: dict[int, int] = {}
    for at in used:
        if 2 * at not in inner:
            inputs, pending = [], list(nodes[at].inputs[::-1])
            while pending:
                if (literal := pending.pop()) in inner:
                    pending += nodes[literal >> 1].inputs[::-1]
                else:
                    inputs.append(moved[literal >> 1] ^ (literal & 1))
            moved[at] = new.like(nodes[at], inputs)
    return new, [moved[root >> 1] ^ (root & 1) for root in roots]


def _grouped(circuit: Circuit, roots: list[int]) -> tuple[Circuit, list[int]]:
    """Modules that feed exactly the same "and" gates become one module."""
    nodes, used = circuit.nodes, circuit.below(roots)
    independent = find_modules(circuit, roots)
    parents: dict[int, list[int]] = {}
    for at in used:
        for literal in nodes[at].inputs:
            parents.setdefault(literal, []).append(at)
    families: dict[tuple[int, ...], list[int]] = {}
    for literal, users in parents.items():
        is_alone = literal >> 1 in independent and literal ^ 1 not in parents
        if is_alone and all(nodes[user].operator is Operator.AND for user in users):
            families.setdefault(tuple(users), []).append(literal)
    eldest = {family[0]: family for family in families.values()}
    younger = {literal for family in families.values() for literal in family[1:]}
    new = Circuit()
    moved: dict[int, int] = {}
    for at in used:
        inputs = [
            new.all_of(moved[one >> 1] ^ (one & 1) for one in eldest[literal])
            if literal in eldest
            else moved[literal >> 1] ^ (literal & 1)
            for literal in nodes[at].inputs
            if literal not in younger
        ]
        moved[at] = new.like(nodes[at], inputs)
    return new, [moved[root >> 1] ^ (root & 1) for root in roots]


def find_modules(circuit: Circuit, roots: Sequence[int]) -> set[int]:
    """The events, and each gate whose descendants a depth-first walk meets only between entering and leaving it."""
    nodes = circuit.nodes
    first, last, left = ([0] * len(nodes) for _ in range(3))
    clock = 0
    for root in sorted(roots, reverse=True):  # a root that lies inside another is no second way in
        pending = [] if first[root >> 1] else [root >> 1]
        while pending:
            at = pending.pop()
            clock += 1
            if at < 0:
                left[~at] = last[~at] = clock
            elif first[at]:
                last[at] = clock
            else:
                first[at] = clock
                pending.append(~at)
                pending += [literal >> 1 for literal in nodes[at].inputs]
    modules = set()
    for at, node in enumerate(nodes):
        if at and first[at]:
            earliest = min([first[literal >> 1] for literal in node.inputs], default=clock + 1)
            latest = max([last[literal >> 1] for literal in node.inputs], default=0)
            if first[at] < earliest and latest < left[at]:
                modules.add(at)
            first[at], last[at] = min(first[at], earliest), max(last[at], latest)
    return modules
