"""What the user is told of how a table was read."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...knowledge.messages import say
from ..accounts import ColumnAccount, RowAccount, TableAccount
from .drafting.fmeas import FMEA_NAMES
from .drafting.scales import Scale
from .meanings import AMOUNTS, FIELD, MONTHS
from .sheet import Column, Sheet


def account_of(sheet: Sheet, scales: Mapping[str, Scale], row_rules: Mapping[str, Sequence[str]]) -> TableAccount:
    remarks = defaultdict[int, list[str]](list)
    for one in sheet.remarks:
        remarks[one.place.line].append(str(one.message))
    general = remarks.pop(sheet.place.line, [])
    ids = {} if sheet.refused else {line.place.line: line.id for line in sheet.lines}
    rows = []
    for at, (line, cells) in enumerate(zip(sheet.grid.lines, sheet.grid.rows, strict=True)):
        left_out = (
            "" if sheet.refused else "above the header" if at < sheet.header.start else sheet.left_out.get(line, "")
        )
        said = [] if left_out else remarks.get(line, [])
        rows.append(RowAccount(line, cells, at in sheet.header, ids.get(line, ""), left_out, said))
    columns = [] if sheet.refused else [_column(column, scales) for column in sheet.columns]
    return TableAccount(sheet.label, sheet.place, sheet.refused, columns, rows, general, row_rules)


def _column(column: Column, scales: Mapping[str, Scale]) -> ColumnAccount:
    """A scale of steps is spelt out, so that next month's sheet is read on the same one."""
    meaning, told = column.meaning, ""
    scale = scales.get(meaning.key)
    if scale and meaning.key in AMOUNTS:
        told = _unit(column)
    elif scale and not meaning.order:
        told = f"{scale}{', assumed' * (scale.kind == 'steps' and not scale.is_stated)}"
        if scale.kind == "steps" and column.cells:
            meaning = replace(meaning, span=scale.span)
        elif scale.kind in ("probability", "frequency"):
            meaning = replace(meaning, unit=scale.kind)
    if "detection" in scales and meaning.key in FMEA_NAMES:
        spelt = str(meaning).replace(meaning.key, FMEA_NAMES[meaning.key], 1)
    else:
        spelt = str(meaning)
    evidence = [say("you said so")] if column.stated else list(dict.fromkeys(one.message for one in column.evidence))
    if column.legend:
        evidence.append(say("the legend at {place} gives its scale", place=str(column.legend.place)))
    return ColumnAccount(column.position, column.width, column.name, spelt, told, evidence)


def _unit(column: Column) -> str:
    key, stated, unit = column.meaning.key, column.meaning.unit, column.heading.unit
    if key == "cost":
        given = stated or (f"units of {unit.multiple:,.0f}" if unit.multiple else "")
        return f"from {given} to millions" if given else "to millions"
    if key == "delay":
        given = stated or next((name for name, months in MONTHS.items() if abs(months - (unit.months or 0)) < 1e-4), "")
        return f"from {given} to months" if given else "to months"
    return "as it stands"


def summary(table: TableAccount) -> list[str]:
    """For the terminal: the count of risks, and a line for each column that has a meaning."""
    count = sum(bool(row.id) for row in table.rows)
    noun = "FMEA item" if any(column.meaning.startswith("detection") for column in table.columns) else "risk"
    lines = [f"{table.place}: {count} {noun}{'s' * (count != 1)}"]
    for column in (column for column in table.columns if column.meaning != FIELD):
        key, _, stated = column.meaning.partition(":")
        lines.append(f"  {column.name} -> {key}" + f": {column.scale or stated}" * bool(column.scale or stated))
    if count and not any(column.meaning == "id" for column in table.columns):
        lines.append("  no column holds ids, so the rows are numbered")
    if others := [column.name for column in table.columns if column.meaning == FIELD]:
        lines.append(f"  kept as custom fields: {', '.join(others)}")
    return lines
