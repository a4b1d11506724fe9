"""Adding and changing a risk or an FMEA item, and recording its review."""

from collections.abc import Mapping
from datetime import date

from ...knowledge.messages import say
from ...knowledge.scalars import fold
from ...models.fmeas.model import Fmea
from ...register.blocks.risks import Risk
from ..files.data import Bare, Data
from ..files.draft import Draft
from ..files.refusals import refused
from .experts import Panel
from .fields import Choice, Field, day
from .form import Change, EntryForm, Form, Room, Target, Typed, titled
from .rating import rating_fields, typical_chances
from .tracking import actions_after, describing_fields, managing_fields, parted, slot_of, write_actions

_RATING = ("probability", "frequency", "likelihood", "consequence", "ratings")


class RiskForm(EntryForm):
    kind = "risk"
    schema = Risk

    def __init__(self, room: Room, id: str, detail: str = "") -> None:
        super().__init__(room, id)
        self.risk = room.risk(id) if id else None
        item = self.risk.item if self.risk else None
        self.title = titled(id, item.tracking.title) if item else say("New risk")
        self.panel = Panel(room, item.host, item.key) if item and isinstance(item.host, Fmea) else None
        self.stated: list[str] = []
        self.typical: list[str] = []
        """What a cell of the matrix stands for, where the risk needs a number and a class will not do."""
        if not item:
            self.offer_new("R-01")
        tracking = item.tracking if item else None
        self.offer(*describing_fields(room, tracking))
        if self.panel:
            self.offer(*self.panel.fields)
        else:
            self._offer_rating(room.entry(Risk, id) if id else None)
        self.offer(*managing_fields(room, tracking))
        if not item:
            self.fields["status"].value = "open"

    def _offer_rating(self, own: Risk | None) -> None:
        room, matrix = self.room, self.room.knowledge.matrix
        self.offer(*rating_fields(matrix, own), room.prose(["basis"], say("Basis"), own.stated_basis if own else None))
        given: Mapping[str, object] = own.written.fields if own else {}
        if phases := [(id, entry.label) for id, entry in room.knowledge.entries.items() if entry.block == "phases"]:
            self.offer(Choice(["phase"], say("Phase"), str(given.get("phase", "")), phases))
        kinds = [("threat", say("Threat")), ("opportunity", say("Opportunity"))]
        self.offer(Choice(["kind"], say("Kind"), fold(str(given.get("kind", ""))), kinds))
        if own is None or self.risk is None:
            return
        if own.per not in (None, "section") or any(control.factor for control in self.risk.controls):
            self.typical = typical_chances(matrix)
        self.stated = [stage for stage in ("current", "residual") if getattr(own, stage)]
        for stage in dict.fromkeys([*self.stated, *(() if own.controls else ["residual"])]):
            self.offer(*rating_fields(matrix, getattr(own, stage), stage))

    def answers(self, typed: Typed) -> dict[str, str]:
        """A level given by hand goes with the rating that it was given for, or a new rating would move nothing."""
        answers = super().answers(typed)
        for stage in ("", "current.", "residual."):
            is_rated = any(name.startswith(tuple(stage + key for key in _RATING)) for name in answers)
            if is_rated and f"{stage}stated_level" in self.fields:
                answers.setdefault(f"{stage}stated_level", "")
        return answers

    def apply(self, draft: Draft, answers: Typed) -> Target:
        actions, others = parted(answers, "actions")
        for name in (name for name, text in actions.items() if text):
            title = self.fields[f"{name.rpartition('.')[0]}.title"]
            if not (title.value or actions.get(title.name)):
                raise refused(say("Say what is to be done."), title.name)
        if self.risk is None:
            if "title" not in answers:
                raise refused(say("Say what could happen."), "title")
            listed = actions_after(self, None, actions, None)
            return Target(self.kind, self.add(draft, others, {"actions": listed} if listed else {}))
        ratings, others = parted(others, "ratings")
        slot = slot_of(draft, self.risk.item)
        self.write(slot, others)
        write_actions(self, slot, actions)
        if self.panel and ratings:
            self.panel.write(draft, slot, ratings)
        return Target(self.kind, self.id)

    def changes(self, answers: Typed) -> list[Change]:
        stages = {"current": say("Now"), "residual": say("After controls")}
        found = []
        for name, text in answers.items():
            for change in super().changes({name: text}):
                stage = stages.get(name.partition(".")[0])
                found.append(
                    change._replace(label=say("{whole}: {part}", whole=stage, part=change.label)) if stage else change
                )
        return found


class ReviewForm(Form):
    """The fingerprint is a field, so that a review is never recorded of inputs that the room has not seen."""

    kind = "review"

    def __init__(self, room: Room, id: str, detail: str = "") -> None:
        super().__init__(room, id)
        self.risk, self.is_new = room.risk(id), True
        review = self.risk.item.tracking.review
        self.title = say("Review of {risk}", risk=titled(id, self.risk.item.tracking.title))
        self.offer(
            day(["date"], say("Date"), date.today()),
            room.party(["by"], say("Reviewed by"), review.by if review else None),
            Field(["inputs"], say("Fingerprint"), self.risk.fingerprint, widget="hidden"),
        )

    def apply(self, draft: Draft, answers: Typed) -> Target:
        if answers.get("inputs") != self.risk.fingerprint:
            raise refused(say("Its inputs have changed since this form was opened. Look at them again."))
        slot = slot_of(draft, self.risk.item)
        review: dict[str, Data] = {"date": Bare(answers["date"])} if "date" in answers else {}
        if by := self.fields["by"].data(answers.get("by", ""), None, slot):
            review["by"] = by
        slot.put(["review"], review | {"inputs": self.risk.fingerprint})
        return Target("risk", self.id)

    def changes(self, answers: Typed) -> list[Change]:
        return super().changes({name: text for name, text in answers.items() if name != "inputs"})
