"""Which rows belong to one owner, phase or section."""

import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..knowledge.messages import Title
from ..knowledge.problems import Place, Problems, refusal
from ..values.frozen import frozen
from ..values.nearest import suggestion
from .blocks.phases import Phase
from .building import Register
from .rows import Row
from .snapshot import Data
from .totals.sums import OWNER, PHASE

SECTION = "section"
_LISTED = 12


class Choice(NamedTuple):
    kind: str
    id: str
    label: Title
    spellings: frozenset[str]
    """Of an owner: the name in each language, as `_plain` has it."""


@frozen
class Selection:
    """A row belongs if it meets every choice."""

    choices: tuple[Choice, ...]

    def chosen(self, kind: str) -> Choice | None:
        return next((choice for choice in self.choices if choice.kind == kind), None)

    def holds(self, row: Row) -> bool:
        section = row.section.id if row.section else None
        return self._meets(_spellings(row.item.tracking.owner), row.item.phase, section)

    def holds_saved(self, row: Data) -> bool:
        """The same, for a row of a saved register. There, one ground of a mixed section is `section/ground`."""
        section, choice = row.get("section"), self.chosen(SECTION)
        if choice and section and section.startswith(f"{choice.id}/"):
            section = choice.id
        return self._meets(_spellings(Title(row.get("owner") or "")), row.get("phase"), section)

    def is_owner(self, owner: Title | None) -> bool:
        choice = self.chosen(OWNER)
        return choice is not None and not choice.spellings.isdisjoint(_spellings(owner))

    def _meets(self, owner: frozenset[str], phase: str | None, section: str | None) -> bool:
        ids = {PHASE: phase, SECTION: section}
        return all(one.spellings & owner if one.kind == OWNER else one.id == ids[one.kind] for one in self.choices)


def select(register: Register, owner: str | None, phase: str | None, section: str | None) -> Selection:
    """Each is an id or a title, in either language and any letter case."""
    phases = {str(id): one.label for id, one in register.knowledge.of(Phase).items()}
    sections = {str(one.section.id): one.section.label for one in register.alignment}
    offers = {OWNER: list(_owners(register)), PHASE: _offers(PHASE, phases), SECTION: _offers(SECTION, sections)}
    problems, choices = Problems(), []
    for kind, name in ((OWNER, owner), (PHASE, phase), (SECTION, section)):
        if name is not None:
            with problems.collect():
                choices.append(_find(kind, name, offers[kind]))
    problems.raise_errors()
    selection = Selection(tuple(choices))
    if not any(map(selection.holds, register.rows)):
        asked = " and ".join(f'the {choice.kind} "{choice.id}"' for choice in choices)
        raise refusal(Place(f"--{choices[-1].kind}", 0), f"no risk has {asked}. Choose another, or leave it out.")
    return selection


def _plain(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def _spellings(title: Title | None) -> frozenset[str]:
    return frozenset(_plain(name) for name in (title.en, title.ko) if name) if title else frozenset()


def _offers(kind: str, labels: dict[str, Title]) -> list[Choice]:
    return [Choice(kind, id, label, _spellings(label) | {_plain(id)}) for id, label in labels.items()]


def _owners(register: Register) -> Iterator[Choice]:
    """One risk may give a name in both languages and another in one: they are the same owner."""
    owners = dict.fromkeys(risk.item.tracking.owner for risk in register.risks)
    seen: set[str] = set()
    for owner in sorted(filter(None, owners), key=lambda one: -len(_spellings(one))):
        if not seen.issuperset(spellings := _spellings(owner)):
            seen |= spellings
            yield Choice(OWNER, str(owner), owner, spellings)


def _find(kind: str, name: str, offers: list[Choice]) -> Choice:
    found = [one for one in offers if one.id == name] or [one for one in offers if _plain(name) in one.spellings]
    if len(found) == 1:
        return found[0]
    place = Place(f"--{kind}", 0)
    if found:
        raise refusal(place, f'"{name}" could be any of {_listed(found)}. Give one of those.')
    if not offers:
        raise refusal(place, f"this project gives its risks no {kind}. Leave it out.")
    hint = suggestion(name, [one.id for one in offers]) or f" Give one of {_listed(offers)}."
    raise refusal(place, f'no risk has the {kind} "{name}".{hint}')


def _listed(choices: Iterable[Choice]) -> str:
    ids = [f'"{choice.id}"' for choice in choices]
    return ", ".join(ids[:_LISTED]) + (f" and {len(ids) - _LISTED} more" if len(ids) > _LISTED else "")
