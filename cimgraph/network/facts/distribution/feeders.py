"""Sources, direction of supply, loops and phases as `net:` facts."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cached_property, partial
from itertools import groupby

from cimgraph.model.merged import MergedModel
from cimgraph.network.facts._tables import Pairs, table_of
from cimgraph.network.feeders.devices import Device, devices_of, phase_code
from cimgraph.network.feeders.trace import Trace
from cimgraph.network.reading.selection import Selection, selection_of
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import Literal


class _Feeders:
    def __init__(self, selection: Selection) -> None:
        self.selection = selection

    @cached_property
    def devices(self) -> list[Device]:
        return devices_of(self.selection)

    @cached_property
    def trace(self) -> Trace:
        ranks = groupby(self.selection.rows("supplies"), key=lambda row: row[1])
        return Trace(self.devices, [[str(source) for source, _ in rows] for _, rows in ranks])

    def phases(self) -> Pairs:
        conductors: dict[str, set[str]] = defaultdict(set)
        for port in (port for device in self.devices for port in device.ports if port.conductors):
            for holder in filter(None, (port.owner, port.node)):
                conductors[holder] |= port.conductors
        return ((holder, Literal(phase_code(found))) for holder, found in conductors.items())

    def phase_counts(self) -> Pairs:
        for device in self.devices:
            for port in device.ports if device.is_transformer else device.ports[:1]:
                if port.conductors:
                    yield port.owner, len(port.phases)

    def live_phases(self) -> Pairs:
        return ((node, Literal(phase_code(feeds))) for node, feeds in self.trace.feeds.items() if node and feeds)

    def codes(self, phases_of: Callable[[Device], Iterable[str]]) -> Pairs:
        return ((device.id, Literal(code)) for device in self.devices if (code := phase_code(phases_of(device))))

    def unmatched_phases(self) -> Pairs:
        # An open switch takes nothing, and may well join parts with different phases.
        return self.codes(lambda each: () if each.is_open else self.trace.unmatched(each))

    def supplied(self) -> Pairs:
        trace = self.trace
        for device in self.devices:
            is_reached = device.id in trace.sources or bool(trace.arriving(device))
            yield device.id, is_reached and not trace.missing(device)

    def supplied_by(self) -> Pairs:
        yield from ((source, source) for source in sorted(self.trace.sources))
        for device in self.devices:
            for feed in self.trace.arriving(device):
                yield from ((each, feed.source) for each in _names(device))

    def fed_by(self) -> Pairs:
        """A bank stands beside its transformers and a busbar beside what feeds it, so that no phases are mixed up."""
        connectors = self.selection.instances("Connector")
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

    def loops(self) -> Pairs:
        trace = self.trace
        return ((member, closer.id) for closer in trace.meetings for member in sorted(trace.loop_of(closer)))


def _names(device: Device) -> list[str]:
    return [device.id, device.bank] if device.bank else [device.id]


_PAIRS: dict[str, Callable[[_Feeders], Pairs]] = {
    "phases": _Feeders.phases,
    "phaseCount": _Feeders.phase_counts,
    "livePhases": _Feeders.live_phases,
    "missingPhases": lambda feeders: feeders.codes(feeders.trace.missing),
    "unmatchedPhases": _Feeders.unmatched_phases,
    "isSource": lambda feeders: ((source, True) for source in sorted(feeders.trace.sources)),
    "supplied": _Feeders.supplied,
    "suppliedBy": _Feeders.supplied_by,
    "fedBy": _Feeders.fed_by,
    "inLoop": _Feeders.loops,
}
TERMS = frozenset(_PAIRS)
READS = ("devices", "device-terminals", "device-phases", "device-windings")


def facts(merged: MergedModel) -> Table:
    feeders = _Feeders(selection_of(merged))
    return table_of({term: partial(_distinct, pairs, feeders) for term, pairs in _PAIRS.items()})


def _distinct(pairs: Callable[[_Feeders], Pairs], feeders: _Feeders) -> Pairs:
    return dict.fromkeys(pairs(feeders))
