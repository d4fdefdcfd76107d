"""Tap changers and transformers at their present steps, as `net:` facts."""

import numpy as np

from cimgraph.model.merged import MergedModel
from cimgraph.network.facts._tables import Column, table_of_columns
from cimgraph.network.state import TRANSFORMER_QUERIES
from cimgraph.network.state.transformers import transformers_of
from cimgraph.rdf.table import Table

TERMS = frozenset({"tapPosition", "tapRatio", "tapAngle", "tapReactance", "ratio", "phaseShift"})
READS = TRANSFORMER_QUERIES


def facts(merged: MergedModel) -> Table:
    transformers = transformers_of(merged)
    changers, taps = transformers.changers, transformers.changers.present()
    legs = transformers.legs(np.arange(len(transformers.id)))
    to_end, is_later, is_second = legs.turns[legs.end - legs.side] / legs.turns, legs.side > 0, legs.side == 1
    subjects = np.append(transformers.id[legs.row[is_second]], transformers.ends.id[is_later])
    ratios = np.append(to_end[is_second], to_end[is_later])
    return table_of_columns(
        merged,
        {
            "tapPosition": lambda: Column(changers.id, changers.position),
            "tapRatio": lambda: Column(changers.id, taps.ratio),
            "tapAngle": lambda: Column(changers.id, taps.angle),
            "tapReactance": lambda: Column(changers.id, changers.reactance * taps.x),
            "ratio": lambda: Column(subjects, abs(ratios)),
            "phaseShift": lambda: Column(subjects, np.degrees(np.angle(ratios))),
        },
    )
