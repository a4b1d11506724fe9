"""A risk's rows taken together: its roll-up over the sections, its review, and its actions."""

from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import date

from ..evaluation.contract.tracking import is_closed
from ..knowledge.messages import Title
from ..values.frozen import frozen
from .blocks.controls import Control
from .items import Item
from .roll_ups import Whole, whole_of
from .rows import Row, band_of, severity_of
from .situations import Situations


@frozen
class Task:
    title: Title
    owner: Title | None
    due: date | None
    status: str | None
    is_overdue: bool


@frozen(eq=False)
class Summary:
    item: Item
    rows: Sequence[Row]
    """Along the alignment."""
    worst: Row
    controls: Sequence[Control]
    initial: Whole
    current: Whole
    final: Whole
    """The risk over all its sections: before controls, now, and after. Every headline goes by these."""
    tasks: Sequence[Task]
    is_late: bool
    """Its own due date has passed."""
    late_controls: frozenset[str]
    fingerprint: str

    @property
    def is_overdue(self) -> bool:
        return self.is_late or bool(self.late_controls) or any(task.is_overdue for task in self.tasks)

    @property
    def review(self) -> str | None:
        """Either "current" or "changed"; None if it has not been reviewed."""
        review = self.item.tracking.review
        return None if review is None else "current" if review.inputs == self.fingerprint else "changed"

    @property
    def is_acted_on(self) -> bool:
        return any(row.residual for row in self.rows)

    @property
    def has_planned(self) -> bool:
        return any(row.has_planned for row in self.rows)

    @property
    def has_in_place(self) -> bool:
        return any(row.has_in_place for row in self.rows)

    @property
    def wholes(self) -> list[Whole]:
        """Those that have a derivation: now, before controls and after them, each once."""
        return [whole for whole in dict.fromkeys((self.current, self.initial, self.final)) if whole.trace]

    @property
    def has_unrated(self) -> bool:
        return any(row.current.rating.level is None for row in self.rows)

    @property
    def severity(self) -> tuple[float, ...]:
        return severity_of(self.item, self.current.rating, self.final.rating)

    @property
    def is_worse_as_a_whole(self) -> bool:
        """Its sections together are now at a worse level than any one of them."""
        return band_of(self.current.rating) > self.worst.severity[1]

    @property
    def worst_rows(self) -> list[Row]:
        """Those at the same level as the worst."""
        return [row for row in self.rows if row.severity[1] == self.worst.severity[1]]


def summarise(situations: Situations, rows: Sequence[Row], today: date | None, fingerprint: str) -> Summary:
    item = rows[0].item
    tracking = item.tracking
    controls = list({control.id: control for row in rows for control in row.controls}.values())

    def late(due: date | None, done: bool) -> bool:
        return bool(today and due and due < today and not done and not item.is_closed)

    tasks = [
        Task(action.title, action.owner, action.due, action.status, late(action.due, is_closed(action.status)))
        for action in tracking.actions
    ]
    return Summary(
        item=item,
        rows=rows,
        worst=max(rows, key=lambda row: row.severity),
        controls=controls,
        initial=whole_of(situations, rows, [row.initial for row in rows]),
        current=whole_of(situations, rows, [row.current for row in rows]),
        final=whole_of(situations, rows, [row.final for row in rows]),
        tasks=tasks,
        is_late=late(tracking.due, False),
        late_controls=frozenset(one.id for one in controls if late(one.due, one.status == "in_place")),
        fingerprint=fingerprint,
    )


def count_levels(wholes: Iterable[Whole]) -> Counter[int]:
    """By the matrix's level; -1 is unrated."""
    return Counter(band_of(whole.rating) for whole in wholes)
