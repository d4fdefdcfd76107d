"""A named query never rests on a value that it cannot read without saying so."""

import re

import pytest

import cimgraph
from cimgraph.network.named import named_queries
from tests.support.editing import Copy, drop, put, retype
from tests.support.solved import FLOW, TERMINAL, VOLTAGE

MILL, MACHINE, LINE = ":Brackwater mill", ":Dunmere G1", "ACLineSegment:Corvale-Eskfell"
UNIT = MACHINE + "/RotatingMachine.GeneratingUnit"
BRACKWATER, HYDRO = ("load-by-substation", "Brackwater"), ("generation", "HydroGeneratingUnit")


@pytest.fixture(scope="module")
def grid(data):
    return cimgraph.load(data / "cgmes3/clean")


def emptied(before, after):
    """The cells that changed, by the first cell of their row. They must now be empty."""
    pairs = [(old, new) for old, new in zip(before, after, strict=True) if old != new]
    assert all(new[column] in (old[column], None) for old, new in pairs for column in old)
    return {(next(iter(old.values())), column) for old, new in pairs for column in old if old[column] != new[column]}


@pytest.mark.parametrize(
    ("at", "attribute", "value", "query", "row", "columns"),
    [
        (MILL, "EnergyConsumer.p", "140,5", *BRACKWATER, ["scheduled_MW"]),
        (MILL, "EnergyConsumer.p", [1, 2], *BRACKWATER, ["scheduled_MW"]),
        (MILL, "EnergyConsumer.q", "", *BRACKWATER, ["scheduled_Mvar"]),
        (MILL + FLOW, "SvPowerFlow.p", "NaN", *BRACKWATER, ["solved_MW", "solved_Mvar"]),
        (MILL + VOLTAGE, "SvVoltage.v", "1,1", *BRACKWATER, ["solved_MW", "solved_Mvar"]),
        (MACHINE, "RotatingMachine.p", "inf", *HYDRO, ["scheduled_MW"]),
        (UNIT, "GeneratingUnit.maxOperatingP", "180 MW", *HYDRO, ["capacity_MW"]),
        (LINE, "Conductor.length", "1.000,5", "inventory-by-voltage", 220, ["length_km"]),
    ],
)
def test_a_total_is_empty_and_a_warning_says_why(data, grid, at, attribute, value, query, row, columns):
    """A second hydro unit would still give a total."""
    second = [retype(":Eskfell G1/RotatingMachine.GeneratingUnit", "HydroGeneratingUnit")] * (query == "generation")
    before = (Copy(data / "cgmes3/clean", *second).model() if second else grid).query(named=query)
    after = Copy(data / "cgmes3/clean", *second, put(at, attribute, value)).model().query(named=query)
    assert emptied(before, after) == {(row, column) for column in columns}
    (warning,) = after.warnings
    assert re.match(rf"\w+\.xml:\d+: {attribute} of .* is left empty\.$", warning)


def test_the_fixed_power_does_not_replace_an_unreadable_one(data):
    edits = put(MILL, "EnergyConsumer.pfixed", 7), put(MILL, "EnergyConsumer.p", "140,5")
    model = Copy(data / "cgmes3/clean", *edits).model()
    assert next(iter(model.query(named="loads")))["scheduled_MW"] is None
    warned = {each.name for each in named_queries() if each.warnings(model._dataset)}
    assert warned == {"loads", "load-by-substation", "load-response", "sources", "downstream", "unsupplied-loads"}


def test_the_load_of_a_feeder(data):
    copy = Copy(data / "cim100-distribution/clean", put("EnergyConsumer", "EnergyConsumer.p", "1,5"))
    answer = copy.model().query(named="sources")
    assert ([row["load_MW"] for row in answer], len(answer.warnings)) == ([None], 1)


def test_a_total_that_lacks_a_required_value_says_so(data):
    (warning,) = Copy(data / "cgmes3/clean", drop(MILL, "EnergyConsumer.p")).model().query(named=BRACKWATER[0]).warnings
    assert '"Brackwater mill" is missing' in warning


def capitalised(copy):
    for element in (each for root in copy.roots.values() for each in root.iter() if each.text in ("true", "false")):
        element.text = element.text.title()


def test_flags_in_capitals_give_the_same_answers_and_a_warning(data):
    edits = put("Disconnector" + TERMINAL, "ACDCTerminal.connected", False), put(MILL, "Equipment.inService", False)
    proper, faulty = (Copy(data / "cgmes3/clean", *edits, *more).model() for more in ([], [capitalised]))
    for query in "open-switches", "unconnected", "buses", "loads", "loading", "control-areas", "load-response":
        answer = faulty.query(named=query)
        assert list(answer) == list(proper.query(named=query)) != [], query
        assert any("expected true or false, in lower case" in each for each in answer.warnings), query


def test_sound_models_give_no_warning(data):
    for folder in data.glob("*/clean"):
        dataset = cimgraph.load(folder)._dataset
        assert [warning for query in named_queries() for warning in query.warnings(dataset)] == []


def test_the_command_line_warns_with_file_and_line(cli, data, tmp_path, caplog):
    folder = Copy(data / "cgmes3/clean", put(MILL, "EnergyConsumer.p", "140,5")).write(tmp_path)
    status, out, _ = cli("query", folder, "--named", "load-by-substation", "-f", "csv")
    assert (status, out.splitlines()[1][:17]) == (0, "Brackwater,2,,60,")
    lines = (folder / "nordheim_SSH.xml").read_text(encoding="utf-8").splitlines()
    line = next(number for number, text in enumerate(lines, 1) if "140,5" in text)
    assert re.search(rf'nordheim_SSH.xml:{line}: EnergyConsumer.p of \w+ "Brackwater mill" is "140,5"', caplog.text)
