import math

import pytest

ALIGNMENT = """
exposure_years: 4
sources:
  ground: {}
  karst: {parent: ground, leads_to: inrush}
  gas: {leads_to: explosion}
accidents: {inrush: {}, explosion: {}}
parameters: {leak: 0.1}
sections:
  a: {from: 0+000, to: 0K+500, sources: [karst], set: {leak: 0.2}}
  b: {from: 500, to: 2+500, sources: [gas]}
  c: {from: 2+500, to: 3+000, sources: [karst]}
"""


@pytest.mark.parametrize(
    ("rating", "expected"),
    [
        ("probability: 0.03, consequences: {cost: 0.3}", ("likely", "serious", "unwanted")),
        ("probability: 0.0299, consequences: {cost: 0.299}", ("occasional", "considerable", "acceptable")),
        ("probability: 0.3 / 100, consequences: {cost: 0, delay: 24}", ("occasional", "disastrous", "unacceptable")),
        (
            "probability: 1 - 0.9997, consequence: severe, consequences: {harm: 0.01}",
            ("unlikely", "severe", "unwanted"),
        ),
        ("likelihood: Very likely, consequence: 경미", ("very_likely", "insignificant", "unwanted")),
        ("consequence: severe", (None, "severe", "unrated")),
    ],
)
def test_the_default_matrix(project, report, rating, expected):
    row = report(project(f"risks:\n  R: {{{rating}}}\n")).rows["R"]
    assert (row.get("likelihood"), row["consequence"], row["level"]) == expected


def test_a_projects_own_matrix(project, report, refused):
    text = """
        matrix:
          likelihoods: {rare: 0, often: 50%}
          consequences: [small, medium, large]
          levels: [green, red]
          scales: {lanes_closed: [0, 1, 3]}
          cells:
            often: [green, red, red]
            rare: [green, green, red]
        risks:
          A: {probability: 0.5, consequences: {lanes_closed: 2}}
          B: {likelihood: rare, consequence: medium}
        """
    assert {id: row["level"] for id, row in report(project(text)).rows.items()} == {"A": "red", "B": "green"}
    assert 'project.yaml:9: the row "rare" needs 3 levels' in refused(project(text.replace("green, green,", "green,")))


def test_where_a_risk_applies_and_its_roll_up(project, report):
    done = report(
        project(
            ALIGNMENT
            + """risks:
  occurs: {accident: inrush, sources: ground, sections: sources, probability: leak, consequence: severe}
  per_km: {sections: all, per: km, probability: 0.1, consequence: serious}
  yearly: {sections: [b], per: km, frequency: 0.01, consequence: serious}
  whole: {frequency: 0.01, exposure_years: 100, consequence: serious}
"""
        )
    )
    assert {key: row["probability"] for key, row in done.rows.items()} == pytest.approx(
        {
            "occurs@a": 0.2,
            "occurs@c": 0.1,
            "per_km@a": 1 - 0.9**0.5,
            "per_km@b": 0.19,
            "per_km@c": 1 - 0.9**0.5,
            "yearly@b": 1 - math.exp(-0.08),
            "whole": 1 - math.exp(-1),
        }
    )
    assert done.data["roll_ups"]["per_km"]["if_independent"] == pytest.approx(1 - 0.9**3)
    assert done.data["roll_ups"]["occurs"]["if_dependent"] == 0.2
    assert "No risk covers the accident explosion" in done.warnings
    assert "accident inrush" not in done.warnings


def test_gaps_and_overlaps_are_reported(project, report):
    warnings = report(
        project(ALIGNMENT.replace("from: 500", "from: 620").replace("from: 2+500", "from: 2+400"))
    ).warnings
    assert "gap from 0+500 to 0+620" in warnings
    assert "overlap from 2+400 to 2+500" in warnings


def test_a_chainage_with_short_metres_is_ambiguous(project, refused):
    assert "three digits" in refused(project("sections:\n  a: {from: 0, to: 1+25}\n"))


def test_sections_from_a_table(project, evaluate):
    table = "id,from,to,sources,Depth\nS1,STA. 0+000,1K+250,karst; gas,35\n"
    folder = project(
        "sources: {karst: {}, gas: {}}\nparameters: {depth: 1}\nsections: sections.csv\n", {"sections.csv": table}
    )
    assert evaluate(folder, "depth", "gas.present", "--section", "S1") == {"depth": 35, "gas.present": 1}


CONTROLS = """
parameters: {leak: 0.2}
controls:
  seal: {status: in place, set: {leak: 0.1}}
  probe: {cost: 1, factor: 0.1}
  pump: {cost: 1, factors: {cost: 0.5}}
  insure: {cost: 1, consequence: insignificant}
  dropped: {status: rejected, factor: 0}
risks:
  A: {probability: leak, consequences: {cost: 4}, controls: [seal, probe, pump, dropped]}
  B: {probability: leak, consequences: {cost: 4}, controls: [insure]}
  C: {likelihood: likely, consequence: severe, residual: {likelihood: very_unlikely}}
"""


