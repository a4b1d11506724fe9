"""What a column's heading says: the key that it names, its stage, its scale and its unit."""

import re
from collections.abc import Iterator, Sequence
from enum import IntEnum
from functools import cache, lru_cache

from ...knowledge.amounts import Unit, heading_unit
from ...values.frozen import frozen
from .marks import leading_rank
from .meanings import FACTORS, MATRIX_FACTORS, POINTS, RESULTS, TEXTS
from .vocabulary import column_names, folded, has_phrase, phrases, respelt, tokens, word_ranks

NAMED = ("id", *TEXTS, *FACTORS, *RESULTS)
STAGE_WORDS = ("after", "target", "before", "past", "now")
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_SPAN = re.compile(r"(?<![\d.])([01]) ?(?:[-–~_]|to|bis|\.\.+) ?(\d\d?)(?![\d.%])")
_ENDS = re.compile(r"(?<![\d.-])(\d\d?)(?: ?[=:(] ?| [-–] )([^\W\d][^\d,;/()\[\]]*)")
_WORDED_ENDS = re.compile(r"(?<![\d.-])(\d\d?) (?:is |being |for )?([^\W\d][^\d,;/()\[\]]*)")
_SCRIPTS = re.compile(r"[\u1100-\uffff][\u1100-\uffff ]*|[^\u1100-\uffff]+")
_LONGEST = 300


class Naming(IntEnum):
    """How surely a heading names a key."""

    MENTION = 1
    INITIAL = 2
    GROUP = 3
    USUAL = 4


@frozen
class Heading:
    text: str
    group: str
    """The heading that it shares with its neighbours."""
    name: str
    """The text without the words of its stage."""
    stage: str
    """One of STAGE_WORDS, or empty."""
    span: tuple[int, int] | None
    """The mildest rating and the worst."""
    unit: Unit
    parts: frozenset[str]
    """The sides of a consequence that it speaks of, such as cost or safety."""
    point: str

    def says(self, name: str) -> bool:
        """Whether it, or its group, has a phrase of this list of the vocabulary."""
        return has_phrase(f"{self.text} {self.group}", name)

    @property
    def is_spending(self) -> bool:
        """Whether it is money spent on a risk, as "Cost of measures" is, and so no consequence."""
        is_on_actions = has_phrase(self.name, "money") and has_phrase(self.name, "mentions.actions")
        return is_on_actions or self.says("reserves")

    def naming(self, key: str) -> Naming | None:
        return _naming(self.name if key in (*FACTORS, *RESULTS) else self.text, self.group, key)[0]

    def usualness(self, key: str) -> int:
        """Greater for a name that the vocabulary lists earlier. It only settles ties."""
        return -_naming(self.name if key in (*FACTORS, *RESULTS) else self.text, self.group, key)[1]


@lru_cache(maxsize=4096)
def read_heading(text: str, group: str = "") -> Heading:
    text = re.sub(r"(?<=\w) ?#$", " no", text)
    text, group = respelt(text[:_LONGEST]), respelt(group[:_LONGEST])
    stage, name = _staged(re.sub(r"(?<=[^\W\d])[._ ]?[12]$|['′]$", "", text))
    stage = stage or _staged(group)[0]
    words = tokens(f"{text} {group}")
    parts = frozenset(part for part in phrases("parts") if part in words or (not part.isascii() and part in text))
    point = next((one for one in ("likely", *POINTS) if has_phrase(text, one)), "")
    units = (heading_unit(one) for one in (text, *(f"({word})" for word in tokens(text)[1:][-1:] if word[1:]), group))
    unit = next((one for one in units if one != heading_unit("")), heading_unit(""))
    return Heading(text, group, name, stage, _span(f"{text} {group}"), unit, parts, point)


def _span(text: str) -> tuple[int, int] | None:
    """As "Impact (1-5)" states it, or "Impact (1 = high, 5 = low)", which makes 1 the worst."""
    worded = [pair for pair in _WORDED_ENDS.findall(text) if any(leading_rank(pair[1], key) for key in MATRIX_FACTORS)]
    ends = dict(sorted((int(number), word) for number, word in (*worded, *_ENDS.findall(text))))
    if match := _SPAN.search(text) or _SPAN.search(" ".join(_BRACKETS.sub(" ", text).split())):
        low, top = int(match[1]), int(match[2])
    elif len(ends) > 1 and min(ends) == 1:
        low, top = 1, max(ends)
    else:
        return None
    for key in MATRIX_FACTORS:
        ranked = [rank for word in ends.values() if (rank := leading_rank(word, key)) is not None]
        if len(ranked) > 1 and ranked[0] > ranked[-1] and not _mentions(text, "detection"):
            return (top, low) if 2 < top <= 20 else None
    return (low, top) if 2 < top <= 20 else None


