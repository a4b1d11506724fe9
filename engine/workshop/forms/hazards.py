"""The suggested hazards: accepting one as a risk, or dismissing it with a reason."""

from datetime import date

from ...knowledge.messages import say
from ...register.catalogue import BLOCKS
from ..files.data import Bare, Data, plain
from ..files.draft import Draft
from ..files.refusals import refused
from ..suggestions import suggested_entries
from .fields import Field, several
from .form import Form, Room, Target, Typed, add_entry, gone


class HazardsForm(Form):
    """It only lists them."""

    kind = "hazards"

    def __init__(self, room: Room, id: str, detail: str = "") -> None:
        super().__init__(room, id)
        self.title, self.is_new = say("Suggested hazards"), False
        self.coverage = room.register.causes.coverage


class _AboutHazard(Form):
    def __init__(self, room: Room, id: str, detail: str = "") -> None:
        super().__init__(room, id)
        found = [finding for finding in room.register.causes.coverage.open if finding.hazard.id == id]
        if not found:
            raise gone(id)
        self.finding, self.title, self.is_new = found[0], found[0].hazard.label, True


class AcceptForm(_AboutHazard):
    kind = "accept"

    def __init__(self, room: Room, id: str, detail: str = "") -> None:
        super().__init__(room, id)
        self._entries = suggested_entries(room.study.situations(), [self.finding])
        self.offer(Field(["risks"], say("Accepted as"), ", ".join(self._entries["risks"]), widget="hidden"))

    def apply(self, draft: Draft, answers: Typed) -> Target:
        for block in ("controls", "risks"):
            for id, entry in self._entries.get(block, {}).items():
                data = plain(entry)
                assert isinstance(data, dict)
                add_entry(draft, BLOCKS[block], id, data, draft.yaml_home(BLOCKS[block]))
        return Target("risk", next(iter(self._entries["risks"])))


class DismissForm(_AboutHazard):
    kind = "dismiss"

    def __init__(self, room: Room, id: str, detail: str = "") -> None:
        super().__init__(room, id)
        self._sections = list(filter(None, self.finding.open))
        self.offer(
            Field(["reason"], say("Why it is dismissed"), widget="lines"),
            several(["sections"], say("Sections"), self._sections, [(key, key) for key in self._sections]),
            room.party(["by"], say("Decided by"), None),
        )

    def apply(self, draft: Draft, answers: Typed) -> Target:
        """Its sections are named, so that it is suggested again if it arises in another."""
        if "reason" not in answers:
            raise refused(say("Give the reason. It stays in the register."), "reason")
        if self._sections and "sections" not in answers:
            raise refused(say("Pick at least one section."), "sections")
        entry: dict[str, Data] = {"hazard": self.id}
        entry |= {name: data for name, text in answers.items() if (data := self.fields[name].data(text, None, None))}
        schema = BLOCKS["dismissals"]
        id = self.room.next_id(schema, "D-01")
        draft.add(schema, id, entry | {"date": Bare(date.today().isoformat())}, draft.homes(schema)[0])
        return Target("hazards")
