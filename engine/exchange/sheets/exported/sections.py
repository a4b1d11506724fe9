"""An export's rows, one per section or ground, back to sections and to one risk whose numbers they set."""

import math
from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple

from ...drafts import Draft, as_identifier
from ..drafting.ids import Ids
from ..sheet import unused
from .rows import ExportedRow

Keys = tuple[str, ...]
_ROUNDING = 0.005
"""By so much the shares of a section's grounds may miss a whole."""


class Stretch(NamedTuple):
    """A section, or one ground of it. Both are empty for a row of the whole project."""

    section: str = ""
    ground: str = ""

    def __str__(self) -> str:
        return "/".join(filter(None, self))


def _leaves(block: Mapping[str, Any], path: Keys = ()) -> Iterator[tuple[Keys, Any]]:
    for key, value in block.items():
        if isinstance(value, dict):
            yield from _leaves(value, (*path, key))
        else:
            yield (*path, key), value


def _ground(row: ExportedRow) -> tuple[str, float]:
    """Its name and its share, if the row gives both."""
    try:
        ground, share = row.take("ground"), row.number("share", 0, 1)
    except ValueError:
        ground, share = "", None
    return (ground, share) if ground and share else (row.give_back("ground", "share"), 1)


class Sections:
    def __init__(self, rows: Collection[ExportedRow], draft: Draft, ids: Ids) -> None:
        self.blocks, self.ids = draft.blocks, ids
        shares: dict[str, dict[str, float]] = {}
        for row in rows:
            ground, share = _ground(row)
            shares.setdefault(row.take("section"), {})[ground] = share
        self.mixes = {id: mix for id, mix in shares.items() if "" not in mix and sum(mix.values()) < 1 + _ROUNDING}
        for mix in self.mixes.values():
            if (rest := 1 - sum(mix.values())) > _ROUNDING:  # a ground with no risks has no rows
                mix[unused("other", mix)] = round(rest, 12)

    def stretch_of(self, row: ExportedRow) -> Stretch:
        id = row.take("section")
        try:
            start, end = row.number("from"), row.number("to")
        except ValueError:
            start = end = None
        if not id or start is None or end is None:
            return Stretch(row.give_back("section", "from", "to", "ground", "share"))
        section = self.blocks.setdefault("sections", {}).setdefault(id, {"from": start, "to": end})
        if id not in self.mixes:
            return Stretch(id, row.give_back("ground", "share"))
        section.setdefault("mix", {name: {"title": name, "share": share} for name, share in self.mixes[id].items()})
        return Stretch(id, row.take("ground"))

    def over_whole_section(self, block: dict[str, Any], stretch: Stretch) -> dict[str, Any]:
        """A ground's row carries its share of the chance that a project states, so that share is taken out again."""
        for stage in (block, block.get("current", {}), block.get("residual", {})) if stretch.ground else ():
            if 0 < stage.get("probability", 0) < 1:
                share = self.mixes[stretch.section][stretch.ground]
                stage["probability"] = -math.expm1(math.log1p(-stage["probability"]) / share)
        return block

    def merged(self, id: str, blocks: Mapping[Stretch, dict[str, Any]]) -> dict[str, Any] | None:
        """`blocks` holds the risk in each stretch. None if they differ in more than numbers and custom fields."""
        flat = {stretch: dict(_leaves(block)) for stretch, block in blocks.items()}
        paths = list(dict.fromkeys(path for leaves in flat.values() for path in leaves))
        varying = [path for path in paths if len({repr(leaves.get(path)) for leaves in flat.values()}) > 1]
        numbers = [path for path in varying if path[0] != "fields"]
        if not all(isinstance(leaves.get(path), float | int) for path in numbers for leaves in flat.values()):
            return None
        merged = next(iter(blocks.values()))
        for path in varying:
            values = {stretch: leaves[path] for stretch, leaves in flat.items() if path in leaves}
            holder = merged
            for key in path[:-1]:
                holder = holder.setdefault(key, {})
            if path in numbers:
                name = holder[path[-1]] = self._name(id, *(key for key in path if key != "consequences"))
                self.blocks.setdefault("parameters", {})[name] = max(values.values())
                for stretch, value in values.items():
                    self._entry(stretch).setdefault("set", {})[name] = value
            else:
                holder[path[-1]] = "\n".join(f"{stretch}: {value}" for stretch, value in values.items())
        return merged | self.extent(id, blocks)

    def extent(self, id: str, stretches: Collection[Stretch]) -> dict[str, Any]:
        """The keys that give a risk these rows. Only a source can pick some of a section's grounds."""
        sections = list(dict.fromkeys(stretch.section for stretch in stretches))
        if len(stretches) == sum(len(self.mixes.get(section, [""])) for section in sections):
            return {"sections": sections}
        name = self._name(id, "ground")
        title = {"en": f"Ground where {id} applies", "ko": f"{id} 해당 지반"}
        self.blocks.setdefault("sources", {})[name] = {"title": title}
        for stretch in stretches:
            self._entry(stretch).setdefault("sources", []).append(name)
        return {"sections": "sources", "sources": [name]}

    def _entry(self, stretch: Stretch) -> dict[str, Any]:
        section: dict[str, Any] = self.blocks["sections"][stretch.section]
        return section["mix"][stretch.ground] if stretch.ground else section

    def _name(self, *words: str) -> str:
        name = as_identifier("_".join(words))
        while name in self.ids.stated or name in self.ids.taken:
            name += "_"
        self.ids.stated.add(name)
        return name
