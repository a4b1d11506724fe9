"""Risks drafted from the hazards that no risk covers. They stay unrated until they are given a consequence."""

from collections.abc import Iterable, Sequence
from typing import Any

from ..evaluation.contract.tracking import WHERE_SOURCES_OCCUR
from ..evaluation.unknowns import Unknown
from ..exchange.drafts import free_identifier, title_data, to_yaml
from ..knowledge.messages import Title
from ..knowledge.problems import KnowledgeError
from ..register.blocks.hazards import Hazard, UsualControl
from ..register.blocks.sections import Section
from ..register.causes.coverage import HAZARD_FIELD, WHOLE, Finding
from ..register.situations import Situations
from ..register.survey.presence import may_occur, survey_of

Data = dict[str, Any]

_HEADING = """\
# Risks drafted from the hazards that apply to this project. They are prompts for a workshop.
# Give each a consequence, and a likelihood if it has none. Delete the controls that will not be taken.
# To drop a risk for good, delete it and add its hazard to "dismissals", with a reason.
"""


def suggested_entries(situations: Situations, findings: Iterable[Finding]) -> dict[str, Data]:
    """The entries to add to the project, by block, under ids that it does not use."""
    graph = situations.graph
    taken = {id.lower() for id in (*graph.entries, *graph.knowledge.broken)}

    def claim(name: str) -> str:
        taken.add((id := free_identifier(name, lambda id: id.lower() in taken)).lower())
        return id

    risks, controls = Data(), Data()
    for finding in findings:
        hazard, stem = finding.hazard, finding.hazard.id.removesuffix("_hazard")
        own = {
            claim(f"{stem}_{name}" if name.lower() in taken else name): _control(situations, hazard, name)
            for name in hazard.controls
        }
        risks[claim(f"{stem}_risk")] = _risk(situations, finding, list(own))
        controls |= own
    return {"risks": risks, "controls": controls}


def as_yaml(entries: dict[str, Data]) -> str:
    return _HEADING + to_yaml({"format": 1, **{block: held for block, held in entries.items() if held}})


def _risk(situations: Situations, finding: Finding, controls: Sequence[str]) -> Data:
    hazard, ids = finding.hazard, [id for id in finding.open or finding.undecided if id != WHOLE]
    parts = [place for place in survey_of(situations).places if place]
    chosen = [part for part in parts if part.id in ids]
    by_sources = {part.id for part in parts if may_occur(situations, part, hazard.sources)}
    follows_sources = ids and not hazard.when and by_sources == set(ids)
    if follows_sources:
        chosen = [part for part in chosen if may_occur(situations, part, hazard.sources)]
    risk = {
        "title": _words(hazard.label),
        "note": _words(hazard.note),
        "category": _words(hazard.category),
        "accident": str(hazard.accident),
        "sources": list(map(str, hazard.sources)),
        "sections": WHERE_SOURCES_OCCUR if follows_sources else ids,
        **_likelihood(situations, hazard, chosen),
        "controls": controls,
        "actions": [{"title": _words(task)} for task in hazard.investigate],
        "fields": {HAZARD_FIELD: hazard.id},
    }
    return {key: value for key, value in risk.items() if value}


def _likelihood(situations: Situations, hazard: Hazard, parts: Sequence[Section]) -> Data:
    """The hazard's own formula, unless some section refuses it. Where it lacks a fact, the row says which."""
    if (value := hazard.likelihood) is None or (hazard.per and not parts):
        return {}
    for part in (*parts,) or (None,):
        scope = situations.scope(part)
        try:
            scope.aside(lambda: scope.value(value))  # noqa: B023
        except Unknown:
            continue
        except KnowledgeError:
            return {}
    written = {"value": value.text, "basis": _words(value.basis)} if value.basis else value.text
    key = "probability" if hazard.probability else "frequency"
    return {key: written, "per": hazard.per and str(hazard.per)}


def _control(situations: Situations, hazard: Hazard, name: str) -> Data:
    usual: UsualControl = next(one for key, one in hazard.controls.items() if key == name)
    control: Data = {"title": _words(usual.title or Title(name)), "note": _words(usual.note), "kind": usual.kind}
    if hazard.has_links(usual, situations.graph):
        guard = hazard.guard_of(usual)
        ends = {"from": list(map(str, guard.causes)), "to": list(map(str, guard.effects))}
        control["barrier"] = {key: ids for key, ids in ends.items() if ids}
    return {key: value for key, value in control.items() if value}


def _words(title: Title | None) -> str | dict[str, str] | None:
    return title_data(title) if title else None
