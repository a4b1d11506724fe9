"""Fills the templates. One set serves HTML and Markdown: they differ only in the `ui` macros and in escaping."""

from collections.abc import Callable, Hashable
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import lru_cache
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules
from typing import Any, TypeVar, cast

from jinja2 import pass_eval_context
from jinja2.runtime import Macro
from markupsafe import Markup

from tunrisk.engine.knowledge.matrix import Matrix
from tunrisk.engine.knowledge.problems import KnowledgeError
from tunrisk.engine.knowledge.scalars import is_assumed
from tunrisk.engine.register.blocks.sections import chainage

from . import charts, drawings
from .built_in import BuiltIn
from .derivations import Line, describe
from .drawings.surface import heat
from .drawings.svg import px
from .escaping import anchor, in_html, in_markdown, tidy_markdown
from .presentation import stretches
from .runaway import in_time
from .sandbox import OWN, Remembered, Sandbox, only_macro
from .wording import Wording, chance, number, percent

T = TypeVar("T")
HTML, MARKDOWN = "html", "md"
FIGURES = "register-figures"
_STEPS_KEPT = 16_000
_DRAWINGS = frozenset(module.name for module in iter_modules(drawings.__path__))


class Renderer:
    """`earlier`, the renderer of the register before an edit, lends the pieces whose results have not changed."""

    def __init__(self, project: Path | None, language: str, earlier: "Renderer | None" = None) -> None:
        self.wording = Wording(language)
        self.sandbox = _environment(project if project is not None and (project / OWN).is_dir() else None)
        self.chances: dict[Hashable, str] = {}
        self._pieces: dict[Hashable, Any] = {}
        # A project's own template may have been edited too.
        is_lent = earlier and not (earlier.sandbox.project or self.sandbox.project)
        self._lent: dict[Hashable, Any] = earlier._pieces if earlier and is_lent else {}

    def render(self, template: str, format: str, **names: Any) -> tuple[str, dict[str, str]]:
        """The text, and the SVG files that it refers to."""
        pieces: list[str] = []
        figures = self.stream(pieces.append, template, format, **names)
        return "".join(pieces), figures

    def stream(self, write: Callable[[str], object], template: str, format: str, **names: Any) -> dict[str, str]:
        """Hands the text over piece by piece, so that a large register is never held whole."""
        sheet = _Sheet(self, format)
        token = _sheet.set(sheet)
        try:
            with in_time(len(names["register"].rows) if "register" in names else 0):
                ui = self.sandbox.get_template(f"ui.{format}.jinja").module
                pieces = self.sandbox.get_template(template).generate(names, ui=ui, language=self.wording.language)
                for piece in tidy_markdown(pieces) if format == MARKDOWN else pieces:
                    write(piece)
        except KnowledgeError:
            raise
        except Exception as error:
            if isinstance(self.sandbox, Sandbox) and (fault := self.sandbox.blame(error)):
                raise fault from None
            raise
        finally:
            _sheet.reset(token)
            for macro in sheet.remembered:  # a template's names refer to each other, so its texts would stay
                macro.clear()
        return sheet.figures

    def piece(self, key: Hashable, make: Callable[[], T]) -> T:
        if (found := self._pieces.get(key)) is None:
            found = self._pieces[key] = self._lent.get(key) or make()
        return cast("T", found)


@dataclass
class _Sheet:
    """The document being written."""

    renderer: Renderer
    format: str
    figures: dict[str, str] = field(default_factory=dict)
    steps: dict[Hashable, str] = field(default_factory=dict)
    """The latest lines of derivations, by the step and by its words."""
    remembered: list[Remembered] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.escaped = in_markdown if self.format == MARKDOWN else in_html


_sheet: ContextVar[_Sheet] = ContextVar("sheet")


@lru_cache(maxsize=4)
def _environment(project: Path | None) -> Sandbox | BuiltIn:
    jinja = Sandbox(project, _printed) if project else BuiltIn(_printed)
    jinja.tests["assumed"] = is_assumed
    jinja.filters |= {
        "anchor": anchor,
        "basis": _worded(Wording.basis),
        "chainage": chainage,
        "chance": _chance,
        "described": _described,
        "heat": heat,
        "number": number,
        "percent": percent,
        "px": lambda length: Markup(px(length)),
        "quantities": _worded(Wording.quantities),
        "quantity": _worded(Wording.quantity),
        "stretches": stretches,
        "text": _worded(Wording.__call__),
    }
    jinja.globals |= {
        "_": _sentence,
        "bars": _chart(charts.bars),
        "draw": _draw,
        "kept_for": _kept_for,
        "lines": _chart(charts.lines),
        "remembered": _remembered,
        "save_figure": _save_figure,
        "zip": lambda *columns: list(zip(*columns, strict=False)),
    }
    return jinja


