"""From paths to a dataset."""

from collections.abc import Iterable

from cimgraph.cases.case import Case, select
from cimgraph.cases.inputs import Inputs
from cimgraph.cases.preparing import prepared
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.cimxml.sources import AnyPath, Skipped
from cimgraph.model.dataset import Dataset
from cimgraph.model.family_choice import documents_of
from cimgraph.model.joined_graphs import carried_graphs
from cimgraph.profiles import families
from cimgraph.profiles.vocabulary_file import read_vocabulary
from cimgraph.workspace.opening import inputs_of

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
    inputs = paths if isinstance(paths, Inputs) else inputs_of(paths)
    if case is None:
        select(inputs.cases, None)
    dataset = load_documents(inputs, family=family, vocabularies=vocabularies, case=case)
    documents = prepared(dataset.documents)
    if authority is not None:
        from cimgraph.cases.authorities import extracted

        documents = extracted(documents, authority)
    return Dataset(documents, dataset.skipped, *carried_graphs(document.parsed for document in documents))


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
    inputs = paths if isinstance(paths, Inputs) else inputs_of(paths)
    documents, skipped = inputs.read() if case is None else _read_case(inputs, select(inputs.cases, case))
    return Dataset(documents_of(documents, chosen, extensions), skipped)


def _read_case(inputs: Inputs, case: Case) -> tuple[list[ParsedFile], list[Skipped]]:
    if len(inputs.cases) == 1:
        return inputs.read()
    inputs.verify_grouping()
    parsed_files, _ = inputs.read(case.files)
    if all(source.name in inputs.hashes for source in inputs.sources):  # a workspace takes in nothing unreadable
        return parsed_files, inputs.skipped
    unplaced = (entry.file for entry in inputs.entries if not entry.is_readable and entry.file not in case.files)
    return parsed_files, [*inputs.passed_over, *(Skipped(file, CASE_UNKNOWN) for file in unplaced)]
