"""The register's rows: each listed risk, in each section where it applies, before, with and after its controls."""

from collections.abc import Callable, Collection, Iterable, Sequence
from functools import cached_property, partial

import numpy as np

from .. import limits
from ..evaluation.contract.listing import Stated, Terms
from ..evaluation.contract.rating import UNRATED, Rating
from ..evaluation.scope import Scope
from ..evaluation.trace import Trace
from ..evaluation.unknowns import Unknown
from ..knowledge.messages import Message, say
from ..knowledge.problems import KnowledgeError, Problems, refusal
from ..knowledge.reading import Link
from ..values.frozen import frozen
from .blocks.controls import Control
from .blocks.sections import Section
from .extents import Extent, Extents
from .items import Item
from .rating.cells import MatrixRating, matrix_levels
from .situations import Situations

AS_IT_STANDS, BEFORE, NOW, WITH_PLAN, AFTER = (
    say("Now"),
    say("Before controls"),
    say("With the controls in place"),
    say("With the plan"),
    say("After controls"),
)


@frozen(eq=False, slots=True)
class Stage:
    """A rating under some controls, with its derivation. Rows that nothing tells apart share one."""

    rating: Rating
    trace: Trace
    controls: tuple[Control, ...] = ()
    terms: Terms = Terms()
    needs: tuple[str, ...] = ()
    """The facts that nobody gave, if that leaves it unrated."""

    @property
    def counted(self) -> MatrixRating | None:
        """The rating, if it has a number of occurrences for the totals to count."""
        return self.rating if isinstance(self.rating, MatrixRating) and self.rating.count is not None else None


@frozen(eq=False)
class Row:
    item: Item
    section: Section | None
    controls: tuple[Control, ...]
    """All that can act on it, though of two that exclude each other `residual` counts one."""
    initial: Stage
    current: Stage
    """With the controls that are in place."""
    residual: Stage | None
    """With the planned ones too. None if nothing acts on the risk."""

    @property
    def key(self) -> str:
        return f"{self.item.id}@{self.section.key}" if self.section else self.item.id

    @property
    def final(self) -> Stage:
        return self.residual or self.initial

    @property
    def has_planned(self) -> bool:
        return self.final is not self.current

    @property
    def has_in_place(self) -> bool:
        return self.current is not self.initial

    @property
    def stages(self) -> list[Stage]:
        """Now, before controls and after them, each once."""
        return list(dict.fromkeys((self.current, self.initial, self.final)))

    @cached_property
    def severity(self) -> tuple[float, ...]:
        return severity_of(self.item, self.current.rating, self.final.rating)


def starts_of(rows: Sequence[Row]) -> dict[Row, float]:
    """For each row that is a length or a share, the units of its risk's rows before it along the line."""
    found, sums = {}, dict[Item, float]()
    for row in rows:
        units, risk = row.initial.terms.units, row.item.risk
        if units is not None and risk and not isinstance(risk.per, Link):
            found[row] = sums.get(row.item, 0.0)
            sums[row.item] = found[row] + units
    return found


def band_of(rating: Rating) -> int:
    return rating.level.band if rating.level else -1


def severity_of(item: Item, now: Rating, last: Rating) -> tuple[float, ...]:
    """Greater for a worse one. Open threats come first, by their level now; then by what is left after controls."""
    classes = [int(one) for one in (now.likelihood, now.consequence) if one is not None]
    size = next((float(one) for one in (now.probability, now.score) if one is not None and one == one), 0.0)
    group = item.is_threat + (not item.is_closed)
    return (group, band_of(now), band_of(last), sum(classes), classes[-1] if classes else -1, size)


def host_scope(situations: Situations, item: Item, section: Section | None, controls: Sequence[Control]) -> Scope:
    """The scope that the item is rated in."""
    return situations.scope(section, controls, item.tracking.sources).of(item.host.id)


def scope_of(situations: Situations, item: Item, section: Section | None, controls: Sequence[Control]) -> Scope:
    """The scope in which the item reads its models: with its own period too."""
    scope = situations.scope(section, controls, item.tracking.sources)
    return item.risk.within(scope) if item.risk else scope


def rate_again(situations: Situations, row: Row, stage: Stage) -> Rating:
    """The stage's rating in other situations, such as sampled ones."""
    scope = host_scope(situations, row.item, row.section, stage.controls)
    return row.item.host.rate(scope, row.item.key, stage.controls, stage.terms)


