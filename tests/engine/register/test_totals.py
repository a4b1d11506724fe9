"""What strikes together, phases and owners, and the warnings about length and time."""

import math
from itertools import pairwise

import numpy as np
import pytest
from scipy import stats

TREE = """
event_trees:
  fire:
    frequency: 0.5
    steps:
      growth:
        small: {probability: 0.7, outcomes: {deaths: 0}}
        tanker: {probability: rest, state: bad, outcomes: {deaths: 10}}
"""
LINE = "sections: {A: {from: 0, to: 1000}, B: {from: 1000, to: 2000}}\n"


def points(data, scale="cost"):
    return [data["uncertainty"]["totals"][scale]["initial"][key] for key in ("p50", "p80", "p90", "p95")]


def poisson(mean, each):
    return (each * stats.poisson(mean).ppf([0.5, 0.8, 0.9, 0.95])).tolist()


def test_each_fire_has_its_own_sequences_deaths(register):
    data = register(
        TREE + "risks: {R: {frequency: fire.frequency, consequences: {harm: fire.expected.deaths}}}", samples=20_000
    )
    assert points(data, "harm") == poisson(0.15, 10)


TWO_OUTCOMES = """
parameters:
  repair: fire.expected.m
  closure: fire.expected.d * uniform(1, 3)
  both: repair + closure
  other: 0
event_trees:
  fire:
    frequency: 3
    steps:
      size:
        small: {probability: 0.9, outcomes: {m: 1, d: 0}}
        big: {probability: rest, outcomes: {m: 10, d: 20}}
controls: {halve: {set: {both: both / 2}}}
sections: {S: {from: 0, to: 9, set: {other: other + both}}}
risks:
  R: {sections: all, frequency: fire.frequency, consequences: {cost: "%s"}, controls: halve}
"""


@pytest.mark.parametrize("cost", ["both", "other"])
@pytest.mark.parametrize("more", ["", "  T: {sections: all, frequency: fire.frequency, consequences: {delay: 1}}"])
def test_a_fire_is_one_sequence_for_all_its_outcomes_also_through_parameters(register, cost, more):
    totals = register(TWO_OUTCOMES % cost + more, samples=40_000)["uncertainty"]["totals"]["cost"]
    dice = np.random.default_rng(0)
    costs = dice.poisson(2.7, 400_000) + dice.poisson(0.3, 400_000) * (10 + 20 * dice.uniform(1, 3, 400_000))
    for stage, share in (("initial", 1), ("residual", 0.5)):
        found = [totals[stage][key] for key in ("p80", "p90", "p95")]
        assert found == pytest.approx(share * np.quantile(costs, [0.8, 0.9, 0.95]), rel=0.03)


@pytest.mark.parametrize(
    ("cost", "warns"),
    [("max(0, fire.expected.m - 6)", True), ("min(both, 6)", True), ("min(independent(repair), 6)", False)],
)
def test_a_cap_on_a_mean_over_sequences_is_warned_of(project, warned, cost, warns):
    assert ("and not on each sequence" in warned(project(TWO_OUTCOMES % cost))) == warns


@pytest.mark.parametrize(("cost", "warns"), [("repair", True), ("fire.expected.m.major", False)])
def test_the_frequency_of_one_state_wants_the_mean_of_that_state(project, warned, cost, warns):
    text = TWO_OUTCOMES.replace("rest,", "rest, state: major,").replace("fire.frequency", "fire.frequency.major")
    assert ("Write fire.expected.m.major." in warned(project(text % cost))) == warns


def test_a_rare_disaster_is_seen_in_the_sum_of_two_outcomes_behind_a_parameter(project, warned):
    text = TWO_OUTCOMES.replace("0.9", "0.9995").replace("frequency: 3", "frequency: 10").replace("m: 1,", "m: 0,")
    assert f"and cost {10 + 2 * 20}." in warned(project(text % "both" + "exposure_years: 1"))


def test_two_risks_on_one_tree_meet_the_same_fire(register):
    risks = "risks:\n  A: {frequency: fire.frequency, consequences: {cost: fire.expected.deaths}}\n"
    risks += "  B: {frequency: fire.frequency.bad, consequences: {cost: 5}}\n"
    assert points(register(TREE + risks, samples=20_000)) == poisson(0.15, 15)


