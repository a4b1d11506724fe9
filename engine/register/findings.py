"""The results that a profile draws, worked out section by section with the controls that are in place."""

from collections.abc import Sequence

from ..evaluation.scope import Scope
from ..evaluation.trace import Trace, warnings_in
from ..evaluation.unknowns import Unknown
from ..knowledge.messages import Title
from ..knowledge.problems import Problems
from ..values.frozen import frozen
from ..values.kinds import Kind
from .blocks.controls import Control
from .blocks.profiles import Profile, Result
from .blocks.sections import Section
from .situations import Situations


@frozen
class Finding:
    result: Result
    title: Title
    unit: Title | None
    kind: Kind = Kind.PLAIN
    value: float | None = None
    """None where the result does not apply, or cannot be worked out."""
    needs: Sequence[str] = ()
    """The facts for want of which it cannot."""


def findings_along(situations: Situations, sections: Sequence[Section], problems: Problems) -> list[list[Finding]]:
    """For each section, one for each result that applies anywhere."""
    graph = situations.graph
    results = [
        one for id, profile in graph.knowledge.of(Profile).items() if graph.is_sound(id) for one in profile.results
    ]
    tracks = [[_worst(situations, result, section, problems) for section in sections] for result in results]
    tracks = [track for track in tracks if any(one.value is not None or one.needs for one in track)]
    return [[track[at] for track in tracks] for at in range(len(sections))]


def _worst(situations: Situations, result: Result, section: Section, problems: Problems) -> Finding:
    """Of a section's grounds: the least if the result has a `least`, or else the greatest."""
    formula, title, unit = result.value.formula, Title(result.value.text), result.unit
    if formula.is_reference:
        id, _, output = formula.names[0].partition(".")
        entry = situations.graph.entries[id]
        unit = unit or entry.unit_of(output)
        title = entry.label if output in ("", "probability") else title
    title, steps, needs = result.title or title, list[Trace](), dict[str, None]()
    controls = situations.graph.knowledge.of(Control).values()
    in_place = [one for one in controls if one.status == "in_place" and one.applies_in(section.id)]
    for part in section.parts:
        with problems.collect():
            try:
                steps += _work_out(situations.scope(part, in_place), result, problems)
            except Unknown as unknown:
                needs |= dict.fromkeys(unknown.needs)
    values = [float(step.value) for step in steps if step.value is not None]
    if needs or not values:
        return Finding(result, title, unit, needs=tuple(needs))
    return Finding(result, title, unit, steps[0].kind, max(values) if result.least is None else min(values))


def _work_out(scope: Scope, result: Result, problems: Problems) -> list[Trace]:
    where = result.where
    if where and not scope.step("", lambda: scope.value(where))[0]:
        return []
    _, trace = scope.step("", lambda: scope.value(result.value))
    problems.extend(warnings_in([trace]))
    return trace.children
