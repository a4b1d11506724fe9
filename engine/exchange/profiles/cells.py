"""One cell of a profile, read as facts. A fault is a ValueError that says what to write instead."""

import math
import re
import unicodedata

from ...knowledge.located import Text
from ...knowledge.spellings import plain_number
from ...register.blocks.sections import metres
from .columns import Column
from .vocabulary import Fact, Key, plain, vocabulary

_NUMBER = r"[-+−]? ?[\d.,]*\d(?:[ '’]\d{3})*(?:[.,]\d+)?(?:[eE][-+−]?\d+)?"
_POWER = re.compile(r"(?:(?<=\d) ?[x×*] ?|(?<![\d.,]))10(?:\^\(?([-−]?\d+)\)?|([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))")
_AMOUNT = re.compile(rf"([<>≤≥~≈]=? ?|ca?\. ?)?({_NUMBER})(?: ?(?:[-–~∼]|to) ?({_NUMBER}))? ?([^\d\s].*)?")


def chainage_in(cell: Text, column: Column) -> float:
    if "+" in cell.lower().replace("e+", ""):
        return metres(Text(unicodedata.normalize("NFKC", cell), cell.place, cell.decimal))
    bare = Text(re.sub(r"(?i)^(?:sta|ch)\.?\s*", "", cell), cell.place, cell.decimal)
    ends = numbers_in(bare, column)
    if len(ends) > 1:
        raise ValueError('give one chainage here, or two columns "From" and "To".')
    return ends[0]


def numbers_in(cell: Text, column: Column) -> list[float]:
    """A number, a bound or the two ends of a range, in the unit of the column's fact."""
    text = _POWER.sub(_as_exponent, cell)
    if not (match := _AMOUNT.fullmatch(" ".join(text.split()) if "²" in text else _lowered(text))):
        raise ValueError("write a number here, or leave the cell empty if it is not known.")
    if (factor := column.factor(match[4] or "")) is None:
        wanted = f"Give it in {column.key.unit}." if column.key.unit else "Write the number alone."
        raise ValueError(f'"{match[4]}" is no unit of {column.key.name}. {wanted}')
    ends = [_float(Text(end, cell.place, cell.decimal)) * factor for end in (match[2], match[3]) if end]
    if len(ends) > 1 and not column.key.worst and column.key.name not in ("chainage", "to"):
        raise ValueError("give one number here, not a range.")
    for end in ends:
        check_range(column.key, end)
    return ends


def _as_exponent(power: re.Match[str]) -> str:
    """2×10⁻⁷ is 2e-7, and 10⁻⁷ alone is 1e-7."""
    return f"{'1' if power[0].startswith('10') else ''}e{power[1] or _lowered(power[2])}"


def _lowered(text: str) -> str:
    """In plain digits and signs. A raised digit after a digit is kept, so that 10² is never 102."""
    if re.search(r"\d[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]", text):
        return text
    return " ".join(unicodedata.normalize("NFKC", text).split())


def _float(text: Text) -> float:
    spelt = plain_number(text)
    if not re.fullmatch(r"-?\d+(\.\d+)?([eE][-+]?\d+)?", spelt) or not math.isfinite(float(spelt)):
        raise ValueError("write a number here, or leave the cell empty if it is not known.")
    return float(spelt)


def check_range(key: Key, value: float) -> None:
    parameter = key.parameter
    if parameter and parameter.range and not parameter.range[0] <= value <= parameter.range[1]:
        (low, high), unit = parameter.range, f" {key.unit}".rstrip()
        remedy = parameter.otherwise or "Check the number and its unit."
        raise ValueError(f"{key.name} would be {value:g}{unit}, outside {low:g} to {high:g}{unit}. {remedy}")


def facts_in(text: str, key: Key) -> dict[str, Fact]:
    """What the words of a cell say. Nothing if they are not understood."""
    known, facts = vocabulary(), dict[str, Fact]()
    if (own := _own_word(text, key)) is not None:
        return {key.name: own}
    if not (sorting := key.sorting):
        return facts
    if key.name == "above":  # "River, road" is two things, and "River Road" is one
        text = re.sub(r"[,;/&+(]| - ", " and ", text)
    words = plain(known.asides.sub("", plain(text))) if key.is_text else plain(text)
    for fact, patterns in sorting.facts.items():
        found = (word for word, pattern in patterns.items() if pattern.search(words))
        if (word := (key.is_text and _own_word(text, known.keys[fact])) or next(found, None)) is not None:
            facts[fact] = word
    firsts = [sorting.facts[fact].get(word) for fact, word in facts.items()]
    facts |= {fact: 1.0 for fact, pattern in sorting.also.items() if pattern not in firsts and pattern.search(words)}
    return facts | {fact: float(bool(pattern.search(words))) for fact, pattern in sorting.counts.items()}


def _own_word(text: str, key: Key) -> Fact | None:
    """One of the pack's own words for the fact, by its id or its title; or yes or no."""
    if key.parameter is None or (number := key.parameter.number_of(text)) is None:
        return None
    return str(list(key.parameter.words)[int(number) - 1]) if key.parameter.words else number
