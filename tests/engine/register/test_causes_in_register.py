"""The graph of causes in the register: rows, mixes, the face, bow-ties, coverage, `suggest` and `explain`."""

import json
import math

import pytest

from tunrisk.engine.register.study import Study

SITE = """
    exposure_years: 1
    parameters:
      depth: {unit: m}
      q: {title: Rock quality, investigate: Log the cores}
    sources:
      fault: {title: <b>Fault</b>, probability: 0.4, leads_to: {inrush: 0.2, collapse: 0.1, wet_hole: 0.8}}
      wet_hole: {probability: 0.05}
      squeezing: {when: depth > 350 * q ** (1 / 3), leads_to: {trapped: 0.3}}
    accidents:
      inrush: {leads_to: {collapse: 0.5}}
      collapse:
      trapped:
    sections:
      shallow: {from: 0, to: 1000, set: {depth: 100, q: 4}}
      deep: {from: 1000, to: 2000, set: {depth: 600, q: 0.1}}
      unlogged: {from: 2000, to: 3000, set: {depth: 300}}
"""
HAZARDS = """
hazards:
  trap:
    title: {en: Trapped shield, ko: 쉴드 협착}
    accident: trapped
    sources: [squeezing]
    probability: trapped.probability
    controls: {overcut: Overcut, bypass: {title: Bypass adit, kind: mitigating}}
    investigate: [Triaxial tests]
  flood: {accident: inrush, sources: [fault], when: depth > 200}
  heat: {accident: collapse, when: depth > 2000}
"""


def chances(done):
    return {key: row.get("probability") for key, row in done.rows.items()}


def test_rows_follow_the_rules_and_never_take_unknown_for_false(project, report):
    done = report(
        project(f"""{SITE}
    risks:
      R: {{sources: [squeezing], sections: sources, probability: trapped.probability, consequences: {{cost: 1}}}}
    """)
    )
    assert chances(done) == {"R@deep": pytest.approx(0.3), "R@unlogged": None}
    assert "The rule of squeezing cannot tell in unlogged. Find out q." in done.warnings
    assert all("Log the cores" in page for page in (done.html, done.markdown))
    assert done.data["unknown"] == [{"source": "squeezing", "sections": ["unlogged"], "needs": ["q"]}]


def test_a_section_overrules_a_rule_with_its_reason(project, report, tunrisk):
    text = SITE.replace("to: 2000,", "to: 2000, overrule: {squeezing: {present: no, reason: No convergence}},")
    folder = project(
        text.replace("to: 3000,", "to: 3000, overrule: {squeezing: {present: yes, reason: As in the adit}},")
    )
    done = report(folder)
    assert done.data["rules"]["squeezing"] == {"present": ["unlogged"], "chances": {}, "cannot_tell": []}
    assert "No convergence" in done.html
    assert (
        "squeezing is absent  (overruled in section deep: No convergence)"
        in tunrisk("explain", folder, "squeezing").out
    )


def test_a_mix_of_grounds_is_rated_as_if_cut_by_length(project, report, evaluate, tunrisk):
    common = (
        SITE.split("    sections:")[0]
        + """    risks:
      R: {sections: all, per: km, probability: trapped.probability + 0.01, consequences: {cost: 1}}
      S: {sections: sources, sources: [squeezing], per: km, frequency: 2, consequences: {cost: 1}}
    """
    )
    cut = """sections:
      a: {from: 0, to: 1400, set: {depth: 300, q: 4}}
      b: {from: 1400, to: 2000, set: {depth: 300, q: 0.1}}"""
    mixed = """ground_types: {granite: {set: {q: 4}}}
    sections: {m: {from: 0, to: 2000, set: {depth: 300}, mix: {granite: 70%, gouge: {share: 30%, set: {q: 0.1}}}}}"""
    one, other = chances(report(project(common + cut))), chances(report(folder := project(common + mixed)))
    assert other == pytest.approx({"R@m/granite": one["R@a"], "R@m/gouge": one["R@b"], "S@m/gouge": -math.expm1(-1.2)})
    assert evaluate(folder, "squeezing", "--section", "m/gouge") == {"squeezing": 1}
    assert "Name one: m/granite or m/gouge" in tunrisk("eval", folder, "depth", "--section", "m").err


def test_a_risk_of_the_drive_counts_only_for_the_ground_ahead(project, report):
    done = report(
        project(f"""{SITE}
    drives:
      east: {{from: 0, to: 2500, face: 1+250, risks: [R, W, P]}}
      west: {{from: 3000, to: 2500, face: 2900, risks: [R]}}
    budget: 1
    controls: {{c: {{cost: 0.1, factor: 0.5}}}}
    risks:
      R: {{sections: all, per: km, frequency: 0.1, consequences: {{cost: 1}}}}
      W: {{probability: 0.19, consequences: {{cost: 1}}}}
      P: {{sections: [shallow], probability: 0.5, consequences: {{cost: 1}}, controls: [c]}}
      O: {{sections: [shallow], probability: 0.5, consequences: {{cost: 1}}}}
    """),
        "--samples",
        200,
    )
    wanted = {
        "R@deep": -math.expm1(-0.075),
        "R@unlogged": -math.expm1(-0.09),
        "W": 0.1,
        "P@shallow": 0,
        "O@shallow": 0.5,
    }
    assert chances(done) == pytest.approx(wanted)
    assert "The face has passed all the ground of risk P" in done.warnings
    assert "1,250 m still ahead" in done.markdown


