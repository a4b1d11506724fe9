"""What the register shows of a hazard curve."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...evaluation.scope import Scope
from ...knowledge.messages import Title
from ...knowledge.problems import Problems
from ...methods.hazard import HazardCurve
from ...values.arrays import Array
from ...values.frozen import frozen
from ..fragilities.damage import UnknownState
from ..outcomes import caption
from .integration import integrated
from .schema import Definition


class Band(NamedTuple):
    start: float
    end: float | None
    """None for all beyond the curve's last point."""
    share: float


class OutcomeRow(NamedTuple):
    """All but the title and unit is missing for a damage state that is not known here."""

    title: Title
    unit: Title | None
    annual: float | None = None
    expected: float | None = None
    probability: float | None = None
    return_period: float | None = None
    leading: Band | None = None
    levels: Sequence[float] = ()
    cumulative: Sequence[float] = ()
    """The share of the result that comes from below each level."""


@frozen
class HazardView:
    measure: Title
    unit: Title | None
    years: float
    intensities: Array
    rates: Array
    points: Sequence[tuple[float, float, float, float]]
    """Intensity, annual rate, return period, and chance over the exposure period."""
    design: float
    design_period: float | None
    outcomes: Sequence[OutcomeRow]


def view_of(hazard: Definition, scope: Scope) -> HazardView:
    curve, years = scope.once(hazard.curve), float(hazard.years(scope))
    factor, design = float(scope.once(hazard.intensity_scale)), float(scope.get(hazard.intensity))
    curve = HazardCurve(curve.intensities * factor, curve.rates * hazard.rate_scale(scope))
    rate = curve.rate_at(design) if design > 0 else math.nan
    problems, rows = Problems(), []
    for name in hazard.outcomes:
        with problems.collect():
            rows.append(_row(hazard, scope, name, years, factor))
    problems.raise_errors()
    return HazardView(
        *caption(scope, hazard.intensity),
        years=years,
        intensities=curve.intensities,
        rates=curve.rates,
        points=[
            (x, f, 1 / f, -math.expm1(-f * years))
            for x, f in zip(curve.intensities.tolist(), curve.rates.tolist(), strict=True)
        ],
        design=design,
        design_period=None if math.isnan(rate) else 1 / rate,
        outcomes=rows,
    )


def _row(hazard: Definition, scope: Scope, name: str, years: float, factor: float) -> OutcomeRow:
    outcome = hazard.outcome(name)
    title = outcome.title or Title(str(name))
    try:
        annual, integral, is_chance, unit = scope.once(integrated, hazard.id, str(name))
    except UnknownState:
        # The page shows one section. The risks that ask for this outcome may lie in others, where it is known.
        if not scope.overrides:
            raise
        return OutcomeRow(title, outcome.unit)
    rate, edges = float(annual), (integral.edges * factor).tolist()
    row = OutcomeRow(title, unit, rate, rate * years)
    if rate:
        shares = integral.parts / integral.annual
        at = int(shares.argmax())
        leading = Band(edges[at], edges[at + 1] if at + 1 < len(edges) else None, float(shares[at]))
        row = row._replace(leading=leading, levels=edges, cumulative=(shares.cumsum() - shares).tolist())
    if not is_chance:
        return row
    return row._replace(probability=-math.expm1(-rate * years), return_period=1 / rate if rate else math.inf)
