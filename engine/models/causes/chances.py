"""The exact chances of nodes, given what has been observed, from the fault trees' decision diagram."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import partial

import numpy as np

from ...evaluation.conditioning import conditional
from ...evaluation.contract.logic import Conditions, Logic, too_large
from ...evaluation.dependence import Dependence, Term
from ...evaluation.graph import Graph
from ...evaluation.scope import Scope
from ...evaluation.unknowns import Unknown
from ...knowledge.messages import say
from ...knowledge.problems import KnowledgeError, Place, Problems
from ...methods.trees.circuit import Operator
from ...values.arrays import Array, as_array
from ...values.frozen import frozen
from .network import Edge
from .schema import observation_of
from .standing import ANY, NO, Gap, barrier_standing, before_evidence, standing
from .wiring import Factor, Role, wiring_of

_OTHER = as_array(0.71)


@frozen
class _Reader:
    """Reads one of a node's variables for whoever asks, such as a gate."""

    id: str
    factor: Factor
    key: str

    def __call__(self, scope: Scope) -> Array:
        if self.factor.role is Role.BARRIER:
            return barrier_standing(scope, self.id, self.factor).values.get(self.key, NO)
        return standing(scope, self.id).values.get(self.key, NO)


def express(logic: Logic, id: str) -> int:
    """The node's literal. Its causes join `logic.literals` too, though not as entries that are asked."""
    wiring, circuit, literals = wiring_of(logic.graph), logic.circuit, logic.literals

    def literal_of(node: str, factor: Factor) -> int:
        rows = []
        for state in range(2 ** len(factor.given)):
            key = factor.key_for(state)
            when = [literals[source] ^ (~state >> position & 1) for position, source in enumerate(factor.given)]
            rows.append(circuit.all_of([*when, logic.variable(key, factor.title, _Reader(node, factor, key))]))
        if factor.operand:
            join = circuit.any_of if factor.role is Role.BARRIER else circuit.all_of
            return join([*rows, literals[factor.operand]])
        return circuit.any_of(rows)

    for node in wiring.ancestry([id], logic.graph):
        if node not in literals:
            literals[node] = circuit.any_of(
                circuit.all_of(
                    [
                        *(literals[cause] for cause in way.present),
                        *(literals[member] ^ 1 for member in way.absent),
                        *map(partial(literal_of, node), way.factors),
                    ]
                )
                for way in wiring.ways(node, logic.graph)
            )
    return literals[id]


def evidence_in(scope: Scope) -> Conditions:
    observed = wiring_of(scope.graph).network.observed
    return tuple(
        sorted((observed[name], bool(scope.settings_of(name)[0])) for name in scope.settings if name in observed)
    )


class Question:
    """A circuit over some nodes, and the numbers that a scope gives its variables."""

    def __init__(self, graph: Graph, ids: Sequence[str]) -> None:
        self.ids, self.logic = ids, Logic(graph, ids)
        self._below: dict[int, list[int]] = {}

    @staticmethod
    def about(graph: Graph, ids: Iterable[str]) -> "Question":
        named = tuple(dict.fromkeys(ids))
        stamps = tuple(graph.stamps[id] for id in named)
        return graph.structure(graph.entries[named[0]], lambda graph: Question(graph, named), stamps)

    def variables_under(self, literal: int) -> list[int]:
        if literal not in self._below:
            nodes = map(self.logic.circuit.nodes.__getitem__, self.logic.circuit.below([literal]))
            self._below[literal] = [node.number for node in nodes if node.operator is Operator.EVENT]
        return self._below[literal]

    def read(self, scope: Scope) -> tuple[list[Array], dict[int, Gap]]:
        """Each variable's chance, and why some have only a stand-in. One that cannot matter is not worked out."""
        logic, scope = self.logic, before_evidence(scope)
        values, gaps = [NO] * len(logic.variables), dict[int, Gap]()
        pending, seen = list(self.ids), set(self.ids)
        for id in pending:
            # The causes are in the derivation already, under what they lead to.
            found = standing(scope, id) if id in self.ids else scope.aside(partial(standing, scope, id))[0]
            for key, value in found.values.items():
                values[logic.numbers[key]] = value
            gaps.update((logic.numbers[key], gap) for key, gap in found.gaps.items())
            more = list(found.nodes)
            for factor in found.operands:
                for number in self.variables_under(logic.literals[str(factor.operand)]):
                    if isinstance(read := logic.variables[number].read, _Reader):
                        more.append(read.id)
                        continue
                    try:
                        values[number] = read(scope)
                    except Unknown as unknown:
                        values[number], gaps[number] = ANY, unknown
            pending += [other for other in dict.fromkeys(more) if other not in seen]
            seen.update(more)
        return values, gaps

    def chances(self, values: Sequence[Array], conjunctions: Sequence[Conditions], place: Place) -> list[Array]:
        roots = [self.logic.conjunction(one) for one in conjunctions]
        if (diagram := self.logic.diagram(roots)) is None:
            raise too_large(place, f"the chance of {self.ids[0]}")
        return diagram.probabilities(values)


