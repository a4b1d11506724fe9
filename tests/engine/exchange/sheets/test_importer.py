"""Every sheet here is invented."""

import html
import io
import re

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st


def ratings(row):
    return tuple(row.get(key) for key in ("likelihood", "consequence", "level"))


def test_a_register_with_title_rows_and_other_columns(imported):
    done = imported("""
        Harbour line,,,,,,,
        Status:,Draft,,,,,,

        Ref,Risk,Consequence,Likelihood (1-5),Severity (1-5),Risk Owner,Mitigation,Chainage
        A1,Face collapse,Lost time,4,5,Kim,"1. Probe ahead
        2. Grout",1+200
        A2,Dust,Complaints,2,1,Lee,,
        """)
    row = done.rows["A1"]
    assert (row["title"], row["owner"], ratings(row)) == ("Face collapse", "Kim", ("4", "5", "very_high"))
    assert [action["title"] for action in row["actions"]] == ["Probe ahead", "Grout"]
    assert row["fields"] == {"Consequence": "Lost time", "Chainage": "1+200"}
    assert ratings(done.rows["A2"]) == ("2", "1", "low")
    assert "Severity (1-5) -> consequence: 1 to 5" in done.said
    assert "assumed: made at import" in done.markdown


@pytest.mark.parametrize(
    ("cells", "classes", "size"),
    [
        (["1", "5", "3"], ["1", "5", "3"], 5),
        (["2", "9", "7"], ["2", "9", "7"], 10),
        (["1", "3", "2"], ["1", "3", "2"], 3),
        (["2/5", "4/5", "1/5"], ["2", "4", "1"], 5),
        (["3 - Possible", "Rare (1)", "5: Almost certain"], ["3", "1", "5"], 5),
        (["상(3)", "중(2)", "하(1)"], ["3", "2", "1"], 3),
        (["H", "l", "Med"], ["high", "low", "med"], 3),
        (["🔴 High", "Low - seldom seen", "MEDIUM"], ["high", "low", "medium"], 3),
        (["Low", "Very High", "High"], ["low", "very_high", "high"], 4),
        (["hoch", "sehr gering", "mittel"], ["hoch", "sehr_gering", "mittel"], 5),
        (["A - Almost certain", "E - Rare", "C - Possible"], ["almost_certain", "rare", "possible"], 5),
        (["1 - Frequent", "5 - Improbable", "3 - Occasional"], ["frequent", "improbable", "occasional"], 5),
    ],
)
def test_ways_to_write_a_class(imported, cells, classes, size):
    done = imported("ID,Risk,Likelihood,Impact\n" + "".join(f"R{at},x,{cell},Low\n" for at, cell in enumerate(cells)))
    assert [done.rows[f"R{at}"]["likelihood"] for at in range(3)] == classes
    assert len(done.data["matrix"]["likelihoods"]) == size


def test_words_keep_their_order_whatever_the_numbers_say(imported):
    done = imported("Risk,Likelihood,Severity\na,3,1 - Catastrophic\nb,3,2 - Critical\nc,3,4 - Negligible\n")
    order = done.data["matrix"]["consequences"]
    assert order.index("negligible") < order.index("critical") < order.index("catastrophic")


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("Probability", ["5%", "40 %"]),
        ("Probability", ["0,05", "0,4"]),
        ("Probability (%)", ["5", "40"]),
        ("Probability (%)", ["0.05", "0.4"]),
        ("Chance", ["1/20", "2 in 5"]),
        ("Likelihood", ["<10%", "30-50%"]),
    ],
)
def test_ways_to_write_a_probability(imported, heading, cells):
    done = imported(f"Risk;{heading};Impact\na;{cells[0]};2\nb;{cells[1]};5\n")
    assert [done.rows[id]["probability"] for id in ("R-01", "R-02")] == pytest.approx([0.05, 0.4])


def test_frequencies_and_amounts(imported):
    done = imported('Risk,Frequency per year,Impact ($)\nFlood,2,"$1,250,000"\nLeak,0.01,40k\n')
    assert [(row["frequency"], row["consequences"]["cost"]) for row in done.rows.values()] == [
        (2, 1.25),
        (0.01, 0.04),
    ]


def test_the_worst_of_several_impacts_counts(imported):
    row = imported("Risk,Probability,Cost impact,Schedule impact,Safety impact\nFall,3,2,1,5\n").rows["R-01"]
    assert (row["consequence"], row["fields"]["Cost impact"]) == ("5", "2")


