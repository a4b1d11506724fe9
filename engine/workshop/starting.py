"""A first register from a ground profile: its sections, the risks that the hazards suggest, and what to find out."""

import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path

from ..exchange.profiles.importer import import_profile
from ..knowledge.problems import Problems
from ..register.causes.coverage import Coverage, coverage
from ..register.study import Study
from ..register.survey.presence import survey_of
from .suggestions import Data, as_yaml, suggested_entries

_FACTS_SHOWN = 8


def project_from(
    profile: Path, columns: Mapping[str, str], facts: Mapping[str, str], problems: Problems
) -> tuple[dict[str, str], list[str]]:
    """The new project's files by name, and what to tell the user."""
    files, notes = import_profile(profile, columns, facts, problems)
    study = _loaded(files)
    study.problems().raise_errors()
    situations, faults = study.situations(), Problems()
    found = coverage(situations)
    survey_of(situations).tell_problems(faults)
    faults.raise_errors()
    entries = suggested_entries(situations, found.open)
    if found.open:
        files["risks.yaml"] = as_yaml(entries)
    return files, [*notes, *_summary(found, entries["risks"])]


def _loaded(files: Mapping[str, str]) -> Study:
    with tempfile.TemporaryDirectory() as folder:
        for name, text in files.items():
            Path(folder, name).write_text(text, "utf-8")
        return Study.load(folder)


def _summary(found: Coverage, risks: Data) -> Iterator[str]:
    calculated = sum("probability" in risk or "frequency" in risk for risk in risks.values())
    undecided = sum(bool(finding.undecided) for finding in found.findings)
    yield f"Suggested risks: {len(risks)}, of which {calculated} have a formula for their chance."
    if found.facts:
        yield f"Hazards that cannot be told yet: {undecided}. The facts most worth finding:"
    for wanted in found.facts[:_FACTS_SHOWN]:
        sections = f"{len(wanted.sections):,} section{'s' * (len(wanted.sections) != 1)}"
        yield f"  {wanted.parameter.id} ({wanted.parameter.label}), in {sections}. {wanted.investigate or ''}".rstrip()
