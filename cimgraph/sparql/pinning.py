"""Pinning the join order with LATERAL.

Oxigraph plans without statistics and often scans a whole property for each row. Pinned, every pattern is an index
lookup with the variables bound so far. A part whose meaning that would change is left to an ordinary join.
"""

from collections.abc import Iterable, Iterator
from itertools import count, groupby

from cimgraph.rdf.terms import SUBCLASS_OF, TYPE
from cimgraph.sparql.conditions import Condition, implied_conditions
from cimgraph.sparql.syntax import Block, Element, Expression, Group, Pattern, Query, Select, Values

# Holds the reflexive, transitive closure of rdfs:subClassOf, so that `a/rdfs:subClassOf*` takes two lookups.
CLOSURE_GRAPH = "urn:cimgraph:graph:class-closure"

_IS_A, _ANY_SUPERCLASS, _IN_CLOSURE = f"<{TYPE}>", f"<{SUBCLASS_OF}>*", "closure"
_Names = frozenset[str]


def pinned(query: Query, prebound: str = "", binding: str = "") -> str:
    """The query's WHERE group, pinned.

    The `prebound` variable is bound everywhere in it, as SHACL's `$this` is. With `binding`, a pattern that gives its
    values, that happens here, and after any part that does not depend on it.
    """
    where = query.body.where
    if query.selects_all and any(name.startswith(("?_blank", "?_label")) for name in _all_variables(where)):
        return f"{{ {binding} LATERAL {where.text} }}" if binding else where.text
    pinner = _Pinner(frozenset({prebound} - {""}), may_add_variables=not query.selects_all)
    if binding and "MINUS" in query.keywords:  # both its sides must have the variable
        return f"{{ {binding} LATERAL {pinned(query, prebound)} }}"
    return pinner.group(where, frozenset(), binding=binding, is_outermost=True)


def pinned_query(query: Query) -> str:
    return "\n".join((query.prologue, query.body.head, pinned(query), query.body.tail))


def _all_variables(group: Group) -> Iterator[str]:
    return (name for element in group.walk() for name in element.variables)


