"""From paths to a dataset."""

from collections.abc import Iterable
from dataclasses import replace

from cimgraph.cimxml.document import Document
from cimgraph.cimxml.reader import read_paths
from cimgraph.cimxml.sources import AnyPath
from cimgraph.errors import InputError
from cimgraph.model.dataset import Dataset
from cimgraph.model.part import Part
from cimgraph.model.snapshots import refuse_snapshots
from cimgraph.profiles import families
from cimgraph.profiles.vocabulary import Vocabulary, read_vocabulary


def load_dataset(
    paths: Iterable[AnyPath], *, family: str | None = None, vocabularies: Iterable[AnyPath] = ()
) -> Dataset:
    """One case: documents that are meant to be merged."""
    dataset = load_documents(paths, family=family, vocabularies=vocabularies)
    for part in dataset.parts:
        if part.document.difference:
            raise InputError("a difference model is no model of its own", file=part.file)
    refuse_snapshots(dataset.parts)
    return dataset


def load_documents(
    paths: Iterable[AnyPath], *, family: str | None = None, vocabularies: Iterable[AnyPath] = ()
) -> Dataset:
    """All documents as they are, whether or not they belong together."""
    chosen = families.family(family) if family else None
    extensions = [read_vocabulary(path) for path in vocabularies]
    documents, skipped = read_paths(paths)
    return Dataset(parts_of(documents, chosen, extensions), skipped)


def parts_of(
    documents: Iterable[Document], family: families.Family | None = None, extensions: Iterable[Vocabulary] = ()
) -> list[Part]:
    parts = [Part.detected(document, family) for document in documents]
    main = next((part.family for part in sorted(parts, key=lambda part: -len(part.document.body)) if part.family), None)
    if main is None:
        return parts
    extended = main
    for vocabulary in extensions:
        extended = extended.extended(vocabulary)
    return [_settled(part, main, extended) for part in parts]


def _settled(part: Part, main: families.Family, extended: families.Family) -> Part:
    """A document that says too little to be placed alone goes with the rest of the model."""
    declared = set(part.header.profiles) if part.header else set()
    has_own_claim = part.family and any(declared.intersection(profile.uris) for profile in part.profiles)
    if part.family is main:
        return part if extended is main else Part.detected(part.document, extended)
    if has_own_claim:
        return part
    retried = Part.detected(part.document, extended)
    if retried.keywords:
        return retried
    return Part(part.document, replace(part.detection, family=extended)) if part.detection.empty else part
