"""Choosing the order in which the elements of a group are evaluated."""

from collections.abc import Collection, Sequence

from cimgraph.sparql.evaluation.algebra import Block, Call, Element, Expression, Triple, is_variable


def leading_triples(elements: Sequence[Element]) -> list[Triple]:
    """These may be matched in any order."""
    triples = []
    for element in elements:
        if not isinstance(element, Triple):
            break
        triples.append(element)
    return triples


def best_linked(triples: Sequence[Triple], bound: Collection[str]) -> Triple | None:
    """A mere test first, then a step forwards, which seldom forks, then one backwards."""

    def cost(triple: Triple) -> tuple[int, bool]:
        is_test = all(name in bound for name in triple.variables)
        kind = 0 if is_test else 1 if triple.subject in bound else 2 if triple.object in bound else 3
        return kind, is_variable(triple.path)

    best = min(triples, key=cost)
    return best if cost(best)[0] < 3 else None


def linked_with(
    start: Triple, elements: Sequence[Element], triples: Sequence[Triple], bound: Collection[str]
) -> list[Element]:
    """The elements that variables link to the start. If those reach a bound variable, only such leading `triples`."""
    for candidates in elements, triples:
        names, part = set(start.variables), {id(start)}
        while new := [each for each in candidates if id(each) not in part and not names.isdisjoint(each.variables)]:
            part.update(map(id, new))
            names.update(*(each.variables for each in new))
        found: list[Element] = [each for each in candidates if id(each) in part]
        if names.isdisjoint(bound) and not any(map(_may_subtract, found)):
            break
    return found


def implied_equalities(condition: Expression) -> list[tuple[Call, ...]]:
    """Sets of comparisons by =. Where the condition holds, one of each set does."""
    if not isinstance(condition, Call):
        return []
    if condition.name in ("=", "SAMETERM"):
        return [(condition,)]
    if condition.name not in ("&&", "||"):
        return []
    one, other = map(implied_equalities, condition.arguments)
    if condition.name == "&&":
        return one + other
    shared = [each for each in one if _spelt(each) in map(_spelt, other)]
    return shared or [first + second for first in one[:4] for second in other[:4]]


def _spelt(comparisons: tuple[Call, ...]) -> list[tuple[Expression, ...]]:
    return [each.arguments for each in comparisons]


def _may_subtract(element: Element) -> bool:
    """MINUS shares a pre-bound variable with the rest without naming it."""
    if not isinstance(element, Block):
        return False
    inner = (each for group in element.groups for each in group.elements)
    return element.keyword == "MINUS" or any(map(_may_subtract, inner))
