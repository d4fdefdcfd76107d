"""The diagrams of a model's DL. y grows downwards."""

from typing import TypeAlias

from cimgraph.drawing.canvas import Point
from cimgraph.model.merged import MergedModel
from cimgraph.network.once import once_per_model
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.terms import Term, text_of

Diagram: TypeAlias = dict[str, list[Point]]  # the points of each object, in order

_FARTHEST = 1e12


@once_per_model
def diagrams_of(merged: MergedModel) -> list[Diagram]:
    """An object may be in a diagram several times, as with its label. The shape with the most points is taken."""
    shapes: dict[Term | None, dict[tuple[str, Term | None], list[Point]]] = {}
    for diagram, upwards, subject, shape, x, y in selection_of(merged).rows("diagram-points"):
        if point := point_of(x, y):
            points = shapes.setdefault(diagram, {}).setdefault((str(subject), shape), [])
            points.append((point[0], -point[1] if upwards else point[1]))
    return [
        {subject: points for (subject, _), points in sorted(each.items(), key=lambda item: len(item[1]))}
        for each in shapes.values()
    ]


def point_of(x: Term | None, y: Term | None) -> Point | None:
    try:
        point = float(text_of(x or "")), float(text_of(y or ""))
    except ValueError:
        return None  # the rules report it; the drawing does without
    return point if all(abs(each) < _FARTHEST for each in point) else None
