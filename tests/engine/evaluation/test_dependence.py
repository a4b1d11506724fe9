"""The warning for chances that share something but are combined as independent."""

import re

import pytest

BASE = """\
parameters: {pga: 0.4, p: 0.1, p_dark: dark.probability, p_cond: both.probability / no_fans.probability}
limit_states:
  ring: {variables: {load: "normal(100, 20)"}, modes: {cracks: 140 - load, leaks: 145 - load}}
fragilities:
  lining: {intensity: pga, states: {minor: {median: 0.4, beta: 0.6}, major: {median: 0.8, beta: 0.6}}}
  either: {combine: [lining]}
common_causes: {pumps: {members: [pump_a, pump_b], beta: 0.1}}
events:
  power: 1%
  fan: 1%
  lamp: 1%
  pump_a: 1%
  pump_b: 1%
  duty: {house: true}
  via: p_dark
  via_too: p_dark
  cracks_too: ring.probability.cracks
  open: p
  cracks: ring.probability.cracks
  leaks: ring.probability.leaks
  other_leaks: independent(ring.probability.leaks)
  is_leaking: {is: ring.leaks}
  is_cracked: {is: ring.cracks}
  damp: {is: lining.minor}
  spalled: {is: either.major}
gates:
  no_fans: {or: [power, fan]}
  dark: {or: [power, lamp]}
  both: {and: [no_fans, dark]}
  fan_on_duty: {and: [fan, duty]}
  lamp_on_duty: {and: [lamp, duty]}
"""


def risk(formula, more=""):
    return f"risks: {{R: {{probability: '{formula}', consequences: {{cost: 1}}{more}}}}}\n"


def tree(*steps, more=""):
    written = ", ".join(f"s{at}: {{{step}, fine: rest}}" for at, step in enumerate(steps))
    return f"event_trees: {{t: {{steps: {{{written}}}{more}}}}}\n"


def shared_in(warnings):
    return set(re.findall(r"both rest on ([\w, ]+)\.", warnings))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("  top: {and: [no_fans, via]}", "power"),
        ("  top: {or: [cracks, leaks]}", "ring"),
        ("  top: {and: [cracks, is_leaking]}", "ring"),
        ("  top: {and: [via, via_too]}", "lamp, power"),
        (risk("no_fans.probability * dark.probability"), "power"),
        (risk("1 - (1 - no_fans.probability) * (1 - 0.5 * p_dark)"), "power"),
        (risk("pump_a.probability * pump_b.probability"), "pumps"),
        (risk("lining.exceed.minor * lining.exceed.major"), "lining"),
        (
            risk("p * fan.probability", ", sections: all")
            + "sections: {A: {from: 0, to: 9, set: {p: no_fans.probability}}}",
            "fan",
        ),
        (
            "  top: {and: [open, lamp]}\n"
            + risk("top.probability", ", controls: [c]")
            + "controls: {c: {set: {p: p * p_dark}}}",
            "lamp",
        ),
        (tree("bad: {when: no_fans}", "bad: p_dark"), "power"),
        (tree("a: 0.1", "b: {when: dark, state: bad}") + risk("t.state.bad * power.probability"), "power"),
        (tree("bad: {when: cracks}", "bad: {when: leaks}"), "ring"),
        (tree("bad: {when: no_fans, set: {p: p_dark}}", "bad: p"), "power"),
        (tree("bad: {when: dark}", more=", frequency: 2 * no_fans.probability"), "power"),
        (tree("bad: lining.exceed.minor", more=", outcomes: {n: 9 * lining.exceed.major}"), "lining"),
    ],
)
def test_what_is_shared_is_named(project, warned, text, expected):
    assert shared_in(warned(project(BASE + text))) == {expected}


@pytest.mark.parametrize(
    "text",
    [
        "  top: {and: [is_cracked, is_leaking, pump_a, pump_b, both]}",
        "  top: {and: [cracks, other_leaks]}",
        "  top: {and: [cracks, cracks_too]}",
        "  top: {and: [damp, spalled]}",
        tree("a: {probability: 0.1, state: bad}", "b: {when: dark}") + risk("t.state.bad * power.probability"),
        risk("no_fans.probability * independent(p_dark)"),
        risk("fan_on_duty.probability * lamp_on_duty.probability"),
        risk("p * lining.state.minor + 0.5 * lining.state.major"),
        risk("no_fans.probability * p_cond"),
        risk("1 - (1 - dark.probability) ** 12"),
        risk("(0.5 if dark.probability > 0.01 else 0.1) * no_fans.probability"),
        risk("p_dark * power.probability", ", sections: all") + "sections: {A: {from: 0, to: 9, set: {p_dark: 0.1}}}",
        tree("bad: {when: no_fans}", more=", frequency: 0.1") + risk("1 - exp(-t.frequency * t.sequence.bad)"),
        tree(
            "a: {probability: 0.2, steps: {x: {b: {when: cracks}, c: rest}}}, "
            "d: {probability: 0.2, steps: {y: {b: {when: leaks}, c: rest}}}"
        ),
        tree("minor: lining.state.minor, major: lining.state.major"),
    ],
)
def test_what_is_right_or_meant_draws_no_warning(project, warned, text):
    assert shared_in(warned(project(BASE + text))) == set()


def test_a_setting_for_one_run_is_seen_and_eval_warns(project, tunrisk):
    done = tunrisk("eval", project(BASE), "p * lamp.probability", "--set", "p=dark.probability")
    assert "p and lamp.probability are combined as if independent, but both rest on lamp" in done.err


def test_a_long_chain_of_parameters(project, tunrisk):
    chain = "".join(f"  p{at}: p{at + 1}\n" for at in range(1500))
    folder = project(f"events: {{a: 0.1}}\nparameters:\n{chain}  p1500: a.probability\n")
    assert "both rest on a" in tunrisk("eval", folder, "p0 * a.probability").err
