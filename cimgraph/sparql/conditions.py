"""What a FILTER implies."""

from collections.abc import Iterator
from typing import NamedTuple

from cimgraph.sparql.syntax import Expression
from cimgraph.sparql.tokens import Token, tokenize


class Condition(NamedTuple):
    text: str
    variables: frozenset[str]


def implied_conditions(condition: Expression) -> list[Condition]:
    """Parts that must each hold if the filter holds: the terms of `&&`, and those that all sides of `||` share.

    >>> filter_ = Expression(("FILTER((?a && ?b > 1) || (?a && (?c)))",), frozenset())
    >>> [each.text for each in implied_conditions(filter_)]
    ['?a']
    """
    (text, *groups) = condition.parts
    if condition.assigns or groups or not isinstance(text, str):
        return []
    found = _implied(tokenize(text)[1:])
    return [Condition(text[tokens[0].start : tokens[-1].end], _variables(tokens)) for tokens in found.values()]


def _implied(tokens: list[Token]) -> dict[tuple[str, ...], list[Token]]:
    """By their spelling."""
    if len(sides := list(_split(tokens, "|"))) > 1:
        first, *others = map(_implied, sides)
        return {key: term for key, term in first.items() if all(key in other for other in others)}
    if len(terms := list(_split(tokens, "&"))) > 1:
        return {key: part for term in terms for key, part in _implied(term).items()}
    whole = {tuple(token.key or token.text.replace("$", "?", 1) for token in tokens): tokens} if tokens else {}
    return (_implied(tokens[1:-1]) or whole) if _is_bracketed(tokens) else whole


def _split(tokens: list[Token], operator: str) -> Iterator[list[Token]]:
    """The lexer gives `&&` and `||` as two symbols each."""
    depth = start = 0
    for position, token in enumerate(tokens):
        depth += (token.key == "(") - (token.key == ")")
        if depth == 0 and token.key == operator:
            if position > start:
                yield tokens[start:position]
            start = position + 1
    yield tokens[start:]


def _is_bracketed(tokens: list[Token]) -> bool:
    depth = 0
    for token in tokens[:-1]:
        depth += (token.key == "(") - (token.key == ")")
        if depth == 0:
            return False
    return len(tokens) > 2


def _variables(tokens: list[Token]) -> frozenset[str]:
    return frozenset("?" + token.text[1:] for token in tokens if token.kind == "variable")
