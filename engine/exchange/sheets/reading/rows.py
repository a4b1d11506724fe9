"""Which rows are risks. Each other row is set aside and named, before any scale is guessed."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Sequence

from ..marks import read_mark
from ..meanings import AMOUNTS, FACTORS, RATINGS, RESULTS
from ..sheet import Line, Sheet
from ..vocabulary import folded, has_phrase, is_blank, phrases, tokens

_PLACEHOLDER = re.compile(r"\[[^\[\]]*\]|<[^<>]*>|\{[^{}]*\}|\.\.\.|…|_{3,}", re.S)
_HINT = re.compile(r"(?i)\(?(?:[01] ?(?:[-–~]|to) ?\d\d?|(?:[a-z]+ ?[/×*x] ?)+[a-z]+)\)?")
_EXAMPLE = re.compile(r"(?i)[(\[]?(?:e\.g\b|eg[:.]|ex[:.)]|example(?: ?[:)\]–-]|$)|z\. ?b\.|beispiel:|예시|예\))")
_NOTICE = re.compile(r"(?i)©|copyright (?:©|\(c\)|\d{4})")
HEADING = "a heading or a remark"


def set_aside_plain(sheet: Sheet, leave_out: Collection[str], keep: Collection[str]) -> None:
    """The rows that show what they are whatever the columns mean. The user names rows by any cell, folded."""
    own = {column.name: {folded(column.heading.text), folded(column.heading.group)} - {""} for column in sheet.columns}

    def reason(line: Line) -> str:
        if leave_out and any(folded(cell) in leave_out for cell in line.cells.values()):
            return "one that the reading file leaves out"
        if 2 * sum(bool(_PLACEHOLDER.fullmatch(cell)) for cell in line.cells.values()) > len(line.cells) > 0:
            return "a template's placeholder"
        if len(line.cells) == 1 and any(map(_NOTICE.match, line.cells.values())):
            return HEADING
        same = sum(len(cell) < 80 and folded(cell) in own[name] for name, cell in line.cells.items())
        return "the header again" if same > 1 and 2 * same > len(line.cells) else ""

    _set_aside(sheet, reason, keep)


def set_aside_by_meaning(sheet: Sheet, keep: Collection[str]) -> None:
    """The rows that are no risks under the columns' present meanings."""
    _set_aside(sheet, _Judge(sheet).reason, keep)


def _set_aside(sheet: Sheet, reason: Callable[[Line], str], keep: Collection[str]) -> None:
    kept, under = [], ""
    for line in sheet.lines:
        found = reason(line)
        if not found or (keep and any(folded(cell) in keep for cell in line.cells.values())):
            line.under = under or line.under
            kept.append(line)
            continue
        sheet.left_out[line.place.line] = found
        under = next(iter(line.cells.values()), "") if found == HEADING else under
        shown = " | ".join(line.cells.values())
        if shown:
            sheet.warn(f'this row is {found}, and is not imported: "{{row}}".', line, row=" ".join(shown[:200].split()))
    sheet.lines = kept
    sheet.gather_cells()


def _shape(id: str) -> str:
    return re.sub(r"[^\W\d]+", "a", re.sub(r"\d+", "0", id))[:12]