def chances_of(
    scope: Scope, asked: Sequence[Conditions], supposed: Conditions = (), without: Iterable[str] = ()
) -> list[Array]:
    """The chance that each list of conditions holds, given the evidence. The links `without` carry nothing."""
    graph, evidence = scope.graph, evidence_in(scope)
    given = (*evidence, *supposed)
    question = Question.about(graph, (id for conditions in (*asked, given) for id, _ in conditions))
    cut = [question.logic.numbers[key] for key in without]
    places = (scope.place_of_setting(observation_of(id)) for id, _ in evidence)
    place = next(places, None) or graph.entries[question.ids[0]].place
    missing: dict[int, Gap] = {}

    def joint(scope: Scope, changed: int | None) -> list[Array]:
        values, gaps = question.read(scope)
        missing.update(gaps)
        if changed is not None:
            values[changed] = _OTHER
        for number in cut:
            values[number] = NO
        return question.chances(values, [given, *((*one, *given) for one in asked)], place)

    def answer(changed: int | None = None) -> list[Array]:
        told = " and ".join(id if holds else f"not {id}" for id, holds in given)
        return conditional(scope, partial(joint, changed=changed), place, told)

    def matters(number: int) -> bool:
        others, _ = scope.aside(partial(answer, number))
        return not all(np.allclose(*pair, rtol=1e-11, atol=0) for pair in zip(found, others, strict=True))

    found = answer()
    raise_for([gap for number, gap in list(missing.items()) if matters(number)], question.ids[0])
    for id, holds in evidence:
        seen = say("observed: {id} has happened", id=id) if holds else say("observed: {id} has not happened", id=id)
        scope.note(seen, place=scope.place_of_setting(observation_of(id)))
    return found


def chance_of(scope: Scope, id: str, *, is_presence: bool) -> Array:
    """Presence takes no account of links that have no number, which say only what may lead to what."""
    found = standing(scope, id)
    bare = [key for key, gap in found.gaps.items() if isinstance(gap, Edge)] if is_presence else []
    evidence = evidence_in(scope)
    is_settled = found.is_settled and (is_presence or not found.gaps)
    if is_settled and not (evidence and scope.aside(partial(standing, scope, id))[1].draws):
        if evidence:
            scope.aside(partial(require_possible, scope))
        return as_array(found.surely)
    if not evidence:
        raise_for([gap for key, gap in found.gaps.items() if key not in bare], id)
    if id in wiring_of(scope.graph).chancy:
        _warn_of_hidden_sharing(scope, id)
    return chances_of(scope, [[(id, True)]], without=bare)[0]


def facts_weighed(scope: Scope) -> Collection[str]:
    """The uncertain inputs on which the chance of the evidence rests."""
    question = Question.about(scope.graph, (id for id, _ in evidence_in(scope)))
    return scope.aside(partial(question.read, scope))[1].draws or ()


def require_possible(scope: Scope) -> None:
    """Refuse evidence that cannot happen."""
    scope.of(evidence_in(scope)[0][0]).once(_weigh_evidence)


def _weigh_evidence(scope: Scope) -> None:
    chances_of(scope, [evidence_in(scope)[:1]])


def raise_for(gaps: Sequence[Gap], id: str) -> None:
    if unknowns := [gap for gap in gaps if isinstance(gap, Unknown)]:
        raise Unknown((fact for one in unknowns for fact in one.needs), unknowns[0].place)
    problems = Problems()
    for edge in (gap for gap in gaps if isinstance(gap, Edge)):
        problems.error(
            edge.place,
            f"the chance of {id} is asked through the link {edge}, which has no number. "
            f"Give {edge.cause} the key leads_to: {{{edge.effect}: CHANCE}}.",
        )
    if gaps:
        raise KnowledgeError(problems)


def states_of(scope: Scope, sources: Sequence[str]) -> Mapping[tuple[bool, ...], Array]:
    """The chance of each combination in which these sources may be present."""
    states = [tuple(bool(state >> at & 1) for at in range(len(sources))) for state in range(2 ** len(sources))]
    bare = [key for id in sources for key, gap in standing(scope, id).gaps.items() if isinstance(gap, Edge)]
    found = chances_of(scope, [tuple(zip(sources, state, strict=True)) for state in states], without=bare)
    return {state: chance for state, chance in zip(states, found, strict=True) if chance.any()}


def _warn_of_hidden_sharing(scope: Scope, id: str) -> None:
    """A chance that is worked out from an occurrence is a mere number, so that occurrence would count twice."""
    graph, wiring = scope.graph, wiring_of(scope.graph)

    def named(graph: Graph) -> tuple[list[str], list[Factor]]:
        nodes = wiring.ancestry([id], graph)
        factors = (factor for node in nodes for way in wiring.ways(node, graph) for factor in way.factors)
        chances = {one.value: one for one in factors if one.value and one.value.formula.names}
        return nodes, [one for one in chances.values() if one.role is not Role.RULE]

    nodes, factors = graph.structure(graph.entries[id], named)
    if all(factor.operand for factor in factors):
        return
    dependence = Dependence(scope)
    terms = [Term(id, graph.entries[id].place, 0, dependence.bits(nodes))]
    for factor in factors:
        assert factor.value is not None
        term = dependence.term(factor.value)
        terms.append(term._replace(hidden=0, exact=term.hidden) if factor.operand else term)
    dependence.warn_of(terms, say("Write it as a link, or let the output stand alone as the chance."))
