"""`diff`: what changed between two versions of a register, and why."""

from pathlib import Path
from typing import Annotated, Any

import typer

from .options import JsonOption

_VERSION = "A project, a register.json or a git revision."


def diff(
    old: Annotated[str, typer.Argument(metavar="OLD", help=_VERSION)],
    new: Annotated[str, typer.Argument(metavar="NEW", help=_VERSION)] = ".",
    project: Annotated[
        Path | None, typer.Option(metavar="DIR", help="The project that a revision means, if not OLD, NEW or here.")
    ] = None,
    as_json: JsonOption = False,
) -> None:
    """List the risks added, closed, risen and fallen, with the edited inputs behind each move."""
    from tunrisk.engine.register.causes.changes import hazard_moves
    from tunrisk.engine.register.changes import compare
    from tunrisk.reports.json_text import to_json

    from .versions import read_version

    named = (path for path in map(Path, (new, old)) if path.exists() and path.suffix != ".json")
    project = project or next(named, Path())
    versions = read_version(old, project), read_version(str(project) if new == "." else new, project)
    moves, hazards = compare(*versions), hazard_moves(*versions)
    if as_json:
        more = {"hazards": [one._asdict() for one in hazards]} if hazards else {}
        print(to_json({"changes": [move.data() for move in moves], **more}))
        return
    for move in moves:
        states = " -> ".join(_state(row) for row in (move.old, move.new) if row)
        where = f"{move.key} (whole risk)" if move.is_whole else move.key
        print(f"{move.kind:8}{where}  {' '.join(move.row['title'].split())}: {states}")
        for edit in move.edits:
            print(f"{'':10}{edit.name}: {edit.old or '(none)'} -> {edit.new or '(none)'}")
    if not moves:
        print("No rating has changed.")
    for hazard in hazards:
        print(hazard)


def _state(row: dict[str, Any]) -> str:
    if row.get("closed"):
        return "closed"
    stages = (
        ("before controls " if "current" in row else "", row),
        ("now ", row.get("current")),
        ("after controls ", row.get("residual")),
    )
    return ", ".join(name + _rating(rating) for name, rating in stages if rating)


def _rating(rating: dict[str, Any]) -> str:
    details = [f"{rating[key]:.4g}" for key in ("probability", "score") if key in rating]
    details = details or [rating[key] for key in ("likelihood",) if key in rating]
    details += [rating[key] for key in ("consequence",) if key in rating]
    return str(rating["level"]) + (f" ({', '.join(details)})" if details else "")
