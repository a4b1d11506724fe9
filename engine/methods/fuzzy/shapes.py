"""Membership functions: the degree, from 0 to 1, to which a value belongs to a term."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from ...values.arrays import Array, as_array
from ...values.frozen import frozen

PARAMETERS: Mapping[str, tuple[str, ...]] = {
    "triangle": ("start", "peak", "end"),
    "trapezoid": ("start", "top start", "top end", "end"),
    "left_shoulder": ("top end", "end"),
    "right_shoulder": ("start", "top start"),
    "z_curve": ("top end", "end"),
    "s_curve": ("start", "top start"),
    "pi_curve": ("start", "top start", "top end", "end"),
    "gaussian": ("centre", "sd"),
    "two_gaussians": ("left centre", "left sd", "right centre", "right sd"),
    "bell": ("centre", "half width", "steepness"),
    "sigmoid": ("centre", "slope"),
    "sigmoid_difference": ("first centre", "first slope", "second centre", "second slope"),
    "sigmoid_product": ("first centre", "first slope", "second centre", "second slope"),
}
_STRAIGHT = ("triangle", "trapezoid", "left_shoulder", "right_shoulder")
_VERTICAL = 1e-200
"""The width that stands for a vertical side, whose top belongs to the term."""

Corners = tuple[float, float, float, float]


@frozen
class Shape:
    kind: str
    parameters: tuple[float, ...]

    def __post_init__(self) -> None:
        names, given = PARAMETERS[self.kind], self.parameters
        if len(given) != len(names):
            raise ValueError(f"{self.kind} takes {len(names)} numbers ({', '.join(names)}), not {len(given)}.")
        if "centre" not in names[0]:
            runs = (given[:2], given[2:]) if self.kind == "pi_curve" else (given,)
            if any(before > after for run in runs for before, after in pairwise(run)):
                raise ValueError(f"the numbers of {self} are out of order. Write {', '.join(names)}, from the left.")
        for name, value in zip(names, given, strict=True):
            if name.endswith(("sd", "width")) and (value <= 0 or value * value == 0):
                raise ValueError(f"the {name} of {self} must be above 0.")

    def __str__(self) -> str:
        return f"{self.kind}({', '.join(f'{value:.15g}' for value in self.parameters)})"

    @property
    def is_straight(self) -> bool:
        return self.kind in _STRAIGHT

    @property
    def corners(self) -> Corners | None:
        """Where it leaves 0, reaches 1, leaves 1 and is back at 0. None for a shape with tails."""
        match self.kind, self.parameters:
            case "triangle", (a, b, c):
                return a, b, b, c
            case "trapezoid" | "pi_curve", (a, b, c, d):
                return a, b, c, d
            case "left_shoulder" | "z_curve", (c, d):
                return -math.inf, -math.inf, c, d
            case "right_shoulder" | "s_curve", (a, b):
                return a, b, math.inf, math.inf
        return None

    def degree(self, x: Array) -> Array:
        flat = as_array(x).ravel()
        return (Partition([self]).degrees(flat)[0] if self.is_straight else self._curve(flat)).reshape(np.shape(x))

    def knots(self, low: float, high: float) -> Array:
        """Points of a range, in order, between which the shape is straight, or nearly so."""
        points = [as_array([low, high, *(self.corners or ())])]
        for centre, reach in self._bends():
            points.append(centre + reach * np.linspace(-1, 1, 129))
        return np.unique(np.concatenate(points).clip(low, high))

    def peak(self, low: float, high: float) -> float:
        """The middle of its top within a range."""
        x = self.knots(low, high)
        if (corners := self.corners) and corners[1] <= corners[2]:
            return sum(min(max(end, low), high) for end in corners[1:3]) / 2
        y = self.degree(x)
        top = x[y == y.max()]
        return float(top[0] + top[-1]) / 2

    def with_shoulder(self, bound: float, is_left: bool) -> "Shape":
        """The shape kept at 1 from its top out to one end of the range."""
        outer = min if is_left else max
        if corners := self.corners:
            kind = ("left_shoulder", "right_shoulder") if self.is_straight else ("z_curve", "s_curve")
            side = corners[2:] if is_left else corners[:2]
            return Shape(kind[not is_left], side) if math.isfinite(side[0]) else self
        if self.kind not in ("gaussian", "two_gaussians"):
            raise ValueError(f"a {self.kind} cannot be given a shoulder. Use a z_curve or an s_curve for this term.")
        a, left_sd, b, right_sd = (self.parameters * 2)[:4]
        a, b = (outer(a, bound), b) if is_left else (a, outer(b, bound))
        return Shape("two_gaussians", (a, left_sd, b, right_sd))

    def _bends(self) -> list[tuple[float, float]]:
        """The middle and half the length of each stretch where it curves."""
        pairs = list(zip(self.parameters[::2], self.parameters[1::2], strict=False))
        if self.is_straight:
            return []
        if self.corners:
            return [((a + b) / 2, (b - a) / 2) for a, b in pairs]
        if self.kind == "bell":
            centre, width, steepness = self.parameters
            flank = width * min(1, 6 / max(abs(steepness), 1))
            return [(centre, 8 * width), (centre - width, flank), (centre + width, flank)]
        if "gaussian" in self.kind:
            return [(centre, 8 * sd) for centre, sd in pairs]
        return [(centre, 20 / abs(slope)) for centre, slope in pairs if slope]

    def _curve(self, x: Array) -> Array:
        from skfuzzy import membership

        def rise(a: float, b: float) -> Array:
            return as_array(membership.smf(x, a, b) if a < b else x >= b)

        def fall(c: float, d: float) -> Array:
            return as_array(membership.zmf(x, c, d) if c < d else x <= c)

        p = self.parameters
        with np.errstate(over="ignore", divide="ignore"):
            match self.kind:
                case "s_curve":
                    y = rise(*p)
                case "z_curve":
                    y = fall(*p)
                case "pi_curve":
                    y = rise(*p[:2]) * fall(*p[2:])
                case "gaussian":
                    y = membership.gaussmf(x, *p)
                case "two_gaussians":  # scikit-fuzzy's own refuses centres that cross, which MATLAB allows
                    left, right = np.minimum(x, p[0]), np.maximum(x, p[2])
                    y = membership.gaussmf(left, *p[:2]) * membership.gaussmf(right, *p[2:])
                case "bell":
                    y = membership.gbellmf(x, p[1], p[2], p[0])
                case "sigmoid":
                    y = membership.sigmf(x, *p)
                case "sigmoid_difference":
                    y = np.abs(membership.dsigmf(x, *p))
                case _:
                    y = membership.psigmf(x, *p)
        return as_array(y)


class Partition:
    """The terms of one variable. A straight one is min(1 + (x - b) / (b - a), 1, 1 + (c - x) / (d - c)), or else 0."""

    def __init__(self, shapes: Sequence[Shape]) -> None:
        self._curved = [(at, shape) for at, shape in enumerate(shapes) if not shape.is_straight]
        a, b, c, d = as_array([shape.corners or (0, 0, 0, 0) for shape in shapes]).reshape(-1, 4).T[:, :, None]
        self._b, self._c = b, c
        with np.errstate(invalid="ignore"):
            self._rise, self._fall = np.fmax(b - a, _VERTICAL), np.fmax(d - c, _VERTICAL)

    def degrees(self, x: Array, out: Array | None = None) -> Array:
        """A row for each term, from a list of values."""
        found: Array = np.subtract(x, self._b, out=out)
        found /= self._rise
        falling = self._c - x
        falling /= self._fall
        np.minimum(found, falling, out=found)
        found += 1
        found.clip(0, 1, out=found)
        for at, shape in self._curved:
            found[at] = shape.degree(x)
        return found


def mean_shape(shapes: Sequence[Shape]) -> Shape:
    """Several experts' shapes as one: each number is the mean of theirs."""
    if {shape.kind for shape in shapes} == {"triangle", "trapezoid"}:
        shapes = [Shape("trapezoid", shape.corners or ()) for shape in shapes]
    if len(kinds := {shape.kind for shape in shapes}) > 1:
        raise ValueError(f"a {' and a '.join(sorted(kinds))} cannot be averaged. Give every expert the same shape.")
    if len(shapes) == 1:
        return shapes[0]
    columns = zip(*(shape.parameters for shape in shapes), strict=True)
    # Rounded, or a foot that should be at 3 may lie a hair below it, and a rating of 3 would fire the term.
    return Shape(shapes[0].kind, tuple(float(f"{math.fsum(column) / len(shapes):.14g}") for column in columns))
