"""Ground profiles as people keep them."""

import csv
import io
import random
import textwrap

import pytest
import xlsxwriter

from tunrisk.engine.exchange.profiles.importer import import_profile
from tunrisk.engine.exchange.profiles.joining import SECTIONS
from tunrisk.engine.knowledge.problems import KnowledgeError, Problems


class Read:
    def __init__(self, path, columns, facts):
        problems = Problems()
        self.files, notes = import_profile(path, columns, facts, problems)
        self.notes, self.warnings = "\n".join(notes), "\n".join(map(str, problems))

    def __getitem__(self, column):
        return [row.get(column, "") for row in self.table("sections.csv")]

    def table(self, name):
        return list(csv.DictReader(io.StringIO(self.files[name].removeprefix("\ufeff"))))

    @property
    def spans(self):
        return list(zip(self["from"], self["to"], strict=True))


@pytest.fixture
def read(tmp_path):
    def call(text, columns=None, encoding="utf-8", **facts):
        (tmp_path / "profile.csv").write_text(textwrap.dedent(text).lstrip("\n"), encoding)
        return Read(tmp_path / "profile.csv", columns or {}, facts)

    return call


@pytest.fixture
def one(read):
    """The facts of a single stretch with these further columns."""

    def call(headings, cells, **facts):
        return read(f"From,To,{headings}\n0,100,{cells}\n", **facts).table("sections.csv")[0]

    return call


@pytest.mark.parametrize(
    ("heading", "cell", "fact", "value"),
    [
        ("Cover (m)", "12.5", "depth", 12.5),
        ("Overburden [ft]", "100", "depth", 30.48),
        ("cover_m", "12", "depth", 12),
        ("Depth to crown in m", "12", "depth", 12),
        ("토피(m)", "12", "depth", 12),
        ("UCS (kPa)", "50000", "ucs", 50),
        ("Uniaxial compressive strength (UCS) [N/mm²]", "50", "ucs", 50),
        ("일축압축강도(kgf/㎠)", "1000", "ucs", 98.0665),
        ("Strength (MPa)", "20-40", "ucs", 20),
        ("UCS", "25 MPa", "ucs", 25),
        ("UCS (MPa)", "800 kPa", "ucs", 0.8),
        ("UCS (MPa)", "<5", "ucs", 5),
        ("Su (MPa)", "0.04", "undrained_strength", 40),
        ("Q-value", "0.4", "q_value", 0.4),
        ("GSI (-)", "45", "gsi", 45),
        ("Density (t/m3)", "2.5", "unit_weight", 24.5166),
        ("Water pressure (bar)", "3", "water_head", 30.581),
        ("Water (m)", "10 to 15", "water_head", 15),
        ("Groundwater head (m above crown)", "8", "water_head", 8),
        ("Groundwater", "dry", "water_head", 0),
        ("k (cm/s)", "1.0E-04", "permeability", 1e-6),
        ("Permeability (m/s)", "2×10⁻⁷", "permeability", 2e-7),
        ("Permeability (m/s)", "10^-6", "permeability", 1e-6),
        ("Permeability (m/s)", "10⁻⁷~10⁻⁶", "permeability", 1e-6),
        ("Permeability (m/s)", "5×10^-8 to 10^-5", "permeability", 1e-5),
        ("Permeability (m/s)", "<10^-9", "permeability", 1e-9),
        ("Volume loss (%)", "0.5", "volume_loss", 0.005),
        ("Volume loss", "0.5%", "volume_loss", 0.005),
        ("Distance between the tubes' axes", "20", "tube_spacing", 20),
    ],
)
def test_a_heading_names_a_fact_and_its_unit(one, heading, cell, fact, value):
    assert float(one(heading, cell)[fact]) == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("heading", "cell", "facts"),
    [
        ("Ground", "Stiff London Clay", {"ground_type": "clay"}),
        ("Ground", "Sandy clay", {"ground_type": "clay"}),
        ("Ground", "Clayey sand", {"ground_type": "sand"}),
        ("Geology", "Very soft marine clay", {"ground_type": "soft_clay"}),
        ("Geology", "Sandstone", {"ground_type": "rock", "rock_type": "sandstone"}),
        ("Geology", "Mudstone with clay seams", {"ground_type": "rock", "rock_type": "mudstone"}),
        ("Geology", "Slightly weathered granite", {"ground_type": "rock"}),
        ("Geology", "Highly weathered granite", {"ground_type": "weathered_rock"}),
        ("Geology", "Granitic residual soil", {"ground_type": "soil"}),
        ("Geology", "Sand over limestone", {"ground_type": "mixed", "rock_type": "limestone"}),
        ("Geology", "Gneiss with no faults", {"ground_type": "rock"}),
        ("Geology", "Boulder clay", {"ground_type": "clay", "has_boulders": "yes"}),
        ("Geology", "Stiff clay with flints and cobbles", {"ground_type": "clay", "has_boulders": "yes"}),
        ("Geology", '"Silty clay, trace sand"', {"ground_type": "clay"}),
        ("Geology", "Sandy silt with gravel", {"ground_type": "silt"}),
        ("Geology", "Sand and gravel with clay", {"ground_type": "gravel"}),
        ("Geology", "Clay shale", {"ground_type": "rock"}),
        ("Geology", "Crushed rock fill", {"ground_type": "fill"}),
        ("Geology", "Unweathered granite (no gas or faults)", {"ground_type": "rock"}),
        ("지반", "모래질 점토", {"ground_type": "clay"}),
        ("지반", "자갈섞인 점토", {"ground_type": "clay"}),
        ("지반", "화강암 풍화토", {"ground_type": "soil"}),
        ("지반", "탄질셰일", {"ground_type": "rock", "rock_type": "coal"}),
        ("Method", "Open face shield", {"method": "rock_shield"}),
        ("굴착공법", "비개착 NATM", {"method": "conventional"}),
        ("Above", "Marine Parade Road", {"land_use": "road"}),
        ("Above", "River Road", {"land_use": "road"}),
        ("Above", '"River, road"', {"land_use": "river", "under_road": "yes"}),
        ("Above", "Shophouses", {"land_use": "buildings"}),
        ("Above", "Existing MRT tunnel", {"land_use": "railway"}),
        ("Depth to water (m)", "dry", {"water_head": "0"}),
        ("지반", "단층 파쇄대", {"ground_type": "fault"}),
        ("지반", "풍화암", {"ground_type": "weathered_rock"}),
        ("지반", "풍화토", {"ground_type": "soil"}),
        ("Method", "Slurry TBM", {"method": "slurry"}),
        ("Method", "Shield TBM", {"method": "tbm"}),
        ("Method", "Double shield TBM", {"method": "rock_shield"}),
        ("Method", "D&B", {"method": "drill_and_blast"}),
        ("Method", "Cut-and-cover", {"method": "cut_and_cover"}),
        ("굴착공법", "NATM", {"method": "conventional"}),
        ("Above", "Houses and a tram line", {"land_use": "railway", "under_buildings": "yes"}),
        ("What stands above", "None", {"land_use": "open"}),
        ("Surface", "No buildings", {"land_use": "open"}),
        ("Land use", "Harbour", {"land_use": "sea"}),
        ("Buildings above", "yes", {"under_buildings": "yes"}),
        ("Fault", "No", {"has_fault": "no"}),
    ],
)
def test_words_are_sorted_into_facts(one, heading, cell, facts):
    assert facts.items() <= one(heading, cell).items()


