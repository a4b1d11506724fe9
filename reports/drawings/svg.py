"""The SVG elements that charts are made of. They have no class and no id, so they work inline and as a file."""

import re
from collections.abc import Iterable, Sequence
from html import escape

INK, SOFT, GRID, AXIS = "#1c2530", "#566270", "#e4e8ec", "#8b96a3"
SIZE, LINE = 11.5, 14
"""The font's size, and the distance between lines of text."""

# Okabe and Ito's colours, which colour-blind readers can tell apart, without the yellow that is faint on white.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#333333", "#56b4e9")
_SHAPES = (
    "m-3.2 0a3.2 3.2 0 1 0 6.4 0a3.2 3.2 0 1 0-6.4 0",
    "m-2.8-2.8h5.6v5.6h-5.6z",
    "m0-3.9 3.7 6.4h-7.4z",
    "m0-4 4 4-4 4-4-4z",
    "m0 3.9 3.7-6.4h-7.4z",
    "m-3-3 6 6m0-6-6 6",
)
_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def px(length: float) -> str:
    return f"{length:.1f}".removesuffix(".0")


def _escaped(words: str) -> str:
    return escape(_NOT_XML.sub(" ", words), quote=False)


def document(width: float, height: float, title: str, parts: Iterable[str]) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:.0f} {height:.0f}" width="{width:.0f}" '
        f'role="img" font-family="system-ui, sans-serif" font-size="{SIZE}" fill="{INK}">'
        f'<title>{_escaped(title)}</title><rect width="100%" height="100%" fill="#fff"/>{"".join(parts)}</svg>'
    )


def text(x: float, y: float, words: str) -> str:
    return f'<text x="{px(x)}" y="{px(y)}">{_escaped(words)}</text>' if words else ""


def paragraph(x: float, y: float, lines: Sequence[str]) -> str:
    return "".join(text(x, y + LINE * at, line) for at, line in enumerate(lines))


def group(
    parts: Iterable[str], *, anchor: str = "start", fill: str = INK, bold: bool = False, halo: bool = False
) -> str:
    """Texts in one style. A halo keeps them legible over lines."""
    style = (
        (f' text-anchor="{anchor}"' if anchor != "start" else "")
        + (f' fill="{fill}"' if fill != INK else "")
        + (' font-weight="600"' if bold else "")
        + (' stroke="#fff" stroke-width="3" stroke-linejoin="round" paint-order="stroke"' if halo else "")
    )
    inside = "".join(parts)
    return f"<g{style}>{inside}</g>" if inside and style else inside


def stroke(path: str, colour: str, width: float = 1, dashes: str = "", fill: str = "none") -> str:
    style = (f' stroke-width="{width}" stroke-linejoin="round"' if width != 1 else "") + (
        f' stroke-dasharray="{dashes}"' if dashes else ""
    )
    return f'<path d="{path}" fill="{fill}" stroke="{colour}"{style}/>' if path else ""


def markers(points: Iterable[tuple[float, float]], style: int, filled: bool) -> str:
    """Shapes and colours repeat after different counts, so 42 styles all differ."""
    shape, colour = _SHAPES[style % len(_SHAPES)], COLOURS[style % len(COLOURS)]
    path = "".join(f"M{px(x)} {px(y)}{shape}" for x, y in points)
    return stroke(path, colour, 1.3, fill=colour if filled else "#fff")
