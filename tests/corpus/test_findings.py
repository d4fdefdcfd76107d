"""What the built-in rules find in the real models. expected/ gives the reason why each finding is true."""

import tomllib
from collections import Counter
from pathlib import Path

import pytest

import cimgraph

EXPECTED = {}
for path in sorted((Path(__file__).parent / "expected").glob("*.toml")):
    for model, rules in tomllib.loads(path.read_text(encoding="utf-8")).items():
        EXPECTED.setdefault(model, {}).update(rules)

UNCHECKED = {
    "cim14/powerfactory-ieee14": "profile",
    "other/cim10-latin1": "not that of a known CIM version",
    "other/cim12-areva-60bus": "not that of a known CIM version",
}
FOLDERS = ("cgmes2", "cgmes3", "cim14", "distribution", "profile1")


@pytest.mark.parametrize("name", sorted(EXPECTED.keys() - UNCHECKED.keys()))
def test_checked_models(shared, name):
    model = cimgraph.load(shared / "models" / name)
    report = model.validate()
    assert Counter(each.rule for each in report.findings) == {
        rule: row["count"] for rule, row in EXPECTED[name].items()
    }
    assert all(row["reason"] for row in EXPECTED[name].values())
    assert {each.rule for each in report.not_run} <= {"dangling-reference"}
    assert all(each.file and each.line for each in report.findings)
    assert model.query("ASK { ?terminal cim:Terminal.ConductingEquipment/a/rdfs:subClassOf* cim:Equipment }")


@pytest.mark.parametrize("name", UNCHECKED)
def test_unchecked_models_say_why_and_answer_queries(shared, name):
    model = cimgraph.load(shared / "models" / name)
    report = model.validate()
    assert (report.exit_status, len(report.not_run)) == (3, len(report.documents))
    assert all(UNCHECKED[name] in each.reason for each in report.not_run)
    assert model.query("ASK { ?line a cim:ACLineSegment }")


def test_an_ill_formed_model(shared):
    with pytest.raises(cimgraph.InputError, match=r"DemoData\.rdf:575: .*&amp;"):
        cimgraph.load(shared / "models" / "other" / "not-well-formed")


def test_no_model_is_left_out(shared):
    names = {f"{folder}/{path.name}" for folder in FOLDERS for path in (shared / "models" / folder).iterdir()}
    assert names <= EXPECTED.keys() | UNCHECKED.keys()
