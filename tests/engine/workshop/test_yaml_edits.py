import copy
import re

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from tunrisk.engine.workshop.files import yaml_edits
from tunrisk.engine.workshop.files.data import Bare, Id, with_value
from tunrisk.engine.workshop.files.refusals import Refused
from tunrisk.engine.workshop.files.source import Source
from tunrisk.engine.workshop.files.undoing import taken_back
from tunrisk.engine.workshop.files.yaml_edits import YamlFile


def edited(text, steps, value, instead_of=(), encoding="utf-8"):
    file = YamlFile(Source.of(text.encode(encoding), "p.yaml"))
    file.rewrite(with_value(file.data, steps, value, instead_of))
    return file.source.content().decode(encoding)


@pytest.mark.parametrize(
    ("before", "steps", "value", "after"),
    [
        ("a:\n  b: 1   # why\n  c: 2\n", "a b", Bare("5"), "a:\n  b: 5   # why\n  c: 2\n"),
        ("a: {b: 1,   c: 2}\n", "a c", "x, y", 'a: {b: 1,   c: "x, y"}\n'),
        ("a:\n  b: 'old'\n", "a b", "it's", "a:\n  b: 'it''s'\n"),
        ("A:\n  Owner: x\n", "a owner", "z", "A:\n  Owner: z\n"),
        ("a:\n  b:\n  c: 2\n", "a b", "x", "a:\n  b: x\n  c: 2\n"),
        ("a:\n  b: |\n    one\n    two\n\n  c: 2\n", "a b", "x", "a:\n  b: x\n\n  c: 2\n"),
        ("a:\n    b: 1\n\n# next\nd: 1", "a c", "x", "a:\n    b: 1\n    c: x\n\n# next\nd: 1"),
        ("a:\n  b: 1", "a c", "x", "a:\n  b: 1\n  c: x"),
        ("a:\n  b: 1  # why\n  c: 2\n", "a b", None, "a:\n  # why\n  c: 2\n"),
        ("a: {b: 1, c: 2, d: 3}\n", "a c", None, "a: {b: 1, d: 3}\n"),
        ("a:\n- x\n- z\n", "a", ["x", "w", "z"], "a:\n- x\n- w\n- z\n"),
        ("a: [x, w, z]\n", "a", ["w", "z"], "a: [w, z]\n"),
        ("a:\n  R1: {t: 1}\n", "a R2", {"t": "x"}, "a:\n  R1: {t: 1}\n  R2: {t: x}\n"),
        ("a:  # none yet\nb: 1\n", "a R", {"t": "x"}, "a:  # none yet\n  R:\n    t: x\nb: 1\n"),
        ("a: 한글 # 설명\r\nb: {c: 값, d: 1}\n", "b d", "둘", "a: 한글 # 설명\r\nb: {c: 값, d: 둘}\n"),
    ],
)
def test_only_the_edit_s_own_text_changes(before, steps, value, after):
    assert edited(before, steps.split(), value) == after


def test_a_key_that_takes_another_s_place_keeps_its_line_and_comment():
    after = edited("r:\n  likelihood: rare  # a guess\n  x: 1\n", ["r", "probability"], Bare("2%"), ["likelihood"])
    assert after == "r:\n  probability: 2%  # a guess\n  x: 1\n"


def test_an_entry_in_a_list_is_found_by_its_id():
    text = "r:\n  - id: A\n    t: 1\n  - id: B\n    t: 1\n"
    assert edited(text, ["r", Id("B"), "t"], "x") == text[:-2] + "x\n"


SHARED = "a: &firm {en: Firm, ko: 회사}\nb: *firm\nc: *firm\n"


def test_a_change_at_an_alias_stays_there():
    assert edited(SHARED, ["b", "en"], "Us") == SHARED.replace("b: *firm", "b: {en: Us, ko: 회사}")


def test_a_change_at_an_anchor_hands_the_old_value_on():
    assert edited(SHARED, ["a"], "Us") == "a: Us\nb: &firm {en: Firm, ko: 회사}\nc: *firm\n"


def test_a_merged_key_is_overridden_or_emptied_and_its_source_stays():
    text = "a: &usual {p: 1, q: 2}\nb:\n  <<: *usual\n"
    assert edited(text, ["b", "p"], "x") == text + "  p: x\n"
    assert edited(text, ["b", "p"], None) == text + '  p: ""\n'


