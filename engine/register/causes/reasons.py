"""Why a source is present or a hazard raised, and why not."""

from collections.abc import Sequence

from ...evaluation.graph import Graph
from ...evaluation.scope import Scope
from ...evaluation.trace import Trace, walk
from ...evaluation.unknowns import Unknown
from ...knowledge.entries import Entry
from ...knowledge.messages import Message, say
from ...knowledge.problems import Place, Problems
from ...models.causes.chances import evidence_in
from ...models.causes.schema import Node, observation_of
from ...models.causes.wiring import PRESENCE, wiring_of
from ...models.parameters import Parameter
from ...values.frozen import frozen
from ...values.kinds import Kind
from ..situations import Situations
from ..survey.presence import chance_present, survey_of

_FACTS = 8


@frozen
class Reason:
    """One link in the chain that raises something."""

    entry: Entry
    why: Message
    facts: Sequence[Message]
    place: Place | None


def chain_to(scope: Scope, id: str) -> list[Reason]:
    """The rules that hold, the chances and the listings behind a node, each after those that it follows from."""
    graph, found = scope.graph, {}
    root = scope.aside(lambda: scope.trace(f"{id}.present"))[0]
    for step in walk(root.children[:1]):  # the others are the evidence's
        node = graph.entries.get(step.entry or "")
        is_open = step.value is None or bool(step.draws) or bool(step.value.any())
        if not isinstance(node, Node) or node.id in found or not is_open:
            continue
        if step.override and scope.settings_of(node.id) == [1]:
            found[node.id] = Reason(node, say("present, {how}", how=step.override), (), step.place)
        elif step.formula is not None and step.value is not None:
            facts = [_fact(one, graph) for one in step.children if one.value is not None and one.output is not None]
            if step.label == f"{node.id}.when":
                found[node.id] = Reason(node, say("its rule is {rule}", rule=step.formula), facts[:_FACTS], step.place)
            elif step.label == f"{node.id}.probability":
                why = say("it arises by itself with a chance of {chance}", chance=float(step.value))
                found[node.id] = Reason(node, why, facts[:_FACTS], step.place)
    for other, holds in evidence_in(scope) if id in wiring_of(graph).chancy else ():
        why = say("it has been observed") if holds else say("it was looked for, and not seen")
        found[other] = Reason(graph.entries[other], why, (), scope.place_of_setting(observation_of(other)))
    return [*(one for other, one in reversed(found.items()) if other != id), *([found[id]] if id in found else [])]


def _fact(step: Trace, graph: Graph) -> Message:
    assert step.value is not None
    entry, number = graph.entries[str(step.entry)], float(step.value)
    if isinstance(entry, Parameter) and entry.vocabulary:
        return say("{name} = {value}", name=step.label, value=entry.word_at(number))
    if step.draws:
        return say("{name} = {value} on average", name=step.label, value=number)
    if step.unit:
        return say("{name} = {value} {unit}", name=step.label, value=number, unit=step.unit)
    return say("{name} = {value}", name=step.label, value=number)


def explain_presence(situations: Situations, subject: str, section: str | None, residual: bool) -> list[Trace]:
    """A derivation for each section, or for the one named. None at all if the subject is no source or hazard."""
    id, _, output = subject.strip().partition(".")
    node = situations.graph.entries.get(id)
    if not isinstance(node, Node) or output not in PRESENCE or (output and node.block == "accidents"):
        return []
    if output and section is None:  # a reference is for the project as a whole, as in `eval`
        keys: list[str | None] = [None]
    else:
        places = [one for one in survey_of(situations).places if one and section in (None, one.id)]
        keys = [place.key for place in places] or [section]
    return [_explained(situations.named(key, residual), node, key) for key in keys]


def _explained(scope: Scope, node: Node, key: str | None) -> Trace:
    reference = f"{node.id}.{'probability' if node.block == 'accidents' else 'present'}"

    def work() -> Message:
        try:
            step = scope.trace(reference)
            chance = chance_present(scope, node.id, Problems())
        except Unknown as unknown:
            return say("{id} cannot be told; find out {facts}", id=node.id, facts=unknown.needs)
        if step.draws:
            scope.note(say("its mean over the uncertain inputs"), chance, Kind.PROBABILITY)
        if 0 < chance < 1:
            return say("{id} has a chance of {chance}", id=node.id, chance=chance)
        return say("{id} is present", id=node.id) if chance else say("{id} is absent", id=node.id)

    verdict, trace = scope.aside(work)
    trace.label = say("In {section}: {verdict}", section=key, verdict=verdict) if key else verdict
    output = trace.children[0]
    if output.children and (own := output.children[0]).entry == node.id:  # the verdict is said once
        trace.override, trace.place = own.override, own.place
        trace.children[:1] = [*own.children, *(one for one in output.children[1:] if one.place)]
    return trace
