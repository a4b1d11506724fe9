"""From the text of a formula to a tree that holds nothing but the value grammar.

Numbers and names are read here and hidden from Python's parser, so `010` is ten, `2%` is 0.02, and `lambda` is a name.
"""

import ast
import math
import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from .. import limits
from . import distributions
from .nearest import suggestion

ARITY = {
    **dict.fromkeys(("sqrt", "exp", "log", "log10", "sin", "cos", "tan", "radians", "abs"), 1),
    **dict.fromkeys(("asin", "acos", "atan", "tanh", "degrees", "erf", "independent"), 1),
    "atan2": 2,
    "min": 0,  # two or more
    "max": 0,
}
LOOKUPS = ("lookup", "steps")
UNKNOWN = "unknown"
_CALLABLE = frozenset({*ARITY, *LOOKUPS, UNKNOWN, *distributions.NAMES})
WORDS = frozenset({"and", "or", "not", "if", "else"})
RESERVED = WORDS | {"pi"}

_NUMBER = r"(?:[0-9]++(?:\.[0-9]*+)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?(?:\s*+%)?"
_LONE_NUMBER = re.compile(rf"[+-]?{_NUMBER}")
_DATE = re.compile(r"(?:19|20)\d\d([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2(?:19|20)\d\d")
_RANGE = re.compile(r"([0-9]+(?:\.[0-9]+)?)%?[-–~]([0-9]+(?:\.[0-9]+)?)%?")
_OPERATOR = re.compile(" [-+*/]")
_TOKEN = re.compile(
    rf"\s*+(?:(?P<number>{_NUMBER})|(?P<name>[^\W\d]\w*(?:\.\w+)*)(?P<call>\s*+\()?"
    r"|(?P<sign>\*\*|[<>=!]=|[-+*/()<>,=])|(?P<word>\"[^\"]*\"|'[^']*'|“[^”]*”)|(?P<other>\S))"
)
_IN_BRACKETS = re.compile(r"\bin\s*\[([^\[\]]*)\]", re.I)
_HINTS = {"^": " Write a power as **.", "×": " Write a product as *.", "%": " It only follows a number, as in 2%."}
_ALLOWED = (
    *(ast.BinOp, ast.UnaryOp, ast.BoolOp, ast.Compare, ast.IfExp, ast.Call, ast.keyword, ast.Name, ast.Load),
    *(ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.USub, ast.UAdd, ast.Not, ast.And, ast.Or, ast.Constant),
    *(ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE),
)
_LEAVES = (ast.Name, ast.Constant, ast.operator, ast.cmpop, ast.boolop, ast.unaryop)


class FormulaError(ValueError):
    """A formula cannot be read or worked out. The message is for the user."""


def excerpt(text: str) -> str:
    return f'"{text}"' if len(text) <= 90 else f'"{text[:80]} ..."'


def parse(text: str) -> ast.expr:
    """A checked tree: `Name.id` is a dotted reference or a function's name, and a `Constant` is a float or a word."""
    if not text:
        raise FormulaError("a number or a formula is missing here.")
    if len(text) > limits.FORMULA_CHARACTERS:
        raise FormulaError(f"a formula may have {limits.FORMULA_CHARACTERS:,} characters. Split it into parameters.")
    if _LONE_NUMBER.fullmatch(text):
        return ast.Constant(_number(text))
    _refuse_lookalikes(text)
    source, names = _disguise(_IN_BRACKETS.sub(r"in (\1)", text))
    if len(_OPERATOR.findall(source)) > limits.FORMULA_OPERATORS:  # or how many Python can parse would decide
        raise FormulaError(f"a formula may have {limits.FORMULA_OPERATORS:,} operators. Split it into parameters.")
    try:
        tree = ast.parse(source, mode="eval").body
    except (RecursionError, MemoryError):
        raise _too_deep() from None
    except SyntaxError as error:
        raise (_too_deep() if "too many nested" in error.msg else _unreadable(text)) from None
    if " in(" in source or not set(LOOKUPS).isdisjoint(names.values()):
        tree = _without_lists(tree, names, text)
    _restore(tree, names, text)
    return tree


