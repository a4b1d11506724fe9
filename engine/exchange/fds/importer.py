"""FDS's device output to a table of conditions, and an evacuation that uses it."""

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...knowledge.located import Text
from ...knowledge.problems import Place, Problems, refusal
from ...knowledge.scalars import number
from ...models.evacuations.conditions import MOST_ROWS, QUANTITIES
from ...values.arrays import Array, as_array
from ..drafts import Draft, free_identifier
from .devices import HEAD, Series, read_devices
from .inputs import REFLECTING_SIGN, Device, Model, read_model
from .quantities import column_of, converted, named

_HEAD_HEIGHT, _SAME_HEIGHT, _ONE_FIRE = 1.8, 0.05, 50
_SUFFIX = re.compile(r"(?:_cat)?_devc$", re.IGNORECASE)
_LISTED = 8


class _Reading(NamedTuple):
    name: str
    column: str
    position: float
    height: float | None
    values: Array


def recognises(path: Path, start: str) -> bool:
    is_named = path.name.lower().endswith("_devc.csv")
    return path.suffix.lower() == ".fds" or is_named or bool(HEAD.match(start))


def convert(paths: Sequence[Path], columns: Mapping[str, str], problems: Problems) -> Draft:
    outputs = [path for path in paths if path.suffix.lower() != ".fds"]
    if not outputs:
        raise refusal(Place(str(paths[0]), 0), "this is the input of FDS. Import it with its results, CHID_devc.csv.")
    models = [(path, read_model(path, problems)) for path in paths if path not in outputs]
    draft = Draft({"evacuations": {}})
    for path in outputs:
        with problems.collect():
            _add(draft, path, _model_of(path, models, len(outputs) == 1, problems), columns, problems)
    return draft


def _model_of(path: Path, models: Sequence[tuple[Path, Model]], is_alone: bool, problems: Problems) -> Model | None:
    """The input file that was given with it, or else the one that lies beside it."""
    name = _SUFFIX.sub("", path.stem)
    given = [model for _, model in models if model.name == name or (is_alone and len(models) == 1)]
    beside = path.with_name(f"{name}.fds")
    return given[0] if given else read_model(beside, problems) if beside.is_file() else None


def _add(draft: Draft, path: Path, model: Model | None, options: Mapping[str, str], problems: Problems) -> None:
    place, notes = Place(str(path), 2), list[str]()
    times, devices = read_devices(path, problems)
    for name in options.keys() - {"fire", "height", "ignition", *(device.name for device in devices)}:
        problems.error(
            Place("--map", 0), f'{path.name} has no device "{name}". Name a device, "fire", "height" or "ignition".'
        )
    times = _since_ignition(times, model, options, place, notes)
    readings = _readings(devices, model, options, place, notes)
    height = _option(options, "height")
    chosen = _at_head_height(
        readings, (model.floor if model else 0) + _HEAD_HEIGHT if height is None else height, notes
    )
    id = free_identifier(_SUFFIX.sub("", path.stem), draft.blocks["evacuations"].__contains__)
    positions = sorted({position for _, position in chosen})
    reaches = [[at for name, at in chosen if name == column] for column in {name for name, _ in chosen}]
    first, last = max(map(min, reaches)), min(map(max, reaches))
    if first >= last:
        raise refusal(place, "each quantity needs devices at two positions or more, along the same stretch. Add some.")
    draft.tables[f"{id}.csv"] = _table(times, positions, chosen, notes)
    draft.blocks["evacuations"][id] = _evacuation(f"{id}.csv", first, last, float(times[-1]))
    found = [name for name in QUANTITIES if any(name == column for column, _ in chosen)]
    draft.notes.append(
        f"{path.name}: {id}.csv has {', '.join(found)}, from {first:g} to {last:g} m and up to {times[-1]:g} s."
    )
    if absent := [name for name in ("co", "temperature", "visibility") if name not in found]:
        notes.append(f"no device gives {' or '.join(absent)}. What is absent adds no dose and slows no one.")
    draft.notes += [f"{path.name}: {note}" for note in notes]
    draft.notes.append(f"The people and the exit of evacuation {id} are placeholders. Put in your own.")


