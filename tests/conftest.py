import json
import os
import shutil
import textwrap
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from tunrisk.cli.main import run

ROOT = Path(__file__).parent.parent

settings.register_profile(
    "seeded", derandomize=True, max_examples=60, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@dataclass
class Outcome:
    status: int
    out: str
    err: str


@pytest.fixture
def tunrisk(capsys):
    """Run a command in this process."""

    def call(*words):
        capsys.readouterr()
        with pytest.raises(SystemExit) as leaving:
            run([str(word) for word in words])
        return Outcome(leaving.value.code or 0, *capsys.readouterr())

    return call


@pytest.fixture
def project(tmp_path):
    """Write a project and give its folder. "format: 1" becomes line 1, and the text starts on line 2."""

    def write(text, files=None):
        folder = tmp_path / "project"
        main = "format: 1\n" + textwrap.dedent(text).lstrip("\n")
        for name, content in {"project.yaml": main, **(files or {})}.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return folder

    return write


@pytest.fixture
def evaluate(tunrisk):
    """The answers of `tunrisk eval --json`."""

    def call(folder, *words):
        done = tunrisk("eval", folder, *words, "--json")
        assert done.status == 0, done.err
        return json.loads(done.out)

    return call


@pytest.fixture
def refused(tunrisk):
    """What `tunrisk check` says of a project that has errors."""

    def call(folder):
        done = tunrisk("check", folder)
        assert done.status == 1, done.out + done.err
        return done.err

    return call


@dataclass
class Report:
    folder: Path
    html: str
    markdown: str
    data: dict
    warnings: str

    @property
    def rows(self):
        return {f"{row['id']}@{row['section']}" if "section" in row else row["id"]: row for row in self.data["risks"]}


@pytest.fixture
def report(tunrisk, tmp_path):
    """What `tunrisk report` writes."""

    def call(folder, *words):
        out = tmp_path / "out"
        done = tunrisk("report", folder, "--out", out, *words)
        assert done.status == 0, done.err
        html, markdown, data = ((out / f"register.{end}").read_text("utf-8") for end in ("html", "md", "json"))
        return Report(out, html, markdown, json.loads(data), done.err)

    return call


@pytest.fixture
def shared():
    """Other people's files, which lie beside the checkout and are no part of it."""
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip("../shared is not here")
    return folder


@pytest.fixture(scope="session")
def browser():
    names = (os.environ.get("CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome")
    program = next(filter(None, map(shutil.which, names)), None)
    if program is None:
        pytest.skip("Chromium is not on PATH; set CHROMIUM to its program")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        opened = playwright.chromium.launch(executable_path=program)
        yield opened
        opened.close()
