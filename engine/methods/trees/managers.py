"""oxidd's node stores: opened with a budget, and read out into arrays."""

import os
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from .diagram import Diagram, Level
from .waiting import is_abandoned

T = TypeVar("T")


class TooLarge(Exception):
    """A diagram needs more nodes than it may have."""


class Store:
    """A manager in which at most `budget` nodes may be made, so that success depends on no garbage collector's timing.

    It holds Boolean functions with complement edges, or else families of sets in zero-suppressed form.
    """

    def __init__(self, variables: int, budget: int, *, of_sets: bool = False) -> None:
        os.environ.setdefault("OXIDD_STACK_SIZE", str(1 << 26))  # or each of its threads reserves a gigabyte
        from oxidd.bcdd import BCDDManager
        from oxidd.zbdd import ZBDDManager

        self._budget = budget
        capacity = budget + budget // 4 + 2 * variables + 1000
        # The budget bounds the nodes, and only the cache bounds the time: with an eighth of it, seconds become minutes.
        cache = min(budget, 1 << 21, 1024 + 64 * variables**2)
        self.manager: Any = (ZBDDManager if of_sets else BCDDManager)(capacity, cache, 1)
        self.manager.add_vars(variables)

    def check(self) -> None:
        """Stop early once the store has been nearly full, or no one waits for it."""
        if self.manager.gc_count() or is_abandoned():
            raise TooLarge

    def diagram(self, events: Sequence[int | None], modules: Mapping[int, Any], roots: Sequence[Any]) -> Diagram:
        """`events` has each level's event, and `modules` the function of each other level."""
        if self.manager.num_inner_nodes() > self._budget:
            raise TooLarge
        self.check()
        head, _, body = self._exported([*roots, *modules.values()]).partition(b".nodes\n")
        header = {key: rest for key, *rest in map(bytes.split, head.splitlines())}
        terminals, body = [], body.removesuffix(b".end\n")
        while (first := body[:40].split()[1:2]) and first[0].isalpha():
            terminals.append(0 if first[0] in (b"F", b"E") else 1)
            body = body[body.index(b"\n") + 1 :]
        table = np.fromstring(body, np.intp, sep=" ").reshape(-1, 4) if body else np.empty((0, 4), np.intp)
        edge_of = np.concatenate([[0], terminals, 2 * np.arange(1, len(table) + 1)]).astype(np.intp)

        def edges(ids: Any) -> Any:
            return edge_of[np.abs(ids)] ^ (ids < 0)

        high, low = (np.repeat(np.concatenate([[0], edges(table[:, column])]), 2) for column in (2, 3))
        high[1::2] ^= 1
        low[1::2] ^= 1
        found = edges(np.array(header[b".rootids"], np.intp)).tolist()
        module_edges = dict(zip(modules, found[len(roots) :], strict=True))
        tested = np.array(header.get(b".ids", []), np.intp)[table[:, 1]]
        assert (np.diff(tested) <= 0).all(), "the nodes come level by level, from the bottom up"
        ends = (2 + 2 * np.cumsum(np.bincount(tested, minlength=len(events))[::-1]))[::-1].tolist()
        levels = [
            Level(event, module_edges.get(at, 0), slice(start, stop))
            for at, (event, start, stop) in enumerate(zip(events, [*ends[1:], 2], ends, strict=False))
        ]
        return Diagram(levels, high, low, found[: len(roots)])

    def _exported(self, functions: Sequence[Any]) -> bytes:
        """A file is the only way to read a whole diagram at native speed."""
        handle, name = tempfile.mkstemp()
        os.close(handle)
        try:
            self.manager.export_dddmp(name, functions, ascii=True)
            return Path(name).read_bytes()
        finally:
            os.unlink(name)


def budgets(first: int, limit: int, growth: int = 16) -> Iterator[int]:
    """Growing up to the limit: a small store is much quicker to open and to use."""
    while first < limit:
        yield first
        first *= growth
    yield limit


def attempt(work: Callable[[], T]) -> T | None:
    """None if it outgrows its store."""
    from oxidd.util import DDMemoryError

    try:
        return work()
    except (TooLarge, DDMemoryError):
        return None
