"""The gate as a whole: the examples, the levels, and what a user can put in place of its defaults."""

import json
import zipfile

import pytest

import cimgraph
from cimgraph.api import Model
from cimgraph.validation.gate.catalogue import editions
from tests.generator.__main__ import example_zips
from tests.support.cimxml import NEXT
from tests.validation.gate import examples
from tests.validation.gate.examples import depends, difference, edited, header, rename, rewrite, without

ONE_EDIT = {
    1: ("FileVersion", rename("SSH", "_001", "_1")),
    2: ("ModelCreated", header("TP", "created", "2026-01-13T19:00:00+01:00")),
    3: ("RatedS", "'Dunmere G1' ratedS=-"),
    4: ("SSHEQEQDIFF", depends("SSH")),
    5: ("SwitchOpenVsConnected", "'DUN PST bypass T1' connected=false"),
    6: ("NetInterchange2", "'Estravia control area' netInterchange=0"),
    7: ("ACTielineBV", "'Tie 400 Corvale' BaseVoltage='220 kV'"),
}


def gated(edit=(), family="cgmes2", kind="igm", **options):
    return Model(examples.dataset(edited(family, kind, edit))).validate(gate="qocdc", **options)


def statuses(report):
    return [each.status for each in report.gate.levels]


def rules_of(entries):
    return {each.rule for each in entries}


def test_the_zips_are_what_the_generator_writes(data, tmp_path):
    def content(path):
        with zipfile.ZipFile(path) as archive:
            return {name: archive.read(name) for name in archive.namelist()}

    expected = example_zips()
    assert {path.relative_to(data).as_posix() for path in data.glob("qocdc/*/*")} == set(expected)
    for name, written in expected.items():
        (tmp_path / "new.zip").write_bytes(written)
        assert content(data / name) == content(tmp_path / "new.zip"), f"{name}: run python -m tests.generator"


@pytest.mark.parametrize("kind", ["igm", "cgm"])
def test_the_examples_pass(cli, data, kind):
    status, out, _ = cli("validate", data / "qocdc" / kind, "--gate", "qocdc", "-f", "json")
    report = json.loads(out)
    assert (status, report["findings"], report["not_run"]) == (0, [], [])
    gate = report["gate"]
    assert (gate["title"], gate["kind"], gate["rejected_at"]) == ("QoCDC 3.3", kind.upper(), None)
    assert [(each["level"], each["status"]) for each in gate["levels"]] == [(n, "passed") for n in range(1, 9)]
    idle = {each["rule"]: each["reason"] for each in report["not_applicable"]}
    own, other = ("IGMConvergence", "CGMConvergence")[:: 1 if kind == "igm" else -1]
    assert idle[own] == "needs --solve" and idle[other].startswith("only for")


@pytest.mark.parametrize("kind", ["igm", "cgm"])
def test_cgmes3_is_judged_by_edition_4(kind):
    report = gated(family="cgmes3", kind=kind)
    assert (report.gate.title, report.findings, report.not_run) == ("QoCDC 4", (), ())
    unsure = rules_of(report.gate.unsure)
    assert "PATL1" in unsure and "RatedS" not in unsure
    assert [form for form in ("json", "qar") if "constraints for CGMES 3.0" not in report.serialize(form)] == []


def test_edition_4_softens_some_errors():
    edit = "'Dunmere G1' minQ=90"
    found = ({(each.rule, each.severity) for each in gated(edit, family).findings} for family in examples.VERSIONS)
    assert [dict(each)["SMQLimits1"] for each in found] == ["violation", "warning"]


@pytest.mark.parametrize("level", ONE_EDIT)
def test_one_edit_fails_at_its_level(level):
    rule, edit = ONE_EDIT[level]
    report = gated(edit)
    assert [(each.rule, each.level) for each in report.findings if each.severity == "violation"] == [(rule, level)]
    assert (report.gate.rejected_at, report.exit_status) == (level, 1)
    assert [each.level for each in report.gate.levels if each.status == "failed"] == [level]


def test_another_namespace_of_the_family_is_judged_alike():
    files = edited("cgmes3", "igm", rewrite("EQ", "(<cim:ACLineSegment.x>)[^<]*", r"\g<1>-4"))
    for old, new in NEXT.items():
        files = {name: text.replace(old, new) for name, text in files.items()}
    report = Model(examples.dataset(files)).validate(gate="qocdc")
    assert (rules_of(report.findings), rules_of(report.not_run)) == ({"ACLineSegmentX"}, {"other-namespace"})


