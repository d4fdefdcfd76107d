"""xml:base. The expected IRIs follow RFC 3986, section 5.2."""

import pytest

import cimgraph
from cimgraph.cimxml.identifiers import iri_of
from tests.support.cimxml import CIM, A, cimxml, read_paths

GRID = "http://grid.example/a/"


def written(path, base, body):
    path.write_text(cimxml(body).replace("<rdf:RDF", f'<rdf:RDF xml:base="{base}"'))
    return path


def link(identity, reference):
    return f'<cim:Bay {identity}><x:to rdf:resource="{reference}"/></cim:Bay>'


@pytest.mark.parametrize(
    ("base", "identity", "reference", "iri"),
    [
        (GRID, 'rdf:about="N1"', GRID + "N1", GRID + "N1"),
        (GRID + "EQ.xml", 'rdf:about="N1"', "../a/N1", GRID + "N1"),
        (GRID, f'rdf:about="{GRID}N1"', "N1", GRID + "N1"),
        (GRID, 'rdf:about="_N1"', GRID + "_N1", GRID + "_N1"),
        (GRID, 'rdf:about="N1"', "#N1", GRID + "N1"),
        (GRID + "EQ", 'rdf:ID="N1"', GRID + "EQ#N1", GRID + "EQ#N1"),
        (GRID + "EQ#", f'rdf:about="{GRID}EQ#N1"', "#N1", GRID + "EQ#N1"),
        (GRID, 'rdf:ID="N1"', "#N1", iri_of("N1")),
        (GRID, f'rdf:about="{A}"', f"#_{A}", f"urn:uuid:{A}"),
        ("urn:uuid:", 'rdf:about="N1"', "#N1", iri_of("N1")),
        (GRID, 'xml:base="b/" rdf:about="N1"', "N1", GRID + "b/N1"),
    ],
)
def test_two_spellings_name_one_object_also_after_an_export(tmp_path, base, identity, reference, iri):
    model = cimgraph.load(written(tmp_path / "grid.xml", base, link(identity, reference)))
    model.export(tmp_path / "again.xml")
    for name in "grid.xml", "again.xml":
        (document,), _ = read_paths([tmp_path / name])
        assert [(each.subject, each.value) for each in document.body if each.property == "urn:x#to"] == [(iri, iri)]


def test_documents_with_other_bases_share_their_identifiers(tmp_path):
    written(tmp_path / "a.xml", GRID + "EQ", link('rdf:ID="N1"', GRID + "EQ#N1"))
    written(tmp_path / "b.xml", GRID + "SSH", link('rdf:about="#N1"', "#N1"))
    assert {each.subject for document in read_paths([tmp_path])[0] for each in document.body} == {GRID + "EQ#N1"}


@pytest.mark.parametrize("base", [CIM, CIM[:-1], "http://iec.ch/TC57/CIM100-European", GRID])
def test_a_base_changes_no_term_of_the_vocabulary(data, tmp_path, base):
    text = (data / "cgmes3/clean/nordheim_EQ.xml").read_text(encoding="utf-8")
    (tmp_path / "EQ.xml").write_text(text.replace("<rdf:RDF", f'<rdf:RDF xml:base="{base}"'), encoding="utf-8")
    (plain,), (based,) = (read_paths([path])[0] for path in (data / "cgmes3/clean/nordheim_EQ.xml", tmp_path))
    assert set(based.body) == set(plain.body)
