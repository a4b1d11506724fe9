"""A table of conditions from the user's own simulation, read into a grid."""

import hashlib
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, NamedTuple, TypeAlias

import numpy as np

from ...knowledge.fields import Parsed
from ...knowledge.located import Fields, Node, Text
from ...knowledge.messages import say
from ...knowledge.problems import Place, Problems, refusal
from ...knowledge.reading import Reading, names_table
from ...knowledge.scalars import number
from ...knowledge.spellings import PLAIN_NUMBER
from ...knowledge.tables import DASHES, Table
from ...methods.fire.grid import Grid, filled
from ...values.arrays import Array, Indices, as_array
from ...values.nearest import suggestion

MOST_ROWS = 200_000
MOST_POINTS = 1_000_000
"""Of a table's distinct times, multiplied by its distinct positions."""
_MOST_FAULTS = 10


class Quantity(NamedTuple):
    unit: str
    low: float
    high: float
    factors: Mapping[str, float]
    """What a number in each unit, as `_plain` spells it, is multiplied by."""


_PER_CENT = {"%": 1, "vol%": 1, "%vol": 1, "ppm": 1e-4, "mol/mol": 100}
_PPM = {unit: 1e4 * factor for unit, factor in _PER_CENT.items()}
_ZEROS = {"k": 273.15, "f": 32, "degf": 32}
"""0 °C in other units."""
QUANTITIES = {
    "time": Quantity("s", -1e7, 1e7, {"s": 1, "sec": 1, "초": 1, "min": 60, "분": 60}),
    "position": Quantity("m", -1e6, 1e6, {"m": 1, "km": 1000, "ft": 0.3048}),
    "o2": Quantity("%", 0, 25, _PER_CENT),
    "co2": Quantity("%", 0, 100, _PER_CENT),
    "co": Quantity("ppm", 0, 1e6, _PPM),
    "hcn": Quantity("ppm", 0, 1e6, _PPM),
    "temperature": Quantity("°C", -80, 3000, {"c": 1, "degc": 1, "k": 1, "f": 5 / 9, "degf": 5 / 9}),
    "radiation": Quantity("kW/m²", 0, 1e4, {"kw/m2": 1, "w/m2": 1e-3}),
    "visibility": Quantity("m", 0, 1e30, {"m": 1, "ft": 0.3048}),
}
_ALSO_CALLED = {
    "time": ("시간", "경과시간"),
    "position": ("distance", "위치", "거리"),
    "o2": ("oxygen", "산소"),
    "co2": ("carbondioxide", "이산화탄소"),
    "co": ("carbonmonoxide", "일산화탄소"),
    "hcn": ("hydrogencyanide", "시안화수소"),
    "temperature": ("temp", "온도"),
    "radiation": ("heatflux", "복사열", "복사강도"),
    "visibility": ("vis", "가시거리", "가시도"),
}
_NAMES = {other: name for name, others in _ALSO_CALLED.items() for other in others}
_DOUBTFUL_PEAKS = {"co": (0, 5), "hcn": (0, 0.5), "co2": (0, 0.03), "radiation": (400, np.inf)}
"""No fire gives a greatest value between these. Clean air has 0.04% of CO2, and flames give under 400 kW/m²."""
_NUMERIC = re.compile(r"[-+−]?[.,]?\d")
_HEADING = re.compile(r"([^(\[]*)(?:[(\[]([^)\]]*)[)\]])?")


class Conditions(Text):
    """A table's name, with a digest of its numbers, so that a change in them is a change in the entry."""

    name: str
    grid: Grid


def _loaded(node: Node, _: object) -> Conditions:
    if not isinstance(node, Conditions):
        raise ValueError("name a table here, such as air.csv, with the columns time, position, co and temperature.")
    return node


ConditionsTable: TypeAlias = Annotated[Conditions, Parsed(_loaded, {"type": "string"})]


def put_conditions(fields: Fields, reading: Reading) -> None:
    name = fields.get("conditions")
    if isinstance(name, Text) and names_table(name) and not isinstance(name, Conditions):
        grid = read_grid(reading.table(name, (*QUANTITIES, *_NAMES)), reading.problems)
        digest = hashlib.blake2b(digest_size=6)
        for key, values in (("time", grid.times), ("position", grid.positions), *sorted(grid.columns.items())):
            digest.update(key.encode() + values.tobytes())
        loaded = fields["conditions"] = Conditions(f"{name} ({digest.hexdigest()})", name.place)
        loaded.name, loaded.grid = str(name), grid


