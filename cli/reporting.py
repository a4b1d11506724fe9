"""`report` and `check`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from . import console
from .options import ForceOption, Language, LanguageOption, ProjectArgument, SamplesOption, SeedOption, SetOption, pairs

if TYPE_CHECKING:
    from tunrisk.engine.register.building import Register


def report(
    project: ProjectArgument,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write in.")] = Path("out"),
    settings: SetOption = None,
    samples: SamplesOption = None,
    seed: SeedOption = 0,
    language: LanguageOption = Language.en,
    force: ForceOption = False,
) -> None:
    """Write the risk register as HTML, Markdown and JSON."""
    from tunrisk.engine.study import Study
    from tunrisk.reports.documents import write_register

    given = pairs(settings)
    with console.progress_bar("Sampling") as progress:
        register = Study.load(project).register(given, samples, seed, None, progress)
    write_register(register, out, language.value, force=force)
    console.tell_problems(register.warnings)
    print(f"Wrote {out / 'register.html'}, register.md and register.json: {_tally(register)}.")


def check(project: ProjectArgument) -> None:
    """List every error and warning, and run the project's worked examples."""
    from tunrisk.engine.study import Study

    study = Study.load(project)
    problems = study.problems()
    answers = study.run_examples(problems)
    register = study.register(problems=problems)
    console.tell_problems(register.warnings)
    print(f"No errors: {_tally(register)}, {console.count(answers, 'worked answer')} reproduced.")


def _tally(register: "Register") -> str:
    count = console.count
    rows = f" in {count(len(register.rows), 'row')}" if len(register.rows) > len(register.risks) else ""
    return f"{count(len(register.risks), 'risk')}{rows}, {count(len(register.warnings), 'warning')}"
