"""The evidence of a case study: counts, or accident records that are counted here."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Annotated

import numpy as np
from pydantic import Field

from ...evaluation.graph import Graph
from ...knowledge.base import Knowledge
from ...knowledge.fields import Label, Several, Whole
from ...knowledge.located import Items, Text
from ...knowledge.messages import say
from ...knowledge.problems import Problems
from ...knowledge.reading import Reading
from ...knowledge.records import Record
from ...knowledge.rows import Steps, mappings
from ...knowledge.scalars import fold
from ...knowledge.tables import column_key
from ...values.arrays import Array, Flags, as_array
from ...values.frozen import frozen
from ...values.nearest import closest, suggestion
from ..taxonomy import AccidentLink, SourceLink, lineage

Count = Annotated[Whole, Field(ge=0)]
_COLUMNS = {
    **dict.fromkeys(("accident", "accidents", "사건", "사고"), "accidents"),
    **dict.fromkeys(("source", "sources", "요인", "지질요인"), "sources"),
    **{key: key for key in ("title", "note", "basis")},
}
_YES = frozenset({"1", "1.0", "yes", "y", "true", "✓", "✔", "○", "예"})
_NO = frozenset({"0", "0.0", "no", "n", "false", "아니오", "아니요"})


class Split(Record):
    with_accident: Count = Field(alias="with")
    without: Count


class Screening(Record):
    """All the records collected, before those that had only rare sources were left out of the counts."""

    records: Annotated[Whole, Field(gt=0)]
    seen: dict[SourceLink, Count] = Field(description="How many of them had each source.")


class CaseRecord(Record):
    accidents: Several[AccidentLink] = ()
    sources: Several[SourceLink] = ()
    fields: dict[Label, Label] = Field({}, description="Other columns. One named for a source or accident marks it.")


@frozen
class Tally:
    seen: Mapping[str, tuple[int, int]]
    """For each counted source, the records with and without the accident that had it."""
    shares: Mapping[str, float]
    """Of all the records collected, for every source met, counted or not."""
    groups: Sequence[tuple[float, bool, int]]
    """Records by the share of their commonest source and by whether they had the accident."""
    records: Sequence[tuple[frozenset[str], frozenset[str]]] = ()

    def is_kept(self, source: str, cut: Array) -> Flags:
        return np.asarray(self.shares[source] >= cut)

    def cases(self, cut: Array) -> tuple[Array, Array]:
        """The records with and without the accident, less those that have only rare sources."""
        with_accident, without = (
            as_array(sum(count * (share >= cut) for share, had, count in self.groups if had == wanted))
            for wanted in (True, False)
        )
        return with_accident, without

    def by_source_count(self, cut: float) -> dict[str, Counter[int]]:
        """For each accident, its records by how many sources they had."""
        table: dict[str, Counter[int]] = {}
        for accidents, sources in self.records:
            kept = sum(self.shares[source] >= cut for source in sources)
            for accident in sorted(accidents) if kept or not sources else ():
                table.setdefault(accident, Counter())[kept] += 1
        return table


def rows_of_table(name: Text, reading: Reading) -> Items:
    def steps(column: str) -> Steps:
        key = column_key(column)
        return (_COLUMNS[key],) if key in _COLUMNS else ("fields", key)

    table = reading.table(name, tuple(_COLUMNS))
    for row in table.rows:
        for column in [column for column, cell in row.items() if fold(cell) in ("none", "없음")]:
            if column_key(column) in _COLUMNS:
                del row[column]
    return Items(name.place, mappings(table, reading.problems, steps))


def taxonomy_by_column(knowledge: Knowledge) -> dict[str, str]:
    entries = knowledge.entries
    return {column_key(id): id for id, entry in entries.items() if entry.block in ("sources", "accidents")}


def check_marks(records: Sequence[CaseRecord], knowledge: Knowledge, problems: Problems) -> None:
    """A column of marks holds only yes and no, and is named for a source or an accident."""
    ids = knowledge.derived(taxonomy_by_column)
    others: dict[str, list[Text]] = {}
    for record in records:
        for column, cell in record.fields.items():
            if column not in ids:
                others.setdefault(column, []).append(cell)
            elif fold(cell) not in _YES | _NO:
                problems.error(cell.place, f'"{cell}" under {column} is neither yes nor no. Write 1 or 0.')
    for name, cells in others.items():
        if name != "id" and all(fold(cell) in _YES | _NO for cell in cells):
            message = say('The column "{column}" is no source or accident, so its marks are not counted.', column=name)
            if closest(name, ids):
                problems.error(cells[0].place, f"{message}{suggestion(name, ids)}")
            else:
                problems.warn(cells[0].place, message)


def tally_of_counts(cases: Split, counts: Mapping[str, Split], screening: Screening | None) -> Tally:
    seen = {str(source): (split.with_accident, split.without) for source, split in counts.items()}
    records = screening.records if screening else cases.with_accident + cases.without
    shares = {source: sum(pair) / records for source, pair in seen.items()}
    shares |= {str(source): count / records for source, count in screening.seen.items()} if screening else {}
    return Tally(seen, shares, [(1.0, True, cases.with_accident), (1.0, False, cases.without)])


def tally_of_records(records: Sequence[CaseRecord], accident: str, graph: Graph) -> Tally:
    """A record of a narrower source or accident counts for the wider one too."""
    ids = graph.knowledge.derived(taxonomy_by_column)
    named = []
    for record in records:
        marked = [ids[column] for column, cell in record.fields.items() if column in ids and fold(cell) in _YES]
        names = {*map(str, (*record.accidents, *record.sources)), *marked}
        sources = frozenset(name for name in names if graph.entries[name].block == "sources")
        named.append((frozenset(names - sources), sources))
    met = {source for _, sources in named for source in sources}
    met |= {ids[column] for record in records for column in record.fields if column in ids}
    seen = {id: [0, 0] for id, entry in graph.entries.items() if id in met and entry.block == "sources"}
    kinds = Counter(named)
    had = {kind: any(accident in lineage(graph, one) for one in kind[0]) for kind in kinds}
    for kind, count in kinds.items():
        for source in {wider for one in kind[1] for wider in lineage(graph, one)} & seen.keys():
            seen[source][not had[kind]] += count
    shares = {source: sum(pair) / len(records) for source, pair in seen.items()}
    groups = [(max((shares[one] for one in kind[1]), default=1.0), had[kind], count) for kind, count in kinds.items()]
    return Tally({source: (pair[0], pair[1]) for source, pair in seen.items()}, shares, groups, named)
