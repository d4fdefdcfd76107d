"""Each of ENTSO-E's files runs on the data that it is meant for."""

import json
import shutil

import pytest

import cimgraph
from tests.support.editing import Copy, delete, drop, new, put, without
from tests.support.mutation import mutations

LINE = "ACLineSegment:Corvale-Dunmere"


@pytest.mark.parametrize("family", ["cgmes2", "cgmes3"])
def test_the_clean_examples_conform(official, data, family):
    report = official(cimgraph.load(data / family / "clean"))
    assert (report.findings, report.not_run, len(report.rule_sets)) == ((), (), 1)


@pytest.mark.parametrize(
    ("family", "edit", "rule", "culprit"),
    [
        ("cgmes3", drop(LINE, "ACLineSegment.r"), "ACLineSegment.r-cardinality", LINE),
        (
            "cgmes3",
            put(LINE, "ACLineSegment.r", -1),
            "C:452:EQ:ACLineSegment.r:valueRange",
            LINE,
        ),
        (
            "cgmes3",
            put("RatioTapChanger", "TapChanger.step", 99),
            "C:301:SSH:TapChanger.step:valueRange",
            "RatioTapChanger",
        ),
        ("cgmes3", delete("SvSwitch"), "C:456:SV:SvSwitch:instance", "SvSwitch/SvSwitch.Switch"),
        (
            "cgmes3",
            put("SvVoltage", "SvVoltage.TopologicalNode", "@Breaker"),
            "SvVoltage.TopologicalNode-valueType",
            "SvVoltage",
        ),
        # On a made-up target, on a lost object, and by a query that ignores its focus node:
        ("cgmes3", new("GeographicalRegion:second"), "C:600:EQ:GeographicalRegion:EQ__4", None),
        ("cgmes3", put("Line", "Line.Region", "#_nowhere"), "C:600:ALL:NA:FBOD4", "Line"),
        (
            "cgmes3",
            put(LINE, "IdentifiedObject.description", "x" * 257),
            "IdentifiedObject.description:stringLength",
            LINE,
        ),
        # With an alias in HAVING, which Oxigraph alone would take for unbound:
        (
            "cgmes3",
            put("WindGeneratingUnit", "GeneratingUnit.normalPF", 1),
            "C:456:SSH:NA:singleActivePowerSlack",
            None,
        ),
        ("cgmes2", drop(LINE, "ACLineSegment.r"), "ACLineSegment.r-cardinality", LINE),
        (
            "cgmes2",
            put("SvVoltage", "SvVoltage.TopologicalNode", "@Breaker"),
            "SvVoltage.TopologicalNode-valueType",
            "SvVoltage",
        ),
    ],
)
def test_a_fault_is_found_under_entsoes_name(official, data, family, edit, rule, culprit):
    original, copy = Copy(data / family / "clean"), Copy(data / family / "clean", edit)
    (finding,) = (each for each in official(copy.model()).findings if rule in each.rule)
    assert finding.line > 1
    if culprit:
        assert finding.focus == original.iri(culprit)


def test_solved_state_files_do_not_apply_to_equipment(official, data):
    report = official(Copy(data / "cgmes3" / "clean", without("SSH", "TP", "SV")).model())
    assert report.conforms
    assert (
        "61970-456_AllProfiles-AP-Con-Complex-SolvedMAS-SHACL.ttl",
        "needs SSH and TP and SV",
    ) in report.not_applicable


def test_a_release_for_another_version_is_no_pass(entsoe, data):
    for builtin in True, False:
        report = cimgraph.load(data / "cgmes2" / "clean").validate(shapes=entsoe / "cgmes-3.0", builtin=builtin)
        assert (report.exit_status, report.findings) == (3, ())


def test_known_defects_are_set_aside_until_asked_for(official, shared):
    model = cimgraph.load(shared / "models" / "cgmes3" / "microgrid")
    usual, restored = official(model), official(model, include_defects=True)
    assert {each.rule for each in usual.set_aside} == {"IdentifiedObject.mRID-cardinality"}
    assert "Set aside" in str(usual)
    assert (usual.counts["violation"], restored.counts["violation"], restored.set_aside) == (
        0,
        len(usual.set_aside),
        (),
    )


def test_a_file_that_does_not_parse_stops_no_other(entsoe, data, tmp_path):
    for file in (entsoe / "cgmes-3.0" / "SHACL").glob("*_Equipment-AP-Con-Simple*"):
        (tmp_path / file.name).write_bytes(file.read_bytes())
    (tmp_path / "61970-452_Equipment-AP-Con-Complex-SHACL.ttl").write_text("<http://iec.ch/TC57/a> <b")
    report = (
        Copy(data / "cgmes3" / "clean", drop(LINE, "ACLineSegment.r")).model().validate(shapes=tmp_path, builtin=False)
    )
    assert [each.rule for each in report.findings] == ["ACLineSegment.r-cardinality"]
    assert "61970-452_Equipment-AP-Con-Complex-SHACL.ttl:1: invalid Turtle" in report.not_run[0].reason


