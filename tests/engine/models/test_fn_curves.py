"""The smoke here is distributed like the people, so each number of deaths from 0 to all is equally likely."""

from pathlib import Path

import pytest

EXAMPLE = Path(__file__).parents[3] / "kb/examples/road_tunnel_fire"


@pytest.fixture
def curve(project):
    def write(deaths="burning * tube.deaths", keys="", frequency="frequency: rate", people=9):
        return project(f"""
            parameters: {{burning: 0, rate: 0.1, crowd: {people}, dead: tube.deaths}}
            evacuations:
              tube: &tube
                exits: {{b: 100}}
                zones: {{z: {{position: 0, people: crowd, escape: {{b: 300}}}}}}
                smoke: {{arrival: {{b: 300}}}}
                cv: 0.1
              other: *tube
            event_trees:
              fire:
                {frequency}
                steps: {{growth: {{out: 0.9, spreads: {{probability: rest, set: {{burning: 1}}}}}}}}
                outcomes: {{deaths: "{deaths}"}}
            fn_curves:
              fn: {{event_trees: fire, {keys}}}
            """)

    return write


@pytest.mark.parametrize(
    ("deaths", "expected"),
    [
        ("burning * tube.deaths", {1: 0.009, 5: 0.005, 9: 0.001, 10: 0}),
        ("tube.deaths + 2 if burning else 0", {2: 0.01, 3: 0.009, 11: 0.001}),
        ("2 * burning * tube.deaths", {18: 0.01 / 19}),
        ("burning * (tube.deaths + other.deaths)", {18: 0.01 / 19}),
        ("2.5 * burning", {2: 0.01, 3: 0.005, 4: 0}),
    ],
)
def test_the_curve_comes_from_the_distribution_of_deaths(curve, evaluate, deaths, expected):
    found = evaluate(curve(deaths), *(f"fn.at_least.{count}" for count in expected))
    assert list(found.values()) == pytest.approx(list(expected.values()), rel=1e-5)


@pytest.mark.parametrize(
    ("criterion", "ratio"),
    [
        ("c: 0.1, k: 1, per: tunnel", 5 * 0.005 / 0.1),
        ("c: 0.01, k: 2, per: km", 49 * 0.003 / 0.03),
        ("c: 0.01, k: 2, per: km, from: 9", 81 * 0.001 / 0.03),
        ("c: 0.01, k: 2, per: km, to: 1", 0.009 / 0.03),
        ("c: 0.01, k: 2, per: km, from: 10", 0),
    ],
)
def test_a_criterion_is_compared_over_its_range(curve, evaluate, criterion, ratio):
    found = evaluate(curve(keys=f"length: 3000, criteria: {{line: {{{criterion}}}}}"), "fn.ratio.line", "fn.meets.line")
    assert list(found.values()) == pytest.approx([ratio, float(ratio <= 1)], rel=1e-5)


@pytest.mark.parametrize(
    ("limit", "goal", "verdict"),
    [(0.01, 0.001, "Intolerable"), (1, 0.01, "but not negligible"), (1, 0.1, "Negligible: ")],
)
def test_the_verdict(curve, report, limit, goal, verdict):
    lines = f"a: {{c: {limit}, k: 1, per: tunnel}}, b: {{c: {goal}, k: 1, per: tunnel, role: negligible}}"
    done = report(curve(keys=f"criteria: {{{lines}}}"))
    assert verdict in done.html
    assert verdict in done.markdown
    assert "<title>F-N curve</title>" in done.html


def test_a_tunnel_where_nobody_dies_still_reports(curve, report):
    assert "Within the limits" in report(curve("0", "criteria: {a: {c: 1, k: 1, per: tunnel}}")).html


def test_samples(curve, evaluate, tunrisk):
    folder = curve(keys="criteria: {a: {c: 0.1, k: 1, per: tunnel}}")
    exact = evaluate(folder, "fn.ratio.a", "--set", "rate=uniform(0, 1)", "--samples", 1000)
    assert exact["fn.ratio.a"]["p95"] == pytest.approx(0.25 * 9.5, rel=0.01)
    crowded = ("--set", "crowd=uniform(49, 149)", "--samples", 1000)
    assert evaluate(folder, "fn.at_least.20", *crowded)["fn.at_least.20"]["p50"] == pytest.approx(0.008, rel=0.01)
    assert "approximation" in tunrisk("eval", folder, "fn.at_least.20", *crowded).err
    assert "the limit is 500" in tunrisk("eval", folder, "fn.ratio.a", *crowded).err


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"deaths": "burning * dead"}, "gives only a mean"),
        ({"deaths": "9 * tube.risk.z"}, "gives only a mean"),
        ({"deaths": "min(tube.deaths, 3)"}, "gives only a mean"),
        ({"frequency": "title: Fire"}, 'has no "frequency"'),
        ({"keys": "outcome: death"}, 'Did you mean "deaths"'),
        ({"keys": "criteria: {a: {c: 1, k: 2, per: km}}"}, '"length"'),
        ({"keys": "criteria: {a: {c: 1, k: 2}}"}, '"per" is missing'),
        ({"people": "1e9"}, "up to 5,000 people"),
    ],
)
def test_faults_are_refused(curve, refused, changes, words):
    assert words in refused(curve(**changes))


def test_in_the_example_the_curve_sums_to_the_expected_deaths(evaluate):
    total, *curve = evaluate(
        EXAMPLE, "dunnae_fire.annual.deaths", *(f"societal_risk.at_least.{count}" for count in range(1, 141))
    ).values()
    assert sum(curve) == pytest.approx(total, rel=1e-6)
