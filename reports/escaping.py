"""Users' text stays text, in HTML, SVG and Markdown."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from markupsafe import Markup, escape

_MARKDOWN_SIGNS = re.compile(
    r"[\\`*\[\]|#~$<>&_+=.)-](?:"  # one set first, so that the search passes quickly over all else
    r"(?<![_+=.)-])"
    r"|(?<=_)(?:(?<![^\W_]_)|(?![^\W_]))"  # within a word, _ is no emphasis
    r"|(?<=[-+=])(?<!\S.)(?=[-+= ]|$)(?<!.{3})"  # at the start, these could begin a list or underline a heading
    r"|(?<=[.)])(?:(?<=^\d.)|(?<=^\d\d.)|(?<=^\d{3}.)|(?<=^\d{4}.))(?= |$))"
)
_PLAIN = re.compile(r"[0-9]++(?:\.[0-9]++)?%?|[A-Za-z][A-Za-z0-9,.:;()% ]*+(?<! )")
"""Most numbers and words, which need no search."""
_BLANK_LINES = re.compile(r"\n(?:[ \t]*+\n)+")
_OUTER_SPACE, _LINE_BREAK = re.compile(r"^\s+|(?<!\s)\s++$"), re.compile(r"(?<!\s)[^\S\r\n]*+[\r\n]\s*")
_ENTITIES = {"<": "&lt;", ">": "&gt;", "&": "&amp;"}
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@lru_cache(maxsize=12_000)
def in_html(text: str) -> Markup:
    return escape(text if text.isprintable() else _CONTROLS.sub(" ", text))


@lru_cache(maxsize=12_000)
def in_markdown(text: str) -> Markup:
    if _PLAIN.fullmatch(text):
        return str.__new__(Markup, text)
    if not text.isprintable() or "  " in text:
        text = _OUTER_SPACE.sub(" ", _CONTROLS.sub(" ", text))
    safe = _MARKDOWN_SIGNS.sub(lambda sign: _ENTITIES.get(sign[0], "\\" + sign[0]), text)
    return str.__new__(Markup, _LINE_BREAK.sub("<br>", safe) if "\n" in safe or "\r" in safe else safe)


def tidy_markdown(pieces: Iterable[str]) -> Iterator[str]:
    """The macros set their blocks off with spare blank lines. Space at a piece's end waits for what follows it."""
    waiting, has_begun = "", False
    for piece in pieces:
        text = "".join((waiting, piece if has_begun else piece.lstrip()))  # + would escape what it adds to Markup
        words = text.rstrip()
        waiting, has_begun = text[len(words) :], has_begun or bool(words)
        if words:
            yield _BLANK_LINES.sub("\n\n", words)
    yield "\n"


@lru_cache(maxsize=12_000)
def anchor(id: str, kind: str) -> Markup:
    """A fragment name that is safe in a link, and differs for different ids."""
    return Markup(re.sub(r"[^A-Za-z0-9_-]", lambda sign: f".{ord(sign[0]):x}.", f"{kind}-{id}"))
