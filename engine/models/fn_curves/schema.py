"""An F-N curve as it is written: its event trees, and the lines that it is judged by."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from ...evaluation.contract.model import Model
from ...evaluation.graph import Graph
from ...knowledge.fields import AnyCase, Name, ParameterLink, Several, Whole, link_to
from ...knowledge.located import Text
from ...knowledge.problems import Place, Problems
from ...knowledge.reading import Link, Value
from ...knowledge.records import Record
from ...values.nearest import suggestion
from ..event_trees.model import EventTree
from ..sweeps.ranges import Range

MOST_POINTS = 50


class Criterion(Record):
    """The line F = c / N^k."""

    c: Value = Field(description="Per year, at N = 1.")
    k: Value = Field(description="The slope: 1 is neutral, and 2 is averse to large accidents.")
    per: Annotated[Literal["tunnel", "km"], AnyCase] = Field(description="What c is for.")
    role: Annotated[Literal["limit", "negligible"], AnyCase] = Field(
        "limit", description="Above a limit the risk is intolerable; below a negligible line it needs nothing more."
    )
    first: Annotated[Whole, Field(ge=1)] = Field(1, alias="from", description="The least N that the line applies to.")
    last: Whole | None = Field(None, alias="to")
    applies: Value | None = Field(None, description="With 0, the line is shown for comparison and gives no verdict.")

    @model_validator(mode="after")
    def _has_a_range(self) -> Self:
        if self.last is not None and self.last < self.first:
            raise ValueError('"to" is below "from". Correct one.')
        return self


class Curve(Model):
    event_trees: Several[Annotated[Link, link_to("event_trees")]] = Field(min_length=1)
    outcome: Name = Field(
        default_factory=lambda: Text("deaths", Place("default", 0)),
        description='The trees\' outcome that counts the dead, if not "deaths".',
    )
    length: Value | None = Field(None, description="The metres of tunnel that the trees cover, for criteria per km.")
    criteria: dict[Name, Criterion] = {}
    vary: dict[ParameterLink, Range] = Field({}, description="A parameter, and the values at which to judge the curve.")

    @model_validator(mode="after")
    def _varies_one(self) -> Self:
        if len(self.vary) > 1 or (self.vary and not self.criteria):
            raise ValueError('"vary" takes one parameter, and needs "criteria" to judge by. For more, write a sweep.')
        if any(len(span.spread()) > MOST_POINTS for span in self.vary.values()):
            raise ValueError(f'"vary" takes up to {MOST_POINTS} values. Use fewer.')
        return self

    def check(self, graph: Graph, problems: Problems) -> None:
        for at, id in enumerate(self.event_trees):
            tree = graph.entry(id, EventTree)
            if id in self.event_trees[:at]:
                problems.error(id.place, f"event tree {id} is named twice, so it would count twice. Remove one.")
            if not tree.frequency:
                problems.error(id.place, f'an F-N curve is per year, but event tree {id} has no "frequency". Add it.')
            if self.outcome not in (names := tree.outcome_names(graph)):
                remedy = suggestion(self.outcome, names)
                message = f'event tree {id} has no outcome "{self.outcome}". Name its deaths under "outcome".{remedy}'
                problems.error(self.place_of("outcome"), message)
        for name, criterion in self.criteria.items():
            if criterion.per == "km" and not self.length:
                message = f'criterion {name} is per km. Give F-N curve {self.id} the tunnel\'s "length", in metres.'
                problems.error(criterion.place_of("per"), message)
