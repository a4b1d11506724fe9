"""The matrix, the phases and the FMEAs' scales, which an export carries so that its import rates each row the same."""

import json
import math
from collections.abc import Mapping, Sequence
from typing import Annotated, Any, NotRequired

from pydantic import Field, TypeAdapter
from typing_extensions import TypedDict  # pydantic refuses typing's before Python 3.12

from ....knowledge.library import LIBRARY
from ....knowledge.located import Fields, Node
from ....knowledge.matrix import Matrix
from ....knowledge.messages import Title
from ....knowledge.problems import KnowledgeError, Place, Problems, refusal
from ....knowledge.reading import Origin, Reading
from ....knowledge.records import read_record
from ....knowledge.scalars import fold
from ....knowledge.yaml_reader import read_yaml
from ....models.fmeas.items import Item
from ....models.fmeas.model import Fmea
from ....register.building import Register
from ....register.rows import Row, Stage
from ....values.frozen import frozen
from ...drafts import short_number, title_data, to_yaml
from ..layout import STATED_SCORE, kept_digits

_FITTED = Title("assumed: fitted to the exported scores and levels", "가정: 내보낸 점수와 등급에 맞춘 값")


class LevelStart(TypedDict):
    start: float
    title: str | dict[str, str]
    basis: str | dict[str, str]


class FmeaScale(TypedDict):
    title: str | dict[str, str]
    scale: Annotated[list[int | float], Field(min_length=2, max_length=2)]
    factors: list[str]
    levels: dict[str, LevelStart]
    counts_as: dict[str, str]


class Period(TypedDict):
    title: str | dict[str, str]
    years: float


class _Carried(TypedDict):
    phases: NotRequired[dict[str, Period]]
    matrix: NotRequired[dict[str, Any]]
    fmeas: NotRequired[dict[str, FmeaScale]]


@frozen
class ExportScales:
    matrix: Matrix
    block: Mapping[str, Any] | None
    """The matrix as the format has it. None for the default one."""
    fmeas: Mapping[str, FmeaScale]
    phases: Mapping[str, Period]


def own_stages(row: Row) -> dict[str, Stage]:
    """By their prefix in the layout: those at which the row has a rating of its own."""
    stages = {
        "": row.initial,
        "current.": None if row.current is row.initial else row.current,
        "residual.": row.residual,
    }
    return {prefix: stage for prefix, stage in stages.items() if stage}


def is_stated(row: Row, stage: Stage, matrix: Matrix) -> bool:
    """Whether its level was given by hand, so that the numbers beside it need not give it."""
    rating, item = stage.rating, row.item.tracking
    if isinstance(item, Item):
        return any(one.stated_level for one in stage.controls or (item,))
    if rating.likelihood is None or rating.consequence is None:
        return rating.level is not None
    return bool(matrix.grid[rating.likelihood, rating.consequence] != rating.position)


def fmea_ratings(row: Row, stage: Stage) -> dict[str, float]:
    """By name, with the RPN where it is not the score. An item rated in part keeps the numbers that it has."""
    item, rating = row.item.tracking, stage.rating
    if not isinstance(item, Item):
        return {}
    found = {name: float(value) for name, (_, value) in rating.facts.items() if not isinstance(value, str)}
    if not found and len(item.ratings) == 1 and stage is row.initial:
        constants = {fold(name): value.formula.constant for name, value in item.ratings[0].values.items()}
        return {name: number for name, number in constants.items() if number is not None}
    if (rpn := found.pop("rpn", None)) is not None and rpn != rating.score:
        found["RPN"] = rpn
    return found


def write_scales(register: Register) -> str:
    """Empty for the default matrix alone."""
    matrix = register.knowledge.matrix
    rows: dict[str, list[Row]] = {}
    for row in register.rows:
        rows.setdefault(row.item.host.id, []).append(row)
    fmeas = {id: _fmea_scale(fmea, rows[id], matrix) for id, fmea in register.knowledge.of(Fmea).items() if id in rows}
    carried: _Carried = {"fmeas": fmeas} if fmeas else {}
    for account in (account for account in register.accounts if account.years and account.part.name):
        title = title_data(account.title or Title(account.part.name))
        carried.setdefault("phases", {})[account.part.name] = {"title": title, "years": account.years or 0}
    if matrix.written.origin.pack != "defaults":
        carried["matrix"] = {**_basis(matrix.basis), **matrix.written.fields}
    return json.dumps(carried, ensure_ascii=False, separators=(",", ":")) if carried else ""


def _basis(basis: Title | None) -> dict[str, Any]:
    return {"basis": title_data(basis)} if basis else {}


def _fmea_scale(fmea: Fmea, rows: Sequence[Row], matrix: Matrix) -> FmeaScale:
    """A score that a rule base or several experts gave cannot be made again from the sheet, so it stands as stated."""
    stages = [(row, stage) for row in rows for stage in own_stages(row).values()]
    scored = [(fmea_ratings(row, stage), stage.rating) for row, stage in stages if stage.rating.score is not None]
    scores = [(int(rating.position), kept_digits(float(rating.score or 0))) for _, rating in scored]
    levels = rows[0].initial.rating.levels
    bands = list(fmea.levels.values())
    starts = [band.start for band in bands] or _starts(scores, len(levels))
    scale: list[float]
    if fmea.rule_base or not scored or any("RPN" in ratings or not ratings for ratings, _ in scored):
        factors, scale = [STATED_SCORE], [0, math.ceil(max(1, *starts, *(score for _, score in scores)))]
        starts[0] = min(starts[0], 0)
    else:
        factors, scale = list(scored[0][0]), list(map(short_number, fmea.scale or (1, 10)))
    return {
        "title": title_data(fmea.label),
        "scale": scale,
        "factors": factors,
        "levels": {
            level.id: {
                "start": start,
                "title": title_data(level.title),
                "basis": title_data((bands and bands[at].basis) or _FITTED),
            }
            for at, (level, start) in enumerate(zip(levels, starts, strict=True))
        },
        "counts_as": {level.id: list(matrix.levels)[level.band] for level in levels},
    }


def _starts(scores: Sequence[tuple[int, float]], count: int) -> list[float]:
    """Each level from its lowest score. One that no row has starts just below the next, or above every score."""
    starts = [max((score for _, score in scores), default=0) + count + 1]
    for level in reversed(range(count)):
        own = [score for position, score in scores if position == level and score < starts[0]]
        below = max((score for position, score in scores if position < level), default=starts[0] - 2)
        starts.insert(0, min(own) if own else (min(below, starts[0]) + starts[0]) / 2)
    return starts[:-1]


def read_scales(cell: str, place: Place) -> ExportScales:
    try:
        carried = TypeAdapter(_Carried).validate_json(cell or "{}")
        block = carried.get("matrix")
        text = (LIBRARY / "defaults.yaml").read_text("utf-8") if block is None else to_yaml({"matrix": block})
        problems = Problems()
        root = read_yaml(text, place.file, problems)
        assert isinstance(root, Fields)
        node: Node = root["matrix"]
        matrix = read_record(Matrix, node, Reading(Origin("", "the matrix", None, node), problems))
    except (ValueError, KnowledgeError):
        matrix = None
    if matrix is None or problems.errors:
        raise refusal(
            place, "the scales in the last column are damaged. Export the register again, or delete that column."
        )
    return ExportScales(matrix, block, carried.get("fmeas", {}), carried.get("phases", {}))
