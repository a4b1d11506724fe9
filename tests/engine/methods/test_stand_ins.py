import numpy as np
import pytest

from tunrisk.engine.methods.stand_ins import stand_ins


def test_equal_cases_are_worked_out_once():
    inputs = np.array([[3.0, 1, 3, 2, 1], [7, 7, 7, 7, 7]])
    few = stand_ins(inputs, 3)
    assert (few.is_exact, few.chosen.size) == (True, 3)
    assert few.spread(10 * inputs[0, few.chosen]).tolist() == [30, 10, 30, 20, 10]


def test_with_one_input_the_rest_lie_on_a_broken_line():
    x = np.random.default_rng(0).normal(size=300)
    few = stand_ins(np.stack([x, 2 * x + 1]), 12)
    known = np.sort(x[few.chosen])
    assert known.size == 12
    assert few.spread(np.exp(x[few.chosen])) == pytest.approx(np.interp(x, known, np.exp(known)))
