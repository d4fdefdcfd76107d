"""Substations that follow the model's DL."""

import math
import re

import pytest

from tests.drawing.reading import SVG, drawn, position, symbols, words
from tests.support.editing import Copy, delete, put

MACHINES = "SynchronousMachine:BE-G1", "SynchronousMachine:BE-G2"
LOAD, TRANSFORMER = "ConformLoad:BE-Load_1", "PowerTransformer:BE-TR2_1"
POINT = "/^DiagramObject.IdentifiedObject/^DiagramObjectPoint.DiagramObject"


@pytest.fixture
def microgrid(shared):
    return lambda *edits: Copy(shared / "models/cgmes3/microgrid", *edits)


@pytest.mark.parametrize(("orientation", "downwards"), [("negative", 1), ("positive", -1)])
def test_equipment_is_where_the_diagram_has_it(microgrid, orientation, downwards):
    copy = microgrid(put("Diagram", "Diagram.orientation", f"cim:OrientationKind.{orientation}"))
    shown, pairs = symbols(drawn(copy, "PP_Brussels")), []
    for each in (*MACHINES, LOAD, TRANSFORMER):
        (point,) = copy.elements(each + POINT)
        x, y = (float(point.findtext(copy.tag(f"DiagramObjectPoint.{axis}Position"))) for axis in "xy")
        pairs.append((complex(x, downwards * y), complex(*position(shown[copy.iri(each)]))))
    scales = [(place - pairs[0][1]) / (given - pairs[0][0]) for given, place in pairs[1:]]
    assert scales == pytest.approx([abs(scales[0])] * 3, rel=0.01)


def test_what_the_diagram_leaves_out_is_still_drawn_and_wired(microgrid):
    copy = microgrid(delete(LOAD + POINT), put(MACHINES[0] + POINT, "DiagramObjectPoint.xPosition", "nan"))
    root = drawn(copy, "PP_Brussels")
    placed, count = map(int, re.search(r"diagram layout, which places (\d+) of (\d+)", words(root)[1]).groups())
    assert count - placed == 2
    wires = root.findall(f".//*[@class='scene']/{SVG}path")
    ends = [tuple(map(float, wire.get("d").rpartition("L")[2].split())) for wire in wires]
    for each in LOAD, MACHINES[0]:
        assert min(math.dist(end, position(symbols(root)[copy.iri(each)])) for end in ends) < 0.2


def test_a_diagram_with_all_on_one_point_is_not_used(microgrid):
    copy = microgrid()
    for point in copy.objects("DL"):
        for axis in "xy":
            for coordinate in point.findall(copy.tag(f"DiagramObjectPoint.{axis}Position")):
                coordinate.text = "0"
    assert "automatic layout" in words(drawn(copy, "PP_Brussels"))[1]
