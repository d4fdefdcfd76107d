"""Tracing each phase outwards from the sources, breadth first."""

from collections import defaultdict, deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from cimgraph.network.feeders.devices import Device, Port


class Feed(NamedTuple):
    """How one phase arrives at one node."""

    device: Device
    port: Port
    before: "Feed | None"
    depth: int
    source: str

    def through(self, device: Device, port: Port) -> "Feed":
        return Feed(device, port, self, self.depth + 1, self.source)


class Trace:
    """`ranks` are groups of sources. One of a later group counts only where those before it do not reach."""

    def __init__(self, devices: Sequence[Device], ranks: Iterable[Iterable[str]]) -> None:
        self.devices = devices
        self.ports_at: dict[str | None, list[tuple[Device, Port]]] = defaultdict(list)
        for device in devices:
            for port in device.ports:
                self.ports_at[port.node].append((device, port))
        self.feeds: dict[str | None, dict[str, Feed]] = defaultdict(dict)  # by node and phase
        self.sources: set[str] = set()
        self.primaries: dict[Device, Port] = {}  # the winding through which each transformer is energised
        self.meetings: dict[Device, list[tuple[Feed, Feed]]] = defaultdict(list)  # where a device closes a loop
        self._crossed: set[tuple[Device, tuple[str, str]]] = set()
        self._waiting: deque[str | None] = deque()
        by_id = {device.id: device for device in devices}
        for rank in ranks:
            self._spread_from([by_id[source] for source in rank if source in by_id])

    def arriving(self, device: Device) -> list[Feed]:
        """The feeds from which the device takes its phases."""
        if device.id in self.sources:
            return []
        if device in self.primaries:
            met = [other for _, other in self.meetings.get(device, ())]
            return [*self._feeds_of(self.primaries[device]), *met]
        return [feed for port in device.ports for feed in self._feeds_of(port) if feed.device is not device]

    def missing(self, device: Device) -> frozenset[str]:
        """The phases that do not reach the device, at the end where fewest are missing."""
        gaps = [port.phases - (self.feeds[port.node].keys() if port.connected else set()) for port in device.ports]
        gaps.sort(key=lambda gap: (len(gap), sorted(gap)))
        return gaps[0]

    def unmatched(self, device: Device) -> frozenset[str]:
        """The phases that the device takes from a live node, though what feeds that node does not carry them."""
        lacking: set[str] = set()
        for port in device.ports:
            feeds = self.feeds[port.node]
            if port.connected and feeds and not port.phases <= feeds.keys():
                feeders = {feed.device.bank or feed.device.id for feed in feeds.values()}
                beside = self.ports_at[port.node]
                lacking |= port.phases.difference(
                    *(at.phases for each, at in beside if (each.bank or each.id) in feeders)
                )
        return frozenset(lacking)

    def loop_of(self, closer: Device) -> set[str]:
        """The devices on the ways from the closing device back to where they part, or to their sources."""
        members = {closer.id}
        for meeting in self.meetings[closer]:
            ends = list(meeting)
            while ends and not (len(ends) == 2 and ends[0] is ends[1]):
                ends.sort(key=lambda feed: feed.depth)
                deepest = ends.pop()
                members.add(deepest.device.id)
                ends += [deepest.before] if deepest.before else []
        return members

    def _feeds_of(self, port: Port) -> Iterator[Feed]:
        feeds: Mapping[str, Feed] = self.feeds[port.node] if port.connected else {}
        return (feeds[phase] for phase in sorted(feeds) if phase in port.phases or not port.conductors)

    def _spread_from(self, candidates: list[Device]) -> None:
        starts = [(each, port) for each in candidates for port in each.ports if port.connected]
        for source, port in [start for start in starts if not self.feeds[start[1].node]]:
            self.sources.add(source.id)
            feed = Feed(source, port, None, 0, source.id)
            for phase in port.phases:
                self.feeds[port.node].setdefault(phase, feed)
            self._waiting.append(port.node)
        while self._waiting:
            for device, port in self.ports_at[self._waiting.popleft()]:
                if port.connected and device.is_transformer:
                    self._transform(device, port)
                elif port.connected and device.crossings:
                    self._conduct(device, port)

    def _conduct(self, device: Device, port: Port) -> None:
        """Lines and closed switches pass each phase on its own."""
        side = 0 if port is device.ports[0] else 1
        far = device.ports[1 - side]
        if not far.connected:
            return
        here, there = self.feeds[port.node], self.feeds[far.node]
        reached = len(there)
        for crossing in device.crossings:
            feed = here.get(crossing[side])
            if feed and (device, crossing) not in self._crossed:
                self._crossed.add((device, crossing))
                if other := there.get(crossing[1 - side]):
                    self.meetings[device].append((feed, other))
                else:
                    there[crossing[1 - side]] = feed.through(device, far)
        if len(there) > reached:
            self._waiting.append(far.node)

    def _transform(self, device: Device, port: Port) -> None:
        """Once all phases of one winding are live, so are all phases of the others, whatever their letters."""
        here = self.feeds[port.node]
        if device in self.primaries or not port.phases or not port.phases <= here.keys():
            return
        self.primaries[device] = port
        feed = here[min(port.phases)]
        for far in device.ports:
            if far is not port and far.connected:
                there = self.feeds[far.node]
                for phase in sorted(far.phases):
                    if phase not in there:
                        there[phase] = feed.through(device, far)
                    elif not _share_a_corner(device, far, there[phase]):
                        self.meetings[device].append((feed, there[phase]))
                self._waiting.append(far.node)


def _share_a_corner(device: Device, port: Port, other: Feed) -> bool:
    """Single-phase windings that touch, as in an open or closed delta, are not in parallel."""
    are_single_phase = max(len(port.phases), len(other.port.phases)) < 3
    are_neighbours = other.device.is_transformer and are_single_phase and port.phases != other.port.phases
    return other.device is device or are_neighbours
