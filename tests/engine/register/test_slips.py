"""Slips that would otherwise give a wrong level in silence."""

import math

import pytest

SECTIONS = """
parameters: {leak: 0.0001}
sources: {water: {}, karst: {parent: water}}
sections:
  a: {from: 0, to: 500, set: {leak: 0.4}}
  b: {from: 500, to: 1000, sources: karst}
"""
CANCELLED = """
parameters: {p: 0.2, q: p}
controls: {c: {set: {p: 0.1}}}
risks: {R: {probability: %s, consequence: severe, controls: c}}
"""


def test_the_level_now_decides_the_direction(project, report, tunrisk):
    text = "controls: {c: {status: %s, factor: 0.001}}\nrisks: {R: {probability: %s, consequence: severe, controls: c}}"
    before = report(project(text % ("in_place", 0.04)))
    assert tunrisk("diff", before.folder, project(text % ("rejected", 0.02))).out.startswith("risen")


@pytest.mark.parametrize(
    ("more", "said"),
    [
        ("risks: {R: {probability: leak, consequence: severe}}", 'Risk R has no "sections"'),
        (
            "controls: {c: {set: {leak: 0.01}}}\n"
            "risks: {R: {sections: all, probability: leak, consequence: severe, controls: c}}",
            "Row R@b is worse with control c than without",
        ),
        (
            "controls: {c: {sections: a, factor: 0.1}}\n"
            "risks: {R: {probability: 0.1, consequence: severe, controls: c}}",
            "Control c acts in no section of risk R",
        ),
    ],
    ids=["no sections", "harmful control", "control elsewhere"],
)
def test_warnings(project, report, more, said):
    assert said in report(project(SECTIONS + more)).warnings


@pytest.mark.parametrize(
    ("parameter", "rating", "said"),
    [
        ("unit: per month", "frequency: x", "is a rate per month"),
        ("unit: events per km per year", "probability: x", "is a frequency"),
        ("unit: 건/년", "probability: x", "is a frequency"),
        ("kind: score", "probability: 0.1, controls: c", "is a score, not a factor"),
        ("unit: m", "probability: x, sections: all, per: km", "lies in no section"),
    ],
)
def test_refusals(project, refused, parameter, rating, said):
    text = f"parameters: {{x: {{value: 0.02, {parameter}}}}}\ncontrols: {{c: {{factor: x}}}}\n"
    assert said in refused(project(f"{text}risks: {{R: {{{rating}, consequence: severe}}}}"))


@pytest.mark.parametrize("more", ["unit: feet", "require: depth < 99"])
def test_a_packs_unit_and_condition_stay(project, refused, more):
    assert "the pack" in refused(project(f"use: [tunnel_fragility]\nparameters: {{depth: {{value: 30, {more}}}}}"))


def test_a_column_names_the_parameter_spelt_like_it(project, evaluate):
    table = "id,from,to,Q,rmr\na,0,100,5,60\n"
    folder = project("parameters: {Q: 1, q: 2, RMR: 3}\nsections: s.csv", {"s.csv": table})
    assert evaluate(folder, "Q", "q", "RMR", "--section", "a") == {"Q": 5, "q": 2, "RMR": 60}


def test_cutting_the_line_finer_does_not_pass_the_gate(project, tunrisk, report):
    sections = "".join(f"  s{n}: {{from: {n * 100}, to: {n * 100 + 100}}}\n" for n in range(20))
    folder = project(
        f"risks: {{R: {{sections: all, per: km, frequency: 0.2, consequence: severe}}}}\nsections:\n{sections}"
    )
    assert "unacceptable over its 20 sections together" in tunrisk("check", folder, "--fail-on", "unacceptable").err
    assert "at a worse level as a whole than in any one section" in report(folder).html


def test_a_source_that_is_set_reaches_its_group_and_the_risks_that_follow_it(project, evaluate, report):
    folder = project(
        SECTIONS + "risks: {R: {sources: water, sections: sources, likelihood: likely, consequence: severe}}"
    )
    assert evaluate(folder, "water.present", "--section", "a", "--set", "karst=1") == {"water.present": 1}
    assert evaluate(folder, "water.present", "--section", "b", "--set", "karst=0") == {"water.present": 0}
    assert sorted(report(folder, "--set", "karst=1").rows) == ["R@a", "R@b"]


def test_a_planned_rating_supersedes_one_in_place(project, report):
    row = report(
        project("""
        controls: {now: {status: in_place, likelihood: occasional}, later: {likelihood: unlikely}}
        risks: {R: {likelihood: likely, consequence: severe, controls: [later, now]}}
        """)
    ).rows["R"]
    assert [one["likelihood"] for one in (row, row["current"], row["residual"])] == ["likely", "occasional", "unlikely"]


