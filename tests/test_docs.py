"""The examples in the README and the manual run, with our example grids standing in for the models they name."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

import cimgraph
from benchmarks.batch_cases import write_cases
from tests.support.editing import Copy, put

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")), ROOT / "data" / "README.md"]
# These need a server or a file of the reader's own, or only show the syntax. Other tests cover those commands.
NOT_RUNNABLE = re.compile(r"cimgraph (serve|publish)|--scheduler|release\.zip|entsoe/? |entsoe$|towers|PATH|\[-")
EACH_PAGE = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())


def blocks(page, *languages):
    found = re.findall(r"^```(\w*)\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)
    return [text for language, text in found if language in languages]


def commands(page):
    pattern = r"""^(?:\$ )?(cimgraph (?:"[^"]*"|'[^']*'|\\\n|[^\n"'])*)"""
    texts = blocks(page, "", "sh", "console")
    found = (each.replace("\\\n", " ") for text in texts for each in re.findall(pattern, text, re.MULTILINE))
    return [shlex.split(each, comments=True)[1:] for each in found if not NOT_RUNNABLE.search(each)]


@pytest.fixture
def _readers_folder(data, tmp_path, monkeypatch):
    clean = data / "cgmes3" / "clean"
    shutil.copytree(data, tmp_path / "data")
    for name in "model", "grid", "monday", "last-week", "today":
        shutil.make_archive(tmp_path / name, "zip", clean)
    shutil.make_archive(
        tmp_path / "tuesday", "zip", Copy(clean, put("Breaker", "Switch.locked", True)).write(tmp_path / "t")
    )
    for name in "day", "intake":
        (tmp_path / name).mkdir()
        write_cases(clean, 3, tmp_path / name)
    (tmp_path / "own.rq").write_text("ASK {}")
    (tmp_path / "cimgraph.toml").write_text("")
    monkeypatch.chdir(tmp_path)


@pytest.mark.usefixtures("_readers_folder")
@pytest.mark.parametrize(
    "page", [page for page in PAGES if commands(page) or blocks(page, "python", "sparql")], ids=lambda page: page.name
)
def test_examples_run(cli, page):
    for arguments in commands(page):
        status, _, error = cli(*(arguments[: arguments.index(">")] if ">" in arguments else arguments))
        assert status in (0, 1), (arguments, error)
    for code in blocks(page, "python"):
        if "cimgraph.load" in code:
            exec(code, {"cimgraph": cimgraph})
    model = cimgraph.load("data/cdpsm/clean" if page.stem == "feeders" else "data/cgmes3/clean")
    for query in blocks(page, "sparql"):
        assert model.query(query).variables


@EACH_PAGE
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    assert [page.name for page in PAGES[1:-1] if f"docs/{page.name}" not in PAGES[0].read_text(encoding="utf-8")] == []


def test_the_rule_reference_is_current(cli):
    assert cli("rules", "-f", "markdown").out == (ROOT / "docs" / "rules.md").read_text(encoding="utf-8"), (
        "run make docs"
    )


def test_the_configuration_example_is_accepted(cli, data, tmp_path):
    (tmp_path / "given.toml").write_text(blocks(ROOT / "docs" / "configuration.md", "toml")[0])
    assert cli("validate", data / "cgmes3" / "clean", "--config", tmp_path / "given.toml").status == 0


def test_the_rule_example_finds_the_long_lines(data, tmp_path):
    (tmp_path / "mine.ttl").write_text(blocks(ROOT / "docs" / "writing-rules.md", "turtle")[0])
    report = cimgraph.load(data / "cgmes3" / "clean").validate(shapes=tmp_path / "mine.ttl")
    assert "The line is 70 km long; expected at most 50 km." in {finding.message for finding in report.findings}