def test_levels_give_the_cover_the_head_and_the_drawing(read):
    found = read(
        """
        Line 4: long section,,,
        Chainage,Ground level,Rail level,Water table
        ,(m AOD),(m AOD),(m AOD)
        1+000,30,4,25
        1+010,30.5,4,25
        """,
        diameter="6 m",
    )
    assert (found.spans, found["depth"], found["water_head"]) == ([("1+000", "1+010")], ["20"], ["15"])
    assert found.table("levels.csv")[1] == dict(chainage="1+010", surface="30.5", crown="10", invert="4", water="25")  # noqa: C408


@pytest.mark.parametrize(
    ("heading", "cell", "fact", "value"),
    [
        ("Cover to axis (m)", "20", "depth", 17),
        ("Cover to invert (m)", "20", "depth", 14),
        ("Rock cover (m)", "20", "depth", 20),
        ("Rock cover (m),Cover (m)", "20,32", "depth", 32),
        ("Head at axis (m)", "13", "water_head", 10),
        ("Water head above invert (m)", "13", "water_head", 7),
        ("Water pressure at axis (kPa)", "98.1", "water_head", 7),
        ("Pore pressure at invert (bar)", "0.981", "water_head", 4),
    ],
)
def test_what_is_measured_to_another_level_is_brought_to_the_crown(one, heading, cell, fact, value):
    assert float(one(heading, cell, diameter="6")[fact]) == pytest.approx(value)


