"""The terms of tap_facts and tap_step_facts, for the tanks and windings of distribution transformers."""

from math import nan
from urllib.parse import quote

from cimgraph.model.assembly import Assembly
from cimgraph.model.literals import number_of
from cimgraph.model.table import Table
from cimgraph.network.facts import derive
from cimgraph.network.feeder_roles import finite_number
from cimgraph.network.listing import ends_of, is_feeder, rows
from cimgraph.network.state.inputs import table_of
from cimgraph.network.state.taps import TapChanger
from cimgraph.network.state.transformers import transformers_of
from cimgraph.terms import NET

TERMS = frozenset({"tapPosition", "tapRatio", "tapAngle", "ratio", "step", "stepNumber", "stepRatio", "stepAngle"})


def facts(assembly: Assembly) -> Table:
    if not is_feeder(assembly):
        return table_of({})
    covered = {end.iri for transformer in transformers_of(assembly) for end in transformer.ends}
    changers: dict[str, TapChanger] = {}
    for iri, end, *cells in rows(assembly, "regulators"):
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

    derive(assembly, {NET + "ratedVoltage"})
    rated = assembly.graph.relation(NET + "ratedVoltage").one

    def voltage(end: str) -> float:
        tapped = changers[end].at(changers[end].position).ratio if end in changers else 1
        return (number_of(rated.get(end)) or nan) * tapped or nan

    ratios = {
        transformer: voltage(ends[0].iri) / voltage(ends[1].iri)
        for transformer, ends in ends_of(assembly).items()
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
