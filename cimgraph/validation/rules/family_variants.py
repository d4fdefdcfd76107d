"""One shape serves several families: its id, source and severity in each of them."""

from collections.abc import Mapping

from cimgraph.cimxml.namespaces import CG
from cimgraph.profiles.families import Family
from cimgraph.rdf.terms import SH, Literal, Term, text_of
from cimgraph.shacl.shapes import Nodes, Shapes

OTHER_ID = CG + "otherId"
_Properties = dict[str, list[Term]]


def for_family(shapes: Shapes, family: Family) -> Shapes:
    """Applies `cg:violationIn` and `cg:elsewhere`."""
    changed: Nodes = {}
    own_ids: dict[Term, Term] = {}  # what this family calls the rules that have a neutral id elsewhere
    for node, _, neutral in shapes.triples(None, CG + "elsewhere", None):
        (stated,) = shapes.all(node, CG + "rule")
        if family.name in shapes.texts(node, CG + "family"):
            own_ids[neutral], other = stated, neutral
            changed[node] = dict(shapes[node])
        else:
            other = stated
            changed[node] = _as_physics(shapes[node], family)
        changed[node][OTHER_ID] = [other] if stated != neutral else []
    for node, _, _ in shapes.triples(None, CG + "violationIn", Literal(family.name)):
        changed.setdefault(node, dict(shapes[node]))[SH + "severity"] = [SH + "Violation"]
    for node, _, superior in shapes.triples(None, CG + "yieldsTo", None):
        if superior in own_ids:
            properties = changed.setdefault(node, dict(shapes[node]))
            properties[CG + "yieldsTo"] = [*properties[CG + "yieldsTo"], own_ids[superior]]
    return Shapes(shapes.nodes | changed)


def _as_physics(shape: Mapping[str, list[Term]], family: Family) -> _Properties:
    """The shape for a family that its clause does not apply to."""
    properties = {name: values for name, values in shape.items() if name not in (CG + "family", CG + "covers")}
    # A family without some profile, such as SSH, keeps that data in its equipment document.
    needs = (text_of(need) for need in shape.get(CG + "needs", ()))
    held = dict.fromkeys("EQ" if family.profiles.keys().isdisjoint(need.split("|")) else need for need in needs)
    return properties | {
        CG + "rule": shape[CG + "elsewhere"],
        CG + "source": [Literal("physics")],
        CG + "needs": [Literal(need) for need in held],
    }
