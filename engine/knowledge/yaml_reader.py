"""YAML to located nodes. Every scalar stays text, so `1.10`, `no` and `1:30` mean what the user wrote."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import yaml

from .. import limits
from .located import Fields, Items, Node, Text
from .messages import say
from .problems import KnowledgeError, Place, Problems, refusal
from .slips import cut_short, in_list

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset({"~", "null", "Null", "NULL"})
_ODD_INDENT = re.compile("^ *+\u3000[^\\S\n]*+[^\\s#]", re.MULTILINE)
_PASTED_SPACES = re.compile("^[ \u00a0]+|(?<=[:,-])\u00a0", re.MULTILINE)
"""No-break spaces where YAML needs plain ones, as in text copied from a web page."""
_TIGHT = re.compile(",[0-9]")
_WIDE_SIGN = re.compile(r"((?:^ *+(?:- )?|(?<=[{,，]) ?)[\w.-]++)：|，(?= ?[a-z_]++[:：])", re.MULTILINE)
"""A full-width colon after a key, or such a comma before one."""
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]")


def read_yaml(text: str, file: str, problems: Problems) -> Node:
    """Faults that leave the rest readable go to `problems`; the others are raised."""
    if odd := _UNPRINTABLE.search(text):
        line = text.count("\n", 0, odd.start()) + 1
        raise refusal(Place(file, line), f"there is a hidden control character (U+{ord(odd[0]):04X}). Delete it.")
    if "\u3000" in text and (odd := _ODD_INDENT.search(text)):
        line = text.count("\n", 0, odd.start()) + 1
        raise refusal(Place(file, line), "this line is indented with a full-width space. Use plain spaces.")
    if "\u00a0" in text:
        text = _PASTED_SPACES.sub(lambda spaces: " " * len(spaces[0]), text)
    try:
        return _read(text, file, problems)
    except KnowledgeError:
        if not (sign := _WIDE_SIGN.search(text)):
            raise
        found = Problems()
        with suppress(KnowledgeError):  # if they were not the fault, the first error stands
            root = _read(_WIDE_SIGN.sub(lambda one: f"{one[1] or ''}{':' if one[1] else ','} ", text), file, found)
            warning = say("Full-width colons and commas beside keys are read as plain ones. Type plain ones.")
            problems.warn(Place(file, text.count("\n", 0, sign.start()) + 1), warning)
            problems.extend(found)
            return root
        raise


def _read(text: str, file: str, problems: Problems) -> Node:
    loader = _Loader(text)
    try:
        return _Builder(text, file, problems).build(loader)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, file) from None
    except (yaml.YAMLError, UnicodeError) as error:
        raise refusal(Place(file), f"this is not valid YAML: {error}") from None
    finally:
        loader.dispose()


@dataclass(slots=True)
class _Open:
    """A list or mapping whose end has not been read yet."""

    node: Items | Fields
    in_brackets: bool
    anchor: str | None
    awaits_key: bool
    """Whether it is a mapping outside brackets, and a key comes next."""
    key: Text | None = None
    last_value: Node | None = None
    split: bool = False
    typed: list[str] = field(default_factory=list)
    """The items of a list in brackets, each with a space before it unless it follows its comma at once."""
    tight: Place | None = None


class _Builder:
    def __init__(self, text: str, file: str, problems: Problems) -> None:
        self.lines = text.split("\n") if " #" in text or _TIGHT.search(text) else []
        self.suspect = {at for at, line in enumerate(self.lines, 1) if " #" in line or _TIGHT.search(line)}
        self.text, self.file, self.problems = text, file, problems
        self.open: list[_Open] = []
        self.anchors: dict[str, Node] = {}
        self.copied = 0
        self.root: Node | None = None

    def build(self, loader: Any) -> Node:
        place, line, opened, scalar = Place(self.file), 0, self.open, yaml.ScalarEvent
        for event in iter(loader.get_event, None):
            kind = type(event)
            if event.start_mark.line != line:  # all that is on one line shares its place
                line = event.start_mark.line
                place = Place(self.file, line + 1)
            if getattr(event, "tag", None):
                raise refusal(place, f'YAML takes "{event.tag}" for a tag. Put a text that starts with ! in quotes.')
            if kind is scalar:
                plain, written = not event.style, event.value
                text = Text("" if plain and written in _NULLS else written.strip(), place)
                parent = opened[-1] if opened else None
                if parent and self.suspect and (parent.in_brackets or event.end_mark.line + 1 in self.suspect):
                    self.look_for_slips(event, parent)
                if parent and parent.awaits_key and not event.anchor:  # half of all scalars take this short way
                    parent.key, parent.awaits_key = text, False
                else:
                    self.add(text, event.anchor, plain and not written, plain)
            elif kind in (yaml.MappingStartEvent, yaml.SequenceStartEvent):
                if len(self.open) >= limits.YAML_DEPTH:
                    raise _too_deep(place)
                node = Fields(place) if kind is yaml.MappingStartEvent else Items(place)
                in_brackets = bool(event.flow_style)
                opened.append(_Open(node, in_brackets, event.anchor, isinstance(node, Fields) and not in_brackets))
            elif kind in (yaml.MappingEndEvent, yaml.SequenceEndEvent):
                done = self.open.pop()
                if done.typed and (slip := in_list(done.typed)):
                    self.problems.warn(done.tight or done.node.place, slip)
                self.add(_merged(done.node), done.anchor)
            elif kind is yaml.AliasEvent:
                if event.anchor not in self.anchors:
                    raise refusal(place, f"*{event.anchor} has no &{event.anchor} above it. Quote it if it is text.")
                self.add(self.copy(self.anchors[event.anchor], place, len(self.open)), None)
        return self.root or Fields(Place(self.file))

    def look_for_slips(self, event: Any, parent: _Open) -> None:
        start, end = event.start_mark, event.end_mark
        if end.line >= len(self.lines):
            return
        place = Place(self.file, end.line + 1)
        if parent.in_brackets and isinstance(parent.node, Items):
            is_tight = self.lines[start.line][start.column - 1 : start.column] == ","
            parent.typed.append(("" if is_tight else " ") + ('""' if event.style else event.value))
            if is_tight and not parent.tight:
                parent.tight = place
        elif not event.style and self.lines[end.line].startswith(" #", end.column):
            keys = [one.key for one in self.open[-3:] if one.key]
            if slip := cut_short(event.value, self.lines[end.line][end.column :], keys):
                self.problems.warn(place, slip)

    def copy(self, node: Node, place: Place, depth: int) -> Node:
        self.copied += 1
        if self.copied > limits.YAML_ALIAS_NODES:
            raise refusal(place, f"aliases (*name) expand to more than {limits.YAML_ALIAS_NODES:,} values. Use ids.")
        if depth > limits.YAML_DEPTH:
            raise _too_deep(place)
        if isinstance(node, Text):
            return Text(node, node.place)
        if isinstance(node, Items):
            return Items(node.place, [self.copy(item, place, depth + 1) for item in node])
        return Fields(node.place, [(key, self.copy(value, place, depth + 1)) for key, value in node.items()])

    def add(self, node: Node, anchor: str | None, absent: bool = False, plain: bool = False) -> None:
        if anchor:
            self.anchors[anchor] = node
        if not self.open:
            if self.root and node:
                raise refusal(node.place, 'a second document starts here. Remove the "---" line, or use two files.')
            self.root = self.root or node
            return
        parent = self.open[-1]
        if (
            parent.in_brackets
            and plain
            and isinstance(node, Text)
            and "(" in node
            and node.count("(") > node.count(")")
        ):
            self.comma_split(parent, node)
        if isinstance(parent.node, Items):
            parent.node.append(node)
        elif parent.key is None:
            if not isinstance(node, Text):
                raise refusal(node.place, "a key must be plain text. Put a value that starts with { or [ in quotes.")
            parent.key, parent.awaits_key = node, False
        else:
            self.put(parent, parent.node, parent.key, node, absent)
            parent.key, parent.last_value, parent.awaits_key = None, node, not parent.in_brackets

    def put(self, parent: _Open, fields: Fields, key: Text, value: Node, absent: bool) -> None:
        if absent and parent.in_brackets and isinstance(parent.last_value, Text) and ":" not in key:
            if not parent.split and re.search(rf"[,\s]{re.escape(key)}: *(?:[,}}]|$)", self.line_at(key.place)):
                self.problems.error(key.place, f'"{key}" has no value. Give it one, or leave the key out.')
            else:
                self.comma_split(parent, Text(f"{parent.last_value},{key}", key.place))
        elif key in fields:
            first = next(other for other in fields if other == key)
            line = first.place.line if isinstance(first, Text) else 0
            self.problems.error(
                key.place, f'"{key}" is given twice, here and at {self.file}:{line}. Rename one, or merge them.'
            )
        else:
            fields[key] = value

    def line_at(self, place: Place) -> str:
        self.lines = self.lines or self.text.split("\n")
        return "".join(self.lines[place.line - 1 : place.line])

    def comma_split(self, parent: _Open, value: Text) -> None:
        if not parent.split:
            parent.split = True
            self.problems.error(
                value.place,
                f'inside {{ }} or [ ], a comma split the value "{value}". Put the whole value in quotes, as in '
                '"normal(1, 2)", or on a line of its own; write decimals with a point (0.5), and thousands with no '
                "mark (1200).",
            )


def _too_deep(place: Place) -> Exception:
    return refusal(place, f"nested more than {limits.YAML_DEPTH} levels deep. Give the inner parts their own ids.")


def _merged(node: Items | Fields) -> Node:
    """Apply YAML's merge key: `<<: *other` supplies the keys that a mapping lacks."""
    if isinstance(node, Fields) and "<<" in node:
        others = node.pop("<<")
        for other in others if isinstance(others, Items) else [others]:
            if not isinstance(other, Fields):
                raise refusal(other.place, '"<<" needs a mapping, such as *defaults.')
            for key, value in other.items():
                node.setdefault(key, value)
    return node


