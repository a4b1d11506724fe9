"""Each row's ratings at each stage, placed on their scales, with the level that the sheet states."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from ....knowledge.spellings import was_range
from ....values.frozen import frozen
from ..ladders import Ladder
from ..marks import Mark
from ..meanings import AMOUNTS, FACTORS, MATRIX_FACTORS, STAGES
from ..sheet import Column, Sheet
from ..vocabulary import is_blank
from .amounts import read_estimate
from .entries import Entry
from .scales import Placed, Scale


@frozen
class Rated:
    """One row at one stage."""

    entry: Entry
    stage: str
    own: Mapping[str, Placed]
    whole: Mapping[str, Placed]
    """With those of the stage before where its own cells are empty. Empty unless it has every factor then."""
    level: Mark | None

    @property
    def positions(self) -> tuple[int, ...]:
        """The class of each factor: of several consequences, the worst."""
        roles = [("consequence" if key in AMOUNTS else key, placed.position) for key, placed in self.whole.items()]
        return tuple(max(found) for one in FACTORS if (found := [at for role, at in roles if role == one]))


def rate_entries(entries: Sequence[Entry], scales: Mapping[str, Scale]) -> list[Rated]:
    """Each row's first stage, and each later one of which it says something. Whatever is missing is named."""
    sheets = list(dict.fromkeys(entry.sheet for entry in entries))
    columns = [column for sheet in sheets for column in sheet.columns if column.meaning.key == "level"]
    cells = sorted({cell for column in columns for cell in column.cells} - {"0"})
    ladder = Ladder((column.meaning.order for column in columns), cells)
    ranks = {mark.rank for cell in cells if (mark := ladder.mark(cell))}
    roles = [role for role in FACTORS if role in scales]
    stages = {sheet: [one for one in STAGES if not one or _has_stage(sheet, one)] for sheet in sheets}
    found = []
    for entry in entries:
        held: dict[str, Placed] = {}
        earlier: tuple[int, ...] = ()
        for stage in stages[entry.sheet]:
            faults = list(entry.line.faults) if not stage else []
            own = {} if entry.line.faults else _ratings(entry, stage, scales, faults)
            held |= own
            missing = set(roles) - {"consequence" if key in AMOUNTS else key for key in held}
            rated = Rated(entry, stage, own, dict(held) if own and not missing else {}, _level(entry, stage, ladder))
            if rated.level and not rated.whole and not faults and _has_factors(entry.sheet, stage):
                # A formula on empty cells gives the mildest level.
                rated = replace(rated, level=None) if rated.level.rank == min(filter(None, ranks)) else rated
            _name_gaps(rated, faults, [role for role in roles if role in missing])
            is_worse = earlier and math.prod(at + 1 for at in rated.positions) > math.prod(at + 1 for at in earlier)
            if is_worse and not entry.is_opportunity:
                entry.warn("its {stage} rating is worse than the one before. Check both.", stage=stage)
            earlier = rated.positions or earlier
            if not stage or own or rated.level:
                found.append(rated)
    return found


def _has_stage(sheet: Sheet, stage: str) -> bool:
    return any(column.meaning.stage == stage for column in sheet.columns)


def _has_factors(sheet: Sheet, stage: str) -> bool:
    return {*MATRIX_FACTORS} <= {column.meaning.role for column in sheet.columns if column.meaning.stage == stage}


def _level(entry: Entry, stage: str, ladder: Ladder) -> Mark | None:
    cell = entry.sheet.text(entry.line, "level", stage)
    if entry.line.written or is_blank(cell) or cell == "0":
        return None
    if (mark := ladder.mark(cell)) is None:
        template = '"{cell}" is no known level, and is passed over. Give their order: --map "{name}=level:A < B".'
        entry.warn(template, cell=cell[:60], name=entry.sheet.keyed("level", stage)[0].name)
    return mark


def _ratings(entry: Entry, stage: str, scales: Mapping[str, Scale], faults: list[str]) -> dict[str, Placed]:
    """If one cannot be read, the cells may have slipped, so none counts."""
    sheet, line, found, whole = entry.sheet, entry.line, {}, set()
    for key, scale in scales.items():
        columns = sheet.keyed(key, stage)
        faults += filter(None, (sheet.errors.get((line.place.line, column.name)) for column in columns))
        try:
            if key in AMOUNTS:
                placed = _amount(entry, key, stage, scale)
            else:
                each = filter(None, [_placed(entry, column, scale, may_be_zero=len(columns) > 1) for column in columns])
                placed = max(each, key=lambda one: one.number, default=None)
        except ValueError as error:
            faults.append(str(error))
            continue
        if placed:
            found[key] = placed
            is_exact = placed.measure is not None or placed.number == int(placed.number)
            if len(columns) == 1 and key not in AMOUNTS and is_exact and len(line.cells[columns[0].name]) <= 20:
                whole.add(columns[0].name)
    if faults:
        return {}
    entry.used |= whole
    return found


def _placed(entry: Entry, column: Column, scale: Scale, *, may_be_zero: bool) -> Placed | None:
    """A 0 is no rating where it is one side of several, or stands in a later stage that is not filled in yet."""
    cell = entry.line.cells.get(column.name, "")
    mark = None if is_blank(cell) else column.mark(cell, scale.key)
    if mark and mark.number and entry.is_opportunity:
        mark = replace(mark, number=abs(mark.number))
    placed = scale.place(mark)
    if placed or is_blank(cell) or (cell == "0" and (may_be_zero or column.meaning.stage)):
        return placed
    if typed := was_range(cell):
        cause = f"is a date, which a spreadsheet may have made of {typed}. Type one rating."
        raise ValueError(f'"{cell}" under "{column.name}" {cause}')
    raise ValueError(f'"{cell[:60]}" under "{column.name}" is not on its scale ({scale}).')


def _amount(entry: Entry, key: str, stage: str, scale: Scale) -> Placed | None:
    estimate = read_estimate(entry.sheet, entry.line, key, stage)
    if estimate is None:
        return None
    if estimate.mean and estimate.is_negative != scale.runs_down and not entry.is_opportunity:
        if stage or key != "cost":
            raise ValueError(f"its {key} has the opposite sign to the other rows'.")
        entry.is_opportunity = True
        entry.warn("its cost has the opposite sign to the other rows', so it is read as an opportunity.")
    return Placed(scale.position(estimate.mean), estimate.mean, estimate.value)


def _name_gaps(rated: Rated, faults: Sequence[str], missing: Sequence[str]) -> None:
    entry, cause = rated.entry, " ".join(dict.fromkeys(faults))
    outcome = f'It takes the sheet\'s level, "{rated.level.word}".' if rated.level else "It is imported as unrated."
    if rated.stage:
        if faults:
            entry.warn("{cause} It gets no {stage} rating from these cells.", cause=cause, stage=rated.stage)
    elif faults:
        entry.line.faults = list(faults)
        entry.warn(
            "{cause} It is imported as unrated." if entry.line.written else "{cause} {outcome}",
            cause=cause,
            outcome=outcome,
        )
    elif names := [one.name for one in entry.sheet.columns if one.meaning.role in missing and not one.meaning.stage]:
        entry.warn('it has no rating under "{name}". {outcome}', name=names[0], outcome=outcome)
