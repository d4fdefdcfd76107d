"""The bulk reader gives what expat gives, or declines, also on damaged files."""

import os
import random

import pytest

from cimgraph.cimxml import bulk, encoding
from cimgraph.cimxml.reader import read_document, read_sources
from cimgraph.cimxml.sources import Source
from cimgraph.errors import InputError
from cimgraph.limits import Limits
from tests.support.cimxml import cimxml

ROUNDS = int(os.environ.get("CIMGRAPH_FUZZ_ROUNDS", "150"))
UUID = "0593fd2d-7e55-4a8d-8ddf-4f8a576cf26"
IDS = [f"_{UUID}1", f"_{UUID}2", f"{UUID}3", f"_{UUID.upper()}1", f"x_{UUID}4", "b1", "_b.2", "1 ø%20", ""]
REFERENCES = [*(f"#{each}" for each in IDS), f"urn:uuid:{UUID}1", f"_{UUID}2", "b1", "http://x.example/a#b", "a:b"]
TEXTS = ["1.5", "", " ", "ø€😀", "a > b", "&lt;&amp;&#65;&#x1F600;&#13;", '"a"', "a\nb", " a ", "]]", "#", "!"]
DAMAGE = [
    *(
        "<",
        ">",
        "&",
        '"',
        "'",
        "/",
        "=",
        " ",
        "\r",
        "\n",
        "\t",
        "\x00",
        "\x01",
        "\x0b",
        "\ufffe",
        "\x85",
        "\ufeff",
        "x",
        ":",
    ),
    *(
        "]]>",
        "&#0;",
        "&#xD800;",
        "&#1114112;",
        "&nbsp;",
        "&#X41;",
        "<!>",
        "<>",
        "</>",
        "--",
        "<!--",
        "-->",
        "<![CDATA[",
    ),
    *(
        "<!-- a <b> -->",
        "<!-- a -- b -->",
        "<!--->",
        "<![CDATA[<a>&]]>",
        "<?probe?>",
        "<?a",
        "<y:a/>",
        "<a/>",
        "</x:n>",
    ),
    *(' xmlns:x="urn:other#"', ' xml:lang="en"', ' rdf:ID="b"', "</cim:Bay>", "</rdf:RDF>", '<cim:Bay rdf:ID="in">'),
    *('<md:FullModel rdf:about="urn:m"/>', '<x:in><cim:Bay rdf:ID="in"/></x:in>', '<x:in rdf:parseType="Resource"/>'),
]


def random_object(pick):
    def property_():
        return pick(
            [f"<x:n>{pick(TEXTS)}</x:n>", f"<x:m >{pick(TEXTS)}</x:m\n>", f'<x:to rdf:resource="{pick(REFERENCES)}"/>']
            * 3
            + ["<x:n/>", f'<x:n\nrdf:resource = "{pick(REFERENCES)}" ></x:n>', "<!-- a\n<b> -->"]
        )

    name = pick(["cim:Bay", "cim:Line"])
    start = pick([f'<{name} rdf:ID="{pick(IDS)}"', f'<{name} rdf:about="{pick(REFERENCES)}"'])
    inner = "".join(pick(["", "\n  ", "\t"]) + property_() for _ in range(pick(range(4))))
    return pick([f"{start}>{inner}</{name}>"] * 5 + [f"{start} />"]) + pick(["", "\n", "\n\n"])


def random_file(seed, damages):
    pick = random.Random(seed).choice
    text = cimxml("".join(random_object(pick) for _ in range(12))).replace("\n", pick(["\n", "\r\n"]))
    for _ in range(damages):
        at = pick([pick(range(len(text))), text.find("<", pick(range(len(text))))])
        text = text[:at] + pick([*DAMAGE, ""]) + text[at + pick([0, 0, 0, 1, 5]) :]
    return Source.from_bytes("grid.xml", text.encode())


def content_of(parsed):
    body, header = parsed.body, parsed.header and parsed.header.statements
    return list(body.columns.items()), body, header, parsed.namespaces, parsed.sha256, parsed.flaws


@pytest.fixture
def pieces_in_bulk(monkeypatch):
    monkeypatch.setattr(encoding, "CHUNK_BYTES", 701)
    monkeypatch.setattr(bulk, "PIECE_LENGTH", 600)
    taken, add = [], bulk._Columns.add
    monkeypatch.setattr(bulk._Columns, "add", lambda *arguments: taken.append(add(*arguments)))
    return taken


def test_regular_files_are_read_in_bulk(pieces_in_bulk):
    reader = bulk.BulkReader(Limits())
    for seed in range(ROUNDS // 5):
        source, before = random_file(seed, 0), len(pieces_in_bulk)
        assert content_of(reader.read(source, int)) == content_of(read_document(source)), seed
        assert len(pieces_in_bulk) > before


def test_damaged_files_are_read_alike_or_left_to_expat(pieces_in_bulk):
    reader, read = bulk.BulkReader(Limits()), 0
    for seed in range(ROUNDS):
        source = random_file(seed, 1 + seed % 2)
        if parsed := reader.read(source, int):
            assert content_of(parsed) == content_of(read_document(source)), seed
            read += 1
    assert ROUNDS / 20 < read < ROUNDS / 2


@pytest.mark.parametrize("unclosed", ["<?a ", "<?probe ", "<!-- ", "<![CDATA[", '<x:n a="'])
def test_objects_inside_something_unclosed_are_not_read(pieces_in_bulk, unclosed):
    text = cimxml(unclosed + '<cim:Bay rdf:ID="b"/>\n' * 99)
    assert bulk.BulkReader(Limits()).read(Source.from_bytes("grid.xml", text.encode()), int) is None


def test_an_error_in_a_large_file_has_its_line():
    objects = "".join(f'<cim:Bay rdf:ID="b{n}">\n<x:n>ø{n}</x:n>\n</cim:Bay>\n' for n in range(10_000))
    with pytest.raises(InputError, match=r"grid\.xml:30003: not well-formed"):
        read_sources([Source.from_bytes("grid.xml", cimxml(objects + "&").encode())])
