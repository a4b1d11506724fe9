"""The sheets of an OpenDocument workbook. Calamine gives neither its formats, its merged cells nor its errors."""

from collections.abc import Iterator
from datetime import datetime
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from ..grids import Grid, check_size
from ..problems import Place, refusal
from .archives import check_unpacked, tree
from .number_formats import adds_meaning
from .worksheets import UNCALCULATED, Worksheet, chosen, shows_error

_NUMBER_STYLES = ("number-style", "percentage-style", "currency-style")
_GROUPS = ("table-header-rows", "table-row-group", "table-rows")
MOST_COLUMNS = 16_384
"""As in a spreadsheet program."""


def ods_grids(archive: ZipFile, shown: str, sheet: str | None) -> Iterator[Grid]:
    content = tree(archive, "content.xml", shown)
    styles = [*tree(archive, "styles.xml", shown).iterfind("styles/*"), *content.iterfind("automatic-styles/*")]
    unseen = {one.get("name") for one in styles if one.find("table-properties[@display='false']") is not None}
    tables = {table.get("name", ""): table for table in content.iterfind("body/*/table")}
    reader = _Reader(_formats(styles), shown)
    for name in chosen({name: table.get("style-name") not in unseen for name, table in tables.items()}, shown, sheet):
        yield reader.worksheet(tables[name]).grid(shown, name == next(iter(tables)))


def _formats(styles: list[Element]) -> dict[str, str]:
    """By the name of a cell's style, its number format as Excel would write it, if that adds to a number's meaning."""
    numbers = {one.get("name"): one for one in styles if one.tag in _NUMBER_STYLES}
    cells = {one.get("name", ""): one for one in styles if one.get("family") == "table-cell"}
    texts = {one.get("name"): one for one in styles if one.tag == "text-style"}  # which map to number styles
    formats = {}
    for name, style in cells.items():
        for _ in range(10):
            if "data-style-name" not in style.attrib:
                style = cells.get(style.get("parent-style-name", ""), style)
        own = numbers.get(style.get("data-style-name"), texts.get(style.get("data-style-name")))
        if own is not None:
            parts = [
                f"[{rule.get('condition', '').removeprefix('value()').replace('!=', '<>')}]{_code(numbers[other])}"
                for rule in own.iterfind("map")
                if (other := rule.get("apply-style-name")) in numbers
            ]
            if adds_meaning(code := ";".join([*parts, _code(own)])):
                formats[name] = code
    return formats


def _code(style: Element) -> str:
    code = ""
    for part in style:
        if part.tag in ("text", "currency-symbol"):
            literal = '"{}"'.format((part.text or "").replace('"', ""))
            code += literal.replace("%", '"%"') if style.tag == "percentage-style" else literal
        elif part.tag in ("number", "scientific-number", "fraction"):
            places = ["#", *"0" * min(int(part.get("min-integer-digits", 1)), 30)]
            for inner in part.iterfind("embedded-text"):
                if 0 < (position := int(inner.get("position", 0))) < len(places):
                    places[-position] = '"{}"{}'.format((inner.text or "").replace('"', ""), places[-position])
            code += "".join(places) + "," * part.get("display-factor", "").count("000")
        elif part.tag == "text-content":
            code += "@"
    return code


class _Reader:
    """A run of like rows or cells is written once with its count, so the limits are checked before it is laid out."""

    def __init__(self, formats: dict[str, str], shown: str) -> None:
        self.formats, self.shown = formats, shown
        self.cells = self.characters = 0

    def worksheet(self, table: Element) -> Worksheet:
        rows: list[list[object]] = []
        found = Worksheet(table.get("name", ""), rows)
        defaults: list[str] = []
        for column in table.iter("table-column"):
            count = min(_count(column, "columns-repeated"), MOST_COLUMNS - len(defaults))
            defaults += [column.get("default-cell-style-name", "")] * count
        top = width = 0
        for row in _rows(table):
            count, filled = _count(row, "rows-repeated"), list(self.filled(row))
            if filled:
                width = max(width, filled[-1][0] + 1)
                check_size(self.cells + (top + count) * width, self.shown)
                self.characters += count * sum(len(value) for _, _, value in filled if isinstance(value, str))
                check_unpacked(self.characters, self.shown)
                rows += [[] for _ in range(top - len(rows))]
                for at in range(top, top + count):
                    rows.append([""] * (filled[-1][0] + 1))
                    for left, cell, value in filled:
                        rows[at][left] = value
                        default = row.get("default-cell-style-name") or "".join(defaults[left : left + 1])
                        self.note(found, at, left, cell, cell.get("style-name", default))
                    if row.get("visibility", "visible") != "visible":
                        found.hidden.add(at)
            top += count
        self.cells += len(rows) * width
        return found

    def filled(self, row: Element) -> Iterator[tuple[int, Element, object]]:
        left = 0
        for cell in row:
            count = _count(cell, "columns-repeated")
            if cell.tag == "table-cell" and ((value := _value(cell)) != "" or _is_uncalculated(cell)):
                if left + count > MOST_COLUMNS:
                    message = f"a row has values beyond the limit of {MOST_COLUMNS:,} columns. Delete them."
                    raise refusal(Place(self.shown), message)
                yield from ((at, cell, value) for at in range(left, left + count))
            left += count

    def note(self, sheet: Worksheet, at: int, left: int, cell: Element, style: str) -> None:
        if cell.get("value-type") == "error":
            sheet.faults[at, left] = shows_error(_paragraphs(cell))
        elif _is_uncalculated(cell):
            sheet.faults[at, left] = UNCALCULATED
        elif code := self.formats.get(style) or (cell.get("value-type") == "percentage" and "0%"):
            sheet.formats[at, left] = code
        if (span := _count(cell, "rows-spanned")) > 1:
            sheet.merges.append((at, at + span - 1, left))


def _rows(group: Element) -> Iterator[Element]:
    for child in group:
        if child.tag == "table-row":
            yield child
        elif child.tag in _GROUPS:
            yield from _rows(child)


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"number-{what}", 1)), 1)


def _is_uncalculated(cell: Element) -> bool:
    return "formula" in cell.attrib and "value-type" not in cell.attrib and cell.find("p") is None


def _value(cell: Element) -> object:
    match cell.get("value-type"):
        case "float" | "percentage" | "currency" if "value" in cell.attrib:
            return float(cell.attrib["value"])
        case "date" if "date-value" in cell.attrib:
            return datetime.fromisoformat(cell.attrib["date-value"])
        case "boolean":
            return cell.get("boolean-value") == "true"
    return _paragraphs(cell)


def _paragraphs(cell: Element) -> str:
    """Without the comment that may be pinned to the cell."""
    return "\n".join(map(_text, cell.iterfind("p"))) or cell.get("string-value", "")


def _text(element: Element) -> str:
    own = {"s": " " * min(int(element.get("c", 1)), 100), "tab": "\t", "line-break": "\n"}.get(element.tag)
    return own or (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