def test_a_korean_design_safety_review_in_cp949(imported):
    text = """연번,공종명,위험요소,발생빈도,심각성,위험등급,위험요소 저감대책,저감대책 적용 후 발생빈도,관리주체
1,굴착,막장 붕괴,4,4,16,강관다단 그라우팅,2,시공자
2,환기,분진,3,1,3,살수,,감리자
"""
    row = imported(text.encode("cp949")).rows["1"]
    assert (row["title"], row["category"], row["owner"]) == ("막장 붕괴", "굴착", "시공자")
    assert (ratings(row), ratings(row["residual"])) == (("4", "4", "very_high"), ("2", "4", "medium"))


def test_merged_headings_before_and_after(imported):
    book = openpyxl.Workbook()
    book.active.append(["Guide to the ratings"])
    sheet = book.create_sheet("Risks")
    sheet.append(["Risk register"])
    sheet.append(["No", "Hazard", "Before controls", None, None, "Control measures", "After controls", None, None])
    sheet.append([None, None, "L", "S", "R", None, "L", "S", "R"])
    sheet.append([1, "Fire", 4, 5, 20, "Sprinklers", 2, 5, 12])
    sheet.append([None, None, None, None, None, "Drills"])
    sheet.append([2, "Fall", "#REF!", 2])
    for cells in ("A2:A3", "B2:B3", "C2:E2", "F2:F3", "G2:I2", "A4:A5", "B4:B5", "C4:C5", "D4:D5"):
        sheet.merge_cells(cells)
    book.save(content := io.BytesIO())
    done = imported(content.getvalue(), name="sheet.xlsx")
    fire, fall = done.rows.values()
    assert (ratings(fire)[:2], ratings(fire["residual"])[:2], len(fire["actions"])) == (("4", "5"), ("2", "5"), 2)
    assert "states 12, but its ratings give 2 × 5 = 10" in done.said
    assert fall["level"] == "unrated"
    assert "sheet.xlsx#Risks:6: warning: 2: cell C6 shows the error #REF!" in done.said


def test_no_row_is_dropped_in_silence(imported):
    done = imported("""
        ID,Title,Likelihood,Impact,Score
        Geotechnical,,,,
        R1,Good,4,4,16
        R1,Same id,2,5,12
        ,No id,1,2,2
        R4,Off the scale,99,2,
        R5,One, too many,3,3,9
        R6,Not yet rated,TBD,3,
        R7,Fine,3,3,9
        R8,,,,0
        """)
    unrated = {id for id, row in done.rows.items() if row["level"] == "unrated"}
    assert (set(done.rows) - unrated, unrated) == ({"R1", "R1 (2)", "R-01", "R7"}, {"R4", "R5", "R6"})
    assert set(map(int, re.findall(r"sheet.csv:(\d+): warning", done.said))) == {2, 4, 5, 6, 7, 8, 10}
    assert '"Score" states 12, but its ratings give 2 × 5 = 10' in done.said
    assert done.rows["R4"]["fields"]["Likelihood"] == "99"
    assert "too many" in done.rows["R5"]["fields"]["Row as written"]


def test_one_slip_does_not_stretch_the_scale(imported):
    done = imported("Risk,Likelihood,Impact\n" + "a,5,5\n" * 8 + "slip,7,2\n")
    assert (done.rows["R-01"]["level"], done.rows["R-09"]["level"]) == ("very_high", "unrated")


def test_the_matrix_follows_the_levels_that_the_sheet_states(imported):
    rows = ["a,1,5,High", "b,5,1,Low", "c,3,3,Medium", "d,3,3,Medium", "e,3,3,Low", "f,5,5,Extreme"]
    done = imported("\n".join(["Risk,Likelihood,Impact,Risk level", *rows]))
    levels = {row["title"]: row["level"] for row in done.rows.values()}
    assert levels == {"a": "high", "b": "low", "c": "medium", "d": "medium", "e": "low", "f": "extreme"}
    assert re.findall(r":(\d+): warning: .* states the level", done.said) == ["6"]


def test_due_dates_take_their_order_from_the_column_or_stay_text(imported):
    header = "Risk,Likelihood,Impact,Due\n"
    assert imported(header + "a,1,1,01/02/2025\nb,1,1,25/02/2025\n").rows["R-01"]["due"] == "2025-02-01"
    done = imported(header + "a,1,1,01/02/2025\n")
    assert done.rows["R-01"]["fields"] == {"Due": "01/02/2025"}
    assert "ambiguous" in done.said


def test_an_fmea_with_revised_ratings(imported):
    done = imported("""
        Nr;Fehlerart;B;A;E;RPZ;Maßnahme;B;A;E;RPZ
        1;Dichtung undicht;8;5;6;240;Prüfung;8;2;3;48
        2;Schraube lose;4;3;2;25;;;;;
        3;Riss;9;;;;;;;;
        """)
    assert [row.get("score") for row in done.rows.values()] == [240, 24, None]
    assert (done.rows["1"]["level"], done.rows["1"]["residual"]["score"]) == ("very_high", 48)
    assert '"RPZ" states 25, but its ratings give 4 × 3 × 2 = 24' in done.said


