"""Each node as an "or" of ways in which it arises, each an "and" of other nodes and of chances.

A chance whose formula asks whether a source is present, where that is itself a matter of chance, becomes a table: it
has a value for each state of those sources. So a rule or a case study never counts a shared cause twice.
"""

from collections.abc import Iterable, Iterator, Sequence
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

from ...evaluation.contract.logic import Logical
from ...evaluation.graph import Graph, Vertex
from ...knowledge.base import Knowledge
from ...knowledge.messages import Message, Title, say
from ...knowledge.problems import KnowledgeError, refusal
from ...knowledge.reading import Value
from ...methods.digraphs import circle_through, knots, turned
from .network import Edge, network_of
from .schema import Cause, Node, Sensing

TABLE_SOURCES = 10
"""How many sources that are a matter of chance one value may ask about."""
PRESENCE = ("", "present")
_LABELS = (("sources",), ("accidents",), ("controls",), ("sections",))
"""The links by which a model files something under an entry, and does not read it."""


class Role(Enum):
    LISTED = auto()
    RULE = auto()
    OWN = auto()
    LINK = auto()
    BARRIER = auto()


class Factor(NamedTuple):
    role: Role
    key: str
    """The name of its variable in the circuit."""
    title: Title | Message
    value: Value | None = None
    given: tuple[str, ...] = ()
    """The sources over whose states it is a table."""
    operand: str | None = None
    """The model, or part of one, whose very occurrence it is."""
    edge: Edge | None = None

    def key_for(self, state: int) -> str:
        """Bit n of a state says whether the n-th of `given` is present."""
        return f"{self.key} #{state}" if self.given else self.key


class Way(NamedTuple):
    present: tuple[str, ...] = ()
    absent: tuple[str, ...] = ()
    factors: tuple[Factor, ...] = ()


