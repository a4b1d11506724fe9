import numpy as np
import pytest
from scipy import stats

from tunrisk.engine.methods.convolution import Gaussian
from tunrisk.engine.methods.societal_risk import Crowd, Group, Route


def group(people, *routes):
    """A route is (share, escape mean, escape sd, smoke mean, smoke sd)."""
    arrays = [[np.asarray(number, dtype=float) for number in route] for route in routes]
    return Group(np.asarray(people, dtype=float), [Route(r[0], Gaussian(*r[1:3]), Gaussian(*r[3:])) for r in arrays])


def two_zones(people, escape):
    near = group(people, (0.6, escape, 30, 390, 40), (0.4, escape + 420, 70, 800, 80))
    return Crowd([near, group(2 * people, (1, escape + 300, 60, 800, 80))])


def test_with_fixed_smoke_the_deaths_are_binomial():
    crowd = Crowd([group(40, (1, 300, 30, 330, 0))])
    np.testing.assert_allclose(crowd.tail, stats.binom.sf(np.arange(41) - 1, 40, stats.norm.sf(1)), atol=2e-12)


@pytest.mark.parametrize("people", [1, 7, 2000])
def test_smoke_distributed_like_the_people_takes_any_place_in_their_order(people):
    """So every number of deaths, from none to all, is equally likely."""
    crowd = Crowd([group(people, (1, 300, 30, 300, 30))])
    np.testing.assert_allclose(crowd.tail, 1 - np.arange(people + 1) / (people + 1), rtol=1e-4)


def test_people_who_all_take_the_same_time_die_together():
    crowd = Crowd([group(3, (1, 300, 0, 390, 40)), group(5, (1, 700, 0, 800, 80))])
    expected = [1] + [stats.norm.cdf(-100 / 80)] * 5 + [stats.norm.cdf(-90 / 40)] * 3
    np.testing.assert_allclose(crowd.tail, expected, rtol=1e-8)


def test_the_mean_is_the_sum_of_the_individual_risks_even_for_part_of_a_person():
    risks = stats.norm.cdf([-90 / 50, -80 / np.hypot(70, 80), -200 / 100])
    expected = 20.3 * (0.6 * risks[0] + 0.4 * risks[1]) + 40.6 * risks[2]
    assert two_zones(20.3, 300).tail[1:].sum() == pytest.approx(expected, rel=1e-7)


def test_the_tail_matches_a_simulated_crowd():
    random = np.random.default_rng(3)
    z = random.standard_normal((40_000, 1))
    first = random.normal(300, 30, (40_000, 20)) > 390 + 40 * z
    second = random.normal(720, 70, (40_000, 20)) > 800 + 80 * z
    far = random.normal(600, 60, (40_000, 40)) > 800 + 80 * z
    deaths = np.where(random.random((40_000, 20)) < 0.6, first, second).sum(axis=1) + far.sum(axis=1)
    np.testing.assert_allclose(two_zones(20, 300).tail, (deaths[:, None] >= np.arange(61)).mean(axis=0), atol=0.006)


def test_certain_deaths_shift_the_distribution():
    crowd = Crowd([group(2.25), group(1, (1, 300, 30, 300, 30))])
    np.testing.assert_allclose(crowd.tail, [1, 1, 1, 1 - 0.75 * 0.5, 0.25 * 0.5])
    assert [Crowd([group(2.25)]).at_least(count) for count in (2, 3, 4)] == [1, 0.25, 0]


def test_each_case_of_an_array_is_its_own_crowd():
    people, escapes = np.array([3, 10.5, 20]), np.array([[250.0], [400]])
    together = two_zones(people, escapes).at_least(5)
    apart = [[two_zones(count, escape).at_least(5) for count in people] for escape in escapes[:, 0]]
    np.testing.assert_allclose(together, apart, rtol=1e-5)


@pytest.mark.parametrize("count", [1, 2, 10, 50])
def test_the_approximation_for_many_cases_is_near_the_exact_chance(count):
    random = np.random.default_rng(count)
    people, escapes = random.uniform(5, 80, 40), random.uniform(200, 500, 40)
    crowd = two_zones(people, escapes)
    assert crowd.is_approximated
    np.testing.assert_allclose(crowd.at_least(count), crowd.tail[count], rtol=0.05, atol=1e-8)


def test_the_approximation_copes_with_fixed_times():
    escapes = np.linspace(280, 420, 40)
    together = Crowd([group(30, (1, escapes, 0, 390, 40))]).at_least(10)
    np.testing.assert_allclose(together, stats.norm.cdf(escapes, 390, 40), rtol=0.05)
    apart = Crowd([group(30, (1, escapes, 40, 390, 0))]).at_least(10)
    np.testing.assert_allclose(apart, stats.binom.sf(9, 30, stats.norm.sf(390, escapes, 40)), rtol=0.05, atol=1e-9)
