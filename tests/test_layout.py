"""The tree keeps to docs/architecture.md."""

import ast
import doctest
import pkgutil
import re
from collections import Counter
from graphlib import TopologicalSorter
from importlib import import_module
from pathlib import Path

import pytest

import cimgraph

PACKAGE = Path(cimgraph.__file__).parent
LAYERS = [
    *("rdf", "sparql", "shacl", "cimxml", "profiles", "model", "differences", "cases", "workspace"),
    *("loading", "exporting", "network", "validation", "conversion", "linked", "drawing", "reports"),
    *("batch", "api", "web", "cli", "__main__"),
]
MOST_LOOSE_FILES = 16


def layer_of(module):
    """The small modules at the top level lie below all packages."""
    name = module.split(".")[1]
    return LAYERS.index(name) if name in LAYERS else -1


@pytest.fixture(scope="module")
def imports():
    """The modules that each module imports, also inside functions and for type checking."""
    paths = {
        ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__"): path
        for path in PACKAGE.rglob("*.py")
    }
    del paths["cimgraph"]  # it only names the public API
    found = {module: set() for module in paths}
    for module, path in paths.items():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                assert node.level == 0, f"{module} has a relative import"
                names = [f"{node.module}.{alias.name}" for alias in node.names]
                found[module] |= {name if name in paths else node.module for name in names} & paths.keys()
            elif isinstance(node, ast.Import):
                found[module] |= {alias.name for alias in node.names} & paths.keys()
    return found


def test_imports_point_one_way(imports):
    pairs = [(module, each) for module, imported in imports.items() for each in imported]
    assert len(pairs) > 500
    assert [(module, each) for module, each in pairs if layer_of(each) > layer_of(module)] == []


def test_no_import_circle(imports):
    assert set(TopologicalSorter(imports).static_order()) == set(imports)  # a circle raises CycleError


def test_every_package_has_a_layer():
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} <= set(LAYERS)


def test_no_package_is_a_hall():
    sizes = Counter(path.parent for path in PACKAGE.rglob("*.py") if not path.name.startswith("__"))
    halls = {folder.relative_to(PACKAGE).as_posix() for folder, size in sizes.items() if size > MOST_LOOSE_FILES}
    assert halls <= {"cli"}


def test_the_general_packages_know_no_cim():
    paths = [path for package in ("rdf", "sparql", "shacl") for path in (PACKAGE / package).rglob("*.py")]
    code = {path.name: re.sub(r'""".*?"""|# .*?\n', "", path.read_text(encoding="utf-8"), flags=re.S) for path in paths}
    assert [name for name, text in code.items() if re.search(r"iec\.ch|entsoe|\bcim:", text)] == []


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
