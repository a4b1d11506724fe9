"""FORM: the design point u* of each mode, with beta = +-|u*| (negative when the origin fails) and u* = beta alpha."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...values.arrays import Array, Indices, as_array
from .hlrf import Ends, Starts, creep, descend
from .space import Space

STARTS = 6
_RADII = np.array([0, 0.5, 1, 1.75, 2.5, 3.25, 4, 5, 6, 7.5, 10, 16, 30])
_FEW_CASES = 64


class Design(NamedTuple):
    """The first two axes are cases and modes."""

    beta: Array
    """Infinite where no surface was found, and NaN where g has no value at the origin."""
    alpha: Array
    slope: Array
    """|grad g| at the design point."""
    converged: NDArray[np.bool_]
    """Where it is not, a finite beta is the distance to the nearest corner or jump that was found."""
    points: Array
    """The distinct local design points, nearest first, along a third axis that is padded with NaN."""

    @property
    def point(self) -> Array:
        return as_array(np.where(np.isfinite(self.beta), self.beta, 0)[..., None] * self.alpha)


@lru_cache(maxsize=8)
def _rays(size: int) -> tuple[Array, NDArray[np.bool_]]:
    """Directions (both ways along each axis, and along 32 others), and which of them are neighbours."""
    others = np.random.default_rng(size).standard_normal((32, size))
    rays = np.concatenate([np.eye(size), others / np.linalg.norm(others, axis=1, keepdims=True)])
    rays = np.concatenate([rays, -rays])
    return rays, rays @ rays.T > 0.8


def _scan(space: Space, signs: Array, count: int) -> tuple[Array, Array]:
    """Starts on the rays that cross the surface soonest, no two close; and the nearest point seen beyond it."""
    rays, neighbours = _rays(space.size)
    grid = (rays.T[:, :, None] * _RADII).reshape(space.size, 1, -1)
    margins = space.margins(grid, roughly=True).swapaxes(0, 1).reshape(*signs.shape, len(rays), len(_RADII))
    margins = margins * signs[..., None, None]
    beyond = margins[..., 1:] <= 0
    crosses, first = beyond.any(-1), beyond.argmax(-1)
    inner, outer = (np.take_along_axis(margins, first[..., None] + step, -1)[..., 0] for step in (0, 1))
    with np.errstate(all="ignore"):
        crossing = _RADII[first] + np.diff(_RADII)[first] * np.nan_to_num(inner / (inner - outer), nan=1)
        fall = np.nan_to_num(np.arctan(margins[..., 5] / margins[..., 0]), nan=2)
    outside = np.where(crosses, _RADII[first + 1], np.inf)
    seen = rays[outside.argmin(-1)] * np.where(crosses.any(-1), outside.min(-1), np.nan)[..., None]
    order, radius, starts = np.where(crosses, crossing, 100 + fall), np.where(crosses, crossing, _RADII[5]), []
    for _ in range(count):
        best = order.argmin(-1)
        starts.append(rays[best] * np.minimum(np.take_along_axis(radius, best[..., None], -1), 8))
        order = np.where(neighbours[best], np.inf, order)
    return np.stack(starts, 2), seen


def _distances(ends: Ends) -> Array:
    return np.where(ends.converged, np.abs(np.linalg.norm(ends.points, axis=-1) + ends.gaps), np.inf)


def _search(space: Space, count: int, given: Array | None, leading: bool) -> Design:
    cases, modes, size = space.cases, space.modes, space.size
    origin = space.margins(np.zeros((size, 1, 1)))[..., 0].T
    signs = np.where(origin < 0, -1.0, 1.0)
    points, seen = np.zeros((cases, modes, 1, size)), np.full((cases, modes, size), np.nan)
    if given is not None:
        points = np.broadcast_to(given, (cases, *given.shape))
    elif count:
        scanned, seen = _scan(space, signs, count)
        points = np.concatenate([points, scanned], 2)
    each = points.shape[2]
    pairs = np.arange(cases * modes)
    rows = pairs.repeat(each)
    starts = Starts(rows // modes, rows % modes, signs.ravel()[rows], points.reshape(-1, size))
    is_shared = leading and bool((signs > 0).all())
    ends = descend(space, starts, groups=None if each == 1 else starts.cases if is_shared else rows)
    distance = _distances(ends).reshape(-1, each)
    nearest = pairs * each + distance.argmin(1)
    beta, alpha, slope = distance.min(1), -ends.normals[nearest], ends.slopes[nearest]
    converged = np.isfinite(beta)
    found = np.where(ends.converged[:, None], ends.points, np.nan).reshape(-1, each, size)

    if each > 1 or not converged.all():
        # A search that stalled on the surface, or a ray that crossed it, may be nearer than any that converged.
        stalled = np.concatenate([ends.points.reshape(-1, each, size), seen.reshape(-1, 1, size)], 1)
        gaps = np.where(ends.converged, np.inf, np.nan_to_num(ends.gaps, nan=50)).reshape(-1, each)
        reach = np.linalg.norm(stalled, axis=2) + np.pad(3 * np.clip(gaps, 0, 50), ((0, 0), (0, 1)))
        reach = np.where(np.isnan(reach), np.inf, reach)
        rival = beta.reshape(cases, modes).min(1).repeat(modes) + 1.5 if leading else np.inf
        doubt = np.flatnonzero((reach.min(1) < np.minimum(beta - 0.02, rival)) & ~np.isnan(origin.ravel()))
        if doubt.size and given is not None:
            beta[doubt], converged[doubt] = np.inf, False
        elif doubt.size:
            again = starts.at(doubt * each)._replace(points=stalled[doubt, reach[doubt].argmin(1)])
            corners = creep(space, again)
            smooth = descend(space, again._replace(points=corners))
            radius, settled = np.linalg.norm(corners, axis=1), _distances(smooth)
            is_smooth = settled < radius + 1e-3
            radius = np.where(is_smooth, settled, radius)
            corners = np.where(is_smooth[:, None], smooth.points, corners)
            better = radius < beta[doubt]
            at = doubt[better]
            beta[at], converged[at], slope[at] = radius[better], is_smooth[better], smooth.slopes[better]
            alpha[at] = corners[better] / radius[better, None]
    alpha = np.where(np.isfinite(beta)[:, None], alpha, 0)
    first = np.where(np.isfinite(beta), beta, np.nan)[:, None] * alpha
    others = np.take_along_axis(found, distance.argsort(1)[..., None], 1)
    return Design(
        np.where(np.isnan(origin), np.nan, signs * beta.reshape(cases, modes)),
        signs[..., None] * alpha.reshape(cases, modes, size),
        slope.reshape(cases, modes),
        converged.reshape(cases, modes),
        (_distinct(np.concatenate([first[:, None], others], 1)) if each > 1 else first).reshape(cases, modes, -1, size),
    )


def _distinct(points: Array) -> Array:
    """Along the second axis, with NaN in place of each point that is close to an earlier one, and those last."""
    close = np.linalg.norm(points[:, :, None] - points[:, None], axis=-1) < 0.5
    spare = np.tril(close, -1).any(-1) | np.isnan(points[..., 0])
    return np.take_along_axis(np.where(spare[..., None], np.nan, points), spare.argsort(1, "stable")[..., None], 1)


def _in_blocks(space: Space, count: int, given: Array | None, leading: bool) -> Design:
    width = max(space.size, space.modes) * (len(_rays(space.size)[0]) * len(_RADII) if given is None else 100)
    parts = [_search(block, count, given, leading) for _, block in space.blocks(2_000_000 // width)]
    return parts[0] if len(parts) == 1 else Design._make(np.concatenate(part) for part in zip(*parts, strict=True))


def design_points(space: Space, starts: int = STARTS, *, leading: bool = False) -> Design:
    """Search from the origin and from `starts` other points. With `leading`, spare no effort only on the nearest modes.

    Of many cases a spread is searched so. The rest start from the points found there, and any that fail get it too.
    """
    if space.cases <= _FEW_CASES:
        return _in_blocks(space, starts, None, leading)
    scouts = _in_blocks(space.take(_scouts(space)), starts, None, leading)
    design = _in_blocks(space, starts, _typical(scouts), leading)
    design = design._replace(points=design.points[:, :, :2])
    settled = design.converged
    if leading:
        settled = settled | (scouts.beta > scouts.beta.min(1, keepdims=True) + 1).all(0)
    if (failed := np.flatnonzero(~settled.all(1))).size:
        again = _in_blocks(space.take(failed), starts, None, leading)
        for whole, part in zip(design, again._replace(points=again.points[:, :, :2]), strict=True):
            whole[failed] = part
    return design


def _scouts(space: Space) -> Indices:
    """Evenly spaced cases, and those in which each input is least and greatest."""
    ends = [pick(number) for number in space.numbers() if number.ndim for pick in (np.argmin, np.argmax)]
    return np.unique([*np.linspace(0, space.cases - 1, 12).astype(np.intp), *ends[:40]])


def _typical(design: Design) -> Array:
    """(modes, starts, variables): the origin, and for each mode a spread of the nearest points of these cases."""
    starts = np.zeros((design.beta.shape[1], 4, design.alpha.shape[2]))
    for mode, row in enumerate(starts):
        points = design.points[:, mode]
        radii = np.linalg.norm(points, axis=-1)
        points = points[radii < radii[:, :1] + 1]
        for at in range(1, 4 if len(points) else 0):
            row[at] = points[np.linalg.norm(points[:, None] - row[:at], axis=-1).min(1).argmax()]
    return starts
