import numpy as np
from pytest import approx

from tunrisk.engine.methods.ranking import ranks, shares


def test_ranks_and_shares_leave_out_what_is_missing():
    scores = np.array([0.3, np.nan, 0.1 + 0.2, 0.1, 0.9])
    assert ranks(scores) == approx([2, np.nan, 2, 4, 1], nan_ok=True)
    assert shares(scores) == approx(scores / 1.6, nan_ok=True)
    assert ranks(np.array([[1.0, 5], [2, 4]])).tolist() == [[2, 1], [1, 2]]


def test_scores_tie_within_the_tolerance():
    scores = np.array([0.1 * 3, 0.3, 0.3 + 1e-11])
    assert ranks(scores).tolist() == [1, 1, 1]
    assert ranks(scores, tolerance=1e-12).tolist() == [2, 2, 1]
