"""How wide a text is drawn, so that a label can be wrapped or cut before any browser sees it."""

import unicodedata
from functools import lru_cache

# In ems. The reader's font is unknown, so these lie toward the wide end of the usual sans-serif ones.
_CLASSES = {
    "iljI.,:;'|·": 0.29,
    " ft!/\\": 0.35,
    "r()[]-J": 0.40,
    'cksvxyz?_*"⁻⁰¹²³⁴⁵⁶⁷⁸⁹': 0.54,
    "ABCDGHKNOQRUVX&": 0.72,
    "w+=<>~×−#": 0.80,
    "mMW%@…→—": 0.96,
}
_WIDTHS = {letter: width for letters, width in _CLASSES.items() for letter in letters}
_USUAL = 0.61


@lru_cache(maxsize=20_000)
def _ems(text: str) -> float:
    return sum(_WIDTHS.get(letter) or _other(letter) for letter in text)


def _other(letter: str) -> float:
    if unicodedata.combining(letter):
        return 0.0
    return 1.0 if unicodedata.east_asian_width(letter) in "WF" else _USUAL


def text_width(text: str, size: float) -> float:
    return _ems(text) * size


def fit(text: str, width: float, size: float) -> str:
    """The text on one line, cut with … if it is too long."""
    text = " ".join(text.split())
    if text_width(text, size) <= width:
        return text
    return text[: _letters_within(text, width - text_width("…", size), size)].rstrip() + "…"


def wrap(text: str, width: float, size: float, most: int | None = None) -> list[str]:
    """Lines broken at spaces, and within a word only if it is longer than a line. Line number `most` is cut with …"""
    lines: list[str] = []
    rest = " ".join(text.split())
    while rest:
        if len(lines) + 1 == most:
            return [*lines, fit(rest, width, size)]
        end = max(1, _letters_within(rest, width, size))
        if end < len(rest):
            space = rest.rfind(" ", 0, end + 1)
            joint = max(rest.rfind(sign, 0, end) for sign in "_-/.") + 1
            end = space if space > 0 else joint if joint > end / 2 else end
        lines.append(rest[:end])
        rest = rest[end:].lstrip()
    return lines


def _letters_within(text: str, width: float, size: float) -> int:
    room = width / size + 1e-9
    for count, letter in enumerate(text):
        room -= _WIDTHS.get(letter) or _other(letter)
        if room < 0:
            return count
    return len(text)
