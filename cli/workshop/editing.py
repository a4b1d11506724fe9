"""The edits of one workshop: each is checked, written and shown, can be undone, and goes in the minutes."""

import secrets
from collections.abc import Callable, Mapping
from datetime import datetime
from pathlib import Path
from typing import Any

from tunrisk.engine.knowledge.messages import say
from tunrisk.engine.knowledge.problems import KnowledgeError
from tunrisk.engine.register.changes import compare
from tunrisk.engine.workshop.checking import blamed, drafted
from tunrisk.engine.workshop.files.contents import Contents
from tunrisk.engine.workshop.files.refusals import Fault, Refused, refused
from tunrisk.engine.workshop.files.undoing import taken_back
from tunrisk.engine.workshop.forms.fields import Label
from tunrisk.engine.workshop.forms.form import Change, Room, Target
from tunrisk.engine.workshop.forms.kinds import form_for
from tunrisk.engine.workshop.minutes import Edit, debts, let_go_of_oldest
from tunrisk.reports.documents import Since, names_for
from tunrisk.reports.output import write_files
from tunrisk.reports.rendering import HTML

from .live import LiveRegister, Shown

Answer = dict[str, Any]


class Stale(Refused):
    """A file has changed since the page read it."""

    def __init__(self, path: Path) -> None:
        message = say("{file} has changed since the page read it. Look again, then save.", file=path.name)
        super().__init__(Fault(message))


