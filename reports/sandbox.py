"""The Jinja environment. A project may override any template, so a template can read results and nothing else."""

from collections.abc import Callable, Iterator
from pathlib import Path
from traceback import extract_tb
from types import BuiltinMethodType, FunctionType, MethodType
from typing import Any

from jinja2 import (
    BaseLoader,
    Environment,
    FileSystemBytecodeCache,
    StrictUndefined,
    TemplateNotFound,
    TemplateSyntaxError,
    Undefined,
    nodes,
    pass_eval_context,
)
from jinja2.compiler import CodeGenerator, Frame
from jinja2.exceptions import SecurityError
from jinja2.runtime import BlockReference, Context, LoopContext, Macro
from jinja2.sandbox import SandboxedEnvironment

from tunrisk.engine.knowledge.decoding import read_text
from tunrisk.engine.knowledge.problems import KnowledgeError, Place, Problems, refusal

from .runaway import CHECK, Watched, within_limits

BUILT_IN = Path(__file__).parent / "templates"
OWN = "templates"
"""The folder of a project's own templates."""
_ORIGINAL = "tunrisk/"
_LONGEST = 1_000_000
_PADDING = frozenset({"center", "ljust", "rjust", "zfill", "expandtabs"})


def only_macro(given: object) -> Callable[..., str]:
    """For our functions that call what a template hands them, which would otherwise get round the sandbox."""
    if not (isinstance(given, Macro) or (isinstance(given, FunctionType) and hasattr(given, "macro_parameters"))):
        raise SecurityError("this needs a macro")
    return given


class Remembered(dict[object, str]):
    """A macro that is filled once for each argument."""

    __call__ = dict.__getitem__

    def __init__(self, macro: Macro) -> None:
        self._macro = only_macro(macro)

    def __missing__(self, argument: object) -> str:
        text = self[argument] = self._macro(argument)
        return text


class _Templates(BaseLoader):
    """The project's template if it has one by that name, else ours. `tunrisk/NAME` is always ours."""

    def __init__(self, project: Path | None) -> None:
        self.project = project

    def _find(self, name: str) -> Path:
        folders = [BUILT_IN] if name.startswith(_ORIGINAL) or not self.project else [self.project / OWN, BUILT_IN]
        for folder in folders:
            path = folder / name.removeprefix(_ORIGINAL)
            inside = BUILT_IN if folder is BUILT_IN else folder.parent.resolve() / OWN
            if path.is_file() and path.resolve().is_relative_to(inside.resolve() if folder is BUILT_IN else inside):
                return path
        raise TemplateNotFound(name)

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        path = self._find(template)
        changed = path.stat().st_mtime_ns

        def is_current() -> bool:
            return self._find(template) == path and path.stat().st_mtime_ns == changed

        return read_text(path, f"{OWN}/{template}", Problems()), str(path), is_current


class Printing(CodeGenerator):
    """Prints each expression through `finalize` alone. Ours escapes, and Jinja's second pass would take as long."""

    def visit_Output(self, node: nodes.Output, frame: Frame) -> None:
        if frame.require_output_check:  # outside the blocks of a template that extends another
            return super().visit_Output(node, frame)
        self.writeline("yield ''.join((" if frame.buffer is None else f"{frame.buffer}.extend((", node)
        for child in node.nodes:
            self.newline(child)
            if isinstance(child, nodes.TemplateData):
                self.write(f"{child.data!r},")
            else:
                self.write_printed(child, frame)
                self.write(",")
        return self.writeline("))")

    def write_printed(self, node: nodes.Expr, frame: Frame) -> None:
        self.write("environment.finalize(context.eval_ctx, ")
        self.visit(node, frame)
        self.write(")")


class _Compiler(Printing):
    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        if not Path(self.filename or "").is_relative_to(BUILT_IN):
            node = Watched().visit(node)
            node.set_environment(self.environment)
        super().visit_Template(node, frame)


def settings(project: Path | None, finalize: Callable[..., Any]) -> dict[str, Any]:
    """For an environment with the project's templates over ours, or with ours alone."""
    return {
        "loader": _Templates(project),
        "autoescape": True,
        "extensions": ["jinja2.ext.do"],
        "finalize": finalize,
        "undefined": StrictUndefined,
        "trim_blocks": True,
        "lstrip_blocks": True,
        "auto_reload": project is not None,
        "bytecode_cache": _bytecode_cache("sandboxed" if project else "direct"),
    }


