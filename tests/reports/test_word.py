"""The Word file, read back with python-docx and turned into pages by LibreOffice."""

import os
import re
import shutil
import subprocess
import sys
import zipfile

import docx
import pytest
from docx.oxml.ns import qn
from docx.shared import Pt

from tunrisk.reports import handouts

RISKS = """
title: Line
risks:
  O-01: {title: {en: Leak, ko: 누수}, probability: 0.2, consequences: {cost: 61.7}, owner: Ann}
  O-02: {title: Fire, probability: 0.001, consequences: {cost: 2}, owner: Bob}
"""
PLAN = """
budget: 5
controls:
  pump: {cost: 1, factor: 0.1}
risks:
  R: {title: Leak, probability: 0.2, consequences: {cost: 60}, controls: [pump]}
"""


@pytest.fixture
def word(tunrisk, tmp_path):
    def call(folder, *options):
        done = tunrisk("export", folder, "--out", tmp_path / "register.docx", "--force", *options)
        assert done.status == 0, done.err
        return tmp_path / "register.docx"

    return call


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    if not (shutil.which("soffice") and shutil.which("pdftotext")):
        pytest.skip("LibreOffice or pdftotext is not on PATH")
    profile = f"-env:UserInstallation={tmp_path_factory.mktemp('office').as_uri()}"

    def call(path):
        subprocess.run(["soffice", profile, "--headless", "--convert-to", "pdf", path], cwd=path.parent, check=True)
        text = subprocess.run(["pdftotext", "-layout", path.with_suffix(".pdf"), "-"], capture_output=True, check=True)
        return text.stdout.decode().split("\f")[:-1]

    return call


def headings(document, level):
    return [one.text for one in document.paragraphs if one.style.name == f"Heading {level}"]


def test_headings_tables_and_figures_are_words_own(project, word):
    document = docx.Document(word(project(RISKS)))
    assert headings(document, 1)[:4] == ["Worst risks", "Matrix", "Register", "Risk by risk"]
    assert headings(document, 2)[:2] == ["O-01 · Leak", "O-02 · Fire"]
    table = next(one for one in document.tables if one.cell(0, 0).text == "Id")
    assert [[cell.text for cell in row.cells[:2]] for row in table.rows[1:]] == [["O-01", "Leak"], ["O-02", "Fire"]]
    assert table.rows[0]._tr.xpath("./w:trPr/w:tblHeader")
    assert len(document.inline_shapes) == 1
    body = document.element.body
    assert set(body.xpath("//w:hyperlink/@w:anchor")) <= set(body.xpath("//w:bookmarkStart/@w:name"))


def test_the_finding_under_a_heading_stays_with_its_table(project, word):
    paragraphs = docx.Document(word(project(PLAN), "--brief", "--samples", "100")).paragraphs
    finding = paragraphs[[one.text for one in paragraphs].index("The plan") + 1]
    assert finding.style.name == "List Bullet"
    assert finding.paragraph_format.keep_with_next


def test_the_same_project_gives_the_same_bytes(project, word):
    first = word(project(RISKS)).read_bytes()
    assert first == word(project(RISKS)).read_bytes()
    with zipfile.ZipFile(word(project(RISKS))) as packed:
        assert {member.date_time[0] for member in packed.infolist()} == {1980}


@pytest.mark.parametrize(
    "text",
    [
        '{ DDEAUTO a "b" }',
        "</w:t></w:r><w:fldSimple w:instr='DATE'/>",
        "<svg><b>x</b></svg> &amp; {{ 1 }}",
        "=1+1 **a**",
    ],
)
def test_users_text_stays_text(project, word, text):
    quoted = "'" + text.replace("'", "''") + "'"
    risk = f"  R: {{title: {quoted}, owner: {quoted}, probability: 0.1, consequence: severe}}\n"
    document = docx.Document(word(project(f"title: {quoted}\nrisks:\n{risk}")))
    assert f"R · {text}" in headings(document, 2)
    assert not document.element.body.xpath("//w:fldSimple | //w:fldChar | //w:instrText")


def test_control_characters_become_spaces(project, word):
    """Word's own marks of a field are the characters 0x13, 0x14 and 0x15."""
    folder = project(
        'risks:\n  R: {title: "a\\x13DATE\\x14b\\x15c\\x0cd\\x01e", probability: 0.1, consequence: severe}\n'
    )
    assert "R · a DATE b c d e" in headings(docx.Document(word(folder)), 2)


@pytest.mark.parametrize("ending", [".docx", ".dotx"])
def test_a_companys_styles_and_header_are_kept_and_its_text_is_not(project, word, tmp_path, ending):
    company = docx.Document()
    company.styles["Heading 1"].font.size = Pt(31)
    company.styles["Heading 1"].element.set(qn("w:styleId"), "1")  # as Word in Korean has it
    company.styles["Heading 2"].delete()
    company.sections[0].header.paragraphs[0].text = "Acme Tunnels"
    company.add_paragraph("An old letter")
    company.add_table(1, 1, style="Light Grid")
    company.add_section()
    company.save(tmp_path / "saved.docx")
    with zipfile.ZipFile(tmp_path / "saved.docx") as saved, zipfile.ZipFile(tmp_path / f"acme{ending}", "w") as copy:
        for name in saved.namelist():
            kind = b".template.main" if ending == ".dotx" else b".document.main"
            copy.writestr(name, saved.read(name).replace(b".document.main", kind))
    document = docx.Document(word(project(RISKS), "--styles", tmp_path / f"acme{ending}"))
    assert next(one for one in document.paragraphs if one.text == "Worst risks").style.font.size == Pt(31)
    assert "O-01 · Leak" in headings(document, 2)
    assert document.tables[0].style.name == "Light Grid"
    assert [one.header.paragraphs[0].text for one in document.sections] == ["Acme Tunnels"]
    assert "An old letter" not in document.element.xml


