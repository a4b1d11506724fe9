"""Stated units that do not fit where they stand."""

import pytest

from tunrisk.engine.register.measures import measure_of

PROJECT = """
use: [tunnel_fragility]
exposure_years: 30
parameters:
  pga: 0.4
  in_rock: 0
  depth: 18
  d: {value: 14, unit: days}
  w: {value: "uniform(1, 3)", unit: weeks}
  h: {value: 40, unit: hours}
  mo: {value: 2, unit: months}
  k: {value: 400, unit: thousand USD}
  won: {value: 3, unit: 억원}
  standby: {value: 30, unit: kEUR/day}
  toll: {value: 2, unit: million per year}
  inflation: {value: 3%, unit: per year}
  m: {value: 0.001, unit: per month}
  hourly: {value: 1e-5, unit: per hour}
  f: {value: 0.01, unit: per year}
  p: {value: 1%, unit: per year, kind: probability}
  wet: {value: 4, unit: months per year}
  drive: {value: 900, unit: m}
  advance: {value: 12, unit: m/day}
  inflow: {value: 20, unit: L/min}
  blocks: {value: 1e-4, unit: per m}
  drive_km: {value: 0.9, unit: km}
  a_metre: {value: 1e-5, unit: per m per year}
  a_km: {value: 0.01, unit: km^-1 year^-1}
  a_hundred: {value: 0.001, unit: per 100 m per year}
  a_mile: {value: 0.016, unit: per mile per year}
  seepage: {value: 3, unit: L/min per 100 m}
  lining: {value: 2, unit: million per km}
  face: {value: 80, unit: m²}
  grout: {value: 300, unit: USD/m3}
  month: 30.4
  doors: 8
  plain: 2 * d
  converted: d / 30.4
  storms: f * exposure_years
events: {yearly: {probability: p}, other: 0.01, pump: {failure_rate: hourly, mission_time: h}}
gates: {g: {or: [yearly, other]}}
event_trees:
  t:
    frequency: 0.01
    steps: {s: {a: {probability: 0.1, state: bad, outcomes: {cost: 100, shut: d}}, b: rest}}
    outcomes: {cost: 1, shut: 0, stop: {value: 3, unit: weeks}}
hazard_curves:
  site:
    intensity: pga
    return_period: {0.01: 2, 0.11: 500, 0.5: 30000, 3: 200000000}
    outcomes: {hit: bored_tunnel.exceed.moderate, days: bored_tunnel.expected.downtime}
"""


@pytest.fixture
def warnings(project, tunrisk):
    """Those of a risk R, which is on line 1 of a file of its own."""

    def call(risk, more="", base=PROJECT):
        done = tunrisk("check", project(base, {"risk.yaml": f"risks: {{R: {{{risk}}}}}\n{more}"}))
        assert done.status == 0, done.err
        return [line for line in done.err.splitlines() if "risk.yaml" in line or " takes " in line]

    return call


def written(key, formula):
    if key in ("probability", "frequency"):
        return f'{key}: "{formula}", consequence: severe'
    return f'frequency: 0.01, consequences: {{{key}: "{formula}"}}'


