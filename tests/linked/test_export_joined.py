import pytest
import rdflib

MINE = (
    "<urn:mine#a> <urn:mine#p> <urn:mine#b> . <urn:mine#p> <http://www.w3.org/2000/01/rdf-schema#range> <urn:mine#C> ."
)
STATED = tuple(rdflib.URIRef(f"urn:mine#{name}") for name in "apb")
INFERRED = rdflib.URIRef("urn:mine#b"), rdflib.RDF.type, rdflib.URIRef("urn:mine#C")


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize(
    ("ours", "theirs"), [("turtle", "turtle"), ("trig", "trig"), ("nquads", "nquads"), ("jsonld", "json-ld")]
)
def test_joined_and_inferred_graphs_are_exported(cli, data, tmp_path, ours, theirs):
    (tmp_path / "mine.ttl").write_text(MINE)
    joining = "--with", tmp_path / "mine.ttl", "--infer", "rdfs"
    out = cli("export", data / "cdpsm" / "clean", *joining, "-f", ours, "-o", "-").out
    exported = rdflib.Dataset(default_union=True)
    exported.parse(data=out, format=theirs)
    assert (STATED in exported, INFERRED in exported) == (True, True)


def test_cimxml_does_not_drop_them_silently(cli, data, tmp_path):
    status, _, error = cli("export", data / "cdpsm" / "clean", "--infer", "rdfs", "-o", tmp_path / "out")
    assert (status, "CIMXML cannot hold" in error, list(tmp_path.iterdir())) == (2, True, [])
