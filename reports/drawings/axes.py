"""An axis: the range that it spans, its ticks, and where a value falls on it."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tunrisk.engine.values.frozen import frozen

from ..wording import RAISED
from . import svg
from .text import fit, text_width, wrap

Floats = NDArray[np.float64]
Range = Sequence[float | None] | None
Ticks = list[tuple[float, str]]

_MOST_DECADES = 16
_FAR = 1e300


def floats(values: Any) -> Floats:
    """None becomes NaN."""
    return np.asarray(values if isinstance(values, np.ndarray) else list(values), dtype=float).ravel()


@frozen
class Axis:
    low: float
    high: float
    """Both ends are logarithms on a log axis."""
    log: bool
    ticks: Ticks
    """Each a share of the axis's length and a label, which is empty for a minor tick."""

    def share(self, values: Floats) -> Floats:
        """From 0 at one end to 1 at the other; NaN for what the axis cannot show."""
        with np.errstate(all="ignore"):
            shares: Floats = ((np.log10(values) if self.log else values) - self.low) / (self.high - self.low)
        return np.where(np.isfinite(shares), shares, np.nan)


def axis(values: Floats, log: bool, fixed: Range, length: float, upright: bool = False) -> Axis:
    """An axis of about so many pixels that holds the values. An end that is not fixed is a round number."""
    ends = [_usable(end, log) for end in fixed or (None, None)]
    values = values[(np.abs(values) < _FAR) & (values > 1 / _FAR if log else True)]
    known = [end for end in ends if end is not None]
    if values.size:
        known += [math.log10(end) if log else float(end) for end in (values.min(), values.max())]
    low = min(known, default=0.0) if ends[0] is None else ends[0]
    high = max(known, default=1.0) if ends[1] is None else ends[1]
    if log and ends[0] is None:
        low = max(low, high - _MOST_DECADES)
    if high - low <= 1e-12 * max(abs(low), abs(high), log, 1 / _FAR):
        margin = 0.5 if log else abs(low) / 10 or 1.0
        low, high = low - (margin if low or log else 0), low + margin
        ends = [None, None]

    def room(label: str) -> float:
        return 30 if upright else max(46, text_width(label, svg.SIZE) + 16)

    low, high, ticks = (_logarithmic if log else _linear)(low, high, [end is None for end in ends], length, room)
    shares = [((at - low) / (high - low), label) for at, label in ticks]
    return Axis(low, high, log, [tick for tick in shares if -1e-6 <= tick[0] <= 1 + 1e-6])


def _usable(end: float | None, log: bool) -> float | None:
    if end is None or not abs(end) < _FAR or (log and end <= 0):
        return None
    return math.log10(end) if log else float(end)


def _linear(
    low: float, high: float, free: Sequence[bool], length: float, room: Callable[[str], float]
) -> tuple[float, float, Ticks]:
    """Ticks 1, 2 or 5 times a power of ten apart: the closest whose labels have room."""
    power = math.floor(math.log10((high - low) / 10))
    for exponent, digit in ((power + up, digit) for up in range(3) for digit in (1, 2, 5)):
        step = digit * 10.0**exponent
        first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
        start, end = first * step if free[0] else low, last * step if free[1] else high
        size = max(abs(start), abs(end))
        widest = max(room(_label(count * step, exponent, size)) for count in (first, last, last - 1))
        if (end - start) / step < 10.5 and step / (end - start) * length >= widest:
            break
    return start, end, [(count * step, _label(count * step, exponent, size)) for count in range(first, last + 1)]


def _logarithmic(
    low: float, high: float, free: Sequence[bool], length: float, room: Callable[[str], float]
) -> tuple[float, float, Ticks]:
    if high - low < 0.7:
        start, end, even = _linear(10**low, 10**high, free, length * 0.6, room)
        low = math.log10(start) if start > 0 else low
        return low, math.log10(end), [(math.log10(value), label) for value, label in even if value > 0]
    digits = (1, 2, 5) if high - low <= 3.5 else (1,)
    rungs = [(digit, power) for power in range(math.floor(low) - 1, math.ceil(high) + 2) for digit in digits]
    places = [math.log10(digit) + power for digit, power in rungs]
    low = max(at for at in places if at <= low + 1e-9) if free[0] else low
    high = min(at for at in places if at >= high - 1e-9) if free[1] else high
    plain = low >= -4.001 and high <= 6.001
    labels = [_label(digit * 10.0**power, power, 1) if plain else _power(str(digit), power) for digit, power in rungs]
    needed = max(room(label) for label, at in zip(labels, places, strict=True) if low - 0.5 <= at <= high + 0.5)
    decade = length / (high - low)
    every, between = math.ceil(needed * 0.8 / decade), decade * 0.3 >= needed * 0.8 or high - low < 1.5
    ticks = [
        (at, label if (power % every == 0 if digit == 1 else between) else "")
        for at, label, (digit, power) in zip(places, labels, rungs, strict=True)
    ]
    return low, high, [tick for tick in ticks if tick[1] or every <= 3]


