import itertools
import math
import random
from collections import Counter

import pytest

SYSTEMS = """\
parameters: {x: 0, y: 0, stress: 0.3}
events:
  power: {probability: 0.02}
  fans: {probability: 0.05}
  lamps: {probability: stress / 10}
gates:
  smoky: {or: [power, fans]}
  dark: {or: [power, lamps]}
"""
SMOKY = 1 - 0.98 * 0.95


@pytest.fixture
def tree(project):
    def write(*steps, keys="frequency: 0.2", more=""):
        lines = "".join(f"      s{at}: {{{step}}}\n" for at, step in enumerate(steps))
        return project(f"{SYSTEMS}event_trees:\n  t:\n    {keys}\n    steps:\n{lines}{more}")

    return write


def test_steps_that_share_an_event_stay_exact(tree, evaluate):
    folder = tree("a: {when: smoky}, b: rest", "c: {when: dark}, d: {when: not dark}")
    expected = {
        "t.sequence.a.c": 0.02 + 0.98 * 0.05 * 0.03,
        "t.sequence.b.c": 0.98 * 0.95 * 0.03,
        "t.sequence.a": SMOKY,
    }
    assert evaluate(folder, *expected) == pytest.approx(expected, rel=1e-12)


def test_uneven_trees_states_and_outcomes(tree, evaluate):
    first = (
        "title: First, out: {probability: 50%, end: true, state: safe, outcomes: {n: 0}}, small: {probability: 0.3, "
        "set: {x: 1}}, big: {probability: rest, set: {x: 10}, steps: {own: {held: {probability: 0.25, end: true, "
        "state: safe}, free: rest}}}"
    )
    second = "lucky: {probability: 1 / (x + 1), state: safe}, hit: {probability: rest, state: harm, set: {x: 2 * x}}"
    folder = tree(first, second, more="    outcomes: {n: x}\n")
    harm = 0.3 / 2 + 0.15 * 10 / 11
    in_harm = 0.15 * 2 + 0.15 * 10 / 11 * 20
    total = in_harm + 0.15 + 0.05 * 10 + 0.15 / 11 * 10
    expected = {"t.sequence.big.held": 0.05, "t.state.harm": harm, "t.state.safe": 1 - harm, "t.expected.n": total}
    expected |= {"t.frequency.harm": 0.2 * harm, "t.expected.n.harm": in_harm / harm, "t.annual.n": 0.2 * total}
    assert evaluate(folder, *expected, "--set", "x=99") == pytest.approx(expected)


def test_a_number_beside_a_gate_lies_where_the_gate_does_not_hold(tree, evaluate):
    folder = tree("a: {when: power}, b: 0.1, c: rest", "d: {when: dark}, e: rest")
    expected = {"t.sequence.b": 0.1, "t.sequence.c": 0.88, "t.sequence.b.d": 0.1 * 0.03, "t.sequence.a.e": 0}
    assert evaluate(folder, *expected) == pytest.approx(expected)


def test_a_setting_reaches_the_gates_of_later_steps(warned, tree, evaluate):
    folder = tree("a: {when: smoky, set: {stress: 5}}, b: rest", "c: {when: dark}, d: rest")
    expected = {"t.sequence.a.c": 0.02 + 0.98 * 0.05 * 0.5, "t.sequence.b.c": 0.98 * 0.95 * 0.03}
    assert evaluate(folder, *expected) == pytest.approx(expected)
    assert "changes the chance" not in warned(folder)


def test_a_setting_reaches_gates_through_another_override(tree, evaluate):
    folder = tree("a: {probability: 0.5, set: {x: 4}}, b: rest", "c: {when: lamps}, d: rest")
    found = evaluate(folder, "t.sequence.a.c", "t.sequence.b.c", "--set", "stress=1 + x")
    assert list(found.values()) == pytest.approx([0.25, 0.05])


@pytest.mark.parametrize(
    ("steps", "words"),
    [
        (["a: {when: dark, set: {stress: 5}}, b: rest", "c: {when: smoky}, d: rest"], "changes the chance of gates"),
        (["a: {when: smoky}, b: rest", "c: dark.probability, d: rest"], "both rest on power"),
        (["a: {when: smoky, outcomes: {n: dark.probability}}, b: {probability: rest, outcomes: {n: 0}}"], "a step of"),
        (["a: smoky.probability, b: rest", "c: {when: dark}, d: rest"], "both rest on power"),
    ],
)
def test_dependence_that_cannot_be_exact_is_warned_of(warned, tree, steps, words):
    assert words in warned(tree(*steps))