def factor_of(quantity: str, unit: str) -> float | None:
    """To the quantity's own unit. None if this is not one of its units."""
    return QUANTITIES[quantity].factors.get(_plain(unit))


def zero_of(unit: str) -> float:
    """What is taken from a number in this unit, before the factor."""
    return _ZEROS.get(_plain(unit), 0)


def read_grid(table: Table, problems: Problems) -> Grid:
    if len(table.rows) > MOST_ROWS:
        message = f"a table of conditions may have {MOST_ROWS:,} rows, not {len(table.rows):,}."
        raise refusal(table.place, f"{message} Keep fewer times or positions.")
    found = Problems()
    written = [row for row in table.rows if not DASHES.issuperset(map(str, row.values()))]
    units = written[0] if written and _is_units(written[0]) else Fields(table.place)
    table = replace(table, rows=written[bool(units) :])
    headings = _headings(table, units, found)
    columns = {name: _column(table, name, *heading, found) for name, heading in headings.items()}
    found.raise_errors()
    times, rows = np.unique(columns.pop("time"), return_inverse=True)
    positions, places = np.unique(columns.pop("position"), return_inverse=True)
    _check_size(table, times, positions, rows * positions.size + places)
    grids = {}
    for name, values in columns.items():
        grid = np.full((times.size, positions.size), np.nan)
        grid[rows, places] = values
        grids[name] = filled(times, positions, grid)
        _check_unit(name, values, table.place, problems)
    return _trimmed(Grid(times, positions, grids), table.place)


def _plain(text: str) -> str:
    return re.sub(r"[\s^°]", "", unicodedata.normalize("NFKC", text).lower())


def _is_units(row: Fields) -> bool:
    """Whether it is a row of units under the headings, as simulations write."""
    cells = (cell for key, cell in row.items() if _NAMES.get(_plain(key), _plain(key)) == "time")
    return any(factor_of("time", str(cell).strip("()[]")) for cell in cells)


def _is_remarks(table: Table, heading: Text) -> bool:
    return not any(_NUMERIC.match(str(row.get(heading, ""))) for row in table.rows)


def _headings(table: Table, units: Fields, problems: Problems) -> dict[str, tuple[Text, float, float]]:
    """Each quantity's column, and its unit's factor and zero. Numbers that were passed over could hide a dose."""
    found: dict[str, tuple[Text, float, float]] = {}
    for heading in table.header:
        match = _HEADING.fullmatch(_plain(heading))
        name, unit = match.groups() if match else (str(heading), None)
        name, unit = _NAMES.get(name, name), unit or str(units.get(heading, "")).strip("()[]")
        if name not in QUANTITIES:
            if _is_remarks(table, heading):
                continue
            remedy = suggestion(name, QUANTITIES) or f" Delete it, or name it one of: {', '.join(QUANTITIES)}."
            problems.error(table.place, f'"{heading}" is not a column of a table of conditions.{remedy}')
        elif name in found:
            problems.error(table.place, f'"{found[name][0]}" and "{heading}" are the same column. Keep one.')
        elif (factor := factor_of(name, unit) if unit else 1) is None:
            problems.error(table.place, f'the unit of "{heading}" is not known. Give it in {QUANTITIES[name].unit}.')
        else:
            found[name] = (heading, factor, zero_of(unit))
    problems.raise_errors()
    for name in ("time", "position"):
        if name not in found:
            problems.error(table.place, f'the table has no column "{name}". Add it, in {QUANTITIES[name].unit}.')
    if not found.keys() - {"time", "position", "visibility"}:
        problems.error(table.place, "the table has nothing that gives a dose. Add co, temperature or another column.")
    return found


