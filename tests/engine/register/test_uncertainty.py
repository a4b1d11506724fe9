import pytest
from scipy import stats

PROJECT = """
exposure_years: 2
parameters:
  wide: uniform(0, 0.1)
  narrow: uniform(0.9, 1.1)
  unused: uniform(0, 100)
controls:
  tenth: {factor: 0.1}
risks:
  A: {probability: wide, consequence: severe, consequences: {cost: 100 * narrow}, controls: [tenth]}
  B: {frequency: 3, consequences: {delay: 1}}
"""


@pytest.fixture
def done(project, report):
    return report(project(PROJECT), "--samples", 20_000, "--seed", 3)


def test_bands_and_the_chance_of_each_level(done):
    band = done.rows["A"]["band"]
    assert (band["probability"]["p05"], band["probability"]["p95"]) == pytest.approx((0.005, 0.095), rel=0.01)
    assert band["levels"] == pytest.approx({"unacceptable": 0.97, "unwanted": 0.03}, abs=1e-3)
    assert done.rows["A"]["residual"]["band"]["levels"] == pytest.approx(
        {"unacceptable": 0.7, "unwanted": 0.3}, abs=1e-3
    )


def test_a_frequency_totals_as_a_poisson_count(done):
    total = done.data["uncertainty"]["totals"]["delay"]["initial"]
    assert [total[key] for key in ("p50", "p80", "p95")] == stats.poisson(6).ppf([0.5, 0.8, 0.95]).tolist()
    assert total["mean"] == pytest.approx(6)


def test_a_probability_totals_as_one_strike_or_none(done):
    totals = done.data["uncertainty"]["totals"]["cost"]
    assert (totals["initial"]["p80"], totals["initial"]["mean"]) == (0, pytest.approx(5))
    assert totals["residual"]["mean"] == pytest.approx(0.5)


def test_the_tornado_ranks_the_inputs_that_matter(done):
    swings = [(one["input"], one["at_p05"], one["at_p95"]) for one in done.data["uncertainty"]["tornado"]]
    assert swings == [
        ("wide", pytest.approx(0.05), pytest.approx(0.95)),
        ("narrow", pytest.approx(0.455), pytest.approx(0.545)),
    ]
