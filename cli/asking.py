"""`eval` and `explain`: one number, and the reason for it."""

import math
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
    from tunrisk.engine.register.study import Study
    from tunrisk.reports.json_text import to_json

    given = pairs(settings)
    with console.progress_bar("Working"):
        answers, warnings = Study.load(project).evaluate(references, given, section, residual, samples, seed)
    console.tell_problems(warnings)
    if as_json:
        print(to_json(answers))
        return
    for name, answer in answers.items():
        if samples:
            print("{} = {mean:.6g}  (5%: {p05:.6g}, median: {p50:.6g}, 95%: {p95:.6g})".format(name, **answer))
        else:
            print(f"{name} has no value" if math.isnan(answer) else f"{name} = {answer:.6g}")


def explain(
    project: ProjectArgument,
    subject: Annotated[
        str, typer.Argument(metavar="REF-OR-RISK", help="A risk, a source, a hazard, a reference or a formula.")
    ],
    settings: SetOption = None,
    section: SectionOption = None,
    residual: ResidualOption = False,
    depth: Annotated[int | None, typer.Option(min=1, metavar="N", help="Stop this many steps down.")] = None,
    language: LanguageOption = Language.en,
    as_json: JsonOption = False,
) -> None:
    """Print a number's derivation, down to each input's file, line and basis."""
    from tunrisk.engine.register.study import Study
    from tunrisk.reports.derivations import as_data, as_text
    from tunrisk.reports.json_text import to_json
    from tunrisk.reports.wording import Wording

    given, text = pairs(settings), Wording(language.value)
    study = Study.load(project)
    derivations = study.explain(subject, given, section, residual)
    console.tell_problems(study.warnings_of(derivations, given, residual))
    if as_json:
        print(to_json(as_data(derivations, text)))
    else:
        print(*as_text(derivations, study.graph.knowledge.matrix, text, depth), sep="\n")