class Sandbox(SandboxedEnvironment):
    """Results are live objects with methods that can open files, so only what is known to be harmless is callable."""

    code_generator_class = _Compiler
    intercepted_binops = frozenset({"*", "**"})

    def __init__(self, project: Path, finalize: Callable[..., Any]) -> None:
        super().__init__(**settings(project, finalize))
        self.project = project
        self.filters[CHECK] = pass_eval_context(lambda _, *given: within_limits(*given))
        del self.globals["lipsum"]
        self._safe: set[tuple[type, str]] = set()

    def getattr(self, obj: Any, attribute: str) -> Any:
        """Jinja's checks depend on the type and the name alone, so a pair that has passed is not checked again."""
        if (type(obj), attribute) in self._safe:
            try:
                return getattr(obj, attribute)
            except AttributeError:
                pass
        found = super().getattr(obj, attribute)
        is_plain = not isinstance(found, Undefined) and not isinstance(obj, str | type) and hasattr(obj, attribute)
        if is_plain and not attribute.startswith("format"):  # Jinja wraps str.format on each access
            self._safe.add((type(obj), attribute))
        return found

    def call(self, context: Context, obj: Any, /, *args: Any, **kwargs: Any) -> Any:
        if type(obj) is Macro or type(obj) is Remembered:
            kwargs.pop("_loop_vars", None)
            kwargs.pop("_block_vars", None)
            return obj(*args, **kwargs)
        result = super().call(context, obj, *args, **kwargs)
        if isinstance(obj, BuiltinMethodType):  # a list may be extended by itself
            within_limits(obj.__self__)
        return result

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        """A method that may not be called may not be had either, or it could be handed to `list.sort` as a key."""
        return super().is_safe_attribute(obj, attr, value) and (not callable(value) or self.is_safe_callable(value))

    def is_safe_callable(self, obj: Any) -> bool:
        if isinstance(obj, Macro | Remembered | LoopContext | BlockReference):
            return True
        if isinstance(obj, BuiltinMethodType | MethodType):
            return isinstance(obj.__self__, str | dict | list | tuple | LoopContext) and obj.__name__ not in _PADDING
        wraps_format = isinstance(obj, FunctionType) and obj.__name__ in ("format", "format_map")
        return wraps_format or any(obj is known for known in self.globals.values())

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if operator == "**":
            return float(left) ** right
        sizes = [
            abs(one) if isinstance(one, int) else len(one)
            for one in (left, right)
            if isinstance(one, int | str | list | tuple)
        ]
        if (
            len(sizes) == 2
            and sizes[0] * sizes[1] > _LONGEST
            and not (isinstance(left, int) and isinstance(right, int))
        ):
            raise SecurityError("this repeats a text or a list too often")
        return left * right

    def blame(self, error: Exception) -> KnowledgeError | None:
        """The error as the fault of one of the project's templates. None if none of them was involved."""
        for file, line in _frames(error):
            if Path(file).is_relative_to(self.project / OWN):
                place = Place(Path(file).relative_to(self.project).as_posix(), line)
                what = f'there is no template "{error.name}"' if isinstance(error, TemplateNotFound) else error
                return refusal(place, f"this template failed: {what}. Mend it, or remove it to use the built-in one.")
        own = sorted((self.project / OWN).rglob("*.jinja"))
        if own:  # one of ours failed on what theirs gave it, such as a macro that is missing
            place = Place(own[0].relative_to(self.project).as_posix())
            return refusal(place, f"the project's templates failed: {error}. Compare them with the built-in ones.")
        return None


def _frames(error: Exception) -> Iterator[tuple[str, int]]:
    if isinstance(error, TemplateSyntaxError) and error.filename:
        yield error.filename, error.lineno
    for frame in reversed(extract_tb(error.__traceback__)):
        yield frame.filename, frame.lineno or 1


def _bytecode_cache(kind: str) -> FileSystemBytecodeCache | None:
    """Compiling the templates takes longer than filling them. Jinja keeps this in a folder private to the user."""
    try:
        return FileSystemBytecodeCache(pattern=f"tunrisk-7-{kind}-%s.cache")
    except (OSError, RuntimeError):
        return None
