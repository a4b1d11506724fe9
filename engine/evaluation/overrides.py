"""The one override mechanism: a binding gives a parameter another value, and all that depends on it follows."""

from collections.abc import Hashable, Mapping

from numpy.typing import ArrayLike

from ..knowledge.located import Text
from ..knowledge.messages import Message
from ..knowledge.problems import Place, Problems, refusal, refusal_already_made
from ..knowledge.reading import Value
from ..knowledge.spellings import plain_number
from ..values.arrays import Array, as_array
from ..values.frozen import frozen
from ..values.nearest import suggestion
from .graph import SETTABLE, Graph
from .vocabularies import spelt_out


@frozen(eq=False, slots=True)
class Binding:
    value: Value | Array
    why: Message
    place: Place | None
    weaker: "Binding | None"
    """What the parameter's own name means inside `value`, as in `rate: rate / 2`. None for its definition."""
    bit: int
    mask: int
    """What `value` depends on."""
    ndim: int
    key: frozenset[Hashable]
    """Equal for bindings that give the same results and traces. A frozenset of one item, since that is hashed once."""


def bind(
    graph: Graph, name: str, given: Value | ArrayLike, why: Message, place: Place | None, weaker: Binding | None
) -> Binding:
    if name not in graph.bits or (name in graph.entries and not graph.is_sound(name)):
        raise refusal_already_made()
    bit = graph.bits[name]
    if not isinstance(given, Value):
        array = as_array(given)
        numbers = (name, why, place, array.shape, array.tobytes())
        return Binding(array, why, place, None, bit, 0, array.ndim, frozenset([numbers]))
    if name not in given.formula.names:
        weaker = None
    stamps = tuple(graph.stamps.get(id) for other in given.formula.names for id in graph.ids_in(other))
    key = (name, why, given.text, given.place, given.basis, given.name, stamps, weaker and weaker.key)
    mask = graph.mask_of(given, besides=name) | (weaker.mask if weaker else 0)
    return Binding(given, why, given.place, weaker, bit, mask, weaker.ndim if weaker else 0, frozenset([key]))


class Overrides:
    """The bindings that hold in a scope. Those that are made from them, by adding or by leaving out, are made once."""

    __slots__ = ("_bits", "_more", "_parts", "_reads", "bindings", "key", "ndim")

    def __init__(self, bindings: Mapping[str, Binding]) -> None:
        bits = reads = ndim = 0
        for binding in bindings.values():
            bits |= binding.bit
            reads |= binding.mask
            if binding.ndim > ndim:
                ndim = binding.ndim
        self.bindings, self.ndim, self._bits, self._reads = bindings, ndim, bits, reads
        self.key = frozenset([binding.key for binding in bindings.values()])
        self._parts: dict[int, Overrides] = {}
        self._more: dict[Hashable, Overrides] = {}

    def beneath(self, added: Mapping[str, Binding], *, is_wide: bool) -> "Overrides":
        """With these on top. Values along an axis are large and seldom set twice, so they are not kept."""
        if is_wide:
            return Overrides({**self.bindings, **added})
        if (found := self._more.get(key := tuple([binding.key for binding in added.values()]))) is None:
            found = self._more[key] = Overrides({**self.bindings, **added})
        return found

    def upstream_of(self, mask: int) -> tuple["Overrides", int]:
        """Those within a mask or behind the values that they set, and the mask widened to hold them."""
        named = mask & self._bits
        if named == self._bits:
            return self, mask | self._reads
        if (kept := self._parts.get(named)) is None:
            reach = named
            while kept is None or kept._bits != reach:
                kept = Overrides({name: binding for name, binding in self.bindings.items() if binding.bit & reach})
                reach |= kept._reads & self._bits
            self._parts[named] = kept
        return kept, mask | kept._reads


def read_value(graph: Graph, text: str, place: Place, fact: str | None = None) -> Value:
    """A value from outside the files, such as the command line, with its references checked. It may be a fact's."""
    try:
        value = Value(spelt_out(graph.knowledge, plain_number(text).strip(), fact), Text(text, place))
    except ValueError as error:
        raise refusal(place, str(error)) from None
    for name in value.formula.names:
        graph.resolve(name, place)
    return value


def check_settable(graph: Graph, name: str, place: Place) -> None:
    entry = graph.entries.get(name)
    if entry is None or entry.block not in SETTABLE:
        known = [id for id, other in graph.entries.items() if other.block == "parameters"]
        remedy = suggestion(name, known) if entry is None else f" Give the {entry.noun} a parameter to read."
        raise refusal(place, f'"{name}" is not a parameter, so it cannot be set.{remedy}')


def read_settings(graph: Graph, settings: Mapping[str, str | float]) -> dict[str, Value]:
    """The pairs given after --set."""
    problems, values = Problems(), {}
    for name, text in settings.items():
        place = Place(f"--set {name}", 0)
        with problems.collect():
            check_settable(graph, name, place)
            values[name] = read_value(graph, str(text), place, name)
    problems.raise_errors()
    return values
