"""Warnings of risks whose own formulas go round the graph, or that the ground divides, and so may mislead."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from ...evaluation.contract.logic import Logical
from ...evaluation.graph import Graph
from ...evaluation.linearity import is_linear_in
from ...evaluation.scope import Scope
from ...evaluation.trace import Trace, walk
from ...knowledge.messages import say
from ...knowledge.problems import KnowledgeError, Problems
from ...knowledge.reading import Value
from ...models.causes.chances import evidence_in, facts_weighed, states_of
from ...models.causes.model import tested_in
from ...models.causes.schema import Cause, Sensing, observation_of
from ...models.causes.standing import before_evidence, standing
from ...models.causes.wiring import PRESENCE, TABLE_SOURCES, wiring_of
from ...values.arrays import Array, as_array
from ...values.formula import formula
from ...values.products import products_in
from ..rating.cells import MatrixRating
from ..rating.chances import Shape
from ..rows import Row, scope_of
from ..situations import Situations
from ..summaries import Summary
from ..survey.presence import survey_of

_TOLERANCE = 0.05
_ROWS = 200
"""How many of a risk's rows are worked out for each state of its sources."""


def warn_of_shortcuts(situations: Situations, risks: Sequence[Summary], problems: Problems) -> None:
    for risk in (risk for risk in risks if risk.item.risk and not risk.item.is_closed):
        _warn_of_repeats(risk, problems)
        for check in (_warn_of_sections_missed, _warn_of_facts_not_updated, _warn_of_presence_as_number):
            try:
                situations.scope().aside(partial(check, situations, risk, problems))
            except KnowledgeError:  # the rating has its own errors, and a supposed state may have no value
                continue


def _warn_of_repeats(risk: Summary, problems: Problems) -> None:
    """Each ground of a mix can be struck once, so a likely risk can strike the section more than once."""
    for row in (row for row in risk.rows if row.section and row.section.share < 1):
        chance = row.current.counted and row.current.counted.chance
        if chance and chance.shape is Shape.PART and chance.probability > 1.1 * chance.number * chance.units:
            warning = say(
                "Row {row} is one ground of a mix, and the totals let the risk strike once in each of them. If that is "
                'meant, give it a "frequency" and "per: km". If it can happen only once, give it a section '
                "that is no mix.",
                row=row.key,
            )
            problems.warn(risk.item.tracking.place, warning)
            return


def _rated(situations: Situations, rows: Sequence[Row]) -> Iterator[tuple[Row, MatrixRating, Scope]]:
    for row in rows:
        if isinstance(rating := row.current.rating, MatrixRating) and not row.current.needs:
            yield row, rating, scope_of(situations, row.item, row.section, row.current.controls)


def _values_of(rating: MatrixRating) -> list[Value]:
    stated = rating.recipe.stated
    return [one.value for one in (stated.chance, *stated.amounts.values()) if one and one.value.formula.names]


def _warn_of_sections_missed(situations: Situations, risk: Summary, problems: Problems) -> None:
    """Outside any section, nothing is listed, overruled or observed."""
    if risk.item.tracking.sections is not None:
        return
    graph, live = situations.graph, wiring_of(situations.graph).network.live
    read = {step.entry for step in walk([risk.worst.current.trace]) if step.entry in live and not step.override}
    for place in filter(None, survey_of(situations).places) if read else ():
        scope = situations.scope(place)
        said = {id for id in read if id in scope.settings or observation_of(str(id)) in scope.settings}
        for id, _ in evidence_in(scope):
            said |= {id} if read.intersection(wiring_of(graph).ancestry([id], graph)) else set()
        if said := said - situations.settings.keys():
            warning = say(
                'Risk {id} has no "sections", so it misses what they set for {names}. Add "sections: all" if need be.',
                id=risk.item.id,
                names=tuple(sorted(map(str, said))),
            )
            problems.warn(risk.item.tracking.place, warning)
            return


def _warn_of_facts_not_updated(situations: Situations, risk: Summary, problems: Problems) -> None:
    """Evidence reweighs the uncertain facts for each chance of the graph, and not the facts themselves."""
    graph = situations.graph
    for row, rating, scope in _rated(situations, risk.rows if wiring_of(graph).network.observed else ()):
        if not (evidence_in(scope) and row.current.trace.draws):
            continue
        weighed = facts_weighed(scope)
        for value in _values_of(rating):
            step = scope.aside(partial(scope.value, value))[1]
            own = scope.aside(partial(before_evidence(scope).value, value))[1].draws or ()
            if facts := [fact for fact in _facts_read_beside(step, graph) if fact in weighed and fact in own]:
                warning = say(
                    "What is observed in {section} bears on the uncertain {fact}, but {value} reads that outside the "
                    "graph, and so does not take it into account. Give the section a new estimate of the fact, or let "
                    "the risk read one accident's chance.",
                    section=row.section and row.section.key,
                    fact=facts[0],
                    value=value.name,
                )
                problems.warn(value.place, warning)
                return


