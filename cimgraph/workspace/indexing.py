"""Building the stores of a workspace."""

import gc
import json
import os
import shutil
import tempfile
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import chain
from pathlib import Path

import pyoxigraph as ox

from cimgraph.atomic import write_atomically
from cimgraph.cases.case import Case
from cimgraph.cases.entries import STATE_PROFILES
from cimgraph.cases.inputs import Inputs
from cimgraph.cases.preparing import prepared
from cimgraph.cimxml.namespaces import HIERARCHY_GRAPH
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.cores import usable_cores
from cimgraph.errors import InputError
from cimgraph.model.dataset import Dataset
from cimgraph.model.family_choice import documents_of
from cimgraph.model.query_hints import KnownTerms
from cimgraph.model.querying import QueryStore
from cimgraph.progress import stage
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.stored_quads import quads_of, stored_quads
from cimgraph.rdf.terms import SUBCLASS_OF, TYPE
from cimgraph.sparql.planning.counting import statistics_of
from cimgraph.workspace.index import INDEX, TERMS, checked_text, files_of, intact_seal, key_of, store_key
from cimgraph.workspace.manifest import Kept

Notify = Callable[[str], object]

DRAFT_PREFIX = "draft-"
_BYTES_PER_LOAD = 48 << 20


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
            builder = _Builder(Path(drafts), inputs, shares_bases=len(due) > 1)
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

    def __init__(self, drafts: Path, inputs: Inputs, *, shares_bases: bool) -> None:
        self._drafts = drafts
        self._shares_bases = shares_bases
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
        merged, hierarchy = QueryStore(dataset).merged, Graph(each.hierarchy for each in dataset.merged_models)
        quads = self._start_from_base(dataset, merged, draft) if self._shares_bases else _each_once(merged)
        _fill(draft, chain(quads, stored_quads(HIERARCHY_GRAPH, hierarchy)))
        (draft / TERMS).write_text(json.dumps(KnownTerms.of(dataset)), encoding="utf-8")
        for path in draft.iterdir():
            with path.open("r+b") as stream:
                os.fsync(stream.fileno())
        sync_folder(draft)
        seal = {
            "files": files_of(draft, thoroughly=True),
            "prefixes": dataset.prefixes,
            "statistics": statistics_of([merged, hierarchy], [*merged.properties, SUBCLASS_OF]),
        }
        target.with_suffix(".seal").unlink(missing_ok=True)
        if target.exists():
            shutil.rmtree(target)
        draft.rename(target)
        write_atomically(target.with_suffix(".seal"), checked_text(seal))

    def _start_from_base(self, dataset: Dataset, merged: Graph, draft: Path) -> Iterator[str]:
        """Returns the statements that the base lacks."""
        documents = dataset.documents
        lasting = [
            document
            for document in documents
            if STATE_PROFILES.isdisjoint(document.keywords) and not document.table.overriding
        ]
        passing = [document for document in documents if document not in lasting]
        overriding = {name for each in documents if each.table.overriding for name in each.table.properties} - {TYPE}
        contested = sorted(overriding & {name for document in lasting for name in document.table.properties})

        def uncontested(graph: Graph) -> Iterator[str]:
            return stored_quads(None, graph, [name for name in graph.properties if name not in contested])

        key = json.dumps([contested, [(each.parsed.sha256, each.family and each.family.name) for each in lasting]])
        if key not in self._bases:
            self._bases[key] = self._drafts / f"base-{len(self._bases)}"
            _fill(self._bases[key], uncontested(Graph(document.table for document in lasting)))
        ox.Store(str(self._bases[key])).backup(str(draft))
        rest = Graph([*map(dataset.header_table, documents), *(document.table for document in passing)])
        return chain(uncontested(rest), stored_quads(None, merged, contested))


def _each_once(graph: Graph) -> Iterator[str]:
    """Several documents give an object its class, and a repeat costs as much to load as a new statement."""
    for name in graph.properties:
        pairs = graph.pairs(name)
        yield from quads_of(graph.dictionary, name, pairs.subjects, pairs.values)


def _fill(path: Path, quads: Iterable[str]) -> None:
    """A bulk load keeps little more than one core busy, so two run at once."""
    store, at_once = ox.Store(str(path)), min(usable_cores(), 2)
    with ThreadPoolExecutor(at_once) as threads:
        loads: list[Future[None]] = []
        for texts in _batches(quads):
            if len(loads) >= at_once:
                loads.pop(0).result()
            loads.append(threads.submit(_load, store, texts))
        for load in loads:
            load.result()
    store.flush()


def _batches(quads: Iterable[str]) -> Iterator[list[str]]:
    texts: list[str] = []
    size = 0
    for text in quads:
        texts.append(text)
        if (size := size + len(text)) > _BYTES_PER_LOAD:
            yield texts
            texts, size = [], 0
    yield texts


def _load(store: ox.Store, texts: list[str]) -> None:
    plain: list[str] = []
    with_blanks: list[str] = []
    for text in texts:
        (with_blanks if "_:" in text else plain).append(text)
    if plain:
        store.bulk_load("".join(plain), ox.RdfFormat.N_QUADS, lenient=True)
    if with_blanks:  # loading would give them new labels
        store.bulk_extend(ox.parse("".join(with_blanks), ox.RdfFormat.N_QUADS, lenient=True))


def sync_folder(folder: Path) -> None:
    """Make new names last through a power cut. Windows has no such call."""
    if os.name == "posix":
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