@pytest.mark.parametrize("seed", range(6))
def test_random_trees_match_enumeration(tree, evaluate, seed):
    pick = random.Random(seed)
    chances = {"power": 0.02, "fans": 0.05, "lamps": 0.03}
    rules = [(*pick.sample([*chances, "smoky", "dark"], 3), pick.random() < 0.5) for _ in range(3)]
    steps = [
        f"a: {{when: [{a}, {'not ' * flip}{b}]}}, b: {{when: not {a} and {c}}}, c: rest" for a, b, c, flip in rules
    ]
    expected = Counter({"t.sequence." + ".".join(path): 0 for path in itertools.product("abc", repeat=3)})
    for states in itertools.product((False, True), repeat=3):
        holds = dict(zip(chances, states, strict=True))
        holds |= {"smoky": holds["power"] or holds["fans"], "dark": holds["power"] or holds["lamps"]}
        path = [
            "a" if holds[a] and holds[b] != flip else "b" if holds[c] and not holds[a] else "c"
            for a, b, c, flip in rules
        ]
        expected["t.sequence." + ".".join(path)] += math.prod(p if holds[id] else 1 - p for id, p in chances.items())
    assert evaluate(tree(*steps), *expected) == pytest.approx(dict(expected), rel=1e-9, abs=1e-16)


def test_samples_pass_through_gates_and_outcomes(tree, evaluate):
    folder = tree("a: {when: lamps, set: {x: 100}}, b: rest", more="    outcomes: {n: x}\n")
    found = evaluate(folder, "t.expected.n", "--set", "stress=uniform(0, 1)", "--samples", 1000)["t.expected.n"]
    assert (found["mean"], found["p95"]) == pytest.approx((5, 9.5), rel=0.01)


@pytest.mark.parametrize(
    ("steps", "words"),
    [
        (["a: 0.5, b: 0.4"], "project.yaml:14: event tree t: the branches of step s0 sum to 0.9,"),
        (["a: 0.7, b: 0.4, c: rest"], "sum to 1.1"),
        (["a: {probability: 0.5, set: {x: 0.2}}, b: 0.5", "c: x, d: 0.8"], "s1 after b sum to 0.8"),
        (["a: {when: smoky}, b: {when: dark}, c: rest"], "a and b of step s0 can hold together"),
        (["a: {when: power}, b: {when: not smoky}"], "sum to 0.951"),
        (["a: {when: lamps, set: {stress: 0}}, b: rest", "c: {when: dark}, d: rest"], "impossible"),
        (["a: rest, b: rest"], "only one branch"),
        (["a: {end: true}, b: rest"], 'either "probability"'),
        (["a: {when: smoky or dark}, b: rest"], "define a gate"),
        (["a: {when: smokey}, b: rest"], 'Did you mean "smoky"'),
        (["a: {probability: 1, outcomes: {n: 1}}, b: rest"], "sequence b has no outcome n"),
        (["a: 0.5, b: rest"] * 60, "more than 10,000 sequences"),
        (["a: {probability: 0.5, end: true}, b: rest"] * 101, "may have 100 steps"),
    ],
)
def test_faults_are_refused(tree, refused, steps, words):
    assert words in refused(tree(*steps))


def test_sequences_times_samples_are_limited(tree, tunrisk, monkeypatch):
    monkeypatch.setattr("tunrisk.engine.limits.SEQUENCE_VALUES", 10_000)
    folder = tree(*['a: "uniform(0, 1)", b: rest'] * 5)
    assert "Use fewer samples" in tunrisk("eval", folder, "t.sequence.a", "--samples", 1000).err


def test_all_wrong_sums_are_told_in_one_run_and_each_once(tree, refused):
    said = refused(tree("a: 0.5, b: 0.4", "c: 0.5, d: 0.5", "e: 0.1, f: 0.1"))
    assert (said.count("sum to 0.9"), said.count("sum to 0.2")) == (1, 1)


def test_results_per_year_need_a_frequency_and_are_no_probability(tree, refused):
    risk = "    outcomes: {n: 1}\nrisks:\n  R: {probability: t.annual.n, consequence: severe}\n"
    assert "is a frequency" in refused(tree("a: 1", more=risk))
    assert "is not a number that event tree t gives" in refused(tree("a: 1", keys="title: T", more=risk))


def test_a_small_tree_is_drawn_whole_and_a_large_one_folds(tree, report):
    small = report(tree('a: {title: "<b>A & B</b>", when: smoky}, b: rest'))
    assert "&lt;b&gt;A &amp; B&lt;/b&gt;</text>" in small.html
    assert "Sequences 1 to" not in small.html
    large = report(tree(*["a: 0.4, b: rest"] * 7))
    assert all("Sequences 97 to 128, after: b, b" in page for page in (large.html, large.markdown))
    assert ">97–128</text>" in large.html
