"""Tiny CIMXML documents written in the tests themselves."""

import io
import zipfile

from cimgraph.cimxml.reader import read_document
from cimgraph.cimxml.sources import Source
from cimgraph.workspace.opening import inputs_of

CIM = "http://iec.ch/TC57/CIM100#"
NEXT = {CIM: "https://cim.ucaiug.io/ns#", "http://iec.ch/TC57/CIM100-European#": "https://cim.ucaiug.io/ns/eu#"}
A, B = "0593fd2d-7e55-4a8d-8ddf-4f8a576cf26c", "17086487-56ba-4979-b8de-064025a6b4da"


def cimxml(body, *, cim=CIM, encoding="UTF-8"):
    """The body starts on line 3."""
    return (
        f'<?xml version="1.0" encoding="{encoding}"?>\n'
        f'<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="{cim}" xmlns:x="urn:x#"'
        ' xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#">\n'
        f"{body}\n</rdf:RDF>\n"
    )


def read(content):
    return read_document(Source.from_bytes("grid.xml", content.encode() if isinstance(content, str) else content))


def read_paths(paths):
    return inputs_of(paths).read()


def zipped(members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, member in members.items():
            archive.writestr(name, member)
    return content.getvalue()


def triples(statements):
    return {statement[:3] for statement in statements}
