"""The report formats. Each is a module of this package with `render(verdict)`."""

import os
from pathlib import Path

FORMATS = {"text": ".txt", "json": ".json", "csv": ".csv", "turtle": ".ttl"}


def format_for(path: str | os.PathLike[str] | None) -> str:
    suffix = Path(path or "").suffix.lower()
    return next((name for name, usual in FORMATS.items() if usual == suffix), "text")
