"""Writing files so that nothing is lost: whole or not at all, and never over a user's file unasked."""

import os
import signal
import tempfile
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from tunrisk.engine.knowledge.problems import Place, Problems, refusal


def write_files(folder: Path, files: Mapping[str, str | bytes], *, replace: bool) -> None:
    """Every file is first written in full beside its place; only then are they all moved in."""
    problems = Problems()
    for path in (folder / name for name in files):
        if path.is_dir():
            problems.error(Place(str(path), 0), "a folder has this name. Choose another place for the output.")
        elif not replace and os.path.lexists(path):
            problems.error(Place(str(path), 0), "this file exists. Choose another place, or add --force to replace it.")
    problems.raise_errors()
    path = folder
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".tunrisk-", dir=folder) as scratch:
            for number, (name, content) in enumerate(files.items()):
                path = folder / name
                path.parent.mkdir(parents=True, exist_ok=True)
                Path(scratch, str(number)).write_bytes(content.encode() if isinstance(content, str) else content)
            with _uninterrupted():
                for number, name in enumerate(files):
                    path = folder / name
                    Path(scratch, str(number)).replace(path)
    except OSError as error:
        remedy = "Close it if it is open in another program, or choose another place."
        raise refusal(Place(str(path), 0), f"cannot be written ({error.strerror}). {remedy}") from None


def write_file(path: Path, content: str | bytes, *, replace: bool) -> None:
    write_files(path.parent, {path.name: content}, replace=replace)


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Hold back Ctrl+C and a polite kill until the block is over."""
    held: list[int] = []
    signals = (signal.SIGINT, signal.SIGTERM) if threading.current_thread() is threading.main_thread() else ()
    handlers = {number: signal.signal(number, lambda caught, _: held.append(caught)) for number in signals}
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for caught in held:
            signal.raise_signal(caught)
