"""The alignment as a whole: its gaps and overlaps, and the worst level in each section."""

from collections import Counter
from collections.abc import Sequence

from ..evaluation.contract.rating import Level
from ..evaluation.unknowns import Unknown
from ..knowledge.entries import Entry
from ..knowledge.messages import say
from ..knowledge.problems import Problems
from ..values.frozen import frozen
from .blocks.sections import Section, chainage
from .extents import sections_in_order
from .findings import Finding, findings_along
from .rows import Row
from .situations import Situations
from .survey.presence import sources_in

DEPTH = "depth"


@frozen(eq=False)
class Stretch:
    section: Section
    sources: Sequence[Entry]
    """Those that it lists, then those that rules find, from the one that fewest sections have."""
    depth: float | None
    """If the section sets the parameter `depth`."""
    rows: Sequence[Row]
    """The open threats, worst first."""
    initial: Level | None
    current: Level | None
    final: Level | None
    findings: Sequence[Finding]

    @property
    def worst_rows(self) -> list[Row]:
        return [row for row in self.rows if row.severity[1] == self.rows[0].severity[1]]


def survey(situations: Situations, rows: Sequence[Row], problems: Problems) -> list[Stretch]:
    """`rows` come worst first."""
    graph = situations.graph
    sections = [section for section in sections_in_order(graph) if graph.is_sound(section.id)]
    _warn_of_gaps_and_overlaps(sections, problems)
    within: dict[str, list[Row]] = {section.id: [] for section in sections}
    for row in rows:
        if row.section and row.item.is_threat:
            within[row.section.id].append(row)
    present = {section.id: sources_in(situations, section) for section in sections}
    spread = Counter(id for ids in present.values() for id in ids)
    stretches = []
    for section, findings in zip(sections, findings_along(situations, sections, problems), strict=True):
        own = within[section.id]
        stages = zip(*((row.initial, row.current, row.final) for row in own), strict=True) if own else ((), (), ())
        initial, current, residual = (_worst([stage.rating.level for stage in column]) for column in stages)
        with problems.collect():
            depth = _depth(situations, section)
            ids = sorted(present[section.id], key=lambda id: 0 if id in section.sources else spread[id])
            sources = [graph.entries[id] for id in ids]
            stretches.append(Stretch(section, sources, depth, own, initial, current, residual, findings))
    return stretches


def _depth(situations: Situations, section: Section) -> float | None:
    try:
        return float(situations.scope(section).get(DEPTH)) if DEPTH in section.set else None
    except Unknown:
        return None


def _worst(levels: Sequence[Level | None]) -> Level | None:
    return max(filter(None, levels), key=lambda level: level.band, default=None)


def _warn_of_gaps_and_overlaps(sections: Sequence[Section], problems: Problems) -> None:
    furthest = sections[0] if sections else None
    for section in sections[1:]:
        assert furthest is not None
        if section.start > furthest.end:
            warning = say(
                "There is a gap from {start} to {end}, between sections {one} and {other}: no risk is rated there.",
                start=chainage(furthest.end),
                end=chainage(section.start),
                one=furthest.id,
                other=section.id,
            )
            problems.warn(section.place, warning)
        elif section.start < furthest.end:
            warning = say(
                "Sections {one} and {other} overlap from {start} to {end}: roll-ups and totals count that twice.",
                start=chainage(section.start),
                end=chainage(min(furthest.end, section.end)),
                one=furthest.id,
                other=section.id,
            )
            problems.warn(section.place, warning)
        furthest = max(furthest, section, key=lambda one: one.end)
