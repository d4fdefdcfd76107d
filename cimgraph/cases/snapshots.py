"""Noticing documents that are alternatives to each other, and so must not be merged."""

from collections.abc import Sequence
from functools import cached_property
from itertools import combinations

from cimgraph.errors import InputError
from cimgraph.model.document import Document
from cimgraph.rdf.statements import NODE, Statements
from cimgraph.rdf.terms import TYPE

_SAME_OBJECTS = "they give the same properties of the same objects"


class Outline:
    """What a document speaks of."""

    def __init__(self, body: Statements) -> None:
        self._body = body

    @cached_property
    def objects(self) -> set[str]:
        return set(self._body.types.subjects)

    @cached_property
    def properties(self) -> set[str]:
        return {property_ for property_, _ in self._body.columns if property_ != TYPE}

    @cached_property
    def targets(self) -> set[str]:
        columns = self._body.columns.items()
        return {value for (name, kind), column in columns if kind == NODE and name != TYPE for value in column.values}

    def repeats(self, other: "Outline", *, is_solution: bool) -> bool:
        if _overlap(self.objects, other.objects):
            # Some tools spread the properties of the same objects over several files.
            return _overlap(self.properties, other.properties)
        # State variables and buses may get new identifiers with each solution, while what they refer to stays.
        return is_solution and _overlap(self.targets, other.targets)


def refuse_snapshots(documents: Sequence[Document]) -> None:
    """The last guard, for what headers do not tell apart."""
    named = {model for document in documents if document.header for model in document.header.dependencies}
    for one, other in combinations(documents, 2):
        if are_rivals(one, other) and not _are_boundaries_in_use(one, other, named):
            shared = ", ".join(keyword for keyword in one.keywords if keyword in other.keywords)
            why = f"{_edition(one)} and {_edition(other)}" if one.header or other.header else _SAME_OBJECTS
            raise InputError(
                f"this file and {other.file} are two snapshots of the {shared} of {one.authority or 'one authority'} "
                f"({why}); give only one of them",
                file=one.file,
                line=one.header.line if one.header else None,
            )


def are_rivals(one: Document, other: Document, *, across_authorities: bool = False) -> bool:
    """One authority may split a profile over several documents, but then they speak of different objects."""
    if one.family is not other.family or set(one.keywords).isdisjoint(other.keywords):
        return False
    if one.authority and other.authority and one.authority != other.authority and not across_authorities:
        return False
    if _adds_to(one, other) or _adds_to(other, one):
        return False
    is_one_authority = one.authority and not across_authorities
    if is_one_authority and one.header and other.header and "EQ" not in one.keywords and not one.is_boundary:
        times = one.header.scenario_instant, other.header.scenario_instant
        if all(times) and times[0] != times[1]:
            return True
    return Outline(one.parsed.body).repeats(Outline(other.parsed.body), is_solution="SV" in one.keywords)


def _adds_to(one: Document, base: Document) -> bool:
    """By its header, it is another profile that builds on `base`."""
    if not (one.header and base.header and one.header.profiles):
        return False
    return base.header.iri in one.header.dependencies and set(one.header.profiles).isdisjoint(base.header.profiles)


def _are_boundaries_in_use(one: Document, other: Document, named: set[str]) -> bool:
    """Authorities that built on different versions of the boundary get a finding rather than a refusal."""
    return (
        len({document.header.iri for document in (one, other) if document.is_boundary and document.header} & named) == 2
    )


def _overlap(one: set[str], other: set[str]) -> bool:
    return 2 * len(one & other) > min(len(one), len(other))


def _edition(document: Document) -> str:
    header = document.header
    if header is None:
        return "no header"
    return f"scenario time {header.scenario_time or 'unknown'}, version {header.version or 'unknown'}"
