"""The empty document that a register is written into: ours, or a company's with its styles, header and footer."""

import io
import zipfile
from copy import deepcopy
from pathlib import Path
from typing import NamedTuple

import docx
from docx.document import Document
from docx.enum.section import WD_ORIENT
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm

from tunrisk.engine.knowledge.problems import KnowledgeError, Place, refusal

from .styles import TABLE, add_styles, set_defaults

STYLES_BYTES = 50_000_000
"""The most that a company's file may hold, unpacked."""
_TYPES = "[Content_Types].xml"
_OF_THE_TEXT = {
    getattr(RELATIONSHIP_TYPE, name)
    for name in ("IMAGE", "HYPERLINK", "COMMENTS", "CHART", "OLE_OBJECT", "PACKAGE", "THUMBNAIL")
}
TWIP = 635
"""A twentieth of a point, in the units of pages and pictures."""


class Stationery(NamedTuple):
    document: Document
    styles: dict[str, str]
    """The id that the document has for each style that we use. Word in Korean calls "heading 1" just "1"."""
    width: int
    height: int
    """Between the margins, in twentieths of a point."""


def open_stationery(path: Path | None) -> Stationery:
    document = _blank() if path is None else _opened(path)
    shown = document.element.body.xpath("./w:tbl/w:tblPr/w:tblStyle/@w:val")
    _empty(document)
    styles = add_styles(document)
    if shown and shown[0] in document.styles.element.xpath("./w:style/@w:styleId"):
        styles[TABLE] = shown[0]
    page = document.sections[-1]
    page.page_width, page.page_height = page.page_width or Mm(210), page.page_height or Mm(297)
    left, right, top, bottom = (
        Mm(25) if margin is None else abs(margin)
        for margin in (page.left_margin, page.right_margin, page.top_margin, page.bottom_margin)
    )
    width, height = (page.page_width or 0) - left - right, (page.page_height or 0) - top - bottom
    return Stationery(document, styles, width // TWIP, height // TWIP)


def _blank() -> Document:
    document = docx.Document()
    set_defaults(document)
    page = document.sections[0]
    page.orientation, page.page_width, page.page_height = WD_ORIENT.LANDSCAPE, Mm(297), Mm(210)
    page.left_margin = page.right_margin = page.top_margin = Mm(14)
    page.bottom_margin, page.footer_distance = Mm(16), Mm(8)
    number = (
        f'<w:p {nsdecls("w")}><w:pPr><w:jc w:val="right"/></w:pPr><w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r>'
    )
    line = page.footer.paragraphs[0]._p
    line.getparent().replace(line, parse_xml(f"{number}</w:fldSimple></w:p>"))
    for mode in document.settings.element.xpath('.//w:compatSetting[@w:name="compatibilityMode"]'):
        mode.set(qn("w:val"), "15")
    return document


def _opened(path: Path) -> Document:
    """A .dotx differs from a .docx only in the type that it declares."""
    place, copy = Place(str(path), 0), io.BytesIO()
    try:
        with zipfile.ZipFile(path) as given, zipfile.ZipFile(copy, "w") as plain:
            _check_size(given, place)
            for member in given.infolist():
                name, content = member.filename, given.read(member)
                plain.writestr(name, content.replace(b".template.", b".document.") if name == _TYPES else content)
        return docx.Document(copy)
    except KnowledgeError:
        raise
    except OSError as error:
        raise refusal(place, f"cannot be read ({error.strerror}). Check its name.") from None
    except Exception:  # zipfile, lxml and python-docx each have their own
        message = (
            "this is no Word file that can be used. Save it from Word as .docx or .dotx, with no password or macros."
        )
        raise refusal(place, message) from None


def _check_size(archive: zipfile.ZipFile, place: Place) -> None:
    if sum(member.file_size for member in archive.infolist()) > STYLES_BYTES:
        message = f"this file unpacks to more than the limit of {STYLES_BYTES / 1e6:g} MB."
        raise refusal(place, f"{message} Delete its text and pictures, and save it.")


def _empty(document: Document) -> None:
    """Only the last section's page stays. It may have had its header and footer from an earlier one."""
    body = document.element.body
    last = body.get_or_add_sectPr()
    for earlier in reversed(body.xpath(".//w:pPr/w:sectPr")):
        for reference in earlier.xpath("./w:headerReference | ./w:footerReference"):
            if not any(one.get(qn("w:type")) == reference.get(qn("w:type")) for one in last.findall(reference.tag)):
                last.insert(0, deepcopy(reference))
    body.clear_content()
    for links in (document.part.rels, document.part.package.rels):
        for id in [id for id, link in links.items() if link.reltype in _OF_THE_TEXT]:
            del links[id]
