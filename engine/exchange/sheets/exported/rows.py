"""One row of an export, back to the keys of a risk or of an FMEA item."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ....knowledge.located import Text
from ....knowledge.messages import Title
from ....knowledge.problems import KnowledgeError
from ....knowledge.scalars import fold
from ....knowledge.spellings import parse_date
from ...drafts import short_number
from .. import layout
from ..marks import read_mark
from ..sheet import Line, unused
from .finding import Export
from .scales import FmeaScale


def _title(words: str | dict[str, str]) -> Title:
    return Title(words) if isinstance(words, str) else Title(words.get("en", ""), words.get("ko", ""))


class ExportedRow:
    """Whatever is not taken from it becomes a custom field."""

    def __init__(self, export: Export, line: Line) -> None:
        self.export, self.line, self.language = export, line, export.language
        self.taken = {export.headings["place"]}

    def take(self, key: str) -> str:
        """`key` is a key of the layout, or else a heading."""
        heading = self.export.headings.get(key, key)
        self.taken.add(heading)
        if error := self.export.sheet.errors.get((self.line.place.line, heading)):
            self.line.faults.append(error)
        return self.line.cells.get(heading, "")

    def give_back(self, *keys: str) -> str:
        self.taken -= {self.export.headings[key] for key in keys}
        return ""

    def warn(self, template: str, /, **blanks: object) -> None:
        self.export.sheet.warn("{id}: " + template, self.line, id=self.take("id"), **blanks)

    def number(self, key: str, low: float = -math.inf, high: float = math.inf) -> float | None:
        if not (cell := self.take(key)):
            return None
        grid = self.export.sheet.grid
        mark = read_mark(cell, "score", grid.decimal if grid.delimiter == ";" or "," in cell else ".")
        if mark is None or mark.number is None or mark.word or not low <= mark.number <= high:
            raise ValueError(f'"{cell[:60]}" under "{self.export.headings.get(key, key)}" is not on its scale.')
        return short_number(mark.number)

    def block(self, fmea: str) -> dict[str, Any]:
        title: str | dict[str, str] = self.take("title")
        if other := self.take("translation"):
            title = {self.language: str(title), "ko" if self.language == "en" else "en": other}
        block: dict[str, Any] = {"title": title or self.take("id")}
        block |= {key: self.take(key) for key in ("note", "category")}
        is_opportunity = fold(self.take("kind")) == fold(layout.OPPORTUNITY.in_language(self.language))
        block["kind"] = "opportunity" if is_opportunity and not fmea else self.give_back("kind")
        is_known = self.take("phase") in self.export.scales.phases
        block["phase"] = self.take("phase") if is_known and not fmea else self.give_back("phase")
        block |= self._ratings(fmea)
        block |= {key: self.take(key) for key in ("owner", "status")} | {"due": self._date(self.take("due"))}
        actions = (layout.read_action(line, self.language) for line in self.take("actions").split("\n") if line.strip())
        block["actions"] = [self._action(action) for action in actions]
        if block["due"] is None:
            self.give_back("due")
        block["basis"] = self.take("basis")
        prefix = layout.FIELD.in_language(self.language)
        left = {name: cell for name, cell in self.line.cells.items() if name not in self.taken}
        fields = {name.removeprefix(prefix): cell for name, cell in left.items() if name.startswith(prefix)}
        for name, cell in left.items():
            if not name.startswith(prefix):
                fields[unused(name, fields)] = cell
        block["fields"] = {"Row as written": self.line.written} if self.line.written else fields
        return {key: value for key, value in block.items() if value or value == 0}

    def _date(self, cell: str) -> object:
        try:
            return parse_date(cell) if cell else None
        except ValueError as error:
            self.warn("{fault} It is kept as text, not as a due date.", fault=str(error))
            return None

    def _action(self, action: dict[str, str]) -> str | dict[str, str]:
        if "due" in action and self._date(action["due"]) is None:
            action["note"] = action.pop("due")
        return action if len(action) > 1 else action["title"]

    def _ratings(self, fmea: str) -> dict[str, Any]:
        taken = set(self.taken)
        try:
            before, now, after = (
                self._factors(stage, self.export.scales.fmeas[fmea]) if fmea else self._assessment(stage)
                for stage in layout.STAGES
            )
        except (ValueError, KnowledgeError) as error:
            self.line.faults.append(str(error).removeprefix(f"{self.line.place}: "))
        if self.line.faults:
            self.taken = taken
            self.warn("{cause} It is imported as unrated.", cause=" ".join(dict.fromkeys(self.line.faults)))
            return {}
        if not now and not fmea and self.take("current.level") not in ("", self.take("level")):
            self.give_back("current.level")  # release 1.0 gave the level now without its ratings
        return before | {"current": now, "residual": after}

    def _assessment(self, stage: str) -> dict[str, Any]:
        """The numbers count. A class or level that was edited to disagree with them is named."""
        matrix = self.export.scales.matrix
        likelihood, consequence = (self._class(stage + key, key + "s") for key in ("likelihood", "consequence"))
        block: dict[str, Any] = {}
        if (probability := self.number(stage + "probability", 0, 1 if matrix.has_probabilities else -1)) is not None:
            block["probability"] = probability
            stated, likelihood = likelihood, int(matrix.likelihood_of(np.asarray(probability)))
            if stated not in (None, likelihood):
                self._disagrees(stage + "likelihood", matrix.titles["likelihoods"][likelihood])
        elif likelihood is not None:
            block["likelihood"] = str(list(matrix.likelihoods)[likelihood])
        numbers = {str(scale): self.number(f"{stage}consequences.{scale}", 0) for scale in matrix.scales}
        amounts = {scale: amount for scale, amount in numbers.items() if amount is not None}
        worst = max(
            (int(matrix.consequence_of(scale, np.asarray(one))) for scale, one in amounts.items()), default=None
        )
        if worst is not None and (consequence is None or consequence < worst):
            if consequence is not None:
                self._disagrees(stage + "consequence", matrix.titles["consequences"][worst])
            consequence = worst
        if consequence is not None:
            block["consequence"] = str(list(matrix.consequences)[consequence])
        if amounts:
            block["consequences"] = amounts
        if (stated := self._class(stage + "stated", "levels")) is not None:
            block["stated_level"] = str(list(matrix.levels)[stated])
            self._check_level(stage, matrix.titles["levels"][stated])
        elif likelihood is not None and consequence is not None:
            self._check_level(stage, matrix.titles["levels"][matrix.grid[likelihood, consequence]])
        else:
            self.take(stage + "level")
        return block

    def _class(self, key: str, axis: str) -> int | None:
        cell = self.take(key)
        return self.export.scales.matrix.position(axis, Text(cell, self.line.place)) if cell else None

    def _factors(self, stage: str, fmea: FmeaScale) -> dict[str, Any]:
        headings = {name: layout.input_heading(stage, name, self.language) for name in fmea["factors"]}
        if layout.STATED_SCORE in headings:
            headings = {layout.STATED_SCORE: stage + "score"}
        numbers = {name: self.number(heading, *fmea["scale"][:2]) for name, heading in headings.items()}
        ratings: Mapping[str, float] = {name: number for name, number in numbers.items() if number is not None}
        stated = self.number(stage + "score")
        self.take(stage + "level")
        titles = {id: _title(level["title"]) for id, level in fmea["levels"].items()}
        given = fold(self.take(stage + "stated"))
        level = next((id for id, title in titles.items() if given in (fold(title.en), fold(title.ko)) and given), None)
        block = {**ratings, **({"stated_level": level} if level else {})}
        if len(ratings) == len(headings):
            score = math.prod(ratings.values())
            if stated is not None and not math.isclose(stated, score, rel_tol=1e-9):
                self._disagrees(stage + "score", Title(f"{score:g}"))
            reached = [id for id, one in fmea["levels"].items() if one["start"] <= score]
            for id in [level] if level else reached[-1:]:
                self._check_level(stage, titles[id])
        return block

    def _check_level(self, stage: str, level: Title) -> None:
        names = (name for title in (level, layout.OPPORTUNITY) for name in (title.en, title.ko))
        if fold(self.take(stage + "level")) not in ("", *map(fold, names)):
            self._disagrees(stage + "level", level)

    def _disagrees(self, key: str, right: Title) -> None:
        stated, given = self.take(key), right.in_language(self.language)
        self.give_back(key)
        template = '"{name}" states {stated}, but its ratings give {given}. The ratings count.'
        self.warn(template, name=self.export.headings[key], stated=stated, given=given)
