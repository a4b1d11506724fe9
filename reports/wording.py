"""Numbers and sentences as a reader sees them, in the report's language."""

import math
import re
from collections.abc import Mapping
from datetime import date
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from tunrisk.engine.knowledge.matrix import Matrix
from tunrisk.engine.knowledge.messages import LANGUAGES, Message, Title

MISSING = "–"
_KOREAN_MILLION, _MYRIADS = "백만", ((1e12, "조"), (1e8, "억"), (1e4, "만"))
_WHOLE, _REAL = (int, np.integer), (float, np.floating)
_ASSUMED = re.compile(r"(?i)^assumed\b")
_MESSAGES_KEPT = 20_000
RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@cache
def catalogue(language: str) -> Mapping[str, str]:
    """Our English sentences, each with its translation."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    found: dict[str, str] = {}
    for path in sorted((Path(__file__).parent / "locale" / language).glob("*.yaml")):
        found |= yaml.load(path.read_text(encoding="utf-8"), loader) or {}
    return found


def number(value: Any, digits: int = 3) -> str:
    """To so many significant digits, but never so few that a chance short of certain reads as 1."""
    if value is None or math.isnan(value := float(value)):
        return MISSING
    return _number(value, digits)


@lru_cache(maxsize=20_000)
def _number(value: float, digits: int) -> str:
    size = abs(value)
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if size == 0:
        return "0"
    if not 1e-4 <= size < 1e12:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{float(mantissa):g}×10{str(int(exponent)).translate(RAISED)}"
    if size >= 10**digits - 0.5:
        return f"{value:,.0f}"
    while 0.9 < size < 1 and digits < 8 and float(f"{size:.{digits}g}") == 1:
        digits += 1
    return f"{value:.{digits}g}"


def percent(value: Any, digits: int = 3) -> str:
    if value is None or math.isnan(value):
        return MISSING
    while 0.9 < value < 1 and digits < 8 and float(f"{value * 100:.{digits}g}") == 100:
        digits += 1
    return f"{number(value * 100, max(digits, 3) if value >= 0.995 else digits)}%"


def chance(value: Any, matrix: Matrix) -> str:
    """A probability as a percentage, with enough digits that it is seen to lie in its class of the matrix."""
    value, digits = float(value), 2
    true = matrix.likelihood_of(np.asarray(value))
    while digits < 8 and matrix.likelihood_of(np.asarray(float(f"{value:.{digits}g}"))) != true:
        digits += 1
    return percent(value, digits) if value >= 1e-6 or value == 0 else number(value, digits)


def _in_myriads(amount: float, digits: int) -> str:
    rounded = float(f"{amount:.{digits}g}")
    size, name = next(((size, name) for size, name in _MYRIADS if abs(rounded) >= size), (1, ""))
    return number(rounded / size, digits) + name


class Wording:
    """Call it with anything that a template may print, and get plain text."""

    def __init__(self, language: str) -> None:
        if language not in LANGUAGES:
            raise ValueError(f"the language is one of {', '.join(LANGUAGES)}, not {language!r}")
        self.language = language
        self._catalogue = catalogue(language)
        self._said: dict[int, tuple[str, Message]] = {}

    def __call__(self, value: object) -> str:
        if isinstance(value, str):
            return value
        if isinstance(value, Title):
            return value.in_language(self.language)
        if isinstance(value, Message):
            return (self._said.get(id(value)) or self._say(value))[0]
        if value is None:
            return MISSING
        if isinstance(value, _WHOLE):
            return f"{value:,}" if abs(int(value)) >= 10_000 else str(value)
        if isinstance(value, _REAL):
            return number(value)
        if isinstance(value, np.ndarray) and value.size == 1:
            return number(value.item())
        if isinstance(value, date):
            return value.isoformat()
        if type(value) in (list, tuple):
            assert isinstance(value, list | tuple)
            return ", ".join(map(self, value))
        return str(value)

    def quantity(self, amount: Any, unit: object, digits: int = 3) -> str:
        """An English unit loses its plural after 1, and Korean counts money by ten thousands, not by millions."""
        size, name = number(amount, digits), self(unit)
        if size == MISSING:
            return size
        if name.startswith(_KOREAN_MILLION):
            return _in_myriads(float(amount) * 1e6, digits) + name.removeprefix(_KOREAN_MILLION)
        return f"{size} {re.sub(r'(?<=[a-z]{2}[^siu])s$', '', name) if size == '1' else name}"

    def quantities(self, amounts: Mapping[str, Any], units: Mapping[str, object]) -> str:
        return ", ".join([self.quantity(amount, units[scale]) for scale, amount in amounts.items()])

    def basis(self, basis: Title) -> str:
        """The word "assumed" is the format's, so it is translated even where the rest is not."""
        return _ASSUMED.sub(self.sentence("assumed"), self(basis))

    def sentence(self, template: str, /, **blanks: object) -> str:
        return Message(template, tuple(blanks.items())).filled(self, self._catalogue.get(template))

    def _say(self, message: Message) -> tuple[str, Message]:
        """Most stand in many steps, and in each format. Holding one keeps its id from being used again."""
        if len(self._said) > _MESSAGES_KEPT:
            self._said.clear()
        said = self._said[id(message)] = message.filled(self, self._catalogue.get(message.template)), message
        return said
