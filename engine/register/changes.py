"""What moved between two registers, and the edited inputs behind each move."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import asdict

from ..values.frozen import frozen
from .attribution import behind_row, behind_whole
from .edits import Comparison, Edit
from .snapshot import Data
from .versions import STAGES, Version, rating_at

ADDED, CLOSED, RISEN, FALLEN, CHANGED = MOVES = ("added", "closed", "risen", "fallen", "changed")
_RATING = (
    "level",
    "probability",
    "frequency",
    "likelihood",
    "consequence",
    "consequences",
    "score",
    "current",
    "residual",
)
_METHOD = Edit("tunrisk", "1.0", "later")
"""Stands for the edits where there are none, and a register of release 1.0 was rated in another way."""


@frozen
class Move:
    """`closed` covers a row that is gone; `changed` is a move that has no one direction."""

    kind: str
    key: str
    old: Data | None
    new: Data | None
    edits: Sequence[Edit]
    is_whole: bool = False
    """Whether it is of a risk over all its sections, and not of one row."""

    @property
    def row(self) -> Data:
        return self.new or self.old or {}

    def data(self) -> Data:
        where: Data = {key: self.row[key] for key in ("id", "section", "title") if key in self.row}
        where |= {"whole_risk": True} if self.is_whole else {}
        old, new = (row and {key: row[key] for key in _RATING if key in row} for row in (self.old, self.new))
        return {"change": self.kind, **where, "old": old, "new": new, "edits": [asdict(edit) for edit in self.edits]}


def compare(old: Data, new: Data) -> list[Move]:
    """Both are snapshots, best from `version_of`. Rows that did not move are left out."""
    before, after = Version(old), Version(new)
    comparison = Comparison(before, after)
    unexplained = [_METHOD] if before.links is None and after.links is not None else []
    moves = []
    for key in after.rows | before.rows:
        was, now = before.rows.get(key), after.rows.get(key)
        was_open, is_open = (bool(row and not row.get("closed")) for row in (was, now))
        if was and now and was_open and is_open:
            if kind := _direction(was, now, before, after):
                stages = [stage for stage in STAGES if _direction(was, now, before, after, [stage])]
                moves.append(Move(kind, key, was, now, behind_row(comparison, was, now, stages) or unexplained))
        elif is_open or was_open:
            moves.append(Move(ADDED if is_open else CLOSED, key, was, now, ()))
    wholes = _moves_of_wholes(comparison, moves, unexplained)
    return sorted([*wholes, *moves], key=lambda move: MOVES.index(move.kind))


def _moves_of_wholes(comparison: Comparison, moves: Sequence[Move], unexplained: Sequence[Edit]) -> Iterator[Move]:
    """A risk in several sections has one if its level, or else its chance, moves in a way that no row shows."""
    before, after = comparison.sides
    moved: dict[str, list[Move]] = {}
    for move in moves:
        moved.setdefault(move.row["id"], []).append(move)
    for id in after.roll_ups | before.roll_ups:
        was, now = before.whole(id), after.whole(id)
        if not (was and now and (kind := _direction(was, now, before, after))):
            continue
        rows = moved.get(id, [])
        shown = {step for move in rows if move.old and move.new for step in _steps_in_level(move.old, move.new)}
        if rows and _steps_in_level(was, now) <= shown:
            continue
        edits = [edit for move in rows for edit in move.edits]
        placed = [move for move in rows if not (move.old and move.new)]
        come_or_gone = [(after if move.new else before).section_of(move.row) for move in placed]
        if come_or_gone or not rows:
            sections = list(filter(None, come_or_gone or map(after.section_of, after.rows_of[id])))
            edits += behind_whole(comparison, id, sections, is_placement=bool(come_or_gone))
        yield Move(kind, id, was, now, list(dict.fromkeys(edits)) or unexplained, is_whole=True)


def _steps_in_level(old: Data, new: Data) -> set[tuple[str, str, str]]:
    steps = ((stage, rating_at(old, stage)["level"], rating_at(new, stage)["level"]) for stage in STAGES)
    return {step for step in steps if step[1] != step[2]}


def _direction(old: Data, new: Data, before: Version, after: Version, stages: Sequence[str] = STAGES) -> str | None:
    """The level now decides, then that after controls, then that before; failing those, the numbers."""
    if old.get("kind") != new.get("kind"):
        return CHANGED
    ratings = [(rating_at(old, stage), rating_at(new, stage)) for stage in stages]
    for was, now in ratings:
        if was.get("counts_as") != now.get("counts_as") or (was["level"] != now["level"] and "score" not in now):
            levels = after.matrix["levels"]
            if was.get("counts_as") not in levels or now.get("counts_as") not in levels:
                return CHANGED
            if was["counts_as"] != now["counts_as"]:
                return RISEN if levels.index(now["counts_as"]) > levels.index(was["counts_as"]) else FALLEN
    for was, now in ratings:
        one, other = _measures(was, before.matrix), _measures(now, after.matrix)
        moved = [key for key in one if key in other and not math.isclose(one[key], other[key], rel_tol=1e-9)]
        signs = {other[key] > one[key] for key in moved}
        if len(signs) == 1:
            return RISEN if signs.pop() else FALLEN
        if signs or one.keys() != other.keys() or was["level"] != now["level"]:
            return CHANGED
    return CHANGED if old.get("phase") != new.get("phase") else None


def _measures(rating: Data, matrix: Data) -> dict[str, float]:
    found: dict[str, float] = {key: rating[key] for key in ("probability", "frequency", "score") if key in rating}
    for key in ("likelihood", "consequence"):
        if rating.get(key) in matrix[f"{key}s"]:
            found[key] = matrix[f"{key}s"].index(rating[key])
    return found | {f"consequences.{scale}": amount for scale, amount in rating.get("consequences", {}).items()}
