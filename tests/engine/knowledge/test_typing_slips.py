"""Slips in typing: each is read as meant, or gets a warning at its line, or an error whose remedy does no harm."""

import io
import re

import openpyxl
import pytest

from tunrisk.engine.knowledge.chainages import metres
from tunrisk.engine.knowledge.located import Text
from tunrisk.engine.knowledge.problems import Place, Problems
from tunrisk.engine.knowledge.slips import in_formula
from tunrisk.engine.knowledge.yaml_reader import read_yaml
from tunrisk.engine.register.study import Study

RISK = "exposure_years: 1\nrisks:\n  R1:\n    probability: 0.1\n"


@pytest.fixture
def said(project, warned):
    return lambda text, files=None: warned(project(text, files))


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("10-4", "1e-4"),
        ("2 * 10-3 * length", "2e-3"),
        ("3*105", "3e5"),
        ("10e-4", "1e-4"),
        ("30 - 45", "uniform(30, 45)"),
        ("1 - 3", "uniform(1, 3)"),
        ("5-3", "uniform(3, 5)"),
        ("2 - 5%", "uniform(2%, 5%)"),
        ("1/2/6", "triangular(1, 2, 6)"),
        ("5 +- 2", "normal(5, 2)"),
        ("1+250", "1250"),
        ("min(1,500, 900)", "write 1500"),
        ("max(2,500)", "write 2500"),
        ("triangular(0,5, 2)", "write 0.5"),
        ("2 * uniform(1,050)", "write 1050"),
    ],
)
def test_arithmetic_that_was_not_meant(text, meant):
    assert meant in str(in_formula(text))


@pytest.mark.parametrize(
    "text",
    [
        *("1 - 0.9", "1-0.9", "100% - 2%", "1 - 2%", "10 - 4", "110-4 * a", "1e-4", "a10-4", "10**-4", "1/24/365"),
        *("uniform(1,100)", "triangular(100,200,300)", "normal(5,1, low=0)", "max(0,1-a) * min(a, b)", "2 * 100"),
    ],
)
def test_plain_arithmetic_passes(text):
    assert in_formula(text) is None


def warnings_of(text):
    read_yaml(text, "f", problems := Problems())
    return "\n".join(map(str, problems))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a: 1\ntitle: 수직구 #2 침수", 'f:2: warning: A # after a space starts a comment, so "#2 침수"'),
        ("title: #2 shaft floods", '"#2 shaft floods"'),
        ("title:\n  en: Shaft # 2", '"# 2"'),
        ("actions:\n  - Check ring #A12", '"#A12"'),
        ("sections: Shaft #2", '"#2"'),
        ("risks: book.xlsx #Risks", '"#Risks"'),
        ("a: [1,000, 2,500]", '"1,000"'),
        ("a: [0,5, 1,5]", "write 0.5"),
        ("actions: [Drill 1,200 m of holes]", '"1,200"'),
    ],
)
def test_yaml_that_reads_otherwise_than_it_looks(text, words):
    assert words in warnings_of(text)


@pytest.mark.parametrize(
    "text",
    [
        *('title: "Shaft #2"', "title: Shaft  #2 is next", "title: Shaft # a comment", "depth: 12 #3 in the table"),
        *(
            "risks: #2 of 3\n  a: 1",
            "note: |\n  Shaft #2",
            "a: [100,200,300]",
            "a: [1,2,3]",
            "a: [1, 200]",
            "a: [S1,200]",
        ),
    ],
)
def test_plain_yaml_passes(text):
    assert warnings_of(text) == ""


def test_full_width_signs_beside_keys(project, report):
    done = report(project("risks:\n  R1：{title: 涌水，突泥，probability：１０％，consequence: serious}\n"))
    assert (done.rows["R1"]["title"], done.rows["R1"]["probability"]) == ("涌水，突泥", 0.1)
    assert "project.yaml:3: warning: Full-width" in done.warnings


@pytest.mark.parametrize(
    "text", ["Ch 1400", "CH.1400m", "１＋４００", "DK1+400", "STA. 1K+400", "km 1.4", "1,4 km", "1 400 m", "2 * 700"]
)
def test_chainages(text):
    assert metres(Text(text, Place("f"))) == 1400


