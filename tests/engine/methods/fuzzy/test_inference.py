import warnings
from functools import reduce
from itertools import product

import numpy as np
import pytest
import skfuzzy
from pytest import approx

from tunrisk.engine.methods.fuzzy.inference import Methods, System, Variable
from tunrisk.engine.methods.fuzzy.rules import Compound, Conclusion, Is, Rule
from tunrisk.engine.methods.fuzzy.shapes import Shape, mean_shape

UNIT = Variable(0, 1, (1,), (Shape("right_shoulder", (0, 1)),))
"""An input whose one term's degree is the input itself."""


def variable(shapes, low=0, high=10):
    return Variable(low, high, tuple(shape.peak(low, high) for shape in shapes), tuple(shapes))


def fired(shapes, strengths, conclusions=None, **methods):
    """The output when rule k concludes term k, and fires with strengths[k]."""
    conclusions = conclusions or [Conclusion(0, at) for at in range(len(shapes))]
    rules = [Rule(Is(at, 0), (conclusion,)) for at, conclusion in enumerate(conclusions)]
    return System([UNIT] * len(rules), [variable(shapes)], rules, Methods(**methods)).infer(strengths)[0]


def triangle(*corners):
    return Shape("triangle", corners)


def random_trapezoid(random):
    """On a lattice, so that vertical sides, shared corners and parts outside the range are common."""
    while True:
        corners = np.sort(random.integers(-2, 23, 4)) / 2
        if min(corners[3], 10) > max(corners[0], 0):
            return Shape("trapezoid", tuple(corners.tolist()))


@pytest.mark.parametrize("seed", range(8))
def test_agrees_with_the_control_module_of_scikit_fuzzy(seed):
    from skfuzzy import control

    random = np.random.default_rng(seed)
    universe = np.linspace(0, 10, 1001)
    theirs = [control.Antecedent(universe, name) for name in "abc"] + [control.Consequent(universe, "out")]
    ours = []
    for one in theirs:
        shapes = []
        for term in range(3):
            a, b, c, d = np.sort(random.choice(101, 4, replace=False)) / 10
            straight = term or seed % 2
            one[str(term)] = skfuzzy.trapmf(universe, [a, b, c, d]) if straight else skfuzzy.gaussmf(universe, b, 2)
            shapes.append(Shape("trapezoid", (a, b, c, d)) if straight else Shape("gaussian", (b, 2)))
        ours.append(variable(shapes))

    def condition(depth):
        word = random.choice(["is", "and", "or", "not"], p=[0.1, 0.35, 0.35, 0.2]) if depth else "is"
        if word == "is":
            at, term = random.integers(3, size=2).tolist()
            return Is(at, term), theirs[at][str(term)]
        (left, one), (right, other) = condition(depth - 1), condition(depth - 1)
        if word == "not":
            return Compound("not", (left,)), ~one
        return Compound(str(word), (left, right)), one & other if word == "and" else one | other

    conjunction = "product" if seed % 4 > 1 else "min"
    rules, their_rules = [], []
    for _ in range(6):
        (mine, its), term, weight = condition(2), int(random.integers(3)), float(random.choice([1, 0.6]))
        rules.append(Rule(mine, (Conclusion(0, term),), weight))
        joins = np.multiply if conjunction == "product" else np.fmin
        their_rules.append(control.Rule(its, theirs[3][str(term)] % weight, and_func=joins))
    cases = random.integers(101, size=(3, 6)) / 10
    found = System(ours[:3], ours[3:], rules, Methods(conjunction=conjunction)).infer(cases)[0]
    system = control.ControlSystem(their_rules)
    for case, score in zip(cases.T, found, strict=True):
        simulation = control.ControlSystemSimulation(system, cache=False)
        for one in system.antecedents:
            simulation.input[one.label] = case["abc".index(one.label)]
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            simulation.compute()
        assert score == approx(simulation.output.get("out", np.nan), abs=1e-3, nan_ok=True)
    assert np.isfinite(found).any()