def _refuse_lookalikes(text: str) -> None:
    """A date or a range is valid arithmetic, and a spreadsheet turns other things into dates unasked."""
    if text.lower() in ("n/a", "#n/a", "nan"):
        raise FormulaError(f'"{text}" is no number. Give one, or leave the place empty.')
    if _DATE.fullmatch(text):
        remedy = "A spreadsheet may have made it of what was typed: type the number again."
        raise FormulaError(f'"{text}" looks like a date. {remedy}')
    if (ends := _RANGE.fullmatch(text)) and float(ends[1]) < float(ends[2]):
        other = f"1e-{ends[2]} for a power of ten" if ends[1] == "10" else "the result of a subtraction"
        raise FormulaError(f'"{text}" looks like a range. Write uniform(least, most) for that, or {other}.')


def _number(text: str) -> float:
    value = float(text.removesuffix("%").strip())
    if math.isinf(value) or (value == 0 and re.search("[1-9]", re.split("[eE]", text)[0])):
        raise FormulaError(f"{excerpt(text)} is outside what can be computed with (1e-308 to 1e308).")
    return float(Decimal(repr(value)) / 100) if text.endswith("%") else value


def _disguise(text: str) -> tuple[str, dict[str, str]]:
    names: dict[str, str] = {}
    parts = []
    for token in _TOKEN.finditer(text.rstrip()):
        number, name, call, sign, word, other = token.groups("")
        if other:
            raise FormulaError(f"{other!r} has no meaning in the formula {excerpt(text)}.{_HINTS.get(other, '')}")
        if sign:
            parts.append(sign)
        elif number:
            parts.append(repr(_number(number)))
        elif word:
            parts.append(f"({word[1:-1]!r})")
        elif name.lower() == "in" and call:
            parts.append("in(")
        elif name.lower() in WORDS:
            parts.append(name.lower() + call.strip())
        elif name == "pi" and not call:
            parts.append(repr(math.pi))
        else:
            stand_in = f"n{len(names)}"
            names[stand_in] = _function(name) if call else name
            parts.append(stand_in + call.strip())
    return " ".join(parts), names


def _function(name: str) -> str:
    if name.lower() in _CALLABLE:
        return name.lower()
    raise FormulaError(
        f'"{name}" is not a function here.{suggestion(name, [*ARITY, *LOOKUPS, *sorted(distributions.NAMES)])}'
    )


def _without_lists(tree: ast.expr, names: dict[str, str], text: str) -> ast.expr:
    """`x in (a, b)` becomes `x == a or x == b`, and a look-up's points become its arguments."""

    def plain(node: Any) -> Any:
        match node:
            case ast.Compare(left=ast.Name(id=name), ops=[ast.In() | ast.NotIn() as way], comparators=[listed]):
                choices = listed.elts if isinstance(listed, ast.Tuple) else [listed]
                tests: list[ast.expr] = [
                    ast.Compare(ast.copy_location(ast.Name(name, ast.Load()), node), [ast.Eq()], [one])
                    for one in choices
                ]
                if not tests:
                    raise _unreadable(text)
                either = ast.BoolOp(ast.Or(), tests) if len(tests) > 1 else tests[0]
                return either if isinstance(way, ast.In) else ast.UnaryOp(ast.Not(), either)
            case ast.Call(func=ast.Name(id=name)) if names.get(name) in LOOKUPS:
                node.args[1:] = _points(names[name], node)
        return node

    top: ast.expr = plain(tree)
    pending: list[ast.AST] = [top]
    while pending:
        node = pending.pop()
        for key, child in () if isinstance(node, _LEAVES) else ast.iter_fields(node):
            setattr(node, key, [plain(one) for one in child] if isinstance(child, list) else plain(child))
        pending += parts_of(node)
    return top


