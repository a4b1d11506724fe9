"""Rules as a table.

A list has a column for each input and output, and a rule in each row. In a grid, one input's terms head the columns
in its place, and each cell is a rule that gives a term of the output.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ...knowledge.located import Text
from ...knowledge.messages import Title
from ...knowledge.problems import Place, Problems, refusal
from ...knowledge.tables import DASHES
from ...methods.fuzzy.rules import Condition, Is, Rule, joined
from ...values.nearest import suggestion
from .sentences import Sentence, Variables, weight_of
from .terms import spelling

_ANY = DASHES | {"any", "*", "모두"}
REMARKS = ("weight", "basis", "basis_en", "basis_ko", "note", "id", "no", "rule", "")


class Written(NamedTuple):
    rule: Rule
    place: Place
    basis: Title | None


class RuleTable:
    def __init__(self, columns: Sequence[Text], inputs: Variables, outputs: Variables) -> None:
        self._inputs, self._outputs = inputs, outputs
        self._asked: dict[Text, int] = {}
        self._given: dict[Text, int] = {}
        self._read: dict[tuple[int, str], Condition] = {}
        others = []
        for column in columns:
            name = spelling(column)
            corner = spelling(re.split(r"[\\/]", column)[0])  # as in "occurrence \ severity"
            if name in outputs.spellings:
                self._given[column] = outputs.spellings[name]
            elif (at := inputs.spellings.get(name, inputs.spellings.get(corner))) is not None:
                self._asked[column] = at
            else:
                others.append(column)
        for found in (self._asked, self._given):
            if len(set(found.values())) < len(found):
                raise refusal(columns[0].place, "two of these columns name the same input or output. Keep one.")
        self._across = self._terms_across(others, columns[0].place)

    def _terms_across(self, columns: Sequence[Text], place: Place) -> dict[Text, Is]:
        inputs, outputs = self._inputs, self._outputs
        left = [at for at in range(len(inputs)) if at not in self._asked.values()]
        is_grid = not self._given and len(left) == len(outputs) == 1
        known = inputs.records[left[0]].spellings if is_grid else {}
        found = {}
        for column in columns:
            heading, _, name = column.rpartition(".")
            term = known.get(spelling(column))
            if term is None and is_grid and inputs.spellings.get(spelling(heading)) == left[0]:
                term = known.get(spelling(name))
            if term is not None:
                found[column] = Is(left[0], term)
            elif spelling(column) not in REMARKS:
                choices = [*inputs.names, *outputs.names, *(inputs.terms[left[0]] if is_grid else ()), *REMARKS[:2]]
                raise refusal(column.place, f'the column "{column}" is not known here.{suggestion(column, choices)}')
        if not (found or self._given):
            raise refusal(place, f"the table of rules has no column for an output. Add {outputs.names[0]}.")
        return found

    def rules(self, rows: Sequence[Mapping[Text, Text]], basis: Title | None, problems: Problems) -> Iterator[Written]:
        for row in filter(None, rows):
            with problems.collect():
                remarks = {spelling(column): cell for column, cell in row.items() if cell not in DASHES}
                own = Title(str(remarks.get("basis_en", remarks.get("basis", ""))), str(remarks.get("basis_ko", "")))
                weight = weight_of(remarks["weight"]) if "weight" in remarks else 1.0
                place = next(iter(row.values())).place
                yield from (Written(rule, place, own or basis) for rule in self._row(row, weight, place))

    def _row(self, row: Mapping[Text, Text], weight: float, place: Place) -> Iterator[Rule]:
        parts = []
        for column, at in self._asked.items():
            if column not in row:  # it may be a merged cell, which means "as above"
                raise refusal(place, f'this rule has nothing under "{column}". Write a term, or "any".')
            if row[column].lower() not in _ANY:
                parts.append(self._condition(at, row[column]))
        if self._across:
            for column, term in self._across.items():
                if row.get(column, "") not in DASHES:
                    yield self._rule([*parts, term], {0: row[column]}, weight)
            return
        given = {at: row[column] for column, at in self._given.items() if row.get(column, "") not in DASHES}
        if not (parts and given):
            raise refusal(place, "a rule needs a term for an input and one for an output. Add them, or delete the row.")
        yield self._rule(parts, given, weight)

    def _condition(self, at: int, cell: Text) -> Condition:
        if (at, cell) not in self._read:
            words = Sentence(cell)
            found = words.terms(self._inputs, at)
            words.need("")
            self._read[at, cell] = found
        return self._read[at, cell]

    def _rule(self, parts: Sequence[Condition], given: Mapping[int, Text], weight: float) -> Rule:
        conclusions = []
        for at, cell in given.items():
            words = Sentence(cell)
            conclusions.append(words.conclusion(self._outputs, at))
            words.need("")
        return Rule(joined("and", parts), tuple(conclusions), weight)
