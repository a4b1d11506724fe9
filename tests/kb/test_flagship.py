"""What the Harbour Line must keep: rules for its sources, models for its chances, and numbers that make sense."""

import csv
import json
import shutil

import pytest

from tunrisk.engine.knowledge.library import LIBRARY
from tunrisk.engine.register.study import Study

FOLDER = LIBRARY / "examples/harbour_line"


@pytest.fixture(scope="module")
def study():
    return Study.load(FOLDER)


@pytest.fixture(scope="module")
def register(study):
    return study.check()[0]


def test_no_section_lists_a_source_and_rules_find_them(register):
    assert not any(one.section.sources for one in register.alignment)
    found = {one.section.id: {source.id for source in one.sources} for one in register.alignment}
    assert [id for id, sources in found.items() if "fault_zone" in sources] == ["S05", "S10"]


def test_two_thirds_of_the_risks_come_from_a_model_or_the_graph(register):
    def is_worked_out(risk):
        chance = risk.item.risk and (risk.item.risk.probability or risk.item.risk.frequency)
        return bool(chance) and any("." in name for name in chance.formula.names)

    assert sum(map(is_worked_out, register.risks)) >= 2 / 3 * len(register.risks)


def test_the_mixed_face_is_likelier_to_collapse_than_sand_and_sand_than_fresh_granite(study):
    reference = "heading_collapse"
    mixed, sand, granite = (
        study.evaluate([reference], None, id, False, None, 0)[0][reference] for id in ("S03", "S02", "S08")
    )
    assert mixed > sand > granite


def test_every_warning_is_about_the_projects_own_files(register):
    assert [str(one) for one in register.warnings if one.place.file.startswith("kb/")] == []
    assert len(register.warnings) <= 2


def test_just_the_three_hazards_that_the_tutorial_names_are_left_open(tunrisk):
    found = json.loads(tunrisk("suggest", FOLDER, "--json").out)["risks"]
    assert {one["id"] for one in found} == {"portal_collapse_hazard", "wide_span_hazard", "scour_hazard"}


def test_halving_every_section_moves_no_risks_chance_or_level(register, tmp_path):
    folder = shutil.copytree(FOLDER, tmp_path / "cut")
    with (folder / "sections.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    halves = []
    for row in rows:
        start, end = (int(row[key].replace("+", "")) for key in ("from", "to"))
        counted = dict.fromkeys(("portals", "shafts", "caverns", "cross_passages"), "0")
        halves += [
            row | {"to": (start + end) // 2},
            row | counted | {"id": f"{row['id']}b", "from": (start + end) // 2},
        ]
    with (folder / "sections.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(halves)
    for path in folder.glob("*.yaml"):
        lines = path.read_text("utf-8").splitlines(keepends=True)
        for id in (row["id"] for row in rows):
            lines = [line.replace(id, f"{id}, {id}b") if "sections: [" in line else line for line in lines]
        path.write_text("".join(lines), "utf-8")

    def headlines(one):
        ratings = {risk.item.id: risk.current.rating for risk in one.risks}
        chances = {id: float(rating.probability) for id, rating in ratings.items() if rating.probability is not None}
        return {id: rating.level and rating.level.band for id, rating in ratings.items()}, chances

    (levels, chances), (cut_levels, cut_chances) = headlines(register), headlines(Study.load(folder).check()[0])
    assert cut_levels == levels
    assert cut_chances == pytest.approx(chances, rel=0.02)
