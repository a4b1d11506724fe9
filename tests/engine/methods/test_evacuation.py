import numpy as np
import pytest
from scipy import integrate, stats

from tunrisk.engine.methods import evacuation
from tunrisk.engine.methods.evacuation import Time, is_ahead, shares_of_nearest
from tunrisk.engine.values.formula import formula


def death_probability(escape, smoke):
    return evacuation.death_probability(escape - smoke)


def time(*parts, **names):
    total = Time()
    for part in map(formula, parts):
        total += Time.of(part.distribution(names.get) if part.is_distribution else part.evaluate(names.get))
    return total


def test_normals_have_the_closed_form():
    death = death_probability(time("normal(200, 18)", "normal(90, 24)", "8"), time("normal(388, 40)"))
    assert death == pytest.approx(stats.norm.cdf(-90 / 50), rel=1e-12)


def test_cv_scatters_only_the_plain_numbers():
    escape = time("100", "200", "normal(50, 40)").scattered(np.array(0.1))
    assert death_probability(escape, time("400")) == pytest.approx(stats.norm.sf(1), rel=1e-12)


def test_without_scatter_a_dead_heat_is_a_death():
    assert death_probability(time("t", t=np.array([99.0, 100, 101])), time("100")).tolist() == [0, 1, 1]


@pytest.mark.parametrize("smoke_median", [200, 300, 900, 3000])
@pytest.mark.parametrize("factors", [(1.5, 1.5), (1.01, 2), (2, 1.001)])
def test_two_lognormals_have_a_normal_log_ratio(smoke_median, factors):
    escape = time(f"lognormal(median=300, error_factor={factors[0]})")
    smoke = time(f"lognormal(median={smoke_median}, error_factor={factors[1]})")
    spread = np.hypot(*np.log(factors)) / stats.norm.ppf(0.95)
    expected = stats.norm.cdf(np.log(300 / smoke_median) / spread)
    assert death_probability(escape, smoke) == pytest.approx(expected, rel=1e-4, abs=1e-14)


@pytest.mark.parametrize(
    ("escape", "smoke", "expected"),
    [
        (["exponential(100)"], ["exponential(300)"], 100 / 400),
        (["uniform(100, 300)"], ["uniform(200, 600)"], 100**2 / 2 / (200 * 400)),
        (["uniform(100, 200)"], ["uniform(200, 600)"], 0),
        (["exponential(100)", "50"], ["250"], np.exp(-2)),
        (["200"], ["uniform(100, 500)"], 0.25),
        (["triangular(0, 100, 200)"], ["uniform(0, 400)"], 100 / 400),
        (["exponential(50)"] * 3, ["600"], stats.gamma.sf(600, 3, scale=50)),
        (["exponential(50)"] * 3, ["exponential(200)"], 1 - 0.8**3),
        (["uniform(0, 100)"] * 3, ["250"], 0.5**3 / 6),
        (["exponential(50)", "normal(200, 20)"], ["normal(400, 15)"], stats.exponnorm.sf(200, 2, scale=25)),
    ],
)
def test_quadrature_matches_closed_forms(escape, smoke, expected):
    tolerance = 3e-4 if len(escape) > 2 else 1e-6
    assert death_probability(time(*escape), time(*smoke)) == pytest.approx(expected, rel=tolerance, abs=1e-14)


def test_three_scattered_times_and_a_normal_match_an_integral():
    escape, smoke = time("exponential(40)", "exponential(40)", "normal(200, 30)"), time("uniform(300, 500)")
    late = integrate.dblquad(
        lambda x, s: stats.norm.sf(s - x, 200, 30) * x * np.exp(-x / 40) / 1600 / 200, 300, 500, 0, 1200, epsabs=1e-5
    )
    assert death_probability(escape, smoke) == pytest.approx(late[0], rel=1e-4)


def test_parameters_broadcast():
    scale, limit = np.array([30.0, 50, 80]), np.array([[200.0], [400]])
    death = death_probability(time(*["exponential(s)"] * 3, s=scale), time("t", t=limit))
    np.testing.assert_allclose(death, stats.gamma.sf(limit, 3, scale=scale), rtol=3e-4)


def test_many_cases_take_a_coarser_table():
    scale = np.linspace(30, 80, 70)
    death = death_probability(time(*["exponential(s)"] * 3, s=scale), time("400"))
    np.testing.assert_allclose(death, stats.gamma.sf(400, 3, scale=scale), rtol=5e-3)


def test_people_walk_away_from_the_fire():
    exits = np.array([-300.0, -50, 50, 100, 300])
    assert is_ahead(np.array(100.0), exits).tolist() == [0, 0, 0, 1, 1]
    assert is_ahead(np.array(-100.0), exits).tolist() == [1, 0, 0, 0, 0]


def test_equally_near_exits_share_the_people():
    assert shares_of_nearest(np.array([10.0, 50, 50, 90]), np.array([0, 1, 1, 1])) == [0, 0.5, 0.5, 0]
