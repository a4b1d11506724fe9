"""Text that a report shows in the reader's language."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache


class Language(StrEnum):
    """The one list of the languages that a title may have, and that a report can be written in."""

    en = "en"
    ko = "ko"


LANGUAGES = tuple(language.value for language in Language)
_BLANK = re.compile(r"\{(\w+)(?::([^{}]{1,8}))?\}")


@dataclass(frozen=True, slots=True)
class Title:
    """A user's own words, in English, Korean or both."""

    en: str = ""
    ko: str = ""

    def in_language(self, language: str) -> str:
        return (self.ko or self.en) if language == "ko" else (self.en or self.ko)

    def __str__(self) -> str:
        return self.in_language("en")

    def __bool__(self) -> bool:
        return bool(self.en or self.ko)


@dataclass(slots=True, unsafe_hash=True)  # not frozen, which would treble the time to make one
class Message:
    """One of our sentences with its blanks kept apart, so that a report can translate it."""

    template: str
    blanks: tuple[tuple[str, object], ...] = ()

    def __str__(self) -> str:
        return self.filled(_plainly)

    def filled(self, text: Callable[[object], str], template: str | None = None) -> str:
        """Not str.format: a project's template may supply the sentence, and format would let it reach attributes."""
        first, rest = _split(template or self.template)
        blanks, parts = dict(self.blanks), [first]
        for name, spec, after in rest:
            parts += (format(blanks[name], spec) if spec else text(blanks[name]), after)
        return "".join(parts)


@lru_cache(maxsize=4_000)
def _split(template: str) -> tuple[str, tuple[tuple[str, str, str], ...]]:
    """The words before the first blank; then each blank's name and format, with the words after it."""
    first, *rest = _BLANK.split(template)
    return first, tuple(zip(rest[::3], rest[1::3], rest[2::3], strict=True))


def _plainly(value: object) -> str:
    if isinstance(value, list | tuple) and not hasattr(value, "_fields"):
        return ", ".join(map(_plainly, value))
    return f"{value:.4g}" if isinstance(value, float) else str(value)


def say(template: str, /, **blanks: object) -> Message:
    """Make a translatable sentence. The template is a literal, and has its Korean in `reports/locale/ko/`."""
    return Message(template, tuple(blanks.items())) if blanks else _without_blanks(template)


_without_blanks = lru_cache(maxsize=4_000)(Message)