@pytest.mark.parametrize(
    ("text", "reference", "said"),
    [
        (
            "parameters:\n  load: normal(2, 1)\nlimit_states:\n  a:\n    variables:\n"
            "      r: normal(4, 0.3)\n    modes: {m: r - load}",
            "a.form",
            "a takes load at its mean",
        ),
        (
            "evacuations:\n  t:\n    exits: {b: 250}\n"
            "    zones: {z: {position: 0, people: 9, perception: 60, preparation: 30}}\n"
            "    walking_speed: uniform(0.5, 1.9)\n    smoke: {start: 180, speed: 1.2}",
            "t.deaths",
            "t.walking_speed is uncertain",
        ),
    ],
    ids=["limit state", "evacuation"],
)
def test_a_mean_that_hides_a_tail_is_flagged_unless_it_is_sampled(project, tunrisk, text, reference, said):
    assert said in tunrisk("eval", project(text), reference).err
    assert said not in tunrisk("eval", project(text), reference, "--samples", 20).err


LINE = "sections: {a: {from: 0, to: 300}, b: {from: 300, to: 1000}, c: {from: 2000, to: 2500}}\n"


@pytest.mark.parametrize(
    ("rating", "said"),
    [
        ("probability: 90%, consequences: {cost: 5}", f"90% in a stretch, so the totals count it {math.log(10):.2f} "),
        ("probability: 18%, consequences: {cost: 5}, kind: opportunity", f"count it {-math.log(0.82):.2f} times"),
        ("probability: 10%, consequences: {cost: 5}, current: {probability: 50%}", f"count it {math.log(2):.2f} "),
        ("probability: 100%, consequences: {cost: 5}", "100% per stretch"),
        ("probability: 17%, consequences: {cost: 5}", None),  # -ln(0.83) is 1.096 times 0.17, in each stretch
        ("probability: 90%, consequence: severe", None),
        ("frequency: 2.3, consequences: {cost: 5}", None),
    ],
)
def test_a_likely_chance_per_stretch_counts_more_than_once(project, tunrisk, rating, said):
    text = f"exposure_years: 1\n{LINE}risks: {{R: {{sections: all, per: stretch, {rating}}}}}"
    warnings = tunrisk("check", project(text)).err
    assert (said in warnings and "project.yaml:4: warning" in warnings) if said else "stretch" not in warnings


@pytest.mark.parametrize(
    ("depths", "more", "warns"),
    [
        ((10, 11, 12, 13), "", True),
        ((10, 11, 12, 13), "per: section,", False),
        ((10, 11, 12), "", False),
        ((10, 11, 30, 33, 10, 11), "", False),
    ],
)
def test_several_sections_that_are_nearly_alike_look_like_one_cut_up(project, tunrisk, depths, more, warns):
    sections = "".join(f"  s{n}: {{from: {n}00, to: {n + 1}00, set: {{d: {d}}}}}\n" for n, d in enumerate(depths, 1))
    risks = f"risks: {{R: {{sections: all, {more} probability: 0.001 * d, consequence: severe}}}}"
    done = tunrisk("check", project(f"exposure_years: 1\nparameters: {{d: 1}}\nsections:\n{sections}{risks}"))
    assert done.status == 0
    assert ("cutting the line finer" in done.err) == warns


@pytest.mark.parametrize(
    ("setting", "left", "warns"), [("p=0.4", 0.4, True), ("p=2*p", 0.2, False), ("q=2", 0.1, False)]
)
def test_a_setting_that_cancels_a_control_is_named(project, report, setting, left, warns):
    text = """
        parameters: {p: 0.2, q: 1}
        controls: {c: {set: {p: p / 2}}}
        risks: {R: {probability: p, consequences: {cost: q}, controls: c}}
    """
    done = report(project(text), "--set", setting)
    assert done.rows["R"]["residual"]["probability"] == pytest.approx(left)
    assert ("project.yaml:3: warning: --set p overrides what control c sets" in done.warnings) == warns


@pytest.mark.parametrize(
    "words", [("explain", "R"), ("explain", "p", "--residual"), ("eval", "p", "--residual")], ids=" ".join
)
def test_the_other_commands_name_it_too(project, tunrisk, words):
    folder = project(CANCELLED % "p")
    assert "--set p overrides what control c sets" in tunrisk(words[0], folder, *words[1:], "--set", "p=0.4").err
    assert "--set" not in tunrisk(words[0], folder, *words[1:], "--set", "p=2*p").err


def test_a_setting_between_a_control_and_its_risk_takes_the_blame(project, report):
    assert "--set q keeps control c from reaching risk R" in report(project(CANCELLED % "q"), "--set", "q=0.4").warnings
