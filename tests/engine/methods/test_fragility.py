import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, stats

from tunrisk.engine.methods.fragility import Family, Lognormal, maximum_likelihood, nearest_lognormal, state_chances


def lognormal(median, beta):
    return Lognormal(np.asarray(median, dtype=float), np.asarray(beta, dtype=float))


@given(st.lists(st.tuples(st.floats(0.05, 5), st.floats(0.05, 2)), min_size=1, max_size=5))
def test_states_are_never_negative_however_the_curves_cross(curves):
    family = Family({str(at): lognormal(*curve) for at, curve in enumerate(curves)})
    exceedance, _ = family.exceedance(np.append(0, np.geomspace(1e-3, 100, 60)))
    chances = np.array(list(state_chances(exceedance).values()))
    assert chances.min() >= 0
    assert chances.sum(0) == pytest.approx(exceedance["0"])


def test_moments_become_a_median_and_a_beta():
    curve = Lognormal.from_moments(0.16, 0.104)
    assert stats.lognorm(curve.beta, scale=curve.median).stats() == pytest.approx((0.16, 0.104**2))


@pytest.mark.parametrize("other", [(0.5, 0.6), (1.5, 0.2), (8, 0.1)])
def test_the_nearest_lognormal_agrees_with_scipy(other):
    weights = np.array([0.2, 0.45, 1])

    def mixture(x, weight=weights):
        return weight * lognormal(0.4, 0.3)(x) + (1 - weight) * lognormal(*other)(x)

    fitted, gap = nearest_lognormal(mixture, np.full(3, 0.03), np.full(3, 30.0))
    x = np.geomspace(0.03, 30, 121)
    for at, weight in enumerate(weights):
        best = optimize.least_squares(
            lambda p, w: lognormal(*p)(x) - mixture(x, w),
            (1, 1),
            args=(weight,),
            bounds=(0.01, 20),
            ftol=1e-14,
            xtol=1e-14,
            gtol=1e-14,
        )
        assert (fitted.median[at], fitted.beta[at]) == pytest.approx(best.x, rel=1e-4)
        assert gap[at] == pytest.approx(np.abs(best.fun).max(), abs=1e-4)


def test_two_intensities_are_fitted_exactly():
    """With as many parameters as groups, the curve passes through the observed shares."""
    found = maximum_likelihood(np.array([0.2, 0.2, 0.6, 0.6]), np.array([0, 1, 0, 1]), np.array([90.0, 10, 30, 70]))
    assert lognormal(found.medians[0], found.beta)(np.array([0.2, 0.6])) == pytest.approx([0.1, 0.7])


def test_the_fit_and_its_errors_agree_with_a_general_optimiser():
    random = np.random.default_rng(3)
    x = random.lognormal(-0.7, 0.7, 2000)
    states = np.searchsorted([0.3, 0.6, 1.1], x * random.lognormal(0, 0.5, 2000))

    def misfit(p):
        exceed = np.column_stack([np.ones(2000), stats.norm.cdf(np.log(x[:, None] / p[:3]) / p[3]), np.zeros(2000)])
        return -np.log(-np.diff(exceed)[np.arange(2000), states]).sum()

    best = optimize.minimize(misfit, [0.3, 0.6, 1.1, 0.5], method="Nelder-Mead", options={"xatol": 1e-7}).x
    found = maximum_likelihood(x, states, np.ones(2000))
    assert [*found.medians, found.beta] == pytest.approx(best, rel=1e-5)
    steps = np.eye(4) * 1e-4
    hessian = [
        [misfit(best + a + b) - misfit(best + a - b) - misfit(best - a + b) + misfit(best - a - b) for a in steps]
        for b in steps
    ]
    errors = np.sqrt(np.diag(np.linalg.inv(np.array(hessian) / 4e-8)))
    assert [*found.median_errors, found.beta_error] == pytest.approx(errors, rel=0.03)


@pytest.mark.parametrize(
    ("x", "states", "words"),
    [
        ([0.1, 0.2, 0.5, 0.6], [0, 0, 1, 1], "do not overlap"),
        ([0.3, 0.3], [0, 1], "one intensity"),
        ([0.1, 0.2, 0.3, 0.5, 0.6], [1, 0, 1, 0, 0], "does not rise"),
        ([0.1, 0.2, 0.5, 0.6], [1, 1, 0, 0], "does not rise"),
    ],
)
def test_cases_that_fix_no_curve_are_refused(x, states, words):
    with pytest.raises(ValueError, match=words):
        maximum_likelihood(np.array(x), np.array(states), np.ones(len(x)))
