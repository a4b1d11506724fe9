import json
import math
from statistics import NormalDist

import pytest

PACK = "use: [tunnel_fragility]\n"
TWO = """
parameters:
  pga: {value: 0.3, unit: g}
fragilities:
  a: {intensity: pga, states: {minor: {median: 0.4, beta: 0.5}, major: {median: 0.9, beta: 0.5}}}
  b: {intensity: pga, states: {minor: {median: 0.3, beta: 0.6}, major: {median: 0.6, beta: 0.6}}}
"""


def phi(x, median, beta):
    return NormalDist().cdf(math.log(x / median) / beta)


def test_states_downtime_and_cost(project, evaluate):
    folder = project(TWO + "  c: {combine: [a], recovery_days: {minor: 2, major: 30}, loss: {minor: 0, major: 5}}")
    minor, major = phi(0.3, 0.4, 0.5), phi(0.3, 0.9, 0.5)
    found = evaluate(folder, "c.state.none", "c.state.minor", "c.state.major", "c.expected.downtime", "c.expected.cost")
    assert list(found.values()) == pytest.approx([1 - minor, minor - major, major, 2 * minor + 28 * major, 5 * major])
    assert evaluate(folder, "a.exceed.minor", "--set", "pga=0") == {"a.exceed.minor": 0}


def test_a_weight_is_split_among_sub_models_which_keep_their_own_amounts(project, evaluate):
    folder = project(
        TWO
        + """
  c: {intensity: pga, states: {minor: {median: 0.7, beta: 0.3}}, loss: {minor: 9}}
  pair: {combine: [a, b], loss: {minor: 1, major: 1}}
  all: {combine: {pair: 40%, c: 60%}}
"""
    )
    pair, c = 0.2 * phi(0.3, 0.4, 0.5) + 0.2 * phi(0.3, 0.3, 0.6), 0.6 * phi(0.3, 0.7, 0.3)
    assert list(evaluate(folder, "all.exceed.minor", "all.expected.cost").values()) == pytest.approx(
        [pair + c, pair + 9 * c]
    )


def test_the_lognormal_fitted_to_a_mixture(project, evaluate):
    """Two equal curves about ln 0.4 make a symmetric mixture, so its median is 0.4."""
    folder = project("""
        parameters: {pga: 0.3, spread: 2}
        fragilities:
          a: {intensity: pga, states: {hit: {median: 0.4 / spread, beta: 0.4}}}
          b: {intensity: pga, states: {hit: {median: 0.4 * spread, beta: 0.4}}}
          mix: {combine: [a, b]}
        """)
    median, beta, error = evaluate(folder, "mix.median.hit", "mix.beta.hit", "mix.fit_error.hit").values()
    gaps = [
        abs((phi(x, 0.2, 0.4) + phi(x, 0.8, 0.4)) / 2 - phi(x, median, beta)) for x in (n / 200 for n in range(1, 999))
    ]
    assert (median, error) == pytest.approx((0.4, max(gaps)), rel=0.01)
    band = evaluate(folder, "mix.median.hit", "--set", "spread=uniform(1, 3)", "--samples", 50)["mix.median.hit"]
    assert (band["p05"], band["p95"]) == pytest.approx((0.4, 0.4))


@pytest.mark.parametrize(("pga", "chance"), [(0.1, 0.05), (0.3, 0.3), (9, 0.5)])
def test_a_tabulated_curve(project, tunrisk, pga, chance):
    folder = project(
        "parameters: {pga: 1}\nfragilities: {a: {intensity: pga, states: {hit: {exceedance: curve.csv}}}}",
        {"curve.csv": "Intensity;Exceedance\n0,4;50%\n0,2;0,1\n"},
    )
    done = tunrisk("eval", folder, "a.exceed.hit", "--set", f"pga={pga}", "--json")
    assert json.loads(done.out)["a.exceed.hit"] == pytest.approx(chance)
    assert ("ends below the intensity" in done.err) == (pga == 9)


def test_curves_fitted_to_observed_damage(project, evaluate, report):
    folder = project(
        "parameters: {pga: 0.6}\nfragilities: {a: {intensity: pga, observed: seen.csv, states: [cracked]}}",
        {"seen.csv": "intensity,state,count\n0.2,None,90\n0.2,Cracked,10\n0.6,none,30\n0.6,cracked,70\n"},
    )
    assert evaluate(folder, "a.exceed.cracked")["a.exceed.cracked"] == pytest.approx(0.7)
    assert "maximum likelihood" in report(folder).markdown


