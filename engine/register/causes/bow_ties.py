"""Bow-ties: a line for each cause with its barriers, the accident, and a line for each consequence with its own."""

from collections.abc import Sequence
from typing import NamedTuple

from ...evaluation.scope import Scope
from ...evaluation.trace import Trace
from ...knowledge.entries import Entry
from ...knowledge.problems import KnowledgeError, Problems
from ...knowledge.reading import Value
from ...methods.digraphs import reached, turned
from ...models.causes.network import Edge
from ...models.causes.standing import before_evidence
from ...models.causes.wiring import wiring_of
from ...models.taxonomy import Accident
from ...values.frozen import frozen
from ...values.kinds import Kind
from ..blocks.controls import Control
from ..blocks.sections import Section
from ..situations import Situations
from ..summaries import Summary
from ..survey.presence import chance_present, survey_of
from .numbers import blame, mean_chance, means
from .paths import Links, paths_to

_TRIED = 12
"""How many sections are compared, to choose the one whose chances a bow-tie shows."""


class Bar(NamedTuple):
    control: Control
    fails: float | None = None


@frozen(eq=False)
class Line:
    """From a cause to the accident, or from the accident to what follows: another accident, or a risk."""

    end: Entry | None
    """None for the accident's arising by itself, or from causes that nobody has named."""
    bars: Sequence[Bar]
    risk: Summary | None = None
    chance: float | None = None
    """Of its end."""
    carries: float | None = None
    blame: float | None = None
    """The chance of the cause, if the accident happens."""

    @property
    def is_unguarded(self) -> bool:
        return not self.bars and self.chance != 0 and self.carries != 0

    @property
    def awaits_plan(self) -> bool:
        """Nothing guards it yet."""
        return bool(self.bars) and all(bar.control.status != "in_place" for bar in self.bars)


@frozen(eq=False)
class BowTie:
    accident: Entry
    causes: Sequence[Line]
    consequences: Sequence[Line]
    risks: Sequence[Summary]
    paths: Sequence[Sequence[Entry]]
    section: Section | None = None
    """Where its chances are for, if it has any."""
    now: float | None = None
    after: float | None = None
    trace: Trace | None = None
    has_more_paths: bool = False