def _syntax_error(error: yaml.MarkedYAMLError, text: str, file: str) -> Exception:
    said = f"{error.context or ''} {error.problem or ''}".strip()
    unclosed = "flow" in said or "quoted" in said or "simple key" in said
    mark = (error.context_mark if unclosed else None) or error.problem_mark
    lines = text.split("\n")
    number = min(mark.line if mark else 0, len(lines) - 1)
    at_fault = min(error.problem_mark.line if error.problem_mark else number, len(lines) - 1)
    if "nesting depth" in said:
        return _too_deep(Place(file, number + 1))
    if "tab" in said or re.match(r"[ -]*\t", lines[at_fault]):
        return refusal(Place(file, at_fault + 1), "this line is indented with a tab, which YAML forbids. Use spaces.")
    if lines[at_fault].startswith("```"):
        remedy = "Remove the ``` lines that came with the copied text."
    elif "flow" in said:
        remedy = "A { or [ is not closed, or a text inside it needs quotes."
    elif "quoted" in said:
        remedy = "Close the quotes; write a backslash inside 'single quotes'."
    elif "mapping values" in said:
        remedy = 'Put a text that contains ": " in quotes, and check this line\'s indentation.'
    elif "simple key" in said:
        remedy = 'Write "key: value", with a space after the colon.'
    else:
        remedy = "Check the indentation, and put a text that starts with a sign in quotes."
    return refusal(Place(file, number + 1), f"this is not valid YAML ({said}). {remedy}")
