"""The arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from tunrisk.engine.knowledge.messages import Language as Language

ProjectArgument = Annotated[Path, typer.Argument(metavar="PROJECT", help="A project's folder, or one YAML file.")]
SetOption = Annotated[
    list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help="Give a parameter another value. May repeat.")
]
SectionOption = Annotated[str | None, typer.Option(metavar="ID", help="Take this section's sources and parameters.")]
ResidualOption = Annotated[bool, typer.Option("--residual", help="Apply what the controls set.")]
SamplesOption = Annotated[int | None, typer.Option(metavar="N", min=2, help="Draw every uncertain input N times.")]
SeedOption = Annotated[int, typer.Option(metavar="S", help="The seed of those draws.")]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON, for programs.")]
LanguageOption = Annotated[Language, typer.Option("--lang", case_sensitive=False, help="The language to write in.")]
ForceOption = Annotated[bool, typer.Option("--force", help="Replace files that exist.")]


def pairs(given: list[str] | None, option: str = "--set") -> dict[str, str]:
    found: dict[str, str] = {}
    for pair in given or ():
        name, sign, value = (part.strip() for part in pair.partition("="))
        if not (name and sign):
            raise typer.BadParameter(f'write NAME=VALUE, not "{pair}".', param_hint=option)
        if found.setdefault(name, value) != value:
            raise typer.BadParameter(f'"{name}" is given twice.', param_hint=option)
    return found
