"""The files of shapes/alignments."""

from cimgraph.cimxml.sources import Source
from cimgraph.linked.rdf_files import RdfFile, read_rdf
from cimgraph.resources import SHAPES

ALIGN = "urn:cimgraph:alignment#"
FOLDER = SHAPES / "alignments"


def shipped_table(name: str) -> RdfFile:
    path = FOLDER / f"{name}.ttl"
    return read_rdf(Source(path.name, path), ALIGN[:-1] + "/" + name, name.replace("-", ""))
