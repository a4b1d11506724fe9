"""Gives a table's columns the meanings of the strongest reading, and names whatever leaves room for doubt."""

from collections.abc import Collection

from ....knowledge.problems import Problem, refusal
from ..meanings import FACTORS, FIELD, RESULTS, Meaning
from ..sheet import Sheet
from . import texts
from .doubts import guesses, rivals, title_doubts, uncounted
from .rows import join_continued, set_aside_by_meaning, set_aside_plain
from .sample import Sample
from .stages import meanings_of, readings_of

_ROUNDS = 3


def settle_meanings(sheet: Sheet, leave_out: Collection[str] = (), keep: Collection[str] = ()) -> None:
    """The columns' meanings show which rows are no risks, and without those rows the meanings are weighed again."""
    set_aside_plain(sheet, leave_out, keep)
    lines, left_out, remarks = sheet.lines, sheet.left_out, sheet.remarks
    doubts = _weigh(sheet)
    for _ in range(_ROUNDS):
        weighed = sheet.lines
        sheet.lines, sheet.left_out, sheet.remarks = lines, dict(left_out), list(remarks)  # each round judges them all
        sheet.gather_cells()
        set_aside_by_meaning(sheet, keep)
        if sheet.lines == weighed:
            break
        doubts = _weigh(sheet)
    sheet.remarks += doubts
    join_continued(sheet)


def _weigh(sheet: Sheet) -> list[Problem]:
    sample = Sample(sheet)
    best, *others = readings_of(sample)
    meanings = meanings_of(sample, best)
    evidence = [one for rating in best.stages.values() for one in rating.evidence]
    for column in sheet.columns:
        if column.stated and column.stated.role in (*FACTORS, *RESULTS) and column not in meanings:
            message = f'"{column.name}" cannot be the {column.stated}: another column is that too, or of an earlier'
            raise refusal(sheet.place, f'{message} stage there is none. Make one of them "{FIELD}".')
        column.meaning = meanings.get(column) or column.stated or Meaning()
    doubts = [*rivals(sheet, sample, best, others), *guesses(sheet, sample, best)]
    for key in (key for key in texts.KEYS if not sheet.has(key)):
        free = [column for column in sheet.columns if column.meaning.key == FIELD and not column.stated]
        if claims := texts.text_claims(sample, key, free):
            claims[0].columns[0].meaning = Meaning(key)
            evidence += claims[0].evidence
            doubts += title_doubts(sheet, claims) if key == "title" else ()
    for column in sheet.columns:
        column.evidence = [one for one in evidence if column.position in one.columns]
    sheet.weight = sum(one.clue.weight for one in evidence)
    return [*doubts, *uncounted(sheet, sample)]
