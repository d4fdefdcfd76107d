"""Documents that were supplied twice: byte for byte, or in another syntax."""

from collections.abc import Callable, Hashable, Iterable
from itertools import groupby
from pathlib import PurePosixPath
from typing import TypeAlias

from cimgraph.cases.entries import Entry
from cimgraph.cimxml.sources import Skipped, Unread
from cimgraph.errors import InputError

_Scope: TypeAlias = Callable[[Entry], Hashable]


def without_copies(entries: Iterable[Entry], within: _Scope = lambda _entry: None) -> tuple[list[Entry], list[Skipped]]:
    """One of each. Only entries for which `within` gives the same are compared."""
    kept, identical = _without_identical(entries, within)
    translations = dict(_translations(kept, within))
    kept = [entry for entry in kept if entry.source.file not in translations]
    return kept, [*identical, *translations.values()]


def _without_identical(entries: Iterable[Entry], within: _Scope) -> tuple[list[Entry], list[Skipped]]:
    """Only those of the same size and header are read to compare them."""
    alike: dict[Hashable, dict[str, Entry]] = {}
    firsts: dict[Hashable, Entry] = {}
    kept, skipped = [], []
    for entry in entries:
        key = within(entry), entry.id, entry.time, entry.source.size, entry.file.removeprefix(entry.source.file)
        original = firsts.setdefault(key, entry)
        if original is not entry:
            try:
                original = alike.setdefault(key, {original.sha256: original}).setdefault(entry.sha256, entry)
            except InputError:
                original = entry
        if original is entry:
            kept.append(entry)
        else:
            skipped.append(Skipped(entry.source.file, f"an identical copy of {original.source.file}"))
    return kept, list(dict.fromkeys(skipped))


def _translations(entries: list[Entry], within: _Scope) -> Iterable[tuple[str, Skipped]]:
    """Files of another RDF syntax, found in a folder or archive, that repeat what is there already. CIMXML wins."""
    cimxml = [entry for entry in entries if not entry.rdf_files]
    scopes = set(map(within, cimxml))
    known = {(within(entry), _identity(entry)): entry.file for entry in cimxml}
    for file, group in groupby((entry for entry in entries if entry.rdf_files), lambda entry: entry.source.file):
        own = list(group)
        keys = [(within(entry), _identity(entry)) for entry in own]
        originals = [known[key] for key in keys if key in known and _suffix(known[key]) != _suffix(file)]
        if own[0].source.named_by_user:
            pass
        elif len(originals) == len(own):
            yield file, Skipped(file, f"it holds the model of {originals[0]} in another syntax")
            continue
        elif originals or (within(own[0]) in scopes and not any(entry.has_header for entry in own)):
            why = (
                f"it holds the model of {originals[0]}, and more" if originals else "it has CIM objects, but no header"
            )
            yield file, Unread(file, f"{why}; to read it too, name it as a separate path")
            continue
        known |= {key: file for key in keys if key not in known}


def _identity(entry: Entry) -> Hashable:
    """An export keeps the file name of a document that has no identifier."""
    return (entry.id, entry.time) if entry.id else PurePosixPath(entry.file).stem


def _suffix(file: str) -> str:
    return PurePosixPath(file).suffix.lower()
