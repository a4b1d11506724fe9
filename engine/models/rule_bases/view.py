"""What the register shows of a rule base."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from ...knowledge.messages import Message, Title
from ...knowledge.scalars import is_assumed
from ...methods.fuzzy.inference import Variable
from ...methods.fuzzy.rules import Compound, Is
from ...methods.fuzzy.survey import Survey
from ...values.frozen import frozen
from .books import RuleBook, method_title
from .checks import findings
from .terms import Quantity

_MOST_LISTED = 300

Grid = list[tuple[list[Title], list[tuple[Title, bool] | None]]]
"""The rules with the last input's terms across. A cell has the output's term, and whether it is assumed."""


@frozen
class TermView:
    title: Title
    shape: str
    experts: int
    basis: Title | None
    x: Sequence[float]
    y: Sequence[float]


@frozen
class VariableView:
    title: Title
    unit: Title | None
    range: tuple[float, float]
    terms: Sequence[TermView]
    survey: Survey | None
    """Of an output."""


@frozen
class RuleBaseView:
    is_sugeno: bool
    uses_implication: bool
    methods: dict[str, Message]
    inputs: Sequence[VariableView]
    outputs: Sequence[VariableView]
    count: int
    assumed: int
    findings: Sequence[Message]
    grid: Grid | None
    rules: Sequence[tuple[Message, Title | None]]
    """The first of them, if they make no grid."""


def view_of(book: RuleBook) -> RuleBaseView:
    system, grid = book.system, _grid(book)
    inputs = zip(book.inputs.titles, book.inputs.records, system.inputs, strict=True)
    outputs = zip(book.outputs.titles, book.outputs.records, system.outputs, book.surveys, strict=True)
    return RuleBaseView(
        is_sugeno=book.outputs.records[0].is_sugeno,
        uses_implication=book.has_output_sets,
        methods={role: method_title(name) for role, name in vars(book.methods).items()}
        | {"defuzzifier": book.defuzzification},
        inputs=[_variable(*one) for one in inputs],
        outputs=[_variable(*one) for one in outputs],
        count=len(book.written),
        assumed=sum(is_assumed(one.basis) for one in book.written),
        findings=[message for _, message in findings(book)],
        grid=grid,
        rules=[] if grid else [(book.wording(at), one.basis) for at, one in enumerate(book.written[:_MOST_LISTED])],
    )


def _variable(title: Title, record: Quantity, variable: Variable, survey: Survey | None = None) -> VariableView:
    terms = []
    for at, term in enumerate(list(record.terms.values())[:_MOST_LISTED]):
        x = y = np.empty(0)
        if variable.shapes:
            shape, nudge = variable.shapes[at], 1e-6 * (variable.high - variable.low)
            x = shape.knots(variable.low, variable.high)
            x = np.union1d(x - nudge, x + nudge) if shape.is_straight else np.union1d(x, np.linspace(x[0], x[-1], 101))
            y = shape.degree(x := x.clip(variable.low, variable.high))
            beside = np.convolve(y, np.ones(3), "same")
            y = np.where(beside > 0, y, np.nan)  # nothing is drawn along the axis
        terms.append(TermView(record.titles[at], str(term.mean), len(term.shape), term.basis, x.tolist(), y.tolist()))
    return VariableView(title, record.unit, record.range, terms, survey)


def _grid(book: RuleBook) -> Grid | None:
    """If each rule joins one term of every input with "and", and they fill at least half of a small grid."""
    cells: dict[tuple[int, ...], tuple[Title, bool]] = {}
    for rule, _, basis in book.written:
        condition, conclusion = rule.condition, rule.conclusions[0]
        parts = condition.parts if isinstance(condition, Compound) and condition.word == "and" else ()
        terms = sorted(part for part in parts if isinstance(part, Is))
        is_plain = len(book.outputs) == 1 and rule.weight == 1 and not conclusion.is_negated
        if not is_plain or len(terms) < len(parts) or [one.variable for one in terms] != list(range(len(book.inputs))):
            return None
        cells[tuple(one.term for one in terms)] = book.outputs.records[0].titles[conclusion.term], is_assumed(basis)
    *down, across = (record.titles for record in book.inputs.records)
    size = np.prod([float(len(titles)) for titles in (*down, across)])
    if len(cells) < len(book.written) or size > min(2 * len(cells), 4 * _MOST_LISTED):
        return None
    rows = []
    for key in product(*(range(len(titles)) for titles in down)):
        heads = [titles[at] for titles, at in zip(down, key, strict=True)]
        rows.append((heads, [cells.get((*key, at)) for at in range(len(across))]))
    return rows
