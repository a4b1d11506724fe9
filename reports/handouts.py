"""Documents to hand over: the brief, the register of one part, and any of them in Word."""

import hashlib
import re
from pathlib import Path
from typing import TYPE_CHECKING

from tunrisk.engine.knowledge.messages import say
from tunrisk.engine.knowledge.problems import Place, refusal
from tunrisk.engine.register.building import Register
from tunrisk.engine.register.extracts import Extract
from tunrisk.engine.register.selection import Choice
from tunrisk.engine.register.totals.sums import OWNER

from .authorship import signed, write_over_earlier
from .brief import Clipped, brief_of
from .documents import Since, names_for, renderer_for
from .rendering import HTML
from .wording import Wording

if TYPE_CHECKING:
    from .word.stationery import Stationery

WORD_ROWS = 2_000
"""The most rows of a register in Word. That many make a document of several hundred pages."""
_NAME_LETTERS = 24


def write_handout(
    register: Register, folder: Path, language: str, since: Since | None, *, is_brief: bool, force: bool
) -> Path:
    """Each has a name of its own, so it replaces neither the full register nor another part's."""
    choices = register.selection.choices if isinstance(register, Extract) else ()
    name = "-".join(["brief" if is_brief else "register", *map(_in_a_name, choices)]) + ".html"
    page = _page(register, language, since, is_brief=is_brief, is_word=False)
    write_over_earlier(folder, {name: signed(name, page).encode()}, force=force)
    return folder / name


def to_word(
    register: Register, stationery: "Stationery", language: str, since: Since | None, *, is_brief: bool
) -> bytes:
    from .word.writing import FIGURES, write_word

    if len(register.rows) > WORD_ROWS and not is_brief:
        size = f"a Word file holds at most {WORD_ROWS:,} rows, and this register has {len(register.rows):,}."
        raise refusal(Place("--out", 0), f"{size} Add --brief, --owner, --phase or --section, or export to .xlsx.")
    page = _page(register, language, since, is_brief=is_brief, is_word=True)
    no_more = say("A Word file holds {count} figures. Those from here on are in the HTML register.", count=FIGURES)
    return write_word(page, stationery, len(register.levels), Wording(language)(no_more))


def _page(register: Register, language: str, since: Since | None, *, is_brief: bool, is_word: bool) -> str:
    renderer = renderer_for(register, language)
    if is_brief:
        renderer.wording = Clipped(language)
    brief = brief_of(register, since) if is_brief else None
    names = names_for(register, since) | {"brief": brief, "is_word": is_word, "is_live": is_word}
    return _without_dead_links(renderer.render("handout.html.jinja", HTML, **names)[0])


def _without_dead_links(page: str) -> str:
    """The chapters link to each other, and a handout has only some of them."""
    anchors = set(re.findall(r' id="([^"]+)"', page))
    return re.sub(r'<a href="#([^"]*)"', lambda link: link[0] if link[1] in anchors else "<a", page)


def _in_a_name(choice: Choice) -> str:
    """A name that loses letters on the way gains a digest, so that "A/B" and "A-B" do not share a file."""
    name = choice.id.lower().replace(" ", "-") if choice.kind == OWNER else choice.id
    safe = re.sub(r"[^\w-]+", "-", name)[:_NAME_LETTERS].strip("-")
    if safe != name or (choice.kind == OWNER and "-" in choice.id):
        safe += "-" + hashlib.sha256(choice.id.encode(errors="replace")).hexdigest()[:6]
    return f"{choice.kind}-{safe}"
