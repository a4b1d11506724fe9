"""What a reading leaves open: its close rivals, its guesses, and the columns that it passes over."""

from collections.abc import Iterator, Sequence

import numpy as np

from ....knowledge.problems import Problem
from ..evidence import CLOSE, NAMES, Clue
from ..headings import Naming
from ..ladders import in_series, is_code
from ..meanings import FACTORS, FIELD, MATRIX_FACTORS, Meaning
from ..sheet import Column, Sheet, doubt
from .arithmetic import Ordering
from .claims import Claim
from .ratings import Rating
from .results import MOST_LEVELS
from .sample import Sample
from .stages import Reading, meanings_of


def rivals(sheet: Sheet, sample: Sample, best: Reading, others: Sequence[Reading]) -> Iterator[Problem]:
    """Each reading that is nearly as strong and rates some row differently, once for the columns that it concerns."""
    chosen, named = meanings_of(sample, best), set[Column]()
    for other in (other for other in others if best.weight - other.weight < CLOSE):
        if _rates_alike(sample, best, other):
            continue
        rival = meanings_of(sample, other)
        changed = [column for column in sheet.columns if chosen.get(column) != rival.get(column)]
        if named.intersection(changed):
            continue
        named.update(changed)
        yield doubt(
            sheet.place,
            "two readings are close. Taken: {taken}. For the other, add {other}.",
            taken=", ".join(f'"{one.name}" as {chosen[one]}' for one in changed if one in chosen) or "neither column",
            other=" ".join(f'--map "{column.name}={rival.get(column, FIELD)}"' for column in changed),
        )


def _rates_alike(sample: Sample, one: Reading, other: Reading) -> bool:
    """A label and its number are the same rating. Which column holds the score changes no rating."""
    for stage in {*one.stages, *other.stages}:
        for role in (*FACTORS, "level"):
            first, second = (
                reading.stages.get(stage, Rating({})).claims.get(role, Claim((), ())).columns
                for reading in (one, other)
            )
            if first == second or not any(column.cells for column in (*first, *second)):
                continue
            if len(first) != 1 or len(second) != 1 or not _are_twins(sample, first[0], second[0], role):
                return False
    return True


def _are_twins(sample: Sample, one: Column, other: Column, role: str) -> bool:
    """Neither ever puts two rows in the order opposite to the other's."""
    first, second = (sample.sizes(column, role) for column in (one, other))
    agreement = (first[:, None] - first) * (second[:, None] - second)
    return bool((agreement > 0).any()) and not (agreement < 0).any()


def guesses(sheet: Sheet, sample: Sample, reading: Reading) -> Iterator[Problem]:
    """Meanings that no heading bears out."""
    first = reading.stages[""]
    for stage, rating in reading.stages.items():
        for role, claim in rating.claims.items():
            column, clues = claim.columns[0], {one.clue for one in claim.evidence}
            is_borne_out = clues & {*NAMES} or ((rating.is_proved or stage) and role in MATRIX_FACTORS)
            if role != "score" and not is_borne_out:
                template = '"{name}" is read as the {role} from its cells alone. If not, add --map "{name}=field".'
                yield doubt(sheet.place, template, name=column.name, role=f"{stage} {role}".strip())
            elif Clue.UNRELATED in clues:
                template = 'the level under "{name}" does not rise with the ratings. Do they run the other way (:5-1)?'
                yield doubt(sheet.place, template, name=column.name)
            elif claim.order and not column.stated and Clue.RISES not in clues:
                template = 'nothing shows which way "{name}" runs. Taken: {order}. If not, turn it round with --map.'
                yield doubt(sheet.place, template, name=column.name, order=Meaning("level", order=claim.order))
        if stage and rating.factors and not rating.word and not _is_lower(sample, first, rating):
            template = "nothing says that {names} are the {stage} ratings, and they are no lower than the first. Check."
            yield doubt(sheet.place, template, names=[f'"{one.name}"' for one in rating.core], stage=stage)
    if first.word in ("after", "target"):
        yield doubt(sheet.place, "the only ratings are those after controls, so the risks are rated by them.")


