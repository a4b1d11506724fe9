"""What the register lists: risks, and the items of FMEAs."""

from collections import Counter
from dataclasses import replace
from functools import cached_property

from ..evaluation.contract.listing import Listing
from ..evaluation.contract.tracking import Tracking, is_closed
from ..evaluation.graph import Graph
from ..knowledge.messages import Title
from ..values.frozen import frozen
from .blocks.risks import Risk


@frozen(eq=False)
class Item:
    """`host` is the entry that rates it, under the name `key`."""

    id: str
    key: str
    host: Listing
    tracking: Tracking

    @property
    def title(self) -> Title:
        return self.tracking.title or Title(self.key)

    @property
    def is_entry(self) -> bool:
        """Whether it is an entry of its own, and not one of several in its host."""
        return self.tracking.written is self.host.written

    @cached_property
    def risk(self) -> Risk | None:
        return self.host if isinstance(self.host, Risk) else None

    @cached_property
    def is_closed(self) -> bool:
        return is_closed(self.tracking.status)

    @cached_property
    def is_opportunity(self) -> bool:
        return self.risk is not None and self.risk.kind == "opportunity"

    @cached_property
    def is_threat(self) -> bool:
        """Whether it is open, and counts in the tally, the matrix and the gate."""
        return not (self.is_closed or self.is_opportunity)

    @property
    def phase(self) -> str | None:
        return str(self.risk.phase) if self.risk and self.risk.phase else None


def listed_items(graph: Graph) -> list[Item]:
    """An item whose name another has too is known as `host.name`. A pack's entries add no rows."""
    hosts = [entry for entry in graph.knowledge.of(Listing).values() if not entry.pack]
    found = [Item(str(key), key, host, tracking) for host in hosts for key, tracking in host.listed().items()]
    counts = Counter(item.id for item in found)
    return [
        replace(item, id=f"{item.host.id}.{item.key}") if counts[item.id] > 1 and item.id != item.host.id else item
        for item in found
    ]
