"""What all forms share."""

import re
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import ClassVar, NamedTuple, TypeVar

from ...knowledge.base import Knowledge
from ...knowledge.entries import Entry
from ...knowledge.messages import Title, say
from ...knowledge.scalars import is_assumed
from ...register.blocks.controls import Control
from ...register.building import Register
from ...register.study import Study
from ...register.summaries import Summary
from ...values.frozen import frozen
from ..files.data import Data, Steps, with_value
from ..files.draft import Draft, is_yaml
from ..files.refusals import Fault, Refused, refused
from ..files.slots import Slot
from .fields import CHANGED_BASIS, Choice, Field, Label, Party, Prose

E = TypeVar("E", bound=Entry)
Typed = Mapping[str, str]


@frozen
class Room:
    """The project as the workshop sees it."""

    study: Study
    register: Register
    language: str

    @property
    def knowledge(self) -> Knowledge:
        return self.register.knowledge

    @cached_property
    def risks(self) -> Mapping[str, Summary]:
        return {risk.item.id: risk for risk in self.register.risks}

    @cached_property
    def owners(self) -> dict[str, Title]:
        trackings = [risk.item.tracking for risk in self.register.risks]
        owners = [one.owner for one in trackings] + [action.owner for one in trackings for action in one.actions]
        return self.by_text(owners + [control.owner for control in self.knowledge.of(Control).values()])

    def by_text(self, titles: Iterable[Title | None]) -> dict[str, Title]:
        return {self.text(title): title for title in sorted(filter(None, titles), key=lambda one: bool(one.ko))}

    def text(self, title: Title | None) -> str:
        return title.in_language(self.language) if title else ""

    def risk(self, id: str) -> Summary:
        if id not in self.risks:
            raise gone(id)
        return self.risks[id]

    def entry(self, schema: type[E], id: str) -> E:
        if id not in self.knowledge.of(schema):
            raise gone(id)
        return self.knowledge.of(schema)[id]

    def choices(self, schema: type[Entry]) -> list[tuple[str, Label]]:
        return [(id, entry.label) for id, entry in self.knowledge.of(schema).items()]

    def prose(self, steps: Steps, label: Label, title: Title | None, widget: str = "text") -> Prose:
        return Prose(steps, label, self.text(title), widget=widget, language=self.language)

    def party(self, steps: Steps, label: Label, title: Title | None, known: dict[str, Title] | None = None) -> Party:
        known = self.owners if known is None else known
        return Party(steps, label, self.text(title), [(name, name) for name in sorted(known)], known=known)

    def next_id(self, schema: type[Entry], first: str) -> str:
        return self.id_after((id for id, entry in self.knowledge.of(schema).items() if not entry.pack), first)

    def id_after(self, ids: Iterable[str], first: str) -> str:
        """It counts on from the last that ends in a number: after R-09 comes R-10."""
        matches = (re.fullmatch(r"(.*?)([0-9]{1,9})", id) for id in (*reversed(list(ids)), first))
        stem, digits = next(filter(None, matches)).groups()
        count = int(digits)
        while (id := f"{stem}{count:0{len(digits)}}").casefold() in self._ids:
            count += 1
        return id

    def new_id(self, answers: Typed) -> str:
        id = answers.get("id", "")
        if not id or re.search("[\n;,@]", id):
            raise refused(say("Give it an id, without commas, semicolons or @."), "id")
        if id.casefold() in self._ids:
            raise refused(say("This id is taken. Give another."), "id")
        return id

    @cached_property
    def _ids(self) -> set[str]:
        return {id.casefold() for id in (*self.knowledge.entries, *self.risks)}


def gone(id: str) -> Refused:
    return refused(say("{id} is no longer in the project.", id=id))


class Change(NamedTuple):
    label: Label
    old: Label | list[Label]
    new: Label | list[Label]


class Target(NamedTuple):
    """A form, by its kind and what it is about. No id means something new."""

    kind: str
    id: str = ""
    detail: str = ""


