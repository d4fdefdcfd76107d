"""What the named queries answer, against the XML, pypowsybl and published facts."""

import re
import shutil
import xml.etree.ElementTree as ET
from collections import Counter

import pytest
from pytest import approx

import cimgraph
from tests.network.test_taps_and_loads import MEEDEN, profile1_shifter
from tests.support.editing import ABOUT, ID, Copy, delete, drop, new, put

FEEDERS = ("iec61968-11", "cdpsm", "cim100-distribution")
TERMINAL = "/^Terminal.ConductingEquipment"


def column(model, query, *columns, key="name", **parameters):
    """The columns of each row, by its key."""
    rows = model.query(named=query, parameters=parameters)
    return {row[key]: row[columns[0]] if len(columns) == 1 else tuple(row[each] for each in columns) for row in rows}


def by_uuid(model, query):
    return {row["id"].removeprefix("urn:uuid:"): row for row in model.query(named=query)}


@pytest.fixture(scope="module")
def grid(data):
    return cimgraph.load(data / "cgmes3/clean")


@pytest.fixture(scope="module")
def svedala(shared, tmp_path_factory):
    """As cimgraph and as pypowsybl read it."""
    powsybl, folder = pytest.importorskip("pypowsybl"), shared / "models/cgmes3/svedala"
    archive = shutil.make_archive(tmp_path_factory.mktemp("zip") / "svedala", "zip", folder)
    return cimgraph.load(folder), powsybl.network.load(archive)


def test_inventories_count_what_the_files_define(data, grid):
    copy = Copy(data / "cgmes3/clean")

    def defined(file=""):
        return Counter(each.tag.partition("}")[2] for each in copy.objects(file) if ID in each.attrib)

    assert column(grid, "inventory", "objects", key="class") == defined()
    rows = grid.query(named="inventory-by-authority")
    assert {row["class"]: row["objects"] for row in rows if "estravia" in row["authority"]} == defined("estravia")
    by_voltage = {(row["kV"], row["class"]): row for row in grid.query(named="inventory-by-voltage")}
    lengths = {
        each.findtext(copy.tag("IdentifiedObject.name")): float(length)
        for each in copy.objects()
        if (length := each.findtext(copy.tag("Conductor.length")))
    }
    at_400 = [lengths[name] for name in ("Aldermoor-Brackwater", "Tie 400 Aldermoor", "Tie 400 Corvale")]
    assert (by_voltage[400, "ACLineSegment"]["objects"], by_voltage[400, "ACLineSegment"]["length_km"]) == (
        3,
        sum(at_400),
    )


@pytest.mark.parametrize("family", ["cgmes3", "cgmes2", "iec61970"])
def test_the_grid_is_as_its_readme_describes_it(data, family):
    model = cimgraph.load(data / family / "clean")
    assert column(model, "substations", "highest_kV", "voltage_levels", "transformers") == {
        "Aldermoor": (400, 2, 1),
        "Brackwater": (400, 3, 1),
        "Corvale": (400, 2, 1),
        "Dunmere": (220, 2, 2),
        "Eskfell": (220, 3, 2),
    }
    assert column(model, "islands", "buses", "substations", "energised", key="circuit") == {"AC": (16, 5, True)}
    ties = column(model, "tie-lines", "kV", "import_MW", key="substation")
    assert {name: (kv, flow > 0) for name, (kv, flow) in ties.items()} == {
        "Aldermoor": (400, False),
        "Brackwater": (220, False),
        "Corvale": (400, True),
        "Dunmere": (220, True),
    }
    scheduled, solved = column(model, "control-areas", "scheduled_MW", "solved_MW")["Estravia control area"]
    assert ties["Corvale"][1] + ties["Dunmere"][1] == approx(scheduled, abs=0.01) == solved


def test_lines_and_transformers_agree_with_pypowsybl(svedala):
    model, network = svedala
    lines, transformers = by_uuid(model, "lines"), by_uuid(model, "transformers")
    theirs = network.get_lines()
    assert len(theirs) == 90
    for uuid, line in theirs.iterrows():
        assert (lines[uuid]["r_ohm"], lines[uuid]["x_ohm"]) == approx((line.r, line.x))
    published = theirs.p1.dropna()
    assert len(published) > 80
    assert {uuid: lines[uuid]["p_MW"] for uuid in published.index} == approx(published.to_dict(), abs=0.001)
    theirs = network.get_2_windings_transformers(all_attributes=True)
    assert transformers.keys() == set(theirs.index)
    for uuid, each in theirs.iterrows():
        row = transformers[uuid]
        assert (row["end1_kV"], row["end2_kV"], row["ratio"]) == approx((each.rated_u1, each.rated_u2, 1 / each.rho))
        assert row["tap_ratio"] == approx(each.rated_u2 / each.rated_u1 / each.rho)
    steps = {row["step"] for row in model.query(named="tap-changers")}
    assert steps == set(network.get_ratio_tap_changers().tap)


