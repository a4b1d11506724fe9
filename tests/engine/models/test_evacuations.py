import math

import pytest
from scipy import stats

ZONES = """
      z1: {position: 0, people: 20, perception: 60, preparation: 30}
      z2: {position: 500, people: 50, perception: 90, preparation: 60}"""
KEYS = {
    "exits": "{b1: 250, b2: 750}",
    "zones": ZONES,
    "walking_speed": "pace",
    "smoke": "{start: 180, speed: 1.25}",
    "cv": "0.1",
}


def race(escape, smoke):
    return stats.norm.cdf((escape - smoke) / (0.1 * math.hypot(escape, smoke)))


NEAR, FAR, SECOND = race(340, 380), race(840, 780), race(400, 780)


@pytest.fixture
def tube(project):
    def write(files=None, more="", **changes):
        keys = "".join(f"    {key}: {text}\n" for key, text in (KEYS | changes).items())
        return project(f"parameters: {{pace: 1}}\nevacuations:\n  e:\n{keys}{more}", files)

    return write


@pytest.mark.parametrize(
    ("changes", "near_share"),
    [
        ({}, 0.5),
        ({"exit_choice": "Nearest"}, 1),
        ({"nearest_share": "60%"}, 0.8),
        (
            {"exit_choice": "weighted", "exits": "{b1: {position: 250, weight: 3}, b2: {position: 750, weight: 1}}"},
            0.75,
        ),
        ({"exit_choice": "weighted", "zones": ZONES.replace("}", ", weights: {b2: 1}}")}, 0),
    ],
)
def test_the_choice_of_exit_weights_the_chances(tube, evaluate, changes, near_share):
    risk = near_share * NEAR + (1 - near_share) * FAR
    expected = {"e.risk.z1": risk, "e.risk.z2": SECOND, "e.deaths": 20 * risk + 50 * SECOND, "e.share.z2.b1": 0}
    assert evaluate(tube(**changes), *expected) == pytest.approx(expected)


def test_both_sides_of_the_fire(tube, evaluate):
    zones = "{left: {position: -100, people: 1}, right: {position: 100, people: 1}}"
    folder = tube(zones=zones, exits="{w: -250, e: 750}", perception=60, preparation=30, delay=10)
    assert list(evaluate(folder, "e.risk.left", "e.risk.right").values()) == pytest.approx(
        [race(250, 380), race(750, 780)]
    )


def test_times_may_be_tables(tube, evaluate):
    files = {
        "zones.csv": 'Zone,Position,People,ESCAPE.B1,escape.b2\nz1,0,20,"normal(340, 34)",840\nz2,500,50,-,400\n',
        "exits.csv": "exit,position\nb1,250\nb2,750\n",
        "smoke.csv": "exit,arrival\nb1,380\nb2,780\n",
    }
    folder = tube(files, zones="zones.csv", exits="exits.csv", smoke="{arrival: smoke.csv}")
    assert evaluate(folder, "e.deaths")["e.deaths"] == pytest.approx(10 * (NEAR + FAR) + 50 * SECOND)


def test_a_time_is_scatter_and_a_speed_is_uncertainty(tube, evaluate):
    zones = '{z: {position: 0, people: 1, perception: "exponential(50)", preparation: 30, walking: {b2: 400}}}'
    folder = tube(zones=zones, cv=0, walking_speed='"uniform(1, 2)"')
    plain = evaluate(folder, "e.death.z.b1", "e.death.z.b2")
    assert list(plain.values()) == pytest.approx([math.exp(-(350 - 250 / 1.5) / 50), math.exp(-7)])
    sampled = evaluate(folder, "e.death.z.b1", "e.death.z.b2", "--samples", 2000)
    assert sampled["e.death.z.b1"]["p95"] == pytest.approx(math.exp(-(350 - 250 / 1.05) / 50), rel=0.01)
    assert sampled["e.death.z.b2"]["p05"] == pytest.approx(math.exp(-7))


def test_a_distribution_inside_a_formula_is_warned_of(warned, tube):
    assert "counts as uncertainty" in warned(tube(delay="5 + exponential(10)"))


def test_a_sampled_position_changes_the_exits_ahead(tube, evaluate):
    folder = tube(zones='{z: {position: "uniform(0, 500)", people: 1, perception: 60, preparation: 30}}')
    assert evaluate(folder, "e.share.z.b2", "--samples", 1000)["e.share.z.b2"]["mean"] == pytest.approx(0.75, abs=0.001)


def test_the_register_has_the_table_by_zone_and_exit(tube, report):
    row = next(line for line in report(tube()).markdown.splitlines() if line.startswith("| z1"))
    assert all(f"{chance:.3g}" in row for chance in (NEAR, FAR, (NEAR + FAR) / 2))


def test_an_exit_behind_has_no_chance_to_give(tube, tunrisk):
    assert "does not use exit b1" in tunrisk("eval", tube(), "e.death.z2.b1").err


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"exits": "{b1: 250}"}, "zone z2 has no exit ahead"),
        ({"walking_speed": "0"}, "must be above 0"),
        ({"walking_speed": ""}, 'zone z1 has no "walking_speed"'),
        ({"zones": "{z: {position: 0, people: 1, perception: 5}}"}, 'zone z has no "preparation"'),
        ({"zones": "{z: {position: 0, people: 1, escape: {b3: 5}}}"}, '"b3" is not an exit'),
        ({"zones": "{z: {position: 0, people: -1, escape: {b1: 5}}}"}, "at least 0"),
        ({"smoke": "{arrival: {b1: 300}}"}, 'no "arrival" at exit b2'),
        ({"smoke": "{speed: 2}"}, 'both "start" and "speed"'),
        ({"delay": "-100"}, "zone z1 sets off before the fire"),
        ({"cv": "10"}, "from 0 to 1"),
        ({"exit_choice": "weighted"}, 'exit b1 has no "weight"'),
        ({"exits": "{b2: {position: 750, weight: 2}}"}, "weights count only"),
        ({"exit_choice": "weighted", "zones": ZONES.replace("}", ", weights: {b1: 1, b2: 1}}")}, "does not use"),
        ({"exits": "x.csv", "files": {"x.csv": "exit,position\nb1,250\nb1,750\n"}}, "x.csv:3"),
    ],
)
def test_faults_are_refused(tube, refused, changes, words):
    assert words in refused(tube(**changes))
