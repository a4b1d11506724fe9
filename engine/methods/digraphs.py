"""Directed graphs as plain mappings, from each node to those that it points at. A node that is no key points at none.

No walk here recurses, so a chain may have any length. Results follow the order of the mapping.
"""

from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping
from itertools import chain
from typing import TypeVar

N = TypeVar("N", bound=Hashable)


def turned(links: Mapping[N, Collection[N]]) -> dict[N, list[N]]:
    """The same graph, with every arrow pointing the other way."""
    found: dict[N, list[N]] = {node: [] for node in links}
    for node, others in links.items():
        for other in others:
            found.setdefault(other, []).append(node)
    return found


def among(links: Mapping[N, Collection[N]], kept: Collection[N]) -> dict[N, list[N]]:
    return {node: [other for other in others if other in kept] for node, others in links.items() if node in kept}


def reached(links: Mapping[N, Collection[N]], starts: Iterable[N]) -> set[N]:
    """These nodes, and all that they lead to."""
    found = set(starts)
    pending = list(found)
    while pending:
        for other in links.get(pending.pop(), ()):
            if other not in found:
                found.add(other)
                pending.append(other)
    return found


def generations(links: Mapping[N, Collection[N]]) -> list[list[N]]:
    """Each node comes a generation after the last that points at it. Those on a circle, or after one, are left out."""
    waiting = Counter(chain.from_iterable(links.values()))
    found, latest = [], [node for node in links if node not in waiting]
    while latest:
        found.append(latest)
        latest = []
        for other in (other for node in found[-1] for other in links.get(node, ())):
            waiting[other] -= 1
            if not waiting[other]:
                latest.append(other)
    return found


def knots(links: Mapping[N, Collection[N]]) -> Iterator[list[N]]:
    """The strongly connected components, by Tarjan's algorithm: each after all that it leads to."""
    numbers: dict[N, int] = {}
    lowest: dict[N, int] = {}  # of the nodes that are in no knot yet, in the order met
    for root in (root for root in links if root not in numbers):
        numbers[root] = lowest[root] = len(numbers)
        path = [(root, iter(links[root]))]
        while path:
            node, others = path[-1]
            for other in others:
                if other not in numbers:
                    numbers[other] = lowest[other] = len(numbers)
                    path.append((other, iter(links.get(other, ()))))
                    break
                if other in lowest:
                    lowest[node] = min(lowest[node], lowest[other])
            else:
                path.pop()
                if lowest[node] < numbers[node]:
                    lowest[path[-1][0]] = min(lowest[path[-1][0]], lowest[node])
                    continue
                knot = []
                while node in lowest:
                    knot.append(lowest.popitem()[0])
                yield knot


def circle_through(links: Mapping[N, Collection[N]], first: N) -> list[N] | None:
    """A shortest way from a node back to itself, with that node at both ends."""
    ways, pending = dict[N, N](), [first]
    for node in pending:
        for other in links.get(node, ()):
            if other == first:
                circle = [first, node]
                while circle[-1] != first:
                    circle.append(ways[circle[-1]])
                return circle[::-1]
            if other not in ways:
                ways[other] = node
                pending.append(other)
    return None


def paths_from(links: Mapping[N, Collection[N]], first: N) -> Iterator[list[N]]:
    """Each that meets no node twice, and ends at another node which points at none."""
    path = {first: iter(links.get(first, ()))}
    while path:
        other = next(next(reversed(path.values())), None)
        if other is None:
            path.popitem()
        elif not links.get(other):
            yield [*path, other]
        elif other not in path:
            path[other] = iter(links[other])
