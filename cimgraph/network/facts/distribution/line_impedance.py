"""The total impedance of each line segment as `net:` facts."""

from collections.abc import Iterator
from itertools import product
from urllib.parse import quote

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.merged import MergedModel
from cimgraph.network.feeders.impedance import LineImpedance, line_impedances
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.literals import literal_of
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import Literal, Triple

_ELEMENT = "urn:cimgraph:impedance:"
_SEQUENCE_TERMS = ("r1", "x1", "b1", "r0", "x0", "b0")
_MATRIX_TERMS = ("impedanceElement", "rowPhase", "columnPhase", "elementR", "elementX", "elementB")
TERMS = frozenset(("impedanceFrom", *_SEQUENCE_TERMS, *_MATRIX_TERMS))
READS = ("sequence-values", "matrix-elements", "segment-data", "device-phases")


def facts(merged: MergedModel) -> Table:
    lines = line_impedances(selection_of(merged))
    return Table.from_triples((triple for line in lines for triple in _triples(line)), on_request=True)


def _triples(line: LineImpedance) -> Iterator[Triple]:
    segment, origin, phases, series, shunt = line
    yield segment, NET + "impedanceFrom", origin
    yield from _values(segment, ("r1", "x1", "b1"), series.positive, shunt.positive)
    yield from _values(segment, ("r0", "x0", "b0"), series.zero, shunt.zero)
    if series.matrix is None:
        return
    for (i, row), (j, column) in product(enumerate(phases), repeat=2):
        element = f"{_ELEMENT}{quote(segment, safe=':')}:{row}:{column}"
        yield segment, NET + "impedanceElement", element
        yield element, NET + "rowPhase", Literal(row)
        yield element, NET + "columnPhase", Literal(column)
        charging = shunt.matrix[i][j] if shunt.matrix else None
        yield from _values(element, ("elementR", "elementX", "elementB"), series.matrix[i][j], charging)


def _values(subject: str, terms: tuple[str, ...], series: complex | None, shunt: complex | None) -> Iterator[Triple]:
    impedance = (None, None) if series is None else (series.real, series.imag)
    for term, value in zip(terms, (*impedance, None if shunt is None else shunt.imag), strict=True):
        if value is not None:
            yield subject, NET + term, literal_of(float(f"{value:.12g}"))  # without the noise of the arithmetic