@pytest.mark.parametrize(
    ("mark", "encoding"), [("\ufeff", "utf-8"), ("\ufeff", "utf-16-le"), ("", "utf-16-be"), ("", "cp949")]
)
def test_the_encoding_and_the_line_ends_stay(mark, encoding):
    text = f"{mark}a:\r\n  b: 터널 붕괴 위험\r\n"
    assert edited(text, ["a", "c"], "시공사", encoding=encoding) == f"{text}  c: 시공사\r\n"


def test_a_text_that_the_code_page_cannot_hold_is_refused():
    with pytest.raises(Refused, match="CP1252, which cannot hold"):
        edited("a: Géologie du côté\n", ["b"], "시공사", encoding="cp1252")


LOOKS_LIKE_YAML = [
    "no",
    "null",
    "~",
    "1e3",
    "0x1F",
    "1_000",
    "1:30",
    "2027-01-01",
    "a: b",
    "x #1",
    "*a",
    "&a",
    "!a",
    "- a",
    "[a]",
    "{a}",
    "=",
    "<<",
    "|",
    "a\nb",
    '"',
    "'",
    "\\",
    "a,b",
    "---",
    "%a",
    "a:\u00a0b",
    "f(1, 2",
    "?",
]
TEXTS = st.sampled_from(LOOKS_LIKE_YAML) | st.text(" :#-,'\"\\\n\t\x85{}[]*&!|>%@`?=.01aeN한", min_size=1).map(
    str.strip
).filter(bool)


@settings(max_examples=120)
@given(TEXTS, st.sampled_from(["r:\n  t: old\n", "r: {t: old}\n", "r:\n  t: 'old'\n", "r: {u: 1}\n", "r:\n  u: 1\n"]))
def test_any_text_stays_that_text_for_another_yaml_reader(text, file):
    assert yaml.safe_load(edited(file, ["r", "t"], text))["r"]["t"] == text


MIXED = """\
# head
base: &base
  owner: &firm {en: Firm, ko: 회사}   # one
  tags: [a, b]
list:
  - title: first  # two
    owner: *firm
  # three
  - {title: second, tags: &tags [x, z]}
  - plain
flat:
- &word u
- *word
merged:
  <<: *base
  note: >
    folded
    text
  more: {a: b,  # four
         c: *tags}
"""


def paths(data, steps=()):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        yield (*steps, key)
        yield from paths(value, (*steps, key))


def as_read(data):
    """Spaces around a text, and empty values, count for nothing."""
    if isinstance(data, dict):
        return {key: value for key in data if (value := as_read(data[key]))}
    return [as_read(item) or "" for item in data] if isinstance(data, list) else (data or "").strip()


@settings(max_examples=120)
@given(st.data())
def test_any_changes_read_back_as_meant_and_keep_every_comment(data):
    file = YamlFile(Source.of(MIXED.encode(), "p.yaml"))
    values = st.recursive(
        TEXTS, lambda inner: st.lists(inner, min_size=1, max_size=2) | st.fixed_dictionaries({"k": inner}), max_leaves=3
    )
    for _ in range(3):
        expected = as_read(yaml.safe_load(file.source.text))  # this copies what aliases share
        *way, last = data.draw(st.sampled_from(list(paths(expected))))
        holder = expected
        for step in way:
            holder = holder[step]
        action = data.draw(st.sampled_from(["change", "add", "remove"]))
        if action == "remove" and len(holder) > 1:
            del holder[last]
        elif action == "add" and isinstance(holder, list):
            holder.insert(last + 1, data.draw(values))
        else:
            holder["new" if action == "add" else last] = data.draw(values)
        file.rewrite(copy.deepcopy(expected))
        assert as_read(yaml.safe_load(file.source.text)) == as_read(expected)
    assert sorted(re.findall("# (head|one|two|three|four)", file.source.text)) == [
        "four",
        "head",
        "one",
        "three",
        "two",
    ]


def test_an_edit_is_taken_back_around_later_changes_but_not_through_them():
    before, after = b"a: 1\r\nb: 2\r\nc: 3", b"a: 1\r\nb: 9\r\nx: 0\r\nc: 3"
    assert taken_back(before, after, b"# new\r\n" + after + b"0", "p") == b"# new\r\n" + before + b"0"
    with pytest.raises(Refused, match="changed again"):
        taken_back(before, after, after.replace(b"9", b"8"), "p")


def test_one_field_is_written_in_a_limited_number_of_changes(monkeypatch):
    monkeypatch.setattr(yaml_edits, "MOST_CHANGES", 3)
    assert edited("a:\n- p\n", ["a"], list("pqrs")) == "a:\n- p\n- q\n- r\n- s\n"
    with pytest.raises(Refused, match="Make the change there"):
        edited("a:\n- p\n", ["a"], list("pqrst"))