@pytest.mark.parametrize("text", ["14+00", "No.70", "Sta 14"])
def test_stations_are_not_taken_for_metres(text):
    with pytest.raises(ValueError, match="Convert stations"):
        metres(Text(text, Place("f")))


@pytest.mark.parametrize(
    ("text", "remedy"),
    [
        (RISK + "    consequences: {delay: 6 weeks}", "The unit here is months. Write 1.38."),
        (RISK + "    consequences: {cost: 5억}", "The unit here is million. In the same currency, that is 500."),
        (RISK + "    consequences: {cost: £300k}", "that is 0.3."),
        (RISK + "    consequences:\n      delay: uniform(1 day, 2 weeks)", "The unit here is months. Convert it"),
        ("exposure_years: 30 months", "The unit here is years. Write 2.5."),
        (RISK + "    consequences: {cost: $2.5}", "If it is in that unit already, write 2.5; if not, 2.5e-06."),
        ("risks: {R1: {frequency: 100 years}}", "The unit here is occurrences per year. Convert it"),
        ("parameters: {a: {value: 3 days, unit: per year}}", "The unit here is per year. Convert it"),
        ("budget: 2 billion", "that is 2000."),
        ("parameters: {a: {value: 5 cm, unit: m}}", "The unit here is m. Convert it"),
        ("parameters: {a: {value: 1, unit: m}}\ncontrols: {c: {set: {a: 300m}}}", "The unit here is m. Convert it"),
        ("parameters: {a: 5 cm}", "Convert it to the unit that is wanted"),
        ("parameters: {a: 2x10-3}", "write 2e-3"),
    ],
)
def test_a_number_with_a_unit_is_told_the_unit_wanted(project, refused, text, remedy):
    assert remedy in refused(project(text))


def test_a_heading_with_a_unit_is_told_the_scales(project, refused):
    table = "id,probability,Delay (weeks)\nR1,0.1,6\n"
    assert "Its numbers are in months" in refused(project("risks: r.csv", {"r.csv": table}))


def test_amounts_far_off_their_scale(said):
    text = RISK + "    consequences:\n      cost: 1,200,000\n      delay: 365\nbudget: 50000\n"
    assert re.findall(r":(\d): warning: This is read as ([\d,]+ \w+)", said(text)) == [
        ("7", "1,200,000 million"),
        ("8", "365 months"),
        ("9", "50,000 million"),
    ]
    assert ":7: warning: This is read as 90,000" in said(RISK + "    consequences: {cost: a}\nparameters: {a: 9e4}")
    assert said(RISK + "    consequences: {cost: 1200, delay: 60}") == ""


def test_keys_indented_too_far(said):
    text = RISK + "    consequence: serious\n    fields:\n      Status: x\n      owner: Kim\n"
    text += "    note: |\n      a\n      due: b\n"
    assert re.findall(r':(\d+): warning: "(\w+)" stands under', said(text)) == [("9", "owner"), ("10", "due")]


def test_ids_that_differ_only_in_case(said):
    warnings = said("parameters: {D: 1, d: 2, depth: 3, Depth: 4}\nsources: {DEPTH: {}}")
    assert re.findall(r'"(\w+)" and "(\w+)"', warnings) == [("Depth", "depth")]


def test_warnings_of_one_kind_are_folded(said):
    (line,) = said("parameters:\n" + "".join(f"  p{n}: {'1' if n == 5 else '10-4'}\n" for n in range(7))).splitlines()
    assert line.startswith("project.yaml:3: ") and line.endswith("5 more, at lines 4-7, 9.")


def test_a_column_settles_its_dates_and_thousands(project, report, refused):
    table = 'id,probability,cost,due\nR1,0.1,"1,200",02/04/2027\nR2,0.1,{},{}\n'
    for cost, due, day in (("2.5", "15/03/2027", "2027-04-02"), ('"1,000,000"', "3/15/2027", "2027-02-04")):
        row = report(project("risks: r.csv", {"r.csv": table.format(cost, due)})).rows["R1"]
        assert (row["consequences"]["cost"], row["due"]) == (1200, day)
    errors = refused(project("risks: r.csv", {"r.csv": table.format("900", "03/03/2027")}))
    assert errors.count("ambiguous") == 2
    errors = refused(project("risks: r.csv", {"r.csv": table.format(1, "15/03/2027") + "R3,0.1,1,3/15/2027\n"}))
    assert 'the date "02/04/2027" is ambiguous' in errors


