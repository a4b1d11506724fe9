"""Risk registers and FMEA sheets, as workshops keep them, to a project."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from pathlib import Path

from ...knowledge.problems import Place, Problems, refusal
from ...knowledge.tables import SHEET_ENDINGS, read_grids
from ..accounts import READING_FILE
from ..drafts import Draft
from .accounting import account_of, summary
from .drafting.fitting import fit_scales
from .drafting.fmeas import convert_fmea
from .drafting.ids import Ids
from .drafting.registers import convert_registers
from .drafting.scales import Scale
from .exported.converting import convert_export
from .exported.finding import find_export
from .meanings import FACTORS, MATRIX_FACTORS, Meaning, read_meaning
from .reading.files import check_stated, read_file
from .reading.saved import SavedTable, read_saved, saved_text
from .sheet import Sheet


def recognises(path: Path, start: str) -> bool:
    return path.suffix.lower() in SHEET_ENDINGS


def convert(
    paths: Sequence[Path], columns: Mapping[str, str], problems: Problems, reading: Path | None = None
) -> Draft:
    mapped = _mapped(columns, Place(str(paths[0]), 0))
    saved = read_saved(reading, problems) if reading else []
    tables: dict[Sheet, SavedTable | None] = {}
    for path in paths:
        with problems.collect():
            grids = read_grids(path, str(path), problems)
            if not (mapped or saved) and (export := find_export(grids, problems)):
                if len(paths) > 1:
                    raise refusal(export.sheet.place, "this export has a matrix of its own. Import it by itself.")
                return convert_export(export, problems)
            tables |= read_file(path, grids, mapped, saved, {sheet.label for sheet in tables})
    check_stated(tables, mapped, saved, problems)
    sheets = [sheet for sheet in tables if not sheet.refused and sheet.lines]
    draft, ids = Draft(), Ids(sheet.text(line, "id") for sheet in sheets for line in sheet.lines)
    scales: dict[Sheet, Mapping[str, Scale]] = {}
    notes = []
    for group in _groups(sheets):
        _check_one_scale(group, problems)
        part, fitted = (convert_fmea if group[0].has(*FACTORS) else convert_registers)(group, ids)
        scales |= dict.fromkeys(group, fitted)
        _name_doubts(group, fitted)
        notes += part.notes
        for block, entries in part.blocks.items():
            draft.blocks.setdefault(block, {}).update(entries)
    for sheet, stated in tables.items():
        problems.extend(sheet.remarks)
        rules = {key: sorted(getattr(stated, key, ())) for key in ("leave_out", "keep")}
        draft.accounts.append(account_of(sheet, scales.get(sheet, {}), rules))
    draft.notes = [*(line for table in draft.accounts if not table.refused for line in summary(table)), *notes]
    draft.tables[READING_FILE] = saved_text(draft.accounts)
    return draft


def _mapped(pairs: Mapping[str, str], place: Place) -> dict[str, Meaning]:
    """By column. A pair of --map may be written either way round."""
    found = {}
    for column, text in pairs.items():
        try:
            found[column] = read_meaning(text)
        except ValueError as error:
            try:
                found[text] = read_meaning(column)
            except ValueError:
                raise refusal(place, f"--map: {error}") from None
    return found


def _groups(sheets: Sequence[Sheet]) -> Iterator[list[Sheet]]:
    """All registers share one matrix. The FMEA tables of each file are ranked together."""
    if registers := [sheet for sheet in sheets if not sheet.has(*FACTORS)]:
        yield registers
    for _, group in groupby((sheet for sheet in sheets if sheet.has(*FACTORS)), lambda sheet: sheet.file):
        yield list(group)


def _check_one_scale(sheets: Sequence[Sheet], problems: Problems) -> None:
    """Tables that share a matrix, or are ranked together, must mean the same by a 4."""
    rated = [sheet for sheet in sheets if all(sheet.keyed(key) and sheet.keyed(key)[0].cells for key in MATRIX_FACTORS)]
    fitted = [(sheet, fit_scales([sheet], MATRIX_FACTORS)) for sheet in rated] if len(rated) > 1 else []
    for sheet, scales in fitted[1:]:
        for key, scale in scales.items():
            first = fitted[0][1][key]
            if _clash(first, scale, is_one_file=sheet.file == fitted[0][0].file):
                message = f"the {key} here is on another scale ({scale}) than at {fitted[0][0].place} ({first})."
                problems.error(sheet.place, f"{message} Import them separately.")
    problems.raise_errors()


def _clash(one: Scale, other: Scale, *, is_one_file: bool) -> bool:
    """Words fit beside anything. The tables of one file share a scale unless they say otherwise."""
    if one.kind != other.kind:
        return "words" not in (one.kind, other.kind)
    if one.kind != "steps" or one.span == other.span:
        return False
    return (one.is_stated and other.is_stated) or (not is_one_file and max(len(one.steps), len(other.steps)) > 5)


def _name_doubts(sheets: Sequence[Sheet], scales: Mapping[str, Scale]) -> None:
    for key, scale in scales.items():
        for sheet in [sheet for sheet in sheets if sheet.keyed(key)][:1]:
            for text in scale.doubts:
                sheet.warn('in the column "{name}", {doubt}', name=sheet.keyed(key)[0].name, doubt=text)
