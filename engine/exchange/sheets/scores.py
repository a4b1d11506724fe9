"""A sheet's ratings, and the scores that it states against those that they give."""

import math
from collections.abc import Callable, Mapping, Sequence

from .columns import RESIDUAL
from .entries import Entry
from .marks import read_mark
from .scales import Placed, Scale

Ratings = dict[str, Placed]
Way = Callable[[Sequence[Placed]], list[float]]

_WAYS: Sequence[tuple[str, Way]] = (
    ("×", lambda ratings: [one.number for one in ratings]),
    ("×", lambda ratings: [one.number if one.measure is None else one.position + 1 for one in ratings]),
    ("×", lambda ratings: [one.number * (1 if one.measure is None else 100) for one in ratings]),
    ("+", lambda ratings: [one.number for one in ratings]),
)


def rate_entries(entries: Sequence[Entry], scales: Mapping[str, Scale]) -> list[tuple[Entry, Ratings, Ratings]]:
    """Each with its ratings before and after its actions. The unrated and the wrongly scored are named."""
    found = [(entry, entry.read_all(scales), entry.read_all(scales, RESIDUAL)) for entry in entries]
    for entry, before, _ in found:
        entry.name_if_unrated(before, scales)
    for stage in ("", RESIDUAL):
        rated = [(entry, [ratings[key] for key in scales]) for entry, ratings in complete(found, stage, len(scales))]
        _check_scores(rated, stage + "score", is_worded=any(scale.kind == "words" for scale in scales.values()))
    return found


def complete(found: Sequence[tuple[Entry, Ratings, Ratings]], stage: str, count: int) -> list[tuple[Entry, Ratings]]:
    """Those with every rating at a stage. A residual rating left empty is as it was before."""
    staged = ((entry, (after and before | after) if stage else before) for entry, before, after in found)
    return [(entry, ratings) for entry, ratings in staged if len(ratings) == count]


def _check_scores(rated: Sequence[tuple[Entry, Sequence[Placed]]], key: str, *, is_worded: bool) -> None:
    """Name each score that is not the product of its ratings, or their sum if that is the sheet's habit."""
    stated = []
    for entry, ratings in rated:
        for column in entry.sheet.keyed(key):
            cell = entry.line.cells.get(column.name, "")
            mark = read_mark(cell, "score", column.decimal)
            if mark and mark.number is not None:
                stated.append((entry, ratings, column.name, cell, mark.number))
    if not stated:
        return
    outcomes = [[_agrees(number, sign, way(ratings)) for _, ratings, _, _, number in stated] for sign, way in _WAYS]
    best = max(range(len(_WAYS)), key=lambda at: sum(outcomes[at]))
    if 2 * sum(outcomes[best]) <= len(stated):
        best = 0
        if is_worded:  # the sheet has its own numbers for its words
            stated[0][0].warn(f'the scores under "{stated[0][2]}" do not follow from the words, and are not checked.')
            return
    sign, way = _WAYS[best]
    for agrees, (entry, ratings, name, cell, _) in zip(outcomes[best], stated, strict=True):
        if not agrees:
            numbers = way(ratings)
            working = f"{f' {sign} '.join(f'{number:.10g}' for number in numbers)} = {_result(sign, numbers):.10g}"
            entry.warn(f'"{name}" states {cell}, but its ratings give {working}. The ratings count.')


def _result(sign: str, numbers: Sequence[float]) -> float:
    return sum(numbers) if sign == "+" else math.prod(numbers)


def _agrees(stated: float, sign: str, numbers: Sequence[float]) -> bool:
    """To the last digit that the sheet states."""
    decimals = len(f"{stated:.10f}".rstrip("0").partition(".")[2])
    result = _result(sign, numbers)
    return abs(stated - result) <= (0.5 * 10.0**-decimals if decimals else min(0.5, 0.1 * result)) * (1 + 1e-9)
