"""Every entry and every link between entries, in one graph, checked."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from typing import Any, ClassVar, TypeVar, cast

from ..knowledge.base import Knowledge
from ..knowledge.entries import Entry
from ..knowledge.located import leaves
from ..knowledge.messages import Title
from ..knowledge.problems import Place, Problems, refusal, refusal_already_made
from ..knowledge.reading import Link, Value
from ..methods.digraphs import among, circle_through, generations, knots, reached
from ..values.kinds import Kind
from ..values.nearest import suggestion
from .closures import close_over
from .vocabularies import spell_out_words, spelling_of

T = TypeVar("T")
M = TypeVar("M", bound=Entry)

LEADS_TO = "leads_to"
"""A relation that is no dependency: a cause's results do not depend on its effect."""
MENTIONS = "mentions"
"""Another, which may also run in circles, as between two controls that exclude each other."""
RESTS_ON = "rests_on"
"""A dependency that may run in circles, since the outputs at its two ends differ: a source's chance may come from a
case study that asks whether the source is present."""
INFORMED_BY = "informed_by"
"""Like it, but no part of what the entry is made of: an observation elsewhere that may change its chance."""
GIVEN = "given."
UNCERTAIN = 1
"""The bit of a mask that stands for the draws of a sampled run."""
SETTABLE = ("parameters", "sources")


class Vertex(Entry):
    """An entry as the graph sees it: what it names, and what may be named of it."""

    reads: ClassVar[tuple[str, ...]] = ()
    """Parameters that every such entry depends on, such as exposure_years."""

    def links(self, knowledge: Knowledge) -> Iterable[Link]:
        """The entries that it names. Add any other entry whose content its results depend on."""
        return [*self.written.origin.links, *(Link.to(name, self.place, "parameters") for name in self.reads)]

    def values_read(self, knowledge: Knowledge) -> tuple[Sequence[Value], Sequence[Value]]:
        """Those whose references are plain dependencies, and those that it rests on, wherever they are written."""
        return self.values, ()

    def is_only_named_by(self, link: Link, knowledge: Knowledge) -> bool:
        """Whether an entry with this link to it reads none of its results."""
        return False

    def switches(self, knowledge: Knowledge) -> Iterable[str]:
        """The names that a scope may set for it."""
        return (self.id,) if self.block in SETTABLE else ()

    def check(self, graph: "Graph", problems: Problems) -> None:
        """Find faults that need other entries but no evaluation. All that it depends on has passed already."""

    def outputs(self, graph: "Graph") -> Mapping[str, Kind]:
        """Each output that a reference may name, such as "posterior.karst"."""
        return {}

    def kind_of(self, output: str, graph: "Graph") -> Kind | None:
        """None if there is no such output. Override it where listing all the outputs is dear."""
        return graph.outputs(self.id).get(output)

    def unit_of(self, output: str) -> Title | None:
        return None


