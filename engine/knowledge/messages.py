"""Text that a report shows in the reader's language."""

from dataclasses import dataclass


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


@dataclass(frozen=True, slots=True)
class Message:
    """One of our sentences with its blanks kept apart, so that a report can translate it."""

    template: str
    blanks: tuple[tuple[str, object], ...] = ()

    def __str__(self) -> str:
        return self.template.format_map(dict(self.blanks))


def say(template: str, /, **blanks: object) -> Message:
    """Make a translatable sentence. The template is a literal, and has its Korean in `reports/locale/ko/`."""
    return Message(template, tuple(blanks.items()))
