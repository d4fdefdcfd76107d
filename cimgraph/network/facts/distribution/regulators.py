"""The terms of the stages `taps` and `tap_steps`, for the tanks and windings of distribution transformers."""

import numpy as np

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import Integers, Numbers, picked
from cimgraph.network.facts import derive
from cimgraph.network.facts._steps import step_nodes
from cimgraph.network.facts._tables import Column, Terms, table_of_columns
from cimgraph.network.reading.selection import selection_of
from cimgraph.network.state.taps import every_step
from cimgraph.rdf.arrays import positions
from cimgraph.rdf.table import Table

TERMS = frozenset({"tapPosition", "tapRatio", "tapAngle", "ratio", "step", "stepNumber", "stepRatio", "stepAngle"})
READS = ("regulators", "ratings")


def facts(merged: MergedModel) -> Table:
    selection = selection_of(merged)
    if not selection.is_feeder:
        return table_of_columns(merged, {})
    found = selection.columns("regulators", "changer")
    changers, position = found["changer"], found.numbers("position")

    def ratios(which: Integers | slice, steps: Numbers) -> Numbers:
        offset = steps - found.numbers("neutral")[which]
        return 1 + np.where(offset == 0, 0, offset * found.numbers("increment")[which])

    present = ratios(slice(None), position)
    changer, number = every_step(found.numbers("low"), found.numbers("high"))
    steps = step_nodes(merged, changers[changer], number)

    derive(merged, {NET + "end1", NET + "ratedVoltage"})
    tanks = selection.columns("tank-voltages", "tank")
    one, other = (
        tanks.numbers("rated" + side) * picked(present, positions(tanks["end" + side], found["end"]), 1)
        for side in "12"
    )
    return table_of_columns(
        merged,
        {
            "tapPosition": lambda: Column(changers, position),
            "tapRatio": lambda: Column(changers, present),
            "tapAngle": lambda: Column(changers, np.zeros(len(changers))),
            "ratio": lambda: Column(tanks["tank"], one / other, one != 0),
            "step": lambda: Column(changers[changer], Terms(steps)),
            "stepNumber": lambda: Column(steps, number),
            "stepRatio": lambda: Column(steps, ratios(changer, number.astype(float))),
            "stepAngle": lambda: Column(steps, np.zeros(len(steps))),
        },
    )