class Graph:
    """An edge runs from an entry to one that it names, and its key is the relation.

    For each sound entry, `masks` has a bit for every settable entry upstream of it, and `stamps` has a hash of all
    that is written in it and upstream of it. Together they say when a result can be used again. `earlier`, the graph
    before an edit, lends what has been built from the entries that the edit does not reach.
    """

    def __init__(self, knowledge: Knowledge, problems: Problems, earlier: "Graph | None" = None) -> None:
        self.knowledge = knowledge
        self.entries = knowledge.of(Vertex)
        self._named: dict[str, dict[str, dict[str, Place]]] = {id: {} for id in self.entries}
        self._users: dict[str, dict[str, dict[str, Place]]] = {id: {} for id in self.entries}
        """By entry, by the entry at the other end, and by relation."""
        self.needs: dict[str, tuple[str, ...]] = {}
        self.masks: dict[str, int] = {}
        self.stamps: dict[str, int] = {}
        self.bits: dict[str, int] = {}
        self.structures: dict[tuple[Hashable, ...], Any] = dict(earlier.structures) if earlier else {}
        self._lasting: dict[Hashable, tuple[object, Any]] = dict(earlier._lasting) if earlier else {}
        self._own_stamps = {id: entry.stamp for id, entry in self.entries.items()}
        self._outputs: dict[str, Mapping[str, Kind]] = {}
        self._matrix = hash(tuple(leaves(knowledge.matrix.written.fields)))  # any model may read it
        self._before: dict[str, tuple[str, ...]] = {}
        self._informers: dict[str, tuple[str, ...]] = {}
        unsound = spell_out_words(knowledge, self.lasting(spell_out_words, spelling_of(knowledge), dict), problems)
        unsound |= self._connect(problems)
        self._check(self._order(problems), unsound, problems)
        stamps = set(self.stamps.values())
        self.structures = {key: built for key, built in self.structures.items() if key[0] in stamps}
        for link in knowledge.preamble.show:
            with problems.collect():
                self._follow(link)

    def is_sound(self, id: str) -> bool:
        """Whether the entry and all upstream of it are free of errors."""
        return id in self.masks

    def entry(self, id: str, schema: type[M]) -> M:
        entry = self.entries[id]
        assert isinstance(entry, schema)
        return entry

    def outputs(self, id: str) -> Mapping[str, Kind]:
        if id not in self._outputs:
            self._outputs[id] = self.entries[id].outputs(self)
        return self._outputs[id]

    def structure(self, entry: Vertex, build: Callable[["Graph"], T], *key: Hashable) -> T:
        """Something that depends on what is written in and upstream of an entry but on no value: built once."""
        whole = (self.stamps[entry.id], build.__qualname__, *key)
        if whole not in self.structures:
            self.structures[whole] = build(self)
        return cast("T", self.structures[whole])

    def lasting(self, name: Hashable, basis: object, build: Callable[[], T]) -> T:
        """Something that rests on many entries: built again only when `basis`, which must cover them all, differs."""
        if name not in self._lasting or self._lasting[name][0] != basis:
            self._lasting[name] = (basis, build())
        return cast("T", self._lasting[name][1])

    def upstream(self, ids: Iterable[str]) -> set[str]:
        """These entries and all that they depend on."""
        return reached(self.needs, ids)

    def ids_in(self, reference: str) -> tuple[str, ...]:
        """The entries that a reference reads: its own, and for `a.given.b` the other too."""
        id, _, output = reference.partition(".")
        other = output.removeprefix(GIVEN)
        return (id, other) if other != output and other in self.entries else (id,)

    def named(self, id: str, relation: str = "uses") -> list[str]:
        return [other for other, relations in self._named[id].items() if relation in relations]

    def users(self, id: str, relation: str = "uses") -> list[str]:
        """The entries that name this one."""
        return [other for other, relations in self._users[id].items() if relation in relations]

    def edges(self) -> Iterator[tuple[str, str, str]]:
        """Each entry that names another, that other, and the relation."""
        for id, others in self._named.items():
            yield from ((id, other, relation) for other, relations in others.items() for relation in relations)

    def resolve(self, reference: str, place: Place) -> Kind:
        """The kind of what a reference names. Raises if it names nothing."""
        id, _, output = reference.partition(".")
        entry = self._follow(Link.to(id, place))
        if not self.is_sound(id):
            raise refusal_already_made()
        if (kind := entry.kind_of(output, self)) is not None:
            return kind
        choices = [f"{id}.{name}".rstrip(".") for name in self.outputs(id)]
        remedy = suggestion(reference, choices) if output else ""
        if choices and not remedy:
            remedy = f" Name one of its outputs, such as {', '.join(choices[:3])}."
        raise refusal(place, f'"{reference}" is not a number that {entry.noun} {id} gives.{remedy}')

    def mask_of(self, value: Value, besides: str = "") -> int:
        mask = UNCERTAIN if value.formula.distribution_count else 0
        for name in value.formula.names:
            for id in () if name == besides else self.ids_in(name):
                mask |= self.masks.get(id, 0)
        return mask

    def _follow(self, link: Link) -> Vertex:
        entry = self.entries.get(link)
        if entry is not None and (not link.blocks or entry.block in link.blocks):
            return entry
        if link in self.knowledge.broken or (entry is None and not self.knowledge.is_whole):
            raise refusal_already_made()
        among = f" among the {' or '.join(link.blocks).replace('_', ' ')}" if link.blocks else ""
        if entry is not None:
            raise refusal(link.place, f'"{link}" is not{among}: it is the {entry.noun} at {entry.place}.')
        choices = [
            id
            for id, other in self.entries.items()
            if (other.block in link.blocks if link.blocks else not other.any_id)
        ]
        remedy = suggestion(link, choices) or ' Define it, or add its pack to "use".'
        if not link.blocks and link.lower() in ("true", "false", "yes", "no"):
            remedy = " Write 1 for yes and 0 for no."
        raise refusal(link.place, f'"{link}" is not defined{among}.{remedy}')

    def _connect(self, problems: Problems) -> set[str]:
        unsound = set()
        for id, entry in self.entries.items():
            needs: dict[str, None] = {}
            before: dict[str, None] = {}
            read = [
                Link.to(other, place, relation=relation)
                for values, relation in zip(entry.values_read(self.knowledge), ("uses", RESTS_ON), strict=True)
                for name, place in _references(entry, values)
                for other in self.ids_in(name)
            ]
            for link in (*entry.links(self.knowledge), *read):
                found = self.entries.get(link)
                if found is None or (link.blocks and found.block not in link.blocks):
                    unsound.add(id)
                    with problems.collect():
                        self._follow(link)
                    continue
                if link.relation == INFORMED_BY:
                    self._informers[id] = (*self._informers.get(id, ()), found.id)
                    continue
                other = found.id
                relations = self._users[other][id] = self._named[id].setdefault(other, {})
                relations[link.relation] = link.place
                if link.relation not in (LEADS_TO, MENTIONS) and not found.is_only_named_by(link, self.knowledge):
                    needs[other] = None
                    if link.relation != RESTS_ON:
                        before[other] = None
            self.needs[id], self._before[id] = tuple(needs), tuple(before)
        return unsound

    def _order(self, problems: Problems) -> list[str]:
        """The entries that lie on no cycle, each after all that it needs."""
        causes = {id: effects for id in self.entries if (effects := self.named(id, LEADS_TO))}
        self._refuse_cycles(causes, "leads back to itself", problems)
        order = [id for generation in generations(self._before) for id in generation]
        if len(order) < len(self.entries):
            kept = self.entries.keys() - self._refuse_cycles(self._before, "depends on itself", problems)
            order = [id for generation in generations(among(self._before, kept)) for id in generation]
        return order[::-1]

    def _refuse_cycles(self, links: Mapping[str, Sequence[str]], fault: str, problems: Problems) -> set[str]:
        """One error for each knot. Gives the entries that lie in them."""
        found: set[str] = set()
        for knot in knots(links):
            first = min(knot, key=lambda id: (self.entries[id].place, id))
            if cycle := circle_through({id: links.get(id, ()) for id in knot}, first):
                place = next(iter(self._named[first][cycle[1]].values()))
                noun = self.entries[first].noun
                problems.error(place, f"{noun} {first} {fault}: {' -> '.join(cycle)}. Remove one of these links.")
                found.update(knot)
        return found

    def _check(self, order: list[str], unsound: set[str], problems: Problems) -> None:
        reach = {id: (*self.needs[id], *self._informers.get(id, ())) for id in order}
        has_circles = any(len(reach[id]) > len(self._before[id]) for id in order)
        masks, stamps = close_over(reach, self._own, has_circles=has_circles)
        for id in order:
            entry, found = self.entries[id], Problems()
            self._resolve_all(entry, entry.values_read(self.knowledge)[0], found)
            if id not in unsound and all(other in self.masks for other in self._before[id]) and not found.errors:
                self.masks[id], self.stamps[id] = masks[id], stamps[id]
                with found.collect():
                    entry.check(self, found)
                if found.errors:
                    del self.masks[id]
            problems.extend(found)
        for id in order:
            entry, found = self.entries[id], Problems()
            self._resolve_all(entry, entry.values_read(self.knowledge)[1], found)
            if found.errors:
                self.masks.pop(id, None)
            problems.extend(found)
        self._withdraw_what_rests_on_faults()

    def _resolve_all(self, entry: Vertex, values: Sequence[Value], problems: Problems) -> None:
        for reference, place in _references(entry, values):
            if self.is_sound(reference.partition(".")[0]):
                with problems.collect():
                    self.resolve(reference, place)

    def _withdraw_what_rests_on_faults(self) -> None:
        while len(self.masks) < len(self.entries):
            faulty = [id for id in self.masks if not all(other in self.masks for other in self.needs[id])]
            if not faulty:
                return
            for id in faulty:
                del self.masks[id]

    def _own(self, id: str) -> tuple[int, int]:
        entry = self.entries[id]
        values, borrowed = entry.values_read(self.knowledge)
        mask = UNCERTAIN if any(value.formula.distribution_count for value in (*values, *borrowed)) else 0
        switches = tuple(entry.switches(self.knowledge))
        for name in switches:
            mask |= self.bits.setdefault(name, 2 << len(self.bits))
        named = map(self._own_stamps.get, self._named[id])
        texts = ((value.text, value.place, value.basis) for value in borrowed)
        return mask, hash((self._matrix, self._own_stamps[id], switches, *named, *texts))


def _references(entry: Vertex, values: Iterable[Value]) -> Iterator[tuple[str, Place]]:
    local = entry.local_names()
    for value in values:
        for name in value.formula.names:
            if name not in local:
                yield name, value.place
