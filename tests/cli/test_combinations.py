"""Where workspaces, differences, exports and batches meet."""

import html
import json
import re
import shutil
import sys

import pytest

import cimgraph
from tests.support.intake import CLEAN, DATA, day, edit, gathered, has_load, resent, set_first_load
from tests.web.serving import serving

EQ = "nordheim_EQ.xml"


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def model(tmp_path):
    return gathered(tmp_path / "model", CLEAN / EQ, CLEAN / "nordheim_SSH.xml", CLEAN / "boundary_EQBD.xml")


@pytest.fixture
def change(cli, tmp_path):
    """Writes the difference model that gives the first load of an SSH file this power."""

    def write(ssh, megawatts):
        new = gathered(tmp_path / f"to-{megawatts}", ssh) / ssh.name
        set_first_load(new, megawatts)
        assert cli("diff", ssh, new, "-f", "cimxml", "-o", tmp_path / f"{megawatts}.xml").status == 1
        return tmp_path / f"{megawatts}.xml"

    return write


def test_apply_takes_one_case_of_a_workspace(cli, change, tmp_path):
    hours, workspace, out = day(tmp_path / "day", 2), tmp_path / "workspace", tmp_path / "out"
    cli("load", hours, "--workspace", workspace)
    difference = change(hours / "01_nordheim_SSH.xml", 77)
    assert cli("apply", workspace, "--case", "20260114T1030Z", "--difference", difference, "-o", out).status == 2
    assert cli("apply", workspace, "--case", "20260114T1130Z", "--difference", difference, "-o", out).status == 0
    assert not list(out.glob("00_*SSH.xml"))
    assert has_load(cimgraph.load(out), 77)


def test_no_model_is_written_into_a_workspace_and_a_stray_one_is_named(cli, model, change, tmp_path):
    workspace, difference = tmp_path / "workspace", change(model / "nordheim_SSH.xml", 77)
    cli("load", model, "--workspace", workspace)
    before = contents(workspace)
    for command in (
        ("apply", workspace, "--difference", difference, "-o", workspace),
        ("export", model, "-o", workspace),
        ("diff", model, tmp_path / "to-77", "-f", "cimxml", "-o", workspace),
        ("info", workspace, "-f", "json", "-o", workspace / "cimgraph-workspace.json"),
    ):
        assert cli(*command).status == 2
    assert contents(workspace) == before
    shutil.copy(difference, workspace)
    skipped = json.loads(cli("validate", workspace, "-f", "json").out)["skipped"]
    assert [each["file"] for each in skipped] == [(workspace / "77.xml").as_posix()]
    cli("batch", workspace, "-o", tmp_path / "reports")
    assert json.loads((tmp_path / "reports/summary.json").read_text())["skipped"] == skipped


def test_a_full_model_replaces_the_chain_of_differences_that_led_to_it(cli, model, change, tmp_path):
    workspace, first = tmp_path / "workspace", change(model / "nordheim_SSH.xml", 77)
    cli("apply", model / "nordheim_SSH.xml", "--difference", first, "-o", tmp_path / "second")
    second = change(tmp_path / "second" / "nordheim_SSH.xml", 88)
    cli("apply", tmp_path / "second", "--difference", second, "-o", tmp_path / "third")
    cli("load", model, first, second, "--workspace", workspace)
    assert cli("load", tmp_path / "third", "--workspace", workspace).out.endswith("1 added, 3 replaced\n")
    assert has_load(cimgraph.load(workspace), 88)


def test_a_difference_goes_with_its_base_and_is_not_taken_in_after_its_result(cli, model, change, tmp_path):
    workspace, difference = tmp_path / "workspace", change(model / "nordheim_SSH.xml", 77)
    cli("apply", model / "nordheim_SSH.xml", "--difference", difference, "-o", tmp_path / "result")
    cli("load", model, difference, "--workspace", workspace)
    other = resent(model / "nordheim_SSH.xml", tmp_path / "other.xml")
    assert cli("load", other, "--workspace", workspace).out.endswith("1 added, 2 replaced\n")
    cli("load", tmp_path / "result", "--workspace", workspace, "--replace")
    assert cli("load", difference, "--workspace", workspace).out.endswith("1 skipped\n")
    assert has_load(cimgraph.load(workspace), 77)


@pytest.mark.parametrize("in_workspace", [False, True])
def test_a_batch_checks_each_hour_of_a_chain_of_differences(cli, tmp_path, in_workspace):
    hours = day(tmp_path / "day", 3)
    set_first_load(hours / "01_nordheim_SSH.xml", "abc")
    intake = gathered(tmp_path / "in", *hours.glob("[bn]*"), hours / "00_nordheim_SSH.xml")
    for hour in 1, 2:
        old, new = (hours / f"0{each}_nordheim_SSH.xml" for each in (hour - 1, hour))
        cli("diff", old, new, "-f", "cimxml", "-o", intake / f"{hour}.xml")
    if in_workspace:
        cli("load", intake, "--workspace", intake := tmp_path / "workspace")
    assert cli("batch", intake, "-o", tmp_path / "out", "--workers", 1).status == 1
    cases = json.loads((tmp_path / "out/summary.json").read_text())["cases"]
    assert {each["name"][9:]: each["status"] for each in cases} == {
        "1030Z": "conforms",
        "1130Z": "violations",
        "1230Z": "conforms",
    }


