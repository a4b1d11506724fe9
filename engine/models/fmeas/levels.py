"""An FMEA's levels: which one a score falls in, and which level of the matrix each counts as."""

from collections.abc import Mapping, Sequence

import numpy as np
from pydantic import Field

from ...evaluation.contract.rating import UNRATED, Level, band_by_rank
from ...knowledge.fields import Number
from ...knowledge.located import Text
from ...knowledge.matrix import Matrix
from ...knowledge.problems import Place, refusal
from ...knowledge.records import Record
from ...knowledge.scalars import fold
from ...methods.fuzzy.inference import Variable
from ...values.arrays import Array, Indices, as_array
from ...values.frozen import frozen
from ...values.nearest import suggestion
from ..rule_bases.terms import titles_of
from .scoring import Scorer


class Band(Record):
    shorthand = "start"
    start: Number = Field(description="The score from which this level applies.")


@frozen
class Grading:
    fmea: str
    levels: Sequence[Level]
    """From the mildest."""
    bounds: Array | Variable
    """The scores from which they apply, or else the output whose terms they are."""

    def position(self, score: Array, stated: Text | None = None) -> Indices:
        """Among the levels. One that is stated wins."""
        if stated:
            ids = [level.id for level in self.levels]
            return np.full(score.shape, _position_named(stated, ids, self.fmea))
        if isinstance(self.bounds, Variable):
            found = _from_mildest(self.bounds).argsort()[self.bounds.term_of(score)]
        else:
            found = np.maximum(self.bounds.searchsorted(score + 1e-12 * np.abs(score), side="right") - 1, 0)
        return np.where(np.isnan(score), UNRATED, found)


def grading_of(
    fmea: str, bands: Mapping[Text, Band], counts_as: Mapping[Text, Text], place: Place, scorer: Scorer, matrix: Matrix
) -> Grading:
    """With no `bands`, the levels are the terms of the rule base's output. `place` is that of `counts_as`."""
    named: Mapping[Text, Record] = bands
    bounds: Array | Variable = as_array([band.start for band in bands.values()])
    if scorer.book and not bands:
        bounds = scorer.book.system.outputs[scorer.output]
        terms = list(scorer.book.outputs.records[scorer.output].terms.items())
        named = dict(terms[at] for at in _from_mildest(bounds))
    ids = list(map(str, named))
    stated = {fold(ids[_position_named(name, ids, fmea)]): level for name, level in counts_as.items()}
    if set(map(fold, named)) <= set(map(fold, matrix.levels)):
        stated = {fold(name): name for name in named} | stated
    in_matrix = [
        matrix.position("levels", stated[name]) if name in stated else band_by_rank(at, len(named), matrix)
        for at, name in enumerate(map(fold, ids))
    ]
    if in_matrix != sorted(in_matrix):
        message = "a higher score would count as a milder level of the matrix. Give every level its own here."
        raise refusal(place, message)
    return Grading(fmea, list(map(Level, ids, titles_of(named), in_matrix)), bounds)


def _from_mildest(output: Variable) -> Indices:
    return np.argsort(output.peaks, kind="stable")


def _position_named(name: Text, ids: Sequence[str], fmea: str) -> int:
    folded = list(map(fold, ids))
    if fold(name) not in folded:
        raise refusal(name.place, f'"{name}" is not a level of FMEA {fmea}.{suggestion(name, ids)}')
    return folded.index(fold(name))
