"""Every packing gives the same documents under the same limits, and what is not read is no pass."""

import bz2
import gzip
import io
import json
import lzma
import struct
import tarfile
import zipfile
import zlib

import inflate64
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cimgraph.cimxml.sources import Unread
from cimgraph.errors import InputError
from tests.support.cimxml import cimxml, read_paths, zipped
from tests.support.intake import CLEAN, gathered

GRID = cimxml("\n".join(f'<cim:Bay rdf:ID="b{number}"/>' for number in range(400))).encode()
SEVEN_ZIP, RAR = b"7z\xbc\xaf\x27\x1c\0\4", b"Rar!\x1a\x07\x01\0"


def tarred(members, compression=""):
    content = io.BytesIO()
    with tarfile.open(fileobj=content, mode=f"w:{compression}") as archive:
        for name, member in members.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(member)
            archive.addfile(entry, io.BytesIO(member))
    return content.getvalue()


def zip_by_hand(name, content, *, deflate64=False, size=None):
    """One entry, with no flag for the encoding of its name (PKWARE's APPNOTE, 4.3)."""
    deflater = inflate64.Deflater()
    packed = deflater.deflate(content) + deflater.flush() if deflate64 else content
    sizes = zlib.crc32(content), len(packed), size or len(content), len(name), 0
    shared = struct.pack("<5H3L2H", 21, 0, 9 * deflate64, 0, 33, *sizes)
    local = b"PK\3\4" + shared + name + packed
    central = b"PK\1\2\x15\0" + shared + struct.pack("<3H2L", 0, 0, 0, 0, 0) + name
    return local + central + b"PK\5\6" + struct.pack("<4H2LH", 0, 0, 1, 1, len(central), len(local), 0)


PACKINGS = {
    "SV.xml.gz": gzip.compress,
    "SV.XML.BZ2": bz2.compress,
    "SV.xml.xz": lzma.compress,
    "SV.tar": lambda content: tarred({"./SV.xml": content}),
    "SV.tar.gz": lambda content: tarred({"in/SV.xml": content}, "gz"),
    "SV.tgz": lambda content: tarred({"SV.zip": zipped({"SV.xml": content})}, "gz"),
    "deflate64.zip": lambda content: zip_by_hand(b"SV.xml", content, deflate64=True),
    "nested64.zip": lambda content: zip_by_hand(b"in.zip", zipped({"SV.xml": content}), deflate64=True),
    "mixed.zip": lambda content: zipped({"SV.tar.xz": tarred({"SV.xml.gz": gzip.compress(content)}, "xz")}),
}


@pytest.mark.parametrize("name", PACKINGS)
def test_each_packing_is_read_and_counts_towards_the_limit(tmp_path, monkeypatch, name):
    (tmp_path / name).write_bytes(PACKINGS[name](GRID))
    for path in tmp_path, tmp_path / name:
        (document,), skipped = read_paths([path])
        assert (document.source.read_bytes(), document.source.size, skipped) == (GRID, len(GRID), [])
        assert document.file.lower().endswith("/sv.xml")
    monkeypatch.setenv("CIMGRAPH_MAX_UNPACKED_BYTES", str(len(GRID) - 1))
    with pytest.raises(InputError, match="set CIMGRAPH_MAX_UNPACKED_BYTES"):
        read_paths([tmp_path])


@pytest.mark.parametrize(
    ("variable", "content"),
    [
        ("ZIP_DEPTH", gzip.compress(gzip.compress(gzip.compress(GRID)))),
        ("ZIP_ENTRIES", tarred({"a.xml": GRID, "b.txt": b"", "c.txt": b""}, "gz")),
    ],
    ids=["depth", "entries"],
)
def test_the_other_limits_hold_for_every_packing(tmp_path, monkeypatch, variable, content):
    (tmp_path / "input").write_bytes(content)
    monkeypatch.setenv(f"CIMGRAPH_MAX_{variable}", "3")
    assert len(read_paths([tmp_path / "input"])[0]) == 1
    monkeypatch.setenv(f"CIMGRAPH_MAX_{variable}", "2")
    with pytest.raises(InputError, match=f"set CIMGRAPH_MAX_{variable}"):
        read_paths([tmp_path / "input"])


def test_deflate64_yields_no_more_than_the_zip_declares(tmp_path):
    (tmp_path / "a.zip").write_bytes(zip_by_hand(b"a.xml", GRID + b" " * 10**6, deflate64=True, size=len(GRID)))
    with pytest.raises(InputError, match="wrong size"):
        read_paths([tmp_path])


