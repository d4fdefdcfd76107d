"""A tiny grid, and a user's Turtle for it."""

from tests.support.cimxml import CIM, cimxml

GRID = cimxml(
    """<cim:Breaker rdf:ID="K">
  <cim:IdentifiedObject.name>K1</cim:IdentifiedObject.name>
  <cim:Switch.normalOpen>true</cim:Switch.normalOpen>
</cim:Breaker>
<cim:Terminal rdf:ID="T"><cim:Terminal.ConductingEquipment rdf:resource="#K"/></cim:Terminal>"""
)
PREFIXES = {
    "": "http://own.example/",
    "cim": CIM,
    "id": "urn:cimgraph:id#",
    "owl": "http://www.w3.org/2002/07/owl#",
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "xsd": "http://www.w3.org/2001/XMLSchema#",
    "sh": "http://www.w3.org/ns/shacl#",
    "align": "urn:cimgraph:alignment#",
}


def turtle(text):
    """The text starts on line 2."""
    return "".join(f"@prefix {prefix}: <{iri}> . " for prefix, iri in PREFIXES.items()) + "\n" + text


def rows(model, query):
    return [tuple(row.values()) for row in model.query(query)]
