"""Warnings about how risks are kept: unrated, overdue, changed since review, or moved by a control they do not list."""

from collections.abc import Sequence

import numpy as np

from ..knowledge.messages import say
from ..knowledge.problems import Problems
from ..models.controls import Control
from ..rating import Rating
from ..situation import Situations
from ..trace import walk
from .rows import Row, scope_of
from .summaries import Summary


def warn_of_loose_ends(situations: Situations, risks: Sequence[Summary], problems: Problems) -> None:
    knowledge = situations.graph.knowledge
    setters = [one for one in knowledge.of(Control).values() if one.set and not one.pack]
    for risk in risks:
        item, tracking = risk.item, risk.item.tracking
        if item.is_closed:
            continue
        if any(stage.rating.level is None for row in risk.rows for stage in (row.initial, row.final)):
            problems.warn(tracking.place, say("Risk {id} is unrated.", id=item.id))
        if risk.review == "changed":
            warning = say("The inputs of risk {id} have changed since its review.", id=item.id)
            problems.warn(tracking.place_of("review"), warning)
        if risk.is_overdue:
            problems.warn(tracking.place, say("Risk {id} has an overdue action.", id=item.id))
        _warn_of_idle_controls(risk, problems)
        if setters and item.host.stated_residual() is None:
            with problems.collect():
                _warn_of_unlisted_controls(situations, risk, setters, problems)
    dated = (risk for risk in risks if risk.item.tracking.due or any(task.due for task in risk.tasks))
    if knowledge.preamble.date is None and (first := next(dated, None)):
        warning = say('Actions have due dates, but the project states no "date", so none is flagged as overdue.')
        problems.warn(first.item.tracking.place, warning)


def _warn_of_idle_controls(risk: Summary, problems: Problems) -> None:
    """A control that acts by `set` alone, on parameters that none of the risk's rows reads."""
    setters = [one for one in risk.controls if one.set and len(one.values) == len(one.set) + bool(one.cost)]
    setters = [one for one in setters if not (one.states_likelihood or one.states_consequence)]
    if not setters:
        return
    read = {step.entry for step in walk(row.final.trace for row in risk.rows)}
    for control in setters:
        if read.isdisjoint(control.set):
            warning = say(
                "Control {control} sets nothing that risk {risk} depends on.", control=control.id, risk=risk.item.id
            )
            problems.warn(risk.item.tracking.place_of("controls"), warning)


def _warn_of_unlisted_controls(
    situations: Situations, risk: Summary, setters: Sequence[Control], problems: Problems
) -> None:
    """A control counts only for the risks that list it, so say when one would move a risk that does not."""
    graph, item = situations.graph, risk.item
    read = graph.masks[item.host.id]
    for control in setters:
        touched = tuple(name for name in control.set if graph.bits[name] & read)
        if not touched or control.id in item.tracking.controls:
            continue
        rows = (row for row in risk.rows if control.applies_in(row.section.id if row.section else None))
        if any(_moves(situations, row, control) for row in rows):
            warning = say(
                "Risk {risk} depends on {name}, which control {control} sets, but does not list that control: "
                "its residual rating leaves it out.",
                risk=item.id,
                name=touched,
                control=control.id,
            )
            problems.warn(item.tracking.place, warning)


def _moves(situations: Situations, row: Row, control: Control) -> bool:
    item, length = row.item, row.section.length if row.section else None
    scope = scope_of(situations, item, row.section, (*row.controls, control))
    rating, _ = scope.step("", lambda: item.host.rate(scope, item.key, row.controls, length))
    return not np.allclose(_numbers(rating), _numbers(row.final.rating), rtol=1e-6, atol=0, equal_nan=True)


def _numbers(rating: Rating) -> list[float]:
    return [float(one) for one in (rating.occurrences, rating.score, *rating.amounts.values()) if one is not None]
