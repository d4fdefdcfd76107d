"""Every built-in rule has a case that breaks it and one that keeps it, and both engines agree on each."""

from importlib import import_module
from pathlib import Path
from weakref import WeakKeyDictionary

import pytest

import cimgraph
from cimgraph.profiles.structure import STRUCTURAL_RULES
from cimgraph.validation.engines import outcomes
from cimgraph.validation.rules.catalogue import builtin_rules
from cimgraph.validation.validator import Options, validate
from tests.rules.plausibility.test_cases import CASES as PLAUSIBILITY_CASES
from tests.support.cases import listed
from tests.support.editing import Copy

FOLDER = Path(__file__).parent / "cases"
TABLES = sorted(".".join(path.relative_to(FOLDER).with_suffix("").parts) for path in FOLDER.rglob("*.py"))
CASES = [(table, case) for table in TABLES for case in import_module(f"tests.rules.cases.{table}").CASES]
EACH_CASE = pytest.mark.parametrize("case", [pytest.param(case, id=f"{table}-{case.rule}") for table, case in CASES])
STRUCTURAL = {rule.id for rule in STRUCTURAL_RULES}


@pytest.fixture(scope="module", autouse=True)
def _each_document_once():
    """A case edits one or two documents. The structure of the others is judged once by each engine, not each time."""
    by_document = WeakKeyDictionary()

    def remembered(jobs, engine, time_limit):
        local, others = [], []
        for job in jobs:
            (local if job.origin == "structure" and job.within else others).append(job)
        yield from outcomes(others, engine, time_limit)
        for job in local:
            known = by_document.setdefault(job.within.parsed, {})
            key = engine, job.shapes, None if job.roots is None else tuple(job.roots)
            if key not in known:
                ((_, known[key]),) = outcomes([job], engine, time_limit)
            yield job, known[key]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("cimgraph.validation.validator.outcomes", remembered)
        yield


def findings_of(copy, rule, *, beside=frozenset()):
    """`beside` are rules that run too, because their findings can silence this one."""
    dataset = copy.dataset()
    screened = validate(dataset, Options(is_selected=({rule} | beside).__contains__))
    exhaustive = validate(dataset, Options(is_selected=rule.__eq__, engine="exhaustive"))
    assert rule in {each.id for each in screened.rules}, "the rule did not run"
    assert not [each for each in (*screened.not_run, *exhaustive.not_run) if each.rule == rule]
    found = [finding for finding in screened.findings if finding.rule == rule]
    assert found == list(exhaustive.findings)
    return found


@EACH_CASE
def test_broken(case, data):
    copy = Copy(data / case.on, *listed(case.given), *listed(case.breaks))
    found = findings_of(copy, case.rule, beside=STRUCTURAL)
    assert len(found) == case.count, found
    assert all(finding.file and finding.line for finding in found)
    assert any(case.says in finding.message for finding in found), found
    if case.at:
        assert copy.iri(case.at) in {finding.focus for finding in found}


@EACH_CASE
def test_kept(case, data):
    assert findings_of(Copy(data / case.on, *listed(case.given), *listed(case.keeps)), case.rule) == []


def test_every_rule_has_a_case():
    elsewhere = {"owl-inconsistency", "456-sv-in-full", "superseded-document"}  # tested with the files they need
    tried = {case.rule for _, case in CASES} | {case.rule for case in PLAUSIBILITY_CASES} | elsewhere
    rules = builtin_rules()
    assert [rule.id for rule in rules if tried.isdisjoint({rule.id, *rule.other_ids})] == []
    assert tried <= {rule.id for rule in rules}


def test_every_rule_cites_a_source_and_explains_itself():
    assert [rule.id for rule in builtin_rules() if not (rule.source and rule.description)] == []


def test_clean_examples_give_no_finding(data):
    for folder in sorted(data.glob("*/clean")):
        report = cimgraph.load(folder).validate()
        assert (report.findings, report.not_run) == ((), ()), folder