def test_a_registered_zip_is_used_by_name(cli, entsoe, data, tmp_path, monkeypatch):
    monkeypatch.setenv("CIMGRAPH_HOME", str(tmp_path / "home"))
    archive = shutil.make_archive(tmp_path / "release", "zip", entsoe / "cgmes-3.0" / "SHACL")
    assert "CGMES 3.0" in cli("releases", "--add", "july", archive).out
    (tmp_path / "release.zip").unlink()
    arguments = "validate", data / "cgmes3" / "faulty", "--no-builtin", "--shapes", "july", "-f", "json"
    cold, warm = cli(*arguments), cli(*arguments)
    for cached in (tmp_path / "home" / "cache").iterdir():
        cached.write_text("[damaged")
    assert cold == warm == cli(*arguments)
    assert "ACLineSegment.r-datatype" in {each["rule"] for each in json.loads(cold.out)["findings"]}
    assert cli("releases", "--remove", "july").out == "No release is registered.\n"
    assert cli(*arguments).status == 2


@pytest.mark.parametrize(
    ("name", "damage"), [("cgmes3/microgrid", 0), ("cgmes3/fullgrid", 300), ("cgmes2/microgrid", 150)]
)
def test_both_engines_agree(official, shared, name, damage):
    model = Copy(shared / "models" / name, mutations(5, damage)).model()
    screened, exhaustive = official(model), official(model, engine="exhaustive")
    assert (screened.findings, screened.set_aside) == (exhaustive.findings, exhaustive.set_aside)
    assert screened.not_run == exhaustive.not_run == ()
    assert len(screened.findings) > damage / 4


CONTINGENCY = """<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="https://cim.ucaiug.io/ns#"
 xmlns:nc="https://cim4.eu/ns/nc#" xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/">
<dcat:Dataset rdf:about="urn:uuid:00000000-0000-4000-8000-000000000001">
 <dcterms:conformsTo rdf:resource="https://ap.cim4.eu/Contingency/2.3"/>
 <dcterms:issued>{issued}</dcterms:issued>
</dcat:Dataset>
<nc:OrdinaryContingency rdf:ID="_00000000-0000-4000-8000-000000000002">
 <cim:IdentifiedObject.mRID>00000000-0000-4000-8000-000000000002</cim:IdentifiedObject.mRID>
 <nc:Contingency.normalMustStudy>{must_study}</nc:Contingency.normalMustStudy>
</nc:OrdinaryContingency>
<cim:ContingencyEquipment rdf:ID="_00000000-0000-4000-8000-000000000003">
 <cim:IdentifiedObject.mRID>00000000-0000-4000-8000-000000000003</cim:IdentifiedObject.mRID>
 <cim:ContingencyElement.Contingency rdf:resource="#_00000000-0000-4000-8000-000000000002"/>
 <cim:ContingencyEquipment.Equipment rdf:resource="{equipment}"/>
 <cim:ContingencyEquipment.contingentStatus
  rdf:resource="https://cim.ucaiug.io/ns#ContingencyEquipmentStatusKind.outOfService"/>
</cim:ContingencyEquipment>
</rdf:RDF>"""


def test_network_code_datasets(entsoe, data, tmp_path):
    grid = data / "cgmes3" / "clean"

    def findings(**changes):
        values = {"issued": "2030-01-01T00:00:00Z", "must_study": "true", "equipment": Copy(grid).iri(LINE)} | changes
        (tmp_path / "list.xml").write_text(CONTINGENCY.format(**values))
        report = cimgraph.load(grid, tmp_path).validate(shapes=entsoe / "nc-2.4")
        (listed,) = (each for each in report.documents if each.file.endswith("list.xml"))
        assert (report.not_run, listed.profiles) == ((), ("CO",))
        return {(each.rule, each.line) for each in report.findings}

    usual = findings()
    assert ("keyword-NC-cardinality", 3) in usual  # our short header lacks it; the published query groups by $PATH
    assert {line for _, line in usual} == {3}
    assert findings(must_study="yes") - usual == {("Contingency.normalMustStudy-datatype", 9)}
    assert findings(issued="soon") - usual == {("issued-datatype", 5)}
    assert findings(equipment="#_nowhere") - usual == {("C:600:ALL:NA:FBOD4", 14)}


def test_a_dataset_of_another_version_is_told_both(entsoe, tmp_path):
    text = CONTINGENCY.format(issued="2030-01-01T00:00:00Z", must_study="true", equipment="#_x")
    (tmp_path / "list.xml").write_text(text.replace("Contingency/2.3", "AssessedElement/2.3"))
    report = cimgraph.load(tmp_path).validate(shapes=entsoe / "nc-2.4", builtin=False)
    told = "declares version 2.3 of the profile AssessedElement, but the release has version 2.4"
    assert (report.exit_status, [told in each.reason for each in report.not_run].count(True)) == (3, 1)


def test_the_shapes_follow_a_model_into_the_next_namespace(official, data, tmp_path):
    for name, content in Copy(data / "cgmes3" / "clean", drop(LINE, "ACLineSegment.r")).files().items():
        moved = content.replace(b"http://iec.ch/TC57/CIM100#", b"https://cim.ucaiug.io/ns#")
        (tmp_path / name).write_bytes(
            moved.replace(b"http://iec.ch/TC57/CIM100-European#", b"https://cim.ucaiug.io/ns/eu#")
        )
    report = official(cimgraph.load(tmp_path))
    assert ([each.rule for each in report.findings], report.not_run) == (["ACLineSegment.r-cardinality"], ())
