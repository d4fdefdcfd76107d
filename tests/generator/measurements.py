"""OP: the power on each tie line and the voltage of each 400 kV busbar."""

from .document import Choice, Document, Ref
from .network import Authority, BoundaryInjection, Busbar, Equipment, Network


def write(document: Document, network: Network, authority: Authority) -> None:
    for injection in network.all(BoundaryInjection, authority):
        _analog(document, injection.segment, "P", "ThreePhaseActivePower", "M", "W", positive_flow_in=True)
        _analog(document, injection.segment, "Q", "ThreePhaseReactivePower", "M", "VAr", positive_flow_in=True)
    for busbar in network.all(Busbar, authority):
        if busbar.level.kv == 400:
            _analog(document, busbar, "U", "Voltage" if document.is_cgmes3 else "LineToLineVoltage", "k", "V")


def _analog(
    document: Document,
    part: Equipment,
    label: str,
    kind: str,
    multiplier: str,
    unit: str,
    positive_flow_in: bool | None = None,
) -> None:
    properties = {
        "Measurement.measurementType": kind,
        "Measurement.unitMultiplier": Choice(f"UnitMultiplier.{multiplier}"),
        "Measurement.unitSymbol": Choice(f"UnitSymbol.{unit}"),
        "Measurement.PowerSystemResource": Ref(part.name),
        "Measurement.Terminal": Ref(part.terminals[0].name),
        "Analog.positiveFlowIn": positive_flow_in,
    }
    document.define("Analog", f"{part.name} {label}", properties)
