"""Which of a file's tables are registers. A legend, a summary or any other table is left out, and named."""

from collections.abc import Mapping, Sequence
from itertools import product

from ....knowledge.problems import refusal
from ..evidence import NAMES, Clue
from ..meanings import FACTORS, FIELD, MATRIX_FACTORS, RATINGS
from ..sheet import Sheet, remark


def choose_registers(tables: Sequence[Sheet], wanted: Mapping[Sheet, bool]) -> None:
    """Gives each other table its reason. `wanted` holds the user's own word on some."""
    for sheet in tables:
        if wanted.get(sheet) is False:
            sheet.refused = "is left out by the reading file"
    ranked = sorted((sheet for sheet in tables if not sheet.refused), key=_merit, reverse=True)
    if ranked and not any(wanted.values()) and not _is_recognised(ranked[0]):
        names = ranked[0].names
        message = f"no column of a risk register is here: the header seems to be {', '.join(names[:12])[:300]}."
        raise refusal(ranked[0].place, f'{message} Say what they hold, as in --map "{names[0][:30]}=title".')
    kept: list[Sheet] = []
    for sheet in ranked:
        if not wanted.get(sheet) and (sheet is not ranked[0] or any(wanted.values())):
            is_register = _is_register(sheet) or (sheet.lines and any(sheet.names == one.names for one in kept))
            sheet.refused = "is no register" if not is_register else "repeats risks of another" * _repeats(sheet, kept)
        kept += [sheet] * (not sheet.refused)
    for sheet in tables:
        if sheet.refused:
            sheet.remarks.clear()
            if wanted.get(sheet) is None:
                name, count = f' "{sheet.grid.name}"' * bool(sheet.grid.name), len(sheet.grid.rows) - sheet.header.stop
                template = "the table{name} here {reason}, and its {count} rows are not imported."
                sheet.remarks.append(remark(sheet.place, template, name=name, reason=sheet.refused, count=count))
        else:
            _name_gaps(sheet)


def _rated(sheet: Sheet) -> set[str]:
    return {column.meaning.role for column in sheet.columns if column.meaning.key in RATINGS and column.cells}


def _merit(sheet: Sheet) -> tuple[bool, bool, bool, float, int]:
    is_named = sheet.has("title") or sheet.has("id")
    is_rated = sheet.has(*MATRIX_FACTORS)
    return is_named and not _is_legend(sheet), is_rated, is_rated and bool(sheet.lines), sheet.weight, len(sheet.lines)


def _is_recognised(sheet: Sheet) -> bool:
    meant = [column for column in sheet.columns if column.meaning.key != FIELD]
    return any(column.stated or column.rests_on(*NAMES) or column.meaning.key in FACTORS for column in meant)


def _is_register(sheet: Sheet) -> bool:
    """It has titles and a whole rating; or titles under a usual name, part of a rating, and something to do."""
    if _is_legend(sheet) or not sheet.has("title") or not sheet.lines:
        return False
    if len(sheet.left_out) > len(sheet.lines) and not sheet.keyed("title")[0].rests_on(*NAMES):  # a legend's two ends
        return False
    factors = [column for column in sheet.columns if column.meaning.role in MATRIX_FACTORS]
    if not all(column.rests_on(*NAMES, Clue.PRODUCT) for column in factors):  # as in a drawn matrix
        return False
    if sheet.has(*MATRIX_FACTORS) or (sheet.is_sequel and sheet.has("id")):
        return True
    return bool(_rated(sheet)) and sheet.keyed("title")[0].rests_on(*NAMES) and _is_tracked(sheet)


def _is_tracked(sheet: Sheet) -> bool:
    return any(sheet.has(key) for key in ("id", "owner", "actions", "status"))


def _is_legend(sheet: Sheet) -> bool:
    """It goes once through each rating, in order, and has nothing else of a register."""
    columns = [column for column in sheet.columns if column.meaning.key in RATINGS and column.cells]
    if not columns or not 2 < len(sheet.lines) <= 10 or (_is_tracked(sheet) and len(columns) > 1):
        return False
    for column in columns:
        marks = [column.mark(cell, column.meaning.role) for cell in column.cells]
        sizes = [mark.rank or mark.number or 0 for mark in marks if mark]
        if len(set(sizes)) < max(len(sizes), 3) or sizes not in (sorted(sizes), sorted(sizes, reverse=True)):
            return False
    return not (sheet.has("id") and sheet.keyed("id")[0].rests_on(*NAMES))


def _repeats(sheet: Sheet, kept: Sequence[Sheet]) -> bool:
    """Such as "Top five risks": all its rows are in a table already taken, and it rates none of them otherwise."""
    keys = [key for key in ("id", "title", *FACTORS) if sheet.has(key)]
    if sheet.has("id") and any(not sheet.text(line, "id").isdigit() for line in sheet.lines):
        keys = [key for key in keys if key != "title"]  # a summary shortens them

    def rows(one: Sheet) -> set[tuple[str, ...]]:
        return {tuple(one.text(line, key).casefold() for key in keys) for line in one.lines}

    return bool(sheet.lines) and rows(sheet) <= {row for other in kept for row in rows(other)}


def _name_gaps(sheet: Sheet) -> None:
    if not sheet.lines:
        sheet.remarks.clear()
        sheet.warn("there is no risk under this header, so the table gives none.")
        return
    for line in (line for line in sheet.lines if line.place.line in sheet.grid.hidden):
        sheet.warn("this row is hidden in the sheet, but is imported.", line)
    if sheet.is_sequel:
        shown = " | ".join(sheet.names)[:200]
        sheet.warn('this row is another header, and counts for the rows under it: "{row}".', row=shown)
    outcome = "have only the sheet's own level" if sheet.has("level") else "are unrated"
    missing = [key for key in MATRIX_FACTORS if not sheet.has(key)]
    remedy = f'If there is one, name it: --map "COLUMN={missing[0]}".' if missing else ""
    for key, column in product(missing, sheet.columns):
        values = sorted(set(column.cells))
        if column.heading.naming(key) and 1 < len(values) <= 10 and all(len(value) < 25 for value in values):
            option = f'--map "{column.name}={key}:LOWEST < NEXT < HIGHEST"'
            remedy = f'Put the words of "{column.name}" ({", ".join(values)}) in order: {option}.'
    if missing:
        template = "no column could be read as the {keys}, so these risks {outcome}. {remedy}"
        sheet.warn(template, keys=" or the ".join(missing), outcome=outcome, remedy=remedy)
