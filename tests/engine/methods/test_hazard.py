import math
import tracemalloc

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.special import ndtr

from tunrisk.engine.methods.hazard import QUICK, HazardCurve, integrate


def power_law(k, levels=(1e-3, 100)):
    levels = np.array(levels, dtype=float)
    return HazardCurve(levels, 1e-4 * levels**-k)


@pytest.mark.parametrize("k", [1, 2.5, 4])
@pytest.mark.parametrize("beta", [0.001, 0.02, 0.2, 0.6])
def test_a_lognormal_under_a_power_law_has_a_closed_form(k, beta):
    """The rate is E[k0 C^-k] over the capacity C, and a lognormal's moment is median^-k exp(k^2 beta^2 / 2)."""
    found = integrate(power_law(k), lambda x: ndtr(np.log(x / 0.63) / beta))
    assert found.annual == pytest.approx(1e-4 * 0.63**-k * math.exp((k * beta) ** 2 / 2), rel=5e-5)


@pytest.mark.parametrize("limit", [*np.geomspace(0.0011, 90, 17), 0.3, 0.30001, 0.29999])
def test_a_step_gives_the_rate_at_its_limit(limit):
    found = integrate(power_law(3), lambda x: (x > limit) * 1.0)
    assert found.annual == pytest.approx(1e-4 * limit**-3, rel=1e-4)


def test_a_window_and_a_staircase():
    window = integrate(power_law(2), lambda x: ((x > 0.41) & (x < 0.46)) * 1.0)
    assert window.annual == pytest.approx(1e-4 * (0.41**-2 - 0.46**-2), rel=1e-4)
    stairs = integrate(power_law(2), lambda x: np.clip(np.floor(x / 0.17), 0, 5))
    assert stairs.annual == pytest.approx(sum(1e-4 * (0.17 * step) ** -2 for step in range(1, 6)), rel=1e-4)


def test_a_bent_curve_against_quadrature_with_no_more_levels_for_more_points():
    def outcome(x):
        return ndtr(np.log(x / 0.5) / 0.4)

    counts = []
    for points in (5, 300):
        levels = np.geomspace(0.02, 3, points)
        rates = 0.05 * np.exp(-9 * np.sqrt(levels))
        slopes = -np.diff(np.log(rates)) / np.diff(np.log(levels))
        pieces = [
            quad(lambda x, k, a, rate: outcome(x) * k * rate * (x / a) ** -k / x, a, b, (k, a, rate))[0]
            for a, b, k, rate in zip(levels, levels[1:], slopes, rates, strict=False)
        ]
        found = integrate(HazardCurve(levels, rates), outcome)
        assert found.annual == pytest.approx(sum(pieces) + outcome(3) * rates[-1], rel=1e-6)
        counts.append(found.levels)
    assert counts[0] == counts[1]


def test_the_parts_are_the_rates_within_each_band():
    found = integrate(power_law(2, (0.1, 1)), np.ones_like)
    assert found.edges.tolist() == [0.1, 0.15, 0.2, 0.3, 0.5, 0.7, 1]
    assert found.parts == pytest.approx([*-np.diff(1e-4 * found.edges**-2), 1e-4])


@pytest.mark.parametrize(("beta", "tolerance", "levels"), [(0.5, 2e-4, 80), (0.03, 2e-3, 500), (1e-9, 3e-2, 500)])
def test_each_of_many_samples_has_its_own_median_and_slope(beta, tolerance, levels):
    random = np.random.default_rng(1)
    median, k = random.lognormal(-0.5, 0.2, 10_000), random.uniform(2, 3, 10_000)
    ends = np.array([0.02, 20])
    tracemalloc.start()
    found = integrate(
        HazardCurve(ends, 1e-4 * ends[:, None] ** -k), lambda x: ndtr(np.log(x[:, None] / median) / beta), QUICK
    )
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    exact = 1e-4 * median**-k * np.exp((k * beta) ** 2 / 2)
    assert found.annual == pytest.approx(exact, rel=tolerance)
    assert found.annual.mean() == pytest.approx(exact.mean(), rel=2e-4)
    assert found.levels <= levels
    assert peak < 40e6


def test_noise_ends_at_the_limit_and_owns_up():
    random = np.random.default_rng(0)
    found = integrate(power_law(2, (0.1, 1)), lambda x: random.random(len(x)))
    assert found.levels <= 2500
    assert found.error > 0.02
