"""JSON-LD contexts. A remote one is never fetched: the user names a local file for its URL."""

import json
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from cimgraph.cimxml.sources import AnyPath
from cimgraph.errors import InputError
from cimgraph.limits import Limits

_CONTEXT_KEY = re.compile(r'(?<!\\)"@context"\s*:\s*')
_MOST_GROWTH = 100_000_000  # characters
_MOST_USES = 100  # of files within one context, which also ends a circle


def parse_json(text: str | bytes, file: str) -> Any:
    try:
        return json.loads(text, parse_int=_short_int)
    except json.JSONDecodeError as error:
        raise InputError(f"invalid JSON: {error.msg}", file=file, line=error.lineno) from None
    except ValueError as error:
        raise InputError(f"invalid JSON: {error}", file=file) from None
    except RecursionError:
        raise Limits.from_environment().refusal("xml_depth", "the nesting", file) from None


def _short_int(digits: str) -> int:
    """Python refuses very long numbers, and none matters here."""
    return int(digits[:100])


class Contexts:
    """Those of one file. What they define is gathered without regard to scope."""

    def __init__(self, file: str, local_files: Mapping[str, AnyPath]) -> None:
        self._file = file
        self._local_files = local_files
        self._terms: set[str] = set()
        self._takes_any_key = False
        self._line = self._uses = 0
        self.keywords: dict[str, str] = {}  # by their other names, such as id for @id

    def self_contained(self, text: str) -> str:
        """The document with each remote context written in its place. All else stays on its line."""
        parse_json(text, self._file)
        pieces: list[str] = []
        position, growth, self._line = 0, 0, 1
        while key := _CONTEXT_KEY.search(text, position):
            context, end = json.JSONDecoder(parse_int=_short_int).raw_decode(text, key.end())
            self._line += text.count("\n", position, key.end())
            self._uses, lines = 0, text.count("\n", key.end(), end)
            try:
                resolved = self._resolved(context)
            except RecursionError:
                raise Limits.from_environment().refusal("xml_depth", "the nesting", self._file) from None
            written = json.dumps(resolved) + "\n" * lines if self._uses else text[key.end() : end]
            if (growth := growth + len(written) - (end - key.end())) > _MOST_GROWTH:
                raise InputError("a remote context is named too often; name it once", file=self._file, line=self._line)
            pieces += text[position : key.end()], written
            position, self._line = end, self._line + lines
        return "".join([*pieces, text[position:]])

    def defines(self, key: str) -> bool:
        prefix, colon, rest = key.partition(":")
        if colon and (rest.startswith("//") or prefix in ("urn", "tag", "_") or prefix in self._terms):
            return True
        return key.startswith("@") or key in self._terms or (self._takes_any_key and not colon)

    def _resolved(self, context: Any) -> Any:
        if isinstance(context, str):
            return self._resolved(self._local(context))
        if isinstance(context, list):
            parts = map(self._resolved, context)
            return [each for part in parts for each in (part if isinstance(part, list) else [part])]
        if not isinstance(context, dict):
            return context
        own = {term: self._definition(term, value) for term, value in context.items() if term != "@import"}
        imported = self._resolved(context["@import"]) if "@import" in context else {}
        if not isinstance(imported, dict):
            raise InputError("@import must name one context", file=self._file, line=self._line)
        return imported | own

    def _definition(self, term: str, value: Any) -> Any:
        self._terms.add(term)
        meaning = value.get("@id") if isinstance(value, dict) else value
        if isinstance(meaning, str) and meaning.startswith("@"):
            self.keywords[term] = meaning
        has_map = isinstance(value, dict) and value.get("@container", "@set") not in ("@set", "@list")
        self._takes_any_key |= has_map or term == "@vocab"
        if isinstance(value, dict) and "@context" in value:
            return value | {"@context": self._resolved(value["@context"])}
        return value

    def _local(self, url: str) -> Any:
        self._uses += 1
        if url not in self._local_files:
            cause = f"the remote context {url} is never fetched; save it as a file, and add --context {url}=FILE"
            raise InputError(cause, file=self._file, line=self._line)
        path = str(self._local_files[url])
        if self._uses > _MOST_USES:
            raise InputError("the contexts include each other in a circle", file=path)
        try:
            document = parse_json(Path(path).read_bytes(), path)
        except OSError as error:
            raise InputError(f"cannot read: {error.strerror or error}", file=path) from error
        if not isinstance(document, dict):
            raise InputError('this is not a JSON-LD context; expected {"@context": ...}', file=path)
        return document.get("@context", document)