def test_what_is_refused(project, tunrisk, tmp_path, monkeypatch):
    folder, out = project(RISKS), tmp_path / "register.docx"
    (tmp_path / "old.doc").write_bytes(b"\xd0\xcf\x11\xe0")
    assert "Save it from Word as .docx" in tunrisk("export", folder, "--out", out, "--styles", tmp_path / "old.doc").err
    assert "cannot be read" in tunrisk("export", folder, "--out", out, "--styles", tmp_path / "none.docx").err
    assert "it is for .docx" in tunrisk("export", folder, "--out", tmp_path / "a.xlsx", "--owner", "Ann").err
    monkeypatch.setattr(handouts, "WORD_ROWS", 1)
    assert "at most 1 rows, and this register has 2" in tunrisk("export", folder, "--out", out).err
    assert not out.exists()
    assert tunrisk("export", folder, "--out", out, "--owner", "Ann").status == 0
    assert "this file exists" in tunrisk("export", folder, "--out", out, "--owner", "Bob").err
    assert tunrisk("export", folder, "--out", out, "--styles", out, "--force").status == 2


def test_figures_past_the_limit_are_left_out_and_their_numbers_stay(project, word):
    """The matrix and a curve for each of 16 phases make 17."""
    phases = "".join(f"  p{n}: {{title: Stage {n}, years: 1}}\n" for n in range(16))
    risks = "".join(f"  R{n}: {{phase: p{n}, probability: 0.5, consequences: {{cost: {n + 1}}}}}\n" for n in range(16))
    document = docx.Document(word(project(f"phases:\n{phases}risks:\n{risks}"), "--samples", 50))
    assert len(document.inline_shapes) == 16
    assert sum("A Word file holds 16 figures" in one.text for one in document.paragraphs) == 1
    described = document.element.body.xpath("//wp:docPr/@descr")
    assert ["Stage 14" in described[-1], any("Stage 15" in one for one in described)] == [True, False]
    totals = next(one for one in document.tables if one.cell(0, 0).text == "Phase" and "mean" in one.cell(0, 2).text)
    assert [row.cells[2].text for row in totals.rows if row.cells[0].text.startswith("Stage 15")] == ["8"]  # half of 16


def test_a_styles_file_may_unpack_to_its_limit_and_no_more(project, tunrisk, tmp_path):
    def export(size):
        docx.Document().save(path := tmp_path / "acme.docx")
        with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as packed:
            packed.writestr("word/media/photo.bmp", bytes(size - sum(one.file_size for one in packed.infolist())))
        return tunrisk("export", project(RISKS), "--out", tmp_path / "register.docx", "--styles", path)

    assert "acme.docx: this file unpacks to more than the limit of 50 MB" in export(50_000_001).err
    assert not (tmp_path / "register.docx").exists()
    assert export(50_000_000).status == 0


@pytest.mark.skipif(sys.platform != "linux", reason="fontconfig says where the fonts are")
def test_a_missing_korean_font_is_an_error(project, tmp_path):
    listed = subprocess.run(["fc-list", "-f", "%{file}\n"], capture_output=True, text=True, check=True).stdout
    latin = re.search(r".*/(LiberationSans-Regular|DejaVuSans|NotoSans-Regular)\.ttf", listed)
    if not latin:
        pytest.skip("there is no Latin font to keep")
    (tmp_path / "fonts").mkdir()
    shutil.copy(latin[0], tmp_path / "fonts")
    (tmp_path / "fonts.conf").write_text(f"<fontconfig><dir>{tmp_path / 'fonts'}</dir></fontconfig>")

    def export(language):
        command = [sys.executable, "-c", "from tunrisk.cli.main import main; main()", "export", project(RISKS)]
        command += ["--out", tmp_path / f"{language}.docx", "--lang", language]
        fonts = {"FONTCONFIG_FILE": str(tmp_path / "fonts.conf")}
        return subprocess.run(command, capture_output=True, text=True, env=os.environ | fonts, check=False)

    assert "this computer has no Korean font" in export("ko").stderr
    assert not (tmp_path / "ko.docx").exists()
    assert export("en").returncode == 0


def test_libreoffice_shows_the_korean_register(project, word, pages):
    text = "".join("".join(pages(word(project(RISKS), "--lang", "ko", "--samples", 20))).split())
    assert "O-01·누수" in text and "6,170만" in text and "백만" not in text


def test_the_brief_of_a_large_and_wordy_project_has_six_pages_at_most(wordy, word, pages):
    folder, earlier = wordy
    assert len(pages(word(folder, "--brief", "--samples", 50, "--since", earlier))) <= 6
