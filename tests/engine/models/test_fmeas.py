import pytest
from pytest import approx

RULES = """
rule_bases:
  r:
    inputs:
      a: {range: [0, 10], terms: {low: "triangle(0, 0, 10)", high: "triangle(0, 10, 10)"}}
      b: {range: [0, 10], terms: {any_value: "trapezoid(0, 0, 9, 9.5)"}}
    outputs:
      z: {range: [0, 100], terms: {bad: 100, fine: 0}}
    and: product
    rules: [if a is low and b is any value then z is fine, if a is high and b is any value then z is bad]
fmeas:
  f:
    rule_base: r
"""
"""The score is 10 a, and missing where b is 9.5 or more. What follows starts on line 14."""
CLASSIC = """
fmeas:
  f:
    levels: {low: 0, medium: 50, high: 120}
"""


def test_experts_are_scored_and_then_averaged(project, evaluate):
    folder = project(RULES + "    items: {x: [{a: 2, b: 1}, {a: 6, b: 5}], y: {a: 8, b: 1}, FM-1.10: {a: 4, b: 2}}")
    wanted = {"score.x": 40, "spread.x": 40, "rpn.x": 16, "rank.x": 2, "rank.FM-1.10": 2, "rpn_rank.x": 1}
    wanted |= {"share.y": 0.5, "degree.a.high.x": 0.4}
    assert list(evaluate(folder, *(f"f.{name}" for name in wanted)).values()) == approx(list(wanted.values()))


@pytest.mark.parametrize(
    "keys", ["items: t.csv", "ratings: t.csv", "ratings: t.csv\n    items: {x: {owner: Kim}, y: }"]
)
def test_a_table_has_a_row_for_each_item_and_expert(project, report, keys):
    table = "Item;Expert;A;B;Title\nx;Lee;2,5;1;Leak\nx;Park;6,5;5;\ny;Lee;9;1;\n"
    written = report(project(f"{RULES}    {keys}", {"t.csv": table}))
    assert [written.rows["x"][key] for key in ("title", "level")] == ["Leak", "fine"]
    assert (written.rows["x"]["score"], written.rows["y"]["level"]) == (approx(45), "bad")
    assert "Park" in written.html


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ("x,Lee,1,1,\nx,lee,2,2,", 't.csv:3: item "x" is rated by lee at'),
        ("x,,1,1,\nx,,2,2,", 'name each row\'s expert in a column "expert"'),
        ("x,Lee,1,1,Kim\nx,Park,2,2,Cho", 't.csv:3: the owner of item "x" differs'),
        ("x,Lee,1,1,\n,Park,2,2,", 't.csv:3: this row has nothing under "item"'),
        ("x,Lee,1,1,\nx,Park,99,2,", "t.csv:3: f.items.x.ratings.2.a is 99, but it must be from 0 to 10"),
    ],
)
def test_faulty_tables(project, refused, rows, said):
    assert said in refused(project(RULES + "    items: t.csv", {"t.csv": f"item,expert,a,b,owner\n{rows}\n"}))


def test_slips_in_a_table_are_pointed_out(project, warned, refused):
    text = RULES + "    items: t.csv"
    table = "item,expert,a,b\nleak,Lee,1,1\nLEAK.,Park,2,2\n"
    assert 't.csv:3: warning: "LEAK." and "leak"' in warned(project(text, {"t.csv": table}))
    assert "fields.Audit" in refused(project(text, {"t.csv": "item,a,b,Audit\nleak,1,1,checked\n"}))
    assert "Remarks" not in warned(project(text, {"t.csv": "item,a,b,Remarks\nleak,1,1,checked\n"}))
    assert "it has no items" in refused(project(text, {"t.csv": "item,a,b\n"}))


def test_every_rating_off_its_scale_is_named(project, refused):
    said = refused(project(RULES + "    items:\n      x: {a: 99, b: -1}\n      y: {a: 11, b: 1}"))
    assert "project.yaml:15: f.items.x.a is 99" in said
    assert "project.yaml:15: f.items.x.b is -1" in said
    assert "project.yaml:16: f.items.y.a is 11" in said


@pytest.mark.parametrize(
    ("item", "said"),
    [
        ("{a: 1, b: 1, c: 1}", 'unknown key "c"'),
        ("{a: 1, b: 1, ownr: Kim Lee}", 'Did you mean "owner"?'),
        ("{a: 1, A: 2, b: 1}", "rated twice"),
        ("{a: 1, b: 1, score: 5}", "both a score and ratings"),
        ("{score: 500}", "must be from 0 to 100"),
    ],
)
def test_faulty_items(project, refused, item, said):
    assert said in refused(project(RULES + f"    items:\n      x: {item}"))


def test_a_missing_score_is_unrated_and_never_zero(project, report, evaluate):
    folder = project(RULES + "    items: {gap: [{a: 9, b: 10}, {a: 1, b: 1}], part: {a: 9}, none: , x: {a: 1, b: 1}}")
    written = report(folder)
    assert ["score" in written.rows[id] for id in ("gap", "part", "none", "x")] == [False, False, False, True]
    assert "No rule of r fires for item gap at a 9, b 10" in written.warnings
    assert "Item part is not rated for b" in written.warnings
    assert "Item none" not in written.warnings
    assert evaluate(folder, "f.rank.gap", "f.rank.x") == {"f.rank.gap": None, "f.rank.x": 1}


