"""What the drawings show, read back from their SVG."""

import itertools
import math
import xml.etree.ElementTree as ET

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cimgraph
from cimgraph.drawing import Mark, draw
from cimgraph.drawing.overview import layout
from cimgraph.drawing.palette import DEAD, ISLANDS, PAPER, voltage_colour
from cimgraph.drawing.substation.bays import Span, bays_of
from cimgraph.loading import load_dataset
from cimgraph.network.buses import network_of
from tests.drawing.reading import SVG, data_of, drawn, position, symbols, words
from tests.support.editing import Copy, put, without

SUBSTATIONS = ("Aldermoor", "Brackwater", "Corvale", "Dunmere", "Eskfell")


@pytest.fixture
def example(data):
    return lambda *edits: Copy(data / "cgmes3/clean", *edits)


def test_geographical_positions_keep_north_up_and_east_right(example):
    copy = example()
    shown, places = symbols(drawn(copy)), []
    for name in SUBSTATIONS:
        (point,) = copy.elements(f"Substation:{name}/^Location.PowerSystemResources/^PositionPoint.Location")
        east, north = (float(point.findtext(copy.tag(f"PositionPoint.{axis}Position"))) for axis in "xy")
        places.append((east, -north, *position(shown[copy.iri(f"Substation:{name}")])))
    assert sorted(places, key=lambda each: each[0]) == sorted(places, key=lambda each: each[2])
    assert sorted(places, key=lambda each: each[1]) == sorted(places, key=lambda each: each[3])


def test_a_diagram_layout_is_used(shared):
    root = ET.fromstring(cimgraph.load(shared / "models/cgmes2/powerfactory-switches").topology().serialize("svg"))
    at = {group.findtext(SVG + "title").split(",")[0]: group for group in symbols(root).values()}
    assert "diagram layout" in words(root)[1]
    assert position(at["Bus2"])[1] == position(at["Bus3"])[1] != position(at["Bus5"])[1] == position(at["Bus6"])[1]


@pytest.mark.parametrize("edit", [without("GL"), put("PositionPoint", "PositionPoint.xPosition", "nan")])
def test_sites_without_a_position_get_one(example, edit):
    copy = example(edit)
    root = drawn(copy)
    places = [position(symbols(root)[copy.iri(f"Substation:{name}")]) for name in SUBSTATIONS]
    assert min(math.dist(*pair) for pair in itertools.combinations(places, 2)) > 25
    assert set(SUBSTATIONS) <= set(words(root))


def test_lines_show_voltage_and_state(example):
    copy = example(put("ACLineSegment:Corvale-Dunmere", "Equipment.inService", False))
    shown = symbols(drawn(copy))
    lines = [
        shown[copy.iri(f"ACLineSegment:{name}")].find(SVG + "path")
        for name in ("Aldermoor-Brackwater", "Corvale-Dunmere")
    ]
    assert [line.get("stroke") for line in lines] == [voltage_colour(400), voltage_colour(220)]
    assert ["stroke-dasharray" in line.attrib for line in lines] == [False, True]


def test_a_second_island_is_tinted(example):
    apart = [put(f"ACLineSegment:{name}-Eskfell", "Equipment.inService", False) for name in ("Corvale", "Dunmere")]
    assert drawn(example()).find(f".//*[@fill='{ISLANDS[0]}']") is None
    assert drawn(example(*apart)).find(f".//*[@fill='{ISLANDS[0]}']") is not None


def test_a_substation_shows_open_switches_and_dead_equipment(example):
    copy = example(put(":BRA town breaker", "Switch.open", True))
    shown = symbols(drawn(copy, "Brackwater"))
    selectors = ":BRA town breaker", ":BRA capacitor breaker", "ConformLoad:Brackwater town"
    fills = [shown[copy.iri(each)].find(f".//{SVG}path").get("fill") for each in selectors]
    assert fills == [PAPER, voltage_colour(110), DEAD]


