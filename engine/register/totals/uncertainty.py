"""The register under sampling: each row's band, the spread of the totals, and the inputs that matter most."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import chain

import numpy as np

from ...evaluation.contract.rating import Level, Rating
from ...evaluation.trace import warnings_in
from ...knowledge.problems import Problems
from ...values.arrays import Array
from ...values.frozen import frozen
from ...values.sampling import LatinHypercube, Spread, spread_of
from ..plan.choice import Plan
from ..rating.cells import MatrixRating
from ..rows import Row, Stage, host_scope, rate_again, starts_of
from ..situations import Situations
from .simulation import Simulation
from .strikes import Player
from .sums import Account, Part, stages_of
from .tornado import Tornado, tornado_of

Progress = Callable[[int, int], None]
"""Told how many steps are done, and of how many."""

_CURVE = np.linspace(0, 0.99, 100)


@frozen
class Band:
    probability: Spread | None
    score: Spread | None
    chances: Sequence[tuple[Level | None, float]]
    """Of being in each level that any sample reached, worst first. None is unrated."""


@frozen
class Total:
    mean: float
    """The sum of the rows' expected losses, which does not depend on the samples."""
    p50: float
    p80: float
    p90: float
    p95: float
    amounts: Array
    shares: Array
    """The S-curve: the chance that the total stays within each amount."""


@frozen
class Uncertainty:
    samples: int
    seed: int
    bands: Mapping[Stage, Band]
    totals: Mapping[Part, Mapping[str, Mapping[str, Total]]]
    """Then by scale, and by stage."""
    tornado: Tornado


def propagate(
    situations: Situations,
    rows: Sequence[Row],
    plan: Plan | None,
    accounts: Sequence[Account],
    sampler: LatinHypercube,
    problems: Problems,
    progress: Progress,
) -> Uncertainty:
    sampled, simulation, bands = situations.sampled(sampler), Simulation(sampler, problems), dict[Stage, Band]()
    starts = starts_of(rows)
    places: dict[str, list[Row]] = {}
    for row in rows:
        places.setdefault(row.section.key if row.section else "", []).append(row)

    def play(place: str) -> None:
        by_row = (_players(sampled, row, starts.get(row), plan, bands, problems) for row in places[place])
        simulation.play(place, list(chain.from_iterable(by_row)))

    steps: list[Callable[[], None]] = [*(partial(play, place) for place in places), simulation.finish]
    for done, work in enumerate(steps):
        progress(done, len(places) + 2)
        with problems.collect():
            sampled.scope().aside(work)
    tornado = tornado_of(situations, rows)
    progress(1, 1)
    totals = {
        account.part: {
            scale: {
                name: _total(mean, simulation.totals.get((account.part, scale, name))) for name, mean in means.items()
            }
            for scale, means in account.means.items()
        }
        for account in accounts
    }
    return Uncertainty(sampler.size, sampler.seed, bands, totals, tornado)


def _players(
    sampled: Situations, row: Row, start: float | None, plan: Plan | None, bands: dict[Stage, Band], problems: Problems
) -> Iterator[Player]:
    names: dict[Stage, list[str]] = {}
    for name, stage in stages_of(row, plan).items():
        names.setdefault(stage, []).append(name)
    for stage in names:
        rating, scope = stage.rating, host_scope(sampled, row.item, row.section, stage.controls)
        with problems.collect():
            if stage.trace.draws and not stage.needs:
                rating, trace = scope.aside(partial(rate_again, sampled, row, stage))
                problems.extend(warnings_in([trace]))
            if stage not in bands and stage in (row.initial, row.current, row.final):
                bands[stage] = _band(rating)
            if isinstance(rating, MatrixRating) and rating.chance and rating.losses and not row.item.is_closed:
                yield Player(row, names[stage], rating, scope, rating.chance, start)


def _band(rating: Rating) -> Band:
    counts = np.bincount(rating.position.ravel() + 1) / rating.position.size
    levels = [None, *rating.levels]
    chances = [(levels[at], float(counts[at])) for at in np.flatnonzero(counts)[::-1]]
    probability, score = (None if one is None else spread_of(one) for one in (rating.probability, rating.score))
    return Band(probability, score, chances)


def _total(mean: float, samples: Array | None) -> Total:
    ordered = np.zeros(1) if samples is None else np.sort(samples)
    shares = np.concatenate([(0.5, 0.8, 0.9, 0.95), _CURVE])
    points = np.interp(shares * (len(ordered) - 1), np.arange(len(ordered)), ordered)
    p50, p80, p90, p95 = map(float, points[:4])
    return Total(mean, p50, p80, p90, p95, points[4:], _CURVE)
