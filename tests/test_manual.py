"""The manual's examples, run."""

import re
import shlex
import textwrap
from importlib import import_module
from pathlib import Path

import docx
import openpyxl
import pytest

from tunrisk.engine import limits

ROOT = Path(__file__).parent.parent
PAGES = [*sorted(ROOT.glob("README*.md")), *sorted((ROOT / "docs").rglob("*.md")), *sorted((ROOT / "kb").rglob("*.md"))]


def fences(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL)


PROJECTS = {
    f"{page.stem}-{number}": text
    for page in PAGES
    for number, (language, text) in enumerate(fences(page))
    if language == "yaml" and text.startswith("format: 1")
}


@pytest.mark.parametrize("name", PROJECTS)
def test_a_project_in_the_manual_reports(name, project, tunrisk, report):
    folder = project(PROJECTS[name].removeprefix("format: 1"))
    done = tunrisk("check", folder)
    assert done.status == 0, done.err
    assert report(folder).html


def block(name, part):
    """The one example of a page that holds this text."""
    (text,) = (text for _, text in fences(ROOT / "docs" / name) if part in text)
    return text


def commands(page):
    """Each command, with a part of what it prints if the page shows that. The tutorial has a test of its own."""
    found = []
    for language, text in fences(page) if page.stem != "tutorial" else ():
        if language == "sh":
            found += [(line, "") for line in re.findall(r"^tunrisk (?!serve)(.*)", text, re.MULTILINE)]
        elif language == "console":
            found += re.findall(r"^\$ tunrisk (.*)\n(.*)", text, re.MULTILINE)
    return found


REGISTER = "Ref,What may happen,P,Size,R,Status\n1,Flood,2,4,8,Open\n2,Fire,1,5,5,Open\n3,Noise,4,1,4,Closed\n"
FILES = {
    "profile.xlsx": block("tutorial.md", "From,To"),
    "register.xlsx": REGISTER,
    "may.xlsx": REGISTER + "4,Gas,2,5,10,Open\n",
    "ratings.csv": "occurrence,severity\n3,8\n",
    "system.fis": """[System]
        Name='ranking'
        Type='mamdani'
        NumInputs=1
        NumOutputs=1
        NumRules=1
        AndMethod='min'
        OrMethod='max'
        ImpMethod='min'
        AggMethod='max'
        DefuzzMethod='centroid'
        [Input1]
        Name='severity'
        Range=[0 10]
        NumMFs=1
        MF1='high':'trimf',[-1 10 11]
        [Output1]
        Name='risk'
        Range=[0 10]
        NumMFs=1
        MF1='high':'trimf',[0 10 11]
        [Rules]
        1, 1 (1) : 1
    """,
    "plant.xml": """<opsa-mef><define-fault-tree name="plant"><define-gate name="top">
        <basic-event name="pump"/></define-gate></define-fault-tree></opsa-mef>""",
    "plant-data.xml": """<opsa-mef><model-data><define-basic-event name="pump">
        <float value="0.1"/></define-basic-event></model-data></opsa-mef>""",
    "fragility.xml": """<nrml><fragilityModel><limitStates>light</limitStates>
        <fragilityFunction format="discrete" id="tube"><imls imt="PGA">0.2 0.6</imls>
        <poes ls="light">0.4 1</poes></fragilityFunction></fragilityModel></nrml>""",
    "hazard_curve-mean-PGA.csv": """#,,,,"kind='mean', investigation_time=1.0, imt='PGA'"
        lon,lat,depth,poe-0.01,poe-2
        127,37.5,0,0.1,1e-6
    """,
    "tunnel.fds": """&MESH IJK=9,9,9, XB=0,600, 0,10, 0,7 /
        &SURF ID='burner', HRRPUA=2000. /
        &VENT XB=198,202, 4,6, 0,0, SURF_ID='burner' /
        &DEVC ID='a', XYZ=200,5,1.8, QUANTITY='TEMPERATURE' /
        &DEVC ID='b', XYZ=500,5,1.8, QUANTITY='TEMPERATURE' /
    """,
    "tunnel_devc.csv": "s,C,C\nTime,a,b\n0,20,20\n4000,100,60\n",
}
"""Invented stand-ins for the reader's own files. A workbook is given as CSV."""


