"""The boundary: the tie lines, their border nodes and the base voltages that both authorities share."""

from .document import Document, Ref
from .network import Network, Node, TieLine


def base_voltage(kv: float) -> Ref:
    return Ref(f"{kv:g} kV")


def topological_node(bus_name: str) -> Ref:
    return Ref(f"bus {bus_name}")


def write_equipment(document: Document, network: Network) -> None:
    for kv in sorted({node.kv for node in network.nodes}, reverse=True):
        texts = labels(document, f"Base voltage of {kv:g} kV", f"{kv:g}")
        document.define("BaseVoltage", base_voltage(kv).key, texts | {"BaseVoltage.nominalVoltage": kv})
    for node in _border_nodes(network):
        tie = node.container
        line = document.define("Line", tie.name, _tie_labels(document, tie))
        properties = _tie_labels(document, tie) | {"ConnectivityNode.ConnectivityNodeContainer": line}
        if document.is_cgmes3:
            point = {"eu:BoundaryPoint.ConnectivityNode": document.define("ConnectivityNode", node.name, properties)}
            document.define("eu:BoundaryPoint", f"{tie.name} boundary point", point | _ends("eu:BoundaryPoint", tie))
        else:
            document.define("ConnectivityNode", node.name, properties | _flagged_ends("entsoe:ConnectivityNode", tie))


def write_topology(document: Document, network: Network) -> None:
    """Only CGMES 2.4.15 keeps topological nodes in the boundary."""
    for node in _border_nodes(network):
        tie, bus = node.container, topological_node(node.name)
        properties = {
            **_tie_labels(document, tie),
            "TopologicalNode.BaseVoltage": base_voltage(tie.kv),
            "TopologicalNode.ConnectivityNodeContainer": Ref(tie.name),
            **_flagged_ends("entsoe:TopologicalNode", tie),
        }
        document.define("TopologicalNode", node.name, properties, key=bus.key)
        document.extend("ConnectivityNode", node.name, {"ConnectivityNode.TopologicalNode": bus})


def _border_nodes(network: Network) -> list[Node]:
    return [node for node in network.nodes if node.on_boundary]


def labels(document: Document, description: str, short_name: str) -> dict:
    prefix = "eu" if document.is_cgmes3 else "entsoe"
    return {"IdentifiedObject.description": description, f"{prefix}:IdentifiedObject.shortName": short_name}


def _tie_labels(document: Document, tie: TieLine) -> dict:
    return labels(document, " to ".join(substation.name for substation in tie.substations), tie.name)


def _ends(owner: str, tie: TieLine) -> dict:
    properties = {}
    for side, substation in zip(("from", "to"), tie.substations, strict=True):
        properties[f"{owner}.{side}EndIsoCode"] = substation.authority.country
        properties[f"{owner}.{side}EndName"] = substation.name
        properties[f"{owner}.{side}EndNameTso"] = substation.authority.name
    return properties


def _flagged_ends(owner: str, tie: TieLine) -> dict:
    return {f"{owner}.boundaryPoint": True} | _ends(owner, tie)
