"""Formulas over arrays."""

import ast
import math
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache, reduce
from typing import Any, NamedTuple, Self, TypeAlias

import numpy as np

from . import distributions, lookups
from .arrays import Array, as_array
from .distributions import Distribution
from .kinds import Kind, kind_of_formula
from .syntax import UNKNOWN, FormulaError, nodes_of, parse

Lookup: TypeAlias = Callable[[str], Array]
Draw: TypeAlias = Callable[[int, Distribution], Array]
"""Gives the value of the formula's n-th distribution."""

PICK = "pick"
"""What `lookup` becomes for a fact that takes words."""

OPERATORS: Mapping[type[ast.AST], Callable[..., Any]] = {
    ast.Add: np.add,
    ast.Sub: np.subtract,
    ast.Mult: np.multiply,
    ast.Div: np.true_divide,
    ast.Pow: np.power,
    ast.USub: np.negative,
    ast.UAdd: np.positive,
    ast.Eq: np.equal,
    ast.NotEq: np.not_equal,
    ast.Lt: np.less,
    ast.LtE: np.less_equal,
    ast.Gt: np.greater,
    ast.GtE: np.greater_equal,
}
FUNCTIONS: Mapping[str, Callable[..., Any]] = {
    "sqrt": np.sqrt,
    "exp": np.exp,
    "log": np.log,
    "log10": np.log10,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "atan2": np.arctan2,
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "tanh": np.tanh,
    "erf": np.vectorize(math.erf, otypes=[float]),
    "degrees": np.degrees,
    "radians": np.radians,
    "abs": np.abs,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "independent": np.positive,
    "lookup": lookups.interpolate,
    "steps": lookups.steps,
    PICK: lookups.pick,
    UNKNOWN: lambda: np.nan,
}


class Undecided(Exception):
    """A value rests on facts that are not known. With no `needs`, the formula itself says so."""

    needs: tuple[str, ...] = ()

    def joined(self, other: "Undecided") -> "Undecided":
        return other

    def again(self) -> Self:
        """The same outcome to raise, without the frames that it has been raised through."""
        other = self.__new__(type(self), *self.args)
        vars(other).update(vars(self))
        return other


def _kept(more: Undecided, earlier: Undecided | None) -> Undecided:
    """Without its frames: one that a frame keeps would make a cycle, which holds all their arrays."""
    more = more.with_traceback(None)
    return earlier.joined(more) if earlier else more


def _mean(_: int, distribution: Distribution) -> Array:
    return as_array(distribution.mean)


class _Inputs(NamedTuple):
    lookup: Lookup
    draw: Draw


