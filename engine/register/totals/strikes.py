"""Whether and how often a row strikes in each sample: by itself, or in trials that it shares with other rows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from ...evaluation.contract.occurrences import Product, occurring_behind
from ...evaluation.scope import Scope
from ...values.arrays import Array, Indices, as_array
from ...values.sampling import LatinHypercube, Sampler
from ..rating.cells import MatrixRating
from ..rating.chances import Chance, Shape, exponent_of
from ..rating.shaking import Shaken, pieces, shaken_in
from ..rows import Row
from .luck import Batch, Luck

_ALONG = "along the line"


class Stream(NamedTuple):
    """Trials that rows share. Phases follow each other, so each has its own."""

    trigger: str | None
    name: str
    is_everywhere: bool = False


class Strikes(NamedTuple):
    samples: Indices
    counts: Array


def in_samples(values: Array, samples: Indices) -> Array:
    """A value that is certain is the same in all of them, though it may have been given their axis."""
    return values[samples] if values.size > 1 else values.reshape(())


@dataclass(eq=False)
class Player:
    """One row under some controls, in the sampled run."""

    row: Row
    stages: Sequence[str]
    rating: MatrixRating
    scope: Scope
    chance: Chance
    start: float | None
    """See `Profile.start`."""

    @cached_property
    def product(self) -> Product | None:
        """The occurrences that it can be played from."""
        value = self.rating.recipe.written
        if not value.formula.names:
            return None
        product = Product(self.rating.recipe.within(self.scope), value)
        return product if product.factors and bool(product.rate) == (self.chance.shape is Shape.YEARLY) else None

    @cached_property
    def shaken(self) -> Shaken | None:
        return shaken_in(self.rating.recipe.within(self.scope), self.rating.recipe.written)

    @cached_property
    def rests_on(self) -> frozenset[str]:
        factors = self.product.factors if self.product else ()
        return frozenset(id for factor in factors for id in occurring_behind(self.scope.graph, factor.model.id))

    def alone(self, sampler: LatinHypercube) -> Strikes:
        chance, random = self.chance, sampler.generator(f"whether {self.row.key} happens")
        luck = random.random(sampler.size)
        struck = np.flatnonzero(luck < chance.probability)
        at = partial(in_samples, samples=struck)
        if chance.is_once:
            return Strikes(struck, np.ones(len(struck)))
        # The luck says how far along the first strike comes. What lies beyond it has a count of the same kind.
        used, expected = exponent_of(luck[struck]), at(chance.occurrences)
        if chance.shape is Shape.EACH:
            first = np.minimum(np.floor(used / exponent_of(at(chance.number))) + 1, np.ceil(at(chance.units)))
            rest = np.maximum(at(chance.units) - first, 0)
            more = random.binomial(rest.astype(np.int64), at(chance.number)) + rest % 1 * at(chance.number)
            return Strikes(struck, np.minimum(at(chance.units) - first + 1, 1) + more)
        counts = 1 + random.poisson(np.clip(expected - used, 0, 1e15))
        is_certain = (at(chance.number) == 1) & (chance.shape is Shape.ALONG)
        return Strikes(struck, np.where(is_certain, expected, counts))

    def once(self, luck: Luck) -> Strikes:
        assert self.product is not None
        held = self.product.holds(self.rating.recipe.within(self.scope), self.chance.probability, luck, self.row.key)
        return Strikes(np.flatnonzero(held), np.ones(np.count_nonzero(held)))

    def streams(self) -> Iterator[tuple[Stream, Array]]:
        """Each with the number of its trials that the row expects."""
        chance, scope, phase = self.chance, self.rating.recipe.within(self.scope), self.row.item.phase
        if shaken := self.shaken:
            years = scope.get("exposure_years")
            yield Stream(shaken.trigger, f"{shaken.trigger} in {phase}", True), shaken.rate * years
        elif chance.shape is Shape.EACH:
            yield Stream(None, f"each of {self.rating.recipe.count}"), chance.units
        elif self.product:
            for id, trigger in self.product.triggers(scope, chance.per_unit, _ALONG).items():
                yield Stream(id, id if id == _ALONG else f"{id} in {phase}"), trigger.rate * chance.units * chance.years

    def in_trials(self, batch: Batch, luck: Luck, sampler: Sampler, expected: Array) -> Array:
        """How many times it strikes in each trial."""
        recipe, outer = self.rating.recipe, self.scope.sampled(sampler)
        chance, scope = recipe.chance(outer), recipe.within(outer)
        left = in_samples(expected, batch.samples) - batch.order
        if self.shaken:
            return (left > 0) * self._shaken(self.shaken, scope, chance, luck)
        assert self.product is not None
        own = _ALONG if chance.shape is Shape.ALONG else self.row.key
        held = self.product.holds(scope, chance.per_unit, luck, own)
        return as_array(held * (np.clip(left, 0, 1) if chance.shape is Shape.EACH else left > 0))

    def _shaken(self, shaken: Shaken, scope: Scope, chance: Chance, luck: Luck) -> Array:
        (model, output, _), share = shaken.factor, shaken.share(scope, chance.number)
        is_one = self.rating.recipe.units is None and self.rating.recipe.count is None
        if is_one or (given := shaken.given(scope, luck.rarity)) is None:
            share = share * chance.units
            held = model.holds(scope.of(model.id), output, luck) & (luck.uniform(self.row.key) < share)
            return as_array(held * np.maximum(share, 1))
        each, (whole, parts) = np.minimum(given * share, 1), pieces(self.start, chance.units)
        counts = luck.generator(self.row.key).binomial(whole.astype(np.int64), each, luck.size)
        for unit, start, size in parts:
            where = luck.everywhere(f"unit {unit} of {self.row.key if unit is None else self.row.item.id}") - start
            counts += (where >= 0) & (where < size * each)
        return as_array(counts * np.maximum(given * share, 1))