def _option(options: Mapping[str, str], key: str) -> float | None:
    try:
        return number(Text(options[key], Place("--map", 0))) if key in options else None
    except ValueError:
        what = "a time in seconds" if key == "ignition" else "a coordinate in metres"
        raise refusal(Place("--map", 0), f'"{key}" takes {what}, as in --map {key}=1.8.') from None


def _since_ignition(
    times: Array, model: Model | None, options: Mapping[str, str], place: Place, notes: list[str]
) -> Array:
    """A simulation often lets the air flow settle before it lights the fire."""
    ignition = _option(options, "ignition")
    if ignition is None:
        ignition = model.ignition if model else 0
    if not times[0] <= ignition < times[-1] and ignition:
        message = f"the fire is lit at {ignition:g} s, but the results run from {times[0]:g} to {times[-1]:g} s."
        raise refusal(place, f"{message} Give its time, as in --map ignition=0.")
    notes.append(f"times are seconds from ignition, taken at {ignition:g} s. --map ignition=... moves it.")
    return times - ignition


def _described(devices: Sequence[Series], model: Model | None, place: Place) -> list[Device | None]:
    """What the input file says of each column."""
    waiting = {name: list(own) for name, own in model.devices.items()} if model else {}
    for name, count in Counter(device.name for device in devices).items():
        if name in waiting and len(waiting[name]) != count and any(map(column_of, waiting[name])):
            message = f'"{name}" names {count} of these columns, but {len(waiting[name])} of the .fds file\'s devices.'
            raise refusal(place, f"{message} Import the .fds file that gave these results.")
    return [waiting[device.name].pop(0) if waiting.get(device.name) else None for device in devices]


def _readings(
    devices: Sequence[Series], model: Model | None, options: Mapping[str, str], place: Place, notes: list[str]
) -> list[_Reading]:
    """Positions are in the model's own coordinates until the fire's is taken from them."""
    described = _described(devices, model, place)
    points = [one.point for one in described if one and one.point and column_of(one)]
    axis = int(np.ptp(as_array(points)[:, :2], axis=0).argmax()) if points else 0
    fire, found, left, problems = _fire(model, axis, options, place, notes), [], [], Problems()
    for (name, unit, values), device in zip(devices, described, strict=True):
        meaning, height = named(options.get(name, name)) if name in options or not model else None, None
        if name in options and not meaning:
            problems.error(Place("--map", 0), f'write what {name} measures and where, as in --map "{name}=co@120".')
        elif model and not meaning and device and device.point:
            column, height = column_of(device), device.point[2]
            meaning = (column, device.point[axis]) if column else None
            if column and device.is_altered:
                message = f"device {name} is RELATIVE, or is converted without UNITS, so it does not give {column}."
                problems.error(place, f"{message} Have FDS write the plain value, or delete the column.")
        if model and device and device.quantity == "VISIBILITY":
            values = values * (REFLECTING_SIGN / model.visibility_factor)
        if not meaning:
            left.append(name)
        elif (own := converted(meaning[0], unit, values)) is None:
            message = f'device {name} is in "{unit}", which is no unit of {meaning[0]}.'
            problems.error(place._replace(line=1), f"{message} Have FDS write it in {QUANTITIES[meaning[0]].unit}.")
        else:
            found.append(_Reading(name, meaning[0], round(meaning[1] - fire, 3), height, own))
    problems.raise_errors()
    if not found:
        raise refusal(
            place,
            "no device here is known to measure gas, heat or visibility. Import the .fds file with this one; or name "
            'the devices by quantity and metres, as in CO_120; or say what each is, as in --map "D1=co@120".',
        )
    if model and model.visibility_factor != REFLECTING_SIGN:
        notes.append(
            f"visibility was scaled from VISIBILITY_FACTOR={model.visibility_factor:g} to {REFLECTING_SIGN}, "
            "that of a reflecting sign, from which the walking speed is worked out."
        )
    if not model:
        _check_names([one for one in found if one.name not in options], fire, place, notes)
    if left:
        more = f" and {len(left) - _LISTED} more" if len(left) > _LISTED else ""
        notes.append(f"left out, as no gas, heat or visibility at a known place: {', '.join(left[:_LISTED])}{more}.")
    return found


