"""Shapes that a user has registered under a name. Each is kept as a plain zip, so the original may move."""

import re
import zipfile
from pathlib import Path

from cimgraph.atomic import atomic_file
from cimgraph.cimxml.sources import AnyPath, Source
from cimgraph.errors import InputError
from cimgraph.home import home

_IS_NAME = re.compile(r"\w[\w.-]*").fullmatch


def registered() -> dict[str, Path]:
    return {path.stem: path for path in sorted((home() / "releases").glob("*.zip"))}


def located(path_or_name: AnyPath) -> AnyPath:
    """A file or folder that exists wins over a registered name."""
    return path_or_name if Path(path_or_name).exists() else registered().get(str(path_or_name), path_or_name)


def register(name: str, sources: list[Source]) -> None:
    if not _IS_NAME(name):
        raise InputError(f"{name!r} is not a valid name for a release; use letters, digits, _, - and full stops")
    folder = home() / "releases"
    folder.mkdir(parents=True, exist_ok=True)
    with atomic_file(folder / f"{name}.zip") as stream, zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for number, source in enumerate(sources):  # files of different folders may share a name
            archive.writestr(f"{number:03}/{source.name.rpartition('/')[2]}", source.read_bytes())


def unregister(name: str) -> None:
    if name not in registered():
        raise InputError(f"no release is registered as {name!r}")
    registered()[name].unlink()
