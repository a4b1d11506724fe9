import openpyxl
import pytest
import xlsxwriter

HEADER = "name,occurrence,severity,influence"
PROJECT = "use: [subsidence_fmea]\nparameters: {worst: 10}\nfmeas: {f: {rule_base: subsidence_risk, items: {x: }}}"


@pytest.fixture
def score(tunrisk, project, tmp_path):
    def call(table, *words, text=PROJECT):
        (tmp_path / "rows.csv").write_bytes(table if isinstance(table, bytes) else table.encode())
        return tunrisk("score", project(text), tmp_path / "rows.csv", *words)

    return call


def test_the_table_comes_back_with_a_column_added(score):
    done = score(f'{HEADER}\n"a, b",10,10,10\n007,worst,10,10\nc,10,,10\n')
    assert done.out == f'{HEADER},risk\n"a, b",10,10,10,10\n007,worst,10,10,10\nc,10,,10,\n'
    assert "rows.csv:4: warning: Rows with an empty rating" in done.err


def test_a_spreadsheet_s_csv_reads_like_the_clean_one(score):
    table = "Ratings\r\n\r\n이름;발생도;Severity ;INFLUENCE\r\n누수;9,5;10;10\r\n".encode("utf-16")
    assert score(table).out.splitlines()[1] == "누수,9.5,10,10,10"


def test_every_bad_rating_is_named_and_none_is_clipped(score):
    done = score(f"{HEADER}\na,99,5,5\nb,5,high,0\nc,99,5,5\n")
    assert (done.status, done.out) == (1, "")
    for said in ("2: occurrence is 99", "3: severity: ", "3: influence is 0", "4: occurrence is 99"):
        assert f"rows.csv:{said}" in done.err


def test_a_missing_column_is_named(score):
    assert 'no column "occurrence". Rename "occurence"' in score("occurence,severity,influence\n1,1,1\n").err


def test_a_column_that_is_there_already_is_kept(score):
    assert score(f"{HEADER},risk\na,10,10,10,old\n").out == f"{HEADER},risk,risk_new\na,10,10,10,old,10\n"


def test_several_rule_bases_need_a_choice(score):
    table = f"{HEADER}\na,7,5,6\n"
    assert (
        "choose one rule base with --rule-base"
        in score(
            table, text="use: [subsidence_fmea]\nrule_bases: {p: {based_on: subsidence_risk}, q: {based_on: p}}"
        ).err
    )
    assert ",6.30" in score(table, text="use: [subsidence_fmea]").out
    assert ",6.268" in score(table, "--rule-base", "subsidence_risk_centroid").out


def test_a_workbook_s_text_stays_text(tunrisk, project, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "rows.xlsx", {"strings_to_formulas": False}) as book:
        sheet = book.add_worksheet("Ratings")
        sheet.write_row(0, 0, [*HEADER.split(","), "depth"])
        sheet.write_row(1, 0, ["=1+1", 10, 10, 10, -2.5])
    done = tunrisk("score", project(PROJECT), tmp_path / "rows.xlsx#Ratings")
    assert done.out.splitlines()[1] == "'=1+1,10,10,10,-2.5,10"


AWKWARD = f"{HEADER},clause,cost\n=1+1,10,10,10,1.10,2.50\n누수,worst,10,10,1.9,-3.00\n007,10,,10,2,\n"


def test_a_csv_file_opens_safely_in_a_spreadsheet(score, tmp_path):
    assert score(AWKWARD, "--out", tmp_path / "out.csv").status == 0
    written = (tmp_path / "out.csv").read_bytes()
    assert written.startswith(b"\xef\xbb\xbf")
    assert written.decode().splitlines()[1:3] == ["'=1+1,10,10,10,1.10,2.50,10", "누수,worst,10,10,1.9,-3.00,10"]
    assert "--force" in score(AWKWARD, "--out", tmp_path / "out.csv").err
    assert score(written, "--out", tmp_path / "again.csv").status == 0
    assert (tmp_path / "again.csv").read_text("utf-8").splitlines()[1].startswith("'=1+1,")


def test_an_xlsx_file_is_a_workbook(score, tmp_path):
    assert score(AWKWARD, "--out", tmp_path / "out.XLSX").status == 0
    sheet = openpyxl.load_workbook(tmp_path / "out.XLSX").active
    assert list(sheet.values)[1:] == [
        ("=1+1", 10, 10, 10, "1.10", 2.5, 10),
        ("누수", "worst", 10, 10, "1.9", -3, 10),
        ("007", 10, None, 10, "2", None, None),
    ]
    assert sheet["A2"].data_type == "s"
    assert score(AWKWARD, "--out", tmp_path / "out.xls").status == 2


def test_no_ods_file_is_written(score, tunrisk, project, tmp_path):
    out = tmp_path / "out.ods"
    assert ".ods files are not written" in score(AWKWARD, "--out", out).err
    assert "must end in .xlsx" in tunrisk("export", project(""), "--out", out).err
    assert not out.exists()


def test_an_id_is_written_as_its_format_shows_it(tunrisk, project, tmp_path):
    folder = project("""
        rule_bases:
          priority:
            inputs: {severity: {range: [0, 10], terms: {any_level: "trapezoid(0, 0, 10, 10)"}}}
            outputs: {risk: {range: [0, 8], terms: {mid: "triangle(2, 4, 6)"}}}
            rules: [if severity is any_level then risk is mid]
        """)
    book = openpyxl.Workbook()
    book.active.append(["id", "severity", "cost"])
    book.active.append([7, 3, 1200])
    book.active["A2"].number_format, book.active["C2"].number_format = '"R-"000', '"£"#,##0'
    book.save(tmp_path / "rows.xlsx")
    assert tunrisk("score", folder, tmp_path / "rows.xlsx").out.splitlines()[1] == "R-007,3,1200,4"
