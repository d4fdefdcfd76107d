"""From identifiers as written to IRIs that depend on neither file name nor authority."""

import re
from urllib.parse import quote, unquote

from cimgraph.cimxml.namespaces import ID
from cimgraph.rdf.statements import Statements

UUID_PREFIX = "urn:uuid:"
_UUID = r"[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}"
_ANY_UUID = re.compile(rf"(?:[^#]*#+)?_?(?:urn:uuid:)?_?\{{?({_UUID})\}}?", re.IGNORECASE)
_ABSOLUTE = re.compile(r"(?:urn|mailto|tag):|[a-z][a-z0-9+.-]*:/", re.IGNORECASE)
_NOT_IN_IRI = re.compile(r'[\x00-\x20\x7f-\x9f<>"{}|\\^`\[\]]|%(?![0-9A-Fa-f]{2})')
_ODD_HOST = re.compile(r"([^:/?]+://)(?!(?:[^@/?]*@)?[^:@/?]*(?::\d*)?(?:[/?]|$))([^/?]*)", re.ASCII)

is_cim_iri = re.compile(r"https?://(iec\.ch/|cim\.ucaiug\.io/|cim4\.eu/|entsoe\.eu/CIM/)").match
is_uuid = re.compile(_UUID).fullmatch
is_usual_uuid = re.compile("#_" + _UUID).fullmatch


def iri_of(written: str) -> str:
    """The IRI of the object that an `rdf:ID`, `rdf:about` or `rdf:resource` names.

    >>> iri_of("#_0593FD2D-7E55-4A8D-8DDF-4F8A576CF26C")
    'urn:uuid:0593fd2d-7e55-4a8d-8ddf-4f8a576cf26c'
    >>> iri_of("#BUS 1")
    'urn:cimgraph:id#BUS%201'
    """
    text = written.strip()
    if uuid := _ANY_UUID.fullmatch(text):
        return UUID_PREFIX + uuid[1].lower()
    if _ABSOLUTE.match(text):
        return safe_iri(text)
    return ID + quote(unquote(text.rpartition("#")[2]), safe="!$&'()*+,;=:@/")


def safe_iri(text: str) -> str:
    """Percent-encode what no IRI may hold, so that the text cannot break out of a query or an RDF file."""
    head, mark, fragment = _NOT_IN_IRI.sub(lambda found: quote(found[0]), text).partition("#")
    if odd := _ODD_HOST.match(head):
        head = odd[1] + odd[2].replace(":", "%3A").replace("@", "%40") + head[odd.end() :]
    return head + mark + fragment.replace("#", "%23")


def usual_reference(iri: str) -> str:
    """How CIMXML usually writes a reference to the object.

    >>> usual_reference("urn:uuid:0593fd2d-7e55-4a8d-8ddf-4f8a576cf26c")
    '#_0593fd2d-7e55-4a8d-8ddf-4f8a576cf26c'
    """
    if iri.startswith(UUID_PREFIX) and is_uuid(iri, len(UUID_PREFIX)):
        return "#_" + iri[len(UUID_PREFIX) :]
    return "#" + iri[len(ID) :] if iri.startswith(ID) else iri


def written_reference(statements: Statements, iri: str) -> str:
    """How these statements refer to the object."""
    return statements.spellings[iri] if iri in statements.spellings else usual_reference(iri)