class _Tying:
    def __init__(self, situations: Situations, shown: Links, id: str, risks: Sequence[Summary]) -> None:
        self.situations, self.graph, self.risks = situations, situations.graph, risks
        self.effects, self.causes = shown, turned(shown)
        self.accident, self.network = self.graph.entry(id, Accident), wiring_of(self.graph).network
        self.listed = {control.id: control for risk in risks for control in risk.controls}
        self.section: Section | None = None
        self.scope: Scope | None = None
        self.now: float | None = None
        self.after: float | None = None
        if id in wiring_of(self.graph).chancy:
            self._find_its_chances()

    def tie(self) -> BowTie:
        id, scope = self.accident.id, self.scope
        causes = self.causes[id]
        shares = (
            scope and blame(scope, id, [edge.cause for edge in self.network.into[id] if edge.cause in causes])
        ) or {}
        left = [self._line(cause, id, cause, self._against(cause), shares.get(cause)) for cause in causes]
        left.sort(key=lambda line: -(line.blame or 0))
        if self.accident.probability or not left:
            left.append(Line(None, self._against(None), carries=self._number(self.accident.probability)))
        right = [self._line(id, effect, effect, []) for effect in self.effects[id]]
        for risk in self.risks:
            right.append(
                Line(None, [Bar(one) for one in risk.controls if not one.is_preventive and not one.barrier], risk)
            )
        chains, has_more = paths_to(self.causes, id)
        paths = [[self.graph.entries[one] for one in path] for path in chains]
        trace = scope.aside(lambda: scope.trace(f"{id}.probability"))[0] if scope else None
        return BowTie(
            self.accident, left, right, self.risks, paths, self.section, self.now, self.after, trace, has_more
        )

    def _find_its_chances(self) -> None:
        """In the section where it is likeliest now, of those that are tried."""
        id, best = self.accident.id, None
        for section in self._sections_to_try():
            self.section = section
            scope = self.situations.scope(self.section, [one for one in self._counted() if one.status == "in_place"])
            try:
                chance = chance_present(scope, id, Problems())
            except KnowledgeError:
                continue
            if best is None or chance > best[0]:
                best = (chance, self.section, scope)
        self.now = best and mean_chance(best[2], id)
        if best is None or self.now is None:
            self.section = None
            return
        _, self.section, self.scope = best
        controls = self._counted()
        if any(one.status == "planned" and one.settings for one in controls):
            self.after = mean_chance(self.situations.scope(self.section, controls), id)

    def _sections_to_try(self) -> list[Section | None]:
        """Those of its risks, worst first. With no risk, those in which the most of its sources are present."""
        rows = sorted((row for risk in self.risks for row in risk.rows), key=lambda row: row.severity, reverse=True)
        if rows:
            return list({row.section and row.section.key: row.section for row in rows}.values())[:_TRIED]
        survey, entries = survey_of(self.situations), self.graph.entries
        sources = [id for id in reached(self.causes, [self.accident.id]) if entries[id].block == "sources"]
        weights = [0.0] * len(survey.places)
        for id in sorted(sources) if len(weights) > _TRIED else ():
            for at, verdict in enumerate(survey.verdicts(id)):
                weights[at] += -len(sources) if isinstance(verdict, tuple) else verdict
        return [survey.places[at] for at in sorted(range(len(weights)), key=lambda at: -weights[at])[:_TRIED]]

    def _counted(self) -> list[Control]:
        """Those that its risks list, as in their rows. With no risk, all of the project's."""
        own = (one for one in self.graph.knowledge.of(Control).values() if not one.pack)
        found: list[Control] = []
        for control in self.listed.values() if self.risks else own:
            if control.applies_in(self.section.id if self.section else None) and not any(map(control.rules_out, found)):
                found.append(control)
        return found

    def _line(self, cause: str, effect: str, end: str, others: list[Bar], share: float | None = None) -> Line:
        edge = next((edge for edge in self.network.into[effect] if edge.cause == cause), None)
        chance = mean_chance(self.scope, end) if self.scope else None
        bars = [*(self._barriers(edge) if edge else ()), *others]
        return Line(self.graph.entries[end], bars, None, chance, self._number(edge and edge.chance), share)

    def _barriers(self, edge: Edge) -> list[Bar]:
        bars = []
        for control in (self.graph.entry(one.id, Control) for one in self.network.barriers.get(edge, ())):
            here = control.applies_in(self.section.id) if self.section else control.status != "rejected"
            if here and (not control.pack or control.id in self.listed):
                bars.append(Bar(control, self._number(control.barrier.fails if control.barrier else None)))
        return bars

    def _against(self, cause: str | None) -> list[Bar]:
        """A preventive control that names no link stands on the lines of the sources that its risk names."""
        behind = reached(self.causes, [cause] if cause else [])
        named = self.network.with_groups(behind)
        risks = [one for one in self.risks if named & set(one.item.tracking.sources) or not one.item.tracking.sources]
        controls = {one.id: one for risk in risks for one in risk.controls if one.is_preventive and not one.barrier}
        return [Bar(control) for control in controls.values()]

    def _number(self, value: Value | None) -> float | None:
        if value is None or self.scope is None:
            return value.formula.constant if value else None
        found = means(before_evidence(self.scope), lambda scope: [scope.value(value, Kind.PROBABILITY)], value.place)
        return None if found is None else found[0]


def bow_tie(situations: Situations, shown: Links, accident: str, risks: Sequence[Summary]) -> BowTie:
    return _Tying(situations, shown, accident, risks).tie()
