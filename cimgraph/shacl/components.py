"""Constraint components that a shapes graph defines itself (SHACL 6).

pySHACL runs their SELECT once for each value, so never where there is none, and reads one value of a parameter only.
"""

from collections.abc import Collection, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from cimgraph.rdf.literals import python_value
from cimgraph.rdf.terms import SH, SUBCLASS_OF, TYPE, Term, local_name
from cimgraph.shacl.queries import Queries, query_text, with_constants
from cimgraph.shacl.results import Result
from cimgraph.shacl.shapes import ShapeError, Shapes


class _Component(NamedTuple):
    node: str
    required: tuple[str, ...]
    optional: tuple[str, ...]


def component_parameters(shapes: Shapes) -> set[str]:
    return {name for each in _components(shapes) for name in (*each.required, *each.optional)}


def uses_components(shapes: Shapes, shape: str) -> bool:
    return any(True for _ in _used(shapes, shape))


def component_results(
    shapes: Shapes, shape: str, values: Mapping[Term, Collection[Term]], queries: Queries
) -> Iterator[Result]:
    """`values` are the value nodes of each focus node."""
    is_node_shape = SH + "path" not in shapes[shape]
    for component in _used(shapes, shape):
        own = shapes.one(component.node, SH + ("nodeValidator" if is_node_shape else "propertyValidator"))
        if (validator := own or shapes.one(component.node, SH + "validator")) is None:
            raise ShapeError(f"{local_name(component.node)} has no validator for this kind of shape")
        is_ask = SH + "ask" in shapes[validator]
        message = shapes.text(validator, SH + "message") or shapes.text(component.node, SH + "message")
        for arguments in _arguments(shapes, shape, component):
            text = with_constants(query_text(shapes, validator, shape, form="ask" if is_ask else "select"), arguments)
            for focus, nodes in values.items():
                given = {**arguments, "this": focus, "currentShape": shape}
                if is_ask:
                    found = [{"value": node} for node in nodes if not queries.bound(text, given | {"value": node})]
                else:
                    found = queries.bound(text, given)
                for solution in found:
                    if python_value(solution.get("failure")) is True:
                        raise ShapeError("its validator reports a failure")
                    value, path = solution.get("value", focus if is_node_shape else None), solution.get("path")
                    yield Result(shape, component.node, focus, value, path, None, arguments | solution, message)


def _used(shapes: Shapes, shape: str) -> Iterator[_Component]:
    return (each for each in _components(shapes) if each.required and shapes[shape].keys() >= set(each.required))


def _arguments(shapes: Shapes, shape: str, component: _Component) -> list[dict[str, Term]]:
    """Each value of a component's only parameter is a constraint of its own (SHACL 2.1.1)."""
    given = {local_name(name): shapes.all(shape, name) for name in (*component.required, *component.optional)}
    if len(given) == 1:
        return [{name: value} for name, values in given.items() for value in values]
    if repeated := [name for name, values in given.items() if len(values) > 1]:
        raise ShapeError(f"a shape has more than one {repeated[0]}")
    return [{name: values[0] for name, values in given.items() if values}]


@lru_cache(maxsize=256)
def _components(shapes: Shapes) -> list[_Component]:
    found = []
    for node, properties in shapes.nodes.items():
        if SH + "parameter" in properties and not node.startswith(SH) and _is_component(shapes, node):
            names: dict[bool, list[str]] = {False: [], True: []}
            for parameter in properties[SH + "parameter"]:
                names[shapes.text(parameter, SH + "optional") == "true"] += shapes.texts(parameter, SH + "path")
            found.append(_Component(node, tuple(names[False]), tuple(names[True])))
    return found


def _is_component(shapes: Shapes, node: str) -> bool:
    """One that has a validator and lacks its class is surely meant as one."""
    classes = list(shapes.all(node, TYPE))
    for class_ in classes:
        classes += [parent for parent in shapes.all(class_, SUBCLASS_OF) if parent not in classes]
    validators = (SH + name for name in ("validator", "nodeValidator", "propertyValidator"))
    return SH + "ConstraintComponent" in classes or any(name in shapes[node] for name in validators)
