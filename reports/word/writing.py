"""The page's blocks as Word's own: headings, paragraphs, lists, tables and pictures."""

import io
import zipfile
from collections.abc import Iterator
from html import escape
from itertools import groupby
from xml.etree.ElementTree import Element

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from ..presentation import UNRATED_LOOK, looks
from . import styles
from .columns import widths_of
from .page import DRAWING, TEXT, classes, read_page, text_of
from .pictures import picture_of
from .runs import Runs
from .stationery import TWIP, Stationery

FIGURES = 16
"""The most pictures in one file. A project with many phases has an S-curve for each, and their table says the same."""
_INLINE = frozenset({TEXT, "a", "b", "br", "code", "em", "i", "small", "span", "strong", "sub", "sup"})
_UNSEEN = frozenset({"head", "script", "style", "form", "button", "nav"})
_BY_TAG = {"h1": styles.TITLE, "summary": styles.HEADINGS[2], "li": styles.BULLET, "caption": styles.CAPTION}
_BY_TAG |= {"figcaption": styles.CAPTION, **dict(zip(("h2", "h3", "h4"), styles.HEADINGS, strict=True))}
_BY_CLASS = {"note": styles.NOTE, "lead": styles.NOTE, "caution": styles.CAUTION, "kicker": styles.SUBTITLE}
_KEEP = "<w:keepNext/>"
_SHORT_TABLE, _LONG_TEXT = 12, 1000
"""A row stays on one page, and so does a table of few rows, unless it has this many letters."""
_PIXEL = 12
"""A drawing's pixel, in twentieths of a point."""


def write_word(html: str, stationery: Stationery, levels: int, no_more_figures: str) -> bytes:
    """`no_more_figures` stands in place of the first figure that is past the limit."""
    page, document = read_page(html), stationery.document
    blocks = "".join(_Writer(stationery, levels, no_more_figures).within(page, styles.BODY, stationery.width))
    # The page's layout moves to the text, because lxml takes quadratic time to move the text into the document.
    whole = parse_xml(f"<w:document {nsdecls('w', 'wp', 'a', 'pic', 'r')}><w:body>{blocks}</w:body></w:document>")
    whole[0].append(document.element.body.get_or_add_sectPr())
    document.part._element = whole
    about = document.core_properties
    about.title = next((text_of(title)[:255] for title in page.iter("title")), "")
    about.author = about.last_modified_by = "tunrisk"
    about.comments = ""
    for stamp in about._element.xpath("./dcterms:created | ./dcterms:modified"):
        about._element.remove(stamp)
    saved, undated = io.BytesIO(), io.BytesIO()
    document.save(saved)
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(undated, "w") as target:  # the same input, the same bytes
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return undated.getvalue()


