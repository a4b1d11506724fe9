"""The chains of causes that end at an accident."""

from itertools import islice
from typing import TypeAlias

from ...evaluation.graph import Graph
from ...knowledge.problems import Place, refusal
from ...methods.digraphs import paths_from, turned
from ...models.causes.network import network_of
from ...models.causes.schema import Cause
from ...models.taxonomy import Accident
from ...values.nearest import suggestion

Links: TypeAlias = dict[str, list[str]]
MOST_PATHS = 1000


def causal_network(graph: Graph) -> Links:
    """What each source or accident leads to."""
    links = network_of(graph.knowledge).out_of
    return {id: [edge.effect for edge in links[id]] for id in graph.knowledge.of(Cause)}


def paths_to(causes: Links, accident: str) -> tuple[list[list[str]], bool]:
    """Each from a node that has no causes, up to the limit; and whether there are more."""
    found = [path[::-1] for path in islice(paths_from(causes, accident), MOST_PATHS + 1)]
    return sorted(found[:MOST_PATHS]), len(found) > MOST_PATHS


def chains_to(graph: Graph, accident: str) -> tuple[list[list[str]], bool]:
    """The paths over the whole of the project's knowledge, whether or not their sources are in use."""
    if accident not in (known := graph.knowledge.of(Accident)):
        raise refusal(Place(accident, 0), f"there is no such accident.{suggestion(accident, known)}")
    return paths_to(turned(causal_network(graph)), accident)
