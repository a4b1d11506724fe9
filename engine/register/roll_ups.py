"""A risk as a whole: its chance in at least one section, and the level that the counts, the matrix and the gate go by.

Once the uncertain inputs are drawn, and the earthquake if there is one, the sections fail independently.
"""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np

from ..evaluation.contract.occurrences import Occurring, occurring_behind
from ..evaluation.contract.rating import Level, Rating
from ..evaluation.graph import Graph
from ..evaluation.linearity import product_of
from ..evaluation.means import Mean, Sample, first_sample
from ..evaluation.scope import Scope
from ..evaluation.trace import Trace
from ..knowledge.messages import say
from ..knowledge.problems import KnowledgeError
from ..values.arrays import Array, as_array
from ..values.frozen import frozen
from ..values.kinds import Kind
from .rating.averaging import Odds, warn_if_torn
from .rating.cells import note_cell
from .rating.chances import chance_of, exponent_of
from .rating.recipes import Recipe
from .rating.shaking import Profile, among_rows, has_shaking
from .rows import Row, Stage, band_of, host_scope, starts_of
from .situations import Situations

_NEGLIGIBLE = 0.002
"""The most, relative, that shared inputs may change a roll-up by and still not be sampled."""
_SHAKEN_SAMPLES = 64


@frozen(eq=False, slots=True)
class RollUp:
    probability: float
    """The chance in at least one section, under the dependence that the model knows."""
    independent: float
    """If the sections shared nothing: 1 - prod(1 - p)."""
    dependent: float
    """If one cause struck them all together: the greatest p."""
    level: Level | None


@frozen(eq=False, slots=True)
class Whole:
    rating: Rating
    """The worst cell over the consequence classes, each with the chance of that class or worse."""
    roll_up: RollUp | None = None
    """None for a risk with one row, or with a class in place of a chance."""
    trace: Trace | None = None


@frozen(eq=False, slots=True)
class _Part:
    row: Row
    stage: Stage
    recipe: Recipe
    odds: Odds


def whole_of(situations: Situations, rows: Sequence[Row], stages: Sequence[Stage]) -> Whole:
    if len(rows) == 1:
        return Whole(stages[0].rating)

    def rolled_up(scope: Scope, *_: object) -> Whole:
        return _whole(situations, scope, rows, stages)

    scope = host_scope(situations, rows[0].item, rows[0].section, ())
    return scope.once(rolled_up, *stages, *(row.key for row in rows))


def _weight(rating: Rating) -> tuple[float, ...]:
    """What cannot happen at all has a cell, but never decides the level."""
    classes = [-1 if one is None else int(one) for one in (rating.likelihood, rating.consequence)]
    size = next((float(one) for one in (rating.probability, rating.score) if one is not None), 0.0)
    return (rating.probability is None or size > 0, band_of(rating), sum(classes), classes[1], size)


def _whole(situations: Situations, scope: Scope, rows: Sequence[Row], stages: Sequence[Stage]) -> Whole:
    worst = max((stage.rating for stage in stages), key=_weight)
    parts = [
        _Part(row, stage, rating.recipe, rating.odds)
        for row, stage in zip(rows, stages, strict=True)
        if (rating := stage.counted) and rating.odds and rating.probability is not None
    ]
    if len(parts) < 2:
        return Whole(worst)
    work = partial(_Joint(situations, scope, parts).cells, worst)
    (anywhere, cell), trace = scope.step(
        say("{stage}, in all its sections together", stage=stages[0].trace.label), work, rows[0].item.tracking
    )
    trace.value, trace.kind = as_array(anywhere), Kind.PROBABILITY
    if len(parts) < len(rows):
        return Whole(cell, None, trace)
    chances = as_array([part.odds.probability.value for part in parts])
    independent = float(chance_of(as_array(math.fsum(exponent_of(chances)))))
    return Whole(cell, RollUp(anywhere, independent, float(chances.max()), cell.level), trace)


