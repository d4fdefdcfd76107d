"""Findings become a short, ranked list of things to mend."""

import json
from collections import Counter
from dataclasses import replace

import openpyxl
import pytest

import cimgraph
from cimgraph.reports.causes import stages
from cimgraph.validation.policy.patterns import matcher
from cimgraph.validation.rules.catalogue import builtin_rules
from cimgraph.validation.solver.rules import solver_rules


@pytest.fixture(scope="module")
def exported(data, tmp_path_factory):
    """The clean grid from bad exporters, and without its boundary. Returns the folder and each file's breakers."""
    folder, breakers = tmp_path_factory.mktemp("exported"), {}
    for file in (data / "cgmes3" / "clean").iterdir():
        text = file.read_text(encoding="utf-8")
        if file.name.endswith("_EQ.xml"):
            breakers[file.name] = text.count("<cim:Breaker ")
            text = text.replace("Switch.retained>", "Switch.retaind>")
        if file.name == "nordheim_EQ.xml":
            text = text.replace("</cim:Breaker>", "<cim:Breaker.colour>red</cim:Breaker.colour></cim:Breaker>")
            text = text.replace("<cim:ACLineSegment.x>", "<cim:ACLineSegment.x>j", 2)
        if "boundary" not in file.name:
            (folder / file.name).write_text(text, encoding="utf-8")
    return folder, breakers


@pytest.fixture(scope="module")
def messy(exported):
    return cimgraph.load(exported[0]).validate()


def about(report, subject):
    (cause,) = (each for each in report.causes if each.subject == subject)
    return cause


def many(report, kinds, each):
    """A report with `each` findings for every (rule, class, property) of `kinds`."""
    findings = (
        cimgraph.Finding(
            rule=rule, severity="violation", message=f"{at}", focus=f"urn:x:{at}", class_name=class_, property=name
        )
        for rule, class_, name in kinds
        for at in range(each)
    )
    return replace(report, findings=tuple(findings))


def test_what_hides_other_faults_comes_first(messy, report):
    assert [(each.rule, each.subject) for each in messy.causes if each.severity == "violation"][1:] == [
        ("unknown-property", "Switch.retaind"),
        ("unknown-property", "Breaker.colour"),
        ("datatype", "ACLineSegment.x"),
        ("456-tp-closed-switch-merges", "Switch.open"),  # follows from the misspelt Switch.retained
    ]
    assert (messy.causes[0].rule, messy.causes[0].count) == ("missing-dependency", 1)
    assert [each.stage for each in report.causes] == ["references"] * 3 + ["structure"] * 2 + ["values"] * 4


def test_the_share_tells_the_exporter_from_the_data(messy, exported):
    breakers = exported[1]
    everywhere, one_sender, slips = (
        about(messy, each) for each in ("Switch.retaind", "Breaker.colour", "ACLineSegment.x")
    )
    assert f"all {sum(breakers.values())} Breaker objects" in everywhere.share
    assert one_sender.share == f"all {breakers['nordheim_EQ.xml']} Breaker objects in nordheim_EQ.xml"
    lines = sum(each.read_text(encoding="utf-8").count("<cim:ACLineSegment rdf:ID") for each in exported[0].iterdir())
    assert slips.share == f"2 of {lines} ACLineSegment objects"
    assert [bool(each.hint) for each in (everywhere, one_sender, slips)] == [True, True, False]


def test_json_has_each_finding_in_exactly_one_cause(messy):
    written = json.loads(messy.serialize("json"))
    findings, causes = written["findings"], written["causes"]
    assert sorted(at for cause in causes for at in cause["findings"]) == list(range(len(findings)))
    for cause in causes:
        members = Counter((findings[at]["rule"], findings[at]["severity"]) for at in cause["findings"])
        assert members == {(cause["rule"], cause["severity"]): cause["count"]}
    assert causes[2]["summary"].startswith("Breaker.colour is not a property of CGMES 3.0.")


def test_the_text_opens_with_the_causes_and_leaves_hashes_to_verbose(messy):
    text, verbose, first = str(messy), messy.serialize(verbose=True), messy.causes[0]
    screen = " ".join(" ".join(text.splitlines()[:24]).split())
    expected = ["DOES NOT CONFORM", "1. VIOLATION missing-dependency (1)", f"To do: {first.remedy}", "Switch.retaind"]
    assert [each for each in [*expected, "So look at the export"] if each not in screen] == []
    assert text.count("Breaker.colour = ") == 1
    assert [messy.documents[0].sha256 in each for each in (text, verbose)] == [False, True]
    assert ["Why: Importers skip the value." in each for each in (text, verbose)] == [False, True]


