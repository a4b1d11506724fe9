"""The block: results of any model, against one or two parameters."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from ...evaluation.contract.model import Model
from ...evaluation.graph import Graph
from ...evaluation.scope import Scope
from ...knowledge.fields import Name, ParameterLink, Settings
from ...knowledge.located import Fields, Text
from ...knowledge.messages import say
from ...knowledge.reading import Reading
from ...values.arrays import Array, as_array
from ...values.kinds import Kind
from ..outcomes import Outcome, caption, name_outcomes
from .ranges import Range
from .table import SweepView, Varied, survey, tabulate


class Sweep(Model):
    block = "sweeps"
    noun = "sweep"

    vary: Annotated[dict[ParameterLink, Range], Field(description="One or two parameters; the first runs along x.")]
    outcomes: dict[Name, Outcome] = Field(min_length=1, description="References or formulas, by name or as a list.")
    set: Settings = {}
    log: bool | None = Field(None, description="Whether to draw the outcomes on a log scale.")

    @classmethod
    def prepare(cls, fields: Fields, reading: Reading) -> None:
        name_outcomes(fields)

    @model_validator(mode="after")
    def _varies_one_or_two(self) -> Self:
        if not 1 <= len(self.vary) <= 2:
            raise ValueError('put one or two parameters under "vary", and hold any others with "set".')
        if both := sorted(self.vary.keys() & self.set.keys()):
            raise ValueError(f'{both[0]} is under both "vary" and "set". Keep one.')
        return self

    def outputs(self, graph: Graph) -> Mapping[str, Kind]:
        found: dict[str, Kind] = {}
        for name, outcome in self.outcomes.items():
            formula = outcome.value.formula
            kind = formula.kind({other: graph.resolve(other, self.place) for other in formula.names})
            found |= {f"highest.{name}": kind, f"lowest.{name}": kind}
            found |= {f"peak.{name}.{parameter}": Kind.PLAIN for parameter in self.vary}
        return found

    def compute(self, scope: Scope, output: str) -> Array:
        what, name, *parameter = output.split(".")
        found, _ = tabulate(
            self._held(scope), self._varied, self.outcomes[Text(name, self.place)].value, self.place_of("vary")
        )
        if what != "peak":
            return as_array(found.max(0) if what == "highest" else found.min(0))
        grid = np.meshgrid(*(one.values for one in self._varied), indexing="ij")
        at = grid[list(map(str, self.vary)).index(parameter[0])].ravel()[found.argmax(0)]
        return np.where(np.isnan(found).any(0), np.nan, at)

    def verify(self, scope: Scope) -> None:
        scope.once(self.view)

    def view(self, scope: Scope) -> SweepView:
        outcomes = {str(name): outcome for name, outcome in self.outcomes.items()}
        held = self._held(scope)
        varying = sum(scope.graph.bits[name] for name in self.vary)
        fixed = [name for name, value in self.set.items() if not scope.graph.mask_of(value) & varying]
        table = survey(held, self._varied, outcomes, self.log, self.place_of("vary"))
        return replace(table, held=[(*caption(scope, name), float(held.get(name))) for name in fixed])

    @property
    def _varied(self) -> list[Varied]:
        return [Varied(str(name), span.spread(), span.log) for name, span in self.vary.items()]

    def _held(self, scope: Scope) -> Scope:
        return scope.under(self.set, say("set by sweep {id}", id=self.id))
