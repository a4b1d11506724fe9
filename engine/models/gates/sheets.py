"""A fault tree cut into sheets of a size that can be read, joined by transfer symbols."""

from collections import deque
from collections.abc import Iterator, Mapping, Sequence

from ...knowledge.messages import Title
from ...values.frozen import frozen
from .trees import FaultTree

_COLUMNS, _DEPTH, _SHEETS = 8, 4, 12
_SIDE_BY_SIDE, _STACK, _LEAVES = 3, 6, 24
"""More leaves of one gate than stand side by side are stacked, and those past the last stack are only counted."""


@frozen
class Box:
    id: str
    title: Title
    symbol: str
    """A gate's operator; or event, house, or transfer for a gate that is drawn elsewhere."""
    number: float | None
    is_frequency: bool
    is_negated: bool
    detail: str = ""
    """The count of a vote, the sheet of a transfer, or the common-cause group of an event."""
    columns: Sequence[Sequence["Box"]] = ()
    """A gate that is drawn with its inputs stands alone in its column."""
    left_out: int = 0

    def walk(self) -> Iterator["Box"]:
        yield self
        for column in self.columns:
            for box in column:
                yield from box.walk()


class Sheets:
    """Each gate is opened once, on the first sheet that has room for it."""

    def __init__(self, tree: FaultTree, groups: Mapping[str, str]) -> None:
        """`groups` has the common-cause group of each event that is in one."""
        self._tree, self._groups = tree, groups
        self.tops: list[str] = []
        self.sheet_of: dict[str, int] = {}
        self._opened_under: dict[str, str | None] = {}
        waiting = deque([tree.top.id])
        while waiting and len(self.tops) < _SHEETS:
            if (id := waiting.popleft()) not in self.sheet_of:
                waiting += self._fill(id)

    @property
    def named(self) -> list[str]:
        """The gates that appear, opened or not."""
        inputs = (id for gate in self.sheet_of for id, _ in self._tree.gates[gate].inputs if id in self._tree.gates)
        return list(dict.fromkeys((*self.sheet_of, *inputs)))

    def box(self, id: str, holds: bool, parent: str | None, numbers: Mapping[str, float], rates: set[str]) -> Box:
        """`rates` has the ids whose number is a frequency."""
        tree, facts = self._tree, (numbers.get(id), id in rates, not holds)
        if leaf := tree.leaves.get(id):
            return Box(id, leaf.label, "house" if id in tree.houses else "event", *facts, self._groups.get(id, ""))
        gate = tree.gates[id]
        if not self._is_open(id, parent):
            return Box(id, gate.label, "transfer", *facts, str(self.sheet_of.get(id, "")))
        columns, left_out = self._columns(id)
        boxes = [[self.box(*one, id, numbers, rates) for one in column] for column in columns]
        vote = f"{gate.at_least}/{len(gate.inputs)}" if gate.at_least else ""
        return Box(id, gate.label, gate.operator, *facts, vote, boxes, left_out)

    def _fill(self, top: str) -> list[str]:
        """Open a new sheet's gates, breadth first. Gives those for which it has no room."""
        self.tops.append(top)
        self._opened_under[top], self.sheet_of[top] = None, len(self.tops)
        pending, folded = deque([(top, 1)]), []
        while pending:
            parent, depth = pending.popleft()
            for id, _ in self._tree.gates[parent].inputs:
                if id in self._tree.gates and id not in self.sheet_of:
                    self._opened_under[id] = parent
                    if depth < _DEPTH and self._width(top) <= _COLUMNS:
                        self.sheet_of[id] = len(self.tops)
                        pending.append((id, depth + 1))
                    else:
                        del self._opened_under[id]
                        folded.append(id)
        return folded

    def _is_open(self, id: str, parent: str | None) -> bool:
        return self._opened_under.get(id, "") == parent

    def _columns(self, gate: str) -> tuple[list[Sequence[tuple[str, bool]]], int]:
        inputs = self._tree.gates[gate].inputs
        leaves = [one for one in inputs if not self._is_open(one.id, gate)]
        if len(leaves) <= _SIDE_BY_SIDE:
            return [[one] for one in inputs], 0
        shown = leaves[:_LEAVES]
        count = -(-len(shown) // _STACK)
        height = -(-len(shown) // count)
        stacks = [shown[start : start + height] for start in range(0, len(shown), height)]
        return [*([one] for one in inputs if self._is_open(one.id, gate)), *stacks], len(leaves) - len(shown)

    def _width(self, gate: str) -> int:
        firsts = (column[0][0] for column in self._columns(gate)[0])
        return sum(self._width(id) if self._is_open(id, gate) else 1 for id in firsts)