class Editor:
    def __init__(self, live: LiveRegister) -> None:
        self.live = live
        self.secret = secrets.token_urlsafe(18)
        self.edits: list[Edit] = []
        self._undone: list[Edit] = []
        self._started = datetime.now()

    def form(self, target: Target) -> Answer:
        return self._answer(lambda: self._form(target))

    def submit(self, target: Target, version: int, typed: Mapping[str, str]) -> Answer:
        """`version` is that of the register from which the form was filled."""
        return self._answer(lambda: self._submit(target, version, typed))

    def undo(self, number: int | None = None) -> Answer:
        """The last edit that stands, unless another is named."""
        return self._answer(lambda: self._undo(number))

    def redo(self) -> Answer:
        return self._answer(self._redo)

    def status(self) -> Answer:
        """What the page's buttons show."""
        with self.live.lock:
            register = self.live.shown.state.register if self.live.shown else None
            bases = [page.model.id for page in (register.pages if register else ()) if page.model.block == "rule_bases"]
            hazards = len(register.causes.coverage.open) if register else 0
            return self._answer(lambda: {"ruleBases": bases, "hazards": hazards})

    def minutes(self, template: str, format: str) -> str:
        with self.live.lock:
            first, shown = self.live.first, self.live.shown
            if first is None or shown is None:
                return ""
            register = shown.state.register
            return self.live.renderer.render(
                template,
                format,
                **names_for(register, Since(say("the workshop began"), compare(first.data, shown.data))),
                started=f"{self._started:%Y-%m-%d %H:%M}",
                edits=[(f"{edit.time:%H:%M}", edit) for edit in self._standing],
                by_hand=sorted({path.name for path in self.live.saved_elsewhere}),
                debts=debts(register, first.state.register, self.live.language),
            )[0]

    @property
    def _standing(self) -> list[Edit]:
        return [edit for edit in self.edits if not edit.is_undone]

    def _answer(self, work: Callable[[], Answer]) -> Answer:
        with self.live.lock:
            answer: Answer
            try:
                answer = {"faults": []} | work()
            except Refused as refusal:
                faults = [{"field": fault.field, "message": self._said(fault.message)} for fault in refusal.faults]
                answer = {"faults": faults, "isStale": isinstance(refusal, Stale)}
            except KnowledgeError as error:
                answer = {"faults": [{"field": "", "message": str(one)} for one in error.problems if one.is_error]}
            standing = self._standing
            return answer | {
                "version": self.live.version,
                "count": len(standing),
                "undo": self._said(standing[-1].subject) if standing else None,
                "redo": self._said(self._undone[-1].subject) if self._undone else None,
            }

    def _shown(self) -> Shown:
        if self.live.errors or self.live.shown is None:
            raise refused(say("The files have errors. Mend those first."))
        return self.live.shown

    def _room(self) -> Room:
        state = self._shown().state
        return Room(state.study, state.register, self.live.language)

    def _form(self, target: Target) -> Answer:
        room = self._room()
        form = form_for(room, target)
        names = names_for(room.register, None)
        html, _ = self.live.renderer.render("workshop/form.jinja", HTML, **names, form=form)
        return {"html": html, "target": Target(target.kind, form.id, form.detail)._asdict()}

    def _submit(self, target: Target, version: int, typed: Mapping[str, str]) -> Answer:
        before = self._shown()
        form = form_for(self._room(), target)
        if not (answers := form.answers(typed)):
            return {"next": target._asdict()}
        draft, following = drafted(before.state, form, answers)
        changed = draft.changed
        for path in changed:
            if self.live.changed_in[path] > version:
                raise Stale(path)
        if not changed:
            return {"next": following._asdict()}
        try:
            after = self._prepare(changed)
        except KnowledgeError as error:
            raise blamed(self.live.project, before.state, form, answers, error) from None
        self._write(changed, after)
        old = {path: before.state.contents[path] for path in changed}
        files = [path.relative_to(self._home(before)).as_posix() for path in changed]
        subject, number = form.subject(answers), len(self.edits) + 1
        changes = [*form.changes(answers), *(Change(say("Still to do"), "", one) for one in draft.left_to_do)]
        self.edits.append(Edit(number, datetime.now(), subject, changes, files, old, changed))
        self._undone.clear()
        let_go_of_oldest(self.edits)
        known = {str(warning.message) for warning in before.state.register.warnings}
        warnings = [warning.message for warning in after.state.register.warnings if str(warning.message) not in known]
        said = self._said(say("Saved in {files}", files=tuple(files)))
        return {
            "next": following._asdict(),
            "said": said,
            "warnings": list(map(self._said, warnings[:3])),
            "leftToDo": list(map(self._said, draft.left_to_do)),
        }

    def _undo(self, number: int | None) -> Answer:
        standing = [edit for edit in self._standing if number in (None, edit.number)]
        if not standing:
            raise refused(say("There is nothing to undo."))
        if not (edit := standing[-1]).before:
            raise refused(say("This edit is too far back to undo. The minutes show what it changed."))
        self._turn(dict(reversed(list(edit.after.items()))), edit.before)  # a reference goes before what it refers to
        edit.is_undone = True
        self._undone.append(edit)
        return {"said": self._said(say("Undone: {subject}", subject=edit.subject))}

    def _redo(self) -> Answer:
        if not self._undone or not (edit := self._undone[-1]).before:
            raise refused(say("There is nothing to redo."))
        self._turn(edit.before, edit.after)
        self._undone.pop().is_undone = False
        return {"said": self._said(say("Done again: {subject}", subject=edit.subject))}

    def _turn(self, now: Contents, wanted: Contents) -> None:
        contents = self._shown().state.contents
        changed = {}
        for path in now:
            if path not in contents:
                raise Stale(path)
            changed[path] = taken_back(wanted[path], now[path], contents[path], path.name)
        self._write(changed, self._prepare(changed))

    def _prepare(self, changed: Contents) -> Shown:
        self._refuse_if_saved_meanwhile(changed)
        return self.live.prepare(changed, say("the edit before"))

    def _write(self, changed: Contents, after: Shown) -> None:
        self._refuse_if_saved_meanwhile(changed)
        home = self._home(after)
        files = {path.relative_to(home).as_posix(): content for path, content in changed.items()}
        try:
            write_files(home, files, replace=True)
        except KnowledgeError as error:
            if not all(map(self.live.is_showing, changed)):  # one could not be put back, as the error says
                raise
            message = say(
                "{file} cannot be written. Close it in other programs, and check that it is not read-only.",
                file=Path(error.problems[0].place.file).name,
            )
            raise refused(message) from None
        self.live.show(after)

    def _refuse_if_saved_meanwhile(self, changed: Contents) -> None:
        for path in changed:
            if not self.live.is_showing(path):
                self.live.reload()
                raise Stale(path)

    def _home(self, shown: Shown) -> Path:
        return shown.state.register.knowledge.folders[0].resolve()

    def _said(self, message: Label) -> str:
        return self.live.renderer.wording(message)
