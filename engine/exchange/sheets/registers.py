"""Rows rated by likelihood and consequence, to the `risks` and `matrix` blocks."""

from collections.abc import Mapping, Sequence
from typing import Any

from ...knowledge.problems import Problems
from ..drafts import Draft
from .columns import RESIDUAL
from .entries import Entry, Ids, blocks_of, entries_of, rating_columns
from .marks import Mark, read_mark
from .matrices import AMOUNT, Cell, class_ids, fit_levels, matrix_block
from .scales import Placed, Scale, fit_scales
from .scores import complete, rate_entries
from .sheet import Sheet

KEYS = ("likelihood", "consequence")


def convert_registers(sheets: Sequence[Sheet], ids: Ids, problems: Problems) -> tuple[Draft, dict[str, Scale]]:
    scales = fit_scales(rating_columns(sheets, KEYS))
    classes = {key: class_ids(scale) for key, scale in scales.items()}
    risks: dict[str, Any] = {}
    stated: list[tuple[Entry, Cell, Mark]] = []
    for sheet in sheets:
        entries = list(entries_of(sheet, ids, problems))
        found = rate_entries(entries, scales)
        for entry, before, after in found:
            entry.rating = _assessment(entry, before, scales, classes)
            if after:
                entry.rating["residual"] = _assessment(entry, after, scales, classes)
        for stage in ("", RESIDUAL):
            for entry, ratings in complete(found, stage, len(KEYS)):
                mark = read_mark(sheet.text(entry.line, stage + "level"), "level", sheet.grid.decimal)
                if mark and mark.rank is not None:
                    stated.append((entry, (ratings["likelihood"].position, ratings["consequence"].position), mark))
        risks |= blocks_of(entries)
    likelihood_scale, consequence_scale = scales.values()
    levels = fit_levels(likelihood_scale, consequence_scale, [(cell, mark) for _, cell, mark in stated])
    for entry, cell, mark in stated:
        if levels.cells[cell] != mark.rank:
            level = levels.titles[levels.cells[cell]]
            entry.warn(f'the sheet states the level "{mark.word}", but its ratings give "{level}". The ratings count.')
    amount = next((column.name for sheet in sheets for column in sheet.keyed("consequence")), "")
    how = "the levels that the sheet states, and elsewhere " * levels.follows_sheet
    note = (
        f"Wrote a matrix of {len(likelihood_scale.steps)} by {len(consequence_scale.steps)}, marked assumed. "
        f"Its cells follow {how}bands of likelihood × consequence. Check it."
    )
    blocks = {"matrix": matrix_block(likelihood_scale, consequence_scale, levels, amount), "risks": risks}
    return Draft(blocks, notes=[note]), scales


def _assessment(
    entry: Entry, ratings: Mapping[str, Placed], scales: Mapping[str, Scale], classes: Mapping[str, Sequence[object]]
) -> dict[str, Any]:
    block: dict[str, Any] = {}
    for key, placed in ratings.items():
        if placed.measure is None:
            block[key] = classes[key][placed.position]
            if placed.number != int(placed.number):
                entry.warn(f"its {key} of {placed.number:g} lies between two classes, and counts as {block[key]}.")
        elif key == "consequence":
            block["consequences"] = {AMOUNT: placed.measure}
        else:
            block[scales[key].kind] = placed.measure
    return block
