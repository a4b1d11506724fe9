"""Each source's and each hazard's verdict in each section."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import TypeAlias

from ...evaluation.linearity import doubt_of
from ...evaluation.scope import Scope
from ...evaluation.trace import AtMeans, warnings_in
from ...evaluation.unknowns import Unknown
from ...knowledge.messages import say
from ...knowledge.problems import KnowledgeError, Problem, Problems
from ...models.causes.network import network_of
from ...models.taxonomy import Source
from ...values.sampling import LatinHypercube
from ..blocks.sections import Section
from ..situations import Situations
from .sampling import sampled_cells
from .screening import Cell, Screening

Verdict: TypeAlias = float | tuple[str, ...]
"""A chance, or the facts to find out before it can be told."""
_Found: TypeAlias = tuple[list[Verdict], list[Problem]]

_SAMPLES, _FEW_SAMPLES = LatinHypercube(4000), LatinHypercube(250)


class Survey:
    """Before any control, as hazards are identified."""

    def __init__(self, situations: Situations) -> None:
        self._situations, self._graph = situations, situations.graph
        sections = sorted(self._graph.knowledge.of(Section).values(), key=lambda one: (one.start, one.end))
        self.places: Sequence[Section | None] = [
            part for section in sections if self._graph.is_sound(section.id) for part in section.parts
        ] or [None]
        """Each ground of each section in order; or, where there are none, the project as a whole."""
        self._positions = {place.key: at for at, place in enumerate(self.places) if place}
        self._found: dict[str, _Found] = {}
        self._known: dict[str, _Found] = self._graph.lasting(Survey, _basis_of(situations), dict)
        """With those of the runs before an edit, whose problems count only if they are asked for again."""
        self._sampled: dict[int, dict[str, Cell]] = {}

    def verdicts(self, id: str) -> Sequence[Verdict]:
        """For each of the places."""
        if id not in self._found:
            if id not in self._known:
                met, cells = list[Problem](), enumerate(self._screening.presence(id))
                self._known[id] = [self._work_out(id, at, met) if cell is None else cell for at, cell in cells], met
            self._found[id] = self._known[id]
        return self._found[id][0]

    def verdict(self, id: str, section: Section | None) -> Verdict:
        if section is None:
            return self.verdicts(id)[0]
        return self.verdicts(id)[self._positions[section.key]] if section.key in self._positions else 0.0

    def scope(self, place: Section | None) -> Scope:
        return self._situations.scope(place)

    def tell_problems(self, problems: Problems) -> None:
        """Those met so far. The first section's error stands for the others'."""
        met = [problem for _, its in self._found.values() for problem in its]
        problems.extend({problem.place: problem for problem in reversed(met) if problem.is_error}.values())
        problems.extend(problem for problem in met if not problem.is_error)

    @cached_property
    def _scopes(self) -> list[Scope]:
        return list(map(self.scope, self.places))

    @cached_property
    def _screening(self) -> Screening:
        return Screening(self._graph, self._scopes)

    def _work_out(self, id: str, at: int, met: list[Problem]) -> Verdict:
        scope, warnings = self._scopes[at], Problems()
        if at not in self._sampled:
            self._sampled[at] = sampled_cells(self._screening, at, scope.sampled(_SAMPLES))
        if (cell := self._sampled[at].get(id)) is not None:
            return cell
        try:
            return chance_present(scope, id, warnings)
        except Unknown as unknown:
            return unknown.needs
        except KnowledgeError as error:
            met += error.problems
            return ()
        finally:
            met += warnings


def _basis_of(situations: Situations) -> object:
    graph = situations.graph
    ids = (*network_of(graph.knowledge).nodes, *graph.knowledge.of(Section))
    return [graph.is_sound(id) and graph.stamps[id] for id in ids], situations.settings, situations.sampler


def chance_present(scope: Scope, id: str, warnings: Problems) -> float:
    """Its mean over the uncertain facts. If those cannot be sampled, its value at their means."""
    step, _ = scope.aside(lambda: scope.trace(f"{id}.present"))
    warnings.extend(warning for warning in warnings_in([step]) if not isinstance(warning, AtMeans))
    assert step.value is not None
    if not (doubt := doubt_of(step, scope.graph)).is_linear:
        sampled = scope.sampled(_FEW_SAMPLES if doubt.is_dear else _SAMPLES)
        try:
            return float(sampled.aside(lambda: sampled.get(f"{id}.present"))[0].mean())
        except Unknown:
            raise
        except KnowledgeError as error:
            for problem in error.problems[:1]:
                warning = say("{id} is judged at its inputs' means, since they cannot be sampled.", id=id)
                warnings.warn(problem.place, warning)
    return float(step.value)


def survey_of(situations: Situations) -> Survey:
    return situations.kept(Survey)


def sources_in(situations: Situations, section: Section) -> list[str]:
    """Those that a section lists, then those that a rule makes certain in any of its ground."""
    graph, survey = situations.graph, survey_of(situations)
    listed = (str(id) for part in section.parts for layer in part.layers(graph) for id in layer.sources)
    ruled = (id for id, source in graph.knowledge.of(Source).items() if source.when)
    certain = (id for id in ruled if any(survey.verdict(id, part) == 1 for part in section.parts))
    return list(dict.fromkeys((*listed, *certain)))


def verdicts_in(situations: Situations, section: Section, sources: Iterable[str]) -> list[Verdict]:
    known = network_of(situations.graph.knowledge).nodes
    return [survey_of(situations).verdict(id, section) for id in sources if id in known]


def may_occur(situations: Situations, section: Section, sources: Iterable[str]) -> bool:
    """A source that cannot be told may be there."""
    return any(verdict != 0 for verdict in verdicts_in(situations, section, sources))
