"""The scale that a sheet's ratings are on, and each rating's place on it."""

import math
import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations

from ...knowledge.messages import Title
from .columns import Column
from .marks import Mark, read_mark
from .vocabulary import folded, ranks, tokens

DEGREES = {
    1: Title("Very low", "매우 낮음"),
    2: Title("Low", "낮음"),
    3: Title("Medium", "보통"),
    4: Title("High", "높음"),
    5: Title("Very high", "매우 높음"),
}
_LADDERS = {
    "likelihood": ("Rare", "Unlikely", "Possible", "Likely", "Almost certain"),
    "consequence": ("Insignificant", "Minor", "Moderate", "Major", "Catastrophic"),
}
_UNIT = re.compile(r"(?i)[$€£₩¥]|(?<![a-z])(?:usd|eur|gbp|krw|chf|days?|weeks?|months?)(?![a-z])|\((?:\w*원|일|개월)\)")
_CHANCES = (0, 0.1, 0.3, 0.5, 0.7)
_RARE_CHANCES = (0, 0.0003, 0.003, 0.03, 0.3)


@dataclass(frozen=True)
class Placed:
    """A rating on its scale."""

    position: int
    """Of its class, from 0."""
    number: float
    """What a stated score would multiply."""
    measure: float | str | None = None
    """The probability, frequency or amount, where the cell gives one."""


@dataclass
class Scale:
    key: str
    kind: str
    """steps, words, probability, frequency or amount."""
    steps: range = range(1, 6)
    titles: dict[int, Title] = field(default_factory=dict)
    """By position."""
    words: Mapping[float, int] = field(default_factory=dict)
    """The position of each word's rank."""
    starts: Sequence[float] = ()
    is_percent: bool = False
    """Plain numbers are percentages."""
    is_stated: bool = False
    runs_down: bool = False
    """The sheet's 1 is the worst."""
    doubts: list[str] = field(default_factory=list)
    """Where the cells allow another reading."""

    def __str__(self) -> str:
        if self.kind == "steps":
            return f"{self.steps[0]} to {self.steps[-1]}"
        if self.kind == "words":
            return " < ".join(str(self.titles[at]) for at in range(len(self.steps)))
        names = {"probability": "probabilities", "frequency": "frequencies per year", "amount": "amounts"}
        return "percentages" if self.is_percent else names[self.kind]

    def place(self, mark: Mark | None) -> Placed | None:
        """None if the mark is not on this scale."""
        if mark is None:
            return None
        if mark.rank in self.words and (self.kind != "steps" or mark.number is None):
            assert mark.rank is not None
            return Placed(self.words[mark.rank], self.steps[self.words[mark.rank]])
        number = mark.number
        if number is None or number < 0 or self.kind == "words":
            return None
        if self.kind == "steps":
            if mark.out_of == self.steps[-1]:
                number = round(number * mark.out_of)
            elif mark.form != "plain":
                return None
            number = self.steps[0] + self.steps[-1] - number if self.runs_down else number
            is_on = self.steps[0] <= number <= self.steps[-1]
            return Placed(math.ceil(number) - self.steps[0], number) if is_on else None
        if self.is_percent and mark.form == "plain":
            if 0 < number < 1 and not self.is_stated:  # half a per cent, or a half?
                return None
            number = float(f"{number / 100:.15g}")
        if mark.word or (self.kind == "probability" and (number > 1 or mark.form in ("money", "yearly"))):
            return None
        level = -math.expm1(-number) if self.kind == "frequency" else number
        measure = "uniform({:g}, {:g})".format(*mark.bounds) if mark.bounds else number
        return Placed(bisect_right(self.starts, level * (1 + 1e-12)) - 1, number, measure)


def fit_scales(columns: Mapping[str, Sequence[Column]], *, is_fmea: bool = False) -> dict[str, Scale]:
    """A scale for each key. Keys are fitted together, since a sheet seldom uses the top of every scale."""
    marks = {key: _marks(key, group) for key, group in columns.items()}
    kinds = {key: _kind(key, columns[key], marks[key], is_fmea) for key in columns}
    stepped = [mark for key in columns if kinds[key] == "steps" for mark in marks[key]]
    worded = [mark for key in columns if kinds[key] == "words" for mark in marks[key]]
    spans = [column.span for group in columns.values() for column in group if column.span]
    scales = {}
    for key, kind in kinds.items():
        if kind == "steps":
            scales[key] = _steps(key, columns[key], marks[key], stepped, spans, is_fmea)
        elif kind == "words":
            scales[key] = _words(key, marks[key], worded)
        else:
            scales[key] = _measured(key, kind, columns[key], marks[key])
        if key == "detection" and any(mark.number is None for mark in marks[key]):
            scales[key].doubts.append("a word is read as the chance of detecting, so a high one is the best rating.")
    return scales


