"""Keeping a what-if: its values go into the files."""

from ...knowledge.messages import Title, say
from ...models.fmeas.model import Fmea
from ...models.parameters import Parameter
from ..files.data import Id
from ..files.draft import Draft, is_yaml
from ..files.refusals import refused
from ..files.slots import Slot
from ..knobs import Knob, knobs
from .facts import give_value
from .fields import Field, Number
from .form import Form, Room, Target, Typed
from .tracking import FMEA_COLUMNS


class _Tried(Number):
    """Its name is its knob's key."""

    def cleaned(self, typed: str) -> str:
        if not (text := super().cleaned(typed)):
            raise refused(say("Give it a value."), self.name)
        return text


class KeepForm(Form):
    kind = "keep"

    def __init__(self, room: Room, id: str, detail: str = "") -> None:
        super().__init__(room, id)
        self.title, self.is_new = say("What-if kept"), False
        self._knobs = knobs(room.register)
        self.offer(*(_Tried([key], knob.name, knob.text) for key, knob in self._knobs.items()))

    def apply(self, draft: Draft, answers: Typed) -> Target:
        copies: dict[str, Slot] = {}
        for key, text in answers.items():
            knob = self._knobs[key]
            entry = knob.entry
            if isinstance(entry, Parameter):
                give_value(draft, entry, text)
            elif isinstance(entry, Fmea) and not is_yaml(knob.place.file):
                rating = [step for step in knob.steps if step != "value"][-1]
                Number([rating], knob.name, basis=_basis(knob)).write(draft.rows([knob.place], FMEA_COLUMNS), text)
            else:
                if entry.id not in copies:
                    copies[entry.id] = draft.own_slot(entry)
                _field(knob).write(copies[entry.id], text)
        return Target("")


def _field(knob: Knob) -> Field:
    steps = knob.steps[:-1] if knob.steps[-1] == "value" else knob.steps
    steps = tuple(
        Id(step) if at and isinstance(step, str) and steps[at - 1] == "set" else step for at, step in enumerate(steps)
    )
    if knob.choices and knob.group != "sections":
        return Field(steps, knob.name, basis=None if steps[-1] == "status" else knob.entry.basis)
    return Number(steps, knob.name, basis=_basis(knob))


def _basis(knob: Knob) -> Title | None:
    values = (value for value in knob.entry.values if (value.place, value.text) == (knob.place, knob.text))
    return next((value.basis for value in values), None)
