"""Operational limits: a current limit on each branch, a voltage band on each transmission busbar."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from .document import Choice, Document, Ref
from .network import Authority, Busbar, LineSegment, Network, Terminal, Transformer

VOLTAGE_BANDS = {400: (380, 420), 220: (209, 245), 110: (99, 123)}
TIE_LINE_OVERLOAD = 1.2


@dataclass(frozen=True)
class LimitType:
    name: str
    kind: str
    direction: str
    cim_class: str
    seconds: int | None = None


PERMANENT = LimitType("PATL", "patl", "absoluteValue", "CurrentLimit")
TEMPORARY = LimitType("TATL", "tatl", "absoluteValue", "CurrentLimit", seconds=900)
LOW_VOLTAGE = LimitType("Low voltage", "lowVoltage", "low", "VoltageLimit")
HIGH_VOLTAGE = LimitType("High voltage", "highVoltage", "high", "VoltageLimit")


def write_equipment(document: Document, network: Network, authority: Authority) -> None:
    types = {kind: _define_type(document, kind) for kind in (PERMANENT, TEMPORARY, LOW_VOLTAGE, HIGH_VOLTAGE)}
    for terminal, values in _limits(network, authority):
        anchor = {"OperationalLimitSet.Terminal": Ref(terminal.name)}
        limit_set = document.define("OperationalLimitSet", f"{terminal.equipment} limits", anchor)
        for kind, value in values.items():
            properties = {
                "OperationalLimit.OperationalLimitSet": limit_set,
                "OperationalLimit.OperationalLimitType": types[kind],
                f"{kind.cim_class}.{'normalValue' if document.is_cgmes3 else 'value'}": value,
            }
            document.define(kind.cim_class, kind.name, properties, key=f"{terminal.name} {kind.name}")


def write_hypothesis(document: Document, network: Network, authority: Authority) -> None:
    """CGMES 3.0 and IEC 61970-456 give the values in force in SSH."""
    for terminal, values in _limits(network, authority):
        for kind, value in values.items():
            document.extend(kind.cim_class, f"{terminal.name} {kind.name}", {f"{kind.cim_class}.value": value})


def _limits(network: Network, authority: Authority) -> Iterator[tuple[Terminal, dict[LimitType, float]]]:
    for segment in network.all(LineSegment, authority):
        values = {PERMANENT: segment.rated_current}
        if segment.nodes[1].on_boundary:
            values[TEMPORARY] = round(segment.rated_current * TIE_LINE_OVERLOAD)
        yield segment.terminals[0], values
    for transformer in network.all(Transformer, authority):
        winding = transformer.windings[0]
        yield transformer.terminals[0], {PERMANENT: round(1000 * winding.rated_s / (math.sqrt(3) * winding.rated_u))}
    for busbar in network.all(Busbar, authority):
        if band := VOLTAGE_BANDS.get(busbar.level.kv):
            yield busbar.terminals[0], {LOW_VOLTAGE: band[0], HIGH_VOLTAGE: band[1]}


def _define_type(document: Document, kind: LimitType) -> Ref:
    properties = {
        "OperationalLimitType.direction": Choice(f"OperationalLimitDirectionKind.{kind.direction}"),
        "OperationalLimitType.acceptableDuration": kind.seconds,
        "OperationalLimitType.isInfiniteDuration": document.since_cgmes3(kind.seconds is None),
        "eu:OperationalLimitType.kind": document.since_cgmes3(Choice(f"eu:LimitKind.{kind.kind}")),
        "entsoe:OperationalLimitType.limitType": document.before_cgmes3(Choice(f"entsoe:LimitTypeKind.{kind.kind}")),
    }
    return document.define("OperationalLimitType", kind.name, properties, key=f"{document.owner} {kind.name}")
