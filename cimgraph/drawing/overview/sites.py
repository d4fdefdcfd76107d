"""The network reduced to what an overview shows: sites, and the branches between them."""

from dataclasses import dataclass, field
from itertools import pairwise

from cimgraph.network.buses import Bus, Grid, Network

_LEAST_SUBSTATIONS = 3  # with fewer, a picture of the buses says more


@dataclass(eq=False)
class Site:
    """A substation, or a bus that is drawn by itself."""

    id: str
    name: str
    is_substation: bool
    buses: list[Bus] = field(default_factory=list)

    @property
    def kilovolts(self) -> float:
        return max(bus.nominal_voltage or 0 for bus in self.buses)


@dataclass(eq=False)
class Branch:
    equipment: str
    sites: tuple[Site, Site]
    terminals: tuple[str, str]
    buses: tuple[Bus, Bus]
    grid: Grid

    @property
    def kilovolts(self) -> float:
        return max(bus.nominal_voltage or 0 for bus in self.buses)

    @property
    def conducts(self) -> bool:
        wiring = self.grid.wiring
        return self.equipment not in wiring.open and wiring.idle_terminals.isdisjoint(self.terminals)


class SiteGraph:
    def __init__(self, network: Network) -> None:
        self.network = network
        selection = network.selection
        substations = {bus.substation for bus in network.ac.buses.values()} - {None}
        sites: dict[str, Site] = {}
        self.site_of: dict[str, Site] = {}  # by bus
        ac, dc = network.grids
        converters = sorted(ac.wiring.terminals_of.keys() & dc.wiring.terminals_of.keys())
        # The DC side of a converter is shown with its AC side.
        hosts = {
            dc.bus_of[terminal]: ac.bus_of[ac.wiring.terminals_of[converter][0]]
            for converter in converters
            for terminal in dc.wiring.terminals_of[converter]
        }
        for bus in (bus for grid in network.grids for bus in grid.buses.values() if bus.terminals):
            if bus.id in hosts:
                site = self.site_of[hosts[bus.id]]
            elif bus.substation and len(substations) >= _LEAST_SUBSTATIONS:
                site = Site(bus.substation, selection.name_of(bus.substation), True)
            else:
                site = Site(self._anchor(bus), bus.name, False)
            self.site_of[bus.id] = site = sites.setdefault(site.id, site)
            site.buses.append(bus)
        self.sites = sorted(sites.values(), key=lambda site: (site.name, site.id))
        self.branches: list[Branch] = []
        for grid in network.grids:
            for equipment, terminals in sorted(grid.wiring.terminals_of.items()):
                for one, other in pairwise(sorted(terminals)):
                    self._add(
                        equipment, (one, other), (grid.buses[grid.bus_of[one]], grid.buses[grid.bus_of[other]]), grid
                    )
        for converter in converters:
            one = ac.wiring.terminals_of[converter][0]
            for other in dc.wiring.terminals_of[converter]:
                self._add(converter, (one, other), (ac.buses[ac.bus_of[one]], dc.buses[dc.bus_of[other]]), dc)

    def site_at(self, subject: str) -> Site | None:
        """Of a bus, node or terminal, or of equipment that is within one site."""
        for grid in self.network.grids:
            places = grid.wiring.terminals_of.get(subject, (subject,))
            sites = {self.site_of.get(grid.bus_of.get(each, each)) for each in places}
            if len(sites) == 1 and (site := sites.pop()):
                return site
        return None

    def _anchor(self, bus: Bus) -> str:
        """An object of the model, so that a link can lead to it."""
        return self.network.ac.anchor_of.get(bus.id) or self.network.dc.anchor_of[bus.id]

    def _add(self, equipment: str, terminals: tuple[str, str], buses: tuple[Bus, Bus], grid: Grid) -> None:
        one, other = (self.site_of[bus.id] for bus in buses)
        if one is not other:
            self.branches.append(Branch(equipment, (one, other), terminals, buses, grid))
