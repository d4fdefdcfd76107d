"""Recognising SERVICE, which Oxigraph would follow to the network."""

import re
from collections.abc import Mapping

import pyoxigraph

_SERVICE = re.compile(r"(servic)(e)", re.IGNORECASE)
_CODE_POINT = re.compile(r"\\u00([4-7][0-9A-Fa-f])|\\U000000([4-7][0-9A-Fa-f])")


def calls_service(query: str, prefixes: Mapping[str, str]) -> bool:
    """Raises SyntaxError for an invalid query that has the word in it.

    Oxigraph's own parser decides, since a second one could be fooled: misspelling the word is harmless in a name,
    string or comment, and breaks the query only where it is the keyword.
    """
    text = _CODE_POINT.sub(_letter, query)
    if not _SERVICE.search(text):
        return False
    try:
        pyoxigraph.Store().query(_misspelt(text), prefixes={_misspelt(p): iri for p, iri in prefixes.items()})
    except SyntaxError:
        _raise_own_syntax_error(text, prefixes)
        return True
    except RuntimeError:  # valid syntax, with a function that the caller may define
        pass
    return False


def _raise_own_syntax_error(text: str, prefixes: Mapping[str, str]) -> None:
    """With an illegal last line the query never runs, and an error before that line is its own."""
    try:
        pyoxigraph.Store().query(text + "\n`", prefixes=dict(prefixes))
    except SyntaxError as error:
        last_line = text.count("\n") + 2
        if f"error at {last_line}:" not in str(error):
            raise


def _misspelt(text: str) -> str:
    return _SERVICE.sub(lambda found: found[1] + ("Q" if found[2] == "E" else "q"), text)


def _letter(escape: re.Match[str]) -> str:
    character = chr(int(escape[1] or escape[2], 16))
    return character if character.lower() in "service" else escape[0]
