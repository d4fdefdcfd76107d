import shutil
from xml.sax.saxutils import escape

import pytest

from tests.web.serving import FORMULA, HOSTILE, serving

CONFIGURATION = """
[[waivers]]
rule = "dangling-reference"
reason = "The load group comes next week"
"""


@pytest.fixture(scope="session")
def grid(data, tmp_path_factory):
    """The faulty example, where a substation and a faulty line have names that try to be more than text."""
    folder = tmp_path_factory.mktemp("model") / "grid"
    shutil.copytree(data / "cgmes3" / "faulty", folder)
    text = (folder / "nordheim_EQ.xml").read_text(encoding="utf-8")
    for name, hostile in (
        ("Brackwater", HOSTILE),
        ("Aldermoor-Brackwater", HOSTILE + " line"),
        ("Aldermoor G1", FORMULA),
        ("Aldermoor 21 busbar", "Södra Tromsø"),
    ):
        assert f".name>{name}<" in text
        text = text.replace(f".name>{name}<", f".name>{escape(hostile)}<")
    (folder / "nordheim_EQ.xml").write_text(text, encoding="utf-8")
    return folder


@pytest.fixture(scope="session")
def feeder(data):
    return data / "cdpsm" / "clean"


@pytest.fixture(scope="session")
def server(grid, tmp_path_factory):
    folder = tmp_path_factory.mktemp("server")
    (folder / "rules.toml").write_text(CONFIGURATION)
    options = "--config", "rules.toml", "--allow-host", "grid.test", "--memory-limit", 120, "--result-limit", 2
    with serving(folder, grid, *options) as running:
        yield running.wait_until_ready()
    assert "Traceback" not in running.log.read_text()
