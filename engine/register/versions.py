"""One side of a comparison: a register as data, with the derivations of its rows."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

from ..evaluation.trace import Trace
from ..knowledge.messages import say
from ..values.arrays import as_array
from .building import Register
from .extents import runs_of
from .meaning import Paths
from .rows import Row
from .snapshot import Data, Words, snapshot
from .totals.sums import CURRENT, INITIAL, RESIDUAL

STAGES = (CURRENT, RESIDUAL, INITIAL)
"""In the order in which they decide which way a row has moved."""


class _Fresh(dict[str, Any]):
    register: Register


def version_of(register: Register, text: Words = str) -> Data:
    """A snapshot to compare. It keeps the register's own derivations, which is far quicker than writing them out."""
    data = _Fresh(snapshot(register, text, derivations=False))
    data.register = register
    return data


def row_key(row: Data) -> str:
    return f"{row['id']}@{row['section']}" if "section" in row else str(row["id"])


def rating_at(row: Data, stage: str) -> Data:
    """A stage that is left out is the same as the one before."""
    found: Data = row if stage == INITIAL else row.get(stage) or row.get(CURRENT) or row
    return found


def _as_rating(whole: Data) -> Data:
    """Release 1.0 rated a whole risk as if its sections were independent."""
    chance = whole.get("probability", whole.get("if_independent"))
    return {"level": whole["level"], "counts_as": whole["level"]} | ({} if chance is None else {"probability": chance})


class Version:
    def __init__(self, data: Data) -> None:
        self.data, self.matrix = data, data["matrix"]
        self.rows = {row_key(row): row for row in data["risks"]}
        self.written: dict[str, Paths] = data["inputs"]["written"]
        self.depends_on: dict[str, list[str]] = data["inputs"]["depends_on"]
        self.links: dict[str, list[str]] | None = data["inputs"].get("links")
        """None in a register.json of release 1.0, whose `written` has only what some risk rests on."""
        self.roll_ups: dict[str, Data] = data.get("roll_ups", {})

    @cached_property
    def rows_of(self) -> dict[str, list[Data]]:
        found: dict[str, list[Data]] = {}
        for row in self.rows.values():
            found.setdefault(row["id"], []).append(row)
        return found

    def whole(self, id: str) -> Data | None:
        """An open risk over all its sections, in the form of a row."""
        rows = self.rows_of.get(id)
        if not rows or rows[0].get("closed") or (id not in self.roll_ups and len(rows) > 1):
            return None
        whole = self.roll_ups.get(id, rows[0])
        later = {stage: _as_rating(whole[stage]) for stage in STAGES if stage in whole}
        return {"id": id, "title": rows[0]["title"], **_as_rating(whole), **later}

    def section_of(self, row: Data) -> str | None:
        """A row for one ground of a mixed section lies in `SECTION/GROUND`."""
        key: str | None = row.get("section")
        while key and key not in self._extents and "/" in key:
            key = key.rpartition("/")[0]
        return key

    def overlaps(self, section: str | None, start: float, end: float) -> bool:
        own = self._extents.get(section)
        return own is None or not (start >= own[1] or own[0] >= end)

    def length_of(self, sections: Iterable[str | None]) -> float:
        return sum(end - start for start, end in (self._extents.get(id, (0, 0)) for id in sections))

    def stretch_of(self, row: Data) -> list[str | None]:
        """The run of adjoining sections, among those of its risk, that a row lies in."""
        ids = {self.section_of(one) for one in self.rows_of[row["id"]]} & self._extents.keys()
        ends = self._extents.__getitem__
        runs = list(runs_of(sorted(ids, key=ends), ends)) or [[]]
        return next((run for run in runs if self.section_of(row) in run), runs[-1])

    @cached_property
    def _extents(self) -> dict[str | None, tuple[float, float]]:
        return {one["id"]: (one["from"], one["to"]) for one in self.data.get("sections", ())}

    @cached_property
    def labels(self) -> set[str]:
        """Of every step of every derivation."""
        steps = self.data.register.steps if isinstance(self.data, _Fresh) else self._saved_steps
        return {step.label for step in steps if isinstance(step.label, str)}

    def derivations(self, row: Data, stage: str) -> list[Trace]:
        """The one of that stage. Release 1.0 saved none for the rating now: those before and after stand for it."""
        if isinstance(self.data, _Fresh):
            fresh = self._fresh_rows[row_key(row)]
            stages = {INITIAL: fresh.initial, CURRENT: fresh.current, RESIDUAL: fresh.residual or fresh.current}
            return [stages[stage].trace]
        rating = rating_at(row, stage)
        if "step" not in rating and rating.items() <= row.get(RESIDUAL, {}).items():
            rating = row[RESIDUAL]
        ratings: Iterable[Data] = [rating] if "step" in rating else [row, row.get(RESIDUAL, row)]
        return [self._saved_steps[one["step"]] for one in ratings if 0 <= one.get("step", -1) < len(self._saved_steps)]

    @cached_property
    def _fresh_rows(self) -> dict[str, Row]:
        return {row.key: row for row in self.data.register.rows} if isinstance(self.data, _Fresh) else {}

    @cached_property
    def _saved_steps(self) -> list[Trace]:
        saved = self.data.get("steps", [])
        steps = [Trace(one["label"], formula=one.get("formula")) for one in saved]
        for step, one in zip(steps, saved, strict=True):
            step.value = None if one.get("value") is None else as_array(one["value"])
            step.override = say("{rating}", rating=one["override"]) if "override" in one else None
            step.children = [steps[at] for at in one.get("from", ()) if 0 <= at < len(steps)]
        return steps
