"""Putting the official boundary set in place of a model's own, as the receiving platform does."""

import os
from collections.abc import Sequence
from dataclasses import replace

from cimgraph.cimxml.sources import AnyPath, Skipped
from cimgraph.errors import InputError
from cimgraph.loading import load_documents
from cimgraph.model.dataset import Dataset
from cimgraph.model.document import Document
from cimgraph.model.namespaces import moved_to

# The profiles whose headers name each part of the boundary.
_NAMED_BY = {"EQBD": {"EQ"}, "TPBD": {"TP", "SV"}}


def with_boundary(dataset: Dataset, paths: Sequence[AnyPath]) -> Dataset:
    official = [each for each in load_documents(paths).documents if each.is_boundary]
    if not official:
        raise InputError("no boundary document (EQBD or TPBD) was found", file=os.fspath(paths[0]))
    families = {each.family.name: each.family for each in dataset.documents if each.family}
    for document in official:
        if document.family and families and document.family.name not in families:
            expected = " or ".join(family.title for family in families.values())
            raise InputError(f"this boundary is {document.family.title}; expected {expected}", file=document.file)
    given = {keyword for document in official for keyword in document.keywords}
    replaced = [each for each in dataset.documents if each.is_boundary and given.intersection(each.keywords)]
    kept = [each for each in dataset.documents if each not in replaced]
    stand_ins = []
    for document in official:
        if document.family and document.family.name in families:
            document = moved_to(document, families[document.family.name])
        header = document.header and replace(document.header, former_ids=_former_ids(document, kept, replaced))
        stand_ins.append(Document(replace(document.parsed, header=header), document.detection))
    skipped = (Skipped(each.file, "the boundary set that was given replaces it") for each in replaced)
    return Dataset([*stand_ins, *kept], [*dataset.skipped, *skipped], dataset.additions, dataset.joining)


def _former_ids(official: Document, kept: list[Document], replaced: list[Document]) -> tuple[str, ...]:
    """The identifiers by which the model knows this part of the boundary."""
    own = [each.header.iri for each in replaced if each.header and set(each.keywords) & set(official.keywords)]
    supplied = {model for each in (*kept, *replaced) if each.header for model in each.header.model_ids}
    profiles = {keyword for each in kept for keyword in each.keywords}

    def absent(part: str) -> set[str]:
        askers = (each for each in kept if _NAMED_BY.get(part, set()).intersection(each.keywords))
        return {model for each in askers if each.header for model in each.header.dependencies} - supplied

    named = absent("EQBD")
    if "TPBD" in official.keywords:  # unless all else is there, an absent model may be an EQ, SSH or TP
        named = absent("TPBD") - named if profiles >= {"EQ", "SSH", "TP"} else set()
    return tuple(sorted({*own, *named} - {official.header.iri if official.header else ""}))
