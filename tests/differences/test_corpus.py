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


def written(part):
    """All that the reader takes from a document, spelling included."""
    document = part.document
    sections = [document.body, *([document.header.statements] if document.header else [])]
    sections += vars(document.difference).values() if document.difference else ()
    return [
        {
            key: sorted(zip(column.subjects, column.values, strict=True))
            for key, column in (*each.columns.items(), ("ID", each.definitions), ("about", each.descriptions))
            if not any(name.startswith("_:") for name in (*column.subjects[:1], *column.values[:1]))
        }
        for each in sections
    ]


def assert_same(one, other):
    assert [part.keywords for part in one.parts] == [part.keywords for part in other.parts]
    for pair in compare(one.parts, other.parts):
        assert pair.is_matched
        assert not pair.change
        assert not pair.header_change


@pytest.mark.parametrize("name", NAMES)
def test_export_then_load(shared, tmp_path, name):
    dataset = load_documents([shared / "models" / name])
    export(dataset, tmp_path / "out")
    again = load_documents([tmp_path / "out" / Path(part.file).name for part in dataset.parts])
    assert_same(dataset, again)
    if name in LARGE:
        return
    assert list(map(written, again.parts)) == list(map(written, dataset.parts))
    if not any(part.document.difference for part in dataset.parts):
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
        for part in dataset.parts:
            original.write(part.file, Path(part.file).name)
            assert elements(ours.read(Path(part.file).name)) == elements(Path(part.file).read_bytes())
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
