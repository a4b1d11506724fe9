"""Distributions as people write them: the ways to give each one, and what its arguments must satisfy."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from .arrays import Array, as_array
from .families import (
    Beta,
    Distribution,
    Exponential,
    Gamma,
    Gumbel,
    LogNormal,
    Normal,
    Triangular,
    Uniform,
    Weibull,
)
from .fisher import Fisher
from .truncation import Truncated, truncated

__all__ = ["NAMES", "Distribution", "Normal", "make", "moved"]

_ZERO, _ONE = as_array(0), as_array(1)


def _require(holds: ArrayLike, sentence: str, *values: Array) -> None:
    """Refuses with the sentence, filled with the values at the first place where the condition fails."""
    if holds is not np.True_ and not np.all(holds):
        met, *spread = np.broadcast_arrays(np.asarray(holds), *values)
        raise ValueError(sentence.format(*(f"{part.flat[np.argmin(met)]:g}" for part in spread)))


def _ordered(name: str, least: Array, most: Array, likeliest: Array | None = None) -> None:
    _require(least < most, f"The least of {name} must be below its most, not {{}} and {{}}.", least, most)
    if likeliest is not None:
        sentence = f"The likeliest of {name}, {{}}, must lie from {{}} to {{}}. The order is least, likeliest, most."
        _require((least <= likeliest) & (likeliest <= most), sentence, likeliest, least, most)


def _lognormal(mean: Array, sd: Array) -> Distribution:
    variance = np.log1p((sd / mean) ** 2)
    return LogNormal(mean * np.exp(-variance / 2), np.sqrt(variance))


def _lognormal_by_factor(median: Array, factor: Array) -> Distribution:
    sentence = "The error_factor of lognormal must be above 1, not {}. It is the 95% point divided by the median."
    _require(factor > 1, sentence, factor)
    return LogNormal(median, np.log(factor) / special.ndtri(0.95))


def _gumbel(mean: Array, sd: Array) -> Distribution:
    scale = sd * np.sqrt(6) / np.pi
    return Gumbel(mean - np.euler_gamma * scale, scale)


def _gamma(mean: Array, sd: Array) -> Distribution:
    return Gamma((mean / sd) ** 2, sd**2 / mean)


def _uniform(least: Array, most: Array) -> Distribution:
    _ordered("uniform", least, most)
    return Uniform(least, most)


def _triangular(least: Array, likeliest: Array, most: Array) -> Distribution:
    _ordered("triangular", least, most, likeliest)
    return Triangular(least, most, likeliest)


def _pert(least: Array, likeliest: Array, most: Array) -> Distribution:
    _ordered("pert", least, most, likeliest)
    peak = (likeliest - least) / (most - least)
    return Beta(least, most, 1 + 4 * peak, 5 - 4 * peak)


def _beta(mean: Array, sd: Array, least: Array = _ZERO, most: Array = _ONE) -> Distribution:
    _ordered("beta", least, most)
    sentence = (
        "The mean of beta, {}, must lie between {} and {}. "
        "Write beta(mean, sd, least, most) for other bounds, or beta(alpha=2, beta=5) for shapes."
    )
    _require((least < mean) & (mean < most), sentence, mean, least, most)
    widest = np.sqrt((mean - least) * (most - mean))
    _require(sd < widest, "The sd of beta must be below {} with this mean and these bounds, not {}.", widest, sd)
    total, share = (widest / sd) ** 2 - 1, (mean - least) / (most - least)
    return Beta(least, most, total * share, total * (1 - share))


def _beta_by_shapes(a: Array, b: Array, least: Array = _ZERO, most: Array = _ONE) -> Distribution:
    _ordered("beta", least, most)
    return Beta(least, most, a, b)


def _solve_falling(function: Callable[[Array], Array], target: Array, low: float, high: float) -> Array:
    """Where a falling function, close to a power law, meets the target: a table, then Newton's method on logs."""
    grid = np.linspace(np.log(high), np.log(low), 60)
    at = np.interp(np.log(target), np.log(function(np.exp(grid))), grid)
    for _ in range(5):
        here = np.log(function(np.exp(at)))
        at = at - (here - np.log(target)) * 1e-3 / (np.log(function(np.exp(at + 1e-3))) - here)
    return as_array(np.exp(at))


def _weibull(mean: Array, sd: Array) -> Distribution:
    ratio = sd / mean
    _require((ratio >= 1e-4) & (ratio <= 100), "The sd of weibull must be 0.0001 to 100 times its mean, not {}.", ratio)
    shape = _solve_falling(Weibull.variation, ratio, 0.1, 2e4)
    return Weibull(shape, mean / special.gamma(1 + 1 / shape))


def _fisher_by_sd(mean: Array, sd: Array) -> Distribution:
    _require((sd >= 0.01) & (sd <= 90), "The sd of fisher must be from 0.01 to 90 degrees, not {}.", sd)
    return Fisher(mean, _concentration(sd))


