"""From paths to a dataset."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from cimgraph.cases.case import Case, select
from cimgraph.cases.inputs import Inputs
from cimgraph.cases.preparing import prepared
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.cimxml.sources import AnyPath, Skipped, Unread
from cimgraph.model.dataset import Dataset
from cimgraph.model.family_choice import documents_of
from cimgraph.model.joined_graphs import carried_graphs
from cimgraph.profiles import families
from cimgraph.profiles.vocabulary_file import read_vocabulary
from cimgraph.workspace.opening import inputs_of

_CASE_UNKNOWN = "its header cannot be read, so its case is unknown"


def load_dataset(
    paths: Iterable[AnyPath] | Inputs,
    *,
    family: str | None = None,
    vocabularies: Iterable[AnyPath] = (),
    contexts: Mapping[str, AnyPath] | None = None,
    case: str | None = None,
    authority: str | None = None,
) -> Dataset:
    """One case, merged, with its difference models applied."""
    inputs = _inputs(paths, contexts)
    if case is None:
        select(inputs.cases, None)
    return one_case(load_documents(inputs, family=family, vocabularies=vocabularies, case=case), authority)


def one_case(found: Dataset, authority: str | None = None) -> Dataset:
    """From the documents of one case as they were read."""
    documents, superseded = prepared(found.documents)
    if authority is not None:
        from cimgraph.cases.authorities import extracted

        documents = extracted(documents, authority)
    carriers = [document.parsed for document in found.documents if document.parsed.joined]
    dataset = Dataset(documents, [*found.skipped, *superseded], *carried_graphs(carriers))
    if lost := dataset.additions.keys() - dataset.carried:  # with the document that carried them
        joined = {name: graph for each in carriers for name, graph in each.joined.items() if name in lost}
        first = documents[0].parsed
        prefixes = {prefix: iri for each in carriers for prefix, iri in each.namespaces.items()} | first.namespaces
        dataset.documents[0] = replace(
            documents[0], parsed=replace(first, joined=first.joined | joined, namespaces=prefixes)
        )
    return dataset


def load_documents(
    paths: Iterable[AnyPath] | Inputs,
    *,
    family: str | None = None,
    vocabularies: Iterable[AnyPath] = (),
    contexts: Mapping[str, AnyPath] | None = None,
    case: str | None = None,
) -> Dataset:
    """All documents, or those of one case, as they are and whether or not they belong together."""
    chosen = families.family(family) if family else None
    extensions = [read_vocabulary(path) for path in vocabularies]
    inputs = _inputs(paths, contexts)
    documents, skipped = inputs.read() if case is None else _read_case(inputs, select(inputs.cases, case))
    return Dataset(documents_of(documents, chosen, extensions), skipped)


def _inputs(paths: Iterable[AnyPath] | Inputs, contexts: Mapping[str, AnyPath] | None) -> Inputs:
    inputs = paths if isinstance(paths, Inputs) else inputs_of(paths)
    inputs.rdf_files.contexts.update(contexts or {})
    return inputs


def _read_case(inputs: Inputs, case: Case) -> tuple[list[ParsedFile], list[Skipped]]:
    if len(inputs.cases) == 1:
        return inputs.read()
    inputs.verify_grouping()
    parsed_files, _ = inputs.read(case.files)
    if all(source.name in inputs.hashes for source in inputs.sources):  # a workspace takes in nothing unreadable
        return parsed_files, inputs.skipped
    unplaced = (entry.file for entry in inputs.entries if not entry.is_readable and entry.file not in case.files)
    return parsed_files, [*inputs.passed_over, *(Unread(file, _CASE_UNKNOWN) for file in unplaced)]
