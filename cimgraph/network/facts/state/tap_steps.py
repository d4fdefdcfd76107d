"""Every step of every tap changer, as `net:` facts."""

from urllib.parse import quote

from cimgraph.model.merged import MergedModel
from cimgraph.network.facts._tables import table_of
from cimgraph.network.state.transformers import transformers_of
from cimgraph.rdf.table import Table

TERMS = frozenset({"step", "stepNumber", "stepRatio", "stepAngle", "stepReactance"})


def facts(merged: MergedModel) -> Table:
    steps = [
        (f"urn:cimgraph:step:{quote(changer.iri, safe=':')}:{number}", changer, number, changer.at(number))
        for transformer in transformers_of(merged)
        for changer in transformer.changers
        for number in changer.steps
    ]
    return table_of(
        {
            "step": lambda: ((changer.iri, step) for step, changer, _, _ in steps),
            "stepNumber": lambda: ((step, number) for step, _, number, _ in steps),
            "stepRatio": lambda: ((step, tap.ratio) for step, _, _, tap in steps),
            "stepAngle": lambda: ((step, tap.angle) for step, _, _, tap in steps),
            "stepReactance": lambda: ((step, changer.reactance * tap.x) for step, changer, _, tap in steps),
        }
    )
