"""What a workspace holds, as plain data."""

from typing import Any

from cimgraph.cases.case import iso_time
from cimgraph.cases.summary import case_record
from cimgraph.cimxml.sources import AnyPath
from cimgraph.workspace.index import INDEX, intact_seal, store_key
from cimgraph.workspace.manifest import Workspace
from cimgraph.workspace.opening import inputs_of


def listing(folder: AnyPath) -> dict[str, Any]:
    workspace = Workspace(folder)
    inputs, kept = inputs_of([workspace]), workspace.documents
    documents = [
        {
            "file": entry.file,
            "model": entry.id,
            "profiles": sorted(entry.keywords),
            "authority": entry.authority,
            "scenario_time": iso_time(entry.time),
            "version": entry.version or None,
            "size": entry.source.size,
            "sha256": inputs.hashes[entry.file],
        }
        for entry in inputs.entries
    ]
    cases = [
        case_record(case) | {"indexed": intact_seal(workspace.folder / INDEX / store_key(kept, case)) is not None}
        for case in (inputs.cases if kept else ())
    ]
    return {"documents": documents, "cases": cases}
