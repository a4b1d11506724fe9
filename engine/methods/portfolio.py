"""Which measures to buy, where those that act on one risk do not simply add up.

Measures that are tied together through their risks form a cluster. Every subset of a small cluster is tried, and only
those that no other beats are kept. That settles most projects. Whatever is left goes to a mixed-integer program.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from ..values.arrays import Array, Indices, as_array
from .digraphs import knots
from .portfolio_program import Group, Program

_ENUMERATED, _KEPT = 21, 20_000
_ROUNDING = 1e-9


class Answers(NamedTuple):
    """Each is a set of measures, as a bit for each."""

    plan: int
    """Within the budget: the fewest risks left at the worst level, then the least cost plus loss."""
    thriftiest: int
    """Within the budget: the least loss."""
    clearing: int
    """At any price: the fewest risks left at the worst level, then the least cost."""
    is_proven: bool


class _Options(NamedTuple):
    sets: Any
    """Python's integers, which have any number of bits."""
    cost: Array
    loss: Array
    worst: Array


def choose(costs: Sequence[float], groups: Sequence[Group], budget: float) -> Answers:
    budget *= 1 + _ROUNDING
    front, rest = _Options(np.array([0], object), *np.zeros((3, 1))), list[Group]()
    for members, cluster in _clusters(_merged(groups)):
        if len(members) > _ENUMERATED or len(front.cost) > _KEPT:
            rest += cluster
        else:
            front = _crossed(front, _enumerated(members, cluster, costs, budget), budget)
    if rest:
        program = Program(costs, rest, *front)
        found = (
            program.least([(0, 0, 1), (1, 1, 0)], budget),
            program.least([(0, 1, 0), (1, 0, 0)], budget),
            program.least([(0, 0, 1), (1, 0, 0)], np.inf),
        )
        return Answers(*found, program.is_proven)
    is_dear = front.cost > budget
    orders = (
        (front.cost, _rounded(front.cost + front.loss), front.worst, is_dear),
        (front.cost, _rounded(front.loss), is_dear),
        (front.loss, _rounded(front.cost), front.worst),
    )
    plan, thriftiest, clearing = (int(front.sets[np.lexsort(keys)[0]]) for keys in orders)
    return Answers(plan, thriftiest, clearing, True)


def _merged(groups: Sequence[Group]) -> list[Group]:
    found: dict[tuple[int, ...], Group] = {}
    for group in groups:
        other = found.get(group.members)
        found[group.members] = (
            Group(group.members, group.loss + other.loss, group.worst + other.worst) if other else group
        )
    return list(found.values())


def _clusters(groups: Sequence[Group]) -> list[tuple[list[int], list[Group]]]:
    tied: dict[int, list[int]] = {}
    for group in groups:
        for one, other in pairwise((*group.members, group.members[0])):  # a circle, which puts them in one knot
            tied.setdefault(one, []).append(other)
    clusters = [(members, list[Group]()) for members in sorted(map(sorted, knots(tied)))]
    home = {member: held for members, held in clusters for member in members}
    for group in groups:
        home[group.members[0]].append(group)
    return clusters


def _sums(terms: Sequence[float]) -> Array:
    """Over each subset, in the order of its bits."""
    sums = np.zeros(1)
    for term in terms:
        sums = np.concatenate([sums, sums + term])
    return sums


def _enumerated(members: list[int], groups: Sequence[Group], costs: Sequence[float], budget: float) -> _Options:
    """The subsets are laid out as a table, half of the measures down and half across, so that look-ups go by rows."""
    across, down = members[: len(members) // 2], members[len(members) // 2 :]
    loss, worst = np.zeros((2, 2 ** len(down), 2 ** len(across)))
    for group in groups:
        width = 2 ** sum(member in across for member in group.members)
        bits = {member: 1 << at for at, member in enumerate(group.members)}
        rows, columns = (_sums([bits.get(one, 0) for one in half]).astype(np.intp) for half in (down, across))
        for total, table in ((loss, group.loss), (worst, group.worst)):
            if table.any():
                total += table.reshape(-1, width)[:, columns][rows // width]
    cost = _sums([costs[member] for member in members])
    kept = _unbeaten(cost, loss.ravel(), worst.ravel(), budget)
    sets = [sum(1 << member for at, member in enumerate(members) if subset >> at & 1) for subset in kept.tolist()]
    return _Options(np.array(sets, object), cost[kept], loss.ravel()[kept], worst.ravel()[kept])


def _crossed(one: _Options, other: _Options, budget: float) -> _Options:
    cost, loss, worst = (np.add.outer(mine, theirs).ravel() for mine, theirs in zip(one[1:], other[1:], strict=True))
    kept = _unbeaten(cost, loss, worst, budget)
    mine, theirs = np.divmod(kept, len(other.cost))
    return _Options(one.sets[mine] + other.sets[theirs], cost[kept], loss[kept], worst[kept])


def _unbeaten(cost: Array, loss: Array, worst: Array, budget: float) -> Indices:
    """For each count of risks left: the cheapest, and each affordable one that loses less than all cheaper ones."""
    allowed, kept = np.isfinite(loss), []
    for count in np.unique(worst[allowed]):
        those = np.flatnonzero(allowed & (worst == count))
        those = those[cost[those] <= max(budget, cost[those].min())]
        losses = _rounded(loss[those])
        order = np.lexsort((losses, cost[those]))
        least = np.minimum.accumulate(losses[order])
        kept.append(those[order][np.concatenate([[True], least[1:] < least[:-1]])])
    return np.concatenate(kept)


def _rounded(values: Array) -> Array:
    """So that the order of a sum decides no tie."""
    fraction, power = np.frexp(values)
    return as_array(np.ldexp(fraction.round(12), power))
