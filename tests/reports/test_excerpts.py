import hashlib
import zipfile

import pytest

from cimgraph import InputError, load
from cimgraph.api import dataset_of
from cimgraph.cimxml import encoding
from cimgraph.reports.excerpts import Excerpts
from tests.support.cimxml import read_paths

LINES = [
    '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/CIM100#">',
    '<cim:Bay rdf:ID="_a"/>',
    '<cim:Bay rdf:ID="_b">',
    "  <cim:IdentifiedObject.name>Süd\u2028</cim:IdentifiedObject.name>",
    "</cim:Bay>",
    f'<cim:Bay rdf:ID="_{"c" * 5000}"/>',
    "</rdf:RDF>",
]


@pytest.mark.parametrize(("line_end", "codec"), [("\n", "utf-8"), ("\r\n", "utf-16"), ("\r", "utf-8-sig")])
def test_the_objects_element_however_the_file_was_saved(tmp_path, monkeypatch, line_end, codec):
    with zipfile.ZipFile(tmp_path / "model.zip", "w") as archive:
        archive.writestr("a.xml", line_end.join(LINES).encode(codec))
    (document,), _ = read_paths([tmp_path / "model.zip"])
    monkeypatch.setattr(encoding, "CHUNK_BYTES", 7)
    excerpts = Excerpts(document, [4, 6])
    assert excerpts.around(4) == list(enumerate(LINES[2:5], 3))
    assert excerpts.around(6) == [(6, LINES[5][:400] + "…"), (7, LINES[6])]


def test_a_changed_file_is_not_quoted(tmp_path):
    (tmp_path / "a.xml").write_text("\n".join(LINES), encoding="utf-8")
    (document,), _ = read_paths([tmp_path])
    (tmp_path / "a.xml").write_text("\n\n".join(LINES), encoding="utf-8")
    with pytest.raises(InputError, match="has changed"):
        Excerpts(document, [4])


def test_a_model_with_differences_names_and_quotes_its_files_as_they_are(shared):
    folders = [shared / "models/difference/minigrid-t1" / name for name in ("base", "boundary", "diff")]
    model = load(*folders)
    files = [file for folder in folders for file in folder.iterdir()]
    hashes = {file.as_posix(): hashlib.sha256(file.read_bytes()).hexdigest() for file in files}
    assert {each.file: each.sha256 for each in model.validate().documents} == hashes
    assert all(Excerpts(document.parsed, [1]).around(1) for document in dataset_of(model).documents)
