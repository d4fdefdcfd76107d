"""Hostile and damaged input: a quick, clear refusal or a result, and nothing read from elsewhere."""

import os
import signal
import subprocess
import sys
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cimgraph.api import Model
from cimgraph.differences.applying import with_differences_applied
from cimgraph.errors import InputError
from cimgraph.model.dataset import Dataset
from cimgraph.model.family_choice import documents_of
from tests.support.cimxml import A, cimxml, read, read_paths, zipped
from tests.support.damage import damaged
from tests.support.loopback import recording_server

BAY = '<cim:Bay rdf:ID="a"><x:name>{}</x:name></cim:Bay>'
POSIX_ONLY = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's resource limits and signals")


def with_doctype(doctype, text):
    return cimxml(BAY.format(text)).replace("<rdf:RDF", f"<!DOCTYPE rdf:RDF {doctype}>\n<rdf:RDF", 1)


@pytest.mark.parametrize(
    "doctype", ['SYSTEM "{}"', '[<!ENTITY e SYSTEM "{}">]', '[<!ENTITY % p SYSTEM "{}"> %p;]', '[<!ENTITY e "{}">]']
)
def test_no_entity_or_dtd_is_followed(doctype, tmp_path):
    (tmp_path / "private.txt").write_text("private")
    with recording_server() as server:
        for target in server.url, (tmp_path / "private.txt").as_uri():
            with pytest.raises(InputError, match=r"grid\.xml:2: .* never"):
                read(with_doctype(doctype.format(target), "&e;"))
        assert server.requests == []


def test_a_plain_doctype_is_harmless():
    assert len(read(with_doctype("", "x")).body) == 2


def test_zip_members_are_never_written_to_disk(tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "model.zip").write_bytes(zipped({"../../escaped.xml": cimxml(BAY.format("x"))}))
    assert len(read_paths([tmp_path / "in"])[0]) == 1
    assert [path.name for path in tmp_path.parent.rglob("escaped.xml")] == []


def nested_zips(depth):
    content = zipped({"grid.xml": cimxml(BAY.format("x"))})
    for _ in range(depth - 1):
        content = zipped({"inner.zip": content})
    return content


