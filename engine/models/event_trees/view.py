"""What the register shows of an event tree. A large tree is cut into parts that each fit a page."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...knowledge.messages import Message, Title
from ...values.frozen import frozen
from .branches import Twig
from .branching import Chances

_ROWS, _STEPS, _PARTS, _LISTED = 32, 7, 33, 50


class Figures(NamedTuple):
    chances: Mapping[str, Chances]
    amounts: Mapping[Twig, Sequence[float]]
    states: Mapping[str, Title]


class Total(NamedTuple):
    title: Title | Message
    per_event: float | None
    per_year: float | None


@frozen
class Limb:
    """A branch as it is drawn. One with `folded` sequences stands for them all, and its amounts are their mean."""

    step: Title
    title: Title
    given: float
    reached: float
    limbs: Sequence["Limb"]
    number: int
    """Of its first sequence, from 1."""
    folded: int
    amounts: Sequence[float | None]
    state: Title | None


@frozen
class Part:
    after: Sequence[Title]
    first: int
    last: int
    limbs: Sequence[Limb]


@frozen
class SequenceRow:
    number: int
    branches: Sequence[Title]
    probability: float
    amounts: Sequence[float]
    share: float | None
    """Of the first outcome's expected value."""


@frozen
class EventTreeView:
    frequency: float | None
    outcomes: Sequence[Total]
    states: Sequence[Total]
    count: int
    parts: Sequence[Part]
    """The trunk, then the folded branches that are drawn."""
    undrawn: int
    leading: Sequence[SequenceRow]


def build_view(
    root: Twig, figures: Figures, frequency: float | None, outcomes: Sequence[Total], states: Sequence[Total]
) -> EventTreeView:
    cutter = _Cutter(root, figures)
    parts: list[Part] = []
    pending = [root]
    while pending and len(parts) < _PARTS:
        twig = max(pending, key=cutter.weight)
        pending.remove(twig)
        part, folded = cutter.cut(twig)
        parts.append(part)
        pending += folded
    parts.sort(key=lambda part: (part.first, len(part.after)))
    total = outcomes[0].per_event if outcomes else None
    leading = [
        SequenceRow(
            cutter.first[twig],
            [one.label for one in twig.trail],
            cutter.reached[twig],
            figures.amounts[twig],
            cutter.sums[twig][0] / total if total else None,
        )
        for twig in sorted(figures.amounts, key=cutter.weight, reverse=True)[:_LISTED]
    ]
    undrawn = sum(cutter.count[twig] for twig in pending)
    return EventTreeView(frequency, outcomes, states, cutter.count[root], parts, undrawn, leading)


class _Cutter:
    def __init__(self, root: Twig, figures: Figures) -> None:
        self.figures = figures
        twigs = list(root.walk())
        self.reached = {twig: float(figures.chances[twig.path].reached) for twig in twigs}
        self.first = {twig: at for at, twig in enumerate((twig for twig in twigs if not twig.step), 1)}
        self.count = dict.fromkeys(self.first, 1)
        self.sums = {twig: [self.reached[twig] * amount for amount in figures.amounts[twig]] for twig in self.first}
        for twig in (twig for twig in reversed(twigs) if twig.step):
            self.first[twig] = self.first[twig.children[0]]
            self.count[twig] = sum(self.count[child] for child in twig.children)
            self.sums[twig] = [sum(parts) for parts in zip(*(self.sums[child] for child in twig.children), strict=True)]

    def weight(self, twig: Twig) -> tuple[float, float]:
        return (abs(self.sums[twig][0]) if self.sums[twig] else 0.0, self.reached[twig])

    def cut(self, start: Twig) -> tuple[Part, list[Twig]]:
        """The whole branch if it fits; else as few steps as leave branches that do."""
        edge, opened = list(start.children), {start}
        fits = self.count[start] <= _ROWS
        for _ in range(_STEPS - 1):
            opening = {twig for twig in edge if twig.step and (fits or self.count[twig] > _ROWS)}
            wider = [child for twig in edge for child in (twig.children if twig in opening else [twig])]
            if len(wider) > _ROWS:
                break
            edge, opened = wider, opened | opening
        first = self.first[start]
        limbs = [self._limb(child, opened) for child in start.children]
        part = Part([twig.label for twig in start.trail], first, first + self.count[start] - 1, limbs)
        return part, [twig for twig in edge if twig.step]

    def _limb(self, twig: Twig, opened: set[Twig]) -> Limb:
        fork, reached = twig.parent, self.reached[twig]
        assert fork is not None and fork.step is not None
        means = [total / reached if reached else None for total in self.sums[twig]]
        return Limb(
            fork.step.title or Title(str(fork.step_name)),
            twig.label,
            float(self.figures.chances[twig.path].given),
            reached,
            [self._limb(child, opened) for child in twig.children] if twig in opened else [],
            self.first[twig],
            self.count[twig] if twig.step and twig not in opened else 0,
            self.figures.amounts.get(twig, means),
            None if twig.step else self.figures.states.get(twig.state or ""),
        )
