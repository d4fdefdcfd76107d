"""Ratings and set points in kV, MW and km, whatever the model's version and units, as `net:` facts.

`net:unreadable` names each of these terms whose value the object gives, but not as one number.
"""

from functools import cached_property, partial

import numpy as np

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import Numbers
from cimgraph.network.facts._tables import Column, Terms, table_of_columns
from cimgraph.network.reading.columns import Columns
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.arrays import Mask
from cimgraph.rdf.table import Table

# The query of each term, and the unit of each of its variables that may hold the value. "MW" stands for Mvar and MVA
# too. "MW drawn" is a set point: negative for output in transmission models, positive in distribution tools' files.
_SOURCES = {
    "scheduledP": ("load-powers", {"p": "MW"}),
    "scheduledQ": ("load-powers", {"q": "MW"}),
    "outputP": ("generator-powers", {"initialP": "MW", "p": "MW drawn"}),
    "outputQ": ("generator-powers", {"q": "MW drawn"}),
    "capacity": ("generator-powers", {"capacity": "MW"}),
    "ratedVoltage": ("ratings", {"voltage": "kV"}),
    "ratedPower": ("ratings", {"power": "MW"}),
    "length": ("lengths", {"length": "km"}),
    "limitValue": ("limit-values", {"current": "A", "power": "MW", "voltage": "kV"}),
    "solvedVoltage": ("voltage-magnitudes", {"v": "kV"}),
}
TERMS = frozenset({*_SOURCES, "unreadable"})
READS = {term: (query,) for term, (query, _) in _SOURCES.items()}

# No feeder has a winding or source above the one in kV, or a load or transformer above the other in MW.
_MOST_FEEDER_KILOVOLTS, _MOST_FEEDER_MEGAWATTS = 1500, 200


class _Quantities:
    def __init__(self, merged: MergedModel) -> None:
        self._selection = selection_of(merged)
        self._answers: dict[str, Columns] = {}

    def values(self, term: str) -> Column:
        return Column(self._answer(term)["object"], self._numbers(term, self._divisors)[0])

    def unreadable(self) -> Column:
        objects = []
        for term in _SOURCES:
            numbers, is_given = self._numbers(term)
            objects.append(self._answer(term)["object"][is_given & np.isnan(numbers)])
        terms = self._selection.dictionary.codes([NET + term for term in _SOURCES])
        return Column(np.concatenate(objects), Terms(np.repeat(terms, list(map(len, objects)))))

    def _answer(self, term: str) -> Columns:
        query = _SOURCES[term][0]
        if query not in self._answers:
            self._answers[query] = self._selection.columns(query, "object")
        return self._answers[query]

    def _numbers(self, term: str, divisors: dict[str, float] | None = None) -> tuple[Numbers, Mask]:
        """Without divisors, as they are written. The mask says which are given."""
        found = self._answer(term)
        numbers, is_given = np.full(len(found), np.nan), np.zeros(len(found), dtype=bool)
        for variable, unit in _SOURCES[term][1].items():
            own = found.numbers(variable) / (divisors[unit] if divisors else 1)
            numbers, is_given = np.where(found.has(variable), own, numbers), is_given | found.has(variable)
        return numbers, is_given

    def _exceeds(self, limit: float, *terms: str) -> bool:
        return any((abs(self._numbers(term)[0]) > limit).any() for term in terms)

    @cached_property
    def _divisors(self) -> dict[str, float]:
        """CIMXML names no units, and distribution models differ in them."""
        selection, feeder = self._selection, self._selection.is_feeder
        in_volts = selection.is_in_volts
        if not selection.kilovolts:
            in_volts = feeder and self._exceeds(_MOST_FEEDER_KILOVOLTS, "ratedVoltage")
        in_kilowatts = feeder and not in_volts and self._exceeds(_MOST_FEEDER_MEGAWATTS, "scheduledP", "ratedPower")
        power = 1e6 if in_volts else 1e3 if in_kilowatts else 1
        return {
            "A": 1,
            "kV": 1e3 if in_volts else 1,
            "MW": power,
            "MW drawn": power if feeder else -power,
            # A model in kW is in its tool's own units, and its lengths may as well be feet.
            "km": np.nan if in_kilowatts else 1e3 if feeder or in_volts else 1,
        }


def facts(merged: MergedModel) -> Table:
    quantities = _Quantities(merged)
    columns = {term: partial(quantities.values, term) for term in _SOURCES}
    return table_of_columns(merged, {**columns, "unreadable": quantities.unreadable})