def test_a_tap_changer_that_moved_far_without_a_control_is_an_error():
    report = gated("'Corvale TR1 tap changer' step=5 controlEnabled=false", select=["*Tap*"])
    assert [(each.rule, each.severity) for each in report.findings] == [("RequiredSvTapStep", "violation")]


def test_an_unused_control_of_taps_is_only_a_warning_in_cgmes3():
    report = gated("TapChangerControl mode=voltage", "cgmes3", select=["RCand*", "inverse-cardinality"])
    assert (rules_of(report.findings), report.not_run) == ({"RCandTCCcontrollingObjects"}, ())


@pytest.mark.parametrize(("part", "class_"), [("EQ", "FullModel"), ("EQDIFF", "DifferenceModel")])
def test_the_headers_of_a_model_and_its_difference_are_judged_apart(part, class_):
    """Neither hides a wrong or an absent value of the other, or is blamed for it."""
    faults = {
        "ModelCreated": header(part, "created", "today"),
        "ScenarioTime": rewrite(part, "<md:Model.scenarioTime>.*?</md:Model.scenarioTime>", ""),
        "MAS": header(part, "modelingAuthoritySet", "http://unlisted.example/"),
        "ValidResourceValue": rewrite(part, 'DependentOn rdf:resource="urn:uuid:', 'DependentOn rdf:resource="#_'),
    }
    files = edited("cgmes2", "igm", [difference("CurrentLimit.value"), *faults.values()])
    found = Model(examples.dataset(files)).validate(gate="qocdc", select=list(faults)).findings
    name = examples.name_of(files, part)
    assert sorted((each.rule, each.file, each.class_name) for each in found) == [
        (rule, name, class_) for rule in sorted(faults)
    ]
    (line,) = (each.line for each in found if each.rule == "ModelCreated")
    assert "today" in files[name].splitlines()[line - 1]


def test_every_report_names_the_levels_and_its_limits():
    report = gated("'Dunmere G1' ratedS=-; 'Estravia control area' netInterchange=0; 'Main island' description=-")
    assert statuses(report) == [*["passed"] * 2, "failed", *["passed"] * 2, "failed", "passed", "warned"]
    assert "QoCDC 3.3: rejected at level 3" in str(report).partition("\n")[0]
    for format in "text", "html", "turtle", "sarif", "junit":
        text = report.serialize(format)
        wanted = "Level 8", "warned - Convergence", "the first level that rejects", "not a certificate", "CAType"
        assert [each for each in (*wanted, "KirchhoffsFirstLaw", "IGMConvergence") if each not in text] == [], format
    heading, first = report.serialize("csv").splitlines()[:2]
    assert (heading.rpartition(",")[2], first.partition(",")[0], first.rpartition(",")[2]) == ("level", "RatedS", "3")


def test_levels_that_had_nothing_to_judge_have_not_passed():
    report = gated(without("SSH", "TP", "SV"))
    assert statuses(report) == ["passed"] * 5 + ["not checked"] * 3
    assert "Missing parts: SSH, TP, SV." in str(report)
    assert report.exit_status == 0 and "KirchhoffsFirstLaw" in rules_of(report.not_applicable)


def test_a_fault_that_no_rule_names_is_no_pass():
    report = gated("'Corvale-Eskfell' r=-")
    assert (report.findings, report.exit_status, rules_of(report.not_run)) == ((), 3, {"required-value"})


def test_another_cim_version_is_no_pass(data):
    report = cimgraph.load(data / "iec61970" / "clean").validate(gate="qocdc")
    assert statuses(report) == ["failed"] * 2 + ["not checked"] * 6
    assert {"FileNameMD", "ProfileSpecification"} <= rules_of(report.findings)
    assert rules_of(report.not_run) == {"levels 3 to 8"}


def test_loose_files_leave_the_zips_unchecked(tmp_path):
    loose = {name.partition("/")[2]: text for name, text in edited("cgmes2", "igm").items()}
    report = cimgraph.load(examples.write(loose, tmp_path / "folder.zip")).validate(gate="qocdc")
    assert report.findings == () and ("FileNameConsistency", "the files are not zipped") in report.not_applicable


def test_a_lost_boundary_fails_at_level_4_alone():
    report = gated(without("EQBD", "TPBD"))
    assert {(each.rule, each.level) for each in report.findings} == {("DanglingReference", 4)}


