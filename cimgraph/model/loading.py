"""From paths to a dataset."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from cimgraph.cimxml.document import Document
from cimgraph.cimxml.sources import AnyPath, Skipped
from cimgraph.model.cases import Case, select
from cimgraph.model.dataset import Dataset
from cimgraph.model.differences import with_differences_applied
from cimgraph.model.inputs import Inputs
from cimgraph.model.joining import carried_graphs
from cimgraph.model.part import Part
from cimgraph.model.snapshots import refuse_snapshots
from cimgraph.profiles import families
from cimgraph.profiles.vocabulary import Vocabulary, read_vocabulary

CASE_UNKNOWN = "no header can be read from it, so its case is unknown"


def load_dataset(
    paths: Iterable[AnyPath] | Inputs,
    *,
    family: str | None = None,
    vocabularies: Iterable[AnyPath] = (),
    case: str | None = None,
    authority: str | None = None,
) -> Dataset:
    """One case, merged, with its difference models applied."""
    inputs = paths if isinstance(paths, Inputs) else Inputs.of(paths)
    if case is None:
        select(inputs.cases, None)
    dataset = load_documents(inputs, family=family, vocabularies=vocabularies, case=case)
    parts = assembled(dataset.parts)
    if authority is not None:
        from cimgraph.model.authorities import extracted

        parts = extracted(parts, authority)
    return Dataset(parts, dataset.skipped, *carried_graphs(part.document for part in parts))


def load_documents(
    paths: Iterable[AnyPath] | Inputs,
    *,
    family: str | None = None,
    vocabularies: Iterable[AnyPath] = (),
    case: str | None = None,
) -> Dataset:
    """All documents, or those of one case, as they are and whether or not they belong together."""
    chosen = families.family(family) if family else None
    extensions = [read_vocabulary(path) for path in vocabularies]
    inputs = paths if isinstance(paths, Inputs) else Inputs.of(paths)
    documents, skipped = inputs.read() if case is None else _read_case(inputs, select(inputs.cases, case))
    return Dataset(parts_of(documents, chosen, extensions), skipped)


def assembled(parts: list[Part]) -> list[Part]:
    """The parts of one case, ready to be merged."""
    if any(part.document.difference for part in parts):
        parts = with_differences_applied(parts)
    refuse_snapshots(parts)
    return parts


def _read_case(inputs: Inputs, case: Case) -> tuple[list[Document], list[Skipped]]:
    if len(inputs.cases) == 1:
        return inputs.read()
    inputs.verify_grouping()
    documents, _ = inputs.read(case.files)
    if all(source.name in inputs.hashes for source in inputs.sources):  # a workspace takes in nothing unreadable
        return documents, inputs.skipped
    unplaced = (entry.file for entry in inputs.entries if not entry.is_readable and entry.file not in case.files)
    return documents, [*inputs.passed_over, *(Skipped(file, CASE_UNKNOWN) for file in unplaced)]


def parts_of(
    documents: Iterable[Document], family: families.Family | None = None, extensions: Iterable[Vocabulary] = ()
) -> list[Part]:
    parts = [Part.detected(document, family) for document in documents]
    main = _main_family(parts)
    if main is None:
        return parts
    extended = main
    for vocabulary in extensions:
        extended = extended.extended(vocabulary)
    return [_settled(part, main, extended) for part in parts]


def _main_family(parts: Sequence[Part]) -> families.Family | None:
    """That of the largest document, unless it fits a neighbour's family as well and the neighbour knows better."""
    models = [part for part in parts if not part.document.difference] or parts  # a difference says too little
    placed = sorted((part for part in models if part.family), key=lambda part: -len(part.document.body))
    if not placed:
        return None
    largest = placed[0]
    for neighbour in () if _has_own_claim(largest) else placed:
        is_surer = neighbour.family is not largest.family and (
            _has_own_claim(neighbour) or not _fits_as_well(neighbour, largest)
        )
        if is_surer and _fits_as_well(largest, neighbour):
            return neighbour.family
    return largest.family


def _has_own_claim(part: Part) -> bool:
    declared = set(part.header.profiles) if part.header else set()
    return any(declared.intersection(profile.uris) for profile in part.profiles)


def _fits_as_well(part: Part, neighbour: Part) -> bool:
    retried = Part.detected(part.document, neighbour.family)
    return bool(retried.keywords) and _known_terms(retried) >= _known_terms(part)


def _known_terms(part: Part) -> int:
    if part.family is None:
        return 0
    body, vocabulary = part.document.body, part.family.vocabulary
    terms = {*body.types.values, *(name for name, _ in body.columns)}
    return sum(term in vocabulary.classes or term in vocabulary.properties for term in terms)


def _settled(part: Part, main: families.Family, extended: families.Family) -> Part:
    """A document that says too little to be placed alone goes with the rest of the model."""
    if part.family is main:
        return part if extended is main else Part.detected(part.document, extended)
    if _has_own_claim(part):
        return part
    retried = Part.detected(part.document, extended)
    if retried.keywords:
        return retried
    return Part(part.document, replace(part.detection, family=extended)) if part.detection.empty else part
