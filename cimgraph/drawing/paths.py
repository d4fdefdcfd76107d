"""Geometry of paths, which are lists of complex numbers."""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise


def length_of(path: Sequence[complex]) -> float:
    return sum(abs(end - start) for start, end in pairwise(path))


def cut(path: Sequence[complex], length: float) -> tuple[tuple[list[complex], list[complex]], float]:
    """The parts before and after that length, and the direction between them in degrees."""
    at = 1
    while at < len(path) - 1 and length > abs(path[at] - path[at - 1]):
        length, at = length - abs(path[at] - path[at - 1]), at + 1
    direction = cmath.phase(path[at] - path[at - 1])
    middle = path[at - 1] + cmath.rect(length, direction)
    return ([*path[:at], middle], [middle, *path[at:]]), math.degrees(direction)


def halved(path: Sequence[complex]) -> tuple[tuple[list[complex], list[complex]], float]:
    return cut(path, length_of(path) / 2)


def middle_of(path: Sequence[complex]) -> complex:
    return halved(path)[0][0][-1] if len(path) > 1 else path[0]


def nearest_on(path: Sequence[complex], point: complex) -> complex:
    feet = (
        start + (end - start) * min(1, max(0, ((point - start) / (end - start)).real))
        for start, end in pairwise(path)
        if start != end
    )
    return min(feet, key=lambda foot: abs(foot - point), default=path[0])