def test_a_difference_stays_when_only_the_one_before_it_is_replaced(cli, model, change, tmp_path):
    workspace, first = tmp_path / "workspace", change(model / "nordheim_SSH.xml", 77)
    cli("apply", model / "nordheim_SSH.xml", "--difference", first, "-o", tmp_path / "second")
    second = change(tmp_path / "second" / "nordheim_SSH.xml", 88)
    cli("load", model, first, second, "--workspace", workspace)
    assert cli("load", tmp_path / "second", "--workspace", workspace).out.endswith("1 added, 2 replaced\n")
    assert has_load(cimgraph.load(workspace), 88)


def test_no_output_overwrites_an_input(cli, model, tmp_path):
    own = gathered(tmp_path / "own", *(DATA / "assets").glob("*.*"))
    before = contents(tmp_path)
    for command in (
        ("export", model, "--with", own / "register.ttl", "-o", own / "register.ttl"),
        ("validate", model, "--shapes", own / "shapes.ttl", "-o", own / "shapes.ttl"),
        ("query", model, "--file", own / "refit-first.rq", "-o", own / "refit-first.rq"),
        ("validate", model, "-f", "junit", "-o", model / EQ),
    ):
        status, _, error = cli(*command)
        assert (status, "would overwrite an input" in error) == (2, True)
    assert contents(tmp_path) == before


def test_a_report_beside_the_model_can_be_written_again(cli, model):
    assert [cli("validate", model, "-f", "junit", "-o", model / "report.xml").status for _ in range(2)] == [0, 0]


def test_what_is_skipped_is_named_by_export_diff_and_apply(cli, model, change, tmp_path):
    difference = change(model / "nordheim_SSH.xml", 77)
    shutil.copy(CLEAN / "nordheim_GL.xml", model / "nordheim_GL.xml.part")
    for command in (
        ("export", model, "-o", tmp_path / "exported"),
        ("diff", model, tmp_path / "exported"),
        ("apply", model, "--difference", difference, "-o", tmp_path / "applied"),
    ):
        status, _, error = cli(*command)
        assert (status, "nordheim_GL.xml.part: skipped" in error) == (0, True)


def test_a_mistaken_batch_leaves_the_earlier_results(cli, model, tmp_path, monkeypatch):
    out = tmp_path / "out"
    assert cli("batch", model, "-o", out).status == 0
    before = contents(out)
    (tmp_path / "broken.ttl").write_text("no <Turtle")
    (tmp_path / "idle.ttl").write_text("<urn:a> <urn:b> <urn:c> .")
    (tmp_path / "slip.toml").write_text("[thresholds]\nnonsense = 1")
    (tmp_path / "rules.toml").write_text('[rules]\nignore = ["nonsense-*"]')
    monkeypatch.setitem(sys.modules, "distributed", None)
    for options, words in (
        (("--shapes", tmp_path / "broken.ttl"), "broken.ttl:1"),
        (("--shapes", tmp_path / "idle.ttl"), "no shape has a target"),
        (("--set", "nonsense=1"), "unknown threshold"),
        (("--config", tmp_path / "slip.toml"), "slip.toml:2: unknown threshold"),
        (("--config", tmp_path / "rules.toml"), "rules.toml:2: no rule matches"),
        (("--scheduler", "unused"), "extra 'dask'"),
    ):
        status, _, error = cli("batch", model, "-o", out, *options)
        assert (status, words in error) == (2, True), error
    assert contents(out) == before


def test_a_case_does_not_pass_beside_a_file_that_may_be_its_own(cli, tmp_path):
    hours = day(tmp_path / "day", 2)
    (hours / "01_assembled_SV.xml").write_bytes(b"")
    status, out, _ = cli("validate", hours, "--case", "20260114T1130Z", "-f", "json")
    assert status == 3
    assert "01_assembled_SV.xml" in json.loads(out)["not_run"][0]["reason"]


def test_an_output_holds_what_its_suffix_promises(cli, model, change, tmp_path):
    old, new = model / "nordheim_SSH.xml", tmp_path / "to-77"
    change(old, 77)
    cli("diff", old, new, "-o", tmp_path / "changes.json")
    assert json.loads((tmp_path / "changes.json").read_bytes())["same"] is False
    cli("diff", old, new, "-o", tmp_path / "changes.zip")
    assert has_load(cimgraph.load(model, tmp_path / "changes.zip"), 77)
    assert cli("export", model, "-o", tmp_path / "model.nt").status == 2
    assert not (tmp_path / "model.nt").exists()


@pytest.mark.skipif(sys.platform != "linux", reason="other systems have only Unicode file names")
def test_a_file_name_in_a_legacy_encoding_is_checked_and_served(cli, model, tmp_path):
    (model / EQ).rename(model / "s\udcfcd_EQ.xml")
    assert cli("validate", model, "-f", "json").status == 0
    assert cimgraph.load(model).query('ASK { ?document doc:file ?file FILTER STRENDS(?file, "d_EQ.xml") }')
    edit(model / "s\udcfcd_EQ.xml", r"(?<=<cim:ACLineSegment.r>)[^<]+", "3,3")
    with serving(tmp_path, model) as server:
        overview = server.wait_until_ready().ask("/").text
        findings = server.ask(re.search(r'href="(/findings\?file=[^"]+d_EQ.xml)"', overview)[1]).text
        source = html.unescape(re.search(r'data-source="([^"]+)"', findings)[1])
        assert ">3,3<" in server.ask(source).text
