"""Saving documents as one file, a folder or a zip: all of them or none, and never over an input."""

import hashlib
import os
import re
import shutil
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, suppress
from pathlib import Path, PurePosixPath

from cimgraph.atomic import atomic_file, write_atomically
from cimgraph.cimxml.encoding import Decoder
from cimgraph.cimxml.parsed import Flaw, ParsedFile
from cimgraph.cimxml.reader import is_cimxml
from cimgraph.cimxml.sources import CIMXML_SUFFIXES, RDF_SUFFIXES, AnyPath, Skipped, Source
from cimgraph.cimxml.writer import document_bytes
from cimgraph.errors import InputError
from cimgraph.suffixes import refuse_as_folder

_UNSAFE = re.compile(r'[\x00-\x1f\x7f<>:"/\\|?*\ud800-\udfff]|^[. ]|^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))', re.I)
_LONGEST_STEM = 200  # bytes
_PROLOGUE_ITEM = re.compile(r"\s*(<!--.*?-->|<\?.*?\?>)", re.DOTALL)


def file_names(names: Iterable[str], new_suffix: str | None = None) -> list[str]:
    """Plain names that differ on every file system and that are read again as CIMXML, or by `new_suffix`.

    >>> file_names(["a.zip/../../EQ.xml", "b/eq.xml", "C:\\\\x\\\\nul.txt"])
    ['EQ.xml', 'eq_2.xml', '_nul.txt.xml']
    """
    taken: dict[str, str] = {}
    for name in names:
        path = PurePosixPath(_UNSAFE.sub("_", name.replace("\\", "/").rpartition("/")[2]) or "_")
        stem = path.stem if path.suffix.lower() in (*CIMXML_SUFFIXES, *RDF_SUFFIXES) else path.name
        stem = stem.encode()[:_LONGEST_STEM].decode(errors="ignore")
        suffix = new_suffix or (path.suffix if path.suffix.lower() in CIMXML_SUFFIXES else ".xml")
        free, number = stem + suffix, 1
        while free.casefold() in taken:
            number += 1
            free = f"{stem}_{number}{suffix}"
        taken[free.casefold()] = free
    return list(taken.values())


def is_single_file(path: AnyPath) -> bool:
    target = Path(path)
    return not target.is_dir() and (target.suffix.lower() in CIMXML_SUFFIXES or target.is_char_device())


def refuse_inputs(targets: Iterable[Path], inputs: Iterable[Source]) -> None:
    paths = {source.path for source in inputs}
    for target in filter(Path.is_file, targets):
        if any(path and path.exists() and target.samefile(path) for path in paths):
            raise InputError("the output would overwrite an input", file=str(target))


def unread(parsed_file: ParsedFile) -> list[Flaw]:
    """What the file holds beyond its statements, and so no export has."""
    return [flaw for flaw in parsed_file.flaws if flaw.message.endswith("was not read.")]


def joined_left_out(parsed_files: Iterable[ParsedFile]) -> list[Skipped]:
    """The graphs of an RDF export that do not pass into CIMXML."""
    return [
        Skipped(parsed_file.file.rpartition("/")[0], f"its graph {name} is left out: it was joined or inferred")
        for parsed_file in parsed_files
        for name in parsed_file.joined
    ]


def save_documents(parsed_files: Sequence[ParsedFile], path: AnyPath, inputs: Iterable[Source]) -> None:
    target, names = Path(path), file_names(parsed_file.file for parsed_file in parsed_files)
    if os.fspath(path) == "-":
        raise InputError("CIMXML goes to a folder, a .zip or an .xml file, not to standard output")
    if not is_single_file(target):
        save_files(names, _contents(parsed_files), target, inputs)
        return
    refuse_inputs([target], inputs)
    if len(parsed_files) != 1:
        raise InputError(f"{len(parsed_files)} documents need a folder or a .zip, not one file", file=str(target))
    write_atomically(target, next(_contents(parsed_files)))


def save_files(names: list[str], contents: Iterable[bytes], target: Path, inputs: Iterable[Source]) -> None:
    """Into a zip or a folder."""
    refuse_as_folder(target, "a folder or a .zip", but=[".zip"])
    refuse_inputs([target, *(target / name for name in names if target.is_dir())], inputs)
    if target.suffix.lower() == ".zip" and not target.is_dir():
        with atomic_file(target) as stream, zipfile.ZipFile(stream, "w") as archive:
            for name, content in zip(names, contents, strict=True):
                entry = zipfile.ZipInfo(name)  # without a date, so that the same model gives the same bytes
                entry.external_attr = 0o644 << 16
                archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    else:
        try:
            _save_folder(target, names, contents)
        except OSError as error:
            raise InputError(f"cannot write: {error.strerror or error}", file=str(target)) from error


def _contents(parsed_files: Iterable[ParsedFile]) -> Iterator[bytes]:
    """Two documents that say the same, such as empty ones, must still differ: a reader takes copies for one."""
    seen: set[bytes] = set()
    for parsed_file in parsed_files:
        content = document_bytes(parsed_file, _prologue(parsed_file))
        while (digest := hashlib.sha256(content).digest()) in seen:
            content += b"\n"
        seen.add(digest)
        yield content


def _prologue(parsed_file: ParsedFile) -> Iterator[str]:
    """The comments and instructions before the root, which hold licences and the version of IEC 61970-552."""
    text = ""
    if is_cimxml(parsed_file):
        with suppress(InputError), parsed_file.source.open() as stream:
            text = next(iter(Decoder(stream, parsed_file.file)), "")
    position = 0
    while item := _PROLOGUE_ITEM.match(text, position):
        position = item.end()
        if not re.match(r"<\?xml\s", item[1]):
            yield item[1].replace("\r\n", "\n")


def _save_folder(folder: Path, names: list[str], contents: Iterable[bytes]) -> None:
    """A new folder appears in one step. In an existing one the finished files move in, and back if one cannot."""
    exists = folder.exists()
    if exists and not folder.is_dir():
        raise InputError("this is a file; name a folder, a .zip or an .xml file", file=str(folder))
    if blocked := next((folder / name for name in names if (folder / name).is_dir()), None):
        raise InputError("cannot write: a folder has this name", file=str(blocked))
    folder.parent.mkdir(parents=True, exist_ok=True)
    # Readers pass over names that start with "._", so a draft left by a kill is never taken for a model.
    draft = (folder if exists else folder.parent) / f"._cimgraph-{os.urandom(4).hex()}"
    draft.mkdir()
    try:
        for name, content in zip(names, contents, strict=True):
            write_atomically(draft / name, content)
        if not exists:
            draft.rename(folder)
            return
        with ExitStack() as rollback:
            for number, name in enumerate(names):
                if os.path.lexists(folder / name):
                    rollback.callback((folder / name).replace(draft / f".{number}").replace, folder / name)
                rollback.callback((draft / name).replace(folder / name).unlink)
            rollback.pop_all()
    finally:
        shutil.rmtree(draft, ignore_errors=True)