@pytest.mark.parametrize("folder", ["cgmes3/fullgrid", "cgmes3/minigrid", "cgmes2/microgrid", "profile1/m7buses"])
def test_every_piece_of_equipment_is_in_its_substation_drawing(shared, folder):
    network = network_of(load_dataset([shared / "models" / folder]).merged_models[0])
    wiring = network.ac.wiring
    for substation in network.selection.instances("Substation"):
        terminals = {
            each for bus in network.ac.buses.values() if bus.substation == substation for each in bus.terminals
        }
        expected = {each for each, own in wiring.terminals_of.items() if terminals.intersection(own)}
        assert (
            expected - network.selection.instances("BusbarSection")
            <= symbols(ET.fromstring(draw(network, substation))).keys()
        )


@pytest.mark.parametrize(("substation", "together"), [(None, [[0, 1], [2]]), ("Corvale", [[0], [1], [2]])])
def test_marks_are_at_the_symbol_of_their_owner(example, substation, together):
    copy = example()
    marked = (
        copy.iri("RatioTapChanger:Corvale TR1 tap changer"),
        copy.iri("ConformLoad:Corvale smelter/^Terminal.ConductingEquipment"),
        copy.iri("ACLineSegment:Corvale-Dunmere"),
        "urn:uuid:nowhere",
    )
    root = drawn(copy, substation, marks=dict.fromkeys(marked, Mark({("warning", "some-rule"): 2})))
    spots = data_of(root)["marks"]
    assert [[mark for mark, *_ in found] for _, found in spots] == together
    owner = "PowerTransformer:Corvale TR1" if substation else "Substation:Corvale"
    assert spots[0][0][0] == pytest.approx(position(symbols(root)[copy.iri(owner)]), abs=0.1)


@pytest.mark.parametrize("substation", [None, "Corvale"])
def test_text_of_the_model_stays_text(example, substation):
    name = '<script>"&\u009b'
    copy = example(put("ACLineSegment:Corvale-Dunmere", "IdentifiedObject.name", name))
    root = drawn(copy, substation, link=lambda iri: f'/object?"><iri={iri}')
    assert not list(root.iter(SVG + "script"))
    assert any('<script>"&\\x9b' in title.text for title in root.iter(SVG + "title"))
    assert f'/object?"><iri={copy.iri(":" + name)}' in {link.get("href") for link in root.iter(SVG + "a")}


@pytest.mark.parametrize("side", [6, 22])  # with all pairs, and with pivots
def test_the_layout_unfolds_a_mesh(side):
    nodes = range(side * side)
    edges = {(at, at + 1): 1.0 for at in nodes if (at + 1) % side} | {(at, at + side): 1.0 for at in nodes[:-side]}
    places = layout.automatic(len(nodes), edges)
    lengths = [abs(places[one] - places[other]) for one, other in edges]
    assert max(lengths) < 2.5 * min(lengths)
    assert abs(places[0] - places[-1]) > (side - 1) * sum(lengths) / len(lengths)
    assert (places == layout.automatic(len(nodes), edges)).all()


@settings(max_examples=60)
@given(st.lists(st.tuples(st.integers(0, 7), st.integers(0, 7)), max_size=8), st.lists(st.integers(0, 7), max_size=4))
def test_wires_of_different_nodes_never_overlap_in_a_bay(pairs, fed):
    pairs = [*((at // 2, at) for at in range(2, 8)), *pairs]  # every node hangs on a busbar
    switches = [Span(f"switch {at}", str(one), str(other)) for at, (one, other) in enumerate(pairs)]
    bays = bays_of(["0", "1"], switches, [f"{node} terminal {at}" for at, node in enumerate(fed)], lambda each: each[0])
    assert sorted(span.switch for bay in bays for span in bay.spans if span.switch) == sorted(
        s.switch for s in switches
    )
    for bay in bays:
        used = {}
        for node, columns in bay.columns_of.items():
            for column in range(min(columns), max(columns) + 1):
                assert used.setdefault((bay.row_of[node], column), node) == node
        for span, column in bay.spans.items():
            rows = range(bay.row_of.get(span.inner, 0), bay.row_of[span.outer])
            assert rows
            assert all(used.setdefault((row + 0.5, column), span) == span for row in rows)
