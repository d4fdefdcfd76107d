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
    sides = _sides(words) if len(alternatives) == 1 else []
    variables, choices = zip(*(_choices(_unbracketed(each), term_of) for each in alternatives), strict=True)
    if len(set(variables)) == 1 and variables[0]:
        yield Condition(formula, (), variables[0], tuple(dict.fromkeys(term for each in choices for term in each)))
    else:
        yield Condition(formula, tuple(map(formula_of, sides)))


def _sides(words: Words) -> list[Words]:
    if "&&" in _outermost(words):
        return []
    is_call = words[0] == "SAMETERM" and _is_bracketed(words[1:])
    sides = _split(words[2:-1], ",") if is_call else _split(words, "=")
    return list(map(_unbracketed, sides)) if len(sides) == 2 else []


def _choices(words: Words, term_of: TermOf) -> tuple[str, list[Term]]:
    """For `?x = constant` and `?x IN (constants)`."""
    readings = [(one, [other]) for sides in [_sides(words)] if sides for one, other in (sides, sides[::-1])]
    if tuple(words[1:2]) == ("IN",) and _is_bracketed(words[2:]):
        readings.append((words[:1], _split(words[3:-1], ",")))
    for tested, constants in readings:
        terms = [term_of(each[0]) if len(each) == 1 and isinstance(each[0], str) else None for each in constants]
        if len(tested) == 1 and is_variable(tested[0]) and None not in terms:
            return str(tested[0]), [term for term in terms if term is not None]
    return "", []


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
