"""Batches on local worker processes."""

import csv
import json
import multiprocessing
import shutil
import threading
import time

import pytest

from cimgraph.batch.job import run_job
from tests.support.intake import CLEAN, DATA, day, edit, gathered

ESTRAVIA, NORDHEIM = "http://estravia.example/planning", "http://nordheim.example/planning"


def summary_of(out):
    return json.loads((out / "summary.json").read_text(encoding="utf-8"))


def statuses(out):
    return {case["name"]: case["status"] for case in summary_of(out)["cases"]}


def spoil(ssh):
    """One violation: a required value is gone."""
    edit(ssh, r"<cim:Switch.locked>\w+</cim:Switch.locked>", "")


@pytest.fixture
def in_process(monkeypatch):
    """Spares the start of workers where they are not the subject."""
    monkeypatch.setenv("CIMGRAPH_CORES", "1")
    monkeypatch.setattr("cimgraph.batch.running.run_locally", lambda jobs, **_: ((job, run_job(job)) for job in jobs))


def test_each_case_gets_its_report_and_the_summary_adds_them_up(cli, tmp_path):
    intake, out = day(tmp_path / "in", 3), tmp_path / "out"
    spoil(intake / "01_estravia_SSH.xml")
    edit(intake / "02_assembled_SV.xml", "</rdf:RDF>", "")
    (intake / "late.zip").write_bytes(b"PK\x03\x04 cut off")
    ending = cli("batch", intake, "-o", out, "--workers", "2")
    assert ending.status == 1
    assert ending.out.startswith("4 cases: 1 conforming, 1 with violations, 0 not fully checked, 2 failed")
    summary = summary_of(out)
    assert summary["conforms"] is False
    assert statuses(out) == {
        "20260114T1030Z": "conforms",
        "20260114T1130Z": "violations",
        "20260114T1230Z": "failed",
        "late": "failed",
    }
    assert ["02_assembled_SV.xml:" in case["reason"] for case in summary["cases"][2:]] == [True, False]
    assert {
        each["authority"]: (each["conforms"], each["violations"], each["failed"]) for each in summary["by_authority"]
    } == {
        ESTRAVIA: (1, 1, 1),
        NORDHEIM: (2, 0, 1),
        None: (0, 0, 1),
    }
    assert [(each["hour"], each["findings"]["violation"]) for each in summary["by_hour"]] == [
        ("2026-01-14T10:00Z", 0),
        ("2026-01-14T11:00Z", 1),
        ("2026-01-14T12:00Z", 0),
        (None, 0),
    ]
    assert summary["by_rule"] == [{"rule": "required-value", "severity": "violation", "cases": 1, "findings": 1}]
    with (out / "summary.csv").open(encoding="utf-8-sig", newline="") as stream:
        assert {row["case"]: row["status"] for row in csv.DictReader(stream)} == statuses(out)
    alone = cli("validate", *summary["cases"][1]["documents"], "-f", "json").out
    assert (out / summary["cases"][1]["report"]).read_text(encoding="utf-8") == alone
    assert len(list((out / "reports").iterdir())) == 2


def test_a_dead_worker_fails_its_case_only_and_the_next_run_makes_up_for_it(cli, tmp_path, request):
    def kill_first_worker():
        deadline = time.monotonic() + 60
        while not (workers := multiprocessing.active_children()) and time.monotonic() < deadline:
            time.sleep(0.005)
        workers[0].kill()

    intake, out = day(tmp_path / "in", 2), tmp_path / "out"
    (killer := threading.Thread(target=kill_first_worker)).start()
    ending = cli("batch", intake, "-o", out, "--workers", "1")
    killer.join()
    assert (ending.status, sorted(statuses(out).values())) == (3, ["conforms", "failed"])
    assert "the worker process died" in ending.out
    assert not multiprocessing.active_children()
    request.getfixturevalue("in_process")
    ending = cli("batch", intake, "-o", out)
    assert (ending.status, "1 checked, 1 unchanged" in ending.err) == (0, True)


