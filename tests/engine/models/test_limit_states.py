import json

import pytest
from scipy import stats

from tunrisk.engine import limits

tail, pdf = stats.norm.sf, stats.norm.pdf
ANCHOR = """
parameters:
  load_mean: 2
  factor: {value: 1, require: factor >= 1}
limit_states:
  a:
    variables:
      strength: normal(4, 1)
      load: normal(load_mean, 1)
    let:
      margin: strength - demand
      demand: factor * load
    modes:
      pull_out: margin
    sensitivity: [load_mean]
"""


def limit_state(variables, modes, more=""):
    """The variables are on line 4, the modes on line 5 and the rest on line 6."""
    given = ", ".join(f'{name}: "{text}"' for name, text in variables.items())
    margins = ", ".join(f'm{number}: "{text}"' for number, text in enumerate(modes, 1))
    return f"limit_states:\n  a:\n    variables: {{{given}}}\n    modes: {{{margins}}}\n    {more}\n"


XY = {"x": "normal(0, 1)", "y": "normal(0, 1)"}


def test_outputs_have_their_closed_forms(project, evaluate):
    beta = 2**0.5
    exact = {
        "a.beta.pull_out": beta,
        "a.form": tail(beta),
        "a.sorm.pull_out": tail(beta),
        "a.tvedt.pull_out": tail(beta),
        "a.ditlevsen.upper": tail(beta),
        "a.design_point.pull_out.load": 3,
        "a.importance.load": 0.5,
        "a.importance.pull_out.strength": 0.5,
        "a.by_mean.strength": -pdf(beta) / beta,
        "a.by_sd.load": pdf(beta) / beta,
        "a.by_parameter.load_mean": pdf(beta) / beta,
        "a.by_parameter.factor": 3 * pdf(beta) / beta,  # from one side: it may not fall below 1
        "a.at_means.demand": 2,
        "a.margin.pull_out": 2,
    }
    folder = project(ANCHOR)
    assert evaluate(folder, *exact) == pytest.approx(exact, rel=1e-4)
    simulated = [
        "a.probability",
        "a.probability.pull_out",
        "a.monte_carlo",
        "a.importance_sampling",
        "a.subset_simulation",
    ]
    found = evaluate(folder, *simulated, "a.standard_error")
    assert found.pop("a.standard_error") == pytest.approx(0.02 * tail(beta), rel=0.15)
    assert found == pytest.approx(dict.fromkeys(simulated, tail(beta)), rel=0.06)


@pytest.mark.parametrize(
    ("more", "exact"),
    [("", tail(2)), ("pnet_threshold: 0.9", 1 - (1 - tail(2)) * (1 - tail(2.2)))],
)
def test_pnet_merges_from_its_threshold(project, evaluate, more, exact):
    folder = project(limit_state(XY, ["2 - x", "2.2 - 0.8 * x - 0.6 * y"], more))
    assert evaluate(folder, "a.form")["a.form"] == pytest.approx(exact)


def test_a_parallel_system(project, evaluate):
    found = evaluate(project(limit_state(XY, ["2 - x", "1 - y"], "system: Parallel")), "a.form", "a.probability")
    assert found["a.form"] == pytest.approx(tail(2) * tail(1), rel=1e-4)
    assert found["a.probability"] == pytest.approx(tail(2) * tail(1), rel=0.06)


def test_percentiles_over_samples(project, tunrisk):
    folder = project(ANCHOR.replace("load_mean: 2", "load_mean: normal(2, 0.3)"))
    done = tunrisk("eval", folder, "a.probability", "a.form", "a.by_mean.load", "--samples", 2000, "--json")
    found = json.loads(done.out)
    exact = {"mean": tail(2 / 2.09**0.5), "p50": tail(2**0.5)}
    exact |= {"p05": tail((2 + 0.3 * 1.645) / 2**0.5), "p95": tail((2 - 0.3 * 1.645) / 2**0.5)}
    assert found["a.probability"] == pytest.approx(exact, rel=0.06)
    assert found["a.form"] == pytest.approx(exact, rel=0.005)
    assert found["a.by_mean.load"]["p50"] == pytest.approx(pdf(2**0.5) / 2**0.5, rel=0.005)
    assert "interpolation" not in done.err


def test_a_sweep_of_the_correlation_under_samples(project, evaluate):
    text = limit_state({"x": "lognormal(10, 3)", "y": "lognormal(mean, 2)"}, ["x - y"], "correlation: [x, y, rho]")
    text += "parameters:\n  rho: 0\n  mean: uniform(3.999, 4.001)\n"
    text += "sweeps:\n  s: {vary: {rho: [0, 0.2, 0.5]}, outcomes: {b: a.beta.m1}}\n"
    found = evaluate(project(text), "s.highest.b", "--samples", 40)
    assert found["s.highest.b"]["mean"] == pytest.approx(2.4267, abs=1e-3)


