"""The register of one owner, phase or section. Its counts and totals are worked out again from its own rows.

The plan is not: there is one budget, so an extract shows what the project's plan does for its rows.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..evaluation.contract.listing import Listing
from ..evaluation.trace import Trace, walk
from ..knowledge.messages import Message
from ..knowledge.problems import Problem, Problems
from ..values.frozen import frozen
from ..values.sampling import LatinHypercube
from .alignment import survey
from .building import Register
from .changes import Move
from .pages import Page, examine
from .plan.appraisal import Appraisal, appraisal_of
from .plan.choice import Purchase
from .plan.losses import total_loss
from .plan.merits import credit, list_merits
from .plan.options import outcome_of
from .rows import Row
from .selection import SECTION, Selection
from .situations import Situations
from .summaries import Summary, summarise
from .totals.sums import OWNER, add_up
from .totals.uncertainty import Progress, propagate


@frozen(eq=False)
class Extract(Register):
    """`causes` and `inputs` stay the project's, and no document of an extract shows them."""

    selection: Selection
    project: Register

    @property
    def duties_elsewhere(self) -> int:
        """The controls and actions that its owner has on risks outside it."""
        shown, is_owner = {risk.item for risk in self.risks}, self.selection.is_owner
        others = [risk for risk in self.project.risks if risk.item not in shown and not risk.item.is_closed]
        controls = {one.id for risk in others for one in risk.controls if is_owner(one.owner)}
        controls -= {merit.control.id for merit in self.appraisal.merits}
        return len(controls) + sum(is_owner(task.owner) for risk in others for task in risk.tasks)

    def moves_within(self, moves: Sequence[Move]) -> list[Move]:
        """A row that is gone is placed by what the earlier register says of it."""
        keys, ids = {row.key for row in self.rows}, {risk.item.id for risk in self.risks}

        def is_within(move: Move) -> bool:
            if move.is_whole:
                return move.key in ids and not self.selection.chosen(SECTION)
            return move.key in keys if move.new else self.selection.holds_saved(move.row)

        return list(filter(is_within, moves))


def extract(
    situations: Situations,
    project: Register,
    selection: Selection,
    sampler: LatinHypercube | None = None,
    progress: Progress = lambda done, total: None,
) -> Extract:
    """`project` needs no samples of its own."""
    problems, again = Problems(), Problems()  # `again` takes what the project's register has said already
    ranked = [row for row in project.rows if selection.holds(row)]
    kept = set(ranked)
    risks = sorted(_risks(situations, project, kept), key=lambda risk: risk.severity, reverse=True)
    rows = [row for risk in project.risks for row in risk.rows if row in kept]
    appraisal = _appraisal(situations, project.appraisal, [risk.rows for risk in risks if not risk.item.is_closed])
    # A control may serve other parts too, and has no share that is this one's.
    accounts = [
        replace(account, controls=dict.fromkeys(account.controls, 0.0))
        for account in add_up(situations.scope(), rows, appraisal)
        if account.means and not (account.part.kind == OWNER and selection.chosen(OWNER))
    ]
    uncertainty = None
    if sampler:
        uncertainty = propagate(situations, rows, appraisal.plan, accounts, sampler, problems, progress)
    section = selection.chosen(SECTION)
    alignment = survey(situations, ranked, again) if any(row.section for row in rows) else []
    steps = list(walk(_traces(risks)))
    problems.extend(_warnings(project, risks, steps))
    problems.raise_errors()
    narrowed = replace(
        project,
        risks=risks,
        rows=ranked,
        alignment=[one for one in alignment if section is None or one.section.id == section.id],
        appraisal=appraisal,
        accounts=accounts,
        uncertainty=uncertainty,
        pages=[page for page in examine(situations, ranked, again)[0] if _is_own(page, project, kept)],
        steps=steps,
        warnings=problems.warnings,
    )
    return Extract(**vars(narrowed), selection=selection, project=project)


def _risks(situations: Situations, project: Register, kept: set[Row]) -> Iterator[Summary]:
    for risk in project.risks:
        rows = [row for row in risk.rows if row in kept]
        if len(rows) == len(risk.rows):
            yield risk
        elif rows:
            yield summarise(situations, rows, project.knowledge.preamble.date, risk.fingerprint)


def _traces(risks: Sequence[Summary]) -> Iterator[Trace]:
    for risk in risks:
        yield from (stage.trace for row in risk.rows for stage in (row.current, row.initial, row.final))
        yield from (whole.trace for whole in (risk.current, risk.initial, risk.final) if whole.trace)


def _appraisal(situations: Situations, project: Appraisal, risks: Sequence[Sequence[Row]]) -> Appraisal:
    """The controls that act on these rows, each with its whole cost and with the loss that it avoids here."""
    rows, worth = [row for own in risks for row in own], project.worth
    merits = {id: merit for id, merit in list_merits(situations, rows, Problems()).items() if merit.serves}
    for merit in project.merits:
        if merit.control.id in merits:
            merits[merit.control.id].is_counted = merit.is_counted
    credit(situations, rows, merits, worth)
    now = total_loss(rows, (row.current for row in rows), worth)

    def share(purchase: Purchase) -> Purchase:
        ids = [id for id in purchase.controls if id in merits]
        outcomes = {own[0].item: outcome_of(situations, own, set(purchase.controls), worth) for own in risks}
        left = [item.id for item, outcome in outcomes.items() if outcome.is_worst]
        cost, loss = math.fsum(merits[id].cost or 0 for id in ids), math.fsum(one.loss for one in outcomes.values())
        return Purchase(ids, cost, now - loss, left, outcomes)

    plan = project.plan and replace(
        project.plan,
        chosen=share(project.plan.chosen),
        clearing=share(project.plan.clearing),
        best_set=share(project.plan.best_set),
        unpriced=[id for id in project.plan.unpriced if id in merits],
    )
    return appraisal_of(rows, merits.values(), plan, worth)


def _is_own(page: Page, project: Register, kept: set[Row]) -> bool:
    """The page of an FMEA shows all its items, so it is left out unless all are in the extract."""
    listed = (row for row in project.rows if row.item.host is page.model) if isinstance(page.model, Listing) else ()
    return bool(page.risks) and kept.issuperset(listed)


def _warnings(project: Register, risks: Sequence[Summary], steps: Sequence[Trace]) -> Iterator[Problem]:
    """All but those that are known to be of other rows alone."""

    def names(among: Sequence[Summary]) -> set[str]:
        return {name for risk in among for row in risk.rows for name in (risk.item.id, row.key)}

    own, every = names(risks), names(project.risks)
    homes = {risk.item.tracking.place for risk in project.risks} - {risk.item.tracking.place for risk in risks}
    here = {warning for step in steps for warning in step.warnings}
    elsewhere = {warning for step in walk(_traces(project.risks)) for warning in step.warnings} - here
    for warning in project.warnings:
        named = every.intersection(_words(warning.message))
        if warning in here or named & own or not (named or warning in elsewhere or warning.place in homes):
            yield warning


def _words(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, Message):
        yield from _words([blank for _, blank in value.blanks])
    elif isinstance(value, list | tuple):
        yield from (word for part in value for word in _words(part))
