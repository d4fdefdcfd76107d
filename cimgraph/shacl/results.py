"""What the engine gives back."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from cimgraph.rdf.terms import SH, Term

SPARQL_COMPONENT = SH + "SPARQLConstraintComponent"


class Result(NamedTuple):
    """A validation result (SHACL 3.6.2)."""

    shape: str
    component: str
    focus: Term
    value: Term | None = None
    path: Term | None = None  # only where it is not the shape's own
    constraint: str | None = None
    variables: Mapping[str, Term] | None = None  # of a SPARQL solution
    message: str | None = None  # of a constraint component that the shapes define


@dataclass
class Outcome:
    results: list[Result] = field(default_factory=list)
    failures: dict[str, str] = field(default_factory=dict)  # why a shape or SPARQL constraint was not run
