"""Trying other values in a loaded project, without touching its files."""

from collections.abc import Sequence

from ..exchange.drafts import to_yaml
from ..knowledge.located import Fields, Items, Node, Text
from ..knowledge.problems import Place, Problems
from ..register.study import Study
from .files.draft import is_yaml
from .knobs import Knob, Steps


def tried(study: Study, edits: Sequence[tuple[Knob, str]]) -> Study:
    """The project as it would be if the files said so."""
    knowledge, problems = study.graph.knowledge, Problems()
    nodes: dict[str, Fields] = {}
    for knob, text in edits:
        if knob.entry.id not in nodes:
            copy = _copy(knob.entry.written.fields)
            assert isinstance(copy, Fields)
            copy.pop("caution", None)
            nodes[knob.entry.id] = copy
        _put(nodes[knob.entry.id], knob.steps, Text(text.strip(), Place(f"what-if {knob.name}", 0)))
    edited = {id: knowledge.entries[id].read_again(node, problems) for id, node in nodes.items()}
    problems.raise_errors()
    return Study(knowledge.with_entries({**knowledge.entries, **edited}), study.found_in_reading, study.loader, study)


def lines_to_paste(edits: Sequence[tuple[Knob, str]]) -> str:
    parts = []
    for knob, text in edits:
        if knob.entry.pack and knob.group == "parameters":
            parts.append(f"# add to the project\n{to_yaml({knob.entry.block: {knob.name: _bare(text)}})}")
        elif not is_yaml(knob.place.file) or isinstance(knob.steps[-1], int):
            parts.append(f"# {knob.place}: {knob.name}, in place of {knob.text}\n{text}\n")
        else:
            is_short = isinstance(knob.entry.written.origin.node, Text)
            key = knob.entry.id if is_short else str(knob.steps[-1])
            parts.append(f"# {knob.place}: {knob.name}\n{to_yaml({key: _bare(text)})}")
    return "".join(parts)


def _bare(text: str) -> str | float:
    """A number is written without quotes."""
    try:
        return int(text) if text.isdigit() else float(text)
    except ValueError:
        return text


def _copy(node: Node) -> Node:
    if isinstance(node, Text):
        return node
    if isinstance(node, Items):
        return Items(node.place, map(_copy, node))
    return Fields(node.place, ((key, _copy(child)) for key, child in node.items()))


def _put(node: Node, steps: Steps, text: Text) -> None:
    for step in steps[:-1]:
        node = node[step]  # type: ignore[index, assignment]
    node[steps[-1]] = text  # type: ignore[index]
