"""The samples for a mean reach far into the tails, where an unbounded distribution leaves its value's range.

A file that is sound at its means must still give a register, so such samples are held at the end of the range.
"""

import numpy as np

from ..knowledge.messages import say
from ..knowledge.problems import Problem
from ..values.kinds import Kind
from ..values.widened import unwidened
from .trace import Trace

_TOLD = 0.002


class Clipped(Problem):
    """The one warning of those samples that the register passes on."""

    __slots__ = ()


def hold_in_range(step: Trace, expect: Kind, low: float | None, high: float | None) -> None:
    if expect in (Kind.PROBABILITY, Kind.FREQUENCY):
        low, high = low or 0, 1 if high is None and expect is Kind.PROBABILITY else high
    if step.value is None or step.place is None or (low is None and high is None):
        return
    held = np.clip(step.value, low, high)
    if (is_out := (held != step.value) & np.isfinite(step.value)).any():
        step.value = np.where(is_out, held, step.value)
        if unwidened(is_out).mean() > _TOLD:
            warning = say(
                "{name} leaves its allowed range in the tails of its uncertain inputs, so means that depend on it "
                "may be wrong. Bound the distributions with low= and high=.",
                name=step.label,
            )
            step.warnings.append(Clipped(step.place, warning, is_error=False))
