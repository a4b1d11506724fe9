"""Whether a file is an export, and the scales that came with it."""

import json
import re
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from ....knowledge.grids import Grid
from ....knowledge.messages import LANGUAGES
from ....knowledge.problems import Problems
from ....knowledge.scalars import fold
from ....values.frozen import frozen
from ...drafts import as_identifier
from .. import layout
from ..reading.tables import plain_table
from ..sheet import Sheet, remark
from .scales import ExportScales, read_scales

_MARKS = (layout.OTHERS["id"], layout.OTHERS["title"], layout.RATING["level"], layout.OTHERS["place"])
_SCALE_IDS = {"Cost": "cost", "비용": "cost", "Delay": "delay", "공기 지연": "delay"}
_SCALE_IDS |= {"Harm to people": "harm", "인명 피해": "harm"}


@frozen
class Export:
    sheet: Sheet
    language: str
    scales: ExportScales

    @cached_property
    def headings(self) -> dict[str, str]:
        return layout.headings(self.scales.matrix, self.language)


def find_export(grids: Sequence[Grid], problems: Problems) -> Export | None:
    """None also for an export that has lost its scales, which is then read as any other sheet is."""
    for grid in grids:
        for at, row in enumerate(grid.rows[:20]):
            for language in LANGUAGES:
                if all(mark.in_language(language) in row for mark in _MARKS):
                    return _export(plain_table(grid, at), language, grids, problems)
    return None


def _export(sheet: Sheet, language: str, grids: Sequence[Grid], problems: Problems) -> Export | None:
    """The scales stand in the header, where deleting and sorting rows leaves them. Release 1.0 put them in a row."""
    heading = layout.OTHERS["scales"].in_language(language)
    column = next((column for column in sheet.columns if column.name.startswith(heading)), None)
    if column is None:
        return Export(sheet, language, read_scales("", sheet.place))
    in_rows = [cell for line in sheet.lines if (cell := line.cells.pop(column.name, ""))]
    carried = sheet.grid.rows[sheet.header.start][column.position].removeprefix(heading).strip()
    if not carried and not in_rows:
        matrix = _drawn_matrix(grids)
        outcome = "is taken from the workbook's other sheets" if matrix else "is guessed, as for any other sheet"
        template = "the row that carried this export's scales was deleted, so its matrix {outcome}. Check it."
        problems.extend([remark(sheet.place, template, outcome=outcome)])
        if matrix is None:
            return None
        carried = json.dumps({"matrix": matrix})
    return Export(sheet, language, read_scales(carried or in_rows[0], sheet.place))


def _drawn_matrix(grids: Sequence[Grid]) -> dict[str, Any] | None:
    """From the sheets Matrices and Method."""
    rows = [[cell for cell in row if cell] for grid in grids[1:] for row in grid.rows]
    top = next((at for at, row in enumerate(rows) if len(row) > 1 and " \\ " in row[0]), None)
    if top is None:
        return None
    consequences, cells = rows[top][1:], {}
    for row in rows[top + 1 :]:
        if len(row) != len(rows[top]):
            break
        cells[row[0]] = [cell.partition("\n")[0] for cell in row[1:]]
    method = [[cell for cell in row if cell] for row in grids[-1].rows]
    used = {level for row in cells.values() for level in row}
    levels = list(dict.fromkeys(row[0] for row in method if row and row[0] in used))
    numbered = [row for row in method if len(row) > 1 and all(re.fullmatch(r"[\d.e+-]+", cell) for cell in row[1:])]
    starts = {row[0]: {"start": row[1]} for row in numbered if row[0] in cells and len(row) == 2}
    scales = {}
    for heading, *amounts in (row for row in numbered if row[0] not in cells):
        title, _, unit = heading.removesuffix(")").partition(" (")
        scale = {"title": title, "starts": amounts} | ({"unit": unit} if unit else {})
        scales[_SCALE_IDS.get(title) or as_identifier(title.lower())] = scale
    if len(levels) < len(used) or not cells:
        return None
    likelihoods = {name: starts.get(name, {}) for name in reversed(cells)}
    return {
        "likelihoods": likelihoods,
        "consequences": consequences,
        "levels": {fold(level): {"title": level} for level in reversed(levels)},
        "scales": scales,
        "cells": cells,
    }
