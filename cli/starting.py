"""`init` and `schema`: what a new project starts from."""

from pathlib import Path
from typing import Annotated

import typer

from .options import ForceOption


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The new project's folder.")] = Path(),
    example: Annotated[
        str | None, typer.Option(metavar="NAME", help="Copy a whole example, such as harbour_line, instead.")
    ] = None,
    force: ForceOption = False,
) -> None:
    """Start a commented project that reports at once."""
    from importlib import resources

    from tunrisk.reports.output import write_files

    library = Path(str(resources.files("tunrisk.kb")))
    examples = sorted(path.parent.name for path in library.glob("examples/*/project.yaml"))
    if example is not None and example not in examples:
        raise typer.BadParameter(f"choose from {', '.join(examples)}.", param_hint="--example")
    source = library / "examples" / example if example else library / "starter"
    paths = sorted(path for path in source.rglob("*") if path.suffix in (".yaml", ".csv"))
    write_files(folder, {path.relative_to(source).as_posix(): path.read_bytes() for path in paths}, replace=force)
    print(f"Wrote {folder / 'project.yaml'}. Next: tunrisk report {folder} --out {folder / 'out'}")


def schema() -> None:
    """Print the format's JSON Schema, for an editor's completion and checks."""
    import json

    from tunrisk.engine.schema import json_schema

    print(json.dumps(json_schema(), ensure_ascii=False, indent=1))
