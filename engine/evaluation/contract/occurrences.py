"""What a model provides if its outputs are the chances or the rates of things that happen.

A number alone cannot say what happens together. So the register's totals ask each such model to play trials out, and
two outputs that rest on one event agree in every trial.
"""

import ast
from collections.abc import Iterator, Mapping, Sequence
from typing import ClassVar, NamedTuple, Protocol

import numpy as np

from ...knowledge.messages import Title
from ...knowledge.problems import Place
from ...knowledge.reading import Value
from ...values.arrays import Array, Flags, as_array
from ...values.kinds import Kind
from ..dependence import Dependence
from ..graph import Graph
from ..scope import Scope
from .model import Model


class Trials(Protocol):
    """A batch of trials in one section. The scope that comes with it has a value for each trial, or one for all."""

    @property
    def trigger(self) -> str | None:
        """The initiating event that has just happened in every one of them, if any has."""

    @property
    def rarity(self) -> Array:
        """Uniform from 0 to 1: the share of the trigger's arrivals that are more severe than this one."""

    def uniform(self, key: str) -> Array:
        """A random number from 0 to 1 for each trial. The same key gives the same numbers, whoever asks."""


class Trigger(NamedTuple):
    """A Poisson stream of initiating events."""

    rate: Array
    """Per year."""
    is_everywhere: bool = False
    """Whether each arrival strikes all sections at once, as an earthquake does."""


class Case(NamedTuple):
    """One of the ways, which exclude each other, over which an amount is a mean."""

    name: Title
    place: Place
    share: Array
    amount: Array


class Occurring(Model):
    strikes_everywhere: ClassVar[bool] = False
    """Whether it is itself a trigger that is everywhere."""

    def occurs(self, output: str, graph: Graph) -> bool:
        """Whether the output is the chance or the rate of something that `holds` can play out."""
        return self.kind_of(output, graph) in (Kind.PROBABILITY, Kind.FREQUENCY)

    def holds(self, scope: Scope, output: str, trials: Trials) -> Flags:
        """Whether it happens in each trial. The scope is the entry's own.

        For a probability, the share of true is the output. For a frequency, the output is the sum over its triggers
        of their rate times the share of true.
        """
        raise NotImplementedError

    def triggers(self, scope: Scope, output: str) -> Mapping[str, Trigger]:
        """Those that a frequency counts, by a name that is the same for every model that they start."""
        return {}

    def chance_given(self, scope: Scope, output: str, rarity: Array) -> Array | None:
        """For a frequency whose one trigger is everywhere: the chance that an arrival of each rarity counts."""
        return None

    def has_cases(self, output: str) -> bool:
        """Whether the output is a mean amount, such as over an event tree's sequences."""
        return False

    def cases(self, scope: Scope, output: str) -> Sequence[Case]:
        """What such an output is the mean of."""
        return ()

    def mean_when(self, output: str, occurrence: str) -> str:
        """The like mean over just the cases that another of its outputs counts, if it has one."""
        return output

    def case_in(self, scope: Scope, output: str, trials: Trials) -> Array:
        """The amount that such a mean takes in each trial, in agreement with `holds`. NaN where none of them holds."""
        raise NotImplementedError


class Factor(NamedTuple):
    """An occurrence whose chance or rate multiplies a written value."""

    model: Occurring
    output: str
    is_negated: bool = False

    def number(self, scope: Scope) -> Array:
        found = scope.get(f"{self.model.id}.{self.output}")
        return 1 - found if self.is_negated else found