def _is_lower(sample: Sample, first: Rating, later: Rating) -> bool:
    before = Ordering(sample, {key: claim for key, claim in first.factors.items() if key in later.factors}).product
    after = Ordering(sample, later.factors).product
    return bool(4 * np.sum(after > before) <= np.sum(after < before))


def title_doubts(sheet: Sheet, claims: Sequence[Claim]) -> Iterator[Problem]:
    best, *others = claims
    name = best.columns[0].name
    close = [one.columns[0].name for one in others if best.weight - one.weight < CLOSE]
    if not any(one.clue in NAMES for one in best.evidence):
        template = 'no heading names the risks, so "{name}" gives their titles. If not, add --map "{other}=title".'
        yield doubt(sheet.place, template, name=name, other=close[0] if close else "COLUMN")
    elif close:
        template = 'two readings are close. Taken: "{name}" as title. For the other, add --map "{other}=title".'
        yield doubt(sheet.place, template, name=name, other=close[0])


def uncounted(sheet: Sheet, sample: Sample) -> Iterator[Problem]:
    """Columns kept as plain fields, though their headings and their cells are those of a rating."""
    names = []
    rated = {one.position + one.width - 1 for one in sheet.columns if one.meaning.role in (*FACTORS, "score")}
    for column in (one for one in sheet.columns if one.meaning.key == FIELD and one.cells and not one.stated):
        is_coded = all(map(is_code, column.cells)) and len(set(column.cells)) > 1
        if (_may_be_level(column) or (is_coded and column.position - 1 in rated)) and not sheet.has("level"):
            names.append(column.name)
            continue
        for role in (*FACTORS, "level"):
            naming, marks = column.heading.naming(role), sample.read(column, role)
            is_side = role == "consequence" and column.heading.parts and not column.heading.is_spending
            is_rating = marks and (role != "level" or any(mark.rank for mark in marks))
            if is_rating and (naming not in (None, Naming.INITIAL) or is_side) and column.heading.stage != "past":
                counted = [one for one in sheet.columns if one.meaning.role == role]
                if not any(_is_covered(sample, column, one, role) for one in counted):
                    names.append(column.name)
                break
    if names:
        template = '{names} {looks} like a rating, but {does} not count. If {it} should, add --map "{first}=KEY".'
        words = ("looks", "does", "it") if len(names) == 1 else ("look", "do", "one")
        blanks = dict(zip(("looks", "does", "it"), words, strict=True))
        yield doubt(sheet.place, template, names=[f'"{name}"' for name in names], first=names[0], **blanks)


def _may_be_level(column: Column) -> bool:
    """By its heading and its few short words, though they do not rise with the ratings, or too few rows show it."""
    naming, values = column.heading.naming("level"), set(column.cells)
    if not naming or column.heading.stage == "past" or not all(any(map(str.isalpha, one)) for one in values):
        return False
    is_few = len(values) <= MOST_LEVELS and max(map(len, values)) <= 30
    return bool(in_series(values)) or (is_few and naming is Naming.USUAL)


def _is_covered(sample: Sample, column: Column, counted: Column, role: str) -> bool:
    """It is the label of a rating that counts, or a side of the consequence that is never worse than the whole."""
    if role == "consequence" and sample.quantity(column) != sample.quantity(counted):
        return False
    if role == "consequence" and counted.meaning.point:  # a further estimate rises with the others, but is its own
        return False
    is_side = role == "consequence" and bool(column.heading.parts) and not counted.heading.parts
    if is_side and column.heading.stage == counted.heading.stage:
        return not (sample.sizes(column, role) > sample.sizes(counted, role)).any()
    return column.heading.stage == counted.heading.stage and _are_twins(sample, column, counted, role)
