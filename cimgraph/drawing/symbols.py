"""Equipment symbols, each drawn around the origin for a wire that comes from above."""

from collections.abc import Sequence

from cimgraph.drawing.canvas import circle, element
from cimgraph.drawing.palette import INK, PAPER
from cimgraph.network.reading.selection import Selection
from cimgraph.rdf.terms import text_of

MEANINGS = {
    "line": "line",
    "load": "load",
    "machine": "machine",
    "shunt": "shunt",
    "grid": "infeed or equivalent",
    "converter": "converter",
    "ground": "earth",
    "other": "other equipment",
}
_OUTLINES = {
    "line": "M0 -4a4 4 0 1 0 .1 0Z",  # no arrow, which would be read as a flow
    "load": "M0 -10V-5M-8 -5H8L0 10Z",
    "machine": "M0 -10a10 10 0 1 0 .1 0ZM-6 0q3 -6 6 0t6 0",
    "shunt": "M0 -10V-4M-9 -4H9M-9 1H9M0 1V9M-4 9H4",
    "grid": "M-10 -10H10V10H-10ZM0 -10L10 0L0 10L-10 0ZM-10 -10L10 10M10 -10L-10 10",
    "converter": "M-10 -10H10V10H-10ZM10 -10L-10 10M-7 -4q2 -4 4 0t4 0M1 4H7M1 7H7",
    "ground": "M0 -10V0M-9 0H9M-6 4H6M-3 8H3",
    "other": "M-6 -10H6V10H-6Z",
}


def symbols_of(selection: Selection) -> dict[str, str]:
    """The kind of symbol for each piece of equipment that has one of its own."""
    return {str(each): text_of(symbol or "") for each, symbol in selection.rows("symbols")}


def equipment(kind: str, colour: str) -> str:
    fill = colour if kind == "load" else PAPER
    gap = element("path", d="M0 -3V0", stroke=PAPER, stroke_width=3) if kind == "shunt" else ""  # hides the wire's end
    return gap + element("path", d=_OUTLINES[kind], stroke=colour, stroke_width=1.6, fill=fill)


def switch(kind: str, colour: str, *, is_open: bool) -> str:
    """Filled when closed, hollow when open."""
    outline = "M0 -7L6 0L0 7L-6 0Z" if kind == "disconnector" else "M-6.5 -6.5h13v13h-13Z"
    return element("path", d=outline, stroke=colour, stroke_width=1.6, fill=PAPER if is_open else colour)


def transformer(colours: Sequence[str], size: float = 9) -> str:
    """One circle for each of up to three windings, the first on top."""
    step = size * 2 / 3
    centres = [(0.0, -step), *([(0.0, step)] if len(colours) < 3 else [(-size + 1, step), (size - 1, step)])]
    rings = (circle(at, size, "none", colour, 1.6) for at, colour in zip(centres, colours, strict=False))
    return "".join((*(circle(at, size, PAPER) for at in centres), *rings))


def arrow(colour: str) -> str:
    """It points to the right."""
    return element("path", d="M-4.5 -4.5L5.5 0L-4.5 4.5L-2 0Z", fill=colour)


def flow_tag(width: float, colour: str) -> str:
    """An arrow to the right that holds a text."""
    half = round(width / 2, 1)
    return element("path", d=f"M{-half} -7H{half - 2:.1f}l7 7l-7 7H{-half}Z", fill=PAPER, stroke=colour)


def cross() -> str:
    return element("path", d="M-3.5 -3.5L3.5 3.5M3.5 -3.5L-3.5 3.5", stroke=INK, stroke_width=1.3)


def boundary_point(colour: str, size: float = 6) -> str:
    return element("path", d=f"M0 {-size}L{size} 0L0 {size}L{-size} 0Z", fill=PAPER, stroke=colour, stroke_width=2)


def reference_ring(radius: float) -> str:
    return element("circle", r=radius, stroke=INK, stroke_width=1.4, stroke_dasharray="2 3")


def source() -> str:
    return circle((0, 0), 5.5, PAPER, INK, 1) + element("path", d="M-3.4 0q1.7 -4 3.4 0t3.4 0", stroke=INK)
