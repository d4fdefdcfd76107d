"""Associations that distribution models spell differently, or write at either end, each as one `net:` term."""

from functools import partial

from cimgraph.model.assembly import Assembly
from cimgraph.model.table import Columns, Table
from cimgraph.network.feeder_roles import Roles
from cimgraph.terms import NET

_LINES = ("perLength", "matrix", "conductorInfo", "wireOf", "wireType")
_PLACES = ("location", "pointOf", "coordinatesOf")
_TRANSFORMERS = ("windingOf", "bank", "transformerInfo", "windingInfo", "windingInfoOf", "windingImpedance")
TERMS = frozenset((*_LINES, *_PLACES, *_TRANSFORMERS, "testedWinding", "tapWinding", "tapControl"))


def facts(assembly: Assembly) -> Table:
    roles = Roles(assembly)
    return Table({NET + term: partial(_columns, roles, term) for term in sorted(TERMS)}, on_request=True)


def _columns(roles: Roles, term: str) -> Columns:
    stated = roles[term]
    subjects, values = stated.columns()
    if term == "windingInfo":
        for winding, info in roles.rows("winding-infos"):
            if winding and info and winding not in stated.one:
                subjects.append(winding)
                values.append(info)
    return subjects, values