def test_risks_on_one_cause_strike_together(project, report):
    """Each has a chance of 15%. Apart, both would strike in 2% of trials, and P90 would be one loss."""
    folder = project("""
        exposure_years: 1
        sources: {fault: {probability: 15%, leads_to: {inrush: 1, collapse: 1}}}
        accidents: {inrush: {}, collapse: {}}
        risks:
          A: {accident: inrush, sources: [fault], probability: inrush.probability, consequences: {cost: 10}}
          B: {accident: collapse, probability: collapse.probability, consequences: {cost: 10}}
    """)
    totals = report(folder, "--samples", 4000).data["uncertainty"]["totals"]["cost"]["initial"]
    assert (totals["p80"], totals["p90"]) == (0, 20)


@pytest.mark.parametrize("language", ["en", "ko"])
def test_the_bow_tie_and_the_evidence(project, report, language):
    text = SITE.replace("to: 1000,", "to: 1000, observed: {wet_hole: yes},")
    folder = project(f"""{text}
    controls:
      grout: {{status: in_place, barrier: {{from: fault, to: inrush, fails: 0.25}}}}
      doors: {{barrier: {{from: inrush}}}}
    risks:
      R: {{accident: inrush, sections: [shallow], probability: inrush.probability, controls: [grout]}}
    """)
    fault = 0.4 * 0.81 / (0.4 * 0.81 + 0.6 * 0.05)
    done = report(folder, "--lang", language)
    assert done.data["evidence"]["shallow"]["chances"]["inrush"] == pytest.approx(
        {"before": 0.02, "after": fault * 0.05}
    )
    assert "<b>Fault" not in done.html
    assert all("91.5%" in page for page in (done.html, done.markdown))
    ties = {tie.accident.id: tie for tie in Study.load(folder).register().causes.bow_ties}
    ((cause,), (onward, risk)) = ties["inrush"].causes, ties["inrush"].consequences
    assert (cause.chance, cause.carries, cause.bars[0].fails) == pytest.approx((fault, 0.2, 0.25))
    assert [line.is_unguarded for line in (cause, onward, risk)] == [False, False, True]
    assert {line.end.id: line.is_unguarded for line in ties["collapse"].causes} == {"fault": True, "inrush": False}


def test_suggest_lists_what_no_risk_covers_and_writes_it(project, tunrisk, report):
    dismissed = "dismissals: {D: {hazard: flood, sections: [unlogged], reason: Above the water}}"
    folder = project(SITE, {"hazards.yaml": HAZARDS + dismissed})
    found = json.loads(tunrisk("suggest", folder, "--json").out)
    assert {risk["id"]: risk["sections"] for risk in found["risks"]} == {"trap": ["deep"], "flood": ["deep"]}
    assert found["risks"][0]["because"][0]["facts"] == ["depth = 600 m", "q = 0.1"]
    assert found["unknown"] == [{"source": "squeezing", "sections": ["unlogged"], "needs": ["q"]}]
    assert "쉴드 협착" in tunrisk("suggest", folder, "--lang", "ko").out

    assert tunrisk("suggest", folder, "--out", folder / "hazards.yaml", "--force").status == 1
    assert tunrisk("suggest", folder, "--out", folder / "new.yaml").status == 0
    assert json.loads(tunrisk("suggest", folder, "--json").out)["risks"] == []
    done = report(folder)
    assert {key: row["level"] for key, row in done.rows.items()} == {
        "trap_risk@deep": "unrated",
        "flood_risk@deep": "unrated",
    }
    assert done.rows["trap_risk@deep"]["probability"] == pytest.approx(0.3)
    states = {
        id: [one[key] for key in ("covered", "dismissed", "cannot_tell")] for id, one in done.data["coverage"].items()
    }
    assert states == {"trap": [["deep"], [], ["unlogged"]], "flood": [["deep"], ["unlogged"], []]}
    assert all("Above the water" in page for page in (done.html, done.markdown))


def test_a_risk_covers_a_hazard_only_where_it_lies_and_for_its_sources(project, tunrisk):
    risks = "risks: {A: {accident: inrush, sections: [deep]}, B: {accident: trapped, sources: [fault]}}"
    found = json.loads(tunrisk("suggest", project(SITE, {"more.yaml": HAZARDS + risks}), "--json").out)
    assert {risk["id"]: risk["sections"] for risk in found["risks"]} == {"trap": ["deep"], "flood": ["unlogged"]}


def test_explain_says_why_and_why_not(project, tunrisk):
    said = tunrisk("explain", project(SITE), "squeezing").out
    assert "In shallow: squeezing is absent  [project.yaml:9]\n└─ squeezing.when = 0" in said
    assert "In deep: squeezing is present" in said
    assert "In unlogged: squeezing cannot be told; find out q" in said


def test_diff_names_a_link_and_an_observation(project, tunrisk, tmp_path):
    risk = "    risks: {R: {sections: [shallow], probability: inrush.probability, consequences: {cost: 1}}}"
    old = project(SITE + risk).rename(tmp_path / "old")
    for before, after, named in (
        ("inrush: 0.2", "inrush: 0.9", "leads_to.inrush"),
        ("to: 1000,", "to: 1000, observed: {wet_hole: no},", "observed"),
    ):
        assert named in tunrisk("diff", old, project(SITE.replace(before, after) + risk)).out
