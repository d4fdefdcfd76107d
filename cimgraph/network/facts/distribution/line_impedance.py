"""The total impedance of each line segment as `net:` facts."""

from collections.abc import Iterable
from functools import cache, partial
from itertools import product
from typing import NamedTuple
from urllib.parse import quote

from cimgraph.model.merged import MergedModel
from cimgraph.network.facts._tables import Pairs, table_of
from cimgraph.network.feeders.impedance import LineImpedance, line_impedances
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import Literal

_ELEMENT = "urn:cimgraph:impedance:"
TERMS = frozenset(
    {"impedanceFrom", "r1", "x1", "b1", "r0", "x0", "b0"}
    | {"impedanceElement", "rowPhase", "columnPhase", "elementR", "elementX", "elementB"}
)
READS = ("sequence-values", "matrix-elements", "segment-data", "device-phases")


class _Element(NamedTuple):
    iri: str
    segment: str
    row: str
    column: str
    series: complex
    shunt: complex | None


def facts(merged: MergedModel) -> Table:
    lines = list(line_impedances(selection_of(merged)))
    elements = cache(partial(_elements, lines))
    return table_of(
        {
            "impedanceFrom": lambda: ((each.segment, each.origin) for each in lines),
            "r1": lambda: _parts("real", ((each.segment, each.series.positive) for each in lines)),
            "x1": lambda: _parts("imag", ((each.segment, each.series.positive) for each in lines)),
            "b1": lambda: _parts("imag", ((each.segment, each.shunt.positive) for each in lines)),
            "r0": lambda: _parts("real", ((each.segment, each.series.zero) for each in lines)),
            "x0": lambda: _parts("imag", ((each.segment, each.series.zero) for each in lines)),
            "b0": lambda: _parts("imag", ((each.segment, each.shunt.zero) for each in lines)),
            "impedanceElement": lambda: ((each.segment, each.iri) for each in elements()),
            "rowPhase": lambda: ((each.iri, Literal(each.row)) for each in elements()),
            "columnPhase": lambda: ((each.iri, Literal(each.column)) for each in elements()),
            "elementR": lambda: _parts("real", ((each.iri, each.series) for each in elements())),
            "elementX": lambda: _parts("imag", ((each.iri, each.series) for each in elements())),
            "elementB": lambda: _parts("imag", ((each.iri, each.shunt) for each in elements())),
        }
    )


def _elements(lines: list[LineImpedance]) -> list[_Element]:
    found = []
    for segment, _, phases, series, shunt in lines:
        stem = _ELEMENT + quote(segment, safe=":")
        for (i, row), (j, column) in product(enumerate(phases), repeat=2):
            if series.matrix:
                charging = shunt.matrix[i][j] if shunt.matrix else None
                found.append(_Element(f"{stem}:{row}:{column}", segment, row, column, series.matrix[i][j], charging))
    return found


def _parts(part: str, values: Iterable[tuple[str, complex | None]]) -> Pairs:
    """The real or imaginary parts, without the noise of the arithmetic."""
    return ((subject, float(f"{getattr(value, part):.12g}")) for subject, value in values if value is not None)
