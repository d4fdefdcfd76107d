"""Every rule of the gate has a case that breaks it and one that keeps it, and both engines agree on each."""

import re
from functools import cache

import pytest

from cimgraph.rdf.terms import local_name
from cimgraph.validation.gate import file_checks
from cimgraph.validation.gate.catalogue import editions
from cimgraph.validation.judging import judged
from cimgraph.validation.validator import Options
from tests.validation.gate import examples
from tests.validation.gate.cases import models, objects
from tests.validation.gate.sketch import Sketch

SOLVER_RULES = {"IGMConvergence", "CGMConvergence", "CGMConvergenceRelaxed"}  # see tests/validation/solver


def cases(table, family):
    for number, (title, *edits) in enumerate(table.CASES):
        rule, *marks = title.split()
        if family in marks or set(marks).isdisjoint(examples.VERSIONS):
            yield number, rule, "cgm" if "cgm" in marks else "igm", edits


def each_case(table):
    found = [(family, *case) for family in examples.VERSIONS for case in cases(table, family)]
    ids = [f"{family}-{rule}-{number}" for family, number, rule, *_ in found]
    return pytest.mark.parametrize(("family", "number", "rule", "kind", "edits"), found, ids=ids)


def findings_of(files, rules, engine="screened"):
    verdict = judged(examples.dataset(files), Options(gate="qocdc", is_selected=rules.__contains__, engine=engine))
    assert rules <= {rule.id for rule in verdict.rules}, "a rule did not run"
    assert [each for each in verdict.not_run if each.rule in rules - {"DanglingReference"}] == []
    assert all(each.file and each.line and each.level for each in verdict.findings)
    return verdict.findings


@cache
def crowded_model(family):
    """Both twins of every case about objects. Gives the files, and each case's two objects."""
    documents = examples.documents(family, "cgm")
    for document in documents:
        document.descriptions = []
    sketch, twins = Sketch(documents), {}
    for number, _, _, (text,) in cases(objects, family):
        variants = (re.sub(r"\{([^|}]*)\|([^}]*)\}", choice, text) for choice in (r"\1", r"\2"))
        twins[number] = [sketch.add(variant, f"{number}/{side}") for side, variant in enumerate(variants)]
    return examples.texts(documents), twins


@cache
def crowded_findings(family, engine="screened"):
    return findings_of(crowded_model(family)[0], {rule for _, rule, *_ in cases(objects, family)}, engine)


@each_case(objects)
def test_objects(family, number, rule, kind, edits):
    blamed = {finding.focus for finding in crowded_findings(family) if finding.rule == rule}
    breaking, keeping = crowded_model(family)[1][number]
    assert (breaking in blamed, keeping in blamed) == (True, False)


@pytest.mark.parametrize("family", examples.VERSIONS)
def test_the_engines_agree_on_objects(family):
    assert crowded_findings(family, "exhaustive") == crowded_findings(family)


@each_case(models)
def test_models(family, number, rule, kind, edits):
    broken, kept = (examples.edited(family, kind, edit) for edit in edits)
    found = findings_of(broken, {rule})
    assert {finding.rule for finding in found} == {rule}
    assert findings_of(kept, {rule}) == ()
    if rule not in file_checks.RULES:  # those use no engine
        assert findings_of(broken, {rule}, "exhaustive") == found


@pytest.mark.parametrize("family", examples.VERSIONS)
def test_every_rule_has_a_case(family):
    covered = {rule for table in (objects, models) for _, rule, *_ in cases(table, family)}
    assert covered | SOLVER_RULES == set(editions("qocdc")[family].rules)


def test_the_shapes_name_only_terms_that_exist():
    """A misspelt term in a branch that no case reaches would pass in silence."""
    folder, known = editions("qocdc")["cgmes2"].folder, set()
    for edition in editions("qocdc").values():
        vocabulary = edition.family.vocabulary
        literals = (literal for each in vocabulary.enumerations.values() for literal in each)
        for iri in (*vocabulary.classes, *vocabulary.properties, *literals):
            known.add(("cim:" if iri.startswith(edition.family.namespaces["cim"]) else "eu:") + local_name(iri))
    text = "".join(path.read_text(encoding="utf-8") for path in folder.rglob("*.ttl"))
    assert set(re.findall(r"\b(?:cim|eu):\w+(?:\.\w+)?", text)) - known == set()


def test_the_rules_are_those_of_the_inventory(shared):
    """With its level, its severity and its doubt."""
    expected, level = {}, None
    for line in (shared / "qocdc" / "inventory.md").read_text(encoding="utf-8").splitlines():
        if line.startswith("#"):
            level = int(line[10]) if line.startswith("### Level") else None
        elif level and (row := re.match(r"\| ([\w, ]+) \| ([EW?]) \| \w+ \| (.*?) \|", line)):
            severity = "violation" if row[2] == "E" else "warning"
            expected |= dict.fromkeys(row[1].split(", "), (level, severity, "(?)" in row[3]))
    rules = {name: rule for family in ("cgmes3", "cgmes2") for name, rule in editions("qocdc")[family].rules.items()}
    assert len(expected) == 214
    assert {name: (each.level, each.rule.severity) for name, each in rules.items()} == {
        name: row[:2] for name, row in expected.items()
    }
    assert [name for name, row in expected.items() if row[2] and not rules[name].unsure] == []
