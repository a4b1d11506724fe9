"""Open-PSA's event trees as nested steps. Each of its sequences becomes an end state."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ... import limits
from ...knowledge.messages import say
from ...knowledge.problems import Problems, refusal
from ...values.formula import formula
from ...values.frozen import frozen
from ..drafts import as_identifier
from ..xml import Element
from .definitions import Definition, Definitions, about, content, only_child, truth, unsupported
from .expressions import Expressions, bracketed
from .formulae import Formulae, negated

_DEEPEST = (limits.YAML_DEPTH - 10) // 3
"""Each nested step takes three levels of YAML."""
_ENDS = ("fork", "sequence", "branch", "event-tree")


@frozen
class _Path:
    """What holds at some point of a walk from the initiating event."""

    tree: Element
    states: Mapping[str, tuple[str, Element]] = field(default_factory=dict)
    """Of each functional event so far, with the tree that asked it."""
    houses: Mapping[str, bool] = field(default_factory=dict)
    entered: tuple[Element, ...] = ()
    """The named branches, rules and linked trees that it is inside."""
    depth: int = 0
    is_trunk: bool = True
    """Whether every sequence passes here."""


@dataclass
class _Collected:
    literals: list[str] = field(default_factory=list)
    factors: list[str | float] = field(default_factory=list)
    end: Element | None = None

    @property
    def chance(self) -> dict[str, Any]:
        if literals := list(dict.fromkeys(self.literals)):
            return {"when": literals if len(literals) > 1 else literals[0]}
        if len(self.factors) > 1:
            return {"probability": " * ".join(bracketed(str(factor)) for factor in self.factors)}
        only = self.factors[0] if self.factors else 1
        return {"probability": f"({only})" if str(only).lower() == "rest" else only}


class EventTree:
    """The translation of one tree, for one initiating event."""

    def __init__(
        self,
        start: Definition,
        definitions: Definitions,
        formulae: Formulae,
        expressions: Expressions,
        problems: Problems,
    ) -> None:
        self._start, self._definitions, self._formulae, self._expressions = start, definitions, formulae, expressions
        self._titles: dict[str, str] = {}
        self._sequences: dict[str, str] = {}
        self._frequency: list[str] = []
        self._problems, self._work = problems, 0

    def entry(self, tree: Element) -> dict[str, Any]:
        body = self._enter(tree, _Path(tree, entered=(tree,)))
        steps = body.get("steps") or {"start": {"always": {"probability": 1, **body}}}
        states = {state: title or state for state, title in self._titles.items()}
        titled = {"states": states} if any(self._titles.values()) else {}
        yearly = {"frequency": " * ".join(self._frequency)} if self._frequency else {}
        return {**about(tree), **about(self._start.element), **yearly, "steps": steps, **titled}

    def _enter(self, tree: Element, path: _Path) -> dict[str, Any]:
        known = ("define-functional-event", "define-sequence", "define-branch", "initial-state")
        if other := next((child for child in content(tree) if child.tag not in known), None):
            raise unsupported(other)
        if (start := tree.find("initial-state")) is None:
            raise refusal(tree.place, f'event tree "{tree["name"]}" has no <initial-state>. Add one.')
        return self._follow(start, replace(path, tree=tree))

    def _follow(self, holder: Element, path: _Path) -> dict[str, Any]:
        """The `steps` or the `state` that come of some instructions and their end, outside any fork's own paths."""
        collected = _Collected()
        path = self._run(content(holder), path, collected)
        if not (collected.literals or collected.factors):
            return self._end(holder, collected, path)
        _require_one_kind([collected], holder)
        body = self._end(holder, collected, self._deeper(path, holder))
        branches = {"holds": {**collected.chance, **body}, "otherwise": {"probability": "rest"}}
        return {"steps": {as_identifier(holder.attributes.get("name", "start")): branches}}

    def _end(self, holder: Element, collected: _Collected, path: _Path) -> dict[str, Any]:
        if (end := collected.end) is None:
            if holder.tag != "define-sequence":
                raise refusal(holder.place, f"<{holder.tag}> must end in a fork, a sequence or a branch. Add one.")
            return {"state": self._state(holder)}
        if end.tag == "fork":
            return {"steps": {as_identifier(end["functional-event"]): self._fork(end, self._deeper(path, end))}}
        if end.tag == "event-tree":
            linked = self._definitions.find(end, "").element
            return self._enter(linked, self._inside(path, linked, end))
        trees = [path.tree, *(one.element for one in self._definitions.of("event-tree") if end.tag == "sequence")]
        named = (one for tree in trees for one in tree.find_all(f"define-{end.tag}") if one["name"] == end["name"])
        if (target := next(named, None)) is None:
            raise refusal(end.place, f'{end.tag} "{end["name"]}" is not defined. Add its <define-{end.tag}>.')
        return self._follow(target, self._inside(path, target, end))

    def _fork(self, fork: Element, path: _Path) -> dict[str, Any]:
        event, branches, gathered = fork["functional-event"], {}, []
        path, idle = replace(path, is_trunk=path.is_trunk and len(fork.children) == 1), dict[str, Element]()
        for element in fork.children:
            if element.tag != "path":
                raise unsupported(element)
            name = as_identifier(element["state"])
            while name in branches or name.lower() in ("title", "note", "basis", "otherwise"):
                name += "_"
            gathered.append(collected := _Collected())
            states = {**path.states, event: (element["state"], path.tree)}
            inner = self._run(content(element), replace(path, states=states), collected)
            body = self._end(element, collected, inner)
            branches[name] = {**collected.chance, **body}
            if len(fork.children) > 1 and not (collected.literals or collected.factors):
                if later := _collected_first(body):
                    branches[name] = later
                else:
                    branches[name]["probability"], idle[name] = "rest", element
        _require_one_kind(gathered, fork)
        self._tell_of_idle_paths(event, list(idle.values()))
        if not idle and not _is_exhaustive(list(branches.values())):
            branches["otherwise"] = {"probability": "rest"}
        described = (one for one in path.tree.find_all("define-functional-event") if one["name"] == event)
        return {**next(map(about, described), {}), **branches}

    def _tell_of_idle_paths(self, event: str, paths: Sequence[Element]) -> None:
        if len(paths) > 1:
            raise refusal(
                paths[1].place,
                f'paths "{paths[0]["state"]}" and "{paths[1]["state"]}" of {event} both collect nothing, so they have '
                "no chances that sum to 1. Give one of them a <collect-formula> or <collect-expression>.",
            )
        for path in paths:
            warning = say(
                'Path "{state}" of {event} collects nothing, so it takes the chance that the other paths leave. '
                "SCRAM takes it as certain, and gives more for the sequences through it.",
                state=path["state"],
                event=event,
            )
            self._problems.warn(path.place, warning)

    def _collect(
        self, expression: Element, path: _Path, collected: _Collected, test: Callable[[Element], bool]
    ) -> None:
        """What every sequence collects is the initiating frequency, if it is per year or cannot be a chance."""
        expressions, value = self._expressions, self._expressions.value(expression, "", test)
        if path.is_trunk and (
            expressions.is_per_year(expression, "") or (expressions.mean(expression, "", test) or 0) > 1
        ):
            self._frequency.append(bracketed(str(value)))
        else:
            collected.factors.append(value)

    def _run(self, instructions: Sequence[Element], path: _Path, collected: _Collected) -> _Path:
        def test(question: Element) -> bool:
            if question.tag == "test-initiating-event":
                return question["name"] == self._start.name
            state, tree = path.states.get(question["name"], (None, path.tree))
            if tree is not path.tree:
                warning = say(
                    "This tests {event}, which a tree that links to this one has asked. That answer is used here. "
                    "SCRAM forgets it at the link, so its results can differ.",
                    event=question["name"],
                )
                self._problems.warn(question.place, warning)
            return state == question["state"]

        for element in instructions:
            self._work += 1
            if self._work > 50 * limits.SEQUENCES:
                raise refusal(element.place, f"this tree unfolds beyond the limit of {limits.SEQUENCES:,} sequences.")
            if collected.end:
                raise refusal(element.place, f"<{element.tag}> comes after its branch has ended. Move it up.")
            match element.tag:
                case "collect-formula":
                    literal = self._formulae.literal(only_child(element, "formula"), "", self._start.id)
                    collected.literals.append(self._formulae.switched(literal, path.houses))
                case "collect-expression":
                    self._collect(only_child(element, "expression"), path, collected, test)
                case "set-house-event" if element.attributes.get("direction", "forward") == "forward":
                    house = self._definitions.find(element, "", kind="house-event").id
                    path = replace(path, houses={**path.houses, house: truth(only_child(element, "constant"))})
                case "block":
                    path = self._run(element.children, path, collected)
                case "rule":
                    rule = self._definitions.find(element, "").element
                    inner = self._run(content(rule), self._inside(path, rule, element), collected)
                    path = replace(inner, entered=path.entered)
                case "if" if len(element.children) in (2, 3):
                    if (holds := self._expressions.constant(element.children[0], "", test)) is None:
                        raise unsupported(element, "Its condition may only test the initiating and functional events.")
                    path = self._run(element.children[1:2] if holds else element.children[2:], path, collected)
                case tag if tag in _ENDS:
                    collected.end = element
                case _:
                    raise unsupported(element)
        return path

    def _state(self, sequence: Element) -> str:
        state = as_identifier(name := sequence["name"])
        while self._sequences.setdefault(state, name) != name:
            state += "_"
        self._titles[state] = about(sequence).get("title", "")
        return state

    def _inside(self, path: _Path, target: Element, reference: Element) -> _Path:
        if target in path.entered or len(path.entered) > _DEEPEST:
            fault = "leads back to itself" if target in path.entered else f"lies more than {_DEEPEST} references deep"
            raise refusal(reference.place, f'{reference.tag} "{reference["name"]}" {fault}. Remove this reference.')
        return replace(path, entered=(*path.entered, target))

    def _deeper(self, path: _Path, element: Element) -> _Path:
        if path.depth == _DEEPEST:
            raise refusal(element.place, f"an imported sequence may have {_DEEPEST} forks. Split the tree.")
        return replace(path, depth=path.depth + 1)


def _collected_first(body: Mapping[str, Any]) -> dict[str, Any] | None:
    """The one branch that a path goes on to, if a named branch or a sequence collects for it."""
    step: Mapping[str, Any] = next(iter(body.get("steps", {}).values()), {})
    return dict(step["holds"]) if list(step) == ["holds", "otherwise"] else None


def _require_one_kind(gathered: Sequence[_Collected], element: Element) -> None:
    if any(one.literals for one in gathered) and any(one.factors for one in gathered):
        raise unsupported(element, "It mixes <collect-formula> with <collect-expression>: use one of them.")


def _is_exhaustive(chances: Sequence[Mapping[str, Any]]) -> bool:
    """Whether the paths plainly cover every case. Open-PSA lets a fork leave some out."""
    written = [next(iter(chance.values())) for chance in chances]
    if any("when" in chance for chance in chances):
        return any(isinstance(one, str) and negated(one) in written for one in written)
    if len(written) == 2 and any(f"1 - {bracketed(str(one))}" in written for one in written):
        return True
    numbers = [formula(str(one)).constant for one in written]
    return None not in numbers and math.fsum(filter(None, numbers)) > 1 - 1e-6