def test_risks_per_km_that_share_an_event_strike_together(register):
    risk = "{sections: all, per: km, probability: leak.probability, consequences: {cost: 1}}"
    data = register(LINE + f"events: {{leak: 0.3}}\nrisks: {{R: {risk}, S: {risk}}}", samples=20_000)
    assert points(data) == poisson(-2 * math.log(0.7), 2)


def test_risks_for_each_thing_meet_the_same_things(register):
    risk = "{per: doors, probability: jam.probability, consequences: {cost: 1}}"
    text = f"parameters: {{doors: 6}}\nevents: {{jam: 0.3}}\nrisks: {{R: {risk}, S: {risk}}}"
    assert points(register(text, samples=20_000)) == (2 * stats.binom(6, 0.3).ppf([0.5, 0.8, 0.9, 0.95])).tolist()


def test_very_many_occurrences_each_draw_their_own_cost(register):
    data = register("risks: {R: {frequency: 5000, consequences: {cost: exponential(1)}}}", samples=5000)
    assert points(data) == pytest.approx(stats.norm(5000, 100).ppf([0.5, 0.8, 0.9, 0.95]), abs=10)


def test_by_phase_and_owner_with_the_controls_own_cost(project, report):
    done = report(
        project("""
        phases: {works: 4, operation: {years: 30}}
        controls:
          pumps: {status: in_place, cost: 0.3, owner: Contractor, factor: 0.5}
          fans: {cost: 2, owner: Client, factor: 0.1}
        risks:
          A: {phase: works, owner: Contractor, frequency: 0.1, consequences: {cost: 2}, controls: pumps}
          B: {phase: operation, owner: Client, frequency: 0.1, consequences: {cost: 1}, controls: fans}
          O: {phase: works, owner: Client, kind: opportunity, probability: 0.5, consequences: {cost: 0.4}}
        """)
    )
    totals = done.data["totals"]
    assert totals["phases"]["works"]["expected"]["cost"] == pytest.approx(
        {"initial": 0.6, "current": 0.2, "residual": 0.2}
    )
    assert totals["owners"]["Client"]["expected"]["cost"] == pytest.approx(
        {"initial": 2.8, "current": 2.8, "residual": 0.1}
    )
    assert totals["controls"] == pytest.approx({"initial": 0, "current": 0.3, "residual": 2.3})
    assert sum(done.data["counts"]["current"].values()) == 2
    assert "Opportunities" in done.markdown
    assert done.rows["O"]["level"] == "opportunity"


def test_an_opportunity_fails_no_gate(project, tunrisk):
    folder = project("risks: {O: {kind: opportunity, probability: 0.9, consequences: {cost: 50}}}")
    assert tunrisk("check", folder, "--fail-on", "acceptable").status == 0


def test_a_whole_risk_takes_each_class_with_its_own_chance(register):
    text = "parameters: {p: 0, c: 0}\nrisks: {R: {sections: all, probability: p, consequences: {cost: c}}}\nsections:\n"
    text += "  A: {from: 0, to: 9, set: {p: 5%, c: 0.01}}\n  B: {from: 9, to: 20, set: {p: 0.001%, c: 5}}\n"
    roll_up = register(text)["roll_ups"]["R"]
    assert (roll_up["probability"], roll_up["level"]) == (pytest.approx(1 - 0.95 * 0.99999), "acceptable")


@pytest.mark.parametrize(
    ("text", "said", "remedy"),
    [
        (LINE + "risks: {R: {sections: all, probability: 0.1, consequence: severe%s}}", "adjoin", ", per: section"),
        (
            "parameters: {rate: {value: 0.02, unit: per km per year}}\nsections: {A: {from: 0, to: 8000}}\n"
            "risks: {R: {sections: all, frequency: rate, consequence: severe%s}}",
            "whatever the length",
            ", per: km",
        ),
        (
            TREE.replace("0.5", "0.004").replace("0.7", "0.1").replace("10", "10.5")
            + "risks: {R: {frequency: fire.frequency%s, consequences: {harm: fire.expected.deaths%s}}}",
            "tanker",
            ".bad",
        ),
        (
            "risks: {A: {frequency: 0.1, consequence: severe}, B: {frequency: 0.1, consequence: severe, "
            "exposure_years: 1%s * 30}}",
            "different periods",
            " / 30",
        ),
        (
            "events: {a: 0.1}\nrisks: {A: {probability: a.probability, consequences: {cost: 1}}, "
            "B: {probability: 0.1 %s a.probability, consequences: {cost: 1}}}",
            "as independent",
            "*",
        ),
    ],
    ids=["like sections", "rate per km", "mean consequence", "periods", "a sum of chances"],
)
def test_a_slip_is_warned_of_until_it_is_mended(register, text, said, remedy):
    def warnings(text):
        return " ".join(one["message"] for one in register(text, samples=100)["warnings"])

    assert said in warnings(text.replace("%s", "+" if remedy == "*" else ""))
    assert said not in warnings(text.replace("%s", remedy))


