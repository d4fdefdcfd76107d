"""Making the documents of one case ready to be merged."""

from cimgraph.cases.snapshots import refuse_snapshots
from cimgraph.differences.applying import with_differences_applied
from cimgraph.model.document import Part


def assembled(parts: list[Part]) -> list[Part]:
    """The parts of one case, ready to be merged."""
    if any(part.document.difference for part in parts):
        parts = with_differences_applied(parts)
    refuse_snapshots(parts)
    return parts
