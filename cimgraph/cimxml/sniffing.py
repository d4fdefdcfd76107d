"""Telling from its first bytes whether a file is a CIM document, whatever its name says."""

import re

START_BYTES = 1 << 14
_CIM = re.compile(r"iec\.ch\\?/(TC57|20\d\d)\\?/|cim\.ucaiug\.io|cim4\.eu|entsoe\.eu\\?/CIM")
_ROOT = re.compile(r"<([\w.-]+:)?RDF\s")
_TURTLE = re.compile(r"^\s*(@prefix|PREFIX)\s+[\w.-]*:\s*<|^<\w+:\S*> <\w+:", re.MULTILINE | re.IGNORECASE)
_SHAPES = re.compile(r"(sh:|shacl#)(NodeShape|PropertyShape|targetClass|ValidationReport)")
_NO_MODEL = re.compile(r"rdf-schema-extensions|```|^\s*(SELECT|CONSTRUCT|ASK|DESCRIBE)\b", re.MULTILINE | re.IGNORECASE)


def is_like_cimxml(start: bytes) -> bool:
    """Also inside other XML, such as a SOAP envelope."""
    text = _text(start)
    return text.startswith("<") and bool(_ROOT.search(text) and _CIM.search(text)) and "<html" not in text


def is_like_json_ld(start: bytes) -> bool:
    text = _text(start)
    if not text.startswith(("{", "[")) or _SHAPES.search(text):
        return False
    is_linked_data = '"@id"' in text or '"@context"' in text
    return is_linked_data and ('"@graph"' in text or bool(_CIM.search(text)))


def is_like_shapes(start: bytes) -> bool:
    return bool(_SHAPES.search(_text(start)))


def is_like_document(start: bytes) -> bool:
    text = _text(start)
    is_turtle = text.startswith(("@", "#", "<", "PREFIX")) and _TURTLE.search(text) and not _NO_MODEL.search(text)
    if is_turtle and _CIM.search(text) and not _SHAPES.search(text):
        return True
    return is_like_cimxml(start) or is_like_json_ld(start)


def _text(start: bytes) -> str:
    """The ASCII in it, also of UTF-16 and UTF-32."""
    return start.replace(b"\0", b"").decode("ascii", "ignore").lstrip()
