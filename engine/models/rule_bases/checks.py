"""What may be wrong with a rule base that can still be used: each finding comes with an example."""

from collections.abc import Iterator
from itertools import islice

from ...knowledge.messages import Message, say
from ...knowledge.problems import Place
from ...methods.fuzzy.inference import BY_WEIGHTS
from ...methods.fuzzy.polylines import OutputSet
from ...methods.fuzzy.rules import Conclusion, canonical, propositions
from ...methods.fuzzy.survey import Survey
from .books import RuleBook
from .sentences import condition_wording

Finding = tuple[Place, Message]
_MOST_OF_A_KIND = 10


def findings(book: RuleBook) -> Iterator[Finding]:
    for at, survey in enumerate(book.surveys):
        yield from _gaps(book, at, survey)
        yield from _reversals(book, at, survey)
    for kind in (_clashes(book), _unused_terms(book), _empty_terms(book)):
        yield from islice(kind, _MOST_OF_A_KIND)
        if (following := next(kind, None)) is not None:
            more = 1 + sum(1 for _ in kind)
            yield following[0], say("Rule base {id} has {count} more findings of this kind.", id=book.id, count=more)


def _gaps(book: RuleBook, output: int, survey: Survey) -> Iterator[Finding]:
    if survey.gap is None:
        return
    blanks = {"id": book.id, "output": book.outputs.titles[output], "case": book.case(survey.gap)}
    if survey.gaps:
        message = say(
            "Rule base {id} has a gap: no rule gives {output} for {count} of the {total} cases tried, such as {case}. "
            "The score is missing there. Add rules, or widen the terms.",
            count=survey.gaps,
            total=survey.cases,
            **blanks,
        )
    else:
        message = say(
            "Rule base {id} has a gap: no rule gives {output} for {case}. "
            "The score is missing there. Add rules, or widen the terms.",
            **blanks,
        )
    yield book.place, message


def _reversals(book: RuleBook, output: int, survey: Survey) -> Iterator[Finding]:
    if (worst := survey.worst) is None:
        return
    blanks = {
        "id": book.id,
        "count": survey.reversals,
        "total": survey.rises,
        "case": book.case(worst.case),
        "input": book.inputs.titles[worst.variable],
        "raised": worst.raised_to,
        "output": book.outputs.titles[output],
        "before": worst.before,
        "after": worst.after,
    }
    if worst.after < worst.before:
        message = say(
            "In rule base {id}, a higher rating can give a lower score ({count} of {total} one-step increases). "
            "The worst: at {case}, raising {input} to {raised:g} lowers {output} from {before:.5g} to {after:.5g}.",
            **blanks,
        )
    else:
        message = say(
            "In rule base {id}, the score can run against an input's trend ({count} of {total} one-step increases). "
            "The worst: at {case}, raising {input} to {raised:g} lifts {output} from {before:.5g} to {after:.5g}.",
            **blanks,
        )
    yield book.place, message


def _clashes(book: RuleBook) -> Iterator[Finding]:
    """Rules with one condition: they conflict if they conclude differently, and else one is a repeat."""
    first: dict[object, tuple[Conclusion, Place]] = {}
    for rule, place, _ in book.written:
        condition = canonical(rule.condition)
        for conclusion in rule.conclusions if rule.weight else ():
            if (key := (condition, conclusion.variable)) not in first:
                first[key] = conclusion, place
                continue
            earlier, other = first[key]
            terms = book.outputs.records[conclusion.variable].titles
            blanks = {"id": book.id, "condition": condition_wording(rule.condition, book.inputs), "other": str(other)}
            if earlier == conclusion:
                yield place, say("In rule base {id}, the rule for “{condition}” repeats the one at {other}.", **blanks)
            elif earlier.term == conclusion.term or not (earlier.is_negated or conclusion.is_negated):
                message = say(
                    "In rule base {id}, two rules conflict: for “{condition}”, this one concludes about {term} and "
                    "the one at {other} about {earlier}. Both fire, so the score is a compromise.",
                    term=terms[conclusion.term],
                    earlier=terms[earlier.term],
                    **blanks,
                )
                yield place, message


def _unused_terms(book: RuleBook) -> Iterator[Finding]:
    rules = [one.rule for one in book.written if one.rule.weight]
    asked = {(one.variable, one.term) for rule in rules for one in propositions(rule.condition)}
    given = {(one.variable, one.term) for rule in rules for one in rule.conclusions}
    for side, used in zip(book.sides, (asked, given), strict=True):
        for at, record in enumerate(side.records):
            for position, (name, term) in enumerate(record.terms.items()):
                if (at, position) not in used:
                    message = say(
                        "In rule base {id}, the term {term} of {variable}, {shape}, is unused: no rule names it.",
                        id=book.id,
                        term=record.titles[position],
                        variable=side.titles[at],
                        shape=str(term.mean),
                    )
                    yield name.place, message


def _empty_terms(book: RuleBook) -> Iterator[Finding]:
    if book.methods.defuzzifier in BY_WEIGHTS:
        return
    for at, variable in enumerate(book.system.outputs):
        for name, shape in zip(book.outputs.terms[at], variable.shapes, strict=True):
            if shape.is_straight and not OutputSet(shape, False, variable.low, variable.high).segments():
                message = say(
                    "In rule base {id}, the term {term} has no area within the range of {variable}, so the rules "
                    "that give it count for nothing. Widen it, or use weighted peaks.",
                    id=book.id,
                    term=str(name),
                    variable=book.outputs.titles[at],
                )
                yield name.place, message
