"""`eval` and `explain`: one number, and the reason for it."""

from typing import Annotated

import typer

from . import console
from .options import (
    JsonOption,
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