@settings(max_examples=150)
@given(st.sampled_from(sorted(PACKINGS)), st.integers(0, 10_000), st.integers(0, 255), st.booleans())
def test_a_damaged_archive_gives_the_document_or_a_clear_error(tmp_path_factory, name, position, byte, is_cut):
    content = bytearray(PACKINGS[name](GRID[:400].rpartition(b"\n")[0] + b"</rdf:RDF>"))
    position %= min(len(content), 400)
    content[position : len(content) if is_cut else position + 1] = bytes([byte])
    path = tmp_path_factory.getbasetemp() / name
    path.write_bytes(content)
    try:
        assert [len(document.body) for document in read_paths([path])[0]] == [7]
    except InputError as error:
        assert name in str(error)


@pytest.mark.parametrize("encoding", ["utf-8", "cp437"])
def test_a_name_in_a_zip_is_utf8_also_without_the_flag(tmp_path, encoding):
    (tmp_path / "a.zip").write_bytes(zip_by_hand("Växjö.xml".encode(encoding), GRID))
    assert zipfile.ZipFile(tmp_path / "a.zip").infolist()[0].flag_bits == 0
    assert read_paths([tmp_path])[0][0].file.endswith("a.zip/Växjö.xml")


OTHER = GRID.replace(b'"b1"', b'"other"')
ENVELOPE = b"<Envelope><Body>" + OTHER.partition(b"?>")[2] + b"</Body></Envelope>"


@pytest.mark.parametrize(
    ("name", "content", "unread"),
    [
        ("SV.7z", SEVEN_ZIP, "7z archive"),
        ("SV.zip", RAR, "RAR archive"),
        ("SV.xml.zst", b"\x28\xb5\x2f\xfd", "Zstandard archive"),
        ("SV.tar.gz", tarred({"SV.xml": OTHER}, "gz")[:-200], "damaged"),
        ("SV.tar", tarred({"a.txt": b"a", "SV.xml": OTHER}).replace(b"SV.xml", b"TP.xml"), "damaged"),
        ("SV.xml.txt", OTHER, "rename it"),
        ("SV", OTHER.decode().encode("utf-16"), "rename it"),
        ("SV.gz", gzip.compress(OTHER), "rename it"),
        ("SV.zip.bak", zipped({"SV.xml": OTHER}), "rename it"),
        ("SV.txt", json.dumps({"@context": {}, "@graph": []}).encode(), "rename it"),
        ("SV.xml", ENVELOPE, "root element"),
        ("EQ.xml.bak", GRID, None),
        ("report.xlsx", zipped({"xl/workbook.xml": "<workbook/>"}), None),
        ("report.json", b'{"conforms": true, "focus": "http://iec.ch/TC57/CIM100#"}', None),
        ("notes.md", b"The root is <rdf:RDF xmlns:cim='http://iec.ch/TC57/CIM100#'>.", None),
        ("log.txt.gz", gzip.compress(b"started"), None),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_only_what_may_be_a_document_counts_as_unread(tmp_path, name, content, unread):
    (tmp_path / "EQ.xml").write_bytes(GRID)
    (tmp_path / name).write_bytes(content)
    documents, (skipped,) = read_paths([tmp_path])
    assert (len(documents), isinstance(skipped, Unread)) == (1, unread is not None)
    assert (unread or "") in skipped.reason


def test_an_archive_that_is_not_read_is_named_when_nothing_else_is_there(tmp_path):
    (tmp_path / "model.rar").write_bytes(RAR)
    with pytest.raises(InputError, match=r"model\.rar: it is a RAR archive"):
        read_paths([tmp_path / "model.rar"])


def test_packed_and_unread_solutions_in_validate_batch_and_a_workspace(cli, tmp_path):
    solution = (CLEAN / "assembled_SV.xml").read_bytes()
    for folder, name, content in (
        ("packed", "SV.tar.gz", PACKINGS["SV.tar.gz"](solution)),
        ("unread", "SV.7z", SEVEN_ZIP),
    ):
        (gathered(tmp_path / "in" / folder, *CLEAN.glob("*[!V].xml")) / name).write_bytes(content)
    assert cli("batch", tmp_path / "in", "-o", tmp_path / "out", "--workers", 1).status == 3
    cases = json.loads((tmp_path / "out/summary.json").read_text())["cases"]
    assert {case["name"]: case["status"] for case in cases} == {"packed": "conforms", "unread": "incomplete"}
    ending = cli("validate", tmp_path / "in/unread")
    assert (ending.status, "7z archive" in ending.out) == (3, True)
    assert cli("load", tmp_path / "in/unread", "--workspace", tmp_path / "kept").status == 3
    assert cli("load", tmp_path / "in/packed", "--workspace", tmp_path / "kept").status == 0
    assert "true" in cli("query", tmp_path / "kept", "-q", "ASK { ?s a cim:SvVoltage }").out
