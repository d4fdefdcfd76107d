"""Choosing the layout of a substation, and the finished picture."""

from collections.abc import Mapping

from cimgraph.drawing.canvas import Link, shortened, wire
from cimgraph.drawing.marks import Mark, Spot, placed_marks
from cimgraph.drawing.palette import voltage_bands
from cimgraph.drawing.substation.apparatus import Apparatus
from cimgraph.drawing.substation.automatic import AutomaticLayout
from cimgraph.drawing.substation.given import GivenLayout
from cimgraph.network.buses import Network
from cimgraph.text import counted


def substation_svg(network: Network, substation: str, marks: Mapping[str, Mark], link: Link | None) -> str:
    apparatus = Apparatus(network, substation, link)
    yard, scene, spots = apparatus.yard, apparatus.scene, apparatus.spots
    given = GivenLayout(apparatus)
    size = given.draw() if given.is_usable else AutomaticLayout(apparatus).draw()
    spots |= {busbar: spots[node] for busbar, node in yard.node_of_busbar.items()}
    spots[substation] = Spot((110, 16))
    for level in yard.levels:
        spots.setdefault(level.id, spots[level.bars[0]])
    bands = voltage_bands(level.kilovolts for level in yard.levels) if given.is_usable else ()
    voltages = {words: wire(((-12, 0), (12, 0)), colour, 3.5) for colour, words in bands}
    scene.legend, scene.full_scale = voltages | dict(sorted(scene.legend.items())), 0.85
    dead = sum(not network.ac.is_energised(bus.id) for bus in yard.buses)
    facts = (
        counted(len(yard.levels), "voltage level"),
        counted(len(yard.buses), "bus", "buses") + (f", {dead:,} dead" if dead else ""),
        given.origin,
    )
    title = shortened(network.selection.name_of(substation), 60)
    return scene.svg(title, facts, size, apparatus.layers, placed_marks(network, marks, spots.get))
