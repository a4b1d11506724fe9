"""The place where one entry is written: under a key of a YAML file, or in rows of a table."""

from collections.abc import Callable, Collection, Iterator, Sequence

from ...knowledge.scalars import fold
from ...knowledge.tables import DASHES, column_key
from .data import Data, Steps, got, with_value
from .table_edits import TableFile
from .yaml_edits import YamlFile

Keys = tuple[str, ...]
"""The way to a value, as a column's name spells it with dots."""


class Slot:
    is_table = False

    def get(self, *steps: str | int) -> "Data | None":
        raise NotImplementedError

    def put(self, steps: Steps, value: "Data | None", instead_of: Collection[str] = ()) -> None:
        """None removes it. The keys `instead_of`, beside the last step, are removed too."""
        raise NotImplementedError

    def holds_languages(self, key: str) -> bool:
        """Whether a text can be given there in both languages, with no new column."""
        return True


class YamlSlot(Slot):
    """`shorthand` is the key that a bare value stands for, as in `depth: 10`."""

    def __init__(self, file: YamlFile, steps: Steps, saved: Callable[[], None], shorthand: str | None = None) -> None:
        self._file, self._steps, self._saved, self._shorthand = file, steps, saved, shorthand

    def get(self, *steps: str | int) -> "Data | None":
        return got(self._whole(), steps)

    def put(self, steps: Steps, value: "Data | None", instead_of: Collection[str] = ()) -> None:
        new = with_value(self._whole(), steps, value, instead_of)
        if self._is_short() and isinstance(new, dict) and list(new) == [self._shorthand]:
            new = new[str(self._shorthand)]
        self._file.rewrite(with_value(self._file.data, self._steps, new or "") or {})
        self._saved()

    def _is_short(self) -> bool:
        return bool(self._shorthand) and not isinstance(got(self._file.data, self._steps), dict)

    def _whole(self) -> "Data | None":
        data = got(self._file.data, self._steps)
        return {str(self._shorthand): data} if data and self._is_short() else data


class RowSlot(Slot):
    """No rows stand for a new one. A column that is not one of `keys` is a key under `spare`, if there is that."""

    is_table = True

    def __init__(
        self, table: TableFile, rows: Sequence[int], keys: Collection[str] = (), spare: str | None = None
    ) -> None:
        self._table, self._rows, self._keys, self._spare = table, rows, keys, spare

    def get(self, *steps: str | int) -> "Data | None":
        data: Data | None = None
        cells = self._cells()
        for column, text in cells.items():
            path = self._path(column)
            has_korean = any(self._path(other) == (*path, "ko") for other in cells)
            data = with_value(data, (*path, "en") if has_korean else path, text)
        return got(data, _loose(steps))

    def put(self, steps: Steps, value: "Data | None", instead_of: Collection[str] = ()) -> None:
        path = tuple(map(str, steps))
        cleared = [_folded(path), *(_folded((*path[:-1], key)) for key in instead_of)]
        old = self._cells()
        new = {name: "" for name in old if any(_folded(self._path(name))[: len(one)] == one for one in cleared)}
        new |= {self._column(where): text for where, text in self._flat(path, value)}
        changed = {column: text for column, text in new.items() if old.get(column, "") != text}
        if not self._rows:
            self._table.change(None, changed)
            self._rows = [len(self._table.rows) - 1]
            return
        holders = {name: [at for at in self._rows if self._table.rows[at].get(name)] for name in changed}
        for at in self._rows:
            if cells := {name: text for name, text in changed.items() if at in (holders[name] or self._rows[:1])}:
                self._table.change(at, cells)

    def holds_languages(self, key: str) -> bool:
        return self._existing((key, "ko")) is not None

    def _cells(self) -> dict[str, str]:
        rows = (self._table.rows[at] for at in reversed(self._rows))
        return {column: text for row in rows for column, text in row.items() if text not in DASHES}

    def _path(self, column: str) -> Keys:
        head, *rest = (part.strip() for part in column.split("."))
        if self._spare and not rest and column_key(head) not in ("id", *self._keys):
            return self._spare, head
        return column_key(head), *rest

    def _existing(self, path: Keys) -> str | None:
        alike = [name for name in self._table.header if _folded(self._path(name)) == _folded(path)]
        return next((name for name in alike if self._path(name) == path), alike[0] if alike else None)

    def _column(self, path: Keys) -> str:
        plain = path[:-1] if path[-1] == "en" else path
        if found := self._existing(path) or self._existing(plain) or self._existing((*plain, "en")):
            return found
        is_spare = len(plain) == 2 and plain[0] == self._spare and fold(plain[1]) not in ("id", *self._keys)
        return plain[1] if is_spare else ".".join(plain)

    def _flat(self, path: Keys, value: "Data | None") -> Iterator[tuple[Keys, str]]:
        if isinstance(value, str):
            yield path, value
        elif isinstance(value, dict):
            for key, inner in value.items():
                yield from self._flat((*path, key), inner)
        elif value and all(isinstance(item, str) for item in value) and not self._existing((*path, "1", "title")):
            between = "\n" if path == ("actions",) else ", " if self._table.delimiter == ";" else "; "
            yield path, between.join(map(str, value))
        elif value and len(value) == 1 and self._existing((*path, "title")):
            yield from self._flat(path, value[0])
        else:
            for number, item in enumerate(value or (), 1):
                yield from self._flat((*path, str(number)), {"title": item} if isinstance(item, str) else item)


def _loose(steps: Steps) -> Steps:
    """A column may spell even an id in another letter case."""
    return [step if isinstance(step, int) else str(step) for step in steps]


def _folded(path: Keys) -> Keys:
    return tuple(map(column_key, path))
