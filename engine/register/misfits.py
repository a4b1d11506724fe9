"""Warnings where the stated unit of what a risk reads does not fit the place where it stands. No unit is converted."""

import math
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import chain

from ..evaluation.trace import Trace
from ..knowledge.messages import Message, Title, say
from ..knowledge.problems import Problems
from ..knowledge.reading import Value
from ..knowledge.unit_slips import MILLIONS
from ..models.parameters import Parameter
from ..values.formula import formula
from ..values.kinds import Kind
from ..values.units import is_per_year
from .blocks.ground_types import GroundType
from .blocks.risks import KM
from .blocks.sections import Section
from .measures import BARE, DAY, Measure, Stated, Term, Terms, either, length_of, measure_of, terms_of, times, with_unit
from .rating.cells import MatrixRating
from .rating.recipes import PERIOD
from .rows import Row, Stage, scope_of
from .situations import Situations
from .summaries import Summary

_PER_YEAR, _YEARS = Title("per year", "연간"), Title("years", "년")
_EVENTS = Title("events per year", "회/년")
_PER_KM, _EVENTS_PER_KM = Title("a probability per km", "km당 확률"), Title("events per km per year", "회/km/년")
_YEARLY = Measure(time=-1, pers=1)
_LOOSELY = 1.5
_WORKING_TIME = 0.3
"""A conversion of time may fall short by this power of itself: a month may have 22 days, and a year 2,000 hours."""


