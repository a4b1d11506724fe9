"""`import`, `export` and `graph`: other tools' files, in and out."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from . import console
from . import handing_over as hand
from .options import ForceOption, Language, LanguageOption, ProjectArgument, SamplesOption, SeedOption, SetOption, pairs

_EXPORTS = (".xlsx", ".csv", ".docx", ".xml", ".fis")


def import_(
    files: Annotated[
        list[Path], typer.Argument(metavar="FILE...", help="Registers, Open-PSA, .fis, fragilities, FDS device output.")
    ],
    into: Annotated[Path, typer.Option(metavar="DIR", help="The new project's folder.")],
    columns: Annotated[
        list[str] | None, typer.Option("--map", metavar="COLUMN=KEY", help="Say what a column holds. May repeat.")
    ] = None,
    reading: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The reading.txt of an earlier import, corrected if need be.")
    ] = None,
    force: ForceOption = False,
) -> None:
    """Turn spreadsheets and other tools' files into a project."""
    from tunrisk.engine.exchange.accounts import READING_FILE
    from tunrisk.engine.exchange.importing import check_imported, import_files
    from tunrisk.engine.knowledge.problems import Problems, folded
    from tunrisk.reports.output import write_files

    problems = Problems()
    imported = import_files(files, pairs(columns, "--map"), problems, reading)
    with console.progress_bar("Checking"):
        check_imported(imported.files, files[0], problems)
    written, notes = dict(imported.files), imported.notes
    if imported.accounts:
        from tunrisk.reports.import_page import PAGE, import_page

        written[PAGE] = import_page(imported.accounts, files[0].name)
        notes.append(f"See how it was read in {into / PAGE}. To correct it, edit {READING_FILE} and add --reading.")
    given = {path.resolve() for path in (*files, reading) if path}
    if reading and (into / READING_FILE).resolve() == reading.resolve():  # it keeps the user's own comments
        del written[READING_FILE]
    if clashes := [name for name in written if (into / name).resolve() in given]:
        raise typer.BadParameter(f"it would replace {into / clashes[0]}. Choose another folder.", param_hint="--into")
    write_files(into, written, replace=force)
    console.tell_problems(folded(problems))
    print(*notes, f"Wrote {into / 'project.yaml'}. Next: tunrisk report {into} --out {into / 'out'}", sep="\n")


class Layout(StrEnum):
    register = "register"
    dfs = "dfs"


def export(
    project: ProjectArgument,
    out: Annotated[
        Path, typer.Option(metavar="FILE", help="Its ending picks the format: .xlsx, .csv, .docx, .xml or .fis.")
    ],
    only: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="The gates, or the rule base, to export. May repeat.")
    ] = None,
    layout: Annotated[
        Layout, typer.Option(case_sensitive=False, help="dfs: Korea's design-for-safety table, for .xlsx or .csv.")
    ] = Layout.register,
    settings: SetOption = None,
    samples: SamplesOption = None,
    seed: SeedOption = 0,
    budget: hand.BudgetOption = None,
    since: hand.SinceOption = None,
    brief: hand.BriefOption = False,
    owner: hand.OwnerOption = None,
    phase: hand.PhaseOption = None,
    section: hand.SectionOption = None,
    styles: hand.StylesOption = None,
    language: LanguageOption = Language.en,
    force: ForceOption = False,
) -> None:
    """Write the register for Excel or Word, the fault trees as Open-PSA, or a rule base for MATLAB."""
    ending, given = out.suffix.lower(), pairs(settings)
    if ending not in _EXPORTS:
        raise typer.BadParameter(f"the file must end in {', '.join(_EXPORTS)}.", param_hint="--out")
    if only and ending not in (".xml", ".fis"):
        raise typer.BadParameter("it picks gates for .xml, or a rule base for .fis.", param_hint="--only")
    if layout is Layout.dfs and ending not in (".xlsx", ".csv"):
        raise typer.BadParameter("it is for .xlsx and .csv.", param_hint="--layout")
    order = hand.Order(given, samples, seed, budget, since, brief, owner, phase, section, language.value)
    if ending == ".docx":
        hand.export_word(project, out, order, styles, force=force)
        return
    hand.refuse_word_options(order, styles)
    from tunrisk.engine.register.study import Study
    from tunrisk.reports.output import write_file

    study = Study.load(project)
    content: str | bytes
    if ending == ".xml":
        from tunrisk.engine.exchange.open_psa.exporter import export_fault_trees

        content, warnings = study.run(study.scope(given), lambda scope: export_fault_trees(scope, only or ()))
        console.tell_problems(warnings)
    elif ending == ".fis":
        from tunrisk.engine.exchange.fis.exporter import export_rule_base

        content, warnings = study.run(study.scope(given), lambda scope: export_rule_base(scope, only or ()))
        console.tell_problems(warnings)
    elif layout is Layout.dfs:
        from tunrisk.reports.safety_review import SafetyReview

        register = study.register(given)
        review = SafetyReview(register, language.value)
        console.tell_problems([*register.warnings, *review.warnings])
        content = review.to_csv() if ending == ".csv" else review.to_xlsx()
    else:
        from tunrisk.reports.spreadsheets import to_csv, to_xlsx

        register = study.register(given)
        console.tell_problems(register.warnings)
        content = (to_csv if ending == ".csv" else to_xlsx)(register, language.value)
    write_file(out, content, replace=force)
    print(f"Wrote {out}")


class GraphFormat(StrEnum):
    graphml = "graphml"
    dot = "dot"


def graph(
    project: ProjectArgument,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Write here, not to standard output.")] = None,
    format: Annotated[
        GraphFormat | None, typer.Option(case_sensitive=False, help="By default, GraphML unless FILE ends in .dot.")
    ] = None,
    paths_to: Annotated[
        str | None, typer.Option(metavar="ACCIDENT", help="Instead, list the chains of causes that end there.")
    ] = None,
    force: ForceOption = False,
) -> None:
    """Export the graph of sources, accidents, risks and models."""
    from tunrisk.engine.exchange.graphs import to_dot, to_graphml
    from tunrisk.engine.register.causes.paths import chains_to
    from tunrisk.engine.register.study import Study
    from tunrisk.reports.output import write_file

    checked = Study.load(project).scope().graph
    if paths_to is not None:
        chains, has_more = chains_to(checked, paths_to)
        text = "".join(" -> ".join(chain) + "\n" for chain in chains)
        if has_more:
            console.tell(f"Only the first {len(chains):,} chains are listed. Export the graph to see every link.")
    elif format is GraphFormat.dot or (format is None and out and out.suffix.lower() in (".dot", ".gv")):
        text = to_dot(checked)
    else:
        text = to_graphml(checked)
    if out:
        write_file(out, text, replace=force)
        print(f"Wrote {out}")
    else:
        print(text, end="")