@pytest.mark.parametrize(
    ("key", "formula", "said"),
    [
        ("delay", "d", "/ 30.4."),
        ("delay", "0.1 * d + 1", "/ 30.4."),
        ("delay", "d / 365", "/ 30.4."),
        ("delay", "plain", "takes d (days)"),
        ("delay", "d / 30 + w", "/ 4.35."),
        ("delay", "triangular(d, 2 * d, 4 * d)", "/ 30.4."),
        ("delay", "max(mo, h) if depth > 1 else 0", "/ 730."),
        ("delay", "drive / advance", "/ 30.4."),
        ("delay", "bored_tunnel.expected.downtime", "/ 30.4."),
        ("delay", "t.expected.stop", "/ 4.35."),
        ("delay", "t.expected.shut.bad", "takes d (days)"),
        ("delay", "site.annual.days / site.annual.hit", "/ 30.4."),
        ("delay", "site.annual.days / 30", "one occurrence"),
        ("cost", "k", "/ 1000."),
        ("cost", "k / 1e6", "/ 1000."),
        ("cost", "k * (1 + inflation) ** 3", "/ 1000."),
        ("cost", "won", "* 100."),
        ("cost", "standby * d", "/ 1000."),
        ("cost", "standby * 14", "/ 1000."),
        ("cost", "standby * mo / 1000", "/ 32.9."),
        ("cost", "toll * mo", "/ 12."),
        ("cost", "toll", "one occurrence"),
        ("cost", "t.annual.cost", "one occurrence"),
        ("harm", "0.01 * t.annual.cost", "one occurrence"),
        ("frequency", "m * 0.5", "* 12."),
        ("frequency", "f + hourly", "* 8770."),
        ("frequency", "1 / mo", "* 12."),
        ("frequency", "advance * blocks", "* 365."),
        ("frequency", "a_km * drive", "/ 1000."),
        ("frequency", "0.5 * a_metre * drive_km", "* 1000."),
        ("delay", "drive_km / advance / 30", "* 32.9."),
        ("cost", "lining * drive", "/ 1000."),
        ("cost", "face * drive_km * grout / 1e6", "/ 1000."),
        ("cost", "lining", "which is not in million"),
        ("cost", "d", "which is not in million"),
        ("cost", "bored_tunnel.expected.downtime", "which is not in million"),
        ("delay", "k", "which is not in months"),
        ("harm", "d", "which is not in"),
        ("probability", "p", "a period of 30 years"),
        ("probability", "2 * p", "a period of 30 years"),
        ("probability", "g.probability", "takes p (per year)"),
        ("probability", "1 - exp(-f)", "a period of 30 years"),
        ("probability", "1 - exp(-m * exposure_years)", "* 12."),
    ],
)
def test_a_unit_that_does_not_fit(warnings, key, formula, said):
    (warning,) = warnings(written(key, formula))
    assert "risk.yaml:1: warning: R." in warning
    assert said in warning


@pytest.mark.parametrize(
    ("key", "formulas"),
    [
        ("delay", "mo; d / 30.4; d / 22; d * 12 / 365; 0.033 * d; d / month; converted; 0.5 * d / 30; w / 4"),
        ("delay", "(d + 7 * w) / 30; h / 8 / 22; h / 160; max(d, 3) / 30; 2 if d > 10 else 1; sqrt(d)"),
        ("delay", "lookup(d, (0, 1), (30, 2)); drive / advance / 25; 0.1 * exposure_years; storms * mo; depth / 9"),
        ("delay", "site.annual.days / site.annual.hit / 30; t.expected.stop / 4.35; mo if depth > 1 else d"),
        ("cost", "k / 1000; k * 10 ** -3; k * 1e3 / 1e6; won * 100; standby * d / 1000; standby * mo * 30 / 1000"),
        ("cost", "0.05 * d; toll * mo / 12; toll * 0.25; toll * exposure_years; 5 * storms; t.expected.cost"),
        ("cost", "t.annual.cost / t.frequency; t.annual.cost / 0.01; k / 1000 * (1 + inflation); inflow / 10"),
        ("cost", "standby * triangular(5, 10, 30) / 1000; bored_tunnel.expected.downtime * 0.2"),
        ("frequency", "f; 12 * m; m * 12 * 0.5; m * wet; m * min(wet, 12); hourly * 24 * 365; hourly * 2000; 12 / mo"),
        ("frequency", "0.001 * inflow; f * pump.probability; t.frequency.bad; 3 / exposure_years; f * d / 365"),
        ("probability", "1 - (1 - p) ** exposure_years; 1 - (1 - p) ** 5; p * 30; 1 - (1 - g.probability) ** 30"),
        ("probability", "1 - exp(-f * exposure_years); 1 - exp(-f * 0.5); 1 - exp(-m * mo); 1 - exp(-storms)"),
        ("frequency", "a_km * drive_km; a_km * drive / 1000; a_metre * drive; a_hundred * drive / 100; f * drive / 9"),
        ("frequency", "f * drive / drive; f * drive ** 2 / 1e6; 0.001 * seepage; advance * blocks * 365"),
        ("cost", "lining * drive_km; lining * drive / 1000; lining * 0.2; face * drive * grout / 1e6"),
        ("probability", "pump.probability; site.probability.hit; 1 - exp(-12 * m * exposure_years); 24 * hourly"),
    ],
)
def test_a_formula_that_converts_or_needs_no_conversion(project, tunrisk, key, formulas):
    risks = "".join(f"  R{n}: {{{written(key, one)}}}\n" for n, one in enumerate(formulas.split("; ")))
    done = tunrisk("check", project(PROJECT, {"risk.yaml": f"risks:\n{risks}"}))
    assert done.status == 0, done.err
    assert " takes " not in done.err


