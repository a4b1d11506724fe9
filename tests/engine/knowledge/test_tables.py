import csv
import io
import zipfile
from datetime import datetime

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from tunrisk.engine import limits
from tunrisk.engine.knowledge.problems import KnowledgeError, Problems
from tunrisk.engine.knowledge.spellings import plain_number
from tunrisk.engine.knowledge.tables import column_key, read_table

EXPECT = ("id", "title", "probability", "likelihood", "residual")
CLEAN = [{"id": "R1", "title": "Fall, rock", "probability": "0.5"}, {"id": "R2", "probability": "0.25"}]


@pytest.fixture
def read(tmp_path):
    def call(content, name="t.csv", **options):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        problems = Problems()
        table = read_table(tmp_path / name, name, problems, **{"expect": EXPECT, **options})
        return table, [str(problem) for problem in problems]

    return call


def plain(table):
    return [{column_key(name): plain_number(cell) for name, cell in row.items()} for row in table.rows]


def workbook(*sheets, merge=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet(f"S{len(book.sheetnames) + 1}")
        for row in rows:
            sheet.append(row)
    for cells in merge:
        sheet.merge_cells(cells)
    book.save(content := io.BytesIO())
    return content.getvalue()


@pytest.mark.parametrize(
    "text",
    [
        'id,title,probability\nR1,"Fall, rock",0.5\nR2,,0.25',
        "id;title;probability\nR1;Fall, rock;0,5\nR2;;0,25\n;;\n",
        "sep=|\nid|title|probability\nR1|Fall, rock|0.5\nR2||0.25\n",
        "ID\t Title \tPROBABILITY\n\nR1\tFall, rock\t0.5\n\t\t\nR2\t\t0.25\n",
        'Risks, contract 3\nStatus:,draft,\n\nid,title,probability\nR1, "Fall, rock" , 0.5\nR2,,0.25\n',
        'id,title,probability\nR1,"Fall, rock",0.5,\nR2,,0.25,\n',
        ',id,title,probability\n0,R1,"Fall, rock",0.5\n1,R2,,0.25\n',
        'id,title,probability\nR1,"Fall, rock",0.5\nid,title,probability\nR2,,0.25\n',
        'id,title,probability\n="R1","Fall, rock","0,5"\nR2,,"0,25"\n',
    ],
)
def test_ways_to_save_one_table(read, text):
    table, said = read(text)
    assert (plain(table), said) == (CLEAN, [])


def test_markdown(read):
    table, said = read("# Risks\n\n| ID | **Title** |\n|---|:-:|\n| R1 | a \\| b<br>c |\n\n| R2 | d |\n", "t.md")
    assert (plain(table), said) == ([{"id": "R1", "title": "a | b\nc"}, {"id": "R2", "title": "d"}], [])


def test_a_row_knows_the_line_that_it_starts_on(read):
    table, _ = read('A title\n\nid,title\nR1,"two\nlines"\n\nR2,x\n')
    assert (table.place.line, [row["id"].place.line for row in table.rows]) == (3, [4, 7])


def test_the_header_is_found_with_no_name_expected(read):
    assert read("Records of 2024\nkarst,fault,water\n1,0,1\n", expect=())[0].header == ["karst", "fault", "water"]


def test_every_row_of_the_wrong_width_is_named(read):
    table, said = read("id,title,note\nR1,a,b\nR2,a,b,c\nR3,a\nR4,a,b,\n")
    assert [row["id"] for row in table.rows] == ["R1"]
    assert [line[:29] for line in said] == [
        f"t.csv:{n}: this row has {cells} cells" for n, cells in ((3, 4), (4, 2), (5, 4))
    ]


def test_a_list_in_a_cell_does_not_turn_thousands_into_decimals(read):
    table, _ = read('id,sections,cost\nR1,"1,2","1,500"\n')
    with pytest.raises(ValueError, match="ambiguous"):
        plain_number(table.rows[0]["cost"])


def test_a_total_at_the_end_is_left_out_aloud(read):
    table, said = read("id,cost\na,1\nb,2\nTotal,3\n")
    assert [row["id"] for row in table.rows] == ["a", "b"]
    assert said == ['t.csv:4: warning: The last row, "Total", is left out as a total.']


def test_values_under_no_name_are_an_error(read):
    assert "t.csv:3: column C has a value" in read("id,title,\nR1,a,\nR2,b,0.3\n")[1][0]


@pytest.mark.parametrize(
    ("content", "name", "words"),
    [
        ("id,Title,title\n1,2,3\n", "t.csv", 'column "title" is here twice'),
        ('id,title\nR1,"open\nR2,b\n', "t.csv", "t.csv:2: a quotation mark"),
        ("\n\n", "t.csv", "no table"),
        ("id\n1\n", "t.xlsx", "damaged, or is not XLSX"),
        (b"\xd0\xcf\x11\xe0", "t.xlsx", "password"),
        ("x", "~$t.xlsx", "lock file"),
    ],
)
def test_refusals(read, content, name, words):
    with pytest.raises(KnowledgeError, match=words):
        read(content, name)


def test_a_workbook_gives_cells_as_they_are_shown(read):
    rows = [["Title"], [], ["id", "probability", "due"], [1, 0.1 + 0.2, datetime(2025, 3, 1)]]
    table, said = read(workbook([["Cover"]], rows), "t.xlsx")
    assert (plain(table), said) == ([{"id": "1", "probability": "0.3", "due": "2025-03-01"}], [])
    assert str(table.rows[0].place) == "t.xlsx#S2:4"


def test_a_sheet_left_unread_is_named_and_can_be_chosen(read):
    content = workbook([["id"], ["a"]], [["id"], ["b"]])
    assert '"S2" was not' in read(content, "t.xlsx")[1][0]
    assert plain(read(content, "t.xlsx", sheet="s2")[0]) == [{"id": "b"}]
    with pytest.raises(KnowledgeError, match='no sheet "Risks"'):
        read(content, "t.xlsx", sheet="Risks")


def test_merged_cells(read):
    rows = [["id", "title", "Initial", None, "Residual"], [None, None, *["likelihood", "consequence"] * 2]]
    rows += [["R1", "Fall", 4, 3, 2, 1], ["R2", None, 5, 5, 4, 4]]
    table, said = read(workbook(rows, merge=["A1:A2", "B1:B2", "C1:D1", "E1:F1", "B3:B4"]), "t.xlsx")
    assert table.header == ["id", "title", "likelihood", "consequence", "Residual.likelihood", "Residual.consequence"]
    assert (list(table.rows[1].values()), said) == (["R2", "Fall", "5", "5", "4", "4"], [])


def test_errors_and_uncalculated_formulas_are_not_blanks(read):
    table, said = read(workbook([["id", "probability"], ["R1", "#DIV/0!"], ["R2", "=1/2"]]), "t.xlsx")
    assert not table.rows
    assert "t.xlsx:2: cell B2 shows the error #DIV/0!" in said[0]
    assert "t.xlsx:3: cell B3 is a formula with no saved value" in said[1]


def test_a_formula_gives_its_saved_value_but_not_a_stand_in_zero(read):
    with xlsxwriter.Workbook(content := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["probability"])
        sheet.write_formula(1, 0, "=1/2", None, 0.5)
        sheet.write_formula(2, 0, "=1/4")
    table, said = read(content.getvalue(), "t.xlsx")
    assert plain(table) == [{"probability": "0.5"}]
    assert "cell A3 is a formula with no saved value" in said[0]


def test_one_far_cell_is_refused_before_the_sheet_is_allocated(read):
    with xlsxwriter.Workbook(content := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "id")
        sheet.write("XFD1048576", "x")
    with pytest.raises(KnowledgeError, match="limit of 5,000,000 cells"):
        read(content.getvalue(), "t.xlsx")


def test_a_long_text_counts_in_every_cell_that_repeats_it(read):
    with xlsxwriter.Workbook(content := io.BytesIO()) as book:
        book.add_worksheet().write_column(0, 0, ["x" * 30_000] * 7_000)
    with pytest.raises(KnowledgeError, match="limit of 200 MB"):
        read(content.getvalue(), "t.xlsx")


def test_limits_on_unpacked_size_and_on_cells(read, monkeypatch):
    content = io.BytesIO(workbook([["id"], ["a"]]))
    with zipfile.ZipFile(content, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", b" " * 2_000_000)
    monkeypatch.setattr(limits, "UNPACKED_WORKBOOK_BYTES", 1_000_000)
    with pytest.raises(KnowledgeError, match="unpacks to more than the limit of 1 MB"):
        read(content.getvalue(), "t.xlsx")
    with pytest.raises(KnowledgeError, match="limit of 5,000,000 cells"):
        read("," * 5_000_001)


CELLS = st.text('ab단ä 1,;"\t|\n', max_size=8).map(str.strip)


@given(
    st.lists(st.tuples(CELLS, CELLS), min_size=1, max_size=6),
    st.sampled_from(",;\t"),
    st.sampled_from(["utf-8", "utf-16"]),
)
def test_whatever_csv_writes_is_read_back(read, rows, delimiter, encoding):
    rows = [(f"R{at}", *row) for at, row in enumerate(rows)]
    csv.writer(text := io.StringIO(), delimiter=delimiter).writerows([("id", "title", "note"), *rows])
    table, said = read(text.getvalue().encode(encoding))
    assert ([tuple(row.get(name, "") for name in table.header) for row in table.rows], said) == (rows, [])


@given(st.data())
def test_a_damaged_workbook_reads_the_same_or_is_refused(read, data):
    content = bytearray(workbook([["id"], ["a"]]))
    content[data.draw(st.integers(0, 4000))] ^= data.draw(st.integers(1, 255))
    try:
        assert plain(read(bytes(content), "t.xlsx")[0]) == [{"id": "a"}]
    except KnowledgeError as error:
        assert "workbook" in str(error)
