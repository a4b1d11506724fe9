"""The whole register, built from a graph."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from ..graph import Graph
from ..knowledge.base import Knowledge
from ..knowledge.fields import Value
from ..knowledge.messages import say
from ..knowledge.problems import Problem, Problems
from ..models.controls import Control
from ..rating import Level, levels_of
from ..situation import Situations
from ..trace import Trace, walk
from ..values.sampling import LatinHypercube
from .alignment import Stretch, survey
from .appraisal import Appraisal, appraise
from .causes import Causes, trace_causes
from .inputs import Inputs
from .pages import Page, examine
from .rows import Row, build_rows, listed_items
from .summaries import Summary, summarise
from .uncertainty import Progress, Uncertainty, propagate


@dataclass(frozen=True, eq=False)
class Register:
    """Every result that a report shows."""

    knowledge: Knowledge
    settings: Mapping[str, Value]
    exposure_years: float
    levels: Sequence[Level]
    """The matrix's, from the mildest."""
    risks: Sequence[Summary]
    """Worst first."""
    rows: Sequence[Row]
    """Worst first."""
    alignment: Sequence[Stretch]
    causes: Causes
    appraisal: Appraisal
    uncertainty: Uncertainty | None
    pages: Sequence[Page]
    steps: Sequence[Trace]
    """Every step of every derivation, once."""
    inputs: Inputs
    warnings: Sequence[Problem]


def build_register(
    situations: Situations,
    problems: Problems,
    sampler: LatinHypercube | None = None,
    budget: float | None = None,
    progress: Progress = lambda done, total: None,
) -> Register:
    """Raises with every error found, those already in `problems` among them."""
    graph = situations.graph
    knowledge = graph.knowledge
    rows = build_rows(situations, listed_items(graph), problems)
    ranked = sorted(rows, key=lambda row: row.severity, reverse=True)
    pages, traces = examine(situations, ranked, problems)
    alignment = survey(situations, ranked, problems)
    appraisal = appraise(situations, ranked, knowledge.preamble.budget if budget is None else budget, problems)
    problems.raise_errors()

    inputs = Inputs(graph, situations.settings)
    groups = [list(group) for _, group in groupby(rows, key=lambda row: row.item)]
    risks = [summarise(group, knowledge.matrix, knowledge.preamble.date, inputs.add(group)) for group in groups]
    risks.sort(key=lambda risk: risk.worst.severity, reverse=True)
    stages = (stage for row in ranked for stage in (row.initial, row.current, row.final))
    steps = list(walk([*(stage.trace for stage in stages), *traces]))
    problems.extend(warning for step in steps for warning in step.warnings)
    _warn_of_loose_ends(graph, risks, problems)
    causes = trace_causes(graph, risks, problems)
    uncertainty = propagate(situations, ranked, sampler, problems, progress) if sampler else None
    problems.raise_errors()
    levels = levels_of(knowledge.matrix)
    return Register(
        knowledge,
        situations.settings,
        float(situations.scope().get("exposure_years")),
        levels,
        risks,
        ranked,
        alignment,
        causes,
        appraisal,
        uncertainty,
        pages,
        steps,
        inputs,
        problems.warnings,
    )


def _warn_of_loose_ends(graph: Graph, risks: Sequence[Summary], problems: Problems) -> None:
    setters = [one for one in graph.knowledge.of(Control).values() if one.set and not one.pack]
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
        if item.is_entry and setters:
            _warn_of_unlisted_controls(graph, risk, setters, problems)
    dated = (risk for risk in risks if risk.item.tracking.due or any(task.due for task in risk.tasks))
    if graph.knowledge.preamble.date is None and (first := next(dated, None)):
        warning = say('Actions have due dates, but the project states no "date", so none is flagged as overdue.')
        problems.warn(first.item.tracking.place, warning)


def _warn_of_unlisted_controls(graph: Graph, risk: Summary, setters: Sequence[Control], problems: Problems) -> None:
    """A control counts only for the risks that list it, so say when one would move a risk that does not."""
    read = 0
    for value in risk.item.host.values:
        read |= graph.mask_of(value)
    for control in setters:
        touched = [name for name in control.set if graph.bits[name] & read]
        there = any(control.applies_in(row.section.id if row.section else None) for row in risk.rows)
        if touched and there and control.id not in risk.item.tracking.controls:
            warning = say(
                "Risk {risk} depends on {name}, which control {control} sets, but does not list that control: "
                "its residual rating leaves it out.",
                risk=risk.item.id,
                name=str(touched[0]),
                control=control.id,
            )
            problems.warn(risk.item.tracking.place, warning)
