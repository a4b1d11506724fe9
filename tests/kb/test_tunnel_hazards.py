"""From three kinds of profile to their draft registers: what a tunneller would raise, and what none would."""

import csv
import json

import pytest
import yaml

from tunrisk.engine.register.blocks.hazards import Hazard
from tunrisk.engine.register.study import Study

HEADER = "From,To,Cover (m),Ground,Strength (MPa),Q,Water head (m),Method,Above,Structures\n"
PROFILES = {
    "metro": """\
0+000,0+150,3,Soft clay,0.05,,2,Cut and cover,Street,Launch shaft
0+150,0+900,12,Soft clay,0.06,,10,EPB,Apartments,Cross passage
0+900,1+500,14,Silty sand,,,11,EPB,Listed buildings,
1+500,1+800,18,Sand over granite,,,15,EPB,Metro line,
""",
    "alpine": """\
0+000,0+100,12,Slope debris,,,0,NATM,Forest,Portal
0+100,3+000,400,Granite,160,25,40,Gripper TBM,Mountain,
3+000,5+000,1500,Gneiss,140,30,200,Gripper TBM,Mountain,
5+000,5+200,900,Fault zone,10,0.02,400,Gripper TBM,Mountain,
5+200,7+000,700,Phyllite,30,0.4,100,Drill and blast,Mountain,
""",
    "subsea": """\
0+000,1+000,45,Granite,150,15,95,Drill and blast,Sea,
1+000,1+060,40,Crushed granite,6,0.03,110,Drill and blast,Sea,
1+060,2+000,7,Sand,,,35,Slurry TBM,Sea,Cross passage
""",
    "dry": "0+000,2+000,120,Granite,150,30,0,Drill and blast,Forest,\n",
}
FACTS = {"metro": ("diameter=6.6", "tubes=2", "tube_spacing=16", "tunnel_use=rail"), "subsea": ("tunnel_use=road",)}

RAISED = {
    "metro": """face_pressure_lost:2,3,4 over_excavation:4 clogging:2 building_damage:2,3 railway_moves:4 sinkhole:3,4
        consolidation:2 base_heave:1 wall_fails:1 utility_strike:1 cross_passage_inrush:2 train_fire:1,2,3,4""",
    "alpine": """open_face_collapse:1 portal_slope:1 spalling:3 rock_burst:3 heat:3,4 fault_at_tbm:4 fault_inrush:4
        shield_trapped:4 grippers_slip:4 squeezing:5 misfire:5 wedge_fall:2,3,5""",
    "subsea": """bed_breakthrough:1,2 fault_inrush:2 fault_in_rounds:2 blow_out:3 flotation:3 tail_seal:3 scour:3
        decompression:3 cross_passage_inrush:3 corrosion:1,2,3 sump_floods:1,2,3 vehicle_fire:1,2,3""",
    "dry": "wedge_fall:1 misfire:1 blast_fumes:1 shotcrete_falls:1 silica:1 struck_by_plant:1 fire_in_works:1",
}
FOOLISH = {
    "metro": """rock_burst spalling squeezing wedge_fall misfire karst methane heat blow_out bed_breakthrough
        vehicle_fire""",
    "alpine": "blow_out flotation building_damage settlement sinkhole tail_seal wall_fails scour corrosion ordnance",
    "subsea": "building_damage settlement sinkhole drawdown rock_burst squeezing wall_fails utility_strike vibration",
    "dry": """blow_out flotation heavy_inflow fault_inrush pumps_fail drawdown squeezing spalling face_pressure_lost
        building_damage sinkhole running_ground karst methane main_bearing liquefaction drains_block""",
}


@pytest.fixture
def draft(tunrisk, tmp_path):
    def call(kind, *facts, profile=None):
        (tmp_path / "profile.csv").write_text(HEADER + (profile or PROFILES[kind]), "utf-8")
        given = {"diameter": "10", **dict(fact.split("=") for fact in (*FACTS.get(kind, ()), *facts))}
        words = [word for fact, value in given.items() if value for word in ("--set", f"{fact}={value}")]
        done = tunrisk("init", tmp_path / "draft", "--from", tmp_path / "profile.csv", *words, "--force")
        assert done.status == 0, done.err
        call.said = done.out
        return tmp_path / "draft"

    return call


@pytest.mark.parametrize("kind", PROFILES)
def test_the_suggestions_are_sensible_and_none_is_foolish(draft, tunrisk, kind):
    folder = draft(kind)
    (folder / "risks.yaml").unlink()
    found = json.loads(tunrisk("suggest", folder, "--json").out)
    raised = {risk["id"].removesuffix("_hazard"): [int(id[1:]) for id in risk["sections"]] for risk in found["risks"]}
    wanted = {id: [*map(int, at.split(","))] for id, at in (pair.split(":") for pair in RAISED[kind].split())}
    assert {id: raised.get(id) for id in wanted} == wanted
    hazards = Study.load(folder).graph.knowledge.of(Hazard)
    assert [id for id in FOOLISH[kind].split() if id in raised or f"{id}_hazard" not in hazards] == []
    assert len(raised) <= (len(wanted) if kind == "dry" else len(hazards) / 2)


