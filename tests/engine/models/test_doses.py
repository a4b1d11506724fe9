"""Doses from a table. In air with 1,000 ppm of CO and nothing else, the dose grows by RATE each second."""

import math

import pytest
from scipy import integrate, stats

from tunrisk.engine.models.evacuations import conditions
from tunrisk.engine.register.study import Study

RATE = 2.764e-5 * 1000**1.036 / 60
FATAL_TIME = 0.3 / RATE


def still(columns="co", values="1000", end=5000, length=400):
    rows = [f"{time},{position},{values}" for time in (0, end) for position in (0, length)]
    return "\n".join([f"time,position,{columns}", *rows]) + "\n"


@pytest.fixture
def tube(project):
    def write(table=None, zone="people: 1, perception: 0", keys="", exit="120", more="", speed=1.2):
        return project(
            f"""
            evacuations:
              tube:
                smoke: {{conditions: air.csv}}
                exits: {{b: {exit}}}
                zones: {{z: {{position: 0, {zone}}}}}
                preparation: 0
                walking_speed: {speed}
                {keys}
            {more}
            """,
            {"air.csv": table or still()},
        )

    return write


def one(evaluate, folder, reference, *words):
    return evaluate(folder, reference, *words)[reference]


@pytest.mark.parametrize(
    ("columns", "values", "dose"),
    [
        ("o2,co2,co", "9.772709,3.430594,3241.86", 0.5994),  # NIST's verification case FED_FIC, after 100 s
        ("hcn", "100", (math.exp(100 / 43) / 220 - 0.0045) * 100 / 60),
        ("temperature", "100", 100 / 60 / (5e7 * 100**-3.4)),
        ("radiation", "5", 100 / 60 / (1.33 * 5**-1.33)),
        ("radiation", "2.4", 0),
        ("co,temperature", "1000,100", 100 * RATE + 100 / 60 / (5e7 * 100**-3.4)),
        ("co,remarks", "1000,at the door", 100 * RATE),
        ("Temp (K)", "373.15", 100 / 60 / (5e7 * 100**-3.4)),
        ("temperature [°F]", "212", 100 / 60 / (5e7 * 100**-3.4)),
        ("일산화탄소,온도(℃)", "1000,100", 100 * RATE + 100 / 60 / (5e7 * 100**-3.4)),
        ("CO (%)", "0.1", 100 * RATE),
        ("O₂ [mol/mol]", "0.1", 100 / 60 / math.exp(8.13 - 0.54 * 10.9)),
        ("o2", "10%", 100 / 60 / math.exp(8.13 - 0.54 * 10.9)),
    ],
)
def test_the_dose_of_100_seconds(tube, evaluate, columns, values, dose):
    assert one(evaluate, tube(still(columns, values)), "tube.dose.z.b") == pytest.approx(dose, rel=1e-3)


def test_a_row_of_units(tube, evaluate):
    table = still(values="0.001", end=60).replace("co\n", "co\nmin,m,mol/mol\n")
    assert one(evaluate, tube(table), "tube.dose.z.b") == pytest.approx(100 * RATE)


def test_a_table_is_linear_between_its_points_and_across_its_gaps(tube, evaluate):
    """CO is t + 5x, and the cell left empty lies on that plane."""
    table = "time,position,co\n0,0,0\n0,200,1000\n90,0,90\n90,200,-\n900,0,900\n900,200,1900\n"
    expected = integrate.quad(lambda t: 2.764e-5 / 60 * (t + 5 * 1.2 * max(t - 50, 0)) ** 1.036, 0, 150)[0]
    assert one(evaluate, tube(table, "people: 1, perception: 50"), "tube.dose.z.b") == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(("visibility", "speed"), [(30, 1.2), (3, 1.2), (2, 0.86), (0, 0.2)])
def test_smoke_slows(tube, evaluate, visibility, speed):
    found = evaluate(tube(still("co,visibility", f"1000,{visibility}")), "tube.escape.z.b", "tube.dose.z.b")
    assert list(found.values()) == pytest.approx([120 / speed, 120 / speed * RATE])


def test_scatter_gives_a_chance_and_people_a_binomial(tube, evaluate):
    chance = stats.lognorm(math.sqrt(math.log(1.25)), scale=300 / math.sqrt(1.25)).sf(FATAL_TIME - 100)
    found = evaluate(tube(zone='people: 30, perception: "lognormal(300, 150)"'), "tube.risk.z", "tube.at_least.10")
    assert list(found.values()) == pytest.approx([chance, stats.binom(30, chance).sf(9)], rel=0.01)