def test_a_blank_count_is_one_case_with_a_warning(project, tunrisk):
    folder = project(
        "parameters: {pga: 0.6}\nfragilities: {a: {intensity: pga, observed: seen.csv, states: [cracked]}}",
        {"seen.csv": "intensity,state,Count\n0.2,none,9\n0.2,cracked,1\n0.6,none,\n0.6,cracked,3\n0.7,none,0\n"},
    )
    done = tunrisk("eval", folder, "a.exceed.cracked", "--json")
    assert json.loads(done.out)["a.exceed.cracked"] == pytest.approx(3 / 4)
    assert "seen.csv:4: warning: This row has no count" in done.err
    assert done.err.count("warning") == 1


def test_units_are_converted(project, evaluate):
    folder = project("""
        parameters: {shaking: {value: 294.1995, unit: cm/s²}}
        fragilities:
          lining: {intensity: shaking, unit: g, states: {minor: {median: 0.32, beta: 0.546}}}
        """)
    found = evaluate(folder, "lining.exceed.minor", "lining.median.minor")
    assert list(found.values()) == pytest.approx([phi(0.3, 0.32, 0.546), 0.32 * 980.665])


def test_crossing_curves_are_raised_with_a_warning(project, tunrisk):
    references = ("hazus_ground_failure.state.minor", "hazus_ground_failure.exceed.minor")
    done = tunrisk("eval", project(PACK), *references, "--set", "ground_deformation=2.54", "--json")
    assert list(json.loads(done.out).values()) == [0, pytest.approx(phi(100, 12, 0.5), abs=1e-12)]
    folder = project(TWO.replace("median: 0.9, beta: 0.5", "median: 0.45, beta: 1.5"))
    assert "The curves of a cross" in tunrisk("eval", folder, "a.state.minor").err


def test_the_choice_follows_each_case_and_warns_only_of_curves_in_use(project, tunrisk):
    words = ("sweep", project(PACK + "parameters: {pga: 0.3}"), "bored_tunnel.exceed.minor", "--json")
    done = tunrisk(*words, "--vary", "in_rock=0,1", "--vary", "depth=10,25,26,199,200,350")
    soil, rock = (
        [(0.32, 0.546), (0.361, 0.61), *[(0.557, 0.637)] * 4],
        [*[(0.47, 0.34)] * 4, (0.49, 0.31), (0.81, 0.38)],
    )
    assert [row["bored_tunnel.exceed.minor"] for row in json.loads(done.out)] == pytest.approx(
        [phi(0.3, *curve) for curve in soil + rock]
    )
    assert done.err.count("warning") == 2
    assert "25–35 m, and is used outside that: depth = 199" in done.err
    assert not tunrisk(*words, "--set", "in_rock=0", "--vary", "depth=0:35").err


def test_sampled_ground_and_depth(project, evaluate):
    folder = project(
        PACK + "parameters:\n  pga: 0.3\n  in_rock: uniform(0, 1) < 0.25\n  depth: 90 if in_rock else uniform(0, 20)"
    )
    found = evaluate(folder, "bored_tunnel.exceed.minor", "--samples", 4000)["bored_tunnel.exceed.minor"]
    soil = (phi(0.3, 0.32, 0.546) + phi(0.3, 0.361, 0.61)) / 2
    assert found["mean"] == pytest.approx(0.25 * phi(0.3, 0.47, 0.34) + 0.75 * soil, rel=0.005)


def test_the_trace_says_which_curves_and_why(project, tunrisk):
    out = tunrisk("explain", project(PACK), "bored_tunnel.exceed.minor", "--set", "depth=20").out
    assert "bored_soil_10_25m is used, since in_rock == 0 and depth <= 25" in out
    assert "bored_soil_0_10m is not used" in out
    assert "Table 4" in out


@pytest.mark.parametrize(
    "asked", ["bored_tunnel.exceed.extensive", "bored_rock_80m.state.extensive", "bored_tunnel.exceed.collapse"]
)
def test_a_state_that_a_model_lacks_is_unknown(project, refused, asked):
    said = refused(project(f"{PACK}parameters:\n  in_rock: 1\n  depth: 90\n  chance: {asked}"))
    assert "project.yaml:6:" in said
    assert "unknown, not zero" in said


