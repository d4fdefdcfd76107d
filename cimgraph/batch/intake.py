"""Finding the cases in an intake folder, from headers alone."""

import os
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from cimgraph.cases.case import Case
from cimgraph.cases.copies import without_copies
from cimgraph.cases.entries import Entry, scan
from cimgraph.cases.grouping import CaseDraft, cases_of, group
from cimgraph.cases.inputs import Inputs
from cimgraph.cimxml.other_syntaxes.documents import RdfFiles
from cimgraph.cimxml.search import find_sources, is_model_name
from cimgraph.cimxml.sources import Skipped, Source, Unread
from cimgraph.errors import InputError
from cimgraph.workspace.manifest import is_workspace
from cimgraph.workspace.opening import inputs_of

_NOT_IN_FILE_NAMES = re.compile(r"[^\w.+-]+")
_RESERVED_ON_WINDOWS = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)
_LONGEST_NAME = 60  # characters, of up to four bytes each

_A_WORKSPACE = "it is a workspace; run cimgraph batch on that folder itself"


@dataclass(frozen=True)
class Delivery:
    case: Case
    sources: tuple[Source, ...]
    fault: str | None = None  # why one of its files cannot even be opened
    hashes: dict[str, str] = field(default_factory=dict)  # that a workspace's manifest promises
    unread: tuple[Unread, ...] = ()


def is_unchecked_model(skipped: Skipped) -> bool:
    return isinstance(skipped, Unread)


def find_deliveries(
    folder: Path, *, excluded: Path, contexts: Mapping[str, str] | None = None
) -> tuple[list[Delivery], list[Skipped]]:
    """`excluded` is the output folder, which may lie inside."""
    if is_workspace(folder):
        inputs = inputs_of([folder])
        has_differences = any(entry.is_difference for entry in inputs.entries)
        cases = cases_of(group(inputs.entries, every_time=True)) if has_differences else inputs.cases
        by_name = {source.name: source for source in inputs.sources}
        return [
            Delivery(case, tuple(map(by_name.__getitem__, case.files)), None, {f: inputs.hashes[f] for f in case.files})
            for case in cases
        ], inputs.skipped
    if not folder.exists():
        raise InputError("cannot read: no such folder", file=folder.as_posix())
    search = _Search(excluded)
    entries, foreign = scan(search.sources(folder), RdfFiles(contexts, most_kept=4))
    entries, copies = without_copies(entries, within=lambda entry: entry.folder)
    groups = group([*entries, *search.faults], by_folder=True, every_time=True)
    if not groups:
        raise Inputs([], search.skipped + foreign, title=folder.as_posix()).nothing_found()
    skipped = search.skipped + foreign + copies
    # A file that was not read belongs to the case that has its folder to itself. Else it counts for the whole run.
    cases_in = Counter(each.folder for each in groups)
    unread = [each for each in skipped if isinstance(each, Unread) and cases_in[each.file.rpartition("/")[0]] == 1]
    cases = cases_of(groups, _names(groups, folder))
    return [_delivery(case, each, search.faults, unread) for case, each in zip(cases, groups, strict=True)], skipped


class _Search:
    """File by file, so that a bad zip spoils only its own case and the limits on zips hold for each alone."""

    def __init__(self, excluded: Path) -> None:
        self.skipped: list[Skipped] = []
        self.faults: dict[Entry, str] = {}
        self._excluded = os.path.realpath(excluded)

    def sources(self, path: Path, above: tuple[str, ...] = ()) -> Iterator[Source]:
        name = path.as_posix()
        try:
            if path.is_dir():
                real = os.path.realpath(path)
                if above and is_workspace(path):
                    self.skipped.append(Unread(name, _A_WORKSPACE))
                elif real not in (self._excluded, *above):
                    for child in sorted(path.iterdir(), key=lambda child: child.name):
                        if not child.name.startswith(".") and child.name != "__MACOSX":
                            yield from self.sources(child, (*above, real))
                        elif child.is_dir() or is_model_name(child.name):
                            self.skipped.append(Skipped(child.as_posix(), "it is hidden"))
            elif not path.is_file():
                if is_model_name(name):
                    raise InputError("cannot read: a broken link, or not a regular file", file=name)
            else:
                found, skipped = find_sources([path], named_by_user=False)
                if not found and not skipped:
                    raise InputError("the archive is empty", file=name)
                self.skipped += skipped
                yield from found
        except (InputError, OSError) as error:
            fault = str(error) if isinstance(error, InputError) else f"{name}: cannot read: {error.strerror or error}"
            folder = name if path.is_dir() else path.parent.as_posix()
            self.faults[Entry(Source(name, path), folder, is_readable=False)] = fault


def _delivery(case: Case, draft: CaseDraft, faults: Mapping[Entry, str], unread: list[Unread]) -> Delivery:
    return Delivery(
        case,
        tuple(entry.source for entry in draft.members),
        next((faults[entry] for entry in draft.members if entry in faults), None),
        unread=tuple(each for each in unread if each.file.rpartition("/")[0] == draft.folder),
    )


def _names(groups: list[CaseDraft], root: Path) -> Iterator[str | None]:
    """A case with a folder or zip to itself is named after that, an unreadable file after itself, others by time."""
    cases_in = Counter(each.folder for each in groups)
    for each in groups:
        first = next(iter(each.members))
        own = Path(each.folder).relative_to(root).as_posix() if Path(each.folder).is_relative_to(root) else "."
        state_folders = {entry.folder for entry in each.members if entry.is_state}
        if own != "." and cases_in[each.folder] == 1 and len(state_folders) <= 1:
            yield _file_name(own)
        elif each.time is None:
            yield _file_name(first.file.rpartition("/")[2])
        else:
            yield None


def _file_name(text: str) -> str:
    stem = text[: -len(Path(text).suffix)].removesuffix(".tar") if is_model_name(text) else text
    name = _NOT_IN_FILE_NAMES.sub("_", stem)[-_LONGEST_NAME:].strip(".") or "case"
    return "_" + name if _RESERVED_ON_WINDOWS.match(name) else name
