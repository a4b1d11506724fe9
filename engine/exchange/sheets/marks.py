"""One cell of a rating column, taken apart: 3, "3 - Possible", High, 40%, 1/100, "10-30%"."""

import math
import re
from functools import lru_cache

from ...knowledge.amounts import parse_amounts
from ...knowledge.located import Text
from ...knowledge.problems import Place
from ...knowledge.spellings import normalised, plain_number, was_range
from ...values.frozen import frozen
from .vocabulary import folded, word_ranks

AXES = {"likelihood": "likelihoods", "consequence": "consequences", "detection": "likelihoods", "level": "levels"}
"""The vocabulary's rating words for each key. Other keys take only its degrees."""
_DIGITS = r"\d+(?:[.,]\d+)?"
_RANGE = re.compile(rf"(?:({_DIGITS}) ?%? ?(?:[-–~]|to|bis) ?|([<>≤≥])=? ?)({_DIGITS}) ?%")
_COUNT = r"10\^\d\d?|\d[\d,]*"
_RATIO = re.compile(rf"(\d+) ?(?:/|in|of|out of|von) ?({_COUNT})")
_YEARLY = re.compile(rf"(?i)(\d+|once) ?(?:/|in|per|every|in every) ?({_COUNT})[ -]?(?:years?|yrs?|jahren?|년)")
_NUMBER_FIRST = re.compile(
    r"[(\[]?(?:[CDEFHILMOPS]|[Ll]evel )?(\d\d?)(?![\d%]|[.,]\d)[ .:=)\]–—(\[-]*([^\W\d].*|(?<=\().*\))?", re.S
)
_NUMBER_LAST = re.compile(r"(\D+?)[ :=(\[–—-]+(\d\d?)[)\]]?")
_UNITS = re.compile(
    r"(?i)(?:in|of|per|times?|x|days?|weeks?|months?|years?|hours?|percent|k|m|to|or|bis|tage?|wochen?|monate?)\b|[회일주개년만억명]"
)
_PER_YEAR = re.compile(r"(?i)(.*\d) ?(?:times? |회)?(?:/|per |a |pro ) ?(?:year|yr|annum|a|y|jahr|년)|연 ?(.*\d) ?회")
_ROUGHLY = re.compile(r"(?i)^(?:about|around|approx(?:\.|imately)?|ca\.|etwa|약|[~≈]) ?(?=\d)")
_REASON = re.compile(r"(?i) ?[(\[:;,]|\. | [-–—] | (?:as|because|since|due to|given|if|weil|da) ")


@frozen
class Mark:
    number: float | None = None
    """A percentage or a ratio is a fraction here, and a range is its middle."""
    form: str = "plain"
    """Or percent, ratio, yearly, money, time or range; or coded, for a level such as B or IV."""
    out_of: int = 0
    bounds: tuple[float, float] | None = None
    word: str = ""
    rank: float | None = None
    """Of a word that the vocabulary knows."""

    @property
    def is_step(self) -> bool:
        """Whether it could be a step of a rating scale."""
        return self.number is not None and self.form == "plain" and 1 <= self.number <= 10


@lru_cache(maxsize=4096)
def read_mark(cell: str, key: str, decimal: str) -> Mark | None:
    """None if the cell is no rating of any kind."""
    cell = _ROUGHLY.sub("", cell)
    text = normalised(cell[:300])
    if (number := _number(cell[:300], decimal)) is not None:
        return Mark(number, "percent" if text.endswith("%") else "plain")
    if was_range(text):
        return None
    if match := _PER_YEAR.fullmatch(text):
        rate = read_mark(match[1] or match[2], key, decimal)
        if rate and rate.number is not None and not rate.word:
            return Mark(rate.number, "yearly")
    if match := _RANGE.fullmatch(text):
        first, last = (float(part.replace(",", ".")) / 100 for part in (match[1] or "0", match[3]))
        low, high = (last, 1.0) if match[2] in (">", "≥") else (first, last)
        return Mark((low + high) / 2, "percent", bounds=(low, high)) if low < high <= 1 else None
    if (match := _RATIO.fullmatch(text)) and (out_of := _count(match[2])):
        return Mark(int(match[1]) / out_of, "ratio", out_of)
    if (match := _YEARLY.fullmatch(text)) and (years := _count(match[2])):
        return Mark((int(match[1]) if match[1].isdigit() else 1) / years, "yearly")
    if key in ("consequence", "score") and (amounts := parse_amounts(text, decimal)):
        units = [amount.unit for amount in amounts]
        form = "money" if any(unit.currency or unit.multiple for unit in units) else "range"
        form = (
            "time" if any(unit.months for unit in units) else "plain" if len(units) == 1 and form == "range" else form
        )
        return Mark(sum(amount.number for amount in amounts) / len(amounts), form)
    text = re.sub(r"^[^\w(\[<>≤≥−-]+", "", text)  # a coloured dot before the word
    if (match := _NUMBER_FIRST.fullmatch(text)) and not _UNITS.match(match[2] or ""):
        word, rank = _word(match[2] or "", key)
        return Mark(float(match[1]), word=word, rank=None if key == "detection" else rank)
    if match := _NUMBER_LAST.fullmatch(text):
        word, rank = _word(match[1], key)
        if rank is not None or text.endswith(")"):
            return Mark(float(match[2]), word=word, rank=None if key == "detection" else rank)
    word, rank = _word(re.sub(r"^[A-Fa-f] ?[-–:.)] ?(?=\w\w)", "", text), key)
    if rank is None:
        return read_mark(cell.partition("\n")[0], key, decimal) if "\n" in cell else None
    return Mark(word=word, rank=6 - rank if key == "detection" else rank)  # what is sure to be detected rates best


def leading_rank(text: str, key: str) -> float | None:
    """Of the rating word with which a phrase starts, as "Very high severity" does."""
    words = text.strip(" -–=:()").split()
    marks = (read_mark(" ".join(words[:count]), key, ".") for count in (3, 2, 1))
    return next((mark.rank for mark in marks if mark and mark.rank is not None), None)


def _count(text: str) -> int:
    """1,000 or 10^3."""
    base, _, power = text.replace(",", "").partition("^")
    return int(int(base) ** int(power or 1))


def _number(text: str, decimal: str) -> float | None:
    if decimal == "." and re.fullmatch(r"[1-9]\d{0,2},000|[1-9]\d{1,2},\d\d0", text):  # a round amount, not 450.000
        text = text.replace(",", "")
    try:
        spelt = plain_number(Text(text, Place("", 0), decimal))
        number = float(spelt[:-1] + "e-2") if spelt.endswith("%") else float(spelt)
    except ValueError:
        return None
    return number if math.isfinite(number) and "_" not in spelt else None


def _word(text: str, key: str) -> tuple[str, float | None]:
    """The rating word that a text is, or starts with before a remark. "Medium-High" ranks between its two."""
    known = word_ranks(AXES.get(key, "degrees"))
    head = _REASON.split(text.strip(" )]"))[0].strip(" .")
    if (rank := known.get(folded(head), known.get(folded(head).removesuffix("risk")))) is not None:
        parts = [known.get(folded(part)) for part in re.split(r" [-–—] ", text)]
        if len(parts) != 2 or parts[1] is None:
            return head, rank
        head = text
    parts = [known.get(folded(part)) for part in re.split(r"[-–—/~]| to | bis ", head)]
    if len(parts) == 2 and parts[0] is not None and parts[1] is not None:
        return head, (parts[0] + parts[1]) / 2
    return head, None
