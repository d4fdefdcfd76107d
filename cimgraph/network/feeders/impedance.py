"""The impedance of line segments from per-length data (IEC 61968-11, 4.4.4)."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeAlias

from cimgraph.network.feeders.devices import devices_of
from cimgraph.network.reading.numbers import finite_number
from cimgraph.network.reading.selection import Selection
from cimgraph.rdf.oxigraph import Row
from cimgraph.rdf.terms import Term

Matrix: TypeAlias = list[list[complex]]


class Quantity(NamedTuple):
    """An impedance or an admittance in both forms, as far as the data gives them."""

    positive: complex | None = None
    zero: complex | None = None
    matrix: Matrix | None = None

    @classmethod
    def of_sequences(cls, positive: complex | None, zero: complex | None, size: int) -> "Quantity":
        if positive is None or zero is None:
            return cls(positive, zero)
        own, mutual = (zero + (size - 1) * positive) / size, (zero - positive) / size
        return cls(positive, zero, [[own if i == j else mutual for j in range(size)] for i in range(size)])

    @classmethod
    def of_matrix(cls, matrix: Matrix) -> "Quantity":
        """The sequence values are those of the line if it were transposed."""
        size = len(matrix)
        diagonal = sum(matrix[i][i] for i in range(size))
        own = diagonal / size
        mutual = (sum(map(sum, matrix)) - diagonal) / (size * (size - 1)) if size > 1 else 0
        return cls(own - mutual, own + (size - 1) * mutual, matrix)


class LineImpedance(NamedTuple):
    segment: str
    origin: str  # the object that gave the values
    phases: list[str]  # in the order of the matrices' rows
    series: Quantity
    shunt: Quantity


def line_impedances(selection: Selection) -> Iterator[LineImpedance]:
    """From a phase matrix, else from per-length sequence values, else from the segment's own totals."""
    sequences = {row[0]: [finite_number(each) for each in row[1:]] for row in selection.rows("sequence-values")}
    matrices = _matrices(selection)
    segments = {segment: (origin or segment, length) for segment, origin, length in selection.rows("segment-data")}
    for device in devices_of(selection):
        segment, phases = device.id, sorted(device.ports[0].phases)
        if segment not in segments or not phases:
            continue
        origin, given_length = segments[segment]
        length = 1 if origin == segment else finite_number(given_length)
        if length is None:
            continue
        if origin in matrices:
            series, shunt = matrices[origin]
            rows = [device.rows.get(phase, row) for row, phase in enumerate(phases)]  # else in the order A, B, C
            if len(set(rows)) == len(rows) and set(rows) <= set(range(len(series))) and (kept := _kron(series, rows)):
                impedance = Quantity.of_matrix(_part(kept, rows, length))
                charging = Quantity.of_matrix(_part(shunt, rows, length)) if shunt else Quantity()
                yield LineImpedance(segment, str(origin), phases, impedance, charging)
        elif origin in sequences:
            r, x, b, r0, x0, b0 = sequences[origin]
            impedance = Quantity.of_sequences(_total(r, x, length), _total(r0, x0, length), len(phases))
            charging = Quantity.of_sequences(_total(0, b, length), _total(0, b0, length), len(phases))
            if impedance.positive is not None:
                yield LineImpedance(segment, str(origin), phases, impedance, charging)


def _total(real: float | None, imaginary: float | None, length: float) -> complex | None:
    return None if real is None or imaginary is None else complex(real, imaginary) * length


def _kron(matrix: Matrix, rows: Sequence[int]) -> Matrix | None:
    """Fold the conductors of all other rows, which are grounded, into these."""
    span = range(len(matrix))
    for k in span:
        if k not in rows:
            if not matrix[k][k]:
                return None
            matrix = [[matrix[i][j] - matrix[i][k] * matrix[k][j] / matrix[k][k] for j in span] for i in span]
    return matrix


def _part(matrix: Matrix, rows: Sequence[int], length: float) -> Matrix:
    return [[matrix[i][j] * length for j in rows] for i in rows]


def _matrices(selection: Selection) -> dict[Term | None, tuple[Matrix, Matrix | None]]:
    """The complete per-length matrices of impedance and, if any is given, of susceptance."""
    elements: dict[tuple[Term | None, Term | None], list[Row]] = defaultdict(list)
    for matrix, size, *values in selection.rows("matrix-elements"):
        elements[matrix, size].append(tuple(values))
    found = {owner: _unpacked(rows, finite_number(size)) for (owner, size), rows in elements.items()}
    return {owner: pair for owner, pair in found.items() if pair}


def _unpacked(elements: list[Row], count: float | None) -> tuple[Matrix, Matrix | None] | None:
    size = int((2 * len(elements)) ** 0.5)
    places = [(i, j) for j in range(size) for i in range(j, size)]  # the lower triangle, column by column
    if len(places) != len(elements) or count not in (None, size):
        return None
    series: Matrix = [[0j] * size for _ in range(size)]
    shunt: Matrix = [[0j] * size for _ in range(size)]
    unfilled, has_shunt = set(places), False
    for element in elements:
        number, row, column, r, x, b = map(finite_number, element)
        if row and column:
            i, j = int(max(row, column)) - 1, int(min(row, column)) - 1
        else:
            i, j = places[int(number) - 1] if number and 1 <= number <= len(places) else (-1, -1)
        if (i, j) not in unfilled or r is None or x is None:
            return None
        unfilled.remove((i, j))
        series[i][j] = series[j][i] = complex(r, x)
        shunt[i][j] = shunt[j][i] = complex(0, b or 0)
        has_shunt |= b is not None
    return series, shunt if has_shunt else None
