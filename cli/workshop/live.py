"""The register as it stands: rebuilt after each save, and tried under what-ifs."""

import threading
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any

from tunrisk.engine.knowledge.messages import Message, say
from tunrisk.engine.knowledge.problems import KnowledgeError, Place, Problem
from tunrisk.engine.register.building import Register
from tunrisk.engine.register.changes import compare
from tunrisk.engine.register.snapshot import Data
from tunrisk.engine.register.study import Study
from tunrisk.engine.register.versions import version_of
from tunrisk.engine.values.frozen import frozen
from tunrisk.engine.workshop.checking import State, state_of
from tunrisk.engine.workshop.files.contents import Contents
from tunrisk.engine.workshop.knobs import Knob, behind, knobs
from tunrisk.engine.workshop.what_if import lines_to_paste, tried
from tunrisk.reports.documents import Since, derivation_html, names_for, renderer_for, to_html
from tunrisk.reports.rendering import HTML, Renderer
from tunrisk.reports.wording import number


@frozen
class Shown:
    """A state of the files that has no errors, as the page shows it."""

    state: State
    data: Data
    since: Since | None
    renderer: Renderer

    @cached_property
    def html(self) -> str:
        return to_html(self.state.register, self.renderer, self.since, is_live=True)

    def chapters(self, names: Collection[str]) -> str:
        """The page with the other chapters left empty, which is far quicker."""
        given = names_for(self.state.register, self.since)
        return self.renderer.render("register.html.jinja", HTML, **given, is_live=True, only=list(names))[0]

    @cached_property
    def knobs(self) -> Mapping[str, Knob]:
        return knobs(self.state.register)


