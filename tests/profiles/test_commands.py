import rdflib

from cimgraph.cli.main import main

TURTLE = """@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix x: <http://example.org/x#> .
x:Line.colour a <http://www.w3.org/1999/02/22-rdf-syntax-ns#Property> ;
    rdfs:domain <http://iec.ch/TC57/CIM100#Line> ; rdfs:range <http://www.w3.org/2001/XMLSchema#integer> ."""


def test_an_imported_extension_reaches_the_written_shapes(tmp_path):
    schema, vocabulary, folder = tmp_path / "colour.ttl", tmp_path / "colour.vocab", tmp_path / "new" / "shapes"
    schema.write_text(TURTLE)
    assert main(["vocabulary", str(schema), "-o", str(vocabulary)]) == 0
    assert "class Line\n  attribute ext:Line.colour 0..n xsd:integer\n" in vocabulary.read_text()
    options = ["--family", "cgmes3", "--profile", "EQBD", "--vocabulary", str(vocabulary), "-o", str(folder)]
    assert main(["shapes", *options]) == 0
    assert sorted(path.name for path in folder.iterdir()) == ["cgmes3-EQBD-document.ttl", "cgmes3-EQBD-model.ttl"]
    shapes = rdflib.Graph().parse(folder / "cgmes3-EQBD-document.ttl")
    assert (None, rdflib.SH.path, rdflib.URIRef("http://example.org/x#Line.colour")) in shapes


def test_an_unknown_profile_writes_nothing(tmp_path, capsys):
    assert main(["shapes", "--family", "cgmes3", "--profile", "TPBD", "-o", str(tmp_path / "shapes")]) == 2
    assert "no profile 'TPBD'; choose from EQ, OP" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []
