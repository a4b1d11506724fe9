"""A row's numbers and stated classes, to its cell of the matrix."""

from collections.abc import Mapping
from functools import reduce

import numpy as np

from ...evaluation.contract.rating import UNRATED, Level, Rating, levels_of
from ...evaluation.scope import Scope
from ...knowledge.base import Knowledge
from ...knowledge.messages import Message, Title, say
from ...values.arrays import Array, Indices, as_array
from ...values.frozen import frozen
from .averaging import Odds, amounts_of, odds_of
from .chances import Chance
from .recipes import Recipe


@frozen(eq=False, slots=True, kw_only=True)
class MatrixRating(Rating):
    """A risk's, with what its roll-up, the plan and the totals need. Those count numbers that a class hides, too."""

    recipe: Recipe
    chance: Chance | None
    """Sample by sample, or at the inputs' means."""
    odds: Odds | None
    """In a plain run."""
    count: Array | None
    """The expected occurrences."""
    losses: Mapping[str, Array]
    """Per occurrence, by scale."""


def rating_of(scope: Scope, recipe: Recipe) -> MatrixRating:
    """On the means of its numbers in a plain run; in a sampled one, sample by sample."""
    stated = recipe.stated
    odds = chance = probability = frequency = count = None
    if scope.sampler is None:
        odds = odds_of(scope, recipe) if stated.chance else None
        losses = {scale: as_array(amount) for scale, amount in amounts_of(scope, recipe, odds).items()}
        if odds:
            chance = odds.at_means
            probability, count = as_array(odds.probability.value), as_array(odds.occurrences)
            frequency = None if odds.frequency is None else as_array(odds.frequency)
    else:
        losses = {scale: recipe.amount(scope, scale) for scale in stated.amounts}
        if stated.chance:
            chance = recipe.chance(scope)
            probability, frequency, count = chance.probability, chance.frequency, chance.occurrences
    if stated.likelihood:
        probability = frequency = None
    amounts = (
        {scale: amount for scale, amount in losses.items() if scale not in stated.hidden} if stated.hidden else losses
    )
    likelihood, consequence = _likelihood(scope, recipe, probability), _consequence(scope, recipe, amounts)
    facts = {}
    if (period := recipe.period) and scope.sampler is None:
        years = scope.aside(lambda: scope.value(period))[0]
        facts["exposure_years"] = (say("Exposure period (years)"), float(years))
    return MatrixRating(
        scope.graph.knowledge.derived(_gain_levels if recipe.is_gain else matrix_levels),
        _position(scope, recipe, likelihood, consequence),
        probability=probability,
        frequency=frequency,
        occurrences=None if probability is None else count,
        likelihood=likelihood,
        consequence=consequence,
        amounts=amounts,
        facts=facts,
        at_means=odds.at_means.probability if odds and probability is not None else None,
        recipe=recipe,
        chance=chance,
        odds=odds,
        count=count,
        losses=losses,
    )


def _likelihood(scope: Scope, recipe: Recipe, probability: Array | None) -> Indices | None:
    matrix, given = scope.graph.knowledge.matrix, recipe.stated.likelihood
    if not (given and given.likelihood):
        return None if probability is None else matrix.likelihood_of(probability)
    at = matrix.position("likelihoods", given.likelihood)
    label = say("likelihood class given: {name}", name=matrix.titles["likelihoods"][at])
    scope.note(label, place=given.likelihood.place, basis=given.basis)
    return np.asarray(at)


def _consequence(scope: Scope, recipe: Recipe, amounts: Mapping[str, Array]) -> Indices | None:
    """The worst class over the amounts and the class given."""
    matrix, given = scope.graph.knowledge.matrix, recipe.stated.consequence
    classes = [matrix.consequence_of(scale, amount) for scale, amount in amounts.items()]
    if given and given.consequence:
        at = matrix.position("consequences", given.consequence)
        label = say("consequence class given: {name}", name=matrix.titles["consequences"][at])
        scope.note(label, place=given.consequence.place, basis=given.basis)
        classes.append(np.asarray(at))
    return np.asarray(reduce(np.maximum, classes)) if classes else None


def _position(scope: Scope, recipe: Recipe, likelihood: Indices | None, consequence: Indices | None) -> Indices:
    matrix, given = scope.graph.knowledge.matrix, recipe.stated.level
    position = np.asarray(UNRATED)
    if likelihood is not None and consequence is not None:
        position = matrix.level_at(likelihood, consequence)
        if not (position.ndim or recipe.is_gain):
            note_cell(scope, int(likelihood), int(consequence))
    if given and given.stated_level:
        position = np.asarray(matrix.position("levels", given.stated_level))
        label = say("level given: {name}", name=matrix.titles["levels"][position])
        scope.note(label, place=given.stated_level.place, basis=given.basis)
    return position


def note_cell(scope: Scope, likelihood: int, consequence: int) -> None:
    knowledge = scope.graph.knowledge
    scope.note(knowledge.derived(_lookups)[likelihood][consequence], cite=knowledge.matrix)


def _lookups(knowledge: Knowledge) -> list[list[Message]]:
    titles = knowledge.matrix.titles
    return [
        [
            say(
                "in the matrix, {likelihood} and {consequence} give {level}",
                likelihood=likelihood,
                consequence=consequence,
                level=titles["levels"][position],
            )
            for consequence, position in zip(titles["consequences"], positions, strict=True)
        ]
        for likelihood, positions in zip(titles["likelihoods"], knowledge.matrix.grid, strict=True)
    ]


def matrix_levels(knowledge: Knowledge) -> list[Level]:
    return levels_of(knowledge.matrix)


def _gain_levels(knowledge: Knowledge) -> list[Level]:
    """A likely, large gain is not unacceptable: an opportunity has one level, which counts as the mildest."""
    return [Level("opportunity", Title("Opportunity", "기회"), 0)] * len(knowledge.matrix.levels)
