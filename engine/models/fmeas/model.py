"""Failure modes and effects analyses. Each item is a row of the register."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from ...evaluation.contract.listing import Listing, Measure, Terms
from ...evaluation.contract.rating import UNRATED, Rating
from ...evaluation.contract.tracking import Tracking, is_closed
from ...evaluation.graph import Graph
from ...evaluation.means import mean_of
from ...evaluation.scope import Scope
from ...knowledge.fields import Label, Number, Several, link_to
from ...knowledge.located import Fields, Text
from ...knowledge.messages import Message, Title, say
from ...knowledge.problems import KnowledgeError, Problems, refusal
from ...knowledge.reading import Link, Reading, Value, names_table
from ...knowledge.scalars import fold
from ...methods.fuzzy.shapes import Shape
from ...values.arrays import Array, as_array
from ...values.kinds import Kind
from ..rule_bases.model import RuleBase
from ..rule_bases.terms import spelling
from .cautions import disagreement, hidden_severity
from .items import CLASSIC_FACTORS, AnyItem, put_tables
from .levels import Band, Grading, grading_of
from .scoring import MISSING, Factor, Scorer, Verdict, stacked
from .standings import Standings, Taxonomy, standings_of, taxonomy_of
from .view import FmeaView, mean_ratings, view_of

_OWN = ("score", "rpn", "spread")
_COMPARED = ("rank", "rpn_rank", "share")
_OF_SOURCES = ("source_share", "source_rank")


class Fmea(Listing):
    block = "fmeas"
    noun = "FMEA"

    rule_base: Annotated[Link, link_to("rule_bases")] | None = Field(None, description="If none, the classic RPN.")
    output: Label | None = Field(None, description="Which of the rule base's outputs is the score, if it has several.")
    factors: Several[Label] = Field((), description="The ratings of a classic FMEA.")
    scale: tuple[Number, Number] | None = Field(None, description="Of a classic FMEA's ratings: [1, 10] unless given.")
    levels: dict[Label, Band] = Field({}, description="From the mildest. With a rule base, its output's terms do.")
    counts_as: dict[Label, Label] = Field({}, description="For each level, the level of the matrix that it counts as.")
    items: dict[Label, AnyItem] = Field(
        {}, description="Or a table's name.", json_schema_extra={"type": ["object", "string"]}
    )
    ratings: Label | None = Field(None, description="A table with a row for each item and expert.")

    @classmethod
    def prepare(cls, fields: Fields, reading: Reading) -> None:
        put_tables(fields, reading)

    @model_validator(mode="after")
    def _is_rated_one_way(self) -> Self:
        if self.ratings and not names_table(self.ratings):
            raise refusal(self.ratings.place, 'write the name of a .csv or .xlsx table here, or use "items".')
        if not self.items:
            raise ValueError('it has no items. List them under "items", or name a table that has a row for each.')
        if self.rule_base and (self.factors or self.scale):
            raise ValueError('its rule base gives the ratings and their ranges. Leave out "factors" and "scale".')
        if not self.rule_base and (self.output or not self.levels):
            raise ValueError(
                'give it a "rule_base" or, for the classic RPN, "levels" with the RPN from which each applies, '
                "as in {low: 0, medium: 50, high: 125}."
            )
        if self.scale and not 0 <= self.scale[0] < self.scale[1]:
            raise refusal(self.place_of("scale"), "a scale runs from its least rating to its greatest, as in [1, 10].")
        if any(one.start >= other.start for one, other in pairwise(self.levels.values())):
            raise refusal(self.place_of("levels"), "the levels' starts must rise. List them from the mildest.")
        return self

    def check(self, graph: Graph, problems: Problems) -> None:
        scorer = self.scorer(graph)
        for id, item in self.items.items():
            if item.score and any(one.values for one in item.ratings):
                problems.error(item.score.place, f'item "{id}" has both a score and ratings. Keep one.')
            for ratings in item.ratings:
                with problems.collect():
                    scorer.by_factor(ratings.values)
        if self.levels and (first := next(iter(self.levels.values()))).start > scorer.bounds[0]:
            problems.error(first.place, f"a score may be as low as {scorer.bounds[0]:g}. Start the first level there.")
        if scorer.book and not self.levels and np.isnan(scorer.book.system.outputs[scorer.output].peaks).any():
            problems.error(self.place, f'the linear terms of {self.rule_base} are no levels. Give the FMEA "levels".')
        self._grading(graph)

    def outputs(self, graph: Graph) -> Mapping[str, Kind]:
        keyed = [((*_OWN, *_COMPARED), self._positions.keys()), (_OF_SOURCES, self._taxonomy(graph).parts.keys())]
        return {f"{name}.{key}": Kind.SCORE for names, keys in keyed for name in names for key in keys}

    def kind_of(self, output: str, graph: Graph) -> Kind | None:
        return Kind.SCORE if self._degree_named(output, graph) else super().kind_of(output, graph)

    def compute(self, scope: Scope, output: str) -> Array:
        name, _, key = output.partition(".")
        if degree := self._degree_named(output, scope.graph):
            at, shape, item = degree
            opinions = scope.once(self._verdict, item).opinions
            return as_array(stacked([shape.degree(one.ratings[at]) for one in opinions] or [MISSING]).mean(axis=0))
        if name in _OWN:
            return as_array(getattr(scope.once(self._verdict, key), name))
        found = getattr(scope.once(self._standings), name)
        return as_array(found[key if name in _OF_SOURCES else self._positions[key]])

    def verify(self, scope: Scope) -> None:
        scope.once(self._standings)

    def view(self, scope: Scope) -> FmeaView:
        graph = scope.graph
        standings, is_at_means = scope.once(self._standings), scope.takes_mean_in(self.id)
        scorer, grading, taxonomy = self.scorer(graph), self._grading(graph), self._taxonomy(graph)
        return view_of(graph, self.items, scorer, grading, standings, taxonomy, is_at_means)

    def listed(self) -> Mapping[str, Tracking]:
        return {str(id): item for id, item in self.items.items()}

    def rate(self, scope: Scope, item: str, controls: Sequence[Measure], terms: Terms) -> Rating:
        graph = scope.graph
        scorer, grading, record = self.scorer(graph), self._grading(graph), self._item(item)
        changes, verdicts = self._changes(scope, item, controls), list[Verdict]()

        def score_in(one: Scope) -> Array:
            verdicts.append(
                scorer.verdict(one, item, record, changes) if changes else one.of(self.id).once(self._verdict, item)
            )
            return verdicts[-1].score

        if scope.ndim:
            score = score_in(scope)
        else:
            mean = mean_of(scope, score_in, record.place, Kind.SCORE, is_product=False).value
            score = verdicts[0].score if np.isnan(mean) else as_array(mean)
        verdict = verdicts[0]
        # A level that the item states is for its own ratings, so it lapses when a control changes them.
        by_controls = [one.stated_level for one in sorted(controls, key=lambda one: one.status == "planned")]
        stated = next(filter(None, reversed(by_controls)), None if changes else record.stated_level)
        levels, position = grading.levels, grading.position(score, stated)
        if position.ndim:
            return Rating(levels, position, score=score)
        if position == UNRATED:
            return Rating(levels, position, facts=self._facts(scorer, verdict))
        level = levels[int(position)]
        if stated:
            scope.note(say("level as stated: {level}", level=level.title), place=stated.place)
        else:
            band = self.levels.get(Text(level.id, self.place))
            scope.note(say("the score falls in {level}", level=level.title), cite=band)
        if not (controls or is_closed(record.status) or scope.ndim):
            is_low = 2 * position < len(levels) - 1 and level.band < len(graph.knowledge.matrix.levels) - 1
            hidden = hidden_severity(item, scorer, verdict, level) if is_low else ()
            for warning in (*hidden, *disagreement(item, scorer, verdict)):
                scope.warn(record.place, warning)
        return Rating(levels, position, score=None if np.isnan(score) else score, facts=self._facts(scorer, verdict))

    def _changes(self, scope: Scope, item: str, controls: Sequence[Measure]) -> dict[int, Value]:
        """The new ratings that the controls give. A control that has nothing else for an FMEA item is an error."""
        scorer, changes = self.scorer(scope.graph), dict[int, Value]()
        earlier: dict[int, Value] = {}
        for control in controls:
            if control.factor or control.factors or control.states_likelihood or control.states_consequence:
                if not (control.ratings or control.set):
                    message = f'control {control.id} rates on the matrix, but "{item}" is an FMEA item.'
                    raise refusal(control.place, f'{message} Give it "ratings", as in {{occurrence: 3}}.')
                warning = say(
                    "Only the ratings and settings of control {control} act on FMEA item {id}.",
                    control=control.id,
                    id=item,
                )
                scope.warn(control.place, warning)
            for at, value in scorer.by_factor(control.ratings).items():
                held = earlier if control.status == "in_place" else changes
                if (other := held.setdefault(at, value)).text != value.text:
                    message = f'this gives item "{item}" a new {scorer.factors[at].name}, and so does {other.place}.'
                    raise refusal(
                        value.place, f"{message} Keep one, with the rating that both controls reach together."
                    )
        return earlier | changes  # a planned rating supersedes one in place

    def _facts(self, scorer: Scorer, verdict: Verdict) -> dict[str, tuple[Message, float | str]]:
        if not verdict.opinions:
            return {}
        means = zip(scorer.factors, mean_ratings(verdict), strict=True)
        facts: dict[str, tuple[Message, float | str]] = {
            factor.name: (say("{rating}", rating=factor.title), mean) for factor, mean in means
        }
        return facts | {"rpn": (say("RPN"), float(verdict.rpn))}

    def _degree_named(self, output: str, graph: Graph) -> tuple[int, Shape, str] | None:
        """The input, the term's shape and the item of `degree.INPUT.TERM.ITEM`."""
        book = self.scorer(graph).book
        match output.split(".", 3):
            case ["degree", name, term, item] if book and name in book.inputs.names and item in self.items:
                at = book.inputs.spellings[spelling(name)]
                if (found := book.inputs.records[at].spellings.get(spelling(term))) is not None:
                    return at, book.system.inputs[at].shapes[found], item
        return None

    def _item(self, id: str) -> AnyItem:
        return self.items[Text(id, self.place)]

    @cached_property
    def _positions(self) -> Mapping[str, int]:
        return {id: at for at, id in enumerate(self.items)}

    def _verdict(self, scope: Scope, id: str) -> Verdict:
        return self.scorer(scope.graph).verdict(scope, str(id), self._item(id), {})

    def _standings(self, scope: Scope) -> Standings:
        problems, verdicts = Problems(), []
        for id in map(str, self.items):
            with problems.collect():
                verdict, step = scope.step(f"{self.id}.score.{id}", lambda: scope.once(self._verdict, id))  # noqa: B023
                step.value, step.kind, step.place = verdict.score, Kind.SCORE, self._item(id).place
                verdicts.append(verdict)
        if len(verdicts) < len(self.items):
            raise KnowledgeError(problems)
        return standings_of(verdicts, self._taxonomy(scope.graph))

    def _taxonomy(self, graph: Graph) -> Taxonomy:
        return graph.structure(self, lambda _: taxonomy_of(graph, list(self.items.values())))

    def scorer(self, graph: Graph) -> Scorer:
        return graph.structure(self, self._fuzzy_scorer if self.rule_base else self._classic_scorer)

    def _fuzzy_scorer(self, graph: Graph) -> Scorer:
        book = graph.entry(str(self.rule_base), RuleBase).book(graph)
        inputs, outputs = book.sides
        only = 0 if len(outputs) == 1 else None
        if (output := outputs.spellings.get(spelling(self.output)) if self.output else only) is None:
            message = f'say which output of {book.id} is the score, under "output": {", ".join(outputs.names)}.'
            raise refusal(self.place_of("output"), message)
        parts = zip(inputs.names, inputs.titles, inputs.records, strict=True)
        return Scorer(
            [Factor(str(name), title, *one.range) for name, title, one in parts], inputs.spellings, book, output
        )

    def _classic_scorer(self, _: Graph) -> Scorer:
        rated = {spelling(name) for item in self.items.values() for one in item.ratings for name in one.values}
        names = self.factors or [name for name in CLASSIC_FACTORS if name in rated or name != "detection" or not rated]
        titles = {"severity": say("Severity"), "occurrence": say("Occurrence"), "detection": say("Detection")}
        low, high = self.scale or (1, 10)
        factors = {spelling(name): Factor(str(name), titles.get(fold(name), Title(name)), low, high) for name in names}
        return Scorer(list(factors.values()), {name: at for at, name in enumerate(factors)})

    def _grading(self, graph: Graph) -> Grading:
        scorer, matrix = self.scorer(graph), graph.knowledge.matrix
        return grading_of(self.id, self.levels, self.counts_as, self.place_of("counts_as"), scorer, matrix)
