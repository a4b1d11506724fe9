"""Rows are rated on the mean of their result, against closed forms."""

import math

import pytest
from scipy import integrate, stats

from tunrisk.engine.register.study import Study


@pytest.fixture
def row_of(register):
    return lambda text, **options: register(text, years=2, **options)["risks"][0]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("probability: 0.1 * a + b / 4", 0.02 + 0.1),
        ("probability: a * b", 0.08),
        ("probability: either.probability", 1 - 0.8 * 0.6),
        ("probability: tree.state.bad", 0.2 * 0.4),
        ('probability: "a if 2 > 1 else b ** 2"', 0.2),
    ],
)
def test_a_linear_row_is_exact(row_of, text, expected):
    models = """
parameters: {a: "normal(0.2, 0.15)", b: "uniform(0.1, 0.7)"}
events: {one: a, two: b}
gates: {either: {or: [one, two]}}
event_trees:
  tree: {steps: {s: {y: a, n: {probability: rest, end: true}}, t: {y: {probability: b, state: bad}, n: rest}}}
"""
    row = row_of(f"{models}risks: {{R: {{{text}, consequence: severe}}}}")
    assert (row["probability"], row["at_means"]) == pytest.approx((expected, expected), rel=1e-12)


@pytest.mark.parametrize("inputs", [1, 3, 10, 25])
@pytest.mark.parametrize("chance", [0.05, 1.2e-4])
def test_a_rare_region_among_many_inputs(row_of, inputs, chance):
    names = [f"x{at}" for at in range(inputs)]
    bound = stats.norm.isf(chance) * math.sqrt(inputs)
    text = "parameters:\n" + "".join(f"  {name}: normal(0, 1)\n" for name in names)
    row = row_of(text + f"risks:\n  R:\n    probability: 1 if {' + '.join(names)} > {bound} else 0\n")
    assert (row["probability"], row["at_means"]) == (pytest.approx(chance, rel=0.06), 0)


def test_both_tails_count(row_of):
    text = 'parameters: {x: "normal(0, 1)", y: "normal(0, 1)"}\nrisks: {R: {probability: abs(x + y) > 5}}'
    assert row_of(text)["probability"] == pytest.approx(2 * stats.norm.sf(5 / math.sqrt(2)), rel=0.06)


def test_a_limit_state_on_an_uncertain_input_whatever_the_samples(project, row_of, tunrisk):
    text = """
parameters: {strength: "normal(200, 35)"}
limit_states: {face: {variables: {R: "normal(strength, 15)", S: "normal(100, 15)"}, modes: {fails: R - S}}}
risks: {R: {probability: face.probability, consequences: {cost: 40}}}
"""
    row = row_of(text)
    assert row["probability"] == pytest.approx(stats.norm.sf(100 / math.hypot(35, 15, 15)), rel=0.1)
    assert row["at_means"] == pytest.approx(stats.norm.sf(100 / math.hypot(15, 15)), rel=0.06)
    assert row_of(text, samples=50, seed=9)["probability"] == row["probability"]
    assert tunrisk("check", project(text), "--fail-on", "unacceptable").status == 1
    derivation = tunrisk("explain", project(text), "R").out
    assert "probability: at the means of the uncertain inputs" in derivation
    assert "probability: mean over the uncertain inputs" in derivation


def test_the_derivation_names_the_amount_that_a_mean_is_of(project, tunrisk):
    text = 'parameters: {x: "uniform(0, 1)"}\nrisks: {R: {probability: x, consequences: {cost: 10 * x}}}'
    derivation = tunrisk("explain", project(text), "R").out
    assert "cost, when it happens: at the means of the uncertain inputs = 5" in derivation
    mean = derivation.partition("cost, when it happens: mean over")[2].partition("= ")[2].split()[0]
    assert float(mean) == pytest.approx(10 * (1 / 3) / (1 / 2), rel=0.01)


def test_an_uncertain_frequency_is_exact_and_its_chance_is_not_that_at_its_mean(row_of):
    row = row_of("risks: {R: {frequency: exponential(0.5), consequence: severe}}")
    assert (row["frequency"], row["at_means"]) == pytest.approx((0.5, 1 - math.exp(-1)), rel=1e-12)
    assert row["probability"] == pytest.approx(0.5, rel=0.005)


def test_an_uncertain_period_reaches_all_that_the_risk_reads(row_of):
    text = 'risks: {R: {probability: 1 - exp(-0.1 * exposure_years), exposure_years: "uniform(1, 41)"}}'
    expected = integrate.quad(lambda t: 1 - math.exp(-0.1 * t), 1, 41)[0] / 40
    assert row_of(text)["probability"] == pytest.approx(expected, rel=0.005)


