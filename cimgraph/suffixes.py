"""An output file is what its name says."""

import os
from collections.abc import Collection, Mapping
from pathlib import Path

from cimgraph.errors import InputError

# The programs that open these formats can do nothing with a file of another format.
_OPAQUE = {".xlsx", ".xls", ".xlsm", ".xlsb", ".ods", ".doc", ".docx", ".odt", ".ppt", ".pptx", ".rtf", ".pdf"}
_OPAQUE |= {".png", ".jpg", ".jpeg", ".gif", ".bmp", ".tif", ".tiff", ".webp", ".svg", ".eps", ".dxf", ".htm", ".html"}
_OPAQUE |= {".zip", ".gz", ".tgz", ".bz2", ".xz", ".7z", ".tar", ".rar", ".parquet", ".sqlite", ".gpkg", ".shp"}
_WELL_KNOWN = _OPAQUE | {".csv", ".tsv", ".json", ".geojson", ".xml", ".sarif", ".yaml", ".yml", ".toml", ".kml"}
_WELL_KNOWN |= {".ttl", ".trig", ".nt", ".nq", ".n3", ".rdf", ".owl", ".jsonld", ".graphml", ".dot"}


def chosen_format(
    path: str | os.PathLike[str] | None, format: str | None, by_suffix: Mapping[str, str], default: str
) -> str:
    """`format` if given, else the first of `by_suffix` that the name ends in. Raises if the name would mislead.

    >>> chosen_format("lines.CSV", None, {".csv": "csv"}, "table"), chosen_format("lines.log", None, {}, "table")
    ('csv', 'table')
    """
    name = Path(path or "").name.lower()
    implied = next((each for suffix, each in by_suffix.items() if name.endswith(suffix)), None)
    suffix = Path(name).suffix
    if implied is None and suffix in (_WELL_KNOWN if format is None else _OPAQUE):
        raise _refusal(path, f"choose one of {', '.join(by_suffix)}")
    if suffix in (".xlsx", ".zip") and format not in (None, implied):
        raise InputError(f"this suffix means {implied}, not {format}; choose another file name", file=str(path))
    return format or implied or default


def refuse_as_folder(path: str | os.PathLike[str], choices: str = "a folder", but: Collection[str] = ()) -> None:
    """Raises if a new folder would be named like a file of a well-known format."""
    suffix = Path(path).suffix.lower()
    is_folder = Path(path).is_dir() or os.fspath(path).endswith(("/", os.sep))
    if suffix in _WELL_KNOWN and suffix not in but and not is_folder:
        raise _refusal(path, f"name {choices}")


def _refusal(path: str | os.PathLike[str] | None, advice: str) -> InputError:
    return InputError(f"cannot write {Path(path or '').suffix.lower()}; {advice}", file=os.fspath(path or ""))
