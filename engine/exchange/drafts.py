"""What an importer gives back, and its YAML."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Protocol

import yaml

from ..knowledge.messages import Title
from ..knowledge.problems import Problems
from ..values.syntax import RESERVED
from .accounts import TableAccount


@dataclass
class Draft:
    """Knowledge on its way into a project."""

    blocks: dict[str, Any] = field(default_factory=dict)
    """Top-level keys of the format, as plain dicts, lists, texts and numbers."""
    tables: dict[str, str] = field(default_factory=dict)
    """The files that go beside project.yaml, such as the tables that it names, by file name."""
    notes: list[str] = field(default_factory=list)
    """What the user is told: what was mapped, what was assumed."""
    accounts: list[TableAccount] = field(default_factory=list)
    """How each table of a spreadsheet was read."""


class Importer(Protocol):
    """A module of this package, listed in `importing.py`."""

    def recognises(self, path: Path, start: str) -> bool:
        """`start` is the first few thousand characters, decoded as well as may be."""

    def convert(self, paths: Sequence[Path], columns: Mapping[str, str], problems: Problems) -> Draft:
        """All its files together. `columns` holds the pairs of --map. Any error stops the import."""


def as_identifier(name: str) -> str:
    """Each character that an identifier cannot hold becomes `_`. A leading digit or a reserved word gains one."""
    id = re.sub(r"\W", "_", name.strip()) or "_"
    return f"_{id}" if id[0].isdigit() else f"{id}_" if id.lower() in RESERVED else id


def free_identifier(name: str, is_taken: Callable[[str], bool]) -> str:
    """The name as an identifier, or else the first of `name_2`, `name_3` that is not taken."""
    id = stem = as_identifier(name)
    count = 1
    while is_taken(id):
        count += 1
        id = f"{stem}_{count}"
    return id


def title_data(title: Title) -> str | dict[str, str]:
    """As a file has it: one text, unless it is in both languages."""
    return {"en": title.en, "ko": title.ko} if title.en and title.ko else str(title)


def short_number(number: float) -> float:
    """Written as 7, not 7.0."""
    return int(number) if abs(number) < 1e15 and number == int(number) else number


class _Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    def ignore_aliases(self, data: object) -> bool:
        return True


def _text(dumper: yaml.SafeDumper, text: str) -> yaml.ScalarNode:
    style = '"' if "\n" in text else "'" if text.count("(") > text.count(")") else None
    return dumper.represent_scalar("tag:yaml.org,2002:str", str(text), style)


def _mapping(dumper: yaml.SafeDumper, mapping: Mapping[Any, Any]) -> yaml.MappingNode:
    """Short entries go on one line, as people write them."""
    flat = not any(isinstance(value, dict) for value in mapping.values())
    short = flat and len(mapping) <= 3 and len(str(mapping)) < 100 and "(" not in str(mapping)
    return dumper.represent_mapping("tag:yaml.org,2002:map", list(mapping.items()), flow_style=short)


def _sequence(dumper: yaml.SafeDumper, items: Sequence[Any]) -> yaml.SequenceNode:
    short = all(not isinstance(item, dict | list | tuple) and not re.search(r"[\s(]", str(item)) for item in items)
    return dumper.represent_sequence("tag:yaml.org,2002:seq", items, flow_style=short)


_Dumper.add_multi_representer(str, _text)
_Dumper.add_representer(str, _text)
_Dumper.add_representer(dict, _mapping)
_Dumper.add_representer(list, _sequence)
_Dumper.add_representer(tuple, _sequence)
_Dumper.add_multi_representer(float, lambda dumper, value: dumper.represent_float(float(value)))


def to_yaml(blocks: Mapping[str, Any]) -> str:
    parts = []
    for key, content in blocks.items():
        if isinstance(content, dict):  # a line per entry, however few they are
            lines = _dump(content).split("\n")[:-1] if content else []
            parts.append(f"\n{key}:\n" + "".join(f"  {line}\n" for line in lines))
        else:
            parts.append(_dump({key: content}))
    return "".join(parts).lstrip("\n")


class _Block(dict[str, Any]):
    """A mapping that is never put in braces."""


_Dumper.add_representer(
    _Block, lambda dumper, mapping: dumper.represent_mapping("tag:yaml.org,2002:map", list(mapping.items()), False)
)


def _dump(mapping: Mapping[str, Any]) -> str:
    return str(yaml.dump(_Block(mapping), Dumper=_Dumper, allow_unicode=True, width=116))
