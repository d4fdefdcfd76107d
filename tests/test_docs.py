"""The examples in the README and the manual run, with our example grids standing in for the models they name."""

import inspect
import re
import shlex
import shutil
import zipfile
from pathlib import Path

import pytest

import cimgraph
from benchmarks.batch_cases import write_cases
from tests.support.editing import Copy, put

ROOT = Path(__file__).parent.parent
TUTORIAL, PYTHON_API = ROOT / "docs" / "tutorial.md", ROOT / "docs" / "python.md"
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")), ROOT / "data" / "README.md"]
# These need a server or a file of the reader's own, or only show the syntax. Other tests cover those commands.
NOT_RUNNABLE = re.compile(r"cimgraph (serve|publish)|--scheduler|release\.zip|entsoe/? |entsoe$|towers|PATH|\[-")
EACH_PAGE = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())


def all_blocks(page):
    return re.findall(r"^```(\w*)\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


def blocks(page, *languages):
    return [text for language, text in all_blocks(page) if language in languages]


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
    (tmp_path / "mine.ttl").write_text(blocks(ROOT / "docs" / "writing-rules.md", "turtle")[0])
    (tmp_path / "cimgraph.toml").write_text("")
    monkeypatch.chdir(tmp_path)


@pytest.mark.usefixtures("_readers_folder")
@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if page != TUTORIAL and (commands(page) or blocks(page, "python", "sparql"))],
    ids=lambda page: page.relative_to(ROOT).as_posix(),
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


def test_the_tutorial_goes_as_it_says(cli, data, tmp_path, monkeypatch):
    """A `diff` block is the reader's edit. A `text` block is from the last command's output, with `...` for gaps."""
    shutil.copytree(data / "cgmes3", tmp_path / "data" / "cgmes3")
    monkeypatch.chdir(tmp_path)
    endings = []
    for language, text in all_blocks(TUTORIAL):
        if language == "text":
            assert re.search(".*".join(map(re.escape, text.strip().split("..."))), endings[-1].out, re.DOTALL), text
        elif language == "diff":
            file, line, old, new = re.fullmatch(r"--- (.+):(\d+)\n-(.*)\n\+(.*)\n", text).groups()
            content = Path(file).read_text(encoding="utf-8")
            assert content.splitlines()[int(line) - 1] == old
            Path(file).write_text(content.replace(old, new), encoding="utf-8")
        else:
            for words in map(shlex.split, text.splitlines()):
                if words[:3] == ["python", "-m", "zipfile"]:
                    zipfile.main(words[3:])
                else:
                    assert words[0] == "cimgraph"
                    endings.append(cli(*words[1:]))
    assert [each.status for each in endings] == [0, 1, 0, 1, 1, 0, 1, 1, 1, 0]
    assert "8 violations" in Path("report.html").read_text(encoding="utf-8")
    assert zipfile.is_zipfile("report.xlsx")


def reference_of(name):
    """The section of the API reference, on one line."""
    section = PYTHON_API.read_text(encoding="utf-8").partition(f"\n## `{name}`\n")[2].partition("\n## ")[0]
    return " ".join(section.split())


def signature_of(name, function):
    """As the reference writes it: without `self` and types."""
    parameters = [each for each in inspect.signature(function).parameters.values() if each.name != "self"]
    plain = inspect.Signature([each.replace(annotation=each.empty) for each in parameters])
    return f"`{name}{plain}`".replace("'", '"')


@pytest.fixture(scope="module")
def public_objects(data):
    model = cimgraph.load(data / "cgmes3" / "faulty")
    report = model.validate()
    found = model, report, report.findings[0], model.query("ASK {}"), model.topology(), cimgraph.InputError("")
    return {name: each for name in cimgraph.__all__ for each in found if type(each) is getattr(cimgraph, name)}


@pytest.mark.parametrize("name", sorted(set(cimgraph.__all__) - {"__version__"}))
def test_the_api_reference_has_every_member_and_argument(public_objects, name):
    reference = reference_of(name)
    if name == "load":
        members = {name: cimgraph.load}
    else:
        names = set(dir(public_objects[name])) - set(dir(Exception))
        members = {each: getattr(public_objects[name], each) for each in names if not each.startswith("_")}
    wanted = [signature_of(each, member) if callable(member) else f"`{each}`" for each, member in members.items()]
    if name in ("load", "Model"):  # these explain each argument in a row of a table
        wanted += [f"| `{each}` |" for member in members.values() for each in inspect.signature(member).parameters]
    assert [each for each in wanted if each not in reference] == []


def test_the_api_reference_names_no_attribute_that_is_gone(public_objects):
    report, _, cause = reference_of("Report").partition("### A cause")
    tables = [(report, public_objects["Report"]), (cause, public_objects["Report"].causes[0])]
    tables += [(reference_of(name), public_objects[name]) for name in ("Finding", "QueryResult", "Topology")]
    for text, owner in tables:
        names = re.findall(r"\w+", " ".join(re.findall(r"\| \| ((?:`\w+`,? )+)\|", text)))
        assert names
        assert [each for each in names if not hasattr(owner, each)] == []


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings}


@EACH_PAGE
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", page.read_text(encoding="utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        assert not anchor or anchor in anchors(target), f"{file}#{anchor}"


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
