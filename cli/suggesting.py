"""`suggest`: the hazards that apply to a project and that no risk covers."""

from pathlib import Path
from typing import Annotated

import typer

from tunrisk.engine.knowledge.problems import Place, refusal

from . import console
from .options import ForceOption, JsonOption, Language, LanguageOption, ProjectArgument, SetOption, pairs


def suggest(
    project: ProjectArgument,
    out: Annotated[
        Path | None, typer.Option("--out", "--write", metavar="FILE.yaml", help="Write them there, as unrated risks.")
    ] = None,
    settings: SetOption = None,
    language: LanguageOption = Language.en,
    as_json: JsonOption = False,
    force: ForceOption = False,
) -> None:
    """List the hazards that no risk covers, and the facts to find out."""
    from tunrisk.engine.register.causes.coverage import coverage
    from tunrisk.engine.register.causes.data import suggestions_data
    from tunrisk.engine.register.study import Study
    from tunrisk.engine.register.survey.presence import survey_of
    from tunrisk.engine.workshop.suggestions import as_yaml, suggested_entries
    from tunrisk.reports.json_text import to_json
    from tunrisk.reports.output import write_file
    from tunrisk.reports.suggestions import as_text
    from tunrisk.reports.wording import Wording

    if out and out.suffix.lower() not in (".yaml", ".yml"):
        raise typer.BadParameter("the file must end in .yaml.", param_hint="--out")
    text, given = Wording(language.value), pairs(settings)
    with console.progress_bar("Applying the rules"):
        study = Study.load(project)
        problems = study.problems()
        problems.raise_errors()
        situations = study.situations(given)
        found = coverage(situations)
        survey_of(situations).tell_problems(problems)
        problems.raise_errors()
    if out and found.open:
        knowledge = study.graph.knowledge
        files = {knowledge.preamble.place.file, *(entry.place.file for entry in knowledge.entries.values())}
        if out.resolve() in {(knowledge.folders[0] / file).resolve() for file in files}:
            message = "this file holds entries of the project, which would be lost. Name a new file."
            raise refusal(Place(str(out), 0), message)
        write_file(out, as_yaml(suggested_entries(situations, found.open)), replace=force)
    console.tell_problems(problems)
    print(to_json(suggestions_data(found, text)) if as_json else "\n".join(as_text(found, text)))
    if out and found.open:
        is_read = project.is_dir() and out.resolve().is_relative_to(project.resolve())
        more = "" if is_read else " To use them, put the file in the project's folder, beside project.yaml."
        console.tell(f"Wrote {console.count(len(found.open), 'unrated risk')} to {out}.{more}")
    elif out:
        console.tell(f"There is nothing to write to {out}.")
