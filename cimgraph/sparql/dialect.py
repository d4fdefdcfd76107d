"""Reading queries as other SPARQL engines do, where Oxigraph is stricter and the meaning is beyond doubt."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from cimgraph.sparql.tokens import Token, edited, tokenize

CLAUSES = {"SELECT", "WHERE", "GROUP", "HAVING", "ORDER", "LIMIT", "OFFSET", "VALUES"}
_AGGREGATES = {"COUNT", "SUM", "MIN", "MAX", "AVG", "SAMPLE", "GROUP_CONCAT"}


def for_oxigraph(text: str) -> str:
    """Three changes, all for a query that would otherwise fail or silently give no rows.

    A SELECT alias in HAVING becomes its expression. Another variable in HAVING that is no key of the group becomes a
    SAMPLE (SPARQL 18.2.4.1). A GROUP BY key that cannot split a group is dropped: an IRI, or such an alias.

    >>> " ".join(for_oxigraph("SELECT ?s (COUNT(?o) AS ?n) {} GROUP BY ?s ?n <urn:p> HAVING(?n > ?max)").split()[6:])
    'GROUP BY ?s HAVING((COUNT(?o)) > SAMPLE(?max))'
    """
    if "GROUP" not in (upper := text.upper()) and "HAVING" not in upper:
        return text
    return edited(text, ((token.start, token.end, new) for token, new in _changes(text, tokenize(text))))


@dataclass
class _Level:
    """What stands between one pair of braces, such as a subquery."""

    clause: str = ""
    brackets: list[int] = field(default_factory=list)  # the positions of those that are open
    aliases: dict[str, str] = field(default_factory=dict)
    keys: set[str] = field(default_factory=set)
    samples: list[tuple[Token, str]] = field(default_factory=list)
    is_grouped: bool = False


def _changes(text: str, tokens: list[Token]) -> Iterator[tuple[Token, str]]:
    levels = [_Level()]
    every = levels.copy()
    for at, token in enumerate(tokens):
        level, before, following = levels[-1], tokens[at - 1], tokens[min(at + 1, len(tokens) - 1)]
        name = token.text[1:] if token.kind == "variable" else ""
        level.is_grouped |= token.key == "GROUP" or token.key in _AGGREGATES
        if token.key in CLAUSES:
            level.clause = token.key
        elif token.key == "{":
            levels.append(_Level())
            every.append(levels[-1])
        elif token.key == "}":
            levels = levels[:-1] or levels
        elif token.key in ("(", ")"):
            level.brackets = [*level.brackets, at] if token.key == "(" else level.brackets[:-1]
        elif level.clause == "SELECT" and before.key == "AS" and level.brackets:
            level.aliases[name] = text[tokens[level.brackets[-1]].end : tokens[at - 2].end]
        elif level.clause == "HAVING" and name in level.aliases:
            yield token, f"({level.aliases[name]})"
        elif level.clause == "HAVING" and name and name not in level.keys:
            functions = [tokens[bracket - 1] for bracket in level.brackets]
            if functions and not any(each.key in _AGGREGATES for each in functions):
                is_test = functions[-1].key == "BOUND"
                level.samples += (
                    [(functions[-1], "(0 < COUNT"), (following, "))")]
                    if is_test
                    else [(token, f"SAMPLE({token.text})")]
                )
        elif level.clause == "GROUP" and (before.key == "AS" or not level.brackets):
            is_iri = token.kind in ("iri", "name") and following.key != "("
            if (is_iri or name in level.aliases) and before.key not in ("BY", "AS"):
                yield token, ""
            level.keys.add(name)
    yield from (change for level in every if level.is_grouped for change in level.samples)
