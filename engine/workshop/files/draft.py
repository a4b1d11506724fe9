"""A project's files as they were read, with changes that are not written yet."""

from collections.abc import Collection
from pathlib import Path

from ...knowledge.base import Knowledge
from ...knowledge.entries import Entry
from ...knowledge.library import LIBRARY
from ...knowledge.messages import Message, say
from ...knowledge.problems import Place
from ...knowledge.reading import YAML_ENDINGS
from ...knowledge.records import keys_of
from .contents import Contents
from .data import Data, Id, got, plain, with_value
from .refusals import refused
from .slots import RowSlot, Slot, YamlSlot
from .source import Source
from .table_edits import TableFile
from .yaml_edits import YamlFile


def is_yaml(file: str) -> bool:
    return file.lower().endswith(YAML_ENDINGS)


class Draft:
    """It reaches only files that the project was read from, and none of a pack's."""

    def __init__(self, knowledge: Knowledge, contents: Contents) -> None:
        self.knowledge, self._read = knowledge, contents
        self._now = dict(contents)
        self._order: dict[Path, None] = {}
        self._yaml: dict[Path, YamlFile] = {}
        self._tables: dict[str, tuple[TableFile, list[int]]] = {}

    @property
    def changed(self) -> dict[Path, bytes]:
        """In the order of the changes, so that what is referred to can be written before what refers to it."""
        return {path: self._now[path] for path in self._order if self._now[path] != self._read[path]}

    @property
    def left_to_do(self) -> list[Message]:
        """The cells of workbooks that the user must change."""
        return [message for table, _ in self._tables.values() for message in table.left_to_do]

    @property
    def main_file(self) -> str:
        path = self.knowledge.path
        names = ("project.yaml", "project.yml", "pack.yaml")
        return next((name for name in names if (path / name).is_file()), path.name)

    def slot(self, entry: Entry) -> Slot:
        schema, place = type(entry), entry.place
        if not is_yaml(place.file):
            return self.rows([place], keys_of(schema), schema.spare_columns)
        is_at_top = got(self._file(place.file).data, (entry.block, Id(entry.id))) is None
        return self.keyed(place.file, [entry.id] if is_at_top else [entry.block, Id(entry.id)], schema.shorthand)

    def own_slot(self, entry: Entry) -> Slot:
        """A pack's entry is first copied to the project, where it takes the place of the pack's."""
        if not entry.pack:
            return self.slot(entry)
        home = self.yaml_home(type(entry))
        copy = plain(entry.written.fields)
        assert isinstance(copy, dict)
        if entry.basis and "basis" not in copy:
            copy["basis"] = {key: text for key, text in (("en", entry.basis.en), ("ko", entry.basis.ko)) if text}
        self.add(type(entry), entry.id, copy, home)
        return self.keyed(home, [entry.block, Id(entry.id)])

    def new_row(self, schema: type[Entry], shown: str) -> RowSlot:
        return self.rows([Place(shown, 0)], keys_of(schema), schema.spare_columns)

    def keyed(self, shown: str, steps: list[str | int], shorthand: str | None = None) -> YamlSlot:
        file = self._file(shown)
        return YamlSlot(file, steps, lambda: self._keep(self._path(shown), file.source.content()), shorthand)

    def rows(self, places: list[Place], keys: Collection[str], spare: str | None = None) -> RowSlot:
        """The rows at those places of one table, as it was read. Line 0 stands for a new row."""
        table, lines = self.table(places[0].file, keys)
        return RowSlot(table, [lines.index(place.line) for place in places if place.line], keys, spare)

    def table(self, shown: str, keys: Collection[str]) -> tuple[TableFile, list[int]]:
        """With the line at which each of its rows was read."""
        if shown not in self._tables:
            path = self._path(shown.partition("#")[0])
            table = TableFile(path, shown, self._now, ("id", *keys), lambda content: self._keep(path, content))
            self._tables[shown] = table, table.lines
        return self._tables[shown]

    def homes(self, schema: type[Entry]) -> list[str]:
        """The files that a new entry may go in: those that have its like, or else the main one."""
        own = (entry for entry in self.knowledge.of(schema).values() if not entry.pack)
        files = [entry.place.file for entry in own if entry.id != "exposure_years"]
        text = [file for file in dict.fromkeys(files) if file.lower().endswith((*YAML_ENDINGS, ".csv", ".tsv"))]
        return sorted(text, key=files.count, reverse=True) or [self.main_file]

    def yaml_home(self, schema: type[Entry]) -> str:
        """For an entry with more in it than suits a table's row."""
        return next((home for home in self.homes(schema) if is_yaml(home)), self.main_file)

    def add(self, schema: type[Entry], id: str, data: "dict[str, Data]", home: str) -> None:
        if not is_yaml(home):
            self.new_row(schema, home).put((), {"id": id, **data})
            return
        top = self.keyed(home, [])
        block = top.get(schema.block)
        if not block or isinstance(block, dict):
            top.put((schema.block,), with_value(block, (Id(id),), data))
        else:  # a list of entries, or the name of a table
            top.put((schema.block,), [*(block if isinstance(block, list) else [block]), {"id": id, **data}])

    def _file(self, shown: str) -> YamlFile:
        if (path := self._path(shown)) not in self._yaml:
            self._yaml[path] = YamlFile(Source.of(self._now[path], shown))
        return self._yaml[path]

    def _path(self, shown: str) -> Path:
        home, *packs = (folder.resolve() for folder in self.knowledge.folders)
        path = (home / shown).resolve()
        foreign = [LIBRARY.resolve(), *(pack for pack in packs if not home.is_relative_to(pack))]
        is_packs = any(map(path.is_relative_to, foreign)) or self.main_file == "pack.yaml"
        if is_packs or path not in self._read or not path.is_relative_to(home):
            raise refused(say("{file} is not one of the project's own files, so it is not changed.", file=shown))
        return path

    def _keep(self, path: Path, content: bytes) -> None:
        self._now[path], self._order[path] = content, None
