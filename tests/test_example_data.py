"""The example grids are what the generator writes, and independent tools agree that they are solved and conformant."""

import re
import zipfile
from collections import defaultdict
from xml.etree import ElementTree

import pytest

from tests.generator.__main__ import example_files

RDF = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}"
FAMILIES = ["cgmes3", "cgmes2", "iec61970", "ltds"]
CLEAN_MODELS = ["cgmes3/clean", "cgmes2/clean"]


def read_objects(folder):
    """Each object's properties by identifier, merged over the documents and read without cimgraph."""
    objects = defaultdict(dict)
    for path in sorted(folder.glob("*.xml")):
        for element in ElementTree.parse(path).getroot():
            properties = objects[(element.get(f"{RDF}ID") or element.get(f"{RDF}about")).lstrip("#_")]
            for child in element:
                properties[child.tag.split("}")[1]] = child.text or child.get(f"{RDF}resource").lstrip("#_")
    return dict(objects)


def having(objects, name):
    return [properties for properties in objects.values() if name in properties]


def solved_flows(objects):
    flows = having(objects, "SvPowerFlow.Terminal")
    return {f["SvPowerFlow.Terminal"]: complex(float(f["SvPowerFlow.p"]), float(f["SvPowerFlow.q"])) for f in flows}


@pytest.fixture(scope="module", params=CLEAN_MODELS)
def folder(request, data):
    return data / request.param


@pytest.fixture(scope="module")
def objects(folder):
    return read_objects(folder)


@pytest.fixture(scope="module")
def powsybl_solution(folder, tmp_path_factory):
    pypowsybl = pytest.importorskip("pypowsybl")
    archive = tmp_path_factory.mktemp("powsybl") / "model.zip"
    with zipfile.ZipFile(archive, "w") as target:
        for path in folder.glob("*.xml"):
            target.write(path, path.name)
    # As ordinary lines, the halves of a tie line keep their charging at both ends.
    options = {"iidm.import.cgmes.convert-boundary": "true", "iidm.import.cgmes.cgm-with-subnetworks": "false"}
    network = pypowsybl.network.load(archive, options)
    parameters = pypowsybl.loadflow.Parameters(
        voltage_init_mode=pypowsybl.loadflow.VoltageInitMode.UNIFORM_VALUES,
        distributed_slack=False,
        transformer_voltage_control_on=False,
        provider_parameters={"newtonRaphsonConvEpsPerEq": "1e-9"},
    )
    results = pypowsybl.loadflow.run_ac(network, parameters)
    assert [result.status.name for result in results] == ["CONVERGED"]
    return network


def test_files_are_what_the_generator_writes(data):
    stored = {path.relative_to(data).as_posix(): path for family in FAMILIES for path in data.glob(f"{family}/*/*.xml")}
    for name, text in example_files().items():
        assert stored.pop(name).read_text(encoding="utf-8") == text, f"{name}: run python -m tests.generator"
    assert not [name for name in stored if name.split("/")[1] in ("clean", "faulty")]


def test_powsybl_reproduces_the_voltages(objects, powsybl_solution):
    solved = {voltage["SvVoltage.TopologicalNode"]: voltage for voltage in having(objects, "SvVoltage.v")}
    bus_of = {
        t["Terminal.ConductingEquipment"]: t["Terminal.TopologicalNode"]
        for t in having(objects, "Terminal.TopologicalNode")
    }
    busbars = powsybl_solution.get_busbar_sections()
    assert len(busbars) == 14
    # The two solutions take different buses as their angle reference.
    shifts = []
    for identifier, busbar in busbars.iterrows():
        voltage = solved[bus_of[identifier]]
        assert busbar.v == pytest.approx(float(voltage["SvVoltage.v"]), abs=0.001)
        shifts.append(busbar.angle - float(voltage["SvVoltage.angle"]))
    assert max(shifts) - min(shifts) < 0.0001


def test_powsybl_reproduces_the_branch_flows(objects, powsybl_solution):
    branches = powsybl_solution.get_branches()
    compared = 0
    for identifier, flow in solved_flows(objects).items():
        terminal = objects[identifier]
        equipment, side = terminal["Terminal.ConductingEquipment"], terminal["ACDCTerminal.sequenceNumber"]
        if equipment in branches.index:
            branch = branches.loc[equipment]
            assert complex(branch[f"p{side}"], branch[f"q{side}"]) == pytest.approx(flow, abs=0.001)
            compared += 1
    assert compared == 2 * (8 + 6)


def test_no_current_limit_is_exceeded(objects):
    flows = solved_flows(objects)
    voltages = {v["SvVoltage.TopologicalNode"]: float(v["SvVoltage.v"]) for v in having(objects, "SvVoltage.v")}
    limits = having(objects, "CurrentLimit.value")
    assert limits
    for limit in limits:
        terminal = objects[limit["OperationalLimit.OperationalLimitSet"]]["OperationalLimitSet.Terminal"]
        amperes = 1000 * abs(flows[terminal]) / (3**0.5 * voltages[objects[terminal]["Terminal.TopologicalNode"]])
        assert amperes < float(limit["CurrentLimit.value"])


def test_every_bus_balances(objects):
    residues = defaultdict(complex)
    for terminal, flow in solved_flows(objects).items():
        residues[objects[terminal]["Terminal.TopologicalNode"]] += flow
    assert len(residues) == len(having(objects, "SvVoltage.v"))
    assert max(map(abs, residues.values())) < 0.001


def test_set_points_agree_with_the_solution(objects):
    compared = 0
    for terminal, flow in solved_flows(objects).items():
        equipment = objects[objects[terminal]["Terminal.ConductingEquipment"]]
        for owner in ("EnergyConsumer", "RotatingMachine", "EquivalentInjection"):
            if f"{owner}.p" in equipment:
                assert complex(float(equipment[f"{owner}.p"]), float(equipment[f"{owner}.q"])) == flow
                compared += 1
    assert compared == 4 + 3 + 4


def test_interchange_is_the_sum_of_the_tie_flows(objects):
    flows, imports = solved_flows(objects), defaultdict(float)
    for tie in having(objects, "TieFlow.Terminal"):
        assert tie["TieFlow.positiveFlowIn"] == "true"
        imports[tie["TieFlow.ControlArea"]] += flows[tie["TieFlow.Terminal"]].real
    assert len(imports) == 2
    for area, imported in imports.items():
        assert float(objects[area]["ControlArea.netInterchange"]) == pytest.approx(imported, abs=0.001)


def test_cimoxide_passes_the_clean_model_and_not_the_faulty_one(data):
    cimoxide = pytest.importorskip("cimoxide")

    def findings(name):
        return cimoxide.validate_files([str(path) for path in sorted((data / name).glob("*.xml"))], common=True)

    assert [finding.message for finding in findings("cgmes3/clean")] == []
    assert findings("cgmes3/faulty")


def test_the_readme_lists_exactly_the_objects_that_were_changed(data):
    clean, faulty = (read_objects(data / "cgmes3" / name) for name in ("clean", "faulty"))
    changed = {identifier for identifier in clean if clean[identifier] != faulty[identifier]}
    text = "".join(path.read_text(encoding="utf-8") for path in (data / "cgmes3/faulty").glob("*.xml"))
    defined = re.findall(r'rdf:ID="_([^"]+)"', text)
    changed |= {identifier for identifier in defined if defined.count(identifier) > 1}
    listed = re.findall(r"`_([0-9a-f]{8})", (data / "README.md").read_text(encoding="utf-8"))
    assert sorted(listed) == sorted(identifier[:8] for identifier in changed)