@pytest.mark.parametrize("own", [(), without("EQBD", "TPBD")], ids=["replaced", "added"])
def test_the_official_boundary_stands_in(tmp_path, own):
    """It has other identifiers than the one that the model names, and one value that differs."""
    files = edited("cgmes2", "igm", rewrite("EQBD", "(fromEndIsoCode>)NO", r"\1US"))
    renamed = {examples.model_of(files, part): f"urn:uuid:{part}" for part in ("EQBD", "TPBD")}
    official = {name: text for name, text in files.items() if "BD_" in name}
    for old, new in renamed.items():
        official = {name: text.replace(old, new) for name, text in official.items()}
    report = gated(own, boundary=examples.write(official, tmp_path))
    assert [(each.rule, each.file.startswith(tmp_path.as_posix())) for each in report.findings] == [
        ("CNFromEndIsoCode", True)
    ]
    assert (len(report.documents), report.not_run) == (6, ())


def test_own_lists_replace_the_shipped_ones(tmp_path):
    (tmp_path / "lists.toml").write_text('tsos = ["Estravia", "ENTSOE"]\ncountries = ["NO"]\n')
    report = gated(rename("SV", "SVK", "ESTRAVIA"), reference_lists=tmp_path / "lists.toml")
    assert rules_of(report.findings) == {"SourcingActor", "CNToEndIsoCode", "TNToEndIsoCode"}
    assert not [each for each in report.findings if "_SV_" in each.file]


def test_a_configuration_names_the_rules_of_the_gate(tmp_path):
    (tmp_path / "own.toml").write_text(
        'rules.ignore = ["PATL*"]\nthresholds.qocdc-least-impedance = 1000\n'
        '[[waivers]]\nrule = "FileVersion"\nreason = "agreed"\n'
    )
    report = gated(ONE_EDIT[1][1], config=tmp_path / "own.toml")
    assert "ACLineSegmentX" in rules_of(report.findings) and rules_of(report.set_aside) == {"FileVersion"}
    # The receiver knows neither the waiver nor the choice of rules.
    assert (report.exit_status, statuses(report)[:3]) == (0, ["failed", "passed", "not checked"])


def test_own_shapes_run_beside_the_gate(tmp_path):
    (tmp_path / "own.ttl").write_text(
        "@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix cim: <urn:cimgraph:cim#> .\n"
        "<urn:x#short> sh:targetClass cim:ACLineSegment ; sh:path cim:Conductor.length ; sh:maxInclusive 65 ."
    )
    report = gated(shapes=tmp_path / "own.ttl")
    assert [(each.rule, each.level) for each in report.findings] == [("short", None)]
    assert report.gate.rejected_at is None


def test_a_batch_names_the_level_that_rejects(cli, tmp_path):
    examples.write(edited("cgmes2", "igm", ONE_EDIT[5][1]), tmp_path / "in" / "monday")
    status, out, _ = cli(
        "batch", tmp_path / "in", "-o", tmp_path / "out", "--gate", "qocdc", "-f", "qar", "--workers", 1
    )
    (case,) = json.loads((tmp_path / "out" / "summary.json").read_text())["cases"]
    assert (status, case["rejected_at"], "rejected at level" in out) == (1, 5, True)
    assert 'ruleId="SwitchOpenVsConnected"' in (tmp_path / "out" / case["report"]).read_text()


@pytest.mark.parametrize(
    ("options", "error"),
    [
        (["--gate", "qodcd"], "unknown gate 'qodcd'; choose from qocdc"),
        (["-f", "qar"], "add --gate qocdc"),
        (["--reference-lists", "lists.toml"], "add --gate qocdc"),
        (["--gate", "qocdc", "--reference-lists", "lists.toml"], "lists.toml:2: unknown key 'tso'; did you mean tsos?"),
        (["--gate", "qocdc", "--boundary", "{data}/cdpsm/clean"], "no boundary document"),
        (["--gate", "qocdc", "--boundary", "{data}/cgmes3/clean"], "is CGMES 3.0; expected CGMES 2.4.15"),
    ],
)
def test_unusable_options(cli, data, tmp_path, monkeypatch, options, error):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "lists.toml").write_text('regions = ["CE"]\ntso = ["X"]\n')
    ending = cli("validate", data / "qocdc" / "igm", *(each.format(data=data) for each in options))
    assert (ending.status, ending.out, error in ending.err) == (2, "", True), ending.err


def test_the_rules_are_listed_and_the_manual_names_the_unsure_ones(cli, data):
    rules = json.loads(cli("rules", "--gate", "qocdc", "-f", "json").out)
    assert {each["id"] for each in rules} == {name for each in editions("qocdc").values() for name in each.rules}
    assert "level 3" in cli("rules", "--gate", "qocdc", "PATL4").out
    manual = (data.parent / "docs" / "gate.md").read_text(encoding="utf-8")
    assert [each["id"] for each in rules if each["unsure"] and f"`{each['id']}`" not in manual] == []
