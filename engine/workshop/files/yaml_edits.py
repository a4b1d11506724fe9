"""Making a YAML file say something else, by the fewest changes to its text.

The first difference between the file and what it should say is mended, and the text is parsed again, until there is
none. So what is written has been read back, aliases and all.
"""

import re
from collections.abc import Sequence

import yaml

from .data import Data, is_same, plain
from .source import Source, Splice, too_unusual
from .yaml_spans import Span, parse
from .yaml_text import inline, lines, scalar, wants_lines

MOST_CHANGES = 500
"""To write one field, such as the items that are added to a list."""
_COMMENT = re.compile(r"(?<!\S)#.*")


class YamlFile:
    def __init__(self, source: Source) -> None:
        self.source, self._root = source, parse(source)

    @property
    def data(self) -> Data:
        return self._root.data

    def rewrite(self, data: Data) -> None:
        for _ in range(MOST_CHANGES + 1):  # the last round finds that nothing differs
            if not _differs(self.data, data):
                return
            if not (splices := self._mend(self._root, data)):
                break
            self.source = self.source.spliced(splices)
            try:
                self._root = parse(self.source)
            except (yaml.YAMLError, KeyError):
                break
        raise too_unusual(self.source.shown)

    def _mend(self, span: Span, new: Data) -> list[Splice]:
        if span.aliases:
            return self._hand_over(span)
        if span.kind == "mapping" and isinstance(new, dict) and (span.parts or span is self._root):
            return self._mend_mapping(span, new)
        if span.kind == "list" and isinstance(new, list) and span.parts and new:
            return self._mend_list(span, new)
        return self._freed([span]) or self._replace(span, new)

    def _mend_mapping(self, span: Span, new: "dict[str, Data]") -> list[Splice]:
        old, pairs = span.data, span.pairs
        assert isinstance(old, dict)
        own, wanted = list(pairs), list(new)
        for at, (key, value) in enumerate(new.items()):
            if key in old and not _differs(old[key], value):
                continue
            if key in pairs:
                return self._mend(pairs[key][1], value)
            before = own.index(wanted[at - 1]) if at and wanted[at - 1] in pairs else len(own) - 1 if at else -1
            if (rival := own[before + 1 : before + 2]) and rival[0] in old and rival[0] not in new:
                name = pairs[rival[0]][0]  # the new key takes its line, and so its comment
                return self._freed([name]) or [Splice(name.start, name.end, scalar(key, span.has_brackets))]
            return self._add(span, pairs[own[before]][1] if own else None, {key: value})
        gone = next(key for key in old if key not in new and old[key])
        if gone not in span.merged:
            return self._freed(pairs[gone]) or self._remove(span, *pairs[gone])
        return self._mend(pairs[gone][1], "") if gone in pairs else self._add(span, span.parts[-1], {gone: ""})

    def _mend_list(self, span: Span, new: "list[Data]") -> list[Splice]:
        old = [item.data for item in span.parts]
        is_simple = all(item.kind == "text" for item in span.parts) and not span.in_brackets
        if span.has_brackets and is_simple and len(new) > len(old) and wants_lines(new):  # it outgrows its line
            return self._freed([span]) or self._replace(span, new)
        shared = min(len(old), len(new))
        at = next((at for at in range(shared) if _differs(old[at], new[at])), shared)
        if len(new) > len(old) and at and (at == len(old) or old[at] in new[at + 1 :]):
            return self._add(span, span.parts[at - 1], [new[at]])
        if len(new) < len(old) and (at == len(new) or new[at] in old[at + 1 :]):
            return self._freed([span.parts[at]]) or self._remove(span, span.parts[at], span.parts[at])
        return self._mend(span.parts[at], new[at])

    def _freed(self, spans: Sequence[Span]) -> list[Splice]:
        """What must come first if these are to go: an anchor in them that is in use moves out."""
        shared = next((inner for span in spans for inner in span.walk() if inner.aliases), None)
        return self._hand_over(shared) if shared else []

    def _hand_over(self, span: Span) -> list[Splice]:
        """The anchor and its old value move to the first alias, so that the others go on saying what they said."""
        heir, text, end = span.aliases[0], self.source.text, span.start + len(f"&{span.anchor}")
        start = span.start - (text[span.start - 1] == " " and text[end : end + 1] in "\n")
        end += text[end : end + 1] == " "
        return [Splice(start, end), Splice(heir.start, heir.end, f"&{span.anchor} {inline(plain(span.data), True)}")]

    def _replace(self, span: Span, new: Data) -> list[Splice]:
        text, parent = self.source.text, span.parent
        assert parent is not None
        start, is_value = span.start, parent.kind == "mapping" and parent.is_block
        key = parent.parts[parent.parts.index(span) - 1]
        if is_value and (span.is_block or wants_lines(new)):
            start = text.index(":", key.end) + 1
        if is_value and wants_lines(new):
            margin = " " * (self._column(key.start) + self._step)
            under = "".join(f"\n{margin}{line}" for line in lines(new, self._step, spread=parent is self._root))
            end = self.source.line_end(span.end)
            return [*self._cut(start, span.end), Splice(end, end, under)]
        written = scalar(new, span.in_brackets, span.style) if isinstance(new, str) else inline(new)
        if text[start - 1] not in " \n[{,":
            written = f" {written}"
        return self._cut(start, span.end, written)

    def _add(self, span: Span, after: Span | None, part: "dict[str, Data] | list[Data]") -> list[Splice]:
        """One key or item, in the style of the one before it."""
        text = self.source.text
        if span.has_brackets:
            at = after.end if after else span.end - 1
            return [Splice(at, at, ", " * bool(after) + inline(part)[1:-1])]
        if after is None:
            start = "\n" if text and not text.endswith("\n") else ""
            return [Splice(len(text), len(text), start + "\n".join(lines(part, 2, spread=True)) + "\n")]
        column = self._column(self._opening(span, span.parts[0]))
        written = lines(part, self._step, spread=after.is_block and after.kind == "mapping")
        if span is self._root and isinstance(part, dict) and isinstance(block := next(iter(part.values())), dict):
            written = ["", f"{next(iter(part))}:", *(" " * self._step + line for line in lines(block, 2, spread=True))]
        elif isinstance(part, dict) and after.style == "{" and span.parent is self._root:
            written = [f"{scalar(key)}: {inline(value)}" for key, value in part.items()]
        at = self.source.line_end(after.end)
        while deeper := re.compile(rf"\n {{{column + 1},}}#.*").match(text, at):  # it belongs to what is above
            at = deeper.end()
        return [Splice(at, at, "".join("\n" + (" " * column + line if line else "") for line in written))]

    def _remove(self, span: Span, first: Span, last: Span) -> list[Splice]:
        """A key with its value, or an item."""
        source, at, after = self.source, span.parts.index(first), span.parts.index(last) + 1
        start = self._opening(span, first)
        following = self._opening(span, span.parts[after]) if after < len(span.parts) else last.end
        if span.has_brackets:
            return self._cut(span.parts[at - 1].end, last.end) if at else self._cut(start, following)
        if source.text[source.line_start(start) : start].strip():  # the first key of a list's item
            return self._cut(start, following)
        top, end = source.line_start(start), source.line_end(last.end)
        kept = "".join(f"\n{source.text[top:start]}{comment}" for comment in self._comments(start, end))
        return [Splice(top - 1, end, kept) if top else Splice(0, end, kept.lstrip())]

    def _cut(self, start: int, end: int, new: str = "") -> list[Splice]:
        """Comments in what is cut are kept, on lines of their own above it."""
        top = self.source.line_start(start)
        line = self.source.text[top:start]
        margin = line[: len(line) - len(line.lstrip())]
        kept = "".join(f"{margin}{comment}\n" for comment in self._comments(start, end))
        return [Splice(top, top, kept), Splice(start, end, new)]

    def _comments(self, start: int, end: int) -> list[str]:
        text = self.source.text
        if "#" not in text[start:end]:
            return []
        found = []
        for span in self._root.walk():
            if span.kind == "text" and start <= span.start < end:
                found += _COMMENT.findall(text, start, span.start)
                start = span.end
        return found + _COMMENT.findall(text, start, end)

    def _opening(self, span: Span, part: Span) -> int:
        """Where a key starts, or the dash of an item."""
        if span.kind == "list" and span.is_block:
            return self.source.text.rindex("-", 0, part.start)
        return part.start

    def _column(self, at: int) -> int:
        return at - self.source.line_start(at)

    @property
    def _step(self) -> int:
        """By how much this file indents."""
        blocks = (span for span in self._root.parts if span.kind == "mapping" and span.is_block)
        return next((self._column(one.parts[0].start) - self._column(self._root.parts[0].start) for one in blocks), 2)


def _differs(old: Data, new: Data) -> bool:
    return old != new and not is_same(old, new)
