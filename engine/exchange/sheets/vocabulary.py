"""The words of vocabulary.yaml, folded so that letter case, spaces and punctuation do not count."""

import re
import unicodedata
from difflib import get_close_matches
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import yaml


def tokens(text: str) -> list[str]:
    """`RiskScore_2` is risk, score, 2."""
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", unicodedata.normalize("NFKC", text))
    text = text.casefold().replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")
    return re.findall(r"[^\W_]+|^#$", re.sub(r"(?<=\w) ?[×*] ?(?=\w)", "x", text))


@lru_cache(maxsize=65536)
def folded(text: str) -> str:
    return "".join(tokens(text))


@cache
def _vocabulary() -> Any:
    return yaml.load(Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


def _listed(text: str) -> list[str]:
    return [word.strip(' "') for word in text.split(",")]


@cache
def phrases(name: str) -> list[str]:
    """A list of the vocabulary, with one space between the words of each phrase."""
    group, _, key = name.partition(".")
    listed = _vocabulary()[group].get(key, "") if key else _vocabulary()[group]
    return [" ".join(tokens(phrase)) for phrase in _listed(listed) if phrase]


@cache
def _pattern(name: str) -> re.Pattern[str]:
    """Korean and long German words run together with their neighbours, so they need not stand alone."""
    found = (one if not one.isascii() or len(one) > 10 else rf"\b{one}\b" for one in phrases(name))
    return re.compile("|".join(found) or "(?!)")


@lru_cache(maxsize=65536)
def has_phrase(text: str, name: str) -> bool:
    return _pattern(name).search(" ".join(tokens(text))) is not None


@cache
def column_names(key: str) -> dict[str, int]:
    """Each with its place in the order of preference."""
    return {folded(name): at for at, name in enumerate(_listed(_vocabulary()["columns"][key]))}


@cache
def word_ranks(axis: str) -> dict[str, float]:
    """The rating words of `likelihoods`, `consequences` or `levels`, or the `degrees` that serve any of them."""
    groups = [*_vocabulary()["degrees"].items(), *_vocabulary()[axis].items()]
    return {folded(word): float(rank) for rank, words in groups for word in _listed(words)}


@cache
def _long_words() -> list[str]:
    texts = (*_vocabulary()["columns"].values(), *_vocabulary()["mentions"].values(), _vocabulary()["after"])
    return sorted({word for text in texts for word in tokens(text) if len(word) > 6 and word.isascii()})


@lru_cache(maxsize=4096)
def _respelt(word: str) -> str:
    alike = [known for known in _long_words() if known[0] == word[0].lower() and abs(len(known) - len(word)) < 2]
    found = get_close_matches(word.lower(), alike, 1, 0.84)
    return word if not found or found[0] == word.lower() else found[0]


def respelt(text: str) -> str:
    """With slips such as "Concequence" and "Failiure" mended."""
    return re.sub(r"[A-Za-z][a-z]{6,20}|[A-Z]{7,20}", lambda match: _respelt(match[0]), text)


def is_blank(cell: str) -> bool:
    """Empty, or a dash, or such as "N/A"."""
    return not cell or (len(cell) < 20 and _says_nothing(cell))


@lru_cache(maxsize=4096)
def _says_nothing(cell: str) -> bool:
    words = " ".join(tokens(cell))
    return words in phrases("blanks") if words else not any(unicodedata.category(sign) == "So" for sign in cell)
