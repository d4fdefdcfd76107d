import json
from dataclasses import replace
from datetime import date

import pytest

import cimgraph
from cimgraph import InputError
from cimgraph.validation.findings import Finding, Unchecked, Verdict
from cimgraph.validation.policy.configuration import Configuration
from cimgraph.validation.policy.waivers import waived

ONLY_DATATYPE = 'rules.select = ["datatype"]\n'


def rules_of(findings):
    return [finding.rule for finding in findings]


def test_selection_is_obeyed_and_stated(faulty, toml):
    report = faulty.validate(config=toml('[rules]\nselect = ["452-*", "datatype"]\nignore = "452-name-*"'))
    assert rules_of(report.findings) == ["452-id-unique", "datatype"]
    off = report.configuration.deselected
    assert {"452-name-length", "enumeration", "456-tap-step-in-range"} <= set(off)
    assert f"{len(off)} rules switched off" in str(report).splitlines()[0]


def test_selecting_nothing_that_applies_is_no_pass(faulty, toml):
    report = faulty.validate(config=toml('rules.select = ["p1-*"]'))
    assert (report.findings, report.conforms, report.exit_status) == ((), False, 3)


def test_a_rules_own_severity_wins_over_patterns(faulty, toml):
    config = (
        'fail-on = "warning"\nrules.select = ["datatype", "enumeration", "required-value"]\n'
        '[severities]\nrequired-value = "warning"\n"*" = "violation"\n"*e*" = "info"'
    )
    report = faulty.validate(config=toml(config))
    ranked = [(each.rule, each.severity) for each in report.findings]
    assert ranked == [("required-value", "warning"), ("datatype", "info"), ("enumeration", "info")]
    assert (report.conforms, report.exit_status) == (True, 1)
    assert "Severity: warning instead of violation: required-value" in str(report)


def test_the_command_line_wins_over_the_usual_file(cli, data, toml, monkeypatch):
    monkeypatch.chdir(
        toml('fail-on = "info"\nrules.select = ["state-overload"]\nthresholds.highest-loading = 1').parent
    )
    clean = data / "cgmes3" / "clean"
    status, out, _ = cli("validate", clean)
    assert (status, "Configuration: cimgraph.toml" in out, "highest-loading = 1 (default 100)" in out) == (
        1,
        True,
        True,
    )
    status, out, _ = cli("validate", clean, "--set", "highest-loading=99.5", "-f", "json")
    stated = json.loads(out)["configuration"]["thresholds"]
    assert (status, stated) == (0, [{"name": "highest-loading", "value": 99.5, "default": 100}])
    assert cli("validate", clean, "--fail-on", "never").status == 0
    status, out, _ = cli("validate", clean, "--no-config")
    assert (status, "Configuration" in out) == (0, False)


def test_own_shapes_bring_their_rules_and_thresholds(faulty, toml, tmp_path):
    (tmp_path / "own.ttl").write_text(
        "@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix cg: <urn:cimgraph:rule#> .\n"
        "@prefix cim: <urn:cimgraph:cim#> . @prefix setting: <urn:cimgraph:setting#> .\n"
        "setting:top-kv cg:default 1000 .\n"
        'cg:a cg:rule "ours" ; sh:targetClass cim:BaseVoltage ;\n'
        "  sh:property [ sh:path cim:BaseVoltage.nominalVoltage ; sh:maxInclusive setting:top-kv ] ."
    )
    config = toml('thresholds.top-kv = 300\nseverities.ours = "info"')
    report = faulty.validate(shapes=tmp_path / "own.ttl", builtin=False, config=config)
    assert {(each.rule, each.severity, float(each.value)) for each in report.findings} == {("ours", "info", 400)}


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ('# fail_on\nfail_on = "info"', 2, "unknown key 'fail_on'; did you mean fail-on?"),
        ('fail-on = "error"', 1, "unknown level 'error'"),
        ('\n[rules]\nignor = ["x"]', 3, "did you mean ignore?"),
        ("[rules]\nselect = []", 2, "rules.select is empty"),
        ('[rules]\nselect = [\n  "datatype",\n  # "datatipe",\n  "datatipe",\n]', 5, "did you mean datatype?"),
        ('[rules]\nignore = [\n  "datatype",\n  452,\n]', 4, "rules.ignore must be a text"),
        (ONLY_DATATYPE + '[severities]\n"425-*" = "info"', 3, "no rule matches '425-*'"),
        ('[severities]\ndatatype = "warn"', 2, "did you mean warning?"),
        ('[severities]\nSwitch.open-datatype = "info"', 2, "in quotes"),
        ("[thresholds]\n\nhighest-load = 1", 3, "did you mean highest-loading?"),
        ('[thresholds]\nhighest-loading = "high"', 2, "must be a number"),
        ("[thresholds]\nhighest-loading = nan", 2, "must be a number"),
        ("[thresholds]\nhighest-loading = 1,5", 2, "not valid TOML"),
        ('[waivers]\nrule = "datatype"', 1, "double brackets"),
        ('[[waivers]]\nrule = "datatype"\nreason = """a\nb"""\n[[waivers]]\nrule = "datatype"', 5, "needs a reason"),
        ('[[waivers]]\nreason = "all"', 1, "needs a rule"),
        ('[[waivers]]\nrule = "datatype"\nreason = "r"\nexpiry = 2030-01-01', 4, "did you mean expires?"),
        ('[[waivers]]\nrule = "datatype"\nreason = "r"\nexpires = "31.12.2030"', 4, "must be a date"),
        ('[[waivers]]\nrule = "datatype"\nreason = "r"\nobject = []', 4, "is empty"),
        (ONLY_DATATYPE + '[[waivers]]\nreason = "r"\nrule = "data-type"', 4, "did you mean datatype?"),
    ],
)
def test_a_slip_is_an_error_at_its_line(faulty, toml, text, line, cause):
    with pytest.raises(InputError) as raised:
        faulty.validate(config=toml(text))
    assert (raised.value.file, raised.value.line) == (toml(text).as_posix(), line)
    assert cause in raised.value.cause


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--config", "nowhere.toml"], "nowhere.toml: cannot read"),
        (["--baseline", "nowhere.json"], "nowhere.json: cannot read"),
        (["--set", "highest-loading"], "expected NAME=NUMBER"),
        (["--set", "highest-loading=inf"], "must be a number"),
        (["--set", "highest-load=1"], "did you mean highest-loading?"),
        (["-f", "xlsx"], "needs a file"),
    ],
)
def test_unusable_options_are_status_2(cli, faulty_folder, arguments, message):
    status, out, err = cli("validate", faulty_folder, "--fail-on", "never", *arguments)
    assert (status, out, message in err) == (2, "", True), err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows(toml, encoding):
    assert Configuration(toml('# Grüße\nfail-on = "info"\n', encoding)).fail_on == "info"


