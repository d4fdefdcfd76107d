"""Which documents make up the model in each CGMES version, and what each depends on."""

from . import boundary, equipment, geography, hypothesis, limits, measurements, state_variables, topology
from .document import CGMES3, Document, Version
from .network import Authority, Network
from .powerflow import Solution


def documents(network: Network, solution: Solution, version: Version) -> list[Document]:
    boundary_eq = Document(version, "Boundary", "EQBD" if version is CGMES3 else "EQ_BD")
    boundary.write_equipment(boundary_eq, network)
    regional = [
        document
        for authority in network.authorities
        for document in _regional_documents(network, authority, solution, boundary_eq)
    ]
    eqs, sshs = ([document for document in regional if document.profile == name] for name in ("EQ", "SSH"))
    if version is CGMES3:
        boundaries = [boundary_eq]
        tp = Document(version, "Assembled", "TP", eqs + sshs)
        sv = Document(version, "Assembled", "SV", [tp])
    else:
        boundary_tp = Document(version, "Boundary", "TP_BD", [boundary_eq])
        boundary.write_topology(boundary_tp, network)
        boundaries = [boundary_eq, boundary_tp]
        tp = Document(version, "Assembled", "TP", [*eqs, boundary_tp])
        sv = Document(version, "Assembled", "SV", [tp, boundary_tp, *sshs])
    topology.write(tp, network)
    state_variables.write(sv, network, solution)
    return [*boundaries, *regional, tp, sv]


def _regional_documents(
    network: Network, authority: Authority, solution: Solution, boundary_eq: Document
) -> list[Document]:
    version = boundary_eq.version
    eq = Document(version, authority.name, "EQ", [boundary_eq])
    ssh, gl = (Document(version, authority.name, profile, [eq]) for profile in ("SSH", "GL"))
    equipment.write(eq, network, authority, solution)
    limits.write_equipment(eq, network, authority)
    hypothesis.write(ssh, network, authority, solution)
    geography.write(gl, network, authority)
    if version is not CGMES3:
        measurements.write(eq, network, authority)
        return [eq, ssh, gl]
    op = Document(version, authority.name, "OP", [eq])
    measurements.write(op, network, authority)
    limits.write_hypothesis(ssh, network, authority)
    return [eq, ssh, gl, op]
