"""What an FDS input file says of its devices and its fire. Its records are Fortran namelists: &NAME KEY=value /."""

import re
from collections.abc import Iterator, Mapping
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from ...knowledge.decoding import decode, read_bytes
from ...knowledge.problems import Place, Problems
from ...values.frozen import frozen

_RECORD = re.compile(r"""^[ \t]*&(\w+)((?:'[^'\n]*'|"[^"\n]*"|![^\n]*|[^/&'"!])*+)/""", re.MULTILINE)
_TOKEN = re.compile(r"""'([^'\n]*)'|"([^"\n]*)"|![^\n]*|(\w++)\s*+(?:\([^()]*+\))?\s*+=|([^\s,'"!=]++)""")
_BURNING = ("HRRPUA", "MLRPUA")
_MOST_POINTS = 10_000
_PLAIN_STATISTICS = ("", "INSTANT VALUE", "TIME AVERAGE")
_LOCAL_STATISTICS = ("", "MIN", "MAX", "MEAN", "VOLUME MEAN", "MASS MEAN", "INTERPOLATION")
REFLECTING_SIGN = 3
"""The visibility times the extinction coefficient, as FDS has it by default and as a table of conditions means it."""

Point = tuple[float, float, float]
_Record = Mapping[str, list[str]]


class Device(NamedTuple):
    quantity: str
    species: str
    point: Point | None
    """None for a statistic over a length of tunnel, or over time."""
    is_altered: bool = False
    """Whether it writes a change since the start, or a value that is converted without saying to which unit."""


@frozen
class Model:
    name: str
    """FDS names its output files after it."""
    devices: Mapping[str, list[Device]]
    """Several may have one name. Their columns are in this order."""
    burners: list[Point]
    floor: float
    ignition: float
    """When the first burner's ramp leaves 0."""
    visibility_factor: float


def read_model(path: Path, problems: Problems) -> Model:
    records = list(_records(path, problems))
    for other in [name for kind, record in records if kind == "CATF" for name in record.get("OTHER_FILES", ())]:
        if Path(other).name == other and (path.parent / other).is_file():
            records += _records(path.parent / other, problems)
        else:
            problems.error(Place(str(path), 0), f'it includes "{other}", which is not beside it. Put a copy there.')

    def of(*kinds: str) -> list[_Record]:
        return [record for kind, record in records if kind in kinds]

    burning = {_word(record, "ID"): record for record in of("SURF") if any(key in record for key in _BURNING)}
    on_fire = [
        (record, burning[name])
        for record in of("VENT", "OBST")
        for key in ("SURF_ID", "SURF_IDS", "SURF_ID6")
        for name in record.get(key, ())
        if name in burning
    ]
    devices: dict[str, list[Device]] = {}
    for name, device in (one for record in of("DEVC") for one in _devices(record)):
        devices.setdefault(name, []).append(device)
    ramps = {_word(surface, "RAMP_Q") for _, surface in on_fire}
    factors = (found[0] for record in of("MISC") if (found := _numbers(record, "VISIBILITY_FACTOR", 1)))
    return Model(
        next((_word(record, "CHID") for record in of("HEAD")), "") or path.stem,
        devices,
        [_along(box, 0.5) for record, _ in on_fire if (box := _numbers(record, "XB", 6))],
        min((min(box[4:]) for record in of("MESH") if (box := _numbers(record, "XB", 6))), default=0),
        min((_start([one for one in of("RAMP") if _word(one, "ID") == ramp]) for ramp in ramps), default=0),
        next((factor for factor in factors if factor > 0), REFLECTING_SIGN),
    )


def _start(ramp: list[_Record]) -> float:
    """The last time at which a ramp is still 0, and no earlier than time 0."""
    points = sorted(
        (*time, *share) for one in ramp if (time := _numbers(one, "T", 1)) and (share := _numbers(one, "F", 1))
    )
    return max([0, *(point[0] for point in takewhile(lambda point: point[1] <= 0, points))])


def _records(path: Path, problems: Problems) -> Iterator[tuple[str, _Record]]:
    for found in _RECORD.finditer(decode(read_bytes(path, str(path)), str(path), problems)):
        record: dict[str, list[str]] = {}
        values: list[str] = []
        for token in _TOKEN.finditer(found[2]):
            if token[3]:
                values = record.setdefault(token[3].upper(), [])
            elif token.lastindex:
                values.append(token[token.lastindex])
        yield found[1].upper(), record


def _word(record: _Record, key: str) -> str:
    return next(iter(record.get(key, ())), "").strip()


def _numbers(record: _Record, key: str, count: int) -> list[float] | None:
    try:
        numbers = [float(word.lower().replace("d", "e")) for word in record.get(key, ())]
    except ValueError:
        return None
    return numbers if len(numbers) == count and all(abs(number) < 1e9 for number in numbers) else None


def _along(box: list[float], share: float) -> Point:
    x, y, z = (low + share * (high - low) for low, high in zip(box[::2], box[1::2], strict=True))
    return x, y, z


def _devices(record: _Record) -> Iterator[tuple[str, Device]]:
    """A line of POINTS gives the devices ID-1, ID-2 and so on. One without an ID is named after its quantity."""
    id = _word(record, "ID") or _word(record, "QUANTITY")
    is_converted = any(key in record for key in ("CONVERSION_FACTOR", "CONVERSION_ADDEND")) and "UNITS" not in record
    is_altered = is_converted or _word(record, "RELATIVE").upper().lstrip(".").startswith("T")
    spatial = _word(record, "SPATIAL_STATISTIC") or _word(record, "STATISTICS")
    what = (_word(record, "QUANTITY").upper(), _word(record, "SPEC_ID").upper())
    box = _numbers(record, "XBP", 6) or _numbers(record, "XB", 6)
    place, count = _numbers(record, "XYZ", 3), int((_numbers(record, "POINTS", 1) or [1])[0])
    if _word(record, "TEMPORAL_STATISTIC").upper() not in _PLAIN_STATISTICS or spatial.upper() not in _LOCAL_STATISTICS:
        yield id, Device(*what, None)
    elif box and 1 < count <= _MOST_POINTS:
        yield from ((f"{id}-{at + 1}", Device(*what, _along(box, at / (count - 1)), is_altered)) for at in range(count))
    elif box:
        is_short = max(abs(box[1] - box[0]), abs(box[3] - box[2])) <= 30
        yield id, Device(*what, _along(box, 0.5) if is_short else None, is_altered)
    else:
        yield id, Device(*what, (place[0], place[1], place[2]) if place else None, is_altered)
