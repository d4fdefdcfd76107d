"""Ofgem's LTDS release works as it is published."""

import json

import pyshacl
import pytest
import rdflib

import cimgraph
from tests.support.cimxml import NEXT
from tests.support.editing import Copy, without

PROFILES = ["EQ", "GL", "SC", "SCR", "SSH", "SV", "SYSCAP", "TP"]


@pytest.fixture(scope="module")
def ltds(shared):
    return shared / "ltds"


@pytest.fixture(scope="module")
def example(data):
    return data / "ltds" / "fenwick"


def rewritten(example, folder, *changes):
    for path in example.iterdir():
        text = path.read_text(encoding="utf-8")
        for old, new_text in changes:
            text = text.replace(old, new_text)
        (folder / path.name).write_text(text, encoding="utf-8")
    return cimgraph.load(folder)


def test_the_example_passes_the_release_and_the_built_in_rules(ltds, example):
    report = cimgraph.load(example).validate(shapes=ltds)
    assert (report.findings, report.not_run) == ((), ())
    assert [each.profiles for each in report.documents] == [(keyword,) for keyword in PROFILES]
    assert report.rule_sets[0] == "Ofgem's shapes for LTDS 1.0.1"


def test_the_release_follows_a_model_into_the_next_namespace(ltds, example, tmp_path):
    model = rewritten(example, tmp_path, *NEXT.items(), ("cim:ACLineSegment.r>", "cim:ACLineSegment.x>"))
    report = model.validate(shapes=ltds, builtin=False)
    rules = {"ACLineSegment.r-cardinality", "ACLineSegment.x-cardinality"}
    assert ({each.rule for each in report.findings}, report.not_run) == (rules, ())


def test_stock_pyshacl_passes_the_equipment_too(ltds, example):
    shapes = rdflib.Graph().parse(ltds / "SHACL" / "LTDS_Merged_EQ_SHACL_v1-0-1.ttl")
    types = {
        shapes.value(shape, rdflib.SH.path): datatype for shape, datatype in shapes.subject_objects(rdflib.SH.datatype)
    }
    graph = rdflib.Graph()
    for subject, name, value in rdflib.Graph().parse(example / "fenland_EQ.xml"):
        graph.add((subject, name, rdflib.Literal(value, datatype=types[name]) if name in types else value))
    conforms, _, text = pyshacl.validate(graph, shacl_graph=shapes)
    assert conforms, text


def test_an_equipment_file_meets_only_its_own_shapes(ltds, example):
    report = cimgraph.load(example / "fenland_EQ.xml").validate(shapes=ltds)
    assert (report.findings, report.not_run) == ((), ())
    assert ("LTDS_Merged_SSH_SHACL_v1-0-1.ttl", "needs SSH") in report.not_applicable
    assert ("452-generic-class", "needs ConformLoad, which the release's profiles lack") in report.not_applicable


def test_a_cgmes_header_is_matched_by_its_keyword(ltds, data):
    report = Copy(data / "cgmes3" / "clean", without("SSH", "TP", "SV", "GL")).model().validate(shapes=ltds)
    rules = {each.rule for each in report.findings}
    assert "BusbarSection.BusbarGroup-cardinality" in rules
    assert not any(
        rule.startswith(("Equipment.inService", "ACLineSegment.r0", "ConnectivityNode.Topo")) for rule in rules
    )


