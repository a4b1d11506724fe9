"""What `report` and `export` share to write a brief, the register of one part, or a Word file."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from . import console

if TYPE_CHECKING:
    from tunrisk.engine.register.building import Register
    from tunrisk.reports.documents import Since

BRIEF_SAMPLES = 10_000
"""A brief gives a contingency, so it draws these unless told otherwise."""

BudgetOption = Annotated[
    float | None, typer.Option(min=0, metavar="MILLIONS", help="Plan which controls to buy for this sum.")
]
SinceOption = Annotated[
    str | None, typer.Option(metavar="OLD", help="Show the changes since a project, register.json or git revision.")
]
BriefOption = Annotated[bool, typer.Option("--brief", help="At most six printed pages, for a director.")]
OwnerOption = Annotated[str | None, typer.Option(metavar="NAME", help="Only this owner's risks.")]
PhaseOption = Annotated[str | None, typer.Option(metavar="ID", help="Only this phase's risks.")]
SectionOption = Annotated[str | None, typer.Option(metavar="ID", help="Only the rows in this section.")]
StylesOption = Annotated[
    Path | None, typer.Option(metavar="FILE", help="For .docx: take the styles, header and footer of this Word file.")
]


@dataclass(frozen=True)
class Order:
    """What the options ask for."""

    settings: Mapping[str, str]
    samples: int | None
    seed: int
    budget: float | None
    since: str | None
    brief: bool
    owner: str | None
    phase: str | None
    section: str | None
    language: str

    @property
    def is_of_a_part(self) -> bool:
        return (self.owner, self.phase, self.section) != (None, None, None)


def work_out(project: Path, order: Order) -> "tuple[Register, Since | None]":
    from tunrisk.engine.register.extracts import extract
    from tunrisk.engine.register.selection import select
    from tunrisk.engine.register.study import Study, sampler_of

    samples, part = order.samples or (BRIEF_SAMPLES if order.brief else None), None
    with console.progress_bar("Working") as progress:
        study, sampler = Study.load(project), sampler_of(samples, order.seed)
        whole = study.register(
            order.settings, None if order.is_of_a_part else samples, order.seed, order.budget, progress
        )
        if order.is_of_a_part:
            selection = select(whole, order.owner, order.phase, order.section)
            part = extract(study.situations(order.settings), whole, selection, sampler, progress)
    if order.since is None:
        return part or whole, None
    from .versions import changes_since

    since = changes_since(order.since, project, whole, order.language)
    return (part, replace(since, moves=part.moves_within(since.moves))) if part else (whole, since)


def export_word(project: Path, out: Path, order: Order, styles: Path | None, *, force: bool) -> None:
    from tunrisk.reports.handouts import to_word
    from tunrisk.reports.output import write_file
    from tunrisk.reports.word.stationery import open_stationery

    if styles and styles.resolve() == out.resolve():
        raise typer.BadParameter(f"it would replace {styles}. Choose another name.", param_hint="--out")
    stationery = open_stationery(styles)
    register, since = work_out(project, order)
    write_file(out, to_word(register, stationery, order.language, since, is_brief=order.brief), replace=force)
    console.tell_problems(register.warnings)
    print(f"Wrote {out}")


def refuse_word_options(order: Order, styles: Path | None) -> None:
    """Another format would pass over them in silence."""
    given = {name: getattr(order, name) for name in ("samples", "budget", "since", "owner", "phase", "section")}
    for name, value in (given | {"seed": order.seed or None, "brief": order.brief or None, "styles": styles}).items():
        if value is not None:
            raise typer.BadParameter("it is for .docx.", param_hint=f"--{name}")
