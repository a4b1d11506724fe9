"""Controls that exclude each other, or need one that cannot be had."""

from collections.abc import Collection, Mapping, Sequence

from ...knowledge.messages import say
from ...knowledge.problems import Problems
from ..blocks.controls import Control
from ..rows import Row, Stage, band_of
from ..situations import Situations
from .effects import alone
from .losses import Worth, loss_of, saving
from .merits import needed_by


def _avoided(row: Row, stage: Stage, worth: Worth) -> float:
    return saving(*(float(loss_of(row, one.rating, worth) or 0) for one in (row.current, stage)))


def never_together(situations: Situations, rows: Sequence[Row], worth: Worth, problems: Problems) -> Collection[str]:
    """The planned controls that the ratings after controls leave out, so that those are of a state that can be had.

    Of two that exclude each other, the one counts that alone lowers more levels, and then more loss.
    """
    controls = situations.graph.knowledge.of(Control)
    needs = {id: needed_by(controls, id) for id in controls}
    excluded = {str(other) for one in controls.values() if one.status != "rejected" for other in one.excludes}
    rivals = [one for id, one in controls.items() if one.status != "rejected" and (one.excludes or id in excluded)]

    def strength(control: Control) -> tuple[float, ...]:
        own = (row for row in rows if not row.item.is_closed and any(one is control for one in row.controls))
        pairs = [
            (row, stage) for row in own if control.status == "planned" and (stage := alone(situations, row, control.id))
        ]
        lowered = {row.item for row, stage in pairs if band_of(stage.rating) < band_of(row.current.rating)}
        avoided = sum(_avoided(row, stage, worth) for row, stage in pairs)
        return (
            control.status == "in_place",
            len(lowered),
            avoided,
            -((control.cost and control.cost.formula.constant) or 0),
        )

    out = {id for id, one in controls.items() if one.status == "rejected"}
    kept: list[Control] = []
    for control in sorted(rivals, key=strength, reverse=True):
        rival = next((other for other in kept if control.rules_out(other)), None)
        if rival and control.status == "in_place":
            warning = say(
                "Controls {one} and {other} exclude each other, but both are in place.", one=rival.id, other=control.id
            )
            problems.warn(control.place, warning)
        elif rival:
            out.add(control.id)
        elif out.isdisjoint(needs[control.id]):
            kept.append(control)
    _warn_of_unobtainable(controls, needs, problems)
    for id, control in controls.items():
        lacking = sorted(
            other for other in needs[id] if control.status == "in_place" and controls[other].status != "in_place"
        )
        if lacking:
            warning = say("Control {id} is in place, but needs {others}, which is not.", id=id, others=tuple(lacking))
            problems.warn(control.place_of("needs"), warning)
    return {
        id for id, one in controls.items() if one.status == "planned" and (id in out or not out.isdisjoint(needs[id]))
    }


def _warn_of_unobtainable(controls: Mapping[str, Control], needs: Mapping[str, set[str]], problems: Problems) -> None:
    in_place = [one for one in controls.values() if one.status == "in_place"]
    are_tied = any(one.needs or one.excludes for one in controls.values())
    for id, control in controls.items():
        if not are_tied or control.status != "planned" or control.pack:
            continue
        bundle = [control, *(controls[other] for other in sorted(needs[id]))]
        rejected = (one.id for one in bundle if one.status == "rejected")
        clashes = ((one.id, other.id) for one in bundle for other in (*bundle, *in_place) if one.rules_out(other))
        if other := next(rejected, None):
            problems.warn(
                control.place,
                say("Control {id} cannot be had: it needs {other}, which is rejected.", id=id, other=other),
            )
        elif pair := next(clashes, None):
            warning = say(
                "Control {id} cannot be had: {one} and {other} exclude each other.", id=id, one=pair[0], other=pair[1]
            )
            problems.warn(control.place, warning)
