"""The register as one flat table, a row per risk and section, in the layout that `import` reads back."""

import math
from collections.abc import Callable, Iterator, Sequence
from datetime import date
from typing import SupportsFloat, TypeAlias

from tunrisk.engine.evaluation.contract.rating import Level, Rating
from tunrisk.engine.exchange.sheets import layout
from tunrisk.engine.exchange.sheets.exported.scales import fmea_ratings, is_stated, own_stages, write_scales
from tunrisk.engine.models.fmeas.model import Fmea
from tunrisk.engine.register.building import Register
from tunrisk.engine.register.rows import Row
from tunrisk.engine.values.frozen import frozen

from .wording import Wording


@frozen
class Graded:
    """A level's name, with what colours it. The level is None for an unrated row and for an opportunity."""

    text: str
    level: Level | None


Cell: TypeAlias = str | float | date | Graded | None


@frozen
class Column:
    key: str
    heading: str
    cells: Sequence[Cell]


_LEVELS = ("current.level", "whole.level", "level", "residual.level")
_FIRST = ("id", "title", "kind", "section", "ground", *_LEVELS, "owner", "status", "due", "controls", "actions")
"""What a reader wants on the first screen. The numbers behind the levels follow."""
_ALWAYS = ("id", "title", "level", "likelihood", "consequence", "owner", "status", "place")


def register_columns(register: Register, text: Wording) -> list[Column]:
    """Worst row first. A column that no row fills is left out, unless a workshop would want to fill it."""
    headings = layout.headings(register.knowledge.matrix, text.language)
    readers = dict(_readers(register, text))
    columns = [
        Column(key, headings.get(key, key), [read(row) for row in register.rows]) for key, read in readers.items()
    ]
    # Beside the level now, a bare "Level" would puzzle. It then stays with the ratings before controls that give it.
    has_now = register.has_in_place
    first = [key for key in _FIRST if key != "level" or not has_now]
    columns.sort(key=lambda column: first.index(column.key) if column.key in first else len(first))
    for name in dict.fromkeys(name for risk in register.risks for name in risk.item.tracking.fields):
        cells = [row.item.tracking.fields.get(name) for row in register.rows]
        columns.append(Column("field", layout.field_heading(name, headings.values(), text.language), cells))
    columns.append(Column("place", headings["place"], [str(row.item.tracking.place) for row in register.rows]))
    columns = [one for one in columns if one.key in _ALWAYS or any(cell not in (None, "") for cell in one.cells)]
    if scales := write_scales(register):  # in the header, which outlives any deleting and sorting of rows
        columns.append(Column("scales", f"{headings['scales']} {scales}", [None] * len(register.rows)))
    return columns