def test_the_slow_and_the_lesser_doses(tube, evaluate):
    """The quick take in 0.24 and the slow 0.35."""
    keys = "slow_share: 10%\n                slow_speed: 0.4\n                lesser_doses: {dose: 0.2, deaths: 0.1}"
    assert one(evaluate, tube(zone="people: 1, perception: 300", keys=keys), "tube.risk.z") == pytest.approx(0.19)


def test_a_door_lets_through_only_so_many(tube, evaluate):
    """All reach it at 100 s, and those still there at the fatal time die."""
    folder = tube(zone="people: 400, perception: 0", exit="{position: 120, capacity: 0.5}")
    assert one(evaluate, folder, "tube.deaths") == pytest.approx(400 - 0.5 * (FATAL_TIME - 100), rel=0.01)


def test_zones_share_a_door_in_the_order_in_which_they_come(project, evaluate):
    text = """
        evacuations:
          tube:
            smoke: {conditions: air.csv}
            exits: {b: 120, c: -120}
            zones:
              late: {position: 1, people: 200, perception: 200}
              early: {position: 120, people: 400, perception: 0}
              apart: {position: -1, people: 100, perception: 200}
            preparation: 0
            walking_speed: 1.2
            door_capacity: 1
        """
    folder = project(text, {"air.csv": still().replace(",0,", ",-400,")})
    found = evaluate(folder, "tube.risk.early", "tube.risk.late", "tube.risk.apart")
    assert list(found.values()) == pytest.approx([0, (600 - FATAL_TIME) / 200, 0], abs=0.01)


def test_samples_and_sweeps_give_what_single_runs_do(tube, evaluate, tunrisk):
    folder = tube(zone="people: 1, perception: wait", more="parameters: {wait: 'uniform(0, 1000)'}")
    sampled = evaluate(folder, "tube.risk.z", "tube.dose.z.b", "--samples", 1000)
    assert sampled["tube.risk.z"]["mean"] == pytest.approx(1 - (FATAL_TIME - 100) / 1000, abs=0.002)
    assert sampled["tube.dose.z.b"]["p95"] == pytest.approx(1050 * RATE, rel=0.002)
    swept = tunrisk("sweep", folder, "tube.risk.z", "--vary", "wait=400,415").out.split()
    assert swept[2:] == ["400", "0", "415", "1"]


def test_each_sequence_has_its_own_table(project, evaluate, refused):
    text = """
        parameters: {size: 5}
        evacuations:
          tube:
            smoke:
              tables: [{conditions: a.csv, when: size == 5}, {conditions: b.csv, when: size == 30}]
            exits: {b: 120}
            zones: {z: {position: 0, people: 7, perception: 0, preparation: 0}}
            walking_speed: 1.2
        event_trees:
          fire:
            frequency: 1
            steps: {size: {small: rest, large: {probability: 0.25, set: {size: SIZE}}}}
            outcomes: {deaths: tube.deaths}
        fn_curves: {fn: {event_trees: fire}}
        """
    files = {"a.csv": still(), "b.csv": still(values="9000")}
    found = evaluate(project(text.replace("SIZE", "30"), files), "fn.at_least.7", "fn.at_least.8")
    assert list(found.values()) == pytest.approx([0.25, 0])
    assert "none of its tables holds" in refused(project(text.replace("SIZE", "20"), files))