class Wiring:
    def __init__(self, knowledge: Knowledge) -> None:
        self.network, self._knowledge = network_of(knowledge), knowledge
        self._entries = knowledge.of(Vertex)
        self._ways: dict[str, Sequence[Way]] = {}

    @cached_property
    def chancy(self) -> set[str]:
        """The nodes that may be in doubt even when every fact is known, or that evidence may settle."""
        network = self.network
        found = network.with_groups((*filter(network.has_own_chance, network.nodes), *network.observed.values()))
        followers: dict[str, list[str]] = {}
        for id, node in network.nodes.items() if found else ():
            for source in (*(self._sources_behind(node.rule) if node.rule else ()), *(node.raised_by or ())):
                followers.setdefault(source, []).append(id)
        pending = list(found)
        while pending:
            fresh = network.with_groups(followers.get(pending.pop(), ())) - found
            found |= fresh
            pending += fresh
        return found

    def loop_through(self, id: str) -> KnowledgeError | None:
        """The error for a node that is among its own causes."""
        if (loop := self._loops.get(id)) is None:
            return None
        first = self.network.nodes[loop[0]]
        return refusal(
            first.place,
            f"{first.noun} {first.id} leads back to itself: {' -> '.join(loop)}. Remove one of these links.",
        )

    def ways(self, id: str, graph: Graph) -> Sequence[Way]:
        if id not in self._ways:
            if loop := self.loop_through(id):
                raise loop
            self._ways[id] = list(self._find_ways(self.network.nodes[id], graph))
        return self._ways[id]

    def values_into(self, id: str) -> Iterator[Value]:
        """Its own chance, its links', and their barriers'."""
        node = self.network.nodes[id]
        if isinstance(node, Cause) and node.probability:
            yield node.probability
        for edge in self.network.into[id]:
            fails = (one.barrier.fails for one in self.network.barriers.get(edge, ()) if one.barrier)
            yield from filter(None, (edge.chance, *fails))

    def ancestry(self, ids: Iterable[str], graph: Graph) -> list[str]:
        """These nodes and those that their ways name, each after those that it names."""
        order: dict[str, None] = {}
        pending = [(id, False) for id in ids][::-1]
        while pending:
            id, is_ready = pending.pop()
            if is_ready:
                order[id] = None
            elif id not in order:
                named = [other for way in self.ways(id, graph) for other in _nodes_in(way) if other not in order]
                pending += [(id, True), *((other, False) for other in reversed(named))]
        return list(order)

    def _find_ways(self, node: Node, graph: Graph) -> Iterator[Way]:
        id, network = node.id, self.network
        rule = self._factor(Role.RULE, f"{id} by its rule", node.label, node.rule, graph) if node.rule else None
        if node.raised_by:
            yield from (Way((str(source),), (), (rule,) if rule else ()) for source in node.raised_by)
            return
        chance = node.probability if isinstance(node, Cause) else None
        own = self._factor(Role.OWN, id, node.label, chance, graph) if chance else None
        # The first way stands for being listed too, if its factor is a plain number.
        factors = sorted(filter(None, (own, rule)), key=lambda factor: bool(factor.given or factor.operand))
        if node.block == "sources" and (not factors or factors[0].given or factors[0].operand):
            factors.insert(0, Factor(Role.LISTED, f"{id} as listed", node.label))
        yield from (Way(factors=(factor,)) for factor in factors)
        yield from (Way((member,)) for member in network.members[id])
        for edge in network.into[id]:
            title = say("{cause} leads to {effect}", cause=network.nodes[edge.cause].label, effect=node.label)
            factors = [self._factor(Role.LINK, str(edge), title, edge.chance, graph)._replace(edge=edge)]
            for control in network.barriers.get(edge, ()):
                title = say("{control} fails", control=control.label)
                assert control.barrier is not None
                factors.append(self._factor(Role.BARRIER, control.switch, title, control.barrier.fails, graph))
            # A group's own link counts only where no member is there to bring its own.
            yield Way((edge.cause,), tuple(network.members[edge.cause]), tuple(factors))

    def _factor(self, role: Role, key: str, title: Title | Message, value: Value | None, graph: Graph) -> Factor:
        if value is None or not value.formula.names:
            return Factor(role, key, title, value)
        if role is not Role.RULE and (operand := self._operand(value, graph)):
            return Factor(role, key, title, value, operand=operand)
        given = self.chancy_behind(value)
        if len(given) > TABLE_SOURCES:
            raise refusal(
                value.place,
                f"{value.name} asks about {len(given)} sources that are a matter of chance, and the limit is "
                f'{TABLE_SOURCES}. Put some under one "parent", and ask about that.',
            )
        return Factor(role, key, title, value, given)

    def _operand(self, value: Value, graph: Graph) -> str | None:
        id, _, output = value.formula.names[0].partition(".")
        if value.formula.is_reference and isinstance(model := self._entries.get(id), Logical) and graph.is_sound(id):
            for part, chance in model.parts(graph).items():
                if chance == output:
                    return f"{id}.{part}".removesuffix(".")
        return None

    def chancy_behind(self, value: Value) -> tuple[str, ...]:
        """The sources whose presence it reads, and that may be a matter of chance."""
        return tuple(id for id in self._sources_behind(value) if id in self.chancy) if self.chancy else ()

    def _sources_behind(self, value: Value) -> list[str]:
        """Those whose presence it reads, itself or through parameters and models."""
        found: dict[str, None] = {}
        for entry, output in self._read_by(value):
            if entry.block == "sources" and output in PRESENCE:
                found[entry.id] = None
            elif isinstance(entry, Sensing) and output is not None:
                found.update(dict.fromkeys(entry.sources_read(output, self._knowledge)))
        return list(found)

    def _read_by(self, value: Value) -> Iterator[tuple[Vertex, str | None]]:
        """The entries that a value reads, as far as the first nodes. The output is None for one that is linked to."""
        pending: list[tuple[str, str | None]] = [name.partition(".")[::2] for name in value.formula.names]
        seen = set(pending)
        for id, output in pending:
            if (entry := self._entries.get(id)) is None:
                continue
            yield entry, output
            if not isinstance(entry, Node):
                local = entry.local_names()
                names = (name for one in entry.values for name in one.formula.names if name not in local)
                links = [link for link in entry.written.origin.links if link.blocks not in _LABELS]
                named = (*(name.partition(".")[::2] for name in names), *((str(link), None) for link in links))
                fresh = [one for one in dict.fromkeys(named) if one not in seen]
                seen.update(fresh)
                pending += fresh

    @cached_property
    def _loops(self) -> dict[str, tuple[str, ...]]:
        network = self.network
        causes_of = {}
        for id, node in network.nodes.items():
            causes = [*network.members[id], *(edge.cause for edge in network.into[id])]
            for value in (*self.values_into(id), *([node.rule] if node.rule else ())):
                read = self._read_by(value)
                causes += [one.id for one, _ in read if isinstance(one, Cause)]
                causes += self._sources_behind(value)
            causes_of[id] = dict.fromkeys(causes)
        flow, loops = turned(causes_of), dict[str, tuple[str, ...]]()
        for knot in knots(flow):
            first = min(knot, key=lambda id: (network.nodes[id].place, id))
            if loop := circle_through({id: flow[id] for id in knot}, first):
                loops.update(dict.fromkeys(knot, tuple(loop)))
        return loops


def wiring_of(graph: Graph) -> Wiring:
    return graph.knowledge.derived(Wiring)


def _nodes_in(way: Way) -> tuple[str, ...]:
    return (*way.present, *way.absent, *(source for factor in way.factors for source in factor.given))
