"""The plan against every set tried, and how controls combine."""

import itertools
import json
import math
import random

import pytest

from tunrisk.engine import load


def invent(seed):
    luck = random.Random(seed)
    ids = [f"c{at}" for at in range(9)]
    controls = {
        id: {"cost": round(luck.uniform(0.1, 1.5), 3), "factor": round(luck.uniform(0.1, 0.8), 3)} for id in ids
    }
    controls["c0"]["needs"], controls["c2"]["excludes"] = "c1", "c3"
    controls["c4"] = {"cost": 0.4, "factors": {"cost": 0.08}}
    controls["c5"] = {"cost": 0.6, "set": {"wear": 0.3}}
    risks = {
        f"R{at}": {
            "sections": "all",
            "per": "km",
            "probability": f"{luck.choice([0.01, 0.04, 0.15])} * wear",
            "consequences": {"cost": luck.choice([1, 5, 40])},
            "controls": luck.sample(ids, luck.choice([2, 4, 7])),
        }
        for at in range(5)
    }
    return controls, risks


def outcome(controls, risks, bought):
    """The count of unacceptable risks on the default matrix, the cost and the loss, over 2 km."""
    worst = loss = 0
    for risk in risks.values():
        own = [controls[id] for id in risk["controls"] if id in bought]
        p = float(risk["probability"].split()[0]) * math.prod(
            one.get("factor", 0.3 if "set" in one else 1) for one in own
        )
        amount = risk["consequences"]["cost"] * math.prod(0.08 for one in own if "factors" in one)
        chance = 1 - (1 - p) ** 2
        worst += any(chance >= low and amount >= least for low, least in ((0.3, 0.3), (0.03, 3), (0.003, 30)))
        loss += -2 * math.log(1 - p) * amount
    return worst, sum(controls[id]["cost"] for id in bought), loss


@pytest.mark.parametrize("seed", range(8))
def test_the_plan_is_the_best_of_every_set(seed, tmp_path):
    controls, risks = invent(seed)
    sections = {"A": {"from": 0, "to": 500}, "B": {"from": 500, "to": 2000}}
    whole = {"format": 1, "budget": 2, "parameters": {"wear": 1}, "sections": sections}
    (tmp_path / "a.yaml").write_text(json.dumps(whole | {"controls": controls, "risks": risks}, indent=1))
    data = load(tmp_path / "a.yaml").register()
    subsets = (set(ids) for size in range(10) for ids in itertools.combinations(controls, size))
    allowed = [ids for ids in subsets if ("c0" not in ids or "c1" in ids) and not {"c2", "c3"} <= ids]
    outcomes = [outcome(controls, risks, ids) for ids in allowed]
    affordable, plan = [one for one in outcomes if one[1] <= 2], data["plan"]
    worst, cost, loss = min(affordable, key=lambda one: (one[0], one[1] + one[2]))
    assert (len(plan["left"]), plan["cost"], plan["proven"]) == (worst, pytest.approx(cost), True)
    assert data["totals"]["expected"]["cost"]["plan"] == pytest.approx(loss)
    assert (len(plan["clearing"]["left"]), plan["clearing"]["budget"]) == pytest.approx(min(outcomes)[:2])
    assert data["best_set"]["loss_avoided"] == pytest.approx(outcomes[0][2] - min(one[2] for one in affordable))


def test_the_first_screen_says_what_stays_and_what_would_clear_it(project, report):
    done = report(
        project("""
        budget: 1
        controls: {wall: {cost: 4, factor: 0.01}, spare: {cost: 0.5, factor: 0.5}}
        risks:
          A: {probability: 0.05, consequences: {cost: 10}, controls: wall}
          B: {probability: 0.2, consequences: {cost: 1}, controls: spare}
        """)
    )
    assert (done.data["plan"]["controls"], done.data["best_set"]["controls"]) == ([], ["spare"])
    for page in (done.html, done.markdown):
        assert "A budget of 4 million would clear them" in page
        assert "They cost 4.5 million, which is more than the budget of 1 million" in page


def test_after_all_controls_counts_one_of_two_that_exclude_each_other(register):
    text = "controls: {barge: {cost: 1, probability: 3%}, wall: {cost: 2, probability: 1%, excludes: barge}}\n"
    data = register(text + "risks: {R: {probability: 0.2, consequences: {cost: 2}, controls: [barge, wall]}}")
    assert data["risks"][0]["residual"]["probability"] == 0.01
    assert data["totals"]["controls"]["residual"] == 2


@pytest.mark.parametrize(
    ("planned", "probability", "loss"),
    [
        ("a: {probability: 0.2%}", 0.002, 0.002 * 5),
        ("a: {probability: 0.2%}, b: {factor: 0.5}", 0.001, 0.001 * 5),
        ("a: {consequences: {cost: 3}}", 0.01, 0.01 * 3),
        ("a: {likelihood: unlikely}", None, 0.01 * 5),
        ("a: {consequence: insignificant}", 0.01, 0.01 * 5),
    ],
)
def test_a_stated_rating_includes_the_controls_in_place_and_a_class_keeps_them(register, planned, probability, loss):
    text = f"controls: {{now: {{status: in_place, factor: 0.1, factors: {{cost: 0.5}}}}, {planned}}}\n"
    ids = "now, a, b" if "b:" in planned else "now, a"
    data = register(text + f"risks: {{R: {{probability: 0.1, consequences: {{cost: 10}}, controls: [{ids}]}}}}")
    assert data["risks"][0]["residual"].get("probability") == pytest.approx(probability)
    assert data["totals"]["expected"]["cost"]["residual"] == pytest.approx(loss)


def test_a_control_that_does_harm_is_named_though_another_makes_up_for_it(register):
    text = "parameters: {p: 0.04}\ncontrols: {bad: {set: {p: 0.05}}, good: {factor: 0.01}}\n"
    data = register(text + "risks: {R: {probability: p, consequence: severe, controls: [bad, good]}}")
    assert [one["message"] for one in data["warnings"]] == ["Row R is worse with control bad than without."]


def test_a_check_makes_no_plan(project, tunrisk, monkeypatch):
    monkeypatch.delattr("tunrisk.engine.register.plan.appraisal.make_plan")
    folder = project("budget: 1\ncontrols: {c: {cost: 1, factor: 0.1}}\nrisks: {R: {probability: 0.1, controls: c}}")
    assert tunrisk("check", folder).status == 0


def test_a_control_that_cannot_be_had_says_why(register):
    text = """budget: 9
controls:
  dropped: {status: rejected}
  old: {status: in_place, factor: 0.9}
  a: {cost: 1, factor: 0.1, needs: dropped}
  b: {cost: 1, factor: 0.1, excludes: old}
  c: {cost: 1, factor: 0.1, needs: unpriced}
  unpriced: {}
risks: {R: {probability: 0.5, consequences: {cost: 90}, controls: [old, a, b, c]}}
"""
    data = register(text)
    assert (data["plan"]["controls"], data["plan"]["without_cost"]) == ([], ["unpriced"])
    assert [one["message"] for one in data["warnings"]] == [
        "Control a cannot be had: it needs dropped, which is rejected.",
        "Control b cannot be had: b and old exclude each other.",
    ]
