"""Finding room for labels."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from cimgraph.drawing.canvas import Point, text_width

_CELL = 4
_Cell = tuple[int, int]
# Where a label may go, the best first: the direction from the symbol, and how the text is anchored there.
_SIDES = (
    (0, 1, "middle"),
    (0, -1, "middle"),
    (1, 0, "start"),
    (-1, 0, "end"),
    (0.75, 0.75, "start"),
    (-0.75, 0.75, "end"),
    (0.75, -0.75, "start"),
    (-0.75, -0.75, "end"),
)


class Space:
    """A label never covers a symbol or another label, and crosses as few wires as it can."""

    def __init__(self, width: float) -> None:
        self._width = width
        self._taken: set[_Cell] = set()
        self._wired: set[_Cell] = set()

    def take(self, at: Point, radius: float) -> None:
        self._taken.update(_cells(at[0] - radius, at[1] - radius, 2 * radius, 2 * radius))

    def cross(self, points: Sequence[Point]) -> None:
        for (x, y), (to_x, to_y) in pairwise(points):
            steps = int(math.hypot(to_x - x, to_y - y) / _CELL) + 1
            along = (step / steps for step in range(steps))
            self._wired.update(
                (int((x + (to_x - x) * at) // _CELL), int((y + (to_y - y) * at) // _CELL)) for at in along
            )

    def place(self, at: Point, radius: float, words: str, size: float) -> tuple[Point, str] | None:
        """The start of the baseline and the anchor; None if there is no room."""
        width, gap = text_width(words, size), radius + _CELL + 1
        options = []
        for rank, (right, down, anchor) in enumerate(_SIDES):
            x, middle = at[0] + right * gap, at[1] + down * gap + (math.copysign(size / 2, down) if down else 0)
            left = x - {"start": 0, "middle": width / 2, "end": width}[anchor]
            if 0 <= left <= self._width - width and self._taken.isdisjoint(
                _cells(left, middle - size / 2, width, size)
            ):
                cells: Iterable[_Cell] = list(_cells(left, middle - size / 2, width, size))
                options.append((len(self._wired.intersection(cells)), rank, cells, (x, middle + size * 0.35), anchor))
                if not options[-1][0]:
                    break
        if not options:
            return None
        _, _, cells, start, anchor = min(options)
        self._taken.update(cells)
        return start, anchor


def _cells(left: float, top: float, width: float, height: float) -> Iterator[_Cell]:
    rows = range(int(top // _CELL), int((top + height) // _CELL) + 1)
    return ((column, row) for column in range(int(left // _CELL), int((left + width) // _CELL) + 1) for row in rows)
