"""The project's graph for other tools: GraphML (yEd, Gephi) and DOT (Graphviz)."""

import networkx as nx

from ..evaluation.graph import LEADS_TO, Graph


def _flow(graph: Graph) -> "nx.MultiDiGraph[str]":
    """Every arrow runs the way that influence does: from a cause to its effect, from an input to what uses it."""
    flow: nx.MultiDiGraph[str] = nx.MultiDiGraph()
    for id, entry in graph.entries.items():
        flow.add_node(id, block=entry.block, title=str(entry.label), place=str(entry.place), pack=entry.pack or "")
    for number, (one, other, relation) in enumerate(graph.edges()):
        ends = (one, other) if relation == LEADS_TO else (other, one)
        flow.add_edge(*ends, key=number, relation=_BACKWARDS.get(relation, relation))
    return flow


_BACKWARDS = {"uses": "feeds", "parent": "includes", "lies_in": "holds"}
_SHAPES = {"sources": "ellipse", "accidents": "octagon", "risks": "box3d", "parameters": "plaintext"}


def to_graphml(graph: Graph) -> str:
    return '<?xml version="1.0" encoding="utf-8"?>\n' + "\n".join(nx.generate_graphml(_flow(graph))) + "\n"


def to_dot(graph: Graph) -> str:
    flow = _flow(graph)
    nodes = [
        f"  {_quoted(id)} [label={_quoted(data['title'])}, shape={_SHAPES.get(data['block'], 'box')}, "
        f"tooltip={_quoted(data['place'])}];"
        for id, data in flow.nodes(data=True)
    ]
    edges = [
        f"  {_quoted(one)} -> {_quoted(other)} [tooltip={_quoted(data['relation'])}"
        f"{', penwidth=2' if data['relation'] == LEADS_TO else ''}];"
        for one, other, data in flow.edges(data=True)
    ]
    return "\n".join(["digraph tunrisk {", "  rankdir=LR;", *nodes, *edges, "}", ""])


def _quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'
