import json
import math

import pytest

from tunrisk.engine import limits

SITE = """
parameters:
  pga: {value: 0.3, unit: g}
  median: 0.6
  exposure_years: 50
fragilities:
  tube: {intensity: pga, states: {shut: {median: median, beta: 0.4}}, recovery_days: {shut: 30}}
hazard_curves:
  site:
    intensity: pga
    outcomes: {shut: tube.exceed.shut, days: tube.expected.downtime}
"""
RATES = "    annual_exceedance: {0.02: 0.25, 20: 2.5e-7}\n"
EXACT = 1e-4 / 0.6**2 * math.exp(2 * 0.4**2)
"""Under the rate 1e-4 / x^2, a lognormal gives 1e-4 / median^2 exp(2 beta^2)."""


@pytest.mark.parametrize(
    "curve",
    [
        RATES,
        "    return_period: {20: 4e6, 0.02: 4}",
        "    return_period: curve.csv",
        f"    in_years: 2\n    chance_of_exceedance: {{0.02: {-math.expm1(-0.5)}, 20: {-math.expm1(-5e-7)}}}",
        "    unit: gal\n    annual_exceedance: {19.6133: 0.25, 19613.3: 2.5e-7}",
        "    amplification: 2\n    rate_factor: 0.5\n    annual_exceedance: {0.01: 0.5, 10: 5e-7}",
    ],
)
def test_every_form_of_a_power_law_gives_the_closed_form(project, evaluate, curve):
    folder = project(SITE + curve, {"curve.csv": "Intensity,Return period\n0.02,4\n1,1e4\n20,4e6\n"})
    outputs = ("annual.shut", "return_period.shut", "probability.shut", "annual.days", "expected.days")
    found = evaluate(folder, *(f"site.{output}" for output in outputs), "--set", "pga=9")
    assert list(found.values()) == pytest.approx(
        [EXACT, 1 / EXACT, 1 - math.exp(-50 * EXACT), 30 * EXACT, 1500 * EXACT], rel=1e-6
    )


def test_one_earthquake_shakes_both_tubes(project, evaluate):
    """The greater of two lognormal capacities has E[C^-2] = 2 Phi(-sqrt(2) beta) times that of one."""
    tree = (
        "events: {a: {probability: tube.exceed.shut}, b: {probability: tube.exceed.shut}}\ngates: {both: {and: [a, b]}}"
    )
    folder = project(SITE.replace("days: tube.expected.downtime", "both: both.probability") + RATES + tree)
    assert evaluate(folder, "site.annual.both").popitem()[1] == pytest.approx(EXACT * math.erfc(0.4), rel=1e-6)
    sampled = evaluate(folder, "site.annual.both * median**2", "--set", "median=uniform(0.4, 1)", "--samples", 10_000)
    assert list(sampled.popitem()[1].values()) == pytest.approx([EXACT * math.erfc(0.4) * 0.36] * 4, rel=1e-3)


def test_uncertain_rates_and_amplification(project, evaluate):
    more = "    amplification: gain\n    rate_factor: factor\n"
    folder = project(
        SITE.replace("  median: 0.6", "  median: 0.6\n  gain: uniform(1, 2)\n  factor: lognormal(1, 0.5)")
        + RATES
        + more
    )
    found = evaluate(folder, "site.annual.shut / gain**2 / factor", "--samples", 500).popitem()[1]
    assert list(found.values()) == pytest.approx([EXACT] * 4, rel=1e-3)


def test_uncertain_points(project, evaluate):
    """Under the rate 1e-4 / x^k, a lognormal gives 1e-4 / median^k exp(k^2 beta^2 / 2)."""
    curve = "    annual_exceedance: {0.02: 1e-4 / 0.02**k, 20: 1e-4 / 20**k}"
    folder = project(SITE.replace("  median: 0.6", "  median: 0.6\n  k: uniform(1.5, 3)") + curve)
    found = evaluate(folder, "site.annual.shut * 0.6**k / exp(k**2 * 0.08)", "--samples", 500).popitem()[1]
    assert list(found.values()) == pytest.approx([1e-4] * 4, rel=1e-3)