class Formula:
    """A parsed value. A comparison gives 1 or 0, and NaN passes through comparisons and conditions as NaN.

    A name may turn out `Undecided`, and so does the formula, unless the rest of an `and` or an `or` settles it.
    """

    __slots__ = ("_draws", "constant", "is_respelt", "names", "text", "tree", "words")

    def __init__(self, text: str, tree: ast.expr | None = None) -> None:
        self.text = text
        self.tree = tree or parse(text)
        self.is_respelt = tree is not None
        nodes = [] if isinstance(self.tree, ast.Constant) else nodes_of(self.tree)
        calls = {id(node.func): node for node in nodes if isinstance(node, ast.Call)}
        found = [node for node in nodes if isinstance(node, ast.Name) and id(node) not in calls]
        self.names = tuple(dict.fromkeys(node.id for node in sorted(found, key=lambda node: node.col_offset)))
        random = [call for call in calls.values() if _called(call) in distributions.NAMES]
        self._draws = {id(call): number for number, call in enumerate(random)}
        constants = (node.value for node in nodes or [self.tree] if isinstance(node, ast.Constant))
        self.words = tuple(one for one in constants if isinstance(one, str))
        """Those in quotes. It can be worked out only once they have their numbers: see `words.py`."""
        self.constant: float | None = None
        if not (self.names or self.words or any(_called(call) == UNKNOWN for call in calls.values())):
            value = float(self.evaluate(_no_names))
            self.constant = None if self._draws else value

    @property
    def distribution_count(self) -> int:
        return len(self._draws)

    @property
    def is_distribution(self) -> bool:
        """Whether the whole formula is one distribution."""
        return id(self.tree) in self._draws

    @property
    def is_reference(self) -> bool:
        return isinstance(self.tree, ast.Name)

    def evaluate(self, lookup: Lookup, draw: Draw = _mean) -> Array:
        """The value. A condition that is the same everywhere reads only the branch that it takes."""
        with np.errstate(all="ignore"):
            return as_array(self._value(self.tree, _Inputs(lookup, draw)))

    def distribution(self, lookup: Lookup, draw: Draw = _mean) -> Distribution:
        """The distribution that the whole formula is."""
        assert isinstance(self.tree, ast.Call)
        with np.errstate(all="ignore"):
            return self._distribution(self.tree, _Inputs(lookup, draw))

    def kind(self, kinds: Mapping[str, Kind]) -> Kind:
        if all(kind is Kind.PLAIN for kind in kinds.values()):
            return Kind.PLAIN
        return kind_of_formula(self.tree, kinds)

    def _value(self, node: ast.expr, inputs: _Inputs) -> Any:
        match node:
            case ast.Name():
                return inputs.lookup(node.id)
            case ast.Constant():
                return node.value
            case ast.BinOp():
                return self._chain(node, inputs)
            case ast.Call() if id(node) in self._draws:
                return inputs.draw(self._draws[id(node)], self._distribution(node, inputs))
            case ast.Call():
                return self._call(_called(node), node.args, inputs)
            case ast.UnaryOp(op=ast.Not()):
                return 1 - _truth(self._value(node.operand, inputs))
            case ast.UnaryOp():
                return OPERATORS[type(node.op)](self._value(node.operand, inputs))
            case ast.Compare():
                return _compare(node.ops, self._each((node.left, *node.comparators), inputs))
            case ast.BoolOp():
                return self._connect(node, inputs)
            case ast.IfExp():
                return self._choose(node, inputs)
        raise AssertionError(node)

    def _chain(self, node: ast.expr, inputs: _Inputs) -> Any:
        steps = []
        while isinstance(node, ast.BinOp):
            steps.append(node)
            node = node.left
        steps.reverse()
        value, *operands = self._each([node, *(step.right for step in steps)], inputs)
        for step, operand in zip(steps, operands, strict=True):
            value = OPERATORS[type(step.op)](value, operand)
        return value

    def _each(self, nodes: Iterable[ast.expr], inputs: _Inputs) -> list[Any]:
        """All are tried, so that every fact that is wanting is named at once."""
        values, undecided = [], None
        for node in nodes:
            try:
                values.append(self._value(node, inputs))
            except Undecided as more:
                undecided = _kept(more, undecided)
        if undecided:
            raise undecided.again()
        return values

    def _call(self, name: str, arguments: list[ast.expr], inputs: _Inputs) -> Any:
        if name == UNKNOWN:
            raise Undecided
        if name != PICK:
            return FUNCTIONS[name](*self._each(arguments, inputs))
        word, *keys = self._each([arguments[0], *arguments[1::2]], inputs)
        rows = [(key, value) for key, value in zip(keys, arguments[2::2], strict=True) if np.any(key == word)]
        if not np.all(reduce(np.logical_or, (key == word for key, _ in rows), np.False_)):
            raise Undecided
        return lookups.pick(word, *(part for key, value in rows for part in (key, self._value(value, inputs))))

    def _connect(self, node: ast.BoolOp, inputs: _Inputs) -> Any:
        settled = float(isinstance(node.op, ast.Or))
        value: Any = 1 - settled
        undecided = None
        for part in node.values:
            if _is_single(value) and value == settled:
                break
            try:
                truth = _truth(self._value(part, inputs))
                is_open = value == 1 - settled
                value = truth if _is_single(value) and is_open else np.where(is_open, truth, value)
            except Undecided as more:
                undecided = _kept(more, undecided)
        if undecided and not np.all(value == settled):
            raise undecided.again()
        return value

    def _choose(self, node: ast.IfExp, inputs: _Inputs) -> Any:
        test = _truth(self._value(node.test, inputs))
        for outcome, branch in ((1, node.body), (0, node.orelse)):
            if _is_single(test) and test == outcome:
                return np.multiply(self._value(branch, inputs), 1.0)
            if np.all(test == outcome):
                return self._value(branch, inputs) * np.ones_like(test)
        chosen = np.where(test == 1, self._value(node.body, inputs), self._value(node.orelse, inputs))
        return np.where(np.isnan(test), np.nan, chosen)

    def _distribution(self, node: ast.Call, inputs: _Inputs) -> Distribution:
        arguments = list(map(as_array, self._each(node.args, inputs)))
        keywords = {str(keyword.arg): as_array(self._value(keyword.value, inputs)) for keyword in node.keywords}
        try:
            return distributions.make(_called(node), arguments, keywords)
        except ValueError as error:
            raise FormulaError(str(error)) from None


@lru_cache(maxsize=20_000)
def formula(text: str) -> Formula:
    return Formula(text)


def _called(node: ast.Call) -> str:
    assert isinstance(node.func, ast.Name)
    return node.func.id


def _no_names(name: str) -> Array:
    raise AssertionError(name)


def _is_single(value: Any) -> bool:
    """numpy takes microseconds to do to one number what Python does at once."""
    return not getattr(value, "ndim", 0)


def _truth(value: Any) -> Any:
    return np.abs(np.sign(value))


def _compare(operators: list[ast.cmpop], values: list[Any]) -> Any:
    holds = [OPERATORS[type(operator)](*values[at : at + 2]) for at, operator in enumerate(operators)]
    if all(map(_is_single, values)):
        return np.float64(math.nan if any(map(math.isnan, values)) else all(holds))
    return np.where(reduce(np.logical_or, map(np.isnan, values)), np.nan, reduce(np.logical_and, holds))