def test_listing_a_rule_shows_all_its_findings_and_keeps_the_verdict(messy, exported):
    text = messy.serialize(list_rules="unknown-*")
    assert text.count("Breaker.colour = ") == exported[1]["nordheim_EQ.xml"]
    assert (text.splitlines()[0], "ACLineSegment.x" in text) == (str(messy).splitlines()[0], False)
    assert "0 findings of enumeration" in messy.serialize(list_rules=["enumeration"])
    with pytest.raises(cimgraph.InputError, match="did you mean datatype"):
        messy.serialize(list_rules=["datatipe"])


def test_the_workbook_opens_with_the_causes(messy, tmp_path):
    messy.write(tmp_path / "r.xlsx")
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    rows = list(book.active.values)
    top = next(at for at, row in enumerate(rows) if row[0] == "Severity")
    cause = dict(zip(rows[top], rows[top + 3], strict=True))
    assert top < 8
    assert (cause["Cause"], cause["What to do"]) == (3, about(messy, "Breaker.colour").remedy)
    headings, *findings = book["Findings"].values
    of_cause = [row[headings.index("Property")] for row in findings if row[headings.index("Cause")] == 3]
    assert of_cause == ["Breaker.colour"] * cause["Findings"]


def test_a_long_list_joins_the_terms_of_a_class_and_then_the_rarest(report):
    short = many(report, [("unknown-property", "A", f"A.p{at}") for at in range(39)], 2)
    assert len(short.causes) == 39
    wide = many(report, [("unknown-property", class_, f"{class_}.p{at}") for class_ in "AB" for at in range(30)], 2)
    assert [(each.subject, each.count) for each in wide.causes] == [
        ("A.p0, A.p1 and 28 more terms", 60),
        ("B.p0, B.p1 and 28 more terms", 60),
    ]
    huge = many(report, [("unknown-property", f"C{at}", f"C{at}.p") for at in range(1000)], 100)
    assert (len(huge.causes), sum(each.count for each in huge.causes)) == (49, 100_000)
    assert len(many(report, [(f"rule-{at}", "A", "A.p") for at in range(60)], 1).causes) == 60


def test_one_change_of_profile_is_one_cause(report):
    def outside(name, home):
        message = f"{name} belongs to profile {home}, but this document is EQ."
        return cimgraph.Finding(rule="outside-profile", severity="warning", message=message, property=name)

    findings = outside("A.r0", "SC"), outside("B.x0", "SC"), outside("C.open", "SSH")
    assert [each.subject for each in replace(report, findings=findings).causes] == ["A.r0, B.x0", "C.open"]


def test_new_causes_come_before_those_of_the_baseline(eventful):
    assert [each.example.baseline for each in eventful.causes] == ["new"] + ["unchanged"] * 7


def test_select_and_ignore(cli, faulty, faulty_folder, toml):
    def rules(**choice):
        return sorted(each.rule for each in faulty.validate(**choice).findings)

    config = toml('rules.ignore = ["datatype"]\nrules.select = ["enumeration", "data*", "452-id-*"]')
    assert rules(config=config, ignore="452-*") == ["enumeration"]
    assert rules(config=config, select="datatype") == ["datatype"]
    status, out, _ = cli("validate", faulty_folder, "--select", "452-id-*,datatype", "--ignore", "452-id-unique")
    assert (status, "1 violation" in out, "rules switched off" in out.splitlines()[0]) == (1, True, True)
    assert cli("validate", faulty_folder, "--select", "datatype", "--ignore", "*").status == 3
    assert cli("validate", faulty_folder, "--select", "datatipe")[::2] == (
        2,
        "cimgraph: error: no rule matches 'datatipe'; did you mean datatype?\n",
    )


def test_each_pattern_of_the_stages_names_a_rule():
    known = {rule.id for rule in builtin_rules()} | solver_rules().keys()
    patterns = [*stages.groupings(), *(each for named in stages._knowledge()["stages"].values() for each in named)]
    assert [each for each in patterns if not any(map(matcher([each]), known))] == []
