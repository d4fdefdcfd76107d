"""The quality assurance report, against ENTSO-E's schema."""

import pytest
from lxml import etree

from cimgraph.api import Model
from tests.validation.gate import examples
from tests.validation.gate.examples import edited, header, rename, rewrite, without

QAR = "{http://entsoe.eu/checks}"
OCL = "Rejected - OCL rule violation(s)"
# Nothing of this fits the schema's types.
GARBLED = [
    rename("SV", "_1D_NORDIC-NO_SV_001", "_ID_SEleNeCC-MA_SV_x"),
    header("SV", "created", "yesterday"),
    rewrite("EQ", "(<cim:IdentifiedObject.name>)Aldermoor<", r"\1&lt;![CDATA[ -- &#x85; " + "x" * 30 + "<"),
]


@pytest.fixture(scope="module")
def reports():
    cases = {
        "valid": ("igm", ()),
        "single": ("igm", [without("SSH", "TP", "SV"), header("EQ", "description", "")]),
        "incomplete": ("igm", "'Corvale-Eskfell' r=-"),
        "unsolved": ("igm", without("SV")),
        "merged": ("cgm", "'Dunmere G1' ratedS=-; 'Tie 400 Corvale T1 PATL' value=2999"),
        "garbled": ("cgm", GARBLED),
    }
    models = {name: Model(examples.dataset(edited("cgmes2", *case))) for name, case in cases.items()}
    return {name: etree.XML(each.validate(gate="qocdc").serialize("qar").encode()) for name, each in models.items()}


def violations(element):
    found = element.findall(QAR + "RuleViolation")
    return [(each.get("ruleId"), each.get("validationLevel"), each.get("severity")) for each in found]


def test_every_report_is_valid(reports, shared):
    schema = etree.XMLSchema(file=shared / "qocdc" / "QAR_v4.1_CGMBP_23032020.xsd")
    for report in reports.values():
        schema.assertValid(report)


def test_an_individual_model(reports):
    model = reports["valid"].find(QAR + "IGM")
    assert dict(model.attrib) == {
        "created": "2026-01-13T18:00:00Z",
        "scenarioTime": "2026-01-14T10:30:00Z",
        "tso": "SVK",
        "version": "1",
        "processType": "1D",
        "qualityIndicator": "Valid",
    }
    files = edited("cgmes2", "igm")
    assert [each.text for each in model] == [examples.model_of(files, part) for part in ("EQ", "SSH", "TP", "SV")]
    assert "not a certificate" in reports["valid"][0].text


def test_a_single_profile(reports):
    profile = reports["single"].find(QAR + "SingleProfile")
    assert (profile.get("profile"), profile.get("qualityIndicator")) == ("EQ", "Warning - non fatal inconsistencies")
    assert violations(profile) == [("ModelDescription", "2", "WARNING")]


@pytest.mark.parametrize("name", ["incomplete", "unsolved"])
def test_an_incomplete_check_is_not_valid(reports, name):
    assert reports[name].find(QAR + "IGM").get("qualityIndicator") == "Processible"


def test_each_operator_answers_for_its_own_files(reports):
    merged = reports["merged"].find(QAR + "CGM")
    assert (merged.get("qualityIndicator"), violations(merged)) == (
        OCL,
        [("InconsistentCurrentLimits", "7", "WARNING")],
    )
    assert [(each.get("tso"), each.get("qualityIndicator"), violations(each)) for each in merged.iter(QAR + "IGM")] == [
        ("NO", "Valid", []),
        ("SVK", OCL, [("RatedS", "3", "ERROR")]),
    ]
    assert dict(merged.find(QAR + "EMFInformation").attrib) == {"mergingEntity": "NORDICRSC", "cgmType": "NO"}


def test_a_placeholder_is_marked(reports):
    merged = reports["garbled"].find(QAR + "CGM")
    assert (merged.get("qualityIndicator"), "placeholders" in merged[-2].text) == ("Rejected - Invalid file name", True)
