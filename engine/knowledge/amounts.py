"""Money and time as people spell them: 2 million, £1.5bn, 1억 5천만원, 6 weeks, 2-5 million."""

import math
import re
from decimal import Decimal
from functools import cache
from itertools import pairwise

from ..values.frozen import frozen
from .located import Text
from .problems import Place
from .spellings import normalised, plain_number


@frozen
class Unit:
    multiple: float | None = None
    """Such as 1e6 for millions. None where none is named."""
    currency: str = ""
    """Its code, such as GBP. A bare $ is USD."""
    months: float | None = None
    """The months in one of a unit of time."""


@frozen
class Amount:
    number: float
    """With its multiple applied: 1.5e9 for £1.5bn, and 6 for 6 weeks."""
    unit: Unit = Unit()


def _by_word(meanings: dict[float, str]) -> dict[str, float]:
    return {word: meaning for meaning, words in meanings.items() for word in words.split(",")}


_DAY = 12 / 365.25
_TIMES = _by_word(
    {
        _DAY / 24: "h,hr,hrs,hour,hours,stunden,std,시간",
        _DAY: "d,day,days,calendar days,tag,tage,tagen,일,일간,日,天",
        _DAY * 7 / 5: "wd,working day,working days,work days,workdays,business days,arbeitstage,영업일",
        _DAY * 7: "w,wk,wks,week,weeks,woche,wochen,주,주일,주간,周,週",
        1: "mo,mos,mth,mths,month,months,monat,monate,monaten,개월,달,个月,ヶ月",
        12: "y,yr,yrs,year,years,jahr,jahre,jahren,년,年",
    }
)
_MULTIPLES = _by_word(
    {
        1e3: "k,thousand,thousands,tsd,tausend",
        1e5: "lakh,lakhs",
        1e6: "m,mn,mil,mill,mio,mln,million,millions,millionen",
        1e7: "crore,crores",
        1e9: "bn,bln,billion,billions,mrd,milliarde,milliarden",
    }
)
_OF_MONEY = {"t": 1e3, "mm": 1e6, "b": 1e9, "cr": 1e7}
"""Multiples only beside a currency, as in TEUR and $5MM."""
_SMALL = _by_word({10: "십,十", 100: "백,百", 1000: "천,千"})
_LARGE = _by_word({1e4: "만,万,萬", 1e8: "억,亿,億", 1e12: "조,兆"})
_CODES = "aed aud brl cad chf cny czk dkk eur gbp hkd inr jpy krw myr nok nzd pln qar sar sek sgd twd usd zar"
_CURRENCIES = {code: code.upper() for code in _CODES.split(" ")} | {
    word: code
    for code, words in {
        "USD": "$,us$,dollar,dollars,달러",
        "EUR": "€,euro,euros,유로",
        "GBP": "£,pound,pounds",
        "KRW": "₩,won,원",
        "JPY": "¥,yen,円,엔",
        "CNY": "rmb,yuan,元,위안",
        "INR": "₹,rs,rupees",
        "CHF": "fr,sfr",
        "AUD": "a$,au$",
        "CAD": "c$,ca$",
        "HKD": "hk$",
        "NZD": "nz$",
        "SGD": "s$",
        "BRL": "r$",
    }.items()
    for word in words.split(",")
}
_ROUGHLY = re.compile(r"^(?:[~≈]|approx(?:imately|\.)?|about|around|circa|ca?\.|약) ?| ?(?:정도|내외)$")
_BETWEEN = re.compile(r" ?(?:[-—~/;]|\bto\b|\bbis\b|\.\.+) ?")
_THOUSANDS = re.compile(r"(?<![0-9.,])'?000(?:[,']000)?'?s?(?![0-9])")
_LONGEST = 100


def parse_amount(text: str, decimal: str = ".") -> Amount | None:
    """None unless the whole text is one amount. `decimal` is the table's decimal mark, or "" if it shows none."""
    if len(text) > _LONGEST:
        return None
    spelt = _ROUGHLY.sub("", normalised(text).lower()).removesuffix(".-").removesuffix(",-")
    spelt, minus = re.subn(r"^([^\w.]{0,2}?|[a-z]{3} ?)-", r"\1", spelt.removeprefix("+"))
    tokens = _tokens(spelt)
    if not tokens or (unit := _unit([word for _, word in tokens if word])) is None:
        return None
    is_eastern = any(word in _SMALL or word in _LARGE for _, word in tokens)
    is_whole = bool(unit.currency) and unit.multiple is None  # money has no third decimal
    parts = [_number(digits, decimal, is_whole, is_eastern) if digits else word for digits, word in tokens]
    numbers = [part for part in parts if isinstance(part, Decimal)]
    if None in parts:
        return None
    if is_eastern:
        number = _eastern([part for part in parts if isinstance(part, Decimal) or part in _SMALL or part in _LARGE])
    elif len(numbers) == 1 and all(word in _CURRENCIES or unit.currency for word in parts[: parts.index(numbers[0])]):
        number = numbers[0] * Decimal(unit.multiple or 1)
    else:
        return None
    if number is None or not math.isfinite(number):
        return None
    return Amount(float(-number if minus else number), unit)


