"""The flagship's register, as Chromium prints it."""

import html
import re

import pytest

from tunrisk.engine.knowledge.library import LIBRARY

FLAGSHIP = LIBRARY / "examples/harbour_line"


def stranded(page_html, pages):
    """The headings that are among the last two lines of a page, above its number."""
    found = re.findall(r"<(h[234]|summary|caption)[^>]*>(.*?)</\1>", page_html)
    headings = {"".join(html.unescape(re.sub("<[^>]+>", "", text)).split()) for tag, text in found if tag != "summary"}
    feet = (["".join(line.split()) for line in page.splitlines() if line.strip()][-3:-1] for page in pages[:-1])
    return [(number, line) for number, foot in enumerate(feet, 1) for line in foot if line in headings]


@pytest.mark.parametrize("language", ["en", "ko"])
def test_no_heading_is_left_at_the_foot_of_a_page_and_no_id_is_broken(report, printed, language):
    done = report(FLAGSHIP, "--lang", language)
    pages = printed(done.folder / "register.html")
    assert stranded(done.html, pages) == []
    assert re.findall(r"(?m)\b[CFO]-(?:$|  )", "".join(pages)) == []
    assert "백만" not in done.html
