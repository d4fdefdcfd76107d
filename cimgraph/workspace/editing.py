"""Changing a workspace. All that the new state needs is written beside the old, and the manifest then switches."""

import hashlib
import shutil
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from cimgraph.atomic import atomic_file, write_atomically
from cimgraph.cases.case import select
from cimgraph.cases.copies import without_copies
from cimgraph.cases.entries import Entry, scan
from cimgraph.cases.inputs import Inputs
from cimgraph.cimxml.other_syntaxes.parser import self_contained
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.cimxml.reader import read_sources
from cimgraph.cimxml.saving import joined_left_out
from cimgraph.cimxml.sources import AnyPath, Skipped, Source, Unread, digest_of, is_rdf_name
from cimgraph.cimxml.writer import document_bytes
from cimgraph.errors import InputError
from cimgraph.workspace.index import INDEX
from cimgraph.workspace.indexing import DRAFT_PREFIX, Notify, build_index, sync_folder
from cimgraph.workspace.locks import READERS_LOCK, WRITER_LOCK, has_readers, writer_lock
from cimgraph.workspace.manifest import DOCUMENTS, MANIFEST, Kept, is_workspace, manifest_text, read_manifest
from cimgraph.workspace.opening import include, inputs_of
from cimgraph.workspace.replacing import outdated, successors_of

_LATE = "{} is a later version of it; --replace goes back to this one"


class Change(NamedTuple):
    what: str  # added, unchanged, replaced, removed, restored, skipped or unread
    file: str
    detail: str = ""


def add(
    folder: AnyPath,
    paths: Sequence[AnyPath],
    notify: Notify,
    *,
    replace: bool = False,
    contexts: Mapping[str, AnyPath] | None = None,
) -> list[Change]:
    """Add the documents, making the workspace if need be. `replace` drops other times and later versions too."""
    inputs = inputs_of(paths, contexts)
    arrivals, skipped = _arrivals(inputs)
    inside = Path(folder).resolve()
    changes = [
        Change("unread" if isinstance(each, Unread) else "skipped", *each)
        for each in skipped
        if not Path(each.file).resolve().is_relative_to(inside)
    ]
    with _editing(Path(folder), notify, create=True) as edit:
        held = {each.sha256: each for each in edit.documents}
        again = {entry.sha256 for entry in arrivals}
        new = [entry for entry in arrivals if entry.sha256 not in held]
        present = edit.inputs(edit.documents).entries if new else []
        late = {} if replace else outdated(present, new)
        changes += (Change("skipped", entry.file, _LATE.format(late[entry].file)) for entry in late)
        arrivals, new = ([entry for entry in each if entry not in late] for each in (arrivals, new))
        staying = {each.name for each in edit.documents if each.sha256 in again}
        successors = successors_of([each for each in present if each.file not in staying], new, at_any_time=replace)
        edit.documents = [each for each in edit.documents if each.name not in successors]
        for entry in arrivals:
            was_written = edit.keep(entry)
            if entry.sha256 in held:
                changes.append(Change("restored" if was_written else "unchanged", held[entry.sha256].name))
                continue
            name = _free_name(entry.file, {each.name for each in edit.documents})
            edit.documents.append(Kept(name, entry.sha256, entry.source.size))
            changes.append(Change("added", name))
            changes += (Change("replaced", old, f"by {name}") for old, by in successors.items() if by is entry)
    return changes


def remove(folder: AnyPath, documents: Iterable[str], notify: Notify, *, case: str | None = None) -> list[Change]:
    """Remove documents by name, model identifier or hash, and those of a case that no other case needs."""
    with _editing(Path(folder), notify) as edit:
        inputs = edit.inputs(edit.documents)
        leaving = {_named(wanted, edit.documents, inputs.entries) for wanted in documents}
        if case is not None:
            chosen = select(inputs.cases, case)
            leaving |= set(chosen.files).difference(*(each.files for each in inputs.cases if each is not chosen))
        edit.documents = [each for each in edit.documents if each.name not in leaving]
    return [Change("removed", name) for name in sorted(leaving)]


def reindex(folder: AnyPath, notify: Notify) -> None:
    """Check every byte of the documents and the stores, and rebuild the stores that fail."""
    with _editing(Path(folder), notify) as edit:
        edit.thoroughly = True
        edit.inputs(edit.documents).verify(each.name for each in edit.documents)


def _arrivals(inputs: Inputs) -> tuple[list[Entry], list[Skipped]]:
    entries: list[Entry] = []
    left_out: list[Skipped] = []
    for entry in inputs.entries:
        if is_rdf_name(entry.source.file):
            documents = inputs.rdf_files.documents(entry.source)
            left_out += joined_left_out(documents)
            entries += scan(_standing_alone(each, inputs.rdf_files.contexts) for each in documents)[0]
        else:
            if not entry.is_readable:
                read_sources([entry.source])  # says why
            entries.append(entry)
    if not entries:
        raise inputs.nothing_found()
    entries, copies = without_copies(entries)
    return entries, inputs.passed_over + copies + left_out


