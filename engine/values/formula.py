"""Formulas over arrays."""

import ast
from collections.abc import Callable, Mapping
from functools import lru_cache, reduce
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from . import distributions
from .arrays import Array, as_array
from .distributions import Distribution
from .kinds import Kind, kind_of_formula
from .syntax import FormulaError, parse

Lookup: TypeAlias = Callable[[str], Array]
Draw: TypeAlias = Callable[[int, Distribution], Array]
"""Gives the value of the formula's n-th distribution."""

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
    "radians": np.radians,
    "abs": np.abs,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
}


def _mean(_: int, distribution: Distribution) -> Array:
    return as_array(distribution.mean)


class _Inputs(NamedTuple):
    lookup: Lookup
    draw: Draw


class Formula:
    """A parsed value. A comparison gives 1 or 0, and NaN passes through comparisons and conditions as NaN."""

    __slots__ = ("_draws", "constant", "names", "text", "tree")

    def __init__(self, text: str) -> None:
        self.text = text
        self.tree = parse(text)
        nodes = [] if isinstance(self.tree, ast.Constant) else list(ast.walk(self.tree))
        calls = {id(node.func): node for node in nodes if isinstance(node, ast.Call)}
        found = [node for node in nodes if isinstance(node, ast.Name) and id(node) not in calls]
        self.names = tuple(dict.fromkeys(node.id for node in sorted(found, key=lambda node: node.col_offset)))
        random = [call for call in calls.values() if _called(call) in distributions.NAMES]
        self._draws = {id(call): number for number, call in enumerate(random)}
        self.constant: float | None = None
        if not self.names:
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
                return FUNCTIONS[_called(node)](*[self._value(part, inputs) for part in node.args])
            case ast.UnaryOp(op=ast.Not()):
                return 1 - _truth(self._value(node.operand, inputs))
            case ast.UnaryOp():
                return OPERATORS[type(node.op)](self._value(node.operand, inputs))
            case ast.Compare():
                return _compare(node.ops, [self._value(part, inputs) for part in (node.left, *node.comparators)])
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
        value = self._value(node, inputs)
        for step in reversed(steps):
            value = OPERATORS[type(step.op)](value, self._value(step.right, inputs))
        return value

    def _connect(self, node: ast.BoolOp, inputs: _Inputs) -> Any:
        settled = float(isinstance(node.op, ast.Or))
        value = _truth(self._value(node.values[0], inputs))
        for part in node.values[1:]:
            if np.ndim(value) == 0 and value == settled:
                break
            value = np.where(value == 1 - settled, _truth(self._value(part, inputs)), value)
        return value

    def _choose(self, node: ast.IfExp, inputs: _Inputs) -> Any:
        test = _truth(self._value(node.test, inputs))
        for outcome, branch in ((1, node.body), (0, node.orelse)):
            if np.all(test == outcome):
                return self._value(branch, inputs) * np.ones_like(test)
        chosen = np.where(test == 1, self._value(node.body, inputs), self._value(node.orelse, inputs))
        return np.where(np.isnan(test), np.nan, chosen)

    def _distribution(self, node: ast.Call, inputs: _Inputs) -> Distribution:
        arguments = [as_array(self._value(part, inputs)) for part in node.args]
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


def _truth(value: Any) -> Any:
    return np.abs(np.sign(value))


def _compare(operators: list[ast.cmpop], values: list[Any]) -> Any:
    holds = [OPERATORS[type(operator)](*values[at : at + 2]) for at, operator in enumerate(operators)]
    return np.where(reduce(np.logical_or, map(np.isnan, values)), np.nan, reduce(np.logical_and, holds))
