"""Fills the templates. One set serves HTML and Markdown: they differ only in the `ui` macros and in escaping."""

import re
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import lru_cache
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules
from typing import Any

from jinja2 import pass_eval_context
from markupsafe import Markup, escape

from tunrisk.engine.knowledge.fields import is_assumed
from tunrisk.engine.knowledge.messages import Title
from tunrisk.engine.knowledge.problems import KnowledgeError
from tunrisk.engine.models.sections import chainage

from . import charts, drawings
from .derivations import Line, Said, describe
from .presentation import stretches
from .sandbox import OWN, Remembered, Sandbox
from .wording import Wording, chance, number, percent

HTML, MARKDOWN = "html", "md"
FIGURES = "register-figures"
_MARKDOWN_SIGNS = re.compile(
    r"[\\`*\[\]|#~$<>&!]|(?<![^\W_])_|_(?![^\W_])|^[-+=]|(?<=^\d)[.)](?= )|(?<=^\d\d)[.)](?= )"
)
_ENTITIES = {"<": "&lt;", ">": "&gt;", "&": "&amp;"}
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f]")
_DRAWINGS = frozenset(module.name for module in iter_modules(drawings.__path__))


@dataclass
class _Sheet:
    """The document being written."""

    sandbox: Sandbox
    wording: Wording
    format: str
    drawn: dict[object, tuple[Markup, object]]
    said: dict[object, Said]
    figures: dict[str, str] = field(default_factory=dict)


_sheet: ContextVar[_Sheet] = ContextVar("sheet")


class Renderer:
    def __init__(self, project: Path | None, language: str) -> None:
        self.wording = Wording(language)
        self.has_own_templates = project is not None and (project / OWN).is_dir()
        self._sandbox = _sandbox(project if self.has_own_templates else None)
        self._drawn: dict[object, tuple[Markup, object]] = {}
        self._said: dict[object, Said] = {}

    def render(self, template: str, format: str, **names: Any) -> tuple[str, dict[str, str]]:
        """The text, and the SVG files that it refers to."""
        sheet = _Sheet(self._sandbox, self.wording, format, self._drawn, self._said)
        token = _sheet.set(sheet)
        try:
            ui = self._sandbox.get_template(f"ui.{format}.jinja").module
            text = self._sandbox.get_template(template).render(ui=ui, language=self.wording.language, **names)
        except KnowledgeError:
            raise
        except Exception as error:
            if fault := self._sandbox.blame(error):
                raise fault from None
            raise
        finally:
            _sheet.reset(token)
        if format == MARKDOWN:
            text = re.sub(r"\n(?:[ \t]*\n)+", "\n\n", text).strip() + "\n"
        return text, sheet.figures


@lru_cache(maxsize=4)
def _sandbox(project: Path | None) -> Sandbox:
    sandbox = Sandbox(project, _printed)
    sandbox.filters |= {"number": number, "percent": percent, "text": _text, "chainage": chainage, "anchor": anchor}
    sandbox.filters |= {"basis": _basis, "stretches": stretches, "chance": chance, "described": _described}
    sandbox.filters["quantity"] = _quantity
    sandbox.filters["px"] = lambda length: Markup(f"{length:.1f}".removesuffix(".0"))
    sandbox.tests["assumed"] = is_assumed
    sandbox.globals |= {
        "_": _sentence,
        "remembered": Remembered,
        "zip": lambda *columns: list(zip(*columns, strict=False)),
        "lines": _chart(charts.lines),
        "bars": _chart(charts.bars),
        "draw": _draw,
        "save_figure": _save_figure,
    }
    return sandbox


def anchor(id: object, kind: str) -> Markup:
    """A fragment name that is safe in a link, and differs for different ids."""
    return Markup(re.sub(r"[^A-Za-z0-9_-]", lambda sign: f".{ord(sign[0]):x}.", f"{kind}-{id}"))


@pass_eval_context
def _printed(context: Any, value: object) -> Markup:
    """All that a template prints passes here, and is put in the reader's language and escaped for the format."""
    if type(value) is Markup:
        return value
    if type(value) in (list, tuple):
        assert isinstance(value, list | tuple)
        return Markup(" ".join([_printed(context, part) for part in value if not isinstance(part, str) or part]))
    sheet = _sheet.get()
    text = sheet.wording(value)
    return _in_markdown(text) if sheet.format == MARKDOWN else _in_html(text)


@lru_cache(maxsize=50_000)
def _in_html(text: str) -> Markup:
    return escape(_CONTROLS.sub(" ", text))


@lru_cache(maxsize=50_000)
def _in_markdown(text: str) -> Markup:
    safe = _MARKDOWN_SIGNS.sub(lambda sign: _ENTITIES.get(sign[0], "\\" + sign[0]), _CONTROLS.sub(" ", text).strip())
    return Markup(re.sub(r"\s*\n\s*", "<br>", safe))


@pass_eval_context
def _text(context: Any, value: object) -> str:
    return _sheet.get().wording(value)


@pass_eval_context
def _basis(context: Any, basis: Title) -> str:
    return _sheet.get().wording.basis(basis)


def _described(line: Line, macro: Remembered) -> str:
    """Derivations repeat most of their steps, so each is put into words once."""
    if not isinstance(macro, Remembered):
        raise TypeError("a step is described by a remembered macro")
    sheet, key = _sheet.get(), (line.step, line.is_inner)
    if (said := sheet.said.get(key)) is None:
        said = sheet.said[key] = describe(line, sheet.wording)
    return macro(said)


@pass_eval_context
def _quantity(context: Any, amount: object, unit: object, digits: int = 3) -> str:
    return _sheet.get().wording.quantity(amount, unit, digits)


def _sentence(template: str, /, **blanks: object) -> str:
    return _sheet.get().wording.sentence(template, **blanks)


def _chart(plot: Callable[..., str]) -> Callable[..., Markup]:
    return lambda *data, **options: Markup(plot(*data, **options))


def _draw(name: str, *subjects: object) -> Markup:
    """`drawings/NAME.svg.jinja`, filled with `d`, what `layout` in `drawings/NAME.py` makes of the subjects."""
    sheet = _sheet.get()
    key = (name, *map(id, subjects))
    if key not in sheet.drawn:
        if name not in _DRAWINGS:
            raise ValueError(f'there is no drawing "{name}"')
        layout = import_module(f"{drawings.__name__}.{name}").layout(*subjects, text=sheet.wording)
        format, sheet.format = sheet.format, HTML
        try:
            svg = sheet.sandbox.get_template(f"drawings/{name}.svg.jinja").render(d=layout)
        finally:
            sheet.format = format
        sheet.drawn[key] = (Markup(svg.strip()), subjects)  # holding the subjects keeps their ids from reuse
    return sheet.drawn[key][0]


def _save_figure(svg: str) -> Markup:
    figures = _sheet.get().figures
    name = f"{FIGURES}/figure-{len(figures) + 1:03}.svg"
    figures[name] = f"{svg}\n"
    return Markup(name)
