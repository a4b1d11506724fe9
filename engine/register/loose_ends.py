"""Warnings about how risks are kept: unrated, overdue, changed since review, or at odds with their controls."""

import math
from collections.abc import Sequence
from functools import reduce
from operator import or_

from ..evaluation.contract.listing import Stated
from ..evaluation.contract.rating import Rating
from ..evaluation.scope import Scope
from ..evaluation.trace import walk
from ..evaluation.unknowns import Unknown
from ..knowledge.messages import say
from ..knowledge.problems import KnowledgeError, Problems
from .blocks.controls import Control
from .blocks.sections import Section
from .items import Item
from .plan.effects import alone, written_effect
from .rows import Row, Stage, host_scope
from .situations import Situations
from .summaries import Summary

_ROUNDING, _SAMPLED = 1e-6, 0.05
_FEW = 3


def warn_of_loose_ends(situations: Situations, risks: Sequence[Summary], problems: Problems) -> None:
    knowledge = situations.graph.knowledge
    setters = [one for one in knowledge.of(Control).values() if one.settings and not one.pack]
    settings = [pair for section in knowledge.of(Section).values() for pair in section.set.items()]
    by_section = {str(name) for name, _ in settings}
    by_section_mask = reduce(or_, (situations.graph.bits[name] for name in by_section), 0)
    through_sections = reduce(or_, (situations.graph.mask_of(value) for _, value in settings), 0)
    unrated = []
    for risk in risks:
        item, tracking = risk.item, risk.item.tracking
        if item.is_closed:
            continue
        if needs := tuple(dict.fromkeys(fact for row in risk.rows for fact in (*row.current.needs, *row.final.needs))):
            keys = [row.key for row in risk.rows if row.current.needs or row.final.needs]
            named = ", ".join(keys[:3]) + (", …" if len(keys) > 3 else "")
            problems.extend([Unknown(needs, tracking.place).warning(named, tracking.place)])
        elif any(stage.rating.level is None for row in risk.rows for stage in (row.current, row.final)):
            unrated.append(item)
        if risk.review == "changed":
            warning = say("The inputs of risk {id} have changed since its review.", id=item.id)
            problems.warn(tracking.place_of("review"), warning)
        if risk.is_overdue:
            problems.warn(tracking.place, say("Risk {id} has an overdue action.", id=item.id))
        _warn_of_idle_controls(situations, risk, problems)
        if item.is_threat:
            _warn_of_harmful_controls(situations, risk, problems)
        if tracking.sections is None and situations.graph.masks[item.host.id] & by_section_mask:
            _warn_of_ignored_sections(risk, by_section, problems)
        if setters and not item.host.states(Stated.RESIDUAL):
            with problems.collect():
                _warn_of_unlisted_controls(situations, risk, setters, through_sections, problems)
    _warn_of_unrated(unrated, problems)
    dated = (risk for risk in risks if risk.item.tracking.due or any(task.due for task in risk.tasks))
    if knowledge.preamble.date is None and (first := next(dated, None)):
        warning = say('Actions have due dates, but the project states no "date", so none is flagged as overdue.')
        problems.warn(first.item.tracking.place, warning)


def _warn_of_unrated(items: Sequence[Item], problems: Problems) -> None:
    if len(items) > _FEW:
        items = sorted(items, key=lambda item: item.tracking.place)
        ids = ", ".join(item.id for item in items[:12]) + (", …" if len(items) > 12 else "")
        warning = say("{count} risks are unrated: {ids}.", count=len(items), ids=ids)
        problems.warn(items[0].tracking.place, warning)
    else:
        for item in items:
            problems.warn(item.tracking.place, say("Risk {id} is unrated.", id=item.id))


def _warn_of_ignored_sections(risk: Summary, by_section: set[str], problems: Problems) -> None:
    """Forgetting `sections: all` would otherwise rate a risk on a placeholder."""
    steps = walk([risk.worst.initial.trace])
    if names := tuple(dict.fromkeys(step.entry for step in steps if step.label in by_section and not step.override)):
        warning = say(
            'Risk {id} has no "sections", so it misses what they set for {names}. Add "sections: all" if need be.',
            id=risk.item.id,
            names=names,
        )
        problems.warn(risk.item.tracking.place, warning)


