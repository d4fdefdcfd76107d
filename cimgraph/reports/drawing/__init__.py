"""The network or one substation as SVG, without scripts or style sheets, so that a page can embed it as it is."""

from collections.abc import Mapping

from cimgraph.network.buses import Network
from cimgraph.reports.drawing.canvas import Link
from cimgraph.reports.drawing.marks import Mark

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
        from cimgraph.reports.drawing.substation import SubstationDrawing

        return SubstationDrawing(network, substation, link).svg(marks or {})
    from cimgraph.reports.drawing.overview import Overview

    return Overview(network, link).svg(marks or {})
