"""Results go to standard output; warnings, errors and progress go to standard error."""

import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager

from tunrisk.engine.knowledge.problems import Problem

_PATIENCE = 1.0
"""Seconds before a run counts as long."""


def tell(text: object) -> None:
    print(text, file=sys.stderr)


def tell_problems(problems: Iterable[Problem]) -> None:
    for problem in problems:
        tell(problem)


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[int, int], None]]:
    """A bar that appears on a terminal once the work has taken a while."""
    started = time.monotonic()
    update: Callable[[int, int], None] | None = None
    with ExitStack() as stack:

        def advance(done: int, total: int) -> None:
            nonlocal update
            if update is None and sys.stderr.isatty() and time.monotonic() - started > _PATIENCE:
                from rich.console import Console
                from rich.progress import Progress

                bar = stack.enter_context(Progress(console=Console(stderr=True), transient=True))
                task = bar.add_task(label)

                def update(done: int, total: int) -> None:
                    bar.update(task, completed=done, total=total)

            if update:
                update(done, total)

        yield advance
