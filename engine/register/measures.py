"""The time, money and length in a stated unit, and how a formula carries them to its result.

A result is a sum or a choice of terms, and a term is a product of stated units and plain numbers. Whatever cannot be
put in that form, such as the root of a time, has no terms, and so is never doubted.
"""

import ast
import math
import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple, TypeAlias

from ..knowledge.amounts import Unit, heading_unit, parse_amount
from ..knowledge.messages import Title
from ..knowledge.spellings import normalised
from ..values import distributions
from ..values.units import conversion, is_unit

DAY = 1 / 365.25
_YEARS = {
    word: years
    for years, words in {
        1.0: "year yr annum a 년 연",
        1 / 12: "월",
        DAY / 3: "shift shifts",
        DAY / 1440: "min mins minute minutes 분",
        DAY / 86400: "s sec secs second seconds 초",
    }.items()
    for word in words.split()
}
"""The commonest time, and those that no amount is spelt with."""
_ADVERBS = {"annual": "year", "annually": "year", "yearly": "year", "monthly": "month", "weekly": "week"}
_ADVERBS |= {"daily": "day", "hourly": "hour", "연간": "year", "월간": "month"}
_ADVERB = re.compile(rf"\b({'|'.join(_ADVERBS)})\b")
_PER = re.compile(r"\bper\b|/")
_PHYSICAL = re.compile(r"[ck]?m\^?[23]|l|lit(?:re|er)s?|kg|t|tonnes?|[km]?[nwj]")
_LENGTH = re.compile(r"(\d+(?:,\d{3})*)? ?(k?m|[cm]m|(?:kilo)?met(?:re|er)s?|miles?|ft|feet)\^?([23])?")
_METRES = {"mi": 1609.344, "ki": 1000.0}
"""Those that `conversion` lacks, by their first letters."""
_INVERSE = re.compile(r"([^\W\d]+)\^?[-−]1\b")
_SHAPES = ("error_factor", "sigma", "shape", "alpha", "beta", "kappa", "rate")
_MOST_TERMS, _MOST_FACTORS = 32, 10


class Measure(NamedTuple):
    """The powers of time, money and length in a unit, and their sizes in years, in the currency and in metres."""

    time: int = 0
    years: float = 1.0
    money: int = 0
    worth: float = 1.0
    pers: int = 0
    """How many times it is per some time: 1 for days per year, though its power of time is 0."""
    is_physical: bool = False
    """Whether it is so many metres, litres or the like."""
    is_per_physical: bool = False
    length: int = 0
    metres: float = 1.0

    @property
    def rate(self) -> int:
        """1 for something per a time, and -1 for the duration that cancels it."""
        return self.pers or -self.time


class Stated(NamedTuple):
    name: str
    unit: Title
    measure: Measure
    power: int = 1
    is_expected: bool = False
    """Whether it is a model's yearly mean, which holds a frequency already."""
    is_amount: bool = False
    """Whether it is what such a mean counts."""


class Term(NamedTuple):
    stated: tuple[Stated, ...] = ()
    numbers: tuple[float, ...] = ()
    """The factors that have no unit. NaN is one whose value is not worked out."""
    lengths: tuple[Stated, ...] = ()
    """Factors that are just lengths. They matter only beside a stated unit, so a formula of depths is never doubted."""

    @property
    def time(self) -> int:
        return sum(one.measure.time * one.power for one in self.stated)

    @property
    def years(self) -> float:
        return math.prod(one.measure.years**one.power for one in self.stated)

    @property
    def money(self) -> int:
        return sum(one.measure.money * one.power for one in self.stated)

    @property
    def worth(self) -> float:
        return math.prod(one.measure.worth**one.power for one in self.stated)

    @property
    def with_length(self) -> list[Stated]:
        return [one for one in (*self.stated, *self.lengths) if one.measure.length]

    @property
    def length(self) -> int:
        return sum(one.measure.length * one.power for one in self.with_length)

    @property
    def metres(self) -> float:
        return math.prod(one.measure.metres**one.power for one in self.with_length)

    @property
    def rate(self) -> int:
        return sum(one.measure.rate * one.power for one in self.stated if not one.is_amount)

    @property
    def is_flow(self) -> bool:
        """A speed or an inflow is no rate of events or of loss: a formula can only be fitted to it."""
        flows = any(one.measure.is_physical and one.power > 0 for one in self.stated)
        return flows and not any(one.measure.is_per_physical > one.measure.is_physical for one in self.stated)

    @property
    def inverse(self) -> "Term":
        stated, lengths = (
            tuple(one._replace(power=-one.power) for one in part) for part in (self.stated, self.lengths)
        )
        return Term(stated, tuple(1 / number if number else math.nan for number in self.numbers), lengths)


