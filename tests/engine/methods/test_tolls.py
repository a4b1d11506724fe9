import numpy as np
import pytest
from scipy import stats

from tunrisk.engine.methods.tolls import Exposed, Toll


def toll(*groups):
    return Toll([Exposed(np.asarray(people, float), np.asarray(chance, float)) for people, chance in groups])


@pytest.mark.parametrize(("people", "chance"), [(40, 0.3), (6000, 1e-4), (6000, 0.5), (7, 1), (7, 0)])
def test_one_group_is_binomial(people, chance):
    found = toll((people, chance))
    counts = np.arange(found.most + 3)
    expected = stats.binom(people, chance).sf(counts - 1)
    assert [found.at_least(count) for count in counts] == pytest.approx(expected, rel=1e-7, abs=1.1e-12)


def test_groups_add_and_part_of_a_person_is_a_chance():
    masses = np.convolve(np.convolve(stats.binom(5, 0.2).pmf(range(6)), [0.9, 0.1]), stats.binom(3, 0.7).pmf(range(4)))
    assert toll((5.5, 0.2), (3, 0.7)).tail == pytest.approx(np.cumsum(masses[::-1])[::-1])


@pytest.mark.parametrize("others", [(), ((2, 0.5),)])
def test_many_cases_give_what_each_does_alone(others):
    people, chances = [3.5, 80, 0.4, 500], [0.9, 0.1, 1, 0]
    alone = [float(toll(case, *others).at_least(4)) for case in zip(people, chances, strict=True)]
    assert toll((people, chances), *others).at_least(4) == pytest.approx(alone)
