"""Where the graph of causes meets a risk's own formulas, the face, and `diff`."""

import json

import pytest
import yaml

GRAPH = """
exposure_years: 30
parameters: {head: "uniform(20, 50)", other: "uniform(0, 1)", weight: "max(fault.present - 0.5, 0)"}
sources:
  fault: {probability: 0.3, leads_to: {inrush: 0.5}}
  sound: {when: not fault}
  lens: {probability: 0.2}
  wet: {when: head > 30, leads_to: {seep: 0.5}}
  soaked: {when: head > 40}
accidents: {inrush: {}, seep: {}}
sections:
  plain: {from: 0, to: 100}
  seen: {from: 100, to: 200, observed: {seep: no}}
"""


@pytest.fixture
def warnings(project, warned):
    def call(text=GRAPH, **risk):
        return warned(project(text + yaml.safe_dump({"risks": {"R": {"consequences": {"cost": 1}, **risk}}})))

    return call


@pytest.mark.parametrize(
    ("risk", "taken", "exact"),
    [
        ({"probability": "inrush.probability * fault.present"}, 0.045, 0.15),
        ({"probability": "fault.present * sound.present"}, 0.21, 0),
        ({"probability": "weight"}, 0, 0.15),
        ({"frequency": "0.5 * fault.present"}, 0.9889, 0.3),
        ({"probability": "inrush.probability", "consequences": {"cost": "1 + 10 * fault.present"}}, 4, 11),
    ],
)
def test_a_chance_that_stands_in_for_presence_is_pointed_out_with_the_exact_number(warnings, risk, taken, exact):
    told = warnings(sections="plain", **risk)
    assert f"gives {taken} in row R@plain" in told
    assert f"present or not, it is {exact}." in told


@pytest.mark.parametrize("chance", ["0.02 * fault.present", "fault.present * lens.present", "seep.probability * lens"])
def test_a_straight_line_in_separate_sources_is_exact(warnings, chance):
    assert "R.probability" not in warnings(sections="plain", probability=chance)


def test_comparing_a_chance_with_one_is_a_test(warnings):
    assert "neither yes nor no" in warnings(sections="plain", probability="0.1 * (fault.present == 1)")


@pytest.mark.parametrize(
    ("risk", "is_missed"),
    [
        ({"probability": "0.1 if head > 40 else 0"}, True),
        ({"probability": "0.1 if soaked else 0"}, True),
        ({"probability": "soaked.present * wet.present"}, True),
        ({"probability": "soaked.probability", "consequences": {"cost": "head"}}, True),
        ({"probability": "0.1 * soaked.present"}, False),
        ({"probability": "other * soaked.present"}, False),
    ],
)
def test_a_fact_that_evidence_bears_on_but_does_not_update_is_pointed_out(warnings, risk, is_missed):
    assert ("in seen bears on the uncertain head" in warnings(sections="all", **risk)) == is_missed


def test_a_risk_with_no_sections_is_told_of_the_evidence_that_it_misses(warnings):
    assert "misses what they set for seep" in warnings(probability="wet.probability")
    assert "misses what" not in warnings(probability="inrush.probability")


DRIVE = """
exposure_years: 1
parameters: {head: {unit: m}}
sources: {karst: {probability: 0.3}, sand: {when: head > 20}}
accidents: {flow: {}, decay: {}}
hazards:
  inflow: {accident: flow, sources: [sand, karst], ends_at_face: yes}
  rust: {accident: decay, when: head > 10}
sections:
  S1: {from: 0, to: 100, set: {head: 30}}
  S2: {from: 100, to: 200, set: {head: 15}}
  S3: {from: 200, to: 300}
drives: {east: {from: 0, to: 300, face: 110, risks: [R]}}
"""
RISK = "risks: {R: {sections: all, likelihood: likely, consequence: severe}}\n"


def test_the_face_says_what_it_cannot_scale(warnings):
    assert "passed part of S2, but the likelihood of risk R is a class" in warnings(
        DRIVE, sections="all", likelihood="likely"
    )


def test_hazards_behind_the_face_end_or_are_marked(tunrisk, project):
    found = json.loads(tunrisk("suggest", project(DRIVE + RISK), "--json").out)["risks"]
    assert {one["id"]: (one["sections"], one["behind_face"]) for one in found} == {
        "inflow": (["S2", "S3"], []),
        "rust": (["S1", "S2"], ["S1"]),
    }


def test_one_source_raises_a_hazard_though_another_cannot_be_told(tunrisk, project, report):
    folder = project(DRIVE.replace("face: 110", "face: 200") + RISK)
    assert "so it applies with a chance of at least 0.3" in tunrisk("suggest", folder).out
    assert "at least 30%" in report(folder).markdown


def test_a_hazard_that_becomes_open_is_a_change(tunrisk, project, report):
    old = report(project(DRIVE + RISK)).folder
    new = project(DRIVE.replace("to: 300}\n", "to: 300, set: {head: 12}}\n").replace("15", "5") + RISK)
    assert "hazard  rust  rust: cannot tell -> open in S3" in tunrisk("diff", old, new).out
    assert json.loads(tunrisk("diff", old, new, "--json").out)["hazards"] == [
        {"id": "rust", "title": "rust", "old": "cannot_tell", "new": "open", "sections": ["S3"]},
        {"id": "rust", "title": "rust", "old": "open", "new": "not_raised", "sections": ["S2"]},
    ]
