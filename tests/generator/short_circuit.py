"""SC: typical zero-sequence and subtransient values for the equipment of one authority."""

from .document import Document
from .network import Authority, Equipment, Generator, LineSegment, Network, Shunt, Transformer

ZERO_TO_POSITIVE_IMPEDANCE = 3
ZERO_TO_POSITIVE_CHARGING = 0.6
MACHINE = {"earthing": False, "r": 0.002, "r0": 0.002, "r2": 0.002, "satDirectSubtransX": 0.2, "x0": 0.1, "x2": 0.2}


def write(document: Document, network: Network, authority: Authority) -> None:
    for part in network.all(Equipment, authority):
        match part:
            case LineSegment():
                values = {
                    "r0": ZERO_TO_POSITIVE_IMPEDANCE * part.r,
                    "x0": ZERO_TO_POSITIVE_IMPEDANCE * part.x,
                    "b0ch": ZERO_TO_POSITIVE_CHARGING * part.bch,
                    "g0ch": 0,
                    "shortCircuitEndTemperature": 80,
                }
                _extend(document, "ACLineSegment", part.name, values)
            case Transformer():
                _transformer(document, part)
            case Generator():
                _extend(document, "SynchronousMachine", part.name, MACHINE)
            case Shunt():
                _extend(document, "LinearShuntCompensator", part.name, {"b0PerSection": 0, "g0PerSection": 0})


def _transformer(document: Document, transformer: Transformer) -> None:
    _extend(document, "PowerTransformer", transformer.name, {"isPartOfGeneratorUnit": False})
    for number, winding in enumerate(transformer.windings, 1):
        values = {"r0": winding.r, "x0": winding.x, "b0": 0, "g0": 0, "phaseAngleClock": 0}
        properties = _owned_by("PowerTransformerEnd", values) | {"TransformerEnd.grounded": False}
        document.extend("PowerTransformerEnd", f"{transformer.name} end {number}", properties)


def _extend(document: Document, cim_class: str, key: str, values: dict) -> None:
    document.extend(cim_class, key, _owned_by(cim_class, values))


def _owned_by(cim_class: str, values: dict) -> dict:
    return {f"{cim_class}.{name}": value for name, value in values.items()}
