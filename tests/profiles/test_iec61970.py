"""The family of IEC 61970-452 and -456: its detection, and each kind of difference from CGMES 2.4.15."""

import pytest

import cimgraph
from cimgraph.profiles.families import family
from cimgraph.profiles.structure import STRUCTURAL_RULES
from cimgraph.sparql.evaluation import select
from cimgraph.validation.validator import Options, validate
from tests.support.editing import Copy, delete, drop, new, put, without

CIM = "http://iec.ch/TC57/2013/CIM-schema-cim16#"
STRUCTURAL = {rule.id for rule in STRUCTURAL_RULES}
SCHEDULE = {
    "ConformLoadSchedule.ConformLoadGroup": "@:Estravia loads",
    "BasicIntervalSchedule.startTime": "00:00:00",
    "RegularIntervalSchedule.endTime": "24:00:00",
    "RegularIntervalSchedule.timeStep": 3600,
    "BasicIntervalSchedule.value1Unit": "cim:UnitSymbol.W",
}
POINT = {
    "RegularTimePoint.IntervalSchedule": "@new",
    "RegularTimePoint.sequenceNumber": 1,
    "RegularTimePoint.value1": 5,
}


def structural_faults(folder, *edits):
    report = validate(Copy(folder, *edits).dataset(), Options(is_selected=STRUCTURAL.__contains__))
    assert not report.not_run
    return {finding.rule for finding in report.findings}


def detected(copy):
    return {document.file: (document.family.name, *document.keywords) for document in copy.dataset().documents}


def without_headers(copy):
    for root in copy.roots.values():
        root.remove(root.find(copy.tag("md:FullModel")))


def test_the_header_tells_the_two_cim16_families_apart(data):
    found = detected(Copy(data / "iec61970/clean"))
    assert len(found) == 11
    assert found == {name: ("iec61970", name.removesuffix(".xml").split("_")[1]) for name in found}
    assert {each[0] for each in detected(Copy(data / "cgmes2/clean")).values()} == {"cgmes2"}


def test_without_headers_cgmes_stays_cgmes(data):
    assert {each[0] for each in detected(Copy(data / "cgmes2/clean", without_headers)).values()} == {"cgmes2"}


def test_without_a_header_terms_of_the_standard_alone_decide(data):
    copy = Copy(data / "iec61970/clean", without("estravia", "boundary", "assembled", "OP", "SC", "SSH"))
    new("NameType", {"NameType.name": "ICCP ID"})(copy)
    without_headers(copy)
    assert detected(copy) == {"nordheim_EQ.xml": ("iec61970", "EQ")}


def test_a_profile_uri_may_end_in_a_hash(data):
    copy = Copy(data / "iec61970/clean")
    copy.roots["assembled_SV.xml"][0].find(copy.tag("md:Model.profile")).text += "#"
    (document,) = (document for document in copy.dataset().documents if document.file == "assembled_SV.xml")
    assert (document.family.name, document.keywords, document.detection.unknown_profile_uris) == (
        "iec61970",
        ("SV",),
        (),
    )


@pytest.mark.parametrize(("keyword", "count"), [("EQ", 79), ("OP", 42), ("SC", 19), ("SSH", 40), ("TP", 7), ("SV", 10)])
def test_each_profile_has_as_many_concrete_classes_as_the_standard_lists(keyword, count):
    assert sum(each.concrete for each in family("iec61970").profiles[keyword].vocabulary.classes.values()) == count


@pytest.mark.parametrize(
    ("name", "here", "in_cgmes"),
    [
        ("Terminal.ConnectivityNode", {"EQ"}, {"OP"}),
        ("EnergyConsumer.pfixed", {"EQ"}, {"OP"}),
        ("RegulatingControl.mode", {"OP"}, {"EQ"}),
        ("EnergySource.r0", {"SC"}, {"EQ"}),
        ("GeneratingUnit.normalPF", {"EQ", "SSH"}, {"SSH"}),
        ("CurrentLimit.value", {"OP", "SSH"}, {"EQ"}),
        ("Name.name", {"EQ"}, set()),
        ("AnalogValue.value", set(), {"OP"}),
    ],
)
def test_the_split_into_profiles(name, here, in_cgmes):
    def holders(profiles):
        return {keyword for keyword, each in profiles.items() if CIM + name in each.vocabulary.properties}

    assert (holders(family("iec61970").profiles), holders(family("cgmes2").profiles)) == (here, in_cgmes)


