"""`serve`: the live register, for the projector."""

import threading
from contextlib import suppress
from typing import Annotated

import typer

from . import console
from .options import Language, LanguageOption, ProjectArgument


def serve(
    project: ProjectArgument,
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="0 takes any free port.")] = 8765,
    language: LanguageOption = Language.en,
    edit: Annotated[bool, typer.Option("--edit", help="Let the page change the project's files.")] = False,
) -> None:
    """Show the register in a browser, and refresh it whenever a file is saved."""
    from tunrisk.engine.knowledge.problems import Place, refusal
    from tunrisk.reports.rendering import MARKDOWN

    from .workshop.editing import Editor
    from .workshop.live import LiveRegister
    from .workshop.server import Server
    from .workshop.watching import follow

    if not project.exists():
        raise refusal(Place(str(project), 0), "there is no such file or folder. Check its name.")
    live = LiveRegister(project.parent if project.stem == "project" and project.is_file() else project, language.value)
    editor = Editor(live) if edit else None
    try:
        server = Server(live, port, editor)
    except OSError as error:
        raise refusal(Place("--port", 0), f"port {port} cannot be used ({error.strerror}). Give another.") from None
    serving = threading.Thread(target=server.serve_forever, daemon=True)

    def reloaded() -> None:
        console.tell_problems(live.errors)
        if not serving.is_alive():
            serving.start()
            print(f"Open {server.invitation} (Ctrl+C stops it)", flush=True)

    with server, suppress(KeyboardInterrupt):
        follow(live, threading.Event(), reloaded)
    with suppress(KeyboardInterrupt), live.lock:  # an edit that is being written is finished first
        if editor and editor.status()["count"]:  # or stopping would lose the minutes
            print(f"\n{editor.minutes('workshop/minutes.jinja', MARKDOWN)}")
