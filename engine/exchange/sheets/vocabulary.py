"""The words of vocabulary.yaml, folded so that letter case, spaces and punctuation do not count."""

import re
import unicodedata
from functools import cache
from pathlib import Path
from typing import Any

import yaml


def tokens(text: str) -> list[str]:
    """`RiskScore_2` is risk, score, 2."""
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", unicodedata.normalize("NFKC", text))
    text = text.casefold().replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")
    return re.findall(r"[^\W_]+|^#$", re.sub(r"(?<=\w) ?[×*] ?(?=\w)", "x", text))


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
    return [" ".join(tokens(phrase)) for phrase in _listed(_vocabulary()[name])]


@cache
def column_names(key: str) -> dict[str, int]:
    """Each with its place in the order of preference."""
    return {folded(name): at for at, name in enumerate(_listed(_vocabulary()["columns"][key]))}


@cache
def ranks(axis: str) -> dict[str, float]:
    """The rating words of `likelihoods`, `consequences` or `levels`, or the `degrees` that serve any of them."""
    groups = [*_vocabulary()["degrees"].items(), *_vocabulary()[axis].items()]
    return {folded(word): float(rank) for rank, words in groups for word in _listed(words)}


def is_blank(cell: str) -> bool:
    """Empty, or a dash, or such as "N/A"."""
    return len(cell) < 15 and " ".join(tokens(cell)) in ("", *phrases("blanks"))
