"""What a rule base does over its inputs' ranges: its gaps, its reach, and where it runs the wrong way."""

import math
from collections.abc import Sequence

import numpy as np

from ...values.arrays import Array, as_array
from ...values.frozen import frozen
from .inference import System, Variable

_OPERATIONS, _MOST_CASES, _FEWEST_CASES = 60_000_000, 20_000, 40
_NOISE = 1e-6
"""A change of less than this share of the output's range is none."""


@frozen
class Reversal:
    """One input rises a step, and the output moves against its trend."""

    variable: int
    case: tuple[float, ...]
    raised_to: float
    before: float
    after: float


@frozen
class Survey:
    """Of one output. The counts are over the rating steps."""

    cases: int
    is_sample: bool
    gaps: int
    gap: tuple[float, ...] | None
    """A case in which no rule fires. It may lie between the steps."""
    reach: tuple[float, float] | None
    rises: int
    reversals: int
    worst: Reversal | None


def steps_of(variable: Variable) -> Array:
    """The whole ratings of a scale such as 1 to 5 or 1 to 10. For any other range, its tenths."""
    span = variable.high - variable.low
    is_scale = variable.low == int(variable.low) and span == int(span) and 2 <= span <= 12
    return np.linspace(variable.low, variable.high, int(span) + 1 if is_scale else 11).round(12)


def _patterns(variable: Variable) -> Array:
    """One value for each way in which the terms can be at 0, at 1 or between. Whether a rule fires turns on that."""
    if not variable.shapes:
        return as_array([variable.low])
    corners = [x for shape in variable.shapes for x in shape.corners or () if variable.low < x < variable.high]
    points = np.unique([variable.low, variable.high, *corners, *variable.peaks])
    points = np.concatenate([steps_of(variable), (points[1:] + points[:-1]) / 2, points])
    degrees = variable.partition.degrees(points)
    kept = np.unique(np.ceil(degrees) + np.floor(degrees), axis=1, return_index=True)[1]
    return points[np.sort(kept)]


def _combinations(axes: Sequence[Array], most: int) -> tuple[Array, bool]:
    """A column for every combination or, if there are too many, for a seeded sample with the two extremes."""
    if math.prod(map(len, axes)) <= most:
        return np.stack(np.meshgrid(*axes, indexing="ij")).reshape(len(axes), -1), False
    random = np.random.default_rng(0)
    return as_array([[axis.min(), axis.max(), *random.choice(axis, most)] for axis in axes]), True


def _affordable(system: System, most: int) -> int:
    return min(max(_OPERATIONS // system.cost, _FEWEST_CASES), most)


def trial_cases(system: System, most: int) -> Array:
    """A column for each combination of the rating steps, or for a sample of them."""
    affordable = _affordable(system, most)
    return _combinations([steps_of(variable) for variable in system.inputs], affordable)[0][:, :affordable]


def survey(system: System, trends: Sequence[int]) -> list[Survey]:
    """`trends` has, for each input, 1 if the outputs should rise with it, -1 if fall, and 0 if either will do."""
    most = _affordable(system, _MOST_CASES)
    axes = [steps_of(variable) for variable in system.inputs]
    cases, is_sample = _combinations(axes, most)
    if is_sample:
        cases = cases[:, : max(_FEWEST_CASES, most // (1 + len(axes)))]
    scores = system.infer(cases)
    probes, probes_are_sample = _combinations([_patterns(variable) for variable in system.inputs], most)
    peaks, _ = _combinations([np.unique([one.low, one.high, *one.peaks]) for one in system.inputs], most // 4)
    tried = np.hstack([cases, probes, peaks])
    results = np.hstack([scores, system.infer(tried[:, cases.shape[1] :])])

    moves = []
    for at in (at for at, trend in enumerate(trends) if trend):
        can_rise = np.flatnonzero(cases[at] < axes[at][-1])
        raised = cases[:, can_rise]
        raised[at] = axes[at][axes[at].searchsorted(raised[at]) + 1]
        stride = math.prod(map(len, axes[at + 1 :]))
        moves.append((at, can_rise, raised[at], system.infer(raised) if is_sample else scores[:, can_rise + stride]))

    found = []
    for position, output in enumerate(system.outputs):
        rises, reversals, worst = 0, 0, None
        for at, can_rise, raised_to, after in moves:
            drops = (scores[position, can_rise] - after[position]) * trends[at]
            wrong = np.flatnonzero(drops > _NOISE * (output.high - output.low))
            rises, reversals = rises + len(drops), reversals + len(wrong)
            if len(wrong):
                move = wrong[drops[wrong].round(9).argmax()]
                if worst is None or drops[move] > abs(worst.before - worst.after) + 1e-9:
                    case, before = tuple(cases[:, can_rise[move]].tolist()), float(scores[position, can_rise[move]])
                    worst = Reversal(at, case, float(raised_to[move]), before, float(after[position, move]))
        missing = np.isnan(results[position])
        reached = results[position, ~missing]
        found.append(
            Survey(
                cases=cases.shape[1],
                is_sample=is_sample or probes_are_sample,
                gaps=int(missing[: cases.shape[1]].sum()),
                gap=tuple(tried[:, missing.argmax()].tolist()) if missing.any() else None,
                reach=(float(reached.min()), float(reached.max())) if reached.size else None,
                rises=rises,
                reversals=reversals,
                worst=worst,
            )
        )
    return found