def _column(table: Table, name: str, heading: Text, factor: float, zero: float, problems: Problems) -> Array:
    """NaN where a cell is empty."""
    unit, low, high, _ = QUANTITIES[name]
    values, faults = [], []
    for row in table.rows:
        cell, value = row.get(heading), np.nan
        try:
            if isinstance(cell, Text) and cell not in DASHES:
                value = factor * (_number(cell, name) - zero)
                if not low - 1e-6 <= value <= high:
                    raise ValueError(f"it is {value:g} {unit}, but must be from {low:g} to {high:g}. Check its unit.")
            elif name in ("time", "position"):
                raise ValueError("the cell is empty. Fill it in, or delete the row.")
        except ValueError as error:
            faults.append((row.place, f"{name}: {error}"))
        values.append(value)
    for place, fault in faults[:_MOST_FAULTS]:
        problems.error(place, fault)
    if more := faults[_MOST_FAULTS:]:
        problems.error(more[0][0], f"{name}: from here on, {len(more):,} more cells cannot be used. Mend them too.")
    return as_array(np.maximum(values, low))


def _number(cell: Text, name: str) -> float:
    if cell.decimal == "." and PLAIN_NUMBER.fullmatch(cell) and not cell.endswith("%"):
        return float(cell)
    if "%" in cell and QUANTITIES[name].unit != "%":
        raise ValueError(f'"{cell}" is a percentage. Give it in {QUANTITIES[name].unit}.')
    return number(cell) * (100 if "%" in cell else 1)


def _check_size(table: Table, times: Array, positions: Array, points: Indices) -> None:
    if times.size < 2 or positions.size < 2:
        raise refusal(table.place, "a table of conditions needs at least two times and two positions. Add rows.")
    if times.size * positions.size > MOST_POINTS:
        message = f"{times.size:,} times at {positions.size:,} positions are more than {MOST_POINTS:,} points."
        raise refusal(table.place, f"{message} Give the same times at every position, or fewer.")
    order = np.argsort(points, kind="stable")
    for at in np.flatnonzero(np.diff(points[order]) == 0)[:1]:
        first, second = (table.rows[order[at + step]].place for step in (0, 1))
        raise refusal(second, f"this time and position are given twice: here, and at line {first.line}. Keep one.")


def _check_unit(name: str, values: Array, place: Place, problems: Problems) -> None:
    """Numbers that are possible, but look like those of another unit."""
    if np.isnan(values).all():
        raise refusal(place, f'the column "{name}" is empty. Fill it in, or delete it.')
    least, most = np.nanmin(values), np.nanmax(values)
    if name == "o2" and most <= 1:
        raise refusal(place, f"o2 is at most {most:g}, which looks like a fraction. Give it in per cent, as in 20.9.")
    above, below = _DOUBTFUL_PEAKS.get(name, (0, 0))
    if above < most < below or (name == "temperature" and least > 250):
        warning = say(
            "The column {name} runs from {least} to {most}. Check that it is in {unit}.",
            name=name,
            least=float(least),
            most=float(most),
            unit=QUANTITIES[name].unit,
        )
        problems.warn(place, warning)


def _trimmed(grid: Grid, place: Place) -> Grid:
    """Only the stretch and the times that every column covers. Any other gap is an error."""
    covered = ~np.any([np.isnan(values).all(axis=0) for values in grid.columns.values()], axis=0)
    if covered.sum() < 2:
        raise refusal(place, "each column needs values at two positions or more, along the same stretch. Add some.")
    grid = Grid(
        grid.times, grid.positions[covered], {name: one[:, covered].copy() for name, one in grid.columns.items()}
    )
    gaps = np.any([np.isnan(values) for values in grid.columns.values()], axis=(0, 2))
    count = int(gaps.argmax()) if gaps.any() else gaps.size
    if count < 2:
        name, values = next(one for one in grid.columns.items() if np.isnan(one[1][count]).any())
        where = f"{grid.times[count]:g} s and {grid.positions[np.isnan(values[count]).argmax()]:g} m"
        raise refusal(place, f"{name} has no value at {where}, and none on both sides to interpolate from. Add it.")
    if grid.times[0] > 0:
        message = f"the table starts at {grid.times[0]:g} s, but the fire starts at 0."
        raise refusal(place, f"{message} Add rows for time 0, with the air as it was before the fire.")
    return Grid(grid.times[:count], grid.positions, {name: values[:count] for name, values in grid.columns.items()})
