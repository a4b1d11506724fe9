"""Input past a limit is refused in a process that has little memory and little time."""

import subprocess
import sys
import zipfile

import pytest

from tunrisk.engine import limits

resource = pytest.importorskip("resource", reason="this system cannot cap a process")

LAUGHS = "title: &a0 [x, x]\n" + "".join(f"n{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 30))
ENTITIES = '<!DOCTYPE a [<!ENTITY e0 "x">' + "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 12))
STEPS = "".join(f"      s{n}: {{a: 0.5, b: rest}}\n" for n in range(40))
SECTIONS = "".join(f"  s{n}: {{from: {n}, to: {n + 1}}}\n" for n in range(500))
RISKS = "".join(f"  r{n}: {{sections: all}}\n" for n in range(500))


def capped(*words):
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))

    program = [sys.executable, "-c", "from tunrisk.cli.main import main; main()", *map(str, words)]
    done = subprocess.run(program, capture_output=True, text=True, preexec_fn=cap, check=False)
    assert (done.returncode, "Traceback" in done.stderr) == (1, False), done.stderr[-500:]
    return done.stderr


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("#" * (limits.FILE_BYTES + 1), "MB"),
        ("title: " + "[" * 200_000, "100 levels"),
        (LAUGHS, "aliases"),
        ("parameters:\n  a: " + "(" * 5000 + "1" + ")" * 5000, "too deep"),
        ("parameters:\n  a: " + "1+" * 9000 + "1", "2,000 operators"),
        ("parameters:\n  a: 9 ** 9 ** 9 ** 9", "no finite number"),
        (f"event_trees:\n  tree:\n    steps:\n{STEPS}", "sequences"),
        (f"sections:\n{SECTIONS}risks:\n{RISKS}", "200,000 rows"),
    ],
    ids=["file", "nesting", "aliases", "brackets", "terms", "exponent", "sequences", "rows"],
)
def test_a_project_past_a_limit(project, text, said):
    assert said in capped("check", project(text))


def test_too_many_samples(project):
    assert "1,000,000" in capped("eval", project("parameters: {a: 1}"), "a", "--samples", 10**12)


def test_xml_entities(tmp_path):
    (tmp_path / "a.xml").write_text(ENTITIES + "]><opsa-mef>&e11;</opsa-mef>")
    assert "entit" in capped("import", tmp_path / "a.xml", "--into", tmp_path / "new")


@pytest.mark.parametrize("table", ["../outside.csv", "{outside}", "link.csv"])
def test_a_table_outside_the_project_is_not_read(project, refused, tmp_path, table):
    outside = tmp_path / "outside.csv"
    outside.write_text("id,title\nR,secret\n")
    folder = project(f"risks: {table.format(outside=outside)}")
    (folder / "link.csv").symlink_to(outside)
    assert "outside the project's folder" in refused(folder)


def test_a_linked_yaml_file_is_not_read(project, refused, tmp_path):
    (tmp_path / "outside.yaml").write_text("secret: 1\n")
    folder = project("")
    (folder / "link.yaml").symlink_to(tmp_path / "outside.yaml")
    said = refused(folder)
    assert "link.yaml:1: this is a link to a file outside" in said
    assert "secret" not in said


def test_a_workbook_that_unpacks_past_the_limit(project):
    folder = project("risks: risks.xlsx")
    with zipfile.ZipFile(folder / "risks.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr("xl/workbook.xml", "<workbook/>")
        with book.open("xl/worksheets/sheet1.xml", "w") as sheet:
            for _ in range(limits.UNPACKED_WORKBOOK_BYTES // 2**20 + 1):
                sheet.write(b" " * 2**20)
    assert "200 MB" in capped("check", folder)


def test_too_many_rules(project):
    variable = '{range: [0, 1], terms: {low: "triangle(0, 0, 1)"}}'
    rules = "      - if x is low then y is low\n" * (limits.RULES + 1)
    text = f"rule_bases:\n  r:\n    inputs: {{x: {variable}}}\n    outputs: {{y: {variable}}}\n    rules:\n{rules}"
    assert "20,000" in capped("check", project(text))
