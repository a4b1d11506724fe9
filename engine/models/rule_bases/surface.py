"""A rule base's first output over its first two inputs."""

from collections.abc import Sequence

import numpy as np

from ...knowledge.messages import Title
from ...values.frozen import frozen
from .books import RuleBook

_POINTS = 19


@frozen
class Surface:
    scores: Sequence[Sequence[float]]
    """At even steps of the first input, then of the second. NaN where no rule fires."""
    titles: Sequence[Title]
    """Of the two inputs, then of the output. So are the ranges."""
    ranges: Sequence[tuple[float, float]]


def surface_of(book: RuleBook, terms: Sequence[int]) -> Surface:
    """Each further input is held at the peak of its term in `terms`."""
    ranges = [record.range for record in (*book.inputs.records[:2], book.outputs.records[0])]
    first, second = (np.linspace(*ends, _POINTS) for ends in ranges[:2])
    others = zip(book.system.inputs[2:], terms, strict=True)
    held = [np.clip(variable.peaks[term], variable.low, variable.high) for variable, term in others]
    scores = book.system.infer([first[:, None], second, *held])[0]
    return Surface(scores.tolist(), [*book.inputs.titles[:2], book.outputs.titles[0]], ranges)
