"""Kills, full disks, damage and upgrades."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import cimgraph
from cimgraph.workspace.editing import add
from cimgraph.workspace.manifest import is_workspace, read_manifest
from tests.support.intake import CLEAN, COUNT, gathered, resent, set_first_load

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs fork and resource limits")
EVERYTHING = "SELECT * { ?s ?p ?o }"  # all that the index holds, with the header of each document
SMALL = [CLEAN / "boundary_EQBD.xml", CLEAN / "nordheim_SSH.xml"]


def content(*paths, **options):
    return frozenset(cimgraph.load(*paths, **options).query(EVERYTHING).serialize("tsv").splitlines())


def litter(workspace):
    return [path for path in workspace.rglob("*") if path.suffix == ".tmp" or path.name.startswith("draft")]


@pytest.fixture
def update(tmp_path):
    """Replaces one document and adds another."""
    set_first_load(resent(CLEAN / "nordheim_SSH.xml", tmp_path / "new" / "SSH_2.xml"), 777)
    return gathered(tmp_path / "new", CLEAN / "nordheim_GL.xml")


@posix_only
@pytest.mark.parametrize("is_first_load", [False, True])
def test_a_killed_load_leaves_the_old_state_or_the_new(tmp_path, update, caplog, is_first_load):
    if is_first_load:
        (update / "nordheim_GL.xml").unlink()
        old, new = None, content(update)
    else:
        add(tmp_path / "before", SMALL, pytest.fail)
        old, new = content(*SMALL), content(SMALL[0], update)
    (out := tmp_path / "out").mkdir()
    subprocess.run([sys.executable, Path(__file__).parent / "killed.py", tmp_path / "before", update, out], check=True)
    states = []
    for number, copy in enumerate(sorted(out.iterdir())):
        has_documents = is_workspace(copy) and read_manifest(copy)
        states.append(content(copy) if has_documents else None)
        assert states[-1] in (old, new), copy.name
        if has_documents:  # the documents agree with the index
            assert content(copy, family="cgmes3") == states[-1]
        if number % 3 == 1 or states[-1] == new:
            add(copy, [update], pytest.fail)
            assert (content(copy), litter(copy)) == (new, []), copy.name
    assert states.count(old) > 12
    assert new in states
    assert not caplog.records  # the index answered each time


def test_what_a_killed_load_left_is_cleared_even_while_a_reader_is_open(workspace):
    (workspace / "index/draft-left").mkdir()
    (workspace / "documents/.left.tmp").touch()
    reader = cimgraph.load(workspace)
    add(workspace, [CLEAN], pytest.fail)
    assert litter(workspace) == []
    assert reader.query(COUNT)


@posix_only
@pytest.mark.parametrize("largest_file", [100, 10_000, 50_000])  # stops at a document, and in two of Oxigraph's files
def test_a_full_disk_leaves_the_old_state(workspace, update, largest_file):
    before, files = content(workspace), set(workspace.rglob("*"))
    script = (
        f"import resource, sys; resource.setrlimit(resource.RLIMIT_FSIZE, ({largest_file},) * 2)\n"
        "from cimgraph.cli.main import run; run()"
    )
    command = [sys.executable, "-B", "-c", script, "load", update, "--workspace", workspace]
    ending = subprocess.run(command, capture_output=True, text=True)
    assert (ending.returncode, "cannot write" in ending.stderr, "Traceback" in ending.stderr) == (2, True, False)
    assert (content(workspace), set(workspace.rglob("*"))) == (before, files)


def flip(path, where=0.5):
    data = bytearray(path.read_bytes())
    data[int(len(data) * where)] ^= 0x10
    path.write_bytes(data)


DAMAGE = {
    "no index": lambda index: shutil.rmtree(index),
    "a table is gone": lambda index: max(index.glob("*/*.sst")).unlink(),
    "a cut manifest": lambda index: next(index.glob("*/MANIFEST*")).write_bytes(b""),
    "a bit in each table": lambda index: [flip(path, 0.3) for path in index.glob("*/*.sst")],
    "a bit in each large table": lambda index: [flip(p, 0.3) for p in index.glob("*/*.sst") if p.stat().st_size > 9999],
    "a bit in the seal": lambda index: flip(next(index.glob("*.seal")), 0.9),
    "a bit in the cases": lambda index: flip(next(index.glob("*.json"))),
}


@pytest.mark.parametrize("damage", [*DAMAGE, "another Oxigraph"])
def test_an_index_that_cannot_be_trusted_is_bypassed_and_rebuilt(
    cli, workspace, caplog, monkeypatch, no_reading, damage
):
    if damage in DAMAGE:
        DAMAGE[damage](workspace / "index")
    else:
        monkeypatch.setattr("pyoxigraph.__version__", "0.0.1")
    expected = content(CLEAN)
    assert content(workspace) == expected
    assert "workspace reindex" in caplog.text
    assert cli("workspace", "reindex", workspace).out == "11 documents in 1 case, 1 indexed\n"
    no_reading()
    assert content(workspace) == expected


@pytest.mark.parametrize("damage", [Path.unlink, flip, lambda path: path.write_bytes(path.read_bytes() + b"\n")])
def test_a_damaged_document_is_refused_until_it_is_loaded_again(cli, workspace, damage):
    damage(workspace / "documents" / read_manifest(workspace)[0].sha256)
    for ending in cli("validate", workspace), cli("workspace", "reindex", workspace):
        assert (ending.status, "assembled_SV.xml: the workspace's copy is damaged" in ending.err) == (2, True)
    assert "1 restored" in cli("load", CLEAN, "--workspace", workspace).out
    assert cli("query", workspace, "--family", "cgmes3", "-q", COUNT) == cli("query", CLEAN, "-q", COUNT)