def _marks(key: str, columns: Iterable[Column]) -> list[Mark]:
    return [mark for column in columns for cell in column.cells if (mark := read_mark(cell, key, column.decimal))]


def _kind(key: str, columns: Sequence[Column], marks: Sequence[Mark], is_fmea: bool) -> str:
    """What most of the cells are. A stray cell of another kind is then named, and does not change the scale."""
    if unit := next((column.unit for column in columns if column.unit), ""):
        return unit
    if _runs_backwards(marks):
        return "words"
    measured = "steps" if is_fmea else "probability" if key == "likelihood" else "amount"
    numbers = [mark for mark in marks if mark.number is not None]
    if 2 * len(numbers) < len(marks):
        return "words" if not any(mark.form == "percent" for mark in numbers) or is_fmea else measured
    if measured == "probability" and 2 * sum(mark.form == "yearly" for mark in numbers) > len(numbers):
        return "frequency"
    if not numbers or _out_of(marks) or any(column.span for column in columns):
        return "steps"
    headings = " ".join(column.heading for column in columns)
    if measured == "probability" and re.search(
        r"(?i)per[ _](?:year|annum)|/ ?(?:yr|year|년)|annual freq|pro jahr", headings
    ):
        return "frequency"
    if measured == "amount" and _UNIT.search(headings):
        return measured
    steps = sum(mark.is_step and mark.number != 1 for mark in numbers)
    others = sum(not mark.is_step and mark.number != 0 for mark in numbers)
    large = sum(mark.form == "plain" and 10 < (mark.number or 0) <= 100 for mark in numbers)
    are_percentages = measured == "probability" and large >= max(2, len(numbers) / 4)
    if steps >= others and "%" not in headings and not are_percentages:
        return "steps"
    is_rate = {"frequency", "freq", "häufigkeit"} & set(tokens(headings)) and all(
        one.form == "plain" for one in numbers
    )
    return "frequency" if measured == "probability" and is_rate and "%" not in headings else measured


def _runs_backwards(marks: Sequence[Mark]) -> bool:
    """As in "1 - Catastrophic, 4 - Negligible": then the words count, and the numbers do not."""
    pairs = {(mark.number, mark.rank) for mark in marks if mark.number is not None and mark.rank is not None}
    slopes = [(a - c) * (b - d) for (a, b), (c, d) in combinations(pairs, 2)]
    return sum(slope < 0 for slope in slopes) > sum(slope > 0 for slope in slopes)


def _out_of(marks: Sequence[Mark]) -> int:
    """The top of the scale, where every rating is written as 3/5."""
    tops = {mark.out_of for mark in marks}
    return tops.pop() if len(tops) == 1 and tops <= {3, 4, 5, 10} else 0


def _steps(
    key: str,
    columns: Sequence[Column],
    marks: Sequence[Mark],
    pooled: Sequence[Mark],
    spans: Sequence[tuple[int, int]],
    is_fmea: bool,
) -> Scale:
    stated = next((column.span for column in columns if column.span), (1, top) if (top := _out_of(marks)) else None)
    own, numbers = ([mark.number for mark in group if mark.is_step and mark.number] for group in (marks, pooled))
    high = [number for number in numbers if number > 5]
    if stated:
        low, top = stated
    elif len(set(spans)) == 1 and max(own, default=0) <= spans[0][1]:
        low, top = spans[0]
    elif high and (is_fmea or len(high) >= 3 or 10 * len(high) > len(numbers)):  # one 7 among many is a slip
        is_shorter = len(own) >= 10 and max(own) <= 5 and not is_fmea
        low, top = 1, 5 if is_shorter else 6 if max(high) == 6 and not is_fmea else 10
    else:
        is_five = any(mark.word and mark.number != round((mark.rank or 0) - 1) for mark in pooled if mark.rank)
        low, top = 1, 3 if max(numbers, default=5) <= 3 and not is_five and not is_fmea else 5
    scale = Scale(key, "steps", range(low, top + 1), is_stated=bool(stated))
    if not stated and not is_fmea and top > 5 and len(high) == 1 and high[0] in own:
        scale.doubts.append(f"one rating of {high[0]:g} makes the scale 1 to {top}. If it is a slip, mend it.")
    if any(column.runs_down for column in columns):
        scale.runs_down = True
        scale.doubts.append(f"its heading makes {low} the worst, so the ratings are turned round: {low} is now {top}.")
        return scale
    labelled = Counter(
        (mark.number, mark.word, mark.rank) for mark in marks if mark.word and mark.number in scale.steps
    )
    words = _positions(marks, 5) if len(scale.steps) == 5 else {}
    words = words if max(words.values(), default=0) < 5 else {}
    for (number, word, rank), _ in reversed(labelled.most_common()):
        assert number is not None
        if len(word) <= 30 and word not in ("점", "등급"):
            scale.titles[int(number) - low] = Title(f"{number:g} {word}")
        if rank is not None:
            words[rank] = int(number) - low
    scale.words = words
    return scale


