import shutil

import pytest

from cimgraph.workspace.editing import add
from tests.support.intake import CLEAN


@pytest.fixture(scope="session")
def loaded(tmp_path_factory):
    """The example grid in a workspace, not to be changed."""
    folder = tmp_path_factory.mktemp("loaded") / "workspace"
    add(folder, [CLEAN], pytest.fail)
    return folder


@pytest.fixture
def workspace(loaded, tmp_path):
    return shutil.copytree(loaded, tmp_path / "workspace")


@pytest.fixture
def no_reading(monkeypatch):
    """Call it, and only the index can answer from then on."""
    return lambda: monkeypatch.setattr("cimgraph.cimxml.sources.Source.open", None)
