"""What an item's one score can hide: a grave effect, and experts who disagree."""

import math
from collections.abc import Iterator

from ...evaluation.contract.rating import Level
from ...knowledge.messages import Message, say
from .scoring import Scorer, Verdict

_SEVERITY = ("severity", "s", "sev", "consequence", "impact", "심각도", "강도", "치명도")
_TOP = 0.85
"""The share of its scale from which a severity is at the top: 9 of 10, or 5 of 5."""


def hidden_severity(id: str, scorer: Scorer, verdict: Verdict, level: Level) -> Iterator[Message]:
    """For an item in the lower half of the levels."""
    at = next((scorer.spellings[name] for name in _SEVERITY if name in scorer.spellings), None)
    if at is None or not verdict.opinions:
        return
    factor = scorer.factors[at]
    severity = sum(float(one.ratings[at]) for one in verdict.opinions) / len(verdict.opinions)
    share = (severity - factor.low) / (factor.high - factor.low)
    if scorer.book and getattr(scorer.book.inputs.records[at], "trend", None) == "falling":
        share = 1 - share
    if share >= _TOP:
        yield say(
            "Item {id} has a severity of {severity:.3g}, at the top of the scale, but its level is only {level}. "
            "Its other ratings hide a grave effect: review it whatever its rank.",
            id=id,
            severity=severity,
            level=level.title,
        )


def disagreement(id: str, scorer: Scorer, verdict: Verdict) -> Iterator[Message]:
    """The widest, over the ratings and the score, if it spans half of that scale or more."""
    opinions = verdict.opinions
    if len(opinions) < 2:
        return
    scales = [
        (factor.title, factor.high - factor.low, [float(one.ratings[at]) for one in opinions])
        for at, factor in enumerate(scorer.factors)
    ]
    low, high = scorer.bounds
    if not math.isnan(verdict.score):
        scales.append((say("the score"), high - low, [float(one.score) for one in opinions]))
    title, span, given = max(scales, key=lambda scale: (max(scale[2]) - min(scale[2])) / scale[1])
    if max(given) - min(given) >= span / 2 * (1 - 1e-12):
        yield say(
            "The experts disagree on item {id} by half the scale or more: for {rating}, expert {one} gives "
            "{least:.3g} and expert {other} gives {most:.3g}. Their mean is nobody's view: let them discuss it.",
            id=id,
            rating=title,
            one=opinions[given.index(min(given))].expert,
            least=min(given),
            other=opinions[given.index(max(given))].expert,
            most=max(given),
        )
