"""Workbooks and documents. LibreOffice, where it is installed, writes the .xls and .ods files."""

import io
import shutil
import subprocess
import zipfile
from datetime import datetime

import openpyxl
import pytest

from tunrisk.engine.knowledge.office.number_formats import shown
from tunrisk.engine.knowledge.problems import KnowledgeError, Problems
from tunrisk.engine.knowledge.tables import read_grids

FORMATS = [
    (0.00512, "0.0%", "0.512%"),
    (0.07, "0%", "7%"),
    (0.5, '0.0"%"', "0.5%"),
    (1, '"R-"000', "R-001"),
    (7, "000", "007"),
    (1250, r"0\+000", "1+250"),
    (50.5, r"0\+000.0", "0+050.5"),
    (2.5, "0", "2.5"),
    (1234567.25, "#,##0", "1234567.25"),
    (1200, "[$£-809]#,##0", "£1200"),
    (-1200, '"£"#,##0;[Red]("£"#,##0)', "-£1200"),
    (0, '_-* #,##0_-;-* #,##0_-;_-* "-"_-;_-@_-', "0"),
    (5000, '_-"₩"* #,##0_-;-"₩"* #,##0_-;_-"₩"* "-"_-;_-@_-', "₩5000"),
    (6, '0" weeks"', "6 weeks"),
    (1250000, '0.0,,"m"', "1.25m"),
    (4000, '[>=1000000]0.0,,"M";[>=1000]0,"k";0', "4k"),
    (2, '[=1]"Low";[=2]"Medium";"High"', "Medium"),
    (0.0001, "0.00E+00", "0.0001"),
    (0.25, "# ?/?", "0.25"),
]


@pytest.mark.parametrize(("number", "code", "text"), FORMATS)
def test_a_format_adds_its_meaning_and_never_rounds(number, code, text):
    assert shown(number, code) == text


@pytest.fixture(scope="module")
def workbook(tmp_path_factory):
    book = openpyxl.Workbook()
    for at, (number, code, _) in enumerate(FORMATS, 1):
        book.active.cell(at, 1, number).number_format = code
    sheet = book.create_sheet("위험")
    for row in [
        ["id", "title", "due"],
        [],
        ["a", "두 줄\n낙반", datetime(2027, 3, 4)],
        ["b", None, "soon"],
        ["c", "#N/A"],
    ]:
        sheet.append(row)
    sheet.merge_cells("B3:B4")
    sheet.row_dimensions[4].hidden = True
    sheet["A1"].comment = openpyxl.comments.Comment("not a cell's text", "")
    book.create_sheet("Lists").sheet_state = "hidden"
    book["Lists"]["A1"] = "x"
    book.save(path := tmp_path_factory.mktemp("office") / "book.xlsx")
    return path


@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_each_kind_of_workbook_reads_alike(workbook, ending):
    if ending != "xlsx":
        if not shutil.which("soffice"):
            pytest.skip("LibreOffice is not on PATH")
        profile = f"-env:UserInstallation={(workbook.parent / 'profile').as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", ending, workbook.name]
        subprocess.run(command, cwd=workbook.parent, check=True, capture_output=True)
    numbers, risks = read_grids(workbook.with_suffix(f".{ending}"), "book", Problems())
    assert numbers.rows == [[text] for _, _, text in FORMATS]
    assert numbers.stored[4, 0] == "1"
    assert risks.rows[:3] == [["id", "title", "due"], ["a", "두 줄\n낙반", "2027-03-04"], ["b", "두 줄\n낙반", "soon"]]
    assert (risks.file, risks.lines, risks.hidden, risks.merged) == ("book#위험", [1, 3, 4, 5], {4}, {(4, 1)})
    assert "cell B5 shows the error #N/A" in risks.faults[5, 1]


@pytest.fixture
def read(tmp_path):
    def call(members, sheet=None):
        with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
            for name, text in members.items():
                archive.writestr(name, text)
        (tmp_path / "file").write_bytes(content.getvalue())
        return read_grids(tmp_path / "file", "file", Problems(), sheet)

    return call


def word(body):
    return {"word/document.xml": f'<document xmlns="urn:w"><body>{body}</body></document>'}


