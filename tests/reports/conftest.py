import pytest

import cimgraph
from tests.support.editing import Copy, put

HOSTILE = "=1+1 </script><script>alert(1)</script><img src=x onerror=alert(2)> \"q\" 'q' {0} [a](b) ]]> $x$"


@pytest.fixture(scope="session")
def faulty_folder(data):
    return data / "cgmes3" / "faulty"


@pytest.fixture(scope="session")
def faulty(faulty_folder):
    """The model with the nine faults of data/README.md."""
    return cimgraph.load(faulty_folder)


@pytest.fixture(scope="session")
def report(faulty):
    return faulty.validate()


@pytest.fixture(scope="session")
def hostile(data):
    """A name that tries to be a formula, markup, a placeholder and a link, and a report on objects that bear it."""
    edits = (
        put("Breaker", "Switch.open", "=1+1"),
        put("Breaker", "IdentifiedObject.name", HOSTILE),
        put("Substation", "IdentifiedObject.name", HOSTILE),
    )
    return HOSTILE, Copy(data / "cgmes3" / "clean", *edits).model().validate()


@pytest.fixture
def toml(tmp_path):
    def written(text, encoding="utf-8"):
        (tmp_path / "cimgraph.toml").write_text(text, encoding=encoding)
        return tmp_path / "cimgraph.toml"

    return written


@pytest.fixture(scope="session")
def eventful(faulty_folder, report, tmp_path_factory):
    """A report with all that one can hold: waived, new, fixed and unchanged findings, and a skipped file."""
    folder = tmp_path_factory.mktemp("eventful")
    report.write(folder / "old.json")
    (folder / "cimgraph.toml").write_text(
        'rules.ignore = ["452-id-length"]\nseverities = { 452-name-length = "warning" }\n'
        'thresholds.highest-loading = 110\n[[waivers]]\nrule = "enumeration"\nreason = "The vendor knows"\n'
        '[[waivers]]\nrule = "reference-class"\nreason = "Old excuse"\nexpires = 2020-01-31\n'
    )
    edits = put("ACLineSegment:Corvale-Eskfell", "ACLineSegment.r", 3.3), put("Breaker", "Switch.open", "ajar")
    Copy(faulty_folder, *edits).write(folder / "model")
    (folder / "model" / "notes.txt").write_text("no model")
    return cimgraph.load(folder / "model").validate(config=folder / "cimgraph.toml", baseline=folder / "old.json")
