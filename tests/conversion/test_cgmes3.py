import re
import shutil
import xml.etree.ElementTree as ET

import pytest

import cimgraph
from tests.support.conversion import Converted, buses, dependencies, values
from tests.support.editing import Copy, delete, drop, new, put, without
from tests.support.exchange import RDF, statements

CIM, EU = "http://iec.ch/TC57/CIM100#", "http://iec.ch/TC57/CIM100-European#"


def test_a_clean_model_stays_clean_and_keeps_its_buses(converted, source):
    model = cimgraph.load(converted.path)
    report = model.validate()
    assert (report.conforms, list(report.findings)) == (True, [])
    assert buses(model) == buses(cimgraph.load(source))
    assert converted.report["missing"] == converted.report["unmet"] == converted.report["kept"] == []


def test_every_statement_survives_or_is_reported(converted, source):
    def said(folder):
        rows = (each for path in folder.iterdir() for each in statements(path.read_bytes()))
        return {(subject, name, str(value).rpartition("#")[2]) for subject, name, value in rows}

    classes = values(source, "class")
    lost = {}
    for subject, name, _ in said(source) - said(converted.path):
        lost[classes[subject], name] = lost.get((classes[subject], name), 0) + 1
    reported = converted.counts("dropped") | converted.counts("changed") | converted.counts("renamed")
    assert lost == reported
    assert lost["RatioTapChanger", "RatioTapChanger.tculControlMode"] == 2


def test_values_are_where_the_same_grid_written_as_cgmes3_has_them(converted, data):
    for name, file in [
        ("CurrentLimit.normalValue", "_EQ."),
        ("CurrentLimit.value", "_SSH"),
        ("VoltageLimit.value", "_SSH"),
        ("OperationalLimitType.kind", "_EQ."),
        ("OperationalLimitType.isInfiniteDuration", "_EQ."),
        ("Equipment.inService", "_SSH"),
        ("Switch.locked", "_SSH"),
        ("Measurement.measurementType", "_OP"),
        ("ConnectivityNode.TopologicalNode", "_TP"),
    ]:
        expected = values(data / "cgmes3" / "clean", name, file)
        assert converted.values(name, file) == converted.values(name) == expected != {}, name


def test_each_header_names_the_step_before_it(converted):
    expected = {"boundary_EQ_BD": set(), "assembled_TP": {"estravia_SSH", "nordheim_SSH"}}
    expected["assembled_SV"] = {"assembled_TP"}
    for name in "estravia", "nordheim":
        expected[f"{name}_EQ"] = {"boundary_EQ_BD"}
        expected |= {f"{name}_{profile}": {f"{name}_EQ"} for profile in ("OP", "SSH", "GL")}
    found = dependencies(converted.path)
    found = {name: models - {"boundary_EQ_BD"} if name.endswith("GL") else models for name, models in found.items()}
    assert found == expected
    old = "".join(path.read_text("utf-8") for path in converted.source.iterdir())
    assert [each["id"] for each in converted.report["documents"] if each["id"] in old] == []


def test_the_same_input_gives_the_same_bytes(converted, source, tmp_path):
    for number, path in enumerate(sorted(source.iterdir(), reverse=True)):
        (tmp_path / "in" / str(number)).mkdir(parents=True)
        shutil.copy(path, tmp_path / "in" / str(number))
    again = Converted(tmp_path / "in", tmp_path)
    for path in converted.path.iterdir():
        assert sorted((again.path / path.name).read_bytes().split(b"\n")) == sorted(path.read_bytes().split(b"\n"))


def test_a_document_converted_alone_fits_the_rest(converted, source, tmp_path):
    alone = Converted(source / "nordheim_SSH.xml", tmp_path)
    equipment = next(each for each in converted.report["documents"] if each["file"] == "nordheim_EQ.xml")
    assert dependencies(alone.path) == {"nordheim_SSH": {equipment["id"]}}
    assert alone.values("Switch.locked") == converted.values("Switch.locked", "nordheim") != {}


def test_without_ssh_a_limit_keeps_its_normal_value_and_no_state_is_made_up(convert, source):
    result = convert(without("SSH", "_TP", "SV"))
    assert result.values("CurrentLimit.normalValue") == values(source, "CurrentLimit.value")
    assert result.values("CurrentLimit.value") == result.values("Equipment.inService") == {}
    assert result.counts("dropped")["CurrentLimit", "CurrentLimit.value"] == 19