def _label(value: float, exponent: int, size: float) -> str:
    """A tick that is a multiple of 10**exponent, on an axis that reaches `size`."""
    if value == 0:
        return "0"
    if 1e-3 <= size < 1e7:
        return f"{value:,.{max(0, -exponent)}f}".replace("-", "−")
    mantissa, power = f"{value:.12e}".split("e")
    return _power(mantissa.rstrip("0").rstrip(".").replace("-", "−"), int(power))


def _power(mantissa: str, power: int) -> str:
    if power == 0:
        return mantissa
    return ("" if mantissa == "1" else f"{mantissa}×") + "10" + str(power).translate(RAISED)


def overhang(axis: Axis) -> float:
    """How far the label of an end tick can reach past the end of a level axis."""
    return max((text_width(label, svg.SIZE) / 2 for _, label in axis.ticks), default=0) + 4


def bottom_axis(axis: Axis, label: str, left: float, right: float, top: float, bottom: float) -> tuple[str, float]:
    """The grid, ticks and label of a level axis, and the height at which they end."""
    places = [(left + share * (right - left), words) for share, words in axis.ticks]
    lines = wrap(label, right - left, svg.SIZE * 1.1, most=2)
    parts = (
        svg.stroke("".join(f"M{svg.px(x)} {svg.px(top)}V{svg.px(bottom)}" for x, _ in places), svg.GRID),
        svg.stroke(
            f"M{svg.px(left)} {svg.px(bottom)}H{svg.px(right)}"
            + "".join(f"M{svg.px(x)} {svg.px(bottom)}v4" for x, words in places if words),
            svg.AXIS,
        ),
        svg.group((svg.text(x, bottom + 17, words) for x, words in places), anchor="middle", fill=svg.SOFT),
        svg.group([svg.paragraph((left + right) / 2, bottom + 35, lines)], anchor="middle", fill=svg.SOFT, bold=True),
    )
    return "".join(parts), bottom + 27 + svg.LINE * len(lines)


def tiers(labels: Sequence[tuple[float, str]], width: float) -> list[tuple[float, int, str]]:
    """Labels centred on their x as far as the page allows, each in the lowest tier where it touches no other."""
    taken: list[list[tuple[float, float]]] = []
    placed = []
    for x, words in labels:
        words = fit(words, width * 0.6, svg.SIZE)
        half = text_width(words, svg.SIZE) / 2 + 3
        x = min(max(x, half), width - half)
        clear = (at for at, tier in enumerate(taken) if all(abs(x - other) >= half + its for other, its in tier))
        tier = next(clear, len(taken)) if words else 0
        if words:
            taken += [[]] * (tier == len(taken))
            taken[tier].append((x, half))
        placed.append((x, tier, words))
    return placed


def headroom(placed: Sequence[tuple[float, int, str]]) -> float:
    return svg.LINE * max((tier + 1 for _, tier, words in placed if words), default=0)


def upright_marks(marks: Sequence[tuple[float, str]], width: float, top: float, bottom: float) -> str:
    """Dashed lines from the bottom up to their labels, which stand in tiers above `top`."""
    placed = tiers(marks, width)
    path = "".join(
        f"M{svg.px(x)} {svg.px(bottom)}V{svg.px(top - svg.LINE * tier)}"
        for (x, _), (_, tier, _) in zip(marks, placed, strict=True)
    )
    labels = (svg.text(x, top - 4 - svg.LINE * tier, words) for x, tier, words in placed)
    return svg.stroke(path, svg.INK, dashes="4 3") + svg.group(labels, anchor="middle", halo=True)
