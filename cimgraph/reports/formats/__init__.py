"""The report formats, by their usual suffix. Each is a module of this package with `render`."""

import os
from pathlib import Path

FORMATS = {
    "text": ".txt",
    "json": ".json",
    "csv": ".csv",
    "excel-csv": ".csv",
    "turtle": ".ttl",
    "html": ".html",
    "xlsx": ".xlsx",
    "sarif": ".sarif",
    "qar": ".qar.xml",
    "junit": ".xml",
}
_SUFFIXES = (
    {".sarif.json": "sarif", ".htm": "html"} | {suffix: name for name, suffix in FORMATS.items()} | {".csv": "csv"}
)


def format_for(path: str | os.PathLike[str] | None) -> str:
    name = Path(path or "").name.lower()
    return next((format for suffix, format in _SUFFIXES.items() if name.endswith(suffix)), "text")