@pytest.fixture(scope="module")
def edited(source, tmp_path_factory):
    """Many independent oddities in one model."""
    folder, machine = tmp_path_factory.mktemp("edited"), "SynchronousMachine:Aldermoor G1"
    copy = Copy(
        source,
        put(machine, "SynchronousMachine.x0", "0.10"),
        drop("SynchronousMachine#0", "RotatingMachine.ratedS"),
        put("SynchronousMachine#0", "SynchronousMachine.x2", "0.2"),
        put("SynchronousMachine#0", "SynchronousMachine.r2", "0"),
        put("CurrentLimit", "CurrentLimit.value", "1234.50"),
        put("PowerTransformerEnd", "PowerTransformerEnd.b", "0.001"),
        put("ACLineSegment", "ACLineSegment.colour", "red"),
        put("ConformLoad", "Equipment.normallyInService", False),
        put("ConnectivityNode", "IdentifiedObject.description", "HVDC link", "EQ_BD"),
        drop("ControlArea", "ControlArea.EnergyArea"),
        new("PerLengthDCLineParameter", {"PerLengthDCLineParameter.resistance": "1"}),
        new("DCLineSegment:Cable", {"DCLineSegment.PerLengthParameter": "@PerLengthDCLineParameter"}),
        new("DCShunt:Filter", {"DCShunt.ratedUdc": "320"}),
    )
    copy.write(folder / "in")
    path = folder / "in" / "nordheim_EQ.xml"
    extension = '<x:note xmlns:x="urn:x#" rdf:parseType="Resource"><x:text>a &amp; b</x:text></x:note></cim:Analog>'
    text = path.read_text("utf-8").replace("</cim:Analog>", extension, 1)
    path.write_text(re.sub(r"(scenarioTime>[^<]*T)[^<]*", r"\g<1>12:30:00+02:00", text), "utf-8")
    return Converted(folder / "in", folder)


def test_per_unit_becomes_ohm_or_is_dropped(edited):
    assert list(edited.values("SynchronousMachine.x0", "_SC").values()) == [pytest.approx(0.1 * 21**2 / 700)]
    assert (edited.values("SynchronousMachine.x2"), [*edited.values("SynchronousMachine.r2").values()]) == ({}, [0])
    assert edited.counts("dropped")["SynchronousMachine", "SynchronousMachine.x2"] == 1
    assert edited.counts("missing")["SynchronousMachine", "SynchronousMachine.x2"] == 2


def test_a_copied_value_keeps_its_spelling(edited):
    text = "".join(path.read_text("utf-8") for path in edited.path.iterdir())
    assert sorted(re.findall(r"(\w+)>1234.50<", text)) == ["normalValue", "value"]


def test_what_the_source_cannot_give_is_reported_and_not_invented(edited):
    missing = edited.counts("missing")
    assert missing["ControlArea", "ControlArea.EnergyArea"] == missing["DCLineSegment", "DCLineSegment.resistance"] == 1
    assert edited.values("DCLineSegment.resistance") == {}
    assert list(edited.values("DCConductingEquipment.ratedUdc").values()) == [320]
    assert edited.counts("unmet")["PowerTransformerEnd", "PowerTransformerEnd.b"] == 1


def test_an_object_of_a_lost_class_goes_whole(edited):
    assert "PerLength" not in "".join(path.read_text("utf-8") for path in edited.path.iterdir())
    assert edited.counts("dropped")["PerLengthDCLineParameter", None] == 1


def test_extensions_go_with_their_object(edited):
    assert list(edited.values("ACLineSegment.colour", "_EQ").values()) == ["red"]
    assert edited.counts("kept") == {("ACLineSegment", "ACLineSegment.colour"): 1}
    (text,) = ET.parse(edited.path / "nordheim_OP.xml").iterfind(f"{{{CIM}}}Analog/{{urn:x#}}note/*/{{urn:x#}}text")
    assert text.text == "a & b"


def test_state_and_boundary_follow_the_source(edited):
    assert list(edited.values("Equipment.inService").values()).count("false") == 1
    assert list(edited.values("BoundaryPoint.isDirectCurrent").values()) == ["true"]
    assert "T10:30:00Z</md:Model.scenarioTime>" in (edited.path / "nordheim_OP.xml").read_text("utf-8")


def test_objects_defined_by_rdf_about_get_an_id(source, tmp_path):
    (tmp_path / "in").mkdir()
    for path in source.iterdir():
        text = re.sub(r'rdf:(?:ID="|about="#)_', 'rdf:about="urn:uuid:', path.read_text("utf-8"))
        (tmp_path / "in" / path.name).write_text(text.replace('resource="#_', 'resource="urn:uuid:'), "utf-8")
    result = Converted(tmp_path / "in", tmp_path)
    assert cimgraph.load(result.path).validate().conforms
    assert all(each.get(RDF + "ID") for each in ET.parse(result.path / "nordheim_EQ.xml").getroot()[1:])


