"""Imports run one way, as docs/architecture.md says."""

import ast
from importlib.util import resolve_name
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
ABOVE_MODELS = ("engine.register", "engine.exchange", "engine.study", "engine.project", "reports", "cli")
FORBIDDEN = {
    "engine/methods": ("engine.knowledge", "engine.graph", "engine.evaluation", "engine.models", *ABOVE_MODELS),
    "engine/values": ("engine.graph", "engine.evaluation", "engine.models", *ABOVE_MODELS),
    "engine/knowledge": ("engine.graph", "engine.evaluation", "engine.models", *ABOVE_MODELS),
    "engine/models": ABOVE_MODELS,
    "engine/register": ABOVE_MODELS[1:],
    "engine": ("reports", "cli"),
    "reports": ("cli",),
}


def run_time_nodes(node):
    yield node
    if not (isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"):
        for child in ast.iter_child_nodes(node):
            yield from run_time_nodes(child)


@pytest.mark.parametrize("folder", FORBIDDEN)
def test_a_layer_imports_none_above_it_and_never_prints(folder):
    faults = []
    for path in (ROOT / folder).rglob("*.py"):
        package = ".".join(("tunrisk", *path.parent.relative_to(ROOT).parts))
        for node in run_time_nodes(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom):
                module = resolve_name("." * node.level + (node.module or ""), package).removeprefix("tunrisk.")
                faults += [f"{path.name} imports {module}"] if module.startswith(FORBIDDEN[folder]) else []
            elif isinstance(node, ast.Call) and ast.unparse(node.func) in ("print", "sys.exit", "eval", "exec"):
                faults.append(f"{path.name} calls {ast.unparse(node.func)}")
    assert faults == []
