"""Whole readings of a sheet's ratings: a first rating, and up to two later stages of it."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import islice

from ....values.frozen import frozen
from ..evidence import Clue
from ..meanings import AMOUNTS, FACTORS, Meaning
from ..sheet import Column
from ..vocabulary import folded
from .claims import clue
from .ratings import STAGE_ORDER, Rating, ratings_of, stage_word
from .sample import Sample

_FIRSTS, _SECONDS, _THIRDS = 8, 8, 3
"""How many of the strongest ratings are tried for each stage."""


@frozen(eq=False)
class Reading:
    stages: Mapping[str, Rating]

    @cached_property
    def weight(self) -> float:
        return sum(rating.weight for rating in self.stages.values())


def readings_of(sample: Sample) -> list[Reading]:
    """The strongest first."""
    ratings = ratings_of(sample)
    firsts = defaultdict[int, list[Rating]](list)
    for rating in filter(_may_lead, ratings):
        firsts[rating.start].append(rating)
    found = []
    for first in (_as_first(rating) for group in firsts.values() for rating in group[:_FIRSTS]):
        found.append([first])
        for second in _followers(sample, [first], ratings, _SECONDS):
            found.append([first, second])
            found += ([first, second, third] for third in _followers(sample, [first, second], ratings, _THIRDS))
    readings = [reading for stages in found if _keeps_stated(reading := _staged(stages))]
    return sorted(readings, key=lambda reading: -reading.weight)


def meanings_of(sample: Sample, reading: Reading) -> dict[Column, Meaning]:
    found = {}
    for stage, rating in reading.stages.items():
        for role, claim in rating.claims.items():
            for column in claim.columns:
                key = sample.quantity(column) or role if role == "consequence" else role
                is_estimate = key in AMOUNTS and sum(sample.quantity(one) == key for one in claim.columns) > 1
                meaning = column.stated or Meaning(stage=stage, point=(column.heading.point or "likely") * is_estimate)
                found[column] = replace(meaning, key=key, order=meaning.order or claim.order)
    return found


def _is_one_block(rating: Rating) -> bool:
    """A plain "Impact" belongs after controls only if it is the second, or stands beyond a heading that says so."""
    worded = [column.position for column in rating.columns if stage_word(column) in ("after", "target")]
    if not worded or (rating.is_proved and not any(map(stage_word, rating.core))):
        return True
    return all(stage_word(one) or one.stated or one.repetition or one.position > min(worded) for one in rating.core)


def _may_lead(rating: Rating) -> bool:
    """A detection makes an FMEA, so it needs both other factors, and is not left empty where they are filled."""
    if not _is_one_block(rating):
        return False
    if (detection := rating.factors.get("detection")) is None or detection.columns[0].stated:
        return True
    if len(rating.factors) < len(FACTORS):
        return False
    return bool(detection.columns[0].cells) or not rating.factors["likelihood"].columns[0].cells


def _as_first(rating: Rating) -> Rating:
    if rating.word not in ("after", "target"):
        return rating
    return Rating(rating.claims, (*rating.together, clue(Clue.NOT_FIRST, rating.core)))


def _followers(sample: Sample, earlier: Sequence[Rating], ratings: Sequence[Rating], count: int) -> list[Rating]:
    taken = frozenset().union(*(rating.columns for rating in earlier))
    found = (_following(sample, earlier, rating, taken) for rating in ratings if not rating.columns <= taken)
    return list(islice(filter(None, found), count))


def _following(sample: Sample, earlier: Sequence[Rating], rating: Rating, taken: frozenset[Column]) -> Rating | None:
    """The rating as a later stage, if anything says that it is one. It may share a factor that is not rated again."""
    first, last = earlier[0], earlier[-1]
    if shared := rating.columns & taken:
        own = {key: claim for key, claim in rating.claims.items() if taken.isdisjoint(claim.columns)}
        lent = (
            key in first.factors and first.factors[key].columns == rating.claims[key].columns
            for key in rating.claims.keys() - own.keys()
        )
        if not rating.is_proved or not all(lent) or not own.keys() & set(FACTORS):
            return None
        rating = Rating(own)
    if any(column.stated for column in rating.core):
        return rating
    if not first.claims or not _is_one_block(rating) or not _comes_after(last, rating):
        return None
    is_level_only = not first.factors and first.word == "before"  # as some sheets are before controls
    if not is_level_only and not (rating.factors.keys() <= first.factors.keys() and _is_alike(sample, first, rating)):
        return None
    if rating.word not in ("", last.word) and (rating.factors or all(map(stage_word, rating.core))):
        why = Clue.STAGE_WORD
    elif not rating.factors and len(earlier) > 1:
        return None
    elif all(column.repetition for column in rating.core) or _has_headings_of(first, rating):
        why = Clue.REPEATED
    elif rating.is_proved and not shared:
        why = Clue.SECOND_PRODUCT
    else:
        return None
    same = [clue(Clue.SAME_HEADINGS, rating.core)] if rating.factors and _has_headings_of(first, rating) else []
    if len(rating.factors) > 1 and rating.order == first.order:
        same.append(clue(Clue.SAME_ORDER, rating.core))
    together = (one for one in rating.together if one.clue is not Clue.USUAL_ORDER)  # it is the first's order again
    return Rating(rating.claims, (*together, clue(why, list(rating.columns)), *same))


def _has_headings_of(first: Rating, later: Rating) -> bool:
    """Role by role."""

    def names(rating: Rating, role: str) -> set[str]:
        return (
            {folded(column.heading.name) for column in rating.claims[role].columns} if role in rating.claims else set()
        )

    return all(names(later, role) <= names(first, role) for role in later.factors or later.claims)


def _comes_after(last: Rating, rating: Rating) -> bool:
    """By the words of their headings. Without such words, each stage is a block to the right of the one before."""
    if rating.word and last.word and rating.word != last.word:
        return STAGE_ORDER[rating.word] > STAGE_ORDER[last.word]
    if rating.word and rating.word == last.word and not all(column.repetition for column in rating.core):
        return False
    if rating.word == "before" or (last.word in ("after", "target") and rating.word != last.word):
        return False
    if rating.word in ("after", "target") and not last.word:
        is_told = all(map(stage_word, rating.core)) and (len(rating.core) > 1 or rating.start > last.start)
        if is_told and all(stage_word(one) or one.position > rating.start for one in rating.columns):
            return True
    if last.word == "before" and all(map(stage_word, last.core)) and _has_headings_of(last, rating):
        return True
    end = max(column.position for column in last.core)
    if all(column.repetition for column in rating.core):  # as in L, L, S, S under "Before" and "After"
        end = last.start
        if min(one.repetition for one in rating.core) <= max(one.repetition for one in last.core) and not last.word:
            return False
    return all(column.position > end for column in rating.columns)


def _is_alike(sample: Sample, first: Rating, later: Rating) -> bool:
    """A rating of the cost and one of the schedule are two sides of one stage, and so are a class and an amount."""
    if "consequence" not in later.factors:
        return True
    one, other = (rating.factors["consequence"].columns for rating in (first, later))
    if not other[0].cells:
        return True
    parts = [frozenset().union(*(column.heading.parts for column in group)) for group in (one, other)]
    is_same_side = not all(parts) or bool(parts[0] & parts[1])
    return is_same_side and bool(sample.quantity(one[0])) == bool(sample.quantity(other[0]))


def _staged(ratings: Sequence[Rating]) -> Reading:
    is_current = len(ratings) == 3 or ratings[-1].word == "now"
    return Reading(dict(zip(("", "current", "residual") if is_current else ("", "residual"), ratings, strict=False)))


def _keeps_stated(reading: Reading) -> bool:
    pairs = ((stage, column.stated) for stage, rating in reading.stages.items() for column in rating.columns)
    return all(stated.stage == stage for stage, stated in pairs if stated)
