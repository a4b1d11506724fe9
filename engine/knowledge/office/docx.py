"""The tables of a Word document, as they read with its tracked changes accepted."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from ..grids import Grid, check_size
from ..spellings import decimal_mark
from .archives import tree
from .worksheets import Worksheet, chosen

_UNSEEN = ("del", "moveFrom", "Fallback", "pPr", "rPr", "drawing", "pict", "rt")
_CHARACTERS = {"tab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_WINGDINGS = {"F0FC": "✓", "F0FE": "☑", "F0FB": "✗", "F0FD": "☒"}
_RAISED = str.maketrans("0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻")
WIDEST_SPAN = 1_000
"""The most columns that one cell counts as. Word itself allows 63."""


def docx_grids(archive: ZipFile, shown: str, sheet: str | None) -> Iterator[Grid]:
    """A table is named for the short paragraph above it, or else by its number. Its rows count as its lines."""
    member = min(name for name in archive.namelist() if name.startswith("word/document"))
    document = tree(archive, member, shown)
    numbers = _list_numbers(document, tree(archive, "word/numbering.xml", shown))
    tables: dict[str, Element] = {}
    for heading, table in _tables(document):
        is_name = 0 < len(heading) <= 60 and heading not in tables
        tables[heading if is_name else f"Table {len(tables) + 1}{'.' * (f'Table {len(tables) + 1}' in tables)}"] = table
    cells = 0
    for name in chosen(dict.fromkeys(tables, True), shown, sheet, "table"):
        worksheet = _worksheet(name, tables[name], numbers, shown)
        cells += sum(map(len, worksheet.values))
        check_size(cells, shown)
        grid = worksheet.grid(shown, name == next(iter(tables)))
        grid.decimal = decimal_mark(chain.from_iterable(grid.rows), ".")
        yield grid


def _within(parent: Element, *tags: str) -> Iterator[Element]:
    """The nearest elements of these kinds, through any content controls that wrap them."""
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag not in _UNSEEN:
            yield from _within(child, *tags)


def _tables(parent: Element) -> Iterator[tuple[str, Element]]:
    heading = ""
    for block in _within(parent, "p", "tbl"):
        if block.tag == "p":
            heading = " ".join(_text(block).split()) or heading
        else:
            yield heading, block
            yield from _tables(block)
            heading = ""


def _worksheet(name: str, table: Element, numbers: dict[Element, str], shown: str) -> Worksheet:
    rows: list[list[object]] = []
    tops: dict[int, int] = {}
    bottoms: dict[tuple[int, int], int] = {}
    cells = 0
    for row in (row for row in _within(table, "tr") if row.find("trPr/del") is None):
        texts: list[object] = [""] * _columns(row, "trPr/gridBefore", 0)
        for cell in _within(row, "tc"):
            left = len(texts)
            if _setting(cell, "tcPr/vMerge", "restart") in ("", "continue") and left in tops:
                bottoms[tops[left], left] = len(rows)
                texts.append("")
            else:
                tops[left] = len(rows)
                lines = [_text(paragraph).strip() or numbers.get(paragraph, "") for paragraph in _within(cell, "p")]
                texts.append("\n".join(filter(None, lines)))
            texts += [""] * (_columns(cell, "tcPr/gridSpan", 1) - 1)
            check_size(cells + len(texts), shown)
        cells += len(texts)
        rows.append(texts)
    return Worksheet(name, rows, merges=[(top, bottom, left) for (top, left), bottom in bottoms.items()])


def _setting(element: Element, path: str, otherwise: str) -> str:
    found = element.find(path)
    return otherwise if found is None else found.get("val", "")


def _columns(element: Element, path: str, otherwise: int) -> int:
    return min(int(_setting(element, path, "") or otherwise), WIDEST_SPAN)


def _text(paragraph: Element) -> str:
    runs = []
    for run in _within(paragraph, "r"):
        if _setting(run, "rPr/vanish", "0") in ("0", "false", "off"):
            text = "".join(map(_characters, run))
            is_power = _setting(run, "rPr/vertAlign", "") == "superscript"
            runs.append(text.translate(_RAISED) if is_power else text)
    return "".join(runs)


def _characters(part: Element) -> str:
    if part.tag == "sym":
        return _WINGDINGS.get(part.get("char", "").upper(), "") if part.get("font") == "Wingdings" else ""
    return part.text or "" if part.tag == "t" else _CHARACTERS.get(part.tag, "")


def _list_numbers(document: Element, numbering: Element) -> dict[Element, str]:
    """The label of each paragraph in a plain numbered list, which is how Word numbers a table's rows by itself."""
    designs = {one.get("abstractNumId"): one.find("lvl") for one in numbering.iterfind("abstractNum")}
    lists = {one.get("numId"): designs.get(_setting(one, "abstractNumId", "")) for one in numbering.iterfind("num")}
    labels, counts = {}, Counter[str]()
    for paragraph in _within(document, "p"):
        level = lists.get(id := _setting(paragraph, "pPr/numPr/numId", ""))
        if level is not None and _setting(paragraph, "pPr/numPr/ilvl", "0") == "0":
            width = {"decimal": 1, "decimalZero": 2}.get(_setting(level, "numFmt", ""))
            if width:
                number = str(int(_setting(level, "start", "1")) + counts[id]).zfill(width)
                labels[paragraph] = re.sub(r"\.$", "", _setting(level, "lvlText", "%1")[:40].replace("%1", number))
                counts[id] += 1
    return labels
