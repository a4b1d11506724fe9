"""The probability that a component with a constant failure rate is down. Rates and times share one unit."""

import numpy as np

from ...values.arrays import Array, as_array


def unreliability(rate: Array, time: Array) -> Array:
    """1 - exp(-λt): it fails at some point of the time, and is not repaired."""
    return as_array(-np.expm1(-rate * time))


def mean_unavailability(rate: Array, repair_time: Array, test_interval: Array) -> Array:
    """λD / (1 + λD), where D is the mean time that a failure lasts.

    D is the repair time plus the wait for the next test, T (1 / (1 - exp(-λT)) - 1 / (λT)), which is about T / 2.
    """
    x = rate * test_interval
    small, large = np.minimum(x, 1e-2), np.maximum(x, 1e-2)
    wait = np.where(x < 1e-2, 0.5 + small / 12 - small**3 / 720, -1 / np.expm1(-large) - 1 / large)
    down = rate * (repair_time + wait * test_interval)
    return as_array(down / (1 + down))


def unavailability_with_repair(rate: Array, repair_time: Array, time: Array) -> Array:
    """λ / (λ + μ) (1 - exp(-(λ + μ) t)), with μ = 1 / repair time: at a time t after it was known to work."""
    total = rate + 1 / repair_time
    return as_array(rate / total * -np.expm1(-total * time))


def unavailability_with_tests(rate: Array, test_interval: Array, first_test: Array, time: Array) -> Array:
    """1 - exp(-λs), where s is the time since the last test. At the moment of a test, the value just before it."""
    since = np.mod(time - first_test, test_interval)
    return unreliability(rate, as_array(np.where(time <= first_test, time, np.where(since > 0, since, test_interval))))