def test_ratings_follow_parameters_sections_and_samples(project, report, evaluate):
    folder = project(
        RULES
        + """    items:
      x: {a: wet, b: 1, sections: all}
      y: {a: "uniform(0, 10)", b: 1}
parameters: {wet: 2}
sections:
  S1: {from: 0, to: 100}
  S2: {from: 100, to: 200, set: {wet: 9}}
"""
    )
    rows = report(folder, "--samples", 200).rows
    assert (rows["x@S1"]["score"], rows["x@S2"]["score"]) == approx((20, 90))
    sampled = evaluate(folder, "f.score.y", "f.rank.x", "--samples", 2000)
    assert sampled["f.score.y"] == approx({"mean": 50, "p05": 5, "p50": 50, "p95": 95}, abs=0.2)
    assert sampled["f.rank.x"]["mean"] == approx(1.8, abs=0.01)


def test_a_control_changes_every_expert_s_rating(project, report):
    text = (
        "    items: {x: {ratings: [{a: 8, b: 1}, {a: 10, b: 3}], controls: seal}}\ncontrols: {seal: {ratings: {a: 3}}}"
    )
    row = report(project(RULES + text)).rows["x"]
    assert (row["score"], row["level"]) == (approx(90), "bad")
    assert (row["residual"]["score"], row["residual"]["level"], row["residual"]["rpn"]) == (approx(30), "fine", 6)


@pytest.mark.parametrize(
    ("second", "said"),
    [
        ("{ratings: {a: 4}}", "a new a, and so does"),
        ("{ratings: {b: 40}}", "must be from 0 to 10"),
        ("{ratings: {c: 4}}", 'unknown key "c"'),
        ("{factor: 0.5}", "is an FMEA item"),
    ],
)
def test_faulty_controls(project, refused, second, said):
    text = f"    items: {{x: {{a: 8, b: 1, controls: [p, q]}}}}\ncontrols: {{p: {{ratings: {{a: 3}}}}, q: {second}}}"
    assert said in refused(project(RULES + text))


def test_the_classic_rpn_is_rated_by_its_bands(project, report):
    items = """    items:
      10: {severity: 5, occurrence: 4, detection: 6}
      20: {Severity: 7, occurrence: 7, detection: 1}"""
    rows = report(project(CLASSIC + "    counts_as: {medium: acceptable}\n" + items)).rows
    assert [(rows[id]["score"], rows[id]["level"]) for id in ("10", "20")] == [(120, "high"), (49, "low")]


def test_a_classic_fmea_may_have_two_ratings_on_its_own_scale(project, evaluate, refused):
    text = CLASSIC + "    scale: [1, 5]\n    items: {x: {severity: 5, occurrence: 4}}"
    assert evaluate(project(text), "f.score.x") == {"f.score.x": 20}
    assert "from 1 to 5" in refused(project(text.replace("severity: 5", "severity: 6")))
    assert "Start the first level there" in refused(project(text.replace("low: 0", "low: 2")))


def test_shares_are_summed_up_the_taxonomy(project, evaluate):
    folder = project(
        RULES
        + """    items:
      x: {a: 5, b: 1, sources: sand}
      y: {a: 4, b: 1, sources: [clay, pipe]}
      w: {a: 1, b: 1, sources: pipe}
sources: {soil: {}, sand: {parent: soil}, clay: {parent: soil}, pipe: {}}
"""
    )
    found = evaluate(folder, "f.source_share.soil", "f.source_share.pipe", "f.source_rank.pipe", "f.source_rank.sand")
    assert list(found.values()) == approx([0.7, 0.3, 2, 1])


def test_explain_shows_the_rules_that_fired_with_their_citations(project, tunrisk):
    text = """
    use: [subsidence_fmea]
    fmeas: {f: {rule_base: subsidence_risk, items: {x: {occurrence: 7, severity: 5, influence: 6}}}}
    """
    lines = tunrisk("explain", project(text), "x").out.splitlines()
    rules = [line for line in lines if "then Risk is" in line]
    assert len(rules) == 4
    assert all("rules.csv:" in line and "Table 5" in line for line in rules)
    assert any("Occurrence is High" in line and "0.7778" in line and "Table 2" in line for line in lines)


def test_a_stated_level_wins_until_a_control_changes_the_ratings(project, report, refused):
    text = f"""{CLASSIC}    items:
      A: {{severity: 2, occurrence: 3, stated_level: High, controls: c}}
      B: {{stated_level: medium}}
      C: {{severity: 2, occurrence: 3, controls: d}}
controls: {{c: {{ratings: {{occurrence: 1}}}}, d: {{stated_level: medium}}}}"""
    rows = report(project(text)).rows
    assert [rows[id]["level"] for id in "ABC"] == ["high", "medium", "low"]
    assert [rows[id]["residual"]["level"] for id in "AC"] == ["low", "medium"]
    assert '"Hihg" is not a level' in refused(project(text.replace("High", "Hihg")))


def test_a_row_has_the_mean_of_its_score(project, report):
    """The mean of x² over 1 to 10 is 37, and the square of the mean 30.25."""
    text = f"parameters: {{x: 'uniform(1, 10)'}}\n{CLASSIC}    items: {{A: {{severity: x, occurrence: x}}}}"
    assert report(project(text)).rows["A"]["score"] == pytest.approx(37, rel=0.02)
