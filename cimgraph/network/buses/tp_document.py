"""The derived buses as a TP document."""

import uuid
from collections.abc import Iterator
from datetime import UTC, datetime
from itertools import count

from cimgraph.cimxml.header import Header
from cimgraph.cimxml.identifiers import UUID_PREFIX, usual_reference, written_reference
from cimgraph.cimxml.namespaces import MD
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.cimxml.sources import Source
from cimgraph.errors import InputError
from cimgraph.model.merged import MergedModel
from cimgraph.network.buses.grid import Bus, Grid, network_of
from cimgraph.network.buses.wiring import AC, DC
from cimgraph.rdf.statements import NODE, TEXT, Statements
from cimgraph.rdf.terms import TYPE

_ASSEMBLED = "urn:cimgraph:authority:assembled"
_NAME_LENGTHS = {"cgmes2": 32}
_NAME_LENGTH = 128
# The properties from a node and from a terminal to the TopologicalNode, and from there to its container.
_PROPERTIES = {
    AC: ("ConnectivityNode.TopologicalNode", "Terminal.TopologicalNode", "TopologicalNode.ConnectivityNodeContainer"),
    DC: ("DCNode.DCTopologicalNode", "DCBaseTerminal.DCTopologicalNode", "DCTopologicalNode.DCEquipmentContainer"),
}

_Element = tuple[str, str, list[tuple[str, str, str]]]  # an object, its class, and each property, value and kind


def tp_document(merged: MergedModel) -> ParsedFile:
    """One document for all authorities. What a boundary TP defines is referred to, not repeated."""
    family = merged.family
    if family is None or not {"TP", "SSH"} <= family.profiles.keys():
        raise InputError(f"a TP is written for CGMES models only, and this is {family.title if family else 'none'}")
    network = network_of(merged)
    cim = network.selection.cim
    body, lines = Statements(), count(1)
    for document in merged.documents:  # other tools compare identifiers as text
        if "SV" not in document.keywords:
            body.spellings |= {iri: "#" + written for iri, written, _ in document.parsed.body.definitions}
            if not document.parsed.body.definitions:
                body.spellings |= {
                    iri: text for iri, text, _ in document.parsed.body.descriptions if iri in document.defined
                }
    has_mrids = any(cim + "IdentifiedObject.mRID" in document.table.properties for document in merged.documents)
    for grid in network.grids:
        for subject, class_, values in _elements(grid, _NAME_LENGTHS.get(family.name, _NAME_LENGTH)):
            reference, line = written_reference(body, subject), next(lines)
            if subject not in grid.buses:
                body.descriptions.add(subject, reference, line)
            else:
                identifier = (reference if reference.startswith("#") else usual_reference(subject)).removeprefix("#")
                body.spellings[subject] = "#" + identifier
                body.definitions.add(subject, identifier, line)
                values = [("IdentifiedObject.mRID", identifier.removeprefix("_"), TEXT)] * has_mrids + values
            body.add(subject, TYPE, cim + class_, NODE, line)
            for property_, value, kind in values:
                body.add(subject, cim + property_, value, kind, next(lines))
    header = _header(merged, family.profiles["TP"].uris[0], body)
    return ParsedFile(Source.from_bytes("TP", b""), body, header, namespaces={"cim": cim, "md": MD})


def _elements(grid: Grid, name_length: int) -> Iterator[_Element]:
    wiring, selection = grid.wiring, grid.wiring.selection
    of_node, of_terminal, _ = _PROPERTIES[wiring.circuit]
    # The nodes that a boundary TP has placed already.
    fixed = {node: given for node, given in wiring.supplied.items() if {node, given} <= selection.boundary}
    for bus in grid.buses.values():
        if bus.id not in selection.boundary:
            yield bus.id, wiring.circuit.supplied_class, list(_node_values(grid, bus, name_length))
        for node in bus.connectivity_nodes:
            if node not in fixed:
                yield node, wiring.circuit.node_class, [(of_node, bus.id, NODE)]
        for terminal in bus.terminals:
            node = wiring.node_of[terminal]
            if not (node in fixed and terminal in selection.boundary):
                yield terminal, selection.class_of(terminal), [(of_terminal, fixed.get(node, bus.id), NODE)]


def _node_values(grid: Grid, bus: Bus, name_length: int) -> Iterator[tuple[str, str, str]]:
    selection, anchor = grid.wiring.selection, grid.anchor_of[bus.id]
    if unknown := [node for node in (anchor, *bus.connectivity_nodes) if not selection.is_known(node)]:
        raise InputError(f"cannot write a TP: no document defines the node {unknown[0]}; is the boundary missing?")
    yield "IdentifiedObject.name", bus.name[:name_length], TEXT
    if grid.wiring.circuit is AC:
        if bus.id not in grid.base_voltage_of:
            raise InputError(f"cannot write a TP: nothing gives the bus {bus.name} ({anchor}) a BaseVoltage")
        yield "TopologicalNode.BaseVoltage", grid.base_voltage_of[bus.id], NODE
    containers = [each for node in (anchor, *bus.connectivity_nodes) for each in selection.containers_of(node)]
    if not containers:
        raise InputError(f"cannot write a TP: the bus {bus.name} ({anchor}) is in no container")
    levels = [] if bus.boundary else [each for each in containers if each in selection.instances("VoltageLevel")]
    yield _PROPERTIES[grid.wiring.circuit][2], (levels or containers)[0], NODE


def _header(merged: MergedModel, profile: str, body: Statements) -> Header:
    def headers(*keywords: str) -> list[Header]:
        documents = (document for keyword in keywords for document in merged.documents if keyword in document.keywords)
        return [document.header for document in documents if document.header]

    dependencies = sorted({header.iri for header in headers("EQ", "SSH", "TPBD")})
    authorities = {header.authority for header in headers("EQ") if header.authority}
    content = " ".join((*dependencies, *(f"{each.subject} {each.value}" for each in body)))
    header = Header(UUID_PREFIX + str(uuid.uuid5(uuid.NAMESPACE_URL, content)), MD + "FullModel", 0)
    now = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
    texts = {
        "created": now,
        "scenarioTime": next(filter(None, (each.scenario_time for each in headers("SSH", "EQ"))), now),
        "description": "Topology derived by cimgraph",
        "modelingAuthoritySet": authorities.pop() if len(authorities) == 1 else _ASSEMBLED,
        "profile": profile,
        "version": "1",
    }
    statements = header.statements
    statements.descriptions.add(header.iri, header.iri, 0)
    statements.add(header.iri, TYPE, header.type, NODE)
    for name, text in texts.items():
        statements.add(header.iri, f"{MD}Model.{name}", text, TEXT)
    for each in headers("EQ", "SSH", "TPBD"):
        statements.spellings[each.iri] = next(iter(each.statements.descriptions.values), each.iri)
    for model in dependencies:
        statements.add(header.iri, MD + "Model.DependentOn", model, NODE)
    return header
