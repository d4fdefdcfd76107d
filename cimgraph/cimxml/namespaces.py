"""The namespaces of model headers, and cimgraph's own."""

from cimgraph.rdf.terms import W3C_PREFIXES

MD = "http://iec.ch/TC57/61970-552/ModelDescription/1#"
DM = "http://iec.ch/TC57/61970-552/DifferenceModel/1#"
DCAT = "http://www.w3.org/ns/dcat#"

CG = "urn:cimgraph:rule#"  # annotations of shapes
NET = "urn:cimgraph:network#"  # derived facts
DOC = "urn:cimgraph:document#"  # facts about documents
ID = "urn:cimgraph:id#"  # objects whose identifier is no UUID

PREFIXES = {
    **W3C_PREFIXES,
    "md": MD,
    "dm": DM,
    "dcat": DCAT,
    "dcterms": "http://purl.org/dc/terms/",
    "cg": CG,
    "net": NET,
    "doc": DOC,
    "id": ID,
}

# The graphs that a query sees beside the model: the class hierarchy, the `doc:` facts and the `net:` facts.
HIERARCHY_GRAPH = "urn:cimgraph:graph:hierarchy"
DOCUMENTS_GRAPH = "urn:cimgraph:graph:documents"
NETWORK_GRAPH = "urn:cimgraph:graph:network"
