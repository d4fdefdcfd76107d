"""Check, query and explore CIMXML power-grid models.

The names below are the public API. The submodules are internal and may change in any release.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from cimgraph.errors import InputError
from cimgraph.version import __version__

if TYPE_CHECKING:
    from cimgraph.api import Model, load
    from cimgraph.reports.report import Report
    from cimgraph.reports.topology import Topology
    from cimgraph.sparql.results import QueryResult
    from cimgraph.validation.findings import Finding

__all__ = ["Finding", "InputError", "Model", "QueryResult", "Report", "Topology", "__version__", "load"]

# Imported on first use, so that `cimgraph --help` starts at once.
_HOMES = {
    "Finding": "validation.findings",
    "Model": "api",
    "QueryResult": "sparql.results",
    "Report": "reports.report",
    "Topology": "reports.topology",
    "load": "api",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'cimgraph' has no attribute {name!r}")
    return getattr(import_module(f"cimgraph.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