def test_decimal_commas_in_one_column(project, report, refused):
    table = 'id,probability,cost\nR1,0.1,"2,5"\nR2,0.1,{}\n'
    assert report(project("risks: r.csv", {"r.csv": table.format(7)})).rows["R1"]["consequences"] == {"cost": 2.5}
    assert "Write 1200 or 1.2000" in refused(project("risks: r.csv", {"r.csv": table.format("1.200")}))


def test_an_edit_in_another_row_that_settles_a_date_anew_is_seen(project):
    table = "id,due\nR1,02/04/2027\nR2,{}\n"
    before = Study.load(project("risks: r.csv", {"r.csv": table.format("15/03/2027")}))
    after = Study.load(project("risks: r.csv", {"r.csv": table.format("03/15/2027")}), before)
    assert [study.graph.entries["R1"].due.month for study in (before, after)] == [4, 2]


def test_columns_of_text(project, report):
    table = "id,likelihood,consequence,Checked by,비고\nR1,likely,severe,design team,see 3\nR2,-,severe,site,\n"
    done = report(project("risks: r.csv", {"r.csv": table}))
    assert done.rows["R1"]["fields"] == {"Checked by": "design team", "비고": "see 3"}
    assert re.findall('column "(.*)" is no key', done.warnings) == ["Checked by"]


@pytest.mark.parametrize("column", ["Costs", "cost", "Probabilty", "Ownr"])
def test_a_column_that_may_count_is_never_set_aside(project, refused, column):
    assert "r.csv:" in refused(project("risks: r.csv", {"r.csv": f"id,{column}\nR1,very high\n"}))


def test_a_later_key_yields_its_column_to_a_scale(project, report):
    matrix = "matrix:\n  likelihoods: [a]\n  consequences: [b]\n  levels: [c]\n  cells: {a: [c]}\n"
    text = matrix + "  scales: {stated_level: [0]}\nrisks: r.csv"
    row = report(project(text, {"r.csv": "id,likelihood,stated_level\nR1,a,7\n"})).rows["R1"]
    assert row["consequences"] == {"stated_level": 7}


def workbook(header, *cells):
    book = openpyxl.Workbook()
    book.active.append(header)
    for column, (value, code) in enumerate(cells, 1):
        book.active.cell(2, column, value).number_format = code
    book.save(content := io.BytesIO())
    return content.getvalue()


def test_a_projects_workbook_is_read_as_it_shows(project, report):
    cells = (1, '"R-"000'), (0.5, '0.0"%"'), (2.5, '"£"0'), (6, '0" weeks"')
    done = report(project("risks: r.xlsx", {"r.xlsx": workbook(["id", "probability", "cost", "delay"], *cells)}))
    assert (done.rows["R-001"]["probability"], done.rows["R-001"]["consequences"]) == (0.005, {"cost": 2.5, "delay": 6})
    assert 'shows "6 weeks", but is read as 6 months' in done.warnings and "adds a percent sign" in done.warnings


def test_a_parameter_in_percent_keeps_its_number(project, evaluate):
    book = workbook(["id", "value", "unit"], ("loss", "@"), (1.5, '0.0"%"'), ("%", "@"))
    assert evaluate(project("parameters: p.xlsx", {"p.xlsx": book}), "loss") == {"loss": 1.5}


def test_a_long_run_of_spaces_stays_in_a_title(project, report):
    title = "a" + " " * 40_000 + "b"
    assert report(project(RISK + f"    consequence: serious\n    title: {title}")).rows["R1"]["title"] == title


@pytest.mark.parametrize("name", ["1", "C-01"])
def test_a_formatted_id_may_be_named_either_way(said, name):
    book = workbook(["id", "factor"], (1, '"C-"00'), (0.5, "0%"))
    assert said(RISK + f"    consequence: serious\n    controls: {name}\ncontrols: c.xlsx", {"c.xlsx": book}) == ""
