"""What users stored with release 0.2.0 still opens. That release wrote or read each file of version-1."""

import json
import shutil
from pathlib import Path

import pytest

import cimgraph

LINES = ["Aldermoor-Brackwater", "Tie 400 Aldermoor", "Tie 220 Brackwater"]  # all in the workspace; each is over 1 km


@pytest.fixture
def stored(tmp_path, monkeypatch):
    folder = shutil.copytree(Path(__file__).parent / "version-1", tmp_path / "stored")
    monkeypatch.setenv("CIMGRAPH_HOME", str(folder / "home"))
    return folder


def test_a_registered_release_and_a_baseline(stored):
    model = cimgraph.load(stored / "workspace")
    report = model.validate(shapes=["house"], builtin=False, baseline=stored / "baseline.json")
    assert [(each.name, each.baseline) for each in report.findings] == [(name, "unchanged") for name in LINES]


def test_a_configuration(stored, cli):
    ending = cli(
        "validate", stored / "workspace", "--shapes", "house", "--config", stored / "cimgraph.toml", "-f", "json"
    )
    report = json.loads(ending.out)
    assert [(each["name"], each["severity"]) for each in report["findings"]] == [(LINES[0], "info")]
    assert ([each["name"] for each in report["set_aside"]], ending.status) == (LINES[1:], 0)


def test_a_vocabulary(stored, cli):
    ending = cli("validate", stored / "workspace", "--vocabulary", stored / "towers.vocab", "-f", "json")
    assert [each["name"] for each in json.loads(ending.out)["findings"] if each["rule"] == "required-value"] == LINES