@pytest.mark.parametrize(
    ("criteria", "rules"),
    [
        ('rule = "452-*"', ["452-id-unique", "452-name-length"]),
        ('rule = "*"\nclass = "ACLineSegment"', ["datatype", "required-value"]),
        ('rule = "*"\nclass = "ACLineSegment"\nname = "Corvale-*"', ["datatype"]),
        ('rule = "*"\nname = "Corvale"', []),
        ('rule = "*"\nproperty = ["Line.Region", "TapChanger.*"]', ["456-tap-step-in-range", "reference-class"]),
        ("rule = \"*\"\nfile = 'faulty\\nordheim_OP.xml'", ["452-id-unique"]),
        ('rule = "*"\nobject = "_DD358C0D-fdfc-5d80-b518-c36e358eccfa"', ["452-id-unique"]),
        ('rule = "datatype"\nobject = "_dd358c0d-fdfc-5d80-b518-c36e358eccfa"', []),
    ],
)
def test_a_waiver_covers_what_it_names(report, toml, criteria, rules):
    waivers = Configuration(toml(f'[[waivers]]\nreason = "r"\n{criteria}')).waivers
    verdict = waived(report, waivers, date(2030, 1, 1))
    assert (rules_of(verdict.set_aside), len(verdict.findings)) == (rules, 9 - len(rules))
    assert ("Unused waiver" in str(verdict)) == (not rules)


def test_a_waiver_holds_through_its_last_day(report, toml):
    waivers = Configuration(toml('[[waivers]]\nrule = "*"\nreason = "Migration"\nexpires = 2030-06-30')).waivers
    last, after = waived(report, waivers, date(2030, 6, 30)), waived(report, waivers, date(2030, 7, 1))
    assert (last.exit_status, str(last).splitlines()[0].endswith("; 9 waived")) == (0, True)
    assert {each.set_aside for each in last.set_aside} == {"waived until 2030-06-30: Migration"}
    assert (after.exit_status, after.set_aside) == (1, ())
    assert "Expired waiver: * (Migration) ended on 2030-06-30, and no longer waives 9 findings" in str(after)


def test_a_waiver_does_not_excuse_what_was_not_checked(faulty_folder, toml):
    files = (path for path in faulty_folder.iterdir() if "BD" not in path.name)
    report = cimgraph.load(*files).validate(config=toml('[[waivers]]\nrule = "*"\nreason = "r"'))
    assert (report.findings, report.conforms, report.exit_status) == ((), False, 3)


@pytest.mark.parametrize(
    ("severity", "is_complete", "statuses"),
    [
        ("violation", True, [1, 1, 1, 0]),
        ("warning", True, [0, 1, 1, 0]),
        ("info", True, [0, 0, 1, 0]),
        ("info", False, [3, 3, 1, 0]),
    ],
)
def test_fail_on_changes_only_the_exit_status(severity, is_complete, statuses):
    gaps = () if is_complete else (Unchecked("r", "timed out"),)
    verdict = Verdict(findings=(Finding(rule="r", severity=severity, message="m"),), documents=(), not_run=gaps)
    judged = [replace(verdict, fail_on=level) for level in ("violation", "warning", "info", "never")]
    assert [each.exit_status for each in judged] == statuses
    assert {each.conforms for each in judged} == {is_complete and severity != "violation"}


def test_the_documented_example(faulty, toml, data):
    page = (data.parent / "docs" / "configuration.md").read_text(encoding="utf-8")
    example = page.split("```toml")[1].split("```")[0]
    report = faulty.validate(config=toml(example.replace("2030", "2999")))
    assert (report.counts, rules_of(report.set_aside)) == ({"violation": 6, "warning": 1, "info": 0}, ["datatype"])
