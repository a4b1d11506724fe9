"""A project, loaded and ready for questions."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from .. import limits
from ..evaluation.contract.listing import Listing
from ..evaluation.contract.rating import Rating
from ..evaluation.graph import Graph
from ..evaluation.overrides import read_settings, read_value
from ..evaluation.scope import Evaluation, Scope
from ..evaluation.trace import Trace, walk, warnings_in
from ..knowledge.base import Knowledge
from ..knowledge.loading import Loader
from ..knowledge.messages import say
from ..knowledge.problems import Place, Problem, Problems, refusal
from ..models.examples import Example
from ..values.nearest import closest
from ..values.sampling import LatinHypercube, spread_of
from .blocks.controls import Control
from .building import Register, build_register, rated_rows
from .catalogue import BLOCKS
from .causes.reasons import explain_presence
from .items import listed_items
from .roll_ups import whole_of
from .rows import Row
from .situations import Situations, check_controls_agree
from .totals.uncertainty import Progress

T = TypeVar("T")
Settings = Mapping[str, str | float]


class Derivation(NamedTuple):
    trace: Trace
    row: Row | None = None
    rating: Rating | None = None
    is_whole: bool = False
    """Whether it is of the row's risk over all its sections."""


class Study:
    """A project's graph with the results worked out so far. Loading raises only if nothing can be read."""

    def __init__(
        self, knowledge: Knowledge, found: Iterable[Problem], loader: Loader, earlier: "Study | None" = None
    ) -> None:
        if earlier:
            knowledge = knowledge.keeping(earlier.graph.entries)
        self.loader = loader
        self.found_in_reading = tuple(found)
        self._problems = Problems()
        self._problems.extend(self.found_in_reading)
        self.graph: Graph = Graph(knowledge, self._problems, earlier.graph if earlier else None)
        check_controls_agree(self.graph, self._problems)
        self.evaluation: Evaluation = Evaluation(self.graph, earlier.evaluation if earlier else None)

    @classmethod
    def load(cls, path: str | PathLike[str], earlier: "Study | None" = None) -> "Study":
        """`earlier`, the same project before an edit, lends all that the edit has not touched."""
        loader, problems = earlier.loader if earlier else Loader(BLOCKS), Problems()
        return cls(loader.load(Path(path), problems), problems, loader, earlier)

    def problems(self) -> Problems:
        """Those found without evaluating anything."""
        problems = Problems()
        problems.extend(self._problems)
        return problems

    def situations(self, settings: Settings | None = None) -> Situations:
        return Situations(self.evaluation, read_settings(self.graph, settings or {}))

    def scope(
        self,
        settings: Settings | None = None,
        section: str | None = None,
        residual: bool = False,
        samples: int | None = None,
        seed: int = 0,
    ) -> Scope:
        """The scope that a command's options ask for. Raises if the project has errors."""
        self._problems.raise_errors()
        situations, sampler = self.situations(settings), sampler_of(samples, seed)
        return (situations.sampled(sampler) if sampler else situations).named(section, residual)

    def traces(self, scope: Scope, references: Iterable[str]) -> dict[str, Trace]:
        """Each reference or formula, worked out. A reference's value may be infinite, or NaN where it is missing."""
        problems, traces = Problems(), {}
        for text in references:
            with problems.collect():
                traces[text] = self._trace(scope, text)
        problems.raise_errors()
        return traces

    def warnings(self, traces: Iterable[Trace]) -> list[Problem]:
        """Those of the derivations, and those of the files' reading."""
        problems = Problems()
        problems.extend(self.found_in_reading)
        problems.extend(warnings_in(traces))
        return problems.warnings

    def warnings_of(
        self, derivations: Sequence[Derivation], settings: Settings | None, residual: bool
    ) -> list[Problem]:
        """Those for what `explain` gave."""
        controls = [control for one in derivations if one.row for control in one.row.controls]
        if residual and not any(one.row for one in derivations):
            controls = [one for one in self.graph.knowledge.of(Control).values() if one.status != "rejected"]
        return [*self.warnings(one.trace for one in derivations), *self.situations(settings).cancelling(controls)]

    def run(self, scope: Scope, work: Callable[[Scope], T]) -> tuple[T, list[Problem]]:
        """What `work` gives, and the warnings of all that it read."""
        result, trace = scope.step("", lambda: work(scope))
        return result, self.warnings([trace])

    def evaluate(
        self,
        references: Iterable[str],
        settings: Settings | None,
        section: str | None,
        residual: bool,
        samples: int | None,
        seed: int,
    ) -> tuple[dict[str, Any], list[Problem]]:
        """A number for each reference, or its mean and percentiles if there are samples; and the warnings."""
        traces = self.traces(self.scope(settings, section, residual, samples, seed), references)
        spreads = {reference: spread_of(trace.value) for reference, trace in traces.items() if trace.value is not None}
        answers = {reference: spread._asdict() if samples else spread.mean for reference, spread in spreads.items()}
        situations = self.situations(settings)
        return answers, [
            *self.warnings(traces.values()),
            *(self._left_out(traces.values(), section) if residual else ()),
            *(situations.all_controls(situations.part(section) if section else None)[1] if residual else ()),
        ]

    def _left_out(self, traces: Iterable[Trace], section: str | None) -> Iterator[Problem]:
        """New ratings act on a row of the register, not on a reference, so --residual must not pass over them."""
        hosts = self.graph.knowledge.of(Listing)
        for id in dict.fromkeys(step.entry for step in walk(traces) if step.entry in hosts):
            for item, tracking in hosts[str(id)].listed().items():
                for control in (self.graph.entry(name, Control) for name in tracking.controls):
                    if control.ratings and control.applies_in(section):
                        warning = say(
                            "--residual leaves out the ratings that control {control} gives {item}. "
                            'For those, use "explain {item} --residual".',
                            control=control.id,
                            item=item,
                        )
                        yield Problem(control.place, warning, is_error=False)

    def register(
        self,
        settings: Settings | None = None,
        samples: int | None = None,
        seed: int = 0,
        budget: float | None = None,
        progress: Progress = lambda done, total: None,
    ) -> Register:
        problems = self.problems()
        situations = self.situations()
        with problems.collect():
            situations = self.situations(settings)
        return build_register(situations, problems, sampler_of(samples, seed), budget, progress)

    def check(self) -> tuple[Register, int]:
        """The register, once the worked examples have passed, and how many answers they hold."""
        problems, situations, count = self.problems(), self.situations(), 0
        for id, example in self.graph.knowledge.of(Example).items():
            if self.graph.is_sound(id):
                count += len(example.expect)
                with problems.collect():
                    scope = situations.named(example.section, residual=False)
                    scope = scope.under(example.set, say("set by worked example {id}", id=id))
                    scope.step(id, lambda: example.run(scope, problems))  # noqa: B023
        return build_register(situations, problems, is_weighed=False), count

    def explain(self, subject: str, settings: Settings | None, section: str | None, residual: bool) -> list[Derivation]:
        """A risk, whole and by section: now, before controls and after. Or else a reference or a formula."""
        self._problems.raise_errors()
        if found := explain_presence(self.situations(settings), subject, section, residual):
            return list(map(Derivation, found))
        items = [item for item in listed_items(self.graph) if item.id == subject]
        if not items:
            id = subject.partition(".")[0]
            if id not in self.graph.entries and (
                near := closest(subject, (one.id for one in listed_items(self.graph)))
            ):
                raise refusal(Place(subject, 0), f'there is no such risk or reference. Did you mean "{near}"?')
            return [Derivation(self.traces(self.scope(settings, section, residual), [subject])[subject])]
        problems, situations = Problems(), self.situations(settings)
        has_rivals = any(control.excludes for control in self.graph.knowledge.of(Control).values())
        rows, _ = rated_rows(situations, listed_items(self.graph) if has_rivals else items, problems)
        problems.raise_errors()
        rows = [row for row in rows if row.item.id == subject]
        rows = [
            row for row in rows if section is None or (row.section and section in (row.section.id, row.section.key))
        ]
        if not rows:
            raise refusal(Place("--section", 0), f"risk {subject} has no row in section {section}. Leave it out.")
        derivations = []
        for name in ["final"] if residual else ["current", "initial", "final"]:
            stages = [getattr(row, name) for row in rows]
            if (whole := whole_of(situations, rows, stages)).trace and section is None:
                derivations.append(Derivation(whole.trace, rows[0], whole.rating, is_whole=True))
            derivations += (Derivation(stage.trace, row, stage.rating) for row, stage in zip(rows, stages, strict=True))
        return list({(one.trace, one.row): one for one in derivations}.values())

    def _trace(self, scope: Scope, text: str) -> Trace:
        place = Place(text if len(text) < 60 else "the formula", 0)
        id, _, output = text.strip().partition(".")
        # An output's key may be any text, such as an FMEA item's, which no formula could spell.
        if self.graph.is_sound(id) and self.graph.entries[id].kind_of(output, self.graph):
            return scope.trace(text.strip())
        value = read_value(self.graph, text, place)
        return scope.step(text, lambda: scope.value(value))[1].children[0]


def sampler_of(samples: int | None, seed: int) -> LatinHypercube | None:
    if samples is None:
        return None
    if not 2 <= samples <= limits.SAMPLES:
        raise refusal(Place("--samples", 0), f"give from 2 to {limits.SAMPLES:,} samples, not {samples:,}.")
    return LatinHypercube(samples, seed)
