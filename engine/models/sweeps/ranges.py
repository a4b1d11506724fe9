"""The values that a parameter runs through."""

import math
from typing import Self

import numpy as np
from pydantic import Field, model_validator

from ... import limits
from ...knowledge.fields import Many, Number, Whole
from ...knowledge.records import Record

POINTS = 11


def spaced(start: float, end: float, count: int, log: bool) -> list[float]:
    """Evenly spaced values, rounded so that 0.3 is 0.3 to a condition that tests for it."""
    if not 2 <= count <= limits.SWEEP_POINTS:
        raise ValueError(f"give from 2 to {limits.SWEEP_POINTS:,} points, not {count:,}.")
    if start == end:
        raise ValueError("it starts where it ends. Give two different ends.")
    if log and min(start, end) <= 0:
        raise ValueError("a log scale needs both ends above 0.")
    if log:
        return [float(f"{value:.13g}") for value in np.geomspace(start, end, count)]
    digits = 13 - math.ceil(math.log10(max(abs(start), abs(end))))
    return [round(value, digits) + 0.0 for value in np.linspace(start, end, count).tolist()]


class Range(Record):
    """A list of values, or evenly spaced ones."""

    shorthand = "values"

    values: Many[Number] = ()
    start: Number | None = Field(None, alias="from")
    end: Number | None = Field(None, alias="to")
    points: Whole | None = Field(None, description=f"How many, with both ends. {POINTS} by default.")
    log: bool = Field(False, description="Space them, and draw them, on a log scale.")

    @model_validator(mode="after")
    def _is_one_or_the_other(self) -> Self:
        if self.values and (self.start, self.end, self.points) != (None, None, None):
            raise ValueError('give a list of values, or "from" and "to", but not both.')
        self.spread()
        return self

    def spread(self) -> list[float]:
        if self.values:
            if self.log and min(self.values) <= 0:
                raise ValueError("a log scale needs values above 0.")
            return sorted(set(self.values))
        if self.start is None or self.end is None:
            raise ValueError("give a list of values, or {from: ..., to: ...}.")
        return spaced(self.start, self.end, POINTS if self.points is None else self.points, self.log)
