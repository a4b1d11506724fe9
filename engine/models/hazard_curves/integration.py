"""One outcome integrated over a hazard curve, and each reason to doubt the result."""

from functools import partial
from typing import NamedTuple

import numpy as np

from ...evaluation.scope import Scope
from ...knowledge.messages import Message, Title, say
from ...knowledge.problems import KnowledgeError, refusal
from ...methods.hazard import FINE, QUICK, HazardCurve, Integral, integrate
from ...values.arrays import Array
from ...values.kinds import Kind
from ..outcomes import Probe
from .schema import Definition

_MUCH = 0.1
"""The share of a result past which the ends of the curve are pointed out."""


class Result(NamedTuple):
    annual: Array
    integral: Integral
    """Before the factor on the rates."""
    is_chance: bool
    unit: Title | None


def integrated(scope: Scope, id: str, name: str) -> Result:
    """For `scope.once`, in the scope of the hazard curve `id`."""
    own = scope.sampled(None) if scope.sampler and _is_certain(scope.sampled(None), id, name) else scope
    result = own.once(_unscaled, id, name)
    return result._replace(annual=result.annual * scope.graph.entry(id, Definition).rate_scale(scope))


def _is_certain(plain: Scope, id: str, name: str) -> bool:
    """Mostly it is only the factor on the rates that is uncertain, and then all samples share the plain integral."""
    try:
        return not plain.ndim and not plain.aside(partial(plain.once, _unscaled, id, name))[1].draws
    except KnowledgeError:
        return False


def _unscaled(scope: Scope, id: str, name: str) -> Result:
    hazard = scope.graph.entry(id, Definition)
    curve, factor, value = scope.once(hazard.curve), scope.once(hazard.intensity_scale), hazard.outcome(name).value
    probe = Probe(scope, value, hazard.why, hazard.place, is_traced=False)

    def outcome(levels: Array) -> Array:
        found = probe({hazard.intensity: scope.along(levels) * factor})
        if probe.kind in (Kind.FREQUENCY, Kind.SCORE):
            raise refusal(
                value.place,
                f"{value.text} is a {probe.kind.value}. An outcome is the chance, or the amount, of something once "
                "the ground has shaken: the hazard curve gives the frequency.",
            )
        return found

    integral, step = scope.step("", partial(integrate, curve, outcome, QUICK if scope.sampler else FINE))
    step.label = say("{name}, integrated over {count} intensities", name=value.text, count=integral.levels)
    step.place, step.children, step.warnings = value.place, [], list(probe.warnings.values())
    step.value, step.kind = integral.annual, Kind.FREQUENCY
    unit = hazard.outcome(name).unit or probe.unit
    is_amount = unit is not None or (probe.kind is Kind.PLAIN and value.formula.is_reference and "." in value.text)
    is_chance = not is_amount and 0 <= integral.bounds[0] <= integral.bounds[1] <= 1 + 1e-9
    if probe.varies:
        for doubt in _doubts(f"{hazard.id}.annual.{name}", curve, integral, is_chance):
            scope.warn(value.place, doubt)
    elif value.formula.names:
        scope.warn(value.place, say("{result} does not depend on {name}.", result=value.text, name=hazard.intensity))
    if scope.sampler is None:
        band = min(int(np.abs(integral.parts).argmax()), len(integral.edges) - 1)
        level = float(f"{integral.edges[band : band + 2].mean():.6g}") * factor
        there = scope.under({hazard.intensity: level}, hazard.why, hazard.place)
        scope.step(say("at an intensity among those that contribute most"), partial(there.value, value))
    return Result(integral.annual, integral, is_chance, unit)


def _doubts(result: str, curve: HazardCurve, integral: Integral, is_chance: bool) -> list[Message]:
    first, last = integral.at_ends
    much, doubts = _MUCH * np.abs(integral.annual).mean(), []
    if np.abs(first * curve.rates[0]).mean() > much:
        doubts.append(
            say(
                "{result} may be too low: the outcome already matters at the curve's first point, "
                "and nothing below that counts. Start the curve lower.",
                result=result,
            )
        )
    is_certain = is_chance and last.min() > 0.9
    if abs(integral.parts[-1]) > much and not is_certain:
        doubts.append(
            say(
                "{result} may be too low: {share:.0%} of it comes from beyond the curve's last point, "
                "and is counted as at that point. Extend the curve.",
                result=result,
                share=float(integral.parts[-1] / integral.parts.sum()),
            )
        )
    if integral.bounds == (0, 0):
        doubts.append(
            say(
                "{result} is 0: the outcome is 0 at every intensity tried, up to the curve's last point.",
                result=result,
            )
        )
    if integral.error > 0.02:
        doubts.append(
            say(
                "{result} may be off by {error:.0%}: the outcome is too ragged to integrate more closely.",
                result=result,
                error=integral.error,
            )
        )
    return doubts
