"""SVG elements, and the title and legend around a drawing. All text from a model passes through here."""

from collections.abc import Callable, Iterable, Sequence
from html import escape
from typing import TypeAlias

from cimgraph.drawing.palette import FAINT, INK, PAPER
from cimgraph.text import printable

Point: TypeAlias = tuple[float, float]
Link: TypeAlias = Callable[[str], str | None]
LegendEntry: TypeAlias = tuple[str, str]  # a symbol drawn around the origin, and its meaning

DASHED = "5 6"
_MARGIN, _HEAD, _LEGEND_ROW, _LEAST_WIDTH = 28, 72, 24, 560
_CHARACTER_WIDTH = 0.57  # of the font size; a little above the average of the usual sans-serif fonts


def element(tag: str, content: str = "", **attributes: str | float | None) -> str:
    """`content` is markup. Attributes are escaped, and an underscore in their names becomes a hyphen."""
    written = "".join(
        f' {name.replace("_", "-")}="{_escaped(value) if isinstance(value, str) else _number(value)}"'
        for name, value in attributes.items()
        if value is not None
    )
    return f"<{tag}{written}>{content}</{tag}>" if content else f"<{tag}{written}/>"


def wire(points: Iterable[Point], colour: str, width: float = 1.8, *, dashed: bool = False) -> str:
    path = "M" + "L".join(f"{_number(x)} {_number(y)}" for x, y in points)
    return element("path", d=path, stroke=colour, stroke_width=width, stroke_dasharray=DASHED if dashed else None)


def circle(at: Point, radius: float, fill: str, stroke: str | None = None, width: float = 1.8) -> str:
    return element("circle", cx=at[0], cy=at[1], r=radius, fill=fill, stroke=stroke, stroke_width=stroke and width)


def text(at: Point, words: str, size: float = 11, anchor: str = "start", fill: str = INK, *, bold: bool = False) -> str:
    weight = "bold" if bold else None
    return element(
        "text", _escaped(words), x=at[0], y=at[1], font_size=size, text_anchor=anchor, fill=fill, font_weight=weight
    )


def moved(at: Point, content: str, turn: float = 0, scale: float = 1) -> str:
    rotation = (f" rotate({_number(turn)})" if turn else "") + (f" scale({scale:.2f})" if scale != 1 else "")
    return element("g", content, transform=f"translate({_number(at[0])} {_number(at[1])}){rotation}")


def named(content: str, iri: str, tooltip: str, link: Link | None) -> str:
    """The symbol of an object."""
    group = element("g", element("title", _escaped(tooltip)) + content, data_object=iri)
    address = link(iri) if link else None
    return element("a", group, href=address) if address else group


def text_width(words: str, size: float) -> float:
    return sum(1.25 if char.isupper() else 1 if char < "\u1100" else 1.8 for char in words) * size * _CHARACTER_WIDTH


def shortened(words: str, length: int) -> str:
    """Keeps both ends, because names often differ only in their last characters."""
    tail = length // 3
    return words if len(words) <= length else words[: length - tail - 1] + "\N{HORIZONTAL ELLIPSIS}" + words[-tail:]


def page(title: str, subtitle: str, size: Point, layers: Iterable[str], legend: Sequence[LegendEntry]) -> str:
    """The finished document. The layers fill `size` from the origin."""
    inner = max(size[0], _LEAST_WIDTH, text_width(subtitle, 12), text_width(title, 19))
    scale = max(1, inner / 1500)  # the frame stays readable when a large drawing is fitted to a window
    entries: list[str] = []
    x = y = 0.0
    for symbol, meaning in legend:
        needed = 46 + text_width(meaning, 11)
        if x and x + needed > inner / scale:
            x, y = 0, y + _LEGEND_ROW
        entries += moved((x + 12, y), symbol), text((x + 30, y + 4), meaning, fill=FAINT)
        x += needed
    top = _HEAD * scale
    bottom = top + size[1] + _MARGIN * scale
    width, height = inner + 2 * _MARGIN * scale, bottom + (y + _MARGIN) * scale

    def framed(at: float, content: str) -> str:
        return element("g", content, transform=f"translate({_MARGIN * scale:.1f} {at:.1f}) scale({scale:.3f})")

    content = (
        element("title", _escaped(title)),
        element("rect", width=width, height=height, fill=PAPER),
        framed(0, text((0, 34), title, 19, bold=True) + text((0, 54), subtitle, 12, fill=FAINT)),
        moved((_MARGIN * scale + (inner - size[0]) / 2, top), "\n".join(layers)),
        framed(bottom, "".join(entries)),
    )
    box = f"0 0 {_number(width)} {_number(height)}"
    style = {
        "fill": "none",
        "stroke_linejoin": "round",
        "stroke_linecap": "round",
        "font_family": "Helvetica, Arial, sans-serif",
    }
    markup = "\n".join(("", *content, ""))
    return (
        element("svg", markup, xmlns="http://www.w3.org/2000/svg", viewBox=box, width=width, height=height, **style)
        + "\n"
    )


def _escaped(words: str) -> str:
    return escape(printable(words))


def _number(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")
