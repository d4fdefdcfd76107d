"""The terms of the stages `taps` and `tap_steps`, for the tanks and windings of distribution transformers."""

from math import nan
from urllib.parse import quote

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.merged import MergedModel
from cimgraph.network.facts import derive
from cimgraph.network.facts._listing import ends_of, listed
from cimgraph.network.facts._tables import table_of
from cimgraph.network.reading.numbers import finite_number
from cimgraph.network.reading.selection import selection_of
from cimgraph.network.state.taps import TapChanger
from cimgraph.network.state.transformers import transformers_of
from cimgraph.rdf.literals import number_of
from cimgraph.rdf.table import Table

TERMS = frozenset({"tapPosition", "tapRatio", "tapAngle", "ratio", "step", "stepNumber", "stepRatio", "stepAngle"})


def facts(merged: MergedModel) -> Table:
    if not selection_of(merged).is_feeder:
        return table_of({})
    covered = {end.iri for transformer in transformers_of(merged) for end in transformer.ends}
    changers: dict[str, TapChanger] = {}
    for iri, end, *cells in listed(merged, "regulators"):
        low, high, neutral, position, increment = (
            nan if (each := finite_number(cell)) is None else each for cell in cells
        )
        if end not in covered:
            changers[str(end)] = TapChanger(str(iri), "ratio", low, high, neutral, position, increment)
    steps = [
        (f"urn:cimgraph:step:{quote(each.iri, safe=':')}:{number}", each, number)
        for each in changers.values()
        for number in each.steps
    ]

    derive(merged, {NET + "ratedVoltage"})
    rated = merged.graph.relation(NET + "ratedVoltage").one

    def voltage(end: str) -> float:
        tapped = changers[end].at(changers[end].position).ratio if end in changers else 1
        return (number_of(rated.get(end)) or nan) * tapped or nan

    ratios = {
        transformer: voltage(ends[0].iri) / voltage(ends[1].iri)
        for transformer, ends in ends_of(merged).items()
        if len(ends) > 1 and ends[0].iri not in covered
    }
    return table_of(
        {
            "tapPosition": lambda: ((each.iri, each.position) for each in changers.values()),
            "tapRatio": lambda: ((each.iri, each.at(each.position).ratio) for each in changers.values()),
            "tapAngle": lambda: ((each.iri, 0.0) for each in changers.values()),
            "ratio": ratios.items,
            "step": lambda: ((each.iri, step) for step, each, _ in steps),
            "stepNumber": lambda: ((step, number) for step, _, number in steps),
            "stepRatio": lambda: ((step, each.at(number).ratio) for step, each, number in steps),
            "stepAngle": lambda: ((step, 0.0) for step, _, _ in steps),
        }
    )
