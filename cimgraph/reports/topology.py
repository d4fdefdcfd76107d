"""The result of `Model.topology`, and its JSON form."""

import json
import os
from dataclasses import asdict
from functools import cached_property
from typing import Any

from cimgraph.atomic import write_atomically
from cimgraph.errors import InputError
from cimgraph.model.dataset import Dataset
from cimgraph.model.locator import Locator
from cimgraph.model.merged import MergedModel
from cimgraph.network.buses import Bus, Island, network_of
from cimgraph.network.buses.differences import Difference, differences_of
from cimgraph.suffixes import chosen_format
from cimgraph.text import counted

FORMATS = {"text": ".txt", "json": ".json", "svg": ".svg"}


class Topology:
    """The buses and islands of a model, and its `differences` with the TP and SV that were supplied."""

    def __init__(self, dataset: Dataset) -> None:
        self._merged, *self._left_out = wired_models(dataset) or _refuse(dataset)
        self._network = network_of(self._merged)
        ac, dc = self._network.ac, self._network.dc
        self.buses: list[Bus] = sorted(ac.buses.values(), key=lambda bus: (bus.name, bus.id))
        self.islands: list[Island] = list(ac.islands.values())
        self.dc_buses: list[Bus] = sorted(dc.buses.values(), key=lambda bus: (bus.name, bus.id))
        self.dc_islands: list[Island] = list(dc.islands.values())

    @cached_property
    def differences(self) -> list[Difference]:
        return differences_of(self._network, has_tp="TP" in self._merged.keywords)

    @cached_property
    def notes(self) -> list[str]:
        """What the result had to assume or leave out."""
        merged, wiring = self._merged, self._network.ac.wiring
        notes = []
        if merged.family and "SSH" in merged.family.profiles.keys() - merged.keywords:
            notes.append("No SSH was supplied, so switches and equipment are in their normal state.")
        if loose := wiring.equipment_of.keys() - wiring.node_of.keys() - wiring.selection.boundary:
            notes.append(f"Left out, because they are on no node: {counted(len(loose), 'terminal')}.")
        if unknown := {node for node in wiring.node_of.values() if not wiring.selection.is_known(node)}:
            notes.append(f"No document defines {counted(len(unknown), 'node')} in use; is the boundary missing?")
        if manual := wiring.manual_nodes - wiring.selection.boundary:
            notes.append(f"Taken from TP, as bus-branch data: {counted(len(manual), 'bus', 'buses')}.")
        left_out = [document.file for other in self._left_out for document in other.documents]
        return notes + [f"Left out, because it is of another family: {file}" for file in left_out]

    def serialize(self, format: str = "text", *, substation: str | None = None) -> str:
        """As `text`, `json` or `svg`; with a `substation`, given by name or identifier, only what is in it."""
        if format not in FORMATS:
            raise InputError(f"unknown topology format {format!r}; choose from {', '.join(FORMATS)}")
        chosen = None if substation is None else self._network.substation(substation)
        if format == "svg":
            from cimgraph.drawing import draw
            from cimgraph.reports.viewer import standalone

            return standalone(draw(self._network, chosen))
        if format == "json":
            return json.dumps(self._summary(chosen), indent=1) + "\n"
        from cimgraph.reports.topology_text import render

        return render(self._summary(chosen), self._network)

    def write(self, path: str | os.PathLike[str], format: str | None = None, *, substation: str | None = None) -> None:
        """Write atomically; the format follows the file's suffix unless given."""
        write_atomically(path, self.serialize(format_for(path, format), substation=substation))

    def write_tp(self, path: str | os.PathLike[str]) -> None:
        """Write the buses as a CGMES TP document."""
        from cimgraph.cimxml.writer import document_bytes
        from cimgraph.network.buses.tp_document import tp_document

        write_atomically(path, document_bytes(tp_document(self._merged)))

    def _summary(self, substation: str | None) -> dict[str, Any]:
        buses = {bus.id: bus for bus in (*self.buses, *self.dc_buses) if substation in (None, bus.substation)}
        islands = {bus.island for bus in buses.values()}
        ac, locator = self._network.ac, Locator(self._merged.documents)
        differences = (each for each in self.differences if not substation or buses.keys() & each.buses)
        return {
            "buses": [_fields(bus) for bus in self.buses if bus.id in buses],
            "islands": [_fields(island) for island in self.islands if island.id in islands],
            "dc_buses": [_fields(bus) for bus in self.dc_buses if bus.id in buses],
            "dc_islands": [_fields(island) for island in self.dc_islands if island.id in islands],
            "open_ends": [terminal for terminal in ac.open_ends if ac.bus_of[terminal] in buses],
            "compared_with": [keyword for keyword in ("TP", "SV") if keyword in self._compared],
            "differences": [_located(each, locator) for each in differences],
            "notes": self.notes,
        }

    @cached_property
    def _compared(self) -> set[str]:
        selection, wiring = self._network.selection, self._network.ac.wiring
        has_tp = "TP" in self._merged.keywords or bool(wiring.supplied.keys() - selection.boundary)
        has_sv = has_tp and bool(selection.instances("TopologicalIsland"))
        is_derived = bool(wiring.connectivity_nodes - selection.boundary)
        return {keyword for keyword, given in (("TP", has_tp and is_derived), ("SV", has_sv)) if given}

    def __str__(self) -> str:
        return self.serialize()

    def __repr__(self) -> str:
        return f"<Topology: {counted(len(self.buses), 'bus', 'buses')} in {counted(len(self.islands), 'island')}>"


def wired_models(dataset: Dataset) -> list[MergedModel]:
    """Those that have a network, the largest first."""
    return [
        each
        for each in dataset.merged_models
        if any(grid.wiring.codes.is_wired.any() for grid in network_of(each).grids)
    ]


def format_for(path: str | os.PathLike[str] | None, format: str | None = None) -> str:
    return chosen_format(path, format, {suffix: name for name, suffix in FORMATS.items()}, "text")


def _refuse(dataset: Dataset) -> list[MergedModel]:
    if any(network_of(each).ac.wiring.equipment_of for each in dataset.merged_models):
        raise InputError("no terminal is on a node; a model without ConnectivityNodes needs its TP")
    raise InputError("the model has no terminals of equipment; supply its EQ")


def _fields(each: Bus | Island) -> dict[str, Any]:
    return {name: getattr(each, name) for name in each.__slots__}


def _located(difference: Difference, locator: Locator) -> dict[str, Any]:
    place = (difference.cause and locator.statement(*difference.cause, None)) or locator.element(difference.object)
    facts = {name: value for name, value in asdict(difference).items() if name != "cause"}
    where = {"file": place.document.file if place else None, "line": place.line if place else None}
    return facts | {"name": locator.name_of(difference.object)} | where
