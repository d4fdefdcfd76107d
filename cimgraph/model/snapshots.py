"""Noticing documents that are alternatives to each other, and so must not be merged."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from cimgraph.cimxml.statements import NODE
from cimgraph.errors import InputError
from cimgraph.model.part import Part
from cimgraph.terms import TYPE


def refuse_snapshots(parts: Sequence[Part]) -> None:
    for one, other in rivals(parts):
        shared = ", ".join(keyword for keyword in one.keywords if keyword in other.keywords)
        raise InputError(
            f"this and {other.file} are two snapshots of the {shared} of {one.authority or 'one authority'} "
            f"({_edition(one)} and {_edition(other)}); give only one of them",
            file=one.file,
            line=one.header.line if one.header else None,
        )


def rivals(parts: Sequence[Part]) -> Iterator[tuple[Part, Part]]:
    return ((one, other) for one, other in combinations(parts, 2) if are_rivals(one, other))


def are_rivals(one: Part, other: Part) -> bool:
    """One authority may split a profile over several documents, but then they speak of different objects."""
    if one.family is not other.family or set(one.keywords).isdisjoint(other.keywords):
        return False
    if one.document.difference or other.document.difference:
        return False
    if one.authority and other.authority and one.authority != other.authority:
        return False
    if one.authority and one.header and other.header and "EQ" not in one.keywords:
        times = one.header.scenario_instant, other.header.scenario_instant
        if all(times) and times[0] != times[1]:
            return True
    if _overlap(set(one.document.body.types.subjects), set(other.document.body.types.subjects)):
        # Some tools spread the properties of the same objects over several files.
        return _overlap(_properties(one), _properties(other))
    # State variables and buses may get new identifiers with each solution, while what they refer to stays.
    return "SV" in one.keywords and _overlap(_targets(one), _targets(other))


def _overlap(one: set[str], other: set[str]) -> bool:
    return 2 * len(one & other) > min(len(one), len(other))


def _properties(part: Part) -> set[str]:
    return {property_ for property_, _ in part.document.body.columns if property_ != TYPE}


def _targets(part: Part) -> set[str]:
    columns = part.document.body.columns.items()
    return {value for (name, kind), column in columns if kind == NODE and name != TYPE for value in column.values}


def _edition(part: Part) -> str:
    header = part.header
    if header is None:
        return "no header"
    return f"scenario time {header.scenario_time or 'unknown'}, version {header.version or 'unknown'}"
