"""Which of the known hazards apply to the project, which of those a risk covers, and what cannot be told yet."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from ...evaluation.contract.listing import Listing
from ...evaluation.contract.tracking import ALL, WHERE_SOURCES_OCCUR, Tracking
from ...evaluation.unknowns import Unknown
from ...knowledge.base import Knowledge
from ...knowledge.entries import Entry
from ...knowledge.problems import KnowledgeError
from ...models.causes.network import Network, network_of
from ...models.causes.schema import Node
from ...models.causes.wiring import wiring_of
from ...models.parameters import Parameter
from ...values.frozen import frozen
from ..blocks.dismissals import Dismissal
from ..blocks.drives import Drive, share_ahead
from ..blocks.hazards import Hazard
from ..blocks.sections import Section
from ..situations import Situations
from ..survey.presence import may_occur, survey_of
from .reasons import Reason, chain_to

HAZARD_FIELD = "hazard"
WHOLE = ""
"""Stands for the sections of a project that has none."""


@frozen(eq=False)
class Finding:
    """A hazard, with the ids of the sections in each state. In any other section it does not apply."""

    hazard: Hazard
    covered: Sequence[str]
    dismissed: Sequence[str]
    open: Sequence[str]
    undecided: Sequence[str]
    risks: Sequence[str]
    dismissals: Sequence[Dismissal]
    needs: Sequence[str]
    """The facts that would decide it."""
    shown_in: Section | None
    chance: float
    chain: Sequence[Reason]
    """Why it is raised in `shown_in`, with that chance: the open section where it is likeliest, ahead of the face."""
    is_least: bool
    """Whether the chance is that of one source, since another cannot be told."""
    passed: Sequence[str]
    """The open sections that lie behind the face."""

    @property
    def status(self) -> str:
        """The one that most needs attention."""
        states = {"open": self.open, "cannot_tell": self.undecided, "covered": self.covered}
        return next((name for name, sections in states.items() if sections), "dismissed")


class Undecided(NamedTuple):
    """A rule that cannot tell."""

    entry: Node
    sections: Sequence[str]
    needs: Sequence[str]


class Wanted(NamedTuple):
    """A fact to find out."""

    parameter: Entry
    sections: Sequence[str]
    hazards: Sequence[str]
    rules: Sequence[str]

    @property
    def investigate(self) -> object:
        return self.parameter.investigate if isinstance(self.parameter, Parameter) else None


@frozen(eq=False)
class Coverage:
    findings: Sequence[Finding]
    not_raised: Sequence[Hazard]
    unknowns: Sequence[Undecided]
    facts: Sequence[Wanted]
    """Those that hold up the most first."""

    @property
    def open(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.open]


def coverage(situations: Situations) -> Coverage:
    knowledge, survey = situations.graph.knowledge, survey_of(situations)
    hosts = (host for host in knowledge.of(Listing).values() if not host.pack)
    risks = [(str(id), one, _hazards_named(one, knowledge)) for host in hosts for id, one in host.listed().items()]
    found = {hazard.id: _finding(situations, hazard, risks) for hazard in knowledge.of(Hazard).values()}
    unknowns: list[Undecided] = []
    facts: dict[str, tuple[set[str], list[str], list[str]]] = {}
    for id, node in network_of(knowledge).nodes.items():
        finding = found.get(id)
        if not (node.rule or finding or getattr(node, "probability", None)):
            continue
        gaps = [(_id(at), one) for at, one in zip(survey.places, survey.verdicts(id), strict=True) if _waits(one)]
        if isinstance(node, Hazard):  # one that is covered or dismissed holds nothing up
            undecided = set(finding.undecided if finding else ())
            gaps = [gap for gap in gaps if gap[0] in undecided]
        pairs = dict.fromkeys((section, fact) for section, needs in gaps for fact in _waits(needs))
        for section, fact in pairs:
            facts.setdefault(fact, (set(), [], []))[0].add(section)
        for fact in (needs := _once(fact for _, fact in pairs)):
            (facts[fact][1] if finding else facts[fact][2]).append(id)
        if needs and (not finding or (node.rule and not node.raised_by) or _own_gap(node, needs, situations)):
            unknowns.append(Undecided(node, _once(section for section, _ in pairs), needs))
    for finding in filter(None, found.values()):
        for section, fact in _wanted_for_its_chance(situations, finding):
            sections, hazards, _ = facts.setdefault(fact, (set(), [], []))
            sections.add(section)
            hazards += [] if finding.hazard.id in hazards else [finding.hazard.id]
    order = _once(map(_id, survey.places))
    wanted = [
        Wanted(knowledge.entries[fact], [id for id in order if id in sections], hazards, rules)
        for fact, (sections, hazards, rules) in facts.items()
    ]
    wanted.sort(key=lambda one: (len(one.hazards), len(one.rules), len(one.sections)), reverse=True)
    absent = [knowledge.of(Hazard)[id] for id, finding in found.items() if finding is None]
    return Coverage([finding for finding in found.values() if finding], absent, unknowns, wanted)


def _wanted_for_its_chance(situations: Situations, finding: Finding) -> Iterator[tuple[str, str]]:
    """Each open section, with each fact that the hazard's own formula lacks there."""
    value, is_open = finding.hazard.likelihood, set(finding.open)
    for place in survey_of(situations).places if value else ():
        if value and _id(place) in is_open:
            scope = situations.scope(place)
            try:
                scope.aside(partial(scope.value, value))
            except KnowledgeError as error:
                yield from ((_id(place), fact) for fact in (error.needs if isinstance(error, Unknown) else ()))


