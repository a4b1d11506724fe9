"""The steps and branches of an event tree, and the tree that they unfold into."""

import re
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated, Any, Literal, Self, TypeAlias

from pydantic import BeforeValidator, Field, GetJsonSchemaHandler, ValidationInfo, model_validator
from pydantic_core import CoreSchema

from ... import limits
from ...evaluation.contract.sharing import INPUT_BLOCKS
from ...knowledge.fields import Name, Parsed, Settings
from ...knowledge.located import Fields, Items, Node, Text
from ...knowledge.messages import LANGUAGES, Title
from ...knowledge.problems import Place, refusal
from ...knowledge.reading import Link, Value, reading_of
from ...knowledge.records import Record
from ...knowledge.scalars import fold, scalar

Conjunction: TypeAlias = frozenset[tuple[str, bool]]
"""Events and gates, each with whether it holds."""

_CONDITION = re.compile(r"(not\s+)?([^\W\d]\w*)", re.IGNORECASE)
_ABOUT = ("title", "note", "basis")


def _probability(node: Node, info: ValidationInfo) -> Value | str:
    return "rest" if isinstance(node, Text) and fold(node) == "rest" else Value.read(node, info)


def _when(node: Node, info: ValidationInfo) -> Conjunction:
    literals = set()
    for item in node if isinstance(node, Items) else [node]:
        text = scalar(item, "the id of a gate or an event")
        for part in re.split(r"(?i)(?<!\s)\s++and\s+", text.strip()):
            if not (found := _CONDITION.fullmatch(part)):
                raise ValueError(
                    f'cannot read "{text}". Write the id of a gate or an event, "not" and an id, '
                    "or a list of those that must all hold. For anything else, define a gate."
                )
            reading_of(info).origin.links.append(Link.to(found[2], text.place, *INPUT_BLOCKS))
            literals.add((found[2], not found[1]))
    if not literals or not _is_possible(frozenset(literals)):
        raise ValueError("name at least one gate or event, and none both with and without not.")
    return frozenset(literals)


def _gather_branches(node: Any) -> Any:
    if not isinstance(node, Fields):
        raise ValueError('write the branches of the step here, each as "name: {probability: ...}".')
    branches = Fields(node.place, [(key, value) for key, value in node.items() if fold(key) not in _ABOUT])
    about = [(key, value) for key, value in node.items() if fold(key) in _ABOUT]
    return Fields(node.place, [*about, (Text("branches", node.place), branches)])


class Branch(Record):
    shorthand = "probability"

    probability: Annotated[
        Value | Literal["rest"] | None, Parsed(_probability, {"type": ["string", "number", "object"]})
    ] = Field(None, description='Given the branches before it. "rest" takes what the others leave.')
    when: Annotated[Conjunction | None, Parsed(_when, {"type": ["string", "array"]})] = Field(
        None, description="A gate or an event, with or without not; or a list of those that must all hold."
    )
    set: Settings = {}
    end: bool = Field(False, description="Whether the steps that follow are skipped.")
    state: Name | None = Field(None, description="The end state of the sequences through it.")
    outcomes: dict[Name, Value] = Field({}, description="In place of the tree's, for the sequences through it.")
    steps: "Steps" = Field({}, description="Asked on this branch only, before the steps that follow.")

    @model_validator(mode="after")
    def _has_one_chance(self) -> Self:
        if (self.probability is None) == (self.when is None):
            raise ValueError('give the branch either "probability" (a number, or rest) or "when" (a gate), not both.')
        return self


class Step(Record):
    """Written as its branches, with any title, note and basis beside them."""

    branches: dict[Name, Branch]

    @model_validator(mode="after")
    def _has_branches(self) -> Self:
        if not self.branches:
            raise ValueError("this step has no branch. Add its branches, or remove it.")
        if sum(branch.probability == "rest" for branch in self.branches.values()) > 1:
            raise ValueError('only one branch of a step can take the "rest". Give the others a probability.')
        return self

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        whole = handler(schema)
        own = handler.resolve_ref_schema(whole)
        if "branches" in own.get("properties", ()):
            branches = own["properties"].pop("branches")
            own["additionalProperties"] = branches["additionalProperties"]
            own.pop("required", None)
        return whole


Steps: TypeAlias = dict[Name, Annotated[Step, BeforeValidator(_gather_branches)]]


