import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tunrisk.engine import limits
from tunrisk.engine.values.formula import Formula
from tunrisk.engine.values.kinds import Kind
from tunrisk.engine.values.syntax import FormulaError


def value(text, **names):
    return Formula(text).evaluate(lambda name: np.asarray(names[name], float))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1e-5", 1e-5),
        ("010", 10),
        ("2%", 0.02),
        ("0.7 %", 0.007),
        ("2\x1e%", 0.02),
        ("-2**2", -4),
        ("2**3**2", 512),
        ("10 - 3 - 2", 5),
        ("1-0.25", 0.75),
        ("1 < 2 < 2", 0),
        ("not 0 and (0 or 3)", 1),
        ("EXP(log(2)) + log10(1000)", 5),
        ("atan2(1, 1) / pi", 0.25),
        ("sin(radians(30))", 0.5),
        ("min(3, 2, 5) + max(-1, abs(-4))", 6),
        ("1 + triangular(1, 2, 6)", 4),
    ],
)
def test_closed_forms(text, expected):
    assert value(text) == pytest.approx(expected, rel=1e-14)


def test_python_keywords_and_korean_are_names():
    assert value("lambda * 단층대 + in", **{"lambda": 2, "단층대": 3, "in": 1}) == 7


def test_conditions_work_on_arrays():
    assert value("0.9 if lit == 0 or x > 2 else 1.2", lit=[0, 1, 1], x=[0, 0, 3]).tolist() == [0.9, 1.2, 0.9]


def test_the_branch_not_taken_is_not_read():
    assert value("a if a > 0 else missing", a=2) == 2


@pytest.mark.parametrize("text", ["1 if sqrt(x) > 2 else 0", "not sqrt(x)", "sqrt(x) and 1", "min(sqrt(x), 1)"])
def test_nan_is_never_turned_into_a_number(text):
    assert math.isnan(value(text, x=-1))
    assert np.isnan(value(text, x=[-1, 9])).tolist() == [True, False]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("__import__('os')", "not a function"),
        ("a[0]", "no meaning"),
        ("(1).real", "no meaning"),
        ("2^3", "**"),
        ("1,5 * a", "point"),
        ("12 m", "unit"),
        ("N/A", "no number"),
        ("2027-03-05", "date"),
        ("1/2/2027", "date"),
        ("1-2%", "range"),
        ("10-20", "range"),
        ("(1 + 2", "brackets"),
        ("sqrt(1, 2)", "one number"),
        ("max(*a, 1)", "cannot read"),
        ("max(**a)", "two or more"),
        ("(a)(2)", "cannot read"),
        ("1e999", "outside"),
        ("1e-999", "outside"),
        ("-" * 500 + "a", "too deep"),
        ("1+" * limits.FORMULA_CHARACTERS + "1", "characters"),
    ],
    ids=lambda text: text[:20],
)
def test_what_is_not_in_the_grammar_is_refused(text, said):
    with pytest.raises(FormulaError) as caught:
        Formula(text)
    assert said in str(caught.value)


def test_a_long_sum_is_not_nesting():
    assert value("+".join(["x"] * limits.FORMULA_OPERATORS), x=0.5) == limits.FORMULA_OPERATORS / 2


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("score / 10", Kind.SCORE),
        ("1 - exp(-score)", Kind.SCORE),
        ("0.1 if score > 5 else 0.01", Kind.PLAIN),
        ("f * p", Kind.FREQUENCY),
        ("min(f, 1)", Kind.FREQUENCY),
        ("1 - exp(-f * 4)", Kind.PLAIN),
        ("f / (f + f)", Kind.PLAIN),
        ("p * p", Kind.PROBABILITY),
        ("12 * p", Kind.PLAIN),
    ],
)
def test_kinds(text, kind):
    assert Formula(text).kind({"score": Kind.SCORE, "f": Kind.FREQUENCY, "p": Kind.PROBABILITY}) is kind


def _join(parts):
    (left, a), sign, (right, b) = parts
    result = {"+": a + b, "-": a - b, "*": a * b, "<": float(a < b), "min": min(a, b)}[sign]
    return (f"min({left}, {right})" if sign == "min" else f"({left} {sign} {right})"), result


_numbers = st.floats(-100, 100, allow_subnormal=False).map(lambda number: (f"({number!r})", number))
_signs = st.sampled_from(["+", "-", "*", "<", "min"])


@given(st.recursive(_numbers, lambda inner: st.tuples(inner, _signs, inner).map(_join), max_leaves=12))
def test_agrees_with_python_arithmetic(case):
    assert value(case[0]) == case[1]


@given(st.lists(st.sampled_from([*"()+-*/,.=<%e1a ", "if", "else", "not", "min(", "normal(", "**", "0"])).map("".join))
def test_any_text_is_read_or_refused(text):
    try:
        parsed = Formula(text)
        assert parsed.evaluate(lambda name: np.asarray(1.0)).shape == ()
    except FormulaError as error:
        assert str(error)
