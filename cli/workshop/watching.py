"""Reloading when a file of the project or of its packs is saved."""

import threading
from collections.abc import Callable
from pathlib import Path

from watchfiles import Change, watch

from tunrisk.engine.knowledge.reading import TABLE_ENDINGS, YAML_ENDINGS

from .live import LiveRegister

_WATCHED = ("", *YAML_ENDINGS, *TABLE_ENDINGS, ".jinja", ".css", ".js")
_QUIET_MS = 10
"""A save is over when nothing more has changed for this long."""


def _matters(_: Change, path: str) -> bool:
    file = Path(path)
    return file.suffix.lower() in _WATCHED and not file.name.startswith((".", "~", "#")) and ".git" not in file.parts


def follow(live: LiveRegister, stop: threading.Event, reloaded: Callable[[], None]) -> None:
    """Loads the project once the watch is set, so that no save falls between the two, and then after each save."""
    while not stop.is_set():
        folders, is_loaded = live.folders, False
        for changes in watch(
            *(folder for folder in folders if folder.is_dir()),
            watch_filter=_matters,
            step=_QUIET_MS,
            stop_event=stop,
            rust_timeout=100,
            yield_on_timeout=True,
            ignore_permission_denied=True,
        ):
            if changes or not is_loaded:
                is_loaded = True
                live.reload()
                if live.folders != folders:
                    break
                reloaded()
