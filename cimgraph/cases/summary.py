"""What a dataset holds, as plain data."""

from collections import Counter
from typing import Any

from cimgraph.cases.case import Case
from cimgraph.model.dataset import Dataset
from cimgraph.model.document import Document
from cimgraph.rdf.terms import TYPE, compact


def summarise(dataset: Dataset) -> dict[str, Any]:
    files = {
        model: document.file for document in dataset.documents if document.header for model in document.header.model_ids
    }
    return {
        "documents": [_document(document, dataset.names[document], files) for document in dataset.documents],
        "skipped": [each._asdict() for each in dataset.skipped],
        "authorities": sorted({document.authority for document in dataset.documents if document.authority}),
        "classes": class_counts(dataset),
    }


def case_record(case: Case) -> dict[str, Any]:
    return {
        "name": case.name,
        "scenario_time": case.time,
        "authorities": list(case.authorities),
        "documents": list(case.files),
    }


def class_counts(dataset: Dataset) -> dict[str, int]:
    """Each object counts once, under its most specific class."""
    counts: Counter[str] = Counter()
    for merged in dataset.merged_models:
        types = merged.graph_of(merged.documents).relation(TYPE)
        classes = dict(types.one)
        if merged.family:
            ancestors = merged.family.vocabulary.ancestors
            classes |= {node: max(found, key=lambda c: len(ancestors(str(c)))) for node, found in types.many.items()}
        for class_, count in Counter(classes.values()).items():
            counts[compact(str(class_), merged.prefixes).removeprefix("cim:")] += count
    return dict(sorted(counts.items()))


def _document(document: Document, graph: str, files: dict[str, str]) -> dict[str, Any]:
    header = document.header
    return {
        "file": document.file,
        "graph": graph,
        "family": document.family.name if document.family else None,
        "profiles": list(document.keywords),
        "unrecognised": document.detection.reason or None,
        "authority": document.authority,
        "scenario_time": header.scenario_time if header else None,
        "version": header.version if header else None,
        "dependencies": [
            {"model": model, "file": files.get(model)} for model in (header.dependencies if header else ())
        ],
        "objects": len(set(document.parsed.body.types.subjects)),
        "statements": len(document.parsed.body),
        "sha256": document.parsed.sha256,
    }
