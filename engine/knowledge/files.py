"""One YAML file, with the tables that it names, to entries."""

from collections.abc import Collection, Iterator, Mapping
from copy import copy
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

from ..values.frozen import frozen
from ..values.nearest import suggestion
from .block_tables import rows_of
from .decoding import decode, read_bytes
from .entries import Entry
from .located import Fields, Items, Node, Text, as_shown, place_of
from .matrix import Matrix
from .messages import Title
from .preamble import FORMAT, Preamble
from .problems import KnowledgeError, Place, Problems, refusal
from .reading import Origin, Reading, names_table
from .records import Record, keys_of, read_record
from .scalars import fold, identifier, words
from .tables import Table, read_table
from .yaml_reader import read_yaml

R = TypeVar("R", bound=Record)


@frozen
class Folder:
    """A project's or a pack's folder. Its files may read nothing outside it."""

    path: Path
    prefix: str
    pack: str | None

    def shown(self, path: Path) -> str:
        return self.prefix + path.relative_to(self.path).as_posix()

    def holds(self, path: Path) -> bool:
        try:
            return path.resolve().is_relative_to(self.path.resolve())
        except (OSError, RuntimeError, ValueError):
            return False


@dataclass
class File:
    """What one file gave."""

    shown: str
    problems: Problems = field(default_factory=Problems)
    preamble: Fields | None = None
    matrix: Matrix | None = None
    parts: list["Entry | Waiting"] = field(default_factory=list)
    broken: list[str] = field(default_factory=list)
    is_whole: bool = True
    contents: dict[Path, bytes | None] = field(default_factory=dict)

    def is_current(self) -> bool:
        return all(_content(path) == content for path, content in self.contents.items())


@dataclass
class Waiting:
    """A table of risks or sections. Its columns can be told apart only once the scales and parameters are known."""

    schema: type[Entry]
    table: Table
    reader: "_Reader"
    _last: tuple[Mapping[str, Title | None], File] | None = None

    def read(self, spare: Mapping[str, Title | None]) -> File:
        if self._last is None or self._last[0] != spare:
            reader = copy(self.reader)
            reader.file = File(self.reader.file.shown, contents=self.reader.file.contents)
            reader.problems = reader.file.problems
            reader.read_block(self.schema, rows_of(self.table, self.schema, spare, reader.problems))
            self._last = (spare, reader.file)
        return self._last[1]


def _content(path: Path) -> bytes | None:
    try:
        return read_bytes(path, path.name)
    except KnowledgeError:
        return None


def read_file(path: Path, folder: Folder, blocks: Mapping[str, type[Entry]], skip: Collection[str] = ()) -> File:
    reader = _Reader(path, folder, blocks, skip)
    try:
        reader.read()
    except KnowledgeError as error:
        reader.file.problems.extend(error.problems)
        reader.file.is_whole = False
    return reader.file