def write(name, text):
    lines = [line.strip() for line in text.splitlines()]
    if name.endswith(".xlsx"):
        book = openpyxl.Workbook()
        for line in lines:
            book.active.append(line.split(","))
        book.save(name)
    else:
        Path(name).write_text("\n".join(lines), "utf-8")


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)], ids=lambda page: page.stem)
def test_a_page_s_commands_run(page, tunrisk, tmp_path, monkeypatch):
    """In order, in one folder. `my-tunnel` is the page's first project, or else the starter."""
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        write(name, text)
    docx.Document().save("company.dotx")
    tunrisk("init", "my-tunnel")
    tunrisk("report", "my-tunnel", "--out", "last-month")
    if own := [text for name, text in PROJECTS.items() if name.rpartition("-")[0] == page.stem]:
        Path("my-tunnel/project.yaml").write_text(own[0], "utf-8")
    for command, printed in commands(page):
        words = shlex.split(command, comments=True)
        done = tunrisk(*(ROOT / word if word.startswith("kb/") else word for word in words))
        assert (done.status, printed in done.out) == (0, True), command + done.out + done.err


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_a_command_in_the_text_has_the_options_named(page, tunrisk):
    for command, rest in re.findall(r"(?:`|```sh\n)tunrisk ([a-z]+)([^`\n]*)", page.read_text("utf-8")):
        done = tunrisk(command, "--help")
        assert done.status == 0, command
        assert set(re.findall(r"--[\w-]+", rest)) <= set(re.findall(r"--[\w-]+", done.out))


def test_the_reading_file_and_the_legend(tunrisk, report, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("Risks.csv", REGISTER)
    Path("reading.txt").write_text(block("spreadsheets.md", "Risks:"), "utf-8")
    assert tunrisk("import", "Risks.csv", "--into", "read", "--reading", "reading.txt").status == 0
    assert set(report(Path("read")).rows) == {"1", "2"}

    legend = re.sub(" {2,}", ",", block("spreadsheets.md", "Severity").replace(", ", "; "))
    write("legend.xlsx", "Id,Risk,Likelihood,Severity\nA,Flood,3,4\nB,Fire,3,1\n\n\n" + legend)
    assert tunrisk("import", "legend.xlsx", "--into", "legend").status == 0
    assert list(report(Path("legend")).rows) == ["B", "A"]


def test_the_diff_and_the_review(project, tunrisk, report):
    fans = """
        exposure_years: 1
        events: {fan_a: 2%, fan_b: 2%}
        gates: {no_fans: {and: [fan_a, fan_b]}}
        risks:
          R-2:
            title: Both fans fail
            probability: no_fans.probability
            consequence: severe
    """
    fans = textwrap.dedent(fans)
    old = report(project(fans)).folder
    review = "    " + block("changes.md", "review:")
    folder = project(fans + review + "common_causes: {fans: {members: [fan_a, fan_b], beta: 0.2}}")
    assert block("changes.md", "risen") in tunrisk("diff", old, folder).out
    assert "changed since its review" in tunrisk("check", folder).err


def test_a_table_for_each_scenario(project, evaluate):
    smoke = textwrap.indent(block("methods/dose.md", "tables:"), "    ")
    text = block("methods/dose.md", "format: 1").removeprefix("format: 1") + "parameters: {fire_size: 5}"
    air = "time,position,co\n0,0,{0}\n0,300,{0}\n4000,0,{0}\n4000,300,{0}\n"
    folder = project(re.sub(" +smoke:.*\n", smoke, text), {"car.csv": air.format(0), "lorry.csv": air.format(9000)})
    assert evaluate(folder, "tube.deaths")["tube.deaths"] == 0
    assert evaluate(folder, "tube.deaths", "--set", "fire_size=30")["tube.deaths"] > 70


def test_the_numbers_that_the_text_gives(project, report, evaluate):
    def saved(name, part="format: 1"):
        return project(block(name, part).removeprefix("format: 1"))

    plan = report(saved("methods/register.md", "budget")).data["plan"]
    assert sorted(plan["controls"]) == ["gas_trip", "telemetry"]
    found = evaluate(saved("methods/case-studies.md"), "inrush_cases.posterior.karst")
    assert list(found.values()) == pytest.approx([0.093], abs=5e-4)
    found = evaluate(saved("methods/fault-trees.md", "is: ring"), "flood.probability", "only_damp.probability")
    assert list(found.values()) == pytest.approx([0.012, 0.376], abs=7e-4)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_to_files_and_headings(page):
    def anchors(path):
        headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.MULTILINE)
        return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}

    links = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8"))
    targets = [(page.parent / name if name else page, anchor) for name, anchor in links]
    assert [one for one in targets if not one[0].exists() or (one[1] and one[1] not in anchors(one[0]))] == []


def test_the_limits_page_has_every_limit():
    page = (ROOT / "docs/limits.md").read_text("utf-8")
    stated = {name: int(size.replace(",", "")) for size, name in re.findall(r"\| ([\d,]+) \| `(\w+)` \|", page)}
    assert stated == {name: size for name, size in vars(limits).items() if name.isupper()}
    for size, module, name in re.findall(r"\| ([\d,]+) \| `([\w.]+)\.(\w+)` \|", page):
        assert getattr(import_module(f"tunrisk.{module}"), name) == int(size.replace(",", ""))