class LiveRegister:
    def __init__(self, project: Path, language: str) -> None:
        self.project, self.language = project, language
        self.version = 0
        self.errors: list[Problem] = []
        self.folders: tuple[Path, ...] = (project if project.is_dir() else project.parent,)
        self.shown: Shown | None = None
        self.first: Shown | None = None
        self.changed_in: dict[Path, int] = {}
        """For each file, the version in which it last changed."""
        self.saved_elsewhere: set[Path] = set()
        """The files that have been changed in another program."""
        self.renderer = Renderer(None, language)
        self.lock = threading.Condition()

    def reload(self) -> None:
        with self.lock:
            try:
                had_loaded = self.shown is not None
                self.show(self.prepare({}, say("the save before")))
                self.saved_elsewhere |= {
                    path for path, at in self.changed_in.items() if at == self.version and had_loaded
                }
                return
            except KnowledgeError as error:
                self.errors = [problem for problem in error.problems if problem.is_error]
            except Exception as error:  # the room must never go on looking at an old register as if it were new
                self.errors = [self._failure(error)]
            self._announce()

    def prepare(self, changed: Contents, since_when: Message) -> Shown:
        """What the page would show with `changed` in place of those files. It raises if they have errors."""
        earlier = self.shown
        state = state_of(self.project, earlier.state if earlier else None, changed, self._follow_folders)
        data, since = self._data(state.register), None
        if earlier:  # a save that moves nothing leaves the last marks standing
            moves = compare(earlier.data, data)
            since = Since(since_when, moves) if moves else earlier.since
        shown = Shown(state, data, since, renderer_for(state.register, self.language, self.renderer))
        if shown.renderer.sandbox.project or not earlier:
            _ = shown.html  # a fault in the project's own templates is one of its errors
        return shown

    def show(self, shown: Shown) -> None:
        before = self.shown.state.contents if self.shown else {}
        changed = (path for path, content in shown.state.contents.items() if before.get(path) != content)
        self.changed_in |= dict.fromkeys(changed, self.version + 1)
        self.shown, self.first, self.errors = shown, self.first or shown, []
        self.renderer = shown.renderer
        self._announce()

    def is_showing(self, path: Path) -> bool:
        """Whether the page has the file as it now is, as it has after an edit of its own."""
        with self.lock, suppress(OSError):
            known = self.shown.state.contents.get(path.resolve()) if self.shown and not self.errors else None
            return known is not None and path.stat().st_size == len(known) and path.read_bytes() == known
        return False

    def page(self, *, can_edit: bool) -> str:
        """The register with the workshop's panels and scripts."""
        with self.lock:
            if self.errors:  # the remedy may lie in a folder that is not watched yet, such as a pack that was missing
                self.reload()
            html = self.shown.html if self.shown else '<!doctype html><meta charset="utf-8"><body></body>'
            extras, _ = Renderer(None, self.language).render("workshop/page.jinja", HTML, can_edit=can_edit)
        head, end, tail = html.rpartition("</body>")
        return f"{head}{extras}{end}{tail}"

    def state_after(self, version: int, patience: float, *, is_brief: bool) -> dict[str, Any]:
        """Waits until there is something newer than the caller has, or for `patience` seconds."""
        with self.lock:
            if not self.lock.wait_for(lambda: self.version != version, patience):
                return {"version": version}
            state = {"version": self.version, "errors": _said(self.errors)}
            return state if is_brief else state | self.register(()) | {"knobs": self.offer("")["knobs"]}

    def register(self, only: Collection[str]) -> dict[str, Any]:
        """The whole page, or only some of its chapters."""
        with self.lock:
            try:
                return {"html": self.shown and (self.shown.chapters(only) if only else self.shown.html)}
            except Exception as error:
                return {"html": None, "errors": _said([self._failure(error)])}

    def offer(self, subject: str) -> dict[str, Any]:
        """The values that may be tried otherwise, and which of them a row or a risk rests on."""
        with self.lock:
            shown, text = self.shown, self.renderer.wording
            offered = [
                {"key": key, "group": knob.group, "name": knob.name, "title": text(knob.title or ""), "text": knob.text}
                | {"choices": list(knob.choices), "keptBy": list(knob.kept_by), "place": str(knob.place)}
                | {"part": text(knob.part), "titles": {choice: text(title) for choice, title in knob.choices.items()}}
                for key, knob in (shown.knobs.items() if shown else ())
            ]
            found = behind(shown.state.register, shown.knobs, subject) if shown and subject else {}
            values = [(key, "" if value is None else number(value)) for key, value in found.items()]
            return {"version": self.version, "knobs": offered, "behind": values}

    def what_if(self, values: Mapping[str, str]) -> dict[str, Any]:
        with self.lock:
            shown = self.shown
            if gone := [key for key in values if shown is None or key not in shown.knobs]:
                return {"errors": [f"{key} is no longer in the project. Remove it from the what-if." for key in gone]}
            if shown is None or not values:
                return {"errors": [], "html": shown and shown.html, "lines": "", "moved": 0}
            edits = [(shown.knobs[key], text) for key, text in values.items()]
            try:
                register = tried(shown.state.study, edits).register()
                since = Since(say("the saved files"), compare(shown.data, self._data(register)))
                html = to_html(register, renderer_for(register, self.language, self.renderer), since, is_live=True)
            except KnowledgeError as error:
                return {"errors": _said(problem for problem in error.problems if problem.is_error)}
            effect, _ = self.renderer.render("workshop/effect.jinja", HTML, **names_for(register, since))
            moved = len(since.moves)
            return {"errors": [], "html": html, "lines": lines_to_paste(edits), "moved": moved, "effect": effect}

    def derivation(self, risk: str, values: Mapping[str, str]) -> dict[str, Any]:
        """Under the what-if that the page shows."""
        with self.lock:
            if (shown := self.shown) is None:
                return {"html": ""}
            edits = [(shown.knobs[key], text) for key, text in values.items() if key in shown.knobs]
            try:
                register = tried(shown.state.study, edits).register() if edits else shown.state.register
                return {"html": derivation_html(register, self.renderer, risk)}
            except KnowledgeError:
                return {"html": ""}

    def _failure(self, error: Exception) -> Problem:
        return Problem(Place(str(self.project), 0), f"tunrisk failed on this edit: {error!r}")

    def _follow_folders(self, study: Study) -> None:
        self.folders = study.graph.knowledge.folders

    def _announce(self) -> None:
        self.version += 1
        self.lock.notify_all()

    def _data(self, register: Register) -> Data:
        return version_of(register, self.renderer.wording)


def _said(problems: Iterable[Problem]) -> list[str]:
    return [str(problem) for problem in problems]
