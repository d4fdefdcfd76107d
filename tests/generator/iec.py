"""The grid under IEC 61970-452 and -456: the content of CGMES 2.4.15 in the standards' own split."""

from . import boundary, equipment, hypothesis, limits, measurements, short_circuit, state_variables, topology
from .document import IEC, Description, Document, Ref
from .network import Authority, BoundaryInjection, Network
from .powerflow import Solution

OPERATION_CLASSES = {
    *("RegulatingControl", "TapChangerControl"),
    *("ControlArea", "ControlAreaGeneratingUnit", "TieFlow"),
    *("LoadArea", "SubLoadArea", "ConformLoadGroup"),
}


def documents(network: Network, solution: Solution) -> list[Document]:
    boundary_eq = Document(IEC, "Boundary", "EQ")
    boundary.write_equipment(boundary_eq, network)
    regional = [
        document
        for authority in network.authorities
        for document in _regional_documents(network, authority, solution, boundary_eq)
    ]
    eqs, sshs = ([document for document in regional if document.profile == name] for name in ("EQ", "SSH"))
    tp = Document(IEC, "Assembled", "TP", [boundary_eq, *eqs, *sshs])
    sv = Document(IEC, "Assembled", "SV", [tp, *sshs])
    topology.write(tp, network)
    state_variables.write(sv, network, solution)
    model = [boundary_eq, *regional, tp, sv]
    _leave_out_european_parts(model, network)
    return model


def _regional_documents(
    network: Network, authority: Authority, solution: Solution, boundary_eq: Document
) -> list[Document]:
    eq = Document(IEC, authority.name, "EQ", [boundary_eq])
    op, sc = (Document(IEC, authority.name, profile, [eq]) for profile in ("OP", "SC"))
    ssh = Document(IEC, authority.name, "SSH", [eq, op])
    equipment.write(eq, network, authority, solution)
    _lengths_in_metres(eq)
    op.descriptions = [each for each in eq.descriptions if each.cim_class in OPERATION_CLASSES]
    eq.descriptions = [each for each in eq.descriptions if each.cim_class not in OPERATION_CLASSES]
    limits.write_equipment(op, network, authority)
    measurements.write(op, network, authority)
    short_circuit.write(sc, network, authority)
    hypothesis.write(ssh, network, authority, solution)
    limits.write_hypothesis(ssh, network, authority)
    _repeat_hypothesis([eq, op], ssh)
    return [eq, op, sc, ssh]


def _repeat_hypothesis(definers: list[Document], ssh: Document) -> None:
    """The tables of IEC 61970-452 ask for two attributes that CGMES has in SSH alone."""
    stated = {each.key: each.properties for each in ssh.descriptions}
    for description in (each for document in definers for each in document.descriptions):
        for name in ("SynchronousMachine.operatingMode", "RegulatingControl.discrete"):
            description.properties[name] = stated.get(description.key, {}).get(name)


def _lengths_in_metres(eq: Document) -> None:
    for description in eq.descriptions:
        if "Conductor.length" in description.properties:
            description.properties["Conductor.length"] *= 1000


def _leave_out_european_parts(model: list[Document], network: Network) -> None:
    """ENTSO-E's extensions go, and so do the boundary injections: only CGMES lets a Line hold them."""
    injections = network.all(BoundaryInjection)
    gone = {each.name for each in injections} | {each.terminals[0].name for each in injections}

    def stays(description: Description) -> bool:
        targets = (value.key for value in description.properties.values() if isinstance(value, Ref))
        return gone.isdisjoint([description.key, *targets])

    for document in model:
        document.descriptions = list(filter(stays, document.descriptions))
        for each in document.descriptions:
            each.properties = {name: value for name, value in each.properties.items() if "entsoe:" not in name}
