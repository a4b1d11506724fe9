"""All that a project and its packs say."""

from collections.abc import Callable, Mapping
from dataclasses import field, replace
from pathlib import Path
from typing import Any, TypeVar, cast

from ..values.frozen import frozen
from .entries import Entry
from .matrix import Matrix
from .messages import Title
from .preamble import Preamble

M = TypeVar("M", bound=Entry)
T = TypeVar("T")


@frozen
class Knowledge:
    path: Path
    """The project's file or folder."""
    folders: tuple[Path, ...]
    """The project's folder, then its packs'."""
    preamble: Preamble
    packs: Mapping[str, Preamble]
    matrix: Matrix
    entries: Mapping[str, Entry]
    broken: frozenset[str]
    """Ids of entries that could not be read."""
    is_whole: bool
    """False if a file or a block could not be read, so that an unknown id may well be defined there."""
    _derived: dict[Any, Any] = field(default_factory=dict, repr=False, compare=False)

    @property
    def title(self) -> Title:
        return self.preamble.title or Title(self.path.resolve().stem)

    def keeping(self, earlier: Mapping[str, Entry]) -> "Knowledge":
        """With the earlier object for each entry that reads the same, since what was built from it refers to it."""
        entries = dict(self.entries)
        for id, new in self.entries.items():
            if (old := earlier.get(id, new)) is not new and old.stamp == new.stamp:
                entries[id] = old
        return self.with_entries(entries)

    def with_entries(self, entries: Mapping[str, Entry]) -> "Knowledge":
        return replace(self, entries=entries, _derived={})

    def of(self, schema: type[M]) -> Mapping[str, M]:
        """The entries of one block, in the order written."""
        if schema not in self._derived:
            self._derived[schema] = {id: entry for id, entry in self.entries.items() if isinstance(entry, schema)}
        return cast("Mapping[str, M]", self._derived[schema])

    def derived(self, build: Callable[["Knowledge"], T]) -> T:
        """An index over the entries, built once."""
        if build not in self._derived:
            self._derived[build] = build(self)
        return cast("T", self._derived[build])
