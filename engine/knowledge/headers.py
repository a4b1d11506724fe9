"""Where a grid's header is, under any title rows, and which rows belong to it."""

import re
from collections.abc import Callable, Iterator

from ..values.frozen import frozen
from .grids import Grid

TOTAL = re.compile(r"(?i)(?:grand |sub)?totals?:?|sum|summe|gesamt|합 ?계|총 ?계|소 ?계")
_ROWS_SEARCHED = 50
_NUMERIC = re.compile(r"[-+−]?[.,]*\d[\d.,eE/:+ -]*%?")


@frozen
class Header:
    first: int
    """The position of its first row in the grid."""
    body: int
    """The position of the first row under it."""
    names: list[str]
    groups: list[str]
    """For each column, the heading that it shares with its neighbours, such as "After controls"."""
    known: int
    """How many of its names were recognised."""


def find_header(grid: Grid, is_known: Callable[[str], bool]) -> Header:
    """The row with the most known names, or else the first that is about as full as any. The grid has rows."""
    rows = grid.rows[:_ROWS_SEARCHED]
    filled = [sum(map(bool, row)) for row in rows]
    known = [sum(is_known(cell) for cell in set(row) if cell) for row in rows]
    if max(known):
        at = max(range(len(rows)), key=lambda one: (known[one], filled[one]))
        # A row of data may happen to hold more known words than its header does.
        at = next(one for one in range(at + 1) if 2 * known[one] >= known[at] and filled[one] >= filled[at])
    else:
        worded = [one for one, row in enumerate(rows) if any(cell and not _NUMERIC.fullmatch(cell) for cell in row)]
        widest = max((filled[one] for one in worded), default=0)
        at = next((one for one in worded if 2 * filled[one] > widest), 0)
    if at + 1 < len(rows) and _subdivides(rows[at], rows[at + 1], is_known):
        first, last = at, at + 1
    elif (
        at
        and grid.lines[at] - grid.lines[at - 1] <= 1 + "".join(rows[at - 1]).count("\n")
        and _groups(rows[at - 1], rows[at])
    ):
        first, last = at - 1, at
    else:
        return Header(at, at + 1, rows[at], [""] * len(rows[at]), known[at])
    names, groups = _joined(rows[first], rows[last])
    return Header(first, last + 1, names, groups, sum(is_known(name) for name in set(names) if name))


def _subdivides(upper: list[str], lower: list[str], is_known: Callable[[str], bool]) -> bool:
    """Whether the lower row names the columns under a merged cell of the upper, and so is not data."""
    pairs = list(zip(upper, lower, strict=False))
    own = [below for above, below in pairs if below and below != above]
    spans = any(
        pairs[at - 1][0] and pairs[at - 1][1] and not pairs[at][0] and pairs[at][1] for at in range(1, len(pairs))
    )
    if not spans or any(map(_NUMERIC.fullmatch, own)):
        return False
    leading = next(below in ("", above) for above, below in pairs if above)
    return leading or 2 * sum(map(is_known, own)) > len(own)


def _groups(upper: list[str], lower: list[str]) -> bool:
    """Whether the row above a header groups its columns. A title has one cell, at the left."""
    cells = [at for at, cell in enumerate(upper) if cell]
    if not cells or len(upper) != len(lower) or any(cell.endswith(":") or _NUMERIC.fullmatch(cell) for cell in upper):
        return False
    return cells[-1] > next((at for at, cell in enumerate(lower) if cell), 0)


def _joined(upper: list[str], lower: list[str]) -> tuple[list[str], list[str]]:
    names, groups, group = [], [], ""
    for at, above in enumerate(upper):
        below = lower[at] if at < len(lower) else ""
        group = "" if below in ("", above) else above or group
        names.append(below or above)
        groups.append(group)
    return names, groups


def body_rows(grid: Grid, header: Header) -> Iterator[tuple[int, list[str], str]]:
    """Each row under the header: its line, its cells, and what is wrong with its width, if anything is.

    Empty cells at the end are excused only where every row has them: in one row they may be a cell pushed along.
    """
    rows, width = grid.rows[header.body :], len(header.names)
    named = max((at + 1 for at, name in enumerate(header.names) if name), default=0)
    is_even = len(set(map(len, rows))) == 1
    repeated = grid.rows[header.first : header.body]
    for line, row in zip(grid.lines[header.body :], rows, strict=True):
        if row in repeated:  # as at the top of each printed page
            continue
        if named <= len(row) <= width or (is_even and len(row) > width and not any(row[width:])):
            yield line, row, ""
        else:
            mark = "tab" if grid.delimiter == "\t" else f'"{grid.delimiter}"'
            remedy = f"Put a text that holds a {mark} in quotes." if len(row) > width else f"Add the missing {mark}."
            if len(row) == 1:
                remedy = f"Add the missing {mark}, or delete the line if it is no row of the table."
            if grid.delimiter == "|" and len(row) > width:
                remedy = 'Write a "|" inside a text as "\\|".'
            yield line, row, f"this row has {len(row)} cell{'s' * (len(row) > 1)}, but the header has {width}. {remedy}"
