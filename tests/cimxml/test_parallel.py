"""Reading in pieces gives the same document as reading in one go, or declines."""

import pytest

from cimgraph.cimxml import encoding, parallel
from cimgraph.cimxml.pieces import Piece, joined, read_piece
from cimgraph.cimxml.reader import read_document
from cimgraph.cimxml.sources import Source
from cimgraph.errors import InputError
from tests.support.cimxml import cimxml, read_paths


def objects(numbers):
    return "".join(
        f'  <cim:Bay rdf:ID="b{n}">\n    <x:next rdf:resource="#b{n + 1}"/><x:n>ø{n}</x:n>\n  </cim:Bay>\n'
        for n in numbers
    )


def content_of(document):
    body = document.body
    return sorted(body), list(body.definitions), document.sha256, sorted(document.flaws), bool(document.header)


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("middle", "may_decline"),
    [
        ("stray text\n", False),
        (f"<!--\n{objects(range(100, 120))}-->\n", True),
        (f'<cim:Line rdf:ID="l"><x:in>\n{objects(range(100, 120))}</x:in></cim:Line>\n', True),
        ('<md:FullModel rdf:about="urn:m"/>\n', True),
        ("\r\r", True),
    ],
)
def test_any_cut(monkeypatch, line_end, middle, may_decline):
    monkeypatch.setattr(encoding, "CHUNK_BYTES", 401)
    text = cimxml(objects(range(20)) + middle + objects(range(20, 40))).replace("\n", line_end)
    source = Source.from_bytes("grid.xml", text.encode())
    cuts = [[read_piece(Piece(source, 0, cut)), read_piece(Piece(source, cut))] for cut in range(1, source.size // 401)]
    accepted = [content_of(joined(pieces)) for pieces in cuts if all(pieces)]
    assert accepted == [content_of(read_document(source))] * (max(len(accepted), 1) if may_decline else len(cuts))


def test_several_processes(monkeypatch, tmp_path):
    monkeypatch.setattr(parallel, "BYTES_PER_PROCESS", 1)
    monkeypatch.setattr(parallel, "usable_cores", lambda: 3)
    path = tmp_path / "grid.xml"
    path.write_text(cimxml(objects(range(50_000))), encoding="utf-8")
    source = Source("grid.xml", path, size=path.stat().st_size)
    assert content_of(parallel.read_in_parallel([source], int)[source]) == content_of(read_document(source))
    path.write_text(cimxml(objects(range(50_000)) + "&"), encoding="utf-8")
    with pytest.raises(InputError, match=r"grid\.xml:150003: not well-formed"):
        read_paths([path])
