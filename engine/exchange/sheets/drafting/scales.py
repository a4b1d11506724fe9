"""A scale of ratings, and each rating's place on it."""

import math
from bisect import bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ....knowledge.messages import Title
from ....values.frozen import frozen
from ..marks import Mark


@frozen
class Placed:
    """A rating on its scale."""

    position: int
    """Of its class, from 0."""
    number: float
    """What a stated score would multiply."""
    measure: float | str | None = None
    """The probability, frequency or amount, where the cell gives one."""
    is_yearly: bool = False
    written: float | None = None
    """The sheet's own number, where the scale is turned round."""


@dataclass
class Scale:
    key: str
    kind: str
    """steps, words, probability, frequency or amount."""
    steps: range = range(1, 6)
    titles: dict[int, Title] = field(default_factory=dict)
    """By position."""
    words: Mapping[float, int] = field(default_factory=dict)
    """The position of each word's rank."""
    starts: Sequence[float] = ()
    is_percent: bool = False
    """Plain numbers are percentages."""
    has_small_percentages: bool = False
    """So are those below 1, which could otherwise be fractions."""
    is_stated: bool = False
    """Its steps are given, and not guessed from the ratings."""
    runs_down: bool = False
    """The sheet's 1 is the worst."""
    doubts: list[str] = field(default_factory=list)
    """Where the cells allow another reading."""

    @property
    def span(self) -> tuple[int, int]:
        """The sheet's mildest rating and its worst."""
        return (self.steps[-1], self.steps[0]) if self.runs_down else (self.steps[0], self.steps[-1])

    def __str__(self) -> str:
        if self.kind == "steps":
            return "{} to {}".format(*self.span)
        if self.kind == "words":
            return " < ".join(str(self.titles[at]) for at in range(len(self.steps)))
        names = {"probability": "probabilities", "frequency": "frequencies per year", "amount": "amounts"}
        return "percentages" if self.is_percent else names[self.kind]

    def place(self, mark: Mark | None) -> Placed | None:
        """None if the mark is not on this scale."""
        if mark is None:
            return None
        if mark.rank in self.words and (self.kind != "steps" or mark.number is None):
            assert mark.rank is not None
            return Placed(self.words[mark.rank], self.steps[self.words[mark.rank]])
        number = mark.number
        if number is None or number < 0 or self.kind == "words":
            return None
        if self.kind == "steps":
            if mark.out_of == self.steps[-1]:
                number = round(number * mark.out_of)
            elif mark.form != "plain":
                return None
            written = number if self.runs_down else None
            number = self.steps[0] + self.steps[-1] - number if self.runs_down else number
            is_on = self.steps[0] <= number <= self.steps[-1]
            return Placed(math.ceil(number) - self.steps[0], number, written=written) if is_on else None
        if self.is_percent and mark.form == "plain":
            if 0 < number < 1 and not self.has_small_percentages:  # half a per cent, or a half?
                return None
            number = float(f"{number / 100:.15g}")
        is_yearly = self.kind == "frequency" or mark.form == "yearly"
        if mark.word or (number > 1 and not is_yearly):
            return None
        measure = "uniform({:g}, {:g})".format(*mark.bounds) if mark.bounds else number
        return Placed(self.position(-math.expm1(-number) if is_yearly else number), number, measure, is_yearly)

    def position(self, quantity: float) -> int:
        return bisect_right(self.starts, quantity * (1 + 1e-12)) - 1
