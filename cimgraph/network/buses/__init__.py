"""Buses and islands: deriving them, comparing them with a supplied TP and SV, and writing them as a TP."""

from cimgraph.network.buses.grid import Bus, Grid, Island, Network, network_of

__all__ = ["Bus", "Grid", "Island", "Network", "network_of"]
