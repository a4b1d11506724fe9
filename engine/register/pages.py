"""The models behind the rows, each seen where it matters most."""

from collections.abc import Sequence

from ..evaluation.contract.listing import Listing
from ..evaluation.contract.model import Model
from ..evaluation.graph import Graph
from ..evaluation.scope import Scope
from ..evaluation.trace import Trace
from ..evaluation.unknowns import Unknown
from ..knowledge.messages import Message, say
from ..knowledge.problems import Problems
from ..values.frozen import frozen
from .rows import Row, scope_of
from .situations import Situations


@frozen(eq=False)
class Page:
    model: Model
    view: object
    overrides: Sequence[Message]
    """What set the values that it is shown with."""
    risks: Sequence[str]
    """The ids of those that depend on it."""


def examine(situations: Situations, rows: Sequence[Row], problems: Problems) -> tuple[list[Page], list[Trace]]:
    """Verify the project's entries and view the shown ones, each in the scope of the worst row that uses it.

    `rows` come worst first. The traces hold what was read meanwhile, and its warnings.
    """
    graph = situations.graph
    homes: dict[str, Scope] = {}
    users: dict[str, dict[str, None]] = {}
    upstream: dict[str, list[str]] = {}
    seen = set()
    for row in rows:
        if row.item in seen:
            continue
        seen.add(row.item)
        if (host := row.item.host.id) not in upstream:
            upstream[host] = list(graph.upstream([host]))
        scope = scope_of(situations, row.item, row.section, ())
        for id in upstream[host]:
            homes.setdefault(id, scope)
            users.setdefault(id, {})[row.item.id] = None
    pages, traces = [], []
    knowledge = graph.knowledge
    asked = {id for preamble in (knowledge.preamble, *knowledge.packs.values()) for id in preamble.show}
    for id, entry in graph.knowledge.of(Model).items():
        if not graph.is_sound(id) or (entry.pack and id not in homes and id not in asked):
            continue
        shown = entry.is_shown(graph) or (id in asked and type(entry).view is not Model.view)
        if not shown and (entry.pack or (type(entry).verify is Model.verify and not graph.outputs(id))):
            continue
        with problems.collect():
            # An entry that lists rows stands for all of them, so it is seen outside any one row's section.
            scope = (situations.scope() if isinstance(entry, Listing) else homes.get(id) or situations.scope()).of(id)
            try:
                traces.append(scope.step(id, lambda: scope.once(entry.verify))[1])  # noqa: B023
                if shown:
                    view, trace = scope.step(id, lambda: scope.once(entry.view))  # noqa: B023
                    traces.append(trace)
                    pages.append(Page(entry, view, scope.overrides, list(users.get(id, ()))))
            except Unknown as unknown:
                if shown and not entry.pack:
                    warning = say("{id} has no page until these are known: {facts}.", id=id, facts=unknown.needs)
                    problems.warn(entry.place, warning)
    return _in_reading_order(pages, graph, [row.item.id for row in rows]), traces


def _in_reading_order(pages: list[Page], graph: Graph, risks: Sequence[str]) -> list[Page]:
    """The worst risk's models first, each before those that feed it. One that no risk uses joins its inputs."""
    ranks = {id: rank for rank, id in enumerate(dict.fromkeys(risks))}
    used = {page.model.id: ranks[page.risks[0]] for page in pages if page.risks}
    depths = {id: position for position, id in enumerate(graph.masks)}
    # One that no risk uses comes before the pages that it is built on, as a verdict comes before its workings.
    loose = {page.model.id for page in pages} - used.keys()
    built_on = {id: graph.upstream([id]) & loose for id in loose}
    tops = loose - {other for id in loose for other in built_on[id] if other != id}
    written = {page.model.id: position for position, page in enumerate(pages)}

    def position(page: Page) -> tuple[int, ...]:
        id = page.model.id
        if id in used:
            return used[id], -depths[id]
        first = min((written[top] for top in tops if id in built_on[top]), default=written[id])
        return (
            min((used[other] for other in graph.needs[id] if other in used), default=len(ranks)),
            1,
            first,
            -depths[id],
        )

    return sorted(pages, key=position)