def test_both_ends_of_a_stretch_may_stand_in_one_cell(read):
    found = read("구간,토피(m)\nSTA.0+000~0+100,10\nSTA.0+100 ~ STA.0+300,20\n")
    assert (found.spans, found["depth"]) == ([("0+000", "0+100"), ("0+100", "0+300")], ["10", "20"])


def test_water_at_the_crown_is_not_dry(one):
    assert float(one("Cover (m),Depth to water (m)", "10,10")["water_head"]) > 0


def test_the_strength_of_a_clay_gives_its_undrained_strength(one):
    assert one("Ground,Strength (MPa)", "Clay,0.12")["undrained_strength"] == "60"


@pytest.mark.parametrize(
    ("headings", "cells", "words"),
    [
        ("UCS (MPa)", "50000", ["profile.csv:2", "cell C2", "ucs would be 50000 MPa", "1,000 kPa"]),
        ("UCS", "50000", ["cell C2", "outside"]),
        ("Ground,qu", "Soft clay,60", ["cell D2", "no clay", "kPa"]),
        ("Ground,UCS (kPa)", "Granite,120", ["cell D2", "Check its unit"]),
        ("토피(m),지하수위(GL-m)", "20,-3", ["cell D2", "minus"]),
        ("Water head (m),Above", "0,Sea", ["cell C2", "sea level"]),
        ("GSI", "140", ["cell C2", "0 to 100"]),
        ("Cover (m)", "12 or so?", ["cell C2"]),
        ("UCS (MPa)", "12²", ["cell C2"]),
        ("UCS (tsf)", "50", ["column C", '"tsf"']),
        ("UCS (m)", "50", ['cannot be in "m"']),
        ("k (10-7 m/s)", "3", ["column C", "10-7 m/s"]),
        ("Volume loss", "0.5", ["cell C2", "0.5%"]),
        ("Cover (m),Overburden (m)", "10,12", ["would both give depth", "--map"]),
        ("Cover (m),Water depth (m),Above", "20,3,Houses", ["profile.csv:2", "on land", "water_table_depth"]),
        ("Depth to axis (m)", "20", ["diameter", "--set"]),
        ("Cover (m),Water table (m)", "20,3", ["water_level", "--map"]),
        ("Ground level (m),Crown level (m)", "10,14", ["profile.csv:2", "surface - crown", "-4 m"]),
    ],
)
def test_what_cannot_be_right_is_an_error_with_its_place(one, headings, cells, words):
    with pytest.raises(KnowledgeError) as error:
        one(headings, cells)
    assert [word for word in words if word not in str(error.value)] == []


def test_a_wrong_unit_in_every_row_is_told_briefly_with_the_other_faults(read):
    rows = "".join(f"{at},{50000 + at},{'x' if at == 7 else 40}\n" for at in range(300))
    with pytest.raises(KnowledgeError) as error:
        read(f"Chainage,UCS (MPa),GSI\n{rows}")
    assert len(error.value.problems) == 7
    assert "295 more" in str(error.value)
    assert "cell C9" in str(error.value)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Cover,Ground\n10,Sand\n", "no column gives the chainage"),
        ("Chainage,Cover\n0,10\n500,10\n100,10\n900,10\n", "profile.csv:4: 0+100 lies before 0+500"),
        ("From,To,Cover\n0,200,10\n150,300,10\n", "profile.csv:3: 0+150 lies before 0+200"),
        ("Chainage,Cover\n0,10\n,12\n50,10\n", "profile.csv:3: this row has no chainage"),
        ("Chainage,Cover\n0,10\n", "no length"),
        ("Chainage,Cover\n", "no rows"),
        ("측점,토피\nNo.0+10,10\nNo.5+10,10\n", "stations of 20 m"),
    ],
)
def test_a_line_that_cannot_be_laid_out_is_refused(read, text, words):
    with pytest.raises(KnowledgeError, match=words.replace("+", r"\+")):
        read(text)


def test_like_rows_join_and_keep_their_worst_values(read):
    found = read(
        """
        Chainage (km),Cover (m),Ground,UCS (MPa)
        0.00,11,Sand,
        0.05,10,Sand,
        0.10,100,Granite,120
        0.15,110,Granite,100
        0.20,115,Granite,20
        0.25,115,Granite,20
        """
    )
    assert found.spans == [("0+000", "0+100"), ("0+100", "0+200"), ("0+200", "0+250")]
    assert (found["depth"], found["ucs"]) == (["10", "110", "115"], ["", "100", "20"])


def test_a_last_row_that_differs_is_not_lost(read):
    found = read("Chainage,Ground\n0,Granite\n50,Granite\n100,Fault\n")
    assert (found.spans, found["ground_type"]) == ([("0+000", "0+075"), ("0+075", "0+100")], ["rock", "fault"])