class _Judge:
    """Goes down the rows once, since what a row is depends on whether the risks have begun, or ended."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.keys = {column.name: column.meaning.key for column in sheet.columns}
        self.ratings = [one for one in sheet.columns if one.meaning.key in (*FACTORS, *AMOUNTS)] or sheet.keyed("level")
        shapes = Counter(_shape(cell) for column in sheet.keyed("id") for cell in column.cells)
        self.id_shape = max(shapes, key=shapes.__getitem__) if 2 * shapes.total() > len(sheet.lines) else None
        self.has_begun = self.in_legend = False
        self.has_title, self.filled_lines = sheet.has("title"), set(sheet.grid.lines)

    def reason(self, line: Line) -> str:
        said = {name: cell for name, cell in line.cells.items() if not is_blank(cell)}
        id, title = (self.sheet.text(line, key) for key in ("id", "title"))
        has_id = not is_blank(id) and len(id.split()) < 5 and _shape(id) == self.id_shape
        cells = [(column, said[column.name]) for column in self.ratings if column.name in said]
        rated = [cell for column, cell in cells if column.mark(cell, column.meaning.role) and cell != "0"]
        first = next(iter(said.values()), "")
        if not rated and self.has_begun and line.place.line in self.sheet.legend_lines:
            return "part of a legend"
        if not rated and len(said) <= 2 and not has_id and _is_label(first, "legends"):
            self.in_legend = True
            return "part of a legend"
        if line.written:
            return HEADING if len(line.cells) == 1 else ""
        if not (has_id and any(map(str.isdigit, id))) and any(_is_label(one, "totals") for one in (first, title)):
            return "a total or an average"
        if has_id and title and rated:
            self.in_legend = False
        elif self.in_legend and not (len(rated) > 1 and title and self.id_shape is None and not _is_rating(title)):
            return "part of a legend"
        if not has_id and not self.has_begun and not rated and _is_guidance([cell for _, cell in cells], said, id):
            return "guidance on filling in the sheet"
        if _EXAMPLE.match(first) or _EXAMPLE.match(title):
            return "a template's example"
        if len(said) == 1 and not has_id and self._is_heading(next(iter(said)), first):
            return HEADING
        if (is_blank(title) or _PLACEHOLDER.fullmatch(title)) and (found := self._untitled(said, has_id, bool(rated))):
            return found
        if self.has_title and not (title or has_id or rated or self.sheet.text(line, "note")) and self._is_apart(line):
            return HEADING
        if self.has_begun and not has_id and self.id_shape and _is_rating(title):
            return "part of a legend"
        self.has_begun |= bool(rated)
        return ""

    def _is_apart(self, line: Line) -> bool:
        """It cannot continue a risk: an empty row of the worksheet lies above it, or its cells have no headings."""
        is_after_gap = not self.sheet.grid.delimiter and line.place.line - 1 not in self.filled_lines
        return is_after_gap or not any(one.heading.text and one.name in line.cells for one in self.sheet.columns)

    def _is_heading(self, name: str, cell: str) -> bool:
        """A lone title is an unrated risk, unless the risks have ids or it is set like a heading."""
        if self.keys[name] == "title":
            return (
                self.id_shape is not None or cell.endswith(":") or _is_label(cell, "opportunities", "threats", "closed")
            )
        return name == self.sheet.columns[0].name or self.keys[name] in ("id", "category")

    def _untitled(self, said: dict[str, str], has_id: bool, is_rated: bool) -> str:
        telling = {
            name: cell
            for name, cell in said.items()
            if self.keys[name] not in ("id", "category", "status", "kind", "due", *RESULTS)
            and not _PLACEHOLDER.fullmatch(cell)
        }
        worded = [cell for name, cell in telling.items() if self.keys[name] not in FACTORS and _has_words(cell)]
        if not is_rated and not worded and (self.has_title or not telling):
            return "an unused row"
        is_titled = any(column.cells for column in self.sheet.keyed("title"))
        if is_rated and is_titled and not has_id and not worded and not self._is_further_cause(telling):
            return "numbers with no risk, such as a total"
        return ""

    def _is_further_cause(self, said: Collection[str]) -> bool:
        return self.sheet.has(*FACTORS) and not any(self.keys[name] == "consequence" for name in said)


def _has_words(cell: str) -> bool:
    return any(map(str.isalpha, cell)) and not cell.startswith("#") and not _is_rating(cell)


def _is_rating(cell: str) -> bool:
    marks = (read_mark(cell, key, ".") for key in ("likelihood", "consequence", "level"))
    return 1 < len(cell) < 30 and any(mark and mark.rank is not None for mark in marks)


def _is_label(cell: str, *lists: str) -> bool:
    """Whether the cell says that and little else: "Total risk score" does, and "Total loss of power" does not."""
    if len(cell) > 50 or not any(has_phrase(cell, name) or folded(cell) in phrases(name) for name in lists):
        return False
    allowed = {word for name in (*lists, "fillers", "labels") for phrase in phrases(name) for word in phrase.split()}
    return folded(cell) in allowed or all(word in allowed for word in tokens(cell))


def _is_guidance(ratings: Sequence[str], said: dict[str, str], id: str) -> bool:
    """Where the ratings should be, it says how to give them."""
    telling = [cell for cell in ratings if len(cell.split()) > 2 or "?" in cell or _HINT.fullmatch(cell)]
    is_borne_out = len(said) == len(ratings) or len(id.split()) > 2 or any("?" in cell for cell in telling)
    return len(telling) + is_borne_out > 1


def join_continued(sheet: Sheet) -> None:
    """A row that continues the one above joins it. An FMEA's further cause takes the failure mode from above."""
    kept: list[Line] = []
    for line in sheet.lines:
        if kept and _continues(sheet, line, kept[-1]):
            sheet.warn("this row continues the risk at line {above}, and joins it.", line, above=kept[-1].place.line)
            sheet.left_out[line.place.line] = f"joined to line {kept[-1].place.line}"
            for name, cell in line.cells.items():
                held = kept[-1].cells.get(name)
                kept[-1].cells[name] = cell if held in (None, cell) else f"{held}\n{cell}"
        else:
            if kept and sheet.has("title", *FACTORS):
                _share_failure_mode(sheet, line, kept[-1])
            kept.append(line)
    sheet.lines = kept
    sheet.gather_cells()


def _share_failure_mode(sheet: Sheet, line: Line, above: Line) -> None:
    """An FMEA form gives a failure mode once, often with its severity, and each further cause or effect a row."""
    if line.written or above.written or sheet.text(line, "title") or not sheet.text(above, "title"):
        return
    if any(sheet.text(line, key) for key in FACTORS):
        names = [column.name for key in ("title", "consequence") for column in sheet.keyed(key)]
        line.cells |= {name: above.cells[name] for name in names if name in above.cells and name not in line.cells}
        sheet.warn("this row has no failure mode, and takes that of the row above, with its severity if need be.", line)


def _continues(sheet: Sheet, line: Line, above: Line) -> bool:
    """It has no id, title or rating of its own: they are empty, or merged with those above."""
    if line.written or above.written:
        return False
    keys = ("id", "title", *RATINGS)
    own = [column for column in sheet.columns if column.meaning.key in keys and not column.meaning.stage]
    filled = [column for column in own if column.name in line.cells]
    if not filled:
        return bool(own) and not sheet.text(line, "note")
    is_merged = any((line.place.line, one.position) in sheet.grid.merged for one in filled)
    if not is_merged or any(line.cells[one.name] != above.cells.get(one.name) for one in filled):
        return False
    return all((line.place.line, one.position) in sheet.grid.merged for one in filled if one.meaning.key in FACTORS)
