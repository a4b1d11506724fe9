"""What the register shows of a case study."""

from collections.abc import Sequence

from ...evaluation.scope import Scope
from ...knowledge.messages import Title
from ...methods import bayes
from ...values.frozen import frozen
from .schema import BY_SOURCE, Definition


@frozen
class SourceRow:
    title: Title
    counts: bayes.Counts
    likelihoods: tuple[float, float]
    ratio: float
    posterior: float
    low: float
    high: float
    rank: int
    firmness: float
    above_next: float | None
    has_zero: bool


@frozen
class CaseStudyView:
    accident: Title
    prior: float
    cases: tuple[int, int]
    sources: Sequence[SourceRow]
    cut: float
    left_out: Sequence[tuple[Title, float]]
    source_counts: Sequence[int]
    by_source_count: Sequence[tuple[Title, Sequence[int]]]


def view_of(study: Definition, scope: Scope) -> CaseStudyView:
    graph, tally, cut = scope.graph, study.tally(scope.graph), study.cut(scope)
    kept = [source for source in tally.seen if tally.is_kept(source, cut)]
    kept.sort(key=lambda source: float(scope.get(f"{study.id}.rank.{source}")))
    counts = [study.counts_of(graph, source, float(cut)) for source in kept]
    beliefs = [bayes.ratio_belief(one) for one in counts]
    rows = []
    for at, source in enumerate(kept):
        number = {name: float(scope.get(f"{study.id}.{name}.{source}")) for name in BY_SOURCE}
        rows.append(
            SourceRow(
                graph.entries[source].label,
                counts[at],
                (number["likelihood_with"], number["likelihood_without"]),
                number["ratio"],
                number["posterior"],
                number["low"],
                number["high"],
                int(number["rank"]),
                number["firmness"],
                bayes.chance_above(beliefs[at], beliefs[at + 1]) if at + 1 < len(kept) else None,
                0 in tally.seen[source],
            )
        )
    table = {str(id): dict(enumerate(row, 1)) for id, row in study.by_source_count.items()}
    table |= tally.by_source_count(float(cut))
    met = [count for row in table.values() for count in row]
    columns = range(min(met, default=1), max(met, default=0) + 1)
    with_accident, without = tally.cases(cut)
    return CaseStudyView(
        graph.entries[study.accident].label,
        float(scope.get(f"{study.id}.prior")),
        (int(with_accident), int(without)),
        rows,
        float(cut),
        [(graph.entries[source].label, share) for source, share in tally.shares.items() if share < cut],
        list(columns),
        [(graph.entries[id].label, [row.get(count, 0) for count in columns]) for id, row in table.items()],
    )
