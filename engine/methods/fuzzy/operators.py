"""The operations on degrees: "and" (t-norms), "or" (t-conorms), and the words that modify one degree."""

from collections.abc import Callable, Mapping

import numpy as np

from ...values.arrays import Array

Binary = Callable[[Array, Array], Array]

CONJUNCTIONS: Mapping[str, Binary] = {
    "min": np.minimum,
    "product": np.multiply,
    "bounded_difference": lambda a, b: np.maximum(a + b - 1, 0),
    "einstein_product": lambda a, b: a * b / (2 - (a + b - a * b)),
}
DISJUNCTIONS: Mapping[str, Binary] = {
    "max": np.maximum,
    "probabilistic_sum": lambda a, b: a + b - a * b,
    "bounded_sum": lambda a, b: np.minimum(a + b, 1),
    "einstein_sum": lambda a, b: (a + b) / (1 + a * b),
}
AGGREGATIONS: Mapping[str, Binary] = {**DISJUNCTIONS, "sum": np.add}
MODIFIERS: Mapping[str, Callable[[Array], Array]] = {
    "not": lambda a: 1 - a,
    "very": np.square,
    "somewhat": np.sqrt,
    "extremely": lambda a: np.where(a <= 0.5, 2 * a**2, 1 - 2 * (1 - a) ** 2),
}
