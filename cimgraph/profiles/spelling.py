"""Finds what a misspelt name or namespace was meant to be."""

import re
from collections.abc import Iterable
from difflib import SequenceMatcher, get_close_matches

from cimgraph.rdf.terms import local_name, namespace_of

_CIM_VERSION = re.compile(
    r"iec\.ch/TC57/(\d{4}/|ns/)?CIM((-schema-cim)?\d+(v\d+)?|-generic)?[#/]?$"
    r"|ucaiug\.(io|org)/(ns(/CIM)?|CIM\d+(/draft)?)(/v?[\d.]+)?[#/]?$",
    re.IGNORECASE,
)
_WITHOUT_HASH = re.compile(r"(.*/(?:CIM(?:-schema-cim)?\d+(?:-European)?|\d+))([A-Z][A-Za-z][\w.]*)")
_VERSIONED = re.compile(r"^https?://(www\.)?|[\d/#]+")


def is_cim_namespace(namespace: str) -> bool:
    """Whether this is the namespace of some CIM version, known or not."""
    return _CIM_VERSION.search(namespace) is not None


def split_term(iri: str) -> tuple[str, str]:
    """Namespace and name, even where a namespace of CIM or CGMES was declared without its `#`.

    >>> split_term("http://iec.ch/TC57/CIM100Switch.open")
    ('http://iec.ch/TC57/CIM100', 'Switch.open')
    """
    found = _WITHOUT_HASH.fullmatch(iri)
    return (found[1], found[2]) if found else (namespace_of(iri), local_name(iri))


def near_namespace(namespace: str, known: Iterable[str]) -> str:
    """The known namespace of which this is a slip or another version; empty if it is a foreign one.

    >>> near_namespace("https://iec.ch/TC57/CIM100#", ["http://iec.ch/TC57/CIM100#"])
    'http://iec.ch/TC57/CIM100#'
    >>> near_namespace("http://iec.ch/TC57/CIM100-Nordic#", ["http://iec.ch/TC57/CIM100#"])
    ''
    """

    def stem(text: str) -> str:
        return _VERSIONED.sub("", text.lower())

    def is_near(candidate: str) -> bool:
        if is_cim_namespace(namespace) and is_cim_namespace(candidate):
            return True
        ours, theirs = stem(namespace), stem(candidate)
        shared = sum(block.size for block in SequenceMatcher(None, ours, theirs).get_matching_blocks())
        return max(len(ours), len(theirs)) - shared <= 1

    near = [candidate for candidate in sorted(known) if is_near(candidate)]
    return max(near, key=lambda candidate: SequenceMatcher(None, namespace, candidate).ratio(), default="")


def near_term(iri: str, candidates: Iterable[str]) -> str:
    """The candidate that the term most likely misspells, or empty.

    >>> near_term("urn:x#Breaker.open", ["urn:x#Breaker.ampRating", "urn:x#Switch.open"])
    'urn:x#Switch.open'
    """
    by_name = {local_name(candidate).lower(): candidate for candidate in sorted(candidates, reverse=True)}
    name = local_name(iri).lower()
    if name in by_name:
        return by_name[name]
    # The part after the class name carries the meaning: ACLineSegment.colour is not near ACLineSegment.r.
    member = name.rpartition(".")[2]
    member_of = {each: each.rpartition(".")[2] for each in by_name}
    members = set(member_of.values())
    close = [member] if member in members else [each for each in members if _is_one_slip(member, each)]
    close = close or get_close_matches(member, members, cutoff=0.75)
    names = [each for each, own in member_of.items() if own in close]
    return next((by_name[best] for best in get_close_matches(name, names, n=1, cutoff=0)), "")


def _is_one_slip(one: str, other: str) -> bool:
    """Whether a letter was added, lost, changed or swapped, which a similarity ratio misses in short names."""
    if abs(len(one) - len(other)) > 1:
        return False
    start = next((index for index, pair in enumerate(zip(one, other, strict=False)) if pair[0] != pair[1]), None)
    if start is None:
        return abs(len(one) - len(other)) == 1
    left, right = one[start:], other[start:]
    changed = left[1:] == right[1:] and len(one) > 2  # any one-letter name is a changed letter of any other
    return changed or left[1:] == right or left == right[1:] or left[1::-1] + left[2:] == right