def test_a_sweep_over_a_sampled_hazard(project, evaluate, tunrisk):
    folder = project(
        SITE
        + RATES
        + "    rate_factor: uniform(0.5, 1.5)\n"
        + "sweeps: {s: {vary: {median: [0.3, 0.6]}, outcomes: {f: site.annual.shut}}}"
    )
    rows = json.loads(tunrisk("sweep", folder, "s", "--json").out)
    assert [row["f"] for row in rows] == pytest.approx([4 * EXACT, EXACT], rel=1e-6)
    assert evaluate(folder, "s.lowest.f", "--samples", 200)["s.lowest.f"]["p95"] == pytest.approx(
        1.45 * EXACT, rel=0.005
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (SITE + "    annual_exceedance: {0.02: 0.25, 0.5: 4e-4}", "Extend the curve"),
        (SITE + "    annual_exceedance: {0.5: 4e-4, 20: 2.5e-7}", "Start the curve lower"),
        (SITE.replace("shut: tube.exceed.shut", "shut: median") + RATES, "median does not depend on pga"),
        (SITE.replace("shut: tube.exceed.shut", "shut: pga > 30") + RATES, "is 0"),
    ],
)
def test_doubtful_results_are_warned_of(project, tunrisk, text, words):
    assert words in tunrisk("eval", project(text), "site.annual.shut").err
    assert tunrisk("eval", project(SITE + RATES), "site.annual.shut").err == ""


def test_the_register_says_which_intensities_contribute_most(project, report):
    """Phi(ln(x / 0.6) / 0.4) / x^2 peaks near 0.55 g."""
    written = report(project(SITE + RATES + "risks: {E: {frequency: site.annual.shut, consequence: severe}}"))
    assert written.rows["E"]["probability"] == pytest.approx(1 - math.exp(-50 * EXACT), rel=1e-6)
    assert "0.3–0.5 g (" in written.markdown
    assert "0.3 g, once in 900 years" in written.html


def test_a_state_unknown_in_one_section_serves_risks_in_others(project, report, refused):
    text = """
        use: [tunnel_fragility]
        sections:
          soil: {from: 0, to: 10, set: {in_rock: 0, depth: 20}}
          rock: {from: 10, to: 20, set: {in_rock: 1, depth: 90}}
        hazard_curves:
          site:
            intensity: pga
            annual_exceedance: {0.02: 0.25, 20: 2.5e-7}
            outcomes: {minor: bored_tunnel.exceed.minor, extensive: bored_tunnel.exceed.extensive}
        risks:
          A: {sections: [rock], frequency: site.annual.minor, consequence: disastrous}
          B: {sections: [soil], frequency: site.annual.extensive, consequence: insignificant}
        """
    assert "| extensive | not known |" in report(project(text)).markdown
    assert "set by section rock" in refused(project(text.replace("[soil]", "all")))


@pytest.mark.parametrize(
    ("curve", "words"),
    [
        ("    annual_exceedance: {0.1: 0.001, 0.2: 0.01}", "more often than"),
        ("    annual_exceedance: {0.1: 0.001, 0.2: 0}", "log scale"),
        ("    annual_exceedance: {0: 0.1, 0.2: 0.01}", "cannot start at 0"),
        ("    annual_exceedance: {0.1: 0.001}", "from 2 to"),
        (
            "    annual_exceedance: {" + ", ".join(f"{n + 1}: 1" for n in range(limits.CURVE_POINTS + 1)) + "}",
            "from 2 to",
        ),
        ("    return_period: {475: 0.15, 2475: 0.3}", "intensity: years"),
        ("    chance_of_exceedance: {0.1: 10%, 0.2: 2%}", "in_years"),
        ("    return_period: curve.csv", 'needs the columns "intensity" and "return_period"'),
        (RATES + "    return_period: {0.1: 10, 0.2: 20}", "exactly one"),
        (RATES + "    unit: cm/s", "cannot be turned into"),
        (RATES + "risks: {E: {probability: site.annual.shut, consequence: severe}}", "is a frequency"),
        (RATES + "risks: {E: {probability: site.probability.days, consequence: severe}}", "is an amount"),
        (RATES + "  again:\n    intensity: pga\n    outcomes: [site.annual.shut]\n" + RATES, "is a frequency"),
    ],
    ids=lambda text: text[:40],
)
def test_faults_are_named(project, refused, curve, words):
    assert words in refused(project(SITE + curve, {"curve.csv": "pga,years\n0.1,10\n0.2,20\n"}))
