"""A project, loaded and ready for questions."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path

from . import limits
from .evaluation import Evaluation, Scope
from .graph import Graph
from .knowledge.base import Knowledge
from .knowledge.loading import Loader
from .knowledge.messages import say
from .knowledge.problems import Place, Problem, Problems, refusal
from .models import blocks
from .models.examples import Example
from .overrides import read_settings, read_value
from .register.building import Register, build_register
from .register.uncertainty import Progress
from .situation import Situations, check_controls_agree
from .trace import Trace, walk
from .values.sampling import LatinHypercube

Settings = Mapping[str, str | float]


class Study:
    """A project's graph with the results worked out so far. Loading raises only if nothing can be read."""

    def __init__(
        self, knowledge: Knowledge, found: Iterable[Problem], loader: Loader, earlier: "Study | None" = None
    ) -> None:
        self.loader = loader
        self.found_in_reading = tuple(found)
        self._problems = Problems()
        self._problems.extend(self.found_in_reading)
        self.graph: Graph = Graph(knowledge, self._problems, earlier.graph.structures if earlier else None)
        check_controls_agree(self.graph, self._problems)
        self.evaluation: Evaluation = Evaluation(self.graph, earlier.evaluation if earlier else None)

    @classmethod
    def load(cls, path: str | PathLike[str], earlier: "Study | None" = None) -> "Study":
        """`earlier`, the same project before an edit, lends all that the edit has not touched."""
        loader, problems = earlier.loader if earlier else Loader(blocks()), Problems()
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
        situations, sampler = self.situations(settings), _sampler(samples, seed)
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
        problems.extend(warning for step in walk(traces) for warning in step.warnings)
        return problems.warnings

    def register(
        self,
        settings: Settings | None = None,
        samples: int | None = None,
        seed: int = 0,
        budget: float | None = None,
        progress: Progress = lambda done, total: None,
        problems: Problems | None = None,
    ) -> Register:
        problems = problems or self.problems()
        situations = self.situations()
        with problems.collect():
            situations = self.situations(settings)
        return build_register(situations, problems, _sampler(samples, seed), budget, progress)

    def run_examples(self, problems: Problems) -> int:
        """Run the project's worked examples, and tell how many answers they hold."""
        situations, count = self.situations(), 0
        for id, example in self.graph.knowledge.of(Example).items():
            if self.graph.is_sound(id):
                count += len(example.expect)
                with problems.collect():
                    scope = situations.named(example.section, residual=False)
                    scope = scope.under(example.set, say("set by worked example {id}", id=id))
                    scope.step(id, lambda: example.run(scope, problems))  # noqa: B023
        return count

    def _trace(self, scope: Scope, text: str) -> Trace:
        place = Place(text if len(text) < 60 else "the formula", 0)
        id, _, output = text.strip().partition(".")
        # An output's key may be any text, such as an FMEA item's, which no formula could spell.
        if self.graph.is_sound(id) and self.graph.entries[id].kind_of(output, self.graph):
            return scope.trace(text.strip())
        value = read_value(self.graph, text, place)
        return scope.step(text, lambda: scope.value(value))[1].children[0]


def _sampler(samples: int | None, seed: int) -> LatinHypercube | None:
    if samples is None:
        return None
    if not 2 <= samples <= limits.SAMPLES:
        raise refusal(Place("--samples", 0), f"give from 2 to {limits.SAMPLES:,} samples, not {samples:,}.")
    return LatinHypercube(samples, seed)
