"""The places and titles of the classes of a scale, from the words that a sheet uses."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from ....knowledge.messages import LANGUAGES, Title
from ..marks import Mark
from ..vocabulary import folded, word_ranks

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


def word_positions(marks: Iterable[Mark], size: int) -> dict[float, int]:
    """Each word at its usual place of five, moved aside where two would share one. More words make more places."""
    used = sorted({mark.rank for mark in marks if mark.rank is not None})
    places: list[int] = []
    for rank in used:
        places.append(max(min(int(rank + 0.5), size) - 1, places[-1] + 1 if places else 0))
    last = max(size, len(used))
    return {rank: min(place, last - len(used) + at) for at, (rank, place) in enumerate(zip(used, places, strict=True))}


def class_titles(
    key: str, marks: Sequence[Mark], words: Mapping[float, int], size: int, first: int = 1
) -> dict[int, Title]:
    """The sheet's own word for each class, or else a word of the same sort."""
    titles = {}
    for (rank, word), _ in reversed(Counter((mark.rank, mark.word) for mark in marks).most_common()):
        if rank is not None and rank in words:
            titles[words[rank]] = word_title(word, rank)
    taken = {title.in_language(language) for title in titles.values() for language in LANGUAGES}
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
    if plain and word_ranks("degrees").get(folded(word)) == rank and re.fullmatch("[가-힣 ]+", word):
        return Title(plain.en, word)
    return Title(word.capitalize())
