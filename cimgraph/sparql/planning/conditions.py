"""Taking a FILTER apart: the terms of its `&&`, and which of them are equalities."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeAlias

from cimgraph.rdf.terms import Term
from cimgraph.sparql.planning.algebra import VOLATILE, Body, Condition, Formula, is_variable

Words: TypeAlias = Sequence[str | Body]
TermOf: TypeAlias = Callable[[str], Term | None]


def formula_of(words: Words) -> Formula:
    is_volatile = any(word.is_volatile if isinstance(word, Body) else word in VOLATILE for word in words)
    return Formula(tuple(words), is_volatile)


def conditions_of(words: Words, term_of: TermOf) -> Iterator[Condition]:
    """`term_of` gives the IRI or string that a word stands for."""
    words = _unbracketed(words)
    alternatives = _split(words, "||")
    if len(alternatives) == 1 and len(terms := _split(words, "&&")) > 1:
        for term in terms:
            yield from conditions_of(term, term_of)
        return
    formula = formula_of(words)
    if formula.is_volatile or formula.groups:
        yield Condition(formula)
        return
    if len(alternatives) == 1 and tuple(words[1:2]) == ("IN",) and _is_bracketed(words[2:]) and len(words) > 4:
        alternatives = [[words[0], "=", "(", *member, ")"] for member in _split(words[3:-1], ",")]
    if len(alternatives) == 1:
        yield _equality(formula, _sides(alternatives[0]), term_of)
        return
    parts = [list(conditions_of(each, term_of)) for each in alternatives]
    variables = {each.variable for own in parts for each in own}
    if len(variables) == 1 and all(variables):
        choices = dict.fromkeys(term for own in parts for each in own for term in each.choices)
        yield Condition(formula, variable=variables.pop(), choices=tuple(choices))
    else:
        yield Condition(formula, alternatives=tuple(tuple(each for each in own if each.sides) for own in parts))


def _equality(formula: Formula, sides: list[Words], term_of: TermOf) -> Condition:
    for one, other in (sides, sides[::-1]) if sides else ():
        constant = term_of(other[0]) if len(other) == 1 and isinstance(other[0], str) else None
        if constant and len(one) == 1 and is_variable(one[0]):
            return Condition(formula, variable=str(one[0]), choices=(constant,))
    return Condition(formula, tuple(map(formula_of, sides)))


def _sides(words: Words) -> list[Words]:
    is_call = words[0] == "SAMETERM" and _is_bracketed(words[1:])
    sides = _split(words[2:-1], ",") if is_call else _split(words, "=")
    return list(map(_unbracketed, sides)) if len(sides) == 2 else []


def _outermost(words: Words) -> list[str | Body]:
    """With those between brackets blanked."""
    found, depth = [], 0
    for word in words:
        depth -= word == ")"
        found.append("" if depth else word)
        depth += word == "("
    return found


def _split(words: Words, operator: str) -> list[Words]:
    cuts = [-1, *(at for at, word in enumerate(_outermost(words)) if word == operator), len(words)]
    return [words[cuts[at] + 1 : cuts[at + 1]] for at in range(len(cuts) - 1)]


def _is_bracketed(words: Words) -> bool:
    return [word for word in _outermost(words) if word != ""] == ["(", ")"]


def _unbracketed(words: Words) -> Words:
    while _is_bracketed(words):
        words = words[1:-1]
    return words
