"""The report formats, by their usual suffix. Each is a module of this package with `render`."""

import os

from cimgraph.suffixes import chosen_format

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
_SUFFIXES = {".sarif.json": "sarif"} | {suffix: name for name, suffix in FORMATS.items()}
_SUFFIXES |= {".csv": "csv", ".htm": "html"}


def format_for(path: str | os.PathLike[str] | None, format: str | None = None) -> str:
    return chosen_format(path, format, _SUFFIXES, "text")
