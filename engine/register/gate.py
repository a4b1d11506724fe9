"""A pass or a fail for the register, for the users' own CI."""

from ..knowledge.located import Text
from ..knowledge.problems import Place, Problems
from .building import Register


def enforce_level(register: Register, level: str, residual: bool) -> None:
    """Raises with each open row or roll-up at that level or worse. An unrated row cannot be shown to pass."""
    band = register.knowledge.matrix.position("levels", Text(level, Place("--fail-on", 0)))
    problems = Problems()
    for row in register.rows:
        found = (row.final if residual else row.current).rating.level
        if not row.item.is_closed and (found is None or found.band >= band):
            where = f" in section {row.section.id}" if row.section else ""
            state = found.id if found else "unrated"
            if found and found.id != register.levels[found.band].id:
                state += f", which counts as {register.levels[found.band].id}"
            problems.error(
                row.item.tracking.place, f"risk {row.item.id}{where} is {state}, so --fail-on {level} fails."
            )
    for risk in register.risks:
        roll_up = risk.final_roll_up if residual else risk.current_roll_up
        if roll_up and roll_up.level and roll_up.level.band >= band and not risk.item.is_closed:
            state = f"is {roll_up.level.id} over its {len(risk.rows)} sections together"
            problems.error(risk.item.tracking.place, f"risk {risk.item.id} {state}, so --fail-on {level} fails.")
    if problems.errors:
        problems.extend(register.warnings)
    problems.raise_errors()
