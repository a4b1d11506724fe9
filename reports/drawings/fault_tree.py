"""One sheet of a fault tree, from the top event down, with the usual gate symbols."""

from dataclasses import dataclass, field
from typing import NamedTuple

from tunrisk.engine.knowledge.messages import say
from tunrisk.engine.models.gates.sheets import Box

from ..wording import Wording
from .svg import px
from .text import wrap

_WIDTH, _GAP, _EDGE = 124, 16, 10
_SIZE, _LINE = 11, 13
_SYMBOL, _STEM = 28, 8
_OR = "m0 0q12 6 15 28q-15-11-30 0q3-22 15-28z"
_SHAPES = {
    "and": "m-14 28v-14a14 14 0 0 1 28 0v14z",
    "or": _OR,
    "at_least": _OR,
    "xor": f"{_OR}m-15 32q15-11 30 0",
    "not": "m0 0a3.5 3.5 0 1 0 .1 0zm0 7l12 21h-24z",
    "event": "m0-5a5 5 0 1 0 .1 0z",
    "house": "m0-6l5 4v7h-10v-7z",
    "transfer": "m0-6l6 11h-12z",
}


class Card(NamedTuple):
    x: float
    y: float
    height: float
    lines: list[str]
    whole_title: str
    number: str
    remark: str
    is_gate: bool


@dataclass
class Layout:
    title: str
    card_width: float = _WIDTH
    width: float = 0
    height: float = 0
    cards: list[Card] = field(default_factory=list)
    wires: list[str] = field(default_factory=list)
    symbols: list[str] = field(default_factory=list)
    labels: list[tuple[float, float, str]] = field(default_factory=list)


def layout(top: Box, *, text: Wording) -> Layout:
    drawing = _Drawing(top, text)
    drawing.place(top, _EDGE, _EDGE)
    drawing.layout.width = 2 * _EDGE + _span(top) - _GAP
    return drawing.layout


def _span(box: Box) -> float:
    return sum(_span(column[0]) for column in box.columns) or _WIDTH + _GAP


class _Drawing:
    def __init__(self, top: Box, text: Wording) -> None:
        self.text, self.layout = text, Layout(text(top.title))
        self.card_height = 24 + _LINE * max(len(self._lines(box)) for box in top.walk())

    def place(self, box: Box, left: float, y: float) -> float:
        """Draw a box and all under it, within its span. Gives the x of its middle."""
        middle = self._inputs(box, left, y + self.card_height) if box.columns else left + _WIDTH / 2
        card = (self._lines(box), self.text(box.title), self._number(box), self._remark(box), bool(box.columns))
        self.layout.cards.append(Card(middle - _WIDTH / 2, y, self.card_height, *card))
        if not box.columns:
            self._symbol(box, left + 11, y + self.card_height - 10)
        self.layout.height = max(self.layout.height, y + self.card_height + _EDGE)
        return middle

    def _inputs(self, gate: Box, left: float, y: float) -> float:
        bus, wires, drops = y + 2 * _STEM + _SYMBOL, self.layout.wires, []
        for column in gate.columns:
            tops = [bus + _STEM + row * (self.card_height + 6) for row in range(len(column))]
            middles = [self.place(box, left, top) for box, top in zip(column, tops, strict=True)]
            if len(column) == 1:
                drops.append(middles[0])
                wires.append(f"M{px(middles[0])} {px(bus)}v{_STEM}")
            else:  # a rail down the left of the stack
                drops.append(left - 7)
                wires.append(f"M{px(left - 7)} {px(bus)}V{px(tops[-1] + self.card_height / 2)}")
                wires += [f"M{px(left - 7)} {px(top + self.card_height / 2)}h7" for top in tops]
            left += _span(column[0])
        first = drops[0] if len(gate.columns[0]) == 1 else drops[0] + 7 + _WIDTH / 2
        middle = (first + middles[0]) / 2
        wires.append(f"M{px(middle)} {px(y)}V{px(bus)}M{px(min(*drops, middle))} {px(bus)}H{px(max(*drops, middle))}")
        self._symbol(gate, middle, y + _STEM)
        words = {"and": say("AND"), "or": say("OR"), "xor": say("XOR"), "not": say("NOT")}
        label = self.text(words[gate.symbol]) if gate.symbol in words else f"≥ {gate.detail}"
        if gate.left_out:
            label += " " + self.text(say("({count} more inputs)", count=gate.left_out))
        self.layout.labels.append((middle + 19, y + _STEM + 18, label))
        return middle

    def _symbol(self, box: Box, x: float, y: float) -> None:
        self.layout.symbols.append(f"M{px(x)} {px(y)}{_SHAPES[box.symbol]}")

    def _lines(self, box: Box) -> list[str]:
        title = self.text(say("NOT: {title}", title=box.title) if box.is_negated else box.title)
        return wrap(title, _WIDTH - 8, _SIZE, most=3)

    def _number(self, box: Box) -> str:
        if box.number is None:
            return ""
        if box.symbol == "house":
            return self.text(say("true") if bool(box.number) != box.is_negated else say("false"))
        if box.is_negated:
            return self.text(say("1 − {number}", number=box.number))
        return self.text(say("{number}/yr", number=box.number) if box.is_frequency else box.number)

    def _remark(self, box: Box) -> str:
        return "" if box.columns else "CC" if box.symbol == "event" and box.detail else box.detail
