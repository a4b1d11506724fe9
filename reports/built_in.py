"""The Jinja environment for a project that has no templates of its own.

Ours need no sandbox. They are compiled to plain functions, attribute reads and calls, which takes a third of the time.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from keyword import iskeyword
from typing import Any

from jinja2 import Environment, nodes
from jinja2.compiler import Frame, MacroRef
from jinja2.runtime import Context
from jinja2.utils import missing

from .sandbox import Printing, settings


def as_macro(fill: Any, *parameters: str) -> Any:
    """The function that Jinja has made of a macro's body. It fills in the defaults itself."""
    fill.macro_parameters, fill.__defaults__ = parameters, (missing,) * len(parameters)
    return fill


def call_by_name(called: Any, /, *given: Any, **named: Any) -> Any:
    """A macro's function knows its parameters only by position."""
    if (parameters := getattr(called, "macro_parameters", None)) is None:
        return called(*given, **named)
    rest = [named.pop(name, missing) for name in parameters[len(given) :]]
    return called(*given, *rest, **named)


def resolver(context: Context) -> Callable[[str], Any]:
    return defaultdict(lambda: missing, context.get_all()).__getitem__


class Loop:
    """As much of Jinja's `loop` as our templates use."""

    __slots__ = ("_before", "first", "index0", "last", "length")
    first: bool
    last: bool
    index0: int

    def __init__(self, length: int) -> None:
        self.length = length
        self._before: object = missing

    @property
    def index(self) -> int:
        return self.index0 + 1

    @property
    def revindex0(self) -> int:
        return self.length - self.index

    def changed(self, *values: object) -> bool:
        before, self._before = self._before, values
        return before != values


def turns(items: Iterable[Any], _: object) -> Iterator[tuple[Any, Loop]]:
    items = list(items)
    loop, last = Loop(len(items)), len(items) - 1
    for at, item in enumerate(items):
        loop.index0, loop.first, loop.last = at, at == 0, at == last
        yield item, loop


class _Compiler(Printing):
    def write_printed(self, node: nodes.Expr, frame: Frame) -> None:
        self.write("found if type(found := ")
        self.visit(node, frame)
        self.write(") is Markup else printed(None, found)")

    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        self.writeline(f"from {__name__} import as_macro, call_by_name, resolver, turns as LoopContext")
        self.writeline("printed, new_text = environment.finalize, str.__new__")

    def write_commons(self) -> None:
        super().write_commons()
        self.writeline("resolve = resolver(context)")

    def macro_def(self, macro_ref: MacroRef, frame: Frame) -> None:
        names = [one.name for one in macro_ref.node.args] + ["caller"] * macro_ref.accesses_caller
        self.write(f"as_macro(macro, {', '.join(map(repr, names))})")

    def return_buffer_contents(self, frame: Frame, force_unescaped: bool = False) -> None:
        self.writeline(f"return new_text(Markup, concat({frame.buffer}))")

    def visit_Getattr(self, node: nodes.Getattr, frame: Frame) -> None:
        """Jinja is asked only for what is no attribute: a mapping's key, or something undefined."""
        self.write("(found if (found := getattr(holder := ")
        self.visit(node.node, frame)
        self.write(f", {node.attr!r}, missing)) is not missing else environment.getitem(holder, {node.attr!r}))")

    def visit_Call(self, node: nodes.Call, frame: Frame, forward_caller: bool = False) -> None:
        is_by_name = bool(node.kwargs or node.dyn_kwargs or forward_caller)
        self.write("call_by_name(" if is_by_name else "")
        self.visit(node.node, frame)
        self.write(", " if is_by_name else "(")
        parts: list[tuple[str, nodes.Expr | None, str]] = [("", one, "") for one in node.args]
        parts.append(("*", node.dyn_args, ""))
        for one in node.kwargs:
            parts.append(
                (f"**{{{one.key!r}: ", one.value, "}") if iskeyword(one.key) else (f"{one.key}=", one.value, "")
            )
        for before, argument, after in (*parts, ("**", node.dyn_kwargs, "")):
            if argument:
                self.write(before)
                self.visit(argument, frame)
                self.write(f"{after}, ")
        self.write("caller=caller)" if forward_caller else ")")


class BuiltIn(Environment):
    """Stands in for the `Sandbox`."""

    code_generator_class = _Compiler
    project = None

    def __init__(self, finalize: Callable[..., Any]) -> None:
        super().__init__(**settings(None, finalize))

    def getitem(self, obj: Any, argument: Any) -> Any:
        """`row[stage]` and `map(attribute=...)` come here. Jinja would try an item first, and catch the error."""
        try:
            return obj[argument] if hasattr(obj, "__getitem__") else getattr(obj, argument)
        except (AttributeError, TypeError, LookupError):
            return super().getitem(obj, argument)
