"""Facts that are words. A word stands for a number, and which one depends on the fact that it is compared with."""

import ast
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from itertools import pairwise

from .formula import PICK, Formula
from .frozen import frozen
from .nearest import suggestion
from .syntax import FormulaError, nodes_of, parse


def plain_word(text: str) -> str:
    """Letter case, quotes, spaces, hyphens and underscores make no difference."""
    return re.sub(r"[\s_\-\"'“”‘’]+", "", unicodedata.normalize("NFKC", text).casefold())


@frozen
class Vocabulary:
    fact: str
    words: tuple[str, ...]
    numbers: Mapping[str, float]
    """By each spelling, as `plain_word` gives it."""

    def number_of(self, text: str) -> float | None:
        return self.numbers.get(plain_word(text))

    def refusal(self, text: str) -> FormulaError:
        near = suggestion(text, self.words)
        remedy = near if "Did you mean" in near else f" Write one of {', '.join(self.words)}."
        return FormulaError(f'"{text}" is not a word that {self.fact} takes.{remedy}')


def yes_or_no(fact: str) -> Vocabulary:
    return Vocabulary(fact, ("yes", "no"), _YES_NO)


_YES_NO = {
    **dict.fromkeys(("yes", "y", "true", "1", "예", "네", "있음", "유"), 1.0),
    **dict.fromkeys(("no", "n", "false", "0", "아니오", "아니요", "없음", "무"), 0.0),
}


def with_words(
    text: str, own: Vocabulary | None, facts: Mapping[str, Vocabulary], is_defined: Callable[[str], bool]
) -> Formula:
    """A formula with numbers for its words. `own` is that of the fact whose value it is, if that takes words."""
    if own and (number := own.number_of(text)) is not None:
        return Formula(text, ast.Constant(number))

    def spelt(node: ast.expr, words: Vocabulary) -> ast.expr:
        if isinstance(node, ast.IfExp):
            node.body, node.orelse = spelt(node.body, words), spelt(node.orelse, words)
        elif isinstance(node, ast.Name | ast.Constant):
            word = node.id if isinstance(node, ast.Name) else _as_written(node.value)
            if (number := words.number_of(word)) is not None:
                return ast.Constant(number)
            if isinstance(node, ast.Constant) or not is_defined(word.partition(".")[0]):
                raise words.refusal(word)
        return node

    def words_of(node: ast.expr) -> Vocabulary | None:
        return facts.get(node.id) if isinstance(node, ast.Name) else None

    tree = spelt(parse(text), own) if own else parse(text)
    for node in nodes_of(tree):
        if isinstance(node, ast.Compare):
            sides, done = [node.left, *node.comparators], set[int]()
            for one, other in (way for pair in pairwise(range(len(sides))) for way in (pair, pair[::-1])):
                if other not in done and (words := words_of(sides[one])):
                    sides[other] = spelt(sides[other], words)
                    done.add(other)
            node.left, *node.comparators = sides
        elif isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
            words = words_of(node.args[0]) if node.func.id == "lookup" else None
            if words:
                node.func.id, node.args[1::2] = PICK, [spelt(key, words) for key in node.args[1::2]]
    found = Formula(text, tree)
    if own and not found.is_reference and (stray := _undefined(found.names, is_defined)) and "(" not in text:
        raise own.refusal(stray if " if " in text else text)
    if found.words:
        raise FormulaError(
            f'"{found.words[0]}" is a word, where a number is wanted. Write a number or a formula; '
            'a parameter takes words only if it lists them under "words".'
        )
    return found


def _as_written(constant: object) -> str:
    return f"{constant:g}" if isinstance(constant, float) else str(constant)


def _undefined(names: Iterable[str], is_defined: Callable[[str], bool]) -> str | None:
    return next((name for name in names if not is_defined(name.partition(".")[0])), None)