def test_controls_act_by_set_factor_and_new_rating(project, report):
    done = report(project(CONTROLS))
    a, b, c = (done.rows[id] for id in "ABC")
    assert [stage["probability"] for stage in (a, a["current"], a["residual"])] == pytest.approx([0.2, 0.1, 0.01])
    assert (a["consequence"], a["residual"]["consequence"]) == ("severe", "serious")
    assert (b["residual"]["probability"], b["residual"]["level"]) == (0.2, "acceptable")
    assert (c["level"], c["residual"]["level"]) == ("unacceptable", "acceptable")
    assert "Risk B depends on leak, which control seal sets" in done.warnings


def test_a_listed_control_that_cannot_reach_its_risk_is_named(project, report):
    assert "sets nothing" not in report(project(CONTROLS)).warnings
    idle = CONTROLS.replace("A: {probability: leak", "A: {probability: 0.2")
    assert "Control seal sets nothing that risk A depends on" in report(project(idle)).warnings


def test_eval_says_when_residual_leaves_out_new_ratings(project, tunrisk):
    folder = project("""
        use: [subsidence_fmea]
        controls: {reline: {ratings: {occurrence: 2}}}
        fmeas:
          site:
            rule_base: subsidence_risk
            items: {leak: {occurrence: 7, severity: 5, influence: 6, controls: reline}}
        """)
    assert "leaves out the ratings" in tunrisk("eval", folder, "site.score.leak", "--residual").err
    assert "leaves out the ratings" not in tunrisk("eval", folder, "site.score.leak").err


def test_two_controls_may_not_set_one_parameter_differently(project, refused):
    said = refused(project(CONTROLS.replace("factor: 0.1", "status: in_place, set: {leak: 0.05}")))
    assert "project.yaml:5: control probe sets leak to 0.05, and control seal sets it to 0.1 (project.yaml:4)" in said


def test_a_planned_setting_supersedes_one_in_place_and_rivals_never_act_together(project, evaluate):
    folder = project("""
        parameters: {p: 0.1, r: 1}
        controls:
          third: {set: {p: 0.001}}
          standby: {status: in_place, set: {p: 0.01}}
          wall: {set: {r: r / 2}, excludes: [barge]}
          barge: {set: {r: r / 5}, excludes: [wall]}
    """)
    assert evaluate(folder, "p", "r", "--residual") == {"p": 0.001, "r": 0.5}


def test_the_best_set_is_not_the_best_ratios(project, report):
    folder = project("""
        budget: 2
        controls:
          first: {cost: 1, factor: 0.1}
          twin: {cost: 1, factor: 0.2}
          other: {cost: 1, factor: 0.5}
        risks:
          A: {probability: 0.1, consequences: {cost: 100}, controls: [first, twin]}
          B: {probability: 0.1, consequences: {cost: 40}, controls: [other]}
        """)
    data = report(folder).data
    assert [(one["id"], one["loss_avoided_per_cost"]) for one in data["controls"]] == [
        ("first", pytest.approx(9)),
        ("twin", pytest.approx(8)),
        ("other", pytest.approx(2)),
    ]
    assert (data["best_set"]["controls"], data["best_set"]["loss_avoided"]) == (["first", "other"], pytest.approx(11))
    assert report(folder, "--budget", 1).data["best_set"]["controls"] == ["first"]


def test_overdue_goes_by_the_projects_date(project, report):
    text = """
        date: 2001-03-01
        risks:
          late: {actions: [{title: Survey, due: 2001-02-28}]}
          today: {due: 2001-03-01}
          done: {actions: [{title: Survey, due: 2001-02-28, status: Done}]}
          closed: {due: 2001-02-28, status: closed}
        """
    assert [id for id, row in report(project(text)).rows.items() if row.get("overdue")] == ["late"]


def test_a_review_lapses_when_an_input_changes_and_only_then(project, report):
    text = ALIGNMENT + "risks:\n  R: {title: Leak, sections: [a, b], probability: leak, consequence: severe}\n"
    fingerprint = report(project(text)).rows["R@a"]["fingerprint"]
    text = text.replace("title: Leak", f"title: Leak, review: {{inputs: {fingerprint}}}")

    def review(old, new):
        return report(project(text.replace(old, new))).rows["R@a"]["review"]

    assert review("title: Leak", "title: Seepage, owner: Client") == "current"
    assert review("{leak: 0.1}", "{leak: 0.1, unused: 2}\n\n") == "current"
    assert review("to: 3+000", "to: 3+100") == "current"
    assert review("leak: 0.1", "leak: 0.11") == "changed"
    assert review("leak: 0.2", "leak: 0.21") == "changed"
    assert review("severe", "serious") == "changed"