def _concentration(sd: Array) -> Array:
    return _solve_falling(lambda kappa: Fisher(_ZERO, kappa).sd, sd, 0.01, 1e8)


class _Signature(NamedTuple):
    """One way to give a distribution. A + marks an argument that must be above 0."""

    marked: str
    build: Callable[..., Distribution]

    @property
    def names(self) -> list[str]:
        return self.marked.replace("+", "").split()


_SIGNATURES: Mapping[str, Sequence[_Signature]] = {
    "normal": [_Signature("mean sd+", Normal)],
    "lognormal": [
        _Signature("mean+ sd+", _lognormal),
        _Signature("median+ error_factor", _lognormal_by_factor),
        _Signature("median+ sigma+", LogNormal),
    ],
    "gumbel": [_Signature("mean sd+", _gumbel), _Signature("location scale+", Gumbel)],
    "uniform": [_Signature("least most", _uniform)],
    "triangular": [_Signature("least likeliest most", _triangular)],
    "pert": [_Signature("least likeliest most", _pert)],
    "exponential": [
        _Signature("mean+", lambda mean: Exponential(_ONE, mean)),
        _Signature("rate+", lambda rate: Exponential(_ONE, 1 / rate)),
    ],
    "beta": [
        _Signature("mean sd+", _beta),
        _Signature("mean sd+ least most", _beta),
        _Signature("alpha+ beta+", _beta_by_shapes),
        _Signature("alpha+ beta+ least most", _beta_by_shapes),
    ],
    "gamma": [
        _Signature("mean+ sd+", _gamma),
        _Signature("shape+ scale+", Gamma),
    ],
    "weibull": [_Signature("mean+ sd+", _weibull), _Signature("shape+ scale+", Weibull)],
    "fisher": [_Signature("mean sd", _fisher_by_sd), _Signature("mean kappa+", Fisher)],
}
NAMES = frozenset(_SIGNATURES)
_BY_MOMENTS: Mapping[type, Callable[[Array, Array], Distribution]] = {
    Normal: Normal,
    LogNormal: _lognormal,
    Gumbel: _gumbel,
    Gamma: _gamma,
    Weibull: _weibull,
}


def make(name: str, args: Sequence[Array], keywords: Mapping[str, Array]) -> Distribution:
    """The distribution that `name(*args, **keywords)` means. A ValueError holds a sentence for the user."""
    named = {key: value for key, value in keywords.items() if key not in ("low", "high")}
    for signature in _SIGNATURES[name]:
        names = signature.names
        if len(args) + len(named) == len(names) and set(names[len(args) :]) == set(named):
            break
    else:
        raise ValueError(_usage(name))
    values = [as_array(value) for value in (*args, *(named[key] for key in names[len(args) :]))]
    for key, marked, value in zip(names, signature.marked.split(), values, strict=True):
        _require(np.isfinite(value), f"The {key} of {name} must be a number, not {{}}.", value)
        if marked.endswith("+"):
            _require(value > 0, f"The {key} of {name} must be above 0, not {{}}.", value)
    whole = signature.build(*values)
    if len(named) == len(keywords):
        return whole
    low, high = as_array(keywords.get("low", -np.inf)), as_array(keywords.get("high", np.inf))
    _require(low < high, f"The low of {name} must be below its high, not {{}} and {{}}.", low, high)
    kept = truncated(whole, low, high)
    sentence = f"Nothing of this {name} lies between {{}} and {{}}, or too little to compute with."
    _require(kept.is_held, f"{sentence} Check that low and high are in the unit of its other numbers.", low, high)
    return kept


def moved(distribution: Distribution, by_mean: Array, by_sd: Array) -> Distribution:
    """The same family with its mean and sd changed by these amounts. The bounds of a beta or a truncation stay."""
    if isinstance(distribution, Truncated):
        return truncated(moved(distribution.whole, by_mean, by_sd), distribution.low, distribution.high)
    mean, sd = distribution.mean + by_mean, distribution.sd + by_sd
    match distribution:
        case Exponential():
            return Exponential(_ONE, mean + by_sd)
        case Beta(least=least, most=most):
            return _beta(mean, sd, least, most)
        case Uniform() | Triangular():
            points = {key: (at - distribution.mean) / distribution.sd for key, at in vars(distribution).items()}
            return replace(distribution, **{key: mean + sd * score for key, score in points.items()})
        case Fisher():
            return Fisher(mean, _concentration(sd))
    return _BY_MOMENTS[type(distribution)](mean, sd)


def _usage(name: str) -> str:
    usual = _SIGNATURES[name][0].names
    ways = []
    for signature in _SIGNATURES[name]:
        by_position = signature.names[: len(usual)] == usual
        ways.append(f"{name}({', '.join(key if by_position else f'{key}=...' for key in signature.names)})")
    return f"Write {' or '.join(ways)}. Add low=... or high=... to truncate it."
