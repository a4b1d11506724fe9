"""Boxes of wrapped text in columns, and the curves between them."""

from collections.abc import Sequence
from dataclasses import dataclass

from tunrisk.engine.values.frozen import frozen

from .text import wrap

_SIZE, _LINE, _PADDING, _GAP = 12, 14.5, 6, 7


@dataclass
class Box:
    x: float
    width: float
    lines: list[str]
    fill: str = "#f4f6f8"
    ink: str = "#1c2530"
    dashed: bool = False
    link: tuple[str, str] | None = None
    """An id, and the kind of anchor that it has."""
    y: float = 0

    @property
    def height(self) -> float:
        return len(self.lines) * _LINE + 2 * _PADDING

    @property
    def middle(self) -> float:
        return self.y + self.height / 2


@frozen
class Diagram:
    title: str
    width: float
    height: float
    boxes: Sequence[Box]
    curves: Sequence[tuple[str, str]]
    """Each a path and its colour."""
    headings: Sequence[tuple[float, str]]


def box(x: float, width: float, words: str) -> Box:
    lines = wrap(words, width - 2 * _PADDING, _SIZE) or [""]
    return Box(x, width, lines if len(lines) <= 4 else [*lines[:3], lines[3] + "…"])


def stack(columns: Sequence[Sequence[Box]], top: float, spread: bool = False) -> float:
    """Give the boxes their heights, each column centred or spread evenly, and tell where they end."""
    heights = [sum(one.height + _GAP for one in column) for column in columns]
    tallest = max(heights, default=0)
    for column, height in zip(columns, heights, strict=True):
        slack = (tallest - height) / len(column) if spread and column else 0
        y = top + (slack if spread else tallest - height) / 2
        for one in column:
            one.y, y = y, y + one.height + _GAP + slack
    return top + tallest


def curve(x1: float, y1: float, x2: float, y2: float) -> str:
    middle = (x1 + x2) / 2
    return f"M{x1:.0f} {y1:.0f}C{middle:.0f} {y1:.0f} {middle:.0f} {y2:.0f} {x2:.0f} {y2:.0f}"


def between(one: Box, other: Box) -> str:
    return curve(one.x + one.width, one.middle, other.x, other.middle)
