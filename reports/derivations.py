"""Traces laid out line by line: for the register's templates, and as text for `explain`."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from tunrisk.engine.evaluation.trace import Trace, outline, walk
from tunrisk.engine.knowledge.matrix import Matrix
from tunrisk.engine.knowledge.messages import Title, say
from tunrisk.engine.register.snapshot import Data, step_data
from tunrisk.engine.register.study import Derivation
from tunrisk.engine.values.frozen import frozen
from tunrisk.engine.values.kinds import Kind

from .wording import Wording, number

_NESTING = 30
"""Deeper steps are listed at this depth: browsers, Markdown and terminals all give up on nesting."""


@frozen(eq=False, slots=True)
class Line:
    depth: int
    step: Trace
    number: int
    """Names a step that has a derivation of its own, so that later lines can link to it."""
    opens: bool
    is_repeated: bool
    closes: int
    """How many levels end with this line."""
    is_inner: bool
    """It belongs to the same entry as the step that it serves, so the entry's title need not be said again."""


class Outlines:
    """The derivations of one document. A step's own derivation is given once, where it is first met."""

    def __init__(self, depth: int | None = None, prefix: str = "s") -> None:
        self.prefix = prefix
        """Of the steps' anchors."""
        self._depth = depth
        self._seen: set[Trace] = set()
        self._numbers: dict[Trace, int] = {}

    def __getitem__(self, root: Trace) -> list[Line]:
        found, numbers = list(outline(root, self._seen, self._depth)), self._numbers
        lines = []
        entries: dict[int, str | None] = {}
        for (depth, step, repeated), (after, _, _) in pairwise([*found, found[0]]):
            if depth >= _NESTING:
                depth, after = _NESTING, min(after, _NESTING)
            position = numbers.setdefault(step, len(numbers) + 1) if step.children else 0
            entries[depth] = step.entry
            closes, is_inner = depth - after if after < depth else 0, entries.get(depth - 1) == step.entry
            lines.append(Line(depth, step, position, after > depth, repeated, closes, is_inner))
        return lines


class Said(NamedTuple):
    """A step in words. A part that is empty is left out."""

    label: str
    value: str
    formula: str
    title: str
    override: str
    place: str
    basis: Title | None
    warnings: tuple[str, ...]


def describe(line: Line, text: Wording) -> Said:
    step = line.step
    value = _value(step, text)
    formula = step.formula or ""
    return Said(
        text(step.label),
        value,
        formula if formula and formula != value.partition(" ")[0] else "",
        text(step.title) if step.title is not None and not line.is_inner else "",
        text(step.override) if step.override else "",
        str(step.place) if step.place and step.place.line else "",
        step.basis,
        tuple(text(warning.message) for warning in dict.fromkeys(step.warnings)) if step.warnings else (),
    )


def _value(step: Trace, text: Wording) -> str:
    if step.value is None or step.value.size == 0:
        return ""
    if step.value.size == 1:
        value = number(step.value.item(), 4)
    else:
        low, high = number(step.value.min()), number(step.value.max())
        value = text(say("{low} to {high} over {count} cases", low=low, high=high, count=step.value.size))
    unit = step.unit or (say("per year") if step.kind is Kind.FREQUENCY else None)
    if unit and step.value.size == 1 and text(unit).startswith("백만"):
        return text.quantity(step.value.item(), unit, 4)
    return f"{value} {text(unit)}" if unit else value


def as_text(derivations: Sequence[Derivation], matrix: Matrix, text: Wording, depth: int | None) -> Iterator[str]:
    outlines = Outlines(depth)
    for position, derivation in enumerate(derivations):
        if position:
            yield ""
        lines = outlines[derivation.trace]
        for line, stem in zip(lines, _stems(lines), strict=True):
            said = describe(line, text)
            source = "; ".join(filter(None, (said.place, text.basis(said.basis) if said.basis else "")))
            parts = [
                f"{said.label} = {said.value}" if said.value else said.label,
                said.formula and f"<- {said.formula}",
                said.title and f'"{said.title}"',
                said.override and f"({said.override})",
                source and f"[{source}]",
                "..." if line.is_repeated else "",
                *(f"! {warning}" for warning in said.warnings),
            ]
            if derivation.row and not line.depth:
                parts[0] = _heading(derivation, said.label, matrix, text)
            yield stem + "  ".join(" ".join(part.split()) for part in parts if part)


def _heading(derivation: Derivation, stage: str, matrix: Matrix, text: Wording) -> str:
    row, rating = derivation.row, derivation.rating
    assert row and rating
    classes = {"likelihoods": rating.likelihood, "consequences": rating.consequence}
    reasons = [text(matrix.titles[axis][at]) for axis, at in classes.items() if at is not None]
    reasons += [number(value, 4) for value in (rating.probability, rating.score) if value is not None]
    level = text(rating.level.title if rating.level else say("Unrated"))
    key = row.item.id if derivation.is_whole else row.key
    name = f"{key} {text(row.item.title)}" if row.item.tracking.title else key
    return f"{name}. {stage}: {level} ({', '.join(reasons)})"


def _stems(lines: Sequence[Line]) -> list[str]:
    """The branches drawn left of each line, found from the last line up."""
    stems, continues = [], [False] * (_NESTING + 2)
    for line in reversed(lines):
        trunk = "".join("│  " if continues[depth] else "   " for depth in range(1, line.depth))
        stems.append(trunk + ("├─ " if continues[line.depth] else "└─ ") if line.depth else "")
        continues[line.depth :] = [True, *[False] * (len(continues) - line.depth - 1)]
    return stems[::-1]


def as_data(derivations: Sequence[Derivation], text: Wording) -> Data:
    numbers = {step: position for position, step in enumerate(walk(one.trace for one in derivations))}
    roots = [
        {"of": one.row.key if one.row else text(one.trace.label), "step": numbers[one.trace]} for one in derivations
    ]
    return {"derivations": roots, "steps": [step_data(step, numbers, text) for step in numbers]}
