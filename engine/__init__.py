"""The risk engine. Start with `load`."""

from typing import TYPE_CHECKING, Any

from .knowledge.problems import KnowledgeError, Problem

if TYPE_CHECKING:
    from .project import Project, json_schema, load

__all__ = ["KnowledgeError", "Problem", "Project", "json_schema", "load"]


def __getattr__(name: str) -> Any:
    """Importing the package must not import numpy: `tunrisk --help` passes through here."""
    if name in __all__:
        from . import project

        return getattr(project, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
