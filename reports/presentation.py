"""The register arranged for showing: colours, counts, and the evidence behind the numbers."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from tunrisk.engine.evaluation.contract.rating import Level
from tunrisk.engine.evaluation.trace import Trace
from tunrisk.engine.knowledge.messages import Title
from tunrisk.engine.knowledge.problems import Place
from tunrisk.engine.knowledge.scalars import is_assumed
from tunrisk.engine.register.building import Register
from tunrisk.engine.register.extents import runs_of
from tunrisk.engine.register.pages import Page
from tunrisk.engine.register.rows import Row
from tunrisk.engine.register.summaries import Summary, count_levels


class Look(NamedTuple):
    """The sign grows with the level, so that colour is never all that tells them apart."""

    name: str
    sign: str
    fill: str
    ink: str


_LOOKS = (
    Look("l0", "○", "#dcefe3", "#17492c"),
    Look("l1", "◔", "#f6f0bd", "#4d4500"),
    Look("l2", "◑", "#fbdd8c", "#563c00"),
    Look("l3", "◕", "#f7b267", "#4d2600"),
    Look("l4", "▲", "#b3261e", "#ffffff"),
)
_CHOICES = {1: (4,), 2: (0, 4), 3: (0, 2, 4), 4: (0, 1, 3, 4)}
UNRATED_LOOK = Look("unrated", "?", "#e6e8eb", "#30363d")


def looks(count: int) -> list[Look]:
    """For each of the matrix's levels, from the mildest. Index it with a level's band."""
    return [_LOOKS[at] for at in _CHOICES.get(count) or (round(4 * band / (count - 1)) for band in range(count))]


class Tally(NamedTuple):
    """How many open threats are at a level, each as a whole."""

    level: Level | None
    initial: int
    current: int
    plan: int
    residual: int


def tally(register: Register) -> list[Tally]:
    risks, plan = [risk for risk in register.risks if risk.item.is_threat], register.appraisal.plan
    wholes = [
        (risk.initial, risk.current, plan.chosen.outcomes[risk.item].whole if plan else risk.current, risk.final)
        for risk in risks
    ]
    counts = [count_levels(whole[stage] for whole in wholes) for stage in range(4)]
    found = [Tally(level, *(count[level.band] for count in counts)) for level in reversed(register.levels)]
    unrated = Tally(None, *(count[-1] for count in counts))
    return [*found, unrated] if any(unrated[1:]) else found


@dataclass
class Evidence:
    """The inputs that rest on one basis, in one file."""

    basis: Title | None
    file: str
    inputs: dict[object, Trace] = field(default_factory=dict)
    entries: dict[str, None] = field(default_factory=dict)

    @property
    def lines(self) -> str:
        numbers = sorted({step.place.line for step in self.inputs.values() if step.place and step.place.line})
        if len(numbers) > 4:
            return f"{self.file}:{numbers[0]}–{numbers[-1]}"
        return f"{self.file}:{', '.join(map(str, numbers))}" if numbers else self.file


class Evidences:
    """Every written number that the register used, grouped by what it rests on. Gathered only if it is shown."""

    def __init__(self, register: Register) -> None:
        self._steps = register.steps

    @property
    def cited(self) -> list[Evidence]:
        return [group for group in self._groups if group.basis and not is_assumed(group.basis)]

    @property
    def assumed(self) -> list[Evidence]:
        return [group for group in self._groups if is_assumed(group.basis)]

    @property
    def unstated(self) -> list[Evidence]:
        return [group for group in self._groups if not group.basis]

    @cached_property
    def _groups(self) -> list[Evidence]:
        groups: dict[tuple[Title | None, str], Evidence] = {}
        for step in self._steps:
            if step.place and _is_input(step):
                key = (step.basis, step.place.file)
                if (group := groups.get(key)) is None:
                    group = groups[key] = Evidence(*key)
                name = step.label if isinstance(step.label, str) else step.label.template
                group.inputs.setdefault((step.place, name), step)
                if step.entry:
                    group.entries[step.entry] = None
        return sorted(groups.values(), key=lambda group: (group.file, min(_places(group.inputs.values()))))


def _is_input(step: Trace) -> bool:
    if step.formula is None:
        return step.basis is not None and not step.children
    return step.basis is not None or not step.children


def _places(steps: Iterable[Trace]) -> list[Place]:
    return [step.place for step in steps if step.place]


def stretches(rows: Sequence[Row]) -> list[tuple[float, float]]:
    """The chainages that rows cover, with neighbouring sections joined."""
    return [(run[0].start, max(one.end for one in run)) for run in runs_of(row.section for row in rows if row.section)]


def pages_by_risk(register: Register) -> dict[str, list[Page]]:
    found: dict[str, list[Page]] = {}
    for page in register.pages:
        for id in page.risks:
            found.setdefault(id, []).append(page)
    return found


def occupants(register: Register, stage: str) -> dict[tuple[int, int], list[Summary]]:
    """The open threats by likelihood and consequence, each in the cell that it has as a whole at that stage."""
    found: dict[tuple[int, int], list[Summary]] = {}
    for risk in sorted(register.risks, key=lambda risk: (len(risk.item.id), risk.item.id)):
        plan = register.appraisal.plan if stage == "plan" and risk.item.is_threat else None
        rating = (plan.chosen.outcomes[risk.item].whole if plan else getattr(risk, stage, risk.current)).rating
        if risk.item.is_threat and rating.likelihood is not None and rating.consequence is not None:
            found.setdefault((int(rating.likelihood), int(rating.consequence)), []).append(risk)
    return found