@pytest.mark.parametrize(
    ("risk", "more", "said"),
    [
        ("frequency: x, consequence: severe", "parameters: {x: {value: m / 2, unit: per year}}", "x takes m"),
        ("likelihood: likely, consequences: {delay: x}", "parameters: {x: {value: d, unit: months}}", "x takes d"),
        (
            "frequency: u.frequency.bad, consequence: severe",
            "event_trees: {u: {frequency: m / 2, steps: {s: {a: {probability: 0.1, state: bad}, b: rest}}}}",
            "u.frequency takes m",
        ),
        (
            "frequency: f, consequences: {delay: 20}, controls: c",
            "controls: {c: {consequences: {delay: d}}}",
            "c.consequences.delay takes d",
        ),
        ("frequency: f, consequence: severe, controls: c", "controls: {c: {cost: k, factor: 0.5}}", "c.cost takes k"),
        ("frequency: 1, consequence: severe, phase: works", "phases: {works: {years: mo}}", "works.years takes mo"),
    ],
)
def test_the_warning_is_at_the_line_that_needs_the_conversion(warnings, risk, more, said):
    (warning,) = warnings(risk, more)
    assert f"risk.yaml:2: warning: {said}" in warning


@pytest.mark.parametrize(
    ("formula", "said"),
    [
        ("0.5 * a_metre", "* 1000."),
        ("a_hundred", "* 10."),
        ("a_mile", "/ 1.61."),
        ("u.frequency.bad", "* 1000."),
        ("a_km * drive_km", "a second time"),
        *((sound, None) for sound in ("a_km", "500 * a_metre * 2", "10 * a_hundred", "f", "v.frequency.bad")),
    ],
)
def test_a_risk_per_km_wants_a_rate_per_km(warnings, formula, said):
    steps = "steps: {s: {a: {probability: 0.1, state: bad}, b: rest}}"
    more = f"event_trees: {{u: {{frequency: a_metre, {steps}}}, v: {{frequency: 1000 * a_metre, {steps}}}}}\n"
    more += "sections: {a: {from: 0, to: 900}}"
    found = warnings(f"sections: all, per: km, {written('frequency', formula)}", more)
    assert [str(said) in warning for warning in found] == ([True] if said else [])


def test_a_chance_per_metre_is_raised_to_a_power(warnings):
    risk, line = "sections: all, per: km, consequence: severe, probability: ", "sections: {a: {from: 0, to: 900}}"
    assert "1 - (1 - p) ** 1000." in warnings(risk + "blocks", line)[0]
    assert not warnings(risk + "1 - (1 - blocks) ** 1000", line)


def test_a_rate_per_km_times_an_advance_needs_no_length(warnings):
    more = "parameters: {r: {value: 0.1, unit: per km}}\nsections: {a: {from: 0, to: 900}}"
    assert not warnings("sections: all, frequency: r * advance * 365 / 1000, consequence: severe", more)


@pytest.mark.parametrize("unit", ["per km-year", "per km·year", "per km and year", "1/(km*year)", "per 1,000 m year"])
def test_spellings_of_a_rate_per_length(unit):
    measure = measure_of(unit)
    assert (measure.time, measure.years, measure.length, measure.metres, measure.money) == (-1, 1, -1, 0.001, 0)


