"""Adding an item to an FMEA. Its ratings are entered once it is there."""

from ...knowledge.messages import say
from ...knowledge.problems import Place
from ...knowledge.tables import column_key
from ...models.fmeas.model import Fmea
from ..files.data import Id
from ..files.draft import Draft, is_yaml
from ..files.refusals import refused
from .fields import Field
from .form import Form, Room, Target, Typed
from .tracking import FMEA_COLUMNS, ITEM_COLUMNS


class ItemForm(Form):
    """`id` is the FMEA's."""

    kind = "item"

    def __init__(self, room: Room, id: str, detail: str = "") -> None:
        super().__init__(room, id)
        self._fmea, self.is_new = room.entry(Fmea, id), True
        self.title = say("Add an item to {fmea}", fmea=self._fmea.label)
        self.offer(Field(["id"], say("Id"), room.id_after(self._fmea.items, "F-01")), Field(["title"], say("Title")))

    def apply(self, draft: Draft, answers: Typed) -> Target:
        id, file = self.room.new_id(answers), next(iter(self._fmea.items.values())).place.file
        if "title" not in answers:
            raise refused(say("Say what could happen."), "title")
        if is_yaml(file):
            draft.slot(self._fmea).put(["items", Id(id)], {"title": answers["title"]})
        else:
            header = draft.table(file, FMEA_COLUMNS)[0].header
            key = next(key for key in ITEM_COLUMNS if key in map(column_key, header))
            draft.rows([Place(file, 0)], FMEA_COLUMNS).put((), {key: id, "title": answers["title"]})
        return Target("risk", id)
