"""Rows rated by likelihood and consequence, to the `risks` and `matrix` blocks."""

from collections.abc import Mapping, Sequence
from typing import Any

from ...drafts import Draft
from .. import design_for_safety as dfs
from ..marks import Mark
from ..meanings import AMOUNTS, MATRIX_FACTORS, STAGES
from ..sheet import Sheet
from .amounts import SCALES, amount_scales, scales_block
from .classes import DEGREES
from .entries import Entry, blocks_of, entries_of
from .fitting import fit_scales
from .ids import Ids
from .matrices import Cell, Levels, class_ids, fit_levels, matrix_block
from .rating import Rated, rate_entries
from .scales import Scale
from .scores import check_scores


def convert_registers(sheets: Sequence[Sheet], ids: Ids) -> tuple[Draft, dict[str, Scale]]:
    scales = fit_scales(sheets, MATRIX_FACTORS)
    is_dfs = all(dfs.is_layout(sheet.names) for sheet in sheets) and _fit_review(sheets, scales)
    amounts = amount_scales(sheets, len(scales["consequence"].steps))
    if amounts and not any(sheet.keyed("consequence", stage) for sheet in sheets for stage in STAGES):
        scales["consequence"] = Scale("consequence", "words", titles={at - 1: one for at, one in DEGREES.items()})
        amounts = amount_scales(sheets, len(DEGREES))
    scales |= amounts
    entries = [list(entries_of(sheet, ids)) for sheet in sheets]
    rows = rate_entries([entry for group in entries for entry in group], scales)
    check_scores(rows)
    stated = [(None if row.entry.is_opportunity else _cell(row), row.level) for row in rows if row.level]
    likelihood, consequence = (scales[key] for key in MATRIX_FACTORS)
    if is_dfs and all(mark.rank in dfs.LEVELS and mark.form != "coded" for _, mark in stated):
        cells = {(row, one): dfs.rank_of((row + 1) * (one + 1)) for row in range(dfs.SIZE) for one in range(dfs.SIZE)}
        levels = Levels(dfs.LEVELS, cells, dfs.BASIS, "Korea's design-for-safety review, which is unchecked")
    else:
        levels = fit_levels(likelihood, consequence, stated)
    classes = {key: class_ids(scales[key]) for key in MATRIX_FACTORS}
    for row in rows:
        block = _assessment(row, classes) | _stated_level(row, levels)
        row.entry.rating |= {row.stage: block} if row.stage else block
    for entry in (entry for group in entries for entry in group):
        if likelihood.kind == consequence.kind == "steps" and not entry.line.faults:
            _rate_by_scores(entry, levels)
        if entry.is_opportunity:
            entry.rating = {"kind": "opportunity", **entry.rating}
    risks = {id: block for group in entries for id, block in blocks_of(group).items()}
    notes = [
        f"Wrote a matrix of {len(likelihood.steps)} by {len(consequence.steps)}, marked assumed. "
        f"Its cells follow {levels.how}. Check it."
    ]
    for key, scale in amounts.items():
        unit = {"cost": " million", "delay": " months"}.get(key, "")
        notes.append(f"  The classes of {SCALES[key]} start at {', '.join(f'{one:g}' for one in scale.starts)}{unit}.")
    matrix = matrix_block(likelihood, consequence, levels, scales_block(sheets, list(amounts.values())))
    return Draft({"matrix": matrix, "risks": risks}, notes=notes), scales


def _fit_review(sheets: Sequence[Sheet], scales: Mapping[str, Scale]) -> bool:
    """Put a design-for-safety table on its own scales, unless its ratings or its headings go beyond them."""
    columns = [column for sheet in sheets for key in MATRIX_FACTORS for column in sheet.keyed(key)]
    marks: list[Mark | None] = [one.mark(cell, one.meaning.key) for one in columns for cell in one.cells]
    if any(one.kind != "steps" or (one.is_stated and one.span != (1, dfs.SIZE)) for one in scales.values()):
        return False
    if any((mark.number or 0) > dfs.SIZE for mark in marks if mark):
        return False
    for scale in scales.values():
        scale.steps, scale.words = range(1, dfs.SIZE + 1), {}
    return True


def _rate_by_scores(entry: Entry, levels: Levels) -> None:
    """A later stage that gives only its score has the level of the cells with that product."""
    for column in (
        one for stage in STAGES[1:] if stage not in entry.rating for one in entry.sheet.keyed("score", stage)
    ):
        mark = column.mark(entry.line.cells.get(column.name, ""), "score")
        if mark and mark.number and (rank := levels.of_score(mark.number)) is not None:
            entry.rating[column.meaning.stage] = {"stated_level": levels.ids[rank]}
        elif mark and mark.number:
            entry.warn(
                'the {score} under "{name}" gives no one level, and is only kept.', score=mark.number, name=column.name
            )


def _cell(row: Rated) -> Cell | None:
    return (row.positions[0], row.positions[1]) if row.whole else None


def _stated_level(row: Rated, levels: Levels) -> dict[str, str]:
    """The sheet's own level wins. It is written out wherever the matrix would not give it."""
    cell = _cell(row)
    if row.level is None or row.level.rank is None or (cell and levels.cells[cell] == row.level.rank):
        return {}
    if cell and not row.entry.is_opportunity:
        template = 'the sheet states the level "{stated}", where its other rows suggest "{level}". It counts.'
        row.entry.warn(template, stated=row.level.word, level=str(levels.titles[levels.cells[cell]]))
    return {"stated_level": levels.ids[row.level.rank]}


def _assessment(row: Rated, classes: Mapping[str, Sequence[object]]) -> dict[str, Any]:
    block: dict[str, Any] = {}
    for key, placed in row.own.items():
        if key in AMOUNTS:
            block.setdefault("consequences", {})[SCALES[key]] = placed.measure
        elif placed.measure is not None:
            block["frequency" if placed.is_yearly else "probability"] = placed.measure
        else:
            block[key] = classes[key][placed.position]
            if placed.number != int(placed.number):
                template = "its {key} of {number} lies between two classes, and counts as {name}."
                row.entry.warn(template, key=key, number=placed.number, name=block[key])
    return block
