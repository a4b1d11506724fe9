"""What an edit leaves standing is kept, so after each one the register must be that of a fresh load."""

import random
from pathlib import Path

import pytest

from tunrisk.engine.knowledge.problems import KnowledgeError
from tunrisk.engine.register.snapshot import snapshot
from tunrisk.engine.register.study import Study

PROJECT = """
parameters:
  depth: {unit: m}
  q_value: {value: 'lognormal(1, 0.8)'}
  deep: 600
  method: {words: [epb, slurry], value: epb}
  leak: 0.01 if method == epb else 0.002
  unused: 1
sources:
  fault: {probability: 0.4, leads_to: {inrush: 0.2, wet_hole: 0.8}}
  wet_hole: {probability: 0.05}
  squeezing: {when: depth > 350 * q_value ** (1 / 3), leads_to: {trapped: 0.3}}
  clogging: {when: method < slurry, leads_to: {trapped: 0.1}}
accidents:
  inrush: {probability: leak}
  trapped: {title: Trapped}
hazards:
  stuck: {title: Stuck, accident: trapped, sources: [squeezing]}
ground_types:
  granite: {set: {q_value: 10}}
sections:
  a: {from: 0, to: 400, set: {depth: deep}}
  b: {from: 400, to: 500, set: {depth: 100}, observed: {wet_hole: yes}}
  c: {from: 500, to: 900, set: {depth: 500}, mix: {granite: 80%, gouge: {share: 20%, set: {q_value: 0.05}}}}
  d: {from: 900, to: 950}
controls:
  grout: {cost: 1, status: planned, barrier: {from: fault, to: inrush, fails: 0.1}}
event_trees:
  flood:
    frequency: 0.1
    steps:
      pumps: {work: {probability: 0.999, outcomes: {cost: 0.01}}, fail: {probability: rest, outcomes: {cost: 2}}}
risks:
  R-1: {accident: inrush, sections: all, probability: inrush.probability, consequences: {cost: 5}, controls: grout}
  R-2: {sources: [squeezing, clogging], sections: sources, probability: 2%, consequences: {cost: 3}}
  R-3: {frequency: flood.frequency, consequences: {cost: flood.expected.cost}}
"""
EDITS = [
    ("deep: 600", "deep: 0"),
    ("lognormal(1,", "lognormal(9,"),
    ("[epb, slurry]", "[slurry, epb]"),
    ("value: epb", "value: slurry"),
    ("  unused: 1", "  slurry: 1"),
    ("{inrush: 0.2,", "{inrush: 0.7,"),
    ("wet_hole: {probability: 0.05}", "wet_hole: {probability: 0.5}"),
    ("350 *", "3500 *"),
    ("{q_value: 10}", "{q_value: 0.1}"),
    ("{depth: 100}", "{depth: 900}"),
    ("wet_hole: yes", "wet_hole: no"),
    ("to: 950}", "to: 950, overrule: {squeezing: {present: no, reason: Probed}}}"),
    ("  a: {from", "  # moved down\n  a: {from"),
    ("status: planned", "status: in_place"),
    ("fails: 0.1", "fails: 0.6"),
    ("{cost: 2}", "{cost: 2000}"),
    ("{cost: 5}", "{cost: 50}"),
    ("{depth: 500}", "{depth: 1 / (unused - 1)}"),
]


def outcome(study):
    try:
        return snapshot(study.register(), derivations=False)
    except KnowledgeError as error:
        return str(error)


@pytest.mark.parametrize(("old", "new"), EDITS)
def test_an_edit_and_its_undoing(project, old, new):
    assert PROJECT.count(old) == 1
    first = Study.load(project(PROJECT))
    before = outcome(first)
    assert isinstance(before, dict), before
    folder = project(PROJECT.replace(old, new))
    edited = Study.load(folder, first)
    assert outcome(edited) == outcome(Study.load(folder)) != before
    assert outcome(Study.load(project(PROJECT), edited)) == before


def test_many_edits_in_a_row(project):
    chooser, text, study = random.Random(1), PROJECT, None
    for old, new in chooser.choices(EDITS[:-1], k=25):
        text = text.replace(new, old) if new in text else text.replace(old, new)
        study = Study.load(folder := project(text), study)
        assert outcome(study) == outcome(Study.load(folder))


def test_a_run_with_settings_neither_takes_nor_leaves_a_survey(project):
    study, fresh = Study.load(project(PROJECT)), lambda: Study.load(project(PROJECT))
    for settings in ({}, {"depth": 0}, {"squeezing": 0}, {}):
        kept, expected = (snapshot(one.register(settings), derivations=False) for one in (study, fresh()))
        assert kept == expected


@pytest.mark.parametrize(
    "path", sorted((Path(__file__).parents[2] / "formats/1").iterdir()), ids=lambda path: path.stem
)
def test_a_reload_after_a_save_gives_what_a_fresh_load_gives(path, tmp_path):
    file = tmp_path / "a.yaml"
    file.write_bytes(path.read_bytes())
    before = Study.load(file)
    before.register()
    file.write_bytes(path.read_bytes() + b"# saved\n")
    kept, fresh = (snapshot(Study.load(file, earlier).register(), derivations=False) for earlier in (before, None))
    assert kept == fresh
