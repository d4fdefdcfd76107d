"""Finding the cases in an intake folder, from headers alone."""

import os
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from cimgraph.cases.case import Case
from cimgraph.cases.entries import Entry, scan, without_copies
from cimgraph.cases.grouping import CaseDraft, cases_of, group
from cimgraph.cimxml.sources import CIMXML_SUFFIXES, OTHER_PACKINGS, Skipped, Source, find_sources, is_rdf_name
from cimgraph.errors import InputError
from cimgraph.workspace.manifest import is_workspace
from cimgraph.workspace.opening import inputs_of

_NOT_IN_FILE_NAMES = re.compile(r"[^\w.+-]+")
_RESERVED_ON_WINDOWS = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)
_LONGEST_NAME = 60  # characters, of up to four bytes each

_A_WORKSPACE = "a workspace is checked only when it is the folder given"


@dataclass(frozen=True)
class Delivery:
    case: Case
    sources: tuple[Source, ...]
    fault: str | None = None  # why one of its files cannot even be opened
    hashes: dict[str, str] = field(default_factory=dict)  # that a workspace's manifest promises


def is_unchecked_model(skipped: Skipped) -> bool:
    """A Turtle file among the deliveries is more likely shapes than a model."""
    name = skipped.file.lower()
    is_other_syntax = is_rdf_name(name) and not name.endswith(".ttl")
    return skipped.reason == _A_WORKSPACE or is_other_syntax or name.endswith(OTHER_PACKINGS)


def find_deliveries(folder: Path, *, excluded: Path) -> tuple[list[Delivery], list[Skipped]]:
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
    entries, foreign = scan(list(search.sources(folder)))
    entries, copies = without_copies(entries, within=lambda entry: entry.folder)
    groups = group([*entries, *search.faults], by_folder=True, every_time=True)
    if not groups:
        raise InputError("no CIMXML document found", file=folder.as_posix())
    deliveries = [
        Delivery(
            case,
            tuple(entry.source for entry in each.members),
            next((search.faults[entry] for entry in each.members if entry in search.faults), None),
        )
        for case, each in zip(cases_of(groups, _names(groups, folder)), groups, strict=True)
    ]
    return deliveries, search.skipped + foreign + copies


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
                    self.skipped.append(Skipped(name, _A_WORKSPACE))
                elif real not in (self._excluded, *above):
                    for child in sorted(path.iterdir(), key=lambda child: child.name):
                        if not child.name.startswith(".") and child.name != "__MACOSX":
                            yield from self.sources(child, (*above, real))
                        elif child.is_dir() or _is_wanted(child):
                            self.skipped.append(Skipped(child.as_posix(), "it is hidden"))
            elif above and not _is_wanted(path):
                self.skipped.append(Skipped(name, f"its name ends in none of {', '.join(CIMXML_SUFFIXES)}, .zip"))
            elif not path.is_file():
                raise InputError("cannot read: a broken link or no regular file", file=name)
            else:
                found, skipped = find_sources([path])
                if not found and not skipped:
                    raise InputError("the zip is empty", file=name)
                self.skipped += skipped
                self.skipped += (Skipped(each.name, "it is no CIMXML") for each in found if is_rdf_name(each.name))
                yield from (replace(each, named_by_user=False) for each in found if not is_rdf_name(each.name))
        except (InputError, OSError) as error:
            fault = str(error) if isinstance(error, InputError) else f"{name}: cannot read: {error.strerror or error}"
            folder = name if path.is_dir() else path.parent.as_posix()
            self.faults[Entry(Source(name, path), folder, is_readable=False)] = fault


def _is_wanted(path: Path) -> bool:
    return path.suffix.lower() in (*CIMXML_SUFFIXES, ".zip")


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
    stem = text[: -len(Path(text).suffix)] if _is_wanted(Path(text)) else text
    name = _NOT_IN_FILE_NAMES.sub("_", stem)[-_LONGEST_NAME:].strip(".") or "case"
    return "_" + name if _RESERVED_ON_WINDOWS.match(name) else name
