import csv
import io
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

FIS = """[System]
Name='my system'
Type='sugeno'
Version=2.0
NumInputs=2
NumOutputs=1
NumRules=1
AndMethod='prod'
OrMethod='probor'
ImpMethod='prod'
AggMethod='sum'
DefuzzMethod='wtsum'

[Input1]
Name='water-level'
Range=[0 10]
NumMFs=2
MF1='high':'trimf',[0 10 20]
MF2='very high':'trimf',[5 10 20]

[Input2]
Name='in'
Range=[0 10]
NumMFs=2
MF1='mf':'trapmf',[-Inf -Inf 0 10]
MF2='mf':'trimf',[0 10 10]

[Output1]
Name='risk (total)'
Range=[0 1]
NumMFs=2
MF1='one':'constant',[1]
MF2='line':'linear',[1 2 3]

[Rules]
1 0, 1 (1) : 1
"""
RULE = "1 0, 1 (1) : 1"


@pytest.fixture
def score(tunrisk, tmp_path):
    def call(rules, table="water-level,in\n4,2\n"):
        if isinstance(rules, str):
            (tmp_path / "s.fis").write_text(rules, "utf-8")
            rules = tmp_path / "s.fis"
        (tmp_path / "rows.csv").write_text(table, "utf-8")
        return tunrisk("score", rules, tmp_path / "rows.csv")

    return call


def last_column(done):
    assert done.status == 0, done.err
    return [float(row[-1] or "nan") for row in list(csv.reader(io.StringIO(done.out)))[1:]]


@pytest.mark.parametrize(
    ("rule", "wanted"),
    [
        ("1 1, 1 (1) : 1", 0.4 * 0.8),
        ("1 2, 1 (0.5) : 2", 0.5 * (0.4 + 0.2 - 0.08)),
        ("-1.000 0.000 , 2.000 (1.000) : 1", 0.6 * (4 + 2 * 2 + 3)),
        ("1.2 0, 1 (1) : 1", 0.16),
    ],
)
def test_rules(score, rule, wanted):
    done = score(FIS.replace(RULE, rule))
    assert done.out.startswith("water-level,in,risk (total)\n")
    assert last_column(done) == approx([wanted])


def test_an_input_may_have_no_terms_and_a_name_like_another_s(score, tunrisk, tmp_path):
    text = FIS.replace("NumMFs=2\nMF1='mf':'trapmf',[-Inf -Inf 0 10]\nMF2='mf':'trimf',[0 10 10]", "NumMFs=0")
    text = text.replace("Name='in'", "Name='water-level'''").replace(RULE, "1 0, 2 (1) : 1")
    assert last_column(score(text, "water-level',water-level\n2,4\n")) == approx([0.4 * 11])
    assert tunrisk("import", tmp_path / "s.fis", "--into", tmp_path / "p").status == 0
    assert tunrisk("report", tmp_path / "p", "--out", tmp_path / "out").status == 0


def sigmoid(slope, centre):
    return 1 / (1 + np.exp(-slope * (4 - centre)))


@pytest.mark.parametrize(
    ("function", "at_4"),
    [
        ("'gaussmf',[2 5]", np.exp(-1 / 8)),
        ("'gaussmf',[2 5 0 0]", np.exp(-1 / 8)),
        ("'gauss2mf',[1 6 3 8]", np.exp(-2)),
        ("'gauss2mf',[3 0 2 1]", np.exp(-9 / 8)),
        ("'gbellmf',[2 3 8]", 1 / 65),
        ("'gaussmf',[pi/2 4-pi]", np.exp(-2)),
        ("'sigmf',[2 5]", sigmoid(2, 5)),
        ("'dsigmf',[2 3 1 7]", sigmoid(2, 3) - sigmoid(1, 7)),
        ("'psigmf',[2 3 -1 7]", sigmoid(2, 3) * sigmoid(-1, 7)),
        ("'smf',[3 7]", 0.125),
        ("'zmf',[3 7]", 0.875),
        ("'pimf',[0 1 3 7]", 0.875),
        ("'linsmf',[3 7]", 0.25),
        ("'rampmf',[7 3]", 0.75),
        ("'linzmf',[3, 7]", 0.75),
    ],
)
def test_membership_functions_read_and_survive_a_round_trip(score, tunrisk, tmp_path, function, at_4):
    assert last_column(score(FIS.replace("'trimf',[0 10 20]", function))) == approx([at_4])
    assert tunrisk("import", tmp_path / "s.fis", "--into", tmp_path / "p").status == 0
    assert last_column(score(tmp_path / "p")) == approx([at_4])
    assert tunrisk("export", tmp_path / "p", "--out", tmp_path / "back.fis").status == 0
    assert last_column(score(tmp_path / "back.fis", "Water level,IN\n4,2\n")) == approx([at_4])


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("'trimf',[0 10 20]", "'mymf',[1]", 's.fis:18: the membership function "mymf"'),
        ("[0 10 20]", "[0 10]", "s.fis:18: trimf takes 3 numbers"),
        ("[0 10 20]", "[30 10 20]", "s.fis:18: "),
        ("'prod'\nOr", "'myand'\nOr", 's.fis:8: rule base my_system, and: "myand" is not known'),
        ("NumRules=1", "NumRules=2", "s.fis:7: NumRules is 2, but the file has 1"),
        (RULE, "3 0, 1 (1) : 1", "s.fis:36: water-level has no term 3"),
        (RULE, "1, 1 (1) : 1", "s.fis:36: this rule has the wrong count"),
        (RULE, "1 0, 1.2 (1) : 1", "s.fis:36: a hedge in a conclusion"),
        ("Version=2.0", "TypeReductionMethod='karnikmendel'", "type 1"),
        ("[Input2]", "[Input3]", "s.fis:21: [Input3] is not expected"),
    ],
)
def test_what_cannot_be_read_is_refused_by_name(score, old, new, said):
    done = score(FIS.replace(old, new))
    assert (done.status, done.out) == (1, "")
    assert said in done.err