@cache
def _stage_patterns() -> list[tuple[str, re.Pattern[str]]]:
    """The longest phrase first, so that "before new controls" is not taken for "new"."""
    found = sorted(((one, stage) for stage in STAGE_WORDS for one in phrases(stage)), key=lambda pair: -len(pair[0]))
    edges = {True: r"\b{}(?:\b|(?=risiko))", False: "{}"}
    return [(stage, re.compile(edges[phrase.isascii()].format(phrase.replace(" ", " ?")))) for phrase, stage in found]


def _staged(text: str) -> tuple[str, str]:
    spaced = " ".join(tokens(text))
    found = [(stage, pattern) for stage, pattern in _stage_patterns() if pattern.search(spaced)]
    if not found:
        return "", text
    pieces = [" ".join(tokens(piece)) for piece in (_BRACKETS.sub(" ", text), *_BRACKETS.findall(text))]
    for _, pattern in found:
        pieces = [pattern.sub(" ", piece).strip() for piece in pieces]
    name = (pieces[0] or "risk") + "".join(f" ({piece})" for piece in pieces[1:] if piece)
    # "After existing controls" is how things stand now.
    stages = [stage for stage, _ in found]
    return "now" if {"after", "now"} <= set(stages) else stages[0], name


@lru_cache(maxsize=16384)
def _naming(name: str, group: str, key: str) -> tuple[Naming | None, int]:
    names = column_names(key)
    for looseness, form in enumerate(_forms(name, key)):
        if form in names:
            is_initial = len(form) == 1 and form.isascii() and key != "id"
            if key in ("title", "category", "note") and has_phrase(group, "mentions.actions"):  # the treatment's type
                return None, 0
            is_of_other = key == "title" and form == "name" and group and not has_phrase(group, "mentions.title")
            if is_of_other or (key in RESULTS and form in map(folded, phrases("loose"))):
                return Naming.MENTION, names[form]
            return Naming.INITIAL if is_initial else Naming.USUAL, names[form] + len(names) * (looseness > 1)
    if _mentions(name, key):
        return Naming.MENTION, 0
    is_bare = not _significant(_BRACKETS.sub(" ", name)) or len(folded(name)) < 2
    if group and is_bare and _naming(_staged(group)[1], "", key)[0] is Naming.USUAL:
        return Naming.GROUP, 0
    return None, 0


def _significant(text: str) -> list[str]:
    return [word for word in tokens(text) if not word.isdigit() and word not in phrases("fillers")]


def _forms(heading: str, key: str) -> Iterator[str]:
    """The heading, and then ever looser readings of it: "Risk likelihood (L), 1-5" is also "likelihood"."""
    yield folded(heading)
    bare = _SPAN.sub(" ", _BRACKETS.sub(" ", heading))
    yield folded(bare)
    is_rating = key in (*FACTORS, *RESULTS)
    pieces = [*re.split(r"[/\n|]| [-–&] ", bare), *_SCRIPTS.findall(bare), *_BRACKETS.findall(heading)]
    for part in (bare, *(piece for piece in pieces if len(folded(piece)) > 1)):
        words = [word for word in tokens(part) if not word.isdigit()]
        yield "".join(words)
        kept = _significant(part) if is_rating else [word for word in words if word not in ("risk", "위험", "리스크")]
        yield "".join(kept)
        if key in FACTORS and len(kept) == 2:  # "Severity S"
            yield "".join(word for word in kept if len(word) > 1)


def _mentions(name: str, key: str) -> bool:
    """As "Probability of delay" does. "Likelihood of detection" is a detection, and "Impact × likelihood" a score."""
    factors = [one for one in FACTORS if has_phrase(name, f"mentions.{one}")]
    if key in FACTORS:
        return factors == [key] or (key == "detection" and key in factors and len(factors) < 3)
    if key == "score" and {"likelihood", "consequence"} <= set(factors):
        return True
    is_other = (factors and key in RESULTS) or (key in ("title", "note") and has_phrase(name, "others"))
    return has_phrase(name, f"mentions.{key}") and not is_other and len(tokens(name)) < 9


@lru_cache(maxsize=4096)
def is_usual_name(text: str) -> bool:
    """A single letter is as likely to be a cell (L for low) as a heading, so it does not help to find the header."""
    if len(text) > _LONGEST or (len(text) == 1 and text.isascii()) or folded(text) in word_ranks("degrees"):
        return False
    name = _staged(text)[1] if len(text) < 60 else text
    return any(form in column_names(key) for key in NAMED for one in {text, name} for form in _forms(one, key))


def is_header(row: Sequence[str]) -> bool:
    """Whether a row among the risks is the header of another table."""
    cells = {cell for cell in row if cell}
    if len(cells) < 3 or any(cell[0].isdigit() or cell[0] in "[<" for cell in cells):
        return False
    words = {word for cell in cells if len(cell) < 40 for word in tokens(cell) if len(word) > 1 or len(cells) > 5}
    if not all(words & column_names(key).keys() for key in MATRIX_FACTORS):
        return False
    return sum(map(is_usual_name, cells)) >= max(3, len(cells) / 3)
