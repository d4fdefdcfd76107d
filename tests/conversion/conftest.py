import re

import pytest

from tests.support.conversion import Converted
from tests.support.editing import Copy


@pytest.fixture(scope="session")
def source(data):
    return data / "cgmes2" / "clean"


@pytest.fixture(scope="session")
def converted(source, tmp_path_factory):
    return Converted(source, tmp_path_factory.mktemp("converted"))


@pytest.fixture
def convert(source, tmp_path):
    """Converts the example grid after some edits."""
    return lambda *edits: Converted(Copy(source, *edits).write(tmp_path / "in"), tmp_path)


@pytest.fixture(scope="session")
def bus_branch(source, tmp_path_factory):
    """The example grid and its boundary without ConnectivityNodes or markers, and with no switch retained."""
    folder = tmp_path_factory.mktemp("bus-branch")
    for path in source.iterdir():
        text = re.sub(r"<cim:(ConnectivityNode|BusNameMarker) .*?</cim:\1>", "", path.read_text("utf-8"), flags=re.S)
        text = re.sub(r".*(Terminal\.ConnectivityNode|Terminal\.BusNameMarker|Operation/3/1).*\n", "", text)
        (folder / path.name).write_text(text.replace("retained>true", "retained>false"), "utf-8")
    return folder
