"""What each column could be by itself, from its heading and its cells: a likelihood, a consequence or a detection."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import product

from ....values.frozen import frozen
from ..evidence import Clue, Evidence, weight_of
from ..headings import NAMED, Naming
from ..marks import Mark
from ..meanings import AMOUNTS, FACTORS, POINTS
from ..sheet import Column
from ..vocabulary import folded, word_ranks
from .sample import Sample

_CLUES = {
    Naming.USUAL: Clue.USUAL_NAME,
    Naming.GROUP: Clue.GROUP_NAME,
    Naming.INITIAL: Clue.INITIAL,
    Naming.MENTION: Clue.MENTION,
}


@frozen(eq=False)
class Claim:
    """That these columns together are one part of a rating."""

    columns: tuple[Column, ...]
    evidence: tuple[Evidence, ...]
    order: tuple[str, ...] = ()
    """Of a level's own letters or words, from the mildest."""

    @cached_property
    def weight(self) -> float:
        return weight_of(self.evidence)

    @property
    def stands(self) -> bool:
        """Whether it holds without arithmetic. Any column may hold small numbers or percentages."""
        return weight_of(one for one in self.evidence if one.clue not in (Clue.STEPS, Clue.CHANCES)) > 0


def clue(found: Clue, columns: Sequence[Column], *blanks: object) -> Evidence:
    return Evidence(found, tuple(column.position for column in columns), blanks)


def name_evidence(column: Column, key: str) -> list[Evidence]:
    naming = column.heading.naming(key)
    return [clue(_CLUES[naming], [column])] if naming else []


def other_name(column: Column, key: str) -> list[Evidence]:
    """Against a key for which the column is not named, where it is named for another."""
    if column.heading.naming(key):
        return []
    named = [one for one in NAMED if column.heading.naming(one) in (Naming.USUAL, Naming.GROUP)]
    named += [one for one in FACTORS if column.heading.naming(one) is Naming.MENTION]
    return [clue(Clue.OTHER_NAME, [column], one) for one in named[:1]]


def fill_evidence(sample: Sample, column: Column) -> list[Evidence]:
    filled = len(sample.filled(column))
    if not filled:
        return [clue(Clue.EMPTY, [column])] if sample.size else []
    is_later = column.heading.stage or column.repetition
    return [clue(Clue.SPARSE, [column])] if 4 * filled < sample.size and not is_later else []


def factor_claim(sample: Sample, column: Column, key: str) -> Claim | None:
    """None if the column's cells rule it out. Its weight may still be nothing."""
    if column.stated:
        return Claim((column,), (clue(Clue.STATED, [column]),)) if column.stated.role == key else None
    marks = sample.read(column, key)
    if (sample.filled(column) and not marks) or column.heading.stage == "past":
        return None
    sizes = [abs(mark.number) for mark in marks if mark.number is not None]
    if key != "consequence" and 2 * sum(size > 100 for size in sizes) > len(marks):
        return None
    evidence = [*name_evidence(column, key), *other_name(column, key), *fill_evidence(sample, column)]
    own = [mark.word for mark in marks if _is_own_word(mark.word, key)]
    if 2 * len(own) > len(marks) and len(set(own)) > 1 and column.heading.naming(key) is not Naming.USUAL:
        evidence.append(clue(Clue.OWN_WORDS, [column], own[0]))
    elif key == "likelihood" and 2 * sum(map(_is_chance, marks)) > len(marks):
        evidence.append(clue(Clue.CHANCES, [column]))
    if 2 * sum(mark.is_step for mark in marks) > len(marks):
        evidence.append(clue(Clue.STEPS, [column]))
    return Claim((column,), tuple(evidence))


def _is_chance(mark: Mark) -> bool:
    return mark.form in ("percent", "yearly") or 0 < (mark.number or 0) < 1


def _is_own_word(word: str, key: str) -> bool:
    """Such as "Unlikely", which no other rating uses."""
    axes = {"likelihood": ("likelihoods", "consequences"), "consequence": ("consequences", "likelihoods")}
    return key in axes and folded(word) in word_ranks(axes[key][0]) and folded(word) not in word_ranks(axes[key][1])


