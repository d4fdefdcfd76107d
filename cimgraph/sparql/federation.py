"""Recognising SERVICE, which Oxigraph would follow to the network."""

import re
from collections.abc import Mapping
from contextlib import suppress

from cimgraph.sparql.execution.session import Compile

_SERVICE = re.compile(r"(servic)(e)", re.IGNORECASE)
_CODE_POINT = re.compile(r"\\u00([4-7][0-9A-Fa-f])|\\U000000([4-7][0-9A-Fa-f])")


def calls_service(query: str, prefixes: Mapping[str, str], compile_: Compile) -> bool:
    """Raises SyntaxError for an invalid query that has the word in it.

    Oxigraph's own parser decides, since a second one could be fooled: misspelling the word is harmless in a name,
    string or comment, and breaks the query only where it is the keyword.
    """
    text = _CODE_POINT.sub(_letter, query)
    if not _SERVICE.search(text):
        return False
    with suppress(RuntimeError):  # valid syntax, with an unknown function
        try:
            compile_(_misspelt(text), {_misspelt(prefix): iri for prefix, iri in prefixes.items()})
        except SyntaxError:
            with suppress(RuntimeError):
                compile_(text, prefixes)
            return True
    return False


def _misspelt(text: str) -> str:
    return _SERVICE.sub(lambda found: found[1] + ("Q" if found[2] == "E" else "q"), text)


def _letter(escape: re.Match[str]) -> str:
    character = chr(int(escape[1] or escape[2], 16))
    return character if character.lower() in "service" else escape[0]
