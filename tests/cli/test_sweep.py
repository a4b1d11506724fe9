import json

import pytest

PLANE = """
parameters: {x: 1, y: 2, z: 0, sum: x + y + z}
sections: {s: {from: 0, to: 1, set: {y: 20}}}
controls: {c: {set: {z: 300}}}
"""


def test_a_table(project, tunrisk):
    out = tunrisk("sweep", project(PLANE), "sum", "x == 0.3", "--vary", "x=0:0.4:5").out
    assert out.splitlines() == [
        "  x  sum  x == 0.3",
        "  0    2         0",
        "0.1  2.1         0",
        "0.2  2.2         0",
        "0.3  2.3         1",
        "0.4  2.4         0",
    ]


@pytest.mark.parametrize(
    ("words", "sums"),
    [
        (("--vary", "x=1:100:3:log"), [3, 12, 102]),
        (("--vary", "x=1,2", "--vary", "y=10,20"), [11, 21, 12, 22]),
        (("--vary", "x=1,2", "--section", "s", "--residual"), [321, 322]),
        (("--vary", "y=5,6", "--section", "s", "--set", "z=y*100"), [506, 607]),
    ],
)
def test_json_under_overrides(project, tunrisk, words, sums):
    assert [row["sum"] for row in json.loads(tunrisk("sweep", project(PLANE), "sum", *words, "--json").out)] == sums


def test_the_chart_replaces_no_file_unasked(project, tunrisk, tmp_path):
    chart = tmp_path / "chart.svg"
    chart.write_text("mine")
    words = ("sweep", project(PLANE), "sum", "--vary", "x=0:1", "--vary", "y=1,2", "--chart", chart)
    assert (tunrisk(*words).status, chart.read_text()) == (1, "mine")
    assert tunrisk(*words, "--force").status == 0
    assert chart.read_text("utf-8").startswith("<svg xmlns=")
    assert ">y = 2</text>" in chart.read_text("utf-8")


@pytest.mark.parametrize(
    ("words", "status", "said"),
    [
        ((), 2, "name one of the project's sweeps"),
        (("--vary", "x=0:1:0.1"), 2, "how many"),
        (("--vary", "x=a:b"), 2, "plain number"),
        (("--vary", "x=0:1", "--set", "x=1"), 2, "--set too"),
        (("--vary", "x=0:1", "--chart", "x.png"), 2, ".svg"),
        (("--vary", "w=0:1"), 1, '"w" is not a parameter'),
        (("1 / x", "--vary", "x=0:1"), 1, "no finite number"),
    ],
)
def test_wrong_usage(project, tunrisk, words, status, said):
    done = tunrisk("sweep", project(PLANE), "sum", *words)
    assert done.status == status
    assert said in " ".join(done.err.split())