QUAKE = """
parameters: {pga: 0.1}
hazard_curves: {site: {intensity: pga, annual_exceedance: {0.1: 0.5, 1: 0.001}, outcomes: {down: 0.6 + 0 * pga}}}
risks: {R: {sections: all, per: %s, frequency: site.annual.down, consequences: {cost: 1}}}
"""


@pytest.mark.parametrize("cuts", [[0, 2500], [0, 100, 1700, 2500]])
@pytest.mark.parametrize(("per", "spared", "units"), [("km", 0.4**2 * 0.7, 2.5), ("stretch", 0.4, 1)])
def test_an_earthquake_damages_each_km_or_stretch_by_itself(register, cuts, per, spared, units):
    sections = "".join(f"  S{a}: {{from: {a}, to: {b}}}\n" for a, b in pairwise(cuts))
    data = register(QUAKE % per + f"sections:\n{sections}", samples=20_000)
    whole = data["roll_ups"].get("R", data["risks"][0])
    assert whole["probability"] == pytest.approx(1 - math.exp(-0.5 * (1 - spared)), rel=1e-6)
    assert data["totals"]["expected"]["cost"]["initial"] == pytest.approx(0.5 * 0.6 * units)
    assert all(row["probability"] < row["frequency"] for row in data["risks"])
    dice = np.random.default_rng(0)
    quakes = dice.poisson(0.5, 200_000)
    damages = dice.binomial(quakes * int(units), 0.6) + dice.binomial(quakes, 0.6 * (units % 1))
    assert points(data)[1::2] == np.quantile(damages, [0.8, 0.95]).tolist()


def test_a_known_rate_of_earthquakes_on_an_uncertain_lining(register):
    text = QUAKE.replace("0.6 + 0 * pga", "weak + 0 * pga").replace("{pga: 0.1}", "{pga: 0.1, weak: 'uniform(0, 1)'}")
    data = register(text.replace("0.1: 0.5", "0.1: 20") % "section" + LINE, samples=4000)
    dice = np.random.default_rng(0)
    damages = dice.binomial(2 * dice.poisson(20, 200_000), dice.random(200_000))
    assert points(data) == pytest.approx(np.quantile(damages, [0.5, 0.8, 0.9, 0.95]), abs=1.01)


def test_a_section_where_it_cannot_happen_does_not_raise_the_risk(project, register, tunrisk):
    text = "parameters: {p: 0, c: 50}\nrisks: {R: {sections: all, probability: p, consequences: {cost: c}}}\n"
    text += "sections: {A: {from: 0, to: 9, set: {p: 0.01%, c: 0.01}}, B: {from: 9, to: 20}}\n"
    assert register(text)["roll_ups"]["R"]["level"] == "negligible"
    assert tunrisk("check", project(text), "--fail-on", "acceptable").status == 0


@pytest.mark.parametrize(
    ("text", "probability", "said"),
    [
        ("risks: {R: {probability: 0.1 * exposure_years, exposure_years: 30}}", 1, "is taken as 1"),
        (
            "events: {e: 0.1 * exposure_years}\nrisks: {R: {probability: e.probability, exposure_years: 30}}",
            0.1,
            "over the project's period",
        ),
    ],
)
def test_a_file_that_its_own_period_takes_out_of_range_still_opens(register, text, probability, said):
    data = register(text)
    assert data["risks"][0]["probability"] == probability
    assert any(said in one["message"] for one in data["warnings"])


def test_a_cost_that_rests_on_the_event_of_its_chance_is_warned_of(register):
    text = "events: {power: 0.1, a: 0.01, b: 0.01}\ngates: {ga: {or: [power, a]}, gb: {or: [power, b]}}\n"
    data = register(text + "risks: {R: {probability: ga.probability, consequences: {cost: 9 * gb.probability}}}")
    assert any("power" in one["message"] for one in data["warnings"])


