import json
from dataclasses import replace

import pytest

from cimgraph import Finding, InputError, Report
from cimgraph.validation.findings import CheckedDocument, Rule, Unchecked
from cimgraph.validation.policy.baselines import Baseline
from tests.support.editing import Copy, put

KNOWN = Finding(rule="r", severity="warning", message="Found 1.5 MW.", focus="urn:a", value="1.5", file="a.xml", line=3)
HEADER = replace(KNOWN, class_name="FullModel")
LOST = "urn:uuid:11111111-1111-1111-1111-111111111111"


def report_of(*findings, file="a.xml", profile="EQ", **more):
    document = CheckedDocument(
        file=file, profiles=(profile,), family="f", authority="x", scenario_time=None, sha256="0"
    )
    return Report(findings=findings, documents=(document,), **{"rules": (Rule(id="r", severity="warning"),), **more})


@pytest.fixture
def compare(tmp_path):
    def compared(old, new):
        old.write(tmp_path / "old.json")
        return Baseline(tmp_path / "old.json").compared(new)

    return compared


def test_a_new_export_with_the_same_faults_passes_but_does_not_conform(cli, report, faulty_folder, tmp_path):
    (tmp_path / "old.json").write_text(report.serialize("json"), encoding="utf-16")  # as PowerShell's > saves it
    edits = (
        put("RatioTapChanger:Corvale TR1 tap changer", "TapChanger.step", -12),
        put("Line:Corvale-Dunmere line", "IdentifiedObject.name", "New name"),
    )
    (tmp_path / "next").mkdir()
    for name, content in Copy(faulty_folder, *edits).files().items():
        (tmp_path / "next" / f"v2-{name}").write_bytes(content.replace(b"?>", b"?>\n\n\n", 1))
    status, out, _ = cli("validate", tmp_path / "next", "--baseline", tmp_path / "old.json", "-f", "json")
    result = json.loads(out)
    assert (status, result["conforms"], result["fixed"]) == (0, False, [])
    assert [each["baseline"] for each in result["findings"]] == ["unchanged"] * 9
    assert [each["line"] for each in result["findings"]] != [each.line for each in report.findings]


def test_a_baseline_of_another_version_may_have_other_wording(tmp_path):
    stored = json.loads(report_of(KNOWN).serialize("json")) | {"version": "0.1.0"}
    (tmp_path / "old.json").write_text(json.dumps(stored))
    reworded = replace(KNOWN, message="The power is 1.5 MW.")
    verdict = Baseline(tmp_path / "old.json").compared(report_of(replace(reworded, property="p"), reworded))
    assert [each.baseline for each in verdict.findings] == ["new", "unchanged"]


def test_new_and_fixed_findings(eventful):
    assert [(each.rule, each.value) for each in eventful.findings if each.baseline == "new"] == [("datatype", "ajar")]
    assert [(each.rule, each.value) for each in eventful.baseline.fixed] == [("datatype", "3,3")]
    text = str(eventful)
    assert (eventful.exit_status, text.splitlines()[0].endswith("1 new, 7 unchanged, 1 fixed")) == (1, True)
    assert 'Fixed since the baseline:\n  violation datatype: ACLineSegment "Corvale-Eskfell"' in text
    assert text.index("NEW VIOLATION  datatype (1)") < text.index("Unchanged since the baseline:")


@pytest.mark.parametrize(
    ("old", "new", "states", "fixed"),
    [
        ([KNOWN], [replace(KNOWN, message="Found -2e+03 MW.", value="-2000")], ["unchanged"], 0),
        ([KNOWN], [replace(KNOWN, severity="info")], ["unchanged"], 0),
        ([KNOWN], [replace(KNOWN, severity="violation")], ["new"], 0),
        ([KNOWN], [replace(KNOWN, focus="urn:b")], ["new"], 1),
        ([KNOWN], [replace(KNOWN, property="p")], ["new"], 1),
        ([KNOWN], [replace(KNOWN, message="Found 1.5 Mvar.")], ["new"], 1),
        ([KNOWN], [replace(KNOWN, value="2"), KNOWN], ["new", "unchanged"], 0),
        ([KNOWN, replace(KNOWN, line=9)], [KNOWN], ["unchanged"], 1),
        ([HEADER], [replace(HEADER, focus="urn:next-version")], ["unchanged"], 0),
        ([replace(KNOWN, value=LOST)], [replace(KNOWN, value=LOST.replace("1", "2"))], ["new"], 1),
        ([replace(KNOWN, value="#_T1")], [replace(KNOWN, value="#_T2")], ["new"], 1),
    ],
)
def test_what_counts_as_the_same_finding(compare, old, new, states, fixed):
    verdict = compare(report_of(*old), report_of(*new))
    assert ([each.baseline for each in verdict.findings], len(verdict.baseline.fixed)) == (states, fixed)


@pytest.mark.parametrize(
    "present",
    [
        report_of(rules=()),
        report_of(profile="SSH"),
        report_of(not_run=(Unchecked("r", "timed out"),)),
        report_of(not_run=(Unchecked("all built-in rules", "a.xml was not checked"),)),
    ],
)
def test_what_was_not_checked_again_is_not_fixed(compare, present):
    verdict = compare(report_of(KNOWN), present)
    assert (verdict.baseline.fixed, verdict.baseline.not_rechecked) == ((), (KNOWN,))
    assert "Not checked again: 1 finding" in str(verdict)


def test_a_baseline_excuses_neither_gaps_nor_findings_that_it_had_waived(compare):
    violation = replace(KNOWN, severity="violation")
    incomplete = report_of(violation, not_run=(Unchecked("s", "timed out"),))
    assert compare(incomplete, incomplete).exit_status == 3
    assert (
        compare(report_of(set_aside=(replace(violation, set_aside="waived"),)), report_of(violation)).exit_status == 1
    )


@pytest.mark.parametrize("text", ["", "[]", '{"runs": []}', '{"documents": [], "findings": [{"rule": 1}]}', "CONFORMS"])
def test_something_else_is_no_baseline(tmp_path, text):
    (tmp_path / "old.json").write_text(text)
    with pytest.raises(InputError, match=r"old\.json.*must be a report"):
        Baseline(tmp_path / "old.json")
