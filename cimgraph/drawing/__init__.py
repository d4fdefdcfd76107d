"""The network or one substation as SVG, without scripts or style sheets, so that a page can embed it as it is.

The SVG is a finished still picture. It also holds its labels, flows and findings as data, which the viewer in
reports/assets/viewer places anew for each zoom.
"""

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
        from cimgraph.drawing.substation.picture import substation_svg

        return substation_svg(network, substation, marks or {}, link)
    from cimgraph.drawing.overview.picture import Overview

    return Overview(network, link).svg(marks or {})
