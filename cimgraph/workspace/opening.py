"""The documents under some paths, of which any may be a workspace."""

import weakref
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from cimgraph.cases.inputs import Inputs
from cimgraph.cimxml.archives.packings import packing_by_name
from cimgraph.cimxml.search import find_sources, is_model_name
from cimgraph.cimxml.sniffing import START_BYTES, is_like_document
from cimgraph.cimxml.sources import AnyPath, Skipped, Source, Unread
from cimgraph.workspace.index import indexed_cases
from cimgraph.workspace.manifest import DOCUMENTS, Kept, Workspace, is_workspace


def inputs_of(paths: Iterable[AnyPath | Workspace], contexts: Mapping[str, AnyPath] | None = None) -> Inputs:
    given = [Workspace(each) if not isinstance(each, Workspace) and is_workspace(each) else each for each in paths]
    title = ", ".join(each.name if isinstance(each, Workspace) else str(each) for each in given)
    inputs = Inputs(*find_sources(each for each in given if not isinstance(each, Workspace)), title=title)
    inputs.rdf_files.contexts.update(contexts or {})
    for workspace in reversed(given):
        if isinstance(workspace, Workspace):
            include(inputs, workspace.folder, workspace.documents)
            inputs.skipped += _strays(workspace)
            # Reports and exports read a source again, so each keeps the workspace's lease alive.
            for source in inputs.sources[: len(workspace.documents)]:
                weakref.finalize(source, id, workspace)
            if len(given) == 1:
                inputs.known_cases = indexed_cases(workspace.folder, workspace.documents)
    return inputs


def include(inputs: Inputs, folder: Path, documents: Sequence[Kept]) -> Inputs:
    """Put a workspace's documents first, under the names that they were loaded by."""
    taken = {source.name for source in inputs.sources}
    kept = {f"{folder.name}/{each.name}" if each.name in taken else each.name: each for each in documents}
    inputs.sources[:0] = (Source(name, folder / DOCUMENTS / each.sha256, size=each.size) for name, each in kept.items())
    inputs.hashes |= {name: each.sha256 for name, each in kept.items()}
    return inputs


def _strays(workspace: Workspace) -> list[Skipped]:
    """Files that were copied into the folder rather than loaded."""
    reason = "it was copied into the workspace's folder; add it with cimgraph load"
    loaded = {Path(each.name).resolve() for each in workspace.documents}
    return [
        Unread(f"{workspace.name}/{path.name}", reason)
        for path in sorted(workspace.folder.iterdir())
        if path.is_file() and is_model_name(path.name)
        if not any(each.is_relative_to(path.resolve()) for each in loaded)
        if packing_by_name(path.name) or is_like_document(Source(path.name, path).read_bytes(START_BYTES))
    ]
