"""Warnings about ratings that are worked out as written, but are likely not what was meant."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from itertools import pairwise

from ..evaluation.trace import walk
from ..knowledge.messages import say
from ..knowledge.problems import KnowledgeError, Problems
from .blocks.controls import Control
from .blocks.phases import Phase
from .blocks.risks import KM, SECTION, STRETCH
from .blocks.sections import Section
from .extents import runs_of
from .mean_amounts import warn_of_amounts, warn_of_hidden_sequence
from .measures import length_of, measure_of
from .misfits import Misfits
from .rating.averaging import strays_of
from .rating.cells import MatrixRating
from .rating.chances import Shape
from .rating.recipes import PERIOD
from .rating.shaking import shaken_in
from .rows import Row, Stage, host_scope, scope_of
from .situations import Situations
from .summaries import Summary

_PER_KM = re.compile(r"(?:\bper[\s_]|/)\s?(?:\S{1,20}[\s·-]){0,2}(?:km|kilomet)|km\s?당", re.I)
_MORE_OFTEN = 1.1
_SEVERAL, _NEARLY = 4, 0.25


def warn_of_slips(situations: Situations, risks: Sequence[Summary], problems: Problems) -> None:
    risks, misfits = [risk for risk in risks if not risk.item.is_closed], Misfits(situations, problems)
    for risk in (risk for risk in risks if risk.item.risk):
        with suppress(KnowledgeError):
            situations.scope().aside(partial(misfits.warn, risk))
        with suppress(KnowledgeError):
            situations.scope().aside(partial(_warn_of_strays, situations, risk, problems))
    problems.extend(situations.cancelling(control for risk in risks for control in risk.controls))
    risks = [risk for risk in risks if any(row.current.counted for row in risk.rows)]
    for risk in risks:
        with suppress(KnowledgeError):  # the row's own rating has met the fault
            situations.scope().aside(lambda: _warn_of_one(situations, risk, problems))  # noqa: B023
    _warn_of_mixed_periods(situations, risks, problems)


def _warn_of_one(situations: Situations, risk: Summary, problems: Problems) -> None:
    written = risk.item.risk
    assert written is not None
    if written.per is None:
        _warn_of_cut_line(situations, risk, problems)
    elif written.per == KM and any(_is_certain(row) for row in risk.rows):
        warning = say(
            "Risk {id} has a chance of 100% per km, which does not say how often it happens. The totals count it once "
            'per km. Give a "frequency" instead.',
            id=risk.item.id,
        )
        problems.warn(written.place_of("per"), warning)
    elif written.per == STRETCH and not written.frequency:
        _warn_of_repeats(risk, problems)
    if written.per != SECTION:
        _warn_of_rate_per_length(situations, risk, written.per, problems)
    warn_of_amounts(situations, risk, problems)
    if written.period(situations.graph):
        _warn_of_lost_period(risk, problems)
    if risk.item.is_threat:
        warn_of_hidden_sequence(situations, risk, problems)


def _is_certain(row: Row) -> bool:
    rating = row.initial.counted
    return bool(rating and rating.chance and rating.chance.shape is Shape.ALONG and rating.chance.number == 1)


def _warn_of_repeats(risk: Summary, problems: Problems) -> None:
    """A chance per stretch is that of one event or more, which matters once it is likely and has an amount."""
    place, rows = risk.item.tracking.place_of("per"), {row.section.key: row for row in risk.rows if row.section}
    runs = [[rows[one.key] for one in run] for run in runs_of([row.section for row in rows.values() if row.section])]
    count = 0.0
    for stages in (
        stages for run in runs for stages in zip(*((r.initial, r.current, r.final) for r in run), strict=True)
    ):
        ratings = [one for stage in stages if (one := stage.counted) and one.losses]
        along = [(one.chance, one.count) for one in ratings if one.chance and one.chance.shape is Shape.ALONG]
        if any(chance.number == 1 and chance.units for chance, _ in along):
            warning = say(
                "Risk {id} has a chance of 100% per stretch, which does not say how often it happens. The totals count "
                'it once, and a lower chance more often. If it can happen only once, leave out "per", and list one '
                'section or none. If it can recur, give a "frequency" instead.',
                id=risk.item.id,
            )
            problems.warn(place, warning)
            return
        count = max(count, sum(float(times or 0) for _, times in along))
    if count > _MORE_OFTEN * (chance := -math.expm1(-count)):
        warning = say(
            "Risk {id} has a chance of {chance:.0%} in a stretch, so the totals count it {count:.2f} times there. "
            'If it can happen only once, leave out "per", and list one section or none. If it can recur, give a '
            '"frequency" instead.',
            id=risk.item.id,
            chance=chance,
            count=count,
        )
        problems.warn(place, warning)


def _warn_of_strays(situations: Situations, risk: Summary, problems: Problems) -> None:
    """Of the ratings that rest on the same uncertain inputs, it tries the extremes of each number."""
    alike: dict[object, list[tuple[list[float], Row, Stage]]] = {}
    uncertain = {stage: row for row in risk.rows for stage in row.stages if stage.trace.draws}
    for stage, row in uncertain.items():
        if isinstance(rating := stage.rating, MatrixRating):
            chance = float(rating.chance.number) if rating.chance else 0.0
            numbers = [chance, -chance, *map(float, rating.amounts.values())]
            alike.setdefault((*(stage.trace.draws or ()), *rating.amounts), []).append((numbers, row, stage))
    for group in alike.values():
        columns = zip(*(numbers for numbers, _, _ in group), strict=True)
        for _, row, stage in (group[at] for at in sorted({column.index(min(column)) for column in columns})):
            assert isinstance(stage.rating, MatrixRating)
            scope = host_scope(situations, row.item, row.section, stage.controls)
            problems.extend(scope.once(strays_of, stage.rating.recipe))


def _warn_of_cut_line(situations: Situations, risk: Summary, problems: Problems) -> None:
    """Two sections with the same chance, or several in a row with nearly the same, look like one ground cut up."""
    rows = {row.section.key: row for row in risk.rows if row.section and row.initial.rating.probability}
    for run in runs_of([row.section for row in rows.values() if row.section]):
        alike = 1
        for one, other in (pair for pair in pairwise(run) if pair[0].id != pair[1].id):
            chances = [float(rows[section.key].initial.rating.probability or 0) for section in (one, other)]
            alike = alike + 1 if math.isclose(*chances, rel_tol=_NEARLY) else 1
            if alike >= _SEVERAL or math.isclose(*chances, rel_tol=0.01):
                rating = rows[one.key].initial.counted
                assert rating is not None
                if shaken_in(scope_of(situations, risk.item, one, ()), rating.recipe.written):
                    return
                warning = say(
                    "Risk {id} gives sections {one} and {other}, which adjoin and are alike, each the whole "
                    'likelihood, so cutting the line finer raises it. Add "per: stretch" or "per: km"; or '
                    '"per: section" if that is meant.',
                    id=risk.item.id,
                    one=one.id,
                    other=other.id,
                )
                problems.warn(risk.item.tracking.place, warning)
                return


def _warn_of_rate_per_length(situations: Situations, risk: Summary, per: str | None, problems: Problems) -> None:
    """Unless a length multiplies it, or, in a risk of the whole project, anything does."""
    rating = risk.worst.initial.counted
    if rating is None or not (value := rating.recipe.written).formula.names:
        return
    scope = scope_of(situations, risk.item, risk.worst.section, ())
    steps = walk([scope.aside(lambda: scope.value(value))[1]])
    units = {step.entry: str(step.unit) for step in steps if step.unit and step.entry}
    rates = [id for id, unit in units.items() if per != KM and _PER_KM.search(unit)]
    measures = (length_of(unit) or measure_of(unit) for unit in units.values())
    is_scaled = any(one and one.length == 1 for one in measures) or (risk.worst.section is None and "*" in value.text)
    if rates and not is_scaled and (risk.worst.section or value.text in rates):
        warning = say(
            'Risk {id} takes {name}, which is {unit}, as it is, whatever the length. Give the risk "sections" and '
            '"per: km"; or "per: section" if that is meant.',
            id=risk.item.id,
            name=rates[0],
            unit=units[rates[0]],
        )
        problems.warn(value.place, warning)


def _warn_of_lost_period(risk: Summary, problems: Problems) -> None:
    setters: tuple[Control | Section, ...] = (*risk.controls, *(row.section for row in risk.rows if row.section))
    if setter := next((one for one in setters if PERIOD in one.set), None):
        warning = say(
            "{setter} sets exposure_years, but risk {id} has a phase or a period of its own, which wins. "
            "Make that period a parameter, and set the parameter.",
            setter=setter.id,
            id=risk.item.id,
        )
        problems.warn(risk.item.tracking.place, warning)


def _warn_of_mixed_periods(situations: Situations, risks: Sequence[Summary], problems: Problems) -> None:
    loose = [risk for risk in risks if risk.item.phase is None]
    if situations.graph.knowledge.of(Phase):
        if loose:
            ids = tuple(risk.item.id for risk in loose[:6])
            warning = say('These risks have no "phase", so no phase\'s total counts them: {ids}.', ids=ids)
            problems.warn(loose[0].item.tracking.place, warning)
        return
    periods = {risk.current.rating.facts.get("exposure_years", (None, None))[1]: risk for risk in reversed(loose)}
    usual = float(situations.scope().get("exposure_years"))
    if len({period or usual for period in periods}) > 1:
        own = next(risk for period, risk in periods.items() if period not in (None, usual))
        warning = say(
            'The totals add risks over different periods, such as {id}. Define "phases", and give each risk one.',
            id=own.item.id,
        )
        problems.warn(own.item.tracking.place, warning)
