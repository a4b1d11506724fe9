"""Trying an edit on the whole project before it is written, and finding the field that an error is about."""

import re
import time
from collections.abc import Callable, Iterable
from pathlib import Path

from ..knowledge.messages import say
from ..knowledge.problems import KnowledgeError
from ..register.building import Register
from ..register.study import Study
from ..values.frozen import frozen
from .files.contents import Contents, reading
from .files.draft import Draft
from .files.refusals import Fault, Refused
from .forms.fields import Number
from .forms.form import Form, Target, Typed

_BLAME_SECONDS = 2.0


@frozen
class State:
    """A project without errors, and the bytes that it was read from."""

    study: Study
    register: Register
    contents: Contents


def state_of(
    project: Path, earlier: State | None, changed: Contents, on_load: Callable[[Study], None] | None = None
) -> State:
    """With `changed` in place of those files. `on_load` is called even if the register then has errors."""
    with reading(changed) as contents:
        study = Study.load(project, earlier.study if earlier else None)
    if on_load:
        on_load(study)
    return State(study, study.register(), contents)


def drafted(state: State, form: Form, answers: Typed) -> tuple[Draft, Target]:
    draft = Draft(state.register.knowledge, state.contents)
    target = form.apply(draft, answers)
    if draft.left_to_do and not draft.changed:
        field = next(iter(answers)) if len(answers) == 1 else ""
        raise Refused(*(Fault(message, field) for message in draft.left_to_do))
    return draft, target


def blamed(project: Path, state: State, form: Form, answers: Typed, error: KnowledgeError) -> Refused:
    """An error is about the field without which it does not arise. Those that it names are tried first."""
    errors = _gists(error)
    fields: dict[str, str] = {}
    said = "\n".join(errors)
    suspects = sorted(answers, key=lambda name: (name.rpartition(".")[2] not in said, answers[name] not in said))
    end = time.monotonic() + _BLAME_SECONDS
    for name in suspects:
        if len(fields) == len(errors) or time.monotonic() > end:
            break
        left: Iterable[str] = ()
        try:
            if others := {other: text for other, text in answers.items() if other != name}:
                state_of(project, state, drafted(state, form, others)[0].changed)
        except KnowledgeError as remaining:
            left = _gists(remaining)
        except Refused:  # the form cannot do without it
            continue
        fields |= {gist: name for gist in errors if gist not in left and gist not in fields}
    faults = [Fault(message, fields.get(gist, "")) for gist, message in errors.items()]
    return Refused(*dict.fromkeys(_plainer(fault, form, answers) for fault in faults))


def _plainer(fault: Fault, form: Form, answers: Typed) -> Fault:
    """The commonest slip, words where a number goes, is told in the reader's language."""
    if not isinstance(form.fields.get(fault.field), Number) or re.search(r"[-+*/(]", text := answers[fault.field]):
        return fault
    if re.fullmatch(r"[\d.e%]*", text) or text.partition(".")[0] in form.room.knowledge.entries:
        return fault
    message = say("Write a number without its unit, such as 0.5 or 5%, or a formula of the project's parameters.")
    return Fault(message, fault.field)


def _gists(error: KnowledgeError) -> dict[str, str]:
    """Each message, by what it says apart from the lines that it quotes, which shift."""
    messages = (str(problem.message) for problem in error.problems if problem.is_error)
    return {re.sub(r":\d+", "", message): message for message in messages}
