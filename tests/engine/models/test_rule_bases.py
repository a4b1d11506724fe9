import csv
import io

import pytest
from pytest import approx

from tunrisk.engine import limits
from tunrisk.engine.knowledge.library import LIBRARY

BASE = """
rule_bases:
  r:
    inputs:
      a: {range: [0, 10], terms: {low: "triangle(0, 0, 10)", high: "triangle(0, 10, 10)"}}
      b: {range: [0, 10], terms: {low: "triangle(0, 0, 10)", high: "triangle(0, 10, 10)"}}
    outputs:
      z: {range: [0, 100], terms: {none: 0, half: 50, full: 100}}
"""
SQUARE = "a,b,z\nlow,low,none\nlow,high,half\nhigh,low,half\nhigh,high,full\n"


def with_rules(*rules, more=""):
    """The first rule is on line 10."""
    return BASE + "    rules:\n" + "".join(f"      - {rule}\n" for rule in rules) + more


@pytest.fixture
def scores(tunrisk, tmp_path):
    def call(rules, table, *words):
        (tmp_path / "rows.csv").write_text(table, "utf-8")
        done = tunrisk("score", rules, tmp_path / "rows.csv", *words)
        assert done.status == 0, done.err
        return [float(row[-1]) if row[-1] else None for row in list(csv.reader(io.StringIO(done.out)))[1:]]

    return call


@pytest.mark.parametrize(
    ("condition", "degree"),
    [
        ("a is high and b is high", 0.2),
        ("A IS High Or b is high", 0.7),
        ("a is not high", 0.8),
        ("not (a is high or b is high)", 0.3),
        ("a is low or a is high and b is low", 0.8),
        ("(a is low or a is high) and b is low", 0.3),
        ("a is high or low and b is high", 0.7),
        ("b is very high", 0.49),
        ("b is not very high", 0.51),
        ("a is somewhat high", 0.2**0.5),
    ],
)
def test_sentences(project, scores, condition, degree):
    folder = project(with_rules(f"if {condition} then z is full with 0.5", more="    defuzzify: weighted_sum"))
    assert scores(folder, "a,b\n2,7\n") == approx([50 * degree])


@pytest.mark.parametrize(
    "table",
    [
        SQUARE,
        "a \\ b,low,high\nlow,none,half\nhigh,half,full\n",
        "Our rules\n\nA;b.Low;b.High;basis\nLow;None;Half;assumed\nHigh;Half;Full;\n",
    ],
)
def test_tables_of_rules(project, scores, table):
    folder = project(BASE + "    and: product\n    rules: rules.csv", {"rules.csv": table})
    assert scores(folder, "a,b\n2,7\n10,10\n") == approx([45, 100])  # the four corners of 5 a + 5 b


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("a,b,z\nlow,low,none\n,high,half\n", 'rules.csv:3: this rule has nothing under "a"'),
        ("a,b,z\nlow,lov,none\n", 'rules.csv:2: "lov" is not a term of b.'),
        ("a,bb,z\nlow,low,none\n", 'rules.csv:1: the column "bb"'),
        ("a,b,z,weight\nlow,any,none,2\n", "rules.csv:2: a rule's weight is from 0 to 1"),
    ],
)
def test_faulty_tables(project, refused, table, said):
    assert said in refused(project(BASE + "    rules: rules.csv", {"rules.csv": table}))


def test_every_faulty_sentence_is_named(project, refused):
    rules = ["if a is hihg then z is full", "if c is low then z is full", "if a is low z is full"]
    rules += ["if a is low then z is not full", "if " + "(" * 5000 + " then z is full"]
    said = refused(project(with_rules(*rules)))
    assert 'project.yaml:10: "hihg" is not a term of a. Did you mean "high"?' in said
    assert 'project.yaml:11: "c" is not an input' in said
    assert 'project.yaml:12: expected "then"' in said
    assert "project.yaml:14: this rule nests" in said
    assert "has no meaning for weighted_average" in refused(project(with_rules(rules[3])))


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("triangle(0, 0, 10)", "triangle(5, 0, 10)", "out of order"),
        ("triangle(0, 0, 10)", "triangle(0, 10)", "takes 3 numbers"),
        ("triangle(0, 0, 10)", "triangel(0, 0, 10)", 'Did you mean "triangle"'),
        ("triangle(0, 0, 10)", "gaussian(0, 0)", "must be above 0"),
        ("[0, 10]", "[10, 0]", "a range runs"),
        ("half: 50", 'half: "linear(1, 2)"', "linear takes 3 numbers"),
        ("half: 50", 'half: "triangle(0, 1, 2)"', "Use one kind"),
        ("half: 50", "None: 50", "letter case"),
        ("    rules:", "    defuzzify: centroid\n    rules:", "Use weighted_average"),
    ],
)
def test_faulty_terms(project, refused, old, new, said):
    assert said in refused(project(with_rules("if a is low then z is none").replace(old, new)))


