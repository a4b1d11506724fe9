"""Many sampled cases of a slow model, from a few of them that are worked out in full."""

import numpy as np

from ..values.arrays import Array, Indices, as_array
from ..values.frozen import frozen

_BLOCK = 20_000


@frozen(eq=False)
class StandIns:
    chosen: Indices
    """The cases to work out."""
    same: Indices
    """For each case, its place among the distinct ones."""
    points: Array | None = None
    """The distinct cases' inputs, the chosen first, if some are left to interpolate."""

    @property
    def is_exact(self) -> bool:
        return self.points is None

    def spread(self, results: Array) -> Array:
        """From results along the last axis for the chosen cases, those of all.

        The interpolant is a constant plus a sum of distances from the chosen. With one input, that is a broken line.
        """
        if self.points is None:
            return results[..., self.same]
        count = self.chosen.size
        system = np.ones((count + 1, count + 1))
        system[:count, :count], system[count, count] = _distances(self.points[:count], self.points[:count]), 0
        flat = results.reshape(-1, count)
        weights = np.linalg.solve(system, np.concatenate([flat.T, np.zeros((1, len(flat)))]))
        blocks = (self.points[at : at + _BLOCK] for at in range(0, len(self.points), _BLOCK))
        found = np.concatenate([_distances(one, self.points[:count]) @ weights[:-1] + weights[-1] for one in blocks])
        found = np.clip(found, flat.min(axis=1), flat.max(axis=1))
        return as_array(found.T.reshape(*results.shape[:-1], -1)[..., self.same])


def stand_ins(inputs: Array, most: int | None) -> StandIns:
    """`inputs` has a row for each input and a column for each case. Equal cases are worked out once.

    If more than `most` differ, or more than a few for each direction in which they do, the rest are interpolated. Half
    of the chosen are the first cases, which are a fair sample. The others are those farthest from any chosen so far.
    """
    inputs = inputs[np.ptp(inputs, axis=1) > 1e-12 * np.abs(inputs).max(axis=1)]
    if not len(inputs):
        return StandIns(np.zeros(1, np.intp), np.zeros(inputs.shape[1], np.intp))
    scaled = ((inputs - inputs.mean(axis=1, keepdims=True)) / inputs.std(axis=1, keepdims=True)).T
    mixed = (scaled * np.sqrt(np.arange(2, scaled.shape[1] + 2) + np.pi)).sum(axis=1)
    _, first, same = np.unique(mixed, return_index=True, return_inverse=True)
    if most is None or first.size <= most:
        return StandIns(first, same)
    spreads, directions = np.linalg.eigh(scaled.T @ scaled / len(scaled))
    kept = spreads > 1e-9
    count = max(most, 8 * int((spreads > 0.05).sum()) + 4)
    if first.size <= count:
        return StandIns(first, same)
    points = scaled[first] @ (directions[:, kept] / np.sqrt(np.maximum(spreads[kept], 0.5)))
    chosen = np.argsort(first)[: count // 2].tolist()
    gaps = np.concatenate(
        [_distances(points[at : at + _BLOCK], points[chosen]).min(axis=1) for at in range(0, len(points), _BLOCK)]
    )
    while len(chosen) < count:
        chosen.append(int(gaps.argmax()))
        gaps = np.minimum(gaps, _distances(points, points[chosen[-1:]])[:, 0])
    order = np.concatenate([chosen, np.setdiff1d(np.arange(first.size), chosen)])
    return StandIns(first[chosen], np.argsort(order)[same], as_array(points[order]))


def _distances(these: Array, those: Array) -> Array:
    squares = np.zeros((len(these), len(those)))
    for own, other in zip(these.T, those.T, strict=True):
        squares += (own[:, None] - other) ** 2
    return np.sqrt(squares)
