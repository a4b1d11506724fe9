"""Changing a cell of a rule base's grid."""

import re
from collections.abc import Iterator, Mapping
from itertools import product

import numpy as np

from ...exchange.drafts import free_identifier
from ...knowledge.located import Text
from ...knowledge.messages import Title, say
from ...knowledge.problems import Problems
from ...knowledge.scalars import is_assumed
from ...methods.fuzzy.rules import Compound, Is, Rule
from ...models.fmeas.model import Fmea
from ...models.rule_bases.grids import RuleTable, Written
from ...models.rule_bases.model import RuleBase, Rules
from ...models.rule_bases.surface import surface_of
from ...models.rule_bases.terms import spelling
from ..files.data import Data
from ..files.draft import Draft, is_yaml
from ..files.refusals import refused
from .fields import CHANGED_BASIS, Choice
from .form import Form, Room, Target, Typed

GRID_CELLS = 2_000
Cell = tuple[int, ...]


def _cell_of(rule: Rule, inputs: int) -> Cell | None:
    """If it joins one term of every input with "and", and concludes one thing plainly."""
    condition = rule.condition
    parts = condition.parts if isinstance(condition, Compound) and condition.word == "and" else ()
    terms = sorted(part for part in parts if isinstance(part, Is))
    is_plain = len(terms) == len(parts) and rule.weight == 1 and not rule.conclusions[0].is_negated
    is_whole = [term.variable for term in terms] == list(range(inputs))
    return tuple(term.term for term in terms) if is_plain and is_whole else None


