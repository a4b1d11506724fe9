"""The longitudinal strip: the ground and the risk level against chainage."""

from collections.abc import Callable

from tunrisk.engine.knowledge.messages import Message, say
from tunrisk.engine.register.building import Register
from tunrisk.engine.register.rows import Row, Stage

from ..presentation import UNRATED_LOOK, looks
from ..wording import Wording
from .strip import LEFT, Drawing, Strip
from .terrain import add_terrain
from .text import text_width

_TERRAIN, _BAND = 100, 24


def layout(register: Register, *, text: Wording) -> Drawing:
    strip = Strip(register.alignment, say("Risk along the alignment"), text)
    add_terrain(strip, register, _TERRAIN)
    strip.add_grounds()
    strip.add_sections()
    _add_levels(strip, register)
    strip.add_chainages()
    x = float(LEFT)
    for level, look in reversed(list(zip(register.levels, looks(len(register.levels)), strict=True))):
        strip.drawing.legend.append((x, look, text(level.title)))
        x += text_width(text(level.title), 11) + 44
    strip.drawing.height = strip.y + 22
    return strip.drawing


def _add_levels(strip: Strip, register: Register) -> None:
    rows, plan = register.rows, register.appraisal.plan
    _add_stage(strip, register, say("Level now"), lambda row: row.current)
    if plan and register.has_planned:
        _add_stage(strip, register, say("With the plan"), lambda row: plan.stages.get(row, row.current))
    elif register.has_planned:
        _add_stage(strip, register, say("After controls"), lambda row: row.final)
    if any(row.current is not row.initial for row in rows):
        _add_stage(strip, register, say("Before controls"), lambda row: row.initial)


def _add_stage(strip: Strip, register: Register, label: Message, stage_of: Callable[[Row], Stage]) -> None:
    palette, text, top = looks(len(register.levels)), strip.text, strip.row(label, _BAND)
    for one in strip.stretches:
        bands = [(row.item.id, level.band) for row in one.rows if (level := stage_of(row).rating.level)]
        roomy = one.section.length * strip.scale > 32
        if not bands:
            count = len({row.item for row in one.rows})
            sign = f"{UNRATED_LOOK.sign} {count if roomy else ''}".strip() if count else "–"
            strip.box(one, top, _BAND, UNRATED_LOOK.fill, UNRATED_LOOK.ink, sign, text(say("Unrated")))
            continue
        worst = max(band for _, band in bands)
        ids = list(dict.fromkeys(id for id, band in bands if band == worst))
        look = palette[worst]
        words = f"{look.sign} {len(ids)}" if roomy else look.sign
        hint = f"{text(register.levels[worst].title)}: {', '.join(ids[:12])}"
        strip.box(one, top, _BAND, look.fill, look.ink, words, hint)
