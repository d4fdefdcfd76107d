"""A feeder's equipment as devices that join conductors at nodes."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from cimgraph.network.reading.selection import Selection

_NEUTRAL = "N"
_THREE_PHASES = frozenset("ABC")
_NEXT_IN_DELTA = {"A": "B", "B": "C", "C": "A", "s1": "s2", "s2": "s1"}


class Port(NamedTuple):
    """One end of a device. `owner` is the device or, for a transformer, the winding."""

    owner: str
    node: str | None  # None: on no node
    conductors: frozenset[str]  # of A, B, C, s1, s2 and N
    connected: bool

    @property
    def phases(self) -> frozenset[str]:
        return self.conductors - {_NEUTRAL}


@dataclass(eq=False)
class Device:
    id: str
    ports: list[Port]
    crossings: tuple[tuple[str, str], ...] = ()  # the phases that conduct, as named at the first and second port
    is_transformer: bool = False
    bank: str | None = None


@cache
def conductors_of(code: str) -> frozenset[str]:
    """Empty for a code that names no known conductor.

    >>> sorted(conductors_of("splitSecondary12N")), sorted(conductors_of("NA")), sorted(conductors_of("XY"))
    (['N', 's1', 's2'], ['A', 'N'], [])
    """
    if found := re.fullmatch(r"([ABCN]*)(?:(?:s|splitSecondary)([12]+)(N?))?", code):
        return frozenset((*found[1], *(f"s{digit}" for digit in found[2] or ""), *(found[3] or "")))
    return frozenset()


def phase_code(conductors: Iterable[str]) -> str:
    """
    >>> phase_code("NCA"), phase_code(["s2", "N", "s1"])
    ('ACN', 's12N')
    """
    return "".join(sorted(set(conductors), key=lambda each: (each == _NEUTRAL, each))).replace("s1s2", "s12")


def devices_of(selection: Selection) -> list[Device]:
    """Transformers and all else that has terminals, in an order that does not depend on that of the files."""
    devices = [
        Device(unit, list(_winding_ports(selection, unit)), is_transformer=True, bank=selection["bank"].reference(unit))
        for unit in selection["windingOf"].relation.values
        if isinstance(unit, str)
    ]
    parts = {
        *selection["windingOf"].relation.one,
        *selection["windingOf"].relation.values,
        *selection["bank"].relation.values,
    }
    others = (selection["equipment"].relation.values | selection.instances("ACLineSegment")) - parts
    devices += (_device(selection, each) for each in others if isinstance(each, str))
    return sorted(devices, key=lambda device: device.id)


def _winding_ports(selection: Selection, unit: str) -> Iterator[Port]:
    bank = selection["bank"].reference(unit) or unit
    for winding in selection["windingOf"].referrers(unit):
        # Until CIM14 a winding is equipment with a terminal; later it names a terminal of the whole transformer.
        terminals = [
            *map(str, selection["endTerminal"].relation[winding]),
            *selection["equipment"].referrers(winding),
            "",
        ]
        conductors = _coded(selection, winding) or _coded(selection, terminals[0]) or _THREE_PHASES
        yield _port(selection, winding, terminals[0], conductors, wholes=(unit, bank))


def _device(selection: Selection, equipment: str) -> Device:
    terminals = selection["equipment"].referrers(equipment) or [""]
    terminals.sort(key=lambda terminal: selection["sequenceNumber"].number(terminal) or 0)
    parts = selection["phaseOf"].referrers(equipment)
    sides = [_part_phases(selection, part) for part in parts]
    stated = _coded(selection, equipment) or max((_coded(selection, each) for each in terminals), key=len)
    is_connector = equipment in selection.instances("Connector")  # it takes whatever phases its node has
    ports = []
    for position, terminal in enumerate(terminals):
        conductors = frozenset(side[min(position, 1)] for side in sides) - {""}
        if selection["connection"].choice(equipment) == "D":
            conductors |= {_NEXT_IN_DELTA.get(phase, phase) for phase in conductors}
        conductors = (
            conductors or _coded(selection, terminal) or stated or (frozenset() if is_connector else _THREE_PHASES)
        )
        if selection["connection"].choice(equipment) in ("Y", "Yn"):
            conductors |= {_NEUTRAL}
        ports.append(_port(selection, equipment, terminal, conductors))
    if len(ports) < 2 or selection["open"].flag(equipment):
        return Device(equipment, ports)
    if any(near for near, _ in sides):
        crossings = [side for part, side in zip(parts, sides, strict=True) if _is_closed(selection, equipment, part)]
    else:
        near, far = ports[0].phases, ports[1].phases
        if len(near) != len(far):
            near = far = near & far
        crossings = [(each, each) for each in near & far] + list(
            zip(sorted(near - far), sorted(far - near), strict=True)
        )
    return Device(equipment, ports, tuple(sorted(pair for pair in crossings if {"", _NEUTRAL}.isdisjoint(pair))))


def _part_phases(selection: Selection, part: str) -> tuple[str, str]:
    """The phase of a per-phase object at the first and second terminal; a switch may cross them."""
    near, far = (min(conductors_of(selection[role].choice(part)), default="") for role in ("phase", "farPhase"))
    return near or far, far or near


def _is_closed(selection: Selection, switch: str, part: str) -> bool:
    closed = selection["phaseClosed"].flag(part)
    if closed is None:
        return selection["presentlyOpen"].flag(switch) is False or not selection["phaseNormallyOpen"].flag(part)
    return closed


def _coded(selection: Selection, subject: str) -> frozenset[str]:
    return conductors_of(selection["phaseCode"].choice(subject))


def _port(
    selection: Selection, owner: str, terminal: str, conductors: frozenset[str], wholes: Iterable[str] = ()
) -> Port:
    node = selection["connectivityNode"].reference(terminal) or selection["topologicalNode"].reference(terminal)
    states = (selection["connected"].flag(terminal), *(selection["inService"].flag(each) for each in (owner, *wholes)))
    return Port(owner, node, conductors, node is not None and False not in states)
