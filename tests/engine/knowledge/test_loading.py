import codecs
import re

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from tunrisk.engine import KnowledgeError
from tunrisk.engine.exchange.drafts import to_yaml
from tunrisk.engine.knowledge.problems import Problems
from tunrisk.engine.knowledge.yaml_reader import read_yaml

RISK = "risks:\n  R-01: {title: 터널 막장 붕괴, probability: 2%, consequence: severe}\n"


def test_all_errors_come_in_one_run_each_on_its_line(project, refused):
    said = refused(
        project("""
        parameters:
          walking_speed: 1.2
          time: 250 / walking_sped
          loop: other + 1
          other: loop
          broken: 1 +
          follows: broken * 2
        risks:
          R-01: {probabilty: 0.01, consequence: severe}
          R-02: {probability: 1.5, consequence: severe}
          R-03: {likelihood: likly, consequence: severe}
        """)
    )
    assert 'project.yaml:4: "walking_sped" is not defined. Did you mean "walking_speed"?' in said
    assert "project.yaml:5: parameter loop depends on itself: loop -> other -> loop" in said
    assert "project.yaml:7: parameter broken" in said
    assert 'project.yaml:10: unknown key "probabilty" in risk R-01. Did you mean "probability"?' in said
    assert "project.yaml:11: R-02.probability is 1.5" in said
    assert 'project.yaml:12: "likly"' in said
    assert said.endswith("6 errors.\n")


@pytest.mark.parametrize(
    ("text", "line", "word"),
    [
        ("risks:\n  a: {probability: 0,5}\n", 3, "comma split"),
        ("risks:\n  a: {title: Leak, probability: , consequence: severe}\n", 3, '"probability" has no value'),
        ("parameters: {p: normal(1, 2)}\n", 2, "comma split"),
        ("risks:\n  a: {title: Leak, then flood}\n", 3, "comma split"),
        ("risks:\n  a:\n    probability: 0,5\n", 4, "0.5"),
        ("parameters:\n\tdepth: 3\n", 3, "tab"),
        ("parameters:\n\u3000depth: 3\n", 3, "full-width space"),
        ("parameters:\n  a: 1\n  a: 2\n", 4, "project.yaml:3"),
        ("risks:\n  a:\n    title: Leak: at the shaft\n", 4, "quotes"),
        ("risks:\n  a: {title: Leak\n  b: {title: Fire}\n", 3, "not closed"),
        ("title: a\n---\ntitle: b\n", 4, "second document"),
        ("title: !!python/object/apply:os.system [ls]\n", 2, "tag"),
        ("parameters:\n  my depth: 3\n", 3, "cannot be a name"),
        ("riks:\n  a: {}\n", 2, 'Did you mean "risks"'),
        ("use: [tbm_geolgy]\n", 2, 'Did you mean "tbm_geology"'),
        ("case_studies:\n  a:\n    cases: {with: 1e300, without: 2}\n", 4, "15 digits"),
        ("date: 01/02/2027\n", 2, "01/02/2027"),
        ("parameters:\n  a: 1 / 0\n", 3, "division by zero"),
        ("parameters:\n  a: 9 ** 9 ** 9\n", 3, "no finite number"),
        ("sources:\n  a: {leads_to: b}\n  b: {leads_to: a}\n", 3, "a -> b -> a"),
    ],
)
def test_a_fault_is_named_with_its_cause(project, refused, text, line, word):
    assert re.search(rf"^project.yaml:{line}: .*{re.escape(word)}", refused(project(text)), re.MULTILINE)


@pytest.mark.parametrize(
    "content",
    [
        codecs.BOM_UTF8 + RISK.encode(),
        RISK.encode("utf-16"),
        RISK.encode("cp949"),
        RISK.replace("  ", "\u00a0\u00a0").replace(": ", ":\u00a0").encode(),
        RISK.replace("\n", "\r\n").encode(),
        RISK.replace("risks", "Risks").replace("probability", "Probability ").replace("severe", "SEVERE").encode(),
        ("---\n\n" + RISK + "\n...\n").encode(),
    ],
)
def test_ordinary_variants_read_like_the_clean_file(project, report, content):
    lock_files = {"~$risks.xlsx": b"\x07lock", ".#more.yaml": b"\0", "._more.yaml": b"\0\5"}
    row = report(project("", {"more.yaml": content, **lock_files})).rows["R-01"]
    assert (row["title"], row["probability"], row["level"]) == ("터널 막장 붕괴", 0.02, "unwanted")


def test_scalars_stay_as_written(project, report):
    rows = report(project("risks:\n  1.10: {title: no}\n  010: {title: 1:30}\n")).rows
    assert {id: row["title"] for id, row in rows.items()} == {"1.10": "no", "010": "1:30"}


