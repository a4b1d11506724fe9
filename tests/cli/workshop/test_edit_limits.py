"""Edits at their limits, and just past them."""

import json
from http.client import HTTPConnection
from urllib.parse import urlsplit

from tunrisk.engine.workshop import minutes
from tunrisk.engine.workshop.forms.form import Target

RISK = "risks:\n  R: {title: Leak, probability: 1%}\n"


def test_the_characters_of_a_field(scribe):
    room = scribe(RISK)
    assert "longer than 20,000 characters" in room.tries(("risk", "R"), {"note": "x" * 20_001})["note"]
    room.saves(("risk", "R"), {"note": "x" * 20_000})
    assert f"note: {'x' * 20_000}" in room.text()


def test_the_bytes_of_an_edit(project, serve):
    file = project(RISK) / "project.yaml"
    url = urlsplit(serve(file.parent, "--edit").address)

    def send(size):
        connection = HTTPConnection(url.hostname, url.port)
        headers = {"Content-Type": "application/json", "X-Tunrisk-Secret": url.query.removeprefix("secret=")}
        connection.request("POST", "/edit?kind=risk&id=R&version=1", json.dumps({"owner": "Us"}).ljust(size), headers)
        return connection.getresponse()

    for size in (1_000_001, 20_000_000):  # the second is more than a socket holds
        refusal = send(size)
        assert (refusal.status, "limit of 1,000,000 bytes" in refusal.reason) == (413, True)
    assert "Us" not in file.read_text()
    assert json.load(send(1_000_000))["faults"] == []
    assert "owner: Us" in file.read_text()


def test_the_cells_of_a_grid_of_rules(scribe):
    def form(*sizes):
        def variable(size):
            terms = ", ".join(f't{at}: "triangle({at - 1}, {at}, {at + 1})"' for at in range(size))
            return f"{{range: [0, {size - 1}], terms: {{{terms}}}}}"

        inputs = ", ".join(f"x{at}: {variable(size)}" for at, size in enumerate(sizes))
        base = f"inputs: {{{inputs}}}, outputs: {{y: {variable(2)}}}, rules: [if x0 is t0 then y is t0]"
        return scribe(f"rule_bases:\n  base: {{{base}}}\n").editor.form(Target("rules", "base"))

    assert form(4, 20, 25)["faults"] == []
    assert "at most 2000 cells" in form(3, 23, 29)["faults"][0]["message"]


def test_past_the_bytes_kept_for_undo_the_oldest_edit_stays_only_in_the_minutes(scribe, monkeypatch):
    room = scribe(RISK)
    room.saves(("risk", "R"), {"owner": "Ann"})
    first = room.text()
    monkeypatch.setattr(minutes, "UNDO_BYTES", 2 * len(first) - 1)
    for owner in ("Bob", "Cid"):
        room.saves(("risk", "R"), {"owner": owner})
    assert [bool(room.editor.undo()["faults"]) for _ in range(3)] == [False, False, True]
    assert room.text() == first
    assert "**Ann**" in room.editor.minutes("workshop/minutes.jinja", "md")
