"""Which column of a profile holds what, and in which unit."""

import re
import unicodedata
from collections.abc import Mapping, Sequence

from ...knowledge.grids import column_letters
from ...knowledge.messages import say
from ...knowledge.problems import Place, Problems
from ...values.frozen import frozen
from ...values.nearest import suggestion
from ...values.units import conversion, is_unit
from .vocabulary import Key, plain, vocabulary

IGNORE = "ignore"
BLANKS = frozenset(("", "-", "–", "—", "--", "?", "n/a", "na", "n.a.", "tbc", "tbd", "unknown", "미상", "미정"))
_BRACKETS = re.compile(r"[(\[]([^)\]]*)[)\]]")
_JOINED_UNIT = re.compile(r"(?<=\w)(?:\s*,\s*|\s+in\s+|\s*/\s+|[\s_]+)(\S+)$")
_NUMERIC = re.compile(r"(?:sta|ch|km|no(?=[. ]*\d+\+))?[\s.<>≤≥~≈+−-]*\d", re.I)
_YES_NO = frozenset(("yes", "no", "y", "n", "true", "false", "1", "0", "예", "아니오"))
_ENDS = re.compile(r"\b(min|max|minimum|maximum|최소|최대)\b")


@frozen
class Column:
    at: int
    heading: str
    key: Key
    unit: str
    """As the heading gives it, if it does."""

    def factor(self, unit: str = "") -> float | None:
        """From the unit of a cell, or else of the heading, to that of the fact."""
        return factor_of(unit or self.unit, self.key)


def factor_of(unit: str, key: Key) -> float | None:
    if not unit:
        return 1.0
    if unit == "%":
        return None if key.unit else 0.01
    return conversion(unit, key.unit)


def split_unit(heading: str) -> tuple[str, str]:
    """The plain name, and the unit. What stands in brackets and is no unit stays in the name."""
    heading, unit = unicodedata.normalize("NFKC", heading).strip(), ""
    for inside in _BRACKETS.findall(heading):
        words = re.sub(r"(?i)\bm(?=(?:aod|od|a?sl|bgl)\b)|\b(?:[eg]\.?l)[.,-]*(?=m\b)", r"\g<0> ", inside).split()
        if found := next((word for word in (inside, *words) if _is_unit(word.strip(",;"))), ""):
            rest = "" if found == inside else " ".join(word for word in words if word != found)
            is_scaled = bool(re.search(r"\d", rest))  # as in "10-7 m/s", which no conversion covers
            heading, unit = heading.replace(inside, rest), inside if is_scaled else found.strip(",;")
    if not unit and (joined := _JOINED_UNIT.search(heading)) and _is_unit(joined[1]) and joined[1] not in ("in", "g"):
        heading, unit = heading[: joined.start()], joined[1]
    return plain(heading), unit


def _is_unit(text: str) -> bool:
    return text == "%" or is_unit(text)


def keys_for(heading: str) -> list[Key]:
    """Those that the heading may mean, the likeliest first."""
    known, (name, unit) = vocabulary(), split_unit(heading)
    names = dict.fromkeys((name, plain(known.qualifiers.sub("", name)), split_unit(_BRACKETS.sub("", heading))[0]))
    named = [known.reader_of(key) for key in known.keys.values() if name in key.own_names]
    if known.ignored.search(name):
        return named
    found = named + [
        key for key in known.keys.values() if key.heading and any(key.heading.search(one) for one in names)
    ]
    return sorted(found, key=lambda key: factor_of(unit, key) is None)


def find_columns(
    headings: Sequence[str], rows: Sequence[Sequence[str]], mapped: Mapping[str, str], place: Place, problems: Problems
) -> list[Column]:
    chosen, columns, unread = _mapped(headings, mapped, problems), [], []
    for at, heading in enumerate(headings):
        cells = [row[at] for row in rows if at < len(row) and row[at].lower() not in BLANKS]
        if not cells or chosen.get(at) == IGNORE:
            continue
        keys = [vocabulary().keys[chosen[at]]] if at in chosen else [k for k in keys_for(heading) if _fits(k, cells)]
        if not keys:
            unread.append(heading or column_letters(at))
            continue
        column = Column(at, heading, vocabulary().reader_of(keys[0]), "" if keys[0].is_text else split_unit(heading)[1])
        if fault := _fault_of_unit(column):
            problems.error(place, f'column {column_letters(at)}, "{heading}": {fault}')
        else:
            columns.append(column)
    _refuse_twins(columns, place, problems)
    if unread:
        warning = say("These columns were not read: {names}. To read one, add --map COLUMN=FACT.", names=tuple(unread))
        problems.warn(place, warning)
    return columns


def _mapped(headings: Sequence[str], mapped: Mapping[str, str], problems: Problems) -> dict[int, str]:
    chosen, keys = dict[int, str](), [*vocabulary().keys, IGNORE]
    for name, key in mapped.items():
        found = [at for at, heading in enumerate(headings) if plain(name) == plain(heading)]
        found = found or [at for at, heading in enumerate(headings) if plain(name) == split_unit(heading)[0]]
        found = found or [at for at in range(len(headings)) if name == column_letters(at)]
        if not found:
            problems.error(Place("--map", 0), f'there is no column "{name}".{suggestion(name, headings)}')
        elif key not in keys:
            problems.error(Place("--map", 0), f'"{key}" is no fact of a profile.{suggestion(key, keys)}')
        else:
            chosen |= dict.fromkeys(found, key)
    return chosen


def _fits(key: Key, cells: Sequence[str]) -> bool:
    """Whether the cells are of the key's kind: "Ground" over numbers is a level, and over words a description."""
    spellings = {cell.lower() for cell in cells}
    if key.is_yes_no:
        return spellings <= _YES_NO
    numbers = sum(bool(_NUMERIC.match(cell)) for cell in cells)
    if key.is_text:
        return key.name == "name" or (2 * numbers <= len(cells) and not spellings <= _YES_NO)
    return numbers > 0 or key.sorting is not None


def _fault_of_unit(column: Column) -> str:
    key, known = column.key, vocabulary()
    wanted = f"Give it in {key.unit}, or in a unit that converts to that." if key.unit else "It has no unit."
    if column.factor() is None:
        return f'{key.name} cannot be in "{column.unit}". {wanted}'
    if key.unit and not column.unit:
        for inside in _BRACKETS.findall(unicodedata.normalize("NFKC", column.heading)):
            if (rest := plain(known.qualifiers.sub("", plain(inside)))) and key not in keys_for(rest):
                return f'"{inside}" is no unit that is known for {key.name}. {wanted}'
    return ""


def _refuse_twins(columns: Sequence[Column], place: Place, problems: Problems) -> None:
    """Several columns may describe the ground, or give the two ends of a range."""
    firsts: dict[str, Column] = {}
    for column in columns:
        first = firsts.setdefault(column.key.name, column)
        is_range = column.key.worst and all(_ENDS.search(plain(one.heading)) for one in (first, column))
        if first is not column and not (column.key.is_text or is_range):
            problems.error(
                place,
                f'the columns "{first.heading}" and "{column.heading}" would both give {column.key.name}. '
                f'Leave one out with --map "{column.heading}={IGNORE}", or name the fact that it holds.',
            )
