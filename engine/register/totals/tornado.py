"""The uncertain inputs that matter most: each in turn at its 5% and 95% points, with the others at their means."""

from collections.abc import Mapping, Sequence

import numpy as np

from ...evaluation.contract.rating import Rating
from ...evaluation.graph import Graph
from ...knowledge.messages import Title
from ...knowledge.problems import KnowledgeError
from ...knowledge.reading import Value
from ...values.arrays import Array, as_array
from ...values.frozen import frozen
from ...values.sampling import OneAtATime
from ..plan.losses import loss_of, worth_of
from ..rating.cells import MatrixRating
from ..rows import Row, Stage, rate_again
from ..situations import Situations

_BARS, _DRIVERS = 10, 3


@frozen
class Swing:
    input: Value
    title: Title | None
    """Of the parameter that it is a value for, or else of the entry that it is written in."""
    detail: str
    """What tells it from other values of that title: its section or control, or its key within the entry."""
    at_low: float
    at_high: float


@frozen
class Tornado:
    swings: Sequence[Swing]
    base: float
    is_loss: bool
    """It is of the expected loss after controls; where no risk has a loss, of the expected number of events."""
    drivers: Mapping[Row, Sequence[Swing]]
    """Of each row's probability or score now."""


def tornado_of(situations: Situations, rows: Sequence[Row]) -> Tornado:
    graph, worth = situations.graph, worth_of(situations.graph.knowledge)
    values = (*(value for entry in graph.entries.values() for value in entry.values), *situations.settings.values())
    inputs = {value.draw_key(at): value for value in values for at in range(value.formula.distribution_count)}
    is_loss = any(loss_of(row, row.final.rating, worth) is not None for row in rows)

    def swung(row: Row, stage: Stage) -> tuple[list[str], Rating]:
        """Only the row's own inputs are moved, so that the work does not grow with the other sections' inputs."""
        keys = [key for key in stage.trace.draws or () if key in inputs]
        if not keys:
            return [], stage.rating
        sampled = situations.sampled(OneAtATime(tuple(keys)))
        try:
            return keys, sampled.scope().aside(lambda: rate_again(sampled, row, stage))[0]
        except KnowledgeError:  # the samples meet the same fault, and report it
            return [], stage.rating

    def swings(base: float, moves: Mapping[str, Array], most: int) -> list[Swing]:
        sizes = {key: float(np.nan_to_num(np.ptp([0, *move]))) for key, move in moves.items()}
        greatest = sorted((key for key in moves if sizes[key] > 1e-9 * abs(base)), key=lambda key: -sizes[key])[:most]
        return [Swing(inputs[key], *_named(graph, inputs[key]), *map(float, base + moves[key])) for key in greatest]

    base, moves, drivers = 0.0, dict[str, Array](), {}
    for row in rows:
        keys, now = swung(row, row.current)
        if keys and (measure := now.score if now.probability is None else now.probability) is not None:
            drivers[row] = swings(float(measure.flat[0]), _moves(keys, measure), _DRIVERS)
        keys, last = (keys, now) if row.final is row.current else swung(row, row.final)
        share = loss_of(row, last, worth) if is_loss else last.count if isinstance(last, MatrixRating) else None
        if share is not None and not row.item.is_closed:
            base += float(share.flat[0])
            for key, move in _moves(keys, share).items():
                moves[key] = moves.get(key, 0) + move
    return Tornado(swings(base, moves, _BARS), base, is_loss, drivers)


def _moves(keys: Sequence[str], result: Array) -> dict[str, Array]:
    return dict(zip(keys, as_array(result[1:] - result[0]).reshape(-1, 2), strict=True)) if result.size > 1 else {}


def _named(graph: Graph, value: Value) -> tuple[Title | None, str]:
    if value.origin is None or value.origin.id not in graph.entries:
        return None, value.name
    id, path = value.origin.id, value.name.removeprefix(value.origin.id).lstrip(".")
    head, _, name = path.rpartition(".")
    if head.endswith("set") and (parameter := graph.entries.get(name)):
        return parameter.label, id
    return graph.entries[id].label, name
