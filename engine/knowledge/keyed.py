"""A table in place of a mapping inside an entry, such as an evacuation's zones."""

from collections.abc import Collection

from .located import Fields, Text
from .problems import refusal
from .reading import Reading, names_table, nested
from .tables import column_key

DASHES = frozenset({"", "-", "–", "—"})


def put_table(
    fields: Fields, key: str, noun: str, columns: Collection[str], reading: Reading, names: Collection[str] = ()
) -> None:
    """If `key` names a table, put its rows there, each under its cell in the column `noun` (or `id`).

    A cell that holds a dash is empty. After a column's dot, any of `names` may be in another letter case.
    """
    name = fields.get(key)
    if not (isinstance(name, Text) and names_table(name)):
        return
    table = reading.table(name, ("id", noun, *columns))
    heading = next((column for column in (noun, "id") if column in map(column_key, table.header)), None)
    if heading is None:
        raise refusal(table.place, f'the table has no column "{noun}". Add one that names each {noun}.')
    rows = fields[key] = Fields(name.place)
    spelt = {known.lower(): known for known in names}
    for row in table.rows:
        cells = Fields(row.place)
        for column, cell in row.items():
            head, dot, rest = column.partition(".")
            if isinstance(cell, Text) and cell not in DASHES:
                cells[column_key(head) + dot + (rest if rest in names else spelt.get(rest.lower(), rest))] = cell
        id = cells.pop(heading, None)
        if not isinstance(id, Text):
            reading.problems.error(row.place, f'this row has nothing under "{heading}". Name its {noun}.')
        elif id in rows:
            reading.problems.error(row.place, f'{noun} "{id}" is given twice: here, and at {rows[id].place}. Keep one.')
        else:
            rows[id] = nested(cells)