def test_no_failure_region_gives_no_index(project, tunrisk):
    folder = project(limit_state({"x": "uniform(2, 3)", "y": "uniform(0, 1)"}, ["x - y"]))
    for reference, value in (("a.probability", 0), ("a.form", 0), ("a.beta.m1", None)):
        done = tunrisk("eval", folder, reference, "--json")
        assert json.loads(done.out) == {reference: value}
        assert "no failure region found" in done.err


@pytest.mark.parametrize(
    ("margin", "reference", "said"),
    [
        ("3 - abs(x)", "probability", "several design points"),
        ("2 - x + 256 * y**4", "probability", "FORM (0.0228) disagrees with simulation"),
        ("sqrt(x + 2) + 1", "probability", "m1 gives no number (NaN) with probability 0.02"),
        ("max(2 - x, 1 - y)", "beta.m1", "does not converge"),
        ("2 - x - 0.24 * y**2", "sorm.m1", "curves too sharply"),
        ("-1 - x**2", "form", "always fails"),
        pytest.param("7 - x" + " + 0 * y" * 900, "monte_carlo", "Monte Carlo gives 0", id="too rare"),
    ],
)
def test_doubts_are_warned_of(project, tunrisk, margin, reference, said):
    assert said in tunrisk("eval", project(limit_state(XY, [margin])), f"a.{reference}").err


def test_a_plain_problem_has_no_warning(project, tunrisk):
    assert tunrisk("eval", project(ANCHOR), "a.probability", "a.form", "a.sorm.pull_out").err == ""


def test_scatter_written_as_a_parameter_is_warned_of(project, warned, tunrisk):
    text = limit_state({"x": "normal(0, 1)", "y": "p"}, ["y - x"]) + "parameters:\n  p: normal(2, 1)\n  x: 3\n"
    said = warned(project(text))
    assert "at its mean: a distribution written elsewhere" in tunrisk("eval", project(text), "a.form").err
    assert "Parameter x has no effect on a" in said


@pytest.mark.parametrize(
    ("variables", "margin", "more", "line", "said"),
    [
        ({"x": "normal(4, -1)"}, "x", "", 4, "not -1"),
        ({"x": "2 * normal(4, 1)"}, "x", "", 4, "inside a formula"),
        ({"x": "3"}, "x", "", 4, "no variable of a scatters"),
        ({**XY, "z": "normal(x, 1)"}, "x", "", 4, "a name inside a"),
        (XY, "x - normal(1, 2)", "", 5, "holds a distribution"),
        (XY, "x < y", "", 5, "is a condition"),
        (XY, "x - z", "", 5, '"z"'),
        (XY, "log(x - 3)", "", 5, "gives no number with the variables at their medians"),
        (XY, "p", "let: {p: q, q: p + x}", 6, "depend on themselves"),
        (XY, "x", "let: {x: 1}", 6, "under both"),
        (XY, "x", "correlation: [[x, z, 0.5]]", 6, "not a variable"),
        (XY, "x", "correlation: [[x, y, 0.5], [y, x, 0.4]]", 6, "given twice"),
        (XY, "x", "correlation: [[x, y]]", 6, "a list such as"),
        (XY, "x", "correlation: 1.5", 6, "from -1 to 1"),
        ({**XY, "z": "normal(0, 1)"}, "x", "correlation: -0.6", 6, "not positive definite"),
        (XY, "x", "precision: 2", 6, "as in 2%"),
        ({f"x{n}": "normal(0, 1)" for n in range(limits.LIMIT_STATE_VARIABLES + 1)}, "x1", "", 4, "200 variables"),
    ],
)
def test_faults_are_refused_on_their_line(project, refused, variables, margin, more, line, said):
    errors = refused(project(limit_state(variables, [margin], more)))
    assert any(f"project.yaml:{line}:" in error and said in error for error in errors.splitlines()), errors


def test_too_many_modes_are_refused(project, refused):
    assert "100 modes" in refused(project(limit_state(XY, ["x"] * (limits.LIMIT_STATE_MODES + 1))))


def test_a_joint_that_cuts_the_opening_is_refused(project, refused):
    text = "use: [rock_joint]\nparameters: {joint_distance: 4}\n"
    text += "risks:\n  R: {probability: joint_shear.probability, consequence: severe}\n"
    assert "cuts the opening" in refused(project(text))


def test_the_page_sets_the_methods_side_by_side(project, report):
    done = report(project(ANCHOR))
    for page in (done.html, done.markdown):
        assert all(words in page for words in ("Monte Carlo", "SORM Tvedt", "Design point", "0.0786", "0.104"))


@pytest.mark.parametrize(
    ("margins", "more"),
    [
        (["5 + x**2"], ""),
        (["-1 - x**2", "1"], ""),
        (["max(2 - x, 1 - y)", "9"], ""),
        (["2 - x", "1 - y"], "system: parallel"),
    ],
)
def test_odd_surfaces_have_a_page(project, report, margins, more):
    markdown = report(project(limit_state(XY, margins, more))).markdown
    assert "Probability of failure" in markdown
    assert " nan" not in markdown