class Product:
    """A written chance or rate, seen as the occurrences that multiply in it, times whatever else does.

    The rest of the formula thins them at random, so that the value's own number always comes out.
    """

    def __init__(self, scope: Scope, value: Value) -> None:
        graph, dependence, seen = scope.graph, Dependence(scope), 0
        self.chances: list[Factor] = []
        self.rate: Factor | None = None
        for factor in _factors(scope, value.formula.tree, {}):
            behind = dependence.of(f"{factor.model.id}.{factor.output}")
            is_rate = factor.model.kind_of(factor.output, graph) is Kind.FREQUENCY
            if seen & behind or (is_rate and self.rate):  # the formula takes these two as independent
                continue
            seen |= behind
            if is_rate:
                self.rate = factor
            else:
                self.chances.append(factor)

    @property
    def factors(self) -> list[Factor]:
        return [*([self.rate] if self.rate else []), *self.chances]

    def triggers(self, scope: Scope, number: Array, own: str) -> Mapping[str, Trigger]:
        """Those of a rate that comes to `number`. If no occurrence gives its rate, it has one, named `own`."""
        ratio = self.ratio(scope, number)
        if self.rate is None:
            return {own: Trigger(ratio)}
        found = self.rate.model.triggers(scope.of(self.rate.model.id), self.rate.output)
        return {name: one._replace(rate=one.rate * np.maximum(ratio, 1)) for name, one in found.items()}

    def holds(self, scope: Scope, number: Array, trials: Trials, own: str) -> Flags:
        """Whether it happens in each trial, if its chance comes to `number`; after a trigger, its rate."""
        luck = trials.uniform(own)
        held = np.ones(luck.shape, bool)
        for model, output, is_negated in self.factors:
            held &= model.holds(scope.of(model.id), output, trials) ^ is_negated
        if self.rate:
            return held & (luck < self.ratio(scope, number))
        return held if trials.trigger == own else self._to_chance(scope, number, held, luck)

    def ratio(self, scope: Scope, number: Array) -> Array:
        """What multiplies the occurrences."""
        whole = self._whole(scope)
        return as_array(np.where(whole > 0, number / np.where(whole > 0, whole, 1), 0))

    def _whole(self, scope: Scope) -> Array:
        whole = as_array(1)
        for factor in self.factors:
            whole = whole * factor.number(scope)
        return whole

    def _to_chance(self, scope: Scope, number: Array, held: Flags, luck: Array) -> Flags:
        whole = self._whole(scope)
        return np.where(held, luck * whole < number, luck * (1 - whole) < number - whole)


def occurring_behind(graph: Graph, id: str) -> frozenset[str]:
    """The things that happen, among an entry and all upstream of it, and the barriers that guard them."""

    def find(graph: Graph) -> frozenset[str]:
        found = [entry for one in graph.upstream([id]) if isinstance(entry := graph.entries[one], Occurring)]
        return frozenset(name for entry in found for name in (entry.id, *entry.switches(graph.knowledge)))

    return graph.structure(graph.entries[id], find)


def written_for(scope: Scope, id: str, layer: int) -> Value | None:
    """The formula of a parameter: its strongest setting in layer 0, then each weaker one, and last its own."""
    if not isinstance(entry := scope.graph.entries.get(id), Model):
        return None
    written = [*scope.settings_of(id), entry.definition]
    return value if layer < len(written) and isinstance(value := written[layer], Value) else None


def _factors(scope: Scope, tree: ast.expr, depths: Mapping[str, int], is_negated: bool = False) -> Iterator[Factor]:
    """`depths` counts the settings of each parameter that have been followed, since one may name the parameter."""
    match tree:
        case ast.BinOp(op=ast.Mult()) if not is_negated:
            yield from _factors(scope, tree.left, depths)
            yield from _factors(scope, tree.right, depths)
        case ast.BinOp(op=ast.Div()) if not is_negated:
            yield from _factors(scope, tree.left, depths)
        case ast.BinOp(op=ast.Sub(), left=ast.Constant(value=1)):
            yield from _factors(scope, tree.right, depths, not is_negated)
        case ast.Name(id=name) if len(depths) < 50:
            id, _, output = name.partition(".")
            entry = scope.graph.entries.get(id)
            if isinstance(entry, Occurring):
                if entry.occurs(output, scope.graph):
                    yield Factor(entry, output, is_negated)
            elif not output and (value := written_for(scope, id, depth := depths.get(id, 0))):
                yield from _factors(scope, value.formula.tree, {**depths, id: depth + 1}, is_negated)
