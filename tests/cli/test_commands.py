import csv
import io
import json
import subprocess
import sys

import pytest
import rdflib
from rdflib import SH

from tests.support.editing import Copy, put

# The faults that data/README.md lists, by the rule that must find each.
FAULTS = {
    "452-id-unique": None,
    "452-name-length": None,
    "456-tap-step-in-range": None,
    "dangling-reference": "Brackwater mill",
    "datatype": "Corvale-Eskfell",
    "enumeration": "Aldermoor G1 fuel",
    "reference-class": "Corvale-Dunmere line",
    "required-value": "Aldermoor-Brackwater",
    "unknown-property": "Aldermoor G1 unit",
}


@pytest.fixture
def clean(data):
    return data / "cgmes3" / "clean"


@pytest.fixture
def faulty(data):
    return data / "cgmes3" / "faulty"


def test_the_verdict_comes_first(cli, clean, faulty):
    assert cli("validate", clean)[:1] == (0,)
    assert cli("validate", clean).out.startswith("CONFORMS: 0 violations")
    status, out, _ = cli("validate", faulty)
    assert (status, out.startswith("DOES NOT CONFORM: 9 violations")) == (1, True)
    assert 'ACLineSegment "Corvale-Eskfell"\n    ACLineSegment.r = "3,3"' in out


def test_json_gives_each_fault_once_at_its_line(cli, faulty):
    report = json.loads(cli("validate", faulty, "-f", "json").out)
    assert (report["conforms"], report["not_run"], len(report["documents"])) == (False, [], 11)
    violations = [finding for finding in report["findings"] if finding["severity"] == "violation"]
    assert [finding["rule"] for finding in violations] == list(FAULTS)
    for finding in violations:
        assert finding.keys() >= {"rule", "message", "focus", "class", "name", "property", "value", "file", "line"}
        assert FAULTS[finding["rule"]] in (None, finding["name"])
        with open(finding["file"], encoding="utf-8") as file:  # noqa: PTH123
            line = file.readlines()[finding["line"] - 1]
        assert (finding["value"] or finding["focus"].removeprefix("urn:uuid:")) in line


def test_csv_and_turtle_hold_the_same_findings(cli, faulty):
    expected = [
        (each["focus"], each["message"]) for each in json.loads(cli("validate", faulty, "-f", "json").out)["findings"]
    ]
    rows = csv.DictReader(io.StringIO(cli("validate", faulty, "-f", "csv").out))
    assert [(row["focus"], row["message"]) for row in rows] == expected
    graph = rdflib.Graph().parse(data=cli("validate", faulty, "-f", "turtle").out)
    report = graph.value(None, rdflib.RDF.type, SH.ValidationReport)
    results = [
        (str(graph.value(each, SH.focusNode)), str(graph.value(each, SH.resultMessage)))
        for each in graph.objects(report, SH.result)
    ]
    assert (graph.value(report, SH.conforms).value, sorted(results)) == (False, sorted(expected))


def test_model_text_stays_text(cli, clean, tmp_path):
    edits = put("Breaker", "Switch.open", "=1+1"), put("Breaker", "IdentifiedObject.name", '+SUM\x9b"\n')
    Copy(clean, *edits).write(tmp_path)
    (row,) = csv.DictReader(io.StringIO(cli("validate", tmp_path, "-f", "csv").out))
    assert (row["value"], row["name"]) == ("'=1+1", "'+SUM\x9b\"\n")
    assert '"+SUM\\x9b"\\n"' in cli("validate", tmp_path).out
    query = "SELECT ?name { ?s cim:IdentifiedObject.name ?name FILTER(CONTAINS(?name, 'SUM')) }"
    assert "'+SUM" in cli("query", tmp_path, "-q", query, "-f", "csv").out


def test_output_goes_to_a_file_in_the_format_of_its_suffix(cli, faulty, tmp_path):
    status, out, err = cli("validate", faulty, "-o", tmp_path / "report.json")
    assert (status, out, err.startswith("DOES NOT CONFORM")) == (1, "", True)
    assert [path.name for path in tmp_path.iterdir()] == ["report.json"]
    assert json.loads((tmp_path / "report.json").read_text())["conforms"] is False


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["validate", "nowhere.zip"], "nowhere.zip: cannot read"),
        (["validate", "CLEAN", "--family", "cgmes9"], "unknown family"),
        (["validate", "CLEAN", "--no-builtin"], "nothing to check"),
        (["validate", "CLEAN", "-o", "no/such/folder/report.txt"], "cannot write"),
        (["query", "CLEAN", "--file", "nowhere.rq"], "nowhere.rq: cannot read"),
        (["query", "CLEAN", "-q", "ASK {}", "-f", "turtle"], "cannot be written as turtle"),
        (["rules", "required-valeu"], "did you mean required-value?"),
        (["validate"], "required: PATH"),
        ([], "required: COMMAND"),
    ],
)
def test_unusable_input_is_status_2(cli, clean, arguments, message):
    status, out, err = cli(*(clean if each == "CLEAN" else each for each in arguments))
    assert (status, out, message in err) == (2, "", True), err


def test_a_wrong_family_is_no_pass(cli, clean):
    status, out, _ = cli("validate", clean, "--family", "cgmes2")
    assert (status, "It was checked as CGMES 2.4.15" in out) == (1, True)


def test_query_from_a_windows_file(cli, clean, tmp_path):
    (tmp_path / "q.rq").write_text("SELECT (COUNT(*) AS ?n) { ?s a cim:Substation }", encoding="utf-16")
    assert cli("query", clean, "--file", tmp_path / "q.rq", "-f", "csv") == (0, "n\r\n5\r\n", "")


def test_info(cli, clean):
    summary = json.loads(cli("info", clean, "-f", "json").out)
    assert (summary["classes"]["Substation"], "Equipment" in summary["classes"]) == (5, False)
    (ssh,) = (each for each in summary["documents"] if each["file"].endswith("estravia_SSH.xml"))
    assert (ssh["profiles"], ssh["dependencies"][0]["file"].endswith("estravia_EQ.xml")) == (["SSH"], True)
    assert ssh["authority"] in cli("info", clean).out


def test_rules(cli):
    rules = json.loads(cli("rules", "--family", "cgmes3", "-f", "json").out)
    assert all(
        rule.keys() >= {"id", "severity", "families", "source"} and "cgmes3" in rule["families"] for rule in rules
    )
    assert "IEC 61970-452" in cli("rules", "452-id-unique").out


def test_rules_names_the_thresholds_and_the_rule_on_joined_files(cli):
    rules = {rule["id"]: rule for rule in json.loads(cli("rules", "-f", "json").out)}
    assert (rules["state-overload"]["settings"], rules["owl-inconsistency"]["settings"]) == (
        {"highest-loading": 100},
        {},
    )
    assert ["interchange-violation", "200"] in [line.split()[:2] for line in cli("rules").out.splitlines()]
    assert "highest-loading" in cli("rules", "state-overload").out


def test_the_process_exits_with_the_verdict(faulty):
    finished = subprocess.run([sys.executable, "-m", "cimgraph", "validate", faulty], capture_output=True, text=True)
    assert (finished.returncode, finished.stderr, finished.stdout[:16]) == (1, "", "DOES NOT CONFORM")
