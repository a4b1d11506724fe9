"""An FMEA item's ratings, with a row for each expert and one more for the next."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from ...knowledge.located import Text
from ...knowledge.messages import say
from ...knowledge.problems import Place
from ...knowledge.reading import names_table
from ...knowledge.tables import column_key
from ...models.fmeas.items import Ratings
from ...models.fmeas.model import Fmea
from ...models.rule_bases.terms import spelling
from ...values.formula import formula
from ..files.data import Bare, Data, with_value
from ..files.draft import Draft, is_yaml
from ..files.refusals import refused
from ..files.slots import Slot
from .fields import CHANGED_BASIS, Field, Number, number
from .form import Room, Typed
from .tracking import EXPERT_COLUMNS, FMEA_COLUMNS, ITEM_COLUMNS


@dataclass
class _Rating(Number):
    low: float = 1
    high: float = 10

    def cleaned(self, typed: str) -> str:
        text = super().cleaned(typed)
        if text.replace(".", "", 1).isdecimal() and not self.low <= (formula(text).constant or 0) <= self.high:
            raise refused(say("A rating is from {low} to {high}.", low=self.low, high=self.high), self.name)
        return text


class Panel:
    def __init__(self, room: Room, fmea: Fmea, key: str) -> None:
        self._fmea, self._key = fmea, key
        self._item, self._scorer = fmea.items[Text(key, fmea.place)], fmea.scorer(room.study.graph)
        self._given = self._item.ratings
        self.rule_base = fmea.rule_base
        self.factors = self._scorer.factors
        named = (str(one.expert) for item in fmea.items.values() for one in item.ratings if one.expert)
        self._experts = [(name, name) for name in dict.fromkeys(named)]
        self.rows = [list(self._row(at, one)) for at, one in enumerate([*self._given, None])]
        self.fields = [field for row in self.rows for field in row]
        if self._item.stated_level:
            self.fields.append(Field(["stated_level"], say("Level given by hand"), str(self._item.stated_level)))

    def _row(self, at: int, ratings: Ratings | None) -> Iterator[Field]:
        expert = str((ratings and ratings.expert) or "")
        yield Field(["ratings", at, "expert"], say("Expert"), expert, self._experts)
        values = self._scorer.by_factor(ratings.values) if ratings else {}
        whose = expert or say("expert {name}", name=at + 1)
        for position, factor in enumerate(self.factors):
            label = say("{whole}: {part}", whole=whose, part=factor.title)
            field = number(["ratings", at, factor.name], label, values.get(position), self._item.basis)
            yield _Rating(**vars(field), low=factor.low, high=factor.high)

    def write(self, draft: Draft, slot: Slot, answers: Typed) -> None:
        """`slot` is the item's. An expert whose row is emptied is removed."""
        in_yaml: list[tuple[int, dict[str, str]]] = []
        for at, row in enumerate(self.rows):
            if not (typed := {field.name: answers[field.name] for field in row if field.name in answers}):
                continue
            place = self._given[at].place if at < len(self._given) else self._place_of_new()
            if is_yaml(place.file):
                in_yaml.append((at, typed))
            else:
                self._write_row(draft, place, row, typed)
        if in_yaml:
            self._write_yaml(slot, in_yaml)

    def _place_of_new(self) -> Place:
        """In the table that holds the FMEA's ratings, if one does. An item's only row may still be without any."""
        if self._fmea.ratings and names_table(self._fmea.ratings):
            places = (one.place for item in self._fmea.items.values() for one in item.ratings)
            named = (Path(self._fmea.place.file).parent / self._fmea.ratings).as_posix()
            return Place(next((place.file for place in places if not is_yaml(place.file)), named), 0)
        return Place(self._item.place.file, 0) if self._given else self._item.place

    def _write_row(self, draft: Draft, place: Place, row: list[Field], typed: Typed) -> None:
        table, lines = draft.table(place.file, FMEA_COLUMNS)
        columns = {column_key(name): name for name in table.header}
        cells = {} if place.line else {next(columns[key] for key in ITEM_COLUMNS if key in columns): self._key}
        for field in (field for field in row if field.name in typed):
            if field is row[0]:
                column = next((columns[key] for key in EXPERT_COLUMNS if key in columns), "expert")
            else:
                column = self._key_of(str(field.steps[-1]), table.header)
            cells[column] = str(typed[field.name]) if field is row[0] else Bare(typed[field.name])
        cited = next((field for field in row if field.is_cited and typed.get(field.name)), None)
        if cited and not place.line:
            cells[columns.get("basis", "basis")] = CHANGED_BASIS
        table.change(lines.index(place.line) if place.line else None, cells)
        if cited and place.line:
            cited.mark_entry(draft.rows([place], FMEA_COLUMNS))

    def _write_yaml(self, slot: Slot, rows: list[tuple[int, dict[str, str]]]) -> None:
        whole, given = slot.get(), slot.get("ratings")
        keys = list(whole) if isinstance(whole, dict) else []
        beside = {key: slot.get(key) or "" for key in keys if spelling(key) in self._scorer.spellings}
        sets: list[Data | None] = list(given) if isinstance(given, list) else [given or beside or None]
        sets += [None] * (len(self.rows) - len(sets))
        for at, typed in rows:
            for field in (field for field in self.rows[at] if field.name in typed):
                old = held if isinstance(held := sets[at], dict) else {}
                key = self._key_of(str(field.steps[-1]), list(old))
                sets[at] = with_value(old, [key], field.data(typed[field.name], old.get(key), slot))
        kept: list[Data] = [one for one in sets if one]
        only = kept[0] if len(kept) == 1 and isinstance(kept[0], dict) and not isinstance(given, list) else None
        if only and not given and "expert" not in only:  # they stay beside the item's own keys
            for key in beside | only:
                slot.put([key], only.get(key))
        else:
            slot.put(["ratings"], only if only and given else kept or None, instead_of=beside)

    def _key_of(self, factor: str, keys: list[str]) -> str:
        """A rating may be written under its title, or in another letter case."""
        spellings = self._scorer.spellings
        at = spellings.get(spelling(factor), -1)
        return next((key for key in keys if spellings.get(spelling(key)) == at), factor)
