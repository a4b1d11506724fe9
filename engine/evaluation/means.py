"""The mean of a result over its uncertain inputs: the same on every run, whatever samples the run asks for."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeVar, cast

import numpy as np

from ..knowledge.messages import Message, say
from ..knowledge.problems import KnowledgeError, Place, Problem
from ..values.arrays import Array, Indices, as_array
from ..values.kinds import Kind
from ..values.widened import FARTHEST, SLICES, Widened, by_slice
from .clipping import Clipped
from .linearity import Doubt, doubt_of, product_of
from .scope import Scope
from .trace import warnings_in

T = TypeVar("T")
Classes = Callable[[Array], Indices]
Work = Callable[[Scope], Sequence[Array]]

SURE = 3
"""How many standard errors bound a mean."""
TOLERANCE = 0.1
_SMALL = 1e-5
"""A chance below this is held to the error that this one is allowed."""
_REACHES, _FAR_ENOUGH = (FARTHEST, 3.9, 3.1, 2.3, 1.3), 3.9
_CERTAIN = Doubt()
_SUSPECTS, _THOROUGH = 12, 32_768
_CELLS = 20_000_000


class _Effort(NamedTuple):
    sizes: tuple[int, ...]
    error: float


_CHEAP, _DEAR = _Effort((1024, 4096, 32_768, 262_144), 0.01), _Effort((512, 512, 2048, 8192), TOLERANCE / SURE)


class Mean(NamedTuple):
    value: float
    error: float = 0.0
    """The standard error."""

    @property
    def bounds(self) -> Array:
        return as_array([self.value - SURE * self.error, self.value + SURE * self.error])

    def is_torn(self, classes: Classes) -> bool:
        """Whether its error could change its class."""
        low, high = classes(np.maximum(self.bounds, 0)) if self.error else (0, 0)
        return bool(low != high)


class Sample(NamedTuple):
    sampler: Widened
    results: Sequence[Array]
    weights: Array
    fault: Problem | None
    """What the inputs' tails ran into, if the sample had to stay clear of much of them."""
    clipped: Sequence[Problem] = ()

    def mean(self, values: Array) -> Mean:
        if not values.ndim or (values == values[0]).all():
            return Mean(float(values.flat[0]))
        mean = float(self.weights @ values)
        slices = by_slice(self.weights * (values - mean))  # they sum to 0
        return Mean(mean, math.sqrt(SLICES / (SLICES - 1) * (slices @ slices)))


def first_sample(scope: Scope, work: Work, doubt: Doubt, size: int | None = None) -> Sample:
    """Raises if even the middle of the inputs' distributions is refused."""
    size = size or (_DEAR if doubt.is_dear else _CHEAP).sizes[0]
    return _sample(scope, work, Widened(doubt.draws, size, _REACHES[0]), None)


def settled_sample(
    scope: Scope, work: Work, doubt: Doubt, *, is_chance: bool, classes: Classes | None = None
) -> Sample:
    """Grown and aimed until the first result's mean is known well enough, and lies in one of its `classes`."""
    effort, sample = _DEAR if doubt.is_dear else _CHEAP, first_sample(scope, work, doubt)
    if is_chance and not doubt.is_dear and len(doubt.draws) < 4 and not sample.results[0].any():
        sample = _sample(scope, work, replace(sample.sampler, size=_THOROUGH), sample.fault)  # for a narrow region
    for size in (size for size in effort.sizes[1:] if size >= sample.sampler.size):
        values = np.abs(sample.results[0])
        mean, sampler = sample.mean(sample.results[0]), sample.sampler
        # Among many inputs, a rare region is hit with next to no weight until the sample is aimed at it.
        is_seen = bool(sampler.aim) or len(sampler.keys) < 4 or values.max() < _SMALL
        size_of = max(abs(mean.value), _SMALL if is_chance and is_seen else 0)
        is_torn = classes is not None and not doubt.is_dear and mean.is_torn(classes)
        if not (mean.error > effort.error * size_of or is_torn) or size * len(sampler.keys) > _CELLS:
            break
        sample = _sample(scope, work, replace(sampler, size=size, aim=_aim(sample, values)), sample.fault)
    return sample


def _sample(scope: Scope, work: Work, sampler: Widened, fault: Problem | None) -> Sample:
    """Where the tails are refused, they are cut ever shorter; then each blameless input gets its own back."""
    reach = sampler.reach
    while isinstance(found := _attempt(scope, work, sampler), KnowledgeError):
        if sampler.reach == _REACHES[-1] or not found.problems:
            raise found
        sampler = replace(sampler, reach=_REACHES[_REACHES.index(sampler.reach) + 1], free=frozenset())
        fault = found.problems[0] if sampler.reach < _FAR_ENOUGH else None
    if fault and sampler.reach < reach and 1 < len(sampler.keys) <= _SUSPECTS:
        for key in sampler.keys:
            freer = _attempt(scope, work, replace(found.sampler, free=found.sampler.free | {key}))
            found = found if isinstance(freer, KnowledgeError) else freer
    return found._replace(fault=fault)