def test_a_second_header_counts_for_the_rows_under_it(imported):
    done = imported("ID,Risk,Likelihood,Impact\nR1,a,1,5\nRef,Hazard,Severity,Probability\nR2,b,1,5\n")
    assert [ratings(done.rows[id])[:2] for id in ("R1", "R2")] == [("1", "5"), ("5", "1")]


def test_a_markdown_document_gives_every_register_and_no_legend(imported):
    table = "| ID | Risk | Probability | Impact |\n|---|---|---|---|\n"
    legend = "| Description | Likelihood | Impact |\n|-|-|-|\n| a | 1 | 1 |\n| b | 2 | 2 |\n| c | 3 | 3 |\n"
    parts = [legend, table + "| T1 | **Leak** | 2 | 4 |\n", table + "| C1 | Claim | 5 | 1 |\n"]
    done = imported("\n## Next\n\n".join([*parts, parts[1]]), name="sheet.md")
    assert {id: row["title"] for id, row in done.rows.items()} == {"T1": "Leak", "C1": "Claim"}
    assert "is no register" in done.said
    assert "repeats risks of another" in done.said


def test_severity_beside_impact_is_the_result_and_numbers_come_before_labels(imported):
    header = "Risk,Description,Likelihood label,Likelihood score,Impact if risk occurs,Severity,Mitigating action"
    row = imported(f"{header}\nR1,Flood,Likely,4,2,8,Pump\nR2,Fire,Rare,1,5,5,\n").rows["R1"]
    assert (row["title"], ratings(row)[:2], row["actions"][0]["title"]) == ("Flood", ("4", "2"), "Pump")


def test_further_causes_share_their_failure_mode(imported):
    done = imported("Failure mode,SEV,Cause,OCC,DET\nLeak,7,Seal,4,5\n,,Rust,2,6\n")
    assert [(row["title"], row["score"]) for row in done.rows.values()] == [("Leak", 140), ("Leak", 84)]
    assert "sheet.csv:3: warning" in done.said


def test_letters_are_read_only_in_a_stated_order(imported):
    sheet = "Hazard,Likelihood,Consequence\nFall,B,4\nFire,E,5\n"
    assert {row["level"] for row in imported(sheet).rows.values()} == {"unrated"}
    for order, classes in (("E-A", ["4", "1"]), ("A-E", ["2", "5"])):
        rows = imported(sheet, "--map", f"Likelihood=likelihood:{order}").rows
        assert [rows[id]["likelihood"] for id in ("R-01", "R-02")] == classes


def test_map_names_the_rest(imported):
    words = ["--map", "Quoi=title", "--map", "Chances=likelihood:1-4", "--map", "severity:1-4=Gravité"]
    done = imported("Quoi,Chances,Gravité,Status\nFuite,3,3,x\n", *words, "--map", "Status=field")
    assert (ratings(done.rows["R-01"]), done.rows["R-01"]["fields"]) == (("3", "3", "high"), {"Status": "x"})
    assert len(done.data["matrix"]["cells"]) == 4


@pytest.mark.parametrize(
    ("sheets", "words", "message"),
    [
        (["x,y\n1,2\n"], [], "no column of a risk register"),
        (["Risk,Impact\na,1\n"], ["--map", "Impakt=consequence"], 'Did you mean "Impact"'),
        (["Risk,Size\na,1\n"], ["--map", "Size=consequnce"], 'Did you mean "consequence"'),
        (["Risk,Likelihood,Impact\na,5,4\n", "Risk,Likelihood,Impact\nb,9,8\n"], [], "another scale"),
    ],
)
def test_refusals_write_nothing(tunrisk, tmp_path, sheets, words, message):
    paths = [tmp_path / f"{at}.csv" for at in range(len(sheets))]
    for path, text in zip(paths, sheets, strict=True):
        path.write_text(text)
    done = tunrisk("import", *paths, "--into", tmp_path / "new", *words)
    assert done.status == 1
    assert message in done.err
    assert not (tmp_path / "new").exists()


CELLS = st.sampled_from(
    ["", "1", "3", "5", "9", "0", "2.5", "-1", "40%", "High", "Low", "Rare", "4 - Major", "1e400", "1/0", "x", "$5k"]
)


