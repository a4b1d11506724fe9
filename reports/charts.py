"""Plots with axes. Each function takes plain data and translated text, and gives a whole SVG document."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from tunrisk.engine.values.frozen import frozen

from .drawings import curves, svg
from .drawings.axes import Axis, Range, axis, bottom_axis, floats, headroom, overhang, tiers, upright_marks
from .drawings.curves import Point
from .drawings.svg import LINE, SIZE, px
from .drawings.text import fit, text_width, wrap
from .wording import number

Item = Mapping[str, Any]

_WIDTH, _PLOT_HEIGHT, _EDGE = 560, 220, 8
_DASHES = "6 4"


@frozen
class _Curve:
    label: str
    style: int
    dashes: str
    direct: bool
    has_line: bool
    strokes: list[list[Point]]
    points: list[Point]

    def line(self, path: str) -> str:
        return svg.stroke(path, svg.COLOURS[self.style % len(svg.COLOURS)], 1.5 if self.dashes else 2, self.dashes)


@frozen
class _Plot:
    left: float
    right: float
    top: float

    @property
    def bottom(self) -> float:
        return self.top + _PLOT_HEIGHT

    def pixels(self, points: Iterable[Point]) -> list[Point]:
        left, width, bottom = self.left, self.right - self.left, self.bottom
        return [(left + x * width, bottom - y * _PLOT_HEIGHT) for x, y in points]


def lines(
    series: Sequence[Item],
    *,
    title: str,
    x_label: str,
    y_label: str,
    x_log: bool = False,
    y_log: bool = False,
    x_range: Range = None,
    y_range: Range = None,
    marks: Sequence[Item] = (),
) -> str:
    """Curves. A series has `label` (empty to stay out of the legend), `x` and `y`; NaN or None makes a gap. Optional:

    step    true: each y holds until the next x; "before": it holds since the x before, as on an F-N curve
    points  true: a marker at each point; "only": and no line
    dashed  true for a dashed line
    direct  true to write the label at the peak, and not in the legend
    style   the position of the series whose colour and marker this one shares

    A mark is a line across the plot, {x, label} or {y, label}. Either end of a range may be None.
    """
    data = [(floats(one["x"]), floats(one["y"])) for one in series]
    every_x = np.concatenate([*(x for x, _ in data), floats(mark.get("x") for mark in marks)])
    every_y = np.concatenate([*(y for _, y in data), floats(mark.get("y") for mark in marks)])
    up = axis(every_y, y_log, y_range, _PLOT_HEIGHT, upright=True)
    left = _EDGE + 6 + max([16, *(text_width(words, SIZE) for _, words in up.ticks)])
    across = axis(every_x, x_log, x_range, _WIDTH - left - 30)
    left, right = max(left, overhang(across)), _WIDTH - max(_EDGE + 4, overhang(across))
    drawn = [_curve(one, at, across, up, *data[at]) for at, one in enumerate(series)]

    named = [one for one in drawn if one.direct and one.strokes]
    peaks = [curves.peak([point for stroke in one.strokes for point in stroke]) for one in named]
    names = tiers([(left + x * (right - left), one.label) for one, (x, _) in zip(named, peaks, strict=True)], _WIDTH)
    upright = [(left + share * (right - left), words) for share, words in _marks(marks, "x", across)]
    heading = wrap(str(y_label), _WIDTH - 2 * _EDGE, SIZE * 1.1, most=2)
    raised = headroom(names) + 4 * bool(names)
    above = raised + headroom(tiers(upright, _WIDTH))
    plot = _Plot(left, right, LINE * len(heading) + (above + 7 if above else 15))

    frame, end = bottom_axis(across, str(x_label), left, right, plot.top, plot.bottom)
    listed = [one for one in drawn if one.label and not one.direct]
    marked = len({one.style for one in listed}) > 1
    legend, end = _legend(listed, marked, left, end)
    parts = [
        svg.group([svg.paragraph(_EDGE, LINE, heading)], fill=svg.SOFT, bold=True),
        _left_axis(up, plot),
        frame,
        *(_drawn(one, plot, marked and one in listed) for one in drawn),
        upright_marks(upright, _WIDTH, plot.top - raised, plot.bottom),
        _level_marks(_marks(marks, "y", up), plot),
        svg.group(
            (
                svg.text(x, y - 8 - LINE * tier, words)
                for (x, tier, words), (_, y) in zip(names, plot.pixels(peaks), strict=True)
            ),
            anchor="middle",
            halo=True,
        ),
        legend,
    ]
    return svg.document(_WIDTH, end, str(title), parts)


def _curve(series: Item, position: int, across: Axis, up: Axis, x: Any, y: Any) -> _Curve:
    x, y = across.share(x), up.share(y)
    step, points = series.get("step"), series.get("points")
    strokes = curves.strokes(*(curves.stepped(x, y, step == "before") if step else (x, y)))
    return _Curve(
        str(series.get("label") or ""),
        series.get("style", position),
        _DASHES if series.get("dashed") else "",
        bool(series.get("direct")),
        points != "only",
        [curves.thinned(stroke) for stroke in strokes],
        curves.inside(x, y) if points else [stroke[0] for stroke in strokes if len(stroke) == 1],
    )


def _drawn(curve: _Curve, plot: _Plot, marked: bool) -> str:
    """Filled markers are data. Hollow ones only tell a curve from the others, and are staggered between curves."""
    strokes = [stroke for stroke in curve.strokes if len(stroke) > 1 and curve.has_line]
    path = "".join("M" + " ".join(f"{px(x)} {px(y)}" for x, y in plot.pixels(stroke)) for stroke in strokes)
    if marked and strokes and not curve.points:
        shares = [(at + 0.2 + (curve.style * 0.382) % 0.7) / 3 for at in range(3)]
        return curve.line(path) + svg.markers(
            plot.pixels(curves.along(max(strokes, key=len), shares)), curve.style, False
        )
    return curve.line(path) + svg.markers(plot.pixels(curve.points), curve.style, True)


def _marks(marks: Sequence[Item], key: str, on: Axis) -> list[tuple[float, str]]:
    shares = on.share(floats(mark.get(key) for mark in marks)).tolist()
    labels = [str(mark.get("label") or "") for mark in marks]
    return sorted((share, label) for share, label in zip(shares, labels, strict=True) if -1e-6 <= share <= 1 + 1e-6)


def _left_axis(up: Axis, plot: _Plot) -> str:
    places = [(plot.bottom - share * _PLOT_HEIGHT, words) for share, words in up.ticks]
    grid = svg.stroke("".join(f"M{px(plot.left)} {px(y)}H{px(plot.right)}" for y, _ in places), svg.GRID)
    return grid + svg.group((svg.text(plot.left - 6, y + 4, words) for y, words in places), anchor="end", fill=svg.SOFT)


def _level_marks(marks: Sequence[tuple[float, str]], plot: _Plot) -> str:
    """Each label sits on its line at the left, or beside the one before it if they would touch."""
    path, labels, x, last = "", [], 0.0, float("inf")
    for share, words in marks:
        y, words = plot.bottom - share * _PLOT_HEIGHT, fit(words, (plot.right - plot.left) * 0.6, SIZE)
        if last - y >= LINE - 2 or x + text_width(words, SIZE) > plot.right:
            x = plot.left + 4
        path += f"M{px(plot.left)} {px(y)}H{px(plot.right)}"
        labels.append(svg.text(x, y - 4 if y > plot.top + 10 else y + 12, words))
        x, last = x + text_width(words, SIZE) + 10, y
    return svg.stroke(path, svg.INK, dashes="4 3") + svg.group(labels, halo=True)


def _legend(listed: Sequence[_Curve], marked: bool, left: float, top: float) -> tuple[str, float]:
    parts, x, y, end = [], left, top + 9, top
    for curve in listed:
        words = wrap(curve.label, _WIDTH - _EDGE - left - 32, SIZE, most=2) or [""]
        width = 32 + max(text_width(line, SIZE) for line in words)
        if x > left and x + width > _WIDTH - _EDGE:
            x, y = left, end + 6
        parts.append(curve.line(f"M{px(x)} {px(y)}h26") if curve.has_line else "")
        if marked or curve.points:
            parts.append(svg.markers([(x + 13, y)], curve.style, bool(curve.points)))
        parts.append(svg.paragraph(x + 32, y + 4, words))
        x, end = x + width + 16, max(end, y + LINE * len(words) - 3)
    return "".join(parts), end + 2


def bars(rows: Sequence[Item], *, title: str, x_label: str, x_log: bool = False, marks: Sequence[Item] = ()) -> str:
    """Level bars. A row has `label` and `value`. Optional:

    low, high  the ends of a whisker
    start      where a floating bar begins; it is drawn as an arrow toward `value`
    text       what to write after the bar in place of its value

    A mark is a line across the bars, {x, label}.
    """
    numbers = floats(row.get(key) for row in rows for key in ("start", "value", "low", "high")).reshape(-1, 4)
    labels = [wrap(str(row["label"]), 200, SIZE, most=3) for row in rows]
    texts = [fit(_bar_text(row), 150, SIZE) for row in rows]
    left = _EDGE + 8 + max([16, *(text_width(line, SIZE) for label in labels for line in label)])
    right = _WIDTH - _EDGE - 6 - max([16, *(text_width(words, SIZE) for words in texts)])
    grounded = numbers[np.isnan(numbers[:, 0]), 1]
    ground = grounded / 2 if x_log else grounded * 0  # on a log axis too, the least bar has a length
    across = axis(
        np.concatenate([numbers.ravel(), ground, floats(one.get("x") for one in marks)]), x_log, None, right - left
    )
    right = min(right, _WIDTH - overhang(across))
    places = left + np.clip(across.share(numbers), 0, 1) * (right - left)
    zero = left if x_log else left + float(np.clip(across.share(np.zeros(1))[0], 0, 1)) * (right - left)
    if x_log:
        places[numbers <= 0] = left
    upright = [(left + share * (right - left), words) for share, words in _marks(marks, "x", across)]
    top = y = _EDGE + headroom(tiers(upright, _WIDTH))

    shapes, whiskers, names, values = "", "", [], []
    for (start, value, low, high), label, words in zip(places.tolist(), labels, texts, strict=True):
        height = max(23, LINE * len(label) + 6)
        middle, y = y + height / 2, y + height
        shapes += _bar(start, value, zero, middle)
        if not np.isnan(low + high):
            whiskers += f"M{px(low)} {px(middle - 4)}v8m0-4H{px(high)}m0-4v8"
        reach = max(end for end in (left, zero if np.isnan(start) else start, value, low, high) if not np.isnan(end))
        names.append(svg.paragraph(left - 8, middle + 4 - LINE * (len(label) - 1) / 2, label))
        values.append(svg.text(reach + 6, middle + 4, words))
    frame, end = bottom_axis(across, str(x_label), left, right, top, y + 2)
    parts = [
        frame,
        f'<path d="{shapes}" fill="#5b9fcf"/>' if shapes else "",
        svg.stroke(f"M{px(zero)} {px(top)}V{px(y + 2)}" if grounded.size else "", svg.AXIS),
        svg.stroke(whiskers, svg.INK, 1.2),
        upright_marks(upright, _WIDTH, top, y + 2),
        svg.group(names, anchor="end"),
        svg.group(values, halo=True),
    ]
    return svg.document(_WIDTH, end, str(title), parts)


def _bar_text(row: Item) -> str:
    if row.get("text") is not None:
        return str(row["text"])
    return " → ".join(number(row[key]) for key in ("start", "value") if key == "value" or row.get(key) is not None)


def _bar(start: float, end: float, zero: float, middle: float) -> str:
    if np.isnan(end):
        return ""
    if np.isnan(start):
        return f"M{px(zero)} {px(middle - 7)}H{px(end)}v14H{px(zero)}z"
    neck = end - min(5, max(-5, end - start))
    return f"M{px(start)} {px(middle - 7)}H{px(neck)}L{px(end)} {px(middle)}L{px(neck)} {px(middle + 7)}H{px(start)}z"
