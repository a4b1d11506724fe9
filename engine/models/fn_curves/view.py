"""What the register shows of an F-N curve."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...evaluation.scope import Scope
from ...knowledge.messages import Title
from ...methods.societal_risk import criterion_line
from ...values.arrays import as_array
from ...values.frozen import frozen
from ..outcomes import caption
from .assessment import Assessment
from .judging import Doubt, Standing, Verdict, constants, largest
from .schema import Criterion, Curve


@frozen
class Line:
    title: Title
    criterion: Criterion
    applies: bool
    c: float
    k: float
    counts: Sequence[int]
    frequencies: Sequence[float]
    """For the whole tunnel."""
    ratio: float
    worst: int | None
    """The N at which the curve is highest against the line."""
    met: bool
    fails: float | None
    """The share of samples in which the curve rises above it. None if nothing is uncertain."""


class Uncertain(NamedTuple):
    samples: int
    verdicts: Sequence[tuple[Verdict, float]]
    """The share of samples that has each, from the worst."""
    fails: float
    """The share in which the verdict is worse than at the means."""
    low: Sequence[float]
    high: Sequence[float]


class Swept(NamedTuple):
    line: Line
    ratios: Sequence[float]
    are_met: Sequence[bool]
    largest: float | None
    """The value up to which all meet the line."""


class Variation(NamedTuple):
    title: Title
    unit: Title | None
    now: float
    values: Sequence[float]
    lines: Sequence[Swept]


@frozen
class FnCurveView:
    counts: Sequence[int]
    frequencies: Sequence[float]
    listed: Sequence[tuple[int, float]]
    annual_deaths: float
    length: float | None
    lines: Sequence[Line]
    verdict: Verdict | None
    has_fixed_deaths: bool
    uncertain: Uncertain | None
    variation: Variation | None
    assessment: Assessment | None


def line_of(scope: Scope, curve: Curve, name: str, standing: Standing, doubt: Doubt | None, most: int) -> Line:
    criterion = next(one for key, one in curve.criteria.items() if key == name)
    ends = [criterion.first, criterion.last or max(10 ** math.ceil(math.log10(most + 1)), 10 * criterion.first)]
    constant, slope = constants(scope, curve, criterion)
    return Line(
        criterion.title or Title(name),
        criterion,
        bool(scope.value(criterion.applies)) if criterion.applies else True,
        float(scope.value(criterion.c)),
        float(slope),
        ends,
        criterion_line(constant, slope, as_array(ends)).tolist(),
        float(standing.ratio),
        int(standing.worst) or None,
        bool(standing.is_met),
        float(doubt.fails[name].mean()) if doubt else None,
    )


def variation_of(
    scope: Scope, curve: Curve, lines: Mapping[str, Line], values: Sequence[float], found: Mapping[str, Standing]
) -> Variation:
    (name,) = curve.vary
    swept = []
    for key, standing in found.items():
        most = float(largest(values, standing.is_met))
        ratios, are_met = standing.ratio.tolist(), standing.is_met.tolist()
        swept.append(Swept(lines[key], ratios, are_met, None if np.isnan(most) else most))
    return Variation(*caption(scope, name), float(scope.get(name)), values, swept)
