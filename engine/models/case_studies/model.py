"""Case studies: what past records say about an accident's chance where a source is present."""

import math
from collections.abc import Mapping

import numpy as np

from ...evaluation.graph import Graph
from ...evaluation.scope import Scope
from ...knowledge.messages import say
from ...knowledge.problems import refusal
from ...methods import bayes
from ...methods.ranking import ranks
from ...values.arrays import Array, as_array
from ...values.kinds import Kind
from ..causes.presence import over_states, presence_of
from ..taxonomy import lineage
from .schema import BY_SOURCE, Definition
from .view import CaseStudyView, view_of

_TIED = 1e-12
"""Ratios of counts have no error but rounding, so they tie less readily than scores."""


class CaseStudy(Definition):
    block = "case_studies"
    noun = "case study"

    def verify(self, scope: Scope) -> None:
        """A pack's is checked by its worked examples, and warns only where a row reads it."""
        if not self.pack:
            super().verify(scope)

    def outputs(self, graph: Graph) -> Mapping[str, Kind]:
        each = {f"{name}.{source}": kind for name, kind in BY_SOURCE.items() for source in self.tally(graph).seen}
        return {"probability": Kind.PROBABILITY, "prior": Kind.PROBABILITY, **each}

    def compute(self, scope: Scope, output: str) -> Array:
        name, _, source = output.partition(".")
        if name == "prior":
            return scope.value(self.prior, Kind.PROBABILITY)
        if name == "probability":
            return over_states(scope, self.sources_read(output, scope.graph.knowledge), self._given_sources)
        cut = self.cut(scope)
        kept = self.tally(scope.graph).is_kept(source, cut)
        if not kept.any():
            raise refusal(
                self.place_of("rare_below"),
                f'case study {self.id} leaves {source} out as rare, so it has no {name}. Lower "rare_below".',
            )
        return np.where(kept, self._of_source(scope, name, source, cut), np.nan)

    def view(self, scope: Scope) -> CaseStudyView:
        return view_of(self, scope)

    def _of_source(self, scope: Scope, name: str, source: str, cut: Array) -> Array:
        graph, tally = scope.graph, self.tally(scope.graph)
        if name == "posterior":
            return bayes.posterior(scope.get(f"{self.id}.prior"), scope.get(f"{self.id}.ratio.{source}"))
        self._cite(scope, source, cut)
        counts = bayes.Counts(*tally.seen[source], *tally.cases(cut))
        if name == "ratio":
            return bayes.likelihood_ratio(counts)
        if name in ("likelihood_with", "likelihood_without"):
            return bayes.likelihoods(counts)[name == "likelihood_without"]
        # What is left changes only where the cut passes a source's share, so it is worked out once between two shares.
        shares = np.unique([*tally.shares.values(), 1.0])
        cuts, where = np.unique(shares[np.searchsorted(shares, cut)], return_inverse=True)
        found = [self._compared(graph, float(one)).get(f"{name}.{source}", np.nan) for one in cuts]
        result = as_array(found)[where].reshape(cut.shape)
        return bayes.posterior(scope.get(f"{self.id}.prior"), result) if name in ("low", "high") else result

    def _compared(self, graph: Graph, cut: float) -> dict[str, float]:
        """Each kept source's rank, the chance that the rank is right, and the interval of its likelihood ratio."""

        def compare(graph: Graph) -> dict[str, float]:
            tally, found = self.tally(graph), {}
            counts = {
                source: self.counts_of(graph, source, cut) for source in tally.seen if tally.shares[source] >= cut
            }
            beliefs = [bayes.ratio_belief(one) for one in counts.values()]
            ranked = ranks(as_array([bayes.likelihood_ratio(one) for one in counts.values()]), _TIED)
            for source, rank, belief, chances in zip(counts, ranked, beliefs, bayes.rank_chances(beliefs), strict=True):
                found[f"rank.{source}"] = rank
                found[f"firmness.{source}"] = min(1.0, chances[int(rank) - 1 :][: int((ranked == rank).sum())].sum())
                found[f"low.{source}"] = belief.quantile((1 - self.credibility) / 2)
                found[f"high.{source}"] = belief.quantile((1 + self.credibility) / 2)
            return found

        return graph.structure(self, compare, cut)

    def _cite(self, scope: Scope, source: str, cut: Array) -> None:
        counts = self.counts_of(scope.graph, source, float(cut.min()))
        written = next((split for id, split in self.counts.items() if id == source), None)
        place = written.place if written else self.place_of("records")
        label = say(
            "{source} is in {seen_with} of {cases_with} records with the accident, "
            "and in {seen_without} of {cases_without} without",
            source=source,
            **counts._asdict(),
        )
        scope.note(label, place=place, basis=(written or self).basis)
        if not (counts.seen_with or counts.seen_without):
            scope.warn(place, say("No record has {source}, so it leaves the prior as it is.", source=source))
        elif not (counts.seen_with and counts.seen_without):
            warning = say(
                "{source} has a count of zero, so half a record is added to each of its counts. "
                "Its posterior is a rough one.",
                source=source,
            )
            scope.warn(place, warning)
            if np.any((bayes.likelihood_ratio(counts) > 1) != bool(counts.seen_with)):
                reversal = say("That correction points {source} against its own records. Gather more.", source=source)
                scope.warn(place, reversal)

    def _given_sources(self, scope: Scope) -> Array:
        """The prior odds times the likelihood ratio of each source that is present."""
        graph, tally, cut = scope.graph, self.tally(scope.graph), self.cut(scope)
        prior = scope.get(f"{self.id}.prior")
        sources = [id for id in graph.needs[self.id] if graph.entries[id].block == "sources"]
        found = presence_of(scope, sources, needed=[id for id in tally.seen if tally.is_kept(id, cut).any()])
        present = {id: number > 0 for id, number in found.items()}
        counted = {id: there & tally.is_kept(id, cut) for id, there in present.items() if id in tally.seen}
        used: dict[str, Array] = {}
        for source, there in present.items():
            for narrower in (id for id in counted if source in lineage(graph, id)[1:]):
                there = there & ~counted[narrower]
            applies = there & counted.get(source, False)
            if applies.any():
                used[source] = np.where(applies, scope.get(f"{self.id}.ratio.{source}"), 1)
            elif there.any() and not any(counted[id].any() for id in lineage(graph, source) if id in counted):
                warning = say(
                    "Case study {id} has too few records of {source}, so its probability takes no account of it.",
                    id=self.id,
                    source=source,
                )
                scope.warn(self.place, warning)
        ratio = as_array(math.prod(used.values()))
        if not used:
            scope.note(say("no counted source is present, so the prior stands"))
        elif len(used) > 1:
            scope.note(say("the ratios are multiplied, taking the sources as independent given the accident"), ratio)
        if (ratio < 1).any():
            warning = say(
                "Case study {id} gives less than its prior where {sources} is present. That does not make it safe.",
                id=self.id,
                sources=tuple(id for id, own in used.items() if (own < 1).any()),
            )
            scope.warn(self.place, warning)
        return bayes.posterior(prior, ratio)
