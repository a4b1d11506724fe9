"""The register as HTML, Markdown, JSON and spreadsheets."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from tunrisk.engine import Problem, Project

__all__ = ["write_report", "write_starter"]


def write_report(
    project: "Project",
    out: str | PathLike[str],
    *,
    set: Mapping[str, str | float] | None = None,
    samples: int | None = None,
    seed: int = 0,
    language: str = "en",
    force: bool = False,
) -> "list[Problem]":
    """What `tunrisk report` does. Gives the register's warnings."""
    from .documents import write_register

    register = project._study.register(set, samples, seed)
    write_register(register, Path(out), language, force=force)
    return list(register.warnings)


def write_starter(folder: str | PathLike[str], *, example: str | None = None, force: bool = False) -> None:
    """What `tunrisk init` does."""
    from tunrisk.engine.knowledge.library import starter_files

    from .output import write_files

    write_files(Path(folder), starter_files(example), replace=force)