def test_a_period_may_be_made_of_the_projects(row_of):
    text = "parameters: {life: 10 * exposure_years}\nrisks: {R: {frequency: 0.01, exposure_years: life}}"
    assert row_of(text)["probability"] == pytest.approx(1 - math.exp(-0.2))


def test_a_cost_that_rises_with_the_chance_weighs_more(row_of):
    text = 'parameters: {x: "uniform(0, 1)"}\nrisks: {R: {probability: x, consequences: {cost: 9 * x}}}'
    assert row_of(text)["consequences"]["cost"] == pytest.approx(9 * (1 / 3) / (1 / 2), rel=0.005)


@pytest.mark.parametrize(
    ("risk", "warns"),
    [
        ("probability: u, consequence: severe", True),
        ("probability: leak.probability, consequence: severe", True),
        ("probability: 'lognormal(median=0.1, error_factor=10)', consequence: severe", True),
        ("probability: 1%, consequences: {cost: 100 * u}", True),
        ("sections: all, per: section, probability: 'normal(middle, 0.01)', consequence: severe", True),
        ("probability: 'normal(0.1, 0.02)', consequences: {cost: 'lognormal(5, 5)'}", False),
        ("probability: 'normal(0.002, 0.02, low=0)', consequence: severe", False),
    ],
)
def test_a_linear_number_that_reaches_impossible_values_is_warned_of(project, warned, risk, warns):
    text = f"""
        parameters: {{u: "normal(0.002, 0.02)", middle: 0.3}}
        events: {{leak: u}}
        sections: {{a: {{from: 0, to: 9}}, b: {{from: 9, to: 20, set: {{middle: 0.01}}}}}}
        risks: {{R: {{{risk}}}}}
    """
    assert warned(project(text)).count("leaves its allowed range") == warns


@pytest.mark.parametrize(("least", "warns"), [(0, True), (2, False)])
def test_a_mean_that_its_extremes_decide_is_warned_of(project, warned, least, warns):
    text = f"parameters: {{a: 'uniform({least}, 15)'}}\n"
    text += "risks: {R: {probability: 0.1, consequences: {delay: 26 / a}}}"
    assert ("most extreme cases" in warned(project(text))) == warns


def test_tails_that_leave_the_range_warn_and_do_not_stop_the_report(project, warned, row_of):
    text = 'parameters: {p: "normal(0.1, 0.04)"}\nevents: {a: p, b: p}\ngates: {g: {and: [a, b]}}\n'
    text += "risks: {R: {probability: g.probability, consequence: severe}}"
    assert "leaves its allowed range" in warned(project(text))
    assert row_of(text)["probability"] == pytest.approx(0.1**2 + 0.04**2, rel=0.02)


def test_a_mean_on_the_bound_of_a_class_is_warned_of(project, warned):
    text = 'parameters: {x: "uniform(0, 1)", y: "uniform(0, 1)"}\n'
    text += "risks: {R: {probability: %s if x > y else 0, consequence: severe}}"
    assert "could change the class" in warned(project(text % 0.06))
    assert "could change the class" not in warned(project(text % 0.1))


def test_an_edit_redoes_only_the_means_that_it_reaches(project):
    text = 'parameters:\n  x: "uniform(0, 1)"\n  y: "uniform(0, %s)"\n'
    text += "risks:\n  A: {probability: x ** 2}\n  B: {probability: y ** 2}\n"
    before = Study.load(project(text % 1))
    before.register()
    after = Study.load(project(text % 0.5), before)
    assert after.register().rows[1].initial.rating.probability == pytest.approx(1 / 12, rel=0.005)
    assert {"A", "B", "x"} & after.evaluation.computed.keys() == {"B"}


@pytest.mark.parametrize("bound", ["", ", require: wet >= 0"], ids=["out of range", "against a condition"])
def test_one_unbounded_input_does_not_cut_the_tail_of_another(row_of, bound):
    text = f'parameters: {{wet: {{value: "normal(0.5, 0.3)"{bound}}}, m: "normal(0, 1)"}}\n'
    text += "events: {a: wet, b: m > 2.5}\ngates: {g: {and: [a, b]}}\nrisks: {R: {probability: g.probability}}"
    assert row_of(text)["probability"] == pytest.approx(0.5 * stats.norm.sf(2.5), rel=0.05)


def test_a_narrow_band_is_found(row_of):
    row = row_of('parameters: {z: "normal(0, 1)"}\nrisks: {R: {probability: abs(z - 1) < 0.0005}}')
    assert row["probability"] == pytest.approx(0.001 * stats.norm.pdf(1), rel=0.1)