Terms: TypeAlias = tuple[Term, ...]
BARE: Terms = (Term(),)
_SOME_NUMBER: Terms = (Term((), (math.nan,)),)


@lru_cache(maxsize=2_000)
def measure_of(unit: str) -> Measure | None:
    """None if the unit has neither time nor money in it, nor is per some length."""
    spelt = _INVERSE.sub(r"/\1", normalised(unit[:100]).lower().replace("_", " "))
    if adverb := _ADVERB.search(spelt):
        spelt = _ADVERB.sub("", spelt) + ("" if _PER.search(spelt) else f"/{_ADVERBS[adverb[1]]}")
    spelt = re.sub(r"^(\S+?) ?당 ?(.*)", r"\2/\1", spelt)
    top, *bottoms = (part.strip() for part in _PER.split(spelt))
    found = _part(top)
    for bottom in bottoms:
        parts, words = [_part(bottom)], re.split(r"[·*()-]+|(?<!\d)\s+", bottom)
        if any(map(length_of, words)):  # as in "million vehicle-km", which is no money
            parts = [part for word in words if not (part := length_of(word) or _part(word)).money]
        elif parts == [Measure()] and not re.match(r"\d|thousand|million|billion", bottom):  # as in door·year
            parts = [_part(word) for word in re.split(r"[\s·*()-]+", bottom)]
        for part in parts:
            found = found._replace(
                time=found.time - part.time,
                years=found.years / part.years,
                money=found.money - part.money,
                worth=found.worth / part.worth,
                pers=found.pers + part.time,
                is_per_physical=found.is_per_physical or part.is_physical,
                length=found.length - part.length,
                metres=found.metres / part.metres,
            )
    is_per_length = found.is_per_physical and not found.is_physical
    return found if found.money or found.time or found.pers or is_per_length else None


def length_of(unit: str) -> Measure | None:
    """If it is a length or a power of one, such as `km`, `100 m` or `m³`."""
    if not (found := _LENGTH.fullmatch(normalised(unit).strip().lower())):
        return None
    count, size = float((found[1] or "1").replace(",", "")), conversion(found[2], "m") or _METRES[found[2][:2]]
    power = int(found[3] or 1)
    return Measure(is_physical=True, length=power, metres=count * size**power) if 0 < count < 1e9 else None


def _part(text: str) -> Measure:
    if text in _YEARS:
        return Measure(1, _YEARS[text])
    if not text[:1].isdigit() and (length := length_of(text)):  # "100 m" may be money
        return length
    if is_unit(text) or _PHYSICAL.fullmatch(text):
        return Measure(is_physical=True)
    if not any(letter.isalpha() or letter in "$€£₩¥₹" for letter in text):
        return Measure()
    if amount := parse_amount(text if text[0].isdigit() else f"1 {text}"):
        number, unit = amount.number, amount.unit
    else:  # among other words, as in "days of closure"; but a million vehicles are no money
        unit = Unit() if re.search("[1-9]", text.partition("(")[0]) else heading_unit(f"({text})")
        number, unit = unit.multiple or 1, unit if unit.currency or unit.months else Unit()
    if number <= 0 or unit == Unit():
        return Measure()
    return Measure(1, number * unit.months / 12) if unit.months else Measure(money=1, worth=number)