MAMDANI = """
rule_bases:
  r:
    inputs:
      a: {range: [0, 10], shoulders: true, terms: {low: "triangle(0, 2, 7)", high: "triangle(3, 8, 10)"}}
      b: {range: [0, 10], terms: {low: "gaussian(0, 3)", high: "s_curve(2, 9)"}}
    outputs:
      z: {range: [0, 1], terms: {low: "triangle(0, 0, 0.6)", high: "right_shoulder(0.3, 0.8)"}}
    rules:
      - if a is low or high and b is not low then z is high with 0.7
      - if not (a is high and b is high) then z is low
      - if b is very high then z is not low
"""


def test_nested_rules_are_split_where_that_is_exact(project, tunrisk, score, tmp_path):
    folder, out = project(MAMDANI), tmp_path / "out.fis"
    assert tunrisk("export", folder, "--out", out).status == 0
    assert out.read_text().endswith("1 -1, 2 (0.7) : 1\n2 -1, 2 (0.7) : 1\n-2 -2, 1 (1) : 2\n0 2.2, -1 (1) : 1\n")
    table = "a,b\n" + "".join(f"{a},{b}\n" for a in range(11) for b in range(11))
    assert last_column(score(out, table)) == approx(last_column(score(folder, table)))
    done = tunrisk("export", project(MAMDANI + "    aggregate: sum"), "--out", out, "--force")
    assert (done.status, "project.yaml:10: MATLAB joins" in done.err) == (1, True)


TERM = st.builds(
    "{} is {}{}".format, st.sampled_from("ab"), st.sampled_from(["", "not "]), st.sampled_from(["low", "high"])
)
CONDITION = st.recursive(
    TERM,
    lambda part: st.builds(
        "{}({} {} {})".format, st.sampled_from(["", "not "]), part, st.sampled_from(["and", "or"]), part
    ),
    max_leaves=3,
)


@settings(max_examples=25)
@given(CONDITION)
def test_any_rule_is_exported_exactly_or_refused(project, tunrisk, score, tmp_path, condition):
    folder, out = project(MAMDANI + f"      - if {condition} then z is high"), tmp_path / "out.fis"
    done = tunrisk("export", folder, "--out", out, "--force")
    if done.status:
        assert "project.yaml:13: MATLAB joins one term of each input" in done.err
    else:
        table = "a,b\n1,1\n4,6\n6,3\n9,8\n"
        assert last_column(score(out, table)) == approx(last_column(score(folder, table)))


@given(
    st.integers(0, len(FIS)), st.integers(0, 4), st.sampled_from(["", "0", "-", "Inf", "1e999", "'", " ", "\n", ","])
)
def test_a_damaged_file_is_scored_or_refused_at_its_line(score, at, lost, added):
    done = score(FIS[:at] + added + FIS[at + lost :])
    assert done.status == 0 or re.search(r"(s\.fis|rows\.csv):\d+: ", done.err)


def test_exporting_weighted_peaks_warns(tunrisk, tmp_path):
    done = tunrisk("export", "subsidence_fmea", "--only", "subsidence_risk", "--out", tmp_path / "out.fis")
    assert "MATLAB has no weighted peaks" in done.err
    assert "NumRules=125" in (tmp_path / "out.fis").read_text()


def test_public_systems_survive_import_and_export(shared, tunrisk, score, tmp_path):
    for path in sorted((shared / "public" / "fis").glob("*.fis")):
        folder, back = tmp_path / path.stem, tmp_path / path.name
        assert tunrisk("import", path, "--into", folder).status == 0
        assert tunrisk("export", folder, "--out", back).status == 0
        table = path.with_suffix(".csv").read_text()
        wanted = np.array([float(line.rpartition(",")[2]) for line in table.splitlines()[1:]])
        assert last_column(score(back, table)) == approx(wanted, abs=2e-5 * np.ptp(wanted)), path.name
