"""Common-cause models. Each gives, for k from 1 to n, the share Q_k / Q of one member's failure probability Q that
belongs to the cause which fails exactly one given set of k members."""

from collections.abc import Sequence
from math import comb

from ...values.arrays import Array, as_array


def multiple_greek_letters(letters: Sequence[Array], size: int) -> list[Array]:
    """With r = (1, β, γ, ..., 0): r_1 ... r_k (1 - r_(k+1)) / C(n - 1, k - 1). Letters left out are 0."""
    fractions, reaches = [], as_array(1)
    for letter in (*letters, *[as_array(0)] * (size - len(letters))):
        fractions.append(reaches * (1 - letter))
        reaches = reaches * letter
    return by_fraction(fractions, size)


def alpha_factors(alphas: Sequence[Array], size: int) -> list[Array]:
    """For testing that is not staggered: k α_k / (Σ j α_j) / C(n - 1, k - 1)."""
    total = sum(order * alpha for order, alpha in enumerate(alphas, 1))
    return by_fraction([order * alpha / total for order, alpha in enumerate(alphas, 1)], size)


def by_fraction(fractions: Sequence[Array], size: int) -> list[Array]:
    """f_k / C(n - 1, k - 1), where f_k is the fraction of a member's failures in which k members fail.

    With the alpha factors for f, this is their model for staggered testing.
    """
    return [as_array(fraction / comb(size - 1, others)) for others, fraction in enumerate(fractions)]
