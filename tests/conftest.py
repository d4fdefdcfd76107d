import gc
import os
from collections import namedtuple
from pathlib import Path

import pytest
from hypothesis import settings

from cimgraph.cli.main import main

Ending = namedtuple("Ending", "status out err")
ROOT = Path(__file__).parent.parent

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as on the command line: its idle threads spin
gc.set_threshold(50_000, 20, 100)  # models are many objects and few cycles
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """The folder of reference material beside the checkout. CI must have it."""
    folder = ROOT.parent / "shared"
    if not (folder / "models").is_dir():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("the reference material in ../shared is absent")
    return folder


@pytest.fixture(scope="session")
def data():
    """The project's own example grids."""
    return ROOT / "data"


@pytest.fixture
def cli(capsys):
    """Runs the command line in this process."""
    return lambda *arguments: Ending(main(list(map(str, arguments))), *capsys.readouterr())


@pytest.fixture(scope="module", autouse=True)
def _small_heap():
    """Batches and workspaces collect garbage after each case. That need not search what earlier tests left cached."""
    gc.collect()
    gc.freeze()


@pytest.fixture(scope="session", autouse=True)
def _private_home(tmp_path_factory):
    """Keeps the user's cache and registered releases out of the tests."""
    os.environ["CIMGRAPH_HOME"] = str(tmp_path_factory.mktemp("home"))