def test_the_draft_reports_at_once_with_its_chances_and_leaves_nothing_to_suggest(draft, report, tunrisk):
    folder = draft("metro")
    done = report(folder)
    collapse = [done.rows[f"face_pressure_lost_risk@S0{at}"]["probability"] for at in (2, 3, 4)]
    assert collapse[2] > 10 * max(collapse[:2])  # the mixed face
    assert done.rows["clogging_risk@S02"].get("probability") is None
    assert "Greatest settlement" in done.html
    assert json.loads(tunrisk("suggest", folder, "--json").out)["risks"] == []


def test_a_chance_does_not_depend_on_how_the_profile_is_cut(draft, report):
    whole = report(draft("dry", profile="0,400,900,Gneiss,140,30,0,D&B,Forest,\n")).rows["spalling_risk@S01"]
    halves = report(
        draft("dry", profile="0,100,900,Gneiss,140,30,0,D&B,Forest,\n100,400,900,Granite,140,30,0,D&B,Forest,\n")
    )
    first, second = (halves.rows[f"spalling_risk@S0{at}"]["probability"] for at in (1, 2))
    assert 1 - (1 - first) * (1 - second) == pytest.approx(whole["probability"])
    assert 0 < first < whole["probability"] < 1


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("0,500,18,Stiff clay,0.3,,15,EPB,Park,", "Judge the chance instead"),
        ("0,30,650,Fault zone,20,0.02,0,D&B,Forest,", "Expect it"),
    ],
)
def test_a_chance_that_would_mislead_comes_with_a_warning(draft, tunrisk, row, words):
    assert words in tunrisk("check", draft("dry", profile=f"{row}\n")).err


def test_soft_clay_under_a_river_raises_blow_out_under_more_than_two_diameters(draft, report):
    folder = draft("metro", profile="0,100,14,Soft clay,0.044,,13,EPB,Canal,\n")
    assert report(folder).rows["blow_out_risk@S01"]["probability"] > 1e-4


def test_the_face_has_its_chance_where_what_stands_above_is_unknown(draft, report):
    rows = report(draft("metro", profile="0,100,14,Sand,,,11,EPB,,\n")).rows
    assert rows["face_pressure_lost_risk@S01"]["probability"] > 0


def test_a_missing_diameter_is_named_as_worth_finding_and_stops_nothing(draft, report):
    folder = draft("subsea", "diameter=")
    assert "  diameter (" in draft.said
    assert "fault_inrush_risk@S02" in report(folder).rows


def test_the_rules_feed_the_case_study_of_collapse(draft, evaluate):
    folder = draft("subsea")
    with (folder / "sections.csv").open(encoding="utf-8-sig") as file:
        assert "sources" not in next(csv.reader(file))
    answer = evaluate(folder, "tbm_collapse.probability", "--section", "S02")
    assert answer["tbm_collapse.probability"] == pytest.approx(0.01586, abs=1e-5)  # the paper's fault zone


def test_a_strength_in_kilopascals_is_an_error_with_its_cell_and_nothing_is_written(tunrisk, tmp_path):
    (tmp_path / "p.csv").write_text(HEADER + PROFILES["dry"].replace(",150,", ",150000,"))
    done = tunrisk("init", tmp_path / "draft", "--from", tmp_path / "p.csv")
    assert (done.status, "p.csv:2: cell E2" in done.err, (tmp_path / "draft").exists()) == (1, True, False)


def test_a_draft_never_replaces_a_file_unasked(draft, tunrisk, tmp_path):
    risks = draft("dry") / "risks.yaml"
    risks.write_text("# mine\n")
    assert tunrisk("init", risks.parent, "--from", tmp_path / "profile.csv").status == 1
    assert yaml.safe_load(risks.read_text()) is None


def test_every_hazard_is_whole_in_both_languages():
    hazards = Study.load("tunnel_hazards").graph.knowledge.of(Hazard).values()
    assert len(hazards) >= 80
    for hazard in hazards:
        texts = [hazard.title, hazard.category, *hazard.investigate, *(one.title for one in hazard.controls.values())]
        assert all(text.en and text.ko for text in texts), hazard.id
        assert hazard.sources and hazard.investigate and 2 <= len(hazard.controls) <= 3, hazard.id
        assert hazard.probability is None or hazard.probability.formula.is_reference, hazard.id