def _own_gap(hazard: Node, needs: Sequence[str], situations: Situations) -> bool:
    """Whether its own condition lacks a fact, and not just its sources' rules."""
    read = (name.partition(".")[0] for name in (hazard.rule.formula.names if hazard.rule else ()))
    return not situations.graph.upstream(read).isdisjoint(needs)


def _finding(situations: Situations, hazard: Hazard, risks: Sequence[tuple[str, Tracking, set[str]]]) -> Finding | None:
    survey, passed = survey_of(situations), situations.kept(_passed)
    raised = [
        (place, verdict)
        for place, verdict in zip(survey.places, survey.verdicts(hazard.id), strict=True)
        if isinstance(verdict, tuple) or verdict >= hazard.raised_from
        if not (hazard.ends_at_face and _id(place) in passed)
    ]
    if not raised:
        return None
    network = network_of(situations.graph.knowledge)
    accidents = network.lineage(hazard.accident)
    covering = [
        (id, risk)
        for id, risk, named in risks
        if (hazard.id in named if named else risk.accident in accidents and _has_its_sources(risk, hazard, network))
    ]
    dismissals = [one for one in situations.graph.knowledge.of(Dismissal).values() if one.hazard == hazard.id]
    states: dict[str, dict[str, None]] = {name: {} for name in ("open", "undecided", "covered", "dismissed")}
    used: Counter[str] = Counter()
    needs: list[str] = []
    found: list[tuple[float, Section | None, str]] = []
    for place, verdict in raised:
        if by := [id for id, risk in covering if _lies_in(risk, place, situations)]:
            state = "covered"
        elif by := [one.id for one in dismissals if not one.sections or _id(place) in one.sections]:
            state = "dismissed"
        elif not isinstance(verdict, tuple):
            state = "open"
            found.append((verdict, place, hazard.id))
        elif enough := _raised_anyway(situations, hazard, place):
            state = "open"
            found.append((enough[0], place, enough[1]))
        else:
            state, needs = "undecided", [*needs, *(fact for fact in verdict if fact not in needs)]
        states[state][_id(place)] = None
        used.update(by)
    chance, place, node = max(
        found, key=lambda one: (_id(one[1]) not in passed, one[0]), default=(0.0, None, hazard.id)
    )
    return Finding(
        hazard,
        covered=list(states["covered"]),
        dismissed=list(states["dismissed"]),
        open=list(states["open"]),
        undecided=list(states["undecided"]),
        risks=[id for id, _ in covering if id in used],
        dismissals=[one for one in dismissals if one.id in used],
        needs=needs,
        shown_in=place,
        chance=chance,
        chain=chain_to(survey.scope(place), node) if chance else (),
        is_least=node != hazard.id,
        passed=[id for id in states["open"] if id in passed],
    )


def _passed(situations: Situations) -> set[str]:
    drives = list(situations.graph.knowledge.of(Drive).values())
    return {place.id for place in survey_of(situations).places if drives and place and not share_ahead(drives, place)}


def _raised_anyway(situations: Situations, hazard: Hazard, place: Section | None) -> tuple[float, str] | None:
    """A source that is likely enough by itself, with its chance, though another of the hazard's cannot be told."""
    survey = survey_of(situations)
    verdicts = ((survey.verdict(id, place), str(id)) for id in hazard.sources)
    best = max(((one, id) for one, id in verdicts if not isinstance(one, tuple)), default=None)
    if best is None or best[0] < hazard.raised_from:
        return None
    if hazard.when is None:
        return best
    scope = survey.scope(place)
    try:
        holds, step = scope.aside(partial(scope.value, hazard.when))
    except KnowledgeError:
        return None
    return best if holds and not (step.draws or wiring_of(scope.graph).chancy_behind(hazard.when)) else None


def _hazards_named(risk: Tracking, knowledge: Knowledge) -> set[str]:
    """A risk that names hazards covers just those. Any other covers by its accident, and its sources if it has any."""
    named = next((text for key, text in risk.fields.items() if key.lower() == HAZARD_FIELD), "")
    return knowledge.of(Hazard).keys() & named.replace(";", " ").replace(",", " ").split()


def _has_its_sources(risk: Tracking, hazard: Hazard, network: Network) -> bool:
    if not risk.sources:
        return True
    if not hazard.sources:
        return False
    related = {*network.with_groups(hazard.sources), *network.with_members(hazard.sources)}
    return not related.isdisjoint(risk.sources)


def _lies_in(risk: Tracking, place: Section | None, situations: Situations) -> bool:
    if place is None or risk.sections is None or risk.sections == ALL:
        return True
    if risk.sections == WHERE_SOURCES_OCCUR:
        return may_occur(situations, place, risk.sources)
    return place.id in risk.sections


def _id(place: Section | None) -> str:
    return place.id if place else WHOLE


def _waits(verdict: float | tuple[str, ...]) -> tuple[str, ...]:
    return verdict if isinstance(verdict, tuple) else ()


def _once(names: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(names))
