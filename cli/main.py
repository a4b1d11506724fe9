"""The `tunrisk` command. Each subcommand imports the engine itself, so that --help and --version stay instant."""

import atexit
import gc
import io
import os
import re
import sys
from typing import Annotated, Any

import typer
from typer.core import TyperCommand

from tunrisk.engine.knowledge.problems import KnowledgeError

from . import asking, comparing, console, exchanging, reporting, score, serving, starting, suggesting, sweep

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)

app.command()(starting.init)
app.command()(reporting.report)
app.command()(reporting.check)
app.command("eval")(asking.evaluate)
app.command()(asking.explain)
app.command()(suggesting.suggest)
app.command()(sweep.sweep)
app.command()(score.score)
app.command()(serving.serve)
app.command()(comparing.diff)
app.command("import")(exchanging.import_)
app.command()(exchanging.export)
app.command()(exchanging.graph)
app.command()(starting.schema)


class _Plain(TyperCommand):
    """Its help leaves out Typer's notation for types and ranges, such as <list[str]> and [x>=2]."""

    def get_help(self, ctx: Any) -> str:
        text = re.sub(r" <(?:path|str|list\[\w+\])>", lambda found: " " * len(found[0]), super().get_help(ctx))
        return re.sub(r"\s*\[[\d.<=]*x[\d.<=>]+\]|;\s+[\d.<=]*x[\d.<=>]+(?=\])", "", text)

    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        return [re.sub(r"[{}]", "", piece).replace("......", "...") for piece in super().collect_usage_pieces(ctx)]


for command in app.registered_commands:  # given whole, a summary is wrapped in the list of commands, not cut short
    first_line = (command.callback.__doc__ or "").strip().partition("\n")[0]
    command.short_help, command.cls = first_line.partition(". ")[0].removesuffix(".") + ".", _Plain


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"tunrisk {version('tunrisk')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Knowledge files in, risk register out. Start with: tunrisk init my-project"""


def run(arguments: list[str] | None = None) -> None:
    """Always leaves by SystemExit: 0 done, 1 the input has errors, 2 wrong usage."""
    try:
        app(arguments, prog_name="tunrisk")
    except KnowledgeError as error:
        console.tell_problems(error.problems)
        console.tell(f"{console.count(sum(problem.is_error for problem in error.problems), 'error')}.")
        sys.exit(1)
    except MemoryError:
        console.tell("There is not enough memory for this run. Use fewer samples, or split the project.")
        sys.exit(1)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # our matrices are small: starting threads costs more
    gc.set_threshold(1_000_000)  # a run makes many objects, keeps most of them to its end, and makes few cycles
    atexit.register(gc.freeze)  # and none needs looking for on the way out
    run()