def test_tables_keep_their_lines(project, report, refused):
    table = "Register of contract 3\n\nID;Title;Probability;Cost;Title.ko\nR1;Leak;0,5;1,5;누수\n"
    folder = project("risks: risks.csv\n", {"risks.csv": table})
    row = report(folder).rows["R1"]
    assert (row["probability"], row["consequences"], row["file"], row["line"]) == (0.5, {"cost": 1.5}, "risks.csv", 4)
    assert report(folder, "--lang", "ko").rows["R1"]["title"] == "누수"
    assert "risks.csv:5: R2.probability is 7" in refused(
        project("risks: risks.csv\n", {"risks.csv": table + "R2;;7;1;\n"})
    )


def test_a_column_that_is_no_scale_is_named_once(project, refused):
    table = "id,likelihood,consequence,audit\nR1,likely,severe,3\nR2,likely,severe,4\n"
    first, last = refused(project("risks: risks.csv\n", {"risks.csv": table})).splitlines()
    assert (first[:44], last) == ('risks.csv:1: the column "audit" is no key, a', "1 error.")


def test_an_id_defined_twice_names_both_places(project, refused):
    said = refused(project("parameters:\n  karst: 1\n", {"ground/more.yml": "sources:\n  karst: {}\n"}))
    assert 'ground/more.yml:2: the id "karst" is defined twice: here, and at project.yaml:3' in said


PACK = """
parameters:
  radius: 5
  distance: {value: 10, unit: m, require: distance > radius, otherwise: The joint would cut the opening.}
  ratio: distance / radius
risks:
  from_the_pack: {likelihood: likely, consequence: severe}
examples:
  defaults: {expect: {ratio: 2}}
"""


def test_a_project_redefines_a_packs_parameter_and_keeps_its_condition(project, evaluate, report, refused, tunrisk):
    folder = project("use: [company]\nparameters:\n  distance: 20\n", {"company/pack.yaml": "format: 1" + PACK})
    assert evaluate(folder, "ratio") == {"ratio": 4}
    assert report(folder).rows == {}
    assert tunrisk("check", folder).status == 0
    assert "1 worked answer" in tunrisk("check", folder / "company").out
    assert "would cut the opening" in tunrisk("eval", folder, "ratio", "--set", "radius=30").err
    assert "project.yaml:4: distance is 4" in refused(project("use: [company]\nparameters:\n  distance: 4\n"))


def test_a_packs_parameter_is_not_redefined_in_another_unit(project, refused):
    folder = project("use: [company]\nparameters:\n  distance: {value: 60, unit: ft}\n", {"company/pack.yaml": PACK})
    assert "project.yaml:4: the pack takes distance in m" in refused(folder)


def test_a_worked_example_that_no_longer_holds_is_an_error(project, refused):
    folder = project("""
        parameters: {a: 1, b: a * 2}
        examples:
          close: {set: {a: 50}, expect: {b: 100.9}, tolerance: 1%}
          far: {set: {a: 50}, expect: {b: 100.9}, tolerance: 0.5}
        """)
    assert refused(folder).splitlines()[0].startswith("project.yaml:5: worked example far: b is 100, not 100.9")


def test_merge_keys_and_aliases_do_not_share_draws(project, evaluate):
    folder = project("parameters:\n  a: &spread\n    value: normal(0, 1)\n  b: {<<: *spread}\n")
    assert evaluate(folder, "a - b", "--samples", 4000)["a - b"]["p95"] == pytest.approx(1.645 * 2**0.5, rel=0.06)


_texts = (
    st.text(st.characters(categories=("L", "N", "P", "S"), include_characters=" "), min_size=1)
    .map(str.strip)
    .filter(bool)
)
_trees = st.recursive(
    _texts, lambda inner: st.lists(inner) | st.dictionaries(_texts.filter("<<".__ne__), inner), max_leaves=8
)


@given(st.dictionaries(_texts.filter("<<".__ne__), _trees, min_size=1))
def test_what_an_importer_writes_reads_back_as_pyyaml_reads_it(block):
    text, problems = to_yaml({"risks": block}), Problems()
    assert read_yaml(text, "a.yaml", problems) == {"risks": block} == yaml.load(text, yaml.BaseLoader)
    assert not problems.errors


@given(st.lists(st.sampled_from([*"{}[]:,-&*!|>'\"#\t\n?%", "  ", "a", "b: ", "<<", "---"])).map("".join))
def test_any_yaml_is_read_or_refused_with_a_line(text):
    try:
        assert read_yaml(text, "a.yaml", Problems()).place.file == "a.yaml"
    except KnowledgeError as error:
        assert 1 <= error.problems[0].place.line <= text.count("\n") + 1
