import pytest

HILL = """
parameters:
  x: {value: 1, unit: m, title: {en: Distance, ko: 거리}}
  y: 0
  height: 10 - (x - 3)**2 + y
sweeps:
  hill:
"""


def test_extremes_and_where_the_peak_is(project, evaluate):
    folder = project(HILL + "    vary: {x: {from: 0, to: 5}, y: [2, -1]}\n    outcomes: [height]")
    found = evaluate(folder, "hill.highest.height", "hill.lowest.height", "hill.peak.height.x", "hill.peak.height.y")
    assert list(found.values()) == [12, 0, 3, 2]


def test_the_register_has_the_table_and_the_chart(project, report):
    written = report(
        project(HILL + "    vary: {x: [1, 3]}\n    set: {y: 5}\n    outcomes: {h: height}"), "--lang", "ko"
    )
    assert "| 거리 (m) | h |\n|---:|---:|\n| 1 | 11 |\n| 3 | 15 |" in written.markdown
    assert any(">거리 (m)</text>" in figure.read_text("utf-8") for figure in written.folder.rglob("*.svg"))


def test_a_parameter_that_changes_nothing_is_warned_of(project, warned):
    assert "x * 2 does not depend on y" in warned(project(HILL + "    vary: {y: [1, 2]}\n    outcomes: [x * 2]"))


@pytest.mark.parametrize(
    ("vary", "words"),
    [
        ("{}", "one or two parameters"),
        ("{z: [1, 2]}", '"z" is not defined'),
        ("{x: {from: 1}}", "from: ..., to: ..."),
        ("{x: {from: 0, to: 1, log: true}}", "above 0"),
        ("{x: {from: 0, to: 1, points: 1e9}}", "from 2 to 10,000"),
        ("{x: {from: 0, to: 1, points: 101}, y: {from: 0, to: 1, points: 100}}", "the limit is 10,000"),
        ("{x: [1, 2]}\n    set: {x: 3}", 'both "vary" and "set"'),
    ],
)
def test_faults_are_named(project, refused, vary, words):
    assert words in refused(project(HILL + f"    outcomes: [height]\n    vary: {vary}"))
