"""Rows rated by severity, occurrence and detection, to an `fmeas` entry that ranks them by their RPN."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import PurePath
from typing import Any

from ....knowledge.messages import Title
from ...drafts import Draft, as_identifier, short_number, title_data
from ..sheet import Sheet
from .classes import DEGREES
from .entries import blocks_of, entries_of
from .fitting import fit_scales
from .ids import Ids
from .matrices import ASSUMED, ids_of, level_titles
from .rating import Rated, rate_entries
from .scales import Scale
from .scores import check_scores

FMEA_NAMES = {"consequence": "severity", "likelihood": "occurrence", "detection": "detection"}
"""What an FMEA calls each factor."""
_STARTS = (0, 0.05, 0.1, 0.2)
"""As shares of the greatest RPN: 50, 100 and 200 of 1000."""
_SHORT_STARTS = (0, 0.12, 0.24, 0.48)
"""On a scale of up to five: 15, 30 and 60 of 125."""


def convert_fmea(sheets: Sequence[Sheet], ids: Ids) -> tuple[Draft, dict[str, Scale]]:
    """The tables of one file, as one FMEA."""
    scales = fit_scales(sheets, list(FMEA_NAMES), is_fmea=True)
    entries = [list(entries_of(sheet, ids)) for sheet in sheets]
    rows = rate_entries([entry for group in entries for entry in group], scales)
    check_scores(rows)
    titles, starts, note = _levels(rows, scales)
    names = dict(zip(titles, ids_of(list(titles.values())), strict=True))
    _name_contradictions(rows)
    controls: dict[str, Any] = {}
    for row in rows:
        ratings = {FMEA_NAMES[key]: short_number(placed.number) for key, placed in row.own.items()}
        by_rpn = [rank for rank in titles if row.whole and starts[rank] <= _rpn(row)][-1:]
        stated = {"stated_level": names[rank]} if row.level and (rank := row.level.rank) and [rank] != by_rpn else {}
        if not row.stage:
            row.entry.rating = ratings | stated
        elif ratings:
            controls |= revision(row.entry.id, row.entry.rating, {"ratings": ratings} | stated, ids, row.stage)
    levels = {
        names[rank]: {"start": starts[rank], "title": title_data(title), "basis": ASSUMED}
        for rank, title in titles.items()
    }
    title = PurePath(sheets[0].file).stem
    id = as_identifier(title)
    while id in ids.stated or id in ids.taken:
        id += "_fmea"
    ids.taken[id] = sheets[0].place
    scale = [min(scale.steps[0] for scale in scales.values()), max(scale.steps[-1] for scale in scales.values())]
    items = {id: block for group in entries for id, block in blocks_of(group).items()}
    fmea = {"title": title, "scale": scale, "factors": list(FMEA_NAMES.values()), "levels": levels, "items": items}
    return Draft({"fmeas": {id: fmea}} | ({"controls": controls} if controls else {}), notes=[note]), scales


def _rpn(row: Rated) -> float:
    return math.prod(placed.number for placed in row.whole.values())


def _levels(rows: Sequence[Rated], scales: Mapping[str, Scale]) -> tuple[dict[float, Title], dict[float, float], str]:
    """By rank, each level's title and the RPN from which it applies; and what to tell the user."""
    titles = level_titles([row.level for row in rows if row.level])
    greatest = math.prod(scale.steps[-1] for scale in scales.values())
    if len(titles) > 1:
        starts = _fitted_starts(Counter((_rpn(row), row.level.rank) for row in rows if row.level and row.whole), titles)
        how = "Each item has the sheet's own level. For new ratings, wrote levels of RPN fitted to those"
    else:
        shares = _STARTS if max(scale.steps[-1] for scale in scales.values()) > 5 else _SHORT_STARTS
        starts = {at + 2.0: max(round(share * greatest), at) for at, share in enumerate(shares)}
        for rank in titles.keys() - starts.keys():  # the sheet's one word takes the place of the nearest
            starts[rank] = starts.pop(min(starts, key=lambda other: abs(other - rank)))
        titles = {rank: titles.get(rank) or DEGREES[int(rank)] for rank in sorted(starts)}
        how = "Wrote levels of RPN"
    bounds = ", ".join(f"{str(title).lower()} from {starts[rank]:g}" for rank, title in titles.items() if starts[rank])
    return titles, starts, f"{how}, marked assumed: {bounds}. Check them."


def _fitted_starts(counts: Counter[tuple[float, float | None]], ranks: Mapping[float, Title]) -> dict[float, float]:
    """Each level starts at the RPN that puts the fewest rows on the wrong side of it."""
    starts: dict[float, float] = {}
    for rank in ranks:
        floor = max(starts.values(), default=None)
        if floor is None:
            starts[rank] = 0
            continue
        wrong, fewest, starts[rank] = 0, math.inf, floor + 1
        for rpn in sorted({rpn for rpn, _ in counts}):
            if rpn > floor and wrong < fewest:
                fewest, starts[rank] = wrong, short_number(rpn)
            wrong += sum(counts[rpn, other] * (1 if other >= rank else -1) for other in ranks)
    return starts


def _name_contradictions(rows: Sequence[Rated]) -> None:
    """An action priority need not follow the RPN. But no level should be milder than that of a row rated lower."""
    stated = [(row, row.positions, row.level.rank) for row in rows if row.level and row.level.rank and row.whole]
    firsts = {(positions, rank): row for row, positions, rank in reversed(stated)}
    above = {
        (positions, rank): next(
            (row for (other, its), row in firsts.items() if its > rank and all(map(int.__le__, other, positions))), None
        )
        for positions, rank in firsts
    }
    for row, positions, rank in stated:
        if (other := above[positions, rank]) and row.level and other.level:
            template = 'the sheet states the level "{stated}", but "{level}" for {other}, which is rated no worse.'
            row.entry.warn(template, stated=row.level.word, level=other.level.word, other=other.entry.id)


def revision(id: str, item: dict[str, Any], effect: Mapping[str, Any], ids: Ids, stage: str) -> dict[str, Any]:
    """An item's later ratings, as a control that the item lists: in place for `current`, or else planned."""
    is_current = stage == "current"
    name = ids.spare(f"{id.replace(',', '').replace(';', '')} {'controls' if is_current else 'actions'}")
    ids.stated.add(name)
    item.setdefault("controls", []).append(name)
    if is_current:
        return {name: {"title": {"en": f"Controls on {id}", "ko": f"{id} 현행 대책"}, "status": "in_place", **effect}}
    return {name: {"title": {"en": f"Actions on {id}", "ko": f"{id} 조치"}, **effect}}