def _readers(register: Register, text: Wording) -> Iterator[tuple[str, Callable[[Row], Cell]]]:
    entries = register.knowledge.entries
    other = "en" if text.language == "ko" else "ko"
    risks = {risk.item: risk for risk in register.risks}

    def named(ids: Sequence[str]) -> str:
        return "\n".join(id if (title := text(entries[id].label)) == id else f"{id}: {title}" for id in ids)

    def optional(value: object) -> str:
        return text(value) if value else ""

    def review(row: Row) -> str:
        given = row.item.tracking.review
        changed = text.sentence("inputs changed since") if risks[row.item].review == "changed" else None
        return ", ".join(text(part) for part in (given.date, given.by, given.inputs, changed) if part) if given else ""

    def exposure(row: Row) -> Cell:
        _, years = row.initial.rating.facts.get("exposure_years", (None, None))
        return years

    def actions(row: Row) -> str:
        return "\n".join(
            layout.action_line(text(one.title), [optional(getattr(one, key)) for key in layout.DETAILS], text.language)
            for one in row.item.tracking.actions
        )

    def whole(read: Callable[[Row, Rating], Cell]) -> Callable[[Row], Cell]:
        return lambda row: read(row, risks[row.item].current.rating) if len(risks[row.item].rows) > 1 else None

    def chance(row: Row, _: Rating) -> Cell:
        roll_up = risks[row.item].current.roll_up
        return _number(roll_up.probability) if roll_up else None

    yield "id", lambda row: row.item.id
    yield "title", lambda row: text(row.item.title)
    yield "section", lambda row: row.section.id if row.section else None
    yield "ground", lambda row: row.section.key[len(row.section.id) + 1 :] if row.section else None
    yield "share", lambda row: row.section.share if row.section and row.section.share < 1 else None
    yield "from", lambda row: row.section.start if row.section else None
    yield "to", lambda row: row.section.end if row.section else None
    yield from _rating_readers(register, text, "")
    yield "exposure", exposure
    yield from _rating_readers(register, text, "current.")
    yield "whole.level", whole(lambda row, rating: _graded(row, rating, text))
    yield "whole.probability", whole(chance)
    yield "kind", lambda row: text(layout.OPPORTUNITY) if row.item.is_opportunity else None
    yield "phase", lambda row: row.item.phase
    yield from _rating_readers(register, text, "residual.")
    yield "owner", lambda row: optional(row.item.tracking.owner)
    yield "status", lambda row: row.item.tracking.status
    yield "due", lambda row: row.item.tracking.due
    yield "controls", lambda row: named([control.id for control in row.controls])
    yield "actions", actions
    yield "category", lambda row: optional(row.item.tracking.category)
    yield "accident", lambda row: named([id for id in [row.item.tracking.accident] if id])
    yield "sources", lambda row: named(row.item.tracking.sources)
    yield "note", lambda row: optional(row.item.tracking.note)
    yield "review", review
    yield "fmea", lambda row: row.item.host.id if isinstance(row.item.host, Fmea) else None
    yield (
        "translation",
        lambda row: row.item.title.in_language(other) if row.item.title.en and row.item.title.ko else "",
    )
    yield "basis", lambda row: optional(row.item.tracking.basis)


def _rating_readers(register: Register, text: Wording, stage: str) -> Iterator[tuple[str, Callable[[Row], Cell]]]:
    matrix = register.knowledge.matrix
    stages = {row: found for row in register.rows if (found := own_stages(row).get(stage))}
    ratings = {row: fmea_ratings(row, found) for row, found in stages.items()}

    def of(read: Callable[[Rating], Cell]) -> Callable[[Row], Cell]:
        return lambda row: read(stages[row].rating) if row in stages else None

    def classed(axis: str, key: str) -> Callable[[Rating], Cell]:
        """By title, unless the title would name another class too."""
        titles = [text(title) for title in matrix.titles[axis]]
        ids = list(getattr(matrix, axis))
        names = (
            ids
            if any(titles.count(one) > 1 or one in ids[:at] + ids[at + 1 :] for at, one in enumerate(titles))
            else titles
        )
        return lambda rating: None if (at := getattr(rating, key)) is None else names[at]

    def amount(scale: str) -> Callable[[Rating], Cell]:
        return lambda rating: _number(rating.amounts.get(scale))

    def fact(name: str) -> Callable[[Row], Cell]:
        return lambda row: _number(ratings.get(row, {}).get(name))

    def level(row: Row) -> Cell:
        """If any row's level now is not its level before controls, every row gives it."""
        found = row.current if stage == "current." and stages else stages.get(row)
        return _graded(row, found.rating, text) if found else None

    yield stage + "level", level
    yield stage + "stated", lambda row: level(row) if row in stages and is_stated(row, stages[row], matrix) else None
    yield stage + "likelihood", of(classed("likelihoods", "likelihood"))
    yield stage + "consequence", of(classed("consequences", "consequence"))
    yield stage + "probability", of(lambda rating: _number(rating.probability))
    yield stage + "frequency", of(lambda rating: _number(rating.frequency))
    for scale in matrix.scales:
        yield f"{stage}consequences.{scale}", of(amount(scale))
    yield stage + "score", of(lambda rating: _number(rating.score))
    for name in dict.fromkeys(name for found in ratings.values() for name in found):
        yield layout.input_heading(stage, name, text.language), fact(name)


def _graded(row: Row, rating: Rating, text: Wording) -> Graded:
    """A great opportunity is not coloured as a great threat is."""
    name = text(rating.level.title) if rating.level else text.sentence("Unrated")
    return Graded(name, None if row.item.is_opportunity else rating.level)


def _number(value: SupportsFloat | None) -> float | None:
    return None if value is None or math.isnan(number := float(value)) else layout.kept_digits(number)
