"""The index of a workspace, and whether it can be trusted.

    index/<key>.json    the cases of one state of the workspace
    index/<key>/        a finished store of one case's merged model, never written again
    index/<key>.seal    the size or checksum of each of its files, and what a query needs to know of the case

A key is a hash of the documents and of the versions of cimgraph and Oxigraph, so a store made by another is never
opened.
"""

import hashlib
import json
import zlib
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import pyoxigraph as ox

from cimgraph.cases.case import Case
from cimgraph.version import __version__
from cimgraph.workspace.manifest import Kept

INDEX = "index"
TERMS = "terms.json"  # in a store: the classes and properties that a query may name
_LAYOUT = 2


def key_of(documents: Iterable[Kept]) -> str:
    return hashlib.sha256(json.dumps([_LAYOUT, __version__, ox.__version__, *documents]).encode()).hexdigest()[:32]


def store_key(documents: Iterable[Kept], case: Case) -> str:
    files = set(case.files)
    return key_of(each for each in documents if each.name in files)


def checked_text(content: Any) -> str:
    """JSON that shows whether it was changed."""
    return json.dumps({"checksum": zlib.crc32(json.dumps(content).encode()), "content": content})


def _read_checked(path: Path) -> Any:
    try:
        found = json.loads(text := path.read_text(encoding="utf-8"))["content"]
    except (OSError, ValueError, KeyError, TypeError):
        return None
    return found if checked_text(found) == text else None


def indexed_cases(folder: Path, documents: list[Kept]) -> list[Case] | None:
    rows = _read_checked(folder / INDEX / f"{key_of(documents)}.json")
    return [Case(name, time, *map(tuple, lists)) for name, time, *lists in rows] if rows else None


def files_of(store: Path, *, thoroughly: bool) -> dict[str, list[int]]:
    """The size and checksum of each file. Oxigraph checks the blocks of the big ones itself when it reads them."""
    return {
        path.name: [path.stat().st_size, *([_checksum(path)] if thoroughly or path.suffix != ".sst" else [])]
        for path in store.iterdir()
        if not path.name.startswith(("LOG", "LOCK", "."))
    }


def _checksum(path: Path) -> int:
    checksum = 0
    with path.open("rb") as stream:
        while chunk := stream.read(1 << 20):
            checksum = zlib.crc32(chunk, checksum)
    return checksum


def intact_seal(store: Path, *, thoroughly: bool = False) -> dict[str, Any] | None:
    seal: dict[str, Any] | None = _read_checked(store.with_suffix(".seal"))
    try:
        found = files_of(store, thoroughly=thoroughly)
    except OSError:
        return None
    if seal is None or found.keys() != seal["files"].keys():
        return None
    return seal if all(seal["files"][name][: len(facts)] == facts for name, facts in found.items()) else None
