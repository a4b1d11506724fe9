"""The derivation of a number: one tree, which `explain`, the HTML and the JSON all render."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from ..knowledge.messages import Message, Title
from ..knowledge.problems import Place, Problem
from ..knowledge.scalars import is_assumed
from ..values.arrays import Array
from ..values.kinds import Kind


@dataclass(eq=False, slots=True)
class Trace:
    """One step. A step that several others use is one object, so the tree is really a graph without cycles."""

    label: str | Message
    value: Array | None = None
    kind: Kind = Kind.PLAIN
    place: Place | None = None
    basis: Title | None = None
    title: Title | None = None
    unit: Title | None = None
    formula: str | None = None
    """As written, for a step that is a value in a file."""
    entry: str | None = None
    """The id of the entry that the step belongs to."""
    override: Message | None = None
    """What set it, if it is not the entry's own value."""
    children: list["Trace"] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    output: str | None = None
    """If the step is an output of its entry, which one."""
    draws: dict[str, None] | None = None
    """The uncertain inputs behind it, in the order read. They stay when its children are dropped."""
    doubt: tuple[tuple[str, ...], bool, bool] | None = None
    """What `linearity` has found of it."""

    def rests_on(self, draws: Mapping[str, None] | None) -> None:
        if draws:
            self.draws = self.draws or {}
            self.draws.update(draws)

    @property
    def is_assumed(self) -> bool:
        return is_assumed(self.basis)


class AtMeans(Problem):
    """A warning that a result is at its inputs' means. The register has no need of it: it rates on the mean."""

    __slots__ = ()


def walk(roots: Iterable[Trace]) -> Iterator[Trace]:
    """Each step under the roots once, parents first."""
    seen: set[Trace] = set()
    pending = list(roots)[::-1]
    while pending:
        step = pending.pop()
        if step not in seen:
            seen.add(step)
            yield step
            if step.children:
                pending += step.children[::-1]


def warnings_in(roots: Iterable[Trace]) -> Iterator[Problem]:
    return (warning for step in walk(roots) for warning in step.warnings)


def outline(root: Trace, seen: set[Trace], deepest: int | None = None) -> Iterator[tuple[int, Trace, bool]]:
    """The tree line by line: depth, step, and whether its own derivation is left out, as given before or too deep."""
    pending = [(0, root)]
    while pending:
        depth, step = pending.pop()
        repeated = bool(step.children) and (step in seen or depth == deepest)
        yield depth, step, repeated
        if step.children and not repeated:
            seen.add(step)
            pending += [(depth + 1, child) for child in reversed(step.children)]
