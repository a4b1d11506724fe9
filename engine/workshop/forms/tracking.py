"""What a risk and an FMEA item share: where they apply, who owns them, and what is being done."""

from collections.abc import Iterator, Sequence

from ...evaluation.contract.tracking import ALL, WHERE_SOURCES_OCCUR, Tracking
from ...knowledge.located import leaves
from ...knowledge.messages import say
from ...knowledge.problems import Place
from ...knowledge.records import keys_of
from ...models.fmeas.model import Fmea
from ...models.taxonomy import Accident, Source
from ...register.blocks.controls import Control
from ...register.blocks.sections import Section
from ...register.items import Item
from ..files.data import Data, Id, with_value
from ..files.draft import Draft, is_yaml
from ..files.slots import Slot
from .fields import Choice, Field, Label, day, several
from .form import Form, Room, Typed, titled

ITEM_COLUMNS, EXPERT_COLUMNS = ("item", "id", "항목"), ("expert", "전문가", "평가자")
FMEA_COLUMNS = (*ITEM_COLUMNS, *EXPERT_COLUMNS, *keys_of(Tracking))


def slot_of(draft: Draft, item: Item) -> Slot:
    if item.is_entry:
        return draft.slot(item.host)
    assert isinstance(item.host, Fmea)
    place = item.tracking.place
    if is_yaml(place.file):
        return draft.keyed(place.file, [item.host.block, Id(item.host.id), "items", Id(item.key)], "ratings")
    places = {place, *(text.place for _, text in leaves(item.tracking.written.fields))}
    return draft.rows(sorted(Place(*one) for one in places if one.file == place.file), FMEA_COLUMNS)


def status_field(steps: Sequence[str | int], label: Label, status: str | None, end: tuple[str, Label]) -> Choice:
    """A status may be any text, so the one that it has is always among the choices."""
    choices: dict[str, Label] = dict([("open", say("open")), end])
    return Choice(
        steps, label, str(status or ""), list((({str(status): str(status)} if status else {}) | choices).items())
    )


def describing_fields(room: Room, own: Tracking | None) -> Iterator[Field]:
    """What could happen, and where."""
    yield room.prose(["title"], say("Title"), own.title if own else None)
    yield room.prose(["note"], say("Note"), own.note if own else None, "lines")
    categories = room.by_text(risk.item.tracking.category for risk in room.register.risks)
    yield room.party(["category"], say("Category"), own.category if own else None, categories)
    yield Choice(["accident"], say("Accident"), str((own and own.accident) or ""), room.choices(Accident))
    yield several(["sources"], say("Sources"), own.sources if own else (), room.choices(Source))
    sections = [(id, titled(id, one.title)) for id, one in room.knowledge.of(Section).items()]
    rules = [(ALL, say("All sections")), (WHERE_SOURCES_OCCUR, say("Wherever its sources occur"))] if sections else []
    given = (own.sections if own else None) or ()
    where = several(["sections"], say("Sections"), [given] if isinstance(given, str) else given, rules + sections)
    where.alone = (ALL, WHERE_SOURCES_OCCUR)
    yield where


def managing_fields(room: Room, own: Tracking | None) -> Iterator[Field]:
    """What is done about it, by whom and by when."""
    yield several(["controls"], say("Which controls count"), own.controls if own else (), room.choices(Control))
    yield room.party(["owner"], say("Owner"), own.owner if own else None)
    yield status_field(["status"], say("Status"), own.status if own else None, ("closed", say("closed")))
    yield day(["due"], say("Due"), own.due if own else None)
    for at, action in enumerate([*(own.actions if own else ()), None]):
        steps, name = ("actions", at), say("Action {number}", number=at + 1)
        owner, due, status = (
            say("{whole}: {part}", whole=name, part=part) for part in (say("Owner"), say("Due"), say("Status"))
        )
        yield room.prose([*steps, "title"], name, action.title if action else None)
        yield room.party([*steps, "owner"], owner, action.owner if action else None)
        yield day([*steps, "due"], due, action.due if action else None)
        yield status_field([*steps, "status"], status, action.status if action else None, ("done", say("done")))


def parted(answers: Typed, key: str) -> tuple[dict[str, str], dict[str, str]]:
    """Those under a key, and the others."""
    inside = {name: text for name, text in answers.items() if name.partition(".")[0] == key}
    return inside, {name: text for name, text in answers.items() if name not in inside}


def write_actions(form: Form, slot: Slot, answers: Typed) -> None:
    if answers:
        slot.put(["actions"], actions_after(form, slot.get("actions"), answers, slot) or None)


def actions_after(form: Form, old: "Data | None", answers: Typed, slot: Slot | None) -> "list[Data]":
    """An action whose title is emptied is removed. One that is only a title stays a plain text."""
    actions: dict[int, Data | None] = dict(enumerate(_listed(old)))
    for name, text in answers.items():
        field = form.fields[name]
        at, key = int(field.steps[1]), str(field.steps[2])
        was = actions.get(at)
        keyed: dict[str, Data] = was if isinstance(was, dict) else {"title": was} if was else {}
        new = with_value(keyed, [key], field.data(text, keyed.get(key), slot))
        is_bare = isinstance(new, dict) and list(new) == ["title"] and not isinstance(was, dict)
        actions[at] = text if is_bare and key == "title" else new
    return [one for at, one in sorted(actions.items()) if one and answers.get(f"actions.{at}.title") != ""]


def _listed(actions: "Data | None") -> "list[Data]":
    if isinstance(actions, str):
        return [line.strip() for line in actions.split("\n") if line.strip()]
    if isinstance(actions, dict) and any(key.isdecimal() for key in actions):  # a table's numbered columns
        numbered = sorted(filter(str.isdecimal, actions), key=int)
        return [*_listed(actions.get("en")), *(actions[key] for key in numbered)]
    return [actions] if isinstance(actions, dict) else list(actions or ())
