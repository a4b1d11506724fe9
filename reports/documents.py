"""The register's three files."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from tunrisk.engine.knowledge.messages import Message
from tunrisk.engine.register.building import Register
from tunrisk.engine.register.changes import Move
from tunrisk.engine.register.extracts import Extract
from tunrisk.engine.register.snapshot import lazy_snapshot
from tunrisk.engine.values.frozen import frozen

from .authorship import signed, write_over_earlier
from .derivations import Outlines
from .escaping import anchor
from .json_text import json_pieces
from .presentation import UNRATED_LOOK, Evidences, looks, pages_by_risk, tally
from .rendering import HTML, MARKDOWN, Renderer
from .spool import Spool


@frozen
class Since:
    label: str | Message
    moves: Sequence[Move]


def names_for(register: Register, since: Since | None) -> dict[str, Any]:
    return {
        "register": register,
        "brief": None,
        "is_extract": isinstance(register, Extract),
        "looks": looks(len(register.levels)),
        "unrated": UNRATED_LOOK,
        "tally": tally(register),
        "evidence": Evidences(register),
        "pages_of": pages_by_risk(register),
        "outlines": Outlines(),
        "shallow_outlines": Outlines(depth=3),
        "since": since,
        "moved": {move.key: move.kind for move in since.moves} if since else {},
    }


def renderer_for(register: Register, language: str, earlier: Renderer | None = None) -> Renderer:
    """A project of one file has no folder of its own, and so no templates."""
    path = register.knowledge.path
    return Renderer(path.resolve() if path.is_dir() else None, language, earlier)


def to_html(register: Register, renderer: Renderer, since: Since | None = None, *, is_live: bool = False) -> str:
    text, _ = renderer.render("register.html.jinja", HTML, **names_for(register, since), is_live=is_live)
    return signed("register.html", text)


def derivation_html(register: Register, renderer: Renderer, id: str) -> str:
    """What the live page leaves out of one risk's card. Empty if there is no such risk."""
    names = names_for(register, None) | {"outlines": Outlines(prefix=anchor(id, "step") + "-")}
    found = (risk for risk in register.risks if risk.item.id == id)
    return "".join(renderer.render("live_derivation.html.jinja", HTML, **names, risk=risk)[0] for risk in found)


def write_register(
    register: Register, folder: Path, language: str = "en", since: Since | None = None, *, force: bool = False
) -> None:
    renderer = renderer_for(register, language)
    with Spool() as markdown, Spool() as json, Spool() as html:
        markdown.write(signed("register.md", "\n"))
        figures = renderer.stream(markdown.write, "register.md.jinja", MARKDOWN, **names_for(register, since))
        for piece in json_pieces(_data(register, renderer, since)):
            json.write(piece)
        html.write(signed("register.html", ""))
        renderer.stream(html.write, "register.html.jinja", HTML, **names_for(register, since), is_live=False)
        files: dict[str, bytes | Spool] = {name: signed(name, svg).encode() for name, svg in figures.items()}
        files |= {"register.md": markdown, "register.json": json, "register.html": html}
        write_over_earlier(folder, files, force=force)


def _data(register: Register, renderer: Renderer, since: Since | None) -> dict[str, Any]:
    data = lazy_snapshot(register, renderer.wording)
    if since:
        data["changes"] = [move.data() for move in since.moves]
    return data
