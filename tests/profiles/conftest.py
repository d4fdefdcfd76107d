import pyshacl
import pytest
import rdflib

from cimgraph.cimxml.namespaces import CG, MD
from cimgraph.rdf.terms import SH, local_name


@pytest.fixture
def graph_of(monkeypatch):
    """Turtle as a graph, with the family's prefixes, CIM as the empty prefix, and literals as written."""
    monkeypatch.setattr(rdflib, "NORMALIZE_LITERALS", False)

    def parse(family, turtle):
        prefixes = family.namespaces | {"": family.namespaces["cim"], "md": MD, "x": "http://example.org/x#"}
        head = "".join(f"@prefix {prefix}: <{iri}> ." for prefix, iri in prefixes.items())
        return rdflib.Graph().parse(data=head + turtle, format="turtle")

    return parse


@pytest.fixture
def judge():
    """Plain pySHACL's results as (rule, focus, message)."""

    def run(data, turtle):
        shapes = rdflib.Graph().parse(data=turtle, format="turtle")
        _, report, _ = pyshacl.validate(data, shacl_graph=shapes)
        sh = rdflib.Namespace(SH)
        return sorted(
            (
                str(shapes.value(report.value(result, sh.sourceShape), rdflib.URIRef(CG + "rule"))),
                local_name(str(report.value(result, sh.focusNode))),
                str(report.value(result, sh.resultMessage)),
            )
            for result in report.objects(None, sh.result)
        )

    return run
