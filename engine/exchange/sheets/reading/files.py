"""All the tables of one file, read with what the user and the file's legends say of them."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from ....knowledge.grids import Grid
from ....knowledge.problems import Place, Problems, refusal
from ....values.nearest import suggestion
from ..meanings import Meaning
from ..sheet import Legend, Sheet, doubt, unused
from ..vocabulary import folded
from .choosing import choose_registers
from .legends import FoundLegend, find_legends, legend_for
from .saved import SavedTable, saved_for
from .tables import tables_of
from .weighing import settle_meanings


def read_file(
    path: Path, grids: Sequence[Grid], mapped: Mapping[str, Meaning], saved: Sequence[SavedTable], labels: set[str]
) -> dict[Sheet, SavedTable | None]:
    """Each table of a file with its meanings, and with the part of the reading file that is about it."""
    tables = _read_tables(path, grids, mapped, saved, set(labels), {}, ())
    found = find_legends(grids, list(tables))
    legends = {
        (sheet.place, column.position): legend
        for sheet in tables
        for column in (() if sheet.refused else sheet.columns)
        if (legend := legend_for(column, sheet, found))
    }
    # Only the first reading shows which rows are no risks, and so may be a legend. That may turn the ratings round.
    return _read_tables(path, grids, mapped, saved, set(labels), legends, found) if found else tables


def _read_tables(
    path: Path,
    grids: Sequence[Grid],
    mapped: Mapping[str, Meaning],
    saved: Sequence[SavedTable],
    labels: set[str],
    legends: Mapping[tuple[Place, int], Legend],
    found: Sequence[FoundLegend],
) -> dict[Sheet, SavedTable | None]:
    known = {folded(name) for name in (*mapped, *(name for table in saved for name in table.columns))}
    tables: dict[Sheet, SavedTable | None] = {}
    for grid in grids:
        label = " ".join(grid.name.split())[:80] or path.name
        line = next(
            (one.header for one in saved if one.label == unused(label, labels) or len(saved) == len(grids) == 1), None
        )
        if line and line not in grid.lines:
            raise refusal(Place(grid.file, line), "the reading file puts the header in this row, but it is empty.")
        for sheet in tables_of(grid, known, line):
            sheet.label = unused(label, labels)
            labels.add(sheet.label)
            stated = tables[sheet] = saved_for(sheet, saved)
            for column in sheet.columns:
                listed: Mapping[str, Meaning] = (
                    {str(name): one for name, one in stated.columns.items()} if stated else {}
                )
                column.stated = _lookup(column.name, mapped) or _lookup(column.name, listed)
                column.legend = legends.get((sheet.place, column.position))
            sheet.legend_lines = frozenset().union(*(one.lines for one in found if one.legend.place.file == grid.file))
            _give_way(sheet, mapped)
            settle_meanings(sheet, *((stated.leave_out, stated.keep) if stated else ()))
    wanted = {sheet: one.is_wanted for sheet, one in tables.items() if one and one.is_wanted is not None}
    choose_registers(list(tables), wanted)
    return tables


def _lookup(name: str, meanings: Mapping[str, Meaning]) -> Meaning | None:
    alike = (meaning for other, meaning in meanings.items() if folded(other) == folded(name) != "")
    return meanings.get(name) or next(alike, None)


def _give_way(sheet: Sheet, mapped: Mapping[str, Meaning]) -> None:
    """What --map gives to one column, the reading file no longer gives to another."""
    given = {(one.key, one.stage, one.point) for column in sheet.columns if (one := _lookup(column.name, mapped))}
    for column in (column for column in sheet.columns if not _lookup(column.name, mapped)):
        if column.stated and (column.stated.key, column.stated.stage, column.stated.point) in given:
            column.stated = Meaning()


def check_stated(
    tables: Mapping[Sheet, SavedTable | None],
    mapped: Mapping[str, Meaning],
    saved: Sequence[SavedTable],
    problems: Problems,
) -> None:
    """Whatever the user said of a column that is not there, and did not say of one that is."""
    problems.raise_errors()
    names = dict.fromkeys(name for sheet in tables if not sheet.refused for name in sheet.names)
    for name in (name for name in mapped if not any(_lookup(one, {name: Meaning()}) for one in names)):
        problems.error(next(iter(tables)).place, f'--map: there is no column "{name}".{suggestion(name, names)}')
    if saved and not any(tables.values()):
        problems.error(saved[0].label.place, "this reading fits no table of the sheet. Import the sheet without it.")
    problems.raise_errors()
    for sheet, stated in tables.items():
        if stated and stated.columns and not sheet.refused:
            for text in (text for text in stated.columns if folded(text) not in map(folded, sheet.names)):
                template = 'the sheet has no column "{name}", so this line does nothing.{remedy}'
                problems.extend([doubt(text.place, template, name=str(text), remedy=suggestion(text, sheet.names))])
            for column in (column for column in sheet.columns if not column.stated):
                template = 'the reading file does not have the column "{name}". It is read as {meaning}.'
                sheet.warn(template, name=column.name, meaning=str(column.meaning))
