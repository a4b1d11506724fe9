"""Which files of a folder an earlier report wrote. A report replaces or deletes no other unasked."""

import os
import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from tunrisk.engine.knowledge.problems import Place, Problems
from tunrisk.engine.register.snapshot import GENERATOR

from .output import write_files
from .rendering import FIGURES
from .spool import Spool

_SIGNED = f"<!-- Written by {GENERATOR}."
_NOTICE = " Edit the project, not this file: the next report replaces it. -->\n"
_UNSIGNED_FIGURE = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="'


def mark(name: str) -> str:
    """How a report's file starts. A figure's mark holds its name, so a user's copy of it is not taken for ours."""
    match Path(name).suffix:
        case ".html":
            return f"<!doctype html>\n{_SIGNED}"
        case ".json":
            return f'{{"generator": "{GENERATOR}"'
        case ".svg":
            return f"<!-- Written by {GENERATOR} as {Path(name).name}."
    return _SIGNED


def signed(name: str, text: str) -> str:
    """For HTML, Markdown and SVG."""
    return mark(name) + _NOTICE + text


def write_over_earlier(folder: Path, files: Mapping[str, bytes | Spool], *, force: bool) -> None:
    """Write a report's files. If register.md is among them, the earlier figures that it no longer shows are deleted."""
    figures, problems = _earlier_figures(folder), Problems()
    for name in () if force else files:
        if name not in figures and os.path.isfile(folder / name) and not _starts(folder / name, mark(name)):
            remedy = "Choose another --out, or add --force to replace it."
            problems.error(Place(str(folder / name), 0), f"this file is not known to be an earlier report's. {remedy}")
    problems.raise_errors()
    # Replacing a file waits for the disk, and most of a hundred figures are as they were.
    changed = {name: new for name, new in files.items() if name not in figures or not _holds(folder / name, new)}
    write_files(folder, changed, replace=True, remove=sorted(figures - files.keys()) if "register.md" in files else ())


def _earlier_figures(folder: Path) -> set[str]:
    try:
        names = [f"{FIGURES}/{name}" for name in os.listdir(folder / FIGURES) if name.endswith(".svg")]
    except OSError:
        return set()
    return {name for name in names if _starts(folder / name, mark(name))} | _unsigned_figures(folder)


def _unsigned_figures(folder: Path) -> set[str]:
    """Release 1.0 did not sign its figures. It numbered them from 1, and its register.md shows each."""
    if not _starts(folder / "register.md", _SIGNED):
        return set()
    shown, found = set[str](), set()
    with suppress(OSError), (folder / "register.md").open(encoding="utf-8", errors="replace") as file:
        for line in (line for line in file if FIGURES in line):  # the whole may be tens of megabytes
            shown.update(re.findall(rf"\]\(({FIGURES}/figure-\d+\.svg)\)", line))
    for name in (f"{FIGURES}/figure-{number:03}.svg" for number in range(1, len(shown) + 1)):
        if name not in shown:
            break
        if _starts(folder / name, _UNSIGNED_FIGURE):
            found.add(name)
    return found


def _holds(path: Path, content: bytes | Spool) -> bool:
    try:
        return not path.is_symlink() and path.read_bytes() == content
    except OSError:
        return False


def _starts(path: Path, start: str) -> bool:
    try:
        with path.open(encoding="utf-8-sig", errors="replace") as file:
            return file.read(len(start)) == start
    except OSError:
        return False
