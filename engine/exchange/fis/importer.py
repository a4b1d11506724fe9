"""A .fis file as a project's rule base."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ...knowledge.located import Fields, Items, Node
from ...knowledge.problems import Place, Problems, refusal
from ...knowledge.scalars import number
from ...methods.fuzzy.sampled import MATLAB_POINTS
from ..drafts import Draft, short_number
from .grid import grid_differences
from .reader import read_fis


def recognises(path: Path, start: str) -> bool:
    return path.suffix.lower() == ".fis" or bool(re.search(r"(?im)^\[System\]\s+Name *=", start))


def convert(paths: Sequence[Path], columns: Mapping[str, str], problems: Problems) -> Draft:
    rule_bases: dict[str, Any] = {}
    notes = []
    for path in paths:
        with problems.collect():
            fis = read_fis(path, problems)
            book = fis.book
            if book.id in rule_bases:
                raise refusal(Place(str(path), 0), f'another file\'s system is called "{book.id}" too. Rename one.')
            rule_bases[book.id] = _plain(fis.written)
            names = " to ".join(", ".join(side.names) for side in book.sides)
            notes.append(f"{path.name}: rule base {book.id}, with {len(book.written):,} rules from {names}.")
            if differences := list(map(str, grid_differences(book))):
                notes += [*differences, f'For MATLAB\'s scores, add "points: {MATLAB_POINTS}" to rule base {book.id}.']
    return Draft({"rule_bases": rule_bases}, notes=notes)


def _plain(node: Node) -> Any:
    if isinstance(node, Fields):
        return {
            str(key): _ends(value) if key == "range" and isinstance(value, Items) else _plain(value)
            for key, value in node.items()
        }
    return [_plain(item) for item in node] if isinstance(node, Items) else str(node)


def _ends(texts: Items) -> list[float]:
    return [short_number(number(text)) for text in texts]