class Form:
    kind: ClassVar[str]
    """Its template is workshop/forms/KIND.jinja."""

    def __init__(self, room: Room, id: str, detail: str = "") -> None:
        self.room, self.id, self.detail = room, id, detail
        self.fields: dict[str, Field] = {}
        self.title: Label = id
        self.is_new = not id
        """If so, what its fields start with is written too."""

    def offer(self, *fields: Field) -> None:
        self.fields |= {field.name: field for field in fields}

    def answers(self, typed: Typed) -> dict[str, str]:
        """Those that change something, made plain."""
        found, faults = {}, list[Fault]()
        faults += [Fault(say("{id} is no longer in the project.", id=name)) for name in typed.keys() - self.fields]
        for name, field in self.fields.items():
            try:
                text = field.cleaned(typed[name]) if name in typed else field.value
                if text != ("" if self.is_new else field.value):
                    found[name] = text
            except Refused as error:
                faults += error.faults
        if faults:
            raise Refused(*faults)
        return found

    def apply(self, draft: Draft, answers: Typed) -> Target:
        """Makes the changes in the draft, and says what the page should show next."""
        return Target(self.kind, self.id)

    def subject(self, answers: Typed) -> Label:
        """For the minutes."""
        return self.title

    def changes(self, answers: Typed) -> list[Change]:
        fields = ((self.fields[name], text) for name, text in answers.items() if name not in ("id", "file"))
        return [Change(one.label, one.shown("" if self.is_new else one.value), one.shown(text)) for one, text in fields]

    def write(self, slot: Slot, answers: Typed) -> None:
        """What is emptied goes last, so that a key which takes another's place finds its line still there.

        A basis that was typed comes after that, since it wins over the mark that a changed value leaves.
        """
        for name, text in sorted(answers.items(), key=lambda pair: (pair[0] == "basis", not pair[1])):
            self.fields[name].write(slot, text)


class EntryForm(Form):
    """For one entry of a block, which may be a new one."""

    schema: ClassVar[type[Entry]]

    def offer_new(self, first_id: str) -> None:
        self.offer(Field(["id"], say("Id"), self.room.next_id(self.schema, first_id)))
        if len(homes := Draft(self.room.knowledge, {}).homes(self.schema)) > 1:
            self.offer(Choice(["file"], say("File"), homes[0], [(home, home) for home in homes]))

    def subject(self, answers: Typed) -> Label:
        return say("{id} (new)", id=answers["id"]) if self.is_new else self.title

    def add(self, draft: Draft, answers: Typed, more: "dict[str, Data] | None" = None) -> str:
        id = self.room.new_id(answers)
        home = answers.get("file") or draft.homes(self.schema)[0]
        slot = None if is_yaml(home) else draft.new_row(self.schema, home)
        data: Data | None = None
        for field, text in ((self.fields[name], text) for name, text in answers.items() if name not in ("id", "file")):
            data = with_value(data, field.steps, field.data(text, None, slot), field.instead_of)
        add_entry(draft, self.schema, id, (data if isinstance(data, dict) else {}) | (more or {}), home)
        return id


def add_entry(draft: Draft, schema: type[Entry], id: str, data: "dict[str, Data]", home: str | None = None) -> None:
    """What the room adds does not come from the source that its file cites."""
    home = home or draft.homes(schema)[0]
    if "basis" not in data and (basis := _inherited_basis(draft, schema, home)) and not is_assumed(basis):
        data = data | {"basis": CHANGED_BASIS}
    draft.add(schema, id, data, home)


def _inherited_basis(draft: Draft, schema: type[Entry], home: str) -> Title | None:
    """A table's is that of the file that names it, which shows in any row that states none."""
    if not is_yaml(home):
        rows = [entry for entry in draft.knowledge.of(schema).values() if entry.place.file == home]
        if silent := [entry for entry in rows if not entry.stated_basis]:
            return silent[0].basis
        home = draft.main_file
    basis = draft.keyed(home, []).get("basis")
    return Title(str(next(iter(basis.values())) if isinstance(basis, dict) else basis)) if basis else None


def titled(id: str, title: Title | None) -> Label:
    return say("{id} · {title}", id=id, title=title) if title else id
