"""A feeder's equipment as devices that join conductors at nodes."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from cimgraph.network.reading.numbers import finite_number, flag_of
from cimgraph.network.reading.selection import Selection
from cimgraph.rdf.terms import Term, local_name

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
    is_open: bool = False
    rows: dict[str, int] = field(default_factory=dict)  # of a line's matrix, by phase, where they are numbered


class _Terminal(NamedTuple):
    node: str | None
    conductors: frozenset[str]
    connected: bool

    def port(self, owner: str, conductors: frozenset[str], in_service: bool) -> Port:
        return Port(owner, self.node, conductors, self.node is not None and self.connected and in_service)


class _Part(NamedTuple):
    """An object that stands for one phase: `near` at the first terminal, and `far` at the second."""

    near: str
    far: str
    row: float | None
    closed: bool | None
    normally_open: bool | None

    def is_closed(self, switch_open: bool | None) -> bool:
        return (switch_open is False or not self.normally_open) if self.closed is None else self.closed


_NO_TERMINAL = _Terminal(None, frozenset(), connected=True)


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
    terminals: dict[Term | None, _Terminal] = {}
    attached: dict[Term | None, dict[Term | None, None]] = defaultdict(dict)
    for iri, equipment, node, phases, connected in selection.rows("device-terminals"):
        terminals[iri] = _Terminal(
            node if isinstance(node, str) else None, _coded(phases), flag_of(connected) is not False
        )
        attached[equipment][iri] = None
    parts: dict[Term | None, dict[Term | None, _Part]] = defaultdict(dict)
    for iri, equipment, phase, far_phase, row, closed, normally_open in selection.rows("device-phases"):
        near, far = (min(_coded(each), default="") for each in (phase, far_phase))
        parts[equipment][iri] = _Part(
            near or far, far or near, finite_number(row), flag_of(closed), flag_of(normally_open)
        )

    devices: dict[str, Device] = {}
    for iri, *values in selection.rows("devices"):
        own = [terminals[each] for each in attached[iri]] or [_NO_TERMINAL]
        devices[str(iri)] = _device(str(iri), values, own, list(parts[iri].values()))
    windings = {(row[0], row[1]): row[2:] for row in selection.rows("device-windings")}
    for (winding, unit), (bank, at, phases, is_out) in windings.items():
        device = devices.setdefault(
            str(unit), Device(str(unit), [], is_transformer=True, bank=str(bank) if bank else None)
        )
        terminal = terminals.get(at, _NO_TERMINAL)
        device.ports.append(
            terminal.port(str(winding), _coded(phases) or terminal.conductors or _THREE_PHASES, not is_out)
        )
    return [devices[iri] for iri in sorted(devices)]


def _device(iri: str, values: list[Term | None], terminals: list[_Terminal], parts: list[_Part]) -> Device:
    phases, connection, scheduled_open, normally_open, in_service, is_connector = values
    stated = _coded(phases) or max((each.conductors for each in terminals), key=len)
    usual = frozenset() if flag_of(is_connector) else _THREE_PHASES  # a connector takes whatever phases its node has
    ports = []
    for position, terminal in enumerate(terminals):
        conductors = frozenset(part.far if position else part.near for part in parts) - {""}
        if _choice(connection) == "D":
            conductors |= {_NEXT_IN_DELTA.get(phase, phase) for phase in conductors}
        conductors = conductors or terminal.conductors or stated or usual
        if _choice(connection) in ("Y", "Yn"):
            conductors |= {_NEUTRAL}
        ports.append(terminal.port(iri, conductors, flag_of(in_service) is not False))
    device = Device(iri, ports, is_open=bool(flag_of(scheduled_open or normally_open)))
    device.rows = {part.near: int(part.row) - 1 for part in parts if part.row is not None}
    if len(ports) < 2 or device.is_open:
        return device
    if any(part.near for part in parts):
        crossings = [(part.near, part.far) for part in parts if part.is_closed(flag_of(scheduled_open))]
    else:
        near, far = ports[0].phases, ports[1].phases
        if len(near) != len(far):
            near = far = near & far
        crossings = [(each, each) for each in near & far] + list(
            zip(sorted(near - far), sorted(far - near), strict=True)
        )
    device.crossings = tuple(sorted(pair for pair in crossings if {"", _NEUTRAL}.isdisjoint(pair)))
    return device


def _choice(literal: Term | None) -> str:
    """The name of an enumeration's literal, such as `AN` for `PhaseCode.AN`; empty if there is none."""
    return local_name(literal).rpartition(".")[2] if isinstance(literal, str) else ""


def _coded(code: Term | None) -> frozenset[str]:
    return conductors_of(_choice(code))
