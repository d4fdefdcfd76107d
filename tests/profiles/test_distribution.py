"""The distribution families: their vocabularies, how they are told from others, and rows that shared rules cover."""

import re
import tomllib

import pytest

import cimgraph
from cimgraph.cimxml.reader import read_sources
from cimgraph.cimxml.sources import Source
from cimgraph.model.family_choice import documents_of
from cimgraph.profiles.families import family
from cimgraph.profiles.vocabulary import merge
from cimgraph.profiles.vocabulary_file import read_vocabulary
from cimgraph.resources import SHAPES
from tests.rules.cases.distribution.customers import CASHIER, SALES
from tests.support.editing import Copy, drop, new, put

PACKAGES = "Common WiresExt Assets AssetModels Work Customers Metering LoadControl PaymentMetering"
HAVE_AN_ALTERNATIVE = {
    "RatioTapChanger.Winding",
    "RatioTapChanger.TransformerWinding",
    "ReadingQuality.IntervalReading",
    "PositionPoint.CoordinateSystem",
}
INVENTORY = tomllib.loads((SHAPES / "inventory/61968-11.toml").read_text(encoding="utf-8"))


def family_of(content):
    documents, _ = read_sources([Source.from_bytes("model.xml", content)])
    (part,) = documents_of(documents)
    return part.family.name, bool(part.keywords)


def test_the_packages_have_the_types_of_clause_6():
    vocabulary = merge(read_vocabulary(SHAPES / f"iec61968-11/{name}.vocab") for name in PACKAGES.split())
    classes = vocabulary.classes.values()
    counts = sum(each.concrete for each in classes), sum(each.compound for each in classes)
    assert (*counts, len(vocabulary.enumerations)) == (90, 16, 22)
    assert sum(map(len, vocabulary.enumerations.values())) == 158


def test_association_ends_have_the_multiplicities_of_the_standards_tables(shared):
    cim, properties = family("iec61968-11").namespaces["cim"], family("iec61968-11").vocabulary.properties
    owner, printed = None, {}
    for line in (shared / "standards/iec61968-11-2010.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("Table"):
            title = re.match(r"Table \d+ . Association ends of \w+::(\w+)", line)
            owner = title[1] if title else owner if " shows " in line else None
        elif owner and (end := re.match(r"\[\S+\]\s*\[(\d)\.\.([1*])\]\s*(\w+)\s(?:.*inherited from: (\w+))?", line)):
            name = f"{end[4] or owner}.{end[3]}"
            printed[name] = (int(end[1]) * (name not in HAVE_AN_ALTERNATIVE), 1 if end[2] == "1" else None)
    assert len(printed) > 187
    assert {name: (properties[cim + name].min, properties[cim + name].max) for name in printed} == printed


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [
        ("distribution/*-cim14/*.xml", "iec61968-11"),
        ("distribution/*-cim15/*.xml", "cdpsm"),
        ("distribution/*-cim100/*.xml", "cim100-distribution"),
        ("difference/ieee13/ieee13.xml", "cim100-distribution"),
        ("cgmes3/m*grid/**/*.xml", "cgmes3"),
        ("cgmes3/fullgrid/**/*.xml", "cgmes3"),
        ("profile1/*/[!E]*.xml", "entsoe-profile1"),
    ],
)
def test_content_alone_tells_the_families_apart(shared, pattern, expected):
    contents = (path.read_bytes() for path in (shared / "models").glob(pattern))
    found = {family_of(re.sub(rb"(?s)<md:FullModel.*?</md:FullModel>", b"", content)) for content in contents}
    assert found == {(expected, True)}


@pytest.mark.parametrize(
    ("row", "edits"),
    [
        ("dcim-extension-namespace", [put(":Trunk", "ACLineSegment.colour", "red")]),
        ("dcim-enum-value", [put(":Cable", "CableInfo.shieldMaterial", "cim:CableShieldMaterialKind.wood")]),
        ("dcim-mrid-unique", [put(name, "IdentifiedObject.mRID", "17") for name in (":Trunk", ":House")]),
        ("dcim-compound-no-identity", [new("StreetAddress"), put(":House", "PowerSystemResource.Location", "@new")]),
        ("dcim-phase-only-on-equipment", [put("Terminal", "Terminal.phases", "cim:PhaseCode.ABC")]),
        ("dcim-transformer-in-bank", [drop(":Regulator A", "DistributionTransformer.TransformerBank")]),
        ("dcim-no-winding-type", [put(":Main unit W1", "TransformerWinding.windingType", "cim:WindingType.primary")]),
        ("dcim-short-test-has-shorted", [drop("ShortCircuitTest", "ShortCircuitTest.ShortedWindingSpecs")]),
    ],
)
def test_a_covered_row_is_reported_by_the_rule_that_covers_it(data, row, edits):
    findings = Copy(data / "iec61968-11/clean", *edits).model().validate().findings
    assert [finding.rule for finding in findings].count(INVENTORY["covered"][row]) == 1


def test_a_total_above_its_records_is_wrong_only_if_the_shift_is_declared_complete(data):
    model = Copy(data / "iec61968-11/clean", *SALES, put(CASHIER, "Shift.transactionsGrandTotal", 61)).model()
    found = [{each.rule for each in model.validate(settings={"shifts-complete": flag}).findings} for flag in (0, 1)]
    assert found[1] - found[0] == {"dcim-shift-transaction-total"}


def test_a_fault_inside_a_compound_has_its_line(data, tmp_path):
    text = (data / "iec61968-11/clean/millbrook_EQ.xml").read_text(encoding="utf-8")
    (tmp_path / "feeder.xml").write_text(text.replace("2030-03-01T", "2020-03-01T"), encoding="utf-8")
    (finding,) = cimgraph.load(tmp_path).validate().findings
    assert finding.rule == "dcim-date-order" and "DateTimeInterval" in text.splitlines()[finding.line - 1]
