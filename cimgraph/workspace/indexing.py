"""Building the stores of a workspace."""

import gc
import json
import os
import shutil
import tempfile
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

import pyoxigraph as ox

from cimgraph.atomic import write_atomically
from cimgraph.cases.case import Case
from cimgraph.cases.entries import STATE_PROFILES
from cimgraph.cases.inputs import Inputs
from cimgraph.cases.preparing import prepared
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.errors import InputError
from cimgraph.model.dataset import Dataset
from cimgraph.model.document import Document
from cimgraph.model.family_choice import documents_of
from cimgraph.model.querying import HIERARCHY_GRAPH
from cimgraph.progress import stage
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.stored_quads import stored_quads
from cimgraph.rdf.terms import TYPE
from cimgraph.workspace.index import INDEX, checked_text, files_of, intact_seal, key_of, store_key
from cimgraph.workspace.manifest import Kept

Notify = Callable[[str], object]

DRAFT_PREFIX = "draft-"
_BYTES_PER_LOAD = 1 << 26


def build_index(folder: Path, documents: list[Kept], inputs: Inputs, notify: Notify, *, thoroughly: bool) -> set[str]:
    """Build each store that is missing or damaged. Returns the keys in use. Raises for a document that is unusable."""
    index = folder / INDEX
    index.mkdir(exist_ok=True)
    cases = inputs.cases if documents else []
    keys = {case: store_key(documents, case) for case in cases}
    due = [case for case, key in keys.items() if not intact_seal(index / key, thoroughly=thoroughly)]
    if due:
        with (
            tempfile.TemporaryDirectory(dir=index, prefix=DRAFT_PREFIX, ignore_cleanup_errors=True) as drafts,
            stage("Indexing", len(due), unit="case") as advance,
        ):
            builder = _Builder(Path(drafts), inputs)
            for case in due:
                builder.build(case, index / keys[case], notify)
                gc.collect()
                advance(1)
    listing, text = index / f"{key_of(documents)}.json", checked_text(cases)
    if not listing.is_file() or listing.read_bytes() != text.encode():
        write_atomically(listing, text)
    sync_folder(index)
    return {listing.stem, *keys.values()}


class _Builder:
    """Cases on the same equipment start from one base store, whose files they share as hard links."""

    def __init__(self, drafts: Path, inputs: Inputs) -> None:
        self._drafts = drafts
        self._inputs = inputs
        self._read: dict[str, ParsedFile] = {}  # those of the last case
        self._bases: dict[str, Path] = {}

    def build(self, case: Case, target: Path, notify: Notify) -> None:
        self._read = {file: self._read[file] for file in case.files if file in self._read}
        unread = [file for file in case.files if file not in self._read]
        self._read |= {document.file: document for document in self._inputs.read(unread)[0]}
        try:
            dataset = Dataset(prepared(documents_of(self._read[file] for file in case.files))[0])
        except InputError as error:  # a later load may bring what is missing
            notify(f"case {case.name} cannot be used yet: {error}")
            return
        draft = self._drafts / target.name
        self._write(dataset, draft)
        for path in draft.iterdir():
            with path.open("r+b") as stream:
                os.fsync(stream.fileno())
        sync_folder(draft)
        seal = {
            "files": files_of(draft, thoroughly=True),
            "prefixes": dataset.prefixes,
            "graphs": list(dataset.names.values()),
        }
        target.with_suffix(".seal").unlink(missing_ok=True)
        if target.exists():
            shutil.rmtree(target)
        draft.rename(target)
        write_atomically(target.with_suffix(".seal"), checked_text(seal))

    def _write(self, dataset: Dataset, draft: Path) -> None:
        documents = dataset.documents
        lasting = [
            document
            for document in documents
            if STATE_PROFILES.isdisjoint(document.keywords) and not document.table.overriding
        ]
        passing = [document for document in documents if document not in lasting]
        headers = {document: dataset.header_table(document) for document in documents}
        overriding = {
            name for document in documents if document.table.overriding for name in document.table.properties
        } - {TYPE}
        contested = sorted(overriding & {name for document in lasting for name in document.table.properties})
        lasting_graph = Graph(document.table for document in lasting)
        passing_graph = Graph([*headers.values(), *(document.table for document in passing)])
        whole = Graph([*headers.values(), *(document.table for document in documents)])

        def base() -> Iterator[str]:
            yield from stored_quads(
                None, lasting_graph, [each for each in lasting_graph.properties if each not in contested]
            )
            yield from _documents(dataset, lasting)

        def rest() -> Iterator[str]:
            yield from stored_quads(
                None, passing_graph, [each for each in passing_graph.properties if each not in contested]
            )
            yield from stored_quads(None, whole, contested)
            yield from _documents(dataset, passing)
            for document, header in headers.items():
                yield from stored_quads(dataset.names[document], Graph([header]))
            yield from stored_quads(HIERARCHY_GRAPH, Graph(merged.hierarchy for merged in dataset.merged_models))

        origins = [
            (dataset.names[document], document.parsed.sha256, document.family and document.family.name)
            for document in lasting
        ]
        key = json.dumps([contested, origins])
        if key not in self._bases:
            self._bases[key] = self._drafts / f"base-{len(self._bases)}"
            _fill(self._bases[key], base())
        ox.Store(str(self._bases[key])).backup(str(draft))
        _fill(draft, rest())


def _documents(dataset: Dataset, documents: Iterable[Document]) -> Iterator[str]:
    return (text for document in documents for text in stored_quads(dataset.names[document], Graph([document.table])))


def _fill(path: Path, quads: Iterable[str]) -> None:
    store = ox.Store(str(path))
    texts: list[str] = []
    with_blanks: list[str] = []
    size = 0
    for text in quads:
        (with_blanks if "_:" in text else texts).append(text)
        size += len(text)
        if size > _BYTES_PER_LOAD:
            _load(store, texts, with_blanks)
            size = 0
    _load(store, texts, with_blanks)
    store.flush()


def _load(store: ox.Store, texts: list[str], with_blanks: list[str]) -> None:
    if texts:
        store.bulk_load("".join(texts), ox.RdfFormat.N_QUADS, lenient=True)
    if with_blanks:  # loading would give blank nodes new labels
        store.bulk_extend(ox.parse("".join(with_blanks), ox.RdfFormat.N_QUADS, lenient=True))
    texts.clear()
    with_blanks.clear()


def sync_folder(folder: Path) -> None:
    """Make new names last through a power cut. Windows has no such call."""
    if os.name == "posix":
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
