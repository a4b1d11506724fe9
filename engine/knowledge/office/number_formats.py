"""What a spreadsheet's number format adds to the meaning of a number: a percent sign, a unit, the letters of an id.

Rounding, thousands marks, colours and padding change only how it looks, and are left out.
"""

import operator
import re
from functools import lru_cache

from ...values.frozen import frozen

_TOKEN = re.compile(r'"[^"]*"|\[[^\[\]]*\]|[\\_*].|general|g/표준|e[+-]|.', re.I | re.S)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?(-?[0-9]+(?:\.[0-9]+)?)\]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    "<>": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
_GENERAL = ("general", "g/표준", "@")
_LONGEST = 255  # Excel allows no more


@frozen
class _Section:
    """One of the parts between a format's semicolons."""

    condition: tuple[str, float] | None
    literals: tuple[str, ...]
    """The texts before, between and after the places of the whole number's digits."""
    zeros: int = 0
    """The least number of digits."""
    power: int = 0
    """Of ten: 2 for a percentage, -3 for thousands."""


def digits(number: float) -> str:
    """The 15 that a spreadsheet keeps."""
    return f"{number:.15g}"


def shown(number: float, code: str) -> str:
    """1 in `"R-"000` is R-001, and 0.00512 in `0.0%` is 0.512%."""
    sections = _sections(code)
    section = next((one for one in sections if _holds(one, number)), sections[0])
    if len(section.literals) == 1:  # a word in place of the number, or a dash for zero
        return section.literals[0].strip() if any(map(str.isalpha, section.literals[0])) else digits(number)
    if number < 0:  # whatever brackets or colour show it
        section = sections[0] if len(sections[0].literals) > 1 else section
    before, *between, after = section.literals
    text = digits(abs(number) * 10**section.power if section.power >= 0 else abs(number) / 10**-section.power)
    whole, point, fraction = text.partition(".")
    if "e" not in text and (any(between) or not point):
        places = list(whole.zfill(section.zeros))
        for at, literal in zip(range(len(places) - 1, 0, -1), reversed(between), strict=False):
            places[at] = literal + places[at]  # as in the chainage 0+000
        text = "".join(places) + point + fraction
    elif (before + after).strip(" %") and re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", text):
        text += "0"  # £1.234 would pass for a thousand pounds and more
    return "-" * (number < 0) + " ".join(f"{before}{text}{after}".split())


def adds_meaning(code: str) -> bool:
    return any(one.zeros > 1 or one.power or "".join(one.literals).strip(" ()-") for one in _sections(code))


def _holds(section: _Section, number: float) -> bool:
    return section.condition is None or bool(_COMPARISONS[section.condition[0]](number, section.condition[1]))


@lru_cache(maxsize=1000)
def _sections(code: str) -> tuple[_Section, ...]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST] or "General"):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    parts = [part for part in parts if "@" not in part] or [["General"]]  # the part for texts
    implied = {2: [(">=", 0.0)], 3: [(">", 0.0), ("<", 0.0)]}.get(len(parts), [])
    return tuple(_section(part, implied[at] if at < len(implied) else None) for at, part in enumerate(parts))


def _section(tokens: list[str], condition: tuple[str, float] | None) -> _Section:
    literals, zeros, power, commas, is_whole = [""], 0, 0, 0, True
    for token in tokens:
        if match := _CONDITION.fullmatch(token):
            condition = (match[1], float(match[2]))
        elif token in ("0", "#", "?") or token.lower() in _GENERAL:
            if is_whole or len(literals) == 1:
                literals.append("")
                zeros += is_whole and token == "0"
            commas = 0
        elif token == "." or token.lower() in ("e+", "e-"):
            is_whole = False
        elif token == "," and len(literals) > 1:
            commas += 1
        elif token == "/" or token.lower() in ("y", "m", "d", "h", "s"):  # a fraction, a date or a time
            return _Section(condition, ("", ""))
        else:
            power += 2 * (token == "%")
            literals[-1] += _literal(token)
    if len(literals) > 2:  # a space between digits marks thousands
        literals[1:-1] = [literal.strip(" \xa0'") for literal in literals[1:-1]]
    return _Section(condition, tuple(literals), zeros, power - 3 * commas)


def _literal(token: str) -> str:
    if token.startswith("[$"):  # a currency and its country
        return token[2:-1].partition("-")[0]
    if len(token) == 1:
        return token
    return {'"': token[1:-1], "\\": token[1:]}.get(token[0], "")
