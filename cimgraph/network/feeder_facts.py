"""Sources, direction of supply, loops and phases as `net:` facts."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, partial
from itertools import groupby
from typing import TypeAlias

from cimgraph.model.assembly import Assembly
from cimgraph.model.literals import literal_of
from cimgraph.model.table import Columns, Table
from cimgraph.network.feeder_devices import Device, devices_of, phase_code
from cimgraph.network.feeder_roles import Roles
from cimgraph.network.feeder_trace import Trace
from cimgraph.terms import NET, Literal, Term

_Pairs: TypeAlias = Iterator[tuple[str, Term]]


class _Feeders:
    def __init__(self, roles: Roles) -> None:
        self.roles = roles

    @cached_property
    def devices(self) -> list[Device]:
        return devices_of(self.roles)

    @cached_property
    def trace(self) -> Trace:
        ranks = groupby(self.roles.rows("sources"), key=lambda row: row[1])
        return Trace(self.devices, [[str(source) for source, _ in rows] for _, rows in ranks])

    def phases(self) -> _Pairs:
        conductors: dict[str, set[str]] = defaultdict(set)
        for port in (port for device in self.devices for port in device.ports if port.conductors):
            for holder in filter(None, (port.owner, port.node)):
                conductors[holder] |= port.conductors
        return ((holder, Literal(phase_code(found))) for holder, found in conductors.items())

    def phase_counts(self) -> _Pairs:
        for device in self.devices:
            for port in device.ports if device.is_transformer else device.ports[:1]:
                if port.conductors:
                    yield port.owner, literal_of(len(port.phases))

    def live_phases(self) -> _Pairs:
        return ((node, Literal(phase_code(feeds))) for node, feeds in self.trace.feeds.items() if node and feeds)

    def codes(self, phases_of: Callable[[Device], Iterable[str]]) -> _Pairs:
        return ((device.id, Literal(code)) for device in self.devices if (code := phase_code(phases_of(device))))

    def unmatched_phases(self) -> _Pairs:
        # An open switch takes nothing, and may well join parts with different phases.
        return self.codes(lambda each: self.trace.unmatched(each) if not self.roles.flag("open", each.id) else ())

    def supplied(self) -> _Pairs:
        trace = self.trace
        for device in self.devices:
            is_reached = device.id in trace.sources or bool(trace.arriving(device))
            yield device.id, literal_of(is_reached and not trace.missing(device))

    def supplied_by(self) -> _Pairs:
        yield from ((source, source) for source in sorted(self.trace.sources))
        for device in self.devices:
            for feed in self.trace.arriving(device):
                yield from ((each, feed.source) for each in _names(device))

    def fed_by(self) -> _Pairs:
        """A bank stands beside its transformers and a busbar beside what feeds it, so that no phases are mixed up."""
        connectors = self.roles.instances("Connector")
        bars: dict[str | None, list[str]] = defaultdict(list)
        for device in self.devices:
            if device.id in connectors and self.trace.arriving(device):
                bars[device.ports[0].node].append(device.id)
        for device in self.devices:
            names = _names(device)
            for feed in self.trace.arriving(device):
                above = _names(feed.device) + ([] if device.id in connectors else bars[feed.port.node])
                is_inside_bank = device.bank is not None and device.bank == feed.device.bank
                pairs = ((lower, upper) for lower in names for upper in above)
                yield from (pair for pair in pairs if not (is_inside_bank and device.bank in pair))

    def loops(self) -> _Pairs:
        trace = self.trace
        return ((member, closer.id) for closer in trace.meetings for member in sorted(trace.loop_of(closer)))


def _names(device: Device) -> list[str]:
    return [device.id, device.bank] if device.bank else [device.id]


_PAIRS: dict[str, Callable[[_Feeders], _Pairs]] = {
    "phases": _Feeders.phases,
    "phaseCount": _Feeders.phase_counts,
    "livePhases": _Feeders.live_phases,
    "missingPhases": lambda feeders: feeders.codes(feeders.trace.missing),
    "unmatchedPhases": _Feeders.unmatched_phases,
    "isSource": lambda feeders: ((source, literal_of(True)) for source in sorted(feeders.trace.sources)),
    "supplied": _Feeders.supplied,
    "suppliedBy": _Feeders.supplied_by,
    "fedBy": _Feeders.fed_by,
    "inLoop": _Feeders.loops,
}
TERMS = frozenset(_PAIRS)


def facts(assembly: Assembly) -> Table:
    feeders = _Feeders(Roles(assembly))
    return Table({NET + term: partial(_columns, feeders, term) for term in _PAIRS}, on_request=True)


def _columns(feeders: _Feeders, term: str) -> Columns:
    pairs = dict.fromkeys(_PAIRS[term](feeders))
    return [subject for subject, _ in pairs], [value for _, value in pairs]
