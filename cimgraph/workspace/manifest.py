"""The record of a workspace: its manifest and its documents, each stored under its hash.

cimgraph-workspace.json   replaced in one step, after all that it names is on disk
documents/<sha256>        never changed
index/                    derived, and may be deleted
"""

import json
import os
import re
import weakref
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from cimgraph.errors import InputError
from cimgraph.workspace.locks import reading_lease

MANIFEST = "cimgraph-workspace.json"
DOCUMENTS = "documents"
VERSION = 1
_FORMAT = "cimgraph workspace"
_IS_HASH = re.compile(r"[0-9a-f]{64}").fullmatch


class Kept(NamedTuple):
    name: str  # the file that it came from, which findings name
    sha256: str
    size: int


def is_workspace(path: str | PathLike[str]) -> bool:
    return os.path.lexists(Path(path) / MANIFEST)


def refuse_as_output(path: str | PathLike[str]) -> None:
    """Documents written into a workspace's folder would be no part of it."""
    if is_workspace(path):
        raise InputError("this is a workspace; write elsewhere, then add that with cimgraph load", file=os.fspath(path))


class Workspace:
    """One state of a workspace. No writer deletes its files while this object lives."""

    def __init__(self, folder: str | PathLike[str]) -> None:
        self.folder = Path(folder).absolute()
        self.name = Path(folder).as_posix()
        if not is_workspace(folder):
            raise InputError("this is not a workspace; make one with cimgraph load", file=self.name)
        self.close = weakref.finalize(self, reading_lease(self.folder))
        self.documents = read_manifest(Path(folder))


def read_manifest(folder: Path) -> list[Kept]:
    file = (folder / MANIFEST).as_posix()
    try:
        manifest = json.loads((folder / MANIFEST).read_bytes())
        version = manifest["version"]
        if manifest["format"] != _FORMAT or type(version) is not int or version < 1:
            raise ValueError("it names no version of this format")
        if version > VERSION:
            cause = f"the workspace has version {version}, and this cimgraph reads up to {VERSION}; upgrade cimgraph"
            raise InputError(cause, file=file)
        documents = [Kept(each["name"], each["sha256"], each["size"]) for each in manifest["documents"]]
        if not all(type(name) is str and _IS_HASH(sha256) and type(size) is int for name, sha256, size in documents):
            raise ValueError("a document lacks a proper name, hash or size")
    except OSError as error:
        raise InputError(f"cannot read: {error.strerror or error}", file=file) from error
    except (KeyError, TypeError, ValueError, RecursionError) as error:
        cause = f"the manifest is damaged ({error}); load the files in {DOCUMENTS}/ into a new workspace"
        raise InputError(cause, file=file) from error
    return documents


def manifest_text(documents: list[Kept]) -> str:
    manifest = {"format": _FORMAT, "version": VERSION, "documents": [each._asdict() for each in documents]}
    return json.dumps(manifest, indent=1) + "\n"
