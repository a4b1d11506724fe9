import pytest

from tunrisk.engine import limits
from tunrisk.engine.exchange.xml import read_xml
from tunrisk.engine.knowledge.problems import KnowledgeError, Problems


def read(folder, content):
    (folder / "a.xml").write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_xml(folder / "a.xml", Problems())


@pytest.mark.parametrize(
    ("declared", "saved"),
    [("UTF-8", "utf-8"), ("UTF-8", "utf-8-sig"), ("UTF-8", "utf-16"), ("UTF-16", "utf-8"), ("EUC-KR", "euc-kr")],
)
def test_elements_know_their_line_in_any_encoding(tmp_path, declared, saved):
    text = f'\r\n<?xml version="1.0" encoding="{declared}"?>\r\n<a xmlns="urn:x">\r\n<b n="1"> 단층 &amp; </b></a>'
    inner = read(tmp_path, text.encode(saved)).find("b")
    assert (inner.text, inner["n"], inner.place.line) == ("단층 &", "1", 4)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ('<!DOCTYPE a [<!ENTITY x "y">]>\n<a>&x;</a>', "a.xml:1: this file declares XML entities"),
        ('<!DOCTYPE a [<!ENTITY x SYSTEM "b.txt">]><a>&x;</a>', "declares XML entities"),
        ('<!DOCTYPE a SYSTEM "a.dtd">\n<a>&x;</a>', "a.xml:\\d: .*entit"),
        ("<a>" * (limits.XML_DEPTH + 1), "nested more than"),
        ("<a>\n<b>\n</a>", "a.xml:3: this is not valid XML: mismatched tag"),
        ("", "not valid XML"),
    ],
)
def test_refusals(tmp_path, text, said):
    with pytest.raises(KnowledgeError, match=said):
        read(tmp_path, text)


def test_a_document_type_alone_is_harmless(tmp_path):
    assert read(tmp_path, '<!DOCTYPE a SYSTEM "a.dtd">\n<a/>').tag == "a"
