"""Tap changers and transformers at their present steps, as `net:` facts."""

import cmath
from math import degrees

from cimgraph.model.merged import MergedModel
from cimgraph.network.facts._tables import table_of
from cimgraph.network.state.transformers import transformers_of
from cimgraph.rdf.table import Table

TERMS = frozenset({"tapPosition", "tapRatio", "tapAngle", "tapReactance", "ratio", "phaseShift"})


def facts(merged: MergedModel) -> Table:
    transformers = transformers_of(merged)
    taps = {changer: changer.at(changer.position) for each in transformers for changer in each.changers}
    ratios: dict[str, complex] = {}
    for transformer in transformers:
        first, *others = transformer.legs()
        to_others = {end.iri: first.turns / leg.turns for end, leg in zip(transformer.ends[1:], others, strict=True)}
        if to_others:
            ratios |= {transformer.iri: to_others[transformer.ends[1].iri]} | to_others
    return table_of(
        {
            "tapPosition": lambda: ((changer.iri, changer.position) for changer in taps),
            "tapRatio": lambda: ((changer.iri, tap.ratio) for changer, tap in taps.items()),
            "tapAngle": lambda: ((changer.iri, tap.angle) for changer, tap in taps.items()),
            "tapReactance": lambda: ((changer.iri, changer.reactance * tap.x) for changer, tap in taps.items()),
            "ratio": lambda: ((iri, abs(ratio)) for iri, ratio in ratios.items()),
            "phaseShift": lambda: ((iri, degrees(cmath.phase(ratio)) + 0.0) for iri, ratio in ratios.items()),
        }
    )
