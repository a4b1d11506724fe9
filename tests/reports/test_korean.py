import ast
import re
from pathlib import Path

from jinja2 import Environment, nodes

from tunrisk.reports.wording import catalogue

ROOT = Path(__file__).parents[2]


def sentences():
    for path in (path for folder in ("cli", "engine", "reports") for path in (ROOT / folder).rglob("*.py")):
        for call in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(call, ast.Call) and ast.unparse(call.func).rpartition(".")[2] in ("say", "sentence"):
                constants = (node for node in ast.walk(call.args[0]) if isinstance(node, ast.Constant))
                yield from (node.value for node in constants if isinstance(node.value, str))
    jinja = Environment(extensions=["jinja2.ext.do"])
    for path in (ROOT / "reports/templates").rglob("*.jinja"):
        for call in jinja.parse(path.read_text("utf-8")).find_all(nodes.Call):
            if isinstance(call.node, nodes.Name) and call.node.name == "_" and isinstance(call.args[0], nodes.Const):
                yield call.args[0].value


def test_every_sentence_has_its_korean_and_no_other_is_kept():
    wanted, korean = set(sentences()), catalogue("ko")
    assert sorted(wanted - korean.keys()) == []
    assert sorted(korean.keys() - wanted) == []


def test_a_translation_keeps_the_blanks():
    def blanks(text):
        return set(re.findall(r"\{[^{}]*\}", text))

    assert [english for english, korean in catalogue("ko").items() if blanks(english) != blanks(korean)] == []


def test_the_register_in_korean(project, report):
    folder = project("risks:\n  R: {title: {en: Leak, ko: 누수}, frequency: 0.1, consequence: severe}\n")
    done = report(folder, "--lang", "ko")
    figure = (done.folder / "register-figures/figure-001.svg").read_text("utf-8")
    assert '<html lang="ko">' in done.html
    assert all("허용 불가" in page and "Unacceptable" not in page for page in (done.html, done.markdown, figure))
    assert (done.rows["R"]["title"], done.rows["R"]["level"]) == ("누수", "unacceptable")
    assert "1년 기준" in done.data["warnings"][0]["message"]