@pytest.mark.parametrize("engine", ["screened", "exhaustive"])
def test_a_fault_in_each_profile_is_found(ltds, example, tmp_path, engine):
    peak = (example / "fenland_SYSCAP.xml").read_text(encoding="utf-8").partition("<gb:MaximumLoading ")[2]
    second_peak = "<gb:MaximumLoading " + peak.replace('rdf:ID="_', 'rdf:ID="_again-')
    model = rewritten(
        example,
        tmp_path,
        ("<cim:Conductor.length>8.1</cim:Conductor.length>", ""),
        ("EarthingMethodKind.resistance", "EarthingMethodKind.resistor"),
        (">--02-29<", ">--02-30<"),
        ("<cim:ACLineSegment.x0>12.6</cim:ACLineSegment.x0>", ""),
        ("<cim:EnergyConsumer.p>9<", "<cim:EnergyConsumer.p>9,0<"),
        ("cim:PositionPoint.yPosition", "cim:PositionPoint.zPosition"),
        ("cim:TopologicalNode.BaseVoltage", "cim:TopologicalNode.ReportingGroup"),
        ("<cim:SvTapStep.position>9</cim:SvTapStep.position>", ""),
        (".initialSymmetricalPower>101<", ".initialSymmetricalPower>high<"),
        ("</gb:MaximumLoading>\n</rdf:RDF>", "</gb:MaximumLoading>\n" + second_peak),
    )
    report = model.validate(shapes=ltds, builtin=False, engine=engine)
    assert report.not_run == ()
    assert {(each.rule, each.file.rpartition("_")[2]) for each in report.findings} == {
        ("Conductor.length-cardinality", "EQ.xml"),
        ("TransformerEnd.earthingMethod-datatype", "EQ.xml"),
        ("OperationalLimitSet.validTo-datatype", "EQ.xml"),
        ("ACLineSegment.x0-cardinality", "SC.xml"),
        ("EnergyConsumer.p-datatype", "SSH.xml"),
        ("PositionPoint.yPosition-cardinality", "GL.xml"),
        ("TopologicalNode.BaseVoltage-cardinality", "TP.xml"),
        ("TopologicalNode.ReportingGroup-valueType", "TP.xml"),
        ("SvTapStep.position-cardinality", "SV.xml"),
        ("StateShortCircuitResult.initialSymmetricalPower-datatype", "SCR.xml"),
        ("BusbarGroup.MaximumLoading-cardinality", "EQ.xml"),  # the group has two, though SYSCAP only refers to it
    }


def test_the_built_in_rules_know_the_releases_terms_and_still_judge_physics(ltds, example, tmp_path):
    model = rewritten(
        example,
        tmp_path,
        ("gb:FirmCapacity.firmCapacityWinter", "gb:FirmCapacity.firmCapacityWintr"),
        ("<cim:ACLineSegment.x>2.8<", "<cim:ACLineSegment.x>28<"),
        ("<cim:Switch.normalOpen>", "<cim:Switch.retained>true</cim:Switch.retained><cim:Switch.normalOpen>"),
    )
    said = {each.rule: each.message for each in model.validate(shapes=ltds).findings}
    assert "Did you mean gb:FirmCapacity.firmCapacityWinter?" in said["unknown-property"]
    assert "Switch.retained" in said["outside-profile"]
    assert "state-branch-flow" in said


@pytest.mark.parametrize(("suffix", "warned"), [("Equipment", 0), ("Equipment/6.0", 1)])
def test_a_header_may_name_another_version_or_none(ltds, example, tmp_path, suffix, warned):
    changes = ("Equipment/1.0", suffix), ("SYSCAP/1.0", "SystemCapacity")
    report = rewritten(example, tmp_path, *changes).validate(shapes=ltds)
    assert report.conforms
    assert [(each.rule, each.severity) for each in report.findings] == [("release-version", "warning")] * warned
    assert all("version 6.0" in each.message and "version 1.0" in each.message for each in report.findings)


def test_the_shapes_alone_give_the_scopes_and_datatypes(ltds, example):
    report = cimgraph.load(example / "fenland_EQ.xml", example / "fenland_SC.xml").validate(
        shapes=ltds / "SHACL", builtin=False
    )
    assert (report.findings, report.not_run) == ((), ())


def test_it_can_be_registered(cli, ltds, example, tmp_path, monkeypatch):
    monkeypatch.setenv("CIMGRAPH_HOME", str(tmp_path))
    assert "LTDS 1.0.1" in cli("releases", "--add", "ltds", ltds).out
    assert json.loads(cli("validate", example, "--shapes", "ltds", "-f", "json").out)["conforms"]
