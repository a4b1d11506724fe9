"""From sources to accidents: the part of the graph that is in use, and all that the register says of it."""

from collections.abc import Iterable, Sequence

from ...evaluation.contract.tracking import Tracking
from ...evaluation.graph import Graph
from ...knowledge.entries import Entry
from ...knowledge.messages import say
from ...knowledge.problems import Place, Problems
from ...methods.digraphs import among, generations, reached, turned
from ...models.causes.wiring import wiring_of
from ...models.taxonomy import Accident, Source, lineage
from ...values.frozen import frozen
from ..blocks.drives import Drive
from ..blocks.ground_types import Facts
from ..blocks.hazards import Hazard
from ..situations import Situations
from ..summaries import Summary
from ..survey.presence import survey_of
from .bow_ties import BowTie, bow_tie
from .coverage import Coverage, coverage
from .evidence import Evidence, weigh_evidence
from .paths import Links, causal_network
from .rules import Overruled, Ruled, apply_rules, is_own, overrulings, warn_of_gaps
from .shortcuts import warn_of_shortcuts


@frozen
class Causes:
    """The part of the graph that starts at the sources in use."""

    columns: Sequence[Sequence[Entry]]
    """Each node stands left of all that it leads to, and the accidents stand right of the sources."""
    links: Sequence[tuple[str, str]]
    uncovered: frozenset[str]
    bow_ties: Sequence[BowTie]
    rules: Sequence[Ruled]
    overruled: Sequence[Overruled]
    evidence: Sequence[Evidence]
    coverage: Coverage
    drives: Sequence[Drive]


def trace_causes(situations: Situations, risks: Sequence[Summary], problems: Problems) -> Causes:
    graph = situations.graph
    entries, whole = graph.entries, causal_network(graph)
    by_accident: dict[str, list[Summary]] = {}
    for risk in risks:
        if risk.item.tracking.accident:
            by_accident.setdefault(str(risk.item.tracking.accident), []).append(risk)
    in_use, by_packs = _sources_in_use(situations, risks)
    uncovered = _warn_of_uncovered(graph, whole, in_use, by_accident, problems)
    shown = _shown(whole, in_use, by_packs, by_accident)
    chancy = wiring_of(graph).chancy
    own = [id for id in shown if id in chancy and isinstance(entries[id], Accident) and not entries[id].pack]
    ties = [bow_tie(situations, shown, id, by_accident.get(id, ())) for id in dict.fromkeys([*by_accident, *own])]
    links = [(cause, effect) for cause, effects in shown.items() for effect in effects]
    linked = among(shown, {id for link in links for id in link})
    columns = [[entries[id] for id in column] for column in _columns(graph, linked)]
    rules, evidence, found = apply_rules(situations), weigh_evidence(situations, problems), coverage(situations)
    warn_of_gaps(situations, found, problems)
    warn_of_shortcuts(situations, risks, problems)
    survey_of(situations).tell_problems(problems)
    overruled, drives = overrulings(situations), list(graph.knowledge.of(Drive).values())
    return Causes(columns, links, frozenset(uncovered), ties, rules, overruled, evidence, found, drives)


def _sources_in_use(situations: Situations, risks: Sequence[Summary]) -> tuple[dict[str, Place], list[str]]:
    """Those that the project names or makes possible, each with where it does; and those that packs' rules find."""
    graph, survey = situations.graph, survey_of(situations)
    users: list[Facts | Tracking] = [layer for place in survey.places if place for layer in place.layers(graph)]
    users.sort(key=lambda user: user.place)
    users += [risk.item.tracking for risk in risks]
    in_use = {str(source): source.place for user in reversed(users) for source in user.sources}
    by_packs = []
    for id, source in graph.knowledge.of(Source).items():
        if (given := source.when or source.probability) and id not in in_use:
            verdicts = survey.verdicts(id)
            if is_own(given) and any(verdict != 0 for verdict in verdicts):
                in_use[id] = given.place
            elif any(isinstance(verdict, float) and verdict > 0 for verdict in verdicts):
                by_packs.append(id)
    return in_use, by_packs


def _shown(
    whole: Links, in_use: Iterable[str], by_packs: Iterable[str], by_accident: dict[str, list[Summary]]
) -> Links:
    """All that follows from the sources in use. Of a pack's many, only what leads to an accident that has a risk."""
    wanted = reached(turned(whole), by_accident)
    shown = among(whole, {*by_accident, *reached(whole, in_use), *(reached(whole, by_packs) & wanted)})
    for accident, covering in by_accident.items():  # a risk that names both asserts the link
        for source in dict.fromkeys(str(source) for risk in covering for source in risk.item.tracking.sources):
            if accident not in reached(shown, [source]):
                shown[source].append(accident)
    return shown


def _warn_of_uncovered(
    graph: Graph, network: Links, in_use: dict[str, Place], covered: Iterable[str], problems: Problems
) -> list[str]:
    """A risk covers its accident, the kinds of that accident, and the group that it is a kind of."""
    named = set(covered)
    groups = {group for accident in named for group in lineage(graph, accident)}
    found: dict[str, list[str]] = {}
    for source in sorted(in_use, key=lambda source: (in_use[source], source)):
        for id in sorted(reached(network, [source])):
            if isinstance(graph.entries[id], Accident) and id not in groups and named.isdisjoint(lineage(graph, id)):
                found.setdefault(id, []).append(source)
    suggested = {hazard.accident for hazard in graph.knowledge.of(Hazard).values()}  # coverage speaks of those
    for accident, sources in (pair for pair in found.items() if pair[0] not in suggested):
        warning = say(
            "No risk covers the accident {accident}, though these sources in use lead to it: {sources}.",
            accident=accident,
            sources=", ".join(sources[:6]) + (", …" if len(sources) > 6 else ""),
        )
        problems.warn(in_use[sources[0]], warning)
    return list(found)


def _columns(graph: Graph, network: Links) -> list[list[str]]:
    columns: list[list[str]] = []
    for block in ("sources", "accidents"):
        part = among(network, {id for id in network if graph.entries[id].block == block})
        found = generations(part)
        is_whole = sum(map(len, found)) == len(part)  # a link that a group hands down can close a loop
        columns += found if is_whole else [list(part)]
    return columns
