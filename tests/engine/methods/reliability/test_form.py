import numpy as np
import pytest
from scipy import stats

from tunrisk.engine.methods.reliability import systems
from tunrisk.engine.methods.reliability.form import design_points
from tunrisk.engine.methods.reliability.nataf import CorrelationError
from tunrisk.engine.methods.reliability.sensitivity import FirstOrder
from tunrisk.engine.methods.reliability.sorm import second_order

tail = stats.norm.sf


def first_order(space):
    return FirstOrder(space, design_points(space), np.array([0.6]))


@pytest.mark.parametrize(
    ("margin", "beta", "points"),
    [
        ("3 - x1 * x2", 6**0.5, 2),  # no gradient at the origin
        ("12.5 - abs(x1 * x2)", 5, 4),
        ("8 - x1**2 - x2", 7.75**0.5, None),  # a search from the origin ends on a saddle, at 8
        ("2.5 - x1 + 2 * x2**2", 2.5, 1),  # plain HL-RF swings ever wider
        ("x1 - 1", -1, 1),
        ("x1 + x2", 0, 1),
        ("100 - x1", 100, 1),
    ],
)
def test_finds_the_nearest_point(space, margin, beta, points):
    design = design_points(space(2, margin))
    assert design.beta[0, 0] == pytest.approx(beta, abs=1e-6)
    assert design.converged[0, 0]
    assert points in (None, np.isfinite(design.points[0, 0, :, 0]).sum())


def test_a_corner_is_found_and_is_not_called_converged(space):
    design = design_points(space(2, "max(2 - x1, 1 - x2)"))
    assert design.beta[0, 0] == pytest.approx(5**0.5, abs=2e-3)
    assert not design.converged[0, 0]


def test_many_cases_follow_a_design_point_that_changes_sides(space):
    shifts = np.linspace(-2, 2, 300)
    design = design_points(space(2, "3 - abs(x1 + a)", a=shifts))
    assert design.beta[:, 0] == pytest.approx(3 - np.abs(shifts), abs=1e-6)


def test_sorm_agrees_with_openturns(space):
    variables = [*["lognormal(120, 24)"] * 4, "lognormal(50, 10)", "lognormal(40, 8)"]
    problem = space(variables, "x1 + 2*x2 + 2*x3 + x4 - 5*x5 - 5*x6")
    design = design_points(problem)
    assert design.beta[0, 0] == pytest.approx(2.681613, abs=1e-5)
    assert np.ravel(second_order(problem, design, 0)) == pytest.approx([3.54870e-3, 3.55700e-3, 3.53390e-3], rel=1e-4)


def test_sorm_with_a_negative_index_corrects_the_safe_side(space):
    problem = space(2, "x1 - 2 - 0.1 * x2**2")
    assert second_order(problem, design_points(problem), 0).breitung == pytest.approx(1 - tail(2) / 1.4**0.5)


def test_nataf_has_the_closed_forms(space):
    def adjusted(variables):
        return space(variables, "x1", correlations={("x1", "x2"): 0.5}).factor[1, 0]

    assert adjusted(["uniform(0, 1)"] * 2) == pytest.approx(2 * np.sin(np.pi / 12), abs=1e-6)
    assert adjusted(["lognormal(1, 1)"] * 2) == pytest.approx(np.log(1.5) / np.log(2))
    assert adjusted(["normal(0, 1)", "uniform(0, 1)"]) == pytest.approx(0.5 * (np.pi / 3) ** 0.5)
    with pytest.raises(CorrelationError, match=r"between -0\.5 and 1"):
        _ = space(["lognormal(1, 1)"] * 2, "x1", correlations={("x1", "x2"): -0.6}).factor


def test_importance_under_correlation_does_not_depend_on_the_order(space):
    first = first_order(space(3, "9 - 2 * x1 - x2", correlations={("x1", "x2"): 0.6, ("x1", "x3"): 0.5}))
    assert first.importance[0] == pytest.approx([0.8, 0.2, 0], abs=1e-6)


@pytest.mark.parametrize("family", ["normal", "lognormal", "gumbel", "gamma", "weibull", "fisher", "beta"])
@pytest.mark.parametrize("parallel", [False, True])
def test_derivatives_are_those_of_the_probability(space, family, parallel):
    def at(mean, sd):
        variables = [f"{family}({mean}, {sd}{', 0, 30' * (family == 'beta')})", "lognormal(5, 2)"]
        margins = ["x1 - x2 - 2", "10 - x1 / 2 - x2"] if parallel else ["x1 - x2"]
        return first_order(space(variables, *margins, correlations={("x1", "x2"): 0.3}, parallel=parallel))

    by_mean = (at(10.05, 2).probability - at(9.95, 2).probability) / 0.1
    by_sd = (at(10, 2.05).probability - at(10, 1.95).probability) / 0.1
    assert at(10, 2).by_moment("x1", of_sd=False) == pytest.approx(by_mean, rel=0.02)
    assert at(10, 2).by_moment("x1", of_sd=True) == pytest.approx(by_sd, rel=0.02)


@pytest.mark.parametrize("rho", [-0.7, 0, 0.5, 0.99])
def test_two_modes_have_exact_ditlevsen_bounds(rho):
    beta, alpha = np.array([[1.0, 1.5]]), np.array([[[1, 0], [rho, (1 - rho**2) ** 0.5]]])
    both = stats.multivariate_normal(cov=[[1, rho], [rho, 1]]).cdf(-beta[0])
    either = tail(beta).sum() - both
    assert systems.all_of(beta, alpha) == pytest.approx(both, rel=2e-3)
    assert np.ravel(systems.ditlevsen_bounds(beta, alpha, False)) == pytest.approx([either] * 2, rel=1e-5)
    assert np.ravel(systems.ditlevsen_bounds(beta, alpha, True)) == pytest.approx([both] * 2, rel=2e-3)
    for parallel, exact in ((False, either), (True, both)):
        lower, upper = systems.first_order_bounds(beta, alpha, parallel)
        assert lower - 1e-6 <= exact <= upper + 1e-6