def test_generation_and_load_agree_with_pypowsybl(shared, svedala):
    model, network = svedala
    theirs, ours = network.get_generators(), by_uuid(model, "generators")
    # pypowsybl does not read Equipment.inService, and gives a condenser, which has no unit, a capacity of 0.
    hypothesis = ET.parse(next((shared / "models/cgmes3/svedala").glob("*SSH*"))).getroot()
    idle = {each.get(ABOUT)[2:] for each in hypothesis if each.findtext("{*}Equipment.inService") == "false"}
    theirs.connected &= ~theirs.index.isin(idle)
    assert {uuid: (row["capacity_MW"] or 0, row["scheduled_MW"], row["connected"]) for uuid, row in ours.items()} == {
        uuid: (each.max_p, each.target_p, each.connected) for uuid, each in theirs.iterrows()
    }
    totals = column(model, "generation", "capacity_MW", "scheduled_MW", key="type")
    hydro = theirs[theirs.energy_source == "HYDRO"]
    assert totals["HydroGeneratingUnit"] == approx((hydro.max_p.sum(), hydro[hydro.connected].target_p.sum()))
    theirs, ours = network.get_loads(), by_uuid(model, "loads")
    assert {uuid: (row["scheduled_MW"], row["scheduled_Mvar"]) for uuid, row in ours.items()} == {
        uuid: (each.p0, each.q0) for uuid, each in theirs.iterrows()
    }
    total = sum(row["scheduled_MW"] for row in model.query(named="load-by-substation"))
    assert total == approx(theirs[theirs.connected & ~theirs.index.isin(idle)].p0.sum())


def test_switches_and_voltages_agree_with_pypowsybl(svedala):
    model, network = svedala
    switches = network.get_switches(all_attributes=True)
    opened = {uuid for uuid, row in by_uuid(model, "open-switches").items() if row["state"] == "open"}
    assert opened == set(switches[switches.open & ~switches.fictitious].index)
    ours = {round(row["solved_kV"], 4) for row in model.query(named="voltages")}
    assert ours >= set(network.get_buses().v_mag.dropna().round(4))


def test_loading_follows_from_the_published_flow(data):
    terminal = f":Corvale-Eskfell{TERMINAL}"
    copy = Copy(data / "cgmes3/clean")

    def value(selector, name):
        return next(float(text) for each in copy.elements(selector) if (text := each.findtext(copy.tag(name))))

    flow = [value(terminal + "/^SvPowerFlow.Terminal", f"SvPowerFlow.{each}") for each in "pq"]
    voltage = value(terminal + "/Terminal.TopologicalNode/^SvVoltage.TopologicalNode", "SvVoltage.v")
    amperes = 1000 * abs(complex(*flow)) / 3**0.5 / voltage
    limit = terminal + "/^OperationalLimitSet.Terminal/^OperationalLimit.OperationalLimitSet"
    put(limit, "CurrentLimit.value", 50)(copy)
    model = copy.model()
    overloads = column(model, "loading", "loading_percent", "limit", "unit", min_percent=100)
    assert overloads == {"Corvale-Eskfell": (round(2 * amperes, 1), 50, "A")}
    assert column(model, "limits", "solved", key="limit", equipment="Corvale-Eskfell")[50] == round(amperes, 3)
    assert column(model, "lines", "loading_percent", substation="Eskfell")["Corvale-Eskfell"] == round(2 * amperes, 1)
    assert column(model, "voltages", "solved_pu", key="solved_kV", min_kv=220)[voltage] == round(voltage / 220, 4)
    assert voltage not in column(
        model, "voltages", "name", key="solved_kV", min_deviation=abs(voltage / 2.2 - 100) + 0.01
    )