def test_a_falling_chainage_and_a_gap_between_stretches(read):
    found = read("From,To,Ground\n900,600,Sand\n500,200,Sand\n200,0,Sand\n")
    assert found.spans == [("0+000", "0+500"), ("0+600", "0+900")]


def test_an_empty_stretch_stays_unknown_but_tests_at_intervals_stand_for_their_ground(read):
    logged = "".join(f"{at * 5},Granite,{'' if 10 <= at < 20 else 4}\n" for at in range(30))
    assert read(f"Chainage,Ground,Q\n{logged}")["q_value"] == ["4", "", "4"]
    tested = "".join(f"{at * 5},{'Granite' if at < 20 else 'Gneiss'},{4 if at == 8 else ''}\n" for at in range(30))
    assert read(f"Chainage,Ground,Q\n{tested}")["q_value"] == ["4", ""]


def test_words_written_only_where_they_change_hold_until_the_next(read):
    found = read("Chainage,Ground,Above\n0,Sand,\n5,,School\n10,,\n15,Granite,\n20,,\n")
    assert found["ground_type"] == ["sand", "sand", "sand", "rock"]
    assert found["land_use"] == ["", "buildings", "", ""]


def test_structures_are_counted_and_start_no_section(read):
    found = read(
        "Chainage,Ground,Feature\n0,Sand,Shaft\n5,Sand,Shaft\n10,Sand,\n15,Sand,Vent shaft\n20,Clay,\n25,Clay,\n"
    )
    assert (found["shafts"], found["cross_passages"]) == (["2", "0"], ["", ""])


def test_scatter_makes_no_sections_but_a_narrow_weak_zone_does(read):
    draw = random.Random(3)
    strengths = [(8 if 600 <= at < 604 else 120) * draw.lognormvariate(0, 0.2) for at in range(2000)]
    found = read("Chainage,UCS (MPa)\n" + "".join(f"{at * 5},{one:.1f}\n" for at, one in enumerate(strengths)))
    assert len(found.spans) <= 6
    assert [span for span, ucs in zip(found.spans, found["ucs"], strict=True) if float(ucs) < 20] == [
        ("3+000", "3+020")
    ]


def test_a_wild_log_stays_within_the_aim_and_covers_the_line(read):
    draw = random.Random(4)
    rows = "".join(f"{at * 50},{draw.uniform(5, 900):.0f},{draw.uniform(10, 90):.0f}\n" for at in range(500))
    found = read(f"Chainage,Cover,GSI\n{rows}")
    assert len(found.spans) <= SECTIONS
    assert found["from"][1:] == found["to"][:-1]
    assert "more scatter than usual" in found.notes


def test_what_is_not_understood_is_said_and_stays_unknown(read):
    found = read("From,To,Ground,Foo\n0,50,Unit B2,3\n")
    assert found["ground_type"] == [""]
    assert '"Unit B2"' in found.warnings
    assert "not read: Foo" in found.warnings
    assert read("From,To,Foo\n0,50,3\n", {"Foo": "q_value"})["q_value"] == ["3"]


def test_a_korean_table_from_windows_with_decimal_commas(read):
    found = read("측점;토피(m);지반\nSTA.0+000;12,5;풍화암\nSTA.0+020;12,5;풍화암\n", encoding="cp949")
    assert (found["depth"], found["ground"]) == (["12.5"], ["풍화암"])


def test_a_workbook_with_a_cover_sheet_and_merged_cells(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "p.xlsx") as book:
        book.add_worksheet("Notes").write(0, 0, "Issued for tender")
        sheet = book.add_worksheet("Profile")
        sheet.merge_range(0, 0, 0, 1, "Chainage (km)")
        for column, heading in ((2, "Cover (m)"), (3, "Above")):
            sheet.merge_range(0, column, 1, column, heading)
        sheet.write_row(1, 0, ["From", "To"])
        sheet.write_row(2, 0, [0, 0.4, 10])
        sheet.write_row(3, 0, [0.4, 1.25, 30.125])
        sheet.merge_range(2, 3, 3, 3, "River")
    found = Read(tmp_path / "p.xlsx", {}, {})
    assert found.spans == [("0+000", "0+400"), ("0+400", "1+250")]
    assert (found["depth"], found["land_use"]) == (["10", "30.125"], ["river", "river"])


def test_a_description_cannot_become_a_spreadsheets_formula(one):
    assert one("Ground", "=SUM(A1) sand")["ground"] == "SUM(A1) sand"