class Misfits:
    """Follows the units up the derivations that the ratings have left, and takes each step once."""

    def __init__(self, situations: Situations, problems: Problems) -> None:
        self._situations, self._graph, self._problems = situations, situations.graph, problems
        self._terms: dict[Trace, Terms] = {}
        self._formulas: dict[object, Terms] = {}
        self._judged: set[object] = set()

    def warn(self, risk: Summary) -> None:
        values = [value for entry in (risk.item.host, *risk.controls) for value in entry.values]
        has_names = any(value.formula.names for value in values)
        may_differ = has_names and (self._are_units_set or self._may_read_units(values))
        rows = risk.rows if may_differ else [risk.worst]  # its period or its count can still have a unit
        stages = {stage: row for row in rows for stage in (row.initial, row.current, row.final)}
        for stage, row in stages.items():
            if isinstance(stage.rating, MatrixRating):
                self._check_rating(row, stage, stage.rating)
        for cost in (one.cost for one in risk.controls if one.cost and one.cost.formula.names):
            scope = self._situations.scope()
            step = scope.aside(lambda: scope.value(cost))[1].children[0]  # noqa: B023
            self._check_size(step, self._of(step), MILLIONS)

    def _check_rating(self, row: Row, stage: Stage, rating: MatrixRating) -> None:
        recipe, steps = (
            rating.recipe,
            {step.label: step for step in stage.trace.children if step.children or step.output == ""},
        )
        if PERIOD in steps:
            self._of(steps[PERIOD])
        if recipe.period and (step := steps.get(recipe.period.name)):
            self._check_size(step, self._of(step), _YEARS)
        for scale, amount in recipe.stated.amounts.items():
            if (step := steps.get(amount.value.name)) and (terms := self._of(step)):
                self._check_amount(step, terms, scale, row, stage)
        if recipe.stated.chance is None:
            return
        step, count = steps.get(recipe.written.name), steps.get(recipe.count or "")
        terms, counted = self._of(step) if step else (), self._of(count) if count else ()
        if terms or counted:
            step = step or Trace(recipe.written.name, place=recipe.written.place)
            terms = times(terms or BARE, counted or BARE)
            is_per_km = bool(row.item.risk and row.item.risk.per == KM)
            if is_per_km:
                self._check_length_counts_once(step, terms)
            if recipe.stated.is_frequency:
                self._check_size(step, terms, _EVENTS_PER_KM if is_per_km else _EVENTS)
            else:
                self._check_probability(step, terms, row, stage, _PER_KM if is_per_km else say("a probability"))

    def _check_length_counts_once(self, step: Trace, terms: Terms) -> None:
        for term in terms:
            if not term.length and any(one.measure.length < 0 < one.power for one in term.with_length):
                warning = say(
                    '{value} takes {names}, and "per: km" then multiplies it by a length a second time. Leave out one '
                    "of the two.",
                    value=step.label,
                    names=_named(term),
                )
                self._warn(step, warning)
                return

    def _check_amount(self, step: Trace, terms: Terms, scale: str, row: Row, stage: Stage) -> None:
        unit = next(one.unit for name, one in self._graph.knowledge.matrix.scales.items() if name == scale)
        wanted = measure_of(str(unit or "")) or Measure()
        for term in (term for term in terms if term.rate > wanted.pers and not term.is_flow):
            if any(one.is_expected for one in term.stated):
                is_doubted = not any(number > 1 for number in term.numbers)
            else:
                is_doubted = bool(unit) and not term.numbers  # a plain number may be how long it lasts
            if is_doubted and not self._is_once_in(term, row, stage):
                warning = say(
                    "{value} is the amount of one occurrence, but takes {names}. Give the amount of one, such as an "
                    'event tree\'s "expected"; or multiply it by how long it lasts.',
                    value=step.label,
                    names=_named(term),
                )
                self._warn(step, warning)
                return
        for term in terms if wanted.time or wanted.money or scale == "harm" else ():
            is_time = term.time > 0 and not term.money
            is_other = term.money > wanted.money or (is_time and not wanted.time) or term.length < wanted.length
            if is_other and not term.numbers:  # any other factor may be the price, or the length
                warning = say(
                    "{value} takes {names}, which is not in {unit}. Multiply it by what turns the one into the other.",
                    value=step.label,
                    names=_named(term),
                    unit=unit or Title(scale),
                )
                self._warn(step, warning)
                return
        self._check_size(step, terms, unit or Title(scale), wanted)

    def _is_once_in(self, term: Term, row: Row, stage: Stage) -> bool:
        """A yearly amount that is certain, in a period of one year, is counted rightly."""
        written = row.item.risk and row.item.risk.probability
        is_yearly = all(is_per_year(str(one.unit)) for one in term.stated if one.measure.pers)
        return bool(written and written.formula.constant == 1) and is_yearly and self._period(row, stage) == 1

    def _check_probability(self, step: Trace, terms: Terms, row: Row, stage: Stage, unit: Title | Message) -> None:
        for term in (term for term in terms if term.time == -1 and term.rate == 1 and not term.is_flow):
            years, is_yearly = self._period(row, stage), math.isclose(term.years, 1)
            assert isinstance(stage.rating, MatrixRating)
            count = float(stage.rating.chance.units) if stage.rating.recipe.count and stage.rating.chance else 1
            if any(math.isclose(one, years * term.years, rel_tol=0.01) for one in _products((*term.numbers, count))):
                continue
            if is_yearly or not any(number > 1 for number in term.numbers):  # as in a rate per hour, times 24
                warning = say(
                    "{value} is the chance over a period of {years} years, but takes {names} as it is. Write a yearly "
                    'chance p as 1 - (1 - p) ** exposure_years, or give the risk a "frequency" per year.',
                    value=step.label,
                    years=years,
                    names=_named(term),
                )
                self._warn(step, warning)
                return
        self._check_size(step, terms, unit)

    def _check_size(self, step: Trace, terms: Terms, unit: Title | Message, wanted: Measure | None = None) -> None:
        if not terms or (key := (step.label, step.place, terms, unit)) in self._judged:
            return
        self._judged.add(key)
        wanted = wanted or measure_of(str(unit)) or Measure()
        for term in terms:
            if term.is_flow or all(one.name == PERIOD for one in term.stated):
                continue
            of_time = term.years / wanted.years if term.time == wanted.time else 1
            factor = of_time * (term.worth / wanted.worth if term.money == wanted.money else 1)
            factor *= term.metres / wanted.metres if term.length == wanted.length else 1
            slack = of_time**-_WORKING_TIME
            low, high = factor * min(slack, 1 / _LOOSELY), factor * max(slack, _LOOSELY)
            if not any(low <= one <= high for one in _products(term.numbers)):
                self._warn(step, _unconverted(step, term, unit, factor))
                return

    def _warn(self, step: Trace, warning: Message) -> None:
        assert step.place is not None
        self._problems.warn(step.place, warning)

    def _period(self, row: Row, stage: Stage) -> float:
        return float(scope_of(self._situations, row.item, row.section, stage.controls).get(PERIOD))

    def _of(self, root: Trace) -> Terms:
        """The terms of a step that have a unit. A chain of parameters may be too long for recursion."""
        known, pending = self._terms, [root]
        while pending:
            if (step := pending[-1]) in known:
                pending.pop()
            elif not step.children:
                known[pending.pop()] = self._work_out(step, []) if step.unit or step.kind is Kind.FREQUENCY else ()
            elif wanting := [part for part in self._parts(step) if part not in known]:
                pending += wanting
            else:
                known[pending.pop()] = self._work_out(step, self._parts(step))
        return known[root]

    def _parts(self, step: Trace) -> list[Trace]:
        """The steps under one whose units can reach it."""
        if step.formula is not None:
            return step.children
        if outcome := _outcome_of(step):
            return [one for one in _inputs(step) if one.kind is Kind.FREQUENCY or _gives(one, outcome)]
        if step.kind is Kind.FREQUENCY or (step.kind is Kind.PROBABILITY and self._has_yearly_chances):
            return [one for one in _inputs(step) if one.kind is step.kind]
        return []

    def _work_out(self, step: Trace, parts: list[Trace]) -> Terms:
        name = str(step.label)
        if step.formula is None and (outcome := _outcome_of(step)):
            self._check_frequencies([one for one in parts if not _gives(one, outcome)])
            return self._of_outcome(step, outcome, [one for one in parts if _gives(one, outcome)])
        inner: Terms = ()
        if step.formula is not None and any(self._terms[part] for part in parts):
            inner = self._of_formula(step.formula, parts)
        if step.unit:
            if (measure := measure_of(str(step.unit))) is None:
                return ()
            if not measure.time or measure.years ** (1 / measure.time) >= DAY / 2:  # m over km/h is no slip of ours
                self._check_size(step, inner, step.unit)
            return (Term((Stated(name, step.unit, measure),)),)
        if step.kind is Kind.FREQUENCY and step.output is not None and self._is_frequency(step):
            self._check_size(step, inner, _EVENTS)
            self._check_frequencies(parts if step.formula is None else [])
            behind = inner if step.formula is not None else either(self._terms[part] for part in parts)
            return times((Term((Stated(name, _PER_YEAR, _YEARLY),)),), _lengths_left(behind))
        if step.formula is None:  # a fault tree's chance is for as long as those of its events
            return either(tuple(term for term in self._terms[part] if term.rate == 1) for part in parts)
        return inner

    def _of_formula(self, text: str, parts: list[Trace]) -> Terms:
        """Sections that differ only in plain numbers share the first one's terms."""
        key = (text, *((part.label, self._terms[part]) for part in parts))
        if key not in self._formulas:
            read = {str(part.label): self._terms[part] or _plain(part) for part in parts}
            self._formulas[key] = with_unit(terms_of(formula(text).tree, read))
        return self._formulas[key]

    def _of_outcome(self, step: Trace, outcome: str, written: list[Trace]) -> Terms:
        """The amount of an event tree, a hazard curve or a fragility: in its stated unit, or else in its formulas'."""
        name, terms = str(step.label), either(self._terms[one] for one in written)
        outcomes = getattr(self._graph.entries[step.entry or ""], "outcomes", {})
        unit = step.unit or getattr(outcomes.get(outcome), "unit", None)
        if unit:
            for one in written:
                self._check_size(one, self._terms[one], unit)
            terms = (Term((Stated(name, unit, measure),)),) if (measure := measure_of(str(unit))) else ()
        if step.kind is not Kind.FREQUENCY:
            return terms
        yearly = Term((Stated(name, _PER_YEAR, _YEARLY, is_expected=True),))
        return times((yearly,), tuple(_as_amount(term) for term in terms) or BARE)

    def _check_frequencies(self, steps: list[Trace]) -> None:
        for step in steps:
            self._check_size(step, self._terms[step], _EVENTS)

    def _is_frequency(self, step: Trace) -> bool:
        """By its entry's word, and not just because its formula has one in it."""
        return self._graph.entries[step.entry or ""].kind_of(step.output or "", self._graph) is Kind.FREQUENCY

    def _may_read_units(self, values: Iterable[Value]) -> bool:
        """False if they read only parameters that, like all upstream of them, hold no time or money."""
        pending = [name.partition(".")[0] for value in values for name in value.formula.names]
        seen = set(pending)
        while pending:
            entry = self._graph.entries.get(id := pending.pop())
            if not isinstance(entry, Parameter) or entry.kind == "frequency" or measure_of(str(entry.unit or "")):
                return True
            pending += (more := set(self._graph.needs[id]) - seen)
            seen |= more
        return False

    @cached_property
    def _are_units_set(self) -> bool:
        places = (*self._graph.knowledge.of(Section).values(), *self._graph.knowledge.of(GroundType).values())
        return self._may_read_units(chain(self._situations.settings.values(), *(one.values for one in places)))

    @cached_property
    def _has_yearly_chances(self) -> bool:
        chances = (one for one in self._graph.knowledge.of(Parameter).values() if one.kind == "probability")
        return any(one.unit and (measure := measure_of(str(one.unit))) and measure.pers for one in chances)