def test_downtime_without_the_worst_state_says_that_it_is_too_low(project, tunrisk):
    done = tunrisk(
        "eval",
        project(PACK + "parameters: {in_rock: 1, depth: 90, pga: 0.3}"),
        "bored_tunnel.expected.downtime",
        "--json",
    )
    assert json.loads(done.out).popitem()[1] == pytest.approx(0.5 * phi(0.3, 0.47, 0.34) + 6.5 * phi(0.3, 0.58, 0.35))
    assert 'no curve for "extensive"' in done.err


def test_models_that_only_serve_a_choice_are_not_warned_of(project, warned):
    folder = project("""
        parameters: {pga: 0.3, depth: 5, exposure_years: 1}
        fragilities:
          shallow: {intensity: pga, depth_range: [0, 10], states: {hit: {median: 0.4, beta: 0.5}}}
          deep: {intensity: pga, depth_range: [10, 40], states: {hit: {median: 0.8, beta: 0.5}}}
          either: {choose: [{when: depth < 10, use: shallow}, deep]}
        """)
    assert warned(folder) == ""


def test_an_uncertain_damage_index_gives_chances(project, evaluate):
    words = ("lining_by_moment.state.minor", "--set", "lining_moment_ratio=uniform(0, 2)", "--samples", 1000)
    assert evaluate(project(PACK), *words)[words[0]]["mean"] == pytest.approx(0.25, abs=0.002)


def test_a_choice_of_mixtures_and_a_curve_without_a_median_are_shown(project, report, evaluate):
    low = "  low: {intensity: pga, states: {minor: {exceedance: {0.1: 0, 0.5: 0.2}}}}\n"
    folder = project(TWO + low + "  mix: {combine: [a, b]}\n  c: {choose: [{when: pga > 1, use: mix}, low]}")
    assert "| minor | 10% | 10% |\n" in report(folder).markdown
    assert evaluate(folder, "low.median.minor") == {"low.median.minor": None}


def test_a_long_chain_of_combinations(project, evaluate):
    chain = "".join(f"  m{at}: {{combine: [{f'm{at - 1}' if at else 'a'}]}}\n" for at in range(600))
    assert evaluate(project(TWO + chain), "m599.exceed.minor").popitem()[1] == pytest.approx(phi(0.3, 0.4, 0.5))


CURVE = "states: {minor: {median: 1, beta: 1}}"


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ("{combine: {a: 0.5, b: 0.4}}", "sum to 0.9"),
        ("{combine: {a: 1.5, b: -0.5}}", "at least 0"),
        ("{combine: [a, a]}", "each model once"),
        ("{combine: [a], unit: g}", '"unit" belongs to'),
        ("{combine: [a], loss: {minor: 1}}", "nothing for major"),
        ("{combine: [a], loss: {minor: 1, majr: 2}}", 'Did you mean "major"'),
        ("{choose: [{when: pga > 1, use: a}]}", "holds when pga = 0.3"),
        ("{choose: [a, b]}", "only the last option"),
        (f"{{{CURVE}}}", '"intensity" is missing'),
        (f"{{intensity: pga, unit: cm/s, {CURVE}}}", "cannot be turned into"),
        (
            f"{{intensity: pga, measure: PGA, {CURVE}}}\n  d: {{intensity: pga, measure: SA(1), {CURVE}}}",
            "parameter of its own",
        ),
        ("{combine: [a, d]}\n  d: {intensity: pga, states: {slight: {median: 1, beta: 1}}}", "do not match"),
        (
            "{intensity: pga, states: {major: {median: 1, beta: 1}, minor: {median: 0.5, beta: 1}}}",
            "mildest to the worst",
        ),
        ("{intensity: pga, states: {minor: {median: 1, beta: 0}}}", "above 0"),
        ("{intensity: pga, states: {minor: {median: 1}}}", '"median" and "beta"'),
        ("{intensity: pga, states: {minor: {exceedance: {0.1: 0.5, 0.2: 0.4}}}}", "never falls"),
        ("{intensity: pga, states: {minor: {exceedance: {0.1: 5, 0.2: 40}}}}", "from 0 to 1"),
        ("{intensity: pga, states: {minor: {exceedance: {0.1: 0.1, 0.10: 0.2}}}}", "given twice"),
        ("{intensity: pga, states: [minor], observed: [{intensity: 1, state: minr}]}", 'Did you mean "minor"'),
        (
            "{intensity: pga, states: [minor], observed: [{intensity: 1, state: minor}]}",
            'no case is in the state "none"',
        ),
    ],
)
def test_faults_are_named_with_their_line(project, refused, entry, words):
    said = refused(project(f"{TWO}  c: {entry}"))
    assert words in said
    assert "project.yaml:7:" in said or "project.yaml:8:" in said
