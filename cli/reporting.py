"""`report` and `check`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from . import console
from . import handing_over as hand
from .options import ForceOption, Language, LanguageOption, ProjectArgument, SamplesOption, SeedOption, SetOption, pairs

if TYPE_CHECKING:
    from tunrisk.engine.register.building import Register


def report(
    project: ProjectArgument,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write in.")] = Path("out"),
    settings: SetOption = None,
    samples: SamplesOption = None,
    seed: SeedOption = 0,
    budget: hand.BudgetOption = None,
    since: hand.SinceOption = None,
    brief: hand.BriefOption = False,
    owner: hand.OwnerOption = None,
    phase: hand.PhaseOption = None,
    section: hand.SectionOption = None,
    language: LanguageOption = Language.en,
    force: ForceOption = False,
) -> None:
    """Write the risk register as HTML, Markdown and JSON; or a brief, or one part's register, as HTML."""
    from tunrisk.reports.documents import write_register

    order = hand.Order(pairs(settings), samples, seed, budget, since, brief, owner, phase, section, language.value)
    register, changes = hand.work_out(project, order)
    if brief or order.is_of_a_part:
        from tunrisk.reports.handouts import write_handout

        written = str(write_handout(register, out, language.value, changes, is_brief=brief, force=force))
    else:
        write_register(register, out, language.value, changes, force=force)
        written = f"{out / 'register.html'}, register.md and register.json"
    console.tell_problems(register.warnings)
    print(f"Wrote {written}: {_tally(register)}.")
    if brief and since is None:
        print("To show what has changed, add --since with an earlier register.json or a git revision.")


def check(
    project: ProjectArgument,
    fail_on: Annotated[
        str | None, typer.Option(metavar="LEVEL", help="Exit with 1 if an open risk is now at this level or worse.")
    ] = None,
    residual: Annotated[bool, typer.Option("--residual", help="With --fail-on: count planned controls too.")] = False,
) -> None:
    """List every error and warning, and run the project's worked examples."""
    from tunrisk.engine.register.gate import enforce_level
    from tunrisk.engine.register.study import Study

    with console.progress_bar("Checking"):
        register, answers = Study.load(project).check()
    if fail_on is not None:
        enforce_level(register, fail_on, residual)
    console.tell_problems(register.warnings)
    print(f"No errors: {_tally(register)}, {console.count(answers, 'worked answer')} reproduced.")


def _tally(register: "Register") -> str:
    count = console.count
    rows = f" in {count(len(register.rows), 'row')}" if len(register.rows) > len(register.risks) else ""
    return f"{count(len(register.risks), 'risk')}{rows}, {count(len(register.warnings), 'warning')}"
