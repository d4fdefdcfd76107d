"""Making the documents of one case ready to be merged."""

from cimgraph.cases.snapshots import refuse_snapshots
from cimgraph.differences.applying import with_differences_applied
from cimgraph.model.document import Document


def prepared(documents: list[Document]) -> list[Document]:
    """The documents of one case, ready to be merged."""
    if any(document.parsed.difference for document in documents):
        documents = with_differences_applied(documents)
    refuse_snapshots(documents)
    return documents