def test_lengths_are_in_metres():
    units = [family(name).vocabulary.properties[CIM + "Conductor.length"].unit for name in ("iec61970", "cgmes2")]
    assert units == ["m", "km"]


@pytest.mark.parametrize(
    ("edits", "here", "in_cgmes"),
    [
        ([drop("Terminal", "ACDCTerminal.sequenceNumber")], {"required-value"}, set()),
        ([drop(":Corvale TR1 end 1", "TransformerEnd.BaseVoltage")], set(), {"required-value"}),
        ([drop("TopologicalNode:Corvale 400", "IdentifiedObject.name")], {"required-value"}, set()),
        ([drop("ConnectivityNode:Corvale 400 node", "ConnectivityNode.TopologicalNode")], {"required-value"}, set()),
        ([drop("RegulatingControl", "RegulatingControl.discrete", file="SSH")], set(), {"required-value"}),
        ([new("PerLengthDCLineParameter", file="estravia_EQ")], {"required-value"}, set()),
        ([new("DCEquipmentContainer:DC yard", file="estravia_EQ")], {"abstract-class"}, set()),
        ([new("NameType", {"NameType.name": "ICCP ID"}, "estravia_EQ")], set(), {"unknown-class", "unknown-property"}),
        ([put("Breaker", "IdentifiedObject.aliasName", "Q0")], set(), {"unknown-property"}),
        ([put("Breaker", "Switch.normalOpn", False)], {"unknown-property"}, {"unknown-property"}),
        ([put("CurrentLimit", "CurrentLimit.value", 900, "SSH")], set(), {"outside-profile"}),
    ],
)
def test_what_each_family_demands(data, edits, here, in_cgmes):
    found = [structural_faults(data / name / "clean", *edits) for name in ("iec61970", "cgmes2")]
    assert found == [here, in_cgmes]


def test_a_schedule_may_give_bare_times_and_no_season(data):
    def faults(name, file):
        edits = new("ConformLoadSchedule:Day", SCHEDULE, file), new("RegularTimePoint", POINT, file)
        return structural_faults(data / name / "clean", *edits)

    assert faults("iec61970", "estravia_OP") == set()
    assert faults("cgmes2", "estravia_EQ") == {"datatype", "required-value"}


def test_core_equipment_alone_may_refer_into_operation(data):
    folder = data / "iec61970/clean"
    assert structural_faults(folder, without("OP", "SC", "SSH", "TP", "SV")) == set()
    assert "dangling-reference" in structural_faults(folder, delete(":Nordheim loads"))


def test_ssh_overrides_operation(data):
    copy = Copy(data / "iec61970/clean", put("CurrentLimit", "CurrentLimit.value", 1234, "SSH"))
    graph = copy.dataset().merged_models[0].graph
    rows = select(graph, f"SELECT ?value {{ <{copy.iri('CurrentLimit')}> cim:CurrentLimit.value ?value }}")
    assert [float(value.text) for (value,) in rows] == [1234]


def test_an_older_cim16_namespace_is_not_passed_off_as_this_family(shared):
    report = cimgraph.load(shared / "models/cgmes2/neplan-cigre-mv").validate()
    assert ([each.family for each in report.documents], report.not_run) == (["cgmes2"] * 4, ())
    (finding,) = (each for each in report.findings if each.rule == "other-namespace")
    assert finding.value == "http://iec.ch/TC57/2012/CIM-schema-cim16#"
    assert "checked as CGMES 2.4.15" in finding.message
