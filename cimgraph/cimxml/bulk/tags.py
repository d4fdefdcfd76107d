"""Judging each distinct tag once. Only the few forms of regular CIMXML are known here."""

import re
from collections.abc import Mapping
from enum import IntEnum
from typing import NamedTuple

from cimgraph.cimxml.header import is_header_class
from cimgraph.cimxml.identifiers import safe_iri
from cimgraph.rdf.terms import RDF

COMMENT = "!"  # stands in for a comment

_SPACE = r"[ \t\r\n]"
_NAME = r"(?:([A-Za-z_][\w.-]*):)?([A-Za-z_][\w.-]*)"
_END = re.compile(rf"/{_NAME}{_SPACE}*", re.ASCII).fullmatch
_START = re.compile(
    rf'{_NAME}(?:{_SPACE}+rdf:(ID|about|resource){_SPACE}*={_SPACE}*"")?{_SPACE}*(/?)', re.ASCII
).fullmatch
_HAS_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:").match


class IrregularError(Exception):
    """The piece is left to expat."""


class Role(IntEnum):
    DEFINITION = 0
    DESCRIPTION = 1
    REFERENCE = 2
    TEXT = 3
    END = 4
    COMMENT = 5


class Tag(NamedTuple):
    role: Role
    name: str = ""  # as written
    iri: str = ""
    step: int = 0  # how it changes the depth


_ROLES = {"ID": Role.DEFINITION, "about": Role.DESCRIPTION, "resource": Role.REFERENCE, None: Role.TEXT}


def judged(tag: str, namespaces: Mapping[str, str]) -> Tag:
    """Of the text between < and >, without the value of its attribute."""
    if tag == COMMENT:
        return Tag(Role.COMMENT)
    if end := _END(tag):
        return Tag(Role.END, f"{end[1]}:{end[2]}", step=-1)
    start = _START(tag)
    namespace = namespaces.get(start[1] or "", "") if start else ""
    if not (start and _HAS_SCHEME(namespace)):
        raise IrregularError
    iri = namespace + start[2]
    if iri.startswith(RDF) or is_header_class(iri):
        raise IrregularError
    return Tag(_ROLES[start[3]], f"{start[1]}:{start[2]}", safe_iri(iri), 0 if start[4] else 1)


def line_ends(text: str) -> int:
    return text.count("\n") + text.count("\r") - text.count("\r\n")
