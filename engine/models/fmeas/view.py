"""What the register shows of an FMEA."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ...evaluation.graph import Graph
from ...knowledge.located import Text
from ...knowledge.messages import Message, Title
from ...values.arrays import Array
from ...values.frozen import frozen
from .items import Item
from .levels import Grading
from .scoring import Scorer, Verdict
from .standings import Standings, Taxonomy

_MOST_RULES = 8


@frozen
class ExpertView:
    name: str
    ratings: Sequence[float]
    rpn: float
    score: float | None
    level: Title | None


@frozen
class ItemView:
    id: str
    title: Title | None
    rank: int | None
    score: float | None
    level: Title | None
    position: int
    """Of that level, among the FMEA's."""
    share: float | None
    rpn: float | None
    rpn_rank: int | None
    ratings: Sequence[float]
    """The experts' means."""
    experts: Sequence[ExpertView]
    extremes: tuple[float, float] | None
    """The lowest and highest of several experts' scores."""
    rules: Sequence[tuple[Message, float, Title | None]]
    """The strongest that fired, with the experts' mean strength and the rule's basis."""


@frozen
class SourceView:
    title: Title
    depth: int
    items: int
    share: float | None
    rank: int | None


@frozen
class FmeaView:
    rules: Title | None
    factors: Sequence[Title | Message]
    bounds: tuple[float, float]
    reach: tuple[float, float] | None
    items: Sequence[ItemView]
    """The highest score first."""
    sources: Sequence[SourceView]
    varies_by_section: bool
    is_at_means: bool


def view_of(
    graph: Graph,
    items: Mapping[Text, Item],
    scorer: Scorer,
    grading: Grading,
    standings: Standings,
    taxonomy: Taxonomy,
    is_at_means: bool,
) -> FmeaView:
    def level_of(score: Array, stated: Text | None = None) -> Title | None:
        return None if math.isnan(score) and not stated else grading.levels[int(grading.position(score, stated))].title

    rows = []
    for at, ((id, item), verdict) in enumerate(zip(items.items(), standings.verdicts, strict=True)):
        experts = [
            ExpertView(
                one.expert, list(map(float, one.ratings)), float(one.rpn), _known(one.score), level_of(one.score)
            )
            for one in verdict.opinions
        ]
        scores = [one.score for one in experts if one.score is not None]
        row = ItemView(
            id=str(id),
            title=item.title,
            rank=_rank(standings.rank[at]),
            score=_known(verdict.score),
            level=level_of(verdict.score, item.stated_level),
            position=int(grading.position(verdict.score, item.stated_level)),
            share=_known(standings.share[at]),
            rpn=_known(verdict.rpn),
            rpn_rank=_rank(standings.rpn_rank[at]),
            ratings=mean_ratings(verdict),
            experts=experts,
            extremes=(min(scores), max(scores)) if len(scores) > 1 else None,
            rules=_rules(scorer, verdict),
        )
        rows.append(row)
    return FmeaView(
        rules=graph.entries[scorer.book.id].label if scorer.book else None,
        factors=[factor.title for factor in scorer.factors],
        bounds=scorer.bounds,
        reach=scorer.book.surveys[scorer.output].reach if scorer.book else None,
        items=sorted(rows, key=lambda row: row.rank or math.inf),
        sources=_sources(graph, standings, taxonomy),
        varies_by_section=any(item.sections and _has_formulas(item) for item in items.values()),
        is_at_means=is_at_means,
    )


def mean_ratings(verdict: Verdict) -> list[float]:
    return list(map(float, np.mean([one.ratings for one in verdict.opinions], axis=0))) if verdict.opinions else []


def _has_formulas(item: Item) -> bool:
    return any(value.formula.names for ratings in item.ratings for value in ratings.values.values())


def _known(value: Array) -> float | None:
    return None if math.isnan(value) else float(value)


def _rank(rank: Array) -> int | None:
    return None if math.isnan(rank) else int(rank)


def _rules(scorer: Scorer, verdict: Verdict) -> list[tuple[Message, float, Title | None]]:
    strengths: dict[int, float] = {}
    for at, strength in (pair for opinion in verdict.opinions for pair in opinion.fired):
        strengths[at] = strengths.get(at, 0) + strength / len(verdict.opinions)
    strongest = sorted(strengths, key=lambda at: -strengths[at])[:_MOST_RULES]
    book = scorer.book
    return [(book.wording(at), strengths[at], book.written[at].basis) for at in strongest] if book else []


def _sources(graph: Graph, standings: Standings, taxonomy: Taxonomy) -> list[SourceView]:
    """Each above its children. A root over everything, and a leaf that is just one item, would say nothing new."""
    top = taxonomy.children.get(None, [])
    while len(top) == 1 and top[0] in taxonomy.children and np.isclose(standings.source_share[top[0]], 1):
        top = taxonomy.children[top[0]]

    def last_first(ids: Sequence[str], depth: int) -> list[tuple[str, int]]:
        return [(id, depth) for id in sorted(ids, key=lambda id: _rank(standings.source_rank[id]) or math.inf)][::-1]

    rows, pending = [], last_first(top, 0)
    while pending:
        id, depth = pending.pop()
        share, rank = _known(standings.source_share[id]), _rank(standings.source_rank[id])
        rows.append(SourceView(graph.entries[id].label, depth, len(taxonomy.parts[id]), share, rank))
        below = taxonomy.children.get(id, [])
        if any(len(taxonomy.parts[child]) > 1 for child in below):
            pending += last_first(below, depth + 1)
    return rows
