"""The conventions that the solved state follows, as `net:` facts.

Each is stated on the first object that it changes, with the number of those, so that a rule reports it once.
"""

from functools import partial

import numpy as np

from cimgraph.model.merged import MergedModel
from cimgraph.network.facts._tables import Column, table_of_columns
from cimgraph.network.reading.selection import selection_of
from cimgraph.network.state import QUERIES
from cimgraph.network.state.conventions import fit_of
from cimgraph.rdf.arrays import Codes
from cimgraph.rdf.table import Table

TERMS = frozenset({"vectorGroupShifts", "impliedRatios", "oppositeShifters", "inverseRatios", "rigidImpedances"})
READS = QUERIES


def facts(merged: MergedModel) -> Table:
    fit = fit_of(merged)
    shifting, shifters = fit.balance.elements.circuits.stars.transformers.changers.shifting, fit.opposite_shifters

    def on_first(changed: Codes) -> Column:
        first = changed[np.argsort(selection_of(merged).dictionary.texts(changed))[:1]]
        return Column(first, np.full(len(first), len(changed)))

    return table_of_columns(
        merged,
        {
            "vectorGroupShifts": partial(on_first, fit.vector_groups),
            "impliedRatios": partial(on_first, fit.implied_ratios),
            "oppositeShifters": partial(on_first, shifters),
            "inverseRatios": partial(on_first, shifters if shifting.is_inverse else shifters[:0]),
            "rigidImpedances": partial(on_first, shifters if shifting.is_rigid else shifters[:0]),
        },
    )
