"""A curve against its lines: at the inputs' means, under their uncertainty, and at several values of a parameter."""

import math
from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from ... import limits
from ...evaluation.scope import Scope
from ...evaluation.trace import warnings_in
from ...knowledge.messages import say
from ...knowledge.problems import refusal
from ...methods.convolution import on_new_axis
from ...methods.societal_risk import Crowd, criterion_line
from ...values.arrays import Array, Flags, as_array
from ...values.frozen import frozen
from ...values.kinds import Kind
from ...values.sampling import LatinHypercube
from .accidents import Accident, frequencies, gather, most_deaths, shape_of, yearly
from .schema import Criterion, Curve

Verdict: TypeAlias = Literal["intolerable", "reducible", "above_negligible", "within_limits", "negligible"]
"""From the worst."""

SAMPLES = 500
"""Behind the chance that a verdict fails. They are the same on every run."""
MOST_DOSE_CASES = 20_000
_BLOCK = 4_000_000


class Standing(NamedTuple):
    ratio: Array
    """The greatest of the curve to the line."""
    worst: Array
    """The N at which it is so; 0 if the curve does not reach the line's range."""

    @property
    def is_met(self) -> Flags:
        return self.ratio <= 1 + 1e-9


@frozen(eq=False)
class Doubt:
    fails: Mapping[str, Flags]
    """For each criterion, in which samples the curve rises above it."""
    on_average: Mapping[str, float]
    """The greatest ratio of the samples' mean curve to each line."""
    low: Array
    high: Array
    """The 5% and 95% points of F(N), from N = 1."""


def constants(scope: Scope, curve: Curve, criterion: Criterion) -> tuple[Array, Array]:
    """For the whole tunnel."""
    kilometres = scope.value(curve.length, above=0) / 1000 if curve.length and criterion.per == "km" else 1
    return scope.value(criterion.c, Kind.FREQUENCY, above=0) * kilometres, scope.value(criterion.k, low=0, high=10)


def standings(scope: Scope, curve: Curve, accidents: Sequence[Accident]) -> dict[str, Standing]:
    for crowd in (one.crowd for one in accidents):
        cases, limit = math.prod(crowd.shape), limits.FN_CASES if isinstance(crowd, Crowd) else MOST_DOSE_CASES
        if cases > limit:
            raise refusal(
                curve.place_of("criteria"),
                f"a verdict needs the whole F-N curve, here for {cases:,} different cases; the limit is "
                f"{limit:,}. Use fewer samples, or ask for single points such as {curve.id}.at_least.10.",
            )
    lines = {str(name): (one, *constants(scope, curve, one)) for name, one in curve.criteria.items()}
    shape = np.broadcast_shapes(shape_of(accidents), *(part.shape for _, *parts in lines.values() for part in parts))
    found = dict.fromkeys(lines, Standing(np.zeros(shape), np.zeros(shape)))
    last, step = most_deaths(accidents), max(1, _BLOCK // math.prod(shape))
    for start in range(1, last + 1, step):
        counts = np.arange(start, min(start + step, last + 1))
        part = frequencies(accidents, counts, shape)
        for name, line in lines.items():
            old, new = found[name], _against(part, start, *line)
            found[name] = Standing(
                np.maximum(old.ratio, new.ratio), np.where(new.ratio > old.ratio, new.worst, old.worst)
            )
    return found


def _against(part: Array, start: int, criterion: Criterion, constant: Array, slope: Array) -> Standing:
    """`part` is the curve from N = `start` on."""
    counts = as_array(np.arange(start, start + len(part)))
    within = (counts >= criterion.first) & (counts <= (criterion.last or np.inf))
    if not within.any():
        return Standing(np.zeros(part.shape[1:]), np.zeros(part.shape[1:]))
    ratios = part[within] / criterion_line(constant, slope, on_new_axis(counts[within], part.shape[1:]))
    return Standing(as_array(ratios.max(axis=0)), as_array(counts[within][ratios.argmax(axis=0)]))


def doubt(scope: Scope, curve: Curve, certain: Sequence[Accident] | None) -> Doubt:
    """In a plain scope. `certain` is what `gather` gives there, if none of that is uncertain. Sampling may raise."""
    sampled = scope.sampled(LatinHypercube(SAMPLES))

    def read() -> tuple[list[Accident], dict[str, tuple[Array, Array]]]:
        return yearly(sampled, certain or gather(sampled, curve)), {
            str(name): constants(sampled, curve, one) for name, one in curve.criteria.items()
        }

    accidents, lines = sampled.aside(read)[0]
    found = frequencies(accidents, np.arange(1, most_deaths(accidents) + 1), (SAMPLES,), roughly=True)
    fails, on_average = {}, {}
    for name, criterion in curve.criteria.items():
        fails[str(name)] = ~_against(found, 1, criterion, *lines[name]).is_met
        on_average[str(name)] = float(
            _against(found.mean(axis=1), 1, criterion, *constants(scope, curve, criterion)).ratio
        )
    ordered = np.sort(found, axis=1)
    return Doubt(fails, on_average, ordered[:, SAMPLES // 20], ordered[:, -1 - SAMPLES // 20])


def swept(scope: Scope, curve: Curve) -> tuple[list[float], dict[str, Standing]]:
    """The values under `vary`, rising, and the standings at them, along a new first axis."""
    ((name, span),) = curve.vary.items()
    values = sorted(span.spread())
    if not scope.ndim:  # the design's own value belongs among them
        values = sorted({*values, float(scope.get(name))})
    inner = scope.under({name: scope.along(values)}, say("set by a sweep"), curve.place_of("vary"))
    found, step = scope.step(
        say("{name}, at {count} points", name=str(name), count=len(values)),
        lambda: standings(inner, curve, yearly(inner, gather(inner, curve))),
    )
    step.warnings, step.children = list(dict.fromkeys(warnings_in([step]))), []
    flat = scope.along(np.zeros(len(values)))
    return values, {key: Standing(one.ratio + flat, one.worst + flat) for key, one in found.items()}


def largest(values: Sequence[float], is_met: Flags) -> Array:
    """The greatest value up to which every one meets the line. NaN where the least does not."""
    count = np.logical_and.accumulate(is_met, axis=0).sum(axis=0)
    return as_array(as_array([np.nan, *values])[count])


def verdict_of(roles: Sequence[str], are_met: Sequence[bool]) -> Verdict | None:
    upper, lower = (
        [met for own, met in zip(roles, are_met, strict=True) if own == role] for role in ("limit", "negligible")
    )
    if not all(upper):
        return "intolerable"
    if not all(lower):
        return "reducible" if upper else "above_negligible"
    return "negligible" if lower else "within_limits" if upper else None
