"""The columns that could be the score or the level of a rating."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ....values.arrays import Array
from ..evidence import Clue, Evidence
from ..headings import Naming
from ..ladders import in_series, is_code, level_mark
from ..sheet import Column
from .arithmetic import Ordering, working
from .claims import Claim, clue, fill_evidence, name_evidence, other_name
from .sample import Sample

MOST_LEVELS = 7


def score_claims(sample: Sample, factors: Mapping[str, Claim]) -> Iterator[Claim]:
    for column in _free(sample, factors):
        if column.stated and column.stated.key == "score":
            proof = working(sample, factors, column)
            yield Claim((column,), (clue(Clue.STATED, [column]), *filter(None, [proof])))
        elif not column.stated:
            marks = sample.read(column, "score")
            is_number = any(mark.number is not None and (mark.rank or not mark.word) for mark in marks)
            if not is_number and (column.cells or column.heading.naming("score") is not Naming.USUAL):
                continue
            evidence = name_evidence(column, "score")
            if evidence and len(factors) < 2:
                evidence = [clue(Clue.SCORE_ALONE, [column])]
            elif not column.cells:
                evidence += fill_evidence(sample, column)
            proof = working(sample, factors, column)
            if proof and (evidence or proof.clue is Clue.PRODUCT):
                evidence.append(proof)
            elif len(factors) > 1 and len(marks) > 2 and all(mark.is_step for mark in marks):  # as a rating is
                evidence.append(clue(Clue.NO_PRODUCT, [column]))
            yield Claim((column,), tuple(evidence))


def _free(sample: Sample, factors: Mapping[str, Claim]) -> list[Column]:
    taken = {column for claim in factors.values() for column in claim.columns}
    return [one for one in sample.columns if one not in taken and (one.stated or one.heading.stage != "past")]


class LevelFinder:
    """Finds the sheet's own level: a column of a few values that rises with the ratings, or is named as one."""

    def __init__(self, sample: Sample) -> None:
        self.sample = sample
        self.worded: dict[Column, Array] = {}
        self.coded: dict[Column, list[str]] = {}
        """The values of each column that has a few short ones, though they are no words of the vocabulary."""
        for column in sample.columns:
            filled = sample.filled(column)
            if column.stated and column.stated.key != "level":
                continue
            if not column.stated and any(column.heading.naming(key) for key in ("id", "likelihood", "detection")):
                continue
            ranks = [mark.rank if (mark := level_mark(cell)) else None for cell in sample.cells[column]]
            values = sorted({cell.casefold(): cell for cell in reversed(column.cells)}.values())
            if filled and 5 * sum(rank is not None for rank in ranks) >= 3 * len(filled):
                self.worded[column] = np.array(ranks, float)
            elif len(values) <= MOST_LEVELS and all(len(value) <= 30 and "<" not in value for value in values):
                self.coded[column] = values

    def claims(self, factors: Mapping[str, Claim]) -> Iterator[Claim]:
        ordering = Ordering(self.sample, factors)
        for column in _free(self.sample, factors):
            if column.stated and column.stated.key == "level":
                is_settled = column.stated.order or column not in self.coded
                order = column.stated.order if is_settled else self._order(column, ordering)[0]
                yield Claim((column,), (clue(Clue.STATED, [column]),), order)
            elif column in self.worded:
                evidence = self._evidence(column, self.worded[column], ordering, is_known=True)
                yield Claim((column,), (*evidence, *fill_evidence(self.sample, column)))
            elif column in self.coded and (claim := self._coded(column, factors, ordering)):
                yield claim

    def _coded(self, column: Column, factors: Mapping[str, Claim], ordering: Ordering) -> Claim | None:
        values, is_named = self.coded[column], bool(column.heading.naming("level"))
        if not values:
            is_usual = column.heading.naming("level") is Naming.USUAL
            return Claim((column,), (*name_evidence(column, "level"), clue(Clue.EMPTY, [column]))) if is_usual else None
        if len(values) == 1 and column.heading.stage and is_named and is_code(values[0]):  # all are mild by then
            return Claim((column,), tuple(name_evidence(column, "level")))
        is_numeric = all(value.replace(".", "").replace(",", "").isdigit() for value in values)
        is_repeated = len(values) < len(column.cells)
        if is_numeric and not (is_named and is_repeated and len(factors) > 1 and in_series(values)):
            return None
        is_usual = column.heading.naming("level") is Naming.USUAL
        if not is_repeated and not is_usual and column.heading.naming("title"):
            return None
        is_series = in_series(values) and (max(map(len, values)) < 4 or is_usual)
        if not is_series and 2 * len(values) > len(column.cells):  # titles, too, can be sorted by their ratings
            return None
        is_other = not is_named and other_name(column, "level") and not all(map(is_code, values))
        if is_other or working(self.sample, factors, column):
            return None
        order, places = self._order(column, ordering)
        is_known = in_series(values) is not None and not is_numeric
        evidence = self._evidence(column, places, ordering, is_known=is_known)
        if not any(one.clue is Clue.RISES for one in evidence) and not (is_known and is_usual):
            return None
        return Claim((column,), tuple(evidence), order)

    def _order(self, column: Column, ordering: Ordering) -> tuple[tuple[str, ...], Array]:
        """From the mildest, with each row's place in it. Letters keep their series, and A is the worst by default."""
        cells = [cell.casefold() for cell in self.sample.cells[column]]

        def places(order: Sequence[str]) -> Array:
            found = {value.casefold(): at for at, value in enumerate(order)}
            return np.array([found.get(cell) for cell in cells], float)

        def typical(value: str) -> float:
            own = [size for cell, size in zip(cells, ordering.product, strict=True) if cell == value.casefold()]
            return float(np.mean(known)) if (known := [size for size in own if size == size]) else 0.0

        if order := in_series(self.coded[column]):
            trend = ordering.trend(places(order), by_product=True)
            order = order if trend.up > trend.down else order[::-1]
        else:
            order = sorted(self.coded[column], key=typical)
        return tuple(order), places(order)

    def _evidence(self, column: Column, places: Array, ordering: Ordering, *, is_known: bool) -> list[Evidence]:
        """The less that its heading and its words say, the more rows must show that it rises."""
        evidence = name_evidence(column, "level")
        trend, loose = ordering.trend(places), ordering.trend(places, by_product=True)
        if column.heading.naming("level") and is_known:
            rises = trend.share >= 0.8 or (not trend.down and loose.share >= 0.8)
        elif column.heading.naming("level") is Naming.USUAL:
            rises = trend.share >= 0.9 and trend.up >= 3
        else:
            is_other = column.heading.naming("consequence") not in (None, Naming.INITIAL) or column.heading.parts
            is_label = any(_is_one_to_one(places, size) for size in ordering.sizes)
            enough = 3 if is_known else 15
            rises = trend.share >= 0.95 and trend.up >= enough and loose.share >= (0.85 if is_known else 0.95)
            # Letters and numerals that never fall are a level under any heading, however lopsided the matrix.
            is_proved = is_known and column in self.coded and trend.up >= 15 and trend.share >= 0.98
            rises = ((rises and not is_other) or is_proved) and len(ordering.sizes) > 1 and not is_label
        shown = trend if trend.up else loose
        if rises:
            evidence.append(clue(Clue.RISES, [column], shown.up, sum(shown)))
        elif trend.down >= 3 and trend.share < 0.65 and len(ordering.sizes) > 1:  # half a rating refutes nothing
            evidence.append(clue(Clue.UNRELATED, [column], trend.up, sum(trend)))
        return evidence


def _is_one_to_one(first: Array, second: Array) -> bool:
    """As a rating's label is with its number. Where no value comes twice, that shows nothing."""
    known = ~np.isnan(first) & ~np.isnan(second)
    pairs = set(zip(first[known], second[known], strict=True))
    return len(pairs) == len(set(first[known])) == len(set(second[known])) < known.sum() - 1
