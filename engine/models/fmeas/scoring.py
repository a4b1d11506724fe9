"""From an item's ratings to its score: by a rule base, or as the classic risk priority number."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import field
from functools import partial

import numpy as np

from ...evaluation.scope import Scope
from ...knowledge.located import Text
from ...knowledge.messages import Message, Title, say
from ...knowledge.problems import Problems, refusal
from ...knowledge.reading import Value
from ...values.arrays import Array, as_array
from ...values.frozen import frozen
from ...values.kinds import Kind
from ...values.nearest import suggestion
from ..rule_bases.books import RuleBook
from ..rule_bases.terms import spelling
from .items import Item, Ratings

MISSING = as_array(math.nan)


@frozen
class Factor:
    name: str
    title: Title | Message
    low: float
    high: float


@frozen
class Opinion:
    """One expert's ratings and what they give."""

    expert: str
    ratings: Sequence[Array]
    rpn: Array
    score: Array
    fired: Sequence[tuple[int, float]]
    """In a plain run."""


@frozen
class Verdict:
    """The experts' means. Each is NaN where it is missing."""

    score: Array = field(default_factory=MISSING.copy)
    rpn: Array = field(default_factory=MISSING.copy)
    spread: Array = field(default_factory=MISSING.copy)
    """The highest expert's score less the lowest's."""
    opinions: Sequence[Opinion] = ()


@frozen
class Scorer:
    factors: Sequence[Factor]
    spellings: Mapping[str, int]
    book: RuleBook | None = None
    output: int = 0

    @property
    def bounds(self) -> tuple[float, float]:
        if self.book:
            return self.book.outputs.records[self.output].range
        return math.prod(one.low for one in self.factors), math.prod(one.high for one in self.factors)

    def by_factor(self, ratings: Mapping[Text, Value]) -> dict[int, Value]:
        found: dict[int, Value] = {}
        problems = Problems()
        for name, value in ratings.items():
            if (at := self.spellings.get(spelling(name))) is None:
                remedy = suggestion(name, [one.name for one in self.factors])
                problems.error(value.place, f'unknown key "{name}": it is not one of the FMEA\'s ratings.{remedy}')
            elif found.setdefault(at, value) is not value:
                problems.error(value.place, f"{self.factors[at].name} is rated twice here. Keep one.")
        problems.raise_errors()
        return found

    def verdict(self, scope: Scope, id: str, item: Item, changes: Mapping[int, Value]) -> Verdict:
        """Each expert's ratings are scored, and the scores are averaged. `changes` replace every expert's ratings."""
        if item.score and not changes:
            score = scope.value(item.score, Kind.SCORE, low=self.bounds[0], high=self.bounds[1])
            return Verdict(score)
        if item.score and len(changes) < len(self.factors):
            message = f'item "{id}" has a score but no ratings to change. Give all of its new ratings here.'
            raise refusal(next(iter(changes.values())).place, message)
        problems, opinions = Problems(), []
        panel: Sequence[Ratings | None] = [one for one in item.ratings if one.values]
        panel = panel or [None]
        for number, ratings in enumerate(panel, 1):
            with problems.collect():
                values = {**(self.by_factor(ratings.values) if ratings else {}), **changes}
                expert = str(ratings.expert if ratings and ratings.expert else number)
                work = partial(self._opinion, scope, id, expert, ratings or item, values)
                if len(panel) == 1:
                    opinion = work()
                else:
                    opinion, step = scope.step(say("expert {name}", name=expert), work, ratings)
                    step.value, step.kind = opinion.score if opinion else None, Kind.SCORE
                opinions += [opinion] if opinion else []
        problems.raise_errors()
        if not opinions:
            return Verdict()
        scores, rpns = (stacked([getattr(one, key) for one in opinions]) for key in ("score", "rpn"))
        score = as_array(scores.mean(axis=0))
        if len(opinions) > 1:
            scope.note(say("mean of {count} experts' scores", count=len(opinions)), score, Kind.SCORE, place=item.place)
        spread = as_array(scores.max(axis=0) - scores.min(axis=0))
        return Verdict(score, as_array(rpns.mean(axis=0)), spread, opinions)

    def _opinion(
        self, scope: Scope, id: str, expert: str, source: Ratings | Item, values: Mapping[int, Value]
    ) -> Opinion | None:
        problems, ratings = Problems(), []
        for at, value in sorted(values.items()):
            with problems.collect():
                ratings.append(scope.value(value, low=self.factors[at].low, high=self.factors[at].high))
        problems.raise_errors()
        if lacking := [factor.title for at, factor in enumerate(self.factors) if at not in values]:
            if values:
                warning = say(
                    "Item {id} is not rated for {factors} here, so these ratings give no score.",
                    id=id,
                    factors=tuple(lacking),
                )
                scope.warn(source.place, warning)
            return None
        rpn = as_array(math.prod(ratings))
        if self.book is None:
            scope.note(say("risk priority number: the product of the ratings"), rpn, Kind.SCORE, place=source.place)
            return Opinion(expert, ratings, rpn, rpn, ())
        book, fired = self.book, []
        score = as_array(book.system.infer(ratings)[self.output])
        case = [] if score.ndim else [float(one) for one in ratings]
        if case:
            fired = book.fired(case, self.output)
            book.explain(scope, case, fired)
        label = say(
            "{output}, by {method}",
            output=book.outputs.titles[self.output],
            method=book.defuzzification,
        )
        scope.note(label, score, Kind.SCORE, cite=book.outputs.records[self.output])
        if (missing := np.isnan(score)).any():
            example = [float(np.broadcast_to(one, score.shape).flat[missing.argmax()]) for one in ratings]
            warning = say(
                "No rule of {rules} fires for item {id} at {case}, so its score is missing.",
                rules=book.id,
                id=id,
                case=book.case(example),
            )
            scope.warn(source.place, warning)
        return Opinion(expert, ratings, rpn, score, fired)


def stacked(values: Sequence[Array]) -> Array:
    return np.stack(np.broadcast_arrays(*values))