@pytest.mark.parametrize(
    ("variable", "limit", "content"),
    [
        ("ZIP_DEPTH", 3, nested_zips(3)),
        ("ZIP_ENTRIES", 2, zipped({"grid.xml": cimxml(BAY.format("x")), "readme.txt": ""})),
        ("UNPACKED_BYTES", len(cimxml("")), zipped({"grid.xml": cimxml("")})),
        ("XML_DEPTH", 5, cimxml(BAY.format("<x:A><x:b/></x:A>")).encode()),
        ("VALUE_LENGTH", 500, cimxml(BAY.format("x" * 500)).encode()),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_each_limit_is_exact_and_adjustable(monkeypatch, tmp_path, variable, limit, content):
    (tmp_path / "input").write_bytes(content)
    monkeypatch.setenv(f"CIMGRAPH_MAX_{variable}", str(limit))
    assert len(read_paths([tmp_path / "input"])[0]) == 1
    monkeypatch.setenv(f"CIMGRAPH_MAX_{variable}", str(limit - 1))
    with pytest.raises(InputError, match=f"set CIMGRAPH_MAX_{variable} to raise it"):
        read_paths([tmp_path / "input"])


def huge(opening, filler):
    """A small zip of 200 MB of XML."""

    def write(path):
        with (
            zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
            archive.open("grid.xml", "w") as member,
        ):
            member.write(cimxml(opening).removesuffix("\n</rdf:RDF>\n").encode())
            for _ in range(200):
                member.write(filler * (2**20 // len(filler)))

    return write


def declaring_terabytes(path):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("grid.xml", cimxml(""))
        archive.infolist()[0].file_size = 2**40


LAUGHS = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 12))
BOMBS = {
    "text": (huge('<cim:Bay rdf:ID="a"><x:name>', b"x"), "length of a value"),
    "attribute": (huge('<cim:Bay rdf:ID="', b"x"), "length of a value"),
    "comment": (huge("<!--", b"x"), "length of a value"),
    "depth": (huge("", b'<cim:Bay rdf:ID="a"><x:in>'), "nesting of elements"),
    "foreign depth": (huge("", b"<x:a>"), "nesting of elements"),
    "zips": (lambda path: path.write_bytes(nested_zips(40)), "nesting of zips"),
    "size": (declaring_terabytes, "unpacked size"),
    "entities": (lambda path: path.write_text(with_doctype(f'[<!ENTITY e0 "ha">{LAUGHS}]', "&e11;")), "entities"),
}


@POSIX_ONLY
@pytest.mark.parametrize("name", BOMBS)
def test_bombs_are_refused_within_caps_on_memory_and_time(tmp_path, name):
    import resource

    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (200 * 2**20,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (10, 10))

    write, cause = BOMBS[name]
    write(tmp_path / "bomb")
    command = [sys.executable, "-m", "cimgraph", "validate", tmp_path / "bomb"]
    finished = subprocess.run(command, capture_output=True, text=True, preexec_fn=cap)
    assert (finished.returncode, cause in finished.stderr, finished.stderr.count("\n")) == (2, True, 1), finished.stderr


@POSIX_ONLY
def test_ctrl_c_ends_cleanly(tmp_path):
    os.mkfifo(tmp_path / "pipe.xml")
    command = [sys.executable, "-m", "cimgraph", "validate", tmp_path / "pipe.xml", "-o", tmp_path / "report.txt"]

    def heed_ctrl_c():  # a background job inherits it as ignored
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    process = subprocess.Popen(command, stderr=subprocess.PIPE, text=True, preexec_fn=heed_ctrl_c)
    with (tmp_path / "pipe.xml").open("w"):  # returns once cimgraph is reading
        process.send_signal(signal.SIGINT)
    assert (process.communicate()[1], process.returncode) == ("cimgraph: interrupted\n", 130)
    assert [path.name for path in tmp_path.iterdir()] == ["pipe.xml"]


@POSIX_ONLY
def test_a_closed_pipe_ends_cleanly(data):
    command = [sys.executable, "-m", "cimgraph", "query", data / "cgmes3" / "clean", "-q", "SELECT * { ?s ?p ?o }"]
    process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    process.stdout.close()
    assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_output_is_utf8_whatever_the_console(tmp_path):
    (tmp_path / "Køge 網.xml").write_text(cimxml(BAY.format("網")), encoding="utf-8")
    command = [
        sys.executable,
        "-m",
        "cimgraph",
        "query",
        tmp_path / "K*.xml",
        "-f",
        "csv",
        "-q",
        "SELECT ?n { ?s x:name ?n }",
    ]
    finished = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert finished.stdout == "n\r\n網\r\n".encode()


DOCUMENT = cimxml(
    f"""<md:FullModel rdf:about="urn:uuid:m"><md:Model.scenarioTime>2030-01-01T00:00:00Z</md:Model.scenarioTime>
<md:Model.profile>http://iec.ch/TC57/ns/CIM/CoreEquipment-EU/3.0</md:Model.profile></md:FullModel>
<cim:Breaker rdf:ID="_{A}"><cim:Switch.retained>true</cim:Switch.retained>
<x:at><x:A><x:b>1</x:b></x:A></x:at></cim:Breaker>
<cim:Terminal rdf:about="#t"><cim:Terminal.ConductingEquipment rdf:resource="#_{A}"/></cim:Terminal>"""
)
DIFFERENCE = cimxml(
    f"""<d:DifferenceModel xmlns:d="http://iec.ch/TC57/61970-552/DifferenceModel/1#" rdf:about="urn:uuid:d">
<md:Model.Supersedes rdf:resource="urn:uuid:m"/><d:reverseDifferences rdf:parseType="Statements">
<rdf:Description rdf:about="#_{A}"><cim:Switch.retained>true</cim:Switch.retained></rdf:Description>
</d:reverseDifferences><d:forwardDifferences rdf:parseType="Statements"><cim:Bay rdf:ID="b"/></d:forwardDifferences>
</d:DifferenceModel>"""
)
PIECES = [
    "<",
    ">",
    "&",
    '"',
    "#",
    " ",
    "%",
    "\\",
    "é",
    "\0",
    "_:",
    "<x:a>",
    "</x:a>",
    "<x:a/>",
    ' rdf:ID="1"',
    ' rdf:nodeID="n"',
]
PIECES += [
    ' rdf:resource=""',
    ' xml:lang="de"',
    ' rdf:datatype="urn:t"',
    ' rdf:parseType="Resource"',
    "<rdf:type>x</rdf:type>",
]


@settings(max_examples=400)
@given(st.sampled_from([DOCUMENT, DIFFERENCE]).flatmap(lambda text: damaged(text, PIECES)))
def test_a_damaged_document_gives_a_result_or_a_clear_error(text):
    try:
        documents = [read(text)]
        if documents[0].difference:
            documents.insert(0, read(DOCUMENT))
        model = Model(Dataset(with_differences_applied(documents_of(documents))))
    except InputError as error:
        assert error.file == "grid.xml"
    else:
        assert model.query("SELECT * { ?s ?p ?o }").serialize("json").startswith("{")


@settings(max_examples=200)
@given(st.lists(st.tuples(st.integers(0, 10_000), st.integers(0, 255)), min_size=1, max_size=4))
def test_a_damaged_zip_gives_a_result_or_a_clear_error(tmp_path_factory, changes):
    content = bytearray(nested_zips(2))
    for position, byte in changes:
        content[position % len(content)] = byte
    path = tmp_path_factory.getbasetemp() / "damaged.zip"
    path.write_bytes(content)
    try:
        assert [len(document.body) for document in read_paths([path])[0]] == [2]
    except InputError as error:
        assert "damaged.zip" in str(error)


RDF_BOMBS = {
    "deep.ttl": "PREFIX : <urn:x#> :s :p " + "<<( :a :b " * 50_000 + "1" + " )>>" * 50_000 + " .",
    "deep.jsonld": '{"urn:p":' * 50_000 + "1" + "}" * 50_000,
    "laughs.rdf": with_doctype(f'[<!ENTITY e0 "ha">{LAUGHS}]', "&e11;"),
}


@pytest.mark.parametrize("name", RDF_BOMBS)
@pytest.mark.parametrize("option", [(), ("--shapes",), ("--vocabulary",), ("--with",)], ids=str)
def test_bombs_in_other_rdf_inputs(cli, data, tmp_path, name, option):
    (tmp_path / name).write_text(RDF_BOMBS[name])
    status, _, error = cli("validate", data / "cdpsm" / "clean", *option, tmp_path / name)
    assert (status, name in error) == (2, True), error