def _warn_of_harmful_controls(situations: Situations, risk: Summary, problems: Problems) -> None:
    """Once for each control: at the first row that it makes worse, even if the other controls make up for it."""
    blamed: dict[tuple[str, ...], Row] = {}
    for row in risk.rows:
        if _is_worse(row.current, row.initial):
            blamed.setdefault(tuple(one.id for one in row.current.controls if not written_effect(one)), row)
        doubtful = [one.id for one in row.controls if one.status == "planned" and not written_effect(one)]
        harmful: list[tuple[str, ...]] = [
            (id,) for id in doubtful if (stage := alone(situations, row, id)) and _is_worse(stage, row.current)
        ]
        for ids in harmful or ([tuple(doubtful)] if _is_worse(row.final, row.current) else []):
            blamed.setdefault(ids, row)
    for ids, row in blamed.items():
        if ids:
            warning = say("Row {row} is worse with control {controls} than without.", row=row.key, controls=ids)
        else:
            warning = say("Row {row} is given a worse rating after its actions than before them.", row=row.key)
        problems.warn(risk.item.tracking.place, warning)


def _is_worse(stage: Stage, before: Stage) -> bool:
    """At a worse level; or worse in some number or class, and better in none."""
    if stage is before or not (stage.rating.level and before.rating.level):
        return False
    if stage.rating.position != before.rating.position:
        return bool(stage.rating.position > before.rating.position)
    new, old = _measures(stage.rating), _measures(before.rating)
    slack = _SAMPLED if stage.trace.draws else _ROUNDING
    moves = {
        new[key] > old[key] for key in new.keys() & old.keys() if not math.isclose(new[key], old[key], rel_tol=slack)
    }
    return moves == {True}


def _measures(rating: Rating) -> dict[str, float]:
    found = {key: getattr(rating, key) for key in ("occurrences", "score", "likelihood", "consequence")}
    amounts = {f"on {scale}": amount for scale, amount in rating.amounts.items()}
    return {key: float(number) for key, number in (found | amounts).items() if number is not None}


def _warn_of_idle_controls(situations: Situations, risk: Summary, problems: Problems) -> None:
    """A control that acts in none of the risk's sections, or by `set` alone on parameters that no row reads."""
    for id in risk.item.tracking.controls:
        if situations.graph.entry(id, Control).status != "rejected" and all(id != one.id for one in risk.controls):
            warning = say("Control {control} acts in no section of risk {risk}.", control=id, risk=risk.item.id)
            problems.warn(id.place, warning)
    setters = [one for one in risk.controls if one.set and len(one.values) == len(one.set) + bool(one.cost)]
    setters = [one for one in setters if not (one.states_likelihood or one.states_consequence)]
    if not setters:
        return
    read = {step.entry for step in walk(row.final.trace for row in risk.rows)}
    counted = {one.id for row in risk.rows for one in row.final.controls}
    for control in (one for one in setters if one.id in counted):
        if not read.isdisjoint(control.set):
            continue
        given = [id for id in situations.settings if id in read]
        if hiding := tuple(id for id in given if not situations.graph.upstream([id]).isdisjoint(control.set)):
            warning = say(
                "--set {names} keeps control {control} from reaching risk {risk} in this run.",
                names=hiding,
                control=control.id,
                risk=risk.item.id,
            )
        else:
            warning = say(
                "Control {control} sets nothing that risk {risk} depends on.", control=control.id, risk=risk.item.id
            )
        problems.warn(risk.item.tracking.place_of("controls"), warning)


def _warn_of_unlisted_controls(
    situations: Situations, risk: Summary, setters: Sequence[Control], through_sections: int, problems: Problems
) -> None:
    """A control counts only for the risks that list it, so say when one would move a risk that does not."""
    graph, item = situations.graph, risk.item
    read = graph.masks[item.host.id] | through_sections
    for control in setters:
        touched = tuple(name for name in control.settings if graph.bits[name] & read)
        if not touched or control.id in item.tracking.controls or any(map(control.rules_out, risk.controls)):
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
    item, stage = row.item, row.final

    def moves(scope: Scope, _: Stage) -> bool:
        try:
            rating = scope.aside(lambda: item.host.rate(scope, item.key, stage.controls, stage.terms))[0]
        except Unknown:
            return False
        except KnowledgeError:  # the risk does not list the control, so this is no fault of its rating
            return True
        new, old = _measures(rating), _measures(stage.rating)
        return any(not math.isclose(one, old.get(key, math.nan), rel_tol=_ROUNDING) for key, one in new.items())

    return host_scope(situations, item, row.section, (*stage.controls, control)).once(moves, stage)