def _points(name: str, call: ast.Call) -> list[ast.expr]:
    pairs = [one.elts for one in call.args[1:] if isinstance(one, ast.Tuple) and len(one.elts) == 2]
    if call.keywords or not pairs or len(pairs) < len(call.args) - 1:
        raise FormulaError(f"{name} takes what to look up, then its points: {name}(depth, (10, 0.5), (30, 0.2)).")
    numbers = [x.value for x, _ in pairs if isinstance(x, ast.Constant) and isinstance(x.value, float)]
    if numbers != sorted(set(numbers)):
        raise FormulaError(f"the points of {name} must rise from left to right, with none twice. Put them in order.")
    return [part for pair in pairs for part in pair]


def _restore(tree: ast.expr, names: dict[str, str], text: str) -> None:
    pending: list[tuple[ast.AST, int]] = [(tree, 0)]
    while pending:
        node, depth = pending.pop()
        if not isinstance(node, _ALLOWED):
            raise _unreadable(text)
        if depth > limits.FORMULA_DEPTH:
            raise _too_deep()
        if isinstance(node, ast.Name):
            node.id = names[node.id]
        elif isinstance(node, ast.keyword):
            if node.arg not in names:
                raise _unreadable(text)
            node.arg = names[node.arg].lower()
        elif isinstance(node, ast.Call):
            if not isinstance(node.func, ast.Name) or names[node.func.id] not in _CALLABLE:
                raise _unreadable(text)
            _check_arguments(names[node.func.id], node, names)
        chained = node.left if isinstance(node, ast.BinOp) else None  # a long sum is not nesting
        for child in parts_of(node):
            pending.append((child, depth + (child is not chained)))


def parts_of(node: ast.AST) -> Sequence[ast.AST]:
    """As `ast.iter_child_nodes` gives them, but quicker for the commonest nodes, and without a name's context."""
    if isinstance(node, _LEAVES):
        return ()
    return (node.left, node.op, node.right) if isinstance(node, ast.BinOp) else list(ast.iter_child_nodes(node))


def nodes_of(tree: ast.expr) -> list[ast.AST]:
    """Breadth first, as `ast.walk` goes."""
    nodes: list[ast.AST] = [tree]
    for node in nodes:
        nodes += parts_of(node)
    return nodes


def _check_arguments(name: str, call: ast.Call, names: dict[str, str]) -> None:
    keywords = [names.get(keyword.arg or "", "").lower() for keyword in call.keywords]
    if len(set(keywords)) < len(keywords):
        raise FormulaError(f"{name} is given one of its settings twice. Keep one.")
    if name == UNKNOWN and (keywords or call.args):
        raise FormulaError("write unknown() with nothing in its brackets.")
    if name in ARITY:
        wanted = ARITY[name]
        if keywords or (len(call.args) != wanted if wanted else len(call.args) < 2):
            raise FormulaError(f"{name} takes {('two or more numbers', 'one number', 'two numbers')[wanted]}.")


def _too_deep() -> FormulaError:
    return FormulaError(
        f"this formula is nested too deep (the limit is {limits.FORMULA_DEPTH} levels). Split it into parameters."
    )


def _unreadable(text: str) -> FormulaError:
    if text.count("(") != text.count(")"):
        hint = "Its brackets do not pair up."
    elif re.search(r"(?<![<>=!])=(?!=)", text) and "(" not in text:
        hint = "Compare with ==, and write no = in front."
    elif re.search(r"[0-9],[0-9]", text):
        hint = "Write decimals with a point (0.5), and thousands with no mark (1200)."
    else:
        hint = "Write a number, or a formula such as 2 * depth. No unit is converted: convert it first."
    return FormulaError(f"cannot read {excerpt(text)} as a number or a formula. {hint}")
