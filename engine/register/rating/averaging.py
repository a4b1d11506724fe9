"""A row's numbers as means over its uncertain inputs. Whatever is linear in them is exact, and takes no samples."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import TypeVar

import numpy as np

from ...evaluation.linearity import Doubt, product_of
from ...evaluation.means import Classes, Mean, Sample, averaged, first_sample, tell_mean, with_doubt
from ...evaluation.scope import Scope
from ...knowledge.messages import say
from ...knowledge.problems import Problem
from ...values.arrays import Array, as_array
from ...values.frozen import frozen
from ...values.kinds import Kind
from .chances import Chance, Shape
from .recipes import Recipe
from .shaking import has_shaking, within_row

T = TypeVar("T")


@frozen(eq=False, slots=True)
class Odds:
    """The means of a row's chance."""

    probability: Mean
    frequency: float | None
    occurrences: float
    at_means: Chance
    doubt: Doubt
    square: float | None
    """The mean of the probability's square, if it is known."""


def odds_of(scope: Scope, recipe: Recipe) -> Odds:
    chance, doubt = _with_doubt(scope, recipe, lambda: recipe.chance(scope))
    if chance.units != 1 and scope.graph.knowledge.derived(has_shaking):
        profile = scope.aside(lambda: recipe.profile(scope))[0]
        if profile and (clustering := within_row(profile, as_array(1))) != 1:
            scope.note(
                say("one arrival of {id} strikes it all at once; factor on the rate", id=profile.trigger), clustering
            )
            chance = replace(chance, clustering=clustering)
    probability, occurrences = float(chance.probability), float(chance.occurrences)
    frequency = None if chance.frequency is None else float(chance.frequency)
    if frequency is not None:
        scope.note(say("chance over the exposure period, 1 - exp(-f t)"), probability, Kind.PROBABILITY)
    plain = Odds(Mean(probability), frequency, occurrences, chance, doubt, None if doubt.draws else probability**2)
    if not doubt.draws or (doubt.is_linear and chance.shape is Shape.ONCE):
        return plain

    def work(sampled: Scope) -> list[Array]:
        found = recipe.chance(sampled, chance.clustering)
        return [found.probability, found.occurrences, found.number * found.units]

    matrix = scope.graph.knowledge.matrix
    sample = averaged(scope, work, doubt, recipe.place, is_chance=True, classes=matrix.likelihood_of)
    if sample is None:
        return plain
    mean, counted, rate = map(sample.mean, sample.results)
    if doubt.is_linear and chance.shape in (Shape.EACH, Shape.YEARLY):
        counted, rate = Mean(occurrences), Mean(frequency or 0)
        shortfall = sample.mean(sample.results[1] - sample.results[0])
        if shortfall.error < mean.error and shortfall.value < occurrences:  # the count is exact, and nearly the chance
            mean = Mean(occurrences - shortfall.value, shortfall.error)
    mean = mean._replace(value=min(mean.value, 1.0))
    tell_mean(scope, say("probability"), mean, chance.probability, sample, Kind.PROBABILITY, recipe.place)
    warn_if_torn(scope, recipe, mean, matrix.likelihood_of)
    square = sample.mean(sample.results[0] ** 2).value
    return Odds(mean, None if frequency is None else rate.value, counted.value, chance, doubt, square)


def amounts_of(scope: Scope, recipe: Recipe, odds: Odds | None) -> Mapping[str, float]:
    """The mean of one occurrence. Where the chance rests on the same inputs, the likelier cases weigh more."""
    return {scale: _amount(scope, recipe, odds, scale) for scale in recipe.stated.amounts}


def _amount(scope: Scope, recipe: Recipe, odds: Odds | None, scale: str) -> float:
    at_means, doubt = _with_doubt(scope, recipe, lambda: recipe.amount(scope, scale))
    is_tied = odds is not None and odds.occurrences > 0 and doubt.meets(odds.doubt)
    if not is_tied and doubt.is_linear:
        return float(at_means)

    def work(sampled: Scope) -> list[Array]:
        count = recipe.chance(sampled).occurrences if is_tied else as_array(1)
        return [recipe.amount(sampled, scale) * count, count]

    place = recipe.stated.amounts[scale].value.place
    sample = averaged(
        scope, work, product_of((odds.doubt, doubt)) if odds and is_tied else doubt, place, is_chance=False
    )
    if sample is None or (mean := _per_occurrence(sample)) is None:
        return float(at_means)
    tell_mean(scope, say("{scale}, when it happens", scale=scale), mean, at_means, sample, Kind.PLAIN, place)
    if _rests_on_extremes(sample):
        warning = say(
            "Over a third of the mean of {value} comes from its most extreme cases, one in a thousand, as when it is "
            "divided by something that can be near 0. Check the bounds of its uncertain inputs.",
            value=recipe.stated.amounts[scale].value.name,
        )
        scope.warn(place, warning)
    warn_if_torn(scope, recipe, mean, partial(scope.graph.knowledge.matrix.consequence_of, scale))
    return mean.value


def _per_occurrence(sample: Sample) -> Mean | None:
    loss, count = sample.results
    if not (occurrences := sample.mean(count).value):
        return None
    amount = sample.mean(loss).value / occurrences
    return Mean(amount, sample.mean(loss - amount * count).error / occurrences)


def _rests_on_extremes(sample: Sample) -> bool:
    loss, count = (one * sample.weights for one in sample.results)
    order = np.argsort(-loss / np.where(count > 0, count, 1))
    extremes = order[np.cumsum(count[order]) <= count.sum() / 1000]
    return bool(loss[extremes].sum() > loss.sum() / 3)


def strays_of(scope: Scope, recipe: Recipe) -> list[Problem]:
    """Where a number that is linear, and so was never sampled, reaches impossible values in the tails."""

    def chance(scope: Scope) -> Array:
        return recipe.chance(scope).number

    works = [partial(recipe.amount, scale=scale) for scale in recipe.stated.amounts]
    found = []
    for work in (*works, *([chance] if recipe.stated.chance else ())):
        doubt = scope.aside(partial(_with_doubt, scope, recipe, partial(work, scope)))[0][1]
        if doubt.draws and doubt.is_linear:
            clipped = first_sample(scope, lambda sampled: [work(sampled)], doubt).clipped  # noqa: B023
            found += [Problem(one.place, one.message, is_error=False) for one in clipped]
    return found


def _with_doubt(scope: Scope, recipe: Recipe, work: Callable[[], T]) -> tuple[T, Doubt]:
    """An uncertain period is set as a number, so no formula shows how the result bends with it."""
    result, doubt = with_doubt(scope, work)
    if doubt.draws and recipe.period and scope.aside(partial(recipe.within, scope))[1].draws:
        return result, doubt._replace(is_linear=False)
    return result, doubt


def warn_if_torn(scope: Scope, recipe: Recipe, mean: Mean, classes: Classes) -> None:
    if mean.is_torn(classes):
        warning = say(
            "A mean of risk {id} lies so near the bound between two classes that its sampling error could change the "
            "class. Take the worse of the two.",
            id=recipe.id,
        )
        scope.warn(recipe.place, warning)
