"""What a dataset holds, as plain data."""

from collections import Counter
from typing import Any

from cimgraph.cases.case import Case
from cimgraph.model.dataset import Dataset
from cimgraph.model.document import Part
from cimgraph.rdf.terms import TYPE, compact


def summarise(dataset: Dataset) -> dict[str, Any]:
    files = {model: part.file for part in dataset.parts if part.header for model in part.header.model_ids}
    return {
        "documents": [_document(part, dataset.names[part], files) for part in dataset.parts],
        "skipped": [each._asdict() for each in dataset.skipped],
        "authorities": sorted({part.authority for part in dataset.parts if part.authority}),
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
    for assembly in dataset.assemblies:
        types = assembly.graph_of(assembly.parts).relation(TYPE)
        classes = dict(types.one)
        if assembly.family:
            ancestors = assembly.family.vocabulary.ancestors
            classes |= {node: max(found, key=lambda c: len(ancestors(str(c)))) for node, found in types.many.items()}
        for class_, count in Counter(classes.values()).items():
            counts[compact(str(class_), assembly.prefixes).removeprefix("cim:")] += count
    return dict(sorted(counts.items()))


def _document(part: Part, graph: str, files: dict[str, str]) -> dict[str, Any]:
    header = part.header
    return {
        "file": part.file,
        "graph": graph,
        "family": part.family.name if part.family else None,
        "profiles": list(part.keywords),
        "unrecognised": part.detection.reason or None,
        "authority": part.authority,
        "scenario_time": header.scenario_time if header else None,
        "version": header.version if header else None,
        "dependencies": [
            {"model": model, "file": files.get(model)} for model in (header.dependencies if header else ())
        ],
        "objects": len(set(part.document.body.types.subjects)),
        "statements": len(part.document.body),
        "sha256": part.document.sha256,
    }
