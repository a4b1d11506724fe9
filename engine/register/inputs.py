"""What each risk's rating rests on, as written. A review's fingerprint and the causes in a diff both come from here."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from functools import cache

from ..graph import Graph
from ..knowledge.fields import Value
from ..knowledge.located import Text, leaves
from ..models.base import Model
from ..models.controls import Control
from ..models.sections import Section
from .rows import Item, Row

MATRIX, SETTINGS = "(matrix)", "(--set)"
_PROSE = frozenset({"title", "note", "basis"})
_ADMINISTRATION = frozenset({"owner", "actions", "due", "review", "fields", "category", "ground", "caution"})


def item_key(id: str) -> str:
    return f"(risk) {id}"


def _numbers(pairs: Iterable[tuple[str, Text]], ignored: frozenset[str]) -> dict[str, str]:
    """Rewording a title or naming an owner changes no rating."""
    kept = {}
    for path, text in pairs:
        steps = path.split(".")
        last = steps[-2] if steps[-1] in ("en", "ko") and len(steps) > 1 else steps[-1]
        if last not in _PROSE and steps[0] not in ignored:
            kept[path.removesuffix(".value") or "value"] = str(text)
    return kept


class Inputs:
    def __init__(self, graph: Graph, settings: Mapping[str, Value]) -> None:
        self.graph = graph
        self.written: dict[str, dict[str, str]] = {
            MATRIX: _numbers(leaves(graph.knowledge.matrix.written.fields), frozenset()),
            SETTINGS: {name: value.text for name, value in settings.items()},
        }
        """By entry, then by the path within it."""
        self.depends_on: dict[str, Sequence[str]] = {}
        """By risk: the keys of `written` that it rests on, besides its sections and itself."""
        self._settings = settings
        self._upstream = cache(self._find_upstream)
        self._digest = cache(self._find_digest)
        self._relevant = cache(self._find_relevant)

    def add(self, rows: Sequence[Row]) -> str:
        """Take in one risk's rows, and give the fingerprint of all that they rest on."""
        item = rows[0].item
        own = item_key(item.id)
        self.written[own] = _numbers(leaves(item.tracking.written.fields), _ADMINISTRATION | {"status"})
        sections = tuple(row.section.id for row in rows if row.section)
        shared = self.depends_on[item.id] = self._upstream(self._roots(item), sections)
        parts = [self._find_digest((own,)), self._digest(shared)]
        parts += [self._relevant(section, shared) for section in sections]
        return hashlib.sha256("".join(parts).encode()).hexdigest()[:10]

    def _roots(self, item: Item) -> tuple[str, ...]:
        entries, host = self.graph.entries, item.host
        needs = [id for id in self.graph.needs[host.id] if not isinstance(entries[id], Section | Control)]
        return (*needs, *item.tracking.controls, *([] if item.is_entry else [f"={host.id}"]))

    def _find_upstream(self, roots: tuple[str, ...], sections: tuple[str, ...]) -> tuple[str, ...]:
        """`=id` is an entry taken without what it depends on."""
        entries = self.graph.entries
        found: set[str] = set()
        fresh = [id for id in roots if not id.startswith("=")]
        settings = [
            *self._settings.items(),
            *(pair for id in sections for pair in self.graph.entry(id, Section).set.items()),
        ]
        while fresh:
            found |= {id for id in self.graph.upstream(fresh) if not isinstance(entries[id], Section)}
            read = (name for id, value in settings if id in found for name in value.formula.names)
            fresh = list({name.partition(".")[0] for name in read} - found)
        found |= {id[1:] for id in roots if id.startswith("=")}
        for id in sorted((*found, *sections)):
            if id not in self.written:
                self.written[id] = self._written(entries[id])
        return (*sorted(map(str, found)), MATRIX, *([SETTINGS] if found & self._settings.keys() else []))

    def _written(self, entry: Model) -> dict[str, str]:
        listed = {id(text) for item in entry.listed().values() for _, text in leaves(item.written.fields)}
        return _numbers((pair for pair in entry.written.origin.leaves if id(pair[1]) not in listed), _ADMINISTRATION)

    def _find_digest(self, keys: tuple[str, ...]) -> str:
        return hashlib.sha256(repr([(key, sorted(self.written[key].items())) for key in keys]).encode()).hexdigest()

    def _find_relevant(self, section: str, depends_on: tuple[str, ...]) -> str:
        return repr((section, sorted(relevant_part(self.written[section], depends_on).items())))


def relevant_part(section: Mapping[str, str], depends_on: Sequence[str]) -> dict[str, str]:
    """A section's inputs, less the parameters that the risk does not read."""
    return {path: text for path, text in section.items() if not path.startswith("set.") or path[4:] in depends_on}