class _Writer:
    def __init__(self, stationery: Stationery, levels: int, no_more_figures: str) -> None:
        self._paper = stationery
        self._runs = Runs(stationery.styles, {look.name: look for look in (*looks(levels), UNRATED_LOOK)})
        self._anchors = ""
        """The bookmarks that wait for the next paragraph."""
        self._figures, self._no_more = 0, no_more_figures

    def within(self, parent: Element, style: str, room: int, layout: str = "") -> Iterator[str]:
        last = ""
        for is_inline, group in groupby(parent, key=lambda child: child.tag in _INLINE):
            children = list(group)
            if not is_inline:
                for child in children:
                    is_opening = last in ("h2", "h3", "h4") and _is_lead_in(child) and child is not _last_block(parent)
                    yield from self._block(child, style, room, _KEEP if is_opening else layout)
                    last = child.tag
            elif any(text_of(child) for child in children):
                yield self._paragraph(self._runs.of(children, is_cell=style == styles.CELL), style, layout)
            else:
                self._anchors += "".join(self._runs.bookmark(child.get("id")) for child in children)

    def _block(self, element: Element, style: str, room: int, layout: str) -> Iterator[str]:
        tag, kinds = element.tag, classes(element)
        if tag in _UNSEEN or "derivation" in kinds:
            return
        self._anchors += self._runs.bookmark(element.get("id"))
        children = [child for child in element if child.tag != TEXT]
        if tag == "table":
            yield from self._table(element, room)
        elif tag == "dl":
            facts = (self._runs.of([_fact(pair)]) for pair in children)
            yield self._paragraph(self._runs.of([_text("  ·  ")]).join(facts), style, _KEEP)
        elif tag == "figure":
            yield from self._figure(element, room)
        elif "beside" in kinds and len(children) > 1 and all(child.tag == "figure" for child in children):
            shown = children[: max(0, FIGURES - self._figures)]
            yield from self._side_by_side(shown, room)
            yield from self._left_out() if len(shown) < len(children) else ()
        else:
            style = next((_BY_CLASS[kind] for kind in kinds if kind in _BY_CLASS), _BY_TAG.get(tag, style))
            yield from self.within(element, style, room, _KEEP if style in styles.HEADINGS else layout)

    def _paragraph(self, runs: str, style: str, layout: str = "") -> str:
        anchors, self._anchors = self._anchors, ""
        return (
            f'<w:p><w:pPr><w:pStyle w:val="{escape(self._paper.styles[style])}"/>{layout}</w:pPr>{anchors}{runs}</w:p>'
        )

    def _table(self, table: Element, room: int) -> Iterator[str]:
        for caption in table.findall("caption"):
            yield from self.within(caption, styles.CAPTION, room, _KEEP)
        rows = [own for row in table.iter("tr") if (own := [one for one in row if one.tag in ("th", "td")])]
        if not rows:
            return
        widths, lines = widths_of(rows, room), []
        is_short = len(rows) <= _SHORT_TABLE and len(text_of(table)) < _LONG_TEXT
        for number, row in enumerate(rows):
            is_head = row[0].tag == "th"
            keep = _KEEP * (is_head or (is_short and number < len(rows) - 1))
            cells = []
            for cell, width in zip([*row, *[Element("td")] * len(widths)], widths, strict=False):
                style, layout = (
                    styles.HEAD if is_head else styles.CELL,
                    keep + '<w:jc w:val="right"/>' * _is_number(cell),
                )
                cells.append("".join(self.within(cell, style, width, layout)) or self._paragraph("", style, layout))
            is_whole = sum(len(text_of(cell)) for cell in row) < _LONG_TEXT
            lines.append(_row(cells, widths, "<w:cantSplit/>" * is_whole + "<w:tblHeader/>" * is_head))
        yield _grid(lines, widths, f'<w:tblStyle w:val="{escape(self._paper.styles[styles.TABLE])}"/>')

    def _side_by_side(self, figures: list[Element], room: int) -> Iterator[str]:
        across = 2 if len(figures) in (2, 4) or room < self._paper.height else 3
        widths = [room // across] * across
        cells = ["".join(self._figure(figure, widths[0] - 220, 0.42)) or "<w:p/>" for figure in figures]
        cells += ["<w:p/>"] * (-len(cells) % across)
        if cells:
            yield _grid(
                [_row(cells[at : at + across], widths, "<w:cantSplit/>") for at in range(0, len(cells), across)], widths
            )

    def _left_out(self) -> Iterator[str]:
        if self._no_more:
            yield self._paragraph(self._runs.of([_text(self._no_more)]), styles.NOTE)
        self._no_more = ""

    def _figure(self, figure: Element, room: int, tallest: float = 0.7) -> Iterator[str]:
        """`tallest` is a share of the page."""
        if self._figures >= FIGURES:
            yield from self._left_out()
            return
        captions = figure.findall("figcaption")
        for drawing in figure.iter(DRAWING):
            self._figures += 1
            picture = picture_of(drawing.get("svg", ""))
            scale = TWIP * min(_PIXEL, room / picture.width, tallest * self._paper.height / picture.height)
            link, _ = self._paper.document.part.get_or_add_image(io.BytesIO(picture.png))
            shown = _picture(
                self._figures, link, int(picture.width * scale), int(picture.height * scale), picture.title
            )
            yield self._paragraph(shown, styles.FIGURE, _KEEP * bool(captions))
        for caption in captions:
            yield from self.within(caption, styles.CAPTION, room, '<w:jc w:val="center"/>')


def _is_lead_in(block: Element) -> bool:
    return block.tag == "p" or (block.tag == "ul" and len(text_of(block)) < _LONG_TEXT)


def _last_block(parent: Element) -> Element | None:
    return next((child for child in reversed(parent) if child.tag not in _INLINE), None)


def _is_number(cell: Element) -> bool:
    return "n" in classes(cell)


def _text(words: str) -> Element:
    element = Element(TEXT)
    element.text = words
    return element


def _fact(pair: Element) -> Element:
    line = Element("span")
    line.extend([*pair.findall("dt"), _text("\N{NO-BREAK SPACE}"), *pair.findall("dd")])
    return line


def _row(cells: list[str], widths: list[int], layout: str) -> str:
    sized = (
        f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/></w:tcPr>{cell}</w:tc>'
        for cell, width in zip(cells, widths, strict=True)
    )
    return f"<w:tr><w:trPr>{layout}</w:trPr>{''.join(sized)}</w:tr>"


def _grid(rows: list[str], widths: list[int], style: str = "") -> str:
    """Word joins tables that touch, so a thin paragraph follows each."""
    columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr>{style}<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
        f'<w:tblLook w:val="0420" w:firstRow="1" w:noVBand="1"/></w:tblPr>'
        f"<w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}"
        '</w:tbl><w:p><w:pPr><w:spacing w:before="0" w:after="0" w:line="100" w:lineRule="exact"/></w:pPr></w:p>'
    )


def _picture(number: int, link: str, width: int, height: int, title: str) -> str:
    size, name = f'cx="{width}" cy="{height}"', f'id="{1000 + number}" name="Figure {number}"'
    return (
        f'<w:r><w:drawing><wp:inline><wp:extent {size}/><wp:docPr {name} descr="{escape(title)}"/><a:graphic>'
        '<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>'
        f'<pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="{link}"/>'
        '<a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/>'
        f'<a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/></pic:spPr></pic:pic></a:graphicData></a:graphic>'
        "</wp:inline></w:drawing></w:r>"
    )
