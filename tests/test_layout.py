"""The tree keeps to docs/architecture.md."""

import ast
import doctest
import pkgutil
from importlib import import_module
from pathlib import Path

import pytest

import cimgraph

PACKAGE = Path(cimgraph.__file__).parent
LAYERS = ["cimxml", "profiles", "model", "network", "validation", "reports", "linked", "batch", "api", "web", "cli"]


def layer_of(module):
    """The small modules at the top level lie below all packages."""
    name = module.split(".")[1]
    return LAYERS.index(name) if name in LAYERS else -1


def test_imports_point_one_way():
    upward = []
    for path in PACKAGE.rglob("*.py"):
        module = ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts)
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("cimgraph") and path.parent != PACKAGE:
                imported = [f"{node.module}.{alias.name}" for alias in node.names]
                upward += [(module, each) for each in imported if layer_of(each) > layer_of(module)]
    assert upward == []


def test_the_public_api():
    assert dir(cimgraph) == [
        "Finding",
        "InputError",
        "Model",
        "QueryResult",
        "Report",
        "Topology",
        "__version__",
        "load",
    ]
    assert all(getattr(cimgraph, name) for name in dir(cimgraph))


@pytest.mark.parametrize(
    "name",
    [
        module.name
        for module in pkgutil.walk_packages([str(PACKAGE)], "cimgraph.")
        if ">>> " in Path(module.module_finder.find_spec(module.name).origin).read_text(encoding="utf-8")
    ],
)
def test_docstring_examples(name):
    failed, attempted = doctest.testmod(import_module(name))
    assert (failed, attempted > 0) == (0, True)
