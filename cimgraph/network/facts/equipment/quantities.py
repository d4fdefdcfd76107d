"""Ratings and set points in kV, MW and km, whatever the model's version and units, as `net:` facts."""

from collections.abc import Iterable
from functools import partial
from math import nan

from cimgraph.model.merged import MergedModel
from cimgraph.network.facts._listing import ends_of
from cimgraph.network.facts._tables import Pairs, table_of
from cimgraph.network.reading.numbers import finite_number
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.table import Table

TERMS = frozenset(
    {"scheduledP", "scheduledQ", "outputP", "outputQ", "capacity", "ratedVoltage", "ratedPower", "length"}
    | {"limitValue", "solvedVoltage"}
)

# No feeder has a winding or source above the one in kV, or a load or transformer above the other in MW.
_MOST_FEEDER_KILOVOLTS, _MOST_FEEDER_MEGAWATTS = 1500, 200


class _Quantities:
    def __init__(self, merged: MergedModel) -> None:
        self._graph = merged.graph
        self._ends = [end for ends in ends_of(merged).values() for end in ends]
        self._spellings = selection_of(merged).constants("quantities")
        self._divisors = self._units(merged)

    def values(self, term: str) -> Pairs:
        found: dict[str, float] = {}
        for name, unit, property_ in self._spellings:
            if name == term:
                found |= {each: number / self._divisors[unit] + 0.0 for each, number in self._written(property_)}
        from_sheets = {end.iri: found[end.info] for end in self._ends if end.info is not None and end.info in found}
        return (from_sheets | found).items()

    def _written(self, property_: str) -> Iterable[tuple[str, float]]:
        values = self._graph.relation(property_).one
        numbers = {value: finite_number(value) for value in set(values.values())}
        return ((str(each), number) for each, value in values.items() if (number := numbers[value]) is not None)

    def _largest(self, *terms: str) -> float:
        properties = (property_ for term, _, property_ in self._spellings if term in terms)
        return max((abs(number) for each in properties for _, number in self._written(each)), default=0)

    def _units(self, merged: MergedModel) -> dict[str, float]:
        """What to divide by. CIMXML names no units, and distribution models differ in them."""
        selection = selection_of(merged)
        feeder, written = selection.is_feeder, selection["nominalVoltage"].values
        if selection.kilovolts:
            in_volts = any((finite_number(written[base]) or 0) > kv for base, kv in selection.kilovolts.items())
        else:
            in_volts = feeder and self._largest("ratedVoltage") > _MOST_FEEDER_KILOVOLTS
        in_kilowatts = feeder and not in_volts and self._largest("scheduledP", "ratedPower") > _MOST_FEEDER_MEGAWATTS
        power = 1e6 if in_volts else 1e3 if in_kilowatts else 1
        return {
            "A": 1,
            "kV": 1e3 if in_volts else 1,
            "MW": power,
            "MW drawn": power if feeder else -power,
            # A model in kW is in its tool's own units, and its lengths may as well be feet.
            "km": nan if in_kilowatts else 1e3 if feeder or in_volts else 1,
        }


def facts(merged: MergedModel) -> Table:
    quantities = _Quantities(merged)
    return table_of({term: partial(quantities.values, term) for term in sorted(TERMS)})
