"""MATLAB .fis files: importing them, scoring with them, and exporting a rule base as one."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..knowledge.fields import number
from ..knowledge.located import Fields, Items, Node, Text
from ..knowledge.problems import Place, Problems, refusal
from .drafts import Draft
from .fis_reader import read_fis
from .fis_writer import write_fis
from .rule_scoring import chosen_book, score_table

if TYPE_CHECKING:
    from ..evaluation import Scope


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
    return Draft({"rule_bases": rule_bases}, notes=notes)


def _plain(node: Node) -> Any:
    if isinstance(node, Fields):
        return {
            str(key): _ends(value) if key == "range" and isinstance(value, Items) else _plain(value)
            for key, value in node.items()
        }
    return [_plain(item) for item in node] if isinstance(node, Items) else str(node)


def _ends(texts: Items) -> list[float]:
    return [int(end) if end.is_integer() and abs(end) < 1e15 else end for end in map(number, texts)]


def score_with_fis(path: Path, table: Path, problems: Problems) -> str:
    def value_of(cell: Text) -> float:
        try:
            return number(cell)
        except ValueError as error:
            raise refusal(cell.place, str(error)) from None

    fis = read_fis(path, problems)
    return score_table(fis.book, fis.output_names, table, value_of, problems)


def export_rule_base(scope: "Scope", only: Sequence[str]) -> str:
    problems = Problems()
    text = write_fis(chosen_book(scope.graph, only, "--only"), problems)
    for warning in problems:
        if not isinstance(warning.message, str):
            scope.warn(warning.place, warning.message)
    return text
