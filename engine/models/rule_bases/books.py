"""A rule base made ready to use: its names, its rules with their places, and the system that fires them."""

from collections.abc import Sequence
from dataclasses import field
from functools import cached_property

import numpy as np

from ...evaluation.scope import Scope
from ...knowledge.messages import Message, say
from ...knowledge.problems import Place, refusal
from ...methods.fuzzy.inference import BY_WEIGHTS, Methods, System
from ...methods.fuzzy.rules import Is, propositions
from ...methods.fuzzy.survey import Survey, survey
from ...values.frozen import frozen
from .grids import Written
from .sentences import Variables, condition_wording, wording

GRID_POINTS = 100_001
"""The finest grid on which a rule base may be defuzzified."""
_MOST_NOTED = 12
_TRENDS = {"rising": 1, "falling": -1, "none": 0}


def checked_points(points: float, place: Place) -> int:
    if not 2 <= points <= GRID_POINTS or points % 1:
        raise refusal(place, f"a grid has a whole number of points, from 2 to {GRID_POINTS:,}. MATLAB's has 101.")
    return int(points)


def method_title(name: str) -> Message:
    return {
        "min": say("minimum"),
        "max": say("maximum"),
        "product": say("product"),
        "sum": say("sum"),
        "probabilistic_sum": say("probabilistic sum"),
        "bounded_sum": say("bounded sum"),
        "bounded_difference": say("bounded difference"),
        "einstein_sum": say("Einstein sum"),
        "einstein_product": say("Einstein product"),
        "centroid": say("centroid"),
        "weighted_peaks": say("weighted peaks"),
        "bisector": say("bisector"),
        "mean_of_maxima": say("mean of the maxima"),
        "smallest_of_maxima": say("smallest of the maxima"),
        "largest_of_maxima": say("largest of the maxima"),
        "weighted_average": say("weighted average"),
        "weighted_sum": say("weighted sum"),
    }[name]


@frozen(eq=False)
class RuleBook:
    id: str
    place: Place
    inputs: Variables
    outputs: Variables
    written: Sequence[Written]
    methods: Methods
    points: int | None = None
    """Of the grid on which it is defuzzified, if it is not to be exact."""
    _wordings: dict[int, Message] = field(default_factory=dict)

    @cached_property
    def system(self) -> System:
        inputs, outputs = ([one.variable(len(self.inputs)) for one in side.records] for side in self.sides)
        return System(inputs, outputs, [one.rule for one in self.written], self.methods, self.points)

    @property
    def has_output_sets(self) -> bool:
        """Whether it defuzzifies a set, so that a grid makes a difference."""
        return self.methods.defuzzifier not in BY_WEIGHTS

    @property
    def defuzzification(self) -> Message:
        method = method_title(self.methods.defuzzifier)
        if self.points and self.has_output_sets:
            return say("{method} on {points} points", method=method, points=self.points)
        return method

    @property
    def sides(self) -> tuple[Variables, Variables]:
        return self.inputs, self.outputs

    @cached_property
    def surveys(self) -> list[Survey]:
        return survey(self.system, [_TRENDS[getattr(one, "trend", "none")] for one in self.inputs.records])

    def wording(self, at: int) -> Message:
        if at not in self._wordings:
            self._wordings[at] = wording(self.written[at].rule, self.inputs, self.outputs)
        return self._wordings[at]

    def case(self, values: Sequence[float]) -> tuple[Message, ...]:
        pairs = zip(self.inputs.titles, values, strict=True)
        return tuple(say("{rating} {value:.6g}", rating=title, value=value) for title, value in pairs)

    def fired(self, values: Sequence[float], output: int) -> list[tuple[int, float]]:
        """The position and strength of each rule that fires for an output, the strongest first."""
        strengths = self.system.strengths(values)
        order = np.argsort(-strengths, kind="stable")[: np.count_nonzero(strengths)].tolist()
        concerned = (at for at in order if any(one.variable == output for one in self.written[at].rule.conclusions))
        return [(at, float(strengths[at])) for at in concerned]

    def explain(self, scope: Scope, values: Sequence[float], fired: Sequence[tuple[int, float]]) -> None:
        """Put the degrees of the terms, and the rules that fired, in the trace."""
        noted = fired[:_MOST_NOTED]
        degrees = self.system.degrees(values)
        for at, term in sorted({one for rule, _ in noted for one in propositions(self.written[rule].rule.condition)}):
            record = self.inputs.records[at].terms[self.inputs.terms[at][term]]
            scope.note(condition_wording(Is(at, term), self.inputs), degrees[at][term], cite=record)
        for at, strength in noted:
            scope.note(self.wording(at), strength, place=self.written[at].place, basis=self.written[at].basis)
        if len(fired) > len(noted):
            scope.note(say("weaker rules that fired too"), len(fired) - len(noted), place=self.place)
