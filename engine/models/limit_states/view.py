"""What the register shows of a limit state."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import special

from ...evaluation.scope import Scope
from ...knowledge.messages import Message, Title
from ...methods.reliability import systems
from ...methods.reliability.monte_carlo import Effort, Estimate
from ...methods.reliability.sensitivity import FirstOrder
from ...methods.reliability.simulation import simulate
from ...methods.reliability.sorm import second_order
from ...values.frozen import frozen
from ..outcomes import Outcome, caption
from .analysis import Analysed
from .findings import METHODS

_SHOWN = 12
"""How many variables get a row, and how many modes a simulation of their own."""


class ModeRow(NamedTuple):
    title: Title
    record: Outcome
    beta: float | None
    form: float
    sorm: Sequence[float]
    simulated: Estimate | None
    """None for a mode that adds too little to be worth simulating alone."""
    is_kept: bool
    is_converged: bool
    design_points: int


class VariableRow(NamedTuple):
    title: Title
    record: Outcome
    family: str
    mean: float
    sd: float
    design_value: float | None
    importance: float
    by_mean: float
    by_sd: float


class ParameterRow(NamedTuple):
    title: Title
    unit: Title | None
    value: float
    derivative: float


@frozen
class LimitStateView:
    estimate: Estimate
    method: Message
    form: float
    bounds: systems.Bounds
    ditlevsen: systems.Bounds
    threshold: float
    modes: Sequence[ModeRow]
    governing: ModeRow | None
    variables: Sequence[VariableRow]
    """The most important first."""
    omitted: int
    is_correlated: bool
    parameters: Sequence[ParameterRow]


def view_of(model: Analysed, scope: Scope) -> LimitStateView:
    run = scope.once(model.simulated, None, None).simulated[0][1]
    first = scope.once(model.first_order)
    space, beta, alpha = first.space, first.design.beta, first.design.alpha
    modes = [_mode(model, first, run, mode) for mode in range(space.modes)]
    leading = int(first.weights[0].argmax()) if first.weights.any() else int(np.abs(beta[0]).argmin())
    is_found = bool(np.isfinite(beta[0, leading]))
    point = space.values(first.design.point[0, leading])
    records = {str(name): record for name, record in model.variables.items()}
    ranked = sorted(zip(space.variables.items(), first.importance[0], strict=True), key=lambda pair: -round(pair[1], 9))
    variables = [
        VariableRow(
            records[name].title or Title(name),
            records[name],
            records[name].value.text.partition("(")[0].strip().lower(),
            float(variable.mean),
            float(variable.sd),
            float(point[name]) if is_found else None,
            float(importance),
            *(float(first.by_moment(name, of_sd=of_sd)[0]) if is_found else np.nan for of_sd in (False, True)),
        )
        for (name, variable), importance in ranked[:_SHOWN]
    ]
    parameters = [
        ParameterRow(*caption(scope, name), float(scope.get(name)), float(scope.get(f"{model.id}.by_parameter.{name}")))
        for name in model.sensitivity
    ]
    return LimitStateView(
        run,
        METHODS[run.method],
        float(first.probability[0]),
        systems.Bounds._make(end[0] for end in systems.first_order_bounds(beta, alpha, space.is_parallel)),
        systems.Bounds._make(end[0] for end in systems.ditlevsen_bounds(beta, alpha, space.is_parallel)),
        float(first.threshold[0]),
        modes,
        modes[leading] if is_found else None,
        variables,
        len(ranked) - len(variables),
        space.factor is not None,
        parameters,
    )


def _mode(model: Analysed, first: FirstOrder, system: Estimate, mode: int) -> ModeRow:
    space, design = first.space, first.design
    name, record = list(model.modes.items())[mode]
    beta = float(design.beta[0, mode])
    form = float(special.ndtr(-beta))
    simulated = system if space.modes == 1 else None
    if 1 < space.modes <= _SHOWN and form >= 0.01 * system.probability > 0:
        simulated = simulate(model.alone(space, name), Effort(max(model.precision, 0.03), model.seed))
    return ModeRow(
        record.title or Title(str(name)),
        record,
        beta if np.isfinite(beta) else None,
        form,
        [float(chance[0]) for chance in second_order(space, design, mode)],
        simulated,
        bool(first.kept[0, mode]),
        bool(design.converged[0, mode]),
        int(np.isfinite(design.points[0, mode, :, 0]).sum()),
    )
