"""What moved between two registers, and the edited inputs behind each move."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from functools import cache

from .inputs import item_key, relevant_part
from .snapshot import Data

ADDED, CLOSED, RISEN, FALLEN, CHANGED = MOVES = ("added", "closed", "risen", "fallen", "changed")
_RATING = ("level", "probability", "frequency", "likelihood", "consequence", "consequences", "score", "residual")


@dataclass(frozen=True)
class Edit:
    name: str
    old: str | None
    new: str | None


@dataclass(frozen=True)
class Move:
    """`closed` covers a row that is gone; `changed` is a move that has no one direction."""

    kind: str
    key: str
    old: Data | None
    new: Data | None
    edits: Sequence[Edit]

    @property
    def row(self) -> Data:
        return self.new or self.old or {}

    def data(self) -> Data:
        where: Data = {key: self.row[key] for key in ("id", "section", "title") if key in self.row}
        old, new = (row and {key: row[key] for key in _RATING if key in row} for row in (self.old, self.new))
        return {"change": self.kind, **where, "old": old, "new": new, "edits": [asdict(edit) for edit in self.edits]}


def row_key(row: Data) -> str:
    return f"{row['id']}@{row['section']}" if "section" in row else str(row["id"])


def compare(old: Data, new: Data) -> list[Move]:
    """Both are snapshots. Rows that did not move are left out."""
    before, after = ({row_key(row): row for row in register["risks"]} for register in (old, new))
    causes = _Causes(old, new)
    moves = []
    for key in {**after, **before}:
        was, now = before.get(key), after.get(key)
        was_open, is_open = (bool(row and not row.get("closed")) for row in (was, now))
        if was and now and was_open and is_open:
            if kind := _direction(was, now, old["matrix"], new["matrix"]):
                moves.append(Move(kind, key, was, now, causes.of(now)))
        elif is_open or was_open:
            moves.append(Move(ADDED if is_open else CLOSED, key, was, now, ()))
    return sorted(moves, key=lambda move: MOVES.index(move.kind))


def _direction(old: Data, new: Data, old_matrix: Data, new_matrix: Data) -> str | None:
    """The level now decides, then that after controls, then that before; failing those, the numbers."""
    stages = [*((old.get(stage, old), new.get(stage, new)) for stage in ("current", "residual")), (old, new)]
    for was, now in stages:
        if was.get("counts_as") != now.get("counts_as") or (was["level"] != now["level"] and "score" not in now):
            levels = new_matrix["levels"]
            if was.get("counts_as") not in levels or now.get("counts_as") not in levels:
                return CHANGED
            if was["counts_as"] != now["counts_as"]:
                return RISEN if levels.index(now["counts_as"]) > levels.index(was["counts_as"]) else FALLEN
    for was, now in stages:
        one, other = _measures(was, old_matrix), _measures(now, new_matrix)
        moved = [key for key in one if key in other and not math.isclose(one[key], other[key], rel_tol=1e-9)]
        signs = {other[key] > one[key] for key in moved}
        if len(signs) == 1:
            return RISEN if signs.pop() else FALLEN
        if signs or one.keys() != other.keys() or was["level"] != now["level"]:
            return CHANGED
    return None


def _measures(rating: Data, matrix: Data) -> dict[str, float]:
    found: dict[str, float] = {key: rating[key] for key in ("probability", "frequency", "score") if key in rating}
    for key in ("likelihood", "consequence"):
        if rating.get(key) in matrix[f"{key}s"]:
            found[key] = matrix[f"{key}s"].index(rating[key])
    return found | {f"consequences.{scale}": amount for scale, amount in rating.get("consequences", {}).items()}


class _Causes:
    def __init__(self, old: Data, new: Data) -> None:
        self.old, self.new = old["inputs"], new["inputs"]
        self.in_entry = cache(self._in_entry)

    def of(self, row: Data) -> list[Edit]:
        id = row["id"]
        was, now = (inputs["depends_on"].get(id, ()) for inputs in (self.old, self.new))
        edits = _edits("", *(inputs["written"].get(item_key(id), {}) for inputs in (self.old, self.new)))
        overridden: set[str] = set()
        if section := row.get("section"):
            parts = [relevant_part(one["written"].get(section, {}), [*was, *now]) for one in (self.old, self.new)]
            edits += _edits(section, *parts)
            # A parameter that the section replaces outright, before and after, cannot have moved this row.
            overridden = {
                path[4:]
                for path in parts[0]
                if path.startswith("set.") and all(path[4:] not in part.get(path, path) for part in parts)
            }
        kept = set(was)
        for key in now:
            if (key in kept or key.startswith("(")) and key not in overridden:
                edits += self.in_entry(key)
        return edits + [edit for key in was if key.startswith("(") and key not in now for edit in self.in_entry(key)]

    def _in_entry(self, key: str) -> list[Edit]:
        old, new = (inputs["written"].get(key, {}) for inputs in (self.old, self.new))
        if old == new and list(old) != list(new):
            return [Edit(key.strip("()"), "in one order", "in another")]
        return _edits(key.strip("()"), old, new)


def _edits(name: str, old: Mapping[str, str], new: Mapping[str, str]) -> list[Edit]:
    return [
        Edit(f"{name}.{path}".removesuffix(".value").lstrip("."), old.get(path), new.get(path))
        for path in {**new, **old}
        if old.get(path) != new.get(path)
    ]
