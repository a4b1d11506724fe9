"""Facts that nobody gave. What rests on one has no value: it is never taken as zero, as false, or as a default."""

from collections.abc import Iterable

from ..knowledge.messages import Message, say
from ..knowledge.problems import KnowledgeError, Place, Problem
from ..values.formula import Undecided
from .trace import Trace


class Unknown(KnowledgeError, Undecided):
    """An error wherever a number must be had. A rule or a row catches it, and says that it cannot tell."""

    def __init__(self, needs: Iterable[str], place: Place) -> None:
        self.needs = tuple(dict.fromkeys(needs))
        self.place = place
        self.trace = Trace(self.sentence, place=place)
        """How far the derivation got."""
        names, is_one = ", ".join(self.needs), len(self.needs) == 1
        message = (
            f"{names} {'is' if is_one else 'are'} not known here. Give {'it' if is_one else 'each'} a value under "
            '"parameters" or in a section\'s "set". If sections give it, ask with --section.'
        )
        super().__init__([Problem(place, message)])

    @property
    def sentence(self) -> Message:
        return say("not known; find out {facts}", facts=self.needs)

    def joined(self, other: Undecided) -> "Unknown":
        return Unknown((*self.needs, *other.needs), self.place)

    def at(self, trace: Trace) -> "Unknown":
        """The same, as the outcome of a step."""
        outcome = Unknown(self.needs, self.place)
        outcome.trace = trace
        trace.children = list(dict.fromkeys(trace.children))
        if trace.label:
            first = trace.children[0] if trace.children else None
            if first and first.formula is not None and first.entry == trace.entry:  # the step is one written value
                trace.formula, trace.children = first.formula, [*first.children, *trace.children[1:]]
            trace.children.append(Trace(self.sentence, entry=trace.entry))
        return outcome

    def warning(self, row: str, place: Place) -> Problem:
        message = say("Row {row} cannot be rated until these are known: {facts}.", row=row, facts=self.needs)
        return Problem(place, message, is_error=False)
