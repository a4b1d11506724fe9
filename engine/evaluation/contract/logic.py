"""One Boolean circuit, in which any model can express what happens in it. It is compiled once and evaluated on arrays.

Its variables are independent. Whatever two models share, they share as the same variable, and so it counts once.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple, TypeAlias, TypeVar, cast

from ... import limits
from ...knowledge.messages import Message, Title
from ...knowledge.problems import KnowledgeError, Place, refusal
from ...methods.trees.circuit import Circuit
from ...methods.trees.compiling import compile_circuit
from ...methods.trees.diagram import Diagram
from ...methods.trees.managers import attempt
from ...methods.trees.quantification import Quantification
from ...methods.trees.waiting import patiently
from ...values.arrays import Array, as_array
from ..conditioning import conditional
from ..dependence import Composite, Ground
from ..graph import Graph
from ..scope import Scope
from .occurrences import Occurring
from .sharing import Sharing

T = TypeVar("T")
Conditions: TypeAlias = Sequence[tuple[str, bool]]
"""Ids, each with whether it holds."""
_SMALL = 30
"""No diagram of so few variables takes long."""


class Variable(NamedTuple):
    key: Hashable
    title: Title | Message
    read: Callable[[Scope], Array]
    """Its chance, from the scope of whoever asks."""
    is_frequency: bool


class Logical(Occurring, Composite):
    """A model that happens, or whose parts do, in a way that the circuit can express."""

    def own_output(self, graph: Graph) -> str:
        """The output that says how often it happens as a whole."""
        return "frequency" if self.kind_of("frequency", graph) else "probability"

    def number(self, scope: Scope) -> Array:
        return scope.get(f"{self.id}.{self.own_output(scope.graph)}")

    def output_of(self, part: str, graph: Graph) -> str:
        return self.parts(graph)[part] if part else self.own_output(graph)

    def parts(self, graph: Graph) -> Mapping[str, str]:
        """What an event can be, each with the output that is its chance. The part "" is the model as a whole."""
        return {} if self.kind_of("frequency", graph) else {"": "probability"}

    def operands(self, graph: Graph) -> Sequence[str]:
        """What must be expressed before it: ids, or `id.part`."""
        return ()

    def express(self, logic: "Logic", part: str) -> int:
        """The literal that holds when the part happens."""
        raise NotImplementedError

    def evidence(self, scope: Scope) -> Conditions:
        """What has been seen to hold, or not to, where its own scope applies. Chances are conditional on it."""
        return ()

    def rests_on(self, output: str, graph: Graph) -> Ground:
        operands = map(partial(_named, graph), self.operands(graph))
        references = [f"{entry.id}.{entry.output_of(part, graph)}" for entry, part in operands]
        return Ground([self.id], self.values, references)

    def explain(self, scope: Scope) -> None:
        """Add to the asker's trace how it follows from its operands."""

    def is_plain(self, graph: Graph) -> bool:
        """Whether it adds no variable to the circuit but one whose chance is its own output."""
        return False