@pass_eval_context
def _printed(context: Any, value: object) -> Markup:
    """All that a template prints passes here, and is put in the reader's language and escaped for the format."""
    sheet = _sheet.get()
    if type(value) is str:
        return sheet.escaped(value)
    if type(value) is Markup:
        return value
    if type(value) is list or type(value) is tuple:
        parts = [
            one if type(one) is Markup else _printed(context, one) for one in value if not isinstance(one, str) or one
        ]
        return str.__new__(Markup, " ".join(parts))
    return sheet.escaped(sheet.renderer.wording(value))


def _worded(method: Callable[..., str]) -> Callable[..., str]:
    """A filter that depends on the language. Asking for the context keeps Jinja from working it out when compiling."""
    return pass_eval_context(lambda context, *given: method(_sheet.get().renderer.wording, *given))


def _chance(value: Any, matrix: Matrix) -> str:
    """A row's chance stands in the table and on its card, in both formats."""
    pieces, key = _sheet.get().renderer.chances, (float(value), matrix.likelihood_starts)
    return pieces.get(key) or pieces.setdefault(key, chance(value, matrix))


def _sentence(template: str, /, **blanks: object) -> str:
    wording = _sheet.get().renderer.wording
    return wording.sentence(template, **blanks) if blanks else _bare_sentence(template, wording.language)


@lru_cache(maxsize=2_000)
def _bare_sentence(template: str, language: str) -> str:
    return Wording(language).sentence(template)


def _remembered(macro: Macro) -> Remembered:
    _sheet.get().remembered.append(found := Remembered(macro))
    return found


def _chart(plot: Callable[..., str]) -> Callable[..., Markup]:
    return lambda *data, **options: Markup(plot(*data, **options))


def _described(line: Line, macro: Macro) -> str:
    """Derivations repeat most of their steps, so each is put into words once."""
    sheet = _sheet.get()
    if (text := sheet.steps.get(key := (line.step, line.is_inner))) is None:
        if len(sheet.steps) > _STEPS_KEPT:
            sheet.steps.clear()
        said = describe(line, sheet.renderer.wording)
        if (text := sheet.steps.get(said)) is None:
            text = sheet.steps[said] = only_macro(macro)(said)
        sheet.steps[key] = text
    return text


def _kept_for(subject: object, caller: Macro) -> str:
    """{% call kept_for(view) %}...{% endcall %}: HTML that depends on one result alone, and lasts as it does."""
    sheet = _sheet.get()
    if sheet.format != HTML:  # Markdown saves its figures as it goes
        return only_macro(caller)()
    return sheet.renderer.piece(id(subject), lambda: (only_macro(caller)(), subject))[0]


def _draw(name: str, *subjects: object) -> Markup:
    """`drawings/NAME.svg.jinja`, filled with `d`, what `layout` in `drawings/NAME.py` makes of the subjects."""
    if name not in _DRAWINGS:
        raise ValueError(f'there is no drawing "{name}"')
    renderer = _sheet.get().renderer

    def drawn() -> tuple[Markup, object]:
        layout = import_module(f"{drawings.__name__}.{name}").layout(*subjects, text=renderer.wording)
        token = _sheet.set(_Sheet(renderer, HTML))
        try:
            svg = renderer.sandbox.get_template(f"drawings/{name}.svg.jinja").render(d=layout)
        finally:
            _sheet.reset(token)
        return Markup(svg.strip()), subjects  # holding the subjects keeps their ids from being used again

    return renderer.piece((name, *map(id, subjects)), drawn)[0]


def _save_figure(svg: str) -> Markup:
    figures = _sheet.get().figures
    name = f"{FIGURES}/figure-{len(figures) + 1:03}.svg"
    figures[name] = f"{svg}\n"
    return Markup(name)
