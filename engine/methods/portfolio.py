"""The best set of measures within a budget, where measures that act on one risk do not simply add up."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

_STATES = 20_000
_ROUNDING = 1e-9


class Choice(NamedTuple):
    cost: float
    gain: float
    members: int
    """A bit per measure."""


def best_set(costs: Sequence[float], gains: Mapping[int, Mapping[int, float]], budget: float) -> tuple[Choice, bool]:
    """The set with the greatest gain, the cheapest among equals, and whether it is proven to be the best.

    `gains[group][subset]` is what a group of interacting measures gains when just that subset of it is taken; groups
    and subsets are bit masks. The measures are decided one by one. Partial choices that agree on every measure of the
    groups still open have the same future, so only their cost-gain front is kept. That is exact, unless the fronts
    outgrow a fixed size: then the most promising choices are kept, and the result is not proven.
    """
    fronts: dict[int, list[Choice]] = {0: [Choice(0.0, 0.0, 0)]}
    waiting, decided, proven = set(gains), 0, True
    for measure in _order(len(costs), list(gains)):
        bit = 1 << measure
        decided |= bit
        closing = sorted(group for group in waiting if not group & ~decided)
        waiting.difference_update(closing)
        matters = 0
        for group in waiting:
            matters |= group
        grown: dict[int, list[Choice]] = {}
        for state, front in fronts.items():
            for taken, price in ((0, 0.0), (bit, costs[measure])):
                gain = sum(gains[group][(state | taken) & group] for group in closing)
                grown.setdefault((state | taken) & matters, []).extend(
                    Choice(one.cost + price, one.gain + gain, one.members | taken)
                    for one in front
                    if one.cost + price <= budget * (1 + _ROUNDING)
                )
        fronts = {state: _front(choices) for state, choices in grown.items() if choices}
        if sum(map(len, fronts.values())) > _STATES:
            fronts, proven = _thinned(fronts, {group: gains[group] for group in waiting}, budget), False
    return max(fronts[0], key=lambda one: one.gain), proven


def _order(count: int, groups: list[int]) -> list[int]:
    """Finish one group before opening the next, so that few are open at once."""
    order: dict[int, None] = {}
    decided = 0
    while groups := [group for group in groups if group & ~decided]:
        group = min(groups, key=lambda one: (not one & decided, (one & ~decided).bit_count(), one))
        order.update((measure, None) for measure in range(count) if group >> measure & 1)
        decided |= group
    return list(order)


def _front(choices: list[Choice]) -> list[Choice]:
    front: list[Choice] = []
    for choice in sorted(choices, key=lambda one: (one.cost, -one.gain)):
        if not front or choice.gain > front[-1].gain:
            front.append(choice)
    return front


def _thinned(
    fronts: dict[int, list[Choice]], open_gains: Mapping[int, Mapping[int, float]], budget: float
) -> dict[int, list[Choice]]:
    so_far = {state: sum(table[state & group] for group, table in open_gains.items()) for state in fronts}
    pairs = [(state, choice) for state, front in fronts.items() for choice in front]
    price = max(choice.gain + so_far[state] for state, choice in pairs) / (budget or 1) / 2
    pairs.sort(key=lambda pair: price * pair[1].cost - pair[1].gain - so_far[pair[0]])
    kept: dict[int, list[Choice]] = {}
    for state, choice in pairs[: _STATES // 4]:
        kept.setdefault(state, []).append(choice)
    return kept
