"""What any imported row becomes, besides its rating: its id, title, owner, actions and custom fields."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import PurePath
from typing import Any

from ...knowledge.problems import Place, Problems
from ...knowledge.spellings import parse_date
from .columns import RATINGS, RESIDUAL, TEXTS, Column
from .marks import read_mark
from .scales import Placed, Scale
from .sheet import Line, Sheet, remark, unused
from .vocabulary import is_blank

_SLASHED = re.compile(r"(\d\d?)[/-](\d\d?)[/-](\d{4}|\d\d)")
_BULLET = re.compile(r"^(?:[-*•·○]|\d\d?[.)])\s+")


class Ids:
    """Gives each row an id of its own, and names the rows whose id it had to make or change."""

    def __init__(self, stated: Iterable[str], problems: Problems) -> None:
        self.stated, self.problems = set(stated), problems
        self.taken: dict[str, Place] = {"exposure_years": Place("the defaults", 0)}
        self.count = 0

    def take(self, wanted: str, place: Place, *, is_expected: bool = True) -> str:
        id = wanted
        if not wanted:
            while not id or id in self.stated or id in self.taken:
                self.count += 1
                id = f"R-{self.count:02}"
            if is_expected:
                remark(self.problems, place, f'this row has no id, and is given "{id}".')
        elif wanted in self.taken:
            id = self.spare(wanted)
            remark(
                self.problems,
                place,
                f'the id "{wanted}" is used at {self.taken[wanted]} too. This row is given "{id}".',
            )
        self.taken[id] = place
        return id

    def spare(self, name: str) -> str:
        return unused(name, self.taken, self.stated)


@dataclass
class Entry:
    """One row, as its rating is read."""

    id: str
    sheet: Sheet
    line: Line
    problems: Problems
    rating: dict[str, Any] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)
    """The columns whose cells it holds in full, which need no custom field."""

    def warn(self, message: str) -> None:
        remark(self.problems, self.line.place, f"{self.id}: {message}")

    def read(self, key: str, scale: Scale, faults: list[str]) -> Placed | None:
        """The rating under a key; of several columns, the worst. Why one cannot be read is added to `faults`."""
        found = []
        columns = self.sheet.keyed(key)
        for column in columns:
            cell = self.line.cells.get(column.name, "")
            if error := self.sheet.errors.get((self.line.place.line, column.name)):
                faults.append(error)
            elif not is_blank(cell):
                if placed := scale.place(read_mark(cell, scale.key, column.decimal)):
                    found.append(placed)
                else:
                    faults.append(f'"{cell[:60]}" under "{column.name}" is not on its scale ({scale}).')
        return max(found, key=lambda placed: placed.number) if found else None

    def read_all(self, scales: Mapping[str, Scale], stage: str = "") -> dict[str, Placed]:
        """The ratings of one stage. If one cannot be read, the cells may have slipped, so none counts."""
        faults = list(self.line.faults)
        found = {} if faults else {key: self.read(stage + key, scale, faults) for key, scale in scales.items()}
        if faults:
            if not stage:
                self.line.faults = faults
            elif not self.line.faults:
                self.warn(f"{' '.join(faults)} It gets no residual rating.")
            return {}
        ratings = {key: placed for key, placed in found.items() if placed}
        for key, placed in ratings.items():
            columns = self.sheet.keyed(stage + key)
            if len(columns) == 1 and len(self.line.cells[columns[0].name]) <= 30 and _is_whole(placed):
                self.used.add(columns[0].name)
        return ratings

    def name_if_unrated(self, ratings: Collection[str], keys: Collection[str]) -> None:
        missing = [column.name for key in keys if key not in ratings for column in self.sheet.keyed(key)]
        if self.line.faults:
            self.warn(f"{' '.join(self.line.faults)} It is imported as unrated.")
        elif missing:
            self.warn(f'it has no rating under "{missing[0]}", and is imported as unrated.')


def _is_whole(placed: Placed) -> bool:
    return placed.measure is not None or placed.number == int(placed.number)


def entries_of(sheet: Sheet, ids: Ids, problems: Problems) -> Iterator[Entry]:
    for line in sheet.lines:
        wanted = " ".join(sheet.text(line, "id").split())
        id = ids.take("" if is_blank(wanted) else wanted, line.place, is_expected=sheet.has("id"))
        yield Entry(id, sheet, line, problems)


def rating_columns(sheets: Sequence[Sheet], keys: Sequence[str] = RATINGS) -> dict[str, list[Column]]:
    return {key: [one for sheet in sheets for one in (*sheet.keyed(key), *sheet.keyed(RESIDUAL + key))] for key in keys}


def blocks_of(entries: Sequence[Entry]) -> dict[str, dict[str, Any]]:
    """The entries of one sheet, as the format has them."""
    dates = _due_dates(entries)
    return {entry.id: _block(entry, dates.get(entry.id)) for entry in entries}


def _block(entry: Entry, due: date | None) -> dict[str, Any]:
    sheet, line = entry.sheet, entry.line
    text = {key: sheet.text(line, key) for key in TEXTS if not line.written or key == "title"}
    text = {key: cell for key, cell in text.items() if not is_blank(cell)}
    block: dict[str, Any] = {"title": " ".join(text.get("title", text.get("note", entry.id)).split())}
    block |= {key: text[key] for key in ("note", "category") if key in text} | entry.rating
    block |= {key: text[key] for key in ("owner", "status") if key in text}
    if due:
        block["due"] = due
    if "actions" in text:
        block["actions"] = [_BULLET.sub("", action.strip()) for action in text["actions"].split("\n") if action.strip()]
    held = {key for key in text if key != "due" or due} | ({"id"} if sheet.text(line, "id") == entry.id else set())
    kept = [column.name for column in sheet.columns if column.key not in held and column.name not in entry.used]
    fields = {name: line.cells[name] for name in kept if name in line.cells}
    if line.written:  # its cells may lie under the wrong names
        fields = {"Row as written": line.written}
    if line.faults:
        fields[unused("Unrated because", fields)] = " ".join(line.faults)
    return block | ({"fields": fields} if fields else {}) | {"basis": PurePath(line.place.file).name}


def _due_dates(entries: Sequence[Entry]) -> dict[str, date]:
    """01/02/2024 is read only if other dates in the column show whether the day or the month comes first."""
    cells = [(entry, entry.sheet.text(entry.line, "due")) for entry in entries if not entry.line.written]
    slashed = [match for _, cell in cells if (match := _SLASHED.fullmatch(cell)) and len(match[3]) == 4]
    day_first, month_first = (any(12 < int(match[at]) <= 31 for match in slashed) for at in (1, 2))
    dates: dict[str, date] = {}
    unread: dict[str, list[Entry]] = {}
    for entry, cell in cells:
        if day_first != month_first and (match := _SLASHED.fullmatch(cell)) and len(match[3]) == 4:
            cell = f"{match[3]}-{match[1 + day_first]}-{match[2 - day_first]}"
        try:
            if not is_blank(cell):
                dates[entry.id] = parse_date(cell)
        except ValueError as error:
            unread.setdefault(str(error), []).append(entry)
    for fault, (first, *others) in unread.items():
        also = f" Other lines with the same text: {', '.join(str(one.line.place.line) for one in others)}."
        first.warn(f"{fault} It is kept as a custom field, not as the due date.{also * bool(others)}")
    return dates
