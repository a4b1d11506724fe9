"""Open-PSA's Boolean formulae as gates. A nested formula becomes a gate of its own, named after the one around it."""

from collections.abc import Mapping, Sequence
from typing import Any

from ...knowledge.problems import refusal
from ..xml import Element
from .definitions import EVENTS, Definitions, only_child, truth, unsupported


def negated(literal: str) -> str:
    return literal[4:] if literal.startswith("not ") else f"not {literal}"


def inputs_of(gate: Mapping[str, Any]) -> list[str]:
    """Their ids."""
    found = gate[_key(gate)]
    return [one.removeprefix("not ") for one in ([found] if isinstance(found, str) else found)]


class Formulae:
    """`gates` and `events` are the blocks being written. A literal is an id, or "not" and an id."""

    def __init__(self, definitions: Definitions) -> None:
        self.gates: dict[str, dict[str, Any]] = {}
        self.events: dict[str, dict[str, Any]] = {}
        self._definitions = definitions
        self._constants: dict[bool, str] = {}
        self._inner: dict[str, str] = {}

    def gate(self, formula: Element, container: str, owner: str) -> dict[str, Any]:
        tag = formula.tag
        if tag in ("not", "constant", "event", *EVENTS):
            literal = self.literal(formula, container, owner)
            return {"not": negated(literal)} if literal.startswith("not ") else {"or": [literal]}
        if tag not in ("and", "or", "nand", "nor", "xor", "iff", "imply", "atleast", "cardinality"):
            raise unsupported(formula)
        inputs = [self.literal(child, container, owner) for child in formula.children]
        if not inputs or (tag in ("iff", "imply") and len(inputs) != 2):
            raise refusal(formula.place, f"<{tag}> cannot have {len(inputs)} arguments. Mend it.")
        if tag in ("and", "or"):
            return {tag: list(dict.fromkeys(inputs))}
        if tag in ("nand", "nor"):
            return {"or" if tag == "nand" else "and": list(dict.fromkeys(map(negated, inputs)))}
        if len(set(inputs)) < len(inputs):
            raise refusal(formula.place, f"<{tag}> has the same argument twice. Remove one.")
        if tag == "atleast":
            return self._at_least(_whole(formula, "min"), inputs)
        if tag == "cardinality":
            bounds = (_whole(formula, "min"), _whole(formula, "max") + 1)
            enough, too_many = (self._add(self._at_least(count, inputs), owner) for count in bounds)
            return {"and": [enough, negated(too_many)]}
        if tag == "imply":
            return {"or": list(dict.fromkeys((negated(inputs[0]), inputs[1])))}
        while len(inputs) > 2:
            inputs[:2] = [self._add({"xor": inputs[:2]}, owner)]
        either = {"xor" if len(inputs) == 2 else "or": inputs}
        return {"not": self._add(either, owner)} if tag == "iff" else either

    def literal(self, formula: Element, container: str, owner: str) -> str:
        if formula.tag == "event" or formula.tag in EVENTS:
            return self._definitions.find(formula, container).id
        if formula.tag == "not":
            return negated(self.literal(only_child(formula, "formula"), container, owner))
        if formula.tag == "constant":
            return self._constant(truth(formula))
        return self._add(self.gate(formula, container, owner), owner)

    def switched(self, literal: str, houses: Mapping[str, bool]) -> str:
        """The literal with some house events set otherwise. The gates above those are copied."""
        copies = {id: self._constant(state) for id, state in houses.items() if self.events[id]["house"] != state}

        def copied(one: str) -> str:
            return negated(copies.get(one[4:], one[4:])) if one.startswith("not ") else copies.get(one, one)

        pending, seen = [(literal.removeprefix("not "), False)] if copies else [], set()
        while pending:
            id, is_ready = pending.pop()
            if is_ready and any(one in copies for one in inputs_of(self.gates[id])):
                key = _key(gate := self.gates[id])
                inputs = copied(gate[key]) if key == "not" else self._apart([copied(one) for one in gate[key]], id)
                copies[id] = self._add({**gate, key: inputs}, id)
            elif id in self.gates and id not in seen:
                seen.add(id)
                pending += [(id, True), *((one, False) for one in inputs_of(self.gates[id]))]
        return copied(literal)

    def _apart(self, inputs: Sequence[str], owner: str) -> list[str]:
        """Two house events may have become the same constant, which a gate cannot list twice."""
        distinct: list[str] = []
        for one in inputs:
            while one in distinct:
                one = self._add({"or": [one]}, owner)
            distinct.append(one)
        return distinct

    def _at_least(self, count: int, inputs: list[str]) -> dict[str, Any]:
        return {"at_least": count, "of": inputs} if 0 < count <= len(inputs) else {"or": [self._constant(count == 0)]}

    def _add(self, gate: dict[str, Any], owner: str) -> str:
        if (key := repr(gate)) not in self._inner:
            self._inner[key] = self._definitions.fresh(owner)
            self.gates[self._inner[key]] = gate
        return self._inner[key]

    def _constant(self, state: bool) -> str:
        if state not in self._constants:
            self._constants[state] = self._definitions.fresh("always" if state else "never")
            self.events[self._constants[state]] = {"house": state}
        return self._constants[state]


def _key(gate: Mapping[str, Any]) -> str:
    return next(key for key in ("and", "or", "xor", "of", "not") if key in gate)


def _whole(formula: Element, key: str) -> int:
    text = formula[key]
    if not (text.isascii() and text.isdigit() and len(text) < 9) or (
        key == "min" and int(text) > len(formula.children)
    ):
        raise refusal(
            formula.place, f'"{key}" of <{formula.tag}> must be from 0 to {len(formula.children)}, not {text}.'
        )
    return int(text)