def test_a_race_and_a_dose_add_up(tube, evaluate):
    """The race kills its one person half of the time, and the dose all three of its own."""
    more = """  race:
                exits: {b: 100}
                zones: {z: {position: 0, people: 1, escape: {b: "normal(300, 30)"}}}
                smoke: {arrival: {b: 300}}
            event_trees: {fire: {frequency: 1, steps: {s: {all: 1}}, outcomes: {deaths: tube.deaths + race.deaths}}}
            fn_curves: {fn: {event_trees: fire}}"""
    found = evaluate(tube(zone="people: 3, perception: 900", more=more), "fn.at_least.3", "fn.at_least.4")
    assert list(found.values()) == pytest.approx([1, 0.5])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"table": still(end=99)}, "ends at 99 s, before the people are out. They need about 100 s"),
        ({"table": still(end=150), "keys": "slow_share: 1%\n                slow_speed: 0.6"}, "ends at 150 s"),
        ({"table": still(end=150), "zone": 'people: 1, perception: "normal(30, 10)"'}, "ends at 150 s"),
        ({"table": still(end=150), "zone": "people: 99, perception: 0", "keys": "door_capacity: 1"}, "ends at 150 s"),
        ({"table": still("co,visibility", "0,0", end=500)}, "ends at 500 s"),
        ({"table": still() + "50,0,5\n50,400,5\n9000,0,\n", "zone": "people: 1, perception: 6000"}, "ends at 5000 s"),
        ({"table": still(length=100)}, "runs from 0 to 100 m, but people are from 0 to 120 m"),
        ({"table": still().replace("\n0,", "\n30,")}, "starts at 30 s"),
        ({"table": still("tempreature")}, 'air.csv:1: "tempreature" is not a column of a table of conditions. Did'),
        ({"table": still("co (mg/m3)")}, "is not known. Give it in ppm"),
        ({"table": still("o2", "0.209")}, "looks like a fraction"),
        ({"table": still("o2", "209")}, "air.csv:2: o2: it is 209 %"),
        ({"table": still("co", "-5")}, "must be from 0"),
        ({"table": still("co", "1e999")}, "air.csv:2: co:"),
        ({"table": still("co", "high")}, "air.csv:5: co:"),
        ({"table": still("visibility", "3")}, "nothing that gives a dose"),
        ({"table": still() + "0,0,7\n"}, "air.csv:6: this time and position are given twice"),
        ({"table": "time,position,co\n0,0,1\n9,0,1\n"}, "two times and two positions"),
        ({"zone": "people: 1, escape: {b: 5}"}, '"escape" is no use'),
        ({"keys": "slow_share: 5%"}, 'both "slow_share" and "slow_speed"'),
        ({"keys": "lesser_doses: {dose: 0.5, deaths: 0.1}"}, "must rise up to the fatal dose"),
        ({"zone": "people: 1, perception: 1e300"}, "set off after more than"),
        ({"zone": "people: 1e300, perception: 0"}, "must be from 0"),
        ({"speed": "1e-300"}, "must be from 0.01"),
    ],
)
def test_faults_are_refused(tube, refused, changes, words):
    assert words in refused(tube(**changes))


def test_the_keys_of_a_dose_are_refused_in_a_race(project, refused):
    text = """
        evacuations:
          tube:
            exits: {b: 9}
            zones: {z: {position: 0, people: 1, escape: {b: 5}}}
            smoke: {arrival: {b: 9}}
            fatal_dose: 1
        """
    assert '"fatal_dose" is for a dose' in refused(project(text))


@pytest.mark.parametrize(
    ("column", "value"),
    [("temperature", "293"), ("co", "0.002"), ("co", "1.2"), ("co2", "0.024"), ("radiation", "8000")],
)
def test_a_column_that_looks_like_another_unit_is_a_warning(warned, tube, column, value):
    assert "Check that it is in" in warned(tube(still(column, value)))


def test_the_worst_air_that_a_table_can_hold_overflows_nothing(tube, evaluate):
    table = still("o2,co2,co,hcn,temperature,radiation,visibility", "2,100,1e6,1e6,3000,1e4,1e30")
    assert one(evaluate, tube(table), "tube.risk.z") == 1


def test_an_absurd_race_overflows_nothing(project, evaluate):
    text = """
        evacuations:
          tube:
            exits: {b: 1e308}
            zones: {z: {position: 0, people: 2, perception: "normal(1e308, 1e300)", preparation: 1e308}}
            walking_speed: 1e-320
            smoke: {start: 0, speed: 1e300}
            cv: 0.1
        """
    assert 1.9 < one(evaluate, project(text), "tube.deaths") <= 2


def test_the_limits_of_a_table(tube, refused, monkeypatch):
    scattered = "time,position,co\n" + "".join(f"{at},{at},1\n" for at in range(1001))
    assert "more than 1,000,000 points" in refused(tube(scattered))
    monkeypatch.setattr(conditions, "MOST_ROWS", 1000)
    assert "may have 1,000 rows, not 1,001" in refused(tube(scattered))


def test_an_edit_of_the_table_reaches_a_remembered_result(tube):
    before = Study.load(tube())
    assert before.scope().get("tube.risk.z") == 0
    assert Study.load(tube(still(values="9000")), before).scope().get("tube.risk.z") == 1


def test_the_page(tube, report):
    done = report(tube(still("co,visibility", "4000,2")))
    assert all(words in done.html for words in ("Time against distance", "The dose becomes fatal", "air.csv"))
    assert "screening" not in done.html
