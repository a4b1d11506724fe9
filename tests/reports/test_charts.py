import re
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tunrisk.reports.charts import bars, lines
from tunrisk.reports.drawings.axes import axis
from tunrisk.reports.drawings.text import fit, text_width, wrap

SVG = "{http://www.w3.org/2000/svg}"
LABELS = {"title": "t", "x_label": "x", "y_label": "y"}
LONG = "단층대 및 파쇄대를 통과하는 구간의 지하수 유입 and a very long English remainder that goes on and on"


def strokes(svg):
    """The first curve, as shares of the plot, given that it starts at one corner and ends at the other."""
    path = next(one for one in ElementTree.fromstring(svg).iter(f"{SVG}path") if one.get("stroke-width") == "2")
    parts = [np.array(part.split(), dtype=float).reshape(-1, 2) for part in path.get("d").split("M")[1:]]
    return [((part - parts[0][0]) / (parts[-1][-1] - parts[0][0])).round(2).tolist() for part in parts]


@pytest.mark.parametrize(
    ("series", "options", "drawn"),
    [
        ({"x": [0, 1, 2, 3, 4], "y": [0, 2, None, 3, 4]}, {}, [[[0, 0], [0.25, 0.5]], [[0.75, 0.75], [1, 1]]]),
        ({"x": [1, 10, 100], "y": [1, 1000, 1e4]}, {"x_log": True, "y_log": True}, [[[0, 0], [0.5, 0.75], [1, 1]]]),
        ({"x": [0, 1], "y": [0, 1], "step": True}, {}, [[[0, 0], [1, 0], [1, 1]]]),
        ({"x": [0, 1], "y": [0, 1], "step": "before"}, {}, [[[0, 0], [0, 1], [1, 1]]]),
        ({"x": [0, 1, 2], "y": [0, 2, 0.5]}, {"y_range": (0, 1)}, [[[0, 0], [0.25, 2]], [[0.83, 2], [1, 1]]]),
        ({"x": range(1000), "y": range(1000)}, {}, [[[0, 0], [1, 1]]]),
    ],
)
def test_gaps_logs_steps_and_clipping(series, options, drawn):
    assert strokes(lines([series], **LABELS, **options)) == drawn


@pytest.mark.parametrize(
    ("values", "log", "labels"),
    [
        ([0.02, 0.97], False, "0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 1.0"),
        ([-1200, 2900], False, "−1,500 −1,000 −500 0 500 1,000 1,500 2,000 2,500 3,000"),
        ([0.06, 1.4], True, "0.05 0.1 0.2 0.5 1 2"),
        ([3e-7, 0.02, 0], True, "10⁻⁷ 10⁻⁶ 10⁻⁵ 10⁻⁴ 10⁻³ 10⁻² 10⁻¹"),
    ],
)
def test_ticks_are_round(values, log, labels):
    assert " ".join(label for _, label in axis(np.array(values), log, None, 520).ticks) == labels


def test_a_bar_is_as_long_as_its_value():
    svg = bars([{"label": "a", "value": 2}, {"label": "b", "value": -1}], title="t", x_label="x")
    (zero, first), (again, second) = (map(float, ends) for ends in re.findall(r"M([\d.]+) [\d.]+H([\d.]+)v14", svg))
    assert (again, first - zero) == (zero, pytest.approx(-2 * (second - zero), abs=0.3))


@given(st.lists(st.tuples(st.floats(), st.floats()), max_size=6), st.booleans(), st.text(max_size=30))
def test_any_numbers_and_text_give_sound_svg(points, log, label):
    x, y = [x for x, _ in points], [y for _, y in points]
    for svg in (
        lines([{"label": label, "x": x, "y": y}] * 2, **LABELS, x_log=log, y_log=log, marks=[{"x": 1, "label": label}]),
        bars(
            [{"label": label, "value": x, "low": y, "high": x} for x, y in points],
            title=label,
            x_label=label,
            x_log=log,
        ),
    ):
        attributes = [pair for element in ElementTree.fromstring(svg).iter() for pair in element.items()]
        assert not [pair for pair in attributes if pair[0] in ("id", "class") or re.search("nan|inf", pair[1])]


def test_text_stays_text():
    root = ElementTree.fromstring(bars([{"label": "<b>&amp;", "value": 1}], title="</title>", x_label=""))
    assert root.findtext(f"{SVG}title") == "</title>"
    assert "<b>&amp;" in [text.text for text in root.iter(f"{SVG}text")]


@given(st.text("ab 단층_W", max_size=80), st.integers(30, 200))
def test_wrapping_loses_nothing_and_fits(text, width):
    wrapped = wrap(text, width, 12)
    assert "".join(wrapped).replace(" ", "") == text.replace(" ", "")
    assert all(
        text_width(line, 12) <= width + 1e-6 for line in [*wrapped, fit(text, width, 12), *wrap(text, width, 12, 2)]
    )


def test_no_labels_overlap_or_leave_the_picture_in_a_browser(browser):
    marks = [
        {"x": 4, "label": LONG},
        {"x": 4.1, "label": "near"},
        {"y": 0.5, "label": "P50"},
        {"y": 0.51, "label": "P51"},
    ]
    peaks = [
        {"label": f"{LONG[:14]} {at}", "x": [at - 1, at, at + 1], "y": [0, 1, 0], "direct": True} for at in range(10)
    ]
    charts = (
        lines(
            [{"label": LONG[: 12 * at], "x": [0, 9e6], "y": [0, at]} for at in range(9)],
            title="t",
            x_label=LONG,
            y_label=LONG,
        ),
        lines(peaks, **LABELS, x_range=(0, 9), marks=marks),
        bars(
            [{"label": LONG, "value": value} for value in (-5e4, 1e-9, 12345678)],
            title="t",
            x_label=LONG,
            marks=marks[:2],
        ),
    )
    page = browser.new_page()
    for chart in charts:
        page.set_content(chart)
        clashes = page.evaluate("""() => {
            const texts = [...document.querySelectorAll("text")], frame = document.querySelector("svg").viewBox.baseVal
            const apart = (a, b) => a.x + a.width <= b.x || b.x + b.width <= a.x || Math.abs(a.y - b.y) >= 11
            const within = a => a.x >= 0 && a.y >= 0 && a.x + a.width <= frame.width && a.y + a.height <= frame.height
            return texts.filter(one => !within(one.getBBox()) || texts.some(
                other => other != one && !apart(one.getBBox(), other.getBBox()))).map(one => one.textContent)
        }""")
        assert clashes == []
    page.close()