def _positions(marks: Iterable[Mark], size: int) -> dict[float, int]:
    """Each word at its usual place of five, moved aside where two would share one. More words make more places."""
    used = sorted({mark.rank for mark in marks if mark.rank is not None})
    places: list[int] = []
    for rank in used:
        places.append(max(min(int(rank + 0.5), size) - 1, places[-1] + 1 if places else 0))
    last = max(size, len(used))
    return {rank: min(place, last - len(used) + at) for at, (rank, place) in enumerate(zip(used, places, strict=True))}


def _titles(key: str, marks: Sequence[Mark], words: Mapping[float, int], size: int, first: int = 1) -> dict[int, Title]:
    """The sheet's own word for each class, or else a word of the same sort."""
    titles = {}
    for (rank, word), _ in reversed(Counter((mark.rank, mark.word) for mark in marks).most_common()):
        if rank is not None and rank in words:
            titles[words[rank]] = word_title(word, rank)
    taken = {title.in_language(language) for title in titles.values() for language in ("en", "ko")}
    ladder = _LADDERS.get(key, ()) if taken & set(_LADDERS.get(key, ())) - {"Moderate"} else ()
    for at in range(size):
        spare = DEGREES.get(at + first) if key != "detection" else None  # whose words run the other way
        spare = Title(ladder[at + first - 1], spare.ko) if spare and ladder else spare
        titles.setdefault(at, spare if spare and not {spare.en, spare.ko} & taken else Title(f"({at + 1})"))
    return titles


def word_title(word: str, rank: float) -> Title:
    """A plain degree is given in both languages, and an initial, such as H, is spelt out."""
    plain = DEGREES.get(int(rank)) if rank == int(rank) else None
    if plain and (folded(word) == folded(plain.en) or (word.isascii() and len(word) < 3)):
        return plain
    if plain and ranks("degrees").get(folded(word)) == rank and re.fullmatch("[가-힣 ]+", word):
        return Title(plain.en, word)
    return Title(word.capitalize())


def _words(key: str, marks: Sequence[Mark], pooled: Sequence[Mark]) -> Scale:
    """Low, medium and high make a scale of three, or of four with one word above them."""
    words = _positions(marks, 5)
    size, first = max(5, len(words)), 1
    plain = [mark.rank for mark in pooled if mark.rank and folded(mark.word) in ranks("degrees")]
    if all(folded(mark.word) in ranks("degrees") for mark in marks if mark.rank) and min(plain, default=0) >= 2:
        is_four = 4 in words.values() or any(folded(mark.word) in ("veryhigh", "vh") for mark in pooled)
        if 0 not in words.values() and size == 5:
            words, size, first = {rank: at - 1 for rank, at in words.items()}, 4 if is_four else 3, 2
    return Scale(key, "words", range(1, size + 1), _titles(key, marks, words, size, first), words)


def _measured(key: str, kind: str, columns: Sequence[Column], marks: Sequence[Mark]) -> Scale:
    words = _positions(marks, 5)
    words = words if len(words) <= 5 else {}
    scale = Scale(key, kind, titles=_titles(key, marks, words, 5), words=words, starts=_CHANCES)
    if kind == "probability":
        plain = [mark.number for mark in marks if mark.number and mark.form == "plain"]
        is_named = any("%" in column.heading or column.unit for column in columns)
        is_only = is_named or not any(mark.form == "percent" for mark in marks)  # a 3 among percentages is no 3%
        is_headed = any("%" in column.heading for column in columns)
        above = sum(number > 1 for number in plain)
        scale.is_percent = is_only and (2 * above > len(plain) or (is_headed and above > 0))
        scale.is_stated = is_headed and 2 * above <= len(plain)  # so many small ones are small percentages
        if is_headed and plain and not above:  # a spreadsheet saves 50% as 0.5
            scale.doubts.append(
                f"{max(plain):g} is read as {max(plain):.0%}. If it means {max(plain):g}%, write the % sign."
            )
    numbers = sorted(placed.number for mark in marks if (placed := scale.place(mark)) and placed.measure)
    if kind != "amount":
        is_rare = kind == "frequency" or (bool(numbers) and numbers[len(numbers) // 2] < 0.05)
        return replace(scale, starts=_RARE_CHANCES if is_rare else _CHANCES)
    top = max(numbers, default=1)
    if top <= 1:
        return replace(scale, starts=(0, 0.1, 0.2, 0.4, 0.8))
    if top <= 100:
        step = math.ceil(top / 5)
        return replace(scale, starts=tuple(step * at for at in range(5)))
    highest = math.floor(math.log10(top))
    return replace(scale, starts=(0, *(float(f"1e{highest - down}") for down in (3, 2, 1, 0))))
