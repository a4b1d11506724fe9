"""An FMEA's items side by side, and their shares summed up the taxonomy of sources."""

from collections.abc import Mapping, Sequence

import numpy as np

from ...evaluation.graph import Graph
from ...methods.ranking import ranks, shares
from ...values.arrays import Array, as_array
from ...values.frozen import frozen
from ..taxonomy import lineage
from .items import Item
from .scoring import Verdict, stacked


@frozen
class Taxonomy:
    """The sources that the items name, and all above them."""

    parts: Mapping[str, Mapping[int, float]]
    """For each, the part of each item that lies under it. An item is split evenly among the sources that it names."""
    children: Mapping[str | None, Sequence[str]]
    """The roots are under None."""


def taxonomy_of(graph: Graph, items: Sequence[Item]) -> Taxonomy:
    parts: dict[str, dict[int, float]] = {}
    children: dict[str | None, dict[str, None]] = {}
    for at, item in enumerate(items):
        sources = list(dict.fromkeys(item.sources))
        for source in sources:
            line = lineage(graph, source)
            for id, parent in zip(line, [*line[1:], None], strict=True):
                under = parts.setdefault(id, {})
                under[at] = under.get(at, 0) + 1 / len(sources)
                children.setdefault(parent, {})[id] = None
    return Taxonomy(parts, {parent: list(ids) for parent, ids in children.items()})


@frozen
class Standings:
    verdicts: Sequence[Verdict]
    rank: Array
    rpn_rank: Array
    share: Array
    source_share: Mapping[str, Array]
    source_rank: Mapping[str, Array]
    """Among the sources with the same parent."""


def standings_of(verdicts: Sequence[Verdict], taxonomy: Taxonomy) -> Standings:
    scores = stacked([one.score for one in verdicts])
    share = shares(scores)
    source_share = {}
    for id, parts in taxonomy.parts.items():
        held = share[list(parts)]
        total = np.tensordot(list(parts.values()), np.nan_to_num(held), 1)
        source_share[id] = as_array(np.where(np.isnan(held).all(axis=0), np.nan, total))
    source_rank: dict[str, Array] = {}
    for ids in taxonomy.children.values():
        source_rank |= zip(ids, map(as_array, ranks(stacked([source_share[id] for id in ids]))), strict=True)
    rpn_rank = ranks(stacked([one.rpn for one in verdicts]))
    return Standings(verdicts, ranks(scores), rpn_rank, share, source_share, source_rank)
