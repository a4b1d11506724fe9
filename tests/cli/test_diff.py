import json
import shutil
import subprocess

import pytest

OLD = """
parameters: {leak: 0.02, fire: 0.2, idle: 1}
sections:
  a: {from: 0, to: 100, set: {leak: 0.01}}
  b: {from: 100, to: 200}
risks:
  rises: {sections: all, probability: leak, consequence: severe}
  falls: {probability: fire, consequence: severe}
  ends: {likelihood: likely, consequence: severe, status: open}
  stays: {title: Permit, likelihood: likely, consequence: serious}
"""
NEW = (
    OLD.replace("leak: 0.02, fire: 0.2, idle: 1", "leak: 0.05, fire: 0.1, idle: 2")
    .replace("status: open", "status: closed")
    .replace("Permit", "Late permit")
    + "  comes: {likelihood: likely, consequence: severe}\n"
)
MOVES = [
    ("added", "comes", None, []),
    ("closed", "ends", None, []),
    ("risen", "rises", "b", [{"name": "leak", "old": "0.02", "new": "0.05"}]),
    ("fallen", "falls", None, [{"name": "fire", "old": "0.2", "new": "0.1"}]),
]


def moves(data):
    return [(move["change"], move["id"], move.get("section"), move["edits"]) for move in data["changes"]]


def test_folders_and_saved_registers(project, report, tunrisk, tmp_path):
    saved = report(project(OLD)).folder / "register.json"
    old, new = shutil.copytree(project(OLD), tmp_path / "old"), project(NEW)
    for before in (old, saved):
        assert moves(json.loads(tunrisk("diff", before, new, "--json").out)) == MOVES
    assert "leak: 0.02 -> 0.05" in tunrisk("diff", old, new).out
    assert tunrisk("diff", old, saved).out == "No rating has changed.\n"
    done = report(new, "--since", saved)
    assert moves(done.data) == MOVES
    assert all("0.02 → 0.05" in page for page in (done.html, done.markdown))


@pytest.mark.skipif(not shutil.which("git"), reason="git is not on PATH")
def test_git_revisions(project, tunrisk, tmp_path):
    def git(*words):
        identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
        subprocess.run(["git", *identity, *words], cwd=tmp_path, check=True, capture_output=True)

    git("init")
    for text in (OLD, NEW):
        folder = project(text)
        git("add", ".")
        git("commit", "-m", "Workshop")
    assert moves(json.loads(tunrisk("diff", "HEAD~1", folder, "--json").out)) == MOVES
    assert moves(json.loads(tunrisk("diff", "HEAD~1", "HEAD", "--project", folder, "--json").out)) == MOVES
    assert "no git revision" in tunrisk("diff", "v9", folder).err


@pytest.mark.parametrize("content", ["", "[]", '{"risks": [{"id": 1}]}'])
def test_other_json_is_refused(project, tunrisk, tmp_path, content):
    (tmp_path / "other.json").write_text(content)
    assert "not a register.json" in tunrisk("diff", tmp_path / "other.json", project(OLD)).err
