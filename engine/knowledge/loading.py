"""A project's files and packs, gathered into one namespace."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from .. import limits
from ..values.nearest import suggestion
from .base import Knowledge
from .entries import Entry
from .files import File, Folder, read_file
from .library import LIBRARY, built_in_packs
from .located import Fields, Items, Text, place_of
from .matrix import Matrix
from .namespace import entries_of, namespace
from .preamble import FORMAT, Preamble
from .problems import Place, Problems, folded, refusal
from .reading import YAML_ENDINGS, Origin, Reading
from .records import read_record
from .unit_slips import check_amounts, check_money, with_units

_DEFAULTS = Folder(LIBRARY, "kb/", "defaults")
_GATHERED = ("use", "show", "caveats", "references")


class Loader:
    """Reads a project. Used again, it reads only the files that have changed."""

    def __init__(self, blocks: Mapping[str, type[Entry]]) -> None:
        self._blocks = blocks
        self._files: dict[tuple[Path, Folder], File] = {}

    def load(self, path: Path, problems: Problems) -> Knowledge:
        """`path` is a YAML file, a project's or a pack's folder, or the name of a built-in pack."""
        if not path.exists() and str(path) in built_in_packs():
            path = LIBRARY / path
        if path.name in ("project.yaml", "project.yml") and path.is_file():
            path = path.parent
        main = _main_file(path)
        folder = Folder(main.parent, "", None)
        first = self._read(main, folder)
        if first.preamble is not None and "format" not in first.preamble:
            problems.error(Place(first.shown), f'the format is not stated. Start the file with "format: {FORMAT}".')
        files = [first]
        if path.is_dir():
            inner = [pack.path for name in _used(first) if (pack := _pack_folder(name, main.parent))]
            files += [self._read(other, folder) for other in _yaml_files(folder, inner) if other != main]
        packs: dict[Folder, list[File]] = {}
        whole = self._gather_packs(files, folder, packs, problems)
        within = [pack for pack in packs if folder.holds(pack.path)]
        files = [file for file in files if not any(pack.holds(folder.path / file.shown) for pack in within)]
        layers = [[self._read(LIBRARY / "defaults.yaml", _DEFAULTS)], *packs.values(), files]
        everything = [file for layer in layers for file in layer]
        found = Problems()
        matrix = _matrix(layers, found)
        written, tables = entries_of(everything, matrix)
        everything += tables
        for file in everything:
            found.extend(file.problems)
        broken = {id for file in everything for id in file.broken}
        entries = namespace(written, broken, found)
        preamble = _preamble(files, None, found)
        check_amounts(entries, matrix, found)
        check_money(preamble.budget, preamble.place_of("budget"), matrix, found)
        problems.extend(folded(with_units(found, entries, matrix)))
        return Knowledge(
            path=path,
            folders=(folder.path, *(pack.path for pack in packs)),
            preamble=preamble,
            packs={str(pack.pack): _preamble(held, pack.pack, problems) for pack, held in packs.items()},
            matrix=matrix,
            entries=entries,
            broken=frozenset(broken),
            is_whole=whole and all(file.is_whole for file in everything),
        )

    def _read(self, path: Path, folder: Folder) -> File:
        known = self._files.get((path, folder))
        if known is None or not known.is_current():
            skip = ("examples",) if folder.pack else ()
            known = self._files[path, folder] = read_file(path, folder, self._blocks, skip)
        return known

    def _gather_packs(
        self, files: list[File], home: Folder, packs: dict[Folder, list[File]], problems: Problems
    ) -> bool:
        pending = [(name, home) for file in files for name in _used(file)]
        inside = home.path.resolve()
        seen, whole = {inside}, True
        while pending:
            name, user = pending.pop(0)
            pack = _pack_folder(name, user.path)
            if pack is None:
                remedy = suggestion(name, built_in_packs())
                problems.error(name.place, f'"{name}" is neither a pack nor a folder beside this project.{remedy}')
                whole = False
            elif pack.path not in seen:
                seen.add(pack.path)
                paths = _yaml_files(pack, ())
                if not home.holds(pack.path):  # a pack may lie round the project, whose files are not its own
                    paths = [path for path in paths if not path.resolve().is_relative_to(inside)]
                if not paths:
                    problems.error(name.place, f'the folder "{name}" holds no .yaml file. Name the pack\'s own folder.')
                packs[pack] = [self._read(path, pack) for path in paths]
                pending += [(other, pack) for file in packs[pack] for other in _used(file)]
        return whole


def _main_file(path: Path) -> Path:
    if path.is_dir():
        for name in ("project.yaml", "project.yml", "pack.yaml"):
            if (path / name).exists():
                return path / name
        raise refusal(Place(str(path), 0), 'this folder has no project.yaml. "tunrisk init FOLDER" starts a project.')
    if not path.exists():
        raise refusal(Place(str(path), 0), "there is no such file or folder. Check its name.")
    if path.suffix.lower() not in YAML_ENDINGS:
        raise refusal(Place(str(path), 0), 'a project is a .yaml file or a folder. "tunrisk import" makes one of this.')
    return path


def _used(file: File) -> list[Text]:
    node = file.preamble.get("use") if file.preamble else None
    if isinstance(node, Text):
        return [Text(name.strip(), node.place) for name in node.replace(";", ",").split(",") if name.strip()]
    return [name for name in node if isinstance(name, Text)] if isinstance(node, Items) else []


def _pack_folder(name: str, beside: Path) -> Folder | None:
    if name in built_in_packs():
        return Folder((LIBRARY / name).resolve(), f"kb/{name}/", str(name))
    name = name.replace("\\", "/").rstrip("/")
    if name and "\0" not in name and os.path.isdir(beside / name):
        return Folder((beside / name).resolve(), f"{name.removeprefix('./')}/", name)
    return None


def _yaml_files(folder: Folder, excluded: Iterable[Path]) -> list[Path]:
    """Hidden files, and the lock and backup files that editors leave, are passed over."""
    found: list[Path] = []
    skipped = set(excluded)
    for parent, folders, names in os.walk(folder.path):
        folders[:] = sorted(
            name for name in folders if not name.startswith((".", "__")) and Path(parent, name).resolve() not in skipped
        )
        for name in folders:
            if Path(parent, name).is_symlink():
                place = Place(folder.shown(Path(parent, name)), 0)
                raise refusal(place, 'this folder is a link, and links are not followed. Name it under "use" instead.')
        wanted = (name for name in names if name.lower().endswith(YAML_ENDINGS) and name[0] not in ".~#")
        found += [Path(parent, name) for name in sorted(wanted)]
        if len(found) > limits.PROJECT_FILES:
            message = f"more than {limits.PROJECT_FILES:,} YAML files lie here. Give the project a folder of its own."
            raise refusal(Place(folder.prefix or ".", 0), message)
    return found


def _preamble(files: list[File], pack: str | None, problems: Problems) -> Preamble:
    """The title and note are those of the first file that has them; any other setting may be given once."""
    merged = Fields(Place(files[0].shown if files else str(pack)))
    for file in sorted(files, key=lambda file: not file.shown.endswith(("pack.yaml", "project.yaml"))):
        for key, node in (file.preamble or {}).items():
            if key == "use":
                node = Items(node.place, _used(file)) if isinstance(node, Text) else node
            if key in _GATHERED:
                gathered = merged.setdefault(key, Items(node.place))
                assert isinstance(gathered, Items)
                gathered += node if isinstance(node, Items) else [node]
            elif key not in merged:
                merged[key] = node
            elif key not in ("format", "title", "note", "basis"):
                place = place_of(key, node.place)
                problems.error(place, f'"{key}" is given twice: here, and at {merged[key].place}. Keep one.')
    reading = Reading(Origin("", "the pack" if pack else "the project", pack, merged), problems)
    preamble = read_record(Preamble, merged, reading) or read_record(Preamble, Fields(merged.place), reading)
    assert preamble is not None
    return preamble


def _matrix(layers: list[list[File]], problems: Problems) -> Matrix:
    """The project's own, or else a pack's, or else the default."""
    defaults, *packs, own = ([file.matrix for file in layer if file.matrix] for layer in layers)
    found = own or [matrix for pack in packs for matrix in pack] or defaults
    for other in found[1:]:
        problems.error(other.place, f"there is a matrix already, at {found[0].place}. Keep one.")
    return found[0]
