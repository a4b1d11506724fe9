"""Masks and stamps: what each entry rests on, gathered over all that lies upstream of it."""

from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from operator import or_

from ..methods.digraphs import among, knots


def close_over(
    reach: Mapping[str, Sequence[str]], own: Callable[[str], tuple[int, int]], *, has_circles: bool
) -> tuple[dict[str, int], dict[str, int]]:
    """`own` gives an entry's own mask and stamp. Entries in a circle share all that any of them rests on.

    Without circles, `reach` has each entry after all that it rests on.
    """
    masks: dict[str, int] = {}
    stamps: dict[str, int] = {}
    for knot in map(sorted, knots(among(reach, reach))) if has_circles else ([id] for id in reach):
        mask, parts = 0, list[int]()
        for id in knot:
            own_mask, own_stamp = own(id)
            outside = [other for other in reach[id] if other in masks]
            mask = reduce(or_, (masks[other] for other in outside), mask | own_mask)
            parts += (own_stamp, *(stamps[other] for other in outside))
        stamp = hash(tuple(parts))
        for id in knot:
            masks[id], stamps[id] = mask, hash((id, stamp))
    return masks, stamps
