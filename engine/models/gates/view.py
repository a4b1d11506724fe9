"""What the register shows of a fault tree."""

import math
from collections.abc import Sequence
from itertools import islice

from ...evaluation.scope import Scope
from ...knowledge.messages import Message, Title
from ...methods.trees.cut_sets import CutSets
from ...methods.trees.quantification import Quantification
from ...values.frozen import frozen
from ..common_causes import groups_by_member
from ..events import Event
from .sheets import Box, Sheets
from .trees import FaultTree

_CUT_SETS, _EVENTS = 10, 15
_EXTRA_NODES = 400_000
"""What a page may spend on the numbers of the inner gates, and on the Fussell-Vesely importances."""
_CUT_SET_NODES = 5_000_000


@frozen
class CutSet:
    events: Sequence[Title | Message]
    number: float
    share: float | None
    """Of the top event. Cut sets overlap, so the shares can sum to more than 1."""


@frozen
class Importance:
    title: Title | Message
    number: float
    is_frequency: bool
    fussell_vesely: float | None
    criticality: float | None
    birnbaum: float
    raw: float | None
    rrw: float | None


@frozen
class FaultTreeView:
    number: float
    is_frequency: bool
    is_coherent: bool
    """False only where a written negation makes the cut sets overstate it."""
    gate_count: int
    event_count: int
    sheets: Sequence[Box]
    symbols: frozenset[str]
    undrawn: int
    """How many gates no sheet has room for."""
    groups: Sequence[tuple[Title, Sequence[Title]]]
    related: Sequence[tuple[Title, Sequence[Title]]]
    """Each model of which several events are parts, with those events."""
    cut_set_count: int | None
    cut_sets: Sequence[CutSet]
    importance: Sequence[Importance]
    unranked: int


def build_view(scope: Scope, whole: FaultTree, top: float) -> FaultTreeView:
    graph = scope.graph
    known = {id: leaf.number(scope) for id, leaf in whole.leaves.items()}
    group_of = {id: group for id in known if (group := graph.knowledge.derived(groups_by_member).get(id))}
    sheets = Sheets(whole, {id: group.id for id, group in group_of.items()})
    named = set(sheets.named)
    inner = whole.numbers(scope, whole.quantify(scope, known), [id for id in whole.gates if id in named], _EXTRA_NODES)
    numbers = {id: float(value) for id, value in {**known, **(inner or {})}.items()} | {whole.top.id: top}
    rates = {id for id in (*named, *known) if graph.entries[id].kind_of("frequency", graph)}

    tree = whole.switched(graph, tuple(bool(known[id]) for id in whole.houses))
    inputs, sets = tree.quantify(scope, known), tree.cut_sets(_CUT_SET_NODES)
    titles = [variable.title for variable in tree.logic.variables]
    values = [float(value) for value in inputs.values]
    listed = []
    for causes in islice(sets.most_probable(values), _CUT_SETS) if sets else ():
        number = math.prod(values[cause] for cause in causes)
        listed.append(
            CutSet([titles[one] for one in causes], number, number / top if top and tree.is_coherent else None)
        )
    importance = _importance(tree, inputs, sets, titles)
    groups = {group.id: group for group in group_of.values()}
    parts: dict[str, list[Title]] = {}
    for leaf in whole.leaves.values():
        if isinstance(leaf, Event) and leaf.same:
            parts.setdefault(leaf.same.id, []).append(leaf.label)
    drawn = [sheets.box(id, True, None, numbers, rates) for id in sheets.tops]
    return FaultTreeView(
        number=top,
        is_frequency=whole.top.id in rates,
        is_coherent=tree.is_coherent or not any(gate.negates for gate in whole.gates.values()),
        gate_count=len(whole.gates),
        event_count=len(whole.leaves),
        sheets=drawn,
        symbols=frozenset(box.symbol for top in drawn for box in top.walk()),
        undrawn=len(whole.gates) - len(sheets.sheet_of),
        groups=[(group.label, [graph.entries[id].label for id in group.members]) for group in groups.values()],
        related=[(graph.entries[id].label, events) for id, events in parts.items() if len(events) > 1],
        cut_set_count=sets.count if sets else None,
        cut_sets=listed,
        importance=importance,
        unranked=len(titles) - len(importance),
    )


def _importance(
    tree: FaultTree, inputs: Quantification, sets: CutSets | None, titles: Sequence[Title | Message]
) -> list[Importance]:
    """The events that matter most, by criticality."""
    diagram, every = tree.diagram, range(len(titles))
    top, slopes = inputs.top(diagram), inputs.birnbaum(diagram, every)
    weights = [float(f"{abs(slopes[cause] * inputs.values[cause]):.10g}") for cause in every]  # ties stay as written
    causes = sorted(every, key=lambda cause: -weights[cause])[:_EVENTS]
    if not causes:
        return []
    shares = tree.fussell_vesely(inputs, sets, causes, _EXTRA_NODES) if sets else None
    rows = []
    for at, (cause, worth) in enumerate(zip(causes, inputs.worths(diagram, top, causes), strict=True)):
        is_frequency = cause in tree.logic.initiators
        rows.append(
            Importance(
                titles[cause],
                float(inputs.values[cause]),
                is_frequency,
                _defined(float(shares[at])) if shares else None,
                _defined(float(inputs.criticality(top, cause, slopes[cause]))),
                float(slopes[cause]),
                None if is_frequency else _defined(float(worth.achievement)),
                _defined(float(worth.reduction)),
            )
        )
    return rows


def _defined(number: float) -> float | None:
    return None if math.isnan(number) else number
