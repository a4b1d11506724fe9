"""Seeded random trees against the enumeration of every state of their events."""

import math
import random
from itertools import islice

import numpy as np
import pytest
from scipy.integrate import quad

from tunrisk.engine.methods.trees import components, diagram
from tunrisk.engine.methods.trees.circuit import Circuit
from tunrisk.engine.methods.trees.compiling import compile_circuit
from tunrisk.engine.methods.trees.cut_sets import minimal_cut_sets
from tunrisk.engine.methods.trees.managers import TooLarge
from tunrisk.engine.methods.trees.minimal_solutions import minimal_solutions
from tunrisk.engine.methods.trees.modules import find_modules
from tunrisk.engine.methods.trees.orders import Orders
from tunrisk.engine.methods.trees.quantification import Quantification

LIMIT = 100_000


class RandomTree:
    """Each node is both a literal of the circuit and a column of the truth table."""

    def __init__(self, seed):
        draw = random.Random(seed)
        self.count, self.circuit = draw.randint(2, 10), Circuit()
        self.states = (np.arange(2**self.count)[:, None] >> np.arange(self.count)) & 1 == 1
        self.chances = np.array([draw.choice([draw.random(), 10 ** -draw.uniform(1, 5)]) for _ in range(self.count)])
        self.weights = np.where(self.states, self.chances, 1 - self.chances).prod(axis=1)
        self.nodes = [(self.circuit.event(at), self.states[:, at]) for at in range(self.count)]
        unused, negations, sharing = list(self.nodes), seed % 2, draw.choice([0, 0.2, 0.6])
        while len(unused) > 1:
            draw.shuffle(unused)
            inputs = [unused.pop() for _ in range(min(len(unused), draw.randint(2, 3)))]
            inputs += [draw.choice(self.nodes) for _ in range(2) if draw.random() < sharing]
            inputs = [(one ^ 1, ~held) if negations and draw.random() < 0.3 else (one, held) for one, held in inputs]
            literals, holding = [one for one, _ in inputs], sum(held.astype(int) for _, held in inputs)
            needed = draw.randint(1, len(inputs))
            if negations and len(inputs) == 2 and draw.random() < 0.3:
                gate = (self.circuit.xor(*literals), holding == 1)
            else:
                gate = (self.circuit.at_least(needed, literals), holding >= needed)
            self.nodes.append(gate)
            unused.append(gate)
        self.root, self.holds = unused[0]
        self.inputs = Quantification([np.array(chance) for chance in self.chances], ())

    def chance(self, where):
        return self.weights[where].sum()

    def cut_sets(self):
        true = np.flatnonzero(self.holds)
        return [int(state) for state in true if np.count_nonzero(true & state == true) == 1]

    def any_of(self, sets):
        every = np.arange(2**self.count)
        return self.chance(np.any([every & one == one for one in sets] or [every < 0], axis=0))


@pytest.mark.parametrize("seed", range(120))
def test_random_tree_matches_enumeration(seed):
    tree = RandomTree(seed)
    events, top = list(range(tree.count)), tree.chance(tree.holds)
    every = compile_circuit(tree.circuit, [one for one, _ in tree.nodes], LIMIT)
    wanted = [tree.chance(held) for _, held in tree.nodes]
    np.testing.assert_allclose(every.probabilities(tree.inputs.values), wanted, rtol=1e-12)

    compiled = compile_circuit(tree.circuit, [tree.root], LIMIT)
    on = np.array([tree.chance(tree.holds & tree.states[:, at]) for at in events]) / tree.chances
    off = np.array([tree.chance(tree.holds & ~tree.states[:, at]) for at in events]) / (1 - tree.chances)
    np.testing.assert_allclose(tree.inputs.birnbaum(compiled, events), on - off, rtol=1e-9, atol=1e-14 * top)
    with np.errstate(all="ignore"):
        worths = np.transpose([on / top, top / off])
    np.testing.assert_allclose(tree.inputs.worths(compiled, tree.inputs.top(compiled), events), worths, rtol=1e-10)

    sets, wanted = minimal_cut_sets(compiled, tree.circuit.is_coherent(tree.root), LIMIT), tree.cut_sets()
    listed = list(sets.most_probable(tree.chances))
    assert sets.count == len(wanted)
    assert sorted(sum(1 << at for at in one) for one in listed) == wanted
    ranks = [math.prod(tree.chances[one]) for one in listed]
    np.testing.assert_allclose(ranks, sorted(ranks, reverse=True), rtol=1e-12)
    if wanted:
        shares = [tree.any_of([one for one in wanted if one >> at & 1]) / tree.any_of(wanted) for at in events]
        np.testing.assert_allclose(tree.inputs.fussell_vesely(sets.unions_with(events, LIMIT)), shares, rtol=1e-10)