def test_the_limit_on_rules(project, refused):
    table = "a,b,z\n" + "low,low,none\n" * (limits.RULES + 1)
    assert f"may have {limits.RULES:,} rules" in refused(project(BASE + "    rules: r.csv", {"r.csv": table}))


def test_a_gap_is_named_and_gives_no_score(project, warned, scores):
    text = with_rules("if a is low then z is none", "if a is high then z is full")
    folder = project(text.replace("(0, 0, 10)", "(0, 0, 4)").replace("(0, 10, 10)", "(6, 10, 10)"))
    assert "no rule gives z for 33 of the 121 cases tried, such as a 4, b 0" in warned(folder)
    assert scores(folder, "a,b\n10,0\n5,0\n") == [100, None]
    folder = project(text.replace("(0, 0, 10)", "(0, 0, 4.5)").replace("(0, 10, 10)", "(4.5, 10, 10)"))
    assert "no rule gives z for a 4.5, b 0" in warned(folder)


def test_conflicts_unused_terms_and_reversals(project, warned):
    rules = ["if a is low then z is full", "if a is high and b is low then z is none"]
    rules += ["if b is low and a is high then z is full", "if a is low then z is full"]
    said = warned(project(with_rules(*rules)))
    assert "project.yaml:12: warning: In rule base r, two rules conflict" in said
    assert "project.yaml:13: warning: In rule base r, the rule for “a is low” repeats" in said
    assert "the term high of b, triangle(0, 10, 10), is unused" in said
    assert "the term half of z" in said
    assert "raising a to 10 lowers z" in said


def test_a_sound_rule_base_has_no_warning_unless_its_trend_is_the_other_way(project, warned):
    text = BASE + "    and: product\n    rules: rules.csv"
    assert "warning" not in warned(project(text, {"rules.csv": SQUARE}))
    said = warned(project(text.replace("b: {", "b: {trend: falling, ")))
    assert "against an input's trend (110 of 220" in said


def test_the_report_shows_the_range_that_can_be_reached(project, report):
    shapes = '[0, 10], terms: {none: "triangle(0, 0, 5)", half: "triangle(0, 5, 10)", full: "triangle(5, 10, 10)"}}'
    text = BASE.replace("[0, 100], terms: {none: 0, half: 50, full: 100}}", shapes) + "    rules: rules.csv"
    written = report(project(text, {"rules.csv": SQUARE}))
    assert "1.67 to 8.33, on a scale of 0 to 10" in written.html
    assert "1.67 to 8.33" in written.markdown


def test_a_rule_replaces_the_inherited_one_with_its_condition(project, scores):
    text = """
    use: [subsidence_fmea]
    rule_bases:
      ours:
        based_on: subsidence_risk
        rules:
          - if influence is very high and occurrence is very high and severity is very high then risk is necessary
    """
    assert scores(project(text), "발생도,심각도,영향도\n10,10,10\n7,5,6\n") == approx([8.84, 6.302], abs=5e-4)


def test_the_pack_s_checks_find_what_was_recomputed_from_the_paper(project, warned):
    said = warned("subsidence_fmea")
    assert "subsidence_risk, a higher rating can give a lower score (7 of 2700" in said
    assert "from 9.5072 to 9.42." in said  # 0.087
    assert "subsidence_risk_smooth" not in said
    assert "gap" not in said
    pack = LIBRARY / "subsidence_fmea"
    bare = (pack / "rule_base.yaml").read_text("utf-8").replace("shoulders: true", "shoulders: false")
    folder = project(bare, {"rules.csv": (pack / "rules.csv").read_bytes()})
    assert "271 of the 1000 cases" in warned(folder)
