"""Derived facts: the `net:` terms that shapes judge and users query.

Each module of this package whose name ends in `_facts` is a stage. It has `TERMS`, the local names of the terms that
it derives, and `facts(assembly) -> Table`, and runs only when a shape or a query names one of its terms.
"""

import pkgutil
from collections.abc import Set
from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType
from weakref import WeakKeyDictionary

from cimgraph.model.assembly import Assembly
from cimgraph.model.table import Table
from cimgraph.terms import NET

_derived: WeakKeyDictionary[Assembly, dict[ModuleType, Table]] = WeakKeyDictionary()


def derive(assembly: Assembly, iris: Set[str]) -> list[Table]:
    """The tables that hold the `net:` terms among `iris`. Each is derived once, and joins `assembly.graph`."""
    wanted = {iri.removeprefix(NET) for iri in iris if iri.startswith(NET)}
    stages = [stage for stage in _stages() if not wanted.isdisjoint(stage.TERMS)] if wanted else []
    done = _derived.setdefault(assembly, {})
    for stage in stages:
        if stage not in done:
            done[stage] = stage.facts(assembly)
            assembly.graph.add(done[stage])
    return [done[stage] for stage in stages]


@cache
def _stages() -> list[ModuleType]:
    names = (module.name for module in pkgutil.iter_modules([str(Path(__file__).parent)]))
    return [import_module(f"{__package__}.{name}") for name in sorted(names) if name.endswith("_facts")]
