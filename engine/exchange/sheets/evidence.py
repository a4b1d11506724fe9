"""Every piece of evidence on which a reading of a sheet can rest, with its weight and its words for the user."""

import re
from collections.abc import Iterable
from enum import Enum

from ...knowledge.messages import Message, say
from ...values.frozen import frozen

CERTAIN, PROOF, STRONG, GOOD, FAIR, WEAK, HINT = 100.0, 8.0, 4.0, 3.0, 2.0, 1.0, 0.5
CLOSE = WEAK
"""Two readings that lie less than this apart are both shown."""


class Clue(Enum):
    STATED = CERTAIN, say("you said so")

    # The sheet's own arithmetic
    PRODUCT = PROOF, say("{factors} = {result} in {agreeing} of {all} rows")
    SUM = STRONG, say("{factors} = {result} in {agreeing} of {all} rows")
    NO_PRODUCT = -FAIR, say("it is neither the product nor the sum of the ratings")
    RISES = GOOD, say("it rises with the ratings in {agreeing} of {all} pairs of rows")
    UNRELATED = -GOOD, say("it rises with the ratings in only {agreeing} of {all} pairs of rows")

    # The heading
    USUAL_NAME = STRONG, say("its heading is a usual name for this")
    GROUP_NAME = GOOD, say("the heading above it is a usual name for this")
    DESCRIPTION = GOOD, say("it is a description, which serves where there is no title")
    INITIAL = FAIR, say("its heading is a usual letter for this")
    MENTION = FAIR, say("its heading has a word for this")
    OTHER_NAME = -STRONG, say("its heading names the {key}")
    SCORE_ALONE = HINT, say("its heading names a score, but there are no ratings to check it against")

    # The cells
    OWN_WORDS = FAIR, say("its cells are words for this, such as {word}")
    CHANCES = WEAK, say("its cells are percentages, fractions or rates")
    QUANTITIES = WEAK, say("its cells are amounts")
    STEPS = HINT, say("its cells are small whole numbers")
    CODES = FAIR, say("it comes first, and each row has a code of its own")
    PHRASES = WEAK, say("most rows have a text of their own")
    NO_PHRASES = -STRONG, say("its cells are codes, numbers or ratings")
    NO_CODES = -STRONG, say("its cells are sentences")
    FEW_VALUES = -FAIR, say("a few values fill all its rows")
    SPARSE = -FAIR, say("most rows leave it empty")
    EMPTY = -GOOD, say("it is empty")

    # The columns around it
    APART = -STRONG, say("an empty column parts it from the table, and it ends before the table does")
    COMPLETE = FAIR, say("there is both a likelihood and a consequence")
    FMEA = FAIR, say("severity, occurrence and detection are all named")
    FOLLOWS = WEAK, say("it stands just after its ratings")
    SIDE_BY_SIDE = WEAK, say("the ratings stand side by side")
    PARTS = WEAK, say("it is one of several sides of the consequence, of which the worst counts")
    ESTIMATES = WEAK, say("it is one of the lowest, likeliest and highest estimates")
    USUAL_ORDER = HINT, say("the ratings are in their usual order")
    NOT_FIRST = -FAIR, say("its heading puts it after controls, but the sheet has no earlier rating")
    STAGE_WORD = 0.0, say("its heading gives its stage")
    REPEATED = 0.0, say("it is a further group of columns named as ratings")
    SAME_HEADINGS = WEAK, say("the first rating has the same headings")
    SAME_ORDER = WEAK, say("its columns are in the same order as the first rating's")
    SECOND_PRODUCT = 0.0, say("it is a further group of ratings with their product")

    def __init__(self, weight: float, sentence: Message) -> None:
        self.weight, self.template = weight, sentence.template


NAMES = (Clue.STATED, Clue.USUAL_NAME, Clue.GROUP_NAME, Clue.DESCRIPTION, Clue.INITIAL, Clue.MENTION)


@frozen
class Evidence:
    clue: Clue
    columns: tuple[int, ...]
    """The positions of those that it speaks of."""
    blanks: tuple[object, ...] = ()

    @property
    def message(self) -> Message:
        names = re.findall(r"{(\w+)}", self.clue.template)
        said = Message(self.clue.template, tuple(zip(names, self.blanks, strict=False)))
        return say("but {evidence}", evidence=said) if self.clue.weight < 0 else said


def weight_of(evidence: Iterable[Evidence]) -> float:
    return sum(one.clue.weight for one in evidence)