def _unconverted(step: Trace, term: Term, unit: Title | Message, factor: float) -> Message:
    if unit is _PER_KM and not term.time:
        return say(
            "{value} takes {names}, and no unit is converted. Write that chance p as 1 - (1 - p) ** {power}.",
            value=step.label,
            names=_named(term),
            power=_rounded(factor),
        )
    return say(
        "{value} takes {names}, and no unit is converted. To get {unit}, write the conversion as a factor of its own, "
        "in place of any that is there now: {conversion}.",
        value=step.label,
        names=_named(term),
        unit=unit,
        conversion=f"* {_rounded(factor)}" if factor > 1 else f"/ {_rounded(1 / factor)}",
    )


def _outcome_of(step: Trace) -> str | None:
    what, _, rest = (step.output or "").partition(".")
    return rest.partition(".")[0] if what in ("expected", "annual") else None


def _gives(step: Trace, outcome: str) -> bool:
    return str(step.label).endswith(f".outcomes.{outcome}")


def _inputs(step: Trace) -> Iterator[Trace]:
    """The written values and the other entries' results that a model's output was worked out from."""
    seen, pending = set[Trace](), list(step.children)
    while pending:
        if (one := pending.pop()) not in seen:
            seen.add(one)
            if one.formula is not None or (one.output is not None and one.entry != step.entry):
                yield one
            else:
                pending += one.children


