"""Rows that one trigger strikes in every section at once, as an earthquake does.

Given an earthquake of some rarity, each unit that the likelihood is for (a section, a kilometre, a stretch or a thing)
fails or not by itself. A unit that lies in several rows fails in just one of them, so the cut of the line does not
matter. Integrating over the rarity gives the rate at which any unit fails, which is less than the sum of their rates.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...evaluation.contract.occurrences import Factor, Occurring, Product
from ...evaluation.scope import Scope
from ...knowledge.base import Knowledge
from ...knowledge.reading import Value
from ...values.arrays import Array, as_array
from ...values.kinds import Kind
from .chances import chance_of, finite_exponent_of

_EDGES = np.exp(np.linspace(0, -20, 161))
_RARITIES, _WIDTHS = np.sqrt(_EDGES[:-1] * _EDGES[1:]), -np.diff(_EDGES)


class Shaken(NamedTuple):
    """The factor of a written chance or rate that counts such a trigger's arrivals."""

    trigger: str
    factor: Factor
    rate: Array
    """The trigger's, per year."""

    def given(self, scope: Scope, rarity: Array) -> Array | None:
        model, output, _ = self.factor
        return model.chance_given(scope.of(model.id), output, rarity)

    def share(self, scope: Scope, number: Array) -> Array:
        """How many of the arrivals that the factor counts come to a row of this number."""
        model, output, _ = self.factor
        whole = self.factor.number(scope)
        if model.kind_of(output, scope.graph) is Kind.PROBABILITY:
            number, whole = (finite_exponent_of(one) for one in (number, whole))
        return as_array(np.where(whole > 0, number / np.where(whole > 0, whole, 1), 0))


class Profile(NamedTuple):
    """By rarity, then by sample."""

    trigger: str
    rate: float
    each: Array
    """The chance that an arrival strikes one unit of the row."""
    units: Array
    start: float | None = None
    """How many units the risk's earlier rows have. None if the row shares no unit with them."""


def pieces(start: float | None, units: Array) -> tuple[Array, list[tuple[int | None, float, Array]]]:
    """A row's whole units; and for each part of one, that unit's number, and the part's start and size within it."""
    if start is None:
        return np.floor(units), [(None, 0.0, units % 1)]
    start, end = round(start, 9), round(start + float(units), 9)
    first, last = math.ceil(start), math.floor(end)
    parts = [(start, end)] if first > last else [(start, first), (last, end)]
    return as_array(max(last - first, 0)), [(int(a), a % 1, as_array(b - a)) for a, b in parts if b > a]


def has_shaking(knowledge: Knowledge) -> bool:
    return any(model.strikes_everywhere for model in knowledge.of(Occurring).values())


def shaken_in(scope: Scope, value: Value) -> Shaken | None:
    is_possible = scope.graph.knowledge.derived(has_shaking)
    if not (is_possible and value.formula.names):
        return None
    for factor in Product(scope, value).factors:
        triggers = {} if factor.is_negated else factor.model.triggers(scope.of(factor.model.id), factor.output)
        if len(triggers) == 1 and (found := next(iter(triggers.items())))[1].is_everywhere:
            return Shaken(found[0], factor, found[1].rate)
    return None


def profile_of(scope: Scope, shaken: Shaken, number: Array, units: Array) -> Profile | None:
    model, output, _ = shaken.factor

    def along_rarities(own: Scope, output: str) -> Array | None:
        rarities = own.along(_RARITIES)
        given = model.chance_given(own, output, rarities)
        return None if given is None else (given + 0 * rarities).reshape(len(_RARITIES), -1)

    if (given := scope.of(model.id).once(along_rarities, output)) is None:
        return None
    return Profile(shaken.trigger, float(shaken.rate.mean()), np.minimum(given * shaken.share(scope, number), 1), units)


def within_row(profile: Profile, weights: Array) -> float:
    """The rate at which the row is struck, over the sum of its units' rates."""
    return _ratio(_any_of([profile]), profile.each * profile.units, weights)


def among_rows(profiles: Sequence[Profile], weights: Array) -> float:
    """The rate at which any of the rows is struck, over the sum of their rates."""
    most = max(profile.rate for profile in profiles)
    profiles = [profile._replace(each=profile.each * (profile.rate / most)) for profile in profiles]
    apart = sum(_any_of([profile._replace(start=None)]) for profile in profiles)
    return _ratio(_any_of(profiles), as_array(apart), weights)


def _any_of(profiles: Sequence[Profile]) -> Array:
    """The chance that an arrival strikes any of them."""
    exponent, shared = as_array(0), dict[object, Array]()
    for position, profile in enumerate(profiles):
        whole, parts = pieces(profile.start, profile.units)
        exponent = exponent + whole * finite_exponent_of(profile.each)
        for unit, _, size in parts:
            key = (position,) if unit is None else unit
            shared[key] = shared.get(key, 0) + size * profile.each
    return chance_of(exponent + sum(map(finite_exponent_of, shared.values())))


def _ratio(part: Array, whole: Array, weights: Array) -> float:
    top, bottom = (float(((_WIDTHS @ one) * weights).sum()) for one in (part, whole))
    return top / bottom if bottom > 0 else 1.0