def _standing_alone(document: ParsedFile, contexts: Mapping[str, AnyPath]) -> Source:
    """A file that is one document is kept as it is, so that findings name its lines. Each of several becomes CIMXML."""
    source = document.source
    if source.container:
        return Source.from_bytes(source.name + ".xml" * is_rdf_name(source.name), document_bytes(document))
    return (
        Source.from_bytes(source.name, self_contained(source.read_bytes(), source.name, contexts))
        if contexts
        else source
    )


def _free_name(name: str, taken: set[str]) -> str:
    path, number = PurePosixPath(name), 1
    while name in taken:
        number += 1
        name = str(path.with_stem(f"{path.stem}-{number}"))
    return name


def _named(wanted: str, documents: list[Kept], entries: list[Entry]) -> str:
    text = wanted.replace("\\", "/")
    found = [each.name for each in documents if each.name == text] or [
        *(each.name for each in documents if each.name.endswith("/" + text)),
        *(each.name for each in documents if len(text) >= 8 and each.sha256.startswith(text)),
        *(entry.file for entry in entries if entry.id in (text, "urn:uuid:" + text)),
    ]
    if len(found) != 1:
        cause = f"fits several documents: {', '.join(found)}" if found else "is not a document of this workspace"
        raise InputError(f"{wanted!r} {cause}; nothing was removed")
    return found[0]


class _Edit:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.documents = read_manifest(folder)
        self.thoroughly = False

    def inputs(self, documents: list[Kept]) -> Inputs:
        return include(Inputs([], title=self.folder.as_posix()), self.folder, documents)

    def keep(self, entry: Entry) -> bool:
        """Store the document's bytes unless they are there already."""
        path = self.folder / DOCUMENTS / entry.sha256
        if path.is_file() and digest_of(Source(entry.file, path)) == entry.sha256:
            return False
        digest = hashlib.sha256()
        with atomic_file(path) as target:
            for chunk in _chunks(entry.source):
                digest.update(chunk)
                target.write(chunk)
            if digest.hexdigest() != entry.sha256:
                raise InputError("the file changed while it was being loaded", file=entry.file)
        return True


def _chunks(source: Source) -> Iterator[bytes]:
    with source.open() as stream:
        while chunk := stream.read(1 << 20):
            yield chunk


@contextmanager
def _editing(folder: Path, notify: Notify, *, create: bool = False) -> Iterator[_Edit]:
    try:
        if not is_workspace(folder):
            _prepare(folder, create=create)
        with writer_lock(folder):
            if not is_workspace(folder):
                write_atomically(folder / MANIFEST, manifest_text([]))
            edit = _Edit(folder)
            before = list(edit.documents)
            (folder / DOCUMENTS).mkdir(exist_ok=True)
            present = _contents(folder)
            try:
                yield edit
                inputs = edit.inputs(edit.documents)
                keys = build_index(folder, edit.documents, inputs, notify, thoroughly=edit.thoroughly)
                sync_folder(folder / DOCUMENTS)
            except BaseException:  # give back the space
                _delete(path for path in _contents(folder) - present if path.name not in {e.sha256 for e in before})
                raise
            if edit.documents != before:
                write_atomically(folder / MANIFEST, manifest_text(edit.documents))
                sync_folder(folder)
            _delete(filter(_is_unfinished, _contents(folder)))
            if not has_readers(folder):  # else the next writer clears up
                used = keys | {each.sha256 for each in edit.documents}
                _delete(path for path in _contents(folder) if path.stem not in used)
    except OSError as error:
        raise InputError(f"cannot write: {error.strerror or error}", file=folder.as_posix()) from error


def _prepare(folder: Path, *, create: bool) -> None:
    if not create:
        raise InputError("this is not a workspace; make one with cimgraph load", file=folder.as_posix())
    folder.mkdir(parents=True, exist_ok=True)
    foreign = [path for path in folder.iterdir() if path.name not in (WRITER_LOCK, READERS_LOCK)]
    if not all(map(_is_draft, foreign)) and not is_workspace(folder):
        raise InputError("the folder is neither a workspace nor empty", file=folder.as_posix())


def _is_draft(path: Path) -> bool:
    return path.name.startswith(f".{MANIFEST}.")


def _is_unfinished(path: Path) -> bool:
    """What a killed writer left, and no reader can have opened."""
    return path.name.startswith(DRAFT_PREFIX) or path.suffix == ".tmp"


def _contents(folder: Path) -> set[Path]:
    """All that a writer may delete."""
    own = (folder / name for name in (DOCUMENTS, INDEX))
    inside = (path for each in own if each.is_dir() for path in each.iterdir())
    return {*inside, *filter(_is_draft, folder.iterdir())}


def _delete(paths: Iterable[Path]) -> None:
    for path in list(paths):
        with suppress(OSError):
            if path.is_dir() and not path.is_symlink():
                shutil.rmtree(path)
            else:
                path.unlink()
