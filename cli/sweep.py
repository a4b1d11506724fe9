"""`sweep`: results against one or two parameters, as a table and a chart."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from . import console
from .options import (
    ForceOption,
    JsonOption,
    Language,
    LanguageOption,
    ProjectArgument,
    ResidualOption,
    SectionOption,
    SetOption,
    pairs,
)

if TYPE_CHECKING:
    from tunrisk.engine.evaluation.scope import Scope
    from tunrisk.engine.models.sweeps.table import SweepView, Varied

_FORMS = "NAME=FROM:TO[:POINTS][:log], or NAME=A,B,C"


def sweep(
    project: ProjectArgument,
    references: Annotated[
        list[str], typer.Argument(metavar="REF...", help="References or formulas; or, without --vary, a sweep's id.")
    ],
    vary: Annotated[list[str] | None, typer.Option(metavar="NAME=VALUES", help=f"{_FORMS}. Once or twice.")] = None,
    settings: SetOption = None,
    section: SectionOption = None,
    residual: ResidualOption = False,
    chart: Annotated[Path | None, typer.Option(metavar="FILE.svg", help="Draw the chart too.")] = None,
    log: Annotated[bool | None, typer.Option("--log/--linear", help="The scale of the results in the chart.")] = None,
    language: LanguageOption = Language.en,
    force: ForceOption = False,
    as_json: JsonOption = False,
) -> None:
    """Tabulate and draw any results against one or two parameters."""
    given, spans = pairs(settings), pairs(vary, "--vary")
    if len(spans) > 2:
        raise typer.BadParameter("vary one or two parameters, and hold others with --set.", param_hint="--vary")
    if both := sorted(spans.keys() & given.keys()):
        raise typer.BadParameter(f'"{both[0]}" is given to --set too.', param_hint="--vary")
    if chart and chart.suffix.lower() != ".svg":
        raise typer.BadParameter("the file must end in .svg.", param_hint="--chart")
    from tunrisk.engine.register.study import Study
    from tunrisk.reports.json_text import to_json

    varied = [_varied(name, text) for name, text in spans.items()]
    study = Study.load(project)
    view, warnings = study.run(
        study.scope(given, section, residual), lambda scope: _survey(scope, references, varied, log)
    )
    console.tell_problems(warnings)
    if chart:
        _draw(view, chart, language.value, force)
    header = [*(one.name for one in view.varied), *(column.name for column in view.columns)]
    if as_json:
        print(to_json([dict(zip(header, row, strict=True)) for row in view.rows]))
        return
    cells = [header, *([f"{value:.6g}" if value == value else "-" for value in row] for row in view.rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        print("  ".join(cell.rjust(width) for cell, width in zip(row, widths, strict=True)))


def _varied(name: str, text: str) -> "Varied":
    from tunrisk.engine.knowledge.located import Text
    from tunrisk.engine.knowledge.problems import Place
    from tunrisk.engine.knowledge.scalars import number
    from tunrisk.engine.models.sweeps.ranges import POINTS, spaced
    from tunrisk.engine.models.sweeps.table import Varied

    parts = [part.strip() for part in text.split(":" if ":" in text else ",")]
    log = ":" in text and parts[-1].lower() == "log"
    try:
        numbers = [number(Text(part, Place("--vary", 0))) for part in parts[: len(parts) - log]]
        if ":" not in text:
            return Varied(name, sorted(set(numbers)), False)
        count = numbers[2] if len(numbers) == 3 else POINTS
        if len(numbers) not in (2, 3) or count != int(count):
            raise ValueError(f"write {_FORMS}. POINTS is how many, not the distance between them.")
        return Varied(name, spaced(numbers[0], numbers[1], int(count), log), log)
    except ValueError as error:
        raise typer.BadParameter(f"{name}: {error}", param_hint="--vary") from None


def _survey(scope: "Scope", references: list[str], varied: "list[Varied]", log: bool | None) -> "SweepView":
    from tunrisk.engine.evaluation.overrides import check_settable, read_value
    from tunrisk.engine.knowledge.problems import Place, Problems
    from tunrisk.engine.models.sweeps.model import Sweep
    from tunrisk.engine.models.sweeps.table import survey

    if not varied:
        stated = scope.graph.entries.get(references[0])
        if len(references) > 1 or not isinstance(stated, Sweep):
            raise typer.BadParameter(f"give {_FORMS}; or name one of the project's sweeps.", param_hint="--vary")
        return (stated if log is None else stated.model_copy(update={"log": log})).view(scope.of(stated.id))
    problems, outcomes = Problems(), {}
    for one in varied:
        with problems.collect():
            check_settable(scope.graph, one.name, Place(f"--vary {one.name}", 0))
    for text in references:
        with problems.collect():
            outcomes[text] = read_value(scope.graph, text, Place(text, 0))
    problems.raise_errors()
    return survey(scope, varied, outcomes, log, Place("--vary", 0))


def _draw(view: "SweepView", path: Path, language: str, force: bool) -> None:
    """Results that cannot share an axis get a file each: chart.svg, chart-2.svg and so on."""
    from tunrisk.reports.output import write_files
    from tunrisk.reports.rendering import HTML, Renderer

    renderer, files = Renderer(None, language), {}
    for count, chart in enumerate(view.charts, 1):
        name = path.name if count == 1 else f"{path.stem}-{count}{path.suffix}"
        title = chart.title or path.stem
        files[name] = renderer.render("parts/sweep_chart.jinja", HTML, view=view, chart=chart, title=title)[0]
    write_files(path.parent, files, replace=force)
    console.tell(f"Wrote {', '.join(str(path.parent / name) for name in files)}")
