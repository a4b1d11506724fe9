import itertools
import random

import pytest

from tunrisk.engine.methods.portfolio import best_set


@pytest.mark.parametrize("seed", range(25))
def test_agrees_with_trying_every_set(seed):
    luck = random.Random(seed)
    costs = [luck.choice([0, 1, 2, 3.5, 5]) for _ in range(9)]
    groups = {sum(1 << one for one in luck.sample(range(9), luck.randint(1, 4))) for _ in range(6)}
    gains = {
        group: {part: luck.uniform(-1, 9) if part else 0 for part in range(512) if part & group == part}
        for group in groups
    }
    affordable = [
        sum(taken << at for at, taken in enumerate(choice))
        for choice in itertools.product((0, 1), repeat=9)
        if sum(itertools.compress(costs, choice)) <= 8
    ]
    best = max(sum(table[members & group] for group, table in gains.items()) for members in affordable)
    choice, proven = best_set(costs, gains, 8)
    assert proven
    assert choice.members in affordable
    assert choice.gain == pytest.approx(best)
