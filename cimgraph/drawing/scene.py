"""What a drawing is made of, and the finished document with its title and legend."""

import json
from collections.abc import Iterable, Sequence
from html import escape

from cimgraph.drawing.canvas import Point, element, escaped, moved, text, text_width, wire
from cimgraph.drawing.labels import Flow, Label, Space, Style
from cimgraph.drawing.palette import FAINT, PAPER
from cimgraph.text import printable

_MARGIN, _HEAD, _LEGEND_ROW, _LEAST_WIDTH = 28, 72, 24, 560
_PAINT = {
    "fill": "none",
    "stroke_linejoin": "round",
    "stroke_linecap": "round",
    "font_family": "Helvetica, Arial, 'Liberation Sans', sans-serif",
}


class Scene:
    """Wires grow with the zoom. Pins, labels and flows keep their size; labels and flows are in order of importance."""

    def __init__(self) -> None:
        self.labels: list[Label] = []
        self.flows: list[Flow] = []
        self.legend: dict[str, str] = {}  # by meaning, a symbol drawn around the origin
        self.full_scale = 0.0  # below this scale the pins shrink with the drawing, or they would cover each other
        self._pins: list[tuple[Point, float]] = []
        self._wires: list[Sequence[Point]] = []

    def pin(self, at: Point, symbol: str, radius: float, least_scale: float = 0) -> str:
        """The markup of a symbol. With a `least_scale`, the viewer shows it from there on, and only if it has room."""
        self._pins.append((at, radius))
        place, least = f"translate({at[0]:.1f} {at[1]:.1f})", f"{least_scale:.3g}" if least_scale else None
        return element("g", symbol, transform=place, data_radius=radius, data_least_scale=least)

    def wire(self, points: Iterable[Point], colour: str, width: float = 1.8, *, dashed: bool = False) -> str:
        self._wires.append(list(points))
        return wire(self._wires[-1], colour, width, dashed=dashed)

    def svg(self, title: str, facts: Iterable[str], size: Point, layers: Iterable[str], marks: object) -> str:
        """The layers fill `size` from the origin."""
        subtitle = " \N{MIDDLE DOT} ".join(facts)
        inner = max(size[0], _LEAST_WIDTH, text_width(subtitle, 12), text_width(title, 19))
        scale = max(1, inner / 1500)  # the frame stays readable when a large drawing is fitted to a window
        legend, legend_height = self._legend(inner / scale)
        bottom = (_HEAD + _MARGIN) * scale + size[1]
        width, height = inner + 2 * _MARGIN * scale, bottom + (legend_height + _MARGIN) * scale

        def framed(name: str, at: float, content: str) -> str:
            place = f"translate({_MARGIN * scale:.1f} {at:.1f}) scale({scale:.3f})"
            return element("g", content, class_=name, transform=place)

        scene = "\n".join((*layers, element("g", self._still(size), class_="still", pointer_events="none")))
        content = (
            element("title", escaped(title)),
            element("rect", width=width, height=height, fill=PAPER),
            framed("heading", 0, text((0, 34), title, 19, bold=True) + text((0, 54), subtitle, 12, fill=FAINT)),
            moved((_MARGIN * scale + (inner - size[0]) / 2, _HEAD * scale), element("g", scene, class_="scene")),
            framed("legend", bottom, legend),
            element("metadata", escape(self._data(size, marks), quote=False)),
        )
        frame: dict[str, str | float] = {
            "viewBox": f"0 0 {width:.0f} {height:.0f}",
            "width": round(width),
            "height": round(height),
        }
        markup = "\n".join(("", *content, ""))
        return element("svg", markup, xmlns="http://www.w3.org/2000/svg", **frame, **_PAINT) + "\n"

    def _still(self, size: Point) -> str:
        space = Space(size)
        for at, radius in self._pins:
            space.take(at, radius)
        for points in self._wires:
            space.cross(points)
        return space.filled(self.labels, self.flows)

    def _legend(self, width: float) -> tuple[str, float]:
        entries, x, y = [], 0.0, 0.0
        for meaning, symbol in self.legend.items():
            needed = 46 + text_width(meaning, 11)
            if x and x + needed > width:
                x, y = 0, y + _LEGEND_ROW
            entries.append(moved((x + 12, y), element("g", symbol) + text((18, 4), meaning, fill=FAINT)))
            x += needed
        return "".join(entries), y

    def _data(self, size: Point, marks: object) -> str:
        """For the viewer. Labels and flows are lists in the order of their fields."""
        styles: dict[Style, int] = {}
        labels = [
            (
                _rounded(label.at),
                round(label.gap, 1),
                [(printable(words), styles.setdefault(style, len(styles))) for words, style in label.rows],
                label.sides,
                round(label.least_scale, 3),
                label.slides_to and _rounded(label.slides_to),
            )
            for label in self.labels
        ]
        flows = [(_rounded(each.start), _rounded(each.end), *each[2:-1], round(each[-1], 3)) for each in self.flows]
        data = {"size": size, "fullScale": self.full_scale, "styles": list(styles), "labels": labels, "flows": flows}
        return json.dumps(data | {"marks": marks}, separators=(",", ":"))


def _rounded(point: Point) -> Point:
    return round(point[0], 1), round(point[1], 1)
