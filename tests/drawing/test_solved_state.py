"""Flows, voltages and loading in the drawings, against the values that the SV file has."""

import re

import pytest

from tests.drawing.reading import data_of, drawn, position, symbols, words
from tests.support.editing import Copy, put, without

LINE = "ACLineSegment:Corvale-Dunmere"
TERMINALS = [f"{LINE}/^Terminal.ConductingEquipment#{end}" for end in (0, 1)]
FLOWS = [f"{terminal}/^SvPowerFlow.Terminal" for terminal in TERMINALS]


def written(copy, selector, property_):
    return float(copy.elements(selector)[0].findtext(copy.tag(property_)))


def substation_at(copy, terminal):
    level = f"{terminal}/Terminal.TopologicalNode/TopologicalNode.ConnectivityNodeContainer"
    return copy.iri(f"{level}/VoltageLevel.Substation")


@pytest.mark.parametrize("powers", [(77.4, -76), (-76, 77.4)])
def test_a_flow_runs_from_the_end_where_power_enters_the_line(data, powers):
    edits = (put(flow, "SvPowerFlow.p", power) for flow, power in zip(FLOWS, powers, strict=True))
    copy = Copy(data / "cgmes3/clean", *edits)
    root = drawn(copy)
    (flow,) = (each for each in data_of(root)["flows"] if "77 MW" in each[3])
    ends = [position(symbols(root)[substation_at(copy, terminal)]) for terminal in TERMINALS]
    assert list(map(tuple, flow[:2])) == (ends if powers[0] > 0 else ends[::-1])


def test_a_substation_shows_powers_with_their_direction_and_the_voltage(data):
    load = "ConformLoad:Corvale smelter/^Terminal.ConductingEquipment"
    flow = f"{load}/^SvPowerFlow.Terminal"
    copy = Copy(data / "cgmes3/clean", put(flow, "SvPowerFlow.p", 123.4), put(flow, "SvPowerFlow.q", -5.67))
    root, smelter = drawn(copy, "Corvale"), copy.iri("ConformLoad:Corvale smelter")
    (rows,) = (label[2] for label in data_of(root)["labels"] if label[0] == list(position(symbols(root)[smelter])))
    # The smelter hangs below its busbar.
    assert [text for text, _ in rows[-2:]] == ["\N{DOWNWARDS ARROW} 123 MW", "\N{UPWARDS ARROW} 5.7 Mvar"]
    kilovolts = written(copy, f"{load}/Terminal.TopologicalNode/^SvVoltage.TopologicalNode", "SvVoltage.v")
    assert f"{kilovolts:.1f} kV" in words(root)


def test_overloads_are_those_of_the_findings(data):
    copy = Copy(data / "cgmes3/clean")
    for each in copy.objects():
        for limit in (
            *each.findall(copy.tag("CurrentLimit.value")),
            *each.findall(copy.tag("CurrentLimit.normalValue")),
        ):
            limit.text = str(float(limit.text) / 5)
    found = [each for each in copy.model().validate().findings if each.rule == "state-overload"]
    assert {each.class_name for each in found} == {"ACLineSegment", "PowerTransformer"}
    shown = re.findall(r"\d+\.\d(?= %)", " ".join(words(drawn(copy))))
    assert sorted(map(float, shown)) == sorted(float(re.search(r"is (\S+) %", each.message)[1]) for each in found)


def test_without_sv_no_state_is_shown(data):
    copy = Copy(data / "cgmes3/clean", without("SV"))
    assert not [each for place in (None, "Corvale") for each in words(drawn(copy, place)) if re.search("MW|%", each)]
