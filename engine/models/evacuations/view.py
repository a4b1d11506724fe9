"""What the register shows of an evacuation."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...knowledge.messages import Title
from ...values.frozen import frozen
from .chart import Chart
from .plan import Plan, Way
from .schema import Layout
from .zone_doses import WayDose, ZoneDoses


class Cell(NamedTuple):
    share: float
    escape: float
    death: float
    dose: float | None


@frozen
class ZoneRow:
    title: Title
    position: float
    people: float
    cells: Sequence[Cell | None]
    risk: float
    deaths: float


class ExitColumn(NamedTuple):
    title: Title
    position: float
    smoke: float | None


class DoseView(NamedTuple):
    fatal_dose: float
    table: str | None
    """None with the built-in smoke model."""
    chart: Chart | None


@frozen
class EvacuationView:
    exits: Sequence[ExitColumn]
    zones: Sequence[ZoneRow]
    people: float
    deaths: float
    nearest_share: float
    in_trees: Sequence[Title]
    dose: DoseView | None


def exit_columns(model: Layout, plan: Plan | ZoneDoses) -> list[ExitColumn]:
    smoke = {name: float(time.mean) for name, time in plan.smoke.items()} if isinstance(plan, Plan) else {}
    return [
        ExitColumn(exit.title or Title(str(name)), float(plan.exits[name]), smoke.get(name))
        for name, exit in model.exits.items()
    ]


def zone_rows(model: Layout, plan: Plan | ZoneDoses, risks: Mapping[str, float]) -> list[ZoneRow]:
    rows = []
    for name, zone in model.zones.items():
        position, people, ways = plan.zones[name]
        cells = [_cell(ways[exit]) if exit in ways else None for exit in model.exits]
        title, risk = zone.title or Title(str(name)), risks[name]
        rows.append(ZoneRow(title, float(position), float(people), cells, risk, float(people) * risk))
    return rows


def _cell(way: Way | WayDose) -> Cell:
    if isinstance(way, WayDose):
        return Cell(float(way.share), float(way.escape), float(way.death), float(way.dose))
    return Cell(float(way.share), float(way.escape.mean), float(way.death), None)