def _facts_read_beside(root: Trace, graph: Graph) -> Iterator[str]:
    """The draws that it reads itself, or through the graph's chances in a way that their means do not survive."""
    pending, seen = [root], {root}
    while pending:
        step = pending.pop()
        inner = [child for child in step.children if child.draws]
        yield from (key for key in step.draws or () if not any(key in (child.draws or ()) for child in inner))
        weighed = {str(child.label): child for child in inner if _takes_evidence(child, graph)}
        if step.formula is not None:
            bent = {name for name in weighed if not is_linear_in(step.formula, name)}
            for factors in products_in(formula(step.formula)).factors:
                if sum(not weighed.keys().isdisjoint(names) for names in factors) > 1:
                    bent |= weighed.keys() & {name for names in factors for name in names}
            yield from (key for name in sorted(bent) for key in weighed[name].draws or ())
        fresh = [child for child in inner if child not in seen and child not in weighed.values()]
        seen.update(fresh)
        pending += fresh


def _takes_evidence(step: Trace, graph: Graph) -> bool:
    if step.output is None or not isinstance(entry := graph.entries.get(step.entry or ""), Logical | Sensing):
        return False
    return any(isinstance(graph.entries[id], Cause) for id in graph.upstream([entry.id]))


def _warn_of_presence_as_number(situations: Situations, risk: Summary, problems: Problems) -> None:
    """A chance stands in for "present or not" only in a straight line, and beside nothing that shares its causes."""
    wiring, left = wiring_of(situations.graph), _ROWS
    for row, rating, scope in _rated(situations, risk.rows if wiring.chancy else ()):
        values = _values_of(rating)
        if not (sources := list(dict.fromkeys(id for value in values for id in wiring.chancy_behind(value)))):
            return
        if any(name.partition(".")[0] in sources for value in values for name in tested_in(value)):
            return  # the source has warned of that
        if not rating.recipe.stated.chance or not (
            open_ := [id for id in sources if not standing(scope, id).is_settled]
        ):
            continue
        for value, taken, exact in _both_ways(scope, rating, open_):
            if not math.isclose(taken, exact, rel_tol=_TOLERANCE, abs_tol=1e-15):
                warning = say(
                    "{value} takes the chance of {sources} as a plain number, which gives {taken} in row {row}. Worked "
                    "out for each answer, present or not, it is {exact}. Put the formula on an accident or its link, "
                    "and let the risk read that accident's chance.",
                    value=value.name,
                    sources=tuple(open_),
                    taken=taken,
                    row=row.key,
                    exact=exact,
                )
                problems.warn(value.place, warning)
                return
        if not (left := left - 1):
            return


def _both_ways(scope: Scope, rating: MatrixRating, sources: Sequence[str]) -> Iterator[tuple[Value, float, float]]:
    """Its chance, then each amount when it happens: as the row takes it, and as the mean over the states."""
    recipe, graph = rating.recipe, scope.graph
    written, amounts = recipe.written, [one.value for one in recipe.stated.amounts.values()]
    nodes = {
        name: id
        for name in written.formula.names
        for id, _, output in [name.partition(".")]
        if isinstance(graph.entries[id], Cause) and output not in PRESENCE
    }
    if any(name != f"{id}.probability" or not is_linear_in(written.text, name) for name, id in nodes.items()):
        return
    if len(asked := list(dict.fromkeys((*sources, *nodes.values())))) > TABLE_SOURCES:
        return
    chance = recipe.chance(scope)

    def over_period(number: Array) -> float:
        return float(replace(chance, number=number).probability if chance.shape is Shape.YEARLY else number)

    whole, count, losses = 0.0, 0.0, [0.0] * len(amounts)
    for state, weight in states_of(scope, asked).items():
        holds = dict(zip(asked, state, strict=True))
        supposed = before_evidence(scope).under({id: holds[id] for id in sources}, say("supposed"))
        number = supposed.value(written, local={name: as_array(holds[id]) for name, id in nodes.items()})
        whole, count = whole + float(weight) * over_period(number), count + float(weight * number)
        losses = [
            loss + float(weight * number * supposed.value(one)) for loss, one in zip(losses, amounts, strict=True)
        ]
    yield written, over_period(scope.value(written)), whole
    for value, loss in zip(amounts, losses, strict=True) if count else ():
        if wiring_of(graph).chancy_behind(value):
            yield value, float(scope.value(value)), loss / count