def test_unconnected_gives_each_reason(data):
    model = Copy(
        data / "cgmes3/clean",
        delete(f":Corvale smelter{TERMINAL}"),
        drop(f":Brackwater mill{TERMINAL}", "Terminal.ConnectivityNode", "Terminal.TopologicalNode"),
        put(f":Brackwater town{TERMINAL}", "Terminal.ConnectivityNode", "#_nowhere"),
        put(":Dunmere G1", "Equipment.inService", False),
        put(f":Eskfell G1{TERMINAL}", "ACDCTerminal.connected", False),
        put(f":Eskfell TR2{TERMINAL}", "ACDCTerminal.connected", False),
        new("ConnectivityNode:Stub"),
        put(f":Corvale-Eskfell{TERMINAL}#1", "Terminal.ConnectivityNode", "@:Stub"),
    ).model()
    reasons = column(model, "unconnected", "reason")
    expected = {
        "Corvale smelter": "no terminal",
        "Brackwater mill": "terminal without a node",
        "Brackwater town": "node not in the model",
        "Dunmere G1": "out of service",
        "Eskfell G1": "disconnected",
        "Eskfell TR2": "disconnected at one end",
        "Corvale-Eskfell": "nothing else at one end",
    }
    assert expected.items() <= reasons.items()
    assert not any(name.startswith(("ALD", "Aldermoor", "Tie")) for name in reasons)
    generation = column(model, "generation", "connected", "scheduled_MW", "capacity_MW", key="type")
    assert generation["HydroGeneratingUnit"] == (0, 0, 180)


def test_switches_open_against_their_normal_state(data):
    model = Copy(data / "cgmes3/clean", put(":COR-ESK breaker", "Switch.open", True)).model()
    assert column(model, "open-switches", "state", "substation", abnormal=True) == {
        "COR-ESK breaker": ("open", "Corvale")
    }
    assert "DUN PST bypass" in column(model, "open-switches", "state")
    profile1 = cimgraph.load(data / "entsoe-profile1/clean")
    assert column(profile1, "open-switches", "state") == {"Corvale bypass": "disconnected"}
    feeder = Copy(data / "cim100-distribution/clean", put(":Lane fuse A", "SwitchPhase.normalOpen", True)).model()
    assert column(feeder, "open-switches", "state") == {"Tie switch": "open", "Lane fuse": "phase open"}


def test_an_object_with_its_neighbours(data):
    model = cimgraph.load(data / "cim100-distribution/clean")
    model.query(named="unconnected")  # the facts that this derives are no values of the object
    rows = [tuple(row.values())[:3] for row in model.query(named="object", parameters={"object": "Lane cable"})]
    assert ("has", "Conductor.length", 200) in rows
    assert ("has", "type", "ACLineSegment") in rows
    assert ("is referred to by", "ACLineSegmentPhase.ACLineSegment", "Lane cable A") in rows
    assert [row[1:] for row in rows if row[0] == "meets"] == [("at Pole", "Pole bank"), ("at Tap", "Lane fuse")]
    assert all(re.fullmatch(r"type|at .*|\w+\.\w+", property_) for _, property_, _ in rows)


def test_tap_steps_give_the_meeden_table(tmp_path):
    values = {
        "TapChanger.stepVoltageIncrement": 4.585,
        "PhaseTapChanger.xStepMin": 9.992,
        "PhaseTapChanger.xStepMax": 15.393,
    }
    model = profile1_shifter(tmp_path, "symmetrical", 380, values, x=9.992)
    steps = column(model, "tap-steps", "angle_deg", "x_ohm", "present", key="step", transformer="T")
    assert {offset: steps[17 + offset][0] for offset in MEEDEN} == approx(MEEDEN, abs=0.00055)
    assert round(steps[25][1], 3) == 11.474
    assert [step for step, (_, _, present) in steps.items() if present] == [17]


