"""What each source's rule makes of the sections, for the register's table of rules."""

from collections.abc import Sequence
from typing import NamedTuple

from ...knowledge.messages import say
from ...knowledge.problems import Problems
from ...knowledge.reading import Value
from ...models.taxonomy import Source
from ...values.frozen import frozen
from ..blocks.sections import Overruling, Site
from ..situations import Situations
from ..survey.presence import survey_of
from .coverage import WHOLE, Coverage

_NAMED = 6


class Overruled(NamedTuple):
    source: Source
    section: str
    ruling: Overruling


@frozen(eq=False)
class Ruled:
    """Sections are given by their keys."""

    source: Source
    rule: Value
    present: Sequence[str]
    possible: Sequence[tuple[str, float]]
    undecided: Sequence[str]


def apply_rules(situations: Situations) -> list[Ruled]:
    """A pack's rule that finds nothing anywhere is left out."""
    survey, found = survey_of(situations), []
    keys = [place.key if place else WHOLE for place in survey.places]
    for id, source in situations.graph.knowledge.of(Source).items():
        if source.when is None:
            continue
        verdicts = [pair for pair in zip(keys, survey.verdicts(id), strict=True) if pair[1] != 0]
        present = [key for key, verdict in verdicts if verdict == 1]
        possible = [(key, verdict) for key, verdict in verdicts if not isinstance(verdict, tuple) and verdict < 1]
        undecided = [key for key, verdict in verdicts if isinstance(verdict, tuple)]
        if present or possible or is_own(source.when):
            found.append(Ruled(source, source.when, present, possible, undecided))
    return found


def overrulings(situations: Situations) -> list[Overruled]:
    graph, found = situations.graph, dict[tuple[str, str], Overruled]()
    for place in filter(None, survey_of(situations).places):
        for site in (layer for layer in place.layers(graph) if isinstance(layer, Site)):
            key = place.id if site is place else place.key
            found |= {(key, id): Overruled(graph.entry(id, Source), key, one) for id, one in site.overrule.items()}
    return list(found.values())


def is_own(value: Value | None) -> bool:
    return value is not None and value.origin is not None and not value.origin.pack


def warn_of_gaps(situations: Situations, coverage: Coverage, problems: Problems) -> None:
    """A warning for each of the project's own rules, if they are few. A pack's are left to the chapter on coverage."""
    own = [(one, rule) for one in coverage.unknowns if (rule := one.entry.rule) and is_own(rule)]
    if len(own) > _NAMED:
        warning = say(
            'Rules that cannot tell in some sections: {count}. "tunrisk suggest" lists them, with the facts to find '
            "out.",
            count=len(own),
        )
        problems.warn(own[0][1].place, warning)
    for (node, sections, needs), rule in own if len(own) <= _NAMED else ():
        where, facts = (*sections[:_NAMED], *(["…"] if len(sections) > _NAMED else [])), tuple(needs)
        if sections == [WHOLE]:
            warning = say("The rule of {id} cannot tell. Find out {facts}.", id=node.id, facts=facts)
        else:
            warning = say(
                "The rule of {id} cannot tell in {sections}. Find out {facts}.", id=node.id, sections=where, facts=facts
            )
        problems.warn(rule.place, warning)
    if coverage.open:
        warning = say(
            'Hazards that apply, but that no risk covers: {count}. "tunrisk suggest" lists them.',
            count=len(coverage.open),
        )
        problems.warn(situations.graph.knowledge.preamble.place, warning)