class _Pinner:
    def __init__(self, prebound: _Names, *, may_add_variables: bool, fresh: Iterator[int] | None = None) -> None:
        self.prebound = prebound
        self.may_add_variables = may_add_variables
        self.fresh = fresh or count()

    def group(self, group: Group, outer: _Names, *, binding: str = "", is_outermost: bool = False) -> str:
        """`outer` are the variables that the enclosing patterns may have bound."""
        filters: list[Expression] = []
        ordered: list[Element] = []
        for are_patterns, run in groupby(self.hoist(group.elements, filters), lambda e: isinstance(e, Pattern)):
            elements = list(run)
            ordered += self.in_join_order(elements, outer.union(*map(_binds, ordered))) if are_patterns else elements
        early = self.early_conditions(ordered, filters) if is_outermost else {}
        lines: list[str] = []
        bound = outer
        for position, element in enumerate(ordered):
            if binding and not self.prebound.isdisjoint(element.variables):
                if not all(
                    self.is_lateral(later, bound.union(*map(_binds, ordered[:at])))
                    for at, later in enumerate(ordered)
                    if at >= position
                ):
                    return f"{{ {binding} LATERAL {self.group(group, outer, is_outermost=True)} }}"
                lines.append(binding)
                binding = ""
            lines.append(self.element(element, bound, is_first=not lines))
            bound |= _binds(element)
            # Oxigraph keeps a filter at the end of its group, where it would be tested on far more rows.
            usable = [
                each.text for each in early.get(position, ()) if not binding or self.prebound.isdisjoint(each.variables)
            ]
            lines += [f"LATERAL {{ FILTER({' && '.join(usable)}) }}"] if usable else []
        lines += [binding, *(self.expression(condition, bound) for condition in filters)]
        return "{ " + "\n".join(lines) + " }"

    def early_conditions(self, ordered: list[Element], filters: list[Expression]) -> dict[int, list[Condition]]:
        """By the position after which none of a condition's variables can change."""
        settled: dict[str, int] = {}
        certain = set(self.prebound)
        for position, element in enumerate(ordered):
            settled |= dict.fromkeys(_binds(element) - certain, position)
            certain |= element.variables if isinstance(element, Pattern) else set()
        early: dict[int, list[Condition]] = {}
        for condition in (each for filter_ in filters for each in implied_conditions(filter_)):
            position = max((settled.get(name, 0) for name in condition.variables), default=0)
            if position < len(ordered) - 1:
                early.setdefault(position, []).append(condition)
        return early

    @staticmethod
    def hoist(elements: Iterable[Element], filters: list[Expression]) -> Iterator[Element]:
        """A filter holds for its whole group, wherever it stands."""
        for element in elements:
            if isinstance(element, Expression) and not element.assigns:
                filters.append(element)
            else:
                yield element

    def element(self, element: Element, bound: _Names, *, is_first: bool) -> str:
        lateral = "" if is_first else "LATERAL "
        match element:
            case Pattern(subject, (step,), object_) if step == _IN_CLOSURE:
                return f"{lateral}{{ GRAPH <{CLOSURE_GRAPH}> {{ {subject} <{SUBCLASS_OF}> {object_} }} }}"
            case Pattern(subject, steps, object_):
                return f"{lateral}{{ {subject} {'/'.join(steps)} {object_} }}"
            case Expression():
                return self.expression(element, bound)
            case Values(text):
                return text
            case Select(head, where, tail, projected):
                inner = _Pinner(self.prebound & projected, may_add_variables=self.may_add_variables, fresh=self.fresh)
                return f"{{ {head}\n{inner.group(where, frozenset(), is_outermost=True)}\n{tail} }}"
            case Block("LATERAL", (group,)):
                return "LATERAL " + self.group(group, bound)
            case Block("" | "OPTIONAL" as keyword, groups) if self.may_correlate(element, bound):
                text = f"{keyword} " + " UNION ".join(self.group(group, bound) for group in groups)
                return f"{lateral}{{ {text} }}"
            case Block("" | "OPTIONAL" | "MINUS" as keyword, groups):
                return f"{keyword} " + " UNION ".join(self.group(group, frozenset()) for group in groups)
            case Block(keyword, groups):
                return f"{keyword} {groups[0].text}"

    def expression(self, expression: Expression, bound: _Names) -> str:
        return " ".join(part if isinstance(part, str) else self.existence(part, bound) for part in expression.parts)

    def existence(self, group: Group, bound: _Names) -> str:
        """SPARQL leaves open what EXISTS means around MINUS, VALUES, BIND or a subquery, so those stay as written."""
        return self.group(group, bound) if all(map(_is_plain, group.walk())) else group.text

    def is_lateral(self, element: Element, bound: _Names) -> bool:
        """Whether the element sees the pre-bound variable if that is merely bound by an earlier pattern."""
        if isinstance(element, Pattern | Expression) or self.prebound.isdisjoint(element.variables):
            return True
        return isinstance(element, Block) and element.keyword in ("", "OPTIONAL") and self.may_correlate(element, bound)

    def may_correlate(self, block: Block, bound: _Names) -> bool:
        outer = bound - self.prebound
        has_subquery = any(isinstance(each, Select) for group in block.groups for each in group.walk())
        if (outer if has_subquery else bound | self.prebound).isdisjoint(block.variables):
            return False  # evaluating it once and joining is cheaper than once for each row
        return all(_is_safe(group, outer, filters_see_outer=bool(block.keyword)) for group in block.groups)

    def in_join_order(self, run: Iterable[Element], bound: _Names) -> Iterator[Pattern]:
        """Written order, except that a pattern waits until it shares a variable with those before it."""
        waiting = [step for pattern in run if isinstance(pattern, Pattern) for step in self.split(pattern, bound)]
        bound |= self.prebound
        while waiting:
            pattern = min(waiting, key=lambda candidate: _cost(candidate, bound))
            waiting.remove(pattern)
            bound |= pattern.variables
            yield pattern

    def split(self, pattern: Pattern, bound: _Names) -> list[Pattern]:
        if len(pattern.steps) == 1 or not self.may_add_variables:
            return [pattern]
        nodes = [pattern.subject, *(f"?_step{next(self.fresh)}" for _ in pattern.steps[1:]), pattern.object]
        steps = []
        for position, step in enumerate(pattern.steps):
            if step == _ANY_SUPERCLASS and position and pattern.steps[position - 1] == _IS_A:
                step = _IN_CLOSURE
            ends = nodes[position : position + 2]
            steps.append(Pattern(ends[0], (step,), ends[1], frozenset(end for end in ends if end.startswith("?"))))
        from_object = not pattern.object.startswith("?") and pattern.subject not in bound | self.prebound
        return steps[::-1] if from_object else steps


def _cost(pattern: Pattern, bound: _Names) -> int:
    if pattern.variables <= bound:
        return 0
    if not pattern.variables.isdisjoint(bound):
        # Going from a class to all its objects is a scan, not a lookup.
        return 2 if pattern.steps == (_IS_A,) and pattern.subject not in bound else 1
    return 3


def _is_plain(element: Element) -> bool:
    if isinstance(element, Block):
        return element.keyword in ("", "OPTIONAL")
    return isinstance(element, Pattern) or (isinstance(element, Expression) and not element.assigns)


def _binds(element: Element) -> _Names:
    if isinstance(element, Expression):
        return frozenset({element.assigns})
    return frozenset() if isinstance(element, Block) and element.keyword == "MINUS" else element.variables


def _is_safe(group: Group, outer: _Names, *, filters_see_outer: bool = False) -> bool:
    """Whether binding `outer` before the group is evaluated gives the same as joining afterwards."""
    certain: _Names = frozenset()
    filtered: _Names = frozenset()
    for element in group.elements:
        shared = element.variables & outer
        match element:
            case Pattern():
                certain |= shared
            case Expression(assigns=""):
                filtered |= shared
            case Expression(assigns=assigned) if shared <= certain and assigned not in outer:
                pass
            case Block("", groups) if all(_is_safe(inner, outer) for inner in groups):
                pass
            case Block("OPTIONAL", (inner,)) if shared <= certain and _is_safe(inner, outer, filters_see_outer=True):
                pass
            case _ if shared:
                return False
    return filters_see_outer or filtered <= certain
