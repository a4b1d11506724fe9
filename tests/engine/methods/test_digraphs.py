"""Our walks against networkx, on seeded graphs with and without circles."""

import random
from itertools import pairwise

import networkx as nx
import pytest

from tunrisk.engine.methods.digraphs import among, circle_through, generations, knots, paths_from, reached, turned


@pytest.fixture(params=range(60))
def graphs(request):
    dice = random.Random(request.param)
    nodes = dice.sample(range(12), dice.randint(1, 12))
    is_acyclic = request.param % 2
    links = {
        one: [other for other in nodes if dice.random() < 0.2 and (other > one or not is_acyclic)] for one in nodes
    }
    return links, nx.DiGraph(links)


def test_what_is_reached_forwards_and_backwards(graphs):
    links, peer = graphs
    for node in links:
        assert reached(links, [node]) == {node, *nx.descendants(peer, node)}
        assert reached(turned(links), [node]) == {node, *nx.ancestors(peer, node)}


def test_knots_are_the_strong_components_and_follow_all_that_they_lead_to(graphs):
    links, peer = graphs
    found = list(knots(links))
    assert sorted(map(sorted, found)) == sorted(map(sorted, nx.strongly_connected_components(peer)))
    position = {node: at for at, knot in enumerate(found) for node in knot}
    assert all(position[one] >= position[other] for one, other in peer.edges)


def test_generations_hold_all_that_no_circle_reaches(graphs):
    links, peer = graphs
    circling = {node for circle in nx.simple_cycles(peer) for node in circle}
    free = set(peer) - circling - {other for node in circling for other in nx.descendants(peer, node)}
    expected = list(map(sorted, nx.topological_generations(peer.subgraph(free))))
    assert list(map(sorted, generations(links))) == expected
    assert list(map(sorted, generations(among(links, free)))) == expected


def test_a_circle_is_a_shortest_one(graphs):
    links, peer = graphs
    for node in links:
        lengths = [len(circle) for circle in nx.simple_cycles(peer) if node in circle]
        circle = circle_through(links, node)
        assert (circle and len(circle) - 1) == min(lengths, default=None)
        assert not circle or (
            circle[0] == circle[-1] == node and all(peer.has_edge(*step) for step in pairwise(circle))
        )


def test_paths_are_the_simple_ones_to_each_end(graphs):
    links, peer = graphs
    for node in links:
        ends = [end for end in peer if not peer.out_degree(end) and end != node]
        assert sorted(paths_from(links, node)) == sorted(nx.all_simple_paths(peer, node, ends))


def test_a_long_chain_needs_no_stack():
    links = {node: [(node + 1) % 20_000] for node in range(20_000)}
    assert [len(knot) for knot in knots(links)] == [20_000]
    assert circle_through(links, 0) == [*range(20_000), 0]
