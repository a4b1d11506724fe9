import numpy as np
import pytest
from scipy import integrate, stats

from tunrisk.engine.methods import bayes


def jeffreys(counts):
    pairs = ((counts.seen_with, counts.cases_with), (counts.seen_without, counts.cases_without))
    return [stats.beta(seen + 0.5, cases - seen + 0.5) for seen, cases in pairs]


def test_posterior_is_bayes_theorem():
    ratio = bayes.likelihood_ratio(bayes.Counts(15, 9, 20, 60))
    assert bayes.posterior(0.02, ratio) == pytest.approx(0.02 * 0.75 / (0.02 * 0.75 + 0.98 * 0.15))
    assert bayes.posterior([0, 1], ratio).tolist() == [0, 1]


@pytest.mark.parametrize(
    ("counts", "ratio"),
    [((4, 0, 9, 19), (4.5 / 10) / (0.5 / 20)), ((0, 4, 9, 19), (0.5 / 10) / (4.5 / 20)), ((0, 0, 9, 19), 1)],
)
def test_a_zero_count_gives_neither_certainty_nor_impossibility(counts, ratio):
    assert bayes.likelihood_ratio(bayes.Counts(*counts)) == pytest.approx(ratio)


@pytest.mark.parametrize("counts", [(30, 16, 47, 40), (3, 0, 5, 8), (0, 2, 3, 2), (9, 5, 9, 5), (4000, 90, 9000, 1000)])
@pytest.mark.parametrize("share", [0.05, 0.95])
def test_the_interval_matches_the_integral_over_both_betas(counts, share):
    counts = bayes.Counts(*counts)
    upper, lower = jeffreys(counts)
    ratio = bayes.ratio_belief(counts).quantile(share)
    middles = (np.arange(4000) + 0.5) / 4000
    assert integrate.trapezoid(upper.cdf(ratio * lower.ppf(middles)), middles) == pytest.approx(share, abs=0.001)


def test_rank_chances_match_simulation():
    counts = [bayes.Counts(*pair, 47, 40) for pair in ((30, 16), (36, 26), (7, 16), (6, 18))]
    random = np.random.default_rng(1)
    draws = np.array([np.divide(*(beta.rvs(100_000, random_state=random) for beta in jeffreys(one))) for one in counts])
    places = (draws[None] > draws[:, None]).sum(axis=1)
    beliefs = [bayes.ratio_belief(one) for one in counts]
    expected = [np.bincount(row, minlength=4) / row.size for row in places]
    np.testing.assert_allclose(bayes.rank_chances(beliefs), expected, atol=0.005)
    assert bayes.chance_above(beliefs[0], beliefs[1]) == pytest.approx((draws[0] > draws[1]).mean(), abs=0.005)
