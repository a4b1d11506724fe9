"""Which scale a sheet's ratings are on."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import combinations

from ....knowledge.messages import Title
from ..marks import Mark
from ..sheet import Column, Sheet
from ..vocabulary import folded, tokens, word_ranks
from .classes import class_titles, word_positions
from .scales import Scale

_CHANCES = (0, 0.1, 0.3, 0.5, 0.7)
_MANY = 24
"""Among so many ratings, a scale of five would usually show a 5."""
_RARE_CHANCES = (0, 0.0003, 0.003, 0.03, 0.3)


def fit_scales(sheets: Sequence[Sheet], keys: Sequence[str], *, is_fmea: bool = False) -> dict[str, Scale]:
    """A scale for each key. Keys are fitted together, since a sheet seldom uses the top of every scale."""
    columns = {key: [one for sheet in sheets for one in sheet.columns if one.meaning.key == key] for key in keys}
    marks = {key: _marks(key, group) for key, group in columns.items()}
    kinds = {key: _kind(key, columns[key], marks[key], is_fmea) for key in columns}
    stepped = [mark for key in columns if kinds[key] == "steps" for mark in marks[key]]
    worded = [mark for key in columns if kinds[key] == "words" for mark in marks[key]]
    spans = [(min(one.span), max(one.span)) for group in columns.values() for one in group if one.span]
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
    return [mark for column in columns for cell in column.cells if (mark := column.mark(cell, key))]


def _kind(key: str, columns: Sequence[Column], marks: Sequence[Mark], is_fmea: bool) -> str:
    """What most of the cells are. A stray cell of another kind is then named, and does not change the scale."""
    if unit := next((column.meaning.unit for column in columns if column.meaning.unit), ""):
        return unit
    if _runs_backwards(marks) and not any(column.meaning.span for column in columns):
        return "words"
    measured = "probability" if key == "likelihood" and not is_fmea else "steps"
    numbers = [mark for mark in marks if mark.number is not None]
    if 2 * len(numbers) < len(marks) and not any(_is_numbered(key, column) for column in columns):
        return "words" if not any(mark.form == "percent" for mark in numbers) or is_fmea else measured
    if measured == "probability" and 2 * sum(mark.form == "yearly" for mark in numbers) > len(numbers):
        return "frequency"
    if not numbers or _out_of(marks) or any(column.span for column in columns):
        return "steps"
    headings = " ".join(column.heading.text for column in columns)
    if measured == "probability" and re.search(
        r"(?i)per[ _](?:year|annum)|/ ?(?:yr|year|년)|annual freq|pro jahr", headings
    ):
        return "frequency"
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


def _is_numbered(key: str, column: Column) -> bool:
    """Another table's words fit on this column's steps, but its numbers would fit on no words."""
    return 2 * sum(mark.is_step for mark in _marks(key, [column])) > len(column.cells)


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
    columns = sorted(columns, key=lambda column: not (column.meaning.span or column.meaning.order))
    stated = next((column.span for column in columns if column.span), (1, top) if (top := _out_of(marks)) else None)
    own, numbers = ([mark.number for mark in group if mark.is_step and mark.number] for group in (marks, pooled))
    high = [number for number in numbers if number > 5]
    if stated:
        low, top = sorted(stated)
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
    if not stated and key == "consequence" and top == 5 and len(numbers) >= _MANY and set(numbers) == {1, 2, 3, 4}:
        remedy = f'--map "{columns[0].name}=consequence:1-4", and the like for the other ratings'
        scale.doubts.append(f"the scale is taken as 1 to 5, but no rating is above 4. If it ends there, add {remedy}.")
    if stated and stated[0] > stated[1]:
        scale.runs_down = True
        if not any(column.meaning.span for column in columns):
            legend = next(column.legend for column in columns if column.span)
            source = f"the legend at {legend.place}" if legend else "its heading"
            scale.doubts.append(f"{source} makes {low} the worst, so {low} is turned round to {top}.")
        return scale
    labelled = Counter(
        (mark.number, mark.word, mark.rank) for mark in marks if mark.word and mark.number in scale.steps
    )
    words = word_positions(marks, 5) if len(scale.steps) == 5 else {}
    words = words if max(words.values(), default=0) < 5 else {}
    for (number, word, rank), _ in reversed(labelled.most_common()):
        assert number is not None
        if len(word) <= 30 and word not in ("점", "등급"):
            scale.titles[int(number) - low] = Title(f"{number:g} {word}")
        if rank is not None:
            words[rank] = int(number) - low
    scale.words = words
    return scale


def _words(key: str, marks: Sequence[Mark], pooled: Sequence[Mark]) -> Scale:
    """Low, medium and high make a scale of three, or of four with one word above them."""
    words = word_positions(marks, 5)
    size, first = max(5, len(words)), 1
    plain = [mark.rank for mark in pooled if mark.rank and folded(mark.word) in word_ranks("degrees")]
    if all(folded(mark.word) in word_ranks("degrees") for mark in marks if mark.rank) and min(plain, default=0) >= 2:
        is_four = 4 in words.values() or any(folded(mark.word) in ("veryhigh", "vh") for mark in pooled)
        if 0 not in words.values() and size == 5:
            words, size, first = {rank: at - 1 for rank, at in words.items()}, 4 if is_four else 3, 2
    return Scale(key, "words", range(1, size + 1), class_titles(key, marks, words, size, first), words)


def _measured(key: str, kind: str, columns: Sequence[Column], marks: Sequence[Mark]) -> Scale:
    words = word_positions(marks, 5)
    words = words if len(words) <= 5 else {}
    scale = Scale(key, kind, titles=class_titles(key, marks, words, 5), words=words, starts=_CHANCES)
    if kind == "probability":
        plain = [mark.number for mark in marks if mark.number and mark.form == "plain"]
        is_named = any("%" in column.heading.text or column.meaning.unit for column in columns)
        is_headed = any("%" in column.heading.text for column in columns)
        is_only = is_headed or not any(mark.form == "percent" for mark in marks)  # a 3 among percentages is no 3%
        above = sum(number > 1 for number in plain)
        scale.is_percent = is_only and (2 * above > len(plain) or (is_headed and above > 0))
        scale.has_small_percentages = is_headed and 2 * above <= len(plain)
        if scale.is_percent and not is_named:
            scale.doubts.append(
                f"{max(plain):g} is read as {max(plain):g}%. If it is a score, give its scale with --map."
            )
        if is_headed and plain and not above:  # a spreadsheet saves 50% as 0.5
            scale.doubts.append(
                f"{max(plain):g} is read as {max(plain):.0%}. If it means {max(plain):g}%, write the % sign."
            )
    numbers = sorted(placed.number for mark in marks if (placed := scale.place(mark)) and placed.measure)
    is_rare = kind == "frequency" or (bool(numbers) and numbers[len(numbers) // 2] < 0.05)
    return replace(scale, starts=_RARE_CHANCES if is_rare else _CHANCES)
