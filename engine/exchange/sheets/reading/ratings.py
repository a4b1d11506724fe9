"""One rating: the columns of a likelihood, a consequence and a detection, with their score and level."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import islice, permutations, product

from ....values.frozen import frozen
from ..evidence import Clue, Evidence, weight_of
from ..meanings import FACTORS, MATRIX_FACTORS, RESULTS
from ..sheet import Column
from .arithmetic import products
from .claims import Claim, clue, factor_claim, factor_claims
from .results import LevelFinder, score_claims
from .sample import Sample

STAGE_ORDER = {"before": 0, "now": 1, "after": 2, "target": 3}
_STATED_STAGES = {"": "", "current": "now", "residual": "after"}
_USUAL_ORDERS = (MATRIX_FACTORS, ("consequence", "likelihood", "detection"))
_CLAIMS, _RESULTS = 8, 4
"""How many of the strongest claims are tried for a factor, and for a result."""


def stage_word(column: Column) -> str:
    return _STATED_STAGES[column.stated.stage] if column.stated else column.heading.stage


@frozen(eq=False)
class Rating:
    """The columns of one stage, by their role."""

    claims: Mapping[str, Claim]
    together: tuple[Evidence, ...] = ()

    @cached_property
    def evidence(self) -> list[Evidence]:
        return [*(one for claim in self.claims.values() for one in claim.evidence), *self.together]

    @cached_property
    def weight(self) -> float:
        return weight_of(self.evidence)

    @cached_property
    def columns(self) -> frozenset[Column]:
        return frozenset(column for claim in self.claims.values() for column in claim.columns)

    @cached_property
    def factors(self) -> dict[str, Claim]:
        return {key: claim for key, claim in self.claims.items() if key in FACTORS}

    @cached_property
    def core(self) -> list[Column]:
        """Its factors' columns, or else its results'."""
        return [column for claim in (self.factors or self.claims).values() for column in claim.columns]

    @cached_property
    def start(self) -> int:
        return min((column.position for column in self.core), default=-1)

    @cached_property
    def order(self) -> tuple[str, ...]:
        """Its factors, from the left."""
        return tuple(sorted(self.factors, key=lambda key: self.factors[key].columns[0].position))

    @cached_property
    def word(self) -> str:
        """The stage that its headings give."""
        return max(filter(None, map(stage_word, self.columns)), key=STAGE_ORDER.__getitem__, default="")

    @cached_property
    def is_proved(self) -> bool:
        return any(one.clue is Clue.PRODUCT for one in self.evidence)


def ratings_of(sample: Sample) -> list[Rating]:
    """Every way to make one rating of the columns, the strongest first. The last resort is that nothing is rated."""
    return sorted(filter(_is_coherent, _ratings(sample)), key=lambda rating: -rating.weight)


def _factor_sets(sample: Sample) -> Iterator[dict[str, Claim]]:
    """Each choice among the columns that are named as factors; then those that only arithmetic finds."""
    seen = set()
    for choice in product(*([*factor_claims(sample, key)[:_CLAIMS], None] for key in FACTORS)):
        factors = {key: claim for key, claim in zip(FACTORS, choice, strict=True) if claim}
        repetitions = [claim.columns[0].repetition for claim in factors.values()]
        if repetitions and max(repetitions) - min(repetitions) > 1:  # blocks so far apart make no one rating
            continue
        seen.add(frozenset((key, claim.columns) for key, claim in factors.items()))
        yield factors
    for columns in (order for found in islice(products(sample), 12) for order in permutations(found)):
        claims = {key: factor_claim(sample, column, key) for key, column in zip(FACTORS, columns, strict=False)}
        factors = {key: claim for key, claim in claims.items() if claim}
        if len(factors) == len(claims) and frozenset((key, one.columns) for key, one in factors.items()) not in seen:
            yield factors


def _ratings(sample: Sample) -> Iterator[Rating]:
    levels = LevelFinder(sample)
    for factors in _factor_sets(sample):
        columns = [column for claim in factors.values() for column in claim.columns]
        if len(set(columns)) < len(columns):
            continue
        together = tuple(_together(factors, columns))
        options = []
        for key, claims in zip(RESULTS, (score_claims(sample, factors), levels.claims(factors)), strict=True):
            strongest = sorted(claims, key=lambda one: (-one.weight, -one.columns[0].heading.usualness(key)))
            options.append([*[_placed(claim, columns) for claim in strongest if claim.weight > 0][:_RESULTS], None])
        for score, level in product(*options):
            if score and level and score.columns == level.columns:  # "16 (High)" is both, and "2" is one of them
                if level.order or not level.columns[0].cells:
                    continue
                proof = tuple(one for one in score.evidence if one.clue in (Clue.PRODUCT, Clue.SUM))
                yield Rating({**factors, "level": Claim(level.columns, level.evidence + proof)}, together)
            else:
                results = {key: claim for key, claim in zip(RESULTS, (score, level), strict=True) if claim}
                yield Rating(factors | results, together)


def _placed(result: Claim, factors: Sequence[Column]) -> Claim:
    end = max((column.position + column.width for column in factors), default=None)
    if end is None or not 0 <= result.columns[0].position - end <= 1:
        return result
    return replace(result, evidence=(*result.evidence, clue(Clue.FOLLOWS, result.columns)))


def _together(factors: Mapping[str, Claim], columns: Sequence[Column]) -> Iterator[Evidence]:
    if not factors.keys() >= set(MATRIX_FACTORS):
        return
    yield clue(Clue.COMPLETE, ())
    if max(one.position for one in columns) - min(one.position for one in columns) <= sum(c.width for c in columns):
        yield clue(Clue.SIDE_BY_SIDE, columns)
    is_named = all(claim.stands for claim in factors.values())
    if is_named and len(factors) == len(FACTORS):
        yield clue(Clue.FMEA, columns)
    if not is_named and Rating(factors).order in _USUAL_ORDERS:
        yield clue(Clue.USUAL_ORDER, columns)


def _is_coherent(rating: Rating) -> bool:
    """Its headings give one stage, or its arithmetic overrules them. Nothing joins "before" with "after"."""
    words = set(map(stage_word, rating.columns)) - {""}
    if len(words) < 2 or all(column.stated for column in rating.columns):
        return True
    return rating.is_proved and not ("before" in words and words & {"after", "target"})
