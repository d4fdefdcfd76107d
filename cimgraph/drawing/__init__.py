"""The network or one substation as SVG, without scripts or style sheets, so that a page can embed it as it is."""

from collections.abc import Mapping

from cimgraph.drawing.canvas import Link
from cimgraph.drawing.marks import Mark
from cimgraph.network.buses import Network

__all__ = ["Link", "Mark", "draw"]


def draw(
    network: Network,
    substation: str | None = None,
    *,
    marks: Mapping[str, Mark] | None = None,
    link: Link | None = None,
) -> str:
    """`substation` and the keys of `marks` are IRIs. `link` gives the address that an object's symbol leads to."""
    if substation:
        from cimgraph.drawing.substation import SubstationDrawing

        return SubstationDrawing(network, substation, link).svg(marks or {})
    from cimgraph.drawing.overview import Overview

    return Overview(network, link).svg(marks or {})
