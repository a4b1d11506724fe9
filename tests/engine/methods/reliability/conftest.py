import numpy as np
import pytest

from tunrisk.engine.methods.reliability.program import Listing
from tunrisk.engine.methods.reliability.space import Space
from tunrisk.engine.values.formula import Formula


@pytest.fixture
def space():
    """Margins over x1, x2, ...: so many standard normals, or a list of distributions. Keywords are other inputs."""

    def build(variables, *margins, correlations=None, parallel=False, **inputs):
        texts = ["normal(0, 1)"] * variables if isinstance(variables, int) else variables
        inputs = {name: np.asarray(value, float) for name, value in inputs.items()}
        listing = Listing((number, Formula(text).tree) for number, text in enumerate(margins))
        whole = Space(
            listing.program(listing.named.values()),
            {f"x{number}": Formula(text).distribution(inputs.get) for number, text in enumerate(texts, 1)},
            inputs,
            {pair: np.asarray(rho, float) for pair, rho in (correlations or {}).items()},
            parallel,
        )
        return whole.in_columns(np.broadcast_shapes(*(number.shape for number in whole.numbers())))

    return build
