"""Export then load gives no difference, for every readable real model."""

import zipfile
from pathlib import Path

import pytest

from cimgraph.differences.comparison import compare
from cimgraph.exporting import export
from cimgraph.loading import load_documents
from tests.support.exchange import elements

MODELS = Path(__file__).parents[3] / "shared/models"
UNREADABLE = "other/not-well-formed"
LARGE = "cgmes2/realgrid.zip", "cgmes2/smallgrid-hvdc", "cgmes3/relicap-merged", "cgmes3/svedala"
NAMES = sorted(
    name
    for path in (*MODELS.glob("[!d]*/*"), *MODELS.glob("distribution/*"), *MODELS.glob("difference/*/*"))
    if (name := path.relative_to(MODELS).as_posix()) != UNREADABLE
) or ["absent"]
SUFFIXES = "trig", "nq", "jsonld"


def written(document):
    """All that the reader takes from a document, spelling included."""
    parsed_file = document.parsed
    sections = [parsed_file.body, *([parsed_file.header.statements] if parsed_file.header else [])]
    sections += vars(parsed_file.difference).values() if parsed_file.difference else ()
    return [
        {
            key: sorted(zip(column.subjects, column.values, strict=True))
            for key, column in (*each.columns.items(), ("ID", each.definitions), ("about", each.descriptions))
            if not any(name.startswith("_:") for name in (*column.subjects[:1], *column.values[:1]))
        }
        for each in sections
    ]


def assert_same(one, other):
    assert [document.keywords for document in one.documents] == [document.keywords for document in other.documents]
    for pair in compare(one.documents, other.documents):
        assert pair.is_matched
        assert not pair.change
        assert not pair.header_change


@pytest.mark.parametrize("name", NAMES)
def test_export_then_load(shared, tmp_path, name):
    dataset = load_documents([shared / "models" / name])
    export(dataset, tmp_path / "out")
    again = load_documents([tmp_path / "out" / Path(document.file).name for document in dataset.documents])
    assert_same(dataset, again)
    if name in LARGE:
        return
    assert list(map(written, again.documents)) == list(map(written, dataset.documents))
    if not any(document.parsed.difference for document in dataset.documents):
        for suffix in "ttl", SUFFIXES[NAMES.index(name) % len(SUFFIXES)]:
            export(dataset, tmp_path / f"out.{suffix}")
            assert_same(dataset, load_documents([tmp_path / f"out.{suffix}"]))


@pytest.mark.parametrize("name", ["cgmes2/microgrid", "cgmes3/microgrid"])
def test_pypowsybl_imports_the_exported_microgrid_as_the_same_network(shared, tmp_path, name):
    import pypowsybl

    dataset = load_documents([shared / "models" / name])
    export(dataset, tmp_path / "exported.zip")
    with (
        zipfile.ZipFile(tmp_path / "original.zip", "w") as original,
        zipfile.ZipFile(tmp_path / "exported.zip") as ours,
    ):
        for document in dataset.documents:
            original.write(document.file, Path(document.file).name)
            assert elements(ours.read(Path(document.file).name)) == elements(Path(document.file).read_bytes())
    one, other = (pypowsybl.network.load(tmp_path / f"{each}.zip") for each in ("original", "exported"))
    assert len(one.get_generators()) == 5
    for table in (
        *("buses", "voltage_levels", "lines", "tie_lines", "switches", "generators", "loads", "shunt_compensators"),
        *("2_windings_transformers", "3_windings_transformers", "ratio_tap_changers", "phase_tap_changer_steps"),
        "loading_limits",
    ):
        expected, found = (getattr(network, f"get_{table}")().sort_index() for network in (one, other))
        assert found.equals(expected), table


def test_a_difference_leaves_documents_of_an_unknown_profile_unchecked(cli, shared, tmp_path):
    old, new = shared / "models/cim14/powerfactory-ieee14", tmp_path / "new"
    new.mkdir()
    for path in old.iterdir():
        (new / path.name).write_bytes(path.read_bytes().replace(b"Object.name>", b"Object.name>New ", 1))
    assert cli("diff", old, new, "-f", "cimxml", "-o", tmp_path / "change.zip").status == 1
    assert cli("validate", old, tmp_path / "change.zip").status == 3
