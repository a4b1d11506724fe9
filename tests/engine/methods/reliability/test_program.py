import numpy as np
import pytest

from tunrisk.engine.methods.reliability.program import Listing
from tunrisk.engine.values.formula import Formula


@pytest.mark.parametrize(
    "text",
    [
        "a**2 + a**3 - b**4 + abs(a)**1.5 - -b",
        "min(a, b, 0.5) * max(a, 2 * b) / atan2(a, b)",
        "sqrt(a) if a > b else log(b)",
        "1 if sqrt(a) else 2",
        "-1 < a <= sqrt(b)",
        "(a > 0 and sqrt(b) > 1) + 2 * (a > 0 or sqrt(b)) + 4 * (not log(a))",
        "a * a + (a * a) * pi",
    ],
)
def test_gives_what_a_formula_gives_nan_included(text):
    inputs = dict(zip("ab", np.meshgrid([-2, -0.5, 0, 1, 3.0], [-1, 0, 0.3, 4.0]), strict=True))
    listing = Listing([("g", Formula(text).tree)])
    with np.errstate(all="ignore"):
        (found,) = listing.program([listing.named["g"]])(inputs)
    np.testing.assert_allclose(found, Formula(text).evaluate(inputs.get), rtol=1e-13)
