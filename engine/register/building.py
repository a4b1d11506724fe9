"""The whole register, built from a graph."""

from collections.abc import Collection, Mapping, Sequence
from itertools import groupby

from ..evaluation.contract.rating import Level, levels_of
from ..evaluation.trace import AtMeans, Trace, walk
from ..knowledge.base import Knowledge
from ..knowledge.problems import Problem, Problems
from ..knowledge.reading import Value
from ..values.frozen import frozen
from ..values.sampling import LatinHypercube
from .alignment import Stretch, survey
from .causes.tracing import Causes, trace_causes
from .inputs import Inputs
from .items import Item, listed_items
from .loose_ends import warn_of_loose_ends
from .pages import Page, examine
from .plan.appraisal import Appraisal, appraise
from .plan.losses import worth_of
from .plan.rivals import never_together
from .rows import Row, build_rows, with_residuals
from .situations import Situations
from .slips import warn_of_slips
from .summaries import Summary, summarise
from .totals.sums import Account, add_up
from .totals.uncertainty import Progress, Uncertainty, propagate


@frozen(eq=False)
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
    accounts: Sequence[Account]
    """The expected totals: the project's, then each phase's and each owner's."""
    uncertainty: Uncertainty | None
    pages: Sequence[Page]
    steps: Sequence[Trace]
    """Every step of every derivation, once."""
    inputs: Inputs
    warnings: Sequence[Problem]

    @property
    def has_controls(self) -> bool:
        return any(row.residual for row in self.rows)

    @property
    def has_in_place(self) -> bool:
        return any(row.has_in_place for row in self.rows)

    @property
    def has_planned(self) -> bool:
        return any(row.has_planned for row in self.rows)

    @property
    def has_cells(self) -> bool:
        """Whether any row stands in the matrix."""
        return any(row.current.rating.likelihood is not None for row in self.rows)

    @property
    def has_scores(self) -> bool:
        return any(row.initial.rating.score is not None for row in self.rows)


def rated_rows(situations: Situations, items: Sequence[Item], problems: Problems) -> tuple[list[Row], Collection[str]]:
    """The rows, and the planned controls that their ratings after controls leave out."""
    rows = build_rows(situations, items, problems)
    left_out = never_together(situations, rows, worth_of(situations.graph.knowledge), problems)
    return with_residuals(situations, rows, left_out, problems), left_out


def build_register(
    situations: Situations,
    problems: Problems,
    sampler: LatinHypercube | None = None,
    budget: float | None = None,
    progress: Progress = lambda done, total: None,
    *,
    is_weighed: bool = True,
) -> Register:
    """Raises with every error found, those in `problems` among them. A check needs no controls weighed, and no plan."""
    graph = situations.graph
    knowledge = graph.knowledge
    rows, left_out = rated_rows(situations, listed_items(graph), problems)
    groups = [list(group) for _, group in groupby(rows, key=lambda row: row.item)]
    ranked = sorted(rows, key=lambda row: row.severity, reverse=True)
    pages, traces = examine(situations, ranked, problems)
    alignment = survey(situations, ranked, problems)
    budget = knowledge.preamble.budget if budget is None else budget
    appraisal = appraise(situations, groups, left_out, budget, problems, is_weighed=is_weighed)
    problems.raise_errors()

    inputs = Inputs(graph, situations.settings)
    risks = [summarise(situations, group, knowledge.preamble.date, inputs.add(group)) for group in groups]
    risks.sort(key=lambda risk: risk.severity, reverse=True)
    warn_of_loose_ends(situations, risks, problems)
    warn_of_slips(situations, risks, problems)
    causes = trace_causes(situations, risks, problems)
    stages = (stage.trace for row in ranked for stage in row.stages)
    wholes = (whole.trace for risk in risks for whole in risk.wholes if whole.trace)
    steps = list(walk([*stages, *wholes, *traces]))
    problems.extend(warning for step in steps for warning in step.warnings if not isinstance(warning, AtMeans))
    accounts = add_up(situations.scope(), rows, appraisal)
    uncertainty = None
    if sampler:
        uncertainty = propagate(situations, rows, appraisal.plan, accounts, sampler, problems, progress)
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
        accounts,
        uncertainty,
        pages,
        steps,
        inputs,
        problems.warnings,
    )