def with_planned(situations: Situations, row: Row, bought: Collection[str]) -> Stage:
    """The row with these planned controls on top of those in place."""
    acting = tuple(one for one in row.controls if one.status == "in_place" or one.id in bought)
    for stage in (row.current, row.final):
        if stage.terms.stated < Stated.RESIDUAL and [one.id for one in stage.controls] == [one.id for one in acting]:
            return stage
    return _stage(situations, row.item, row.section, WITH_PLAN, acting, row.current.terms)


def build_rows(situations: Situations, items: Sequence[Item], problems: Problems) -> list[Row]:
    """Without their residual ratings, which `with_residuals` adds."""
    graph, extents = situations.graph, Extents(situations)
    placed = [(item, extents.of(item, problems)) for item in items if graph.is_sound(item.host.id)]
    if sum(len(where) for _, where in placed) > limits.REGISTER_ROWS:
        message = f"the register would have more than {limits.REGISTER_ROWS:,} rows. Split the project by contract."
        raise refusal(graph.knowledge.preamble.place, message)
    return _made(((item, partial(_row, situations, item, one)) for item, where in placed for one in where), problems)


def with_residuals(
    situations: Situations, rows: Sequence[Row], left_out: Collection[str], problems: Problems
) -> list[Row]:
    return _made(((row.item, partial(_with_residual, situations, row, left_out)) for row in rows), problems)


def _made(makers: Iterable[tuple[Item, Callable[[], Row]]], problems: Problems) -> list[Row]:
    """The rows that have no fault. For a risk's fault, the first section's message stands for the others'."""
    rows, seen = [], set()
    for item, make in makers:
        try:
            rows.append(make())
        except KnowledgeError as error:
            if (key := (item, *(problem.place for problem in error.problems))) not in seen:
                seen.add(key)
                problems.extend(error.problems)
    return rows


def _with_residual(situations: Situations, row: Row, left_out: Collection[str]) -> Row:
    item, acting = row.item, tuple([one for one in row.controls if one.id not in left_out])
    terms = row.current.terms._replace(stated=Stated.RESIDUAL) if item.host.states(Stated.RESIDUAL) else None
    if terms or len(acting) > len(row.current.controls):
        residual: Stage | None = _stage(situations, item, row.section, AFTER, acting, terms or row.current.terms)
    else:
        residual = row.current if row.has_in_place else None
    return Row(item, row.section, row.controls, row.initial, row.current, residual)


def _row(situations: Situations, item: Item, extent: Extent) -> Row:
    section = extent.section
    named = (situations.graph.entry(id, Control) for id in dict.fromkeys(item.tracking.controls))
    controls = tuple(control for control in named if control.applies_in(section.id if section else None))
    in_place = tuple(control for control in controls if control.status == "in_place")
    has_current = bool(in_place) or item.host.states(Stated.CURRENT)
    label, terms = BEFORE if has_current else AS_IT_STANDS, Terms(Stated.INITIAL, extent.units)
    initial = current = _stage(situations, item, section, label, (), terms)
    if has_current:
        current = _stage(situations, item, section, NOW, in_place, Terms(Stated.CURRENT, extent.units))
    return Row(item, section, controls, initial, current, None)


def _stage(
    situations: Situations,
    item: Item,
    section: Section | None,
    label: Message,
    controls: tuple[Control, ...],
    terms: Terms,
) -> Stage:
    """Remembered like any result, so that an edit redoes only the ratings, and the means, that it reaches."""

    def work(scope: Scope) -> tuple[Rating, tuple[str, ...]]:
        try:
            return item.host.rate(scope, item.key, controls, terms), ()
        except Unknown as unknown:
            scope.note(unknown.sentence)
            return Rating(scope.graph.knowledge.derived(matrix_levels), np.asarray(UNRATED)), unknown.needs

    def rated(scope: Scope, *_: object) -> Stage:
        (rating, needs), trace = scope.step(label, partial(work, scope), item.tracking)
        trace.children = list({(one.label, one.place) if one.formula else one: one for one in trace.children}.values())
        return Stage(rating, trace, controls, terms, needs)

    scope = host_scope(situations, item, section, controls)
    return scope.once(rated, item.key, label.template, terms, *[control.id for control in controls])
