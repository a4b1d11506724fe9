"""Other tools' files to the files of a project."""

from collections.abc import Mapping, Sequence
from importlib import import_module
from pathlib import Path
from typing import Any, cast

from ..knowledge.decoding import read_bytes
from ..knowledge.preamble import FORMAT
from ..knowledge.problems import Place, Problems
from .drafts import Draft, Importer, to_yaml

_IMPORTERS = ("open_psa.importer", "fis.importer", "openquake", "pelicun", "sheets.importer")
"""The first that recognises a file takes it."""


def import_files(
    paths: Sequence[Path], columns: Mapping[str, str], problems: Problems
) -> tuple[dict[str, str], list[str]]:
    """The new project's files by name, and what to tell the user."""
    claims: dict[Importer, list[Path]] = {}
    for path in dict.fromkeys(paths):
        with problems.collect():
            if importer := _importer_for(path):
                claims.setdefault(importer, []).append(path)
            else:
                problems.error(
                    Place(str(path), 0),
                    "this is none of the formats that can be imported: a register as CSV, XLSX or Markdown; Open-PSA "
                    "XML; MATLAB .fis; pelicun or OpenQuake files.",
                )
    whole = Draft({"format": FORMAT, "title": paths[0].stem})
    for importer, claimed in claims.items():
        with problems.collect():
            _merge(whole, importer.convert(claimed, columns, problems), Place(str(claimed[0]), 0), problems)
    problems.raise_errors()
    return {"project.yaml": to_yaml(whole.blocks), **whole.tables}, whole.notes


def _importer_for(path: Path) -> Importer | None:
    head = read_bytes(path, str(path))[:8000]
    start = head.replace(b"\0", b"").decode("utf-8", "ignore").lstrip("\ufeff")
    for name in _IMPORTERS:
        importer = cast("Importer", import_module(f"{__package__}.{name}"))
        if importer.recognises(path, start):
            return importer
    return None


def _merge(whole: Draft, part: Draft, place: Place, problems: Problems) -> None:
    whole.notes += part.notes
    whole.tables |= part.tables
    for key, content in part.blocks.items():
        held: Any = whole.blocks.get(key)
        if isinstance(held, dict) and isinstance(content, dict):
            for id in (id for id in content if held.get(id, content[id]) != content[id]):
                problems.error(place, f'another of these files defines "{id}" differently. Import them separately.')
            held |= content
        elif isinstance(held, list) and isinstance(content, list):
            held += content
        else:
            whole.blocks[key] = content
