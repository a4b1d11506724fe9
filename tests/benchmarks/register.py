"""Whole runs of `report`, each beside its baseline. Needs Chromium, the git history, and a system that has wait4."""

import compileall
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

import tunrisk.cli
from tunrisk.engine import load
from tunrisk.reports import write_starter

TUNRISK = [sys.executable, "-c", "from tunrisk.cli.main import main; main()"]
RELEASE = "11040e4"
ITS_DEPENDENCIES = (
    "defusedxml.sax, jinja2, networkx, numpy, oxidd, pydantic.main, python_calamine, rich.progress, scipy.special, "
    "skfuzzy, typer, watchfiles, xlsxwriter, yaml"
)
DEPENDENCIES = f"{ITS_DEPENDENCIES}, docx, pandas, resvg_py, xlrd"
"""All that pyproject.toml names. A report loads none of the last four, so the release's list is the harder test."""
REPEATS = 5
TYPING = """word => {
  const search = document.querySelector('[name=search]'), start = performance.now();
  search.value = word;
  search.dispatchEvent(new Event('input', {bubbles: true}));
  document.body.offsetHeight;
  return performance.now() - start;
}"""


def timed(*programs, repeats=REPEATS):
    """The median seconds and the peak megabytes of each. They take turns, so that drift hits all alike."""
    found = [[] for _ in programs]
    for _ in range(repeats):
        for program, runs in zip(programs, found, strict=True):
            start = time.perf_counter()
            process = subprocess.Popen(program, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = status
            assert status == 0, program
            runs.append((time.perf_counter() - start, usage.ru_maxrss / 1024))
    return [(statistics.median(run[0] for run in runs), max(run[1] for run in runs)) for runs in found]


def report(project, out, *more, program=TUNRISK):
    return [*program, "report", project, "--out", out, *more]


def released(scratch):
    """The command of release 1.0, and its flagship, with its code and templates compiled."""
    package = scratch / "release/tunrisk"
    package.mkdir(parents=True)
    archive = subprocess.run(
        ["git", "archive", RELEASE], cwd=Path(__file__).parents[2], capture_output=True, check=True
    )
    subprocess.run(["tar", "x", "cli", "engine", "kb", "reports"], cwd=package, input=archive.stdout, check=True)
    (package / "__init__.py").touch()
    compileall.compile_dir(package, quiet=1)
    start = f"import sys; sys.path.insert(0, {str(package.parent)!r}); import tunrisk.cli.main as it"
    program = [sys.executable, "-c", f"{start}; assert it.__file__.startswith(sys.path[0]); it.main()"]
    flagship = package / "kb/examples/harbour_line"
    timed(report(flagship, scratch / "release/out", program=program), repeats=1)
    return program, flagship


def probabilities(rows):
    return {(row["id"], row.get("section")): row.get("probability") for row in rows}


def written(out):
    return probabilities(json.loads((out / "register.json").read_text("utf-8"))["risks"])


def large_project(folder, risks, sections):
    """Each risk lies in three sections, and has a formula and a control."""
    folder.mkdir()
    lines = ["format: 1", "exposure_years: 5", "parameters: {cover: 20}", "risks: risks.csv", "sections:"]
    lines += [
        f"  S{n}: {{from: {n * 100}, to: {n * 100 + 100}, set: {{cover: {10 + n % 17}}}}}" for n in range(sections)
    ]
    lines += ["controls:", *(f"  K{n}: {{cost: 1, factor: 0.3}}" for n in range(risks // 25))]
    (folder / "project.yaml").write_text("\n".join(lines))
    rows = ["id,title,sections,frequency,cost,controls,owner"]
    for n in range(risks):
        where = ";".join(f"S{(n + step) % sections}" for step in range(3))
        rows.append(f"R{n},Invented risk {n},{where},{n % 97 + 1}e-3 / cover,{n % 41 / 4},K{n // 25},Owner {n % 9}")
    (folder / "risks.csv").write_text("\n".join(rows))
    return folder


def run(peer_python):
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        scratch = Path(scratch)
        flagship = scratch / "flagship"
        write_starter(flagship, example="harbour_line")
        expected = probabilities(load(flagship).register()["risks"])
        for package in (tunrisk.cli, tunrisk.engine, tunrisk.reports):  # as pip does when it installs
            compileall.compile_dir(package.__path__[0], quiet=1)
        timed(report(flagship, scratch / "plain"), repeats=1)  # compiles the templates, as any earlier run has
        imports, fewer, plain = timed(
            [sys.executable, "-c", f"import {DEPENDENCIES}"],
            [sys.executable, "-c", f"import {ITS_DEPENDENCIES}"],
            report(flagship, scratch / "plain"),
            repeats=3 * REPEATS,  # a second's import varies by half from run to run
        )
        beside, sampled = timed(
            report(flagship, scratch / "plain"), report(flagship, scratch / "sampled", "--samples", "10000"), repeats=3
        )
        small, large, earlier = timed(
            report(large_project(scratch / "small", 500, 20), scratch / "small-out"),
            report(large_project(scratch / "large", 5000, 200), scratch / "large-out"),
            report(scratch / "large", scratch / "earlier-out", program=released(scratch)[0]),
            repeats=3,
        )
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.goto((scratch / "large-out/register.html").as_uri(), timeout=120_000)
        keystroke = statistics.median(page.evaluate(TYPING, word) for word in ("r", "ri", "risk 4", "risk 49", "o"))
        few, many = written(scratch / "small-out"), written(scratch / "large-out")
        return [
            comparison("the flagship's `report`", "importing the dependencies", plain[0], imports[0], 2.5)
            | {"agree": written(scratch / "plain") == expected},
            comparison("the same", "importing just those of release 1.0", plain[0], fewer[0], 2.5)
            | {"agree": written(scratch / "plain") == expected},
            comparison("the flagship with 10,000 samples", "its plain `report`", sampled[0], beside[0], 5)
            | {"agree": written(scratch / "sampled") == expected, "remark": f"{sampled[1]:.0f} MB"},
            comparison("5,000 risks, 200 sections, 15,000 rows", "500, 20 and 1,500", large[0], small[0], 12)
            | {
                "agree": len(many) == 10 * len(few) and many["R1", "S2"] == few["R1", "S2"],
                "remark": f"{large[1]:.0f} MB; {keystroke:.0f} ms per keystroke in the search",
            },
            comparison("the same", "release 1.0", large[0], earlier[0], 0.5)
            | {
                "agree": many == pytest.approx(written(scratch / "earlier-out")),
                "remark": f"that: {earlier[1]:.0f} MB",
            },
        ]


def comparison(work, peer, ours, theirs, at_most):
    return {"work": work, "peer": peer, "ours": ours, "theirs": theirs, "reach": 1 / at_most}