def test_a_section_can_bring_the_unit_in(warnings):
    more = "parameters: {x: 1}\nsections: {a: {from: 0, to: 9, set: {x: 99}}, b: {from: 9, to: 99, set: {x: d}}}"
    (warning,) = warnings("sections: all, per: km, frequency: f, consequences: {delay: x}", more)
    assert "takes d (days)" in warning


@pytest.mark.parametrize(
    ("risk", "warns"),
    [
        ("probability: p, exposure_years: 1, consequence: severe", False),
        ("probability: p, per: exposure_years, consequence: severe", False),
        ("probability: p, per: doors, consequence: severe", True),
        ("probability: 100%, exposure_years: 1, consequences: {cost: t.annual.cost}", False),
        ("probability: 100%, consequences: {cost: t.annual.cost}", True),
        ("probability: 100%, consequences: {cost: t.annual.cost * 30}", False),
        ("frequency: f, consequences: {delay: d}, status: closed", False),
    ],
)
def test_the_period_and_the_count_decide(warnings, risk, warns):
    assert bool(warnings(risk)) == warns


def test_a_long_chain_of_squares_is_no_burden(warnings):
    chain = "".join(f"  x{n + 1}: x{n} * x{n} / 2\n" for n in range(60))
    assert not warnings("frequency: f, consequences: {cost: x60}", f"parameters:\n  x0: mo\n{chain}")


def test_the_scale_says_what_is_wanted(warnings):
    matrix = """matrix:
  likelihoods: {rare: 0, likely: 5%}
  consequences: [minor, major]
  levels: [low, high]
  scales: {delay: {unit: days, starts: [0, 30]}, cost: {unit: million per year, starts: [0, 1]}}
  cells: {likely: [high, high], rare: [low, low]}
"""
    assert not warnings("frequency: f, consequences: {delay: d, cost: toll}", base=PROJECT + matrix)
    assert "* 30.4." in warnings("frequency: f, consequences: {delay: mo}", base=PROJECT + matrix)[0]


def test_the_remedies_give_the_true_numbers_and_the_slips_keep_theirs(project, report):
    risks = """risks:
  slip: {probability: p, consequences: {delay: d}}
  mended: {probability: 1 - (1 - p) ** exposure_years, consequences: {delay: d / 30.4}}
"""
    rows = report(project(PROJECT + risks), "--lang", "ko").rows
    assert (rows["slip"]["probability"], rows["slip"]["consequences"]["delay"]) == (0.01, 14)
    assert rows["mended"]["probability"] == pytest.approx(1 - 0.99**30)
    assert rows["mended"]["consequences"]["delay"] == pytest.approx(14 / 30.4)


@pytest.mark.parametrize(
    ("units", "time", "years", "worth"),
    [
        ("days; d; 일; days of closure; calendar days", 1, 1 / 365.25, None),
        ("per month; /month; 1/month; 회/월; monthly; 월당; events per km per month; per_month; month⁻¹", -1, 12, None),
        ("per year; 1/a; per annum; 연간; 건/년; per km·year; per km-year; annual", -1, 1, None),
        ("per 100 years", -1, 0.01, None),
        ("thousand USD; kEUR; £k; $'000; 1000 USD; 천원; thousand; thousand USD (2024 prices)", 0, 1, 1e3),
        ("million per year; $m/yr; annual million USD", -1, 1, 1e6),
        ("USD per m; €; 원", 0, 1, 1),
    ],
)
def test_spellings(units, time, years, worth):
    for unit in units.split("; "):
        measure = measure_of(unit)
        assert measure, unit
        assert (measure.time, measure.years) == (time, pytest.approx(years)), unit
        assert (measure.money, measure.worth) == (bool(worth), worth or 1), unit


@pytest.mark.parametrize("unit", ["m", "MN", "MW", "W/m²K", "kN/m³", "%", "", "/", "million vehicles", "0 days", "t"])
def test_other_units_hold_no_time_and_no_money(unit):
    assert measure_of(unit) is None