@pytest.mark.parametrize("seed", range(10))
def test_every_order_holds_each_variable_once(seed):
    tree = RandomTree(seed)
    modules = find_modules(tree.circuit, [tree.root])
    orders = Orders(tree.circuit, [tree.root], modules)
    for order in (orders.largest_first, orders.nearest_first, orders.most_shared_first):
        assert sorted(order()) == sorted(modules)


@pytest.mark.parametrize("cells", [1, 100, 10**6])
def test_arrays_broadcast_and_are_taken_in_turns(monkeypatch, cells):
    monkeypatch.setattr(diagram, "_CELLS", cells)
    circuit = Circuit()
    a, b, c = map(circuit.event, range(3))
    compiled = compile_circuit(circuit, [circuit.all_of([circuit.any_of([a, b]), circuit.any_of([a, c])])], LIMIT)
    p, q, r = np.linspace(0, 1, 7)[:, None], np.linspace(0.1, 0.9, 5), np.array(0.3)
    np.testing.assert_allclose(compiled.probabilities([p, q, r])[0], p + (1 - p) * q * r)
    np.testing.assert_allclose(compiled.derivatives([p, q, r], [2])[0], (1 - p) * q)


def test_tiny_probabilities_keep_their_digits_under_negation():
    circuit = Circuit()
    a, b, c = map(circuit.event, range(3))
    neither = circuit.all_of([a ^ 1, b ^ 1])
    compiled = compile_circuit(circuit, [circuit.all_of([neither ^ 1, c])], LIMIT)
    chances = [np.array(1e-20), np.array(2e-20), np.array(0.5)]
    assert compiled.probabilities(chances)[0] == pytest.approx(1.5e-20, rel=1e-14, abs=0)
    assert compiled.derivatives(chances, [2])[0] == pytest.approx(3e-20, rel=1e-14, abs=0)


def test_cut_sets_are_counted_and_ranked_without_listing_them():
    circuit = Circuit()
    root = circuit.at_least(40, [circuit.event(at) for at in range(80)])
    compiled = compile_circuit(circuit, [root], LIMIT)
    sets = minimal_cut_sets(compiled, True, LIMIT)
    assert sets.count == math.comb(80, 40)
    assert len({tuple(one) for one in islice(sets.most_probable([0.1] * 80), 20)}) == 20
    with pytest.raises(TooLarge):
        compile_circuit(circuit, [root], 500)


def test_the_search_for_minimal_solutions_has_a_limit():
    circuit = Circuit()
    compiled = compile_circuit(circuit, [circuit.at_least(10, [circuit.event(at) for at in range(20)])], LIMIT)
    with pytest.raises(TooLarge):
        minimal_solutions(compiled, 10)


@pytest.mark.parametrize("rate", [1e-15, 1e-6, 1.3e-5, 1.4e-5, 1e-2])
def test_mean_unavailability_is_the_average_over_a_test_interval(rate):
    mean = quad(lambda time: -math.expm1(-rate * time), 0, 720, epsabs=0)[0] / 720
    found = components.mean_unavailability(np.array(rate), np.array(0.0), np.array(720.0))
    assert found == pytest.approx(mean, rel=1e-10, abs=0)
