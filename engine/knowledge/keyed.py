"""A table in place of a mapping inside an entry, such as an evacuation's zones."""

from collections.abc import Collection

from .located import Fields, Text
from .reading import Reading, names_table
from .rows import Steps, named_mappings, steps_of


def put_table(
    fields: Fields, key: str, noun: str, columns: Collection[str], reading: Reading, names: Collection[str] = ()
) -> None:
    """If `key` names a table, put its rows there, each under its cell in the column `noun` (or `id`).

    After a column's dot, any of `names` may be in another letter case.
    """
    name = fields.get(key)
    if not (isinstance(name, Text) and names_table(name)):
        return
    spelt = {known.lower(): known for known in names}

    def steps(column: str) -> Steps:
        head, *rest = steps_of(column)
        return (head, *(part if part in names else spelt.get(part.lower(), part) for part in rest))

    table = reading.table(name, ("id", noun, *columns))
    rows = fields[key] = Fields(name.place)
    for id, row in named_mappings(table, (noun, "id"), noun, reading.problems, steps):
        if id in rows:
            message = f'{noun} "{id}" is given twice: here, and at {rows[id].place}. Rename one, or merge them.'
            reading.problems.error(row.place, message)
        else:
            rows[id] = row
