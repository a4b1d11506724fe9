"""What a row's strikes cost. A distribution written in its consequences is drawn afresh for each of them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial

import numpy as np

from ...evaluation.contract.occurrences import Case, Occurring, Trials
from ...evaluation.linearity import is_linear_in
from ...evaluation.scope import Scope
from ...knowledge.reading import Value
from ...values.arrays import Array, Flags, Indices, as_array
from ...values.distributions import Distribution
from .strikes import Player, Strikes, in_samples

_DRAWS = 4_000_000
"""Past this many for one row, each sample draws fewer, and their scatter is scaled to that of its whole count."""


def means_in(scope: Scope, value: Value) -> Iterator[tuple[str, Occurring, str]]:
    """The outputs in a consequence that may be means over cases, such as an event tree's sequences."""
    for name in value.formula.names:
        id, _, output = name.partition(".")
        if isinstance(model := scope.graph.entries[id], Occurring) and is_linear_in(value.text, name):
            yield name, model, output


def amounts_in_trials(player: Player, scope: Scope, trials: Trials, struck: Flags) -> dict[str, Array]:
    """Those means that are over just the trials in which the row's own frequency holds: their amount in each."""
    found, rate, recipe = {}, player.product and player.product.rate, player.rating.recipe
    if not rate:
        return {}
    for scaled in recipe.stated.amounts.values():
        for name, model, output in means_in(scope, scaled.value):
            own = recipe.within(scope).of(model.id)
            if model is rate.model and (amounts := model.case_in(own, output, trials)) is not None:
                amounts = np.broadcast_to(amounts, struck.shape)
                if (np.isnan(amounts) != model.holds(own, rate.output, trials)).all():
                    found[name] = amounts[struck]
    return found


def losses_of(
    player: Player,
    scale: str,
    strikes: Strikes,
    known: Mapping[str, Array],
    generator: Callable[[], np.random.Generator],
) -> Array:
    """For each of the strikes' samples. `known` has what their trials have settled, by name."""
    recipe, (samples, counts) = player.rating.recipe, strikes
    value, scope = recipe.stated.amounts[scale].value, recipe.within(player.scope)
    cases = {
        name: found
        for name, model, output in means_in(scope, value)
        if (found := model.cases(scope.of(model.id), output))
    }
    if not (value.formula.distribution_count or cases):
        return counts * in_samples(player.rating.losses[scale], samples)
    drawn = np.ceil(np.minimum(counts, max(2, _DRAWS // len(counts)))).astype(np.intp)
    which, random = np.repeat(np.arange(len(counts)), drawn), generator()

    def lookup(name: str) -> Array:
        if name in known:
            return known[name][which]
        return (
            _picked(cases[name], samples[which], random)
            if name in cases
            else in_samples(scope.get(name), samples[which])
        )

    each = value.formula.evaluate(lookup, partial(_drawn, random, len(which)))
    sums = as_array(np.bincount(which, np.broadcast_to(each, which.shape), len(counts)))
    losses = sums * counts / drawn
    if (counts > drawn).any():
        usual = value.formula.evaluate(lambda name: in_samples(scope.get(name), samples)) * np.ones(len(counts))
        usual *= sums.sum() / ((usual * drawn).sum() or 1)
        losses = np.where(counts > drawn, usual * counts + (sums - usual * drawn) * np.sqrt(counts / drawn), losses)
    return as_array(losses * in_samples(recipe.scaling(scope, scale), samples))


def _drawn(random: np.random.Generator, size: int, _: int, distribution: Distribution) -> Array:
    return as_array(distribution.ppf(np.clip(random.random(size), 1e-15, 1 - 1e-15)))


def _picked(cases: Sequence[Case], samples: Indices, random: np.random.Generator) -> Array:
    left, amounts = random.random(len(samples)), np.zeros(len(samples))
    for case in cases:
        share = in_samples(case.share, samples)
        amounts = np.where((left >= 0) & (share > 0), in_samples(case.amount, samples), amounts)
        left = left - share
    return amounts
