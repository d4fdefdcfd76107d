"""Every step of every tap changer, as `net:` facts."""

from cimgraph.model.merged import MergedModel
from cimgraph.network.facts._steps import step_nodes
from cimgraph.network.facts._tables import Column, Terms, table_of_columns
from cimgraph.network.state import TRANSFORMER_QUERIES
from cimgraph.network.state.taps import every_step
from cimgraph.network.state.transformers import transformers_of
from cimgraph.rdf.table import Table

TERMS = frozenset({"step", "stepNumber", "stepRatio", "stepAngle", "stepReactance"})
READS = TRANSFORMER_QUERIES


def facts(merged: MergedModel) -> Table:
    changers = transformers_of(merged).changers
    changer, number = every_step(changers.low, changers.high)
    steps, taps = step_nodes(merged, changers.id[changer], number), changers.at(changer, number.astype(float))
    return table_of_columns(
        merged,
        {
            "step": lambda: Column(changers.id[changer], Terms(steps)),
            "stepNumber": lambda: Column(steps, number),
            "stepRatio": lambda: Column(steps, taps.ratio),
            "stepAngle": lambda: Column(steps, taps.angle),
            "stepReactance": lambda: Column(steps, changers.reactance[changer] * taps.x),
        },
    )
