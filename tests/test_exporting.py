import json
import zipfile

import pytest

import cimgraph
from cimgraph.cimxml import saving
from cimgraph.errors import InputError
from tests.support.cimxml import A, B, cimxml
from tests.support.exchange import element, elements, full, line, write

ODD = full(
    f'<cim:ACLineSegment rdf:ID="_{A.upper()}"><cim:ACLineSegment.x> 1.50E+0 </cim:ACLineSegment.x>',
    f'<cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:{B}"/><cim:IdentifiedObject.name/>',
    '<x:note xml:lang="de">a &amp; &lt;b&gt;&#13;\n"c"</x:note><x:size rdf:datatype="urn:x#kV">04</x:size>',
    "<x:place><x:Place><x:town><x:Town><x:name>Ulm</x:name></x:Town></x:town></x:Place></x:place></cim:ACLineSegment>",
    line("1 twice", "1"),
    line("1 twice", "2"),
    line("#elsewhere", "3"),
    element(None, "#untyped", name="N"),
)


def test_everything_comes_back_as_it_was_written(cli, tmp_path):
    prologue = '<?iec61970-552 version="2.0"?>\n<!-- Licence -->\n'
    (path,) = write(tmp_path, odd=ODD.replace("<rdf:RDF", prologue + "<rdf:RDF"))
    assert cli("export", path, "-f", "cimxml", "-o", tmp_path / "copy.xml") == (0, "", "")
    text = (tmp_path / "copy.xml").read_text("utf-8")
    assert elements(text) == elements(ODD)
    assert prologue in text


def test_what_the_reader_passed_over_is_reported(cli, tmp_path):
    (path,) = write(tmp_path, grid=full(line("a", "1"), "stray text"))
    assert "grid.xml:8: left out" in cli("export", path, "-o", tmp_path / "out").err


def test_names_from_a_zip_neither_escape_nor_collide(tmp_path):
    names = ["../../up.xml", "a/UP.xml", "b/up.xml", "c\\..\\nul.xml", "/abs/.hidden.xml", "d/a:b?.xml"]
    with zipfile.ZipFile(tmp_path / "in.zip", "w") as archive:
        for number, name in enumerate(names):
            archive.writestr(name, cimxml(line(f"line{number}", "1")))
    model = cimgraph.load(tmp_path / "in.zip")
    model.export(tmp_path / "deep/er/out")
    model.export(tmp_path / "out.zip")
    expected = {"up.xml", "UP_2.xml", "up_3.xml", "_nul.xml", "_hidden.xml", "a_b_.xml"}
    assert set(tmp_path.rglob("*.xml")) == {tmp_path / "deep/er/out" / name for name in expected}
    with zipfile.ZipFile(tmp_path / "out.zip") as archive:
        assert set(archive.namelist()) == expected


def test_no_input_is_overwritten(tmp_path):
    (path,) = write(tmp_path / "in", grid=ODD)
    cimgraph.load(path).export(tmp_path / "in.zip")
    cimgraph.load(path).export(tmp_path / "in.ttl")
    for source, target, format_ in (
        (path.parent, path.parent, None),
        (tmp_path / "in.ttl", tmp_path / "in.ttl", "turtle"),
        (tmp_path / "in.zip", tmp_path / "in.zip", None),
    ):
        with pytest.raises(InputError, match="would overwrite an input"):
            cimgraph.load(source).export(target, format=format_)
    assert path.read_text("utf-8") == ODD


def snapshot(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@pytest.mark.parametrize("target", ["new", "old", "old.zip"])
def test_a_failure_half_way_leaves_all_as_it_was(data, tmp_path, monkeypatch, target):
    write(tmp_path / "old", assembled_SV="kept")
    (tmp_path / "old.zip").write_text("kept")
    before, written = snapshot(tmp_path), []

    def failing(document, _prologue):
        written.append(document)
        if len(written) == 3:
            raise OSError(28, "No space left on device")
        return b"new"

    monkeypatch.setattr(saving, "document_bytes", failing)
    with pytest.raises(InputError, match="No space left"):
        cimgraph.load(data / "cgmes3/clean").export(tmp_path / target)
    assert snapshot(tmp_path) == before


def test_files_move_back_if_one_cannot_be_replaced(data, tmp_path, monkeypatch):
    write(tmp_path, assembled_SV="kept", nordheim_EQ="open in another program")
    before, replace = snapshot(tmp_path), type(tmp_path).replace

    def locked(path, target):
        if path == tmp_path / "nordheim_EQ.xml":
            raise PermissionError(13, "Permission denied")
        return replace(path, target)

    monkeypatch.setattr(type(tmp_path), "replace", locked)
    with pytest.raises(InputError, match="Permission denied"):
        cimgraph.load(data / "cgmes3/clean").export(tmp_path)
    assert snapshot(tmp_path) == before


@pytest.mark.parametrize(
    ("name", "format_", "message"),
    [
        ("one.xml", None, "need a folder"),
        ("x.ttl", "cimxml", "means turtle"),
        ("x.zip", "trig", "means cimxml"),
        ("x", "csv", "unknown format"),
    ],
)
def test_an_output_that_cannot_be_meant_is_refused(data, tmp_path, name, format_, message):
    with pytest.raises(InputError, match=message):
        cimgraph.load(data / "cgmes3/clean").export(tmp_path / name, format=format_)
    assert not snapshot(tmp_path)


@pytest.fixture
def hours(data, tmp_path):
    """Two hours of one authority's SSH on one EQ, in files of the same name."""
    clean = data / "cgmes3/clean"
    write(tmp_path, EQ=(clean / "nordheim_EQ.xml").read_text("utf-8"))
    text = (clean / "nordheim_SSH.xml").read_text("utf-8")
    later = text.replace("T10:30", "T11:30").replace("urn:uuid:05", "urn:uuid:06", 1)
    write(tmp_path / "first", SSH=text)
    write(tmp_path / "second", SSH=later.replace("connected>true", "connected>false", 1))
    return tmp_path


def test_the_input_of_another_case_is_not_overwritten_either(cli, hours):
    before = snapshot(hours)
    assert "would overwrite an input" in cli("export", hours, "--case", "20260114T1030Z", "-o", hours / "second").err
    assert snapshot(hours) == before


def test_two_cases_of_one_folder_can_be_compared(cli, hours):
    ending = cli("diff", hours, hours, "--case", "20260114T1030Z", "--new-case", "20260114T1130Z")
    assert (ending.status, ending.out.count("ACDCTerminal.connected: true -> false")) == (1, 1)


def test_turtle_and_geojson_go_to_standard_output(cli, data):
    assert "a cim:ACLineSegment ;" in cli("export", data / "cgmes3/clean", "-f", "turtle", "-o", "-").out
    assert json.loads(cli("export", data / "cgmes3/clean", "-f", "geojson", "-o", "-").out)["features"]


@pytest.mark.parametrize("tag", ["<rdf:RDF", "<cim:ACLineSegment"])
def test_a_language_on_no_value_is_no_fault_and_is_not_dropped_silently(cli, tmp_path, tag):
    (path,) = write(tmp_path, model=full(line("a", "1")).replace(tag + " ", tag + ' xml:lang="de" '))
    assert "xml:lang" in cli("export", path, "-o", tmp_path / "copy.xml").err
    assert "xml:lang" not in cli("validate", path).out