def parse_amounts(text: str, decimal: str = ".") -> tuple[Amount, ...]:
    """One amount, a low and a high, or three points. They rise, and share a unit that is written once."""
    if one := parse_amount(text, decimal):
        return (one,)
    parts = _BETWEEN.split(_ROUGHLY.sub("", normalised(text[: 3 * _LONGEST + 1]).lower()))
    amounts = [amount for part in parts if (amount := parse_amount(part, decimal))]
    currencies = {amount.unit.currency for amount in amounts} - {""}
    if len(amounts) != len(parts) or len(parts) not in (2, 3) or len(currencies) > 1:
        return ()
    last = amounts[-1]
    shared = []
    for amount in amounts:
        number, multiple, months = amount.number, amount.unit.multiple, amount.unit.months
        if multiple is None and last.unit.multiple and number * last.unit.multiple <= last.number:
            number, multiple = float(Decimal(repr(number)) * Decimal(last.unit.multiple)), last.unit.multiple
        elif multiple is None and last.unit.multiple and number < 1000:  # 500-2m may start at 500 or at 500k
            return ()
        if months and last.unit.months:
            number *= months / last.unit.months
        elif months:
            return ()
        shared.append(
            Amount(number, Unit(multiple or (last.unit.multiple and 1), "".join(currencies), last.unit.months))
        )
    return tuple(shared) if all(low.number <= high.number for low, high in pairwise(shared)) else ()


def heading_unit(heading: str) -> Unit:
    """The unit that a column's heading names: Cost (£m), Cost $'000, Delay in weeks, 공사비(백만원)."""
    spelt = _THOUSANDS.sub(
        lambda zeros: " k " if zeros[0].count("0") == 3 else " m ", normalised(heading[:200]).lower()
    )
    # A short word, such as m or d, is a unit only alone in brackets, after "in", or beside a surer one.
    alone = re.findall(r"(?:[(\[] ?(?:단위 ?: ?)?|\bin )([^\W\d_]+)\.? ?(?:[)\]]|$)", spelt)
    words: list[str] = []
    for word in re.findall(r"(?:work(?:ing)?|business) days|(?:[^\W\d_]|[$€£₩¥₹])+", spelt):
        found = [word for _, word in _tokens(word)]
        unit = _unit(found)
        is_sure = unit and (unit.currency or (len(found) == 1 and len(word) > 3) or word == "k")
        if found and unit and (is_sure or word in alone or (words and word not in _TIMES)):
            words += found
    money, time = (_unit([word for word in words if (word in _TIMES) == is_time]) for is_time in (False, True))
    return money if money and money != Unit() else time or Unit()


@cache
def _token() -> re.Pattern[str]:
    """Compiled when it is first needed, which in most runs is never."""
    words = sorted({*_TIMES, *_MULTIPLES, *_OF_MONEY, *_SMALL, *_LARGE, *_CURRENCIES}, key=lambda word: -len(word))
    return re.compile(
        r" ?(?:(\.?[0-9](?:[0-9]|[.,](?=[0-9])|[ '](?=[0-9]{3}(?![0-9])))*(?:e[+-]?[0-9]{1,3})?)"
        rf"|({'|'.join(map(re.escape, words))})(?:\.(?![0-9]))?)"
    )


def _tokens(spelt: str) -> list[tuple[str, str]]:
    """Each a number's digits or a known word. Empty if there is anything else."""
    tokens, at = [], 0
    while match := _token().match(spelt, at):
        tokens.append((match[1] or "", match[2] or ""))
        at = match.end()
    return tokens if at == len(spelt) else []


def _unit(words: list[str]) -> Unit | None:
    """None if the words make no one unit, as "km" does not."""
    currencies = {_CURRENCIES[word] for word in words if word in _CURRENCIES}
    if "$" in words and len(currencies) > 1:  # as in AUD $5
        currencies.remove("USD")
    times = [_TIMES[word] for word in words if word in _TIMES]
    multiples = [(_MULTIPLES | _OF_MONEY)[word] for word in words if word in _MULTIPLES or word in _OF_MONEY]
    if eastern := [word for word in words if word in _SMALL or word in _LARGE]:
        first = next((at for at, word in enumerate(eastern) if word in _LARGE), 0)
        multiples.append(math.prod((_SMALL | _LARGE)[word] for word in eastern[max(first - 1, 0) : first + 1]))
    if len(currencies) + len(times) > 1 or len(multiples) + len(times) > 1:
        return None
    if not currencies and any(word in _OF_MONEY for word in words):
        return None
    return Unit(multiples[0] if multiples else None, "".join(currencies), times[0] if times else None)


def _number(digits: str, decimal: str, is_whole: bool, is_eastern: bool) -> Decimal | None:
    if either := re.fullmatch(r"([1-9][0-9]{0,2})([.,])([0-9]{3})", digits):
        decimal = "." if is_eastern else decimal
        if is_whole or (decimal and either[2] != decimal):
            return Decimal(either[1] + either[3])
        return Decimal(f"{either[1]}.{either[3]}") if decimal else None
    try:
        return Decimal(plain_number(Text(digits, Place("", 0), "")))
    except (ValueError, ArithmeticError):
        return None


def _eastern(parts: list[Decimal | str | None]) -> Decimal | None:
    """Numerals that count in ten thousands. 1억 5천 is refused: it says 100,005,000 and is said for 150 million."""
    total, group, pending, last = Decimal(0), Decimal(0), None, math.inf
    for part in parts:
        if not isinstance(part, str):
            if pending is not None:
                return None
            pending = part
        elif part in _SMALL:
            group, pending = group + (1 if pending is None else pending) * Decimal(_SMALL[part]), None
        elif _LARGE[part] < last:
            count = group + pending if pending is not None else group or 1
            total, group, pending, last = total + count * Decimal(_LARGE[part]), Decimal(0), None, _LARGE[part]
        else:
            return None
    rest = group + (pending or 0)
    return None if rest and 1e4 < last < math.inf else total + rest