def times(left: Terms, right: Terms) -> Terms:
    pairs = islice(product(left, right), _MOST_TERMS)
    terms = (
        Term(a.stated + b.stated, (a.numbers + b.numbers)[-_MOST_FACTORS:], (a.lengths + b.lengths)[-_MOST_FACTORS:])
        for a, b in pairs
    )
    return tuple(term for term in terms if len(term.stated) <= _MOST_FACTORS)


def either(choices: Iterable[Terms]) -> Terms:
    """Of a sum or a choice. A plain number beside one with a unit is taken to be in that unit."""
    terms = [term for terms in choices for term in terms]
    if stated := dict.fromkeys(term for term in terms if term.stated):
        return tuple(islice(stated, _MOST_TERMS))
    return (max(terms, key=lambda term: math.prod(term.numbers)),) if terms else ()


def terms_of(node: ast.expr, read: Mapping[str, Terms]) -> Terms:
    """`read` has the terms of each name that was read. One in a branch that was not taken has none."""
    match node:
        case ast.Name(id=name):
            return read.get(name, ())
        case ast.Constant(value=float(number) | int(number)):
            return (Term((), (abs(number),)),)
        case ast.BinOp():
            return _of_chain(node, read)
        case ast.UnaryOp(op=ast.USub() | ast.UAdd()):
            return terms_of(node.operand, read)
        case ast.IfExp():
            return either(terms_of(branch, read) for branch in (node.body, node.orelse))
        case ast.Call(func=ast.Name(id=name)):
            return _of_call(name, node, read)
    return BARE


def _of_chain(node: ast.expr, read: Mapping[str, Terms]) -> Terms:
    steps = []
    while isinstance(node, ast.BinOp):
        steps.append(node)
        node = node.left
    left = terms_of(node, read)
    for step in reversed(steps):
        right = terms_of(step.right, read)
        match step.op:
            case ast.Mult():
                left = times(left, right)
            case ast.Div():
                left = times(left, (right[0].inverse,)) if len({(one.years, one.worth) for one in right}) == 1 else ()
            case ast.Pow():
                left = _raised(left, step.right)
            case ast.Add() if (Term((), (1,)),) in (left, right):  # in 1 + inflation, a rate is one year's growth
                left = either([tuple(term for term in (*left, *right) if term.rate <= 0)])
            case _:
                left = either([left, right]) if left and right else either([with_unit(left), with_unit(right)])
    return left


def _raised(base: Terms, exponent: ast.expr) -> Terms:
    if not base or base[0].stated:
        return ()
    try:
        return (Term((), (math.pow(math.prod(base[0].numbers), ast.literal_eval(exponent)),)),)
    except (ValueError, TypeError, OverflowError):
        return _SOME_NUMBER


def _of_call(name: str, node: ast.Call, read: Mapping[str, Terms]) -> Terms:
    if name in ("lookup", "steps"):
        return either(terms_of(part, read) for part in node.args[2::2])
    parts = [terms_of(part, read) for part in (*node.args, *(k.value for k in node.keywords if k.arg not in _SHAPES))]
    if name in ("min", "max", "abs", "independent") or name in distributions.NAMES:
        return either(parts) if parts else _SOME_NUMBER
    found = either(parts)
    if all(parts) and not with_unit(found):
        return _SOME_NUMBER
    if name == "exp":  # 1 - exp(-x) is about x; a plain number beside a rate there is its duration
        return tuple(term for term in with_unit(found) if not term.time or (term.rate == 1 and not term.numbers))
    return ()


def with_unit(terms: Terms) -> Terms:
    return tuple(term for term in terms if term.stated)