def _as_amount(term: Term) -> Term:
    """Days lost per year are an amount per year: the days do not cancel the year."""
    return term._replace(stated=tuple(one._replace(is_amount=True) for one in term.stated))


def _plain(step: Trace) -> Terms:
    """A chance converts nothing, and nor does a depth or a load."""
    if step.kind is Kind.PROBABILITY or step.value is None or step.value.ndim:
        return BARE
    if step.unit and (length := length_of(str(step.unit))):
        return (Term((), (math.nan,), (Stated(str(step.label), step.unit, length),)),)
    return (Term((), (math.nan if step.unit else abs(float(step.value)),)),)


def _lengths_left(terms: Terms) -> Terms:
    """A frequency is per year whatever it is made of, but stays per a length, with the numbers that may convert it."""
    return tuple(Term((), term.numbers, tuple(term.with_length)) for term in terms if term.length) or BARE


def _products(numbers: tuple[float, ...]) -> set[float]:
    """Of each choice among the numbers, since the conversion may be any of them, or several."""
    found = {1.0}
    for number in numbers:
        found |= {one * number for one in found}
    return found


def _named(term: Term) -> tuple[Message, ...]:
    named = (*term.stated, *term.lengths)
    return tuple(dict.fromkeys(say("{title} ({unit})", title=one.name, unit=one.unit) for one in named))


def _rounded(number: float) -> str:
    return f"{float(f'{number:.3g}'):.12g}"
