import json
from pathlib import Path

import pytest

PROJECT = """
parameters: {p: 5%, price: 2, wet: 0.5}
sources: {water: {}, karst: {parent: water}}
sections:
  a: {from: 0+000, to: 0+500, sources: [karst], set: {p: wet / 10}}
  b: {from: 500, to: 900}
events: {x: p, y: 0.1}
gates: {g: {and: [x, y]}}
controls:
  c: {factor: 0.5, cost: price * 2, sections: [a]}
  d: {factors: {cost: 0.5}}
fmeas:
  f: {levels: {low: 0, high: 50}, items: {F: {severity: 5, occurrence: 4}}}
risks:
  R: {sections: all, sources: [water], probability: g.probability, consequences: {cost: 2, delay: 1}, controls: [c, d]}
"""
RELEASED = {"R": "0cc2fba7ff", "F": "3bf1f01eb0"}
"""What release 1.0 gave this project. released_register.json is its register, as that release saved it."""


def edited(old, new, text=PROJECT):
    assert old in text
    return text.replace(old, new)


def reviewed(fingerprints):
    text = edited("R: {", f"R: {{review: {{inputs: '{fingerprints['R']}'}}, ")
    return edited("F: {", f"F: {{review: {{inputs: '{fingerprints['F']}'}}, ", text)


@pytest.mark.parametrize(
    ("old", "new", "review"),
    [
        ("5%", "0.05", "current"),
        ("5%", "{value: 5e-2, basis: assumed}", "current"),
        ("wet / 10", "wet/10.0", "current"),
        ("0+500", "500", "current"),
        ("y: 0.1", "y: {probability: 10 %}", "current"),
        ("factor: 0.5, cost: price * 2", "cost: price * 2, factor: 0.5", "current"),
        ("cost: 2, delay: 1", "delay: 1, cost: 2", "current"),
        ("[c, d]", "[d, c]", "current"),
        ("[x, y]", "[y, x]", "current"),
        ("sections: [a]", "sections: a", "current"),
        ("price * 2", "7", "current"),
        ("price: 2", "price: 3", "current"),
        ("d: {factors", "d: {status: Planned, cost: wet, factors", "current"),
        ("5%", "5.01%", "changed"),
        ("wet: 0.5", "wet: 0.6", "changed"),
        ("0+500", "0+400", "changed"),
        ("and:", "or:", "changed"),
        ("[c, d]", "[c]", "changed"),
        ("{cost: 0.5}", "{cost: 0.4}", "changed"),
        ("cost: 2,", "cost: 3,", "changed"),
        ("d: {factors", "d: {status: in_place, factors", "changed"),
        ("gates:", "common_causes: {cc: {members: [y, z], beta: 0.1}}\ngates:", "changed"),
    ],
)
def test_a_review_is_flagged_only_by_what_can_move_its_rating(project, report, old, new, review):
    text = reviewed({row["id"]: row["fingerprint"] for row in report(project(PROJECT)).data["risks"]})
    rows = report(project(edited(old, new, text).replace("y: 0.1}", "y: 0.1, z: 0.1}"))).rows
    assert (rows["R@a"]["review"], rows["F"]["review"]) == (review, "current")


def test_a_released_fingerprint_still_matches_until_an_input_changes(project, report):
    text = reviewed(RELEASED)
    assert {row["review"] for row in report(project(text)).data["risks"]} == {"current"}
    rows = report(project(edited("wet: 0.5", "wet: 0.6", text))).rows
    assert (rows["R@a"]["review"], rows["F"]["review"]) == ("changed", "current")


def test_a_released_register_still_compares(project, tunrisk):
    saved = Path(__file__).with_name("released_register.json")
    assert tunrisk("diff", saved, project(PROJECT)).out == "No rating has changed.\n"
    text = edited("p: 5%, price: 2, wet: 0.5", "p: 6%, price: 3, wet: 0.6")
    moves = json.loads(tunrisk("diff", saved, project(text), "--json").out)["changes"]
    assert {move["section"]: [edit["name"] for edit in move["edits"]] for move in moves} == {"a": ["wet"], "b": ["p"]}


FMEA = """
use: [subsidence_fmea]
parameters: {other: 3}
fmeas:
  f:
    rule_base: subsidence_risk
    items:
      A: {occurrence: 2, severity: 5, influence: 6}
      B: {occurrence: other, severity: 5, influence: 6}
risks:
  R: {probability: 0.3 if f.score.A > 6 else 0.0001, consequence: severe}
"""
STEPS = (
    "      one: {stop: {probability: 0.9, end: true}, go: rest}\n",
    "      two: {a: {probability: 0.1, state: bad}, b: rest}\n",
)
TREE = "risks:\n  R: {probability: t.state.bad, consequence: severe}\nevent_trees:\n  t:\n    steps:\n"
WET = """
sources: {water: {}, karst: {parent: water}}
sections: {b: {from: 500, to: 1000, sources: karst}}
risks: {R: {sections: [b], probability: 0.4 if water.present else 0.0001, consequence: severe}}
"""


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (FMEA, FMEA.replace("occurrence: 2", "occurrence: 9")),
        (WET, WET.replace("{parent: water}", "{}")),
        (TREE + "".join(STEPS), TREE + "".join(reversed(STEPS))),
    ],
    ids=["another item's rating", "a source's parent", "the order of steps"],
)
def test_an_edit_that_moves_a_risk_changes_its_fingerprint_and_is_named(project, report, tunrisk, old, new):
    before = report(project(old))
    moves = json.loads(tunrisk("diff", before.folder, project(new), "--json").out)["changes"]
    assert next(move for move in moves if move["id"] == "R")["edits"]
    prints = [
        next(row["fingerprint"] for row in one.data["risks"] if row["id"] == "R")
        for one in (before, report(project(new)))
    ]
    assert prints[0] != prints[1]


def test_an_fmea_items_fingerprint_is_its_own(project, report):
    old, new = (report(project(text)).rows for text in (FMEA, FMEA.replace("other: 3", "other: 4")))
    assert [old[id]["fingerprint"] == new[id]["fingerprint"] for id in "AB"] == [True, False]
