"""The documents under some paths, workspaces included, and the cases that they form."""

import weakref
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from pathlib import Path

from cimgraph.cimxml.document import Document
from cimgraph.cimxml.reader import read_sources
from cimgraph.cimxml.sources import CIMXML_SUFFIXES, AnyPath, Skipped, Source, find_sources
from cimgraph.errors import InputError
from cimgraph.model.cases import Case
from cimgraph.model.entries import Entry, digest_of, scan, without_copies
from cimgraph.model.grouping import cases_of, group
from cimgraph.model.workspace.index import indexed_cases
from cimgraph.model.workspace.manifest import DOCUMENTS, Kept, Workspace, is_workspace


class Inputs:
    """Reads no more than headers until `read` is called."""

    def __init__(self, sources: Iterable[Source], skipped: Iterable[Skipped] = (), *, title: str = "") -> None:
        self.sources = list(sources)
        self.skipped = list(skipped)
        self.title = title
        self._known_cases: list[Case] | None = None
        self.hashes: dict[str, str] = {}  # that a manifest promises, by file

    @classmethod
    def of(cls, paths: Iterable[AnyPath | Workspace]) -> "Inputs":
        given = [Workspace(each) if not isinstance(each, Workspace) and is_workspace(each) else each for each in paths]
        title = ", ".join(each.name if isinstance(each, Workspace) else str(each) for each in given)
        inputs = cls(*find_sources(each for each in given if not isinstance(each, Workspace)), title=title)
        for workspace in reversed(given):
            if isinstance(workspace, Workspace):
                inputs.include(workspace.folder, workspace.documents)
                inputs.skipped += _strays(workspace)
                # Reports and exports read a source again, so each keeps the workspace's lease alive.
                for source in inputs.sources[: len(workspace.documents)]:
                    weakref.finalize(source, id, workspace)
                if len(given) == 1:
                    inputs._known_cases = indexed_cases(workspace.folder, workspace.documents)
        return inputs

    def include(self, folder: Path, documents: Sequence[Kept]) -> "Inputs":
        """Put a workspace's documents first, under the names that they were loaded by."""
        taken = {source.name for source in self.sources}
        kept = {f"{folder.name}/{each.name}" if each.name in taken else each.name: each for each in documents}
        self.sources[:0] = (
            Source(name, folder / DOCUMENTS / each.sha256, size=each.size) for name, each in kept.items()
        )
        self.hashes |= {name: each.sha256 for name, each in kept.items()}
        return self

    @cached_property
    def _scanned(self) -> tuple[list[Entry], list[Skipped]]:
        entries, foreign = scan(self.sources)
        entries, copies = without_copies(entries)
        return entries, foreign + copies

    @property
    def entries(self) -> list[Entry]:
        """The documents, each once."""
        return self._scanned[0]

    @property
    def passed_over(self) -> list[Skipped]:
        return self.skipped + self._scanned[1]

    @cached_property
    def cases(self) -> list[Case]:
        if self._known_cases:
            return self._known_cases
        if not self.entries:
            raise self._nothing_found()
        return cases_of(group(self.entries))

    def read(self, files: Iterable[str] | None = None) -> tuple[list[Document], list[Skipped]]:
        """The documents of these names, or all."""
        sources = self.sources
        if files is not None:
            wanted = set(files)
            sources = [source for source in sources if source.name in wanted]
        try:
            documents, skipped = read_sources(sources)
        except InputError as error:
            self.verify([error.file or ""])
            raise
        if files is None and not documents:
            raise self._nothing_found()
        self._compare({document.file: document.sha256 for document in documents})
        self.verify(each.file for each in skipped)
        return documents, self.skipped + skipped

    def verify(self, files: Iterable[str]) -> None:
        """Raise if one of these documents of a workspace is not what was loaded."""
        wanted = self.hashes.keys() & files
        sources = (source for source in self.sources if source.name in wanted)
        self._compare({source.name: _digest_if_readable(source) for source in sources})

    def verify_grouping(self) -> None:
        """Without a workspace's own list of cases, a damaged document could drop out of its case unnoticed."""
        if not self._known_cases:
            self.verify(self.hashes)

    def _compare(self, found: Mapping[str, str]) -> None:
        for file, sha256 in found.items():
            if self.hashes.get(file, sha256) != sha256:
                raise InputError(
                    "the workspace's copy is damaged or gone; load the file again, or remove it", file=file
                )

    def _nothing_found(self) -> InputError:
        return InputError("no CIMXML document found", file=self.title)


def _strays(workspace: Workspace) -> list[Skipped]:
    """Files that were copied into the folder rather than loaded."""
    reason = "it lies in the workspace's folder, but is read only once cimgraph load has added it"
    loaded = {Path(each.name).resolve() for each in workspace.documents}
    return [
        Skipped(f"{workspace.name}/{path.name}", reason)
        for path in sorted(workspace.folder.iterdir())
        if path.suffix.lower() in (*CIMXML_SUFFIXES, ".zip")
        and not any(each.is_relative_to(path.resolve()) for each in loaded)
    ]


def _digest_if_readable(source: Source) -> str:
    try:
        return digest_of(source)
    except InputError:
        return ""
