"""Reading queries as other SPARQL engines do, where Oxigraph is stricter and the meaning is beyond doubt."""

from collections.abc import Iterator

from cimgraph.sparql.tokens import Token, tokenize

_CLAUSES = {"SELECT", "WHERE", "GROUP", "HAVING", "ORDER", "LIMIT", "OFFSET", "VALUES"}


def for_oxigraph(text: str) -> str:
    """Two changes, both for a query that would otherwise fail or silently give no rows.

    A SELECT alias in HAVING becomes its expression. A GROUP BY key that cannot split a group is dropped: an IRI, or
    such an alias.

    >>> " ".join(for_oxigraph("SELECT ?s (COUNT(?o) AS ?n) {} GROUP BY ?s ?n <urn:p> HAVING(?n > 1)").split()[6:])
    'GROUP BY ?s HAVING((COUNT(?o)) > 1)'
    """
    if "GROUP" not in (upper := text.upper()) and "HAVING" not in upper:
        return text
    for token, replacement in reversed(list(_changes(text, tokenize(text)))):
        text = text[: token.start] + replacement + text[token.end :]
    return text


def _changes(text: str, tokens: list[Token]) -> Iterator[tuple[Token, str]]:
    aliases: list[dict[str, str]] = [{}]  # for each depth of braces, those of its SELECT
    brackets: list[Token] = []
    clause = ""
    for before, token, following in zip(tokens, tokens[1:], [*tokens[2:], None], strict=False):
        clause = before.key if before.key in _CLAUSES else clause
        name = token.text[1:] if token.kind == "variable" else ""
        if token.key in ("{", "}"):
            aliases, clause = [*aliases, {}] if token.key == "{" else aliases[:-1] or [{}], ""
        elif token.key in ("(", ")"):
            brackets = [*brackets, token] if token.key == "(" else brackets[:-1]
        elif clause == "SELECT" and before.key == "AS" and brackets:
            aliases[-1][name] = text[brackets[-1].end : tokens[tokens.index(before) - 1].end]
        elif clause == "HAVING" and name in aliases[-1]:
            yield token, f"({aliases[-1][name]})"
        elif clause == "GROUP" and before.key != "BY" and not brackets:
            is_iri = token.kind in ("iri", "name") and not (following and following.key == "(")
            if is_iri or name in aliases[-1]:
                yield token, ""