def cell(text, settings=""):
    return f"<tc><tcPr>{settings}</tcPr><p>{text if '<' in text else f'<r><t>{text}</t></r>'}</p></tc>"


def test_the_tables_of_a_word_document(read):
    numbered = cell('<pPr><numPr><ilvl val="0"/><numId val="3"/></numPr></pPr>')
    edited = "<del><r><delText>5</delText></r></del><ins><r><t>4</t></r></ins>"
    power = '<r><t>10</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>-4</t></r>'
    rows = [
        cell("No") + cell("Risk", '<gridSpan val="2"/>') + cell("P"),
        numbered + cell("Fall", '<vMerge val="restart"/>') + cell(edited) + cell(power),
        "<trPr><del/></trPr>" + cell("gone"),
        numbered + cell("", "<vMerge/>") + f"<sdt><sdtContent>{cell('3')}</sdtContent></sdt>" + cell("0,5"),
    ]
    table = "".join(f"<tr>{row}</tr>" for row in rows)
    members = word(f"<tbl><tr>{cell('Cover')}</tr></tbl><p><r><t>Risks</t></r></p><tbl>{table}</tbl>")
    members["word/numbering.xml"] = (
        '<numbering><abstractNum abstractNumId="0"><lvl><numFmt val="decimalZero"/><lvlText val="R-%1"/></lvl>'
        '</abstractNum><num numId="3"><abstractNumId val="0"/></num></numbering>'
    )
    assert [grid.name for grid in read(members)] == ["Table 1", "Risks"]
    (grid,) = read(members, "risks")
    assert grid.rows == [["No", "Risk", "", "P"], ["R-01", "Fall", "4", "10⁻⁴"], ["R-02", "Fall", "3", "0,5"]]
    assert (grid.file, grid.decimal) == ("file#Risks", ",")


def ods(rows):
    return {"content.xml": f'<content><body><spreadsheet><table name="S">{rows}</table></spreadsheet></body></content>'}


def test_empty_repeats_cost_nothing_and_filled_ones_are_limited(read):
    row = '<table-row number-rows-repeated="{}"><table-cell number-columns-repeated="{}">{}</table-cell></table-row>'
    assert read(ods(row.format(2, 2, "<p>x</p>") + row.format(10**6, 16384, "")))[0].rows == [["x", "x"]] * 2
    with pytest.raises(KnowledgeError, match="limit of 5,000,000 cells"):
        read(ods(row.format(10**6, 16384, "<p>x</p>")))


def test_a_sheet_may_fill_its_last_column_and_none_beyond(read):
    row = '<table-row><table-cell number-columns-repeated="{}"/><table-cell><p>x</p></table-cell></table-row>'
    assert read(ods(row.format(16_383)))[0].rows[0].index("x") == 16_383
    with pytest.raises(KnowledgeError, match="limit of 16,384 columns"):
        read(ods(row.format(16_384)))


def test_a_repeated_text_counts_each_time_towards_the_unpacked_size(read):
    row = f'<table-row number-rows-repeated="20001"><table-cell><p>{"x" * 10_000}</p></table-cell></table-row>'
    with pytest.raises(KnowledgeError, match="limit of 200 MB"):
        read(ods(row))


def spanning(columns):
    return cell("x", f'<gridSpan val="{columns}"/>')


def test_a_word_table_is_limited_in_its_spans_and_its_cells(read):
    assert read(word(f"<tbl><tr>{spanning(1001)}{cell('next')}</tr></tbl>"))[0].rows[0].index("next") == 1000
    with pytest.raises(KnowledgeError, match="limit of 5,000,000 cells"):
        read(word(f"<tbl>{f'<tr>{spanning(1000)}</tr>' * 5000}<tr>{cell('one more')}</tr></tbl>"))


@pytest.mark.parametrize("members", [word, ods])
def test_a_document_past_its_limit_is_refused(read, members):
    ((name, text),) = members("").items()
    with pytest.raises(KnowledgeError, match="limit of 30 MB"):
        read({name: text.ljust(30_000_001)})


@pytest.mark.parametrize("body", ["<tbl>", "<sdt>" * 5000 + "</sdt>" * 5000])
def test_a_damaged_document_is_refused(read, body):
    with pytest.raises(KnowledgeError, match="damaged"):
        read(word(body))
