"""What a column may mean, as --map and a reading file spell it: `residual.likelihood:1-5`, `cost.high:thousands`."""

import re
from dataclasses import replace

from ...values.frozen import frozen
from ...values.nearest import suggestion

MATRIX_FACTORS = ("likelihood", "consequence")
FACTORS = (*MATRIX_FACTORS, "detection")
AMOUNTS = ("cost", "delay", "amount")
"""Consequences given as quantities. `amount` is one whose unit is neither money nor time."""
RESULTS = ("score", "level")
RATINGS = (*FACTORS, *AMOUNTS, "level")
"""The keys that rate a row. A score does not: it is only checked."""
TEXTS = ("title", "note", "category", "owner", "status", "due", "actions")
FIELD = "field"
STAGES = ("", "current", "residual")
POINTS = ("low", "likely", "high")
MULTIPLES = {"ones": 1.0, "thousands": 1e3, "millions": 1e6, "billions": 1e9}
MONTHS = {"hours": 1 / 730.5, "days": 24 / 730.5, "weeks": 168 / 730.5, "months": 1.0, "years": 12.0}
_STAGED = (*FACTORS, *AMOUNTS, *RESULTS)
_PLAIN = ("id", "kind", *TEXTS, FIELD)
_SYNONYMS = {
    "probability": "likelihood",
    "frequency": "likelihood",
    "occurrence": "likelihood",
    "severity": "consequence",
    "impact": "consequence",
    "rpn": "score",
    "description": "note",
}
_SPELT = re.compile(r"(?is)(?:(current|residual)[._ ])?([a-z]+)(?:[._ ](low|likely|high))?(?: ?: ?(.+))?")


@frozen
class Meaning:
    key: str = FIELD
    stage: str = ""
    point: str = ""
    """Which of an amount's estimates it is."""
    span: tuple[int, int] | None = None
    """The mildest rating and the worst."""
    unit: str = ""
    """`probability` or `frequency` for a likelihood; one of MULTIPLES or MONTHS for an amount."""
    order: tuple[str, ...] = ()
    """The sheet's own words or letters, from the mildest."""

    @property
    def role(self) -> str:
        """Its part in a rating."""
        return "consequence" if self.key in AMOUNTS else self.key

    def __str__(self) -> str:
        is_chance = self.key == "likelihood" and self.unit
        name = ".".join(filter(None, (self.stage, self.unit if is_chance else self.key, self.point)))
        scale = " < ".join(self.order) or ("{}-{}".format(*self.span) if self.span else "" if is_chance else self.unit)
        return f"{name}:{scale}" if scale else name


def read_meaning(text: str) -> Meaning:
    """Raises ValueError, with the remedy."""
    match = _SPELT.fullmatch(text.strip())
    stage, name, point, scale = match.groups("") if match else ("", "", "", "")
    key = _SYNONYMS.get(name.lower(), name.lower())
    if key not in (AMOUNTS if point else _STAGED if stage or scale else (*_STAGED, *_PLAIN)):
        known = (*_PLAIN, *_STAGED, *_SYNONYMS, *(f"{one}.{key}" for one in STAGES[1:] for key in _STAGED))
        raise ValueError(f'"{text}" is not a key, or a key with a scale (severity:1-10).{suggestion(text, known)}')
    meaning = Meaning(key, stage.lower(), point.lower())
    if scale:
        return _scaled(meaning, scale.strip())
    return replace(meaning, unit=name.lower()) if name.lower() in ("probability", "frequency") else meaning


def _scaled(meaning: Meaning, scale: str) -> Meaning:
    key, lowered = meaning.key, scale.lower()
    if key in AMOUNTS or key == "score":
        units = MULTIPLES if key == "cost" else MONTHS if key == "delay" else {}
        if unit := next((one for one in units if lowered in (one, one[:-1])), ""):
            return replace(meaning, unit=unit)
        remedy = f"Write one of {', '.join(units)}." if units else "Leave it out."
        raise ValueError(f'"{scale}" is not a unit of {key}. {remedy}')
    if re.fullmatch(r"[a-g]-[a-g]", lowered) and lowered[0] != lowered[2]:
        return replace(meaning, order=tuple(map(chr, _run(ord(scale.upper()[0]), ord(scale.upper()[2])))))
    if match := re.fullmatch(r"(\d\d?)-(\d\d?)", scale):
        first, last = int(match[1]), int(match[2])
        if min(first, last) <= 1 < max(first, last) <= 25:
            order = tuple(map(str, _run(first, last)))
            return replace(meaning, order=order) if key == "level" else replace(meaning, span=(first, last))
    order = tuple(word.strip() for word in scale.split("<"))
    if 1 < len({word.casefold() for word in order}) == len(order) <= 20 and all(order):
        return replace(meaning, order=order)
    raise ValueError(f'"{scale}" is not a scale. Write it from the mildest, as 1-5, E-A, or Rare < Maybe < Sure.')


def _run(first: int, last: int) -> range:
    return range(first, last + 1) if first < last else range(first, last - 1, -1)
