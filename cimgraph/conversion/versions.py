"""The CIM version of documents, also of those that belong to no family."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from cimgraph.model.document import Document
from cimgraph.profiles.families import Family
from cimgraph.profiles.spelling import is_cim_namespace
from cimgraph.rdf.terms import namespace_of


class Version(NamedTuple):
    namespace: str
    family: Family | None

    @property
    def rank(self) -> tuple[bool, float]:
        """A version that we know comes before any other, and then the newer one."""
        number = re.search(r"(\d+)[#/]?$", self.namespace)
        return self.family is not None, int(number[1]) if number else float("inf")


def version_of(documents: Sequence[Document]) -> Version:
    """That of most of the model."""
    sizes: Counter[Version] = Counter()
    for document in documents:
        for (property_, _), column in document.parsed.body.columns.items():
            if is_cim_namespace(namespace := namespace_of(property_)):
                sizes[Version(namespace, document.family)] += len(column)
    return max(sizes, key=sizes.__getitem__, default=Version("", None))