@pytest.mark.parametrize("voltage", [0.5, 0.93, 1.5])
def test_load_response_at_a_given_voltage(data, voltage):
    prefix = "LoadResponseCharacteristic."
    exponents = {"exponentModel": True, "pVoltageExponent": 1.3, "qVoltageExponent": 4.5}
    shares = {"exponentModel": False, "pConstantImpedance": 20, "pConstantCurrent": 30, "pConstantPower": 50}
    model = Copy(
        data / "cgmes3/clean",
        new("LoadResponseCharacteristic:Motors", {prefix + name: value for name, value in exponents.items()}),
        new("LoadResponseCharacteristic:Mixed", {prefix + name: value for name, value in shares.items()}),
        put(":Eskfell town", "EnergyConsumer.LoadResponse", "@:Motors"),
        put(":Corvale smelter", "EnergyConsumer.LoadResponse", "@:Mixed"),
    ).model()
    factors = column(model, "load-response", "p_factor", "q_factor", "p_MW", voltage_pu=voltage)
    assert factors["Eskfell town"] == approx((voltage**1.3, voltage**4.5, 190 * voltage**1.3), rel=1e-6, abs=1e-6)
    assert factors["Corvale smelter"][0] == approx(0.2 * voltage**2 + 0.3 * voltage + 0.5)
    assert factors["Brackwater mill"] == (1, 1, 45)
    ((solved, factor),) = column(model, "load-response", "voltage_pu", "p_factor", load="Eskfell town").values()
    assert solved == approx(column(model, "voltages", "solved_kV", key="nominal_kV", substation="Eskfell")[110] / 110)
    assert factor == approx(solved**1.3, abs=2e-6)


@pytest.mark.parametrize("name", ["ieee13-cim14", "ieee13-cim100"])
def test_the_ieee_13_node_feeder_as_published(shared, name):
    """One file is in kV, kW and feet, the other in V, W and metres."""
    model = cimgraph.load(shared / "models/distribution" / name)
    assert column(model, "loads", "scheduled_MW", "scheduled_Mvar")["671"] == (1.155, 0.66)
    assert column(model, "tap-changers", "ratio") == {"reg1": 1.0625, "reg2": 1.05, "reg3": 1.06875}
    assert column(model, "transformers", "end1_kV", "end2_kV", "rated_MVA")["xfm1"] == (4.16, 0.48, 0.5)
    assert column(model, "transformers", "ratio")["reg2"] == approx(1 / 1.05)
    assert column(model, "lines", "length_km")["632645"] == (approx(500 * 0.0003048) if "100" in name else None)
    assert column(model, "phases", "live_phases").items() >= {"611": "C", "646": "BC", "652": "A", "684": "AC"}.items()
    assert column(model, "downstream", "class", equipment="671684").keys() >= {"684611", "684652", "611", "652"}
    assert "675" not in column(model, "downstream", "class", equipment="671684")


@pytest.mark.parametrize("family", FEEDERS)
def test_millbrook(data, family):
    model = cimgraph.load(data / family / "clean")
    assert column(model, "sources", "kV", "loads", "load_MW") == {"Grid supply": (34.5, 4, 0.9 + 0.4 + 0.06 + 0.008)}
    upstream = list(column(model, "upstream", "depth", equipment="Quarry load"))
    assert upstream == ["Quarry line", "Trunk", "Feeder breaker", "Main bank", "Main unit", "Grid supply"]
    assert list(column(model, "downstream", "depth", equipment="Lane cable")) == ["Pole bank", "Pole unit", "House"]
    # 500 m at 0.0002 + j0.0004 and 0.0005 + j0.0013 ohm/m
    impedances = column(
        model, "line-impedance", "length_km", "r1_ohm", "x1_ohm", "r0_ohm", "x0_ohm", line="Village line"
    )
    assert impedances == {"Village line": (0.5, 0.1, 0.2, 0.25, 0.65)}
    matrix = {
        (row["row"], row["column"]): row["r_ohm"]
        for row in model.query(named="line-matrix", parameters={"line": "Village line"})
    }
    assert (matrix["A", "A"], matrix["A", "B"]) == approx(((0.25 + 2 * 0.1) / 3, (0.25 - 0.1) / 3))
    steps = column(model, "tap-steps", "ratio", key="step", tap_changer="Tap changer B")
    assert steps == approx({step: 1 + (step - 16) * 0.00625 for step in range(33)})
    assert len(model.query(named="tap-changers", parameters={"transformer": "Regulator bank"})) == 3


@pytest.mark.parametrize("family", FEEDERS)
def test_switching_millbrook(data, family):
    closed = Copy(data / family / "clean", put(":Tie switch", "Switch.normalOpen", False)).model()
    assert column(closed, "loops", "class").keys() >= {"Tie switch", "Quarry line", "Village line"}
    assert "Trunk" not in column(closed, "loops", "class")
    opened = Copy(data / family / "clean", put(":Lane fuse", "Switch.normalOpen", True)).model()
    assert column(opened, "unsupplied-loads", "missing_phases", "load_MW") == {"House": ("s12", 0.008)}
    assert column(opened, "unconnected", "reason")["House"] == "not energised"
    assert column(opened, "phases", "live_phases")["Pole"] is None
