"""XML from other tools, as elements that know their line. Entities and deep nesting are refused."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from xml.parsers.expat import ExpatError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from .. import limits
from ..knowledge.decoding import decode, read_bytes
from ..knowledge.problems import Place, Problems, refusal

_DECLARED = re.compile(rb"\s*<\?xml[^>]*encoding\s*=\s*[\"']([\w.-]+)[\"']")


@dataclass(eq=False, slots=True)
class Element:
    tag: str
    """Without its namespace."""
    attributes: dict[str, str]
    place: Place
    children: list["Element"] = field(default_factory=list)
    text: str = ""
    """All that stands directly inside it, without the space at either end."""

    def __getitem__(self, name: str) -> str:
        """An attribute that must be there."""
        if not (value := self.attributes.get(name, "").strip()):
            raise refusal(self.place, f'<{self.tag}> lacks its "{name}". Add {name}="...".')
        return value

    def find(self, tag: str) -> "Element | None":
        return next((child for child in self.children if child.tag == tag), None)

    def find_all(self, tag: str) -> list["Element"]:
        return [child for child in self.children if child.tag == tag]

    def walk(self) -> Iterator["Element"]:
        """Itself and all inside it, in the file's order."""
        pending = [self]
        while pending:
            yield (element := pending.pop())
            pending += reversed(element.children)


def read_xml(path: Path, problems: Problems) -> Element:
    """The root element. `problems` takes the warning about a guessed code page; errors are raised."""
    shown = str(path)
    text = _text(read_bytes(path, shown), shown, problems)
    body = text.lstrip()  # XML allows nothing before its declaration, but an editor may leave a blank line there
    skipped = text.count("\n", 0, len(text) - len(body))
    expat = DefusedXMLParser(encoding="utf-8").parser
    document = Element("", {}, Place(shown))
    opened: list[tuple[Element, list[str]]] = [(document, [])]

    def here() -> Place:
        return Place(shown, expat.CurrentLineNumber + skipped)

    def start(tag: str, attributes: dict[str, str]) -> None:
        if len(opened) > limits.XML_DEPTH:
            raise refusal(here(), f"elements are nested more than {limits.XML_DEPTH} deep, which is the limit.")
        element = Element(tag.rpartition("}")[2], attributes, here())
        opened[-1][0].children.append(element)
        opened.append((element, []))

    def end(_: str) -> None:
        element, pieces = opened.pop()
        element.text = "".join(pieces).strip()

    def unknown_entity(name: str, _: bool) -> None:
        raise refusal(here(), f"the entity &{name}; is not read. Write its text in its place.")

    expat.ordered_attributes = False
    expat.StartElementHandler, expat.EndElementHandler, expat.SkippedEntityHandler = start, end, unknown_entity
    expat.CharacterDataHandler = lambda piece: opened[-1][1].append(piece)
    try:
        expat.Parse(body.encode(), True)
    except DefusedXmlException:
        message = "this file declares XML entities, which are not read. Write their text in place, without <!ENTITY>."
        raise refusal(here(), message) from None
    except ExpatError as error:
        fault = str(error).partition(": line")[0]
        raise refusal(
            Place(shown, error.lineno + skipped), f"this is not valid XML: {fault}. Mend this line."
        ) from None
    return document.children[0]


def _text(content: bytes, shown: str, problems: Problems) -> str:
    """By the declared encoding, unless the bytes say otherwise: editors change one without the other."""
    if declared := _DECLARED.match(content):
        for encoding in ("utf-8", declared[1].decode()):
            try:
                return decode(content.decode(encoding).encode(), shown, problems)
            except (UnicodeError, LookupError):
                continue
    return decode(content, shown, problems)