@settings(max_examples=30)
@given(
    st.lists(st.tuples(*[CELLS] * 5), min_size=1, max_size=5),
    st.sampled_from(["Detection", "Residual impact", "Level"]),
)
def test_whatever_the_ratings_every_row_is_in_a_register_that_reports(imported, rows, third):
    lines = [f"K{at},risk {at},{','.join(row)}" for at, row in enumerate(rows)]
    done = imported("\n".join([f"ID,Risk,Likelihood,Impact,{third},Score,Due", *lines]))
    assert set(done.rows) == {f"K{at}" for at in range(len(rows))}
    page = (done.folder.parent / "new/import.html").read_text("utf-8")
    for id, row in done.rows.items():
        assert row["level"] != "unrated" or f"{id}: " in page or "no column could be read" in done.said


def test_other_peoples_sheets(imported, shared):
    folder = shared / "public/registers"
    done = imported((folder / "construction_template.md").read_bytes(), name="sheet.md")
    assert len(done.rows) == 12
    assert all(row["level"] == row["fields"]["Priority"].lower().replace(" ", "_") for row in done.rows.values())
    done = imported((folder / "fmea_machinery_ragged.csv").read_bytes())
    page = html.unescape((done.folder.parent / "new/import.html").read_text("utf-8"))
    assert (page.count("but the header has 10"), done.said.count('"RPN" states')) == (47, 3)
    assert "The like holds for 46 more, at lines" in done.said
    assert len(done.rows) == 158
    assert re.search(r":140: warning: this row is another header.*Component ID", done.said)


@pytest.mark.parametrize(
    "impacts",
    [
        "Impact (cost),Impact (time),Impact (safety)",
        "Cost impact,Schedule impact,H&S impact",
        "Severity - Property,Severity - Schedule,Severity - People",
        "심각도(물적),심각도(공기),심각도(인적)",
        "Cost,Time,Safety",
    ],
)
def test_ways_to_name_several_impacts(imported, impacts):
    rows = imported(f"ID,Risk,Likelihood,{impacts}\n1,Fall,4,1,1,5\n2,Late,2,4,3,1\n").rows
    assert [rows[id]["consequence"] for id in "12"] == ["5", "4"]


@pytest.mark.parametrize(
    ("heading", "cells", "key", "expected"),
    [
        ("Frequency", ("1 in 1000 years", "1 in 2 years", "once in 10 years"), "frequency", [0.001, 0.5, 0.1]),
        ("Frequency", ("1 in 10⁴ years", "2×10⁻³/yr", "1 in 10^2 years"), "frequency", [0.0001, 0.002, 0.01]),
        ("Probability", ("1 in 10⁴", "3/10³", "1 in 10^2"), "probability", [0.0001, 0.003, 0.01]),
        ("Probability (%)", ("5", "0.5", "0.1"), "probability", [0.05, 0.005, 0.001]),
        ("Probability", ("50", "5", "80"), "probability", [0.5, 0.05, 0.8]),
        ("Likelihood (1=high; 5=low)", ("1", "5", "2"), "likelihood", ["5", "1", "4"]),
    ],
)
def test_likelihoods_that_look_like_classes(imported, heading, cells, key, expected):
    lines = "".join(f"{id},Leak {id},{cell},3\n" for id, cell in zip("abc", cells, strict=True))
    rows = imported(f"ID,Risk,{heading},Impact\n{lines}").rows
    assert [rows[id][key] for id in "abc"] == pytest.approx(expected)


def test_the_mark_of_a_footnote_is_no_further_digit(imported):
    done = imported("ID,Risk,Probability (%),Impact\na,Leak,3¹,2\nb,Fire,40,4\nc,Dust,15,1\n")
    assert done.rows["a"]["level"] == "unrated"
    assert '"3¹" under "Probability (%)" is not on its scale' in done.said


def test_what_is_sure_to_be_detected_rates_best(imported):
    done = imported("ID,Failure mode,Severity,Occurrence,Detection\na,Leak,4,4,Very high\nb,Crack,4,4,Very low\n")
    assert [done.rows[id]["score"] for id in "ab"] == [16, 80]
    assert "a high one is the best rating" in done.said


@pytest.mark.parametrize(
    ("sheet", "said"),
    [
        ("Probability (%),Impact\na,Leak,1,5\nb,Fire,0.5,4", "1 is read as 100%"),
        ("Likelihood,Impact\na,Leak,4,5\nb,Fire,8,4", "one rating of 8 makes the scale 1 to 10"),
        ("Likelihood,Impact,Safety impact\na,Leak,4,2,5\nb,Fire,2,4,1", '"Safety impact" looks like a rating'),
    ],
)
def test_a_doubtful_reading_is_named(imported, sheet, said):
    assert said in imported(f"ID,Risk,{sheet}\n").said
