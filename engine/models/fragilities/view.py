"""What the register shows of a fragility."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...evaluation.scope import Scope
from ...knowledge.entries import Entry
from ...knowledge.messages import Title
from ...methods.fragility import Family, Lognormal, Threshold
from ...values.arrays import Array, as_array
from ...values.frozen import frozen
from ..outcomes import caption
from .damage import Damage
from .schema import AMOUNTS, Definition
from .states import UNDAMAGED, positions

_BINS = 8


class StateRow(NamedTuple):
    """All but the title is None for a state that is not known."""

    title: Title
    exceed: float | None = None
    chance: float | None = None
    curve: Array | None = None
    median: float | None = None
    beta: float | None = None
    fit_error: float | None = None
    """Only where the lognormal is a fit to the curve, and then `fitted` is its own curve."""
    fitted: Array | None = None
    median_error: float | None = None
    observed: tuple[Array, Array] | None = None
    """Intensities, and the share of the cases near each that reached the state."""
    amounts: dict[str, float] | None = None


class ModelRow(NamedTuple):
    model: Entry
    weight: float
    exceed: float | None
    curve: Array | None
    """Both for the mildest state."""


class StudyRow(NamedTuple):
    study: Entry
    weight: float
    sub_models: Sequence[str]
    each: float | None


@frozen
class FragilityView:
    measure: Title
    unit: Title | None
    design: float
    intensities: Array
    undamaged: float
    states: Sequence[StateRow]
    expected: dict[str, float]
    beta_error: float | None
    models: Sequence[ModelRow]
    """Those in use, or of a choice all that it may come down to, if there are several."""
    chosen: int | None
    """The position of the option in use."""
    options: Sequence[Entry]
    sources: Sequence[tuple[Entry, Sequence[StudyRow]]]
    """It and the models in use, each with the studies that it was derived from."""


def view_of(fragility: Definition, scope: Scope) -> FragilityView:
    damage, graph = Damage(fragility, scope), scope.graph
    outline = damage.outline
    compared = outline.leaves if fragility.choose else damage.weights
    families = {id: damage.families.get(id) or damage.family(id) for id in compared}
    x = _intensities(list(damage.families.values()), float(damage.intensity))
    mildest, models = next(iter(outline.states)), []
    for id, family in families.items() if len(families) > 1 else ():
        curve = family.exceedance(np.append(x, damage.intensity))[0].get(mildest)
        at_design, drawn = (None, None) if curve is None else (float(curve[-1]), curve[:-1])
        models.append(ModelRow(damage.model(id), float(damage.weights.get(id, 0)), at_design, drawn))
    holding = (at for at, option in enumerate(fragility.choose) if not option.when or scope.value(option.when))
    in_use = [damage.model(id) for id in dict.fromkeys([fragility.id, *damage.weights])]
    return FragilityView(
        *caption(scope, outline.intensity),
        design=float(damage.intensity),
        intensities=x,
        undamaged=float(damage.state(UNDAMAGED)),
        states=[_state(fragility, scope, damage, state, x) for state in outline.states],
        expected={name: float(damage.expected(name)) for name in outline.amounts},
        beta_error=fragility.estimate(graph).beta_error if fragility.observed else None,
        models=models,
        chosen=next(holding, None),
        options=[graph.entries[option.use] for option in fragility.choose],
        sources=[(model, _studies(model, scope)) for model in in_use],
    )


def _intensities(families: Sequence[Family], design: float) -> Array:
    """Far enough to show the curves' rise and the design intensity, with points on both sides of each step."""
    ends, steps = [design * 1.25], []
    for family in families:
        for curve in family.curves.values():
            reach = (
                curve.median * np.exp(0.8 * np.minimum(curve.beta, 10))
                if isinstance(curve, Lognormal)
                else curve.span[1]
            )
            ends.append(float(reach) / family.scale)
            if isinstance(curve, Threshold):
                steps += [float(curve.limit) / family.scale * side for side in (1 - 1e-9, 1 + 1e-9)]
    return np.sort(np.append(max(ends) * np.linspace(0, 1, 81) ** 1.5, steps))


def _state(fragility: Definition, scope: Scope, damage: Damage, state: str, x: Array) -> StateRow:
    title = damage.outline.states[state]
    if not damage.knows(state):
        return StateRow(title)
    amounts = {}
    for name in damage.outline.amounts:
        if len(owners := {dict(part.amounts)[name] for part in damage.parts}) == 1:
            amounts[name] = float(scope.value(getattr(damage.model(owners.pop()), AMOUNTS[name])[state]))
    row = StateRow(
        title, float(damage.exceed(state)), float(damage.state(state)), damage.curve(state, x), amounts=amounts
    )
    if any(isinstance(family.curves[state], Threshold) for family in damage.families.values()):
        return row
    fitted, gap = damage.lognormal(state)
    if np.isnan(gap):
        return row
    row = row._replace(median=float(fitted.median), beta=float(fitted.beta))
    if fragility.observed:
        at, scale = list(fragility.known).index(state), damage.families[fragility.id].scale
        error = float(fragility.estimate(scope.graph).median_errors[at]) / scale
        return row._replace(median_error=error, observed=_shares(fragility, at, scale))
    return row._replace(fit_error=float(gap), fitted=fitted(x)) if gap else row


def _shares(fragility: Definition, position: int, scale: float) -> tuple[Array, Array]:
    """The cases in bins of about equal count."""
    cases = [case for case in fragility.observed if case.count]
    x, counts = as_array([(case.intensity / scale, case.count) for case in cases]).T
    reached = np.asarray(positions(cases, list(fragility.known))) > position
    levels, level = np.unique(x, return_inverse=True)
    if len(levels) > _BINS:
        at_level = np.bincount(level, counts)
        level = np.unique((np.cumsum(at_level) - at_level) * _BINS // counts.sum(), return_inverse=True)[1][level]
    total = np.bincount(level, counts)
    return as_array(np.bincount(level, counts * x) / total), as_array(np.bincount(level, counts * reached) / total)


def _studies(model: Definition, scope: Scope) -> list[StudyRow]:
    return [
        StudyRow(
            scope.graph.entries[id],
            share.weight,
            share.sub_models,
            share.weight / len(share.sub_models) if len(share.sub_models) > 1 else None,
        )
        for id, share in model.derived_from.items()
    ]
