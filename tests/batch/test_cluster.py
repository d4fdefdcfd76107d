"""A batch on a real Dask scheduler with two worker processes, all on loopback."""

import json
import os
import socket
import subprocess
import sys
import threading
import time
from contextlib import ExitStack

import pytest

from tests.support.intake import CLEAN, day, edit

distributed = pytest.importorskip("distributed")


@pytest.fixture
def cluster(tmp_path):
    """A client, and the worker processes by name."""
    address_file = tmp_path / "scheduler.json"
    common = "--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"
    with ExitStack() as stack:

        def start(*arguments):
            command = [sys.executable, "-m", "dask", *arguments, *common, "--scheduler-file", address_file]
            environment = os.environ | {"DASK_TEMPORARY_DIRECTORY": str(tmp_path)}
            process = stack.enter_context(subprocess.Popen(command, cwd=tmp_path, env=environment))
            stack.callback(process.kill)
            return process

        start("scheduler", "--port", "0")
        workers = {name: start("worker", "--nthreads", "1", "--no-nanny", "--name", name) for name in "ab"}
        client = stack.enter_context(distributed.Client(scheduler_file=address_file, timeout=120, set_as_default=False))
        client.wait_for_workers(2, timeout=120)
        yield client, workers


def test_a_cluster_gives_the_local_result_even_if_a_worker_dies(cli, tmp_path, monkeypatch, cluster):
    client, workers = cluster
    edit(day(tmp_path / "in", 4) / "01_estravia_SSH.xml", r"<cim:Switch.locked>\w+</cim:Switch.locked>", "")
    edit(tmp_path / "in" / "02_assembled_SV.xml", "</rdf:RDF>", "")
    (tmp_path / "elsewhere").mkdir()
    monkeypatch.chdir(tmp_path / "elsewhere")  # relative paths mean something else to the workers

    def kill_one_when_both_are_busy():
        deadline = time.monotonic() + 60
        while time.monotonic() < deadline:
            if all(client.processing().values()):
                return workers["a"].kill()
            time.sleep(0.01)

    (killer := threading.Thread(target=kill_one_when_both_are_busy)).start()
    remote = cli("batch", "../in", "-o", "remote", "--scheduler", client.scheduler.address)
    killer.join()
    assert workers["a"].wait(10) != 0
    local = cli("batch", "../in", "-o", "local", "--workers", "1")
    assert (remote.status, remote.out) == (1, local.out)
    written = [
        {path.name: json.loads(path.read_bytes()) for path in (tmp_path / "elsewhere" / name).glob("**/*Z.json")}
        for name in ("remote/reports", "local/reports")
    ]
    assert (written[0], len(written[0])) == (written[1], 3)
    assert "3 unchanged" in cli("batch", "../in", "-o", "local", "--scheduler", client.scheduler.address).err


def test_an_absent_scheduler_is_an_error(cli, tmp_path):
    import dask

    with socket.socket() as reserved, dask.config.set({"distributed.comm.timeouts.connect": "0.2s"}):
        reserved.bind(("127.0.0.1", 0))  # ours, and not listening
        ending = cli("batch", CLEAN, "-o", tmp_path, "--scheduler", f"tcp://127.0.0.1:{reserved.getsockname()[1]}")
    assert (ending.status, "cannot reach the Dask scheduler" in ending.err) == (2, True)


def test_without_dask_the_extra_is_named(cli, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert "extra 'dask'" in cli("batch", CLEAN, "-o", tmp_path, "--scheduler", "unused").err