class RulesForm(Form):
    """The first input runs down and the second across. `detail` picks the terms of the others, as in "2.0"."""

    kind = "rules"

    def __init__(self, room: Room, id: str, detail: str = "") -> None:
        super().__init__(room, id, detail)
        self.base = room.entry(RuleBase, id)
        self._book = book = self.base.book(room.study.graph)
        self.title = self.base.label
        sizes = [len(terms) for terms in book.inputs.terms]
        if len(book.inputs) < 2 or len(book.outputs) > 1 or np.prod(sizes, dtype=float) > GRID_CELLS:
            message = say("A grid needs two inputs or more, one output, and at most {most} cells.", most=GRID_CELLS)
            raise refused(message)
        self._rules = {_cell_of(one.rule, len(sizes)): one for one in book.written}
        self.others = sum(_cell_of(one.rule, len(sizes)) is None for one in book.written)
        """How many rules are no cell of the grid."""
        slices = {".".join(map(str, rest)): rest for rest in product(*map(range, sizes[2:]))}
        self.detail = detail if detail in slices else list(slices)[len(slices) // 2]
        rest = slices[self.detail]
        self.slices = [(name, self._titles(terms, 2)) for name, terms in slices.items() if terms]
        self.inputs, self.output = book.inputs.titles, book.outputs.titles[0]
        self.down, self.across = (record.titles for record in book.inputs.records[:2])
        self.grid = [[self._field((i, j, *rest)) for j in range(sizes[1])] for i in range(sizes[0])]
        self.offer(*(field for row in self.grid for field in row))
        peaks = np.asarray(book.system.outputs[0].peaks)
        order = np.argsort(np.argsort(peaks, kind="stable")) / max(len(peaks) - 1, 1)
        self.heights = dict(zip(map(str, book.outputs.terms[0]), order.tolist(), strict=True))
        """For each term of the output, from 0 for the mildest to 1."""
        self.surface = surface_of(book, rest)

    def _titles(self, terms: Cell, first: int = 0) -> list[object]:
        inputs = self._book.inputs
        return [
            say("{variable} is {term}", variable=inputs.titles[at], term=inputs.records[at].titles[term])
            for at, term in enumerate(terms, first)
        ]

    def _field(self, cell: Cell) -> Choice:
        terms, written = list(map(str, self._book.outputs.terms[0])), self._rules.get(cell)
        value = terms[written.rule.conclusions[0].term] if written else ""
        choices = list(zip(terms, self._book.outputs.records[0].titles, strict=True))
        return Choice(["cell", *cell], say("{rating}", rating=self._titles(cell)), value, choices)

    def apply(self, draft: Draft, answers: Typed) -> Target:
        added: list[Data] = []
        for name, term in answers.items():
            if not term:
                raise refused(say("This is not one of the choices."), name)
            cell = tuple(map(int, self.fields[name].steps[1:]))
            if self.base.pack or not self._change(draft, cell, term):
                inputs = self._book.inputs
                asked = " and ".join(f"{inputs.names[at]} is {inputs.terms[at][one]}" for at, one in enumerate(cell))
                added.append(_marked(f"if {asked} then {self._book.outputs.names[0]} is {term}", self.base.basis))
        if self.base.pack:
            return Target(self.kind, self._derive(draft, added), self.detail)
        if added:
            slot = draft.slot(self.base)
            old = slot.get("rules")
            slot.put(["rules"], [*(old if isinstance(old, list) else [old] if old else []), *added])
        return Target(self.kind, self.id, self.detail)

    def _derive(self, draft: Draft, rules: "list[Data]") -> str:
        """A pack's rule base stays as it is. One that is based on it takes its place in the project."""
        knowledge = self.room.knowledge
        id = free_identifier(f"our_{self.id}", knowledge.entries.__contains__)
        fmeas = [one for one in knowledge.of(Fmea).values() if one.rule_base == self.id and not one.pack]
        heirs = [one for one in knowledge.of(RuleBase).values() if one.based_on == self.id and not one.pack]
        label = self.base.label
        title: Data = {"en": f"{label.in_language('en')} (amended)", "ko": f"{label.in_language('ko')} (수정)"}
        home = next((one.place.file for one in fmeas if is_yaml(one.place.file)), draft.main_file)
        sentences = [rule["rule"] if isinstance(rule, dict) else rule for rule in rules]
        draft.add(RuleBase, id, {"title": title, "basis": CHANGED_BASIS, "based_on": self.id, "rules": sentences}, home)
        for user in (*fmeas, *heirs):
            draft.slot(user).put(["rule_base" if isinstance(user, Fmea) else "based_on"], id)
        return id

    def _change(self, draft: Draft, cell: Cell, term: str) -> bool:
        """Whether the rule base itself has a rule for the cell, which is then changed where it stands."""
        book, slot, is_found = self._book, draft.slot(self.base), False
        for at, part in enumerate(self.base.rules):
            if part.rule is None:
                for row, column, basis in self._holders(part, cell, term):
                    self._change_row(draft, at, row, {str(column): term}, basis)
                    is_found = True
            elif _cell_of(part.read(book.inputs, book.outputs, Problems())[0].rule, len(cell)) == cell:
                sentence = re.sub(r"(?is)\A(.*\bthen\b.*?\bis\s+).*", lambda start: start[1] + term, part.rule)
                old, new = slot.get("rules", at), _marked(sentence, part.basis)
                if isinstance(old, dict):
                    new = old | (new if isinstance(new, dict) else {"rule": new})
                slot.put(["rules", at], new)
                is_found = True
        return is_found

    def _holders(self, part: Rules, cell: Cell, term: str) -> Iterator[tuple[int, Text, Title | None]]:
        """The row and the column of a table that give the cell: those in which the term gives the rule wanted."""
        book = self._book
        columns = part.columns or list(dict.fromkeys(column for row in part.rows for column in row))
        table, wanted = (
            RuleTable(columns, book.inputs, book.outputs),
            book.outputs.terms[0].index(Text(term, part.place)),
        )

        def rule_in(row: Mapping[Text, Text]) -> Written | None:
            rules = table.rules([row], part.basis, Problems())
            return next((one for one in rules if _cell_of(one.rule, len(cell)) == cell), None)

        for at, row in enumerate(part.rows):
            for column in row if (old := rule_in(row)) else ():
                new = rule_in({**row, column: Text(term, part.place)})
                if old and new and new.rule.conclusions[0].term == wanted != old.rule.conclusions[0].term:
                    yield at, column, old.basis

    def _change_row(self, draft: Draft, part: int, at: int, cells: dict[str, str], basis: Title | None) -> None:
        row = self.base.rules[part].rows[at]
        if basis and not is_assumed(basis):
            own = [str(column) for column in row if spelling(column) in ("basis", "basis_en", "basis_ko")]
            cells |= {column: "" if spelling(column) == "basis_ko" else CHANGED_BASIS for column in own}
        place = next(iter(row.values())).place
        if is_yaml(place.file):
            for column, text in cells.items():
                draft.slot(self.base).put(["rules", part, "rows", at, column], text or None)
        else:
            table, lines = draft.table(place.file, [*self._book.inputs.names, *self._book.outputs.names, "basis"])
            table.change(lines.index(place.line), cells)


def _marked(sentence: str, basis: Title | None) -> Data:
    return {"rule": sentence, "basis": CHANGED_BASIS} if basis and not is_assumed(basis) else sentence
