"""`eval` and `explain`: one number, and the reason for it."""

from typing import Annotated

import typer

from . import console
from .options import (
    JsonOption,
    Language,
    LanguageOption,
    ProjectArgument,
    ResidualOption,
    SamplesOption,
    SectionOption,
    SeedOption,
    SetOption,
    pairs,
)


def evaluate(
    project: ProjectArgument,
    references: Annotated[list[str], typer.Argument(metavar="REF...", help="Such as flooding.probability.")],
    settings: SetOption = None,
    section: SectionOption = None,
    residual: ResidualOption = False,
    samples: SamplesOption = None,
    seed: SeedOption = 0,
    as_json: JsonOption = False,
) -> None:
    """Print the value of parameters, outputs or formulas."""
    from tunrisk.engine.study import Study
    from tunrisk.engine.values.sampling import spread_of
    from tunrisk.reports.json_text import to_json

    given = pairs(settings)
    study = Study.load(project)
    scope = study.scope(given, section, residual, samples, seed)
    traces = study.traces(scope, references)
    console.tell_problems(study.warnings(traces.values()))
    spreads = {reference: spread_of(trace.value) for reference, trace in traces.items() if trace.value is not None}
    if as_json:
        print(to_json({name: spread._asdict() if samples else spread.mean for name, spread in spreads.items()}))
        return
    for name, spread in spreads.items():
        band = f"  (5%: {spread.p05:.6g}, median: {spread.p50:.6g}, 95%: {spread.p95:.6g})" if samples else ""
        print(f"{name} = {spread.mean:.6g}{band}" if spread.mean == spread.mean else f"{name} has no value")


def explain(
    project: ProjectArgument,
    subject: Annotated[str, typer.Argument(metavar="REF-OR-RISK", help="A risk's id, a reference or a formula.")],
    settings: SetOption = None,
    section: SectionOption = None,
    residual: ResidualOption = False,
    depth: Annotated[int | None, typer.Option(min=1, metavar="N", help="Stop this many steps down.")] = None,
    language: LanguageOption = Language.en,
    as_json: JsonOption = False,
) -> None:
    """Print a number's derivation, down to each input's file, line and basis."""
    from tunrisk.engine.study import Study
    from tunrisk.reports.derivations import as_data, as_text
    from tunrisk.reports.json_text import to_json
    from tunrisk.reports.wording import Wording

    given, text = pairs(settings), Wording(language.value)
    study = Study.load(project)
    derivations = study.explain(subject, given, section, residual)
    console.tell_problems(study.warnings(one.trace for one in derivations))
    if as_json:
        print(to_json(as_data(derivations, text)))
    else:
        print(*as_text(derivations, study.graph.knowledge.matrix, text, depth), sep="\n")