def _check_names(readings: Sequence[_Reading], fire: float, place: Place, notes: list[str]) -> None:
    numbers = sorted({one.position + fire for one in readings})
    if numbers and numbers[0] in (0, 1) and np.allclose(np.diff(numbers), 1):
        message = "the numbers in the devices' names look like a count, not like metres."
        raise refusal(place, f"{message} Import the .fds file with this one, which says where they are.")
    if numbers:
        notes.append("there is no .fds file, so the number in each device's name was taken as its position in metres.")


def _fire(model: Model | None, axis: int, options: Mapping[str, str], place: Place, notes: list[str]) -> float:
    fire = _option(options, "fire")
    if fire is None and model:
        places = [burner[axis] for burner in model.burners]
        if not places or max(places) - min(places) > _ONE_FIRE:
            message = "the .fds file does not show one place for the fire."
            raise refusal(place, f"{message} Give its {'xy'[axis]} coordinate, as in --map fire=250.")
        fire = round((min(places) + max(places)) / 2, 3)
    notes.append(f"positions are metres from the fire, taken at {'xy'[axis]} = {fire or 0:g}. --map fire=... moves it.")
    return fire or 0


def _at_head_height(readings: Sequence[_Reading], head: float, notes: list[str]) -> dict[tuple[str, float], Array]:
    """At each position, the device nearest to that height. Of several side by side, the worst at each time."""
    groups: dict[tuple[str, float], list[_Reading]] = {}
    for reading in readings:
        groups.setdefault((reading.column, reading.position), []).append(reading)
    chosen, heights = {}, []
    for (column, position), group in groups.items():
        gaps = [0 if one.height is None else abs(one.height - head) for one in group]
        near = [one for one, gap in zip(group, gaps, strict=True) if gap <= min(gaps) + _SAME_HEIGHT]
        worst = np.min if column in ("o2", "visibility") else np.max
        chosen[column, position] = as_array(worst([one.values for one in near], axis=0))
        heights += [one.height for one in near if one.height is not None]
    if heights:
        span = f"{min(heights):g}" + (f" to {max(heights):g}" if max(heights) > min(heights) else "")
        notes.append(f"the devices used are at z = {span}, the nearest to {head:g}. --map height=... moves that.")
    return chosen


def _table(
    times: Array, positions: Sequence[float], chosen: Mapping[tuple[str, float], Array], notes: list[str]
) -> str:
    names = [name for name in QUANTITIES if any(name == column for column, _ in chosen)]
    size = math.ceil(times.size / max(2, MOST_ROWS // 4 // len(positions)))
    if size > 1:
        notes.append(f"each {size} times were averaged into one, to keep the table short.")

    def thinned(values: Array) -> list[float]:
        starts = np.unique(np.r_[0, np.arange(1, values.size - 1, size), values.size - 1])
        return list((np.add.reduceat(values, starts) / np.diff(starts, append=values.size)).tolist())

    series = {key: thinned(values) for key, values in chosen.items()}
    lines = [",".join(f"{name} ({QUANTITIES[name].unit})" for name in ("time", "position", *names))]
    for at, time in enumerate(thinned(times)):
        for position in positions:
            cells = (f"{series[name, position][at]:.6g}" if (name, position) in series else "" for name in names)
            lines.append(",".join((f"{time:.8g}", f"{position:.9g}", *cells)))
    return "\n".join(lines) + "\n"


def _evacuation(table: str, first: float, last: float, end: float) -> dict[str, Any]:
    """One person, who is out before the table ends even in the thickest smoke."""
    start = min(max(0, first), last)
    goal = last if last - start >= start - first else first
    exit = start + math.copysign(min(abs(goal - start), 250, math.floor(0.14 * end)), goal - start)
    return {
        "basis": "assumed: placeholders, for the tunnel's own people and exits",
        "smoke": {"conditions": table},
        "exits": {"exit_1": round(exit, 3)},
        "zones": {"zone_1": {"position": start, "people": 1, "perception": min(60, int(end / 4)), "preparation": 0}},
        "walking_speed": 1.2,
    }
