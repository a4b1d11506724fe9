"""What a workshop changed, and who owes what by when."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime

from ..evaluation.contract.tracking import is_closed
from ..knowledge.messages import Title
from ..register.blocks.controls import Control
from ..register.building import Register
from ..values.frozen import frozen
from .files.contents import Contents
from .forms.fields import Label
from .forms.form import Change

UNDO_BYTES = 200_000_000


@dataclass(eq=False)
class Edit:
    """`before` and `after` hold the files that it changed, until they are let go to save memory."""

    number: int
    time: datetime
    subject: Label
    changes: Sequence[Change]
    files: Sequence[str]
    before: Contents
    after: Contents
    is_undone: bool = False


def let_go_of_oldest(edits: Sequence[Edit]) -> None:
    held = 0
    for edit in reversed(edits):
        if held > UNDO_BYTES:
            edit.before = edit.after = {}
        held += sum(map(len, edit.after.values()))


@frozen
class Debt:
    """An open action, or a control that is planned."""

    owner: Title | None
    what: Title
    is_control: bool
    risks: tuple[str, ...]
    due: date | None
    is_overdue: bool = field(compare=False)
    is_new: bool = False
    """Agreed, or given another owner or date, in this workshop."""


def debts(register: Register, at_start: Register, language: str) -> list[Debt]:
    """By owner, the earliest first. Those with no owner come last."""
    known = set(_owed(at_start))
    found = [replace(debt, is_new=debt not in known) for debt in _owed(register)]
    return sorted(
        found, key=lambda one: (not one.owner, (one.owner or Title()).in_language(language), one.due or date.max)
    )


def _owed(register: Register) -> Iterator[Debt]:
    """An action with no owner of its own falls to the owner of its risk."""
    risks = [risk for risk in register.risks if not risk.item.is_closed]
    for risk in risks:
        tracking, about = risk.item.tracking, (risk.item.id,)
        for task in risk.tasks:
            if not is_closed(task.status):
                yield Debt(task.owner or tracking.owner, task.title, False, about, task.due, task.is_overdue)
        if tracking.due:
            yield Debt(tracking.owner, risk.item.title, False, about, tracking.due, risk.is_late)
    users: dict[str, list[str]] = {}
    for risk in risks:
        for control in risk.controls:
            users.setdefault(control.id, []).append(risk.item.id)
    late = {id for risk in risks for id in risk.late_controls}
    for id, control in register.knowledge.of(Control).items():
        if control.status == "planned" and (id in users or not control.pack):
            yield Debt(control.owner, control.label, True, tuple(sorted(users.get(id, ()))), control.due, id in late)