class _Reader:
    def __init__(self, path: Path, folder: Folder, blocks: Mapping[str, type[Entry]], skip: Collection[str]) -> None:
        self.path, self.folder, self.blocks, self.skip = path, folder, blocks, skip
        self.file = File(folder.shown(path))
        self.problems = self.file.problems
        self.basis: Title | None = None
        self.garbled: set[Place] = set()

    def read(self) -> None:
        shown = self.file.shown
        if not self.folder.holds(self.path):
            raise refusal(Place(shown), "this is a link to a file outside the folder. Put a copy here instead.")
        self.file.contents[self.path] = None  # so that a file that cannot be read is tried again once it can
        content = self.file.contents[self.path] = read_bytes(self.path, shown)
        root = read_yaml(decode(content, shown, self.problems), shown, self.problems)
        if not isinstance(root, Fields):
            raise refusal(root.place, 'a knowledge file holds blocks, such as "risks:". It starts with "format: 1".')
        self.garbled = {problem.place for problem in self.problems.errors if "a comma split" in str(problem.message)}
        top: dict[str, tuple[Place, Node]] = {}
        for key, node in root.items():
            if fold(key) in top:
                self.problems.error(place_of(key, root.place), f'"{fold(key)}" is given twice. Merge the two.')
            top[fold(key)] = (place_of(key, root.place), node)
        if "format" in top:
            _check_format(top["format"][1])
        if "basis" in top:
            try:
                self.basis = words(top["basis"][1])
            except ValueError as error:
                self.problems.error(top["basis"][0], f"basis: {error}")
        self.file.preamble = Fields(root.place)
        for key, (place, node) in top.items():
            if node != "" and key not in self.skip:
                self.read_key(key, place, node, self.file.preamble)

    def read_key(self, key: str, place: Place, node: Node, preamble: Fields) -> None:
        if key == "exposure_years":
            self.read_entry(self.blocks["parameters"], Text(key, place), node)
        elif key == "matrix":
            self.file.matrix = self.record(Matrix, Origin("", "the matrix", self.folder.pack, node))
            self.file.broken += [] if self.file.matrix else ["matrix"]
        elif key in keys_of(Preamble):
            preamble[Text(key, place)] = node
        elif schema := self.blocks.get(key):
            self.read_block(schema, self.entries_of(schema, node))
        else:
            known = [*self.blocks, *keys_of(Preamble), "matrix", "exposure_years"]
            remedy = suggestion(key, known) or f" The blocks are: {', '.join(self.blocks)}."
            self.problems.error(
                place, f'unknown key "{key}".{" Put a space after the colon." if ":" in key else remedy}'
            )
            self.file.is_whole = self.file.is_whole and not isinstance(node, Fields)

    def read_block(self, schema: type[Entry], entries: Iterator[tuple[Text, Node]]) -> None:
        try:
            for id, entry in entries:
                self.read_entry(schema, id, entry)
        except KnowledgeError as error:
            self.problems.extend(error.problems)
            self.file.is_whole = False

    def entries_of(self, schema: type[Entry], node: Node) -> Iterator[tuple[Text, Node]]:
        if isinstance(node, Fields):
            for key, entry in node.items():
                yield Text(key, place_of(key, node.place)), entry
            return
        for part in node if isinstance(node, Items) else [node]:
            if isinstance(part, Text) and names_table(part):
                table = self.table(part, ("id", *keys_of(schema)))
                if schema.spare_columns:
                    self.file.parts.append(Waiting(schema, table, self))
                else:
                    yield from rows_of(table, schema, {}, self.problems)
            elif not isinstance(part, Fields):
                raise refusal(part.place, f'write each {schema.noun} as "id: ...", or name a .csv or .xlsx table.')
            elif isinstance(id := part.pop("id", None), Text) and id:
                yield id, part
            else:
                self.problems.error(part.place, f'this {schema.noun} has no "id". Give it one.')

    def read_entry(self, schema: type[Entry], id: Text, node: Node) -> None:
        try:
            if not (schema.any_id and id):
                identifier(id)
        except ValueError as error:
            self.problems.error(id.place, str(error))
            return
        if not isinstance(node, Text):
            node.place = id.place
        origin = Origin(as_shown(id) if schema.any_id else str(id), schema.noun, self.folder.pack, node)
        origin.stored_id = str(id) if origin.id != id else None
        entry = self.record(schema, origin)
        if entry is None:
            self.file.broken.append(origin.id)
        else:
            self.file.parts.append(entry)

    def record(self, schema: type[R], origin: Origin) -> R | None:
        found = Problems()
        record = read_record(schema, origin.node, Reading(origin, found, self.table, self.basis))
        self.problems.extend(problem for problem in found if problem.place not in self.garbled)
        return None if found.errors else record

    def table(self, name: Text, expect: Collection[str]) -> Table:
        file, _, sheet = name.replace("\\", "/").partition("#")
        path = self.path.parent / file.strip()
        if Path(file).is_absolute() or not self.folder.holds(path):
            raise refusal(name.place, f'the table "{file}" lies outside the project\'s folder. Move it inside.')
        self.file.contents[path] = _content(path)
        if not path.is_file():
            beside = [other.name for other in path.parent.glob("*.*") if names_table(Text(other.name, name.place))]
            raise refusal(name.place, f'there is no table "{file}".{suggestion(path.name, sorted(beside))}')
        shown = self.folder.shown(path)
        return read_table(path, shown, self.problems, expect=expect, sheet=sheet.strip() or None)


def _check_format(node: Node) -> None:
    if isinstance(node, Text) and node.removesuffix(".0") == str(FORMAT):
        return
    if isinstance(node, Text) and node.isascii() and node.isdigit() and node.strip("0"):
        raise refusal(node.place, f"this file is in format {node}; this tunrisk reads format {FORMAT}. Update tunrisk.")
    raise refusal(node.place, f'the format is a whole number. Write "format: {FORMAT}".')
