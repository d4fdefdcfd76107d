"""Where the shapes and queries are: inside the package in a wheel, beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
_ROOT = _PACKAGE if (_PACKAGE / "shapes").is_dir() else _PACKAGE.parent

SHAPES = _ROOT / "shapes"
QUERIES = _ROOT / "queries"
