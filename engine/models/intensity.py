"""What fragilities and hazard curves share: the parameter that is their intensity, its unit, and tables against it."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Annotated, NamedTuple, TypeAlias, TypeVar

from pydantic import Field, ValidationInfo

from .. import limits
from ..evaluation.contract.model import Model
from ..evaluation.graph import Graph
from ..evaluation.scope import Scope
from ..knowledge.fields import Label, ParameterLink, Parsed
from ..knowledge.located import Fields, Node, Text
from ..knowledge.messages import say
from ..knowledge.problems import Problems, refusal
from ..knowledge.reading import Link, Reading, names_table
from ..knowledge.scalars import number, scalar
from ..knowledge.tables import column_key
from ..values.units import conversion, same_measure

T = TypeVar("T")


class Level(NamedTuple):
    """An intensity as the key of a table. Two spellings of one number stay apart, so that they can be refused."""

    value: float
    text: Text


def _level(node: Node, _: ValidationInfo) -> Level:
    return Level(number(node), scalar(node))


LevelKey: TypeAlias = Annotated[Level, Parsed(_level)]


def read_points(fields: Fields, key: str, reading: Reading) -> None:
    """Put the pairs of a table, with the columns "intensity" and `key`, in place of its name."""
    name = fields.get(key)
    if not (isinstance(name, Text) and names_table(name)):
        return
    table = reading.table(name, ("intensity", key))
    columns = {column_key(column): column for column in table.header}
    if not {"intensity", key} <= columns.keys():
        found = ", ".join(f'"{column}"' for column in table.header)
        raise refusal(
            table.place, f'the table needs the columns "intensity" and "{key}", and has {found}. Rename them.'
        )
    points, problems = Fields(name.place), Problems()
    for row in table.rows:
        level, value = row.get(columns["intensity"]), row.get(columns[key])
        if not (level and value):
            problems.error(row.place, f'this row needs both "intensity" and "{key}". Fill it in, or remove it.')
        elif scalar(level) in points:
            problems.error(row.place, f"the intensity {level} is given twice. Keep one.")
        else:
            points[scalar(level)] = value
    problems.raise_errors()
    fields[key] = points


def in_order(points: Mapping[Level, T]) -> list[tuple[Level, T]]:
    """By rising intensity. There must be at least two, and all different."""
    if not 2 <= len(points) <= limits.CURVE_POINTS:
        raise ValueError(f"a curve has from 2 to {limits.CURVE_POINTS:,} points, not {len(points):,}.")
    ordered = sorted(points.items(), key=lambda point: point[0].value)
    for (before, _), (level, _) in pairwise(ordered):
        if level.value == before.value:
            raise refusal(level.text.place, f"the intensity {level.text} is given twice. Keep one.")
    return ordered


class OnIntensity(Model):
    intensity: ParameterLink | None = Field(None, description="The parameter that the curves are a function of.")
    measure: Label | None = Field(None, description="What that is: PGA, PGV, SA(1.0) and so on.")
    unit: Label | None = Field(None, description="The unit of the intensities written here, if not the parameter's.")

    def check_intensity(self, graph: Graph, problems: Problems) -> None:
        """All curves on one parameter must mean the same thing by it."""
        if self.intensity is None:
            return
        theirs = graph.entries[self.intensity].unit_of("")
        if self.unit and theirs and conversion(str(theirs), self.unit) is None:
            problems.error(
                self.place_of("unit"),
                f"{self.noun} {self.id} is in {self.unit}, but parameter {self.intensity} is in {theirs}, "
                "and one cannot be turned into the other. Correct the unit, or give it a parameter of its own.",
            )
        every = graph.knowledge.of(OnIntensity).values()
        peers = [other for other in every if other.intensity == self.intensity] if self.measure or self.unit else []
        for key, agree in (
            ("measure", same_measure),
            ("unit", lambda one, other: bool(theirs) or conversion(one, other) == 1),
        ):
            own = getattr(self, key)
            other = next((other for other in peers if getattr(other, key)), None)
            if own and other and not agree(own, getattr(other, key)):
                remedy = (
                    "Give each measure a parameter of its own." if key == "measure" else "Give the parameter a unit."
                )
                problems.error(
                    self.place_of(key),
                    f"{self.noun} {self.id} takes {self.intensity} to be {own}, but {other.noun} {other.id} takes it "
                    f"to be {getattr(other, key)} ({other.place_of(key)}). {remedy}",
                )

    def to_own_unit(self, scope: Scope, parameter: Link) -> float:
        """What the parameter is multiplied by to be in this entry's unit."""
        if not self.unit:
            return 1.0
        theirs, place = scope.graph.entries[parameter].unit_of(""), self.place_of("unit")
        if theirs is None:
            warning = say(
                "{name} has no unit, so {id} takes it to be in {unit}.", name=parameter, id=self.id, unit=self.unit
            )
            scope.warn(place, warning)
            return 1.0
        factor = conversion(str(theirs), self.unit)
        assert factor is not None
        if factor != 1:
            scope.note(say("{own} in one {theirs}", own=self.unit, theirs=theirs), factor, place=place)
        return factor
