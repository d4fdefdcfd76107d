"""SVG elements. All text from a model passes through here."""

from collections.abc import Callable, Iterable
from html import escape
from typing import TypeAlias

from cimgraph.drawing.palette import INK
from cimgraph.text import printable

Point: TypeAlias = tuple[float, float]
Link: TypeAlias = Callable[[str], str | None]

DASHED = "5 6"
_CHARACTER_WIDTH = 0.57  # of the font size; a little above the average of the usual sans-serif fonts


def element(tag: str, content: str = "", **attributes: str | float | None) -> str:
    """`content` is markup. Attributes are escaped; `stroke_width` gives stroke-width, and `class_` gives class."""
    written = "".join(
        f' {name.rstrip("_").replace("_", "-")}="{escaped(value) if isinstance(value, str) else _number(value)}"'
        for name, value in attributes.items()
        if value is not None
    )
    return f"<{tag}{written}>{content}</{tag}>" if content else f"<{tag}{written}/>"


def xy(point: complex) -> Point:
    return point.real, point.imag


def wire(points: Iterable[Point], colour: str, width: float = 1.8, *, dashed: bool = False) -> str:
    path = "M" + "L".join(f"{_number(x)} {_number(y)}" for x, y in points)
    return element("path", d=path, stroke=colour, stroke_width=width, stroke_dasharray=DASHED if dashed else None)


def circle(at: Point, radius: float, fill: str, stroke: str | None = None, width: float = 1.8) -> str:
    return element("circle", cx=at[0], cy=at[1], r=radius, fill=fill, stroke=stroke, stroke_width=stroke and width)


def text(at: Point, words: str, size: float = 11, anchor: str = "start", fill: str = INK, *, bold: bool = False) -> str:
    weight = "bold" if bold else None
    return element(
        "text", escaped(words), x=at[0], y=at[1], font_size=size, text_anchor=anchor, fill=fill, font_weight=weight
    )


def moved(at: Point, content: str, turn: float = 0, scale: float = 1) -> str:
    rotation = (f" rotate({_number(turn)})" if turn else "") + (f" scale({scale:.2f})" if scale != 1 else "")
    return element("g", content, transform=f"translate({_number(at[0])} {_number(at[1])}){rotation}")


def named(content: str, iri: str, tooltip: str, link: Link | None) -> str:
    """The symbol of an object."""
    group = element("g", element("title", escaped(tooltip)) + content, data_object=iri)
    address = link(iri) if link else None
    return element("a", group, href=address) if address else group


def text_width(words: str, size: float) -> float:
    return sum(1.25 if char.isupper() else 1 if char < "\u1100" else 1.8 for char in words) * size * _CHARACTER_WIDTH


def shortened(words: str, length: int) -> str:
    """Keeps both ends, because names often differ only in their last characters."""
    tail = length // 3
    return words if len(words) <= length else words[: length - tail - 1] + "\N{HORIZONTAL ELLIPSIS}" + words[-tail:]


def escaped(words: str) -> str:
    return escape(printable(words))


def _number(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")
