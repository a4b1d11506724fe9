"""The risk matrix, with each open threat in the cell that it has as a whole."""

from typing import NamedTuple

from tunrisk.engine.register.building import Register
from tunrisk.engine.register.summaries import Summary
from tunrisk.engine.values.frozen import frozen

from ..presentation import Look, looks, occupants
from ..wording import Wording
from .text import fit, text_width, wrap

_LEFT, _BOTTOM, _CELL_WIDTH, _LINE, _ID_SIZE = 112, 52, 108, 14, 11
_MOST_LINES = 6


class Chip(NamedTuple):
    x: float
    y: float
    text: str
    risk: str | None
    title: str


class Cell(NamedTuple):
    x: float
    y: float
    height: float
    look: Look
    level: str
    chips: list[Chip]


class Label(NamedTuple):
    x: float
    y: float
    lines: list[str]


@frozen
class Drawing:
    width: float
    height: float
    cell_width: float
    cells: list[Cell]
    rows: list[Label]
    columns: list[Label]


def layout(register: Register, stage: str, *, text: Wording) -> Drawing:
    matrix, palette = register.knowledge.matrix, looks(len(register.levels))
    names = ("current", "initial", "final", *(["plan"] if register.appraisal.plan else []))
    stages = {name: occupants(register, name) for name in names}
    height, width = matrix.grid.shape
    cells, rows, y = [], [], 0.0
    for likelihood in reversed(range(height)):
        # All the matrices get the same row heights, so that they can be read across.
        flows = {
            name: [_flow(held.get((likelihood, at), []), text) for at in range(width)] for name, held in stages.items()
        }
        lowest = max((chip.y for flow in flows.values() for chips in flow for chip in chips), default=0)
        tall = max(54, lowest + 9)
        for consequence, chips in enumerate(flows[stage]):
            level, x = register.levels[matrix.grid[likelihood, consequence]], _LEFT + consequence * _CELL_WIDTH
            title = fit(text(level.title), _CELL_WIDTH - 22, 9.5)
            cells.append(Cell(x, y, tall, palette[level.band], title, chips))
        lines = wrap(text(matrix.titles["likelihoods"][likelihood]), _LEFT - 28, 12)[:3]
        rows.append(Label(_LEFT - 7, y + tall / 2 + 4 - 7 * (len(lines) - 1), lines))
        y += tall
    columns = [
        Label(_LEFT + (at + 0.5) * _CELL_WIDTH, y + 15, wrap(text(title), _CELL_WIDTH - 6, 12)[:2])
        for at, title in enumerate(matrix.titles["consequences"])
    ]
    return Drawing(_LEFT + width * _CELL_WIDTH, y + _BOTTOM, _CELL_WIDTH, cells, rows, columns)


def _flow(risks: list[Summary], text: Wording) -> list[Chip]:
    chips: list[Chip] = []
    x, line = 6.0, 0
    for risk in risks:
        name = fit(risk.item.id, _CELL_WIDTH - 12, _ID_SIZE * 1.08)
        width = text_width(name, _ID_SIZE * 1.08)
        if x > 6 and x + width > _CELL_WIDTH - 3:
            x, line = 6, line + 1
        if line == _MOST_LINES:
            return [*chips, Chip(6, 29 + line * _LINE, f"+{len(risks) - len(chips)}", None, "")]
        chips.append(Chip(x, 29 + line * _LINE, name, risk.item.id, text(risk.item.title)))
        x += width + 6
    return chips