class Logic:
    """All that lies under some entries. Those in `fixed` are taken as constants."""

    def __init__(self, graph: Graph, ids: Iterable[str], fixed: Mapping[str, bool] | None = None) -> None:
        ids = list(ids)
        self._name = ids[0] if ids else ""
        self.circuit = Circuit()
        self.variables: list[Variable] = []
        self.numbers: dict[Hashable, int] = {}
        """Of each variable, by its key."""
        self.entries: dict[str, Logical] = {}
        """Each after its operands."""
        self.parts: dict[str, list[str]] = {}
        """For each entry, all of its parts that are asked for."""
        self.literals: dict[str, int] = {}
        self._built: dict[Hashable, Any] = {}
        self.graph = graph
        """Only for `express`: the circuit may outlast it."""
        for name, entry, part in self._walk(graph, ids):
            self.literals[name] = int(fixed[name]) if fixed and name in fixed else entry.express(self, part)
        del self.graph
        self.initiators = [number for number, variable in enumerate(self.variables) if variable.is_frequency]
        self.sharing = Sharing(self.entries)
        self._observers = [one for one in self.entries.values() if type(one).evidence is not Logical.evidence]

    def variable(
        self, key: Hashable, title: Title | Message, read: Callable[[Scope], Array], *, is_frequency: bool = False
    ) -> int:
        """Its literal. One key is one variable, whoever asks. `read` must hold no scope."""
        if key not in self.numbers:
            self.numbers[key] = len(self.variables)
            self.variables.append(Variable(key, title, read, is_frequency))
        return self.circuit.event(self.numbers[key])

    def literal(self, id: str, holds: bool) -> int:
        return self.literals[id] ^ (not holds)

    def conjunction(self, conditions: Conditions) -> int:
        return self.circuit.all_of(self.literal(*one) for one in conditions)

    def evidence(self, scope: Scope) -> tuple[tuple[str, bool], ...]:
        return tuple(sorted({seen for entry in self._observers for seen in entry.evidence(scope.of(entry.id))}))

    def built(self, key: Hashable, work: Callable[[], T]) -> T | None:
        """Done once. None, also once, if it outgrows its limit."""
        if key not in self._built:
            announcement = (
                f"Working out the decision diagram of {self._name}, which has {len(self.variables):,} events. "
                "This can take a minute. Ctrl+C stops it."
            )
            is_small = len(self.variables) <= _SMALL
            self._built[key] = attempt(work) if is_small else patiently(partial(attempt, work), announcement)
        return cast("T | None", self._built[key])

    def diagram(self, roots: Sequence[int], limit: int | None = None) -> Diagram | None:
        most = limit or limits.BDD_NODES
        return self.built((tuple(roots), most), lambda: compile_circuit(self.circuit, roots, most))

    def values(self, scope: Scope, known: Mapping[Any, Array] | None = None) -> list[Array]:
        """Each variable's probability or frequency. `known` has those that have been read, by key."""
        return [known[one.key] if known and one.key in known else one.read(scope) for one in self.variables]

    def quantify(self, scope: Scope, known: Mapping[Any, Array] | None = None) -> Quantification:
        return Quantification(self.values(scope, known), self.initiators)

    def _walk(self, graph: Graph, ids: Iterable[str]) -> list[tuple[str, Logical, str]]:
        order: dict[str, tuple[str, Logical, str]] = {}
        pending = [(id, False) for id in ids][::-1]
        while pending:
            name, is_ready = pending.pop()
            if name in order:
                continue
            entry, part = _named(graph, name)
            if not is_ready and (operands := entry.operands(graph)):
                pending += [(name, True), *((one, False) for one in reversed(operands))]
                continue
            order[name], self.entries[entry.id] = (name, entry, part), entry
            self.parts.setdefault(entry.id, []).append(part)
        return list(order.values())


def _named(graph: Graph, name: str) -> tuple[Logical, str]:
    id, _, part = (name, "", "") if name in graph.entries else name.partition(".")
    return graph.entry(id, Logical), part


def too_large(place: Place, what: str) -> KnowledgeError:
    return refusal(
        place,
        f"{what} needs a decision diagram of more than {limits.BDD_NODES:,} nodes, which is the limit. "
        "Split it into parts that share no events or causes, or leave out branches that cannot matter.",
    )


def worded(evidence: Conditions) -> str:
    return " and ".join(id if holds else f"not {id}" for id, holds in evidence)


def joint_probabilities(scope: Scope, conjunctions: Sequence[Conditions]) -> list[Array]:
    """For each list of conditions, the exact probability that all are so, given the evidence in the scope."""
    graph, asked = scope.graph, tuple(map(tuple, conjunctions))
    ids = list(dict.fromkeys(id for conjunction in asked for id, _ in conjunction))
    if not ids:
        return [as_array(1) for _ in asked]
    for entry in (graph.entries[id] for id in ids):
        if entry.kind_of("frequency", graph):
            raise refusal(
                entry.place,
                f'{entry.noun} {entry.id} has a frequency, so a branch cannot ask "when" it holds. '
                f'Start the event tree with it: "frequency: {entry.id}.frequency".',
            )
    first = graph.entries[ids[0]]

    def under(evidence: tuple[tuple[str, bool], ...]) -> tuple[Logic, list[int]]:
        every = [*ids, *(id for id, _ in evidence)]

        def build(graph: Graph) -> tuple[Logic, list[int]]:
            logic = Logic(graph, every)
            return logic, [logic.conjunction((*one, *evidence)) for one in ([(), *asked] if evidence else asked)]

        return graph.structure(first, build, tuple(graph.stamps[id] for id in every), asked, evidence)

    logic, roots = under(())
    if evidence := logic.evidence(scope):
        logic, roots = under(evidence)
    if (diagram := logic.diagram(roots)) is None:
        raise too_large(first.place, f"{first.noun} {first.id}, with the others that are asked with it,")
    logic.sharing.warn(scope, ([id for id, _ in conjunction] for conjunction in asked))
    for logical in logic.entries.values():
        logical.explain(scope)

    def joint(scope: Scope) -> list[Array]:
        return diagram.probabilities(logic.values(scope))

    return conditional(scope, joint, first.place, worded(evidence)) if evidence else joint(scope)