def _attempt(scope: Scope, work: Work, sampler: Widened) -> Sample | KnowledgeError:
    sampled = scope.sampled(sampler)
    try:
        results, step = sampled.aside(lambda: work(sampled))
    except KnowledgeError as error:
        return error
    clipped = [warning for warning in warnings_in([step]) if isinstance(warning, Clipped)]
    return Sample(sampler, results, sampler.weights(step.draws or ()), None, clipped)


def _aim(sample: Sample, values: Array) -> tuple[float, ...]:
    """The centre of where the mean comes from. Its weights are flattened until enough samples have a say."""
    share = sample.weights * values
    if not share.max() > 0:
        return ()
    for power in (1, 0.7, 0.5, 0.3, 0.15):
        say_of = (share / share.max()) ** power
        if say_of.sum() ** 2 > 15 * (say_of**2).sum():
            break
    sampler = sample.sampler
    return tuple(round(float(say_of @ sampler.normal(key).ravel() / say_of.sum()), 1) for key in sampler.keys)


def averaged(
    scope: Scope,
    work: Work,
    doubt: Doubt,
    place: Place,
    *,
    is_chance: bool,
    classes: Classes | None = None,
) -> Sample | None:
    """A settled sample, with a warning for whatever keeps it from being one. None if there can be none."""
    try:
        sample = settled_sample(scope, work, doubt, is_chance=is_chance, classes=classes)
    except KnowledgeError as error:
        if not error.problems:
            raise
        warning = say(
            "This is taken at its inputs' means, which can be far too low, because they cannot be sampled: {fault}",
            fault=str(error.problems[0]),
        )
        scope.warn(place, warning)
        return None
    for clipped in sample.clipped:
        scope.warn(clipped.place, cast("Message", clipped.message))
    if sample.fault:
        warning = say(
            "The value on this line is refused in the tails of its uncertain inputs, so means that depend on it stop "
            "at {reach:.1f} standard deviations and can be too low. Bound the distributions with low= and high=.",
            reach=sample.sampler.reach,
        )
        scope.warn(sample.fault.place, warning)
    return sample


def tell_mean(
    scope: Scope, what: str | Message, mean: Mean, at_means: Array, sample: Sample, kind: Kind, place: Place
) -> None:
    """Put both numbers in the derivation, named by `what`, and warn if the mean is not known to its tolerance."""
    scope.note(say("{what}: at the means of the uncertain inputs", what=what), at_means, kind)
    label = say(
        "{what}: mean over the uncertain inputs, from {count} samples, within {error}",
        what=what,
        count=sample.sampler.size,
        error=float(f"{SURE * mean.error:.1g}"),
    )
    scope.note(label, mean.value, kind)
    if SURE * mean.error > TOLERANCE * max(abs(mean.value), 10 * _SMALL if kind is Kind.PROBABILITY else 0):
        warning = say(
            "A mean over the uncertain inputs is known only roughly: it lies between {low} and {high}.",
            low=max(float(mean.bounds[0]), min(mean.value, 0.0)),
            high=float(mean.bounds[1]),
        )
        scope.warn(place, warning)


def with_doubt(scope: Scope, work: Callable[[], T]) -> tuple[T, Doubt]:
    """What `work` gives in a plain run, and the doubt of the product of all that it read."""
    result, steps = scope.gather(work)
    doubts = [doubt_of(step, scope.graph) for step in steps if step.draws]
    return result, product_of(doubts) if doubts else _CERTAIN


def mean_of(
    scope: Scope, work: Callable[[Scope], Array], place: Place, kind: Kind = Kind.PLAIN, *, is_product: bool = True
) -> Mean:
    """The mean of what `work` gives in a plain scope. `is_product` says that it only multiplies what it reads."""
    at_means, doubt = with_doubt(scope, lambda: work(scope))
    if not doubt.draws or (doubt.is_linear and is_product):
        return Mean(float(at_means))
    sample = averaged(scope, lambda sampled: [work(sampled)], doubt, place, is_chance=kind is Kind.PROBABILITY)
    if sample is None:
        return Mean(float(at_means))
    mean = sample.mean(sample.results[0])
    tell_mean(scope, say("score") if kind is Kind.SCORE else say("result"), mean, at_means, sample, kind, place)
    return mean