class _Joint:
    """The chance that any of some rows happens."""

    def __init__(self, situations: Situations, scope: Scope, parts: Sequence[_Part]) -> None:
        self._situations, self._scope, self._parts = situations, scope, parts
        self._doubt = product_of(part.odds.doubt for part in parts)
        self._sample: Sample | None = None
        self._profiles: Mapping[_Part, Profile] = {}
        self._profile_weights = as_array(1)

    def cells(self, worst: Rating) -> tuple[float, Rating]:
        scope, parts, matrix = self._scope, self._parts, self._scope.graph.knowledge.matrix
        self._prepare()
        anywhere = self._chance(parts)
        classed = [
            (int(part.stage.rating.consequence), part) for part in parts if part.stage.rating.consequence is not None
        ]
        cells = []
        for consequence in sorted({at for at, _ in classed}, reverse=True):
            those = [part for at, part in classed if at >= consequence]
            mean = anywhere if len(those) == len(parts) else self._chance(those)
            label = say(
                "chance of {name} or worse in at least one section", name=matrix.titles["consequences"][consequence]
            )
            scope.note(label, mean.value, Kind.PROBABILITY)
            probability = as_array(mean.value)
            likelihood = matrix.likelihood_of(probability)
            position = np.asarray(matrix.grid[likelihood, consequence])
            typical = max((part for at, part in classed if at == consequence), key=lambda one: one.odds.probability)
            facts, amounts = worst.facts, typical.stage.rating.amounts
            rating = Rating(
                worst.levels, position, probability, None, None, likelihood, np.asarray(consequence), amounts
            )
            cells.append((replace(rating, facts=facts), mean))
        if not cells:
            return anywhere.value, worst
        rating, mean = max(cells, key=lambda cell: _weight(cell[0]))
        if _weight(worst)[:2] > _weight(rating)[:2] or any(part.recipe.stated.level for part in parts):
            return anywhere.value, worst
        assert rating.likelihood is not None and rating.consequence is not None
        warn_if_torn(scope, parts[0].recipe, mean, matrix.likelihood_of)
        if not parts[0].recipe.is_gain:
            note_cell(scope, int(rating.likelihood), int(rating.consequence))
        return anywhere.value, rating

    def _prepare(self) -> None:
        scope, parts = self._scope, self._parts
        if scope.graph.knowledge.derived(has_shaking):
            self._find_profiles()
        if len(self._doubt.draws) < sum(len(part.odds.doubt.draws) for part in parts) and self._may_matter():
            try:
                self._sample = first_sample(scope, self._probabilities, self._doubt)
                scope.note(say("the sections share uncertain inputs, which are drawn once for all of them"))
            except KnowledgeError:
                scope.note(say("the sections are taken as independent"))
        elif not self._profiles:
            scope.note(say("the sections are taken as independent"))

    def _find_profiles(self) -> None:
        scope, parts = self._scope, self._parts

        starts = starts_of([part.row for part in parts])

        def profiles(outer: Scope) -> dict[_Part, Profile]:
            found = {part: part.recipe.profile(self._place(part).sampled(outer.sampler)) for part in parts}
            return {part: one._replace(start=starts.get(part.row)) for part, one in found.items() if one}

        self._profiles = scope.aside(partial(profiles, scope))[0]
        if self._profiles and self._doubt.draws:
            held: list[dict[_Part, Profile]] = []

            def work(sampled: Scope) -> list[Array]:
                held.append(profiles(sampled))
                return []

            with suppress(KnowledgeError):
                self._profile_weights = first_sample(scope, work, self._doubt, _SHAKEN_SAMPLES).weights
                self._profiles = held[-1]
        for id in dict.fromkeys(profile.trigger for profile in self._profiles.values()):
            scope.note(say("each arrival of {id} strikes all the sections at once", id=id))
        if not self._profiles and (curves := _everywhere_behind(scope.graph, parts[0])):
            warning = say(
                "Risk {id} reads {curve} through a formula, so its sections are taken as independent, though one "
                'earthquake strikes them all. Give its "frequency" as an output of the curve, times any factors.',
                id=parts[0].recipe.id,
                curve=curves[0],
            )
            scope.warn(parts[0].recipe.place, warning)

    def _may_matter(self) -> bool:
        """1 - prod(1 - p) falls short of the sum of the p by at most half that sum's square."""
        squares = [part.odds.square for part in self._parts if part.odds.square is not None]
        total = sum(part.odds.probability.value for part in self._parts)
        return len(squares) < len(self._parts) or sum(map(math.sqrt, squares)) ** 2 / 2 > _NEGLIGIBLE * total

    def _place(self, part: _Part) -> Scope:
        return host_scope(self._situations, part.row.item, part.row.section, part.stage.controls)

    def _probabilities(self, sampled: Scope) -> list[Array]:
        return [
            part.recipe.chance(self._place(part).sampled(sampled.sampler), part.odds.at_means.clustering).probability
            for part in self._parts
        ]

    def _chance(self, parts: Sequence[_Part]) -> Mean:
        """That of the rows' own means, times what sharing the inputs does to it in one sample."""
        means, factors = [part.odds.probability.value for part in parts], self._clustering(parts)

        def any_of(chances: Sequence[Array | float]) -> Array:
            return chance_of(as_array(sum(k * exponent_of(as_array(p)) for k, p in zip(factors, chances, strict=True))))

        chance = float(any_of(means))
        if sample := self._sample:
            drawn = dict(zip(self._parts, sample.results, strict=True))
            chances = [drawn[part] for part in parts]
            if apart := float(any_of([min(sample.mean(one).value, 1) for one in chances])):
                chance *= sample.mean(any_of(chances)).value / apart
        chance, total = min(max(chance, *means), sum(means), 1), sum(means)
        error = sum(part.odds.probability.error for part in parts) * chance / total if total else 0
        return Mean(chance, error)

    def _clustering(self, parts: Sequence[_Part]) -> list[float]:
        by_trigger: dict[str, list[Profile]] = {}
        for profile in filter(None, map(self._profiles.get, parts)):
            by_trigger.setdefault(profile.trigger, []).append(profile)
        ratios = {id: among_rows(profiles, self._profile_weights) for id, profiles in by_trigger.items()}
        return [ratios[self._profiles[part].trigger] if part in self._profiles else 1.0 for part in parts]


def _everywhere_behind(graph: Graph, part: _Part) -> list[str]:
    """The hazard curves that a row's chance rests on."""
    ids = (name.partition(".")[0] for name in part.recipe.written.formula.names)
    behind = {one for id in ids for one in occurring_behind(graph, id)}
    return sorted(id for id in behind if id in graph.entries and graph.entry(id, Occurring).strikes_everywhere)