@pytest.mark.parametrize(
    ("model", "options", "message"),
    [
        ("cgmes2", (), "say what to do"),
        ("cgmes2", ("--to", "cgmes3", "--report", "report.html"), "cannot write .html"),
        ("entsoe-profile1", ("--to", "cgmes3"), "only CGMES 2.4.15 converts to CGMES 3.0"),
        ("entsoe-profile1", ("--connectivity-nodes",), "has no bus-branch and node-breaker form"),
        ("cgmes2/clean/nordheim_EQ.xml", ("--connectivity-nodes",), "the TP document is needed"),
    ],
)
def test_what_cannot_be_converted_is_refused(cli, data, tmp_path, model, options, message):
    ending = cli("convert", data / (model if "/" in model else f"{model}/clean"), *options, "-o", tmp_path / "out")
    assert (ending.status, message in ending.err, list(tmp_path.iterdir())) == (2, True, [])


def test_the_input_is_never_touched(cli, source, tmp_path):
    model = shutil.copytree(source, tmp_path / "model")
    equipment, convert = model / "nordheim_EQ.xml", ("convert", "--to", "cgmes3")
    assert cli(*convert, model, "-o", model).status == 2
    assert cli(*convert, equipment, "-o", model).status == 2
    assert cli(*convert, model, "-o", tmp_path / "out", "--report", equipment).status == 2
    assert {path.name: path.read_bytes() for path in model.iterdir()} == {
        path.name: path.read_bytes() for path in source.iterdir()
    }


def test_the_text_report_counts_by_property_and_class(cli, source, tmp_path):
    text = cli("convert", source / "nordheim_EQ.xml", "--to", "cgmes3", "-o", tmp_path / "new.zip").out
    assert text.startswith("Converted CGMES 2.4.15 to CGMES 3.0: 2 documents.\n")
    assert re.search(r"\nDropped\n(.+\n)*  GeneratingUnit.initialP: CGMES 3.0 has no such property\n +1 \w+Unit", text)


def test_gaps_are_filled_with_the_values_that_were_taken_out(convert, converted):
    terminal, end = "ConformLoad/^Terminal.ConductingEquipment", "PowerTransformer/^Terminal.ConductingEquipment"
    result = convert(
        drop(terminal, "ACDCTerminal.sequenceNumber", "Terminal.TopologicalNode"),
        drop(f"{end}#0", "ACDCTerminal.sequenceNumber"),
        drop(f"{end}#1", "ACDCTerminal.sequenceNumber"),
        drop(f"{end}/Terminal.ConnectivityNode", "ConnectivityNode.TopologicalNode"),
        drop("VoltageLimit/OperationalLimit.OperationalLimitType", "OperationalLimitType.direction"),
        drop("EquivalentInjection", "Equipment.EquipmentContainer"),
        delete("SvStatus"),
    )
    for name in (
        "ACDCTerminal.sequenceNumber",
        "Terminal.TopologicalNode",
        "ConnectivityNode.TopologicalNode",
        "OperationalLimitType.direction",
        "Equipment.EquipmentContainer",
    ):
        assert result.values(name) == converted.values(name), name
    for name in "SvStatus.ConductingEquipment", "SvStatus.inService":
        assert sorted(result.values(name).values()) == sorted(converted.values(name).values())


def test_values_are_restated_as_cgmes3_wants_them(convert):
    point = {"DiagramObjectPoint.DiagramObject": "@DiagramObject"}
    result = convert(
        new("DiagramObject:Symbol"),
        *(new("DiagramObjectPoint", point | {"DiagramObjectPoint.sequenceNumber": number}) for number in (0, 1)),
        new(
            "StaticVarCompensator:Controlled",
            {"StaticVarCompensator.voltageSetPoint": 401, "RegulatingCondEq.RegulatingControl": "@RegulatingControl"},
        ),
        new("StaticVarCompensator:Alone", {"StaticVarCompensator.voltageSetPoint": 402}),
        new("GovGAST2:Governor", {"GovGAST2.z": True}),
        new("OperationalLimitSet:Set", {"OperationalLimitSet.Equipment": "@ConformLoad"}),
        put("RegulatingControl", "RegulatingControl.discrete", False),
        put("RegulatingControl", "RegulatingControl.targetDeadband", 7.5, "SSH"),
    )
    assert sorted(result.values("DiagramObjectPoint.sequenceNumber").values()) == [1, 2]
    assert list(result.values("StaticVarCompensator.voltageSetPoint").values()) == [402]
    assert list(result.values("GovGAST2.z").values()) == [1]
    assert result.counts("derived")["OperationalLimitSet", "OperationalLimitSet.Terminal"] == 1
    assert 7.5 not in result.values("RegulatingControl.targetDeadband").values()
