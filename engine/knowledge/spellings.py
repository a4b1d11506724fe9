"""Numbers and dates as people and spreadsheets spell them. What could mean two things is refused."""

import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, timedelta

PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?")
_SIGNS = str.maketrans({"−": "-", "–": "-", "‐": "-", "’": "'", "\u200b": None})
_NUMBER = re.compile(r"([+-]?) ?([0-9.,](?:[0-9.,]|[ '](?=[0-9]{3}(?![0-9])))*)([eE][+-]?[0-9]+)? ?(%?)")
_EITHER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)([.,])([0-9]+))?")
_DECIMAL = re.compile(r"([0-9]*)(?:([.,])([0-9]*))?")


def plain_number(text: str) -> str:
    """A lone number respelt for the value grammar; anything else as it is.

    A cell's `decimal` is its table's decimal mark: ".", "," or, where the table does not show which, "".
    """
    decimal = getattr(text, "decimal", ".")
    if decimal == "." and PLAIN_NUMBER.fullmatch(text):
        return text
    match = _NUMBER.fullmatch(unicodedata.normalize("NFKC", text).translate(_SIGNS).strip())
    if not match or any(unicodedata.category(character) == "No" for character in text):  # 10² is not 102
        if decimal != "." and re.search(r"(?<![\w.])\d+,\d", text):
            raise ValueError(
                f'a comma in "{text[:60]}" may be a decimal mark. In a formula, write decimals with a point, and put '
                "a space after each comma: normal(1.5, 0.2)."
            )
        return text
    sign, digits, exponent, percent = match.groups("")
    if _EITHER.fullmatch(digits):
        if digits[-4] != decimal and not (exponent and digits[-4] == "."):
            small = f"{digits[:-4]}{decimal or '.'}{digits[-3:]}{'' if decimal else '0'}"
            raise ValueError(
                f'"{text}" is ambiguous: "{digits[-4]}" may mark thousands or decimals. '
                f"Write {digits[:-4]}{digits[-3:]} or {small}."
            )
        whole, fraction = digits[:-4], digits[-3:]
    elif grouped := _GROUPED.fullmatch(digits):
        whole, fraction = re.sub(r"\D", "", digits[: grouped.start(2)] if grouped[2] else digits), grouped[3]
    elif (parts := _DECIMAL.fullmatch(digits)) and (parts[1] or parts[3]):
        whole, fraction = parts[1], parts[3]
        if parts[2] == "," and (decimal == "." or not fraction):
            raise ValueError(f'"{text}" has a decimal comma. Write it with a point: {text.replace(",", ".")}.')
    else:
        return text
    return f"{sign.strip('+')}{whole.lstrip('0') or '0'}{'.' + fraction if fraction else ''}{exponent}{percent}"


_COMMA_SHOWN = re.compile(
    r"^ *[-+−]?(?:\d{1,3}(?:[. \xa0\u202f]\d{3})+,\d+|0,\d+|\d+,(?:\d\d?|\d{4,})|\d{4,},\d+)(?:[eE][-+]?\d+)?\s?%? *$",
    re.M,
)
_POINT_SHOWN = re.compile(
    r"^ *[-+−]?(?:\d{1,3}(?:,\d{3})+\.\d+|0\.\d+|\d+\.(?:\d\d?|\d{4,})|\d{4,}\.\d+)(?:[eE][-+]?\d+)?\s?%? *$", re.M
)


def decimal_mark(cells: Iterable[str], otherwise: str) -> str:
    """The mark that the cells show beyond doubt, as 0,5 does and 1,234 does not."""
    text = "\n".join(cells)
    comma = "," in text and _COMMA_SHOWN.search(text) is not None
    point = "." in text and _POINT_SHOWN.search(text) is not None
    return otherwise if comma == point else "," if comma else "."


_MONTHS = (
    "january januar jänner",
    "february februar",
    "march märz mrz",
    "april",
    "may mai",
    "june juni",
    "july juli",
    "august",
    "september",
    "october oktober",
    "november",
    "december dezember",
)
_TIME = re.compile(
    r"(?:t|,? (?:오전 |오후 )?)\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m)? ?(?:z|utc|gmt|[+-]\d\d(?::?\d\d)?)?$"
)
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? |\(?[월화수목금토일]요일\)?$|\([월화수목금토일]\)$")
_EXCEL_EPOCH = date(1899, 12, 30)


def parse_date(text: str) -> date:
    spelt = " ".join(unicodedata.normalize("NFKC", text).translate(_SIGNS).lower().split())
    spelt = _WEEKDAY.sub("", _TIME.sub("", spelt[:80])).strip(" .'")
    if re.fullmatch(r"[2-7][0-9]{4}(?:[.,][0-9]+)?", spelt):
        return _EXCEL_EPOCH + timedelta(int(spelt[:5]))
    days = set()
    for year, month, day in _readings(spelt):
        if len(year) in (2, 4) and len(month) <= 2 and len(day) <= 2:
            with suppress(ValueError):
                days.add(date(int(year) + (2000 if len(year) == 2 else 0), int(month), int(day)))
    if len(days) > 1:
        choices = " or ".join(day.isoformat() for day in sorted(days))
        raise ValueError(f'the date "{text}" is ambiguous. Write {choices}.')
    if not days:
        raise ValueError(f'"{text[:60]}" is not a date. Write year-month-day, as in 2025-03-31.')
    return days.pop()


def _readings(spelt: str) -> list[tuple[str, str, str]]:
    """Each year, month and day that the text may mean."""
    if match := re.fullmatch(r"(\d{4})(\d\d)(\d\d)", spelt) or re.fullmatch(r"(\d+) ?년 ?(\d+) ?월 ?(\d+) ?일?", spelt):
        return [(match[1], match[2], match[3])]
    if match := re.fullmatch(r"(\d+) ?([-./ ]) ?(\d+) ?\2 ?(\d+)", spelt):
        first, mark, second, third = match.groups()
        day_first, month_first, year_first = (third, second, first), (third, first, second), (first, second, third)
        if len(first) == 4:
            return [year_first]
        if mark == ".":  # nobody puts the month first between points
            return [day_first, year_first]
        return [day_first, month_first, year_first]
    parts = re.findall(r"\d+|[^\W\d]+", re.sub(r"(?<=\d)(?:st|nd|rd|th)\b( of\b)?", "", spelt))
    numbers = [part for part in parts if part.isdecimal()]
    if len(parts) != 3 or len(numbers) != 2:
        return []
    word = next(part for part in parts if not part.isdecimal())
    day, year = reversed(numbers) if len(numbers[0]) == 4 else numbers
    return [
        (year, str(month), day)
        for month, names in enumerate(_MONTHS, 1)
        if len(word) >= 3 and any(name.startswith(word) for name in names.split())
    ]
