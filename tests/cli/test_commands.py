import json
import subprocess
import sys
from pathlib import Path

import jsonschema
import networkx as nx
import pytest
import yaml

import tunrisk.engine as engine
import tunrisk.reports as reports
from tunrisk.engine.knowledge.library import LIBRARY

ROOT = Path(__file__).parents[2]
PROJECT = """
sources:
  rain: {leads_to: karst}
  karst: {title: 'A "quoted" \\ title', leads_to: inrush}
accidents: {inrush: {}}
parameters:
  leak: {value: 0.2, basis: "Site report, table 3"}
  twice: leak * 2
sections:
  a: {from: 0, to: 100, set: {leak: {value: 0.02, basis: assumed}}}
controls:
  seal: {factor: 0.001}
risks:
  R-01: {accident: inrush, sections: all, probability: twice, consequence: severe, controls: seal}
"""


@pytest.mark.parametrize("option", ["--help", "--version"])
def test_help_and_version_import_no_numerical_package(option):
    program = [sys.executable, "-X", "importtime", "-c", "from tunrisk.cli.main import main; main()", option]
    done = subprocess.run(program, capture_output=True, text=True, check=True)
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "tunrisk" in done.stdout
    assert "typer" in imported
    assert not imported & {"numpy", "scipy", "networkx", "oxidd", "skfuzzy"}


@pytest.mark.parametrize("command", ["eval", "report", "import", "serve", "diff"])
def test_help_has_no_programmers_notation(tunrisk, command):
    text = tunrisk(command, "--help").out
    assert text.startswith(f"Usage: tunrisk {command} [OPTIONS] ")
    assert [sign for sign in ("{", "<path>", "<list", "<str>", "x>=", "<=x", "....") if sign in text] == []


@pytest.mark.parametrize("words", [["eval"], ["report", "x", "--nope"], ["eval", "x", "a", "--set", "a"], ["fly"]])
def test_wrong_usage_exits_with_2(tunrisk, words):
    assert tunrisk(*words).status == 2


def test_init_reports_at_once_and_never_overwrites(tunrisk, report, tmp_path):
    folder = tmp_path / "new"
    assert tunrisk("init", folder).status == 0
    done = report(folder)
    assert (len(done.rows), done.warnings) == (5, "")
    (folder / "project.yaml").write_text("mine")
    assert tunrisk("init", folder).status == 1
    assert (folder / "project.yaml").read_text() == "mine"


def test_explain_goes_down_to_line_basis_and_override(project, tunrisk):
    folder = project(PROJECT)
    assert tunrisk("explain", folder, "twice").out.splitlines() == [
        "twice = 0.4  <- leak * 2  [project.yaml:8]",
        "└─ leak = 0.2  [project.yaml:7; Site report, table 3]",
    ]
    said = tunrisk("explain", folder, "R-01").out
    assert "leak = 0.02  (set by section a)  [project.yaml:10; assumed]" in said
    assert "Now: Unacceptable" in said
    assert "After controls: Acceptable" in said
    steps = json.loads(tunrisk("explain", folder, "twice", "--json").out)["steps"]
    assert steps[steps[0]["from"][0]]["line"] == 7
    assert 'Did you mean "R-01"' in tunrisk("explain", folder, "R-1").err


def test_graph(project, tunrisk):
    folder = project(PROJECT)
    graph = nx.parse_graphml(tunrisk("graph", folder).out)
    assert nx.shortest_path(graph, "rain", "R-01") == ["rain", "karst", "inrush", "R-01"]
    assert nx.shortest_path(graph, "leak", "twice") == ["leak", "twice"]
    assert r'"karst" [label="A \"quoted\" \\ title"' in tunrisk("graph", folder, "--format", "dot").out
    assert tunrisk("graph", folder, "--paths-to", "inrush").out == "rain -> karst -> inrush\n"


def test_fail_on(project, tunrisk):
    folder = project(PROJECT)
    done = tunrisk("check", folder, "--fail-on", "unwanted")
    assert (done.status, done.err[:55]) == (1, "project.yaml:14: risk R-01 in section a is unacceptable")
    assert tunrisk("check", folder, "--fail-on", "unwanted", "--residual").status == 0
    assert tunrisk("check", folder, "--fail-on", "acceptable", "--residual").status == 1
    assert 'Did you mean "unwanted"' in tunrisk("check", folder, "--fail-on", "unwnted").err
    assert "unrated" in tunrisk("check", project("risks: {R: {title: Leak}}"), "--fail-on", "unacceptable").err


def test_the_schema_takes_every_file_of_kb_and_refuses_a_misspelt_key(tunrisk):
    validator = jsonschema.Draft202012Validator(json.loads(tunrisk("schema").out))
    vocabularies = {LIBRARY / "profile/columns.yaml", LIBRARY / "profile/words.yaml"}  # for reading profiles
    for path in set(LIBRARY.rglob("*.yaml")) - vocabularies:
        data = json.loads(json.dumps(yaml.safe_load(path.read_text("utf-8")), default=str))
        fault = jsonschema.exceptions.best_match(validator.iter_errors(data))
        assert fault is None, f"{path}: {fault.json_path}: {fault.message[:200]}"
    assert not validator.is_valid({"risks": {"R": {"probabilty": 0.1}}})


def test_the_python_api(project, tmp_path):
    assert engine.__all__ == ["KnowledgeError", "Problem", "Project", "json_schema", "load"]
    assert reports.__all__ == ["write_report", "write_starter"]
    loaded = engine.load(project(PROJECT))
    assert loaded.check() == []
    assert loaded.evaluate("twice", set={"leak": 0.1}) == {"twice": 0.2}
    assert loaded.register()["risks"][0]["probability"] == 0.04
    assert reports.write_report(loaded, tmp_path / "out") == []
    assert json.loads((tmp_path / "out/register.json").read_text("utf-8"))["risks"] == loaded.register()["risks"]
    with pytest.warns(UserWarning, match="one year"):
        loaded.evaluate("exposure_years")
    broken = engine.load(project("parameters: {a: b}"))
    assert [(problem.place.line, problem.is_error) for problem in broken.check()] == [(2, True)]
    with pytest.raises(engine.KnowledgeError):
        broken.evaluate("a")


def test_the_python_api_scores_the_papers_example(tmp_path):
    (tmp_path / "rows.csv").write_text("occurrence,severity,influence\n7,5,6\n")
    scored = engine.load("subsidence_fmea").score(tmp_path / "rows.csv", rule_base="subsidence_risk")
    assert float(scored.split(",")[-1]) == pytest.approx(6.302, abs=5e-4)
