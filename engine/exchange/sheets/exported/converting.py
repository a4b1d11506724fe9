"""A register that tunrisk exported, back to a project with the same rows, ratings and fields."""

from typing import Any

from ....knowledge.problems import Problems
from ...drafts import Draft
from .. import layout
from ..drafting.fmeas import revision
from ..drafting.ids import Ids
from ..sheet import Line
from .finding import Export
from .rows import ExportedRow
from .sections import Sections, Stretch


def convert_export(export: Export, problems: Problems) -> Draft:
    draft = _Converter(export).convert()
    problems.extend(export.sheet.remarks)
    return draft


class _Converter:
    def __init__(self, export: Export) -> None:
        sheet = export.sheet
        self.export, self.sheet, self.scales = export, sheet, export.scales
        for line in sheet.lines if sheet.grid.delimiter else ():
            line.cells = {layout.unguarded(name): layout.unguarded(cell) for name, cell in line.cells.items()}
        self.draft = Draft({"matrix": dict(self.scales.block)} if self.scales.block else {})
        self.ids = Ids(
            line.cells.get(export.headings[key], "")
            for line in sheet.lines
            for key in ("id", "section", "fmea", "phase")
        )

    def convert(self) -> Draft:
        exported = [ExportedRow(self.export, line) for line in self.sheet.lines]
        sections = Sections(exported, self.draft, self.ids)
        groups: dict[tuple[str, str, int], dict[Stretch, tuple[Line, dict[str, Any]]]] = {}
        for row in exported:
            id, stretch, fmea = row.take("id"), sections.stretch_of(row), row.take("fmea")
            fmea = fmea if fmea in self.scales.fmeas else row.give_back("fmea")
            is_apart = not (id and stretch.section) or stretch in groups.get((id, fmea, 0), ())
            block = sections.over_whole_section(row.block(fmea), stretch)
            groups.setdefault((id, fmea, row.line.place.line * is_apart), {})[stretch] = (row.line, block)
        for (id, fmea, _), rows in groups.items():
            blocks = {stretch: block for stretch, (_, block) in rows.items()}
            merged = blocks.get(Stretch()) or sections.merged(id, blocks)
            if merged:
                self._add(id, fmea, merged, next(iter(rows.values()))[0])
                continue
            for stretch, (line, block) in rows.items():
                own = f"{id} {stretch}"
                self.sheet.warn('{id} differs between its sections, so here it is "{own}".', line, id=id, own=own)
                self._add(own, fmea, block | sections.extent(own, [stretch]), line)
        self.draft.notes.append(
            f"{self.sheet.place}: {len(self.sheet.lines)} rows that tunrisk exported. Each keeps its numbers; the "
            "models behind them are not in the sheet. Controls, sources and other columns are kept as custom fields."
        )
        return self.draft

    def _add(self, wanted: str, fmea: str, block: dict[str, Any], line: Line) -> None:
        id, blocks = self.ids.take(wanted, self.sheet, line), self.draft.blocks
        if not fmea:
            if phase := block.get("phase"):
                blocks.setdefault("phases", {})[phase] = dict(self.scales.phases[phase])
            if (
                block.get("sections") == "sources" or len(block.get("sections", ())) > 1
            ):  # each row has its own section's likelihood
                block["per"] = "section"
            blocks.setdefault("risks", {})[id] = block
            return
        for stage in ("current", "residual"):
            if ratings := block.pop(stage, None):
                stated = {"stated_level": ratings.pop("stated_level")} if "stated_level" in ratings else {}
                blocks.setdefault("controls", {}).update(
                    revision(id, block, {"ratings": ratings} | stated, self.ids, stage)
                )
        blocks.setdefault("fmeas", {}).setdefault(fmea, {**self.scales.fmeas[fmea], "items": {}})["items"][id] = block