def test_members_of_a_common_cause_group_strike_together(register):
    text = "events: {a: 7%, b: 7%}\ncommon_causes: {both: {members: [a, b], beta: 0.95}}\nrisks:\n"
    text += "".join(f"  R{id}: {{probability: {id}.probability, consequences: {{cost: 10}}}}\n" for id in "ab")
    assert points(register(text, samples=4000)) == [0, 0, 0, 20]


def test_a_period_that_a_phase_overrides_is_warned_of(register):
    text = "phases: {works: 4}\ncontrols: {fast: {set: {exposure_years: 2}}}\n"
    data = register(text + "risks: {R: {phase: works, frequency: 0.01, consequence: severe, controls: fast}}")
    assert any("fast sets exposure_years" in one["message"] for one in data["warnings"])


def test_risks_that_share_only_a_barrier_strike_together(register):
    text = """sources: {a: {probability: 1, leads_to: {x: 1}}, b: {probability: 1, leads_to: {y: 1}}}
accidents: {x: {}, y: {}}
controls: {wall: {status: in_place, barrier: {from: [a, b], to: [x, y], fails: 0.15}}}
risks:
  X: {probability: x.probability, consequences: {cost: 1}, controls: wall}
  Y: {probability: y.probability, consequences: {cost: 1}, controls: wall}
"""
    total = register(text, samples=4000)["uncertainty"]["totals"]["cost"]["current"]
    assert (total["p80"], total["p90"]) == (0, 2)


def test_the_face_never_raises_what_can_happen_once(register):
    text = "budget: 1\ncontrols: {c: {cost: 0.1, factor: 0.5}}\nsections: {A: {from: 0, to: 1000}}\n"
    text += "drives: {east: {from: 0, to: 1000, face: 10, risks: R}}\n"
    data = register(
        text + "risks: {R: {sections: A, probability: 0.9, consequences: {cost: 1}, controls: c}}", samples=500
    )
    expected = data["totals"]["expected"]["cost"]
    assert (expected["current"], expected["plan"]) == pytest.approx((1 - 0.1**0.99, 1 - 0.55**0.99))
    assert data["controls"][0]["loss_avoided"] == pytest.approx(0.55**0.99 - 0.1**0.99)
    assert points(data) == [1, 1, 1, 1]


def test_a_likely_risk_in_a_mix_of_grounds_is_warned_of(register):
    text = "ground_types: {rock: {}, gouge: {}}\nsections: {A: {from: 0, to: 100, mix: {rock: 50%, gouge: 50%}}}\n"
    for chance, count in ((0.9, 1), (0.01, 0)):
        data = register(text + f"risks: {{R: {{sections: A, probability: {chance}, consequence: severe}}}}")
        assert data["roll_ups"]["R"]["probability"] == pytest.approx(chance)
        assert sum("one ground of a mix" in one["message"] for one in data["warnings"]) == count


@pytest.mark.parametrize(("status", "cost", "is_net"), [("open", 0.1 - 0.6, True), ("closed", 0.1, False)])
def test_the_first_screen_says_that_gains_are_taken_off(project, report, status, cost, is_net):
    gain = f"{{kind: opportunity, status: {status}, probability: 20%, consequences: {{cost: 3}}}}"
    done = report(project(f"risks: {{R: {{probability: 10%, consequences: {{cost: 1}}}}, G: {gain}}}"))
    assert done.data["totals"]["expected"]["cost"]["current"] == pytest.approx(cost)
    assert ("Costs are net of the opportunities" in done.markdown) == is_net


def test_the_first_screen_says_what_the_plan_avoids_and_keeps_delay_apart_from_cost(project, report):
    text = """
        budget: 5
        worth: {delay: 2}
        controls: {c: {cost: 1, factor: 0.2}}
        risks: {R: {probability: 50%, consequences: {cost: 4, delay: 3}, controls: c}}
    """
    markdown = report(project(text)).markdown.replace("\\", "")
    assert f"It avoids {0.4 * (4 + 2 * 3):g} million of expected loss (cost, delay)." in markdown
    assert "| Delay (months) | 1.5 | 0.3 | 0.3 |" in markdown
