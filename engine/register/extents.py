"""Where a risk has rows, and how much of its likelihood each of them carries."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from operator import attrgetter
from typing import NamedTuple, TypeVar

from ..evaluation.contract.tracking import ALL, WHERE_SOURCES_OCCUR
from ..evaluation.graph import Graph
from ..knowledge.messages import say
from ..knowledge.problems import Problems
from ..models.causes.network import network_of
from .blocks.drives import Drive, share_ahead
from .blocks.risks import KM, STRETCH
from .blocks.sections import Section
from .items import Item
from .situations import Situations
from .survey.presence import may_occur, verdicts_in

T = TypeVar("T")
_TOUCHING = 1e-6
_NAMED = 6


class Extent(NamedTuple):
    section: Section | None
    units: float | None = None
    """The kilometres, or the share of the stretch or of the section, still ahead of the face.

    None where the likelihood holds as written.
    """


def sections_in_order(graph: Graph) -> list[Section]:
    return sorted(graph.knowledge.of(Section).values(), key=lambda section: (section.start, section.end))


def runs_of(
    things: Iterable[T], ends: Callable[[T], tuple[float, float]] = attrgetter("start", "end")
) -> Iterator[list[T]]:
    """Sections, or other things along the line, with those that adjoin together. They come in order."""
    run: list[T] = []
    reach = -math.inf
    for thing in things:
        start, end = ends(thing)
        if run and start > reach + _TOUCHING:
            yield run
            run = []
        reach = max(reach, end)
        run.append(thing)
    if run:
        yield run


class Extents:
    def __init__(self, situations: Situations) -> None:
        self._situations = situations
        self._parts = [part for section in sections_in_order(situations.graph) for part in section.parts]
        self._drives = situations.graph.knowledge.of(Drive).values()

    def of(self, item: Item, problems: Problems) -> list[Extent]:
        sections = self._sections_of(item, problems)
        per = item.risk.per if item.risk else None
        drives = [drive for drive in self._drives if drive.is_of(item.id, item.phase)]
        if not sections:
            if per in (KM, STRETCH):  # the rules may find its sources nowhere, which is no fault of the file's
                return [Extent(None, 0.0 if self._parts and self._follows_rules(item) else None)]
            return [
                Extent(None, sum(one.ahead for one in drives) / sum(one.length for one in drives) if drives else None)
            ]
        if per == KM:
            found = [Extent(section, section.length / 1000) for section in sections]
        elif per == STRETCH:
            runs = [(run, sum(section.length for section in run)) for run in runs_of(sections)]
            found = [Extent(section, section.length / length) for run, length in runs for section in run]
        else:
            found = [Extent(section, None if section.share == 1 else section.share) for section in sections]
        return _ahead(found, drives, item, problems) if drives else found

    def _follows_rules(self, item: Item) -> bool:
        live = network_of(self._situations.graph.knowledge).live
        return item.tracking.sections == WHERE_SOURCES_OCCUR and not live.isdisjoint(item.tracking.sources)

    def _sections_of(self, item: Item, problems: Problems) -> Sequence[Section]:
        wanted, place, sources = item.tracking.sections, item.tracking.place, item.tracking.sources
        if wanted is None:
            return []
        if wanted == WHERE_SOURCES_OCCUR:
            if not sources:
                message = f'risk {item.id} applies wherever its sources occur, but names none. Add "sources".'
                problems.error(place, message)
            found = [part for part in self._parts if may_occur(self._situations, part, sources)]
            self._warn_where_undecided(item, found, problems)
        else:
            named = set(wanted)
            found = self._parts if wanted == ALL else [part for part in self._parts if part.id in named]
        if not found:
            warning = say("Risk {id} applies to no section, so it is rated for the whole project.", id=item.id)
            problems.warn(place, warning)
        return found

    def _warn_where_undecided(self, item: Item, parts: Sequence[Section], problems: Problems) -> None:
        doubtful, facts = [], dict[str, None]()
        for part in parts if self._follows_rules(item) and not item.is_closed else ():
            verdicts = verdicts_in(self._situations, part, item.tracking.sources)
            if all(isinstance(verdict, tuple) or verdict == 0 for verdict in verdicts):
                doubtful.append(part.key)
                facts |= {fact: None for verdict in verdicts if isinstance(verdict, tuple) for fact in verdict}
        if facts:
            warning = say(
                "Risk {id} is counted in {sections}, where its sources cannot be told. Find out {facts}.",
                id=item.id,
                sections=(*doubtful[:_NAMED], *(["…"] if len(doubtful) > _NAMED else [])),
                facts=tuple(facts),
            )
            problems.warn(item.tracking.place, warning)


def _ahead(extents: Sequence[Extent], drives: list[Drive], item: Item, problems: Problems) -> list[Extent]:
    """A section that the face has passed has no row. A risk with none left keeps its last, with no chance."""
    found = []
    for section, units in extents:
        assert section is not None
        if share := share_ahead(drives, section):
            found.append(Extent(section, units if share == 1 else share * (1 if units is None else units)))
            if share < 1 and item.risk and item.risk.likelihood and not item.is_closed:
                warning = say(
                    "The face has passed part of {section}, but the likelihood of risk {id} is a class, which counts "
                    "in full. Judge it for the ground ahead, or give a probability.",
                    section=section.id,
                    id=item.id,
                )
                problems.warn(item.tracking.place, warning)
    if not (found or item.is_closed):
        problems.warn(
            item.tracking.place, say("The face has passed all the ground of risk {id}. Close it.", id=item.id)
        )
    return found or [Extent(extents[-1].section, 0.0)]
