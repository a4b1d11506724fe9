import gc
import math
import weakref
from contextlib import suppress

import numpy as np
import pytest

from tunrisk.engine.register.study import Study
from tunrisk.engine.values.formula import Undecided, formula

LAYERS = """
parameters:
  rate: 1
  base: 10
  other: 7
  doubled: rate * 2
  unrelated: other + 1
  both: doubled + unrelated
sections:
  a: {from: 0, to: 100, set: {rate: base}}
  b: {from: 100, to: 200}
controls:
  halve: {set: {rate: rate / 2}}
"""


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("", 2),
        ("--section a", 20),
        ("--section a --set base=3", 6),
        ("--section a --residual", 10),
        ("--section b --residual", 1),
        ("--section a --residual --set rate=4", 8),
        ("--section a --residual --set rate=rate+1", 12),
    ],
)
def test_overrides_go_from_weakest_to_strongest(project, evaluate, options, expected):
    assert evaluate(project(LAYERS), "doubled", *options.split()) == {"doubled": expected}


def test_an_override_recomputes_only_what_depends_on_it(project):
    study = Study.load(project(LAYERS))
    assert study.scope().get("both") == 10
    study.evaluation.computed.clear()
    assert study.scope({"rate": 5}).get("both") == 18
    assert study.evaluation.computed == {"rate": 1, "doubled": 1, "both": 1}


def test_an_edit_recomputes_only_what_depends_on_it(project):
    before = Study.load(project(LAYERS))
    before.scope().get("both")
    after = Study.load(project(LAYERS.replace("other: 7", "other: 8")), before)
    assert after.scope().get("both") == 11
    assert after.evaluation.computed == {"other": 1, "unrelated": 1, "both": 1}


def test_an_edit_reaches_what_reads_it_only_through_a_section(project):
    before = Study.load(project(LAYERS))
    assert before.scope(section="a").get("doubled") == 20
    after = Study.load(project(LAYERS.replace("base: 10", "base: 11")), before)
    assert after.scope(section="a").get("doubled") == 22


@pytest.mark.parametrize(
    ("setting", "said"),
    [
        ("rate=doubled", "depends on itself"),
        ("rte=1", 'Did you mean "rate"'),
        ("rate=1+", "cannot read"),
        ("a=1", "not a parameter"),
    ],
)
def test_a_bad_setting_is_refused(project, tunrisk, setting, said):
    done = tunrisk("eval", project(LAYERS), "doubled", "--set", setting)
    assert done.status == 1
    assert said in done.err


def test_a_chain_of_ten_thousand_parameters(project, evaluate, tunrisk, report):
    chain = "".join(f"  p{n}: p{n - 1} + 1\n" for n in range(1, 10_000))
    folder = project(f"risks:\n  R: {{probability: 1 / p9999, consequence: severe}}\nparameters:\n  p0: 1\n{chain}")
    assert evaluate(folder, "p9999", "--set", "p0=2") == {"p9999": 10_001}
    assert report(folder).rows["R"]["probability"] == 1e-4
    assert "depends on itself" in tunrisk("eval", folder, "p9999", "--set", "p0=p200").err


def test_a_distribution_is_drawn_once_for_all_that_depend_on_it(project, evaluate):
    folder = project("parameters:\n  x: uniform(0, 1)\n  y: uniform(0, 1)\n  none: x - x\n  sum: x + y\n")
    found = evaluate(folder, "x", "none", "sum", "--samples", 40_000)
    assert found["none"] == {"mean": 0, "p05": 0, "p50": 0, "p95": 0}
    assert found["x"]["p05"] == pytest.approx(0.05, abs=1 / 20_000)  # a stratum wide, as only a Latin hypercube gives
    assert found["sum"]["p05"] == pytest.approx(math.sqrt(0.1), rel=0.04)
    assert evaluate(folder, "sum", "--samples", 40_000)["sum"] == found["sum"]
    assert evaluate(folder, "sum", "--samples", 40_000, "--seed", 5)["sum"] != found["sum"]


@pytest.mark.parametrize(
    ("rating", "said"),
    [
        ("probability: storms * 0.5", "is a frequency, not a probability"),
        ("probability: index / 10", "is a score, not a probability"),
        ("frequency: chance", "is a probability, not a frequency"),
    ],
)
def test_one_kind_of_number_is_never_taken_for_another(project, refused, rating, said):
    folder = project(f"""
        parameters:
          storms: {{value: 0.2, unit: per year}}
          index: {{value: 3, kind: score}}
          chance: {{value: 0.2, kind: probability}}
        risks:
          R: {{{rating}, consequence: severe}}
        """)
    assert said in refused(folder)


def test_samples_outside_a_probabilitys_range_are_refused_not_clipped(project, tunrisk, tmp_path):
    folder = project('risks:\n  R: {probability: "normal(0.1, 0.1)", consequence: severe}\n')
    done = tunrisk("report", folder, "--out", tmp_path / "out", "--samples", 1000)
    assert done.status == 1
    assert "of 1,000 cases" in done.err


@pytest.mark.parametrize("text", ["x > 1 and y > 1", "x + y", "y > 1 or x > 1"])
def test_an_unknown_fact_leaves_no_cycle_that_holds_arrays(text):
    """The commands seldom collect garbage, and rules over many sections would keep gigabytes."""

    def work():
        values = np.full(3, 2.0)

        def lookup(name):
            if name == "y":
                raise Undecided
            return values

        with suppress(Undecided):
            formula(text).evaluate(lookup)
        return weakref.ref(values)

    gc.disable()
    try:
        assert work()() is None
    finally:
        gc.enable()