def factor_claims(sample: Sample, key: str) -> list[Claim]:
    """Those that need no arithmetic to stand, the strongest first."""
    claims = [claim for column in sample.columns if (claim := factor_claim(sample, column, key))]
    if key == "consequence":
        claims = list(_consequences(sample, claims))
    claims = [claim for claim in claims if claim.stands]
    return sorted(claims, key=lambda claim: (-claim.weight, -claim.columns[0].heading.usualness(key)))


def _consequences(sample: Sample, singles: Sequence[Claim]) -> Iterator[Claim]:
    """A consequence is one class, or the worst of several, or a cost and a delay; or whatever the user states."""
    stated, parts, amounts = (defaultdict[object, list[Column]](list) for _ in range(3))
    for claim in singles:
        column = claim.columns[0]
        heading, stage = column.heading, (column.heading.stage, column.repetition)
        is_named = heading.naming("consequence") not in (None, Naming.INITIAL) or _is_under_name(column)
        is_other = any(heading.naming(key) for key in ("likelihood", "detection")) or heading.is_spending
        if column.stated:
            stated[column.stated.stage].append(column)
        elif sample.quantity(column):
            has_units = any(mark.form in ("money", "time") for mark in sample.read(column, "consequence"))
            if (is_named or heading.parts or has_units or heading.unit.currency) and not is_other and column.cells:
                amounts[stage].append(column)
        elif (heading.parts or heading.naming("consequence") is Naming.MENTION or _is_under_name(column)) and not (
            heading.says("overall") or is_other or heading.naming("score") is Naming.USUAL
        ):
            parts[stage] += [column] if column.cells else []
        else:
            yield claim
    for columns in stated.values():
        yield Claim(tuple(columns), tuple(clue(Clue.STATED, [column]) for column in columns))
    for columns in parts.values():
        if len(columns) > 1:
            yield Claim(tuple(columns), (clue(Clue.MENTION, columns), clue(Clue.PARTS, columns)))
        elif columns:
            yield next(claim for claim in singles if claim.columns[0] is columns[0])
    for columns in amounts.values():
        yield from _amounts(sample, columns)


def _is_under_name(column: Column) -> bool:
    """As "People" and "Assets" are under "Consequence"."""
    return column.heading.says("mentions.consequence") and not column.heading.naming("consequence")


def _lies_between(sample: Sample, column: Column, points: Mapping[str, Column]) -> bool:
    """An amount that keeps between the lowest and the highest estimate is the likeliest, whatever its name."""
    low, own, high = (abs(sample.numbers(one, "consequence")) for one in (points["low"], column, points["high"]))
    inside, outside = ((low <= own) & (own <= high)).sum(), ((own < low) | (own > high)).sum()
    return bool(inside > 4 * outside) and not column.heading.naming("score")


def _amounts(sample: Sample, columns: Sequence[Column]) -> Iterator[Claim]:
    options: list[list[tuple[Column, ...]]] = []
    for key in AMOUNTS:
        own = [column for column in columns if sample.quantity(column) == key]
        points = {column.heading.point: column for column in reversed(own)}
        if {"low", "high"} <= points.keys():
            between = (one for one in own if not one.heading.point and _lies_between(sample, one, points))
            if "likely" not in points and (middle := next(between, None)):
                points["likely"] = middle
            options.append([tuple(points[point] for point in POINTS if point in points)])
        elif own:
            options.append([(column,) for column in own[:4]])
    for choice in product(*options):
        chosen = [column for group in choice for column in group]
        evidence = [clue(Clue.QUANTITIES, chosen)]
        if named := [one for one in chosen if one.heading.says("mentions.consequence") or one.heading.parts]:
            evidence.append(clue(Clue.MENTION, named))
        evidence += [clue(Clue.ESTIMATES, group) for group in choice if len(group) > 1][:1]
        yield Claim(tuple(chosen), tuple(evidence))
