"""The edits between two versions, entry by entry."""

import re
from collections.abc import Iterable, Sequence
from functools import cache

from ..values.frozen import frozen
from .inputs import MATRIX, is_relevant, item_key
from .meaning import Paths, gathered, normal, orders
from .versions import Version

NAME = re.compile(r"[^\W\d]\w*")


@frozen
class Edit:
    name: str
    old: str | None
    new: str | None


class Comparison:
    """Two versions, and what differs in the entries that a risk rests on."""

    def __init__(self, old: Version, new: Version) -> None:
        self.sides = old, new
        self.edits = cache(self._edits)
        self.mentions = cache(self._mentions)
        self._edited = cache(self._find_edited)

    def candidates(self, id: str, sections: Iterable[str]) -> list[tuple[str, str, Edit]]:
        """Every edit in the risk, in these sections, and in what it rests on: the entry's key, the path, the edit."""
        read, edited = self._edited(id)
        found = [(item_key(id), *pair) for pair in self.edits(item_key(id)).items()]
        found += ((key, *pair) for key in sections for pair in self.edits(key).items() if is_relevant(pair[0], read))
        return found + [(key, *pair) for key in edited for pair in self.edits(key).items()]

    def _find_edited(self, id: str) -> tuple[set[str], list[str]]:
        read = dict.fromkeys(key for side in self.sides[::-1] for key in side.depends_on.get(id, ()))
        return set(read), [key for key in read if self.edits(key) and not self._may_be_old(key, [item_key(id), *read])]

    def _may_be_old(self, key: str, read: Sequence[str]) -> bool:
        """Release 1.0 saved only the entries in use. One that has come into use by being named may be no new one."""
        is_unknown = any(side.links is None and key not in side.written for side in self.sides)
        return is_unknown and any(key in self.mentions(other) for other in read)

    def _edits(self, key: str) -> dict[str, Edit]:
        old, new = (side.written.get(key, {}) for side in self.sides)
        return _edits_in(key, "" if key.startswith(item_key("")) else key.strip("()"), old, new)

    def _mentions(self, key: str) -> set[str]:
        texts = (text for side in self.sides for text in side.written.get(key, {}).values())
        return {name for text in texts for name in (text, *NAME.findall(text))}

    def links(self, key: str) -> Iterable[str]:
        known = [side.links for side in self.sides if side.links is not None]
        if known:
            return (other for links in known for other in links.get(key, ()))
        return (id for id in self.mentions(key) if not any("value" in side.written.get(id, ()) for side in self.sides))


def _edits_in(key: str, name: str, old: Paths, new: Paths) -> dict[str, Edit]:
    """By path. A value that is only spelt anew is no edit. `key` is the entry's in `written`."""
    if list(old.items()) == list(new.items()):
        return {}
    was, now = gathered(old), gathered(new)
    pairs = {
        path: (was.get(path), now.get(path))
        for path in now | was
        if path not in was or path not in now or normal(path, was[path]) != normal(path, now[path])
    }
    before, after = (orders(paths, key == MATRIX) for paths in (old, new))
    for path in (path for path in after if path in before):
        one, other = before[path], after[path]
        if [id for id in one if id in other] != [id for id in other if id in one]:
            pairs[path] = ", ".join(one), ", ".join(other)
    return {path: Edit(f"{name}.{path}".removesuffix(".value").lstrip("."), *pair) for path, pair in pairs.items()}
