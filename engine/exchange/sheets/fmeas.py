"""Rows rated by severity, occurrence and detection, to an `fmeas` entry that ranks them by their RPN."""

import math
from collections.abc import Mapping, Sequence
from pathlib import PurePath
from typing import Any

from ...knowledge.problems import Problems
from ..drafts import Draft, as_identifier
from .entries import Ids, blocks_of, entries_of, rating_columns
from .matrices import ASSUMED, words_block
from .scales import DEGREES, Placed, Scale, fit_scales
from .scores import rate_entries
from .sheet import Sheet

FACTORS = {"consequence": "severity", "likelihood": "occurrence", "detection": "detection"}
_STARTS = {"low": 0, "medium": 0.05, "high": 0.1, "very_high": 0.2}
"""As shares of the greatest RPN: 50, 100 and 200 of 1000."""
_SHORT_STARTS = {"low": 0, "medium": 0.12, "high": 0.24, "very_high": 0.48}
"""On a scale of up to five: 15, 30 and 60 of 125."""


def convert_fmea(sheets: Sequence[Sheet], ids: Ids, problems: Problems) -> tuple[Draft, dict[str, Scale]]:
    """The tables of one file, as one FMEA."""
    scales = fit_scales(rating_columns(sheets, list(FACTORS)), is_fmea=True)
    items: dict[str, Any] = {}
    controls: dict[str, Any] = {}
    for sheet in sheets:
        entries = list(entries_of(sheet, ids, problems))
        for entry, before, after in rate_entries(entries, scales):
            entry.rating = _ratings(before)
            if after:
                controls |= revision(entry.id, entry.rating, _ratings(after), ids)
        items |= blocks_of(entries)

    low, top = min(scale.steps[0] for scale in scales.values()), max(scale.steps[-1] for scale in scales.values())
    greatest = math.prod(scale.steps[-1] for scale in scales.values())
    shares = _STARTS if top > 5 else _SHORT_STARTS
    starts = {name: max(round(share * greatest), at) for at, (name, share) in enumerate(shares.items())}
    levels = {
        name: {"start": start, "title": words_block(DEGREES[rank]), "basis": ASSUMED}
        for rank, (name, start) in enumerate(starts.items(), 2)
    }
    title = PurePath(sheets[0].file).stem
    id = as_identifier(title)
    while id in ids.stated or id in ids.taken:
        id += "_fmea"
    fmea = {"title": title, "scale": [low, top], "factors": list(FACTORS.values()), "levels": levels}
    blocks = {"fmeas": {ids.take(id, sheets[0].place): fmea | {"items": items}}}
    bounds = ", ".join(f"{name.replace('_', ' ')} from {start}" for name, start in starts.items() if start)
    note = f"Wrote levels of RPN, marked assumed: {bounds}. Check them."
    return Draft(blocks | ({"controls": controls} if controls else {}), notes=[note]), scales


def _ratings(ratings: Mapping[str, Placed]) -> dict[str, Any]:
    return {FACTORS[key]: plain(placed.number) for key, placed in ratings.items()}


def plain(number: float) -> float:
    """Written as 7, not 7.0."""
    return int(number) if number == int(number) and abs(number) < 1e15 else number


def revision(id: str, item: dict[str, Any], ratings: Mapping[str, Any], ids: Ids) -> dict[str, Any]:
    """An item's ratings after its actions, as a planned control that the item lists."""
    name = ids.spare(f"{id.replace(',', '').replace(';', '')} actions")
    ids.stated.add(name)
    item["controls"] = [name]
    return {name: {"title": {"en": f"Actions on {id}", "ko": f"{id} 조치"}, "ratings": dict(ratings)}}