IMPLY = {"min": np.minimum, "product": np.multiply}
UNITE = {"max": np.maximum, "sum": np.add, "probabilistic_sum": lambda a, b: a + b - a * b}


@pytest.mark.parametrize(("implication", "aggregation"), list(product(IMPLY, UNITE)))
@pytest.mark.parametrize("count", [2, 5, 14])
def test_overlapping_terms_agree_with_a_fine_grid(implication, aggregation, count):
    random = np.random.default_rng(count)
    y = (np.arange(40_000) + 0.5) / 4_000
    for trial in range(3):
        shapes = [random_trapezoid(random) for _ in range(count)]
        degrees = [skfuzzy.trapmf(y, shape.parameters) for shape in shapes]
        if trial == 2:
            shapes[0], degrees[0] = Shape("gaussian", (3, 0.7)), np.exp(-((y - 3) ** 2) / 0.98)
        conclusions = [Conclusion(0, at % count, at == 1 and trial == 1) for at in range(count + 2)]
        strengths = random.random((count + 2, 4)) * (random.random((count + 2, 4)) < 0.7) + 1e-3 * np.eye(count + 2, 4)
        methods = {"implication": implication, "aggregation": aggregation}
        centroids = fired(shapes, strengths, conclusions, **methods)
        bisectors = fired(shapes, strengths, conclusions, defuzzifier="bisector", **methods)
        for case, centroid, bisector in zip(strengths.T, centroids, bisectors, strict=True):
            sets = [1 - degrees[one.term] if one.is_negated else degrees[one.term] for one in conclusions]
            united = reduce(UNITE[aggregation], map(IMPLY[implication], case, sets))
            assert centroid == approx(y @ united / united.sum(), abs=1e-5)
            assert united[y < bisector].sum() / united.sum() == approx(0.5, abs=5e-4)


@pytest.mark.parametrize("implication", IMPLY)
@pytest.mark.parametrize(("ours", "theirs"), [("smallest", "som"), ("mean", "mom"), ("largest", "lom")])
def test_maxima_agree_with_scikit_fuzzy(implication, ours, theirs):
    random = np.random.default_rng(1)
    y = np.linspace(0, 10, 20_001)
    for _ in range(15):
        corners = [np.sort(random.choice(21, 4, replace=False)) / 2 for _ in range(4)]
        strengths = random.choice([0.3, 0.7, 0.7, 1], 4)
        shapes = [Shape("trapezoid", tuple(one.tolist())) for one in corners]
        united = np.max(
            [IMPLY[implication](w, skfuzzy.trapmf(y, c)) for w, c in zip(strengths, corners, strict=True)], 0
        )
        found = fired(shapes, strengths, implication=implication, defuzzifier=f"{ours}_of_maxima")
        assert found == approx(skfuzzy.defuzz(y, united.round(12), theirs), abs=2e-3)


def test_two_equal_peaks_give_their_middle():
    shapes = [triangle(0, 1, 2), triangle(7, 8, 9)]
    assert fired(shapes, [1, 1], defuzzifier="mean_of_maxima") == approx(4.5)
    assert fired(shapes, [1, 1], defuzzifier="bisector") == approx(4.5)
    assert fired(shapes, [0.5, 0.4], defuzzifier="mean_of_maxima", implication="product") == approx(1)


@pytest.mark.parametrize("methods", [{}, {"aggregation": "sum"}, {"defuzzifier": "bisector"}])
def test_a_very_weak_rule_gives_the_middle_of_its_term_s_base(methods):
    rules = [Rule(Is(0, 0), (Conclusion(0, 0),), 1e-40)]
    assert System([UNIT], [variable([triangle(2, 3, 8)])], rules, Methods(**methods)).infer([1])[0] == approx(5)


@pytest.mark.parametrize("aggregation", UNITE)
@pytest.mark.parametrize(
    "defuzzifier", ["centroid", "weighted_peaks", "bisector", "mean_of_maxima", "largest_of_maxima"]
)
def test_no_rule_gives_no_score_and_never_the_last_row_s(defuzzifier, aggregation):
    found = fired([triangle(2, 4, 6)], [[1, 0, np.nan]], defuzzifier=defuzzifier, aggregation=aggregation)
    assert found == approx([4, np.nan, np.nan], nan_ok=True)
    assert np.isnan(fired([triangle(2, 4, 6)], [0], defuzzifier=defuzzifier, aggregation=aggregation))