@dataclass(eq=False)
class Twig:
    """A branch at one place in the tree. The root has no branch, and the end of a sequence has no step."""

    parent: "Twig | None"
    name: str
    branch: Branch | None
    conditions: Sequence[Conjunction]
    """The ways, which exclude each other, in which the gates can stand on the path to here."""
    step_name: Text | None = None
    step: Step | None = None
    """The step that is asked next."""
    children: list["Twig"] = field(default_factory=list)

    @property
    def trail(self) -> list["Twig"]:
        """From the first step's branch to this one."""
        trail, twig = [], self
        while twig.parent:
            trail.append(twig)
            twig = twig.parent
        return trail[::-1]

    @cached_property
    def branches(self) -> Sequence[Branch]:
        return [twig.branch for twig in self.trail if twig.branch]

    @cached_property
    def path(self) -> str:
        return ".".join(twig.name for twig in self.trail)

    @property
    def label(self) -> Title:
        return (self.branch and self.branch.title) or Title(self.name)

    @property
    def caption(self) -> Title:
        """The labels of all its branches."""
        return Title(*(" → ".join(twig.label.in_language(language) for twig in self.trail) for language in LANGUAGES))

    @cached_property
    def state(self) -> str | None:
        return next((str(branch.state) for branch in reversed(self.branches) if branch.state), None)

    def walk(self) -> Iterator["Twig"]:
        """Itself and all after it, each before its children."""
        pending = [self]
        while pending:
            yield (twig := pending.pop())
            pending += twig.children[::-1]


def every_step(steps: Mapping[Text, Step]) -> Iterator[tuple[Text, Step]]:
    """Each written step once, nested ones included."""
    for name, step in steps.items():
        yield name, step
        for branch in step.branches.values():
            yield from every_step(branch.steps)


def deciding(root: Twig, result: Callable[[Twig], Hashable]) -> list[Twig]:
    """The forks after which the sequences do not all have the same result."""
    results: dict[Twig, set[Hashable]] = {}
    for twig in reversed(list(root.walk())):
        results[twig] = {one for child in twig.children for one in results[child]} if twig.step else {result(twig)}
    return [twig for twig, found in results.items() if len(found) > 1]


def unfold(steps: Mapping[Text, Step], place: Place) -> Twig:
    ended, going_on = _count(steps)
    if ended + going_on > limits.SEQUENCES:
        raise refusal(
            place,
            f"this tree has more than {limits.SEQUENCES:,} sequences, which is the limit. "
            'End the harmless ones early with "end: true", or split it into several trees.',
        )
    root = Twig(None, "", None, [frozenset()])
    pending, conditions = [(root, tuple(steps.items()), 0)], 0
    while pending:
        twig, ahead, depth = pending.pop()
        if not ahead:
            continue
        if depth == limits.SEQUENCE_STEPS:
            raise refusal(place, f"a sequence may have {limits.SEQUENCE_STEPS} steps. Merge some, or split the tree.")
        twig.step_name, twig.step = ahead[0]
        otherwise = untied(twig)
        for name, branch in twig.step.branches.items():
            child = Twig(twig, str(name), branch, both(twig.conditions, [branch.when]) if branch.when else otherwise)
            twig.children.append(child)
            pending.append((child, (*branch.steps.items(), *(() if branch.end else ahead[1:])), depth + 1))
            conditions += len(child.conditions) - 1
        _limit_conditions(conditions, place)
    return root


def untied(twig: Twig) -> Sequence[Conjunction]:
    """The twig's conditions, and no `when` of its step. Not (A and B) is (not A), or else (A and not B)."""
    assert twig.step is not None
    conditions = twig.conditions
    for branch in twig.step.branches.values():
        if literals := sorted(branch.when or ()):
            fails = [frozenset([*literals[:at], (id, not holds)]) for at, (id, holds) in enumerate(literals)]
            conditions = both(conditions, fails)
            _limit_conditions(len(conditions), branch.place)
    return conditions


def both(these: Sequence[Conjunction], those: Sequence[Conjunction]) -> list[Conjunction]:
    return [one | other for one in these for other in those if _is_possible(one | other)]


def _is_possible(conjunction: Conjunction) -> bool:
    return len(dict(conjunction)) == len(conjunction)


def _limit_conditions(count: int, place: Place) -> None:
    if count > limits.SEQUENCES:
        raise refusal(place, 'the lists under "when" combine in too many ways. Define a gate for each list.')


def _count(steps: Mapping[Text, Step]) -> tuple[int, int]:
    """The sequences that end within these steps, and those that go on after them."""
    ended, going_on = 0, 1
    for step in steps.values():
        stop = carry_on = 0
        for branch in step.branches.values():
            inner, through = _count(branch.steps)
            stop += inner + (through if branch.end else 0)
            carry_on += 0 if branch.end else through
        ended, going_on = ended + going_on * stop, min(going_on * carry_on, limits.SEQUENCES + 1)
    return ended, going_on
