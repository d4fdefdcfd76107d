from pathlib import Path

import pytest
import rdflib

import cimgraph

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


@pytest.mark.parametrize(
    ("family", "suffix"),
    [("cgmes3", "ttl"), ("cgmes3", "trig"), ("cdpsm", "ttl"), ("cdpsm", "nq"), ("cdpsm", "jsonld")],
)
def test_they_load_again_beside_the_model_and_not_as_part_of_it(cli, data, tmp_path, family, suffix):
    (tmp_path / "mine.ttl").write_text(MINE)
    model, exported = data / family / "clean", tmp_path / f"out.{suffix}"
    original = cimgraph.load(model, with_files=[tmp_path / "mine.ttl", "dcat"], infer="rdfs")
    original.export(exported)
    again = cimgraph.load(exported)
    assert (again.validate().findings, again.validate().not_run) == ((), ())
    assert cli("diff", model, exported, "--headers").status == 0
    graphs = "SELECT ?g (COUNT(*) AS ?n) { GRAPH ?g { ?s ?p ?o } } GROUP BY ?g ORDER BY ?g"
    assert again.query(graphs).serialize("csv") == original.query(graphs).serialize("csv")
    assert again.query("ASK { <urn:mine#a> <urn:mine#p> [ a <urn:mine#C> ] }")


def test_what_keeps_only_the_documents_of_such_an_export_names_the_rest(cli, data, tmp_path):
    exported = tmp_path / "out.trig"
    cimgraph.load(data / "cdpsm" / "clean", infer="rdfs").export(exported)
    for command in ("export", exported, "-o", tmp_path / "xml"), ("load", exported, "--workspace", tmp_path / "kept"):
        status, out, error = cli(*command)
        assert (status, "urn:cimgraph:graph:inferred is left out" in out + error) == (0, True)
        assert cli("diff", data / "cdpsm" / "clean", command[-1]).status == 0


def test_cimxml_does_not_drop_them_silently(cli, data, tmp_path):
    status, _, error = cli("export", data / "cdpsm" / "clean", "--infer", "rdfs", "-o", tmp_path / "out")
    assert (status, "CIMXML cannot hold" in error, list(tmp_path.iterdir())) == (2, True, [])


def test_reasoning_again_gives_the_same_and_is_needed_to_judge(cli, data, tmp_path):
    count, exported = "SELECT (COUNT(*) AS ?n) { ?s a cim:IdentifiedObject }", tmp_path / "out.trig"
    original = cimgraph.load(data / "cdpsm" / "clean", infer="rdfs")
    original.export(exported)
    assert list(cimgraph.load(exported, infer="rdfs").query(count)) == list(original.query(count)) != [{"n": 0}]
    assert "add --infer" in cli("validate", exported, "--judge-inferred").err


def test_two_exports_keep_their_graphs_of_one_name_with_prefixes_and_lines(data, tmp_path):
    for name in "nordheim", "estravia":
        (tmp_path / "mine.ttl").write_text(f"PREFIX my: <urn:mine#> my:{name} a my:Crew .")
        own = cimgraph.load(data / f"cgmes3/clean/{name}_EQ.xml", with_files=[tmp_path / "mine.ttl"])
        own.export(tmp_path / f"{name}.trig")
    both = cimgraph.load(*tmp_path.glob("*.trig"))
    assert len(both.query("SELECT ?crew { ?crew a my:Crew }")) == 2
    shapes = tmp_path / "shapes.ttl"
    shapes.write_text("PREFIX sh: <http://www.w3.org/ns/shacl#> [] sh:targetClass <urn:mine#Crew> ; sh:in () .")
    [finding] = cimgraph.load(tmp_path / "nordheim.trig").validate(shapes=shapes, builtin=False).findings
    assert "my:nordheim a" in Path(finding.file).read_text("utf-8").splitlines()[finding.line - 1]
