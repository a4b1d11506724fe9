"""What a row's strikes cost. A distribution written in its consequences is drawn afresh for each of them."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache

import numpy as np

from ...evaluation.contract.occurrences import Case, Trials
from ...evaluation.scope import Scope
from ...knowledge.reading import Value
from ...values.arrays import Array, Flags, Indices, as_array
from ...values.distributions import Distribution
from ...values.sampling import LatinHypercube, Picked
from .cases import Consequence, family_of
from .strikes import Player, Strikes, in_samples

_DRAWS = 4_000_000
"""Past this many for one row, each sample draws fewer, and their scatter is scaled to that of its whole count."""


def amounts_in_trials(player: Player, scope: Scope, trials: Trials, struck: Flags) -> dict[str, Array]:
    """Those means that are over just the trials in which the row's own frequency holds: their amount in each."""
    found, rate, recipe = {}, player.product and player.product.rate, player.rating.recipe
    if not rate:
        return {}
    scope = recipe.within(scope)
    for scaled in recipe.stated.amounts.values():
        consequence = Consequence(scope, scaled.value)
        for name in consequence.means:
            model, output = consequence.model_of(name)
            if model is rate.model:
                own = scope.of(model.id)
                amounts = np.broadcast_to(model.case_in(own, output, trials), struck.shape)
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
    consequence = Consequence(scope, value)
    if not (value.formula.distribution_count or consequence.means):
        return counts * in_samples(player.rating.losses[scale], samples)
    drawn = np.ceil(np.minimum(counts, max(2, _DRAWS // len(counts)))).astype(np.intp)
    which, random = np.repeat(np.arange(len(counts)), drawn), generator()

    at, luck = samples[which], cache(lambda family: random.random(len(which)))

    def own_case(name: str) -> Array:
        if name in known:
            return known[name][which]
        cases = consequence.cases_of(name)
        return _picked(cases, at, luck(family_of(name, cases)))

    def draw(written: Value, number: int, distribution: Distribution) -> Array:
        if written is value:
            return as_array(distribution.ppf(np.clip(random.random(len(which)), 1e-15, 1 - 1e-15)))
        assert isinstance(scope.sampler, LatinHypercube)  # a parameter has one value in each sample
        return Picked(scope.sampler, at).draw(written.draw_key(number), distribution)

    each = consequence.given(own_case, lambda name: in_samples(scope.get(name), at), draw)
    sums = as_array(np.bincount(which, np.broadcast_to(each, which.shape), len(counts)))
    losses = sums * counts / drawn
    if (counts > drawn).any():
        usual = value.formula.evaluate(lambda name: in_samples(scope.get(name), samples)) * np.ones(len(counts))
        usual *= sums.sum() / ((usual * drawn).sum() or 1)
        losses = np.where(counts > drawn, usual * counts + (sums - usual * drawn) * np.sqrt(counts / drawn), losses)
    return as_array(losses * in_samples(recipe.scaling(scope, scale), samples))


def _picked(cases: Sequence[Case], samples: Indices, luck: Array) -> Array:
    left, amounts = luck, np.zeros(len(samples))
    for case in cases:
        share = in_samples(case.share, samples)
        amounts = np.where((left >= 0) & (share > 0), in_samples(case.amount, samples), amounts)
        left = left - share
    return amounts
