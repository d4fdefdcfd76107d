"""Labels and flows, and room for them in the still picture. detail.js does the same for each view of the viewer."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

import numpy as np

from cimgraph.drawing import symbols
from cimgraph.drawing.canvas import Point, element, moved, text, text_width, xy
from cimgraph.drawing.palette import FAINT, INK, PAPER

_Cells: TypeAlias = tuple[slice, slice]

_CELL, _LEADING, _STAGES = 3, 1.2, 4
_MOST = 600  # labels, and flows, in a still picture
SIDES = {"s": 1j, "n": -1j, "e": 1, "w": -1, "se": 1 + 1j, "sw": -1 + 1j, "ne": 1 - 1j, "nw": -1 - 1j}


class Style(NamedTuple):
    stage: int  # the rows of all labels get their room stage by stage; the last stage may cross no wire
    size: float = 10
    fill: str = INK
    is_bold: bool = False
    is_solved: bool = False  # the row belongs to the layer of the solved state


NAME, MINOR_NAME, REMARK, SMALL_PRINT = Style(0, 11), Style(1, 10, FAINT), Style(2, 9, FAINT), Style(3, 9, FAINT)
VALUE, MINOR_VALUE = Style(1, 10, "#3e4c59", is_solved=True), Style(2, 10, "#3e4c59", is_solved=True)
BEYOND_LIMIT = Style(0, 10, INK, is_bold=True, is_solved=True)
Row: TypeAlias = tuple[str, Style]


class Label(NamedTuple):
    at: Point
    gap: float  # in pixels, like all that keeps its size
    rows: Sequence[Row]
    sides: str = " ".join(SIDES)  # the best first
    least_scale: float = 0  # pixels for each unit of the drawing, below which the viewer leaves it out
    slides_to: Point | None = None  # it may move this far to stay in view


class Flow(NamedTuple):
    """Active power along a straight piece of wire."""

    start: Point
    end: Point
    colour: str
    texts: Sequence[str] = ()  # the fullest first; with no room for any, an arrow is left
    is_overload: bool = False
    least_scale: float = 0


class Space:
    """A label never covers a symbol or another label, and crosses as few wires as it can."""

    def __init__(self, size: Point) -> None:
        self._size = size
        self._taken, self._wired = np.zeros((2, int(size[0] / _CELL) + 2, int(size[1] / _CELL) + 2), bool)

    def take(self, at: Point, radius: float) -> None:
        self._taken[_cells(complex(*at), 2 * radius, 2 * radius)] = True

    def cross(self, points: Sequence[Point]) -> None:
        for start, end in pairwise(complex(*each) / _CELL for each in points):
            steps = int(abs(end - start)) + 1
            along = start + (end - start) / steps * np.arange(steps)
            cells = along.real.astype(int), along.imag.astype(int)
            self._wired.flat[np.ravel_multi_index(cells, self._wired.shape, mode="clip")] = True

    def filled(self, labels: Sequence[Label], flows: Sequence[Flow]) -> str:
        """The markup of those that find room."""
        placed: dict[int, tuple[_Cells, str]] = {}
        arrows = [self._flow(flow) for flow in flows[:_MOST] if flow.is_overload]
        for stage in range(_STAGES):
            for number, label in enumerate(labels[:_MOST]):
                if any(style.stage == stage for _, style in label.rows):
                    if number in placed:
                        self._taken[placed[number][0]] = False
                    if found := self._label(label, stage) or placed.get(number):
                        self._taken[found[0]], placed[number] = True, found
            if stage == 0:
                arrows += (self._flow(flow) for flow in flows[:_MOST] if not flow.is_overload)
        words = "".join(markup for _, markup in placed.values())
        return "".join(arrows) + element("g", words, stroke=PAPER, stroke_width=3, paint_order="stroke")

    def _label(self, label: Label, stage: int) -> tuple[_Cells, str] | None:
        rows = [(words, style) for words, style in label.rows if style.stage <= stage]
        width = max(text_width(words, style.size) for words, style in rows)
        height = sum(style.size * _LEADING for _, style in rows)
        options = []
        for rank, side in enumerate(map(SIDES.__getitem__, label.sides.split())):
            gap = (label.gap + _CELL + 1) / abs(side) ** 0.5
            middle = complex(*label.at) + complex(side.real * (gap + width / 2), side.imag * (gap + height / 2))
            cells = _cells(middle, width, height)
            if width / 2 <= middle.real <= self._size[0] - width / 2 and not self._taken[cells].any():
                options.append((int(self._wired[cells].sum()), rank, cells, middle, side.real))
        if not options or (stage == _STAGES - 1 and min(options)[0]):
            return None
        _, _, cells, middle, right = min(options)
        x, y, markup = middle.real - right * width / 2, middle.imag - height / 2, ""
        for words, style in rows:
            anchor = ("end", "middle", "start")[int(right) + 1]
            markup += text((x, y + style.size * 0.95), words, style.size, anchor, style.fill, bold=style.is_bold)
            y += style.size * _LEADING
        return cells, markup

    def _flow(self, flow: Flow) -> str:
        start, end = complex(*flow.start), complex(*flow.end)
        length, angle = cmath.polar(end - start)
        for words in (*flow.texts, ""):
            width = text_width(words, 10) + 6 if words else 0
            for middle in (
                _stations(start, end) if length > width + (34 if words and not flow.is_overload else 8) else ()
            ):
                steps = (middle + cmath.rect(at, angle) for at in range(-int(width / 2), int(width / 2) + 6, 6))
                boxes = [_cells(at, *((11, 11) if words else (4, 4))) for at in steps]
                if not any(self._taken[box].any() for box in boxes):
                    for box in boxes:
                        self._taken[box] = True
                    return moved(xy(middle), _flow_symbol(flow, words, width, angle), math.degrees(angle))
        return ""


def _flow_symbol(flow: Flow, words: str, width: float, angle: float) -> str:
    if not words:
        return symbols.arrow(flow.colour)
    written = text((0, 3.5), words, 10, "middle", bold=flow.is_overload)
    return symbols.flow_tag(width, flow.colour) + moved((0, 0), written, 180 if math.cos(angle) < 0 else 0)


def _stations(start: complex, end: complex) -> Iterator[complex]:
    return (start + (end - start) * share for share in (0.5, 0.35, 0.65, 0.22, 0.78))


def _cells(middle: complex, width: float, height: float) -> _Cells:
    def span(centre: float, size: float) -> slice:
        return slice(max(0, int((centre - size / 2) // _CELL)), max(0, int((centre + size / 2) // _CELL) + 1))

    return span(middle.real, width), span(middle.imag, height)
