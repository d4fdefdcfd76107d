"""Buses and islands as `net:` facts."""

from functools import partial

import numpy as np

from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import picked
from cimgraph.network.buses import Grid, network_of
from cimgraph.network.facts._tables import Column, Terms, marked, table_of_columns
from cimgraph.rdf.table import Table

TERMS = frozenset(
    {"bus", "island", "dcBus", "dcIsland", "name", "nominalVoltage", "substation", "boundary"}
    | {"energised", "angleReference", "openEnd", "idle", "baseKV"}
)
READS = ("states", "base-voltage-values")


def facts(merged: MergedModel) -> Table:
    network = network_of(merged)
    dictionary, ac = network.selection.dictionary, network.ac.partition
    dc, kilovolts = network.dc.partition, network.selection.kilovolts
    buses = np.append(ac.buses, dc.buses)
    return table_of_columns(
        merged,
        {
            "bus": partial(_buses, network.ac),
            "dcBus": partial(_buses, network.dc),
            "island": lambda: Column(ac.buses, Terms(ac.islands[ac.bus_island])),
            "dcIsland": lambda: Column(dc.buses, Terms(dc.islands[dc.bus_island])),
            "name": lambda: Column(buses, Terms(dictionary.of_texts(network.ac.names + network.dc.names))),
            "nominalVoltage": lambda: Column(ac.buses, ac.nominal_voltages),
            "substation": lambda: Column(buses, Terms(np.append(ac.substations, dc.substations))),
            "boundary": lambda: Column(ac.buses, ac.is_boundary),
            "energised": lambda: Column(np.append(ac.islands, dc.islands), np.append(ac.sources, dc.sources) != 0),
            "angleReference": lambda: Column(ac.islands, Terms(ac.references)),
            "openEnd": lambda: marked(dictionary.of_nodes(network.ac.open_ends)),
            "idle": lambda: marked(network.ac.wiring.codes.idle_terminals),
            "baseKV": lambda: Column(dictionary.of_nodes(list(kilovolts)), np.array(list(kilovolts.values()), float)),
        },
    )


def _buses(grid: Grid) -> Column:
    partition = grid.partition
    buses = picked(partition.buses, np.append(partition.node_bus, partition.terminal_bus), 0)
    return Column(np.append(partition.nodes, grid.wiring.codes.terminal), Terms(buses))