def test_a_rule_that_does_not_fire_leaves_another_s_conclusion_standing():
    # Clipped at 0.8, triangle(0, 0, 10) is a 2 by 0.8 rectangle and a triangle of base 8.
    centroid = (1.6 * 1 + 3.2 * (2 + 8 / 3)) / 4.8
    for strengths in ([0.8, 0], [0, 0.8]):
        assert fired([triangle(0, 0, 10)], strengths, [Conclusion(0, 0)] * 2) == approx(centroid, rel=1e-13)


def test_sugeno_weighs_every_rule():
    output = Variable(0, 10, (2, np.nan), lines=((0, 0, 0, 2), (10, 0, 0, 1)))
    rules = [Rule(Is(at, 0), (Conclusion(0, term),)) for at, term in enumerate([0, 0, 1])]
    for defuzzifier, divisor in (("weighted_average", 1.5), ("weighted_sum", 1)):
        system = System([UNIT] * 3, [output], rules, Methods("min", "max", "product", "sum", defuzzifier))
        assert system.infer([0.4, 0.5, 0.6])[0] == approx((0.9 * 2 + 0.6 * 5) / divisor)
        assert np.isnan(system.infer([0, 0, 0])[0])


def test_cases_broadcast_across_batches():
    shapes = [triangle(0, 2, 6), triangle(4, 8, 10)]
    across, down = np.linspace(0.01, 1, 20_000), np.array([[0.2], [0.9]])
    found = fired(shapes, [across, down], defuzzifier="weighted_peaks")
    assert found == approx((2 * across + 8 * down) / (across + down))


@pytest.mark.parametrize(
    ("shape", "x", "degree"),
    [
        (triangle(0, 0, 10), [-1, 0, 5, 10], [0, 1, 0.5, 0]),
        (Shape("trapezoid", (2, 4, 6, 6)), [3, 6, 6.001], [0.5, 1, 0]),
        (Shape("left_shoulder", (2, 6)), [-99, 3, 7], [1, 0.75, 0]),
        (Shape("s_curve", (2, 6)), [2, 3, 5, 9], [0, 0.125, 0.875, 1]),
        (Shape("pi_curve", (0, 0, 2, 6)), [0, 3], [1, 0.875]),
        (Shape("bell", (5, 2, 3)), [3, 5, 9], [0.5, 1, 1 / 65]),
        (Shape("two_gaussians", (6, 1, 4, 1)), [5], [np.exp(-1)]),
        (Shape("sigmoid", (5, -2000)), [0, 5, 10], [1, 0.5, 0]),
        (Shape("sigmoid_difference", (0, 1, 100, 1)), [0, 50], [0.5, 1]),
        (Shape("sigmoid_product", (0, 1, 0, -1)), [0], [0.25]),
        (Shape("gaussian", (3, 1)).with_shoulder(0, True), [0, 4], [1, np.exp(-0.5)]),
    ],
)
def test_shapes(shape, x, degree):
    assert shape.degree(np.array(x, float)) == approx(degree)


def test_experts_shapes_are_averaged_without_a_stray_sliver():
    assert mean_shape([triangle(0, 2, 4), Shape("trapezoid", (2, 2, 4, 6))]).parameters == (1, 2, 3, 5)
    assert mean_shape([triangle(0, 0, end) for end in (0.1, 0.2, 0.3 * 3)]).degree(np.array(0.4)) == 0


def test_a_score_falls_in_its_strongest_term_or_else_the_nearest():
    output = variable([triangle(8, 9, 10), triangle(0, 0, 4), triangle(0, 4, 6)])
    assert output.term_of(np.array([1, 2, 5.9, 6.2, 7, 10])).tolist() == [1, 2, 2, 2, 0, 0]
