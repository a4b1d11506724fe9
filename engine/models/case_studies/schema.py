"""A case study as it is written, its checks, and the tally of its evidence."""

from collections.abc import Collection, Iterable
from typing import Annotated, Self

from pydantic import Field, model_validator

from ...evaluation.graph import Graph
from ...evaluation.scope import Scope
from ...knowledge.base import Knowledge
from ...knowledge.fields import Number
from ...knowledge.keyed import put_table
from ...knowledge.located import Fields, Text
from ...knowledge.problems import Problems, refusal
from ...knowledge.reading import Link, Reading, Value, names_table
from ...methods import bayes
from ...values.arrays import Array, as_array
from ...values.kinds import Kind
from ..causes.schema import Sensing
from ..taxonomy import AccidentLink, Source, SourceLink
from . import records as case_records
from .records import CaseRecord, Count, Screening, Split, Tally

BY_SOURCE = {
    **dict.fromkeys(("posterior", "low", "high", "likelihood_with", "likelihood_without"), Kind.PROBABILITY),
    **dict.fromkeys(("ratio", "rank"), Kind.PLAIN),
    "firmness": Kind.PROBABILITY,
}


class Definition(Sensing):
    """The keys of a case study."""

    accident: AccidentLink
    prior: Value = Field(description="The accident's chance when nothing is known of the sources.")
    cases: Split | None = Field(None, description="Records with and without the accident.")
    counts: dict[SourceLink, Split] = Field({}, description="Of those, the records where each source was present.")
    records: tuple[CaseRecord, ...] = Field((), description="In place of cases and counts: a list, or a table.")
    rare_below: Value | None = Field(None, description="Leave out sources seen in less than this share of records.")
    screening: Screening | None = None
    by_source_count: dict[AccidentLink, tuple[Count, ...]] = Field({}, description="Records with 1, 2, ... sources.")
    credibility: Annotated[Number, Field(gt=0, le=0.999)] = 0.9

    @classmethod
    def prepare(cls, fields: Fields, reading: Reading) -> None:
        put_table(fields, "counts", "source", ("with", "without"), reading)
        if isinstance(name := fields.get("records"), Text) and names_table(name):
            fields["records"] = case_records.rows_of_table(name, reading)

    @model_validator(mode="after")
    def _has_evidence(self) -> Self:
        if self.records and (self.cases or self.counts or self.screening or self.by_source_count):
            raise ValueError('"records" are counted for you. Remove the counts written beside them, or the records.')
        if not self.records and not (self.cases and self.counts):
            raise ValueError('give "cases" and "counts", or "records" with at least one row.')
        return self

    def links(self, knowledge: Knowledge) -> Iterable[Link]:
        """Also the records' columns of marks, and every source of its accident, counted or not."""
        ids = knowledge.derived(case_records.taxonomy_by_column)
        marked = dict.fromkeys(ids[column] for record in self.records for column in record.fields if column in ids)
        causes = [id for id, source in knowledge.of(Source).items() if self.accident in source.leads_to]
        return [*super().links(knowledge), *(Link.to(id, self.place) for id in (*marked, *causes))]

    def sources_read(self, output: str, knowledge: Knowledge) -> Collection[str]:
        """Those that it may count."""
        if output != "probability":
            return ()
        sources = knowledge.of(Source)
        named = self.counts or (link for link in self.links(knowledge) if link in sources)
        return list(dict.fromkeys(str(id) for id in named))

    def check(self, graph: Graph, problems: Problems) -> None:
        case_records.check_marks(self.records, graph.knowledge, problems)
        if self.cases and not (self.cases.with_accident and self.cases.without):
            raise self._one_sided()
        tally = self.tally(graph)
        with_accident, without = tally.cases(as_array(0))
        if not (with_accident and without):
            raise self._one_sided()
        if not tally.seen:
            problems.error(self.place_of("records"), 'no record names a source. Add a column "sources".')
        for source, split in self.counts.items():
            if split.with_accident > with_accident or split.without > without:
                problems.error(
                    split.place,
                    f"case study {self.id}: {source} is counted in {split.with_accident} and {split.without} records, "
                    f'but "cases" has only {with_accident:g} with the accident and {without:g} without. Correct one.',
                )
        for id, share in tally.shares.items():
            if share > 1 and self.screening:
                problems.error(self.screening.place, f"{id} is seen in more records than there are. Correct one.")

    def tally(self, graph: Graph) -> Tally:
        return graph.structure(self, self._count)

    def cut(self, scope: Scope) -> Array:
        cut = scope.value(self.rare_below, Kind.PROBABILITY) if self.rare_below else as_array(0)
        if not all(cases.all() for cases in self.tally(scope.graph).cases(cut)):
            raise self._one_sided()
        return cut

    def counts_of(self, graph: Graph, source: str, cut: float) -> bayes.Counts:
        tally = self.tally(graph)
        with_accident, without = tally.cases(as_array(cut))
        return bayes.Counts(*tally.seen[source], int(with_accident), int(without))

    def _count(self, graph: Graph) -> Tally:
        if self.cases:
            return case_records.tally_of_counts(self.cases, dict(self.counts.items()), self.screening)
        return case_records.tally_of_records(self.records, self.accident, graph)

    def _one_sided(self) -> Exception:
        return refusal(
            self.place_of("cases" if self.cases else "records"),
            f"case study {self.id} needs records both with and without {self.accident}, to compare them. "
            'Add the missing kind, or lower "rare_below" if that leaves them out.',
        )
