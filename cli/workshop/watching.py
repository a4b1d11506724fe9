"""Reloading when a file of the project or of its packs is saved."""

import gc
import os
import threading
from collections.abc import Callable
from pathlib import Path

from watchfiles import Change, watch

from tunrisk.engine.knowledge.reading import TABLE_ENDINGS, YAML_ENDINGS

from .live import LiveRegister

_WATCHED = (*YAML_ENDINGS, *TABLE_ENDINGS, ".jinja", ".css", ".js")
_QUIET_MS = 10
"""A save is over when nothing more has changed for this long."""
_TIDY_AFTER = 7
"""In tenths of a second."""


def _matters(change: Change, path: str) -> bool:
    """A folder may have any name, such as `1. Shaft`, and once it is gone there is no telling that it was one."""
    file = Path(path)
    if file.name.startswith((".", "~", "#")) or ".git" in file.parts:
        return False
    if os.path.isdir(path):
        return change != Change.modified
    return file.suffix.lower() in _WATCHED or (change == Change.deleted and not os.path.lexists(path))


class _Tidier:
    """Collects garbage once the room has gone quiet, so that the next edit need not."""

    def __init__(self) -> None:
        self._version = self._quiet = 0

    def __call__(self, version: int) -> None:
        is_first, self._quiet = not self._version, self._quiet + 1 if version == self._version else 0
        self._version = version
        if is_first:
            gc.freeze()  # what has been imported is never garbage
        elif self._quiet == _TIDY_AFTER:
            gc.collect()


def follow(live: LiveRegister, stop: threading.Event, reloaded: Callable[[], None]) -> None:
    """Loads the project once the watch is set, so that no save falls between the two, and then after each save."""
    tidy, is_loaded = _Tidier(), False
    while not stop.is_set():
        folders, unwatched = live.folders, list(live.shown.state.contents if live.shown else ())
        for changes in watch(
            *(folder for folder in folders if folder.is_dir()),
            watch_filter=_matters,
            step=_QUIET_MS,
            stop_event=stop,
            rust_timeout=100,
            yield_on_timeout=True,
            ignore_permission_denied=True,
        ):
            saved, unwatched = [*unwatched, *(Path(path) for _, path in changes)], []
            if not is_loaded or not all(map(live.is_showing, saved)):
                live.reload()
                if not (is_loaded := live.folders == folders):
                    break
                reloaded()
            elif live.folders != folders:  # the page has added a pack, or found one that was missing
                break
            elif not changes:
                tidy(live.version)
