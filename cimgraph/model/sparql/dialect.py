"""Accepting what other SPARQL engines let pass and Oxigraph refuses, where the meaning is beyond doubt."""

from itertools import pairwise

from cimgraph.model.sparql.tokens import tokenize


def without_constant_group_keys(text: str) -> str:
    """Drop GROUP BY keys that cannot split a group: an IRI, and a variable that occurs only as an aggregate's alias.

    >>> without_constant_group_keys("SELECT ?s (COUNT(?o) AS ?n) { ?s ?p ?o } GROUP BY ?s ?n <urn:p>").split()[-3:]
    ['GROUP', 'BY', '?s']
    """
    tokens = tokenize(text)
    aliases: list[set[str]] = [set()]  # for each depth of braces, those of its SELECT
    dropped, is_key, is_head = [], False, False
    for position, (before, token) in enumerate(pairwise(tokens), 1):
        is_head = "SELECT" in (before.key, token.key) or (is_head and token.key != "{")
        if token.key == "{":
            aliases.append(set())
        elif token.key == "}" and len(aliases) > 1:
            aliases.pop()
        elif before.key == "AS" and is_head:
            aliases[-1].add(token.text[1:])
        is_key = (before.key, token.key) == ("GROUP", "BY") or (is_key and token.kind in ("variable", "iri", "name"))
        is_call = any(following.key == "(" for following in tokens[position + 1 : position + 2])
        is_constant = token.kind in ("iri", "name") and not is_call
        if is_key and before.key != "BY" and (is_constant or token.text[1:] in aliases[-1]):
            dropped.append(token)
    for token in reversed(dropped):
        text = text[: token.start] + " " * len(token.text) + text[token.end :]
    return text