def test_only_what_is_unchanged_is_resumed(cli, tmp_path, in_process, monkeypatch):
    intake, out = day(tmp_path / "in", 2), tmp_path / "in" / "out"
    (config := tmp_path / "own.toml").write_text("")

    def checked(*options):
        return int(cli("batch", intake, "-o", out, "--config", config, *options).err.split()[1])

    assert checked() == 2
    first = summary_of(out)
    assert (checked(), summary_of(out)) == (0, first)
    spoil(intake / "01_estravia_SSH.xml")
    assert (checked(), statuses(out)["20260114T1130Z"]) == (1, "violations")
    (out / "reports" / "20260114T1030Z.json").write_text("{}")
    assert checked() == 1
    for path in intake.glob("00_*"):
        path.unlink()
    assert checked() == 0
    assert [path.name for path in (out / "reports").iterdir()] == ["20260114T1130Z.json"]
    config.write_text('[rules]\nignore = ["required-value"]')
    assert (checked(), statuses(out)) == (1, {"20260114T1130Z": "conforms"})
    assert [checked("--no-resume"), checked("-f", "junit"), checked("-f", "junit")] == [1, 1, 0]
    assert [path.name for path in (out / "reports").iterdir()] == ["20260114T1130Z.xml"]
    monkeypatch.setattr("cimgraph.batch.running.SHAPES", DATA / "assets")  # as if the rules had changed
    assert [checked("-f", "junit"), checked("-f", "junit")] == [1, 0]
    monkeypatch.setattr("cimgraph.batch.running.__version__", "99")
    assert checked("-f", "junit") == 1


def test_changed_shapes_are_run_again(cli, tmp_path, in_process):
    shapes = tmp_path / "own.ttl"
    for most, status in (9, 0), (0, 1):
        shapes.write_text(
            "@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix cim: <http://iec.ch/TC57/CIM100#> .\n"
            "<urn:x:s> sh:targetClass cim:Breaker ; sh:property [ sh:path cim:Switch.open ; "
            f"sh:maxCount {most} ] ."
        )
        assert cli("batch", CLEAN, "-o", tmp_path / "out", "--shapes", shapes, "--no-builtin").status == status


def test_a_case_that_breaks_the_check_loses_its_earlier_pass(cli, tmp_path, in_process, monkeypatch):
    assert cli("batch", CLEAN, "-o", tmp_path).status == 0
    monkeypatch.setattr("cimgraph.validation.judging.validate", lambda *_: 1 / 0)
    ending = cli("batch", CLEAN, "-o", tmp_path, "--no-resume")
    assert (ending.status, "ZeroDivisionError" in ending.out) == (3, True)
    assert not list((tmp_path / "reports").iterdir())


def test_an_unreadable_file_fails_the_case_in_whose_folder_it_lies(cli, tmp_path, in_process):
    (gathered(tmp_path / "in" / "a", *CLEAN.iterdir()) / "assembled_SV.xml").write_text("")
    (gathered(tmp_path / "in" / "b", *CLEAN.iterdir()) / "more.zip").write_text("no zip")
    shutil.copytree(DATA / "cdpsm" / "clean", tmp_path / "in" / "c")
    assert cli("batch", tmp_path / "in", "-o", tmp_path / "out").status == 3
    assert statuses(tmp_path / "out") == {"a": "failed", "b": "failed", "c": "conforms"}


def test_a_workspace_is_an_intake(cli, tmp_path, in_process):
    cli("load", day(tmp_path / "in", 2), "--workspace", tmp_path / "w")
    assert cli("batch", tmp_path / "w", "-o", tmp_path / "out", "-f", "xlsx").status == 0
    assert (tmp_path / "out/reports/20260114T1130Z.xlsx").read_bytes().startswith(b"PK")


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        (("absent", "-o", "out"), "no such folder"),
        ((".", "-o", "out"), "no CIMXML document"),
        ((".", "-o", "."), "a folder of their own"),
        ((CLEAN, "-o", "out", "--shapes", "absent.ttl"), "absent.ttl"),
        ((CLEAN, "-o", "out", "--family", "absent"), "unknown family"),
        ((CLEAN, "-o", "out", "--workers", "0"), "above 0"),
    ],
)
def test_unusable_options_stop_the_batch_before_it_writes(cli, tmp_path, monkeypatch, arguments, says):
    monkeypatch.chdir(tmp_path)
    ending = cli("batch", *arguments)
    assert (ending.status, says in ending.err, list(tmp_path.iterdir())) == (2, True, [])


def test_a_model_that_cannot_be_a_case_is_no_pass(cli, tmp_path, in_process):
    intake, out = day(tmp_path / "in", 1), tmp_path / "out"
    assert cli("batch", intake, "-o", out).status == 0
    cli("export", DATA / "cdpsm" / "clean", "-o", intake / "feeder.trig")
    assert (cli("batch", intake, "-o", out).status, summary_of(out)["conforms"]) == (3, False)
